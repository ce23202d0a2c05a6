#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Parallel video that is more than named syncs and colour: panels, DACs, Pmods and inner signals.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# design OUTPUTS BODY: a raster of 160x120 in h, v and on, whose colour is never blanked.
design() {
    cat >top.v <<END
module raster(input clk, output h, v, on, output [11:0] ink, output reg [7:0] x = 0, y = 0);
    always @(posedge clk) begin
        x <= x == 199 ? 0 : x + 1;
        if (x == 199) y <= y == 129 ? 0 : y + 1;
    end
    assign h = !(x >= 168 && x < 184), v = !(y == 123 || y == 124), on = x < 160 && y < 120;
    assign ink = 12'h1C7;
endmodule
module top #(parameter WRONG = 0) (input clk, output $1);
    wire h, v, on, pixel_clock;
    wire [3:0] r, g, b;
    wire [7:0] x, y;
    raster core(${3:-clk}, h, v, on, {r, g, b}, x, y);
    $2
endmodule
END
}

# shows [OPTION...]: it passes, with the raster's size and colour.
shows() {
    exits 0 tvram check top.v --png seen.png --report r.json "$@"
    equal "$(identify -format %wx%h seen.png) $(pixel seen.png 9 9)" '160x120 11CC77'
}

test_a_panel_may_go_by_its_enable_alone() {
    design 'de, output [11:0] rgb' 'assign de = on && !(WRONG && y == 50 && x == 159), rgb = {r, g, b};'
    shows
    has out 'enable: 160 of 200 pixels in a line, and 120 of 130 lines in a frame'
    equal "$(jq '.assumed | index("h.sync") != null' r.json)" true
    shows --mode '1 160 168 184 200 120 123 125 130 +hsync -vsync'
    exits 1 tvram check top.v --mode '1 160 168 184 201 120 123 125 130 -hsync -vsync'
    has out h-timing
    exits 1 tvram check top.v -G WRONG=1
    has out h-timing
}

long_test_only_a_panel_may_tie_its_syncs_off() {
    design 'lcd_hs, lcd_vs, lcd_de, output [11:0] rgb' 'assign {lcd_hs, lcd_vs, lcd_de, rgb} = {2'"'"'b11, on, r, g, b};'
    shows
    has out 'lcd_hs never pulses, so the panel'
    sed -i 's/lcd_/vga_/g' top.v
    exits 1 tvram check top.v
    has out no-sync
    shows --hsync none
}

long_test_a_dac_blanks_the_colour_and_a_plain_enable_does_not() {
    design 'hs, vs, VGA_BLANK_N, output [11:0] vga_col_o' 'assign {hs, vs, VGA_BLANK_N, vga_col_o} = {h, v, on, r, g, b};'
    shows
    sed -i 's/VGA_BLANK_N/video_on/g' top.v
    exits 1 tvram check top.v
    has out lit-in-blanking
}

test_numbered_pins_are_taken_by_where_the_syncs_lie() {
    design '[7:0] jb, jc' 'assign jb = on ? {b, r} : 0, jc = WRONG ? {h, v, 2'"'"'b0, g} : {2'"'"'b0, v, h, on ? g : 4'"'"'b0};'
    shows
    has out "Digilent's Pmod VGA"
    exits 2 tvram check top.v -G WRONG=1
    has err 'which outputs are the colour'
}

long_test_a_dvi_pmod_is_told_by_its_clock_too() {
    local a='P1A1, P1A2, P1A3, P1A4, P1A7, P1A8, P1A9, P1A10' b='P1B1, P1B2, P1B3, P1B4, P1B7, P1B8, P1B9, P1B10'
    design "$a, $b" "assign {$a} = {r[3], r[1], g[3], g[1], r[2], r[0], g[2], g[0]};
        assign {$b} = {b[3], !clk && !WRONG, b[0], h, b[2], b[1], on, v};"
    shows
    exits 2 tvram check top.v -G WRONG=1
    design "$a, $b" "wire [11:0] d = clk ? 12'h11C : 12'hC77;
        assign {$a} = {d[11], d[9], d[7], d[5], d[10], d[8], d[6], d[4]};
        assign {$b} = {d[3], d[1], clk, h, d[2], d[0], on, v};"
    shows
}

test_flags_take_inner_signals() {
    design 'led' 'assign led = 0, pixel_clock = 0; for (genvar i = 0; i < 1; i++) begin : lane wire [3:0] c = b; end' pixel_clock
    local pins=(--hsync core.h --vsync v --de core.on --de-blanks --red 'core.ink[11:8]' --green g --blue 'lane[0].c')
    shows "${pins[@]}" --clock pixel_clock
    exits 0 tvram check top.v "${pins[@]}" --clock pixel_clock --tie core.ink=0x123 --png seen.png
    equal "$(pixel seen.png 9 9)" 112233
    exits 2 tvram check top.v --red core.nope
    has err "core.nope"
}

run_tests "$@"

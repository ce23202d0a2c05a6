#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# How tvram check finds, decodes and judges a TMDS output.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

SMALL='25.2 64 72 96 128 32 34 36 40 -hsync -vsync'

# design PORTS BODY: top.v sends pixels of `pixel` as `bits`, by `serial`, BITS at a time. The input
# `flaw` picks what goes wrong, so that one build serves for all.
design() {
    cp "$ROOT/rtl/dvi/tmds_encoder.v" .
    cat >top.v <<END
module top #(parameter BITS = 1) ($1, input rst_n, input [23:0] flaw);
    wire pixel, serial;
    reg [6:0] x = 0, y = 0;
    wire de = x < 64 && y < 32, hs = !(x >= 72 && x < 96), vs = !(y == 34 || y == 35) || flaw == 12;
    always @(posedge pixel) begin
        x <= rst_n ? x + 1 : 0;
        y <= !rst_n ? 0 : x != 127 ? y : y == 39 ? 0 : y + 1;
    end
    wire [23:0] rgb = {x[5:0], 2'b01, y[4:0], 3'b010, 8'hAB};
    wire [29:0] coded;
    wire [1:0] syncs = flaw == 13 ? 2'b11 : {vs, hs};
    wire [5:0] control = flaw == 10 ? {3{syncs}} : {4'b0, syncs};
    for (genvar i = 0; i < 3; i++)
        tmds_encoder encoder (pixel, 1'b1, de, rgb[8 * i +: 8], control[2 * i +: 2], coded[10 * i +: 10]);

    // HDMI: an island hides the whole of hsync.
    wire [6:0] at = x - 3;
    wire [9:0] terc4 = at >= 72 && at < 96 ? (vs ? 10'h163 : 10'h28E) : vs ? 10'h2C3 : 10'h271;
    wire [29:0] hdmi = y >= 32 && y < 39 && at >= 62 && at < 70 && y > 32 ? {10'h0AB, 10'h0AB, coded[9:0]} :
        y > 32 && y < 39 && at >= 70 && at < 106 ?
            {at < 72 || at >= 104 ? {2{10'h133}} : {10'h29C, flaw == 11 ? 10'h100 : 10'h19C}, terc4} :
        (x < 3 ? y < 32 : y < 31 || y == 39) && at >= 118 ?
            (at < 126 ? {10'h354, 10'h0AB, coded[9:0]} : {10'h2CC, 10'h133, 10'h2CC}) : coded;
    reg [29:0] symbols;
    always @* case (flaw)
        1: symbols = {coded[9:0], coded[19:10], coded[29:20]};
        2: symbols = coded ^ 30'hFFC00;
        3: symbols = x == 20 && y == 9 ? {10'h155, coded[19:0]} : coded;
        4: symbols = at < 64 && y < 32 ? {10'h100, coded[19:0]} : coded;
        5: symbols = 0;
        9, 11: symbols = hdmi;
        14: symbols = x == 20 && y == 9 ? coded ^ 30'h2FF : coded;
        15: symbols = {3{10'h0F2}};
        default: symbols = coded;
    endcase

    reg [3:0] count = 0;
    reg [39:0] shift = 0;
    reg [15:0] green = 0, red = 0;
    always @(posedge serial) begin
        count <= count == 10 / BITS - 1 ? 0 : count + 1;
        shift <= count == 2 ? {flaw == 6 ? 10'h063 : flaw == 16 && x == 0 && y == 9 ? 10'h0 : 10'h01F, symbols} : shift >> BITS;
        {red, green} <= {red[14:0], shift[20], green[14:0], shift[10]};
    end
    wire second = BITS == 2 && !serial;
    wire [3:0] bits = flaw == 8 ? {shift[30], red[12], green[3], shift[0]} :
        {shift[30 + second], shift[20 + second], shift[10 + second], shift[0 + second]};
    wire [3:0] inverse = flaw == 7 ? bits ^ 4'b1011 : ~bits;
    $2
endmodule
END
}

PLL='assign pixel = clk; tvram_clock #(.RATIO(10.0 / BITS), .REFERENCE_MHZ(25.2)) pll (clk, 1, serial);'

# verdict STATUS FAULTS/WARNINGS [OPTION...]
verdict() {
    rm -f seen.png
    exits "$1" tvram check top.v tmds_encoder.v --mode "$SMALL" --report r.json --png seen.png "${@:3}"
    equal "$(jq -r '"\([.faults[].kind] | join(","))/\([.warnings[].kind] | join(","))"' r.json)" "$2"
}

shows_the_picture() {
    equal "$(pixel seen.png 0 0) $(pixel seen.png 63 31) $(pixel seen.png 5 2)" '0102AB FDFAAB 1512AB'
}

# fails FLAW FAULTS/WARNINGS TEXT
fails() {
    verdict 1 "$2" --tie "flaw=$1" --reset rst_n=0
    has out "$3"
}

paired() {
    design 'input clk, output [2:0] TMDSp, TMDSn, output TMDSp_clock, TMDSn_clock' \
        "$PLL assign {TMDSp_clock, TMDSp, TMDSn_clock, TMDSn} = {bits, inverse};"
}

test_a_still_link_is_steady_unless_its_clock_lane_drifts() {
    paired
    verdict 0 / --frames 1000
    has out 'steady for ever'
    shows_the_picture
    verdict 1 tmds/ --frames 30 --tie flaw=16 # it misses one rise in each frame
    equal "$(jq .steady_from r.json)" null
}

test_lanes_are_decoded_and_judged() {
    paired
    verdict 0 /
    shows_the_picture
    has out 'reset rst_n (active low)'
    equal "$(jq .pixel_mhz r.json)" 25.2
    cp seen.png right.png
    verdict 0 / --tie flaw=8 --expect right.png # skew
    verdict 0 / --tie flaw=9 --expect right.png # HDMI
    fails 1 tmds/ 'lane 0 has no syncs, but lane 2 has'
    fails 2 tmds/ 'lane 1 (green) is inverted'
    fails 3 tmds/ 'sent 0x155, which is no TMDS symbol'
    fails 4 tmds/ 'the disparity of lane 2 (red) drifts'
    has out '--allow tmds'
    fails 6 tmds/ 'the clock lane rises once in 5 bits'
    fails 7 tmds/ 'the negative pin of lane 2 is driven'
    fails 11 tmds/ 'no TERC4 symbol'
    verdict 0 /tmds,tmds --tie flaw=10
    verdict 0 /tmds --tie flaw=14 --expect right.png
}

long_test_a_dead_link_has_no_sync() {
    paired
    fails 5 no-sync/ 'the TMDS lanes stand still'
    fails 12 no-sync/ vsync
    fails 13 no-sync/ 'no TMDS lane carries an hsync'
    fails 15 tmds/ 'never sends control symbols'
}

long_test_a_waveform_holds_the_lanes() {
    paired
    verdict 1 tmds/ --tie flaw=3 --wave w.fst
    has w.gtkw TMDSp
    # Two lines each side of the fault, and 20 edges to a pixel.
    [ "$(fst2vcd w.fst | grep -c '^#')" -ge 10000 ] || fail "the waveform is too short"
}

long_test_lanes_are_found_by_many_names() {
    local ports
    for ports in 'output [3:0] gpdi_dp, gpdi_dn=gpdi_dp' \
        'output hdmi_tx_clk_p, hdmi_tx_ch2_p, hdmi_tx_ch1_p, hdmi_tx_ch0_p, hdmi_tx_hpd={hdmi_tx_clk_p, hdmi_tx_ch2_p, hdmi_tx_ch1_p, hdmi_tx_ch0_p}' \
        'output tmds_r, tmds_g, tmds_b={tmds_r, tmds_g, tmds_b}' \
        'output logic tmds [2:0]={tmds[2], tmds[1], tmds[0]}' \
        'inout [2:0] HDMI_TX=HDMI_TX' \
        'output [0:2] O_tmds_data_p={O_tmds_data_p[2], O_tmds_data_p[1], O_tmds_data_p[0]}'; do
        design "input clk, ${ports%=*}" "$PLL assign ${ports#*=} = bits;"
        verdict 0 / -G BITS=2
        shows_the_picture
    done
}

long_test_the_serial_clock_may_be_an_input_or_divided() {
    design 'input clk_pixel, clk_shift, output [3:0] tmds' \
        'assign {pixel, serial, tmds} = {clk_pixel, clk_shift, clk_pixel, bits[2:0]};'
    verdict 0 /
    shows_the_picture
    verdict 0 / -G BITS=2
    shows_the_picture
    design 'input clk, output [3:0] tmds' 'reg half = 0; reg [4:0] n = 0; reg slow = 0;
        always @(posedge clk) begin half <= !half; n <= n == 19 ? 0 : n + 1; slow <= n < 10; end
        assign {pixel, serial, tmds} = {slow, half, bits};'
    verdict 0 / --clock-mhz 504
    shows_the_picture
    equal "$(jq .pixel_mhz r.json)" 25.2
}

long_test_flags_name_the_lanes() {
    design 'input clk, output [7:0] pmod' "$PLL assign pmod = {bits, inverse};"
    verdict 0 / --tmds 'pmod[7:4]'
    shows_the_picture
    verdict 0 / --tmds 'pmod[6:4]' --tie flaw=6
    verdict 1 tmds/ --tmds 'pmod[6:4]' --tmds-clock 'pmod[7]' --tie flaw=6
    exits 2 tvram check top.v tmds_encoder.v --tmds pmod
    has err 'expected 3 lanes'
    exits 2 tvram check top.v tmds_encoder.v --tmds absent
    has err "--tmds: "
}

long_test_of_two_outputs_the_live_one_is_checked() {
    design 'input clk, output [3:0] gpdi_dp, output vga_hs, vga_vs, output [2:0] vga_rgb' \
        "$PLL assign {gpdi_dp, vga_hs, vga_vs, vga_rgb} = {bits, hs, vs, {3{de}}};"
    verdict 0 /
    shows_the_picture
    has out 'vga_hs and vga_vs are not checked'
    verdict 0 / --tmds none
    equal "$(pixel seen.png 0 0)" FFFFFF
    verdict 0 / --tie flaw=5
    equal "$(pixel seen.png 0 0)" FFFFFF
    has err 'the TMDS lanes carry no syncs'
}

long_test_our_board_is_checked_like_any_project() {
    exits 0 tvram check "$ROOT/rtl/tang_nano_9k" --report r.json
    has out 'PASS  tang_nano_9k_top  640x480@60'
    equal "$(jq -c '[.pixel_mhz, .warnings]' r.json)" '[25.2,[]]'
}

long_test_the_library_sees_the_picture() {
    paired
    cat >test.c <<END
#include "tvram.h"
#include <stdio.h>
static uint32_t model(void *blue, int x, int y) { return (4 * x + 1) << 16 | (8 * y + 2) << 8 | *(int *)blue; }
int main(int count, char **arguments) {
    tvram_error error;
    tvram_sim *sim = tvram_open("top.v", (const char *[]){"tmds_encoder.v", "--mode", "$SMALL", NULL}, &error);
    int blue = count > 1 ? 0 : 0xAB;
    if (!sim || !tvram_check_against(sim, model, &blue) || !tvram_run_frames(sim, 2)) return 2;
    puts(tvram_verdict(sim));
    return !tvram_passed(sim);
}
END
    cc -I"$ROOT/sim/api" test.c "$BUILD/libtvram.so" -Wl,-rpath,"$BUILD" -o test
    exits 0 ./test
    exits 1 ./test wrong
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# How tvram check gathers a design's files, and wires it up by its behaviour.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# 640x480@60, with every output in step. It stands still while `stop`.
timing() {
    cat <<'END'
module timing(input c, stop, output h, v, on, output reg [9:0] x, y);
    always @(posedge c) begin
        x <= #1 stop || x == 799 ? 0 : x + 1;
        y <= stop ? 0 : x != 799 ? y : y == 524 ? 0 : y + 1;
    end
    assign h = !(x >= 656 && x < 752), v = !(y == 490 || y == 491), on = x < 640 && y < 480;
endmodule
END
}

# design PORTS CLOCK STOP BODY: writes top.v, and beside it the timing under another name.
design() {
    timing >parts.v
    cat >top.v <<END
module top($1);
    wire h, v, on;
    wire [9:0] x, y;
    timing t($2, $3, h, v, on, x, y);
    $4
endmodule
END
}
PINS='output hs, vs, output [2:0] rgb'
WHITE='assign hs = h, vs = v, rgb = {3{on}};'

test_behaviour_picks_the_clock_the_sense_and_the_enable() {
    design "input clk, clk_b, rst_n, locked, en, $PINS" clk_b 'rst_n || !locked' \
        "$WHITE initial \$display(\"hello\");"
    exits 0 tvram check top.v
    has out 'clock clk_b, reset rst_n (active high), locked tied high to make it run, tied low: clk en'
    equal "$(cat out err | grep -c hello)" 1
}

test_nameless_syncs_are_found_among_strobes() {
    design 'input a, input [1:0] KEY, output p, q, s, t1, u, w, video' a '!KEY[1]' \
        'assign p = x == 0, q = y >= 480, s = v, t1 = x >= 640, u = h, w = y == 0, video = on;'
    exits 0 tvram check top.v
    has out 'clock a, reset KEY[1] (active low)'
    has out 'hsync u, vsync s, no enable, video video'
}

test_unconnected_inputs_rest_as_on_a_board() {
    design "input clk, fire_n, RsRx, ps2_clk, btn, input [1:0] KEY, $PINS" clk 0 \
        'assign hs = h, vs = v, rgb = on ? {fire_n && !btn, &KEY, RsRx && ps2_clk} : 0;'
    exits 0 tvram check top.v --png seen.png
    equal "$(pixel seen.png 9 9)" FFFFFF
    has out 'tied low: btn'
    exits 0 tvram check top.v --png seen.png --tie KEY=1
    equal "$(pixel seen.png 9 9)" FF00FF
}

test_a_dead_sync_is_a_fault_and_leaves_the_reset_alone() {
    design "input clk, rst_n, $PINS" clk '!rst_n' 'assign hs = h, vs = 1, rgb = {3{on}};'
    exits 1 tvram check top.v
    has out 'reset rst_n (active low)'
    has out no-sync
}

test_an_early_enable_is_not_a_pin() {
    design 'input clk, output reg hs, vs, output reg [2:0] rgb, output video_on' clk 0 \
        'assign video_on = on; always @(posedge clk) {hs, vs, rgb} <= {h, v, {3{on && x == 9}}};'
    exits 0 tvram check top.v
    has out 'video_on is not taken as the enable: it comes before the colour'
}

test_files_as_people_keep_them() {
    mkdir -p 'my rtl/inc' data
    cd 'my rtl'
    design "input clk, output hs, vs, output [0:2] rgb" clk 0 "\`include \"inc/rom.vh\"
        reg [2:0] bit [0:1];
        initial \$readmemh({\"data/\", \"b.hex\"}, bit);
        assign hs = h, vs = v, rgb = !on ? 0 : x[0] ? bit[1] : rom[1];"
    echo "reg [2:0] rom [0:1]; initial \$readmemh(\"a.hex\", rom);" | iconv -t UTF-16 >inc/rom.vh
    printf '0\n4' >inc/a.hex
    echo 'module bench; top t(); endmodule module spare(input a, output b); endmodule' >>top.v
    sed 's/$/\r/' top.v | iconv -t UTF-16 >wide.v
    rm top.v
    cd ..
    exits 2 tvram check 'my rtl/wide.v'
    has err "my rtl/wide.v:7: data/b.hex"
    echo '0 1' >data/b.hex
    exits 0 tvram check 'my rtl/wide.v' --png seen.png
    has err 'a.hex: has no newline'
    has out 'red rgb[0], green rgb[1], blue rgb[2]'
    equal "$(pixel seen.png 0 0) $(pixel seen.png 1 0)" 'FF0000 0000FF'
}

test_a_wide_header_above_and_a_part_that_a_macro_names() {
    mkdir rtl
    cd rtl
    design "input clk, $PINS" clk 0 '`include "../ink.vh"
        assign hs = h, vs = v, rgb = on ? INK : 0;'
    sed -i -e '1i `define PART timing' -e 's/timing t/`PART t/' top.v
    mv parts.v timing.v
    echo 'module timing(input old); endmodule' >timing.old.v
    cd ..
    echo 'localparam INK = 4;' | iconv -t UTF-16 >ink.vh
    exits 0 tvram check rtl/top.v --png seen.png
    equal "$(pixel seen.png 0 0)" FF0000
    mv rtl/timing.v rtl/beam.v
    exits 0 tvram check rtl/top.v
}

test_every_neighbour_counts_up_to_the_limit() {
    design "input clk, $PINS" clk 0 "$WHITE"
    seq -f 'a%.0f.v' 19998 | xargs touch
    exits 0 tvram check top.v
    touch one_more.v
    exits 2 tvram check top.v
    has err 'at most 20000 Verilog files'
}

test_includes_defines_and_parameters_come_from_flags() {
    mkdir 'far away'
    echo 'localparam RED = 1;' >'far away/ink.vh'
    design "input clk, $PINS" clk 0 '`include "ink.vh"
        parameter BLUE = 0;
        assign hs = h, vs = v, rgb = on ? 4 * RED + 2 * `GREEN + BLUE : 0;'
    exits 2 tvram check top.v -D GREEN=1
    has err ink.vh
    exits 0 tvram check top.v -I 'far away' -D GREEN=1 -G BLUE=1 --png seen.png
    equal "$(pixel seen.png 0 0)" FFFFFF
}

test_an_inverted_enable_is_one_fault() {
    design "input clk, $PINS, output de" clk 0 "$WHITE assign de = !on;"
    exits 1 tvram check top.v --report report.json
    equal "$(jq -c '[.faults[].kind]' report.json)" '["polarity"]'
    has out 'the enable is low during the picture'
}

test_doubts_and_errors_say_what_to_do() {
    design "input clk, $PINS" clk 0 "$WHITE unknown_pll pll(.REFERENCECLK(clk));"
    exits 2 tvram check top.v
    has err '%Error'
    has err 'stand-in'
    sed 's/module top/module other/' top.v >other.v
    exits 2 tvram check top.v other.v
    has err '--top'
    has err 'candidates: top other'
}

test_a_pll_that_cannot_run_is_no_fault_of_the_design() {
    design "input clk, $PINS" c 0 "$WHITE wire c; pll p(clk, c);"
    echo 'module pll(a, b); (* keep *) input a; output b; endmodule' >a_bb.v
    echo 'pll pll_inst(.a(a), .b(b));' >pll_inst.v
    exits 2 tvram check ./*.v
    has err 'a_bb.v: pll only declares its ports'
    echo 'module pll(input a, output reg b); always #20 b = ~b; endmodule' >model.v
    exits 2 tvram check ./*.v
    has err 'model.v: pll keeps time by # delays'
}

test_files_that_mislead_are_named() {
    design "input clk, $PINS" clk 0 "$WHITE"
    cp parts.v old.v
    sed -i 's/module /module\xC2\xA0/' top.v
    exits 2 tvram check top.v
    has err 'parts.v: is not used for timing, which ./old.v has too'
    has err 'top.v:1: has a character beyond ASCII'
    echo 'entity vga is end;' >vga.vhd
    exits 2 tvram check vga.vhd
    has err VHDL
    echo 'module `TOP(input clk); endmodule' >macro.v
    exits 2 tvram check macro.v
    has err --top
}

long_test_a_part_under_a_case_and_a_long_clearing_loop() {
    design "input clk, $PINS" clk 0 'reg [2:0] m [0:299]; integer i;
        always @(posedge clk) for (i = 0; i < 300; i = i + 1) m[i] <= 7;
        case (1) 1: gate g(on, m[x[7:0]], rgb); endcase
        assign hs = h, vs = v;'
    echo 'module gate(input on, input [2:0] a, output [2:0] b); assign b = a * on; endmodule' >more.v
    exits 0 tvram check top.v --png seen.png
    equal "$(pixel seen.png 9 9)" FFFFFF
}

long_test_what_holds_a_design_back() {
    design "input clk, input [2:0] KEY, $PINS" clk '!n[17]' \
        "$WHITE reg [17:0] n; always @(posedge clk) n <= &KEY[2:1] ? n + !n[17] : 0;"
    exits 0 tvram check top.v
    has out 'reset KEY[1] (active low), resting high: KEY'
    design "input clk, pix_clk, $PINS" pix_clk '!go' "$WHITE reg go; always @(posedge clk) go <= 1;"
    exits 0 tvram check top.v
    design "input clk, input [3:0] code, $PINS" clk 'code != 5' "$WHITE"
    exits 1 tvram check top.v
    has err 'tied low (code), set that with --tie'
}

long_test_inverted_pins_keep_their_widths_and_names() {
    design 'input clk, output hs, vs, blank, output [3:0] grey' clk 0 \
        'assign hs = h, vs = v, blank = !on, grey = ~{4{on}};'
    convert -size 640x480 'xc:#F0F0F0' padded.png
    exits 0 tvram check top.v --red '~grey' --green '~grey' --blue '!grey' --expect padded.png \
        --wave w.fst
    has w.gtkw 'TOP\.top\.blank\('
}

long_test_a_timing_generator_answers_for_its_video_on() {
    local ports='input clk, output hs, vs, video_on' wrong
    for wrong in 'x < 640' 'x < 640 || y < 480'; do
        design "$ports" clk 0 "assign hs = h, vs = v, video_on = $wrong;"
        exits 1 tvram check top.v
        has out 'enable video_on'
    done
    design "$ports" clk 0 'assign hs = h, vs = v, video_on = on && x < 32;'
    exits 0 tvram check top.v
}

long_test_packages_come_in_any_order() {
    design "input clk, $PINS" clk 0 'bus b(); assign b.c = ink::INK;
        assign hs = h, vs = v, rgb = on ? b.c : 0;'
    echo 'package ink; localparam INK = base::RED; endpackage' >a.sv
    echo 'package base; localparam RED = 4; endpackage' >b.sv
    echo 'interface bus; logic [2:0] c; endinterface' >c.sv
    exits 0 tvram check top.v a.sv b.sv --png seen.png
    equal "$(pixel seen.png 0 0)" FF0000
}

long_test_blank_pins_are_taken_by_what_they_do() {
    local ports="input clk, $PINS, output VGA_BLANK"
    design "$ports" clk 0 "$WHITE assign VGA_BLANK = on;"
    exits 0 tvram check top.v
    has out 'enable VGA_BLANK'
    design "$ports" clk 0 "$WHITE assign VGA_BLANK = !on;"
    exits 0 tvram check top.v
    has out 'enable ~VGA_BLANK'
    design "$ports" clk 0 "$WHITE assign VGA_BLANK = h & v;"
    exits 0 tvram check top.v
    has out 'no enable'
}

long_test_a_slow_start_and_a_button() {
    design "input clk, btnU, btnC, $PINS" clk btnC "$WHITE"
    exits 0 tvram check top.v
    has out 'reset btnC (active high)'
    design "input clk, reset, $PINS" clk '!n[17]' \
        "$WHITE reg [17:0] n; always @(posedge clk) n <= reset ? n + !n[17] : 0;"
    exits 0 tvram check top.v
    has out 'reset reset (active low)'
}

long_test_power_on_is_zero_unless_seeded() {
    design "input clk, $PINS" clk 0 \
        'reg [31:0] r; always @(posedge clk) r <= r << 1 | r >> 31;
        assign hs = h, vs = v, rgb = {3{on || r != 0}};'
    exits 0 tvram check top.v
    exits 1 tvram check top.v --seed 1
}

long_test_a_hang_is_left_to_the_checker() {
    design "input clk, $PINS" clk 0 \
        "$WHITE always @(posedge clk) while (x == 9) if (\$random == 0 && y == 9) \$stop;"
    exits 1 tvram check top.v
    has out hung
}

run_tests "$@"

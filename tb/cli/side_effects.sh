#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# What a design does to the world outside: files, commands and printing.
# shellcheck disable=SC2016 # Verilog has dollars and backquotes
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/cli/tiny.bash
. "$ROOT/tb/cli/tiny.bash"

EFFECTS='integer log; reg [11:0] word[0:0], back[0:0];
initial begin
    log = $fopen("log", "a"); $fdisplay(log, "once"); $fclose(log);
    $system("echo once >>ran");
    log = $fopen("given", "r"); $fscanf(log, "%h", word[0]);
    $writememh("words", word); $readmemh("words", back); colour = back[0];
    $dumpfile("own.vcd"); $dumpvars;
end
final $system("echo once >>ended");'

test_effects_happen_once_with_a_note_and_never_when_contained() {
    tiny tiny.v "$EFFECTS"
    printf 0f0 >given # with no newline, so the design powers on among mended copies
    shows 00FF00 tiny.v --contain
    has err '--contain did not let the design write a file: log'
    has err '--contain did not let the design run a command: echo once >>ran'
    equal "$(echo *)" "err given out picture.png tiny.v"
    shows 00FF00 tiny.v
    equal "$(cat log ran ended words | xargs)" "once once once 0f0"
    has err 'allowed to write a file (--contain forbids it): words'
    has err 'allowed to run a command (--contain forbids it): echo once >>ended'
}

long_test_the_run_for_a_waveform_repeats_no_effect() {
    tiny tiny.v "$EFFECTS"
    echo 0f0 >given
    echo mine >own.vcd
    shows 00FF00 tiny.v --wave wave.fst
    equal "$(cat log ran ended own.vcd | xargs)" "once once once mine"
    [ -s wave.fst ]
}

long_test_a_run_of_many_scenes_and_variants_acts_once() {
    cp -r "$ROOT/tb/foreign" rtl
    sed -i 's|^endmodule|initial $system("echo once >>'"$PWD"'/ran");\n&|' rtl/font_rom.v
    echo Hello >hello.txt
    exits 0 tvram run --rtl rtl --text hello.txt --contain
    [ ! -e ran ]
    echo "fill random 0x21..0x7E in 0 0 -1 1" | tee a.scene >b.scene
    exits 0 tvram run --rtl rtl a.scene b.scene
    equal "$(cat ran)" once
    has err 'allowed to run a command'
    sed -i 's|^endmodule|initial $c("(void)0;");\n&|' rtl/font_rom.v
    exits 2 tvram run --rtl rtl --text hello.txt --contain
    has err '$c runs C code'
}

long_test_contain_refuses_each_kind_of_embedded_c() {
    for c in 'initial $c("(void)0;");' 'initial colour = $c("4095");' \
        'import "DPI-C" function int toupper(int a); initial colour = toupper(0) - 1;' \
        $'`systemc_header\nenum { UNUSED };\n`verilog'; do
        tiny tiny.v "$c"
        shows FFFFFF tiny.v
        exits 2 tvram check tiny.v --contain
        grep -qE 'tiny.v:1[0-2]: ' err
        has err 'runs C code, which --contain refuses'
    done
    tiny tiny.v 'initial $display("\n// $c statement at home"); // $c("0");'
    shows FFFFFF tiny.v --contain
}

test_a_flood_of_lines_is_counted_but_a_few_a_frame_all_show() {
    tiny tiny.v 'parameter ROWS = 3; integer n = 0, file;
        always @(posedge clk) if (y < ROWS && (ROWS > 3 || x < 4)) begin
            $write("line "); $display("%0d", n); n <= n + 1;
        end
        final begin file = $fopen("count", "w"); $fdisplay(file, "%0d", n); $fclose(file); end'
    exits 0 tvram check tiny.v --frames 100
    equal "$(grep -c '^line ' out)" "$(cat count)"
    [ "$(cat count)" -gt 1000 ]
    lacks out 'more lines'
    exits 0 tvram check tiny.v -G ROWS=60
    equal "$(grep '^line ' out | sed -n '1p;$p' | xargs)" "line 0 line 499"
    has out "... and $(($(cat count) - 500)) more lines"
    has out PASS
}

run_tests "$@"

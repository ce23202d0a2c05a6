#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Our models of Lattice's primitives, against the figures of its documents.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# bench [PARAMETER=VALUE]: leaves what tb/primitives/lattice.v prints in the file out.
bench() {
    local folder folders=()
    for folder in "$ROOT"/rtl/primitives/*/ "$ROOT/tb/primitives"; do folders+=(-y "$folder"); done
    iverilog -g2005 "${folders[@]}" ${1:+"-Plattice.$1"} -o bench "$ROOT/tb/primitives/lattice.v"
    vvp -n bench >out
}

says() {
    local line
    for line; do grep -qxF -- "$line" out || fail "'$line' is not a line of: $(cat out)"; done
}

test_clocks_pins_and_memories() {
    bench
    lacks out ERROR
    says 'SIMPLE 100.0 MHz 0 degrees' 'GENCLK_HALF 50.0 MHz 0 degrees' 'DELAY 75.0 MHz 0 degrees' \
        'SHIFTREG_90deg 50.0 MHz 90 degrees' 'CLKOP 125.0 MHz 0 degrees' 'CLKOS2 50.0 MHz 90 degrees' \
        'SB_HFOSC 24.0 MHz 0 degrees' 'OSCG 31.0 MHz 0 degrees' 'OSCH 26.6 MHz 0 degrees'
    says 'SB_IO before 0011z' 'SB_IO high 1110z' 'SB_IO low 0110z' 'memories 9119 0800 0bc0'
}

test_the_feedback_path_decides_the_rate() {
    bench 'PATH="INT_OP"'
    says 'CLKOP 50.0 MHz 0 degrees'
    bench 'PATH="USERCLOCK"'
    has out 'FEEDBK_PATH must name one of'
}

# The top has the name of Verilator's own root, as many published ones have.
test_sb_io_serves_an_input_an_output_and_an_inout() {
    cat >top.v <<'END'
module TOP (input clk, input sw, output hs, inout vs, output [2:0] rgb);
    wire pixel, lit;
    SB_PLL40_PAD #(.DIVF(66), .DIVQ(5)) pll (.PACKAGEPIN(clk), .PLLOUTGLOBAL(pixel), .RESETB(1'b1));
    reg [9:0] x = 0, y = 0;
    always @(posedge pixel) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
    end
    SB_IO #(.PIN_TYPE(6'b000001), .PULLUP(1)) in (.PACKAGE_PIN(sw), .D_IN_0(lit));
    wire [15:0] ink;
    SB_RAM40_4K #(.INIT_0(256'h1)) rom (.RCLK(pixel), .RE(1'b1), .RADDR(11'd0), .RDATA(ink));
    SB_IO #(.PIN_TYPE(6'b010100)) out[4:0] (
        .PACKAGE_PIN({hs, vs, rgb}), .OUTPUT_CLK(pixel),
        .D_OUT_0({x < 656 || x >= 752, y != 490 && y != 491, x < 640 && y < 480 ? {lit, ink[1:0]} : 3'd0})
    );
endmodule
END
    exits 0 tvram check top.v --clock clk=12 --tie sw=1 --png high.png
    exits 0 tvram check top.v --clock clk=12 --tie sw=0 --png low.png
    equal "$(pixel high.png 5 5) $(pixel low.png 5 5)" 'FF00FF 0000FF'
    exits 2 tvram check top.v --clock clk=25
    has err 1066
}

run_tests "$@"

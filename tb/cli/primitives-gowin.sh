#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Our models of Gowin's primitives, against the figures of its documents.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# bench [PARAMETER=VALUE]: leaves what tb/primitives/gowin.v prints in the file out.
bench() {
    local folder folders=()
    for folder in "$ROOT"/rtl/primitives/*/ "$ROOT/tb/primitives"; do folders+=(-y "$folder"); done
    iverilog -g2005 "${folders[@]}" ${1:+"-Pgowin.$1"} -o bench "$ROOT/tb/primitives/gowin.v"
    vvp -n bench >out
}

says() {
    local line
    for line; do grep -qxF -- "$line" out || fail "'$line' is not a line of: $(cat out)"; done
}

test_clocks_serialisers_and_memories() {
    bench
    lacks out ERROR
    says 'CLKOUT 125.0 MHz 0 degrees' 'CLKOUTP 125.0 MHz 90 degrees' 'CLKOUTD 20.8 MHz 0 degrees' \
        'CLKOUTD3 41.7 MHz 0 degrees' 'CLKDIV 5 25.0 MHz 0 degrees' 'CLKDIV 3.5 35.7 MHz 0 degrees' \
        'OSC 25.0 MHz 0 degrees' 'OSC GW1N-4 21.0 MHz 0 degrees' 'PLLA 0 75.0 MHz 0 degrees' \
        'PLLA 1 37.5 MHz 0 degrees' 'early lock 0' 'late lock 1'
    says 'OSER10 1100111001' 'ODDR first while the clock is 1' 'ODDR then 0'
    says 'other: 0 155 0 0 0 0' 'high: 5 155 0 ab00 0 4321' 'read: 5 155 ab21 ab00 3 ab21'
    says 'older written: 22 122 122 a8 a8 1a8 1a8' 'older other: 22 122 122 a8 a8 1a8 1a8' \
        'older skipped: 33 133 133 0 0 0 0' 'older held: 11 111 133 a0 0 1a0 0' \
        'older after: 11 111 111 a0 0 1a0 0' 'MUX2 1010 MUX4 1111 IODELAY 1'
}

test_what_the_pll_cannot_do_is_refused() {
    bench ODIV=6
    has out 'ODIV_SEL must be 2, 4, 8'
    bench 'DYNAMIC="TRUE"'
    has out 'dividers set by IDSEL or FBDSEL are not modelled'
}

# transmitter ODIV_SEL SERIAL_CLOCK: top.v sends ramps of every level through DVI_TX_Top.
transmitter() {
    cat >top.v <<END
module top (input clk, output tmds_clk_p, tmds_clk_n, output [2:0] tmds_d_p, tmds_d_n);
    wire fast, pixel, locked;
    rPLL pll (.CLKIN(clk), .CLKOUT(fast), .LOCK(locked));
    defparam pll.FCLKIN = "27.000", pll.DEVICE = "GW1NR-9C";
    defparam pll.IDIV_SEL = 2, pll.FBDIV_SEL = 13, pll.ODIV_SEL = $1;
    CLKDIV #(.DIV_MODE("5")) divider (.HCLKIN(fast), .RESETN(locked), .CLKOUT(pixel));
    reg [9:0] x = 0, y = 0;
    always @(posedge pixel) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
    end
    DVI_TX_Top dvi (
        .I_rst_n(locked), $2 .I_rgb_clk(pixel), .I_rgb_de(x < 640 && y < 480),
        .I_rgb_hs(x < 656 || x >= 752), .I_rgb_vs(y != 490 && y != 491),
        .I_rgb_r(x[7:0]), .I_rgb_g(y[7:0]), .I_rgb_b(x[7:0] ^ y[7:0]),
        .O_tmds_clk_p(tmds_clk_p), .O_tmds_clk_n(tmds_clk_n),
        .O_tmds_data_p(tmds_d_p), .O_tmds_data_n(tmds_d_n)
    );
endmodule
END
}

long_test_dvi_tx_sends_the_picture_by_either_clock() {
    local serial
    for serial in '.I_serial_clk(fast),' ''; do
        transmitter 4 "$serial"
        exits 0 tvram check top.v --strict --png seen.png --report r.json
        equal "$(jq .pixel_mhz r.json) $(pixel seen.png 200 17) $(pixel seen.png 639 479)" '25.2 C811D9 7FDFA0'
    done
}

long_test_a_vco_out_of_range_is_refused() {
    transmitter 16 ''
    exits 2 tvram check top.v
    has err 2016
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# How tvram check runs several clocks, and judges their rates.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# design INPUTS BODY: top.v draws 640x480@60 by `pixel`, in the colour `ink`.
design() {
    cat >top.v <<END
module top #(parameter N = 0) ($1 output reg hs = 1, vs = 1, output reg [2:0] rgb = 0);
    $2
    reg [9:0] x = 0, y = 0;
    always @(posedge pixel) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
        {hs, vs} <= {!(x >= 656 && x < 752), !(y == 490 || y == 491)};
        rgb <= x < 640 && y < 480 ? ink : 0;
    end
endmodule
END
}

# verdict STATUS 'FAULTS/WARNINGS PIXEL_MHZ' [OPTION...]
verdict() {
    exits "$1" tvram check top.v --report r.json --png seen.png "${@:3}"
    equal "$(jq -r '"\([.faults[].kind] | join(","))/\([.warnings[].kind] | join(",")) \(.pixel_mhz)"' r.json)" "$2"
}

test_a_stated_rate_is_judged_and_a_guess_only_warns() {
    design 'input CLOCK_50,' 'wire pixel = CLOCK_50; wire [2:0] ink = 7;'
    verdict 0 '/pixel-clock 50' --strict
    verdict 0 '/ 25' --clock-mhz 25
    equal "$(jq '.refresh_hz * 100 | round' r.json)" 5952
    verdict 0 '/pixel-clock 27' --clock CLOCK_50=27 --clock-mhz 25
    verdict 1 'pixel-clock/ 27' --clock-mhz 27 --strict
    verdict 1 'pixel-clock/ 100' --clock-mhz 100 --mode 640x480@60
    verdict 1 'pixel-clock/ 12' --clock-mhz 12
    exits 2 tvram check top.v --clock CLOCK_50=fast
    has err '--clock CLOCK_50=fast: expected a rate in MHz'
}

# The ink is how many times clk_bus rises in 8 pixels, less 1.
test_two_inputs_run_at_their_own_rates_in_either_order() {
    design 'input clk_bus, clk,' 'wire pixel = clk; reg [7:0] n = 0, was = 0; reg [2:0] ink = 0, k = 0;
        always @(posedge clk_bus) n <= n + 1;
        always @(posedge clk) begin k <= k + 1; if (k == 0) begin ink <= n - was - 1; was <= n; end end'
    verdict 0 '/ null'
    equal "$(pixel seen.png 99 99)" FFFFFF
    has err 'nothing says how fast clk_bus is'
    verdict 0 '/ 25.175' --clock clk_bus=9.440625 --clock clk=25.175
    equal "$(pixel seen.png 99 99)" 00FF00
    verdict 0 '/ 25.175' --clock clk=25.175 --clock clk_bus=15.734375
    equal "$(pixel seen.png 99 99)" FF0000
}

# The ink is white only while `fast` has risen exactly 7 times in each pixel, and `late` lags.
test_a_pll_keeps_its_ratios_and_phases_and_locks() {
    design 'input xtal, rst,' 'wire pixel, fast, late, locked; reg half = 0;
        always @(posedge xtal) half <= !half;
        tvram_clock #(.RATIO(14.0 / 15), .REFERENCE_MHZ(27)) slow (half, !rst, pixel);
        tvram_clock #(.RATIO(7), .LOWEST_MHZ(100), .HIGHEST_MHZ(200)) times7 (pixel, 1, fast);
        tvram_clock #(.RATIO(14.0 / 15), .DEGREES(N ? 270 : 90)) shifted (half, 1, late);
        tvram_lock lock (half, !rst, locked);
        tvram_require #(N < 2, "N must be 0 or 1") rule ();
        reg [3:0] n = 0, was = 0; reg slipped = 0;
        always @(posedge fast) n <= n + 1;
        always @(posedge pixel) begin was <= n; slipped <= locked && (slipped || n != was + 4'"'"'d7); end
        wire [2:0] ink = {locked, !slipped, !late};'
    verdict 0 '/ 25.2'
    has out "xtal 54 MHz by its primitive's parameters"
    equal "$(pixel seen.png 99 99)" FFFFFF
    exits 2 tvram check top.v --clock-mhz 100
    has err 'times7 would run at 326.667 MHz, but the chip allows 100 to 200 MHz'
    exits 2 tvram check top.v -G N=2
    has err 'N must be 0 or 1'
    verdict 0 '/ 25.2' -G N=1
    equal "$(pixel seen.png 99 99)" FFFF00
}

long_test_a_reset_that_is_there_from_power_on_acts_without_a_clock() {
    design 'input clk,' 'wire fast, locked; reg [2:0] ink;
        tvram_clock pll (clk, 1, fast);
        tvram_lock lock (clk, 1, locked);
        wire pixel = fast && locked;
        reg late = 0; always @(negedge fast) late <= locked;
        always @(posedge pixel or negedge late) if (!late) ink <= 6; else ink <= ink;'
    sed -i 's/fast && locked/fast \&\& late/' top.v
    verdict 0 '/ null'
    equal "$(pixel seen.png 99 99)" FFFF00
}

test_an_oscillator_needs_no_input() {
    design '' 'wire pixel; wire [2:0] ink = 7; tvram_clock #(.OWN_MHZ(25)) VGA_osc (0, 1, pixel);'
    verdict 0 '/ 25' --wave w.fst
    [ -s w.fst ]
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# A design whose state repeats is proven steady, and one that differs only late is not.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
MODE='1.92 64 68 76 80 32 36 38 44 -hsync -vsync'

# Writes NAME.v, with more ports and a body that drives `wrong` and `clock`.
design() {
    cat >"$1.v" <<END
module $1 (input clk, $2 output hsync, vsync, de, output [2:0] rgb);
    wire clock, wrong;
    reg [6:0] x = 0, y = 32;
    wire tick = x == 79 && y == 40;
    always @(posedge clock) begin
        x <= x == 79 ? 0 : x + 1;
        if (x == 79) y <= y == 43 ? 0 : y + 1;
    end
    assign hsync = !(x >= 68 && x < 76), vsync = !(y >= 36 && y < 38), de = x < 64 && y < 32;
    assign rgb = de ? x[2:0] ^ y[2:0] ^ wrong : 0;
    $3
endmodule
END
    cat >>"$1.v"
}

check() { tvram check "$1.v" --mode "$MODE" --report r.json "${@:2}"; }
holds() { jq -e "$1" r.json >/dev/null || fail "not $1: $(jq -c '[.frames, .clocks, .steady_from]' r.json)"; }

is_steady() {
    exits 0 check "$@" --frames 1000
    has out '1,000 frames, 2,048,000 pixels, steady for ever'
    holds '.frames == 1000 and .steady_from != null and .clocks < 40 * 3520'
}

is_simulated() { holds '.steady_from == null and .clocks >= 1000 * 3520'; }

# The first frames are right, and frame 1,000 is not.
fails_late() {
    exits 0 check "$@" --frames 5 --png right.png
    exits 1 check "$@" --frames 1002 --expect right.png --still
    is_simulated
}

# The state is in a module that is not inlined, and the memory's word is all that moves.
late() {
    design late 'input [2:0] way,' 'assign clock = clk; inner inner (clk, tick, way, wrong);' <<'END'
module inner (input clk, tick, input [2:0] way, output wrong);
    /* verilator no_inline_module */
    reg [9:0] count = 0, words [0:63];
    reg [99:0] wide = 0;
    reg odd = 0;
    integer i;
    initial for (i = 0; i < 64; i = i + 1) words[i] = 0;
    always @(posedge clk) if (tick) begin
        if (way == 1 || way == 6 && count < 9) count <= count + 1;
        if (way == 2) words[{way, 3'd5}] <= words[{way, 3'd5}] + 1;
        if (way == 3) wide <= wide + (100'd1 << 80);
        if (way == 4 || way == 5) odd <= !odd;
        assert (way != 7);
    end
    assign wrong = count == 1000 || words[{way, 3'd5}] == 1000 || wide[99:80] == 1000 || way == 5 && odd;
endmodule
END
}

test_a_late_change_is_found_and_its_twin_is_steady() {
    late
    for way in 1 2 3; do fails_late late --tie way=$way; done
    for way in 0 4 6; do is_steady late --tie way=$way --expect right.png; done
    holds '.steady_from >= 8'
    exits 0 check late --tie way=5 --frames 1000
    is_simulated
    exits 1 check late --tie way=7 --frames 1000
    has out 'assertion'
    exits 0 check late --frames 1000 --simulate-all
    is_simulated
    exits 0 check late --frames 1000 --gif all.gif
    is_simulated
}

test_a_second_clock_must_keep_its_phase() {
    design drift 'input other,' 'assign clock = clk;
    reg high = 0, seen = 0;
    always @(posedge clk) if (tick) {high, seen} <= {other, seen || high && !other};
    assign wrong = seen;' </dev/null
    # It gains a whole cycle in some 900 frames.
    fails_late drift --clock clk=1.92 --clock other=0.9600005
    is_steady drift --clock clk=1.92 --clock other=0.96
}

test_a_pll_is_steady_once_it_stays_locked() {
    design pll 'input restarts,' "wire locked;
    SB_PLL40_CORE #(.FEEDBACK_PATH(\"SIMPLE\"), .DIVF(66), .DIVQ(5), .FILTER_RANGE(1)) first
        (.REFERENCECLK(clk), .PLLOUTCORE(clock), .RESETB(1'b1), .BYPASS(1'b0));
    reg runs = 1;
    always @(posedge clock) runs <= !(restarts && tick);
    SB_PLL40_CORE #(.FEEDBACK_PATH(\"SIMPLE\"), .DIVF(66), .DIVQ(5), .FILTER_RANGE(1)) second
        (.REFERENCECLK(clk), .LOCK(locked), .RESETB(runs), .BYPASS(1'b0));
    assign wrong = !locked && y == 20;" </dev/null
    is_steady pll --clock clk=12 --allow pixel-clock
    exits 0 check pll --clock clk=12 --allow pixel-clock --frames 1000 --tie restarts=1
    is_simulated
}

# shellcheck disable=SC2016 # the dollars are Verilog's
test_a_design_that_reads_the_time_is_never_steady() {
    design timed '' 'assign clock = clk; reg r = 0; assign wrong = r;
    always @(posedge clk) r <= $time > 1000 * 3520;' </dev/null
    exits 0 check timed --frames 1000
    is_simulated
}

# shellcheck disable=SC2016
long_test_state_outside_the_model_is_never_steady() {
    for body in 'always @(posedge clk) if (tick) r <= $random == 12345;' \
        'always @(posedge clk) if (tick) $display("frame");' \
        'int q[$]; always @(posedge clk) if (tick) begin q.push_back(1); r <= q.size() == 2000; end' \
        'always @(posedge clk) if (tick) r <= $c32("0");'; do
        design open '' "assign clock = clk; reg r = 0; assign wrong = r; $body" </dev/null
        exits 0 check open --frames 1000
        is_simulated
    done
}

test_a_scene_is_steady_only_after_its_steps() {
    late
    printf 'design late.v --mode "%s"\nwait 20 frames\nset way %s\n' "$MODE" 0 >still.scene
    printf 'design late.v --mode "%s"\nwait 20 frames\nset way %s\n' "$MODE" 1 >counts.scene
    exits 0 tvram run still.scene --frames 1000 --report r.json
    holds '.frames == 1000 and .steady_from >= 19 and .clocks < 40 * 3520'
    exits 0 tvram run counts.scene --frames 1000 --report r.json
    is_simulated
}

test_our_still_core_is_steady() {
    exits 0 tvram run classic --frames 1000 --report r.json
    has out 'steady for ever'
    holds '.frames >= 1000 and .clocks < 20 * 420000'
}

run_tests "$@"

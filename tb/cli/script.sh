#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# Scenes with `design`: ports, time, reset, pictures and --update.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# A 64x48 picture, whose left half is `sw` and whose right half counts the presses of btn_n.
# While `stretch` is high its lines are too long. `pulse` is high 1000 clocks after reset.
design() {
    mkdir -p rtl tests
    cat >rtl/board.v <<'END'
module tally #(parameter STEP = 1) (input clk, rst, down, output reg [2:0] count = 0);
    reg [7:0] steady = 0;
    reg level = 0;
    always @(posedge clk) begin
        steady <= down == level ? 0 : steady + 1;
        if (&steady) level <= down;
        if (&steady && down) count <= count + STEP;
        if (rst) count <= 0;
    end
endmodule
module board #(parameter STEP = 1) (input clk, rst, btn_n, stretch, hs_off, input [2:0] sw,
    output reg hs = 1, vs = 1, de = 0, output reg [2:0] rgb = 0, output [2:0] led, output pulse);
    reg [6:0] x = 0, y = 0;
    reg [31:0] age = 0;
    assign pulse = age == 1000;
    wire [2:0] ink = sw;
    tally #(STEP) u_tally (clk, rst, !btn_n, led);
    always @(posedge clk) begin
        age <= rst ? 0 : age + 1;
        x <= rst || x >= 79 + stretch ? 0 : x + 1;
        y <= rst ? 0 : x < 79 + stretch ? y : y == 59 ? 0 : y + 1;
        {hs, vs, de} <= rst ? 6 : {hs_off || !(x >= 68 && x < 76), !(y == 52 || y == 53), x < 64 && y < 48};
        rgb <= rst || x >= 64 || y >= 48 ? 0 : x < 32 ? ink : led;
    end
endmodule
END
}

# scene NAME STEP...
scene() {
    [ -d rtl ] || design
    printf '%s\n' "design ../rtl --clock-mhz 1 ${FLAGS:-}" "${@:2}" >"tests/$1.scene"
}

passes() {
    scene it "$@"
    exits 0 tvram run tests/it.scene --out o --report r.json
}

# fails KINDS TEXT STEP...
fails() {
    scene it "${@:3}"
    exits 1 tvram run tests/it.scene --out o --report r.json
    equal "$(jq -r '[.. | .faults? // empty | .[].kind] | join(",")' r.json)" "$1"
    has out "$2"
}

refused() {
    scene it "${@:2}"
    exits 2 tvram run tests/it.scene --out o
    has err "$1"
    [ ! -s out ] || fail "something was run: $(cat out)"
}

test_ports_are_set_and_pixels_follow() {
    passes 'set sw 0b100' 'expect pixel 0 0 FF0000' 'expect pixel -1 -1 000000' \
        'set sw[1:0] 1' 'expect pixel 31 47 FF00FF' 'set sw[2] 0' 'expect pixel 31 47 000080'
    fails expect 'expected 00FF00 at x=3 y=4 in frame 0, but the pixel is FF0000' \
        'set sw 4' 'expect pixel 3 4 00FF00' 'set sw 2'
    has out 'tests/it.scene:3'
    equal "$(pixel o/it.png 3 4)" FF0000
}

test_two_presses_count_twice_and_a_short_one_does_not() {
    passes 'press btn_n' 'press btn_n for 1 frame' 'expect pin led 2' \
        'press btn_n for 100 us' 'expect pin led 2' 'expect pixel 40 0 00FF00'
    fails expect 'expected led to be 1 at clock 100, but it is 0' \
        'press btn_n for 100 clocks' 'expect pin led 1'
}

test_each_unit_of_time_is_exact() {
    local time
    for time in '1000 clocks' '1 ms' '1000us' '0.001 s' '12.5 lines'; do
        passes "wait $time" 'expect pin pulse 1'
    done
    passes 'expect pin pulse 1 within 1 frame' 'wait 1 clock' 'expect pin pulse 0'
    fails expect 'expected pulse to be 1 by clock 999' 'expect pin pulse 1 within 999 clocks'
    fails expect 'at clock 14400' 'wait 3 frames' 'expect pin pulse 1'
    passes 'wait pixel 63 9' 'wait 1 clock' 'expect pin de 1' 'wait 1 clock' 'expect pin de 0'
}

test_an_expectation_that_cannot_come_true_ends_at_its_limit() {
    fails expect 'by frame 19' 'expect pixel 0 0 FFFFFF within 20 frames'
}

test_a_reset_breaks_the_signal_without_a_fault_and_hides_none() {
    passes 'press btn_n' 'wait 100 clocks' 'reset' 'wait 1000 clocks' 'expect pin pulse 1' \
        'expect pixel 40 0 000000' 'wait 77 clocks' 'press rst' 'show' 'reset on' 'wait 3 frames' \
        'expect pin de 0' 'reset off' 'reset rst for 1 ms' 'reset 5'
    fails h-timing 'h-timing' 'wait 4 frames' 'set stretch 1' 'wait 2 lines' 'set stretch 0' \
        'wait 1 frame' 'reset' 'show 2'
}

test_a_reset_hides_no_fault_that_came_before_it() {
    passes 'reset on' 'wait 4 clocks' 'expect pin de 0'
    scene it 'set hs_off 1' 'wait 9 frames' 'set hs_off 0' reset show
    exits 1 tvram run tests/it.scene --out o
    passes 'wait 9 frames' reset show
}

long_test_slack_after_a_reset_excuses_no_larger_fault_before_it() {
    design
    sed -i 's/btn_n, stretch, hs_off, input \[2:0\] sw/btn_n, hs_off, input [2:0] stretch, sw/' rtl/board.v
    local steps=('mode 1 64 68 76 80 48 52 54 60 -hsync -vsync' 'set stretch 3' 'wait 6 frames'
        'reset on' 'set stretch 1' 'wait 4 clocks' 'reset off' 'show 3')
    FLAGS='--slack 3' passes "${steps[@]}"
    FLAGS='--slack 1' fails h-timing 'total 83' "${steps[@]}"
}

# 800x600 from a quarter of its clock. Its assertion fails at pixel 400 of line 9 while `trip` is high.
slow_design() {
    mkdir rtl tests
    cat >rtl/slow.sv <<'END'
module slow (input clk, trip, output hsync, vsync, output [2:0] rgb, output reg [9:0] x = 0, y = 600);
    always @(posedge clk) begin
        x <= x == 263 ? 0 : x + 1;
        if (x == 263) y <= y == 627 ? 0 : y + 1;
        assert (!(trip && x == 99 && y == 9));
    end
    assign hsync = x >= 210 && x < 242, vsync = y >= 601 && y < 605;
    assign rgb = x < 200 && y < 600 ? 7 : 0;
endmodule
END
}

long_test_places_count_the_screens_pixels_when_those_are_wide() {
    slow_design
    FLAGS='--allow pixel-clock'
    passes 'wait pixel 403 9' 'wait 1 clock' 'expect pin x 100' 'expect pin y 9'
    fails assertion 'the beam at line 9, x=400' 'set trip 1' 'show'
}

long_test_reading_an_inner_signal_leaves_power_on_as_it_is() {
    design
    sed -i 's/wire \[2:0\] ink = sw;/reg [2:0] ink = 0; always @(negedge stretch) ink <= ink + 1;/' rtl/board.v
    passes 'expect pin ink 0' 'press stretch for 1 clock' 'expect pin ink 1'
}

long_test_an_input_that_a_wildcard_hands_on_cannot_be_set() {
    design
    sed -i 's/tally #(STEP) u_tally/outer u_tally/' rtl/board.v
    echo 'module outer (input clk, rst, down, output [2:0] count); tally inner (.*); endmodule' >rtl/outer.sv
    refused 'u_tally.down cannot be set: it is an input of a module that connects ports by .*' \
        'set u_tally.down 1'
    passes 'set u_tally.inner.down 1' 'wait 1 frame' 'expect pin led 1'
}

long_test_a_scene_is_played_as_synthesised_too() {
    design
    # shellcheck disable=SC2016 # Verilog's
    sed -i 's/wire \[2:0\] ink = sw;/\n`ifdef SYNTHESIS\nwire [2:0] ink = sw \& 3;\n`else\n&\n`endif/' rtl/board.v
    passes 'set sw 1' 'expect pixel 0 0 0000FF'
    fails synthesis 'but the pixel is 000000' 'set sw 4' 'expect pixel 0 0 FF0000'
}

long_test_a_second_is_the_modes_if_no_rate_is_stated() {
    design
    printf '%s\n' 'design ../rtl' 'mode 2 64 68 76 80 48 52 54 60 -hsync -vsync' 'wait 500 us' \
        'expect pin pulse 1' >tests/it.scene
    exits 0 tvram run tests/it.scene --out o
}

long_test_a_vhdl_register_goes_on_from_its_new_value() {
    cat >top.vhd <<'END'
library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (clk : in std_logic; hs, vs, video : out std_logic); end;
architecture rtl of top is
    signal x, y, frames : unsigned(6 downto 0) := (others => '0');
begin
    process (clk) begin
        if rising_edge(clk) then
            x <= x + 1;
            if x = 127 then y <= y + 1; end if;
            if x = 127 and y = 127 then frames <= frames + 1; end if;
            hs <= x(6) and x(5) and x(4);
            vs <= y(6) and y(5) and y(4) and y(3);
            video <= frames(6) and not x(6) and not y(6);
        end if;
    end process;
end;
END
    printf '%s\n' 'design top.vhd' 'expect pin frames 0' 'set frames 70' 'wait 2 frames' \
        'expect pin frames 72' >it.scene
    exits 0 tvram run it.scene --out o
}

test_inner_signals_are_read_held_and_released() {
    passes 'expect pin u_tally.count 0' 'set u_tally.count 5' \
        'press btn_n' 'expect pin u_tally.count 6' 'expect pixel 40 0 FFFF00' \
        'set ink 1' 'set sw 2' 'expect pixel 0 0 0000FF' 'release ink' 'expect pixel 0 0 00FF00' \
        'press u_tally.down' 'wait 1 frame' 'expect pin led 7' 'press btn_n' 'expect pin led 0' \
        'set u_tally.count 3' 'set u_tally.rst 1' 'wait 2 clocks' 'expect pin led 0' 'expect pin rst 0'
}

test_a_mistake_is_refused_with_its_line_and_the_nearest_name() {
    refused "tests/it.scene:3: press: board has no port or signal 'bnt_n'" 'show' 'press bnt_n'
    has err "did you mean 'btn_n'?"
    refused "did you mean 'u_tally.count'?" 'expect pin u_taly.cuont 1'
    refused "tests/it.scene:2: expected set, " 'pres btn_n'
    has err "did you mean 'press'?"
    refused "did you mean 'pixel'?" 'expect pixle 0 0 000000'
    refused "did you mean 'frames'?" 'wait 2 frmaes'
    refused 'led is not an input' 'set led 1'
    refused 'clk is a clock' 'set clk 1'
    refused '8 does not fit the 3 bits of sw' 'set sw 8'
    refused 'the bits of sw are [2:0]' 'set sw[3] 1'
    refused 'an x from 0 to 63' 'expect pixel 64 0 000000'
    refused 'settings go before the first step' 'show' 'param STEP 2'
    refused 'tvram run --update writes it' 'expect picture none.png'
    refused 'expected a number' 'reset for'
    FLAGS='--font x' refused "the setting 'font'"
    FLAGS=--tpo refused 'tests/it.scene:1: design: '
}

test_update_writes_and_lists_pictures_and_hides_nothing() {
    scene a 'set sw 1' 'expect picture shots/a.png' 'set sw 2' 'expect picture shots/b.png'
    exits 0 tvram run tests/a.scene --out o --update
    has out 'wrote tests/shots/a.png'
    equal "$(pixel tests/shots/b.png 0 0)" 00FF00
    exits 0 tvram run tests/a.scene --out o

    sed -i 's/set sw 2/set sw 4/' tests/a.scene
    exits 1 tvram run tests/a.scene --out o
    has out 'tests/a.scene:5'
    has out 'see o/a.diff.png'
    equal "$(pixel o/a.expected.png 0 0)" 00FF00
    exits 0 tvram run tests/a.scene --out o --update
    has out 'updated tests/shots/b.png'
    lacks out 'shots/a.png'

    scene b 'set sw 7' 'expect picture shots/a.png'
    scene c 'expect picture c.png' 'set sw 7' 'expect picture c.png'
    scene d 'expect picture d.png' 'expect pin led 1'
    exits 1 tvram run tests/[a-d].scene --out o --update
    has out '1 passed, 3 failed'
    equal "$(pixel tests/shots/a.png 0 0)" 0000FF

    scene e 'expect picture ../rtl/board.v'
    exits 2 tvram run tests/e.scene --out o --update
    has rtl/board.v endmodule
}

test_allowing_a_failure_does_not_skip_the_steps_after_it() {
    scene it 'expect pin led 1' 'show 2' 'set stretch 1' 'wait 3 lines' 'set stretch 0' 'show 3'
    exits 1 tvram run tests/it.scene --out o --allow expect
    has out 'warning: expect:'
    has out h-timing
}

test_scenes_on_a_design_and_on_a_core_share_jobs_shards_and_waves() {
    scene a 'press btn_n' 'expect pin led 1'
    scene b 'param STEP 2' 'press btn_n' 'expect pin led 1'
    printf '\xEF\xBB\xBF' | cat - tests/a.scene | sed 's/$/\r/; s|\.\./rtl|..\\rtl|' >tests/c.scene
    exits 1 tvram run tests/[a-c].scene classic --out o --junit j.xml --wave b.fst
    has out '3 passed, 1 failed'
    has out 'recorded b;'
    has j.xml 'but it is 2'
    exits 0 tvram run tests/[a-c].scene --out o --shard 1/2
    has out '2 passed'
}

test_a_nul_byte_does_not_hide_the_later_steps() {
    printf 'design top.v\nshow\n\0\nexpect shows "absent"\n' >nul.scene
    exits 2 tvram run nul.scene
    has err 'nul.scene:3: a scene cannot hold a NUL byte'
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The simulated Tang Nano 9K, from its serial port to its TMDS pairs.
# shellcheck disable=SC2016 # Verilog's system tasks begin with $
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# 8x4 cells at the board's pixel clock.
SMALL='25.2 64 68 76 84 32 34 36 40 -hsync -vsync'
FAST=3000000

board() { "$BUILD/tvram-board" "$@"; }

small_scene() {
    printf '%s\n' "mode $SMALL" 'colour FF8000 to 0040FF' 'text 0 0 "~}Nano{~"' \
        'colour 7E7D01' 'text 5 3 "9K!"' >small.scene
}

# sends STATUS BAUD [OPTION...]: sends small.scene. Simulated time is slow, hence the timeout.
sends() {
    small_scene
    exits "$1" board small.scene --baud "$2" "${@:3}" -- \
        "$BUILD/tvram" send small.scene --baud "$2" --timeout 60 --port {}
}

# edited FILE SED-SCRIPT: makes rtl/, a copy of ours with this edit.
edited() {
    cp -r "$ROOT/rtl" .
    sed -i -E "$2" "rtl/$1"
    ! cmp -s "rtl/$1" "$ROOT/rtl/$1" || fail "the edit does not apply to $1: $2"
}

test_the_welcome_screen_is_there_at_power_on() {
    exits 0 board "$ROOT/tb/scenes/welcome.scene" --png board.png
    has out '640x480@60, 1 frame'
    equal "$(compare -metric AE board.png "$ROOT/docs/images/welcome.png" null: 2>&1)" 0
}

test_a_coloured_text_replaces_the_power_on_screen() {
    small_scene
    printf '\033[38;2;18;52;86m____\n\033[38;2;255;128;1m__ok\n' >text.txt
    exits 0 board --text text.txt --mode "$SMALL" --power-on small.scene --baud $FAST \
        --png board.png -- \
        "$BUILD/tvram" send --text text.txt --mode "$SMALL" --baud $FAST --timeout 60 --port {}
    has out 'read back and verified'
    equal "$(pixel board.png 3 7) $(pixel board.png 3 15)" '123456 FF8001'
}

test_a_scene_arrives_at_115200_baud() {
    sends 0 115200
    has out PASS
    lacks out repeated
}

test_a_lost_byte_is_recovered_from() {
    local byte
    for byte in 15 30 60; do
        sends 0 $FAST --lose $byte
        has out repeated
    done
}

test_a_scene_that_was_not_sent_fails() {
    small_scene
    exits 1 board small.scene --baud $FAST -- true
    has out "pixels: the picture differs from the golden renderer's"
    exits 1 board small.scene --baud $FAST -- false
    has out 'false failed'
}

test_a_sender_at_the_wrong_speed_fails() {
    small_scene
    exits 1 board small.scene --baud $FAST -- \
        "$BUILD/tvram" send small.scene --baud 1000000 --timeout 0.1 --port {}
    has out 'tvram failed'
}

test_a_mode_that_the_pll_cannot_give_fails() {
    echo "mode ${SMALL/25.2/25.4}" >other.scene
    exits 1 board other.scene --baud $FAST -- true
    has out 'a pixel clock of 25.2 MHz, and the mode needs 25.4'
}

test_a_pll_setting_out_of_range_is_refused() {
    edited tang_nano_9k/tang_nano_9k_clocks.v 's/\.ODIV_SEL\([A-Z_]+\)/.ODIV_SEL(2)/'
    sends 2 $FAST --rtl-root rtl
    has err 'would run at 252 MHz'
}

test_a_reset_that_ends_before_lock_fails() {
    edited tang_nano_9k/tang_nano_9k_clocks.v 's/locked && //'
    sends 1 $FAST --rtl-root rtl
    has out 'before the PLL has locked'
}

long_test_swapped_red_and_green_channels_fail() {
    edited tang_nano_9k/tang_nano_9k_tmds.v 's/channel2, channel1, channel0/channel1, channel2, channel0/'
    sends 1 $FAST --rtl-root rtl
    has out 'pixels: the picture differs'
}

test_swapped_red_and_blue_channels_fail() {
    edited tang_nano_9k/tang_nano_9k_tmds.v 's/channel2, channel1, channel0/channel0, channel1, channel2/'
    sends 1 $FAST --rtl-root rtl
    has out 'protocol: only TMDS channel 0 may carry control bits'
}

long_test_vsync_is_aligned_at_either_polarity() {
    local polarity
    for polarity in '+hsync +vsync' '+hsync -vsync' '-hsync +vsync'; do
        SMALL="${SMALL% ?hsync*} $polarity" sends 0 $FAST
    done
}

long_test_a_vsync_that_is_aligned_already_stays() {
    edited vga_timing.v '/vsync +<= !?V_IDLE;/{/if/d}
        s/^( *)if \(x == H_SYNC_END.*/&\
\1if (x == H_FRONT_END \&\& y == V_FRONT_END) vsync <= !V_IDLE;\
\1if (x == H_FRONT_END \&\& y == V_SYNC_END) vsync <= V_IDLE;/'
    sends 0 $FAST --rtl-root rtl
    # The generator needs no help.
    sed -i 's/\.vsync(aligned_vsync)/.vsync(vsync)/' rtl/tang_nano_9k/tang_nano_9k_video.v
    sends 0 $FAST --rtl-root rtl
}

long_test_a_vsync_that_is_not_aligned_fails() {
    edited tang_nano_9k/tang_nano_9k_video.v 's/\.vsync\(aligned_vsync\)/.vsync(vsync)/'
    sends 1 $FAST --rtl-root rtl
    has out "vsync does not move on hsync's leading edge"
}

long_test_a_vsync_that_waits_for_the_next_hsync_fails() {
    edited dvi/vsync_aligner.v 's/= V_FRONT_PORCH/& + 1/g'
    sends 1 $FAST --rtl-root rtl
    has out v-timing
}

test_an_encoder_that_drifts_in_dc_balance_fails() {
    edited dvi/tmds_encoder.v "s/ \\+ \\{3'd0, s2_by_xor\\}//"
    sends 1 $FAST --rtl-root rtl
    has out 'protocol: TMDS channel'
    has out 'the standard gives'
}

test_a_pair_that_is_not_differential_fails() {
    edited tang_nano_9k/tang_nano_9k_tmds.v "s/= negative;/= negative ^ 4'b0010;/"
    sends 1 $FAST --rtl-root rtl
    has out 'N pin is not the inverse'
}

long_test_a_clock_pair_at_the_wrong_rate_fails() {
    edited tang_nano_9k/tang_nano_9k_tmds.v 's/00000_11111/00011_00011/'
    sends 1 $FAST --rtl-root rtl
    has out 'does not rise once in every ten bits'
}

# stalls STATEMENT: makes rtl/, where the board does this once it has run for a while.
stalls() {
    edited tang_nano_9k/tang_nano_9k_top.v "s/^endmodule/integer age = 0, spin = 0;\\
always @(posedge clk_27m) begin age <= age + 1; if (age == 20000) $1 end\\
&/"
}

test_the_verdict_goes_to_reports_and_pictures() {
    small_scene
    exits 0 board small.scene --baud $FAST --report good.json --junit good.xml --out good
    has good.json '"pass": true'
    lacks good.xml '<failure'
    [ -s good/small.scene.png ] || fail "no picture"
    exits 1 board small.scene --baud $FAST --report bad.json --junit bad.xml --out bad -- true
    has bad.json '"pixels"'
    has bad.xml '<failure'
    has out 'see bad/small.scene.diff.png'
    [ -s bad/small.scene.diff.png ] || fail "no difference"
}

test_a_waveform_holds_the_pairs() {
    small_scene
    exits 0 board small.scene --baud $FAST --wave board.fst
    has board.gtkw tmds_p
    # Four lines of 84 pixels, ten bits each.
    [ "$(fst2vcd board.fst | grep -c '^#')" -ge 3360 ] || fail "the waveform is too short"
}

test_a_window_follows_the_scene() {
    small_scene
    SDL_VIDEODRIVER=dummy timeout 300 "$BUILD/tvram-board" small.scene --baud $FAST --live \
        --png shown.png >out 2>err &
    until grep -q PASS out || ! kill -0 $!; do sleep 0.1; done
    sed -i 's/25.2/25.4/' small.scene
    until grep -q FAIL out || ! kill -0 $!; do sleep 0.1; done
    kill $!
    wait $! || equal $? 1
    has out PASS
    has out 'the mode needs 25.4'
    [ -s shown.png ] || fail "no picture"
}

test_outputs_that_cannot_work_are_refused() {
    exits 2 board --colour
    has err "see tvram-board --help"
    small_scene
    exits 2 board small.scene --wave board.fst -- true
    has err '--wave runs the board again'
    exits 2 board small.scene --report small.scene
    has err 'would replace the input'
    exits 2 board small.scene --baud $FAST -- ./absent
    has err 'cannot run ./absent'
}

test_a_board_that_hangs_fails_and_ends_its_command() {
    local statuses='0 0'
    small_scene
    stalls 'begin while (age != 0) spin = spin + $random; $display(spin); end'
    # The pipe stays open for as long as the command lives.
    board small.scene --baud $FAST --rtl-root rtl -- sh -c 'echo started; exec sleep 600' |
        timeout 300 cat >out || statuses=${PIPESTATUS[*]}
    equal "$statuses" '1 0'
    has out started
    has out 'hung for 5 s'
}

long_test_a_board_that_finishes_fails() {
    small_scene
    stalls '$finish;'
    exits 1 board small.scene --baud $FAST --rtl-root rtl -- sleep 600
    has out '$finish'
}

run_tests "$@"

#!/bin/bash
# SPDX-License-Identifier: MIT
# tang_nano_9k_video's modes and its vsync. board.sh looks at that on the TMDS pins.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# elaborate PARAMETERS: prints where vsync goes out.
elaborate() {
    local folder libraries=()
    for folder in tang_nano_9k dvi primitives/{gowin,common}; do libraries+=(-y "$ROOT/rtl/$folder"); done
    cat >user.v <<END
module user;
    tang_nano_9k_video #($1) video ();
    initial begin
        \$display("%0d %0d", video.V_FRONT_PORCH, video.V_SYNC_PULSE);
        \$finish;
    end
endmodule
END
    iverilog "${libraries[@]}" user.v && vvp -n a.out | grep '^[0-9]'
}

test_each_mode_has_the_vsync_of_its_standard() {
    equal "$(elaborate '.H_ACTIVE(640), .V_ACTIVE(480)')" '10 2'
    equal "$(elaborate '.H_ACTIVE(720), .V_ACTIVE(480)')" '9 6'
    equal "$(elaborate '.H_ACTIVE(800), .V_ACTIVE(600)')" '1 4'
    equal "$(elaborate '.H_ACTIVE(1280), .V_ACTIVE(720)')" '5 5'
}

test_a_bad_mode_stops_elaboration() {
    ! elaborate '.H_ACTIVE(800), .V_ACTIVE(480)' 2>err || fail "800x480 was taken"
    has err ERROR_the_mode_must_be_640x480_720x480_800x600_or_1280x720
    ! elaborate '.V_SYNC_PULSE(0)' 2>err || fail "no pulse was taken"
    has err ERROR_V_FRONT_PORCH_and_V_SYNC_PULSE_must_be_at_least_1
    equal "$(elaborate '.H_ACTIVE(800), .V_ACTIVE(480), .ANY_SIZE(1), .V_FRONT_PORCH(3)')" '3 4'
}

test_vsync_is_the_standards_whatever_the_generator() {
    local lines settings
    for lines in 'FRONT=1 PULSE=1 BACK=1' 'FRONT=3 PULSE=4 BACK=2'; do
        read -ra settings <<<"$lines"
        iverilog "${settings[@]/#/-Ptb_vsync_aligner.}" "$ROOT/tb/icarus/tb_vsync_aligner.v" \
            "$ROOT/rtl/dvi/vsync_aligner.v"
        exits 0 vvp -n a.out
        has out PASS
    done
}

run_tests "$@"

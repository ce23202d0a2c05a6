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

# Nothing but the reset's synchroniser runs on the crystal.
long_test_a_bare_generator_packs_at_720p_with_a_warning() {
    cp "$ROOT/template/rtl/top.cst" .
    cat >top.v <<'END'
module top (input clk_27m, reset_button_n, output tmds_clk_p, tmds_clk_n, output [2:0] tmds_d_p, tmds_d_n);
    wire pixel_clk, pixel_rst_n, hsync, vsync, enable;
    vga_timing #(1280, 110, 40, 220, 720, 5, 5, 20, 1, 1) timing (
        .clk(pixel_clk), .rst_n(pixel_rst_n), .pixel_en(enable), .hsync, .vsync);
    tang_nano_9k_video #(1280, 720) video (
        .red(8'd255), .green(8'd0), .blue(8'd0), .locked(), .system_rst_n(), .*);
endmodule
END
    FPGA_BIN=$(cd "$ROOT" && realpath "${FPGA_BIN:-.venv/bin}") exits 0 tvram bitstream . -o top.fs
    has err 'this video mode is experimental: 742.5 Mbit/s'
}

run_tests "$@"

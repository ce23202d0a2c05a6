#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# scripts/setup-fpga, and what the tools that it installs make of the HDMI pads.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

TOOLS=$(cd "$ROOT" && realpath -m "${FPGA_BIN:-.venv/bin}")

write_design() {
    mkdir pads
    cat >pads/pads.v <<'END'
module pads (input clk_27m, output tmds_clk_p, tmds_clk_n, output [2:0] tmds_d_p, tmds_d_n);
    ELVDS_OBUF pair [3:0] (.I(clk_27m), .O({tmds_clk_p, tmds_d_p}), .OB({tmds_clk_n, tmds_d_n}));
endmodule
END
    grep -E '"(tmds|clk_27m)' "$ROOT/rtl/tang_nano_9k/tang_nano_9k.cst" >pads/pads.cst
}

builds_with() { FPGA_BIN=$1 exits 0 tvram bitstream pads --out work; }

# spoil_packer NAME EDIT: makes a folder of the tools, with one edit to Apicula's packer.
spoil_packer() {
    mkdir "$1"
    ln -s "$TOOLS"/yowasp-* "$1"
    cp -rs "$TOOLS"/../lib/python*/site-packages/apycula "$1"
    rm -rf "$1/apycula/__pycache__"
    sed -i "$2" "$1/apycula/gowin_pack.py"
    printf '#!/bin/bash\nPYTHONPATH=%q exec %q "$@"\n' "$PWD/$1" "$TOOLS/gowin_pack" >"$1/gowin_pack"
    chmod +x "$1/gowin_pack"
}

long_test_the_hdmi_pads_get_8_ma_and_3v3() {
    write_design
    builds_with "$TOOLS"
    has out "HDMI pads: 8 mA, in a bank at 3.3 V"
    lacks err "HDMI pads"
}

# The first is Apicula 0.36 as published. The second has the drive of 0.32.
long_test_a_packer_that_gets_the_pads_wrong_is_named() {
    write_design
    spoil_packer low 's/if bank_desc.has_true_lvds_outputs:/if bank_desc.has_lvds_outputs:/'
    builds_with "$PWD/low"
    has err "low/gowin_pack set the HDMI pads to 8 mA and their bank to 1.2 V"
    has err scripts/setup-fpga
    spoil_packer strong "/default_elvds_obuf_attrs, force/s/'DRIVE': '8'/'DRIVE_LEVEL': '24'/"
    builds_with "$PWD/strong"
    has err "set the HDMI pads to 24 mA and their bank to 3.3 V"
}

long_test_plain_outputs_on_those_pins_are_left_alone() {
    write_design
    sed -i 's/ELVDS_OBUF.*/assign {tmds_clk_p, tmds_clk_n, tmds_d_p, tmds_d_n} = {8{clk_27m}};/' pads/pads.v
    builds_with "$TOOLS"
    lacks out "HDMI pads"
}

test_setup_leaves_a_folder_of_the_users_alone() {
    mkdir -p mine/bin
    echo precious >mine/bin/tool
    exits 2 "$ROOT/scripts/setup-fpga" mine
    has err "did not make this folder"
    equal "$(find mine -type f)" mine/bin/tool
    exits 2 "$ROOT/scripts/setup-fpga" --all
    has err usage
}

test_missing_tools_name_an_installed_setup_that_a_shell_can_run() {
    MAKEFLAGS='' make -C "$ROOT" --old-file=all BUILD="$MAKE_BUILD" install PREFIX="$PWD/my usr"
    has "my usr/lib/textvram/fpga-requirements.txt" Apycula
    write_design
    FPGA_BIN=$PWD/none exits 2 "my usr/bin/tvram" bitstream pads
    exits 0 sh -c "$(sed -n 's/.*: run \(.*\), or set .*/\1/p' err) --help"
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# tvram check passes each design in tb/designs/ with no flags, and fails its twins by the right name.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
DESIGNS=$ROOT/tb/designs
VGA='640 16 96 48, 480 10 2 33, negative negative'

# check STATUS FOLDER [FLAG...]: checks the folder's sources from outside it, packages first.
check() {
    local status=$1 folder=$2
    shift 2
    shopt -s nullglob
    local packages=("$folder"/*_pkg.sv) modules
    mapfile -t modules < <(find "$folder" -name '*.v' -o -name '*.sv' ! -name '*_pkg.sv' | sort)
    exits "$status" tvram check "${packages[@]}" "${modules[@]}" --out pictures --report report.json "$@"
    cat out err
}

reported() { equal "$(jq -r "$1" report.json)" "$2"; }
timing() { reported '.timing | "\(.h | join(" ")), \(.v | join(" ")), \(.hsync) \(.vsync)"' "$1"; }

# passes DESIGN MODE CLOCKS-PER-PIXEL TIMING
passes() {
    check 0 "$DESIGNS/$1" --png right.png
    reported '"\(.pass) \(.faults) \(.mode) \(.clocks_per_pixel)"' "true [] $2 $3"
    timing "$4"
}

# shows X,Y=RRGGBB...
shows() {
    local each place
    for each; do
        place=${each%=*}
        equal "$place=$(pixel right.png "${place%,*}" "${place#*,}")" "$each"
    done
}

test_de10() {
    passes de10 640x480@60 2 "$VGA"
    shows 0,0=FFFFFF 63,0=FFFFFF 64,0=FFFF00 128,319=00FFFF 1,320=010101 639,479=7F7F7F
}

test_basys3() {
    passes basys3 640x480@60 4 "$VGA"
    shows 0,0=FFFFFF 1,1=000088 32,64=112288 638,478=33EE88 639,478=FFFFFF 638,479=FFFFFF
}

test_hd720() {
    passes hd720 1280x720@60 1 '1280 110 40 220, 720 5 5 20, positive positive'
    shows 0,0=0000C0 99,50=0C0CC0 100,50=FFFFFF 100,49=0C0CC0 1279,719=9FB3C0
}

test_tiny_tapeout() {
    passes tiny-tapeout 640x480@60 1 "$VGA"
    shows 0,0=FF0000 6,0=FF0000 7,0=000055 2,1=000055 0,64=FF5500 0,128=FFAA00 639,479=000055
}

test_one_bit() {
    passes one-bit 800x600@60 1 '800 40 128 88, 600 1 4 23, positive positive'
    shows 96,64=FFFFFF 95,64=000000 96,63=000000 128,64=000000 607,447=FFFFFF 608,447=000000
}

test_sprite() {
    passes sprite 640x400@70 1 '640 16 96 48, 400 12 2 35, negative positive'
    shows 199,120=004955 200,119=004955 200,120=FFFFFF 208,120=FF0000 208,128=00FF00 208,136=0000FF
}

test_legacy() {
    passes legacy 1024x768@60 1 '1024 24 136 160, 768 3 6 29, negative negative'
    shows 0,0=FFFFFF 1,1=FF0000 513,1=00FF00 1,385=0000FF 1023,767=FFFF00
}

test_ball() {
    passes ball 640x480@60 5 "$VGA"
    shows 0,0=000000 325,203=FFFF00 0,439=000000 0,440=00FF00 639,479=00FF00
}

test_lcd() {
    passes lcd 480x272@60 8 '480 2 41 2, 272 2 10 2, negative negative'
    shows 0,0=0000FF 0,1=FF0000 1,1=0000FF 270,271=FF0000 479,271=00EFFF
}

long_test_the_ball_moves() {
    check 0 "$DESIGNS/ball" --png early.png
    check 0 "$DESIGNS/ball" --frames 30 --png late.png
    equal "$(pixel early.png 300 200) $(pixel early.png 412 261)" "FFFF00 000000"
    equal "$(pixel late.png 300 200) $(pixel late.png 412 261)" "000000 FFFF00"
}

long_test_a_still_design_matches_its_own_picture() {
    local design
    for design in de10 basys3 hd720 tiny-tapeout one-bit sprite legacy lcd; do
        check 0 "$DESIGNS/$design" --png right.png
        check 0 "$DESIGNS/$design" --expect right.png
    done
}

# twin FAULT-FILE: edits a copy of the design beside the file, and checks that.
twin() {
    local design key rest kinds='' measured='' says='' flags=()
    design=$(dirname "$1")
    cp -r "$design" twin
    while read -r -u 3 key rest; do
        case $key in
        edit) sed -i -E "${rest#* }" "twin/${rest%% *}" ;;
        expect) check 0 "$design" --png right.png && flags=(--expect right.png) ;;
        kinds) kinds=$rest ;;
        timing) measured=$rest ;;
        says) says=$rest ;;
        '#' | long) ;;
        *) fail "$1: unknown line: $key" ;;
        esac
    done 3<"$1"
    ! diff -r "$design" twin || fail "$1: the edit changes nothing"

    check 1 twin "${flags[@]}"
    reported '"\(.pass) \([.faults[].kind] | sort | join(" "))"' "false $kinds"
    [ -z "$measured" ] || timing "$measured"
    jq -r '.faults[].message' report.json | grep -E -- "$says" || fail "no message matches: $says"
}

for fault in "$DESIGNS"/*/*.fault; do
    name=${fault#"$DESIGNS"/}
    name=test_${name%.fault}
    ! grep -qx long "$fault" || name=long_$name
    eval "${name//[-\/]/_}() { twin ${fault@Q}; }"
done

run_tests "$@"

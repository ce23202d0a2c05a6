# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# For tests of the live window: an X server of each test's own, and a user at it.
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER
# Xvfb's OpenGL is slow to load, so only a long test uses it.
export SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0
server='' viewer=''

# eventually COMMAND...: waits until it succeeds.
eventually() {
    local limit=$((SECONDS + ${PATIENCE:-180}))
    until "$@" >/dev/null 2>&1; do
        [ $SECONDS -lt $limit ] || fail "never: $*; title: $(title); $(cat out err)" || return
        sleep 0.1
    done
}

start_display() {
    trap 'kill $viewer $server 2>/dev/null || true; wait' EXIT
    Xvfb -displayfd 3 -screen 0 800x600x24 -nolisten tcp -noreset 3>display 2>xvfb.log &
    server=$!
    eventually test -s display
    DISPLAY=:$(<display)
    export DISPLAY
}

window() { xdotool search --name ' [|] '; }
title() { xdotool search --name ' [|] ' getwindowname; }
titled() { [[ $(title) =~ $1 ]]; }
press() { xdotool windowfocus --sync "$(window)" key "$@"; }

# open COMMAND...: in the background, with its own folder for temporary files.
open() {
    [ -n "$server" ] || start_display
    mkdir -p tmp
    TMPDIR=$PWD/tmp WATCHED_FROM=$PWD "$@" >out 2>err &
    viewer=$!
    eventually window
}
watch_run() { open "$BUILD/tvram" run --live --out shots "$@"; }

# All that `open` started has its mark in the environment.
all_gone() { ! grep -qsxzF "WATCHED_FROM=$PWD" /proc/[0-9]*/environ; }

ends_with() {
    local status=0
    eventually all_gone
    wait "$viewer" || status=$?
    viewer=''
    equal "$status" "$1"
    equal "$(ls -A tmp)" ''
}

same_pixels() { compare -metric AE "$1" "$2" null: 2>/dev/null; }
window_shows() { import -silent -window "$(window)" window.png && same_pixels window.png "$1"; }

# Saves as editors do, by renaming.
edit() { sed -i -E "$2" "$1"; }

#!/bin/bash
# SPDX-License-Identifier: MIT
# Playing a design in the window with real key events, and playing the recording again.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=window.bash
. "$(dirname "$0")/window.bash"

PANEL=$ROOT/tb/live/panel.v

# play ARGUMENT...: of tvram. The window is then paused, and has the focus.
play() {
    open "$BUILD/tvram" "$@" --live --out shots
    eventually titled PASS
    press ctrl+shift+p
    eventually titled paused
}

# step N: shows so many more frames.
step() {
    local frame
    eventually titled 'paused at frame ([0-9]+)'
    frame=${BASH_REMATCH[1]}
    xdotool key --repeat "$1" ctrl+shift+n
    eventually titled "paused at frame $((frame + $1))\b"
}

quit() {
    press ctrl+shift+q
    ends_with 0
}

# inputs SCENE: its steps on one line, without the waits.
inputs() { grep -vE '^(design|wait|expect)' "$1" | paste -sd ,; }

test_keys_find_inputs_by_name_and_replay_to_the_clock() {
    mkdir 'my "rtl"' scenes
    cp "$PANEL" 'my "rtl"'
    play check 'my "rtl"' --seed 7 --contain --key s=a --key 'pad_y=ui_in[7]' --png last.png \
        --record 'scenes/my game.scene'
    grep -qE 'left/pad_left +BTNL$' out
    grep -qE 'ctrl\+shift\+s +screenshot$' out
    xdotool key Left space 1 2 s
    step 14
    xdotool keydown Left sleep 0.9 # for long enough to repeat
    step 3
    xdotool windowfocus "$(xdotool search --maxdepth 0 --name '')"
    eventually titled paused
    xdotool sleep 0.5 keyup Left windowfocus --sync "$(window)"
    step 4
    kill -INT $viewer
    ends_with 0
    equal "$(head -1 scenes/*.scene)" 'design "../my \"rtl\"" --seed 7 --contain'
    equal "$(inputs scenes/*.scene)" "$(printf 'set %s,' 'BTNL '{1,0} 'fire_n '{0,1} \
        'KEY[1] '{0,1} 'ui_in[0] '{1,0} 'a '{1,0} 'BTNL '{1,0} | sed 's/,$//')"
    same_pixels last.png 'scenes/my game.png'
    exits 0 tvram run scenes/*.scene --out shots
    awk '/^wait/ && ++n == 2 { $2++ } /^wait/ && n == 3 { $2-- } 1' scenes/*.scene >scenes/late
    exits 1 tvram run scenes/late --out shots
    has out 'differs from scenes/my game.png'
}

test_a_gamepad_may_come_and_go() {
    # shellcheck disable=SC2046 # flags
    cc -shared -fPIC -o gamepad.so "$ROOT/tb/live/gamepad.c" $(pkg-config --libs sdl2)
    mkdir bin
    cp "$BUILD/tvram" bin/
    ln -s "$ROOT" bin/home
    printf '#!/bin/sh\nLD_PRELOAD=./gamepad.so exec "%s" "$@"\n' "$BUILD/tvram-window" >bin/tvram-window
    chmod +x bin/tvram-window
    export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}
    BUILD=$PWD/bin play check "$PANEL" --record pad.scene
    # A, the stick a little and then far to the left, the left button, and out while they are held.
    printf '%s\n' + 'b 0 0' 'b 0 1' 'b 0 0' 'a 0 -9000' 'a 0 -30000' 'b 13 1' 'a 0 0' - . >moves
    eventually test -e moved
    step 8
    quit
    equal "$(inputs pad.scene)" 'set fire_n 0,set fire_n 1,set BTNL 1,set BTNL 0'
}

test_typing_follows_a_scene_and_goes_to_the_uart() {
    mkdir old new
    printf 'design %s\nuart b 1000000 "x"\nexpect picture first.png' "$PANEL" >old/a.scene
    exits 0 tvram run old/a.scene --update --out shots
    play run old/a.scene --record new/b.scene
    xdotool key q quotedbl Return F1
    step 8
    quit
    equal "$(inputs new/b.scene)" \
        'uart b 1000000 "x",uart b 1000000 "",uart b 1000000 "q",uart b 1000000 "\"",uart b 1000000 "\r",set fire_n 0,set fire_n 1'
    has new/b.scene 'expect picture ../old/first.png'
    has new/b.scene 'expect picture b.png'
    exits 0 tvram run new/b.scene --out shots
}

long_test_a_keyboard_and_the_pmod_replay() {
    printf 'design %s\nwait 1 frame\n' "$PANEL" >a.scene # in which the lines must be high already
    play run a.scene --keyboard a,b --uart 'sw[2]' --baud 1000000 --gamepad --record devices.scene
    xdotool key Left
    step 60
    xdotool key F12
    press ctrl+shift+p
    eventually titled fps
    quit
    [[ $(inputs devices.scene) == *'key left down,gamepad left down,'*'key left up,gamepad left up,'* ]]
    has devices.scene 'expect picture'
    exits 0 tvram run devices.scene --out shots
}

long_test_a_change_starts_the_recording_afresh() {
    cp "$PANEL" .
    play check panel.v --tie ui_in=0 --record last.scene
    xdotool key Left
    step 4
    edit panel.v s/b0010,/b0100,/
    eventually titled 'PASS \| paused at frame 1\b'
    xdotool key 3 space
    step 6
    quit
    equal "$(inputs last.scene)" 'set sw[3] 1,set fire_n 0,set fire_n 1'
    exits 0 tvram run last.scene --out shots
    cp "$PANEL" .
    exits 1 tvram run last.scene --out shots
}

long_test_a_click_opens_the_waveform_with_the_inputs_so_far() {
    mkdir bin
    printf '#!/bin/sh\necho "$@" >opened\n' >bin/gtkwave
    chmod +x bin/gtkwave
    PATH=$PWD/bin:$PATH play check "$PANEL" --record game.scene
    xdotool key Left
    step 5
    # At twice its size the picture starts at (30, 0), whatever room the legend leaves below it.
    xdotool windowmove "$(window)" 0 0 windowsize "$(window)" 700 400
    xdotool mousemove --window "$(window)" $((30 + 2 * 100 + 1)) 150
    eventually titled 'x=100 y=([0-9]+)'
    local y=${BASH_REMATCH[1]}
    xdotool click 1
    eventually test -s opened
    equal "$(<opened)" '--dump shots/panel-click.fst --save shots/panel-click.gtkw'
    quit
    [[ $(<err) =~ recording\ frame\ ([0-9]+)\ at\ x=100\ y=$y ]]
    exits 0 tvram run game.scene --out shots --wave at.fst --at "100,$y,${BASH_REMATCH[1]}"
    has out "frame ${BASH_REMATCH[1]}"
    equal "$(fst2vcd shots/panel-click.fst | sed 1,3d | cksum)" "$(fst2vcd at.fst | sed 1,3d | cksum)"
}

long_test_a_recording_leads_up_to_a_halt() {
    sed "s/^endmodule/always @(posedge clk) if (history != 0 \&\& BTNL) \$finish; &/" "$PANEL" >panel.v
    play check panel.v --record halt.scene
    xdotool key ctrl+shift+p Left
    eventually titled 'FAIL halted'
    press q
    ends_with 1
    has out 'run --wave shots/panel.fst halt.scene'
    exits 1 tvram run halt.scene --out shots
    has out halted
}

test_the_game_replays_to_the_same_last_frame() {
    play check "$ROOT/examples/game/rtl" -G SPEED=32 --record game.scene --png last.png
    xdotool key Return keydown Right
    step 6
    xdotool keyup Right
    press p
    eventually titled fps
    xdotool key Left
    press p
    step 4
    press q
    ends_with 0
    same_pixels last.png game.png
    equal "$(pixel game.png 300 450)" 0000FF # where the paddle began
    exits 0 tvram run game.scene --out shots --png again.png
    same_pixels last.png again.png
}

# refused MESSAGE ARGUMENT...: of tvram check.
refused() {
    exits 2 tvram check panel.v --out shots "${@:2}"
    has err "$1"
}

test_refuses_what_makes_no_sense() {
    cp "$PANEL" .
    refused 'add --live' --record a.scene
    refused "did you mean 'left'" --live --key lefft=BTNL
    refused 'expected KEY=PORT' --live --key left
    refused "did you mean 'fire_n'" --live --key left=fier_n
    refused 'not one bit' --live --key left=sw
    refused 'clk is a clock' --live --key left=clk
    refused 'expected CLOCK,DATA' --live --keyboard a
    refused 'already has another use' --live --keyboard a,b --uart b
    refused 'name one with --uart' --live --baud 9600
    refused 'would replace the input' --live --record panel.v
    refused 'two outputs' --live --record a.scene --png a.png
    exits 2 tvram run welcome --live --record a.scene
    has err 'our own cores have no buttons'
}

run_tests "$@"

#!/bin/bash
# SPDX-License-Identifier: MIT
# tvram term: files, programs on its pseudo-terminal, and its window.
# shellcheck disable=SC2016 # the programs' shells expand their own words
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

exec </dev/null

# The time limit only ends a test that has already gone wrong.
term() { tvram term --out pictures --screen screen --timeout 120 "$@"; }
row() { sed -n "$(($1 + 1))p" screen; }
script() { printf '%s\n' "$@" >keys; }

eventually() {
    local limit=$((SECONDS + 180))
    until "$@" >/dev/null 2>&1; do
        [ $SECONDS -lt $limit ] || fail "never: $*: $(cat out err)" || return
        sleep 0.1
    done
}

is_gone() { ! grep -qs '^State:.[^Z]' "/proc/$(<"$1")/status"; }

test_a_file_is_played_exactly() {
    printf 'one\ntwo\r\n\e[41m \xff' >"my bytes"
    exits 0 term --input "my bytes" --png a.png --report r.json --junit j.xml --record again --seed 7
    equal "$(head -n 3 screen)" $'one\n   two\n ■'
    equal "$(pixel a.png 0 32) $(identify -format %wx%h a.png)" 'AA0000 640x480'
    equal "$(jq -c '[.name, .pass, .seed, .mode]' r.json)" '["my bytes",true,7,"640x480@60"]'
    has j.xml 'failures="0"'
    cmp again "my bytes"
    exits 0 term --input - --png b.png < <(cat again)
    cmp a.png b.png
}

test_a_fault_that_is_drawn_over_is_still_found() {
    edited_core terminal/terminal_pen.v "s/(7: +draft_reverse <= 1'b)1/\10/"
    printf '\e[7mreversed\e[m%2000s\ec' '' >bytes
    exits 1 term --input bytes --report r.json --png last.png
    equal "$(jq .pass r.json) $(pixel last.png 100 0)" 'false 000000'
    ls pictures/term.diff.png
}

test_the_program_has_a_terminal_of_its_own() {
    mkdir mine
    printf 'mine|my own,\n\tcols#7,\n' | tic -o mine -
    TERMINFO=$PWD/mine LC_ALL=C LINES=5 COLUMNS=9 COLORTERM=truecolor exits 0 term -- sh -c '
        echo $TERM $(tput colors) $(stty size </dev/tty) $(locale charmap) $LINES$COLUMNS$COLORTERM
        echo $(tput -T vt100 it) $(tput -T mine longname) $(($(ps -o sid= -p $$) - $$))
        echo "$1"; exit 3' sh '$HOME; "x" *'
    equal "$(head -n 3 screen)" $'textvram 16 30 80 UTF-8\n8 my own 0\n$HOME; "x" *'
    has out 'exited with status 3'
}

test_standard_input_is_typed_and_then_ends() {
    printf 'pear\napple' | exits 0 term -- sh -c 'sort >sorted; cat'
    equal "$(cat sorted)" $'apple\npear'
    has out 'exited with status 0'
    seq 5000 >numbers
    exits 0 term -- sh -c 'stty -echo; cat >copy' <numbers
    cmp numbers copy
    echo 'echo $((6 * 7))' | exits 0 term -- bash --norc
    has screen 42
    has out 'exited with status 0'
}

test_no_end_of_file_waits_to_become_a_key() {
    exits 0 term -- sh -c 'sleep 0.5; stty raw min 0 time 2; cat >typed'
    equal "$(wc -c <typed)" 0
}

long_test_an_end_of_file_reaches_each_kind_of_reader() {
    printf open | exits 0 term -- sh -c 'sleep 0.5; stty raw min 0 time 2; head -c 4 >typed'
    equal "$(cat -v typed)" open
    exits 0 term -- sh -c 'sleep 0.5; cat; cat'
    has out 'exited with status 0'
    printf 'one\ntwo' | exits 0 term -- bash -c 'read -rt 99 a; read -rt 99 b; read -rt 99; echo $? $a $b'
    has screen '1 one two'
}

test_ansi_art_is_shown_without_its_sauce() {
    printf '\e[1;33m\xc9\xcd\xbb\r\n\xb0\x03\x0e\x7f\e[m\r\n\x1aSAUCE00%2000s' title >art.ans
    exits 0 term --input art.ans --encoding cp437 --record bytes
    printf '\e[1;33m╔═╗\r\n░♥♫⌂\e[m\r\n' | cmp - bytes
    equal "$(cat screen)" $'╔═╗\n░♥♫⌂'
}

long_test_a_programs_controls_stay_controls_in_a_code_page() {
    exits 0 term --encoding IBM437 --term vt100 -- sh -c 'printf "\260\033)0\016q\017\032$TERM"'
    equal "$(cat screen)" '░─vt100'
    printf 'caf\xe9\x1a!' | exits 0 term --encoding latin1 --input -
    equal "$(cat screen)" 'café!'
}

long_test_a_query_with_no_answer_passes_verbatim() {
    printf '\e[>c\e[?6n\e[?7$p\eP$qm\e\\\e[6n' >bytes
    exits 0 term --verbatim --input bytes
    edited_core terminal/terminal_reply.v 's/ \|\| asks_position\)/)/'
    exits 1 term --verbatim --input bytes
    has out 'expected "\e[1;1R"'
}

test_a_skipped_sequence_that_matters_is_named_once() {
    printf '\e]0;title\a\e=\e[?1000;1h\e[>c\e[4m\e[s\e[u\e[2 q\e[?69l\e[22;0t' >bytes
    printf '\e[38;5;%dm\e[%d;9H' {1..1200} >>bytes
    printf '\e#6wide\e[?25;69h\e#6\e[2 @\e[2\x27}' >>bytes
    exits 0 term --input bytes
    equal "$(sed -E 's/.*skipped (.*), which libvterm acts on.*/\1/' err)" \
        $'ESC # 6 (2 times)\nCSI ? 69 h (1 time)\nCSI 2 \' } (1 time)'
}

test_a_script_presses_any_character() {
    script 'press é alt+é shift+a "#" enter ctrl+d'
    exits 0 term --keys keys -- sh -c 'cat >typed'
    equal "$(cat typed)" $'é\eéA#'
}

test_all_output_is_read_and_nothing_is_left_running() {
    exits 0 term --record bytes -- sh -c 'trap "" HUP; sleep 999 & echo $! >child; seq 9000'
    seq 9000 | sed 's/$/\r/' | cmp - bytes
    equal "$(row 28)" 9000
    is_gone child
}

test_ctrl_c_still_gives_the_verdict_and_picture() {
    "$BUILD/tvram" term --out . --png a.png --report r.json -- \
        sh -c 'trap "touch hung-up; exit" HUP; touch ready; sleep 999 & wait' >out 2>err &
    eventually test -e ready
    kill -INT $!
    wait $!
    has out '1 passed'
    ls a.png r.json hung-up
}

test_nohup_is_obeyed() {
    nohup "$BUILD/tvram" term --out . --timeout 120 -- \
        sh -c 'touch ready; until [ -e sent ]; do sleep 0.05; done; seq 9000' >out 2>err &
    eventually test -e ready
    kill -HUP $!
    touch sent
    wait $!
    has out 'exited with status 0'
}

long_test_a_program_that_waits_for_a_wrong_design_is_explained() {
    edited_core terminal/terminal_reply.v 's/ \|\| asks_position\)/)/'
    "$BUILD/tvram" term --out . -- bash -c 'printf "\e[6n"; read -rd R' >out 2>err &
    eventually grep 'may be waiting' err
    kill -INT $!
    wait $! || equal $? 1
    has err 'The design has already failed'
    has out "a reply is not the reference's"
}

test_a_time_limit_ends_endless_output() {
    exits 0 tvram term --out . --timeout 1 -- sh -c 'while sleep 0.2; do echo more; done'
    has out 'was still running'
}

test_a_wait_that_is_never_met_is_an_error() {
    printf '\xEF\xBB\xBFwait "héllo"\r\n\r\nWAIT "bye" # never' >keys
    echo old >screen
    exits 2 term --keys keys -- echo héllo
    has err 'keys:3: the screen never showed "bye"'
    has err héllo
    equal "$(cat screen)" old
    script 'wait never'
    exits 2 term --keys keys -- printf "$(printf '─%.0s' {1..2397})end"
    equal "$(grep -c ─ err) $(tail -c 7 err)" '30 ─end'
}

refused() {
    exits 2 term "${@:2}"
    has err "$1"
    [ ! -e screen ]
}

test_bad_input_is_refused() {
    echo text >file
    refused 'give -- COMMAND'
    refused 'not both' --input file -- ls
    refused 'absent: cannot read' --input absent
    refused '.: cannot read' --input .
    refused 'absent: command not found' -- absent
    refused "sh -c" -- 'ls -l'
    refused './file: cannot run: Permission denied' -- ./file
    printf '#!/bin/sh\r\n' >windows
    printf '\xEF\xBB\xBF#!/bin/sh\n' >marked
    chmod +x windows marked
    refused './windows: cannot run: its interpreter is missing' -- ./windows
    PATH=$PATH:$PWD refused 'CR LF' -- windows
    refused './marked: cannot run: a script must start with #!' -- ./marked
    refused 'would replace the input' --input file --record file
    refused 'would replace the input' --png file -- cat file
    refused 'two outputs' --input file --record screen
    refused 'needs a command' --input file --keys file
    refused 'needs a command' --input file --term linux
    refused "no entry 'vt1000'" --term vt1000 -- ls
    refused cp4377 --input file --encoding cp4377
    refused 'convert it with iconv' --input file --encoding sjis
    refused "file:1: expected type, press, wait or hang-up, found 'text'" --keys file -- ls
    script 'type a' 'press f13'
    refused "keys:2: unknown key 'f13'" --keys keys -- ls
    script 'press f+1'
    refused "unknown key 'f+1'" --keys keys -- ls
    script 'press ctrl+1'
    refused "'ctrl+1' sends nothing" --keys keys -- ls
    script 'type two words'
    refused 'keys:1: expected the end of the line' --keys keys -- ls
    equal "$(cat file)" text
}

# real COMMAND...: libvterm gets the very bytes that the RTL does, and no user's settings apply.
real() {
    script "${steps[@]}"
    LS_COLORS='' exits 0 term --verbatim --keys keys -- env -u LESS -u LESSOPEN -u DIALOGRC \
        -u XDG_CONFIG_HOME HOME="$PWD" "$@"
}

test_ls() {
    local steps=()
    mkdir -p files/███
    touch files/café
    real ls --color files
    has screen café
    real ls --color -d files/███
    equal "$(row 0) $(pixel pictures/term.png 52 8)" 'files/███ 5555FF'
}

test_less() {
    local steps=('wait "line 29 "' 'press page-down' 'wait "line 58 "' 'type "/line 200"'
        'press enter' 'wait "line 228 "' 'press page-up' 'wait "line 171 "' 'type =' 'wait "(press"'
        hang-up)
    seq -f 'line %g of the file' 300 >text
    real less text
    equal "$(row 0)" 'line 171 of the file'
    equal "$(row 28)" 'line 199 of the file'
}

test_vim() {
    local steps=('wait "wire w29;"' 'press ctrl+f' 'wait "wire w56;"' 'press ctrl+e ctrl+e'
        'wait "wire w58;"' 'press ctrl+y ctrl+y ctrl+y' 'wait "wire w27;"' 'type ":split"'
        'press enter' 'wait "top.v  "' 'type "ggO// café"' 'press escape' 'type jdd:w' 'press enter'
        'wait written' 'type ":qa"' 'press enter')
    seq -f 'wire w%g;' 200 >top.v
    real vim -u NONE -i NONE -n -N --cmd 'syntax on' top.v
    has out 'exited with status 0'
    equal "$(head -n 2 top.v)" $'// café\nwire w2;'
    has screen 'wire w3;'
    convert pictures/term.png -format %c histogram:info: >colours
    has colours '#FFFF55'
}

test_top() {
    local steps=('wait COMMAND' 'type h' 'wait "Help for Interactive"' 'type q'
        'wait "PID USER"' 'type q')
    real top -d 0.5
    has out 'exited with status 0'
    has screen 'PID USER'
}

test_dialog() {
    local steps=('wait Cancel' 'press down down enter')
    real sh -c 'dialog --title Fruit --menu "Pick one" 12 40 4 a Apple b Banana c Cherry 2>choice'
    equal "$(cat choice)" c
    has screen '┌───────────────Fruit──────────────────┐'
    has screen 'c  Cherry'
    equal "$(pixel pictures/term.png 0 0)" 0000AA
}

# window ARGUMENT...: opens one, on an X server of the test's own.
window() {
    unset WAYLAND_DISPLAY SDL_VIDEODRIVER
    trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
    Xvfb -displayfd 3 -screen 0 800x600x24 -nolisten tcp -noreset 3>display 2>xvfb.log &
    eventually test -s display
    export DISPLAY SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0
    DISPLAY=:$(<display)
    "$BUILD/tvram" term --live --out . --screen screen --timeout 120 "$@" >out 2>err &
    eventually xdotool search --name ' [|] PASS'
    xdotool search --name ' [|] PASS' windowfocus --sync
}

test_the_window_types_into_a_shell_and_closes_with_it() {
    SHELL=/bin/sh window --png a.png
    xdotool type 'expr 6000 + 789; exit 4'
    xdotool key Return
    wait $!
    has screen 6789
    has out 'exited with status 4'
    ls a.png
}

long_test_closing_the_window_hangs_up() {
    window -- bash -c 'set -m; trap "touch hung-up; exit" HUP; sleep 999 & echo $! >child; wait'
    eventually test -s child
    xdotool key ctrl+shift+q
    wait $!
    ls hung-up
    is_gone child
}

long_test_a_process_left_writing_does_not_hold_the_run() {
    exits 0 term -- sh -c 'trap "" HUP; yes & echo $! >child; sleep 0.2'
    has out 'exited with status 0'
    is_gone child
}

long_test_a_megabyte_is_checked_as_it_goes() {
    seq -f 'line %g of a megabyte of text, or a little more' 22000 >text
    exits 0 term --verbatim --report r.json -- cat text
    has screen 'line 22000 '
    equal "$(jq '.frames > 16' r.json)" true
}

run_tests "$@"

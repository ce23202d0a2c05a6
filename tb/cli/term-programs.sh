#!/bin/bash
# SPDX-License-Identifier: MIT
# Real programs under the TERM values that a serial login has, and vttest. libvterm gets the very
# bytes that the RTL does, and a frame is checked at each wait.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

exec </dev/null

row() { sed -n "$(($1 + 1))p" screen; }

# under_each_type CHECK COMMAND...: follows $steps, with no user's settings, and then calls CHECK.
under_each_type() {
    local type
    printf '%s\n' "${steps[@]}" >keys
    for type in xterm-256color linux vt100 vt220; do
        echo "TERM=$type"
        exits 0 tvram term --out . --screen screen --timeout 120 --verbatim --keys keys \
            --term $type -- env -u LESS -u LESSOPEN -u DIALOGRC -u XDG_CONFIG_HOME -u TMUX \
            HOME="$PWD" "${@:2}"
        has out 'exited with status 0'
        lacks err skipped
        "$1"
    done
}

long_test_vim() {
    local steps=('wait "wire w29;"' 'press ctrl+f' 'wait "wire w56;"' 'press ctrl+e ctrl+e'
        'wait "wire w58;"' 'press ctrl+y ctrl+y ctrl+y' 'wait "wire w27;"' 'type ":split"'
        'press enter' 'wait "top.v  "' 'type "ggO// caf"' 'wait "// caf"' 'press é escape'
        'wait café' 'type "0ithe "' 'wait "the // café"' 'press escape' 'type ":vsplit"' 'press enter'
        'wait "|the //"' 'type "jdd:w! saved"' 'press enter' 'wait written' 'type ":qa!"' 'press enter')
    seq -f 'wire w%g;' 200 >top.v
    under_each_type vim_saved vim -u NONE -i NONE -n -N --cmd 'syntax on' top.v
}

vim_saved() {
    equal "$(head -n 2 saved)" $'the // café\nwire w2;'
    rm saved
}

test_less() {
    local steps=('wait "line 29 "' 'press space' 'wait "line 58 "' 'type "/line 200"' 'press enter'
        'wait "line 228 "' 'type b' 'wait "line 171 "' 'type kk' 'wait "line 169 "' 'type q')
    seq -f $'line %g of\tthe file' 300 >text
    under_each_type less_left sh -c 'echo before; less text'
}

# Only xterm's entry has an alternate screen.
less_left() {
    if [ "$type" = xterm-256color ]; then
        equal "$(cat screen)" before
    else
        equal "$(row 0)" 'line 169 of     the file'
    fi
}

# Not its help, which sends CSI ? 12 ; 25 h to an xterm: libvterm would leave the cursor hidden.
long_test_top() {
    local steps=('wait COMMAND' 'type t' 'wait "["' 'type H' 'wait Threads' 'type f'
        'wait "Fields Management"' 'type q' 'wait "PID USER"' 'type q')
    under_each_type top_left top -d 0.5 -p $$
}

top_left() { has screen 'PID USER'; }

long_test_dialog() {
    local steps=('wait Cancel' 'type c' 'press enter' 'wait Name' 'type "some text"'
        'wait "some text"' 'press enter')
    under_each_type dialog_answered sh -c '
        dialog --title Fruit --menu "Pick one" 12 40 4 a Apple b Banana c Cherry 2>answers
        dialog --inputbox Name 8 50 2>>answers'
}

dialog_answered() { equal "$(cat answers)" 'csome text'; }

long_test_tmux() {
    local steps=('wait ready' 'type "seq 101 160"' 'press enter' 'wait 160' 'press ctrl+b %'
        'wait "│ready"' 'type "seq 201 260"' 'press enter' 'wait 260' 'press ctrl+b "\""'
        'wait "├──"' 'type "seq 301 360"' 'press enter' 'wait 360' 'press ctrl+b c' 'wait 1:'
        'type "tmux detach"' 'press enter')
    trap 'tmux -S "$PWD/socket" kill-server 2>/dev/null || true' EXIT
    printf '%s\n' "set -g default-command 'PS1=ready. sh'" 'set -g assume-paste-time 0' >settings
    under_each_type tmux_left tmux -S "$PWD/socket" -f settings
}

tmux_left() {
    has screen detached
    tmux -S "$PWD/socket" kill-server
    rm -f socket
}

# answer TEXT COUNT KEYS: types, once vttest has said TEXT that often. It drops earlier keys.
answer() {
    local limit=$((SECONDS + 120))
    until [ "$(grep -aoF -- "$1" bytes | wc -l)" -ge "$2" ]; do
        [ $SECONDS -lt $limit ] || fail "vttest never said: $1" || return
        sleep 0.05
    done
    printf %s "$3"
}

# record_vttest MENU SCREENS: leaves the bytes up to each screen in MENU-1.bin and so on.
record_vttest() {
    local screen=0 count offset prompt='Push <RETURN>'
    : >bytes
    {
        answer $'\e[0c' 1 $'\e[?1;2c'
        answer 'Enter choice' 1 "$1"$'\n'
        for count in $(seq "$2"); do answer "$prompt" "$count" $'\n'; done
        answer 'Enter choice' 2 $'0\n'
    } | TERM=vt100 timeout 300 script -qfc 'vttest 30x80.80' /dev/null >bytes
    while IFS=: read -r offset _; do
        screen=$((screen + 1))
        head -c $((offset + ${#prompt})) bytes >"$1-$screen.bin"
    done < <(grep -aboF "$prompt" bytes)
    equal "$screen" "$2"
}

# shows SCREEN [ROW TEXT]...: it is libvterm's, and these rows are as vttest says they should be.
shows() {
    exits 0 tvram term --out . --screen screen "${reference[@]}" --input "$1.bin"
    while shift && [ $# -gt 0 ]; do
        equal "$(row "$1")" "$2"
        shift
    done
}

reference=(--verbatim)
repeated() { printf "%$2s" '' | tr ' ' "$1"; }

long_test_vttest_cursor_movements() {
    local letters='A B C D E F G H I'
    record_vttest 1 6
    shows 1-1 0 "$(repeated '*' 80)" 28 "*$(repeated + 78)*" \
        8 "*+        $(repeated E 60)        +*"
    shows 1-5 3 "$letters" 4 "$letters" 5 "$letters" 6 "$letters"
    shows 1-6 3 'This is a correct sentence'
    reference=() # libvterm does not clear the screen for CSI ? 3 l, as this one needs
    shows 1-3 2 "C$(repeated ' ' 78)c" 25 "Z$(repeated ' ' 78)z" 26 '' 29 ''
}

long_test_vttest_screen_features() {
    local stars tabs bottom='Origin mode test. This line should be at the bottom of the screen.'
    stars=$(repeated '*' 80)
    tabs=" $(printf '     *%.0s' {1..13})"
    record_vttest 2 15
    sed -i 's/\x1b\[?5h//g' 2-*.bin # the terminal has no light background
    shows 2-1 0 "$stars" 1 "$stars" 2 "$stars" 3 ''
    shows 2-2 0 "$tabs" 1 "$tabs"
    shows 2-4 2 '  This is 80 column mode, light background.'
    shows 2-6 2 '  This is 80 column mode, dark background.'
    shows 2-7 13 '' 15 'Soft scroll down region [15..16] size 2 Line 35' 16 ''
    shows 2-8 29 'Soft scroll down region [1..30] size 30 Line 7'
    shows 2-9 13 '' 15 'Jump scroll down region [15..16] size 2 Line 35' 16 ''
    shows 2-10 29 'Jump scroll down region [1..30] size 30 Line 7'
    shows 2-11 29 "$bottom" \
        28 'This line should be the one above the bottom of the screen. Push <RETURN>'
    shows 2-12 0 'This line should be at the top of the screen. Push <RETURN>' 29 "$bottom"
    shows 2-13 3 "vanilla$(repeated ' ' 32)bold"
    shows 2-14 28 'Light background. Push <RETURN>'
    # Its rows of lines and diamonds are wrong, as in libvterm: ESC 7 saves no character set.
    shows 2-15 0 AAAAA 3 AAAAA 4 ''
}

long_test_vttest_insert_and_delete() {
    local alphabet=("" "" {A..Z})
    record_vttest 8 14
    shows 8-1 0 "$(repeated A 80)" 29 "$(repeated ^ 80)"
    shows 8-2 0 "$(repeated A 80)" 2 '' 28 '' 29 "$(repeated ^ 80)"
    shows 8-3 0 "A$(repeated '*' 78)B"
    shows 8-4 0 AB
    shows 8-5 0 "$(repeated A 79)" 29 "$(repeated ^ 50)"
    shows 8-6 0 "$(repeated A 39)" 29 "$(repeated ^ 10)"
    shows 8-7 2 "${alphabet[*]}" 5 "${alphabet[*]}"
}

run_tests "$@"

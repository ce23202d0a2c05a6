#!/bin/bash
# SPDX-License-Identifier: MIT
# Every capability of the terminfo entry, by way of tput, on the simulated terminal.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"

ENTRY=$ROOT/rtl/terminal/textvram.terminfo
muted=''

install_entry() {
    tic -x -o database "$ENTRY"
    export TERMINFO=$PWD/database TERM=textvram
    unset LINES COLUMNS
}

capabilities() { infocmp -x -1 | sed -n 's/^\t\([A-Za-z0-9]*\).*/\1/p' | sort; }

# t CAPABILITY [PARAMETER...]: tput, keeping a list of what was used.
t() {
    echo "$1" >>used
    [ "$1" = "$muted" ] || tput -x "$@"
}

# plays CASE: leaves the files screen and term.png.
plays() {
    "$1" >bytes
    exits 0 tvram term --verbatim --input bytes --screen screen --out .
}

# shows CASE ROW...: the whole screen. A row is its text, or "N:text" after blank ones.
shows() {
    local row number=0 rows=()
    plays "$1"
    for row in "${@:2}"; do
        [[ ! $row =~ ^([0-9]+):(.*) ]] || { number=${BASH_REMATCH[1]} row=${BASH_REMATCH[2]}; }
        rows[number++]=$row
    done
    for ((number = 0; number < 30; number++)); do echo "${rows[number]:-}"; done | diff - screen
}

# colours ROW COUNT: at the middle of the row's first cells.
colours() {
    convert term.png -sample '80x30!' -crop "$2x1+0+$1" -depth 8 rgb:- |
        od -An -v -tx1 -w3 | tr -d ' ' | tr a-f A-F | xargs
}

pad() { printf '%*s' "$@"; }

moves() {
    t cup 4 10 && printf a
    t cuu1 && printf b
    t cuf1 && printf c
    t cub1 && t cub1 && printf d
    t cuu 2 && printf e
    t cud 5 && printf f
    t cub 10 && printf g
    t cuf 3 && printf h
    t cud1 && printf i
    t hpa 2 && printf j
    t vpa 9 && printf k
    t cr && printf l
    t ht && printf m
    t nel && printf n
    t sc && t home && printf o
    t rc && printf p
    t cup 12 "$(t it)" && printf q
    t cup $(($(t lines) - 1)) $(($(t cols) - 1)) && printf z
}

wrapping() {
    t am
    t xenl
    t cup 0 78 && printf abc
    t cup 2 78 && printf 'de\r\nf' # no blank row after a full one
    t rmam && t cup 4 78 && printf ghi
    t smam && t cup 5 78 && printf jkl
}

edits() {
    printf 'cleared cleared' && t clear
    printf '%s\r\n' abcdef abcdef abcdef abcdef abcdef abcdef abcdef abcdef
    t cup 0 2 && t el
    t cup 1 2 && t el1
    t cup 2 2 && t ech 2
    t cup 3 2 && t ich 2
    t cup 4 2 && t dch 2
    t cup 5 2 && t dch1
    t cup 6 2 && t ed
}

inserts() {
    t mir
    printf 'ade' && t cub 2 && t smir && printf b && t cub1 && t cuf1 && printf c && t rmir && printf D
    t nel && t rep 45 3
}

tab_stops() {
    t tbc && t hpa 3 && t hts && t hpa 12 && t hts && t cr
    t ht && t ht && printf a && t cbt && t cbt && printf b
}

line_edits() {
    printf '%s\r\n' a b c d e f g h
    t cup 6 0 && t dl1
    t cup 3 0 && t dl 2
    t cup 2 0 && t il 2
    t cup 1 0 && t il1
}

scrolls() {
    printf '%s\r\n' a b c d e f g h i j k l m n
    t csr 1 3 && t cup 3 0 && t ind
    t csr 4 6 && t cup 4 0 && t ri
    t csr 7 9 && t indn 2
    t csr 10 12 && t rin 2
}

line_drawing() {
    t smacs && t acsc | sed 's/.\(.\)/\1/g' && t rmacs && printf 'q\r\n'
    t sgr 0 0 0 0 0 0 0 0 1 && printf q && t sgr 0 0 0 0 0 0 0 0 0 && printf q
    t smacs && t sgr0 && printf q
}

painting() {
    local colour count
    count=$(t colors)
    equal "$(t pairs)" $((count * count))
    t bce
    t msgr
    t AX
    for ((colour = 0; colour < count; colour++)); do t setaf $colour && printf █; done
    t nel
    for ((colour = 0; colour < count; colour++)); do t setab $colour && printf ' '; done
    t nel && t op && printf '█ '
    t bold && printf █ && t sgr0 && printf █
    t rev && printf '█ ' && t sgr0
    t smso && t cuf1 && printf ' ' && t rmso && printf ' '
    t nel
    t sgr 1 0 0 0 0 0 0 0 0 && printf ' '
    t sgr 0 0 1 0 0 0 0 0 0 && printf ' '
    t sgr 0 0 0 0 0 1 0 0 0 && printf '█ '
    t sgr 0 1 0 1 1 0 1 1 0 && printf '█ '
    t setab 1 && t el
}

cursor_hidden() { t civis; }
cursor_back() { t civis && t cnorm; }
resetting() { printf junk && t civis && t smacs && t rmam && t rs1 && t cup 0 79 && printf qq; }

check_moves() {
    shows moves o "$(pad 14 e)" "3:$(pad 14 bdc)" "$(pad 11 a)" "6:     g   h    f" "  j$(pad 8 i)" \
        '9:l  k    m' np '12:        q' "29:$(pad 80 z)"
}
check_wrapping() { shows wrapping "$(pad 80 ab)" c "$(pad 80 de)" f "$(pad 80 gi)" "$(pad 80 jk)" l; }
check_edits() { shows edits ab '   def' 'ab  ef' 'ab  cdef' abef abdef ab; }
check_inserts() { shows inserts abcDe ---; }
check_tab_stops() { shows tab_stops '   b        a'; }
check_line_edits() { shows line_edits a 2:b 5:c f h; }
check_scrolls() { shows scrolls a c d 5:e f j 12:k n; }
check_line_drawing() { shows line_drawing '♦▒°±┘┐┌└┼─├┤┴┬│≤≥π£·q' ─qq; }

check_painting() {
    local palette='000000 AA0000 00AA00 AA5500 0000AA AA00AA 00AAAA AAAAAA'
    palette+=' 555555 FF5555 55FF55 FFFF55 5555FF FF55FF 55FFFF FFFFFF'
    plays painting
    equal "$(colours 0 16)" "$palette"
    equal "$(colours 1 16)" "$palette"
    equal "$(colours 2 9)" 'AAAAAA 000000 FFFFFF AAAAAA 000000 AAAAAA 000000 AAAAAA 000000'
    equal "$(colours 3 8)" 'AAAAAA AAAAAA FFFFFF 000000 AAAAAA 000000 AA0000 AA0000'
}

check_modes() {
    shows cursor_hidden
    equal "$(pixel term.png 3 15)" 000000
    shows cursor_back
    equal "$(pixel term.png 3 15)" AAAAAA
    shows resetting "$(pad 80 q)" q
    equal "$(pixel term.png 11 31)" AAAAAA
}

# The program keeps what it reads, which must be what the entry says that it will.
check_input() {
    local key keys=(kbs=backspace kcbt=shift+tab kcuu1=up kcud1=down kcuf1=right kcub1=left
        khome=home kend=end kich1=insert kdch1=delete kpp=page-up knp=page-down)
    for key in {1..12}; do keys+=("kf$key=f$key"); done
    { t cup 11 33 && t u7 && t u9 && printf ready; } >bytes
    { t u6 | sed 's/%i%d/12/; s/%d/34/' && t u8; } >expected # u6 is a pattern, not a request
    { for key in "${keys[@]}"; do t "${key%=*}"; done && echo .; } >>expected
    has expected $'\e[12;34R\e[?1;2c\x7f\e[Z\e[A'
    printf '%s\n' 'wait ready' "press ${keys[*]#*=} . ctrl+j" >keys
    exits 0 tvram term --verbatim --keys keys --timeout 120 --out . -- \
        sh -c 'stty raw -echo; cat bytes; head -n 1 >got'
    cmp expected got
}

test_the_entry_is_clean() {
    exits 0 tic -x -c "$ENTRY"
    equal "$(cat out err)" ''
}

test_every_capability_does_as_it_claims() {
    local check
    install_entry
    for check in $(compgen -A function check_); do
        echo "$check"
        "$check"
    done
    capabilities | diff - <(sort -u used)
}

# So none is covered only by being named.
long_test_each_capability_is_missed_when_left_out() {
    local check status
    install_entry
    for check in $(compgen -A function check_); do
        rm -f used
        "$check"
        sort -u used | sed "s/\$/ $check/" >>users
    done
    for muted in $(capabilities); do
        [[ $muted != @(am|xenl|bce|mir|msgr|AX) ]] || continue # these send nothing
        sed -n "s/^$muted //p" users >checks
        set +e
        (set -e; for check in $(<checks); do "$check"; done) >/dev/null 2>&1
        status=$?
        set -e
        [ $status != 0 ] || fail "nothing misses $muted"
    done
}

run_tests "$@"

# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# Which released suites run. `make test` leaves out what today's own tests repeat.

# These take long, whichever of their tests is picked.
SLOW='cli/@(bitstream|formal|fuzz|install|mutate|netlist|size)'
SLOW+='|unit/@(driver|dut|*_property|reference_rtl|serial_*|tmds|wiring)'

all_suites() (
    cd "$FILES" || exit
    printf '%s\n' headers programs stored scenes programs/{board,driver,fuzz,mutate}
    printf '%s\n' tb/cli/*.sh tb/unit/*_test.c | sed -E '/\/lib\.sh$/d; s/^tb.//; s/(_test\.c|\.sh)$//'
)

# changed PATH...: prints the released files under these paths that differ today.
changed() (
    cd "$FILES" || exit
    find "$@" -type f | sort | while read -r file; do cmp -s "$file" "$ROOT/$file" || echo "$file"; done
)

# Prints each test of a script on one line. One that has only become long reads as it did.
functions_of() {
    awk -v today="${2:-}" 'today { sub(/^long_test_/, "test_") }
         /^test_[a-z0-9_]*\(\)/ { inside = 1 }
         inside { printf "%s ", $0 }
         inside && (/^}/ || /^test_.*}$/) { inside = 0; print "" }' "$1" 2>/dev/null
}

changed_tests() {
    local fault
    functions_of "$FILES/tb/$1.sh" | grep -vxFf <(functions_of "$ROOT/tb/$1.sh" today) | cut -d '(' -f 1
    [ "$1" = cli/faults ] || return 0
    for fault in $(changed tb/faults | grep '\.fault$'); do
        grep -qx long "$FILES/$fault" || grep -svx long "$ROOT/$fault" | cmp -s - "$FILES/$fault" ||
            echo "test_$(basename "$fault" .fault)"
    done
}

# Whether today's suite has lost or altered a line, other than an #include.
unit_changed() {
    diff -N "$FILES/tb/$1_test.c" "$ROOT/tb/$1_test.c" | grep '^<' | grep -qv '^< #include'
}

# The scenes that differ today, or that name a file which does.
changed_scenes() (
    cd "$FILES" || exit
    changed fonts examples rtl/tang_nano_9k tb/scenes | while read -r file; do
        [[ $file != *.scene ]] || echo "$file"
        grep -rlF --include='*.scene' "${file##*/}" examples rtl tb/scenes
    done | grep -v ^tb/scenes/slow/ | sort -u
)

quick_suites() {
    local suite picked
    for suite in $(all_suites); do
        picked=''
        [[ $suite != @($SLOW) ]] || continue
        case $suite in
        scenes) picked=$(changed_scenes | xargs) ;;
        cli/*) picked=$(changed_tests "$suite" | xargs) ;;
        unit/*) ! unit_changed "$suite" || echo "$suite" ;;
        programs/*) ;;
        *) echo "$suite" ;;
        esac
        [ -z "$picked" ] || echo "$suite $picked"
    done
}

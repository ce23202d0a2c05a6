#!/bin/bash
# SPDX-License-Identifier: MIT
# Each released header that a test, a page or an example reaches still declares all that it did,
# itself or through its includes. Arguments pick headers: sim/base/error.h.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/../cli/lib.sh"
# shellcheck source=tb/released/files.sh
. "$ROOT/tb/released/files.sh"
"$ROOT/scripts/need" --all clang || exit
read_flags || exit
FLAGS=("${TV_CFLAGS[@]}" -Idriver -DTV_DISPLAY_OWN_BUS -w)
USES=$FILES/.uses

reached_headers() {
    local named
    mapfile -t named < <(grep -rhoE '\b(sim|driver|tb)/[a-z_/]+\.h\b' README.md docs --include='*.md')
    "${COMPILER[@]}" "${FLAGS[@]}" -iquote tb/soc -MM tb/*/*.c examples/*.c "${named[@]}" |
        tr ' ' '\n' | sed 's|.*/\.\./||' | grep -E '^(sim/.*|driver/.*|tb/soc/soc)\.h$' | sort -u
}

syntax_tree() { clang "${FLAGS[@]}" -fsyntax-only -fno-color-diagnostics -Xclang -ast-dump -x c "$1"; }

# Prints C that uses all of a header. Include guards, which are empty, are not for programs.
use_of() {
    echo "#include \"${1#sim/}\""
    "${COMPILER[@]}" "${FLAGS[@]}" -E -dD -x c "$1" | awk '
        /^# [0-9]/ { ours = $3 !~ /^"[\/<]/ }
        ours && $1 == "#define" && NF > 2 { sub(/\(.*/, "", $2); macros[$2] }
        $1 == "#undef" { delete macros[$2] }
        END { for (name in macros) printf "#ifndef %s\n#error %s is gone\n#endif\n", name, name }'
    syntax_tree "$1" | awk -f "$HERE/declarations.awk"
}

write_uses() (
    set -e -o pipefail
    cd "$FILES"
    exec 9>"$USES.lock" && flock 9
    [ ! -e "$USES/list" ] || exit 0
    mkdir -p "$USES"
    reached_headers >"$USES/draft"
    while read -r header; do use_of "$header" >"$USES/${header//\//-}.c"; done <"$USES/draft"
    mv "$USES/draft" "$USES/list"
)

# holds HEADER: leaves an object that needs each of its functions and variables.
holds() {
    local use=$USES/${1//\//-}.c
    cd "$ROOT" || return
    "${COMPILER[@]}" "${FLAGS[@]}" -iquote . -c -o "$OBJECTS/${use##*/}.o" "$use"
    FLAGS+=(-iquote .)
    syntax_tree "$use" | awk -v fields=1 -f "$HERE/declarations.awk"
}

# The driver leaves its bus to the program, and soc.h declares RISC-V assembly.
all_links() {
    rm -f "$OBJECTS"/tb-soc-*
    printf '%s(void) {}\n' 'int main' 'void tv_display_bus_'{read,write} >main.c
    "${COMPILER[@]}" "${SANITIZE[@]}" main.c "$OBJECTS"/*.o "$WORK"/{sanitized,today}.a "${TV_LIBS[@]}"
}

# A program may include any two of them, so no new name may clash with another header's.
all_together() {
    sed -n 's|^sim/\(.*\)|#include "\1"|p' "$USES/list" >all.c
    (cd "$ROOT" && "${COMPILER[@]}" "${FLAGS[@]}" -fsyntax-only "$OLDPWD/all.c")
}

write_uses
[ -s "$USES/list" ] || exit 2
OBJECTS=$(mktemp -d) || exit 2
trap 'rm -rf "$OBJECTS"' EXIT
# shellcheck disable=SC2046 # these paths hold no spaces
[ $# -gt 0 ] || set -- $(cat "$USES/list")
for header; do
    grep -qxF -- "$header" "$USES/list" || fail "$header is not in $USES/list" || exit 2
    eval "test_$header() { holds $header; }"
done
run_tests "${@/#/test_}" all_links all_together

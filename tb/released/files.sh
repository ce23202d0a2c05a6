# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# The released commit's files, and copies of today's tree that hold its tests.
COMMIT=a8963b97ff2d01bdd05fd08b932abe8cecaf5861
HERE=$ROOT/tb/released
WORK=$BUILD/released
FILES=$WORK/files

# An unpacked archive may lie inside some other repository, hence the test for .git.
has_history() { [ -e "$ROOT/.git" ] && git -C "$ROOT" cat-file -e "$COMMIT^{tree}" 2>/dev/null; }

# exempt FOLDER LIST: makes the list's replacements in the folder's files.
exempt() {
    local key text number=0 place='' was='' now='' lines file line
    while read -r key text || [ -n "$key" ]; do
        number=$((number + 1)) text=${text%$'\r'}
        case ${key%$'\r'} in
        '' | '#'*) ;;
        at) [ -z "$place" ] || break && place=$text was='' now='' ;;
        was) was=$text ;;
        now) now=$text ;;
        why)
            file=$1/${place%:*} line=${place##*:}
            [ -n "$text" ] || break
            [[ $place =~ ^tb/.*:[1-9][0-9]*$ && -f $file && -n $was ]] && mapfile -t lines <"$file" &&
                [[ ${lines[line - 1]:-} == *"$was"* ]] ||
                fail "$2:$number: no released test has '$was' at '$place'" || return
            lines[line - 1]=${lines[line - 1]/"$was"/"$now"}
            printf '%s\n' "${lines[@]}" >"$file"
            place=''
            ;;
        *) fail "$2:$number: '$key' is not at, was, now or why" || return ;;
        esac
    done <"$2"
    [ -z "$place" ] || fail "$2:$number: the entry for $place gives no reason"
}

# Fills $FILES. What is derived from the release alone is kept inside it.
unpack() (
    set -o pipefail
    local key
    key=$(cat "$HERE"/* | cksum)
    mkdir -p "$WORK" && exec 9>"$WORK/lock" && flock 9 || return
    [ "$(cat "$FILES/.key" 2>/dev/null)" != "$key" ] || return 0
    rm -rf "$FILES" && mkdir "$FILES" && git -C "$ROOT" archive $COMMIT | tar -x -C "$FILES" &&
        exempt "$FILES" "$HERE/exempt.txt" && echo "$key" >"$FILES/.key"
)

build_today() { make -s -C "$ROOT" BUILD="$MAKE_BUILD" "$@"; }

# Sets COMPILER, TV_CFLAGS, TV_LIBS and SANITIZE as make has them. They hold paths from $ROOT.
read_flags() {
    local name
    for name in COMPILER TV_CFLAGS TV_LIBS SANITIZE; do
        read -ra "${name?}" || return
    done < <(build_today released-flags)
}

# Released tests and their inputs. The rest of tb/ serves today's commands, and stays today's.
TESTS=(tb/{cli,unit,faults})
INPUTS=(examples tb/{bitmap,designs,foreign,icarus,scenes} tb/size/tb_contents.v)

# stage NAME [PATH...]: sets STAGE to a checkout of today's tree, with its build, in which the
# tests, their inputs and each PATH are the released ones.
stage() {
    local part
    STAGE=$WORK/stage/${1//\//-}
    mkdir -p "$WORK/stage"
    exec 8>"$STAGE.lock" && flock 8
    trap 'rm -rf "$STAGE"' EXIT
    rm -rf "$STAGE"
    mkdir -p "$STAGE/build/unit" "$BUILD"/{,unit/}cache
    git -C "$ROOT" ls-files -z --cached --others --exclude-standard --exclude=/.venv |
        tar -c -C "$ROOT" --format=posix --ignore-failed-read --null -T - | tar -x -C "$STAGE"
    (cd "$STAGE" && rm -rf "${TESTS[@]}" "${@:2}")
    (cd "$FILES" && cp -a --parents "${TESTS[@]}" "${INPUTS[@]}" "${@:2}" "$STAGE")
    # For the tests of `make dist` and of a clone.
    git -C "$STAGE" init --quiet
    git -C "$STAGE" add --all
    git -C "$STAGE" -c user.name=tests -c user.email= commit --quiet --no-gpg-sign --no-verify -m Stage
    ln -s "$ROOT/.venv" "$STAGE/.venv"
    cp -a "$BUILD"/{obj,tvram*,libtvram*} "$STAGE/build"
    for part in '' unit/; do
        ln -s "$STAGE" "$STAGE/build/${part}home"
        ln -s "$BUILD/${part}cache" "$STAGE/build/${part}cache"
    done
}

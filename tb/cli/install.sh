#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# make install, make uninstall and make dist, and the installed tvram.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

unset MAKEFLAGS MAKELEVEL PREFIX DESTDIR SOURCE_DATE_EPOCH
export -n BUILD
export TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache}
RELEASE=$(tvram --version | sed 's/^tvram /textvram-/')

# Other suites are using the build, so it is left as it is.
make_here() { make -C "$ROOT" --old-file=all BUILD="$MAKE_BUILD" "$@"; }
install_here() { make_here install PREFIX="$PWD/usr"; }
snapshot() { find "$@" -printf '%p %y %m %s %T@\n' | sort; }

test_a_staged_and_moved_copy_runs_through_a_link_and_writes_only_here() {
    make_here install DESTDIR="$PWD/st age" PREFIX="/o pt/it's \$HOME"
    mv "st age/o pt/it's \$HOME" "mo ved"
    ln -s "mo ved/bin/tvram" link
    snapshot "mo ved" >before
    mkdir work
    echo Hello >work/hello.txt
    (cd work && ../link run --text hello.txt && ../link contents -o screen)
    (cd work && ../link term --screen term.txt -- tput longname </dev/null)
    has work/term.txt "TextVRAM hardware terminal"
    ls work/build/sim/hello.png work/screen.parameters work/build/term/term.png
    snapshot "mo ved" | diff before -
}

test_all_but_the_terminal_works_without_libvterm() {
    hide_library vterm
    mkdir new
    cp -a "$BUILD/obj" new/
    PATH=$PWD/bin:$PATH make -C "$ROOT" BUILD="$PWD/new" "$PWD/new/tvram"
    ldd new/tvram >libraries
    lacks libraries vterm
    exits 0 new/tvram run --out . --shard 1/20
    has out "PASS  classic"
    has out "needs libvterm"
    exits 2 new/tvram run --out . --core terminal
    exits 2 new/tvram term --out . -- true
    has err "needs libvterm"
    exits 2 new/tvram random --core terminal --seeds 1
    has err "needs libvterm"
}

test_modes_ignore_the_umask() {
    mkdir -p usr/bin
    chmod 755 usr
    chmod 775 usr/bin
    (umask 077 && install_here)
    equal "$(find usr ! -type l ! -perm 644 ! -perm 755)" usr/bin
    (umask 000 && install_here)
    equal "$(find usr ! -type l ! -perm 644 ! -perm 755)" usr/bin
    equal "$(find usr/share -type f -perm 755; find usr -type d -perm 644)" ""
}

test_installing_again_drops_stale_files_and_uninstalling_spares_others() {
    install_here
    find usr | sort >fresh
    touch usr/share/textvram/{rtl/stale.v,tb/scenes/stale.scene} usr/lib/textvram/stale
    install_here
    find usr | sort | diff fresh -
    touch usr/bin/other
    make_here uninstall PREFIX="$PWD/usr"
    equal "$(find usr ! -type d)" usr/bin/other
}

test_a_failed_install_leaves_the_old_one() {
    install_here
    snapshot usr ! -type d >before
    PICORV32=absent.v exits 2 install_here
    has err absent.v
    snapshot usr ! -type d | diff before -
}

test_a_folder_that_is_not_ours_is_left_alone() {
    mkdir -p usr/share/textvram
    touch usr/share/textvram/mine
    exits 2 install_here
    has err "make install did not make this folder"
    exits 2 make_here uninstall PREFIX="$PWD/usr"
    equal "$(find usr -type f)" usr/share/textvram/mine
}

# caches_in FOLDER VARIABLE=VALUE...: the lock is taken before Verilator runs, so none need run.
caches_in() {
    exits 2 env -u TVRAM_CACHE -u XDG_CACHE_HOME -u HOME PATH="$PWD/tools:$PATH" "${@:2}" \
        usr/bin/tvram run red-a
    equal "$(find . -name '*.lock' -printf '%h\n' -delete | sort -u)" "./$1"
}

test_the_cache_follows_the_environment() {
    install_here
    mkdir tools
    ln -s /bin/false tools/verilator
    caches_in chosen TVRAM_CACHE=chosen XDG_CACHE_HOME="$PWD/xdg" HOME="$PWD"
    caches_in "x dg/textvram" TVRAM_CACHE= XDG_CACHE_HOME="$PWD/x dg" HOME="$PWD"
    caches_in .cache/textvram HOME="$PWD"
    caches_in .cache/textvram XDG_CACHE_HOME= HOME="$PWD"
    caches_in .cache/textvram XDG_CACHE_HOME=relative HOME="$PWD"
    caches_in build/cache HOME=
    caches_in build/cache
}

test_advice_needs_no_checkout() {
    install_here
    exits 2 env PATH=/absent usr/bin/tvram run red-a
    has err "verilator is not installed: install its package"
    rm -rf usr/share/textvram/third-party
    exits 2 env -u PICORV32 usr/bin/tvram firmware
    has err "set PICORV32"
}

test_the_advice_after_a_failure_can_be_followed() {
    install_here
    printf '%s\n' 'expect pixel 0 0 FF0000' >"my first.scene"
    exits 1 usr/bin/tvram run "my first.scene" --seed 4
    has out "tvram run --wave build/sim/wave.fst 'my first.scene' --seed 4"
    PATH=$PWD/usr/bin:$PATH exits 1 bash -c "$(grep -o 'tvram run --wave.*' out)"
    ls build/sim/wave.gtkw
}

test_the_manual_page_is_clean_and_complete() {
    local command word
    install_here
    LC_ALL=C.UTF-8 MANWIDTH=80 exits 0 man --warnings=w -l usr/share/man/man1/tvram.1
    equal "$(cat err)" ""
    has out "$(tvram --version)"
    tvram --help | awk '/^  [a-z]/ { print $1 }' >commands
    has commands firmware
    while read -r command; do
        sed -n "/^   $command\$/,/^ \{0,3\}[a-zA-Z]/p" out | tr -d ' \n' >section
        tvram "$command" --help | sed 's/^usage://; s/^ *or://' | tr -d ' ' >lines
        while read -r word; do has section "$word"; done < <(grep . lines)
    done <commands
    grep -rhoE '(getenv|folder_in_environment)\("\w+' "$ROOT/sim" | cut -d '"' -f 2 >variables
    while read -r word; do has out "$word"; done <variables
}

test_the_archive_is_reproducible_without_git() {
    make -C "$ROOT" dist BUILD="$PWD/first"
    (umask 077 && tar xf "first/$RELEASE.tar.gz" --no-same-permissions)
    equal "$(find "$RELEASE" -name .git -o -name build -o -name .venv)" ""
    make -C "$RELEASE" dist
    make -C "$RELEASE" dist
    cmp "first/$RELEASE.tar.gz" "$RELEASE/build/$RELEASE.tar.gz"
}

# Builds and installs the folder "source", removes it, and goes elsewhere.
install_and_leave() {
    make -C source
    snapshot source >before
    make -C source install PREFIX="$PWD/my prefix"
    snapshot source | diff before - # or sudo would leave files of root's
    [ ! -e source/build/tvram-window ] || cmp source/build/tvram-window "my prefix"/lib/*/tvram-window
    rm -rf source
    export PATH="$PWD/my prefix/bin:$PATH"
    mkdir elsewhere
    cd elsewhere || return
}

long_test_the_archive_installs_and_runs_the_regression() {
    make -C "$ROOT" dist BUILD="$PWD"
    tar xf "$RELEASE.tar.gz"
    mv "$RELEASE" source
    mkdir no-git
    ln -s /bin/false no-git/git
    PATH=$PWD/no-git:$PATH install_and_leave
    exits 0 env -u TVRAM_CACHE XDG_CACHE_HOME="$PWD/xdg" tvram run
    has out " passed, 0 failed"
    ls build/sim/classic.png xdg/textvram/design-*.so
}

long_test_a_clone_installs_and_runs_each_command() {
    [ -e "$ROOT/.git" ] || return 0 # an unpacked archive has nothing to clone
    git clone --quiet "$ROOT" source
    PICORV32=${PICORV32:-$ROOT/.venv/picorv32.v} install_and_leave
    unset PICORV32
    command tvram run classic
    SDL_VIDEODRIVER=dummy command tvram run red-a --live --frames 3
    command tvram random --seeds 2
    command tvram font "../my prefix/share/textvram/fonts/8x16.txt" -o font.memh
    command tvram firmware
    command tvram check "../my prefix/share/textvram/rtl/"*.v
    ls build/sim/classic.png build/firmware/*.png font.memh
}

test_a_program_that_is_replaced_as_it_runs_keeps_its_files() {
    mkdir old
    cp "$BUILD/tvram" old
    ln -s "$ROOT" old/home
    exec 7<old/tvram
    rm old/tvram
    exits 0 /dev/fd/7 contents "$ROOT/tb/scenes/welcome.scene" -o screen
    has screen.page0a.memh "54 68 69 73 20 66 72 61 6D 65" # This frame
}

run_tests "$@"

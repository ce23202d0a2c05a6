#!/bin/bash
# SPDX-License-Identifier: MIT
# The manual's links, its table of contents and its version.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

links() { "$ROOT/scripts/links" "$@"; }

test_every_link_leads_somewhere() {
    local files
    cd "$ROOT"
    # The exemptions quote the released commit's paths.
    mapfile -t files < <(find ./*.md Makefile textvram.core docs driver examples fonts mk rtl \
        scripts sim tb template -type f ! -name exempt.txt)
    links "${files[@]}"
}

test_a_broken_link_is_named() {
    mkdir below
    # shellcheck disable=SC2016 # these backquotes are Markdown's
    printf '%s\n' '# The `make sim` run, twice' '## Again' '## Again' '```' '# Code' '[a](b)' '```' \
        '`[a](b)` [far](https://example.org/x.md) [up](#again-1)' >below/page.md
    echo '[a](below/page.md#the-make-sim-run-twice) ![b](below)' >good.md
    exits 0 links good.md below/page.md

    printf '%s\n' '[a](page.md) [b](below/page.md#code)' '[c](#again)' "docs/$RANDOM.md" >bad.md
    exits 1 links good.md bad.md
    has out 'bad.md:1: there is no page.md'
    has out 'bad.md:1: below/page.md has no heading #code'
    has out 'bad.md:2: this page has no heading #again'
    has out 'bad.md:3: there is no docs/'
}

test_the_readme_lists_every_page() {
    local page
    cd "$ROOT"
    for page in docs/*/*.md; do has README.md "($page)"; done
}

test_the_version_is_the_same_everywhere() {
    local version
    version=$(tvram --version)
    has "$ROOT/textvram.core" "::textvram:${version#tvram }"
    has "$ROOT/docs/reference/stability.md" "${version#tvram }"
}

# The README shows the scene, and what came of it.
long_test_the_readme_s_animation_is_today_s() {
    [[ $(<"$ROOT/README.md") == *"$(<"$ROOT/examples/game/demo.scene")"* ]] || fail "its scene differs"
    tvram run "$ROOT/examples/game/demo.scene" --gif demo.gif --out .
    equal "$(identify -format '%#\n' demo.gif)" "$(identify -format '%#\n' "$ROOT/docs/images/demo.gif")"
}

run_tests "$@"

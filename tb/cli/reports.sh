#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# --gif, --html, and what GitHub Actions is told.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tb/cli/tiny.bash
. "$ROOT/tb/cli/tiny.bash"

# Frames of 4,800 clocks: 25 a second, and 200.
SLOW='0.12 64 68 76 80 48 52 54 60 -hsync -vsync'
FAST='0.96 64 68 76 80 48 52 54 60 -hsync -vsync'
SMALL='0.25 96 100 108 112 64 66 68 72'

# Its colour goes down by one each frame. It prints what a runner would obey, and logs each start.
fading() {
    # shellcheck disable=SC2016 # Verilog's own
    tiny tiny.v '
    integer log;
    always @(posedge clk) if (x == 0 && y == 49) colour <= colour - 1;
    initial begin
        $display("::error::forged");
        $write(" :");
        $display(":notice::forged, and ##[error]forged");
        log = $fopen("starts", "a");
        $fwrite(log, "started\n");
        $fclose(log);
    end'
}

delays() { identify -format '%T\n' "$1"; }
total() { delays "$1" | awk '{ sum += $1 } END { print sum }'; }
same_pixels() { equal "$(compare -metric AE "$1" "$2" null: 2>&1)" 0; }
ends_on() {
    convert "$1" -coalesce -reverse -delete 1--1 last-of-gif.png
    same_pixels last-of-gif.png "$2"
}
under_actions() { GITHUB_ACTIONS=true GITHUB_STEP_SUMMARY=summary.md GITHUB_WORKSPACE=$PWD "$@"; }

test_a_gif_has_each_frame_at_the_designs_rate_from_one_run() {
    fading
    exits 0 tvram check tiny.v --mode "$SLOW" --frames 5 --out . --gif a.gif --png last.png
    equal "$(delays a.gif | xargs)" '4 4 4 4 4'
    ends_on a.gif last.png
    equal "$(convert a.gif -coalesce -format '%k %[hex:p{3,3}]\n' info: | sort -u | wc -l)" 5
    grep -qaP 'NETSCAPE2\.0\x03\x01\x00\x00' a.gif
    equal "$(cat starts)" started

    exits 0 tvram check tiny.v --mode "$FAST" --frames 100 --out . --gif a.gif --png last.png
    equal "$(total a.gif) $(delays a.gif | sort -n | sed -n 1p)" '50 2'
    ends_on a.gif last.png
}

test_a_gif_of_scenes_is_of_the_first_and_equal_frames_merge() {
    printf 'mode %s\ntext 0 0 "One"\nshow 1\ntext 0 1 "Two"\n' "$SMALL" >one.scene
    printf 'mode %s\ntext 0 0 "Other"\n' "$SMALL" >other.scene
    exits 0 tvram run one.scene other.scene --frames 31 --out . --gif a.gif --html a.html
    ends_on a.gif one.png
    [ "$(delays a.gif | wc -l)" -le 4 ]
    [ "$(total a.gif)" -ge 100 ]
    equal "$(grep -c '^<img' a.html)" 2
    has a.html "$(base64 -w0 other.png)"
}

test_a_failed_scene_of_a_design_is_filmed_and_annotated() {
    fading
    printf 'design tiny.v\nmode %s\nwait 2 frames\n' "$SLOW" | tee short.scene >wrong.scene
    printf 'wait 4 frames\nexpect pixel 1 1 000000\n' >>wrong.scene
    under_actions exits 1 tvram run short.scene wrong.scene --out . --png last.png
    has out '::error file=wrong.scene,line=5,title=wrong%3A expect::expected 000000'
    equal "$(grep -oE '\| (short|wrong) ' summary.md | xargs)" '| wrong | short'
    mv starts starts-without
    exits 1 tvram run short.scene wrong.scene --out . --gif a.gif
    ends_on a.gif last.png
    [ "$(total a.gif)" -ge 24 ]
    cmp starts starts-without
}

test_the_names_are_checked_like_any_outputs() {
    local option
    fading
    cp tiny.v before.v
    for option in --gif --html; do
        exits 2 tvram check tiny.v --out . "$option" tiny.v
        has err 'would replace the input'
        exits 2 tvram check tiny.v --out . "$option" same --report same
        has err 'two outputs have this name'
        exits 2 tvram check "$option" tiny.v --no-such-option
        cmp tiny.v before.v
    done
}

test_a_page_holds_nothing_of_an_earlier_run() {
    fading
    convert -size 64x48 xc:red red.png
    exits 1 tvram check tiny.v --mode "$SLOW" --out . --expect red.png --html a.html
    has a.html "$(base64 -w0 tiny.diff.png)"
    exits 1 tvram check tiny.v --vsync hsync --hsync vsync --out . --html a.html
    has a.html 'class="verdict fail"'
    lacks a.html '<img'
    exits 2 tvram check absent.v --out . --html a.html
    has a.html 'absent.v: cannot read'
    lacks a.html 'class="verdict fail"'
}

# browse PAGE: leaves what reports.js saw in the file seen. Chromium's sandbox does not take root.
browse() {
    local user=()
    [ "$(id -u)" != 0 ] || user=(setpriv --reuid=65534 --regid=65534 --clear-groups)
    mkdir -p browser
    { cat "$1" && echo '<script>' && cat "$ROOT/tb/cli/reports.js" && echo '</script>'; } >browser/page.html
    chmod a+x . && chmod -R a+rwX browser
    HOME=$PWD/browser TMPDIR=$PWD/browser timeout 300 "${user[@]}" chromium --headless --disable-gpu \
        --disable-background-networking --disable-component-update --no-proxy-server \
        --host-resolver-rules='MAP * ~NOTFOUND' --window-size=700,900 \
        --dump-dom "file://$PWD/browser/page.html" | sed 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\&/g' >seen
}

test_the_slider_and_the_zoom_show_the_wrong_pixel() {
    fading
    exits 0 tvram check tiny.v --mode "$SLOW" --out . --frames 1 --png right.png
    local colour name='<b>"it'\''s"&amp;'
    colour=$(pixel right.png 0 0)
    convert right.png -fill '#112233' -draw 'point 5,7' "PNG24:$name.png"
    exits 1 tvram check tiny.v --mode "${SLOW/68 76/67 76}" --out . --frames 1 --html timing.html
    exits 1 tvram check tiny.v --mode "$SLOW" --out . --frames 1 --expect "$name.png" --html a.html
    browse a.html
    has seen 'markup: 0|2'
    has seen 'fetched: 0|0'
    has seen 'measured: 64|4|8|4|48|4|2|6'
    grep -qx 'differs: ' seen
    has seen 'slider: actual|expected|inset(0px 75% 0px 0px)'
    has seen "first: 768|x=5, y=7|expected #112233|actual #$colour"
    has seen "zoomed: 1024|pixelated|x=63, y=47|expected #$colour|actual #$colour"
    grep -qx 'difference: difference' seen
    grep -q 'class="part2 differs">.*>8</text>' timing.html
}

test_names_and_messages_stay_text() {
    local name=$'<b>"it\'s"&amp;\xFF'
    printf 'mode %s\n' "$SMALL" >"$name.scene"
    exits 0 tvram run "$name.scene" --out . --html name.html
    exits 2 tvram run "</script><!--$name" --html message.html
    cat name.html message.html >both.html
    iconv -f UTF-8 -t UTF-8 both.html >/dev/null
    browse both.html
    has seen 'names: <b>"it'\''s"&amp;\xFF|tvram'
    has seen 'messages: </script><!--<b>"it'\''s"&amp;\xFF: cannot read'
    has seen 'markup: 0|3'
}

test_actions_gets_the_verdicts_and_no_forged_command() {
    fading
    exits 0 tvram check tiny.v --mode "$SLOW" --out .
    grep -qx '::error::forged' out
    GITHUB_STEP_SUMMARY=summary.md exits 1 tvram check tiny.v --mode 640x480@60 --out .
    lacks out '::error '
    [ ! -e summary.md ]

    echo earlier >summary.md
    under_actions exits 0 tvram check tiny.v --mode "$SLOW" --out .
    has out forged
    equal "$(cat out err | grep -cE '^\s*::|##\[')" 0
    under_actions exits 1 tvram check tiny.v --mode 640x480@60 --out .
    equal "$(grep -oE '^\s*::[^:]*::' out | xargs)" \
        '::error title=tiny%3A h-timing:: ::error title=tiny%3A v-timing::'
    equal "$(grep -E '^(earlier|###)' summary.md | xargs)" \
        'earlier ### tvram: 1 passed, 0 failed ### tvram: 0 passed, 1 failed'
    has summary.md '| tiny | 640x480@60 |'
}

test_an_error_is_annotated_at_its_file_and_line() {
    local name=$'a,b:100%\n::warning::```.scene'
    mkdir scenes
    printf '# fine\nwrong\n' >"scenes/$name"
    under_actions exits 2 tvram run "$PWD/scenes/$name" --out .
    equal "$(cat out err | grep -c '^::')" 1
    has out '::error file=scenes/a%2Cb%3A100%25%0A%3A%3Awarning%3A%3A```.scene,line=2,title=tvram::'
    has out '100%25%0A::warning::'
    equal "$(grep -c '^````' summary.md)" 2

    printf 'mode %s\n' "$SMALL" >'<b>|*x*.scene'
    under_actions exits 0 tvram run '<b>|*x*.scene' --out .
    has summary.md '| &#x3C;b&#x3E;&#x7C;&#x2A;x&#x2A; |'
}

test_random_and_term_report_once() {
    under_actions exits 0 tvram random --seeds 2 --mode "$SMALL" --out . --gif a.gif --png a.png
    ends_on a.gif a.png
    equal "$(grep -c '^###' summary.md)" 1
    has summary.md '| seeds 1 to 2 |'
    exits 0 tvram term --out . --gif a.gif --png a.png --html a.html -- echo hello
    ends_on a.gif a.png
    has a.html "$(base64 -w0 a.png)"
}

long_test_without_giflib_only_the_gif_is_lost() {
    unset MAKEFLAGS MAKELEVEL
    make -s -C "$ROOT" BUILD="$PWD/bare" CFLAGS=-O0 GIFLIB= "$PWD/bare/tvram"
    fading
    exits 2 bare/tvram check tiny.v --out . --gif a.gif
    has err 'built without giflib'
    [ ! -e starts ]
    TVRAM_CACHE=${TVRAM_CACHE:-$BUILD/cache} exits 0 bare/tvram check tiny.v --out . --html a.html
}

if ! command -v chromium >/dev/null; then
    unset -f test_the_slider_and_the_zoom_show_the_wrong_pixel test_names_and_messages_stay_text
    echo "skipped: the tests of the page, as chromium is missing: run scripts/setup --all"
fi

run_tests "$@"

#!/bin/bash
# SPDX-License-Identifier: MIT
# The live window, on an X server of each test's own, driven as a user would.
# shellcheck source=lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=window.bash
. "$(dirname "$0")/window.bash"

SMALL='0.25 96 100 108 112 64 66 68 72' # 31.0 frames/s

copy_rtl() {
    mkdir rtl
    cp "$ROOT"/rtl/*.v rtl/
    printf 'mode %s\ncolour FF8000\ntext 0 0 "Hello"\n' "$SMALL" >hello.scene
}

test_shows_the_captured_pixels_scaled_and_centred() {
    exits 0 tvram run welcome --png headless.png --out .
    watch_run --png last.png --report report.json --junit junit.xml --gif a.gif --html a.html
    eventually titled '^welcome \| PASS \| [0-9.]+ (of 59.9 )?fps'
    eventually window_shows headless.png
    press q
    ends_with 0
    same_pixels last.png headless.png
    equal "$(jq '.pass and .frames > 4' report.json)" true
    has junit.xml 'failures="0"'

    printf 'mode %s\ncolour random\nfill random\ncolour 12AB34\ntext 1 1 "#"\n' "$SMALL" >small.scene
    exits 0 tvram run small.scene --png small.png --out .
    convert small.png -sample 200% -background '#202020' -gravity center -extent 260x150 twice.png
    watch_run small.scene
    eventually titled PASS
    press p
    eventually titled paused
    xdotool windowmove "$(window)" 0 0 windowsize "$(window)" 260 150
    eventually window_shows twice.png

    # The picture starts at (34, 11).
    xdotool mousemove --window "$(window)" $((34 + 2 * 10 + 1)) $((11 + 2 * 10))
    eventually titled 'x=10 y=10 #12AB34$'
    xdotool mousemove --window "$(window)" $((34 + 191)) $((11 + 127))
    eventually titled "x=95 y=63 #$(pixel small.png 95 63)$"
    xdotool mousemove --window "$(window)" 33 30
    eventually titled 'frame [0-9]+$'
    press Escape
    ends_with 0
    convert a.gif -coalesce -reverse -delete 1--1 last-of-gif.png
    compare -metric AE -fuzz 5% last-of-gif.png headless.png null: # it has over 256 colours
    has a.html "$(base64 -w0 shots/welcome.png)"
}

test_pauses_steps_and_takes_screenshots() {
    local frame
    printf 'Hello\n' >'my «text».txt'
    mkdir shots
    echo earlier >'shots/my «text»-1.png'
    exits 0 tvram run --text 'my «text».txt' --png headless.png --out .
    watch_run --text 'my «text».txt'
    eventually titled 'PASS.*fps'
    press space
    eventually titled 'paused at frame ([0-9]+)'
    frame=${BASH_REMATCH[1]}
    press s s
    eventually titled "frame $frame .*saved shots/my .*-3.png"
    equal "$(cat shots/*-1.png)" earlier
    same_pixels shots/*-2.png headless.png
    press n n
    eventually titled "paused at frame $((frame + 2))\b"

    # A change shows even while paused, and a file may be missing for a while.
    rm 'my «text».txt'
    eventually titled 'ERROR .*cannot read'
    printf 'Other\n' >'my «text».txt'
    tvram run --text 'my «text».txt' --png other.png --out .
    eventually titled 'PASS \| paused at frame 1\b'
    press space
    eventually titled fps
    eventually window_shows other.png
    kill -INT $viewer
    ends_with 0
}

test_follows_edits_to_the_rtl() {
    copy_rtl
    echo '`define COLOUR s2_colour' >rtl/colour.vh
    # shellcheck disable=SC2016 # the backticks are Verilog's
    edit rtl/text_vram_top.v '1i `include "colour.vh"
        s/<= s2_colour &/<= `COLOUR \&/'
    watch_run hello.scene --rtl rtl --png last.png --report report.json
    eventually titled 'PASS.*fps'
    press s
    eventually titled saved

    echo 'module broken (' >>rtl/text_vram.v
    eventually titled 'ERROR %Error.*rtl/text_vram.v.*waiting for a change'
    has err 'syntax error'
    edit rtl/text_vram.v "\$d"
    eventually titled PASS

    edit rtl/colour.vh 's/s2_colour/{s2_colour[7:0], s2_colour[15:8], s2_colour[23:16]}/'
    eventually titled 'FAIL colour.*fps'
    has out 'FAIL  hello'
    press q
    ends_with 1
    equal "$(jq -r '.faults[].kind' report.json)" colour
    convert shots/hello-1.png -separate -reverse -combine swapped.png
    same_pixels last.png swapped.png
    ! same_pixels last.png shots/hello-1.png
}

test_follows_a_scene_and_the_files_it_names() {
    printf 'mode %s\nfile "the text"\n' "$SMALL" >a.scene
    echo one >'the text'
    echo earlier >report.json
    watch_run a.scene --report report.json
    eventually titled PASS
    printf '\xff\xfe\xfd' >'the text'
    eventually titled 'ERROR .*the text'
    echo two >'the text'
    eventually titled PASS
    echo nonsense >>a.scene
    eventually titled 'ERROR a.scene:3'
    press q
    ends_with 2
    equal "$(jq .pass report.json)" false
}

test_leaves_nothing_when_stopped_in_a_build() {
    local way
    export TVRAM_CACHE=$PWD/cache
    # A compiler whose last step never ends, once it has begun its output.
    mkdir bin
    cat >bin/g++ <<'END'
#!/bin/sh
for word; do
    case $word in -o*.part) touch "${word#-o}" "$WATCHED_FROM/compiling" && sleep 1000 ;; esac
    [ "$last" != -o ] || touch "$word"
    last=$word
done
END
    chmod +x bin/g++
    PATH=$PWD/bin:$PATH
    for way in q INT KILL; do
        watch_run
        eventually rm compiling
        titled building
        if [ $way = q ]; then press q; else kill -$way $viewer; fi
        ends_with "$([ $way = KILL ] && echo 137 || echo 2)"
        [ $way = KILL ] || has err 'before there was a verdict'
        equal "$(find cache -name '*.part' -o -name '*.so')" ''
    done
}

test_outlasts_a_hangup_under_nohup() {
    open nohup "$BUILD/tvram" run red-a --live --out shots
    eventually titled PASS
    local ignored
    ignored=$(awk '$1 == "SigIgn:" { print $2 }' "/proc/$viewer/status")
    equal $((0x$ignored & 1)) 1
    press q
    ends_with 0
}

test_closes_after_the_frames_asked_for() {
    export SDL_VIDEODRIVER=dummy
    exits 0 tvram run --live --frames 6 --out . --png last.png --report report.json
    equal "$(jq '.frames >= 6' report.json)" true
    same_pixels last.png welcome.png
    echo nonsense >bad.scene
    exits 2 tvram run bad.scene --live --frames 1
    has err bad.scene:1
    exits 0 make -C "$ROOT" live BUILD="$MAKE_BUILD" CORE=console FRAMES=1
    has out 'PASS  console-welcome'
}

test_make_live_takes_any_design() {
    cat >'my vga.v' <<'END'
module my_vga(input clk, output hsync, vsync, output [1:0] r, g, b);
    `include "colour.vh"
    reg [9:0] x = 0, y = 0;
    always @(posedge clk) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
    end
    assign hsync = !(x >= 656 && x < 752), vsync = !(y >= 490 && y < 492);
    assign {r, g, b} = x < 640 && y < 480 ? COLOUR : 0;
endmodule
END
    echo "localparam COLOUR = 6'b110100;" >colour.vh
    open make -C "$ROOT" live BUILD="$MAKE_BUILD" DESIGN="$PWD/my vga.v"
    eventually titled PASS
    xdotool mousemove 400 300
    eventually titled 'PASS.*#FF5500'
    edit colour.vh s/110100/000111/
    eventually titled 'PASS.*#0055FF'
    press q
    ends_with 0
}

long_test_a_missing_module_is_taken_from_a_new_file() {
    echo 'module top(input clk, output hs, vs); part p(clk, hs, vs); endmodule' >top.v
    open "$BUILD/tvram" check top.v --live --out shots
    eventually titled 'ERROR.*waiting'
    echo 'module part(input clk, output h, v); reg [12:0] n; always @(posedge clk) n <= n + 1;
        assign h = n[6:3] != 0, v = n[12:8] != 0; endmodule' >more.v
    eventually titled PASS
    press q
    ends_with 0
}

test_refuses_what_makes_no_sense() {
    echo text >a.txt
    exits 2 tvram run --live
    has err 'no display'
    exits 2 tvram run --live classic welcome
    has err 'one scene or one text, not 2'
    exits 2 tvram run --live classic --text a.txt
    has err 'not 2'
    exits 2 tvram run --live missing.scene
    has err 'missing.scene: cannot read'
    exits 2 tvram run --live --rtl missing
    has err missing
    exits 2 tvram run --live --text <(echo text)
    has err 'needs a plain file'
    exits 2 tvram run --live --text a.txt --png a.txt
    has err 'would replace the input'
}

test_needs_sdl_only_for_the_window() {
    ldd "$BUILD/tvram" >libraries
    lacks libraries SDL
    hide_library sdl2
    MAKEFLAGS='' make -n -C "$ROOT" BUILD="$PWD/new" >with
    MAKEFLAGS='' PATH=$PWD/bin:$PATH make -n -C "$ROOT" BUILD="$PWD/new" >without
    has with sim/live/window/
    has without "LINK  $PWD/new/tvram"
    lacks without window

    cp "$BUILD/tvram" bin/
    ln -s "$ROOT" bin/home
    exits 2 bin/tvram run --live
    has err 'needs SDL2'
    has err scripts/setup
}

# add_to_top VERILOG: in a module that counts its frames.
add_to_top() {
    cp "$ROOT/rtl/text_vram_top.v" top.v
    edit top.v "s/^endmodule/integer frame = 0; always @(negedge vsync) frame <= frame + 1; $1 &/"
    mv top.v rtl/text_vram_top.v
}

long_test_catches_a_fault_that_comes_late() {
    copy_rtl
    add_to_top ''
    edit rtl/text_vram_top.v 's/<= s2_hsync;/<= frame == 20 ? s1_hsync : s2_hsync;/'
    export SDL_VIDEODRIVER=dummy
    exits 0 tvram run hello.scene --rtl rtl --live --frames 10 --out .
    exits 1 tvram run hello.scene --rtl rtl --live --frames 30 --out . --report report.json
    equal "$(jq -r '.faults[].kind' report.json)" h-timing
    has out FRAMES=
}

long_test_outlives_a_design_that_hangs_or_finishes() {
    unset SDL_RENDER_DRIVER SDL_FRAMEBUFFER_ACCELERATION
    copy_rtl
    add_to_top "always @(posedge vsync) if (frame == 20) \$finish;"
    watch_run hello.scene --rtl rtl
    eventually titled 'FAIL halted \| waiting'
    add_to_top "always @(posedge vsync) while (frame == 20) if (\$random == 7) \$fflush;"
    eventually grep -q hung out
    eventually titled 'FAIL halted \| waiting'
    cp "$ROOT/rtl/text_vram_top.v" rtl/
    eventually titled 'PASS.*fps'
    convert shots/hello.png -sample 600% large.png
    eventually window_shows large.png
    press q
    ends_with 0
}

run_tests "$@"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# --at puts GTKWave's marker on a pixel, and the save file lists the registers behind its colour.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

SMALL='25.2 64 72 96 128 32 34 36 40 -hsync -vsync'

# Red is x, green y, and blue the frame. With `slow` a pixel takes two clocks; with `flaw` line 5 of
# frame 1 is a clock too long.
write_design() {
    cat >beam.v <<'END'
module table_of_reds (input clk, step, input [5:0] address, output reg [7:0] word);
    reg [7:0] words [0:63];
    integer i;
    initial for (i = 0; i < 64; i = i + 1) words[i] = i;
    always @(posedge clk) if (step) word <= words[address];
endmodule

module beam (input clk, slow, flaw, output hsync, vsync, de, output [7:0] r, g, b);
    reg phase = 0, stalled = 0;
    reg [6:0] x = 0, y = 32, bystander = 0;
    reg [7:0] frame = 255, _hidden = 0;
    reg [10:0] early = 11'h600, middle = 11'h600, late = 11'h600;
    wire step = !slow || phase;
    wire stall = flaw && frame == 1 && y == 5 && x == 110 && !stalled;
    always @(posedge clk) begin
        phase <= !phase;
        bystander <= bystander + 1;
        if (step) begin
            stalled <= stall;
            x <= x + !stall;
            if (x == 127) y <= y == 39 ? 0 : y + 1;
            if (x == 127 && y == 39) frame <= frame + 1;
            _hidden <= frame;
            early <= {!(x >= 72 && x < 96), y != 34 && y != 35, x < 64 && y < 32, 1'b0, y};
            middle <= early;
            late <= middle;
        end
    end
    wire [7:0] red;
    table_of_reds reds (clk, step, x[5:0], red);
    genvar k;
    generate for (k = 0; k < 2; k = k + 1) begin : delay
        reg [7:0] held;
        if (k == 0) always @(posedge clk) begin if (step) held <= red; end
        else always @(posedge clk) begin if (step) held <= delay[k - 1].held; end
    end endgenerate
    function [7:0] blanked(input [7:0] colour);
        blanked = de ? colour : 0;
    endfunction
    assign {hsync, vsync, de} = late[10:8];
    assign r = blanked(delay[1].held), g = blanked(late[7:0]), b = blanked(_hidden);
endmodule
END
}

# record STATUS OPTION...
record() { exits "$1" tvram check beam.v --out . --wave wave.fst "${@:2}"; }

# marked SIGNAL [PICOSECONDS]: its value in decimal at the marker, or so much later.
marked() {
    fst2vcd wave.fst | awk -v name="$1" -v at="$(awk '/^\*/ { print $2 }' wave.gtkw)" -v later="${2:-0}" '
        $1 == "$var" && $5 == name && code == "" { code = $4 "" }
        /^#/ { is_late = substr($0, 2) + 0 > at + later }
        !is_late && /^b/ && $2 "" == code { bits = substr($1, 2) }
        !is_late && /^[01]/ && substr($0, 2) == code { bits = substr($0, 1, 1) }
        END {
            for (i = 1; i <= length(bits); i++) value = 2 * value + substr(bits, i, 1)
            print value
        }'
}

marked_colour() { echo "$(marked r),$(marked g),$(marked b)"; }

test_the_marker_is_on_the_pixel() {
    write_design
    for at in 0,0,0 63,31,1 17,9,6; do
        record 0 --tie slow=0 --tie flaw=0 --at $at
        equal "$(marked_colour)" $at
    done
    has out "at frame 6, x=17 y=9"
    record 0 --tie slow=1 --tie flaw=0 --mode "$SMALL" --at 41,30,1
    equal "$(marked_colour)" 41,30,1
}

test_the_usual_frame_is_the_first_faults_or_the_last() {
    write_design
    record 0 --tie slow=0 --tie flaw=0 --frames 4 --report r.json --png last.png --at 5,6
    equal "$(pixel last.png 5 6)" "$(printf %02X "$(marked r)" "$(marked g)" "$(marked b)")"
    equal "$(marked_colour)" "5,6,$(jq '.frames - 1' r.json)"
    record 1 --tie slow=0 --tie flaw=1 --frames 4 --mode "$SMALL" --at 5,20
    has out "first at frame 1"
    equal "$(marked_colour)" 5,20,1
}

# stage N: its signals, as the save file names them.
stage() {
    sed -n "/^-Colour, stage -$1\$/,//p" wave.gtkw | sed -n 's/^TOP..beam..\(.*\)\\(.*/\1/p' |
        tr -d "\\\\" | sort | xargs
}

test_the_registers_are_listed_stage_by_stage() {
    write_design
    record 1 --tie slow=0 --tie flaw=1 --frames 4 --mode "$SMALL"
    equal "$(stage 1)" "delay[1].held late"
    equal "$(stage 2)" "delay[0].held frame middle phase"
    equal "$(stage 3)" "early reds.word x y"
    equal "$(stage 4)" stalled
    lacks wave.gtkw bystander
    lacks wave.gtkw _hidden # Verilator records neither such a name nor so large a memory
    lacks wave.gtkw words

    mkdir bin
    printf '#!/bin/sh\nexit 1\n' >bin/fst2vcd
    chmod +x bin/fst2vcd
    PATH=$PWD/bin:$PATH record 0 --tie slow=0 --tie flaw=0
    has err "wave.gtkw lists only the ports"
    has wave.gtkw hsync
    lacks wave.gtkw stage
}

test_a_pixel_that_is_not_there_is_refused() {
    write_design
    for at in 1 "1," 1,2,3,4 -1,2 "1, 2" 1,2,x 1,99999999999999999999; do
        record 2 --at "$at"
        has err "is not X,Y or X,Y,FRAME"
    done
    exits 2 tvram check beam.v --at 1,2
    has err "add --wave FILE"
    record 2 --tie slow=0 --tie flaw=0 --at 64,0,9999
    has err "pixel 64,0 is outside the picture, which runs from 0,0 to 63,31"
    [ ! -e wave.fst ] || fail "there is a waveform"
}

long_test_with_no_enable_and_an_early_end() {
    write_design
    cat >top.v <<'END'
module top (input clk, output hsync, vsync, output [7:0] r, g, b);
    wire de;
    wire [7:0] frame;
    beam beam (clk, 1, 0, hsync, vsync, de, r, g, frame);
    assign b = de ? 128 + frame : 0;
    always @(posedge clk) if (frame == 20) $finish;
endmodule
END
    record 0 top.v --top top --mode "$SMALL" --at 63,31,2
    equal "$(marked_colour)" 63,31,130
    record 2 top.v --top top --mode "$SMALL" --at 1,1,50
    has err "frame 50 never comes"
    has err "top.v:6: \$finish"
}

long_test_two_halves_of_a_pixel() {
    local a='P1A1, P1A2, P1A3, P1A4, P1A7, P1A8, P1A9, P1A10' b='P1B1, P1B2, P1B3, P1B4, P1B7, P1B8, P1B9, P1B10'
    write_design
    cat >top.v <<END
module top (input clk, output $a, $b);
    wire h, v, on;
    wire [23:0] rgb;
    reg [23:0] held = 0;
    reg [2:0] syncs = 6;
    beam beam (clk, 0, 0, h, v, on, rgb[23:16], rgb[7:0], rgb[15:8]);
    always @(negedge clk) {syncs, held} <= {h, v, on, rgb};
    wire [11:0] half = clk ? held[23:12] : held[11:0];
    assign {$a} = {half[11], half[9], half[7], half[5], half[10], half[8], half[6], half[4]};
    assign {$b} = {half[3], half[1], clk, syncs[2], half[2], half[0], syncs[0], syncs[1]};
endmodule
END
    record 0 top.v --top top --mode "$SMALL" --at 37,11,0
    equal "$(marked half) $(marked half 19841)" "11 $((37 << 4))"
}

long_test_tmds() {
    write_design
    cp "$ROOT/rtl/dvi/tmds_encoder.v" .
    cat >top.v <<'END'
module top (input clk, output [3:0] tmds_p, tmds_n);
    wire serial, hsync, vsync, de;
    wire [23:0] rgb;
    wire [29:0] coded;
    tvram_clock #(.RATIO(10.0), .REFERENCE_MHZ(25.2)) pll (clk, 1, serial);
    beam beam (clk, 0, 0, hsync, vsync, de, rgb[23:16], rgb[15:8], rgb[7:0]);
    for (genvar i = 0; i < 3; i++)
        tmds_encoder encoder (clk, 1'b1, de, rgb[8 * i +: 8], i ? 2'b0 : {vsync, hsync}, coded[10 * i +: 10]);
    reg [3:0] count = 0;
    reg [39:0] shift = 0;
    always @(posedge serial) begin
        count <= count == 9 ? 0 : count + 1;
        shift <= count == 2 ? {10'h01F, coded} : shift >> 1;
    end
    assign tmds_p = {shift[30], shift[20], shift[10], shift[0]}, tmds_n = ~tmds_p;
endmodule
END
    record 0 top.v tmds_encoder.v --top top --mode "$SMALL" --png last.png --at 37,11
    local lane bit symbol colour=""
    for lane in 2 1 0; do
        symbol=0
        for bit in {0..9}; do
            symbol=$((symbol | ($(marked tmds_p $((bit * 3968))) >> lane & 1) << bit))
        done
        symbol=$((symbol >> 9 ? symbol ^ 255 : symbol))
        colour+=$(printf %02X $(((symbol ^ symbol << 1 ^ (symbol & 256 ? 0 : 254)) & 255)))
    done
    equal "$colour" "$(pixel last.png 37 11)"
    equal "${colour:0:4}" 250B
    has wave.gtkw "beam\\.delay\\[1]\\.held"
}

long_test_a_core() {
    local x rgb
    for x in {8..15}; do
        exits 0 tvram run console-scroll --out . --png last.png --wave wave.fst --at "$x,7"
        rgb=$((0x$(pixel last.png "$x" 7))) # the pins have 5, 6 and 5 bits
        equal "$(marked pixel_r),$(marked pixel_g),$(marked pixel_b)" \
            "$((rgb >> 19)),$((rgb >> 10 & 63)),$((rgb >> 3 & 31))"
        equal "$(marked s0_y),$(marked s0_x)" "7,$((x + 4))"
    done
}

run_tests "$@"

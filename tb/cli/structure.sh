#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# The kinds `structure` and `synthesis`. tb/faults/ has the same mistakes in our main core.
# shellcheck source=tb/cli/lib.sh
. "$(dirname "$0")/lib.sh"

TINY='25 32 36 40 48 16 18 20 24 -hsync -vsync'

# design [FILE] <BODY: a tiny raster. The body drives hsync, vsync and lit.
design() {
    {
        cat <<'V'
module top (input clk, input side, input [3:0] keys, output hsync, vsync, output [3:0] r, g, b);
    reg [5:0] x = 0, y = 0;
    always @(posedge clk) x <= x == 47 ? 0 : x + 1;
    always @(posedge clk) if (x == 47) y <= y == 23 ? 0 : y + 1;
    reg h = 0, v = 0, shown = 0;
    always @(posedge clk) {h, v, shown} <= {x >= 36 && x < 40, y >= 18 && y < 20, x < 32 && y < 16};
    wire [3:0] lit;
    assign {r, g, b} = shown ? {lit, 8'hFF} : 0;
V
        cat
        echo endmodule
    } >"${1:-top.v}"
}
SYNCS='assign hsync = ~h, vsync = !v;'

# check STATUS ARGUMENT...: leaves the messages in the files faults and warnings.
check() {
    local status=$1 list
    shift
    exits "$status" tvram check --mode "$TINY" --clock clk --reset none --report report.json "$@"
    for list in faults warnings; do
        jq -r ".${list}[] | \"\(.kind) \(.message) \(.place)\"" report.json >$list
    done
}

# Makes bin/NAME, which fails after it has left the file `started`.
stand_in() {
    mkdir -p bin
    printf '#!/bin/sh\ntouch %s/started\nexit 1\n' "$PWD" >"bin/$1"
    chmod +x "bin/$1"
}

test_each_flaw_is_named() {
    design "my top.v" <<'V'
    assign hsync = !(x >= 37 && x < 41), vsync = !v;
    reg held, rival;
    always @* if (keys[0]) held = keys[1];
    always @(posedge clk) rival <= x[0]; always @(posedge side) rival <= keys[2];
    reg half = 0, slow = 0;
    always @(posedge clk) half <= !half;
    always @(posedge half) slow <= keys[0];
    reg [3:0] count = 0, seen = 0;
    always @(posedge side) count <= count + 1;
    always @(posedge clk) seen <= count;
    assign lit = seen ^ {held, rival, slow, 1'b0};
V
    check 0 "my top.v"
    has warnings "structure my top.v:11: top.held is a latch"
    has warnings "rival has two drivers"
    equal "$(grep -c ^structure warnings)" 2
    check 1 "my top.v" --strict
    has faults "structure my top.v:9: hsync is a sync decoded by logic"
    has faults "structure my top.v:14: half is a clock made by logic"
    has faults "structure my top.v:18: count crosses clocks, from side to seen on clk"
    equal "$(grep -c ^structure faults)" 5

    mv faults first
    stand_in timeout # by which Yosys is started
    PATH=$PWD/bin:$PATH check 0 "my top.v" --strict --allow structure,power-on
    equal "$(grep ^structure warnings)" "$(grep ^structure first)"
    [ ! -e started ] || fail "the findings were not cached"
}

long_test_a_decoded_sync_is_found_behind_either_inversion() {
    design <<<'assign hsync = x >= 37 && x < 41, vsync = v, lit = 15;'
    check 1 top.v --strict --hsync '!hsync' --vsync '!vsync'
    has faults "hsync is a sync decoded by logic"
    equal "$(grep -c ^structure faults)" 1
}

test_sound_idioms_pass() {
    design <<V
    $SYNCS
    reg [3:0] count = 0, gray = 0, gray_1 = 0, gray_2 = 0, offered = 0, taken = 0, word = 0, back = 0;
    reg request = 0, lock = 0, fast = 0, fall = 0;
    reg [1:0] ready = 0, acknowledged = 0;
    reg [2:0] requested = 0;
    reg [3:0] memory [0:15];
    integer i;
    initial for (i = 0; i < 16; i = i + 1) begin : fill if (i[0]) memory[i] = 0; else memory[i] = 1; end
    wire [3:0] next = count + 1;
    always @(posedge side) begin
        {count, gray, lock} <= {next, next ^ next >> 1, keys[0]};
        acknowledged <= {acknowledged[0], requested[2]};
        if (acknowledged[1] == request) {offered, request} <= {count, !request};
        if (keys[1]) memory[count] <= back;
        back <= memory[count];
        if (keys == 15) \$display("all keys");
    end
    always @(posedge clk or negedge lock) if (!lock) ready <= 0; else ready <= {ready[0], 1'b1};
    always @(posedge clk) begin
        if (!ready[1]) {gray_2, gray_1} <= 0; else {gray_2, gray_1} <= {gray_1, gray};
        requested <= {requested[1:0], request};
        if (requested[2] != requested[1]) taken <= offered;
        if (keys[2]) memory[x[3:0]] <= keys;
        word <= memory[x[3:0]];
    end
    wire shared = keys[0] ? x[0] : 1'bz;
    assign shared = keys[0] ? 1'bz : y[0];
    wire inverted = ~clk, doubled;
    always @(posedge inverted) fall <= x[0] ^ y[0];
    pll pll (clk, keys[3], doubled);
    always @(posedge doubled) fast <= x[1] ^ y[1];
    reg [1:0] age = 0;
    reg restart = 0, running = 0;
    wire run = &age && ready[1] && !restart;
    always @(posedge clk) {age, restart} <= {age + {1'b0, ~&age}, keys[3]};
    always @(posedge clk or negedge run) if (!run) running <= 0; else running <= x[2];
    reg [3:0] all = 0;
    always @(posedge clk) all <= gray_2 ^ taken ^ word ^ {fast, fall, shared, running && run};
    assign lit = all;
endmodule
module pll (input in, input stop, output out);
\`ifndef TVRAM_STRUCTURE
    assign out = in & !stop;
\`endif
V
    check 0 top.v --strict
    equal "$(cat warnings)" ""
    lacks err "not checked"
}

long_test_near_misses_of_those_idioms_fail() {
    design <<V
    $SYNCS
    reg flag = 0, early = 0, request = 0, twice = 0, gated = 0, open;
    reg [3:0] data = 0, taken = 0;
    reg [1:0] stages = 0;
    reg [2:0] requested = 0;
    always @(posedge side) {flag, request, data} <= {keys[1:0], keys};
    always @(posedge clk) begin
        stages <= {stages[0], flag};
        early <= stages[0] && !stages[1];
        requested <= {requested[1:0], request};
        if (x == 0) taken <= data;
    end
    always @(posedge clk) if (keys[0]) twice <= 1;
    always @(posedge clk) if (keys[1]) twice <= 0;
    wire both; assign both = x == 1; assign both = y == 1;
    wire gated_clk = clk & keys[2];
    always @(posedge gated_clk) gated <= keys[3];
    always @* case (keys[1:0]) 0: open = x[0]; 1: open = x[1]; endcase
    assign lit = taken ^ {early ^ requested[2] ^ both, twice, gated, open};
V
    check 1 top.v --strict
    has faults "flag crosses clocks"
    has faults "data crosses clocks"
    has faults "twice has two drivers"
    has faults "gated_clk is a clock made by logic"
    has faults "both has two drivers"
    has faults "open is a latch"
    equal "$(grep -c ^structure faults)" 6
}

test_what_yosys_cannot_read_gets_a_note() {
    design top.sv <<V
    $SYNCS
    assign lit = {3'b0, x inside {[1:3]}};
V
    check 0 top.sv --strict
    has err "not checked for structure: Yosys cannot read it: top.sv:10: syntax error"

    local program
    mkdir bin
    for program in verilator verilator_bin perl g++ jq; do ln -s "$(command -v $program)" bin/; done
    PATH=$PWD/bin check 0 top.sv --strict
    has err "not checked for structure: yosys is not installed"
}

# rom BEFORE AFTER: a design whose ROM is filled between these two lines.
rom() {
    design <<V
    $SYNCS
    reg [3:0] rom [0:15];
    integer i;
    $1
    initial for (i = 0; i < 16; i = i + 1) rom[i] = i;
    $2
    assign lit = rom[x[3:0]];
V
}

test_a_rom_filled_only_in_simulation_fails() {
    rom '// synthesis translate_off' '/* synthesis translate_on */'
    check 1 top.v
    has faults "synthesis it behaves differently"
    has faults "the colour first differs 0 clocks after reset"
    check 0 top.v --allow synthesis
    has warnings synthesis
}

test_messages_for_simulation_alone_pass() {
    # shellcheck disable=SC2016
    rom '// No translate_off here.' '// synopsys translate_off
        initial $display("filled");
        // synopsys translate_on'
    check 0 top.v --strict
    equal "$(cat out err | grep -c filled)" 1
    lacks err "not run"
}

# shellcheck disable=SC2016
long_test_macros_count_too() {
    rom '`ifndef SYNTHESIS' '`endif'
    check 1 top.v --seed 5
    has faults synthesis

    mkdir "my headers"
    printf '//pragma translate_off\r\n`define SIMULATION\r\n//pragma translate_on\r\n' |
        iconv -t utf-16 >"my headers/sim.vh"
    rom '`include "sim.vh"
        `ifdef SIMULATION' '`endif'
    check 1 top.v -I "my headers"
    has faults synthesis

    rom '' '`ifdef SYNTHESIS
        vendor_block block ();
        `endif'
    check 0 top.v
    has err "it then needs module vendor_block"
}

# shellcheck disable=SC2016
long_test_a_primitive_that_only_the_macro_brings_in_is_no_fault() {
    rom 'wire one;
        `ifdef SYNTHESIS
        INV invert (.O(one), .I(x[0]));
        `else' '`endif'
    check 0 top.v
    has err "it then uses INV"
    rom 'wire one; INV invert (.O(one), .I(x[0]));
        `ifndef SYNTHESIS' '`endif'
    check 1 top.v
    has faults synthesis
}

long_test_rtl_is_read_as_a_synthesiser_would() {
    mkdir rtl
    cp "$ROOT"/rtl/*.v rtl/
    local run=(tvram run --rtl rtl --mode "$TINY" "$ROOT/tb/scenes/power-on.scene" --report report.json)
    exits 0 "${run[@]}"
    lacks err "not run"
    sed -i '/initial for (i = start/d' rtl/text_vram.v
    exits 1 "${run[@]}"
    equal "$(jq -r '[.faults[].kind] | join(" ")' report.json)" synthesis
}

# strict SCENE ARGUMENT...
strict() {
    exits 0 tvram run --strict --report report.json "$ROOT/tb/scenes/$1.scene" "${@:2}"
    equal "$(jq '.warnings | length' report.json)" 0
    lacks err "not checked"
    lacks err "not run"
}

# These are also the right twins of the mistakes in tb/faults/.
test_our_cores_are_sound() {
    strict power-on
    strict console/console-reset
    strict bitmap/bitmap-reset
    strict overlay/overlay-reset
    strict terminal/terminal-reset
}

long_test_our_cores_are_sound_on_every_bus() {
    local bus
    for bus in wishbone wishbone-pipelined axi ahb; do
        strict power-on --bus $bus
        strict console/console-reset --bus $bus
    done
    strict overlay/overlay-reset --bus axi
}

run_tests "$@"

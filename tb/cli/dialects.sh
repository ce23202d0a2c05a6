#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
# What tvram check accepts as vendors' tools do, and what it refuses to simulate.
# shellcheck source=tb/cli/lib.sh
# shellcheck disable=SC2016 # the backticks are Verilog's
. "$(dirname "$0")/lib.sh"

# design PORTS BODY: top.v draws 640x480@60 in the colour `ink`. The body starts on line 2.
design() {
    cat >top.v <<END
module top (input clk, output reg hs = 1, vs = 1, output reg [2:0] rgb = 0 $1);
$2
    reg [9:0] x = 0, y = 0;
    always @(posedge clk) begin
        x <= x == 799 ? 0 : x + 1;
        if (x == 799) y <= y == 524 ? 0 : y + 1;
        {hs, vs} <= {!(x >= 656 && x < 752), !(y == 490 || y == 491)};
        rgb <= x < 640 && y < 480 ? ink : 0;
    end
endmodule
END
}

# shows COLOUR [FILE...]
shows() {
    exits 0 tvram check top.v "${@:2}" --png seen.png
    equal "$(pixel seen.png 9 9)" "$1"
}

# refused TEXT [FILE...]
refused() {
    exits 2 tvram check top.v "${@:2}"
    has err "$1"
}

# Later Verilators take more as it is, and then there is nothing to mend or to refuse.
is_taken() { verilator --lint-only -Wno-fatal --top-module top "$@" >/dev/null 2>&1; }

test_loose_syntax_keeps_its_meaning() {
    design ', input spare = 0,' "wire [2:0] ink, cut = 3'hFD, spaced = 3' d4; wire bit = 1;
        part (.a(cut), .b(spaced),, .o(ink[2:1]),);
        // Verilator is not meant here
        /* verilator lint_off NOSUCHCODE */
        wire low; always @* case (bit) 0: begin low = 1; end; 1: low = 0; endcase
        assign ink[0] = same(low[0]);
        function same; input wire a; same = a; endfunction"
    echo 'module part (input logic [2:0] a, b, output wire [1:0] o); always_comb o = {a == 5, b == 4};
        // synthesis translate_off
        this is not Verilog
        // synthesis translate_on
        endmodule' >part.v
    cp top.v before
    shows FFFF00
    cmp top.v before
    lacks out pinNumber
    has err 'top.v:1: an input'
    has err 'top.v:2: a number is cut'
    has err 'top.v:3: an instance has no name'
    has err 'top.v:4: a comment'
    has err 'top.v:6: a stray semicolon'
    has err 'top.v:7: bit 0 of a scalar'
    has err 'top.v:8: an argument cannot be a wire'
    has err 'top.v:6: low is a wire'
    has err 'part.v:3: text under translate_off'
    sed -i '7s/;/ +;/' top.v
    refused 'top.v:7:'
    has err 'syntax error'
}

long_test_names_declared_twice_keep_their_values() {
    design ', output [2:0] ink, output one' "reg [2:0] ink = 3'd5;
        output one; wire one = 1; genvar i; genvar i; parameter P = 1; parameter P = 1;
        wire u; part u(one, u, );"
    echo 'module part (input a, output o); assign o = a; endmodule' >part.v
    shows FF00FF
    has err 'top.v:2: ink is declared twice'
    has err 'top.v:4: u names two things'
}

test_what_is_in_doubt_is_not_mended() {
    design '' 'wire [2:0] ink = P; parameter P = 1; parameter P = 2;'
    refused 'Duplicate declaration'
    design ', output ink' 'reg [2:0] ink;'
    refused 'Duplicate declaration'
    design '' 'reg ink; always @* if (x) begin ink = 1; end; else ink = 0;'
    refused 'top.v:2:'
    design '' 'assign ink = 1;'
    sed -i '1i `default_nettype none' top.v
    refused 'default_nettype'
    design '' 'wire [2:0] ink = `INK;
        wire other = `OTHER;'
    refused 'top.v:2: the macro INK is not defined; give -D INK'
    has err 'top.v:3: the macro OTHER'
    echo '`define INK 1' >a.vh
    echo '`define INK 2' >b.vh
    refused 'give -D INK'
    design '' '`include "gone.vh"'
    refused 'top.v:2: cannot find gone.vh; give its folder with -I'
}

long_test_file_order_does_not_matter() {
    design '' '`include "..\src\Sizes.VH"
        wire [2:0] ink; part p(.o(ink[1:0])); assign ink[2] = `RED;'
    sed -i '1i `default_nettype none' top.v
    echo 'module part (output [1:0] o); assign n = 1; assign o = {n, `BLUE}; endmodule' >part.v
    echo '`define RED 0' >sizes.vh
    echo "\`define BLUE 1'h3" >global.vh
    shows 00FFFF
    has err 'part.v:1: `BLUE comes from a file'
}

long_test_a_deep_defparam_reaches_only_its_instance() {
    design '' 'wire [2:0] ink; middle m(ink[2]); generate if (1) begin : g leaf l(ink[1]); end endgenerate
        leaf other(ink[0]); defparam m.l.V = 1, other.V = 0, g.l.V = 1;'
    echo 'module middle (output o); leaf l(o); endmodule
        module leaf (output o); parameter V = 0; assign o = V; endmodule' >parts.v
    shows FFFF00
    sed -i 's/leaf other/middle second(); &/' top.v
    if is_taken top.v parts.v; then shows FFFF00; else refused 'defparam'; fi
}

long_test_z_in_an_array_is_no_tristate() {
    design '' "reg [2:0] m[0:1]; wire [2:0] ink = m[1];
        always @(posedge clk) begin m[0] <= 3'bz; m[1] <= 2; end"
    shows 00FF00
}

test_a_missing_or_encrypted_module_is_named() {
    design '' 'wire [2:0] ink;
        secret s(.o(ink));
        generate if (0) unused u(); endgenerate'
    refused "top.v:3: Cannot find file containing module: 'secret'"
    has err '--top'
    lacks err unused
    printf '%s\n' 'module secret (output [2:0] o);' '`pragma protect begin_protected' \
        '`pragma protect data_block' 'ab/*"+==' '`pragma protect end_protected' endmodule >secret.v
    refused 'top.v:3: secret cannot be simulated, since'
    printf '%s\n' '`protected' 'module x' '`endprotected' >secret.v
    refused 'secret.v is encrypted'
    mv secret.v library.v
    refused 'library.v: is encrypted'
}

long_test_a_module_that_is_not_elaborated_does_no_harm() {
    design '' 'wire [2:0] ink = 1; generate if (0) begin gone g(.a(clk)); defparam g.P = 1; end endgenerate'
    shows 0000FF
    printf '%s\n' '`protected' 'x' '`endprotected' >gone.v
    shows 0000FF
    has err 'top.v:2: gone is encrypted'
    sed -i 's/if (0)/if (1)/' top.v
    refused 'gone cannot be simulated'
    rm gone.v
    refused "containing module: 'gone'"
    echo 'module part #(parameter P = 1) (output [2:0] o); assign o = P; endmodule' >part.v
    design '' 'wire [2:0] ink; generate if (0) begin gone g(ink); defparam g.P = 1,
        g.Q = 2; end else begin part g(ink); defparam g.P = 4; end endgenerate'
    shows FF0000
}

long_test_a_black_box_is_refused_only_if_it_shows() {
    echo 'module rom (a, q); input a; output [2:0] q; endmodule' >rom.v
    design '' 'wire [2:0] ink; rom r(clk, ink);'
    refused 'top.v:2: '
    has err 'rom only declares its ports, and the video changes'
    design ', output [2:0] led' 'wire [2:0] ink = 4; rom r(clk, led);'
    shows FF0000
}

long_test_external_memory_is_refused_only_if_it_shows() {
    local pins=', inout [15:0] SRAM_DQ, output [9:0] SRAM_ADDR, output led'
    local bus="assign SRAM_ADDR = x; assign SRAM_DQ = y == 500 ? 16'd0 : 16'bz;"
    design "$pins" "$bus wire [2:0] ink = SRAM_DQ[9:7] | 1;"
    refused 'top.v:2: top needs the external memory on SRAM_DQ'
    has err 'its video changes'
    design "$pins" "$bus wire [2:0] ink = SRAM_DQ == 16'h1234;"
    refused 'its picture stays black'
    design "$pins" "$bus wire [2:0] ink = 2; assign led = SRAM_DQ[0];"
    shows 00FF00
    lacks err SRAM_DQ:
    design ', input [7:0] sdram_q' 'wire [2:0] ink = ~sdram_q[2:0];'
    refused 'external memory on sdram_q'
    shows FFFF00 --tie sdram_q=1
}

long_test_an_array_takes_its_words_from_the_left() {
    design '' "wire a[1:0] = {1'b1, 1'b0};
        reg [1:0] b[0:1] = {2'd0, 2'd1};
        localparam [1:0] C[1:0] = {2'd1, 2'd2};
        wire [2:0] ink = {a[1], b[1] == 1, C[0] == 1};"
    shows FFFF00
    is_taken top.v || has err "top.v:2: an array's words"
}

long_test_a_default_is_dropped_only_if_no_instance_needs_it() {
    echo 'module part #(parameter W = GONE + 1) (a, o); input [2:0] a = 5; output [2:0] o;
        assign o = a + W; endmodule' >part.v
    design '' "wire [2:0] ink; part #(.W(1)) p(3'd1, ink);"
    shows 00FF00
    design '' 'wire [2:0] ink; part #(1) p(.o(ink));'
    echo 'module top (input a = 5); endmodule' >default.txt
    if is_taken default.txt; then shows FFFF00; else refused 'Default value'; fi
    design '' "wire [2:0] ink; part p(.a(3'd1), .o(ink));"
    refused GONE
}

long_test_a_parameter_is_read_from_another_module() {
    echo 'module Ball (input c); parameter A = 3, B = A * 2; parameter [1:0] C = 7; endmodule
        module user (output [2:0] o); assign o = Ball.B - Ball.C; endmodule' >parts.v
    design '' 'wire [2:0] o; Ball b(clk); user u(o);
        localparam K = b.A; wire [2:0] ink = o + K;'
    shows FFFF00
    sed -i 's/Ball b/Ball #(1) b/' top.v
    refused Ball
}

long_test_a_cast_among_reals_rounds() {
    design '' "localparam real R = 1.3; localparam bit [19:0] N = 2;
        localparam bit [2:0] K = 3'(int'(R * int'(N) * real'(N) / 2)); wire [K-1:0] ink = K;"
    shows 00FFFF
}

long_test_a_wide_constant_may_start_with_zeros() {
    design '' "localparam [16383:0] WORDS = {8192'd0, {2048{4'd6}}};
        reg [16383:0] words; reg [2:0] m[0:4095]; integer i; wire [2:0] ink = m[x] | m[x + 3000];
        initial begin words = WORDS; for (i = 0; i < 4096; i = i + 1) m[i] = words[4*i+:3]; end"
    shows FFFF00
}

long_test_a_body_hidden_from_verilator_is_compiled() {
    printf '%s\n' 'module part (output [2:0] o);' '`ifndef VERILATOR' 'assign o = 4;' '`endif' endmodule >part.v
    design '' 'wire [2:0] ink; part p(ink);'
    shows FF0000
    sed -i 's/^`endif/`else\nassign o = 2;\n&/' part.v
    shows 00FF00
}

long_test_a_model_beats_the_vendors_library() {
    echo 'module INV (output reg O, input I); initial deassign O; endmodule' >prim_sim.v
    design '' "wire [2:0] ink; INV i(.O(ink[2]), .I(1'b0)); reg seen = 0; wire ended, ready;
        XADC adc(.DCLK(clk), .DEN(ended), .EOC(ended), .DRDY(ready));
        always @(posedge clk) if (ready) seen <= 1;
        assign ink[1:0] = seen;"
    shows FF00FF prim_sim.v
}

long_test_a_pulled_port_takes_a_number_with_no_size() {
    echo 'module part (a, b, c, o); input a, b, c; output [2:0] o; tri0 a; tri1 b, c; assign o = {a, b, c}; endmodule' >part.v
    design '' 'wire [2:0] ink; part p(.a(1), .b(2), .c(), .o(ink));'
    shows FF00FF
}

long_test_a_model_beats_a_black_box_in_a_file_that_is_needed() {
    printf '%s\n' 'module part (output o); INV i(.O(o), .I(1'"'"'b0)); endmodule' \
        'module INV (O, I); output O; input I; endmodule' >part.v
    design '' 'wire [2:0] ink; part p(ink[2]); assign ink[1:0] = 0;'
    shows FF0000
}

long_test_an_output_that_floats_is_black() {
    design '' 'wire [2:0] ink = 6;'
    sed -i "s/rgb <= x.*/if (x < 640 \&\& y < 480) rgb <= {ink[2], 1'bz, 1'b1}; else rgb <= 3'bz;/" top.v
    shows FF00FF
    is_taken top.v || has err "top.v:8: an output that floats is taken as 0"
    sed 's/module top/module part/' top.v >part.v
    echo 'module top (input clk, output hs, vs, output [2:0] rgb); wire [2:0] c; assign rgb = c;
        part p(.clk(clk), .hs(hs), .vs(vs), .rgb(c)); endmodule' >top.v
    shows FF00FF
    sed -i 's/= c;/= ~c;/' top.v
    is_taken top.v part.v || refused tristate
}

long_test_a_comma_after_the_last_parameter_is_ignored() {
    echo 'module part #(parameter P = 1) (output [2:0] o); assign o = P; endmodule' >part.v
    design '' 'wire [2:0] ink; part #(.P(6),) p(ink);'
    shows FFFF00
    has err "a stray comma is ignored"
    design '' 'wire [2:0] ink; part #(6, 2) p(ink);'
    refused "not found"
}

long_test_a_parameter_may_default_to_its_global_namesake() {
    echo 'parameter int P = 6; module part #(parameter int P = P) (output [2:0] o); assign o = P; endmodule' >part.sv
    design '' 'wire [2:0] ink; part p(ink);'
    shows FFFF00 part.sv
    has err "the global one is used"
    sed -i 's/^parameter int P = 6;//' part.sv
    refused "part.sv:1" part.sv
}

long_test_a_megafunction_takes_names_in_any_case() {
    design '' 'wire [2:0] ink; altddio_out o(.OUTCLOCK(clk), .datain_h(3), .datain_l(3), .dataout(ink));
        defparam o.WIDTH = 3;'
    shows 00FFFF
    sed -i 's/WIDTH/BREADTH/' top.v
    refused BREADTH
}

long_test_a_missing_module_is_not_taken_for_a_primitive_of_its_name() {
    design '' 'wire [2:0] ink; MUX2 m(clk, clk, clk, ink[0]);'
    refused MUX2
    design '' 'wire [2:0] ink; MUX2 m(.I0(0), .I1(1), .S0(1), .O(ink[0]));'
    shows 0000FF
}

long_test_a_long_generate_loop_is_unrolled() {
    design '' 'wire [2:0] ink; genvar i; for (i = 0; i < 17000; i = i + 1) if (i == 16999) assign ink = 2;'
    shows 00FF00
}

long_test_an_instance_may_share_its_name() {
    echo 'module part (output o); assign o = 1; endmodule' >part.v
    design '' 'wire [2:0] ink; part u(ink[0]); wire u = 0;
        part v(ink[1]);
        part v(ink[2]);'
    shows FFFFFF
}

long_test_a_module_may_be_named_as_verilators_root() {
    echo 'module /* a part */ TOP #(parameter P = 1) (output [2:0] o); assign o = P; endmodule : TOP' >'my part.v'
    design '' 'parameter TOP = 1; wire [2:0] ink; TOP #(TOP + 1) p(ink);'
    shows 00FF00 -G TOP=1
    sed -i 's/= P;/= P + 1;/' 'my part.v'
    shows 00FFFF -G TOP=1
    rm 'my part.v'
    design '' 'reg [2:0] ink = 0; always @(posedge clk) ink <= 1;'
    sed -i 's/module top/module TOP/' top.v
    shows FF00FF --tie ink=5 --strict
    echo 'module TOP (input clk); assign a = b.c; endmodule' >top.v
    refused top.v:1:
}

long_test_a_tie_beats_the_initial_value_of_an_input() {
    design ', input [2:0] sw = 2' 'wire [2:0] ink = sw;'
    shows FF00FF --tie sw=5
    has err "top.v:1: an input's initial value is ignored"
}

run_tests "$@"

// SPDX-License-Identifier: MIT
// Our model of a Gowin block RAM: two ports on 512 rows of four bytes. See docs/evidence/size.md.
`default_nettype none

module block_ram #(
    parameter                 BYTE         = 8,     // 9 in the X9 primitives
    parameter                 WIDEST       = 32,    // the primitive's data pins
    parameter                 WIDTH_A      = 32,
    parameter                 WIDTH_B      = 32,
    parameter                 PIPELINE_A   = 0,     // 1: a second register, enabled by oce
    parameter                 PIPELINE_B   = 0,
    parameter                 WRITE_MODE_A = 0,     // the output in a write: held, new, old
    parameter                 WRITE_MODE_B = 0,
    parameter                 WRITE_MODES  = 3,     // how many of these the primitive has
    parameter [39:0]          RESET_MODE   = "SYNC",
    parameter [2048*BYTE-1:0] INIT         = 0      // address 0 in the lowest bits
) (
    input  wire              clk_a, ce_a, oce_a, reset_a, write_a,
    input  wire [13:0]       address_a,
    input  wire [WIDEST-1:0] in_a,
    output wire [WIDEST-1:0] out_a,

    input  wire              clk_b, ce_b, oce_b, reset_b, write_b,
    input  wire [13:0]       address_b,
    input  wire [WIDEST-1:0] in_b,
    output wire [WIDEST-1:0] out_b
);
    localparam ROW   = 4 * BYTE;
    localparam ASYNC = RESET_MODE == "ASYNC";

    /* verilator lint_off MULTIDRIVEN */    // each port writes on its own clock
    reg [ROW-1:0] rows [0:511];
    /* verilator lint_on MULTIDRIVEN */

    // The 1 on top: given a wide constant with leading zeros, Verilator 5.006 writes past its end.
    reg [2048*BYTE:0] contents;
    integer i;
    initial begin
        contents = {1'b1, INIT};
        for (i = 0; i < 512; i = i + 1) rows[i] = contents[i * ROW +: ROW];
    end

    genvar p;
    generate
        for (p = 0; p < 2; p = p + 1) begin : port
            localparam integer WIDTH      = p == 0 ? WIDTH_A : WIDTH_B;
            localparam         PIPELINE   = p == 0 ? PIPELINE_A != 0 : PIPELINE_B != 0;
            localparam         WRITE_MODE = p == 0 ? WRITE_MODE_A : WRITE_MODE_B;
            localparam integer WORDS      = ROW / WIDTH;    // in a row
            localparam integer LANES      = WIDTH > BYTE ? WIDTH / BYTE : 1;
            localparam integer LANE       = WIDTH / LANES;

            initial
                if (WIDTH > WIDEST || WORDS * WIDTH != ROW || 32 % WORDS != 0
                        || WRITE_MODE >= WRITE_MODES || !(ASYNC || RESET_MODE == "SYNC")) begin
                    $display("%m: not modelled: width %0d, write mode %0d, reset mode %0s",
                             WIDTH, WRITE_MODE, RESET_MODE);
                    $stop;
                end

            /* verilator lint_off UNUSED */     // a narrow port leaves the upper pins idle
            wire [WIDEST-1:0] in = p == 0 ? in_a : in_b;
            /* verilator lint_on UNUSED */
            wire        clk     = p == 0 ? clk_a : clk_b;
            wire        ce      = p == 0 ? ce_a : ce_b;
            wire        oce     = p == 0 ? oce_a : oce_b;
            wire        reset   = p == 0 ? reset_a : reset_b;
            wire        write   = p == 0 ? write_a : write_b;
            wire [13:0] address = p == 0 ? address_a : address_b;

            // The address is aligned to the top pin. In a word of several bytes, the lowest pins
            // enable one byte each.
            /* verilator lint_off UNUSED */     // a row has at most 36 bits
            wire [31:0]      offset  = {27'd0, address[4:0]} / (32 / WORDS) * WIDTH;
            /* verilator lint_on UNUSED */
            wire [8:0]       row     = address[13:5];
            wire [LANES-1:0] enabled = LANES > 1 ? address[LANES-1:0] : {LANES{1'b1}};

            function [WIDTH-1:0] overwritten(input [WIDTH-1:0] old);
                integer lane;
                for (lane = 0; lane < LANES; lane = lane + 1)
                    overwritten[lane * LANE +: LANE] = enabled[lane] ? in[lane * LANE +: LANE]
                                                                     : old[lane * LANE +: LANE];
            endfunction

            always @(posedge clk)
                if (ce && write)
                    rows[row][offset +: WIDTH] <= overwritten(rows[row][offset +: WIDTH]);

            // Reset clears the output registers, even while the port is disabled.
            /* verilator lint_off SYNCASYNCNET */   // as RESET_MODE chooses
            wire             clear_now     = ASYNC && reset;
            wire             clear_at_edge = !ASYNC && reset;
            /* verilator lint_on SYNCASYNCNET */
            reg  [WIDTH-1:0] first = 0, second = 0;

            always @(posedge clk or posedge clear_now)
                if (clear_now) {first, second} <= 0;
                else if (clear_at_edge) {first, second} <= 0;
                else begin
                    if (ce && (!write || WRITE_MODE == 2)) first <= rows[row][offset +: WIDTH];
                    else if (ce && WRITE_MODE == 1) first <= overwritten(rows[row][offset +: WIDTH]);
                    if (oce) second <= first;
                end

            /* verilator lint_off UNUSED */
            wire [WIDEST+WIDTH-1:0] out = {{WIDEST{1'b0}}, PIPELINE ? second : first};
            /* verilator lint_on UNUSED */
        end
    endgenerate

    assign out_a = port[0].out[WIDEST-1:0];
    assign out_b = port[1].out[WIDEST-1:0];
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// Block RAM with a port that reads and writes, and one that reads. A read takes one clock.
`default_nettype none

module dual_port_ram #(
    parameter WORDS     = 256,
    parameter LANES     = 1,    // parts of a word that can be written alone
    parameter LANE_BITS = 8,

    // What it holds at power-on: the first of these that is set.
    parameter FILE      = "",   // for $readmemh, a word a line
    parameter INITIAL   = 0,    // all the words, with word 0 lowest
    parameter [LANES*LANE_BITS-1:0] FILL = 0,   // every word
    // 1: synthesis leaves a FILL of 0 to the device, as Yosys takes minutes to fill a deep RAM.
    /* verilator lint_off UNUSED */
    parameter DEVICE_CLEARS = 0,
    /* verilator lint_on UNUSED */

    parameter ADDR_BITS = WORDS > 1 ? $clog2(WORDS) : 1
) (
    input  wire                       a_clk,
    input  wire                       a_en,
    input  wire [LANES-1:0]           a_we,
    input  wire [ADDR_BITS-1:0]       a_addr,
    input  wire [LANES*LANE_BITS-1:0] a_wdata,
    output reg  [LANES*LANE_BITS-1:0] a_rdata,  // a write leaves it as it was

    input  wire                       b_clk,
    input  wire [ADDR_BITS-1:0]       b_addr,
    output reg  [LANES*LANE_BITS-1:0] b_rdata   // undefined for a word that is being written
);
    localparam integer WIDTH = LANES * LANE_BITS;

    (* ram_style = "block", no_rw_check *)
    reg [WIDTH-1:0] memory [0:WORDS-1];

    integer lane;
    always @(posedge a_clk)
        if (a_en) begin
            if (a_we == {LANES{1'b0}}) a_rdata <= memory[a_addr];
            for (lane = 0; lane < LANES; lane = lane + 1)
                if (a_we[lane])
                    memory[a_addr][lane*LANE_BITS +: LANE_BITS] <= a_wdata[lane*LANE_BITS +: LANE_BITS];
        end

    always @(posedge b_clk) b_rdata <= memory[b_addr];

`ifdef SYNTHESIS
    // Many short loops: Yosys reads one long loop more slowly.
    localparam integer RUN = 128, FILLED = DEVICE_CLEARS != 0 && FILL == 0 ? 0 : WORDS;
    genvar start;
`endif

    generate
        if (FILE != "") begin : from_file
            initial $readmemh(FILE, memory);
`ifdef SYNTHESIS
        end else begin : from_parameters
            for (start = 0; start < (|INITIAL ? WORDS : FILLED); start = start + RUN) begin : run
                localparam [RUN*WIDTH-1:0] PART = |INITIAL ? INITIAL >> start * WIDTH : {RUN{FILL}};
                integer i;
                initial
                    for (i = start; i < start + RUN && i < WORDS; i = i + 1)
                        memory[i] = PART[(i-start)*WIDTH +: WIDTH];
            end
`else
        end else if (|INITIAL) begin : listed
            // A copy, since Icarus would build the constant anew for each word. The 1 on top: given
            // a wide constant with leading zeros, Verilator 5.006 writes past its end.
            reg [WORDS*WIDTH:0] contents;
            integer i;
            initial begin
                contents = {1'b1, INITIAL[WORDS*WIDTH-1:0]};
                for (i = 0; i < WORDS; i = i + 1) memory[i] = contents[i*WIDTH +: WIDTH];
            end
        end else begin : filled
            integer i;
            initial for (i = 0; i < WORDS; i = i + 1) memory[i] = FILL;
`endif
        end
    endgenerate
endmodule

`default_nettype wire

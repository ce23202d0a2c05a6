// SPDX-License-Identifier: MIT
// Keeps the main screen's cells while the alternate screen has the console's memory.
`default_nettype none

// terminal_blitter walks the screen from the top left, a cell a clock, and this keeps step.
module terminal_alternate (
    input  wire        clk,
    input  wire        step,
    input  wire [15:0] action,
    output reg         shows,

    output wire        saves,
    output wire        restores,
    input  wire        walking,     // the blitter's stage 0
    input  wire [31:0] read_data,   // two clocks behind it
    output wire [15:0] kept         // one clock behind it
);
    assign saves    = action == "s+";
    assign restores = action == "s-";

    reg        was_main;            // if not, the cells that go by are dropped
    reg [1:0]  walked;
    reg [11:0] place;

    always @(posedge clk) begin
        if (step) was_main <= !shows;
        if (step && (saves || restores || action == "ec")) shows <= saves;
        walked <= {walked[0], walking && saves && was_main};
        place  <= walked[1] || walking && restores ? place + 12'd1 : 12'd0;
    end

    /* verilator lint_off PINCONNECTEMPTY */
    dual_port_ram #(.WORDS(2400), .LANE_BITS(16), .DEVICE_CLEARS(1)) cells (
        .a_clk(clk), .a_en(walked[1]), .a_we(1'b1), .a_addr(place), .a_rdata(),
        .a_wdata(place[0] ? read_data[31:16] : read_data[15:0]),
        .b_clk(clk), .b_addr(place), .b_rdata(kept)
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// The glyph for a code, one clock later, from at most seven block RAMs of 36 bits: that is all
// that a 640x480 frame buffer leaves of a GW1NR-9's 26.
`default_nettype none

module bitmap_font #(
    parameter FONT_FILE = ""
) (
    input  wire         clk,
    input  wire         en,
    input  wire [7:0]   code,
    output wire [255:0] pixels
);
    localparam IN_BLOCKS = 7 * 36;

    /* verilator lint_off UNUSED */     // synthesis drops the bits that are not read
    wire [255:0] stored;
    /* verilator lint_on UNUSED */

    font_16x16 #(.FONT_FILE(FONT_FILE), .WHOLE_GLYPHS(1)) font (
        .clk(clk), .en(en), .we(2'b00), .wdata(16'd0), .addr(code), .rdata(stored)
    );

    generate
        if (FONT_FILE == "") begin : built_in   // its blank margins need no storage
            assign pixels = stored;
        end else begin : from_file              // the last four bits come from logic
            (* ram_style = "logic" *)
            reg [255:0]         copy [0:255];
            reg [255:IN_BLOCKS] rest;

            initial $readmemh(FONT_FILE, copy);
            always @(posedge clk) if (en) rest <= copy[code][255:IN_BLOCKS];
            assign pixels = {rest, stored[IN_BLOCKS-1:0]};
        end
    endgenerate
endmodule

`default_nettype wire

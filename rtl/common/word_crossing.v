// SPDX-License-Identifier: MIT
// Makes a word follow one in another clock's domain, whole or not at all. A value that is soon
// replaced may be skipped. The last one arrives within 4 clocks of clk, 4 of source_clk, and 4 more
// of clk.
`default_nettype none

module word_crossing #(
    parameter             WIDTH   = 8,
    parameter [WIDTH-1:0] INITIAL = 0   // word at power-on
) (
    input  wire             source_clk,
    input  wire [WIDTH-1:0] source_word,
    input  wire             clk,
    output reg  [WIDTH-1:0] word = INITIAL
);
    // `offered` stands still from a toggle of `request` until `acknowledge` is seen to match it.
    reg [WIDTH-1:0] offered = INITIAL;
    reg             request = 1'b0, acknowledge = 1'b0;
    wire            requested, acknowledged;

    synchroniser forward  (.clk(clk),        .in(request),     .out(requested));
    synchroniser backward (.clk(source_clk), .in(acknowledge), .out(acknowledged));

    always @(posedge source_clk)
        if (acknowledged == request && offered != source_word) begin
            offered <= source_word;
            request <= !request;
        end

    always @(posedge clk)
        if (requested != acknowledge) begin
            word        <= offered;
            acknowledge <= requested;
        end
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// Gowin's and Lattice's serialisers: a word for each cycle of `slow`, bit 0 first, a bit for each
// edge of `fast`.
`default_nettype none

module tvram_gearbox #(
    parameter BITS = 10
) (
    input  wire slow, fast, reset,
    input  wire [BITS-1:0] word,
    output wire q
);
`ifndef TVRAM_STRUCTURE
    reg [BITS-1:0] held = 0, shifting = 0;
    reg taken = 1'b0, loaded = 1'b0;  // they differ while a word waits

    always @(posedge slow or posedge reset)
        if (reset) {taken, held} <= 0;
        else {taken, held} <= {!taken, word};

    generate
        if (BITS % 2 == 0) begin : pairs
            always @(posedge fast or posedge reset)
                if (reset) {loaded, shifting} <= 0;
                else {loaded, shifting} <= {taken, taken != loaded ? held : shifting >> 2};
            assign q = fast ? shifting[0] : shifting[1];
        end else begin : singly
            always @(posedge fast or negedge fast or posedge reset)
                if (reset) {loaded, shifting} <= 0;
                else {loaded, shifting} <= {taken, taken != loaded ? held : shifting >> 1};
            assign q = shifting[0];
        end
    endgenerate
`endif
endmodule

`default_nettype wire

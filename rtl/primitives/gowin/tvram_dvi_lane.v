// SPDX-License-Identifier: MIT
// One lane of DVI: the TMDS encoder of the DVI 1.0 specification, and a serialiser.
`default_nettype none
// verilator lint_save
// verilator lint_off WIDTH

module tvram_dvi_lane (
    input  wire pixel_clock, fast_clock, reset, enable,
    input  wire [1:0] control,
    input  wire [7:0] data,
    output wire q
);
`ifndef TVRAM_STRUCTURE
    function [3:0] ones(input [7:0] bits);
        ones = bits[0] + bits[1] + bits[2] + bits[3] + bits[4] + bits[5] + bits[6] + bits[7];
    endfunction

    // Each bit is the parity of those up to it. A chain of XNORs differs in every second bit.
    wire [7:0] by_two = data ^ (data << 1), by_four = by_two ^ (by_two << 2);
    wire by_xor = ones(data) + !data[0] <= 4;
    wire [7:0] chained = by_four ^ (by_four << 4) ^ (by_xor ? 8'h00 : 8'hAA);

    reg signed [5:0] disparity = 6'd0;
    wire signed [5:0] excess = 2 * ones(chained) - 8;
    wire inverted = disparity == 0 || excess == 0 ? !by_xor : disparity[5] == excess[5];

    reg [9:0] symbol = 10'b1101010100;
    always @(posedge pixel_clock)
        if (enable) begin
            symbol    <= {inverted, by_xor, chained ^ {8{inverted}}};
            disparity <= disparity + (inverted ? -excess : excess) + 2 * (inverted + by_xor) - 2;
        end else begin
            symbol    <= (control[1] ? 10'b0101010100 : 10'b1101010100) ^ {10{control[0]}};
            disparity <= 6'd0;
        end

    tvram_gearbox gearbox (
        .slow(pixel_clock), .fast(fast_clock), .reset(reset), .word(symbol), .q(q)
    );
`endif
endmodule

// verilator lint_restore
`default_nettype wire

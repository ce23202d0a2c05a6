// SPDX-License-Identifier: MIT
// Bytes in, Unicode characters out. Whatever is not UTF-8 becomes U+FFFD.
`default_nettype none

module terminal_utf8 (
    input  wire        clk,
    input  wire        rst_n,
    input  wire [7:0]  in_data,
    input  wire        in_valid,
    output wire        in_ready,

    input  wire        wanted,      // the last character has been dealt with
    output wire [20:0] code,        // holds until `wanted`
    output reg         valid        // for one clock
);
    localparam [20:0] REPLACEMENT = 21'hFFFD;

    reg [7:0]  octet;
    reg        held, broken;
    reg [1:0]  tail, missing;       // continuation bytes: in all, and still to come
    reg [20:0] bits;

    wire continues = octet[7:6] == 2'b10;
    wire cut_short = missing != 2'd0 && !continues;
    wire overlong  = tail == 2'd1 && bits[10:7] == 4'd0
                  || tail == 2'd2 && bits[15:11] == 5'd0
                  || tail == 2'd3 && bits[20:16] == 5'd0;

    always @(posedge clk) begin
        valid <= 1'b0;
        if (!held) begin
            held  <= in_valid;
            octet <= in_data;
        end else if (wanted && !valid) begin
            held   <= cut_short;    // that byte then starts a character of its own
            broken <= 1'b0;
            if (cut_short)
                {valid, broken, missing} <= {2'b11, 2'd0};
            else if (missing != 2'd0)
                {valid, missing, bits} <= {missing == 2'd1, missing - 2'd1, bits[14:0], octet[5:0]};
            else casez (octet)
                8'b0???????: {valid, tail, bits}   <= {1'b1, 2'd0, 14'd0, octet[6:0]};
                8'b110?????: {tail, missing, bits} <= {2'd1, 2'd1, 16'd0, octet[4:0]};
                8'b1110????: {tail, missing, bits} <= {2'd2, 2'd2, 17'd0, octet[3:0]};
                8'b11110???: {tail, missing, bits} <= {2'd3, 2'd3, 18'd0, octet[2:0]};
                default:     {valid, broken}       <= 2'b11;
            endcase
        end
        if (!rst_n) {held, valid, missing} <= 4'd0;
    end

    assign in_ready = rst_n && !held;
    assign code     = broken || overlong ? REPLACEMENT : bits;
endmodule

`default_nettype wire

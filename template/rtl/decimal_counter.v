// Counts from "0000" to "9999" and round again, in ASCII.
`default_nettype none

module decimal_counter #(
    parameter PERIOD = 2    // clocks for each count
) (
    input  wire        clk,
    input  wire        rst_n,
    output reg  [31:0] digits
);
    function [31:0] plus_one(input [31:0] number);
        integer i;
        reg     carry;
        begin
            plus_one = number;
            carry    = 1'b1;
            for (i = 0; i < 32; i = i + 8)
                if (carry) begin
                    carry            = number[i +: 4] == 4'd9;
                    plus_one[i +: 8] = carry ? "0" : {4'h3, number[i +: 4] + 4'd1};
                end
        end
    endfunction

    reg [31:0] clocks;

    always @(posedge clk or negedge rst_n)
        if (!rst_n) begin
            clocks <= 0;
            digits <= "0000";
        end else if (clocks == PERIOD - 1) begin
            clocks <= 0;
            digits <= plus_one(digits);
        end else
            clocks <= clocks + 1;
endmodule

`default_nettype wire

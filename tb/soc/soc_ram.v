// SPDX-License-Identifier: MIT
// The CPU's 64 KiB of RAM: a Wishbone slave, with a port by which the harness loads it.
`default_nettype none

module soc_ram (
    input  wire        clk,
    input  wire        request,
    input  wire [15:2] address,
    input  wire [3:0]  write_lanes,
    input  wire [31:0] write_data,
    output reg  [31:0] read_data,
    output reg         ack,

    input  wire        load,
    input  wire [15:2] load_address,
    input  wire [31:0] load_data
);
    reg [31:0] words [0:16383];

    wire [31:0] mask = {{8{write_lanes[3]}}, {8{write_lanes[2]}},
                        {8{write_lanes[1]}}, {8{write_lanes[0]}}};

    always @(posedge clk) begin
        ack       <= request && !ack;
        read_data <= words[address];
        if (load)
            words[load_address] <= load_data;
        else if (request)
            words[address] <= write_data & mask | words[address] & ~mask;
    end
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// The CPU's RAM: a Wishbone slave. It starts with an image, or the harness loads it through a port.
`default_nettype none

module soc_ram #(
    parameter ADDRESS_BITS = 16,
    parameter IMAGE        = ""     // for $readmemh. With one, the load port does nothing
) (
    input  wire                    clk,
    input  wire                    request,
    input  wire [ADDRESS_BITS-1:2] address,
    input  wire [3:0]              write_lanes,
    input  wire [31:0]             write_data,
    output reg  [31:0]             read_data,
    output reg                     ack,

    input  wire                    load,
    input  wire [ADDRESS_BITS-1:2] load_address,
    input  wire [31:0]             load_data
);
    reg [31:0] words [0:2**(ADDRESS_BITS-2)-1];

    generate
        if (IMAGE != "") begin : from_file
            initial $readmemh(IMAGE, words);
        end
    endgenerate

    integer lane;
    always @(posedge clk) begin
        ack <= request && !ack;
        if (write_lanes == 4'b0000) read_data <= words[address];
        if (load && IMAGE == "")
            words[load_address] <= load_data;
        else
            for (lane = 0; lane < 4; lane = lane + 1)
                if (request && write_lanes[lane]) words[address][8*lane +: 8] <= write_data[8*lane +: 8];
    end
endmodule

`default_nettype wire

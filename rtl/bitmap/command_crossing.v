// SPDX-License-Identifier: MIT
// Hands one command at a time to another clock's domain, exactly once. It has no reset: resetting
// one side of a handshake is how commands get lost or repeated.
`default_nettype none

module command_crossing #(
    parameter WIDTH = 1
) (
    input  wire             source_clk,
    input  wire             start,          // only while not busy
    input  wire [WIDTH-1:0] source_command,
    output wire             busy,           // from the very edge that takes `start`

    input  wire             clk,
    output wire             pending,        // until the edge that takes `finish`
    output reg  [WIDTH-1:0] command,        // steady while pending
    input  wire             finish
);
    reg  request = 1'b0, acknowledge = 1'b0;
    wire requested, acknowledged;

    synchroniser forward  (.clk(clk),        .in(request),     .out(requested));
    synchroniser backward (.clk(source_clk), .in(acknowledge), .out(acknowledged));

    assign busy    = request != acknowledged;
    assign pending = requested != acknowledge;

    always @(posedge source_clk)
        if (start) begin
            command <= source_command;
            request <= !request;
        end

    always @(posedge clk) if (finish) acknowledge <= requested;
endmodule

`default_nettype wire

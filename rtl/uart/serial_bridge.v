// SPDX-License-Identifier: MIT
// Writes and reads runs of bytes on a CPU port for a serial line.
// The protocol: docs/board/serial.md.
`default_nettype none

module serial_bridge #(
    parameter CLOCK_HZ   = 27000000,
    parameter BAUD       = 115200,
    parameter ADDR_WIDTH = 15,
    parameter COLS       = 80,      // only reported, so that a sender can check its layout
    parameter ROWS       = 60
) (
    input  wire                  clk,
    input  wire                  rst_n,
    input  wire                  rx,
    output wire                  tx,
    output reg                   error,     // from a damaged packet until the next sound one

    output wire                  cpu_we,
    output wire [ADDR_WIDTH-1:0] cpu_addr,
    output wire [7:0]            cpu_wdata,
    input  wire [7:0]            cpu_rdata  // a clock after cpu_addr, or at once
);
    generate
        if (ADDR_WIDTH < 1 || ADDR_WIDTH > 24) begin : bad_width
            ERROR_ADDR_WIDTH_must_be_from_1_to_24 stop ();
        end
    endgenerate

    localparam [31:0] GRID = COLS * 65536 + ROWS;

    wire [7:0] rx_data, tx_data;
    wire       rx_valid, rx_error, tx_valid, tx_ready;

    uart_rx #(.CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD)) receiver (
        .clk(clk), .rst_n(rst_n), .rx(rx),
        .data(rx_data), .valid(rx_valid), .framing_error(rx_error)
    );

    uart_tx #(.CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD)) transmitter (
        .clk(clk), .rst_n(rst_n), .data(tx_data), .valid(tx_valid), .ready(tx_ready), .tx(tx)
    );

    wire [7:0]  new_command, new_tag, new_last;
    wire [23:0] new_address;
    wire        accepted, store, complete, damaged;

    serial_request request (
        .clk(clk), .rst_n(rst_n), .rx_data(rx_data), .rx_valid(rx_valid), .rx_error(rx_error),
        .command(new_command), .tag(new_tag), .address(new_address), .last(new_last),
        .data(cpu_wdata),
        .accepted(accepted), .store(store), .complete(complete), .damaged(damaged)
    );

    // The request in hand. Only a sound header replaces it, so noise cannot spoil a reply.
    reg  [7:0]  kind, tag, left;
    reg  [23:0] address;
    wire        replying, data_taken;
    wire        complain = damaged && !replying;

    always @(posedge clk)
        if (accepted) begin
            kind    <= new_command | 8'h20;     // in lower case, so that an echo is no reply
            tag     <= new_tag;
            address <= new_address;
            left    <= new_command == "I" ? 8'd3 : new_last;
        end else if (complain) begin
            kind    <= "?";
            tag     <= 8'd0;
        end else if (store || data_taken) begin
            address <= address + 24'd1;
            left    <= left - 8'd1;
        end

    // An address too wide for the port must not wrap round to another.
    wire       in_reach = address >> ADDR_WIDTH == 24'd0;
    wire [7:0] data     = kind == "i" ? GRID[8*left[1:0] +: 8] : in_reach ? cpu_rdata : 8'h00;

    assign cpu_we   = store && in_reach;
    assign cpu_addr = address[ADDR_WIDTH-1:0];

    serial_reply reply (
        .clk(clk), .rst_n(rst_n), .start(complete || complain), .stop(accepted), .busy(replying),
        .kind(kind), .tag(tag), .has_data(kind == "r" || kind == "i"),
        .data(data), .data_is_last(left == 8'd0), .data_taken(data_taken),
        .tx_data(tx_data), .tx_valid(tx_valid), .tx_ready(tx_ready)
    );

    always @(posedge clk or negedge rst_n)
        if (!rst_n) error <= 1'b0;
        else if (damaged || complete) error <= damaged;
endmodule

`default_nettype wire

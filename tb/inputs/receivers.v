// SPDX-License-Identifier: MIT
// The far end of each protocol, written from its document, with a frame of 80x60 clocks at 1 MHz.
module receivers (
    input  wire        clk,
    input  wire        rst,
    output wire        hsync,
    output wire        vsync,
    output wire [11:0] rgb,

    input  wire        line,        // a UART at 9600 baud, under a name that does not say so
    input  wire [ 3:0] more_bits,   // to sample, beyond the 9 after the start bit
    output reg  [31:0] heard = 0,   // those samples, 12 bits for each of the last bytes
    output reg  [ 7:0] starts = 0,
    input  wire [31:0] wave,        // goes out from bit 0, at each rise of `send`
    input  wire [ 9:0] bit_clocks,  // 0 for 9600 baud
    input  wire        send,
    input  wire        loop,
    output wire        txd,

    inout  wire        ps2_clk,
    inout  wire        ps2_data,
    input  wire [ 1:0] ja,           // a keyboard's data and clock, if `plain`
    input  wire        plain,
    output reg  [31:0] codes = 0,
    output reg  [ 7:0] code_count = 0,
    output reg  [ 7:0] mistakes = 0,  // of framing, parity or timing
    output reg  [ 7:0] key_frames = 0,
    input  wire [ 8:0] command,       // with its parity, sent at each rise of `order`
    input  wire        order,
    input  wire        inhibit,
    output reg         acknowledged = 0,

    input  wire [ 7:0] ui_in,
    output reg  [23:0] pads = 0,
    output reg  [ 7:0] left_frames = 0,
    output reg  [ 7:0] left_presses = 0
);
    reg [6:0] x = 0, y = 0;
    wire new_frame = x == 0 && y == 0;
    always @(posedge clk) begin
        x <= x == 79 || rst ? 7'd0 : x + 7'd1;
        if (x == 79 || rst) y <= y == 59 || rst ? 7'd0 : y + 7'd1;
    end
    assign hsync = !(x >= 68 && x < 76), vsync = !(y >= 52 && y < 54);
    assign rgb = x < 64 && y < 48 ? 12'hFFF : 12'h000;

    // The UART. Its receiver has no reset, so it shows a line that was ever low.
    integer since_start = 0, sample = 0, out_clocks = 0;
    reg [31:0] out = ~0;
    reg was_send = 0;
    always @(posedge clk) begin
        if (since_start != 0 || !line) since_start <= since_start + 1;
        if (since_start == 1) begin
            starts <= starts + 8'd1;
            heard <= heard << 12;
            sample <= 0;
        end
        if (since_start == 156 + 104 * sample) begin
            heard[sample] <= line;
            sample <= sample + 1;
            if (sample[3:0] == 8 + more_bits) since_start <= 0;
        end

        was_send <= send;
        out_clocks <= out_clocks + 1;
        if (send && !was_send) {out, out_clocks} <= {wave, 32'd1};
        else if (out_clocks[9:0] == (bit_clocks == 0 ? 10'd104 : bit_clocks))
            {out, out_clocks} <= {1'b1, out[31:1], 32'd1};
    end
    assign txd = loop ? line : out[0];

    // PS/2. Each half of a clock lasts 30 to 50 us, and data moves 5 to 25 us before the fall.
    wire key_clock = plain ? ja[0] : ps2_clk, key_data = plain ? ja[1] : ps2_data;
    reg was_clock = 1, was_data = 1, was_order = 0, key_down = 0;
    reg [9:0] frame = 0;
    reg [10:0] to_send = ~0;
    integer bits = 0, clock_age = 0, data_age = 0, requesting = 0, ordering = 0;
    wire holding = inhibit || requesting != 0;
    wire fell = was_clock && !key_clock;
    assign ps2_clk = holding ? 1'b0 : 1'bz;
    assign ps2_data = to_send[0] ? 1'bz : 1'b0;
    always @(posedge clk) begin
        {was_clock, was_data, was_order} <= {key_clock, key_data, order};
        clock_age <= key_clock == was_clock ? clock_age + 1 : 1;
        data_age <= key_data == was_data ? data_age + 1 : 1;
        if (order && !was_order) requesting <= 120;
        if (requesting != 0) requesting <= requesting - 1;
        if (requesting == 10) {to_send, ordering} <= {1'b1, command, 1'b0, 32'd11};

        if (holding) bits <= 0;
        else if (ordering != 0) begin
            if (fell) {to_send, ordering} <= {1'b1, to_send[10:1], ordering - 32'd1};
            if (fell) acknowledged <= ordering == 1 && !key_data;
        end else begin
            if (bits != 0 && key_clock != was_clock && (clock_age < 30 || clock_age > 50) ||
                bits != 0 && key_data != was_data && (!key_clock || clock_age < 5) ||
                fell && (data_age < 5 || data_age > 25 && data_age < 80) ||
                fell && bits == 10 && (frame[0] || !(^frame[9:1]) || !key_data))
                mistakes <= mistakes + 8'd1;
            if (fell) {frame, bits} <= {key_data, frame[9:1], bits == 10 ? 32'd0 : bits + 32'd1};
            if (fell && bits == 10) begin
                codes <= {codes[23:0], frame[8:1]};
                code_count <= code_count + 8'd1;
                if (frame[8:1] < 8'hE0) key_down <= codes[7:0] != 8'hF0;
            end
        end
        if (new_frame && key_down) key_frames <= key_frames + 8'd1;
    end

    // The gamepad Pmod: a shift register, and a latch.
    reg [23:0] shifted = 0;
    reg [7:0] was_in = 0;
    reg was_left = 0;
    wire [7:0] rose = ui_in & ~was_in;
    wire unused = &{rose[7:6], rose[3:0]};
    always @(posedge clk) begin
        was_in <= ui_in;
        if (rose[5]) shifted <= {shifted[22:0], was_in[6]};
        if (rose[4]) pads <= shifted;
        if (new_frame) was_left <= pads[5];
        if (new_frame && pads[5]) left_frames <= left_frames + 8'd1;
        if (new_frame && pads[5] && !was_left) left_presses <= left_presses + 8'd1;
    end
endmodule

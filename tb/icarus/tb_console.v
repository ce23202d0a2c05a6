// SPDX-License-Identifier: MIT
// The whole console in four states, against a model of its own: every pin on every clock.
// Inputs are unknown whenever they should not matter.
`timescale 1ns / 1ps
`default_nettype none

module tb_console;
    parameter FULL_SIZE = 0;    // 1: 640x480@60. 0: a small screen with a border, for speed

    localparam FULL = FULL_SIZE != 0;
    localparam integer WIDTH   = FULL ? 640 : 43, HEIGHT  = FULL ? 480 : 53;
    localparam integer H_START = FULL ? 656 : 45, V_START = FULL ? 490 : 54;    // of the syncs
    localparam integer H_END   = FULL ? 752 : 48, V_END   = FULL ? 492 : 56;
    localparam integer LINE    = FULL ? 800 : 52, LINES   = FULL ? 525 : 57;
    localparam integer COLS    = FULL ? 80 : 5,   ROWS    = FULL ? 25 : 3;
    localparam integer TOP     = FULL ? 40 : 2,   GLYPHS  = FULL ? 256 : 16;    // to rewrite
    localparam integer FRAME   = LINE * LINES,    LATENCY = 4;

    localparam [13:0] FONT   = 14'h2000, PALETTE = 14'h3000, CONTROL = 14'h3040;
    localparam [13:0] CURSOR = 14'h3044, SCROLL  = 14'h3048, STATUS  = 14'h304C;

    reg         pixel_clk = 1'b0, cpu_clk = 1'b0, rst_n, cpu_rst_n;
    reg  [3:0]  we;
    reg  [13:2] address;
    reg  [31:0] wdata;
    wire [31:0] rdata;
    wire [19:0] pins;   // hsync, vsync, pixel_en, pixel_data, RGB565
    wire        irq;

    initial forever #20 pixel_clk = !pixel_clk;
    initial forever #13.3 cpu_clk = !cpu_clk;

    text_console #(
        .H_ACTIVE(WIDTH), .H_FRONT_PORCH(H_START - WIDTH),
        .H_SYNC_PULSE(H_END - H_START), .H_BACK_PORCH(LINE - H_END),
        .V_ACTIVE(HEIGHT), .V_FRONT_PORCH(V_START - HEIGHT),
        .V_SYNC_PULSE(V_END - V_START), .V_BACK_PORCH(LINES - V_END)
    ) dut (
        .pixel_clk(pixel_clk), .rst_n(rst_n), .hsync(pins[19]), .vsync(pins[18]),
        .pixel_en(pins[17]), .pixel_data(pins[16]),
        .pixel_r(pins[15:11]), .pixel_g(pins[10:5]), .pixel_b(pins[4:0]),
        .cpu_clk(cpu_clk), .cpu_rst_n(cpu_rst_n), .cpu_we(we), .cpu_addr(address),
        .cpu_wdata(wdata), .cpu_rdata(rdata), .irq(irq)
    );

    // The model. Of the built-in font it knows the space, the 'F' and the full block.
    localparam [127:0] LETTER_F = 128'h00_00_00_7E_60_60_60_7C_60_60_60_60_00_00_00_00;
    localparam [255:0] PC_COLOURS = {
        16'h0000, 16'h0015, 16'h0540, 16'h0555, 16'hA800, 16'hA815, 16'hAAA0, 16'hAD55,
        16'h52AA, 16'h52BF, 16'h57EA, 16'h57FF, 16'hFAAA, 16'hFABF, 16'hFFEA, 16'hFFFF
    };

    reg [15:0] cells [0:COLS*ROWS-1];
    reg [7:0]  font [0:4095];
    reg [15:0] palette [0:15];
    integer    scroll = 0, cursor_column = -1, cursor_row = -1;

    function [16:0] grid_pixel(input integer x, y);
        reg [15:0] shown;
        reg        lit;
        begin
            shown = cells[(y / 16 + scroll) % ROWS * COLS + x / 8];
            lit   = font[16 * shown[7:0] + y % 16][7 - x % 8]
                 || x / 8 == cursor_column && y / 16 == cursor_row && y % 16 >= 14;
            grid_pixel = {lit, palette[lit ? shown[11:8] : shown[15:12]]};
        end
    endfunction

    function [19:0] pins_at(input integer x, y);
        begin
            pins_at = {x < H_START || x >= H_END, y < V_START || y >= V_END,
                       x < WIDTH && y < HEIGHT, 17'd0};
            if (x < 8 * COLS && y >= TOP && y < TOP + 16 * ROWS)
                pins_at[16:0] = grid_pixel(x, y - TOP);
        end
    endfunction

    // While the CPU writes, the picture need only be known.
    integer    clock;   // 0 at pixel (0, 0)
    reg        steady = 1'b1;
    reg [19:0] wanted;

    always @(posedge pixel_clk or negedge rst_n) clock <= rst_n === 1'b1 ? clock + 1 : -LATENCY;

    initial begin
        @(negedge rst_n);
        forever @(negedge pixel_clk) begin
            wanted = clock < 0 ? 20'hC0000 : pins_at(clock % LINE, clock % FRAME / LINE);
            if (steady ? pins !== wanted : pins[19:17] !== wanted[19:17] || ^pins === 1'bx)
                $fatal(1, "frame %0d, x=%0d y=%0d: pins %h, expected %h",
                       clock / FRAME, clock % LINE, clock % FRAME / LINE, pins, wanted);
        end
    end

    // An address need not be aligned: the data goes on its lanes.
    task write(input [13:0] at, input [3:0] lanes, input [31:0] data);
        begin
            steady = 1'b0;
            @(negedge cpu_clk) {address, we, wdata} = {at[13:2], lanes << at[1:0], data << 8 * at[1:0]};
            @(negedge cpu_clk) {address, we, wdata} = {12'bx, 4'b0000, 32'bx};
        end
    endtask

    task read(input [13:0] at, input [31:0] data, input interrupt);
        begin
            @(negedge cpu_clk) address = at[13:2];
            @(negedge cpu_clk) address = 12'bx;
            if ({rdata, irq} !== {data, interrupt})
                $fatal(1, "read %h from %h with irq %b, expected %h with irq %b",
                       rdata, at, irq, data, interrupt);
        end
    endtask

    task put(input [12:0] index, input [15:0] value);
        begin
            write({index, 1'b0}, 4'b0011, {16'bx, value});
            cells[index[$clog2(COLS*ROWS)-1:0]] = value;
        end
    endtask

    // Checks the next frame in which all that was written must show, and stops in its blank.
    task show;
        integer first;
        begin
            first = (clock + 32) / FRAME * FRAME + FRAME;
            wait (clock == first) steady = 1'b1;
            wait (clock == first + HEIGHT * LINE + 8);
        end
    endtask

    integer i;
    reg [31:0] noise;

    initial begin
        for (i = 0; i < COLS * ROWS; i = i + 1) cells[i] = 16'h0720;
        for (i = 0; i < 16; i = i + 1) begin
            palette[i]           = PC_COLOURS[255 - 16 * i -: 16];
            font[16 * " " + i]   = 8'h00;
            font[16 * "F" + i]   = LETTER_F[127 - 8 * i -: 8];
            font[16 * 'hDB + i]  = 8'hFF;
        end

        // The clocks run with every input unknown. Then the shortest resets that are allowed.
        #205 {rst_n, cpu_rst_n, we} = 6'b00_0000;
        #1 rst_n = 1'b1;
        @(posedge cpu_clk) #1 cpu_rst_n = 1'b1;
        read(14'h0000, 32'h0720_0720, 0);
        read(PALETTE + 4 * 6, 32'h00AA_5500, 0);
        read(CURSOR, 32'h0F0E_0000, 0);
        read(14'h1FFC, 0, 0);
        read(STATUS, 0, 0);
        wait (clock == HEIGHT * LINE + 8);
        read(STATUS, 3, 0);

        for (i = 0; i < COLS * ROWS; i = i + 1)
            put(i[12:0], {i[3:0] + 4'd1, i[3:0] ^ i[7:4], i % 7 == 6 ? 8'hDB : "F"});
        write(CONTROL, 4'b0001, {24'bx, 8'h08});
        read(CONTROL, 8, 1);
        write(STATUS, 4'b0001, {24'bx, 8'h02});
        read(CONTROL, 8, 0);
        show;
        read(STATUS, 3, 1);

        for (i = 0; i < 16 * GLYPHS; i = i + 1) begin
            noise = $random;
            write(FONT + i[13:0], 4'b0001, {24'bx, noise[31:24]});
            font[i] = noise[31:24];
            if (i < COLS * ROWS) put(i[12:0], {noise[15:8], noise[7:0] & (GLYPHS[7:0] - 8'd1)});
            if (i < 16) begin
                write(PALETTE + 4 * i[13:0], 4'b1111, noise);
                palette[i] = {noise[23:19], noise[15:10], noise[7:3]};
            end
        end
        scroll        = ROWS - 1;
        cursor_column = COLS - 1;
        cursor_row    = 1;
        write(SCROLL, 4'b1111, scroll);
        write(CURSOR, 4'b0011, {16'bx, cursor_row[7:0], cursor_column[7:0]});
        write(CONTROL, 4'b1111, 1);     // the cursor is lit until frame 8
        show;
        read(STATUS, 3, 0);

        $display("PASS  %0dx%0d cells", COLS, ROWS);
        $finish;
    end
endmodule

`default_nettype wire

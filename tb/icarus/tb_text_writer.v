// SPDX-License-Identifier: MIT
// text_writer and the core's memory against a model of the screen, on a seeded random stream.
`timescale 1ns / 1ps
`default_nettype none

/* verilator lint_off WIDTH */
/* verilator lint_off BLKSEQ */
module tb_text_writer #(
    parameter COLS = 10, ROWS = 3, CPU_READ_LATENCY = 1, SEED = 1, CHARACTERS = 1500,
    parameter ADDR_WIDTH = $clog2(4 * COLS * ROWS)
);
    localparam CELLS = COLS * ROWS;

    reg                   clk = 0, rst_n = 0, valid = 0;
    reg  [7:0]            character = 0;
    reg  [23:0]           colour = 0;
    reg  [ADDR_WIDTH-1:0] looked_at = 0;
    reg                   display_clk = 0;
    wire                  ready, we;
    wire [ADDR_WIDTH-1:0] addr;
    wire [7:0]            wdata, rdata;
    wire [31:0]           shown;

    always #5 clk = !clk;

    text_writer #(.COLS(COLS), .ROWS(ROWS), .ADDR_WIDTH(ADDR_WIDTH)) writer (
        .clk(clk), .rst_n(rst_n), .valid(valid), .ready(ready), .character(character), .colour(colour),
        .cpu_we(we), .cpu_addr(addr), .cpu_wdata(wdata), .cpu_rdata(rdata)
    );

    text_vram #(
        .COLS(COLS), .ROWS(ROWS), .ADDR_WIDTH(ADDR_WIDTH), .CPU_READ_LATENCY(CPU_READ_LATENCY)
    ) vram (
        .clk(display_clk), .vram_addr(looked_at),
        .vram_data(shown[31:24]), .r(shown[23:16]), .g(shown[15:8]), .b(shown[7:0]),
        .cpu_clk(clk), .cpu_we(we), .cpu_addr(addr), .cpu_wdata(wdata), .cpu_rdata(rdata)
    );

    // The model. A space shows no colour, so none is expected of it.
    reg [31:0] screen [0:CELLS-1];
    integer    x = 0, y = 0, arguments = 0, sent, i;
    /* verilator lint_off UNUSED */     // only $random reads it
    integer    seed = SEED;
    /* verilator lint_on UNUSED */

    task clear(input integer from);
        for (i = from; i < CELLS; i = i + 1) screen[i] = {" ", 24'd0};
    endtask

    task new_line;
        begin
            x = 0;
            y = y + 1;
            if (y == ROWS) begin
                for (i = COLS; i < CELLS; i = i + 1) screen[i - COLS] = screen[i];
                clear(CELLS - COLS);
                y = ROWS - 1;
            end
        end
    endtask

    function integer least(input integer a, input integer b);
        least = a < b ? a : b;
    endfunction

    task model;
        if (arguments > 0) begin
            if (arguments == 2) x = least(character, COLS - 1);
            else                y = least(character, ROWS - 1);
            arguments = arguments - 1;
        end else case (character)
            0:  ;
            8:  if (x > 0) x = x - 1;
            9:  x = least(x / 8 * 8 + 8, COLS);
            10: new_line;
            12: begin clear(0); x = 0; y = 0; end
            13: x = 0;
            30: begin x = 0; y = 0; end
            31: arguments = 2;
            default: begin
                if (x == COLS) new_line;
                screen[y * COLS + x] = {character, colour};
                x = x + 1;
            end
        endcase
    endtask

    task compare;
        for (i = 0; i < CELLS; i = i + 1) begin
            looked_at = i;
            #0.001 display_clk = 1;
            #0.001 display_clk = 0;
            if (screen[i][31:24] == " " ? shown[31:24] !== " " : shown !== screen[i]) begin
                $display("FAIL  SEED=%0d: after %0d characters, cell %0d is %h, not %h",
                         SEED, sent, i, shown, screen[i]);
                $fatal;
            end
        end
    endtask

    function integer below(input integer limit);
        below = {$random(seed)} % limit;
    endfunction

    task await_ready;
        for (i = 0; ready !== 1'b1; i = i + 1) begin
            if (i > 12 * CELLS + 8) begin
                $display("FAIL  SEED=%0d: not ready after %0d characters", SEED, sent);
                $fatal;
            end
            @(negedge clk);
        end
    endtask

    localparam [63:0] CONTROLS = {8'd0, 8'd8, 8'd8, 8'd9, 8'd10, 8'd13, 8'd30, 8'd31};

    initial begin
        clear(0);
        for (sent = 0; sent < CHARACTERS; sent = sent + 1) begin
            if (sent % 500 == 0) begin
                {valid, rst_n, x, y, arguments} = 0;
                repeat (2) @(negedge clk);
                rst_n = 1;
            end

            // Mostly, the next character is offered while the writer is still busy.
            valid     = 1;
            colour    = $random(seed);
            character = arguments > 0 && below(4) > 0 ? below(arguments == 2 ? COLS + 1 : ROWS + 1) :
                        below(8) < 1 + sent / 50 % 6 ? CONTROLS >> 8 * below(8) : below(256);
            await_ready;
            compare;
            model;
            @(negedge clk) {valid, character, colour} = {1'b0, $random(seed)};
            if (below(4) == 0) repeat (below(12)) @(negedge clk);
            if (sent % 500 == 499) await_ready;
        end
        await_ready;
        compare;
        $display("PASS");
        $finish;
    end
endmodule

`default_nettype wire

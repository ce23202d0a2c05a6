// SPDX-License-Identifier: MIT
// Catch the falling ball with the paddle. Each catch scores, and one miss ends the game.
module catch_game #(
    parameter [9:0] SPEED = 4  // pixels that the ball falls in a frame, up to 64
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       btn_left,
    input  wire       btn_right,
    input  wire       btn_start,
    output reg        hsync,
    output reg        vsync,
    output reg  [2:0] rgb
);
    localparam [9:0] BALL_SIZE = 16, BALL_TOP = 48, FIRST_BALL_X = 312;
    localparam [9:0] PADDLE_WIDTH = 96, PADDLE_Y = 448, PADDLE_STEP = 2 * SPEED;
    localparam [9:0] PADDLE_LIMIT = 640 - PADDLE_WIDTH;
    localparam [1:0] READY = 0, PLAYING = 1, OVER = 2;
    localparam [2:0] BLACK = 3'b000, BLUE = 3'b001, GREEN = 3'b010, YELLOW = 3'b110, WHITE = 3'b111;

    wire [9:0] x, y;
    wire beam_hsync, beam_vsync, visible;
    vga beam (.clk(clk), .rst(rst), .x(x), .y(y), .hsync(beam_hsync), .vsync(beam_vsync),
              .visible(visible));

    // The buttons know nothing of our clock, so each passes two registers.
    reg [2:0] arriving;
    reg left, right, start;
    always @(posedge clk) begin
        arriving             <= {btn_left, btn_right, btn_start};
        {left, right, start} <= arriving;
    end

    // The game moves once a frame, just before the picture begins.
    reg [1:0] state;
    reg [9:0] ball_x, ball_y, paddle_x;
    reg [3:0] tens, ones;
    wire tick   = x == 0 && y == 524;
    wire landed = ball_y + BALL_SIZE + SPEED > PADDLE_Y;
    wire caught = ball_x + BALL_SIZE > paddle_x && ball_x < paddle_x + PADDLE_WIDTH;

    always @(posedge clk)
        if (rst || (tick && start && state != PLAYING)) begin
            state        <= rst ? READY : PLAYING;
            ball_x       <= FIRST_BALL_X;
            ball_y       <= BALL_TOP;
            paddle_x     <= PADDLE_LIMIT / 2;
            {tens, ones} <= 0;
        end else if (tick && state == PLAYING) begin
            if (left && !right)
                paddle_x <= paddle_x > PADDLE_STEP ? paddle_x - PADDLE_STEP : 0;
            if (right && !left)
                paddle_x <= paddle_x + PADDLE_STEP < PADDLE_LIMIT ? paddle_x + PADDLE_STEP
                                                                  : PADDLE_LIMIT;
            if (!landed) begin
                ball_y <= ball_y + SPEED;
            end else if (!caught) begin
                state <= OVER;
            end else begin
                ball_x <= (5 * ball_x + 72) % 512;  // a place that is hard to foresee
                ball_y <= BALL_TOP;
                ones   <= ones < 9 ? ones + 1 : 0;
                if (ones == 9) tens <= tens < 9 ? tens + 1 : 0;
            end
        end

    wire in_score, in_message;
    label #(.LEFT(16), .TOP(8), .LENGTH(8)) score (
        .x(x), .y(y), .text({"SCORE ", 4'h3, tens, 4'h3, ones}), .lit(in_score));
    label #(.LEFT(232), .TOP(232), .LENGTH(11)) message (
        .x(x), .y(y), .text(state == READY ? "PRESS START" : " GAME OVER "), .lit(in_message));

    wire in_ball   = x - ball_x < BALL_SIZE && y - ball_y < BALL_SIZE;
    wire in_paddle = x - paddle_x < PADDLE_WIDTH && y - PADDLE_Y < BALL_SIZE;

    always @(posedge clk) begin
        hsync <= beam_hsync;
        vsync <= beam_vsync;
        if (!visible) rgb <= BLACK;
        else if (in_score || (in_message && state != PLAYING)) rgb <= WHITE;
        else if (in_ball) rgb <= YELLOW;
        else if (in_paddle) rgb <= GREEN;
        else rgb <= y < 32 ? BLACK : BLUE;
    end
endmodule

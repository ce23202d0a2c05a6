// SPDX-License-Identifier: MIT
// A 4.3-inch 480x272 panel: a wedge on a ramp, 9 MHz from 72 MHz.
module lcd_panel (
    input  wire       CLK_72M,
    input  wire       nRST,
    output wire       LCD_DCLK,
    output wire       LCD_HSYNC,
    output wire       LCD_VSYNC,
    output wire       LCD_DEN,
    output wire       LCD_BL,
    output wire [4:0] LCD_R,
    output wire [5:0] LCD_G,
    output wire [4:0] LCD_B
);
    localparam [9:0] H_PULSE = 41, H_BACK = 2, WIDTH = 480, H_FRONT = 2;
    localparam [9:0] V_PULSE = 10, V_BACK = 2, HEIGHT = 272, V_FRONT = 2;
    localparam [9:0] H_LAST = H_PULSE + H_BACK + WIDTH + H_FRONT - 1;
    localparam [9:0] V_LAST = V_PULSE + V_BACK + HEIGHT + V_FRONT - 1;

    reg [2:0] prescale;
    reg [9:0] PixelCount, LineCount;

    always @(posedge CLK_72M or negedge nRST)
        if (!nRST) begin
            prescale   <= 0;
            PixelCount <= 0;
            LineCount  <= 0;
        end else begin
            prescale <= prescale + 1;
            if (&prescale) begin
                PixelCount <= PixelCount == H_LAST ? 0 : PixelCount + 1;
                if (PixelCount == H_LAST) LineCount <= LineCount == V_LAST ? 0 : LineCount + 1;
            end
        end

    wire [9:0] column = PixelCount - H_PULSE - H_BACK;
    wire [9:0] line = LineCount - V_PULSE - V_BACK;
    wire [15:0] paint = column < line ? 16'hF800 : {5'd0, column[8:3], 5'd31};

    assign LCD_DCLK = prescale[2];
    assign LCD_BL = 1'b1;
    assign LCD_HSYNC = PixelCount >= H_PULSE;
    assign LCD_VSYNC = LineCount >= V_PULSE;
    assign LCD_DEN = column < WIDTH && line < HEIGHT;
    assign {LCD_R, LCD_G, LCD_B} = LCD_DEN ? paint : 16'd0;
endmodule

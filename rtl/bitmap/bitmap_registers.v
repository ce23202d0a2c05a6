// SPDX-License-Identifier: MIT
// The bitmap controller's registers, on a word port that never stalls. A read takes one clock.
`default_nettype none

module bitmap_registers (
    input  wire        clk,
    input  wire        rst,         // synchronous
    input  wire        port_valid,
    input  wire        port_write,
    input  wire [7:2]  port_addr,
    /* verilator lint_off UNUSED */ // no register has a top byte
    input  wire [3:0]  port_lanes,
    input  wire [31:0] port_wdata,
    /* verilator lint_on UNUSED */
    output reg  [31:0] port_rdata,

    input  wire        busy,
    output wire        start,
    output wire        clear,       // with start. Otherwise the command is a draw
    output reg  [5:0]  column     = 6'd0,
    output reg  [4:0]  row        = 5'd0,
    output reg  [7:0]  code       = 8'd0,
    output reg  [23:0] foreground = 24'hFFFFFF,
    output reg  [23:0] background = 24'h000000
);
    localparam [7:0] CONTROL    = 8'h00, STATUS     = 8'h04, CHAR_POS = 8'h08,
                     ASCII_CODE = 8'h0C, CHAR_COLOR = 8'h10, BG_COLOR = 8'h14;

    wire [7:0] offset  = {port_addr, 2'b00};
    wire [2:0] written = port_valid && port_write && !busy ? port_lanes[2:0] : 3'b000;

    assign start = offset == CONTROL && written[0] && port_wdata[1:0] != 2'b00;
    assign clear = port_wdata[1];

    integer lane;
    always @(posedge clk)
        if (rst) begin
            {column, row, code} <= 19'd0;
            foreground          <= 24'hFFFFFF;
            background          <= 24'h000000;
        end else begin
            if (offset == CHAR_POS && written[0])   column <= port_wdata[5:0];
            if (offset == CHAR_POS && written[1])   row    <= port_wdata[12:8];
            if (offset == ASCII_CODE && written[0]) code   <= port_wdata[7:0];
            for (lane = 0; lane < 3; lane = lane + 1)
                if (written[lane]) begin
                    if (offset == CHAR_COLOR) foreground[8*lane +: 8] <= port_wdata[8*lane +: 8];
                    if (offset == BG_COLOR)   background[8*lane +: 8] <= port_wdata[8*lane +: 8];
                end
        end

    always @(posedge clk)
        case (offset)
            STATUS:     port_rdata <= {31'd0, busy};
            CHAR_POS:   port_rdata <= {19'd0, row, 2'd0, column};
            ASCII_CODE: port_rdata <= {24'd0, code};
            CHAR_COLOR: port_rdata <= {8'd0, foreground};
            BG_COLOR:   port_rdata <= {8'd0, background};
            default:    port_rdata <= 32'd0;
        endcase
endmodule

`default_nettype wire

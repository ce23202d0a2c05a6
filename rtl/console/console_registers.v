// SPDX-License-Identifier: MIT
// The console's four registers and its interrupt, all on the CPU's clock.
`default_nettype none

module console_registers (
    input  wire        cpu_clk,
    input  wire        cpu_rst_n,
    input  wire [3:0]  cpu_we,
    input  wire [13:2] cpu_addr,
    /* verilator lint_off UNUSED */     // reserved bits
    input  wire [31:0] cpu_wdata,
    /* verilator lint_on UNUSED */
    output reg  [31:0] cpu_rdata,       // 0 for an address that is not here
    output wire        irq,

    input  wire        vblank,          // from a register on the pixel clock
    output wire [2:0]  style,           // blinking text, steady cursor, cursor on
    output reg  [23:0] cursor,          // last line, first line, row, column
    output reg  [7:0]  scroll
);
    localparam [13:0] BASE = 14'h3040;
    localparam [1:0]  CONTROL = 2'd0, CURSOR = 2'd1, SCROLL = 2'd2, STATUS = 2'd3;
    localparam [23:0] UNDERLINE = {4'd15, 4'd14, 8'd0, 8'd0};

    reg  [3:0] control;
    reg        pending, was_in_blank = 1'b0;
    wire       in_blank;
    wire       addressed = cpu_addr[13:4] == BASE[13:4];

    synchroniser blank_crossing (.clk(cpu_clk), .in(vblank), .out(in_blank));

    initial {control, cursor, scroll, pending} = {4'd0, UNDERLINE, 8'd0, 1'b0};

    always @(posedge cpu_clk) begin
        if (addressed)
            case (cpu_addr[3:2])
                CONTROL: if (cpu_we[0]) control <= cpu_wdata[3:0];
                CURSOR: begin
                    if (cpu_we[0]) cursor[7:0]   <= cpu_wdata[7:0];
                    if (cpu_we[1]) cursor[15:8]  <= cpu_wdata[15:8];
                    if (cpu_we[2]) cursor[19:16] <= cpu_wdata[19:16];
                    if (cpu_we[3]) cursor[23:20] <= cpu_wdata[27:24];
                end
                SCROLL: if (cpu_we[0]) scroll <= cpu_wdata[7:0];
                STATUS: if (cpu_we[0] && cpu_wdata[1]) pending <= 1'b0;
            endcase

        // After the clear, so that a blank which starts in the same clock is not lost.
        if (in_blank && !was_in_blank) pending <= 1'b1;
        was_in_blank <= in_blank;

        if (!cpu_rst_n) {control, cursor, scroll, pending} <= {4'd0, UNDERLINE, 8'd0, 1'b0};
    end

    assign style = control[2:0];
    assign irq   = pending && control[3];

    // To keep the address for a clock takes fewer flip-flops than to keep the word.
    reg       was_addressed;
    reg [1:0] selected;

    always @(posedge cpu_clk) {was_addressed, selected} <= {addressed, cpu_addr[3:2]};

    always @*
        if (!was_addressed) cpu_rdata = 32'd0;
        else case (selected)
            CONTROL: cpu_rdata = {28'd0, control};
            CURSOR:  cpu_rdata = {4'd0, cursor[23:20], 4'd0, cursor[19:0]};
            SCROLL:  cpu_rdata = {24'd0, scroll};
            STATUS:  cpu_rdata = {30'd0, pending, in_blank};
        endcase
endmodule

`default_nettype wire

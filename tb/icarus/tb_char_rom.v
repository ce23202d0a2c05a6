// SPDX-License-Identifier: MIT
// char_rom's ports, with and without its output register, against literal rows of the font.
`default_nettype none

module tb_char_rom;
    localparam [10:0] ZERO_1 = 11'h301, ZERO_2 = 11'h302, BAR_15 = 11'h5FF, LAST = 11'h7FF;

    reg         clk = 1'b0, en, rst, regce;
    reg  [1:0]  we;
    reg  [10:0] addr;
    reg  [15:0] data;
    wire [15:0] direct, registered;
    integer     steps = 0;

    char_rom plain (
        .CLK(clk), .EN(en), .RST(rst), .REGCE(regce), .ADDR(addr), .DI(data), .WE(we), .DO(direct)
    );
    char_rom #(.DO_REG(1)) with_register (
        .CLK(clk), .EN(en), .RST(rst), .REGCE(regce), .ADDR(addr), .DI(data), .WE(we),
        .DO(registered)
    );

    reg [31:0] expected = 32'd0;

    task check;
        if ({direct, registered} !== expected) begin
            $display("FAIL  step %0d: expected %h, got %h", steps, expected, {direct, registered});
            $fatal;
        end
    endtask

    // Nothing may move before the edge.
    task step(input [2:0] en_rst_regce, input [1:0] lanes, input [10:0] address,
              input [15:0] written, input [31:0] after);
        begin
            steps = steps + 1;
            {en, rst, regce, we, addr, data} = {en_rst_regce, lanes, address, written};
            #1 check;
            clk = 1'b1;
            expected = after;
            #1 check;
            clk = 1'b0;
        end
    endtask

    initial begin
        step(3'b100, 2'b00, ZERO_1, 16'h1234, 32'h07C0_0000);   // one clock
        step(3'b101, 2'b00, ZERO_2, 16'h1234, 32'h1FF0_07C0);   // two, through the register
        step(3'b100, 2'b00, BAR_15, 16'h1234, 32'hFFFF_07C0);   // REGCE low holds it
        step(3'b001, 2'b00, ZERO_1, 16'h1234, 32'hFFFF_FFFF);   // EN low holds the row,
        step(3'b010, 2'b11, ZERO_1, 16'h1234, 32'hFFFF_FFFF);   // and blocks RST and WE
        step(3'b110, 2'b00, ZERO_1, 16'h1234, 32'h0000_FFFF);   // RST
        step(3'b000, 2'b00, ZERO_1, 16'h1234, 32'h0000_FFFF);
        step(3'b100, 2'b00, ZERO_1, 16'h1234, 32'h07C0_FFFF);   // the glyph is unharmed
        step(3'b011, 2'b00, ZERO_1, 16'h1234, 32'h07C0_0000);   // RST with REGCE
        step(3'b100, 2'b01, ZERO_1, 16'hA55A, 32'h07C0_0000);   // the low byte
        step(3'b100, 2'b00, ZERO_1, 16'h0000, 32'h075A_0000);
        step(3'b100, 2'b10, ZERO_2, 16'hA55A, 32'h075A_0000);   // the high byte
        step(3'b100, 2'b00, ZERO_2, 16'h0000, 32'hA5F0_0000);
        step(3'b100, 2'b11, LAST,   16'h8001, 32'hA5F0_0000);   // both
        step(3'b101, 2'b00, LAST,   16'h0000, 32'h8001_A5F0);
        step(3'b101, 2'b00, ZERO_1, 16'h0000, 32'h075A_8001);
        $display("PASS  %0d steps", steps);
        $finish;
    end
endmodule

`default_nettype wire

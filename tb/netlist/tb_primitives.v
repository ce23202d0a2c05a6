// SPDX-License-Identifier: MIT
// Holds each block RAM model to literal values, in modes that the core may not use. Run from the
// top of the checkout.
`timescale 1ns / 1ps
`include "tb/netlist/block_ram.v"
`include "tb/netlist/primitives.vh"

module tb_primitives #(
    parameter DUAL_WRITE_MODE = 1,      // a test sets these two to what is not modelled
    parameter ROM_WIDTH       = 1
);
    /* verilator lint_off SYNCASYNCNET */   // the models take a reset of either kind
    reg        clk = 0, ce = 1, oce = 1, reset = 0, write = 0;
    /* verilator lint_on SYNCASYNCNET */
    reg [2:0]  block = 5;
    reg [13:0] address = 0;
    reg [35:0] in = 0;
    integer    failed = 0;

    /* verilator lint_off UNUSED */
    wire [15:0] dp_a, dp_b;
    wire [17:0] dp9_a, dp9_b;
    wire [31:0] sdp, sp, rom;
    wire [35:0] sdp9, sp9, rom9;
    /* verilator lint_on UNUSED */

    localparam [255:0] BYTES = 256'h87654321;
    localparam [287:0] NINES = {252'd0, 9'h187, 9'h065, 9'h143, 9'h021};

    DPB #(
        .BIT_WIDTH_0(16), .BIT_WIDTH_1(4), .WRITE_MODE0(DUAL_WRITE_MODE), .BLK_SEL_0(5),
        .INIT_RAM_00(BYTES)
    ) dual (
        .CLKA(clk), .CEA(ce), .OCEA(oce), .RESETA(reset), .WREA(write), .BLKSELA(block),
        .ADA(address), .DIA(in[15:0]), .DOA(dp_a), .CLKB(clk), .CEB(ce), .OCEB(oce), .RESETB(1'b0),
        .WREB(1'b0), .BLKSELB(3'd0), .ADB(address), .DIB(16'd0), .DOB(dp_b)
    );
    DPX9B #(.BIT_WIDTH_0(18), .BIT_WIDTH_1(9), .READ_MODE0(1), .INIT_RAM_00(NINES)) dual9 (
        .CLKA(clk), .CEA(ce), .OCEA(oce), .RESETA(reset), .WREA(1'b0), .BLKSELA(3'd0),
        .ADA(address), .DIA(18'd0), .DOA(dp9_a), .CLKB(clk), .CEB(ce), .OCEB(oce), .RESETB(1'b0),
        .WREB(write), .BLKSELB(3'd0), .ADB(address), .DIB(in[17:0]), .DOB(dp9_b)
    );
    SDPB #(.BIT_WIDTH_0(2), .BIT_WIDTH_1(8), .INIT_RAM_00(BYTES)) semi (
        .CLKA(clk), .CEA(write), .RESETA(1'b0), .BLKSELA(3'd0), .ADA(address), .DI(in[31:0]),
        .CLKB(clk), .CEB(ce), .RESETB(reset), .BLKSELB(3'd0), .ADB(address), .OCE(oce), .DO(sdp)
    );
    SDPX9B #(.INIT_RAM_00(NINES)) semi9 (
        .CLKA(clk), .CEA(write), .RESETA(1'b0), .BLKSELA(3'd0), .ADA(address), .DI(in),
        .CLKB(clk), .CEB(ce), .RESETB(reset), .BLKSELB(3'd0), .ADB(address), .OCE(oce), .DO(sdp9)
    );
    SP #(.WRITE_MODE(2), .BLK_SEL(5), .INIT_RAM_00(BYTES)) single (
        .CLK(clk), .CE(ce), .OCE(oce), .RESET(reset), .WRE(write), .BLKSEL(block), .AD(address),
        .DI(in[31:0]), .DO(sp)
    );
    SPX9 #(.BIT_WIDTH(9), .RESET_MODE("ASYNC"), .INIT_RAM_00(NINES)) single9 (
        .CLK(clk), .CE(ce), .OCE(oce), .RESET(reset), .WRE(write), .BLKSEL(3'd0), .AD(address),
        .DI(in), .DO(sp9)
    );
    pROM #(.BIT_WIDTH(ROM_WIDTH), .INIT_RAM_3F({1'b1, 255'd0})) fixed (
        .CLK(clk), .CE(ce), .OCE(oce), .RESET(reset), .AD(address), .DO(rom)
    );
    pROMX9 #(.BIT_WIDTH(18), .INIT_RAM_01(NINES)) fixed9 (
        .CLK(clk), .CE(ce), .OCE(oce), .RESET(reset), .AD(address), .DO(rom9)
    );

    task tick(input [13:0] at);
        begin
            address = at;
            #1 clk = 1;
            #1 clk = 0;
        end
    endtask

    task check(input [8*32-1:0] what, input holds);
        if (holds !== 1'b1) begin
            $display("FAIL  %0s", what);
            failed = failed + 1;
        end
    endtask

    initial begin
        tick(14'h3FFF);
        check("the last bit", rom[0]);
        tick(14'h0110);
        check("the second line of contents", rom9[17:0] == {9'h187, 9'h065} && !rom[0]);
        tick(14'h001C);
        check("8-bit widths", {dp_a, dp_b[3:0], sdp[7:0], sp} == 60'h8765_8_87_87654321);
        check("9-bit widths", dp9_b[8:0] == 9'h187 && sp9[8:0] == 9'h187 && sdp9 == NINES[35:0]);
        check("a pipeline waits", dp9_a == 0);
        oce = 0;
        tick(14'h001C);
        check("OCE holds a pipeline", dp9_a == 0);
        oce = 1;
        tick(14'h0008);
        check("a pipeline delivers", dp9_a == {9'h187, 9'h065});

        {write, in} = {1'b1, 36'hFEDCBA9FF};
        tick(14'h0002);
        check("a write holds the output", dp9_b[8:0] == 9'h143 && sp9[8:0] == 9'h143);
        check("write-through", dp_a == 16'hA921);
        check("read before write", sp == 32'h87654321);
        {write, oce} = 2'b00;
        tick(14'h0000);
        check("byte enables", sp == 32'h8765A921 && sdp9 == {9'h187, 9'h065, 9'h1D4, 9'h021});
        check("narrow writes", sdp[7:0] == 8'h2D && dp9_b[8:0] == 9'h1FF && sp9[8:0] == 9'h1FF);

        {write, block} = {1'b1, 3'd4};
        tick(14'h001F);
        check("another block's read", dp_a == 16'hA921);
        {ce, block} = {1'b0, 3'd5};
        tick(14'h001F);
        check("CE holds the output", dp_a == 16'hA921);

        {write, reset} = 2'b01;
        #1 check("only ASYNC resets at once", sp9 == 0 && sp == 32'h8765A921);
        tick(14'h0000);
        check("reset needs no CE", sp == 0 && dp_a == 0 && dp9_a == 0);
        {ce, reset} = 2'b10;
        tick(14'h0000);
        check("the contents are kept", sp == 32'h8765A921);

        if (failed == 0) $display("PASS");
        $finish;
    end
endmodule

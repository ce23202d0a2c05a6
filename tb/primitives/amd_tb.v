// SPDX-License-Identifier: MIT
// AMD's primitives against the figures of their user guides.
`timescale 1ns / 1ps
// verilator lint_off PINMISSING
// verilator lint_off WIDTH
// verilator lint_off WIDTHCONCAT
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET

module amd_tb;
    reg clk = 1'b0, rst = 1'b1;
    always #5 clk = !clk;

    task check(input [8*24-1:0] what, input integer got, input integer wanted);
        if (got !== wanted) $display("FAIL %0s: %0d, not %0d", what, got, wanted);
    endtask

    wire fraction, quarter, late, locked, pixel, x5, x10, cascaded, looped, fx, dv, generated, fifth;
    MMCME2_ADV #(
        .CLKFBOUT_MULT_F(20.0), .DIVCLK_DIVIDE(2), .CLKOUT0_DIVIDE_F(12.5), .CLKOUT1_DIVIDE(40),
        .CLKOUT2_DIVIDE(40), .CLKOUT2_PHASE(90.0), .CLKOUT4_DIVIDE(5), .CLKOUT6_DIVIDE(6),
        .CLKOUT4_CASCADE("true")
    ) mmcm (
        .CLKIN1(clk), .RST(rst), .PWRDWN(1'b0), .LOCKED(locked),
        .CLKOUT0(fraction), .CLKOUT1(quarter), .CLKOUT2(late), .CLKOUT4(cascaded)
    );
    PLLE2_BASE #(.CLKFBOUT_MULT(10), .CLKOUT0_DIVIDE(40), .CLKOUT1_DIVIDE(8), .CLKOUT2_DIVIDE(4))
        pll (.CLKIN1(clk), .RST(rst), .PWRDWN(1'b0), .CLKOUT0(pixel), .CLKOUT1(x5), .CLKOUT2(x10));
    PLL_BASE #(.CLKFBOUT_MULT(2), .CLKOUT0_DIVIDE(5), .CLKOUT1_DIVIDE(25), .CLK_FEEDBACK("CLKOUT0"))
        old (.CLKIN(clk), .RST(rst), .CLKOUT1(looped));
    DCM #(.CLKFX_MULTIPLY(4), .CLKFX_DIVIDE(5), .CLKDV_DIVIDE(2.5), .CLKIN_DIVIDE_BY_2("TRUE"))
        dcm (.CLKIN(clk), .RST(rst), .CLKFX(fx), .CLKDV(dv));
    DCM_CLKGEN #(.CLKFX_MULTIPLY(50), .CLKFX_DIVIDE(80)) gen (.CLKIN(clk), .RST(rst), .CLKFX(generated));
    BUFR #(.BUFR_DIVIDE("5")) bufr (.I(clk), .CLR(1'b0), .CE(1'b1), .O(fifth));

    wire [7:0] clocks = {fifth, generated, dv, fx, looped, cascaded, quarter, fraction};
    reg [2:0] chosen = 0;
    wire measured = clocks[chosen];
    real start;
    task period(input [8*24-1:0] what, input integer picoseconds);
        begin
            repeat (2) @(posedge measured) start = $realtime;
            @(posedge measured) check(what, $rtoi(($realtime - start) * 1000 + 0.5), picoseconds);
            chosen = chosen + 1;
        end
    endtask

    // No rotation of a symbol is its mirror image, so the order of its bits shows.
    localparam [9:0] SYMBOL = 10'b0001001111;
    wire ddr, sdr, spartan, link1, link2, down, up, strobe, same, opposite;
    reg [9:0] seen_ddr, seen_sdr, seen_spartan;
    OSERDESE2 #(.DATA_WIDTH(10)) master (
        .CLK(x5), .OCE(1'b1), .CLKDIV(pixel), .RST(rst), .OQ(ddr), .SHIFTIN1(link1), .SHIFTIN2(link2),
        .D1(SYMBOL[0]), .D2(SYMBOL[1]), .D3(SYMBOL[2]), .D4(SYMBOL[3]),
        .D5(SYMBOL[4]), .D6(SYMBOL[5]), .D7(SYMBOL[6]), .D8(SYMBOL[7])
    );
    OSERDESE2 #(.DATA_WIDTH(10), .SERDES_MODE("Slave"))
        slave (.D3(1'b1), .D4(1'b0), .SHIFTOUT1(link1), .SHIFTOUT2(link2));
    OSERDESE2 #(.DATA_WIDTH(5), .DATA_RATE_OQ("SDR")) single (
        .CLK(x5), .OCE(1'b1), .CLKDIV(pixel), .RST(rst), .OQ(sdr),
        .D1(1'b1), .D2(1'b1), .D3(1'b0), .D4(1'b0), .D5(1'b0)
    );
    BUFPLL #(.DIVIDE(8)) strober (.PLLIN(x10), .SERDESSTROBE(strobe));
    OSERDES2 #(.DATA_WIDTH(8), .DATA_RATE_OQ("SDR"), .SERDES_MODE("MASTER")) high (
        .CLK0(x10), .OCE(1'b1), .CLKDIV(pixel), .IOCE(strobe), .RST(rst), .TRAIN(1'b0), .OQ(spartan),
        .D1(1'b0), .D2(1'b0), .D3(1'b1), .D4(1'b0), .SHIFTOUT1(down), .SHIFTIN3(up)
    );
    OSERDES2 #(.DATA_WIDTH(8), .DATA_RATE_OQ("SDR"), .SERDES_MODE("SLAVE")) low (
        .CLK0(x10), .OCE(1'b1), .CLKDIV(pixel), .IOCE(strobe), .RST(rst), .TRAIN(1'b0),
        .D1(1'b1), .D2(1'b1), .D3(1'b1), .D4(1'b0), .SHIFTIN1(down), .SHIFTOUT3(up)
    );
    always @(negedge x10) {seen_ddr, seen_spartan} <= {ddr, seen_ddr[9:1], spartan, seen_spartan[9:1]};
    always @(negedge x5) seen_sdr <= {sdr, seen_sdr[9:1]};

    reg d2 = 1'b0, write = 1'b0;
    ODDR #(.DDR_CLK_EDGE("SAME_EDGE")) aligned (.C(clk), .CE(1'b1), .D1(1'b1), .D2(d2), .Q(same));
    ODDR2 unaligned (.C0(clk), .CE(1'b1), .C1(!clk), .D0(1'b1), .D1(d2), .Q(opposite));

    wire [0:0] one_bit, parity;
    wire [7:0] whole;
    RAMB16_S1_S9 #(.INIT_01(256'hA500), .INITP_00(256'h200000000), .WRITE_MODE_B("READ_FIRST")) ram (
        .CLKA(clk), .ENA(1'b1), .WEA(1'b0), .SSRA(1'b0), .ADDRA(14'd266), .DOA(one_bit),
        .CLKB(clk), .ENB(1'b1), .WEB(write), .SSRB(1'b0), .ADDRB(11'd33), .DIB(8'h10), .DIPB(1'b0),
        .DOB(whole), .DOPB(parity)
    );

    reg [2:0] found = 0;
    initial begin
        #100 check("lock in reset", locked, 0);
        rst = 1'b0;
        period("fractional divider", 12500);
        period("whole divider", 40000);
        period("cascade", 30000);
        period("feedback from CLKOUT0", 25000);
        period("CLKFX", 25000);
        period("CLKDV", 50000);
        period("DCM_CLKGEN", 16000);
        period("BUFR", 50000);
        @(posedge quarter) start = $realtime;
        @(posedge late) check("phase", $rtoi($realtime - start + 0.5), 10);
        repeat (10) @(posedge x10)
            found = found | {seen_ddr === {2'b01, SYMBOL[7:0]}, seen_sdr === 10'b0001100011,
                             seen_spartan[7:0] === 8'b01000111};
        check("serialisers", found, 7);
        @(posedge clk) #1 check("first half", {same, opposite}, 3);
        d2 = 1'b1;
        @(negedge clk) #1 check("second half", {same, opposite}, 1);
        check("contents", {one_bit, parity, whole}, 10'h3A5);
        write = 1'b1;
        @(negedge clk) check("read first", whole, 8'hA5);
        @(negedge clk) check("written", {one_bit, parity, whole}, 10'h010);
        #6000 check("lock", locked, 1);
        $display("DONE");
        $finish;
    end
endmodule

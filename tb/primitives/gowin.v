// SPDX-License-Identifier: MIT
// Prints what Gowin's primitives do. tb/cli/primitives-gowin.sh has what they should.
`timescale 1ns / 1ps
`default_nettype none
// verilator lint_off PINMISSING
// verilator lint_off WIDTH
// verilator lint_off UNUSED
// verilator lint_off SYNCASYNCNET

module gowin;
    parameter ODIV = 4, DYNAMIC = "false";
    reg crystal = 1'b0;
    initial forever #20 crystal = !crystal;

    wire fast, shifted, sixth, third, locked, pixel, seventh, own, slower, plla_0, plla_1;
    rPLL #(
        .FCLKIN("25"), .IDIV_SEL(1), .FBDIV_SEL(9), .ODIV_SEL(ODIV), .DYN_SDIV_SEL(6),
        .PSDA_SEL("0100"), .DYN_IDIV_SEL(DYNAMIC), .DEVICE("GW1NR-9C")
    ) pll (
        .CLKIN(crystal), .CLKOUT(fast), .CLKOUTP(shifted), .CLKOUTD(sixth), .CLKOUTD3(third),
        .LOCK(locked), .RESET(1'b0), .RESET_P(1'b0), .CLKFB(1'b0), .FBDSEL(6'd0), .IDSEL(6'd0),
        .ODSEL(6'd0), .PSDA(4'd0), .DUTYDA(4'd0), .FDLY(4'd0)
    );
    PLLA #(
        .IDIV_SEL(1), .MDIV_SEL(37), .MDIV_FRAC_SEL(4), .ODIV0_SEL(12), .ODIV0_FRAC_SEL(4),
        .ODIV1_SEL(25), .CLKOUT1_EN("TRUE")
    ) plla (
        .CLKIN(crystal), .CLKOUT0(plla_0), .CLKOUT1(plla_1), .CLKFB(1'b0), .RESET(1'b0),
        .PLLPWD(1'b0), .RESET_I(1'b0), .RESET_O(1'b0), .PSDIR(1'b0), .PSPULSE(1'b0), .PSSEL(3'd0),
        .SSCPOL(1'b0), .SSCON(1'b0), .SSCMDSEL(7'd0), .SSCMDSEL_FRAC(3'd0), .MDCLK(1'b0),
        .MDAINC(1'b0), .MDOPC(2'd0), .MDWDI(8'd0)
    );
    CLKDIV #(.DIV_MODE("5")) by_5 (.HCLKIN(fast), .RESETN(1'b1), .CALIB(1'b1), .CLKOUT(pixel));
    CLKDIV #(.DIV_MODE("3.5")) by_3_5 (.HCLKIN(fast), .RESETN(1'b1), .CALIB(1'b0), .CLKOUT(seventh));
    OSC #(.FREQ_DIV(10), .DEVICE("GW1NR-9C")) oscillator (.OSCOUT(own));
    OSC #(.FREQ_DIV(10), .DEVICE("GW1N-4B")) slower_oscillator (.OSCOUT(slower));

    rate_meter #("CLKOUT") m0 (fast, fast);
    rate_meter #("CLKOUTP") m1 (shifted, fast);
    rate_meter #("CLKOUTD") m2 (sixth, sixth);
    rate_meter #("CLKOUTD3") m3 (third, third);
    rate_meter #("CLKDIV 5") m4 (pixel, pixel);
    rate_meter #("CLKDIV 3.5") m5 (seventh, seventh);
    rate_meter #("OSC") m6 (own, own);
    rate_meter #("OSC GW1N-4") m7 (slower, slower);
    rate_meter #("PLLA 0") m8 (plla_0, plla_0);
    rate_meter #("PLLA 1") m9 (plla_1, plla_1);

    // Each sends one word among zeros. It is printed from its first 1, in the order that it left.
    reg [9:0] word = 10'd0;
    wire ten, two;
    OSER10 serialiser (
        .Q(ten), .D0(word[0]), .D1(word[1]), .D2(word[2]), .D3(word[3]), .D4(word[4]),
        .D5(word[5]), .D6(word[6]), .D7(word[7]), .D8(word[8]), .D9(word[9]),
        .PCLK(pixel), .FCLK(fast), .RESET(1'b0)
    );
    ODDR ddr (
        .Q0(two), .D0(word[0]), .D1(word[2]), .TX(1'b0), .CLK(pixel),
        .C(1'b0), .CE(1'b0), .D2(1'b0), .R(1'b0), .S(1'b0)
    );
    reg [9:0] sent = 10'd0;
    initial begin
        #1000 @(negedge pixel) word = 10'b1001110011;
        @(negedge pixel) word = 10'd0;
    end
    initial begin
        #1000 while (!sent[9]) @(fast) #1 sent = {sent[8:0], ten};
        $display("OSER10 %b", sent);
    end
    initial begin
        #1000 @(posedge two) #1 $display("ODDR first while the clock is %b", pixel);
        @(negedge pixel) #1 $display("ODDR then %b", two);
    end

    reg write = 1'b0;
    reg [2:0] block = 3'd0;
    reg [13:0] at = 14'd0;
    wire [31:0] rom, kept, through, narrow;
    wire [35:0] nine;
    wire [15:0] old;
    `define ONE_PORT .CLK(crystal), .CE(1'b1), .OCE(1'b1), .RESET(1'b0), .AD(at)
    `define WRITTEN .WRE(write), .BLKSEL(block), .DI(32'hABCD)
    pROM #(.BIT_WIDTH(4), .READ_MODE(1), .INIT_RAM_01(256'h87654321)) nibbles (`ONE_PORT, .DO(rom));
    pROMX9 #(.BIT_WIDTH(9), .INIT_RAM_01({9'h155, 18'd0})) nines (`ONE_PORT, .DO(nine));
    SP #(.BIT_WIDTH(16), .INIT_RAM_01(256'h43210000)) normal (`ONE_PORT, `WRITTEN, .DO(kept));
    SP #(.BIT_WIDTH(16), .WRITE_MODE(1)) write_through (`ONE_PORT, `WRITTEN, .DO(through));
    SDPB #(.BIT_WIDTH_0(16), .BIT_WIDTH_1(2)) mixed (
        .CLKA(crystal), .CEA(write), .ADA(at), .DI(32'hABCD), .BLKSELA(block), .RESETA(1'b0),
        .CLKB(crystal), .CEB(1'b1), .ADB(14'd280), .DO(narrow), .BLKSELB(3'd0), .RESETB(1'b0),
        .OCE(1'b0), .RESET(1'b0)
    );
    DPB #(.WRITE_MODE1(2), .INIT_RAM_01(256'h43210000)) both (
        .CLKA(crystal), .CEA(1'b0), .WREA(1'b0), .ADA(14'd0), .DIA(16'd0), .BLKSELA(3'd0),
        .CLKB(crystal), .CEB(1'b1), .WREB(write), .ADB(at), .DIB(16'hABCD), .BLKSELB(block),
        .OCEA(1'b0), .OCEB(1'b0), .RESETA(1'b0), .RESETB(1'b0), .DOB(old)
    );
    task step(input [8*8-1:0] name, input is_write, input [2:0] selected, input [13:0] address);
        begin
            {write, block, at} = {is_write, selected, address};
            @(negedge crystal) $display("%0s: %0h %0h %0h %0h %0h %0h", name, rom, nine, kept,
                                        through, narrow, old);
        end
    endtask

    // The older memories. `held` is their WRE or WREB, and the inverse of their WREA.
    reg held = 1'b0;
    wire [35:0] datum = at + 36'h1A0;
    wire [31:0] r_rom, r_sdp, w_sdp;
    wire [35:0] r_rom9, w_rom9, r_sdp9, w_sdp9;
    `define EIGHTS #(.BIT_WIDTH(8), .BLK_SEL(2), .INIT_RAM_00(256'h332211))
    `define NINES #(.BIT_WIDTH(9), .BLK_SEL(2), .INIT_RAM_00({9'h133, 9'h122, 9'h111}))
    `define SIMPLE(width) #(.BIT_WIDTH_0(width), .BIT_WIDTH_1(width), .BLK_SEL(2))
    `define TWO_PORTS .CLKA(crystal), .CEA(write), .ADA(at), .RESETA(1'b0), \
        .CLKB(crystal), .CEB(1'b1), .ADB(at), .RESETB(1'b0), .OCE(1'b0), .BLKSEL(block)
    rROM `EIGHTS old_rom (`ONE_PORT, .BLKSEL(block), .DO(r_rom));
    rROMX9 `NINES old_rom9 (`ONE_PORT, .BLKSEL(block), .DO(r_rom9));
    ROMX9 `NINES oldest_rom9 (`ONE_PORT, .BLKSEL(block), .WRE(held), .DO(w_rom9));
    rSDP `SIMPLE(8) old_sdp (`TWO_PORTS, .DI(datum[31:0]), .DO(r_sdp));
    SDP `SIMPLE(8) oldest_sdp (`TWO_PORTS, .DI(datum[31:0]), .WREA(!held), .WREB(held), .DO(w_sdp));
    rSDPX9 `SIMPLE(9) old_sdp9 (`TWO_PORTS, .DI(datum), .DO(r_sdp9));
    SDPX9 `SIMPLE(9) oldest_sdp9 (`TWO_PORTS, .DI(datum), .WREA(!held), .WREB(held), .DO(w_sdp9));
    task older(input [8*8-1:0] name, input is_write, is_held, input [2:0] selected, input [13:0] address);
        begin
            {write, held, block, at} = {is_write, is_held, selected, address};
            repeat (2) @(negedge crystal);
            $display("older %0s: %0h %0h %0h %0h %0h %0h %0h", name, r_rom, r_rom9, w_rom9,
                     r_sdp, w_sdp, r_sdp9, w_sdp9);
        end
    endtask

    wire [3:0] of_two, of_four;
    wire delayed;
    genvar s;
    generate
        for (s = 0; s < 4; s = s + 1) begin : select
            MUX2 two_way (.O(of_two[s]), .I0(1'b0), .I1(1'b1), .S0(s % 2 == 1));
            MUX4 four_way (
                .O(of_four[s]), .I0(s == 0), .I1(s == 1), .I2(s == 2), .I3(s == 3), .S0(s % 2 == 1), .S1(s > 1)
            );
        end
    endgenerate
    IODELAY #(.C_STATIC_DLY(9)) delay (
        .DI(held), .DO(delayed), .SDTAP(1'b0), .SETN(1'b0), .VALUE(1'b0), .DLYSTEP(8'd0)
    );

    initial begin
        #100 @(negedge crystal) step("other", 1, 1, 256 + 16 + 3);
        step("high", 1, 0, 256 + 16 + 2);
        step("read", 0, 0, 256 + 16);
        $display("early lock %b", locked);
        older("written", 1, 0, 2, 8);
        older("other", 1, 0, 3, 16);
        older("skipped", 0, 0, 2, 16);
        older("held", 1, 1, 2, 0);
        $display("MUX2 %b MUX4 %b IODELAY %b", of_two, of_four, delayed);
        older("after", 0, 0, 2, 0);
        #22000 $display("late lock %b", locked);
        $finish;
    end
endmodule

`default_nettype wire

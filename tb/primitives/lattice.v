// SPDX-License-Identifier: MIT
// Prints what Lattice's primitives do. tb/cli/primitives-lattice.sh has what they should.
`timescale 1ns / 1ps
`default_nettype none
// verilator lint_off PINMISSING
// verilator lint_off WIDTH
// verilator lint_off UNUSED

module lattice;
    parameter PATH = "CLKOS";
    reg crystal = 1'b0;
    initial forever #20 crystal = !crystal;

    wire simple, half, delayed, in_phase, quadrature, op, os, os2, high, own, machxo;
    `define ICE40 .REFERENCECLK(crystal), .RESETB(1'b1), .BYPASS(1'b0), .EXTFEEDBACK(1'b0), \
        .DYNAMICDELAY(8'd0), .LATCHINPUTVALUE(1'b0), .SDI(1'b0), .SCLK(1'b0)
    SB_PLL40_2F_CORE #(.DIVR(1), .DIVF(63), .DIVQ(3), .PLLOUT_SELECT_PORTB("GENCLK_HALF")) p0 (
        `ICE40, .PLLOUTCOREA(simple), .PLLOUTGLOBALB(half)
    );
    SB_PLL40_CORE #(.FEEDBACK_PATH("DELAY"), .DIVF(2), .DIVQ(3)) p1 (`ICE40, .PLLOUTCORE(delayed));
    SB_PLL40_2F_CORE #(
        .FEEDBACK_PATH("PHASE_AND_DELAY"), .DIVF(1), .DIVQ(2),
        .PLLOUT_SELECT_PORTA("SHIFTREG_0deg"), .PLLOUT_SELECT_PORTB("SHIFTREG_90deg")
    ) p2 (`ICE40, .PLLOUTCOREA(in_phase), .PLLOUTCOREB(quadrature));
    EHXPLLL #(
        .FEEDBK_PATH(PATH), .CLKI_DIV(2), .CLKFB_DIV(4), .CLKOP_DIV(4), .CLKOP_CPHASE(3),
        .CLKOS_DIV(10), .CLKOS_CPHASE(9), .CLKOS2_DIV(10), .CLKOS2_CPHASE(11), .CLKOS2_FPHASE(4)
    ) ecp5 (
        .CLKI(crystal), .CLKFB(os), .CLKOP(op), .CLKOS(os), .CLKOS2(os2), .PHASESEL1(1'b0),
        .PHASESEL0(1'b0), .PHASEDIR(1'b0), .PHASESTEP(1'b0), .PHASELOADREG(1'b0), .STDBY(1'b0),
        .PLLWAKESYNC(1'b0), .RST(1'b1), .ENCLKOP(1'b0), .ENCLKOS(1'b0), .ENCLKOS2(1'b0),
        .ENCLKOS3(1'b0)
    );
    SB_HFOSC #(.CLKHF_DIV("0b01")) hfosc (
        .CLKHFPU(1'b1), .CLKHFEN(1'b1), .CLKHF(high), .TRIM0(1'b0), .TRIM1(1'b0), .TRIM2(1'b0),
        .TRIM3(1'b0), .TRIM4(1'b0), .TRIM5(1'b0), .TRIM6(1'b0), .TRIM7(1'b0), .TRIM8(1'b0),
        .TRIM9(1'b0)
    );
    OSCG #(.DIV(10)) oscg (.OSC(own));
    OSCH #(.NOM_FREQ("26.60")) osch (.STDBY(1'b0), .OSC(machxo));

    rate_meter #("SIMPLE") m0 (simple, simple);
    rate_meter #("GENCLK_HALF") m1 (half, half);
    rate_meter #("DELAY") m2 (delayed, delayed);
    rate_meter #("SHIFTREG_90deg") m3 (quadrature, in_phase);
    rate_meter #("CLKOP") m4 (op, op);
    rate_meter #("CLKOS2") m5 (os2, os);
    rate_meter #("SB_HFOSC") m6 (high, high);
    rate_meter #("OSCG") m7 (own, own);
    rate_meter #("OSCH") m8 (machxo, machxo);

    // DDR, registered, direct, inverted, and not enabled.
    reg level = 1'b0;
    wire [4:0] pins;
    `define PIN .OUTPUT_CLK(crystal), .D_OUT_0(level), .D_OUT_1(1'b0), .OUTPUT_ENABLE(1'b0), \
        .INPUT_CLK(1'b0), .LATCH_INPUT_VALUE(1'b0), .CLOCK_ENABLE(1'b1)
    SB_IO #(.PIN_TYPE(6'b010001)) io4 (`PIN, .PACKAGE_PIN(pins[4]));
    SB_IO #(.PIN_TYPE(6'b010101)) io3 (`PIN, .PACKAGE_PIN(pins[3]));
    SB_IO #(.PIN_TYPE(6'b011001)) io2 (`PIN, .PACKAGE_PIN(pins[2]));
    SB_IO #(.PIN_TYPE(6'b011101)) io1 (`PIN, .PACKAGE_PIN(pins[1]));
    SB_IO #(.PIN_TYPE(6'b101001)) io0 (`PIN, .PACKAGE_PIN(pins[0]));

    reg write = 1'b0;
    wire [15:0] wide, narrow, large_word;
    `define RAM .RCLK(crystal), .RCLKE(1'b1), .RE(1'b1), .WCLK(crystal), .WCLKE(1'b1), .WE(write)
    SB_RAM40_4K #(.WRITE_MODE(2), .INIT_1(256'h1111)) r0 (
        `RAM, .WADDR(11'h310), .WDATA(16'h2002), .MASK(16'hFFFF), .RADDR(11'h010), .RDATA(wide)
    );
    SB_RAM40_4K #(.READ_MODE(3)) r1 (
        `RAM, .WADDR(11'h005), .WDATA(16'hFFFF), .MASK(16'h00FF), .RADDR(11'h605), .RDATA(narrow)
    );
    SB_SPRAM256KA r2 (
        .ADDRESS(14'h3FFF), .DATAIN(16'hABCD), .MASKWREN(4'b0110), .WREN(write), .CHIPSELECT(1'b1),
        .CLOCK(crystal), .STANDBY(1'b0), .SLEEP(1'b0), .POWEROFF(1'b1), .DATAOUT(large_word)
    );

    initial begin
        #100 @(negedge crystal) {level, write} = 2'b11;
        #1 $display("SB_IO before %b", pins);
        @(posedge crystal) #1 $display("SB_IO high %b", pins);
        @(negedge crystal) #1 $display("SB_IO low %b", pins);
        write = 1'b0;
        @(negedge crystal) $display("memories %h %h %h", wide, narrow, large_word);
        #4000 $finish;
    end
endmodule

`default_nettype wire

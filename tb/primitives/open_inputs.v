// SPDX-License-Identifier: MIT
// Each family's inputs take their default when open, and otherwise only what drives them.
// verilator lint_off DECLFILENAME
// verilator lint_off PINCONNECTEMPTY
// verilator lint_off PINMISSING
// verilator lint_off SYNCASYNCNET
// verilator lint_off WIDTH
`timescale 1ns / 1ps

// A flip-flop of each family with the given connections of its enable and its reset. Gowin's
// output register has no enable.
`define FAMILIES(name, on, zero, q) \
    FDRE name``_amd (.C(clock), .D(1'b1), .CE(on), .R(zero), .Q(q[0])); \
    OFS1P3IX name``_lattice (.SCLK(clock), .D(1'b1), .SP(1'b1), .CD(zero), .Q(q[1])); \
    SB_DFFE name``_ice40 (.C(clock), .D(1'b1), .E(on), .Q(q[2])); \
    ODDRC name``_gowin (.CLK(clock), .D0(1'b1), .D1(1'b1), .TX(1'b0), .CLEAR(zero), .Q0(q[3])); \
    altddio_out #(.width(1)) name``_intel ( \
        .outclock(clock), .datain_h(1'b1), .datain_l(1'b1), .outclocken(on), .sclr(zero), .dataout(q[4]));

module open_inputs;
    reg clock = 1'b0, low = 1'b0, high = 1'b1, passed = 1'b1;
    wire [4:0] open, off, cleared, still, wrapped_off, wrapped_cleared, wrapped_open;
    wire [1:0] omitted, array;

    `FAMILIES(a, , , open)
    `FAMILIES(b, 1'b0, 1'b0, off)
`ifdef VERILATOR
    `FAMILIES(c, 1, 1, cleared)
`else  // Icarus warns of the width
    `FAMILIES(c, 1'b1, 1'b1, cleared)
`endif
    `FAMILIES(d, low, high, still)
    pulled_wrapper e (.clock(clock), .enable(low), .reset(low), .q(wrapped_off));
    pulled_wrapper f (.clock(clock), .enable(high), .reset(high), .q(wrapped_cleared));
    pulled_wrapper g (.clock(clock), .q(wrapped_open));
    FDRE h[1:0] (.C(clock), .D(1'b1), .Q(omitted));
    FDRE i[1:0] (.C(clock), .D(1'b1), .CE({high, low}), .R(low), .Q(array));

    task require(input [8*20-1:0] what, input [4:0] seen, input [4:0] right);
        if (seen !== right) begin
            $display("%0s: %b, not %b", what, seen, right);
            passed = 1'b0;
        end
    endtask

    initial begin
        repeat (16) #5 clock = !clock;
        #1 require("drivers", {high, low}, 2'b10);
        require("open", open, 5'b11111);
        require("sized", off, 5'b01010);
        require("unsized", cleared, 5'b00100);
        require("registers", still, 5'b00000);
        require("wrapped enable", wrapped_off, 5'b01010);
        require("wrapped reset", wrapped_cleared, 5'b00100);
        require("open wrapper", wrapped_open, 5'b11111);
        require("omitted", omitted, 2'b11);
        require("array", array, 2'b10);
        if (passed) $display("PASS");
        $finish;
    end
endmodule

// As Quartus's wizards write them.
module pulled_wrapper (
    input  wire clock,
    input  tri1 enable,
    input  tri0 reset,
    output wire [4:0] q
);
    `FAMILIES(inner, enable, reset, q)
endmodule

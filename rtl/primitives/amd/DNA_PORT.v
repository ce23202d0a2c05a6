// SPDX-License-Identifier: MIT
// The device's serial number, which is SIM_DNA_VALUE here.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module DNA_PORT #(
    parameter [56:0] SIM_DNA_VALUE = 0
) (
    output wire DOUT,
    input  wire CLK, DIN, READ, SHIFT
);
    reg [56:0] bits = SIM_DNA_VALUE;
    always @(posedge CLK) bits <= READ ? SIM_DNA_VALUE : SHIFT ? {bits[55:0], DIN} : bits;
    assign DOUT = bits[56];
endmodule

// verilator lint_restore
`default_nettype wire

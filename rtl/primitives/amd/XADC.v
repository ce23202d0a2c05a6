// SPDX-License-Identifier: MIT
// The 7 series' ADC with nothing to measure: conversions end, and every register reads as 0.
`default_nettype none
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off WIDTH

module XADC #(
    parameter [15:0] INIT_40 = 0, INIT_41 = 0, INIT_42 = 0, INIT_43 = 0,
    parameter [15:0] INIT_44 = 0, INIT_45 = 0, INIT_46 = 0, INIT_47 = 0,
    parameter [15:0] INIT_48 = 0, INIT_49 = 0, INIT_4A = 0, INIT_4B = 0,
    parameter [15:0] INIT_4C = 0, INIT_4D = 0, INIT_4E = 0, INIT_4F = 0,
    parameter [15:0] INIT_50 = 0, INIT_51 = 0, INIT_52 = 0, INIT_53 = 0,
    parameter [15:0] INIT_54 = 0, INIT_55 = 0, INIT_56 = 0, INIT_57 = 0,
    parameter [15:0] INIT_58 = 0, INIT_59 = 0, INIT_5A = 0, INIT_5B = 0,
    parameter [15:0] INIT_5C = 0, INIT_5D = 0, INIT_5E = 0, INIT_5F = 0,
    parameter IS_CONVSTCLK_INVERTED = 0, IS_DCLK_INVERTED = 0,
    parameter SIM_DEVICE = "7SERIES", SIM_MONITOR_FILE = "design.txt"
) (
    output wire [7:0] ALM,
    output wire BUSY,
    output wire [4:0] CHANNEL,
    output wire [15:0] DO,
    output wire DRDY, EOC, EOS, JTAGBUSY, JTAGLOCKED, JTAGMODIFIED,
    output wire [4:0] MUXADDR,
    output wire OT,
    input  wire CONVST, CONVSTCLK,
    input  wire [6:0] DADDR,
    input  wire DCLK, DEN,
    input  wire [15:0] DI,
    input  wire DWE, RESET,
    input  wire [15:0] VAUXN, VAUXP,
    input  wire VN, VP
);
    reg [6:0] phase = 0;
    reg [3:0] asked = 0;
    reg ended = 0;
    always @(posedge DCLK) begin
        phase <= phase + 1'b1;
        ended <= &phase;
        asked <= {asked[2:0], DEN};
    end
    assign {DRDY, EOC, EOS, BUSY} = {asked[3], ended, ended, phase[6]};
    assign {ALM, CHANNEL, DO, JTAGBUSY, JTAGLOCKED, JTAGMODIFIED, MUXADDR, OT} = 0;
endmodule

// verilator lint_restore
`default_nettype wire

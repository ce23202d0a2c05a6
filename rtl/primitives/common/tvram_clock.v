// SPDX-License-Identifier: MIT
// One clock of a PLL or an oscillator. Under tvram, the harness finds it by the names of its
// variables, and moves its tick. Under another simulator, it keeps time itself.
`default_nettype none

module tvram_clock #(
    parameter real RATIO         = 1.0,  // its rate over the reference's
    parameter real DEGREES       = 0.0,  // by which it lags the reference, of its own period
    parameter real OWN_MHZ       = 0.0,  // if not 0, an oscillator's rate: it needs no reference
    parameter real REFERENCE_MHZ = 0.0,  // as the primitive's parameters state it, or 0
    parameter real LOWEST_MHZ    = 0.0,  // the chip's range for it; both 0 for any
    parameter real HIGHEST_MHZ   = 0.0
) (
    input  wire source,  // the reference
    input  wire enable,
    output wire clock
);
    reg  tvram_tick  /* verilator public_flat_rw */ = 1'b0;
    wire tvram_reference  /* verilator public_flat_rd */ = source;
    wire [6*64-1:0] tvram_figures  /* verilator public_flat_rd */ = {
        $realtobits(HIGHEST_MHZ), $realtobits(LOWEST_MHZ), $realtobits(REFERENCE_MHZ),
        $realtobits(OWN_MHZ), $realtobits(DEGREES), $realtobits(RATIO)
    };
    assign clock = tvram_tick & enable;

`ifndef VERILATOR
    // OWN_MHZ takes the time unit to be 1 ns. The edges are counted, so that rounding cannot add up.
    real first = -1.0, period = 0.0, due = 0.0;
    initial begin
        if (OWN_MHZ != 0.0) begin
            period = 1000.0 / OWN_MHZ;
        end else begin
            @(posedge source) first = $realtime;
            @(posedge source) period = ($realtime - first) / RATIO;
        end
        due = $realtime + period * (DEGREES / 360.0 - $floor(DEGREES / 360.0));
        forever begin
            #(due - $realtime) tvram_tick = !tvram_tick;
            due = due + period / 2.0;
        end
    end
`endif
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// A vsync that moves on hsync's leading edge, as VESA and CEA-861 have it, with no latency.
//
// The standards begin a line at that edge, so their vsync comes before that of a generator whose
// lines begin at the first pixel. No delay can give it: it is counted out from the last pixel.
`default_nettype none

module vsync_aligner #(
    parameter V_FRONT_PORCH = 10,
    parameter V_SYNC_PULSE  = 2
) (
    input  wire clk,
    input  wire rst_n,
    input  wire enable,
    input  wire hsync,          // of either polarity
    input  wire vsync,          // gives only its polarity
    output wire aligned_vsync
);
    localparam integer START = V_FRONT_PORCH, STOP = V_FRONT_PORCH + V_SYNC_PULSE;
    localparam integer BITS  = $clog2(STOP + 1);

    generate
        if (V_FRONT_PORCH < 1 || V_SYNC_PULSE < 1) begin : bad_length
            ERROR_V_FRONT_PORCH_and_V_SYNC_PULSE_must_be_at_least_1 stop ();
        end
    endgenerate

    reg            h_idle, v_idle;  // the syncs' levels during the picture; until then, in reset
    reg            last_hsync, was_pulsing, is_running;
    reg [BITS-1:0] blank_lines;     // begun since the last pixel, up to STOP

    wire line_begins = !enable && hsync != h_idle && last_hsync == h_idle;
    wire is_over     = blank_lines == STOP[BITS-1:0];
    wire pulsing     = line_begins ? !is_over && (was_pulsing || blank_lines == START[BITS-1:0])
                                   : was_pulsing;

    always @(posedge clk) begin
        last_hsync <= hsync;
        if (enable || !is_running) {h_idle, v_idle} <= {hsync, vsync};
    end

    always @(posedge clk or negedge rst_n)
        if (!rst_n) begin
            is_running  <= 1'b0;
            was_pulsing <= 1'b0;
            blank_lines <= STOP[BITS-1:0];
        end else begin
            is_running  <= 1'b1;
            was_pulsing <= pulsing && !enable;
            if (enable)                       blank_lines <= 0;
            else if (line_begins && !is_over) blank_lines <= blank_lines + 1'b1;
        end

    assign aligned_vsync = v_idle ^ pulsing;
endmodule

`default_nettype wire

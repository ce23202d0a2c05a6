// SPDX-License-Identifier: MIT
// Writes out the terminal's built-in tables as a simulator computes them, to hold synthesis to.
`default_nettype none

module terminal_roms;
    /* verilator lint_off PINMISSING */
    terminal_glyphs glyphs (.clk(1'b0), .code(21'd0), .draws_lines(1'b0));
    console_memory console (
        .cpu_clk(1'b0), .cpu_we(4'd0), .cpu_addr(12'd0), .cpu_wdata(32'd0),
        .pixel_clk(1'b0), .cell_index(11'd0), .font_addr(12'd0), .palette_index(4'd0)
    );
    /* verilator lint_on PINMISSING */

    integer file, i;
    initial begin
        #1 file = $fopen("screen.glyphs.memh", "w");
        for (i = 0; i < 2048; i = i + 1) $fdisplay(file, "%h", glyphs.rom.memory[i]);
        $fclose(file);
        file = $fopen("screen.palette.memh", "w");
        for (i = 0; i < 16; i = i + 1) $fdisplay(file, "%h", console.palette.memory[i]);
        $fclose(file);
    end
endmodule

`default_nettype wire

// SPDX-License-Identifier: MIT
// Stops a simulation whose font file is missing or short, of which simulators only warn.
`default_nettype none

module font_file_check #(
    parameter FILE  = "",
    parameter WORDS = 2,
    parameter WIDTH = 8
) ();
`ifndef SYNTHESIS
    reg [WIDTH:0] marked [0:WORDS-1];   // a word from the file clears the top bit
    integer i, unread;

    initial begin
        for (i = 0; i < WORDS; i = i + 1) marked[i] = {1'b1, {WIDTH{1'b0}}};
        $readmemh(FILE, marked);
        unread = 0;
        for (i = 0; i < WORDS; i = i + 1) if (marked[i][WIDTH]) unread = unread + 1;
        if (unread != 0) begin
            $display("ERROR: FONT_FILE %0s is missing or short: it lacks %0d of %0d words",
                     FILE, unread, WORDS);
`ifdef __ICARUS__
            $fatal;
`else
            $stop;
`endif
        end
    end
`endif
endmodule

`default_nettype wire

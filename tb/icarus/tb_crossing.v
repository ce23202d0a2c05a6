// SPDX-License-Identifier: MIT
// Sends a byte whose bits all change together through a bare synchroniser and through
// word_crossing, and counts what comes out.
`timescale 1ns / 1ps
`default_nettype none

module tb_crossing;
    localparam integer CHANGES = 200;

    reg source_clk = 1'b0, clk = 1'b0;
    initial forever #7 source_clk = !source_clk;
    initial #0.5 forever #5 clk = !clk;

    reg  [7:0] sent = 8'h00;
    wire [7:0] bare, word;

    synchroniser  #(.WIDTH(8)) naive    (.clk(clk), .in(sent), .out(bare));
    word_crossing #(.WIDTH(8)) crossing (
        .source_clk(source_clk), .source_word(sent), .clk(clk), .word(word)
    );

    reg [3:0] phase = 4'd0;
    always @(posedge source_clk) begin
        phase <= phase + 4'd1;
        if (&phase) sent <= ~sent;
    end

    // What was sent two and three clocks ago. A bit that matches neither is early or lost.
    reg [7:0] ago_1 = 8'h00, ago_2 = 8'h00, ago_3 = 8'h00, last_word = 8'h00;
    integer late = 0, out_of_time = 0, mixed_bare = 0, mixed_words = 0, words = 0;

    always @(posedge clk) begin
        {ago_3, ago_2, ago_1, last_word} <= {ago_2, ago_1, sent, word};
        if (bare !== ago_2)                                late        <= late + 1;
        if (((bare ^ ago_2) & (bare ^ ago_3)) !== 8'h00)   out_of_time <= out_of_time + 1;
        if (bare !== 8'h00 && bare !== 8'hFF)              mixed_bare  <= mixed_bare + 1;
        if (word !== 8'h00 && word !== 8'hFF)              mixed_words <= mixed_words + 1;
        if (word !== last_word)                            words       <= words + 1;
    end

    initial begin
        repeat (16 * CHANGES + 15) @(posedge source_clk);
        $display("synchroniser: %0d late, %0d out of time, %0d mixed", late, out_of_time, mixed_bare);
        $display("word_crossing: %0d words, %0d mixed", words, mixed_words);
        $finish;
    end
endmodule

`default_nettype wire

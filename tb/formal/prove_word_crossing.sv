// SPDX-License-Identifier: MIT
// word_crossing, with free clocks and synchronisers that may each be a clock late: the word is
// never a mixture, and the last value arrives in time.
`default_nettype none

module prove_word_crossing #(
    parameter             WIDTH   = 4,
    parameter [WIDTH-1:0] INITIAL = 5
) (
    input wire             source_clk, clk,
    input wire [WIDTH-1:0] next_word
);
    reg  [WIDTH-1:0] source_word = INITIAL;
    wire [WIDTH-1:0] word;

    always @(posedge source_clk) source_word <= next_word;

    word_crossing #(WIDTH, INITIAL) dut (.*);

    /* verilator lint_off UNDRIVEN */
    (* anyconst *) reg [WIDTH-1:0] watched;
    (* gclk *)     reg             step;    // time, in steps finer than either clock

    (* hierconn *) wire [WIDTH-1:0] \dut.offered ;
    (* hierconn *) wire \dut.request , \dut.forward.missed , \dut.forward.unsettled ,
                        \dut.requested , \dut.acknowledge , \dut.backward.missed ,
                        \dut.backward.unsettled , \dut.acknowledged ;
    /* verilator lint_on UNDRIVEN */

    // The toggle runs round this ring. `stage` is the clocks it has spent on its lap: 0 at rest,
    // 1 to 4 on its way to the edge that takes the word, and 5 to 7 on its way back.
    wire [5:0] behind = {6{\dut.request }} ^ {\dut.acknowledged , \dut.backward.unsettled ,
                        \dut.acknowledge , \dut.requested , \dut.forward.unsettled , \dut.request };
    wire [3:0] stage  = behind == 6'b000000 ? 0 :
                        behind == 6'b111110 ? 1 + 4'(\dut.forward.missed ) :
                        behind == 6'b111100 ? 3 :
                        behind == 6'b111000 ? 4 :
                        behind == 6'b110000 ? 5 + 4'(\dut.backward.missed ) :
                        behind == 6'b100000 ? 7 : 15;
    wire       on_its_way = stage >= 1 && stage <= 4;

    // Since source_word last changed, `ticks` counts 4 edges of clk, 4 of source_clk, and 4 of clk.
    reg [WIDTH-1:0] last_source = INITIAL, last_offered = INITIAL, last_word = INITIAL;
    reg             last_clk = 1, last_source_clk = 1, was_sent = 0;
    reg [3:0]       last_ticks = 0;

    wire       tick  = last_ticks < 4 || last_ticks >= 8 ? clk && !last_clk
                                                         : source_clk && !last_source_clk;
    wire [3:0] ticks = source_word != last_source ? 0 : last_ticks + 4'(tick && last_ticks < 12);
    wire       sent  = was_sent || source_word == watched;

    always @(posedge step) begin
        {last_source, last_offered, last_word} <= {source_word, \dut.offered , word};
        {last_clk, last_source_clk}            <= {clk, source_clk};
        {last_ticks, was_sent}                 <= {ticks, sent};
    end

    always @* begin
        if (word == watched) never_a_mixed_word: assert (sent);
        if (ticks == 12)     last_value_arrives: assert (word == source_word);

        // Here no register is ever caught changing, so the rule that prevents it is stated.
        if (\dut.offered != last_offered)
            still_when_taken: assert (stage == 1 && word == last_word);
    end

    // What induction needs to know.
    always @* begin
        one_toggle_at_a_time: assert (stage != 15 && ticks <= 12);
        late_only_at_a_change: assert (\dut.forward.missed == (stage == 2)
                                       && \dut.backward.missed == (stage == 6));
        if (\dut.offered == watched) offer_was_sent: assert (sent);
        if (!on_its_way)             offer_is_taken: assert (word == \dut.offered );
        if (\dut.offered != source_word)
            old_offer_clears: assert (ticks < 8 && (stage == 0 || stage > ticks));
        if (\dut.offered == source_word && on_its_way)
            new_offer_moves:  assert (stage + 4'd7 >= ticks);
    end

    always @* begin
        every_bit_changes:  cover (word == ~last_word);
        an_answer_is_late:  cover (stage == 6 && ticks == 5);
        a_value_is_skipped: cover (was_sent && watched != INITIAL && last_word == INITIAL
                                   && word != INITIAL && word != watched);
    end
endmodule

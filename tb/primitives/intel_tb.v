// SPDX-License-Identifier: MIT
// Intel's primitives against the behaviour that their user guides give. Inputs that have a default
// are left open. Verilator runs all but the PLLs, which keep no time under it.
// verilator lint_off PINMISSING
// verilator lint_off WIDTH
// verilator lint_off UNUSED
// verilator lint_off BLKSEQ
// verilator lint_off SYNCASYNCNET
`timescale 1ns / 1ps

module intel_tb;
    reg clk = 0;
    always #10 clk = !clk;

    integer failures = 0;
    task check(input [8*24-1:0] what, input [63:0] got, input [63:0] wanted);
        if (got !== wanted) begin
            $display("FAIL %0s: %0h, not %0h", what, got, wanted);
            failures = failures + 1;
        end
    endtask

    reg [3:0] address = 0, narrow_address = 0;
    reg [15:0] data = 0;
    reg [1:0] lanes = 3;
    reg write = 0, read = 0, enable = 1;
    task cycle(input writes, input [3:0] at, input [15:0] word);
        begin
            {write, address, data} = {writes, at, word};
            @(negedge clk) #1 write = 0;
        end
    endtask

    wire [15:0] fresh, old, late, both, queued, ahead, crossed, taps;
    wire [7:0] narrow, product, quotient;
    wire [3:0] remainder, count;
    wire ddr, empty, full, far_empty, serial;
    altsyncram #(.operation_mode("SINGLE_PORT"), .width_a(16), .widthad_a(4), .width_byteena_a(2))
        single (.clock0(clk), .address_a(address), .data_a(data), .wren_a(|write),
                .byteena_a(lanes | 2'b00), .q_a(fresh));
    altsyncram #(.operation_mode("single_port"), .width_a(16), .widthad_a(4),
                 .read_during_write_mode_port_a("OLD_DATA"))
        older (.clock0(clk), .clocken0(|enable), .address_a(address), .data_a(data),
               .wren_a(|write), .q_a(old));
    lpm_ram_dq #(.lpm_width(16), .lpm_widthad(4))
        later (.inclock(clk), .outclock(clk), .address(address), .data(data), .we(write), .q(late));
    altsyncram #(.operation_mode("DUAL_PORT"), .width_a(16), .widthad_a(3), .width_b(8), .widthad_b(4))
        mixed (.clock0(clk), .clock1(clk), .address_a(address[2:0]), .data_a(data), .wren_a(|write),
               .address_b(narrow_address), .q_b(narrow));
    altsyncram #(.width_a(16), .widthad_a(3), .width_b(8), .widthad_b(4), .address_reg_b("CLOCK0"))
        two (.clock0(clk), .address_a(3'd1), .q_a(both), .address_b(address), .data_b(data[7:0]),
             .wren_b(|write));
    altddio_out ddio (.outclock(clk), .datain_h(data[1]), .datain_l(data[0]), .dataout(ddr));
    scfifo #(.lpm_width(16), .lpm_widthu(2), .lpm_numwords(4))
        queue (.clock(clk), .data(data), .wrreq(write), .rdreq(read), .q(queued), .empty(empty),
               .full(full));
    scfifo #(.lpm_width(16), .lpm_widthu(2), .lpm_numwords(4), .lpm_showahead("ON"))
        eager (.clock(clk), .data(data), .wrreq(write), .rdreq(read), .q(ahead));
    dcfifo #(.lpm_width(16), .lpm_widthu(2), .lpm_numwords(4))
        crossing (.wrclk(clk), .rdclk(clk), .data(data), .wrreq(write), .rdreq(read), .q(crossed),
                  .rdempty(far_empty));
    lpm_mult #(.lpm_widtha(4), .lpm_widthb(4), .lpm_widthp(8), .lpm_representation("SIGNED"),
               .lpm_pipeline(1))
        multiplier (.clock(clk), .dataa(data[7:4]), .datab(data[3:0]), .result(product));
    lpm_divide #(.lpm_widthn(8), .lpm_widthd(4), .lpm_nrepresentation("SIGNED"))
        divider (.numer(data[15:8]), .denom(data[3:0]), .quotient(quotient), .remain(remainder));
    lpm_counter #(.lpm_width(4), .lpm_modulus(3), .lpm_pvalue("1"))
        counter (.clock(clk), .cnt_en(|write), .q(count));
    altshift_taps #(.number_of_taps(2), .tap_distance(3), .width(8))
        delay (.clock(clk), .shiftin(data[7:0]), .taps(taps));

    // Ten bits a word, two to a cycle of clk.
    reg [2:0] fifth = 0;
    reg [9:0] heard = 0;
    always @(posedge clk) fifth <= fifth == 4 ? 0 : fifth + 1;
    always @(clk) #1 heard = {heard, serial};
    altlvds_tx #(.deserialization_factor(10), .use_external_pll("ON"), .implement_in_les("ON"))
        lvds (.tx_in(10'b1101000100), .tx_inclock(clk), .tx_syncclock(fifth[1]), .tx_out(serial));

    function is_sent(input [9:0] bits);
        integer turn;
        begin
            is_sent = 0;
            for (turn = 0; turn < 10; turn = turn + 1)
                if (({bits, bits} >> turn & 20'h3FF) == 10'b1101000100) is_sent = 1;
        end
    endfunction

`ifndef VERILATOR
    wire [5:0] made;
    wire [1:0] newer;
    wire locked, counted, bit_out;
    wire [4:0] spare;
    reg [9:0] heard_by_pll = 0;
    altpll #(.inclk0_input_frequency(20000), .clk0_multiply_by(4), .clk0_divide_by(5),
             .clk1_multiply_by(4), .clk1_divide_by(5), .clk1_phase_shift("-2500"))
        pll (.inclk({1'b0, clk}), .areset(1'b0), .clk(made), .locked(locked));
    altpll #(.inclk0_input_frequency(20000), .m(12), .n(1), .c0_high(3), .c0_low(3), .c0_mode("even"))
        advanced (.inclk({1'b0, clk}), .areset(1'b0), .clk({spare, counted}));
    altera_pll #(.reference_clock_frequency("50.0 MHz"), .number_of_clocks(2),
                 .output_clock_frequency0("25.175000 MHz"), .output_clock_frequency1("125 MHz"))
        fractional (.refclk(clk), .rst(1'b0), .outclk(newer));
    altlvds_tx #(.deserialization_factor(10), .inclock_period(20000), .output_data_rate(500))
        own (.tx_in(10'b1101000100), .tx_inclock(clk), .tx_out(bit_out));
    always @(negedge own.fast) heard_by_pll = {heard_by_pll, bit_out};

    real since;
    task check_clocks;
        begin
            check("not locked yet", locked, 0);
            @(posedge made[0]) since = $realtime;
            @(posedge made[1]) check("phase", 10 * ($realtime - since), 225);
            @(posedge made[0]) check("altpll", 10 * ($realtime - since), 250);
            @(posedge counted) since = $realtime;
            @(posedge counted) check("counters", 10 * ($realtime - since), 100);
            @(posedge newer[0]) since = $realtime;
            @(posedge newer[0]) check("25.175 MHz", 100 * ($realtime - since), 3972);
            @(posedge newer[1]) since = $realtime;
            @(posedge newer[1]) check("125 MHz", 100 * ($realtime - since), 800);
            #11000 check("locked", locked, 1);
            check("own PLL's bits", is_sent(heard_by_pll), 1);
        end
    endtask
`endif

    initial begin
        #1 check("at power-on", {fresh, count, empty}, {16'h0, 4'd1, 1'b1});
        cycle(1, 1, 16'h1234);
        check("during a write", {fresh, old, late}, 48'h1234_0000_0000);
        check("shown ahead", {queued, ahead, empty, far_empty}, {32'h0000_1234, 2'b01});
        lanes = 2;
        narrow_address = 2;
        cycle(1, 1, 16'hABCD);
        check("one lane", {fresh, old, late}, 48'hAB34_1234_1234);
        check("the other port's old", narrow, 8'h34);
        check("modulus", count, 0);
        narrow_address = 3;
        enable = 0;
        cycle(1, 3, 16'hF9E3);
        check("the higher half", narrow, 8'hAB);
        check("disabled", old, 16'h1234);
        check("-2 * 3", product, 8'hFA);
        check("-7 / 3", {quotient, remainder}, 12'hFD2);
        check("first tap", taps, 16'h0034);
        enable = 1;
        cycle(1, 3, 16'h0002);
        check("was not written", old, 0);
        check("narrow write", both, 16'hE300);
        check("full", full, 1);
        check("low half", ddr, 0);
        @(posedge clk) #1 check("high half", ddr, 1);
        @(negedge clk) #1 read = 1;
        cycle(0, 0, 0);
        check("second tap", taps, 16'h3402);
        check("first out", {queued, ahead, crossed}, 48'h1234_ABCD_1234);
        repeat (20) cycle(0, 0, 0);
        check("drained", {queued, crossed, empty, far_empty}, {32'h0002_0002, 2'b11});
        #2 check("serial", is_sent(heard), 1);
`ifndef VERILATOR
        check_clocks;
`endif
        if (failures == 0) $display("PASS");
        $finish;
    end
endmodule

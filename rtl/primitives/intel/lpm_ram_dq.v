// SPDX-License-Identifier: MIT
// A memory of the Library of Parameterized Modules, with one port.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module lpm_ram_dq (
    data, address, inclock, outclock, we, q
);
    parameter lpm_width = 1, lpm_widthad = 1;
    parameter [8*250-1:0] lpm_file = "UNUSED";
    parameter [8*32-1:0]
        lpm_indata = "REGISTERED", lpm_address_control = "REGISTERED",
        lpm_outdata = "REGISTERED";
    parameter lpm_numwords = 0, lpm_type = 0, lpm_hint = 0, use_eab = 0,
        intended_device_family = 0;

    input wire [lpm_width-1:0] data;
    input wire [lpm_widthad-1:0] address;
    input wire inclock, outclock, we;
    output wire [lpm_width-1:0] q;

`ifndef TVRAM_STRUCTURE
    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    tvram_require #(is(lpm_address_control, "REGISTERED"), "an lpm_ram_dq with no clock is not modelled")
        clocked ();

    localparam [8*32-1:0] OUT = is(lpm_outdata, "REGISTERED") ? "CLOCK1" : "NONE";
    // verilator lint_off PINMISSING
    altsyncram #(.operation_mode("SINGLE_PORT"), .width_a(lpm_width), .widthad_a(lpm_widthad),
                 .init_file(lpm_file), .outdata_reg_a(OUT))
        block (.clock0(inclock), .clock1(outclock), .address_a(address), .data_a(data), .wren_a(|we),
               .q_a(q), .data_b(1'b0), .address_b(1'b0), .byteena_a(1'b1), .byteena_b(1'b1),
               .rden_a(1'b1), .rden_b(1'b1), .wren_b(1'b0), .aclr0(1'b0), .aclr1(1'b0),
               .clocken0(1'b1), .clocken1(1'b1), .clocken2(1'b1), .clocken3(1'b1),
               .addressstall_a(1'b0), .addressstall_b(1'b0));
`endif
endmodule

`default_nettype wire

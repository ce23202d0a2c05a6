// SPDX-License-Identifier: MIT
// Intel's block memory. The array has the width of the port that init_file is laid out for.
// verilator lint_off UNUSED
// verilator lint_off WIDTH
`default_nettype none

module altsyncram (
    wren_a, wren_b, rden_a, rden_b, data_a, data_b, address_a, address_b, clock0, clock1,
    clocken0, clocken1, clocken2, clocken3, aclr0, aclr1, byteena_a, byteena_b, addressstall_a,
    addressstall_b, q_a, q_b, eccstatus
);
    parameter width_a = 1, width_b = 1, widthad_a = 1, widthad_b = 1, width_byteena_a = 1,
        width_byteena_b = 1;
    parameter numwords_a = 0, numwords_b = 0;
    parameter width_eccstatus = 3;
    parameter [8*250-1:0] init_file = "UNUSED";
    parameter [8*32-1:0]
        operation_mode = "BIDIR_DUAL_PORT", init_file_layout = "UNUSED",
        outdata_reg_a = "UNREGISTERED", outdata_reg_b = "UNREGISTERED",
        outdata_aclr_a = "NONE", outdata_aclr_b = "NONE", address_aclr_a = "NONE",
        address_aclr_b = "NONE", address_reg_b = "CLOCK1",
        clock_enable_input_a = "NORMAL", clock_enable_input_b = "NORMAL",
        clock_enable_output_a = "NORMAL", clock_enable_output_b = "NORMAL",
        clock_enable_core_a = "USE_INPUT_CLKEN", clock_enable_core_b = "USE_INPUT_CLKEN",
        read_during_write_mode_mixed_ports = "DONT_CARE",
        read_during_write_mode_port_a = "NEW_DATA_NO_NBE_READ",
        read_during_write_mode_port_b = "NEW_DATA_NO_NBE_READ";

    // These have no bearing on the model.
    parameter indata_aclr_a = 0, indata_aclr_b = 0, wrcontrol_aclr_a = 0, wrcontrol_aclr_b = 0,
        byteena_aclr_a = 0, byteena_aclr_b = 0, rdcontrol_aclr_b = 0, rdcontrol_reg_b = 0,
        indata_reg_b = 0, byteena_reg_b = 0, wrcontrol_wraddress_reg_b = 0, byte_size = 0,
        ram_block_type = 0, maximum_depth = 0, intended_device_family = 0, lpm_hint = 0,
        lpm_type = 0, implement_in_les = 0, power_up_uninitialized = 0, enable_ecc = 0,
        ecc_pipeline_stage_enabled = 0, stratixiv_m144k_allow_dual_clocks = 0,
        sim_show_memory_data_in_port_b_layout = 0, enable_runtime_mod = 0, instance_name = 0;

    input wire [width_a-1:0] data_a;
    input wire [width_b-1:0] data_b;
    input wire [widthad_a-1:0] address_a;
    input wire [widthad_b-1:0] address_b;
    input wire clock0, clock1;
    output wire [width_a-1:0] q_a;
    output wire [width_b-1:0] q_b;
    output wire [width_eccstatus-1:0] eccstatus;
    input rden_a, rden_b, clocken0, clocken1, clocken2, clocken3;
    input wren_a, wren_b, aclr0, aclr1, addressstall_a, addressstall_b;
    input [width_byteena_a-1:0] byteena_a;
    input [width_byteena_b-1:0] byteena_b;

`ifndef TVRAM_STRUCTURE
`ifdef VERILATOR  // open inputs: see ../README.md
    // verilator lint_off ASSIGNIN
    reg [100:100] rden_a = 1, rden_b = 1, clocken0 = 1, clocken1 = 1, clocken2 = 1, clocken3 = 1;
    reg [100:100] wren_a = 0, wren_b = 0, aclr0 = 0, aclr1 = 0, addressstall_a = 0;
    reg [100:100] addressstall_b = 0;
    reg [width_byteena_a+99:100] byteena_a = -1;
    reg [width_byteena_b+99:100] byteena_b = -1;
`else
    tri1 rden_a, rden_b, clocken0, clocken1, clocken2, clocken3;
    tri0 wren_a, wren_b, aclr0, aclr1, addressstall_a, addressstall_b;
    tri1 [width_byteena_a-1:0] byteena_a;
    tri1 [width_byteena_b-1:0] byteena_b;
`endif

    function is(input [8*32-1:0] text, input [8*32-1:0] word);  // in either letter case
        is = (text | {32{8'h20}}) == (word | {32{8'h20}});
    endfunction

    localparam IS_ROM = is(operation_mode, "ROM"), IS_SIMPLE = is(operation_mode, "DUAL_PORT");
    localparam IS_TRUE = is(operation_mode, "BIDIR_DUAL_PORT"), HAS_B = IS_SIMPLE || IS_TRUE;
    localparam BY_B = HAS_B && (is(init_file_layout, "PORT_B") ||
                                (IS_SIMPLE && !is(init_file_layout, "PORT_A")));
    localparam integer WIDTH = BY_B ? width_b : width_a, WORDS = 1 << (BY_B ? widthad_b : widthad_a);

    tvram_require #(IS_ROM || HAS_B || is(operation_mode, "SINGLE_PORT"),
                    "operation_mode must be ROM, SINGLE_PORT, DUAL_PORT or BIDIR_DUAL_PORT") mode ();
    tvram_require #(!HAS_B || width_a % width_b == 0 || width_b % width_a == 0,
                    "one of width_a and width_b must be a multiple of the other") widths ();

    // verilator lint_off MULTIDRIVEN
    reg [WIDTH-1:0] memory[0:WORDS-1];
    // verilator lint_on MULTIDRIVEN

    // tvram puts the file's $readmemh form under "./", where even a full path can have a copy.
    localparam [8*252-1:0] HERE = "./", PATH = HERE << ($clog2(init_file + 1) + 7) / 8 * 8 | init_file;
    integer word;
    initial begin
        for (word = 0; word < WORDS; word = word + 1) memory[word] = 0;
        if (init_file != 0 && !is(init_file, "UNUSED") && !is(init_file, "NONE"))
            $readmemh(PATH, memory);
    end

    function enabled(input [8*32-1:0] choice, input normal, input alternate);
        enabled = is(choice, "BYPASS") || (is(choice, "ALTERNATE") ? alternate : normal);
    endfunction

    genvar p, k;
    generate
        for (p = 0; p <= HAS_B; p = p + 1) begin : port
            localparam integer BITS = p ? width_b : width_a, LINES = p ? widthad_b : widthad_a;
            localparam integer LANES = p ? width_byteena_b : width_byteena_a, LANE = BITS / LANES;
            // A word of the port is PARTS words of the array, or one of the SHARES of one.
            localparam integer PART = BITS < WIDTH ? BITS : WIDTH;
            localparam integer PARTS = BITS / PART, SHARES = WIDTH / PART;
            localparam [8*32-1:0] OUT = p ? outdata_reg_b : outdata_reg_a,
                IN_ENABLE = p ? clock_enable_input_b : clock_enable_input_a,
                CORE_ENABLE = p ? clock_enable_core_b : clock_enable_core_a,
                OUT_ENABLE = p ? clock_enable_output_b : clock_enable_output_a,
                OUT_CLEAR = p ? outdata_aclr_b : outdata_aclr_a,
                ADDRESS_CLEAR = p ? address_aclr_b : address_aclr_a,
                ON_WRITE = p ? read_during_write_mode_port_b : read_during_write_mode_port_a;
            localparam IN_1 = p && !is(address_reg_b, "CLOCK0"), OUT_1 = is(OUT, "CLOCK1");
            localparam IS_LATE = OUT_1 || is(OUT, "CLOCK0"), WRITES = p ? IS_TRUE : !IS_ROM;
            localparam SHOWS_OLD = is(ON_WRITE, "OLD_DATA");
            localparam FOLLOWS = p && is(read_during_write_mode_mixed_ports, "NEW_DATA");
            localparam IN_ALWAYS = enabled(IN_ENABLE, 0, 0), IN_OTHER = enabled(IN_ENABLE, 0, 1);
            localparam CORE_ALWAYS = is(CORE_ENABLE, "USE_INPUT_CLKEN") || enabled(CORE_ENABLE, 0, 0);
            localparam CORE_OTHER = enabled(CORE_ENABLE, 0, 1), OUT_ALWAYS = enabled(OUT_ENABLE, 0, 0);
            localparam [1:0] CLEARS = {is(OUT_CLEAR, "CLEAR1"), is(OUT_CLEAR, "CLEAR0")};
            localparam [1:0] REWINDS = {is(ADDRESS_CLEAR, "CLEAR1"), is(ADDRESS_CLEAR, "CLEAR0")};

            wire clock = IN_1 ? clock1 : clock0, out_clock = OUT_1 ? clock1 : clock0;
            wire normal = IN_1 ? clocken1 : clocken0, other = IN_1 ? clocken3 : clocken2;
            wire enable = (IN_ALWAYS || (IN_OTHER ? other : normal)) &&
                          (CORE_ALWAYS || (CORE_OTHER ? other : normal));
            wire clear = |(CLEARS & {aclr1, aclr0}), writing = WRITES && (p ? wren_b : wren_a);
            wire [BITS-1:0] data = p ? data_b : data_a;
            wire [LANES-1:0] lanes = p ? byteena_b : byteena_a;

            reg [LINES-1:0] held = 0;
            wire [LINES-1:0] address = |(REWINDS & {aclr1, aclr0}) ? 0 :
                (p ? addressstall_b : addressstall_a) ? held : p ? address_b : address_a;
            wire [BITS-1:0] mask, stored, followed;
            wire [BITS-1:0] merged = data & mask | stored & ~mask;
            for (k = 0; k < LANES; k = k + 1) begin : lane
                assign mask[k*LANE+:LANE] = {LANE{lanes[k]}};
            end
            for (k = 0; k < PARTS; k = k + 1) begin : part
                assign stored[k*PART+:PART] = memory[address/SHARES*PARTS+k][address%SHARES*PART+:PART];
                assign followed[k*PART+:PART] = memory[held/SHARES*PARTS+k][held%SHARES*PART+:PART];
                if (WRITES) begin : write
                    always @(posedge clock)
                        if (enable && writing)
                            memory[address/SHARES*PARTS+k][address%SHARES*PART+:PART] <=
                                merged[k*PART+:PART];
                end
            end

            reg [BITS-1:0] read = 0, late = 0;
            always @(posedge clock)
                if (enable) begin
                    held <= address;
                    if (p ? rden_b : rden_a) read <= writing && !SHOWS_OLD ? merged : stored;
                end
            wire [BITS-1:0] early = FOLLOWS ? followed : read;
            always @(posedge out_clock or posedge clear)
                if (clear) late <= 0;
                else if (OUT_ALWAYS || (OUT_1 ? clocken1 : clocken0)) late <= early;

            wire [BITS-1:0] q = IS_LATE ? late : clear ? 0 : early;
            if (p) begin : b
                assign q_b = q;
            end else begin : a
                assign q_a = IS_SIMPLE ? 0 : q;
            end
        end
        if (!HAS_B) begin : no_b
            assign q_b = 0;
        end
    endgenerate
    assign eccstatus = 0;
`endif
endmodule

`default_nettype wire

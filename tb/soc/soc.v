// SPDX-License-Identifier: MIT
// A small system for running firmware: PicoRV32, RAM at address 0 and one display, on Wishbone.
`default_nettype none

// The display's own parameters, as .NAME(VALUE), ...
`ifndef DISPLAY_PARAMETERS
`define DISPLAY_PARAMETERS
`define CONSOLE_PARAMETERS .RGB_BITS(RGB_BITS)
`else
`define CONSOLE_PARAMETERS `DISPLAY_PARAMETERS
`endif

module soc #(
    parameter [71:0] CORE         = "bitmap",   // or "console" or "text-vram"
    parameter [31:0] BASE         = 32'h8000_1500,
    parameter        ADDRESS_BITS = 8,          // that the display decodes
    parameter        RGB_BITS     = 24,
    parameter        RAM_BITS     = 16,         // of a byte's address. Less RAM repeats up to 64 KiB
    parameter        IMAGE        = "",         // what RAM starts with. "": the harness loads it
    parameter [0:0]  FAST_CPU     = 1           // 0: shifts and multiplies take more clocks, and fewer LUTs
) (
    input  wire                    pixel_clk,
    /* verilator lint_off UNUSED */             // the bitmap core has no video reset
    input  wire                    rst_n,
    /* verilator lint_on UNUSED */
    output wire                    hsync,
    output wire                    vsync,
    output wire                    pixel_en,
    output wire                    pixel_data,
    output wire [RGB_BITS/3-1:0]   pixel_r,
    output wire [(RGB_BITS-1)/3:0] pixel_g,
    output wire [RGB_BITS/3-1:0]   pixel_b,

    input  wire                    cpu_clk,
    input  wire                    load,        // holds the CPU in reset, and writes a word of RAM
    input  wire [RAM_BITS-1:2]     load_address,
    input  wire [31:0]             load_data,

    output reg                     parked,      // on a jump to itself
    output wire                    trap,
    output wire                    bus_error,   // the CPU then waits for ever
    output wire [31:0]             pc,
    output wire [31:0]             address,
    output wire                    write
);
    localparam [31:0] JUMP_TO_SELF = 32'h0000_006F;

    wire [31:0] write_data, ram_data, display_data;
    wire [3:0]  write_lanes;    // 0 in a read, which the display must answer all the same
    wire        cycle, strobe, fetch, ram_ack, display_ack, display_error;

    wire in_ram     = address[31:16] == 16'd0;
    wire in_display = address[31:ADDRESS_BITS] == BASE[31:ADDRESS_BITS];

    assign bus_error = cycle && strobe && !in_ram && !in_display || display_error;

    /* verilator lint_off PINCONNECTEMPTY */
    picorv32_wb #(
        .BARREL_SHIFTER(FAST_CPU), .ENABLE_FAST_MUL(FAST_CPU), .ENABLE_MUL(!FAST_CPU), .ENABLE_DIV(1)
    ) cpu (
        .wb_clk_i(cpu_clk), .wb_rst_i(load), .trap(trap), .mem_instr(fetch),
        .wbm_adr_o(address), .wbm_dat_o(write_data), .wbm_sel_o(write_lanes), .wbm_we_o(write),
        .wbm_cyc_o(cycle), .wbm_stb_o(strobe),
        .wbm_dat_i(in_ram ? ram_data : display_data), .wbm_ack_i(ram_ack || display_ack),
        .pcpi_valid(), .pcpi_insn(), .pcpi_rs1(), .pcpi_rs2(),
        .pcpi_wr(1'b0), .pcpi_rd(32'd0), .pcpi_wait(1'b0), .pcpi_ready(1'b0),
        .irq(32'd0), .eoi(), .trace_valid(), .trace_data()
    );

`ifdef SYNTHESIS
    assign pc = 32'd0;
`else
    assign pc = cpu.picorv32_core.reg_pc;
`endif

    soc_ram #(.ADDRESS_BITS(RAM_BITS), .IMAGE(IMAGE)) ram (
        .clk(cpu_clk), .request(cycle && strobe && in_ram), .address(address[RAM_BITS-1:2]),
        .write_lanes(write_lanes), .write_data(write_data), .read_data(ram_data), .ack(ram_ack),
        .load(load), .load_address(load_address), .load_data(load_data)
    );

    // The CPU also fetches ahead of a branch, so only a second fetch shows that the jump was taken.
    reg [31:0] last_fetch;

    always @(posedge cpu_clk)
        if (load) begin
            last_fetch <= 32'hFFFF_FFFF;
            parked     <= 1'b0;
        end else if (fetch && ram_ack) begin
            last_fetch <= address;
            parked     <= address == last_fetch && ram_data == JUMP_TO_SELF;
        end

    `define COMMON_PORTS \
        .pixel_clk(pixel_clk), .hsync(hsync), .vsync(vsync), .pixel_en(pixel_en), \
        .pixel_data(pixel_data), .pixel_r(pixel_r), .pixel_g(pixel_g), .pixel_b(pixel_b), \
        .wb_clk_i(cpu_clk), .wb_rst_i(load), .wb_dat_i(write_data), .wb_sel_i(write_lanes), \
        .wb_we_i(write), .wb_cyc_i(cycle), .wb_stb_i(strobe && in_display), \
        .wb_dat_o(display_data), .wb_ack_o(display_ack)

    generate
        if (CORE == "bitmap") begin : bitmap
            vga_controller #(`DISPLAY_PARAMETERS) display (`COMMON_PORTS, .wb_adr_i(address));
            assign display_error = 1'b0;
        end else if (CORE == "console") begin : console
            text_console_wishbone #(`CONSOLE_PARAMETERS) display (
                `COMMON_PORTS, .rst_n(rst_n), .wb_adr_i(address[ADDRESS_BITS-1:0]),
                .wb_err_o(display_error), .wb_stall_o(), .irq()
            );
        end else begin : text_vram
            text_vram_wishbone #(`DISPLAY_PARAMETERS) display (
                `COMMON_PORTS, .rst_n(rst_n), .wb_adr_i(address[ADDRESS_BITS-1:0]),
                .wb_err_o(display_error), .wb_stall_o()
            );
        end
    endgenerate
    /* verilator lint_on PINCONNECTEMPTY */

    `undef COMMON_PORTS
endmodule

`default_nettype wire

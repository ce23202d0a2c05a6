// SPDX-License-Identifier: MIT
// The Distributed Memory Generator.
#include "base/memory.h"
#include "memfile/coe.h"
#include "vivado/xci.h"

static void refuse_unmodelled(tv_xci *ip) {
    static const char *const controls[] = {"input_clock_enable",
                                           "single_port_output_clock_enable",
                                           "dual_port_output_clock_enable",
                                           "simple_dual_port_output_clock_enable",
                                           "reset_qspo",
                                           "reset_qdpo",
                                           "reset_qsdpo",
                                           "sync_reset_qspo",
                                           "sync_reset_qdpo",
                                           "sync_reset_qsdpo"};
    for (size_t i = 0; i < TV_COUNT(controls); i++)
        if (tv_xci_has(ip, controls[i]))
            tv_xci_unmodelled(ip, controls[i]);
    if (tv_xci_count(ip, "Pipeline_Stages", 0, 0, 1))
        tv_xci_unmodelled(ip, "a distributed memory's pipeline");
}

/* Declares NAME_in: the input itself, or a register after it. */
static void take_input(tv_xci *ip, const char *name, unsigned width, const char *clock) {
    if (clock)
        tv_buffer_printf(&ip->body,
                         "reg [%2$u:0] %1$s_in = 0;\nalways @(posedge %3$s) %1$s_in <= %1$s;\n",
                         name, width - 1, clock);
    else
        tv_buffer_printf(&ip->body, "wire [%2$u:0] %1$s_in = %1$s;\n", name, width - 1);
}

static void add_output(tv_xci *ip, const char *name, unsigned width, unsigned depth,
                       const char *address, const char *clock) {
    tv_xci_port(ip, "output", width, clock ? "q" : "", name);
    if (clock)
        tv_buffer_printf(&ip->body,
                         "reg [%2$u:0] last_%1$s = 0;\nassign q%1$s = last_%1$s;\n"
                         "always @(posedge %3$s) last_%1$s <= ",
                         name, width - 1, clock);
    else
        tv_buffer_printf(&ip->body, "assign %s = ", name);
    tv_buffer_printf(&ip->body, "%1$s_in < %2$u ? memory[%1$s_in] : 0;\n", address, depth);
}

static void add_writing(tv_xci *ip, unsigned width, unsigned depth, const char *input_clock) {
    tv_xci_port(ip, "input", 0, "we", "");
    take_input(ip, "d", width, input_clock);
    take_input(ip, "we", 1, input_clock);
    tv_buffer_printf(
        &ip->body, "always @(posedge clk) if (we_in && a_in < %u) memory[a_in] <= d_in;\n", depth);
}

void tv_xci_distributed_memory(tv_xci *ip) {
    refuse_unmodelled(ip);
    const unsigned width = tv_xci_count(ip, "data_width", 16, 1, TV_COE_MAX_WIDTH);
    const unsigned depth = tv_xci_count(ip, "depth", 64, 1, 1 << 16);
    const bool is_simple = tv_xci_is(ip, "memory_type", "simple_dual_port_ram");
    const bool is_dual = is_simple || tv_xci_is(ip, "memory_type", "dual_port_ram");
    const bool writes = !tv_xci_is(ip, "memory_type", "rom");
    const bool delays_inputs = tv_xci_is(ip, "input_options", "registered");
    const bool delays_second =
        is_dual &&
        tv_xci_is(ip, is_simple ? "simple_dual_port_address" : "dual_port_address", "registered");
    const bool has_plain = !tv_xci_is(ip, "output_options", "registered");
    const bool has_delayed = !has_plain || tv_xci_is(ip, "output_options", "both");
    const bool has_second_clock =
        is_dual && (has_delayed || delays_second) && !tv_xci_has(ip, "common_output_clk");
    const char *input_clock = delays_inputs ? "clk" : NULL;
    const char *second_clock = has_second_clock ? "qdpo_clk" : "clk";
    unsigned address_bits = 1;
    while (1U << address_bits < depth)
        address_bits++;

    tv_buffer_printf(&ip->body, "reg [%u:0] memory [0:%u];\n", width - 1, depth - 1);
    tv_xci_port(ip, "input", address_bits, "a", "");
    take_input(ip, "a", address_bits, input_clock);
    if (writes)
        tv_xci_port(ip, "input", width, "d", "");
    if (is_dual) {
        tv_xci_port(ip, "input", address_bits, "dpra", "");
        take_input(ip, "dpra", address_bits, delays_second ? second_clock : NULL);
    }
    if (writes || delays_inputs || has_delayed)
        tv_xci_port(ip, "input", 0, "clk", "");
    if (writes)
        add_writing(ip, width, depth, input_clock);
    if (has_second_clock)
        tv_xci_port(ip, "input", 0, second_clock, "");
    const char *const clocks[2][2] = {{NULL, NULL}, {"clk", second_clock}};
    for (int delayed = !has_plain; delayed <= has_delayed; delayed++) {
        if (!is_simple)
            add_output(ip, "spo", width, depth, "a", clocks[delayed][0]);
        if (is_dual)
            add_output(ip, "dpo", width, depth, "dpra", clocks[delayed][1]);
    }
    tv_xci_load(ip, "coefficient_file", depth, width, width, "default_data",
                tv_xci_count(ip, "default_data_radix", 16, 2, 16));
}

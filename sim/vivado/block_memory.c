// SPDX-License-Identifier: MIT
// The Block Memory Generator.
#include "base/memory.h"
#include "memfile/coe.h"
#include "vivado/xci.h"

#include <stdio.h>

enum { MOST_WORDS = 1 << 24 };

static const struct {
    const char *name;
    bool reads[2], writes[2];
} types[] = {
    {"Single_Port_RAM", {true, false}, {true, false}},
    {"Simple_Dual_Port_RAM", {false, true}, {true, false}},
    {"True_Dual_Port_RAM", {true, true}, {true, true}},
    {"Single_Port_ROM", {true, false}, {false, false}},
    {"Dual_Port_ROM", {true, true}, {false, false}},
};

typedef struct {
    const char *letter;
    unsigned read_width, write_width; // 0 if it does not
    char name[64];                    // the latest of its settings to be asked for
} port;

static const char *setting(port *side, const char *start, const char *end) {
    snprintf(side->name, sizeof side->name, "%s%s%s", start, side->letter, end);
    return side->name;
}

/* Declares an input, or ties off the wire of that name. */
static void add_input(tv_xci *ip, const port *side, bool is_there, unsigned width, const char *name,
                      const char *otherwise) {
    if (is_there)
        tv_xci_port(ip, "input", width, name, side->letter);
    else
        tv_buffer_printf(&ip->body, "wire %s%s = %s;\n", name, side->letter, otherwise);
}

static void add_port(tv_xci *ip, port *side, unsigned bits, unsigned unit, unsigned byte) {
    const char *x = side->letter;
    const unsigned reads = side->read_width, writes = side->write_width;
    const unsigned narrowest = reads && writes ? TV_MIN(reads, writes) : reads + writes;
    const unsigned enables = byte && writes ? writes / byte : 1;
    unsigned address_bits = 1;
    while (1U << address_bits < bits / narrowest)
        address_bits++;
    const bool has_regce = reads && tv_xci_has(ip, setting(side, "Use_REGCE", "_Pin"));
    const bool has_reset = reads && tv_xci_has(ip, setting(side, "Use_RST", "_Pin"));
    const bool has_enable = !tv_xci_is(ip, setting(side, "Enable_", ""), "Always_Enabled");
    add_input(ip, side, true, 0, "clk", NULL);
    add_input(ip, side, has_reset, 0, "rst", "1'b0");
    add_input(ip, side, has_enable, 0, "en", "1'b1");
    add_input(ip, side, has_regce, 0, "regce", *x == 'a' ? "ena" : "enb");
    add_input(ip, side, writes, enables, "we", "1'b0");
    add_input(ip, side, true, address_bits, "addr", NULL);
    add_input(ip, side, writes, writes, "din", "1'b0");
    if (reads)
        tv_xci_port(ip, "output", reads, "dout", x);

    if (writes)
        tv_buffer_printf(&ip->body,
                         "wire [31:0] write_at_%1$s = addr%1$s / %2$u * %3$u;\n"
                         "for (i = 0; i < %3$u; i = i + 1) begin : write_%1$s\n"
                         "always @(posedge clk%1$s) if (en%1$s && we%1$s[i / %4$u] && "
                         "write_at_%1$s < %6$u) memory[write_at_%1$s + i] <= "
                         "din%1$s[i * %5$u +: %5$u];\nend\n",
                         x, writes / narrowest, writes / unit, writes / unit / enables, unit,
                         bits / unit);
    if (!reads)
        return;
    tv_buffer_printf(&ip->body,
                     "wire [%4$u:0] word_%1$s;\n"
                     "for (i = 0; i < %3$u; i = i + 1) begin : read_%1$s\n"
                     "wire [31:0] at = addr%1$s / %2$u * %3$u + i;\n",
                     x, reads / narrowest, reads / unit, reads - 1);
    tv_buffer_printf(&ip->body, "assign word_%s[i * %u +: %u] = at >= %u ? 0 : ", x, unit, unit,
                     bits / unit);
    if (writes && !tv_xci_is(ip, setting(side, "Operating_Mode_", ""), "READ_FIRST"))
        tv_buffer_printf(&ip->body,
                         "at - write_at_%1$s < %2$u && we%1$s[(at - write_at_%1$s) / %3$u] ? "
                         "din%1$s[(at - write_at_%1$s) * %4$u +: %4$u] : ",
                         x, writes / unit, writes / unit / enables, unit);
    const bool has_core = tv_xci_has(ip, setting(side, "Register_Port", "_Output_of_Memory_Core"));
    unsigned latency = tv_xci_count(ip, setting(side, "Read_Latency_", ""), 1, 1, 128);
    latency += tv_xci_has(ip, setting(side, "Register_Port", "_Output_of_Memory_Primitives"));
    latency += has_core ? 1 + tv_xci_count(ip, "Pipeline_Stages", 0, 0, 3) : 0;
    const bool holds = tv_xci_is(ip, setting(side, "Operating_Mode_", ""), "NO_CHANGE");
    const bool resets_first = tv_xci_is(ip, setting(side, "Reset_Priority_", ""), "SR");
    const bool resets_latch = tv_xci_has(ip, setting(side, "Reset_Memory_Latch_", ""));
    tv_buffer_printf(&ip->body,
                     "memory[at];\nend\ntvram_amd_read_port #(.WIDTH(%u), .LATENCY(%u), "
                     ".RESETS_FIRST(%d), .RESETS_LATCH(%d), .RESET_VALUE(",
                     reads, latency, resets_first, resets_latch);
    tv_xci_print_word(ip, setting(side, "Output_Reset_Value_", ""), 16, reads);
    tv_buffer_printf(&ip->body,
                     ")) port_%1$s (.clock(clk%1$s), .enable(en%1$s), .last_enable(regce%1$s), "
                     ".reset(rst%1$s), .hold(%2$d && we%1$s), .word(word_%1$s), .q(dout%1$s));\n",
                     x, holds);
}

static void refuse_unmodelled(tv_xci *ip) {
    if (tv_xci_is(ip, "Interface_Type", "AXI4") || tv_xci_has(ip, "Enable_32bit_Address"))
        tv_xci_unmodelled(ip, "a block memory's bus interface");
    if (tv_xci_has(ip, "ECC") || tv_xci_has(ip, "softecc"))
        tv_xci_unmodelled(ip, "error correction");
    if (tv_xci_has(ip, "EN_SLEEP_PIN"))
        tv_xci_unmodelled(ip, "a block memory's sleep pin");
}

/* Returns the narrowest unit that any port reads or writes, in which the memory is kept. */
static unsigned measure_ports(tv_xci *ip, size_t type, port sides[2], unsigned width,
                              unsigned byte) {
    unsigned unit = byte ? byte : width;
    for (size_t i = 0; i < 2; i++) {
        port *side = &sides[i];
        const unsigned written =
            tv_xci_count(ip, setting(side, "Write_Width_", ""), width, 1, TV_COE_MAX_WIDTH);
        const unsigned read =
            tv_xci_count(ip, setting(side, "Read_Width_", ""), written, 1, TV_COE_MAX_WIDTH);
        side->write_width = types[type].writes[i] ? written : 0;
        side->read_width = types[type].reads[i] ? read : 0;
        unit = side->write_width ? TV_MIN(unit, written) : unit;
        unit = side->read_width ? TV_MIN(unit, read) : unit;
    }
    for (size_t i = 0; i < 2; i++)
        if (width % unit || sides[i].read_width % unit || sides[i].write_width % unit ||
            (byte && sides[i].write_width % byte))
            tv_xci_refuse(ip, "each port's width must be a multiple of the narrowest");
    return unit;
}

void tv_xci_block_memory(tv_xci *ip) {
    refuse_unmodelled(ip);
    size_t type = 0;
    while (type < TV_COUNT(types) && !tv_xci_is(ip, "Memory_Type", types[type].name))
        type++;
    if (type == TV_COUNT(types)) {
        tv_xci_refuse(ip, "Memory_Type is missing or unknown");
        return;
    }
    const unsigned width = tv_xci_count(ip, "Write_Width_A", 16, 1, TV_COE_MAX_WIDTH);
    const unsigned depth = tv_xci_count(ip, "Write_Depth_A", 16, 1, MOST_WORDS);
    const unsigned byte =
        tv_xci_has(ip, "Use_Byte_Write_Enable") ? tv_xci_count(ip, "Byte_Size", 9, 8, 9) : 0;
    port sides[] = {{.letter = "a"}, {.letter = "b"}};
    const unsigned unit = measure_ports(ip, type, sides, width, byte);
    tv_xci_load(
        ip, tv_xci_has(ip, "Load_Init_File") ? "Coe_File" : "", depth, width, unit,
        tv_xci_has(ip, "Fill_Remaining_Memory_Locations") ? "Remaining_Memory_Locations" : "", 16);
    if (ip->is_refused)
        return;
    tv_buffer_printf(&ip->body, "reg [%u:0] memory [0:%u];\ngenvar i;\n", unit - 1,
                     depth * width / unit - 1);
    for (size_t i = 0; i < TV_COUNT(sides); i++)
        if (sides[i].read_width || sides[i].write_width)
            add_port(ip, &sides[i], depth * width, unit, byte);
    for (size_t i = 0; i < TV_COUNT(sides) && tv_xci_has(ip, "EN_SAFETY_CKT"); i++)
        if (sides[i].read_width || sides[i].write_width) {
            tv_xci_port(ip, "output", 0, setting(&sides[i], "rst", "_busy"), "");
            tv_buffer_printf(&ip->body, "assign rst%1$s_busy = rst%1$s;\n", sides[i].letter);
        }
}

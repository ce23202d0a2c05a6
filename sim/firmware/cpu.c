// SPDX-License-Identifier: MIT
// The CPU's clock as a stimulus, and a checker of how its program ends.
#include "base/memory.h"
#include "firmware/soc.h"

#include <stdio.h>
#include <stdlib.h>

enum { CLOCK_PS = 1000000000 / TV_SOC_CLOCKS_PER_MS };
enum { RESET_CLOCKS = 8, CROSSING_CLOCKS = 64 };

typedef struct {
    const tv_firmware *firmware;
    const tv_engine *engine;
    const tv_port *clock, *parked, *trap, *bus_error, *address, *write;
    uint64_t clocks;
    const char *ending; // NULL while the program runs
    uint64_t last_clock, crossed_by;
    bool stands_still;
    tv_faults crash;
} cpu;

/* Takes no simulated time. The rest of RAM keeps its random power-on contents. */
static void load(const cpu *cpu, tv_timeline *timeline) {
    const tv_buffer *image = &cpu->firmware->image.bytes;
    const size_t words = image->size / TV_LANES;
    tv_dut *dut = timeline->dut;
    tv_port_set(tv_dut_port(dut, "load"), 1);
    for (size_t edge = 0; edge < 2 * (words + RESET_CLOCKS); edge++) {
        const size_t word = edge / 2 % words;
        tv_port_set(tv_dut_port(dut, "load_address"), word);
        tv_port_set(tv_dut_port(dut, "load_data"),
                    tv_word_at((const uint8_t *)image->data + TV_LANES * word));
        tv_port_set(cpu->clock, edge % 2);
        tv_timeline_settle(timeline);
    }
    tv_port_set(tv_dut_port(dut, "load"), 0);
}

static void describe_crash(cpu *cpu) {
    const tv_plan *plan = cpu->firmware->plan;
    const uint32_t base = cpu->firmware->display->base;
    const uint32_t pc = (uint32_t)tv_port_get(tv_dut_port(cpu->engine->timeline.dut, "pc"));
    const uint32_t address = (uint32_t)tv_port_get(cpu->address);
    char *text =
        tv_fault_add(&cpu->crash, TV_FAULT_HALTED, tv_engine_now(cpu->engine), "%s", "")->message;
    const size_t size = sizeof cpu->crash.items[0].message;
    tv_firmware_locate(cpu->firmware->program, pc, text, size);
    if (tv_port_get(cpu->trap))
        tv_append(text, size,
                  "the CPU trapped at pc 0x%08X: a misaligned access, ebreak, ecall, or an "
                  "instruction that is not RV32IM",
                  pc);
    else if (tv_port_get(cpu->bus_error))
        tv_append(text, size,
                  "bus error at pc 0x%08X, %s 0x%08X: RAM is 0x00000000 to 0x%08X, and core %s is "
                  "0x%08X to 0x%08X",
                  pc, tv_port_get(cpu->write) ? "writing" : "reading", address,
                  TV_SOC_RAM_BYTES - 1, plan->core->name, base,
                  base + plan->core->golden->size(&plan->screen) - 1);
    else
        tv_append(text, size,
                  "the store at pc 0x%08X overwrote code or a constant at 0x%08X: a null pointer, "
                  "a string literal, or a stack that outgrew RAM",
                  pc, address);
}

static const char *find_ending(cpu *cpu) {
    const bool overwrites = tv_port_get(cpu->write) &&
                            tv_port_get(cpu->address) + TV_LANES <= cpu->firmware->image.read_only;
    if (tv_port_get(cpu->trap) || tv_port_get(cpu->bus_error) || overwrites) {
        describe_crash(cpu);
        return "crashed";
    }
    if (tv_port_get(cpu->parked))
        return "finished";
    return cpu->clocks == cpu->firmware->most_clocks ? "was still running" : NULL;
}

/* After the program's end, its last write needs clocks of both sides to cross. */
static uint64_t act(void *context, tv_timeline *timeline) {
    cpu *cpu = context;
    const bool rises = !tv_port_get(cpu->clock);
    tv_port_set(cpu->clock, rises);
    tv_timeline_settle(timeline);
    cpu->clocks += rises;
    if (rises && !cpu->ending) {
        cpu->ending = find_ending(cpu);
        cpu->last_clock = cpu->clocks;
        cpu->crossed_by = timeline->clock + CROSSING_CLOCKS;
    }
    cpu->stands_still =
        cpu->clocks >= cpu->last_clock + CROSSING_CLOCKS && timeline->clock >= cpu->crossed_by;
    return cpu->stands_still ? TV_NEVER : timeline->now_ps + CLOCK_PS / 2;
}

static bool wants_more(const void *context) {
    return !((const cpu *)context)->stands_still;
}

static void judge(void *context, tv_result *result) {
    const cpu *cpu = context;
    const bool at_limit = cpu->last_clock == cpu->firmware->most_clocks;
    result->faults = cpu->crash;
    snprintf(result->summary, sizeof result->summary, "%s after %.1f ms%s\n",
             cpu->ending ? cpu->ending : "was stopped",
             (double)cpu->last_clock / TV_SOC_CLOCKS_PER_MS,
             at_limit ? ", the limit (--ms or MS= sets it)" : "");
}

void tv_cpu_add(const tv_firmware *firmware, tv_engine *engine) {
    tv_timeline *timeline = &engine->timeline;
    tv_dut *dut = timeline->dut;
    cpu *cpu = tv_alloc(1, sizeof *cpu);
    cpu->firmware = firmware;
    cpu->engine = engine;
    cpu->clock = tv_dut_port(dut, "cpu_clk");
    cpu->parked = tv_dut_port(dut, "parked");
    cpu->trap = tv_dut_port(dut, "trap");
    cpu->bus_error = tv_dut_port(dut, "bus_error");
    cpu->address = tv_dut_port(dut, "address");
    cpu->write = tv_dut_port(dut, "write");
    load(cpu, timeline);
    tv_timeline_add_stimulus(timeline, (tv_stimulus){act, cpu, timeline->now_ps + CLOCK_PS / 2});
    tv_engine_add_checker(
        engine, (tv_checker){cpu, .wants_more = wants_more, .judge = judge, .release = free});
}

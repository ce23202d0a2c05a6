// SPDX-License-Identifier: MIT
// Works out the rate of every clock. nextpnr follows none through a PLL or a divider, and would
// time it against 12 MHz.
#include "fpga/job.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/nearest.h"
#include "base/options.h"
#include "project/constraints.h"

#include <stdlib.h>
#include <string.h>

#define CRYSTAL_PIN "52"
enum { CRYSTAL_MHZ = 27, OSCILLATOR_MHZ = 250, DEEPEST = 2000 };

static const char clock_pins[] = "CLK CLK[AB] [FIP]CLK";
static const char logic_cells[] = "LUT? MUX2* ALU INV";

typedef struct {
    double mhz;             // 0 for a constant
    bool is_bound;          // it may be slower
    const tv_wire *unknown; // the wire whose rate is lacking, if one is
} rate;

typedef struct {
    double stated;
    rate found;
    bool is_visited, is_clock;
    const tv_wire *searched_for; // the last clock whose paths led here
} wire_facts;

typedef struct {
    tv_fpga_job *job;
    wire_facts *facts; // by number
    unsigned depth;
} tracer;

// NOLINTBEGIN(misc-no-recursion)
static rate rate_of(tracer *trace, const tv_wire *wire);

static rate scaled(tracer *trace, const tv_wire *wire, const char *pin, double factor) {
    rate source = rate_of(trace, tv_gate_wire(wire->driver, pin));
    source.mhz *= factor;
    return factor > 0 && factor < TV_MOST_MHZ ? source : (rate){.unknown = wire};
}

static bool is_set(const tv_gate *gate, const char *parameter, const char *value) {
    const char *text = tv_gate_text(gate, parameter);
    return text && tv_name_fits(text, value);
}

/* One of a PLL's dividers: from a parameter, or from pins that are tied. 0 if they are not. */
static double pll_divider(const tv_gate *pll, const char *fixed, const char *is_dynamic,
                          const char *pins) {
    if (!is_set(pll, is_dynamic, "true"))
        return tv_gate_number(pll, fixed, 0) + 1;
    unsigned divider = 64;
    for (size_t i = 0; i < pll->pin_count; i++) {
        const tv_gate_pin *pin = &pll->pins[i];
        if (strcmp(pin->name, pins) != 0 || pin->index >= 6)
            continue;
        const char *source = pin->wire->driver ? pin->wire->driver->type : "GND";
        if (!tv_name_fits(source, "GND VCC"))
            return 0;
        divider -= (unsigned)(pin->wire->number == 1 || *source == 'V') << pin->index;
    }
    return divider;
}

static rate from_pll(tracer *trace, const tv_wire *wire) {
    const tv_gate *pll = wire->driver;
    const char *pin = wire->driver_pin;
    const double input = pll_divider(pll, "IDIV_SEL", "DYN_IDIV_SEL", "IDSEL");
    const double feedback = pll_divider(pll, "FBDIV_SEL", "DYN_FBDIV_SEL", "FBDSEL");
    double factor = input > 0 && !is_set(pll, "CLKFB_SEL", "external") ? feedback / input : 0;
    const bool is_shifted =
        strcmp(pin, "CLKOUTP") == 0 ||
        (strcmp(pin, "CLKOUTD") == 0 && is_set(pll, "CLKOUTD_SRC", "CLKOUTP")) ||
        (strcmp(pin, "CLKOUTD3") == 0 && is_set(pll, "CLKOUTD3_SRC", "CLKOUTP"));
    if (is_set(pll, is_shifted ? "CLKOUTP_BYPASS" : "CLKOUT_BYPASS", "true"))
        factor = 1;
    if (strcmp(pin, "CLKOUTD") == 0)
        factor = is_set(pll, "CLKOUTD_BYPASS", "true")
                     ? 1
                     : factor / tv_gate_number(pll, "DYN_SDIV_SEL", 2);
    if (strcmp(pin, "CLKOUTD3") == 0)
        factor /= 3;
    return strcmp(pin, "LOCK") == 0 ? (rate){0} : scaled(trace, wire, "CLKIN", factor);
}

static rate from_divider(tracer *trace, const tv_wire *wire) {
    return scaled(trace, wire, "HCLKIN", 1 / tv_gate_number(wire->driver, "DIV_MODE", 2));
}

static rate from_oscillator(tracer *trace, const tv_wire *wire) {
    (void)trace;
    return (rate){.mhz = OSCILLATOR_MHZ / TV_MAX(tv_gate_number(wire->driver, "FREQ_DIV", 100), 2)};
}

static rate from_buffer(tracer *trace, const tv_wire *wire) {
    const tv_gate *gate = wire->driver;
    const char *pin = tv_gate_wire(gate, "CLKIN") ? "CLKIN" : tv_gate_wire(gate, "IO") ? "IO" : "I";
    return scaled(trace, wire, pin, 1);
}

/* It changes at most once a clock, so a whole period takes two. */
static rate from_flip_flop(tracer *trace, const tv_wire *wire) {
    rate half = scaled(trace, wire, "CLK", 0.5);
    half.is_bound = true;
    return half;
}

/* A gate or a selector gives no more than its fastest input. */
static rate from_logic(tracer *trace, const tv_wire *wire) {
    const tv_gate *gate = wire->driver;
    const bool is_selector = strcmp(gate->type, "DCS") == 0;
    rate fastest = {.is_bound = true};
    for (size_t i = 0; i < gate->pin_count; i++) {
        const tv_gate_pin *pin = &gate->pins[i];
        if (pin->is_output || (is_selector && !tv_name_fits(pin->name, "CLK[0-3]")))
            continue;
        const rate input = rate_of(trace, pin->wire);
        fastest.mhz = TV_MAX(fastest.mhz, input.mhz);
        fastest.unknown = fastest.unknown ? fastest.unknown : input.unknown;
    }
    return fastest;
}

static const struct {
    const char *types;
    rate (*derive)(tracer *trace, const tv_wire *wire);
} sources[] = {
    {"rPLL PLLVR PLL", from_pll},      {"CLKDIV CLKDIV2", from_divider},
    {"OSC OSC[FHZ]", from_oscillator}, {"*BUF BUF[GS] DQCE DCE DHCEN", from_buffer},
    {"DFF*", from_flip_flop},          {"LUT? MUX2* ALU INV DCS GND VCC", from_logic},
};

static rate derive(tracer *trace, const tv_wire *wire) {
    const tv_fpga_job *job = trace->job;
    for (size_t i = 0; wire->port && !wire->driver && i < job->pins.count; i++)
        if (job->netlist.ports.items[i] == wire->port && !strcmp(job->pins.items[i], CRYSTAL_PIN))
            return (rate){.mhz = CRYSTAL_MHZ};
    for (size_t i = 0; wire->driver && trace->depth < DEEPEST && i < TV_COUNT(sources); i++)
        if (tv_name_fits(wire->driver->type, sources[i].types))
            return sources[i].derive(trace, wire);
    return (rate){.unknown = wire->driver || wire->port ? wire : NULL};
}

static rate rate_of(tracer *trace, const tv_wire *wire) {
    if (!wire)
        return (rate){0};
    wire_facts *facts = &trace->facts[wire->number];
    if (facts->is_visited)
        return facts->found;
    facts->is_visited = true;
    facts->found = (rate){.unknown = wire}; // for a loop that leads back here
    trace->depth++;
    const rate derived = derive(trace, wire);
    trace->depth--;
    const bool is_certain = !derived.unknown && !derived.is_bound;
    if (facts->stated > 0 && is_certain && facts->stated < 0.99 * derived.mhz)
        tv_warn(&trace->job->result->warnings, "%s is stated as %g MHz, but runs at %g MHz",
                tv_wire_title(wire), facts->stated, derived.mhz);
    // A statement may ask for a margin, but cannot slow the crystal or a PLL.
    const bool is_stated =
        facts->stated > 0 && (!is_certain || facts->stated > 1.001 * derived.mhz);
    facts->found = is_stated ? (rate){.mhz = facts->stated} : derived;
    return facts->found;
}

/* Whether a flip-flop on that clock reaches the wire through logic alone. */
static bool follows(tracer *trace, const tv_wire *wire, const tv_wire *clock, unsigned depth) {
    if (!wire || !wire->driver || trace->facts[wire->number].searched_for == clock)
        return false;
    trace->facts[wire->number].searched_for = clock;
    const tv_gate *gate = wire->driver;
    if (tv_name_fits(gate->type, "DFF*"))
        return tv_gate_wire(gate, "CLK") == clock;
    for (size_t i = 0; depth < DEEPEST && i < gate->pin_count; i++)
        if (!gate->pins[i].is_output && tv_name_fits(gate->type, logic_cells) &&
            follows(trace, gate->pins[i].wire, clock, depth + 1))
            return true;
    return false;
}
// NOLINTEND(misc-no-recursion)

/* nextpnr may report nothing of a path with no logic in it, such as a synchroniser's. */
static bool has_paths(tracer *trace, const tv_wire *clock) {
    const tv_pointers *gates = &trace->job->netlist.gates;
    for (size_t i = 0; i < gates->count; i++) {
        const tv_gate *gate = gates->items[i];
        const tv_wire *data = tv_gate_wire(gate, "D");
        if (tv_gate_wire(gate, "CLK") == clock && tv_name_fits(gate->type, "DFF*") && data &&
            data->driver && !tv_name_fits(data->driver->type, "DFF*") &&
            follows(trace, data, clock, 0))
            return true;
    }
    return false;
}

/* A rate for an output's pad is one for the wire behind it. */
static void state(tracer *trace, const tv_wire *wire, double mhz) {
    if (wire->driver && tv_name_fits(wire->driver->type, "*OBUF"))
        wire = tv_gate_wire(wire->driver, "I");
    if (wire && mhz > 0)
        trace->facts[wire->number].stated = mhz;
}

static void read_sdc(tracer *trace, const tv_constraints *sheet) {
    const tv_pointers *wires = &trace->job->netlist.wires;
    for (size_t i = 0; i < wires->count; i++) {
        const tv_wire *wire = wires->items[i];
        for (size_t j = 0; wire && j < wire->names.count; j++) {
            char *name = tv_format("%s", wire->names.items[j]);
            for (char *dot = strchr(name, '.'); dot; dot = strchr(dot, '.'))
                *dot = '/';
            state(trace, wire, tv_constraints_mhz(sheet, name));
            free(name);
        }
    }
}

static bool read_flag(tracer *trace, const char *setting, tv_error *error) {
    const tv_gates *netlist = &trace->job->netlist;
    char *name = tv_format("%.*s", (int)strcspn(setting, "="), setting);
    const tv_wire *wire = tv_wire_named(netlist, name);
    double mhz = 0;
    if (wire && tv_parse_mhz(setting + strlen(name) + 1, &mhz))
        state(trace, wire, mhz);
    if (!wire) {
        tv_fail(error, "--clock %s: the design has no port or net called %s", setting, name);
        tv_suggest(name, &netlist->ports, error);
    }
    free(name);
    return wire != NULL;
}

static bool read_statements(tracer *trace, tv_error *error) {
    const tv_fpga_job *job = trace->job;
    char *ours = tv_fpga_path(job, "clocks.sdc");
    for (size_t i = 0; i < job->project.constraints.count; i++) {
        const tv_constraints *sheet = job->project.constraints.items[i];
        if (tv_path_ends(sheet->path, ".sdc") && !tv_file_same(sheet->path, ours))
            read_sdc(trace, sheet);
    }
    free(ours);
    for (size_t i = 0; i < job->request->clocks.count; i++)
        if (!read_flag(trace, job->request->clocks.items[i], error))
            return false;
    return true;
}

static bool add_clock(tracer *trace, const tv_wire *wire, tv_error *error) {
    tv_fpga_job *job = trace->job;
    trace->facts[wire->number].is_clock = true;
    const rate found = rate_of(trace, wire);
    if (found.unknown) {
        const char *name = tv_wire_title(wire);
        const char *source = tv_wire_title(found.unknown);
        const char *asked =
            found.is_bound && !tv_name_fits(wire->driver->type, "DFF*") ? name : source;
        tv_fail(error, "cannot tell how fast the clock %s runs", name);
        if (strcmp(name, source) != 0)
            tv_append(error->message, sizeof error->message, ", for it depends on %s", source);
        tv_append(
            error->message, sizeof error->message,
            ": state its highest rate with --clock %s=MHZ, or by create_clock in an .sdc file",
            asked);
        return false;
    }
    if (found.mhz > 0)
        job->clocks[job->clock_count++] =
            (tv_fpga_clock){wire, found.mhz, found.is_bound, has_paths(trace, wire)};
    return true;
}

bool tv_fpga_check_clocks(tv_fpga_job *job, tv_error *error) {
    const tv_gates *netlist = &job->netlist;
    tracer trace = {job, .facts = tv_alloc(netlist->wires.count + 1, sizeof(wire_facts))};
    job->clocks = tv_alloc(netlist->wires.count + 1, sizeof *job->clocks);
    bool is_known = read_statements(&trace, error);
    for (size_t i = 0; is_known && i < netlist->gates.count; i++) {
        const tv_gate *gate = netlist->gates.items[i];
        for (size_t j = 0; is_known && j < gate->pin_count; j++) {
            const tv_gate_pin *pin = &gate->pins[j];
            if (!trace.facts[pin->wire->number].is_clock && tv_name_fits(pin->name, clock_pins))
                is_known = add_clock(&trace, pin->wire, error);
        }
    }
    free(trace.facts);
    return is_known;
}

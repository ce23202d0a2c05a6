// SPDX-License-Identifier: MIT
// Holds Gowin's constraints against the design's ports, and writes them as nextpnr reads them. It
// would only log one that it cannot read, or that matches nothing.
#include "fpga/job.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/nearest.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

/* The memory in the chip's package has pads of its own, which go by these names. */
static const char inner_ports[] = "O_psram_* IO_psram_*";

typedef struct {
    char *pin;        // or NULL
    const char *file; // that gave it
    tv_buffer attributes;
} pad;

typedef struct {
    tv_fpga_job *job;
    const char *file;
    bool ignores_case; // as VHDL does
    pad *pads;         // for each port
    tv_list strays;    // sentences on the constraints that match nothing
} pin_reader;

/* NULL if there is no such port. */
static pad *find_pad(const pin_reader *reader, const char *name) {
    const tv_list *ports = &reader->job->netlist.ports;
    char *bare = tv_format("%.*s", (int)strlen(name) - (tv_path_ends(name, "[0]") ? 3 : 0), name);
    pad *found = NULL;
    int (*compare)(const char *, const char *) = reader->ignores_case ? strcasecmp : strcmp;
    for (size_t i = 0; i < ports->count; i++)
        if (compare(ports->items[i], name) == 0 || compare(ports->items[i], bare) == 0)
            found = &reader->pads[i];
    free(bare);
    return found;
}

/* The other half of a differential pair, if `positive` is the first half of one. */
static pad *partner_of(const pin_reader *reader, const pad *positive) {
    static const char *const halves[][2] = {{"O", "OB"}, {"I", "IB"}, {"IO", "IOB"}};
    const tv_gates *netlist = &reader->job->netlist;
    const char *port = netlist->ports.items[positive - reader->pads];
    for (size_t i = 0; i < netlist->gates.count; i++) {
        const tv_gate *gate = netlist->gates.items[i];
        for (size_t j = 0; strstr(gate->type, "LVDS_") && j < TV_COUNT(halves); j++) {
            const char *other = tv_wire_port(tv_gate_wire(gate, halves[j][1]));
            if (other && tv_wire_port(tv_gate_wire(gate, halves[j][0])) == port)
                return find_pad(reader, other);
        }
    }
    return NULL;
}

static void add_stray(pin_reader *reader, const char *name, const tv_list *names) {
    const char *meant = tv_nearest_name(name, names);
    char *sentence =
        tv_format("%s: \"%s\" matches nothing in the design%s%s%s", reader->file, name,
                  meant ? "; did you mean \"" : "", meant ? meant : "", meant ? "\"?" : "");
    tv_list_add(&reader->strays, "%s", sentence);
    free(sentence);
}

static void place(const pin_reader *reader, pad *port, const char *pin) {
    free(port->pin);
    port->pin = tv_format("%s", pin);
    port->file = reader->file;
}

/* Pins are parted by commas, with or without spaces. */
static void read_location(const pin_reader *reader, pad *port, const tv_list *words) {
    tv_list pins = {0};
    for (size_t i = 2; i < words->count; i++)
        for (char *rest = words->items[i]; rest;) {
            const char *pin = strsep(&rest, ",");
            if (*pin && !tv_name_fits(pin, "exclusive"))
                tv_list_add(&pins, "%s", pin);
        }
    if (pins.count)
        place(reader, port, pins.items[0]);
    pad *partner = pins.count > 1 ? partner_of(reader, port) : NULL;
    if (partner)
        place(reader, partner, pins.items[1]);
    tv_list_free(&pins);
}

static void read_attributes(const pin_reader *reader, pad *port, const tv_list *words) {
    for (size_t i = 2; i < words->count; i += 2) {
        const char *key = words->items[i];
        const char *value = tv_word_at(words, i + 1);
        if (tv_name_fits(key, "BANK_VCCIO") ||
            (tv_name_fits(value, "OFF NA") && !tv_name_fits(key, "OPEN_DRAIN")))
            continue; // the first follows from IO_TYPE
        if (tv_name_fits(key, "IO_TYPE PULL_MODE DRIVE OPEN_DRAIN SLEW_RATE HYSTERESIS") && *value)
            tv_buffer_printf(&port->attributes, " %s=%s", key, value);
        else
            tv_warn(&reader->job->result->warnings,
                    "%s: %s is left out: the packer has no such setting", reader->file, key);
    }
}

/* Gowin parts a path with slashes, and Yosys with dots. */
static void read_placement(pin_reader *reader, const tv_list *words) {
    const tv_gates *netlist = &reader->job->netlist;
    char *name = tv_format("%s", words->items[1]);
    for (char *slash = strchr(name, '/'); slash; slash = strchr(slash, '/'))
        *slash = '.';
    const bool is_net = tv_name_fits(words->items[0], "CLOCK_LOC");
    if (is_net ? !tv_wire_named(netlist, name) : !tv_gate_named(netlist, name))
        add_stray(reader, words->items[1], &(tv_list){0});
    else if (tv_name_fits(tv_word_at(words, 2), is_net ? "BUF[GS]*" : "*SIDE?[01]? R*C*"))
        tv_buffer_printf(&reader->job->cst, "%s \"%s\" %s;\n", is_net ? "CLOCK_LOC" : "INS_LOC",
                         name, words->items[2]);
    else
        tv_warn(&reader->job->result->warnings, "%s: the place of \"%s\" is left to nextpnr",
                reader->file, words->items[1]);
    free(name);
}

static void read_statement(pin_reader *reader, const tv_list *words) {
    const char *verb = words->items[0];
    const bool is_for_port = words->count > 1 && tv_name_fits(verb, "IO_LOC IO_PORT");
    pad *port = is_for_port ? find_pad(reader, words->items[1]) : NULL;
    if (is_for_port && !port)
        add_stray(reader, words->items[1], &reader->job->netlist.ports);
    else if (is_for_port && tv_name_fits(verb, "IO_LOC"))
        read_location(reader, port, words);
    else if (is_for_port)
        read_attributes(reader, port, words);
    else if (words->count > 1 && tv_name_fits(verb, "INS_LOC CLOCK_LOC"))
        read_placement(reader, words);
    else
        tv_warn(&reader->job->result->warnings,
                "%s: %s is left out: nextpnr has no such constraint", reader->file, verb);
}

/* With a semicolon left out, the next statement would pass for more pins. */
static const char *swallowed_verb(const tv_list *words) {
    for (size_t i = 2; i < words->count; i++)
        if (tv_name_fits(words->items[i], "IO_LOC IO_PORT INS_LOC CLOCK_LOC"))
            return words->items[i];
    return NULL;
}

static bool read_sheet(pin_reader *reader, const char *path, tv_error *error) {
    tv_buffer text = {0};
    tv_list words = {0};
    reader->file = path;
    bool is_read = tv_settings_read(path, &text, error);
    for (const char *at = text.data;
         is_read && tv_statement_next(&at, TV_SYNTAX_SEMICOLON, &words);)
        if (swallowed_verb(&words))
            is_read = tv_fail(error, "%s: %s \"%s\" has no semicolon before the next %s", path,
                              words.items[0], words.items[1], swallowed_verb(&words));
        else
            read_statement(reader, &words);
    tv_list_free(&words);
    tv_buffer_free(&text);
    return is_read;
}

/* An input that nothing reads needs no pin, once its buffer is gone. */
static bool spare_idle_input(tv_fpga_job *job, const char *port) {
    const tv_pointers *readers = &tv_wire_named(&job->netlist, port)->readers;
    const tv_gate *buffer = readers->count == 1 ? readers->items[0] : NULL;
    if (!buffer || strcmp(buffer->type, "IBUF") != 0 || job->request->is_strict)
        return false;
    const tv_wire *inside = tv_gate_wire(buffer, "O");
    if (inside && inside->readers.count)
        return false;
    tv_list_add(&job->idle_buffers, "%s", buffer->name);
    tv_warn(&job->result->warnings, "\"%s\" has no IO_LOC, and is left out, as nothing reads it",
            port);
    return true;
}

/* Returns whether every port that needs a pin has one. */
static bool judge_ports(const pin_reader *reader) {
    const tv_list *ports = &reader->job->netlist.ports;
    tv_list *faults = &reader->job->result->faults;
    bool is_whole = true;
    for (size_t i = 0; i < ports->count; i++) {
        const pad *port = &reader->pads[i];
        if (!port->pin && !tv_name_fits(ports->items[i], inner_ports) &&
            !spare_idle_input(reader->job, ports->items[i])) {
            tv_list_add(faults, "%s: \"%s\" has no IO_LOC",
                        reader->file ? reader->file : "no .cst file was given or found",
                        ports->items[i]);
            is_whole = false;
        }
        for (size_t j = 0; port->pin && j < i; j++)
            if (reader->pads[j].pin && strcmp(reader->pads[j].pin, port->pin) == 0)
                tv_list_add(faults, "%s: \"%s\" and \"%s\" are both on pin %s", port->file,
                            ports->items[j], ports->items[i], port->pin);
    }
    return is_whole;
}

/* People share one file among designs, so a stray is suspect only beside a port with no pin. */
static void judge_strays(pin_reader *reader, bool is_whole) {
    enum { MOST_WARNINGS = 3 };
    tv_bitstream_result *result = reader->job->result;
    tv_list *strays = &reader->strays;
    tv_list_drop_repeats(strays);
    if (!is_whole || reader->job->request->is_strict) {
        tv_list_extend(&result->faults, strays);
        return;
    }
    for (size_t i = 0; i < TV_MIN(strays->count, MOST_WARNINGS); i++)
        tv_warn(&result->warnings, "%s", strays->items[i]);
    if (strays->count > MOST_WARNINGS)
        tv_warn(&result->warnings, "%zu more constraints match nothing in the design",
                strays->count - MOST_WARNINGS);
}

static void write_ports(const pin_reader *reader) {
    tv_fpga_job *job = reader->job;
    for (size_t i = 0; i < job->netlist.ports.count; i++) {
        const char *name = job->netlist.ports.items[i];
        const pad *port = &reader->pads[i];
        tv_list_add(&job->pins, "%s", port->pin ? port->pin : "");
        if (port->pin)
            tv_buffer_printf(&job->cst, "IO_LOC \"%s\" %s;\n", name, port->pin);
        if (port->attributes.size)
            tv_buffer_printf(&job->cst, "IO_PORT \"%s\"%s;\n", name, port->attributes.data);
    }
}

static void share_attributes(const pin_reader *reader) {
    for (size_t i = 0; i < reader->job->netlist.ports.count; i++) {
        const tv_buffer *attributes = &reader->pads[i].attributes;
        pad *partner = attributes->size ? partner_of(reader, &reader->pads[i]) : NULL;
        if (partner && !partner->attributes.size)
            tv_buffer_printf(&partner->attributes, "%s", attributes->data);
    }
}

bool tv_fpga_apply_sheets(tv_fpga_job *job, const tv_list *paths, tv_error *error) {
    const tv_project *project = &job->project;
    const tv_source_file *root = project->top ? tv_project_definer(project, project->top) : NULL;
    const size_t count = job->netlist.ports.count;
    pin_reader reader = {job, .ignores_case = root && root->is_vhdl,
                         .pads = tv_alloc(count + 1, sizeof(pad))};
    tv_buffer_append(&job->cst, "", 0);
    bool is_read = true;
    for (size_t i = 0; is_read && i < paths->count; i++) {
        tv_list_add(&job->result->summary, "pins: %s", paths->items[i]);
        is_read = read_sheet(&reader, paths->items[i], error);
    }
    if (is_read) {
        judge_strays(&reader, judge_ports(&reader));
        share_attributes(&reader);
        write_ports(&reader);
    }
    for (size_t i = 0; i < count; i++) {
        free(reader.pads[i].pin);
        tv_buffer_free(&reader.pads[i].attributes);
    }
    free(reader.pads);
    tv_list_free(&reader.strays);
    return is_read;
}

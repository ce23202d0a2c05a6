// SPDX-License-Identifier: MIT
// Yosys can lose a memory's contents in silence. However it deals the bits out among the blocks,
// the count of ones must stay.
#include "fpga/job.h"

#include "base/file.h"
#include "base/letters.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

static size_t ones_in_hex(const char *text) {
    size_t ones = 0;
    for (const char *at = text; *at;)
        if (*at == '@') {
            at += strcspn(at, " \t\n");
        } else if (*at == '/') {
            at += tv_token_length(at);
        } else {
            ones += (size_t)__builtin_popcountl(strtoul((char[]){*at, 0}, NULL, 16));
            at++;
        }
    return ones;
}

/* Whether a part of the cell's path is the memory's name. page[0] counts as page0. */
static bool belongs_to(const tv_gate *gate, const char *memory) {
    tv_buffer path = {0};
    tv_buffer_printf(&path, ".");
    for (const char *at = gate->name; *at; at++)
        tv_buffer_append(&path, at, !strchr("[]", *at));
    char *part = tv_format(".%s.", memory);
    const bool belongs = strstr(path.data, part) != NULL;
    free(part);
    tv_buffer_free(&path);
    return belongs;
}

static size_t ones_in_memory(const tv_gates *netlist, const char *memory) {
    size_t ones = 0;
    for (size_t i = 0; i < netlist->gates.count; i++) {
        const tv_gate *gate = netlist->gates.items[i];
        if (!tv_gate_is_block_ram(gate) || !belongs_to(gate, memory))
            continue;
        for (size_t j = 0; j < gate->parameters.count; j += 2)
            if (tv_starts_with(gate->parameters.items[j], "INIT_RAM"))
                for (const char *at = gate->parameters.items[j + 1]; *at; at++)
                    ones += *at == '1';
    }
    return ones;
}

/* Adds up all the files that are given for one memory. */
static bool check_memory(tv_fpga_job *job, const char *memory, tv_error *error) {
    const tv_list *settings = &job->request->memories;
    const size_t length = strlen(memory);
    size_t wanted = 0;
    bool is_read = true;
    for (size_t i = 0; is_read && i < settings->count; i++) {
        const char *setting = settings->items[i];
        if (strncmp(setting, memory, length) != 0 || setting[length] != '=')
            continue;
        tv_buffer text = {0};
        is_read = tv_settings_read(setting + length + 1, &text, error);
        wanted += ones_in_hex(text.data);
        tv_buffer_free(&text);
    }
    const size_t found = ones_in_memory(&job->netlist, memory);
    if (is_read && found != wanted)
        tv_list_add(&job->result->faults,
                    "%s lost its contents in synthesis: its block RAMs hold %zu ones, not %zu",
                    memory, found, wanted);
    return is_read;
}

bool tv_fpga_check_contents(tv_fpga_job *job, tv_error *error) {
    const tv_list *settings = &job->request->memories;
    tv_list memories = {0};
    for (size_t i = 0; i < settings->count; i++)
        tv_list_add(&memories, "%.*s", (int)strcspn(settings->items[i], "="), settings->items[i]);
    tv_list_drop_repeats(&memories);
    bool is_read = true;
    for (size_t i = 0; is_read && i < memories.count; i++)
        is_read = check_memory(job, memories.items[i], error);
    tv_list_free(&memories);
    return is_read;
}

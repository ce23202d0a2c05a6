// SPDX-License-Identifier: MIT
// Reads what the models of vendors' primitives have to say, and finds what each PLL follows.
#include "base/memory.h"
#include "base/pool.h"
#include "check/clock_tree.h"
#include "dut/inner.h"

#include <stdlib.h>
#include <string.h>

enum { WARMING_CYCLES = 8, MOST_DIVISION = 256, MOST_CASCADED = 4 };

/* As tvram_clock.v packs them. */
typedef struct {
    double ratio, degrees, own_mhz, reference_mhz, lowest_mhz, highest_mhz;
} figures;

/* A tvram_clock whose place in the tree is still to be found. */
typedef struct {
    const tv_port_info *tick;
    const uint8_t *reference;
    figures said;
    uint8_t level;
    unsigned rises, last_rise, division;
} orphan;

typedef struct {
    tv_dut *dut;
    tv_clock_tree *tree;
    orphan *orphans;
    size_t count;
} search;

bool tv_primitives_accept(tv_dut *dut, tv_error *error) {
    for (const struct tv_variable *at = tv_dut_variables(dut); at->name; at++) {
        int length = (int)tv_inner_path_length(at->name, TV_REFUSAL);
        if (!length)
            continue;
        while (length > 0 && at->name[--length] != '.') // the rule's own name says nothing
            continue;
        tv_fail(error, "%.*s: ", length, at->name);
        const char *backwards = tv_dut_bytes(dut, at);
        for (size_t i = at->size; i-- > 0;)
            tv_append(error->message, sizeof error->message, "%.1s", backwards + i);
        return false;
    }
    return true;
}

static const void *beside(tv_dut *dut, const tv_port_info *tick, const char *suffix) {
    const size_t length = tv_inner_path_length(tick->name, TV_TICK);
    for (const struct tv_variable *at = tv_dut_variables(dut); length && at->name; at++)
        if (strncmp(at->name, tick->name, length) == 0 && strcmp(at->name + length, suffix) == 0)
            return tv_dut_bytes(dut, at);
    return NULL;
}

static void adopt(search *job, orphan *child, const tv_port_info *parent_port) {
    const tv_clock_source *parent = parent_port ? tv_clock_add(job->tree, parent_port) : NULL;
    tv_clock_source *source = tv_clock_add(job->tree, child->tick);
    child->tick = NULL;
    if (!source)
        return;
    source->lowest_mhz = child->said.lowest_mhz;
    source->highest_mhz = child->said.highest_mhz;
    source->lag = child->said.degrees / 360;
    source->said[TV_RATE_BY_PARAMETER] = child->said.own_mhz;
    if (!parent)
        return;
    const double at_reference = parent->factor / child->division;
    source->root = parent->root;
    source->factor = at_reference * child->said.ratio;
    source->lag += parent->lag * source->factor / parent->factor;
    double *stated = &job->tree->sources[source->root].said[TV_RATE_BY_PARAMETER];
    if (*stated == 0)
        *stated = child->said.reference_mhz / at_reference;
}

static void toggle(search *job, const tv_port_info *info) {
    const tv_port *port = tv_dut_port(job->dut, info->name);
    tv_port_set(port, !tv_port_get(port));
    tv_pool_heartbeat();
    tv_dut_settle(job->dut);
}

/* Runs one clock alone, and adopts each orphan whose reference keeps time with it. */
static void try_parent(search *job, const tv_port_info *parent) {
    for (orphan *at = job->orphans; at < job->orphans + job->count; at++)
        *at = (orphan){at->tick, at->reference, at->said, .level = *at->reference};
    for (unsigned edge = 0; edge < 2 * 3 * MOST_DIVISION; edge++) {
        toggle(job, parent);
        for (orphan *at = job->orphans; at < job->orphans + job->count; at++) {
            if (*at->reference && !at->level && at->rises++ < 3) {
                at->division = (edge - at->last_rise) / 2;
                at->last_rise = edge;
            }
            at->level = *at->reference;
        }
    }
    for (orphan *at = job->orphans; at < job->orphans + job->count; at++)
        if (at->tick && at->rises >= 3 && at->division)
            adopt(job, at, parent);
}

static bool has_orphan(const search *job) {
    for (size_t i = 0; i < job->count; i++)
        if (job->orphans[i].tick)
            return true;
    return false;
}

static void try_every_parent(search *job, const tv_ports *ports) {
    // A PLL may wait for another's lock.
    for (unsigned edge = 0; edge < 2 * WARMING_CYCLES; edge++)
        for (size_t i = 0; i < job->tree->count; i++)
            toggle(job, job->tree->sources[i].port);
    for (size_t i = 0; i < job->tree->count && has_orphan(job); i++)
        try_parent(job, job->tree->sources[i].port);
    for (const tv_port_info *at = ports->items; at < ports->items + ports->count; at++)
        if (at->is_input && at->high == at->low && !tv_clock_find(job->tree, at) && has_orphan(job))
            try_parent(job, at);
}

void tv_primitives_find_clocks(tv_dut *dut, const tv_ports *ports, tv_clock_tree *tree) {
    search job = {dut, tree, tv_alloc(ports->inner_count + 1, sizeof(orphan)), 0};
    for (size_t i = ports->count; i < ports->count + ports->inner_count; i++) {
        const tv_port_info *tick = &ports->items[i];
        const void *said = beside(dut, tick, TV_FIGURES);
        orphan *child = &job.orphans[job.count];
        *child = (orphan){tick, .reference = beside(dut, tick, TV_REFERENCE)};
        if (!said || !child->reference || tv_clock_find(tree, tick))
            continue;
        memcpy(&child->said, said, sizeof child->said);
        if (child->said.own_mhz > 0)
            adopt(&job, child, NULL);
        else
            job.count += child->said.ratio > 0;
    }
    for (unsigned round = 0; round < MOST_CASCADED && has_orphan(&job); round++)
        try_every_parent(&job, ports);
    free(job.orphans);
}

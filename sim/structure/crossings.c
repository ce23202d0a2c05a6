// SPDX-License-Identifier: MIT
// Follows each clock's registers into the other clocks' domains.
#include "structure/rules.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const tv_net *source; // a register of the clock whose logic reaches this net
    bool has_many_sources;
    bool is_first_stage; // of a synchroniser
    bool is_told;        // it depends on a synchroniser's output, so may know when data is steady
    bool is_exposed;     // a source reaches it, and nothing that is told stands in the way
} mark;

typedef struct {
    const tv_review *review;
    const tv_net **domains; // of each register and store; NULL if its clock is made by logic
    const tv_net *from;
    mark *marks;
} search;

static bool is_clocked(const tv_net *net) {
    return net->kind >= TV_NET_REGISTER;
}

static bool is_foreign(const search *self, const tv_net *net) {
    return self->domains[net->number] && self->domains[net->number] != self->from;
}

/* Goes on from each net that is due, for as long as `step` says that it has changed a reader. */
static void spread(search *self, tv_pointers *due,
                   bool (*step)(search *self, const tv_net *net, tv_net_input reader)) {
    while (due->count > 0) {
        const tv_net *net = due->items[--due->count];
        for (size_t i = 0; i < net->readers.count; i++)
            if (step(self, net, net->readers.items[i]))
                tv_pointers_add(due, net->readers.items[i].net);
    }
}

static bool reach(search *self, const tv_net *net, tv_net_input reader) {
    const mark *from = &self->marks[net->number];
    mark *to = &self->marks[reader.net->number];
    if (to->has_many_sources || (is_clocked(reader.net) && !is_foreign(self, reader.net)))
        return false;
    const bool is_new = !to->source;
    to->source = is_new ? from->source : to->source;
    to->has_many_sources = from->has_many_sources || to->source != from->source;
    return (is_new || to->has_many_sources) && !is_clocked(reader.net);
}

static bool has_enable(const tv_net *net) {
    for (size_t i = 0; i < net->inputs.count; i++)
        if (net->inputs.items[i].role == TV_INPUT_CONTROL)
            return true;
    return false;
}

/* A word that is sampled all the time, and kept now and then, may be kept half changed. */
static bool is_second_stage(const search *self, const tv_net *first, tv_net_input reader) {
    const bool is_of_word = strchr(self->marks[first->number].source->name, '[') != NULL;
    return reader.net->kind == TV_NET_REGISTER && reader.role == TV_INPUT_DATA &&
           self->domains[reader.net->number] == self->domains[first->number] &&
           !(is_of_word && has_enable(reader.net) && !has_enable(first));
}

/* Until a second register has taken it, nothing else may look at what could be unsettled. */
static bool feeds_only_a_second_stage(const search *self, tv_net *first) {
    tv_pointers due = {0};
    size_t stages = 0;
    bool is_misused = false;
    tv_pointers_add(&due, first);
    while (due.count > 0 && !is_misused) {
        const tv_net *net = due.items[--due.count];
        for (size_t i = 0; i < net->readers.count; i++) {
            const tv_net_input reader = net->readers.items[i];
            if (!is_clocked(reader.net) && reader.net->inputs.count == 1)
                tv_pointers_add(&due, reader.net);
            else if (is_second_stage(self, first, reader))
                stages++;
            else
                is_misused = true;
        }
    }
    free(due.items);
    return stages > 0 && !is_misused;
}

/* A word that a handshake has brought over is data, and says nothing of when other data is steady.
 */
static bool is_plain_capture(const search *self, const tv_net *net) {
    for (size_t i = 0; i < net->inputs.count && is_clocked(net); i++) {
        const tv_net_input input = net->inputs.items[i];
        if (input.role == TV_INPUT_DATA &&
            self->domains[tv_net_origin(self->review->netlist, input.net)->number] == self->from)
            return true;
    }
    return false;
}

static bool tell(search *self, const tv_net *net, tv_net_input reader) {
    (void)net;
    mark *to = &self->marks[reader.net->number];
    if (to->is_told || self->domains[reader.net->number] == self->from ||
        is_plain_capture(self, reader.net))
        return false;
    to->is_told = true;
    return true;
}

static bool is_guarded(const search *self, const tv_net *net, const tv_net *data) {
    for (size_t i = 0; i < net->inputs.count; i++) {
        const tv_net_input input = net->inputs.items[i];
        if (input.net != data && self->marks[input.net->number].is_told &&
            (input.role == TV_INPUT_CONTROL || net->kind == TV_NET_GATE))
            return true;
    }
    return false;
}

static void report(const search *self, const tv_net *source, const tv_net *sink) {
    const tv_netlist *netlist = self->review->netlist;
    char *name = tv_net_signal(sink);
    char *detail = tv_format(", from %s to %s on %s", tv_net_origin(netlist, source->clock)->name,
                             name, tv_net_origin(netlist, sink->clock)->name);
    tv_review_add(self->review, TV_FLAW_CROSSING, source, sink->line ? sink : source, detail);
    free(detail);
    free(name);
}

static bool expose(search *self, const tv_net *net, tv_net_input reader) {
    mark *to = &self->marks[reader.net->number];
    if (to->is_exposed || to->is_first_stage ||
        (is_clocked(reader.net) && !is_foreign(self, reader.net)) ||
        is_guarded(self, reader.net, net))
        return false;
    to->is_exposed = true;
    to->source = self->marks[net->number].source;
    if (is_clocked(reader.net))
        report(self, to->source, reader.net);
    return !is_clocked(reader.net);
}

static void list_sources(search *self, tv_pointers *due) {
    const tv_pointers *nets = &self->review->netlist->nets;
    for (size_t i = 0; i < nets->count; i++)
        if (self->domains[i] == self->from) {
            self->marks[i].source = nets->items[i];
            tv_pointers_add(due, nets->items[i]);
        }
}

static void search_from(search *self) {
    const tv_pointers *nets = &self->review->netlist->nets;
    tv_pointers due = {0};
    self->marks = tv_alloc(nets->count, sizeof *self->marks);
    list_sources(self, &due);
    spread(self, &due, reach);
    for (size_t i = 0; i < nets->count; i++) {
        mark *mark = &self->marks[i];
        mark->is_first_stage = is_foreign(self, nets->items[i]) && mark->source &&
                               !mark->has_many_sources &&
                               feeds_only_a_second_stage(self, nets->items[i]);
        if (mark->is_first_stage)
            tv_pointers_add(&due, nets->items[i]);
    }
    spread(self, &due, tell);
    list_sources(self, &due);
    spread(self, &due, expose);
    free(self->marks);
    free(due.items);
}

void tv_find_crossings(const tv_review *review) {
    const tv_pointers *nets = &review->netlist->nets;
    search self = {review, .domains = tv_alloc(nets->count + 1, sizeof(tv_net *))};
    bool *is_domain = tv_alloc(nets->count + 1, sizeof *is_domain);
    for (size_t i = 0; i < nets->count; i++) {
        const tv_net *net = nets->items[i];
        tv_net *clock = net->clock ? tv_net_origin(review->netlist, net->clock) : NULL;
        if (clock && clock->kind == TV_NET_OUTSIDE) {
            self.domains[i] = tv_net_family(clock);
            is_domain[self.domains[i]->number] = true;
        }
    }
    for (size_t i = 0; i < nets->count; i++)
        if (is_domain[i]) {
            self.from = nets->items[i];
            search_from(&self);
        }
    free(is_domain);
    free((void *)self.domains);
}

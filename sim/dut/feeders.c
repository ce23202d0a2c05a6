// SPDX-License-Identifier: MIT
#include "dut/feeders.h"

#include "base/index.h"
#include "base/memory.h"
#include "dut/elaborated.h"

#include <stdlib.h>
#include <string.h>

typedef struct variable variable;

typedef struct {
    variable *from;
    const tv_node *block; // the clocked one in which it is read, or NULL
    bool steers;          // as a condition
} source;

struct variable {
    const tv_node *declaration;
    source *sources;
    size_t source_count, source_capacity;
    tv_pointers ports;           // of instances, that are this same net
    const tv_node *clocked_at;   // an assignment that makes it a register, or NULL
    const tv_node *last_read;    // a clocked block
    const tv_node *temporary_of; // a clocked block that sets it at once, and only then reads it
    bool flows, is_listed, is_passed;
};

typedef struct {
    tv_elaborated tree;
    variable *variables;
    size_t count;
    tv_index by_name, by_last_part;
    const char *nearby;     // the last name that was given in full
    const tv_node *block;   // the clocked one that is being read, or NULL
    tv_pointers conditions; // the variables on which the statement at hand depends
} graph;

#define FOR_EACH_CHILD(child, self, node)                                                          \
    for (const tv_node *(child) = (node) + 1; (child) < end_of(self, node);                        \
         (child) = end_of(self, child))

static const tv_node *end_of(const graph *self, const tv_node *node) {
    return self->tree.nodes + node->end;
}

static bool is(const tv_node *node, const char *type) {
    return strcmp(node->type, type) == 0;
}

static bool is_assignment(const tv_node *node) {
    return strncmp(node->type, "assign", 6) == 0 || is(node, "contassign");
}

static const char *last_part(const char *name) {
    return strrchr(name, '.') ? strrchr(name, '.') + 1 : name;
}

// From the tree to who reads whom

static void declare_variables(graph *self) {
    const tv_node *end = self->tree.nodes + self->tree.count;
    size_t count = 0;
    for (const tv_node *node = self->tree.nodes; node < end; node++)
        count += is(node, "var");
    self->variables = tv_alloc(count + 1, sizeof *self->variables);
    for (const tv_node *node = self->tree.nodes; node < end; node++) {
        if (!is(node, "var") || !node->name)
            continue;
        variable *added = &self->variables[self->count++];
        added->declaration = node;
        tv_index_add(&self->by_name, node->name, added);
        tv_index_add(&self->by_last_part, last_part(node->name), added);
    }
}

/* Verilator 5.006 leaves out the start of a path into an instance or a generate block. */
static variable *find_by_ending(const graph *self, const char *ending) {
    const tv_pointers namesakes = tv_index_find(&self->by_last_part, last_part(ending));
    variable *found = NULL;
    size_t best = 0;
    for (size_t i = 0; i < namesakes.count; i++) {
        const char *name = ((variable *)namesakes.items[i])->declaration->name;
        const size_t start = strlen(name) - TV_MIN(strlen(name), strlen(ending));
        if (!start || name[start - 1] != '.' || strcmp(name + start, ending) != 0)
            continue;
        size_t shared = 0;
        while (shared < start && name[shared] == self->nearby[shared])
            shared++;
        const size_t merit = 2 * shared + (shared == start);
        if (!found || merit > best) {
            found = namesakes.items[i];
            best = merit;
        }
    }
    return found;
}

/* NULL unless the node refers to one. */
static variable *variable_of(graph *self, const tv_node *node) {
    if (!node->name || !(is(node, "varref") || is(node, "varxref")))
        return NULL;
    const tv_pointers exact = tv_index_find(&self->by_name, node->name);
    if (!exact.count)
        return find_by_ending(self, node->name);
    if (strchr(node->name, '.') && strncmp(node->name, "__V", 3) != 0)
        self->nearby = node->name;
    return exact.items[0];
}

static void add_reads(graph *self, const tv_node *node, const tv_node *end, tv_pointers *reads) {
    for (; node < end; node++) {
        variable *read = variable_of(self, node);
        if (!read)
            continue;
        read->last_read = self->block;
        tv_pointers_add(reads, read);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as Verilator itself went
static void add_targets(graph *self, const tv_node *node, tv_pointers *targets) {
    variable *target = variable_of(self, node);
    if (target)
        tv_pointers_add(targets, target);
    FOR_EACH_CHILD(child, self, node)
    if (child == node + 1 || is(node, "concat"))
        add_targets(self, child, targets);
    else // an index
        add_reads(self, child, end_of(self, child), &self->conditions);
}

static void add_sources(const graph *self, variable *target, const tv_pointers *reads, bool steer) {
    target->sources = tv_grow(target->sources, &target->source_capacity,
                              target->source_count + reads->count + 1, sizeof(source));
    for (size_t i = 0; i < reads->count; i++)
        target->sources[target->source_count++] = (source){reads->items[i], self->block, steer};
}

static size_t depth_of(const variable *one) {
    size_t depth = 0;
    for (const char *at = one->declaration->name; *at; at++)
        depth += *at == '.';
    return depth;
}

/* The value comes first, and then the target. */
static void read_assignment(graph *self, const tv_node *node) {
    const tv_node *value = node + 1;
    if (value == end_of(self, node) || value->end == node->end)
        return;
    const tv_node *place = end_of(self, value);
    tv_pointers reads = {0};
    tv_pointers targets = {0};
    add_reads(self, value, place, &reads);
    add_targets(self, place, &targets);
    for (size_t i = 0; i < targets.count; i++) {
        variable *target = targets.items[i];
        add_sources(self, target, &reads, false);
        add_sources(self, target, &self->conditions, true);
        if (self->block && !target->clocked_at) {
            target->clocked_at = node;
            if (is(node, "assign") && target->last_read != self->block)
                target->temporary_of = self->block;
        }
        if (!self->block && value->name && place->name && reads.count &&
            depth_of(target) > depth_of(reads.items[0]))
            tv_pointers_add(&((variable *)reads.items[0])->ports, target);
    }
    free(reads.items);
    free(targets.items);
}

static bool assigns(const graph *self, const tv_node *node) {
    const tv_node *at = node;
    while (at < end_of(self, node) && !is_assignment(at))
        at++;
    return at < end_of(self, node);
}

static bool is_clocked(const graph *self, const tv_node *block) {
    bool has_edge = false;
    FOR_EACH_CHILD(list, self, block)
    for (const tv_node *at = list; is(list, "sentree") && at < end_of(self, list); at++)
        has_edge |= at->is_edge;
    return has_edge;
}

static void add_conditions(graph *self, const tv_node *choice) {
    FOR_EACH_CHILD(child, self, choice) {
        if (child == choice + 1)
            add_reads(self, child, end_of(self, child), &self->conditions);
        else if (is(child, "caseitem"))
            FOR_EACH_CHILD(label, self, child)
        if (!assigns(self, label))
            add_reads(self, label, end_of(self, label), &self->conditions);
    }
}

// NOLINTNEXTLINE(misc-no-recursion)
static void read_statement(graph *self, const tv_node *node) {
    const size_t outer_conditions = self->conditions.count;
    const tv_node *outer_block = self->block;
    if (is(node, "always") && is_clocked(self, node))
        self->block = node;
    if (is(node, "if") || is(node, "case"))
        add_conditions(self, node);
    if (is_assignment(node))
        read_assignment(self, node);
    else if (strncmp(node->type, "initial", 7) != 0)
        FOR_EACH_CHILD(child, self, node)
    read_statement(self, child);
    self->conditions.count = outer_conditions;
    self->block = outer_block;
}

// From the ports backwards

static void mark_flow(const tv_pointers *ports) {
    tv_pointers queue = {0};
    for (size_t i = 0; i < ports->count; i++)
        tv_pointers_add(&queue, ports->items[i]);
    for (size_t i = 0; i < queue.count; i++) {
        variable *next = queue.items[i];
        for (size_t j = 0; !next->flows && j < next->source_count; j++)
            if (!next->sources[j].steers)
                tv_pointers_add(&queue, next->sources[j].from);
        next->flows = true;
    }
    free(queue.items);
}

static void reach(variable *one, const tv_node *reader, tv_pointers *logic,
                  tv_pointers *registers) {
    const bool is_register = one->clocked_at && !(reader && one->temporary_of == reader);
    if (is_register && !one->is_listed) {
        one->is_listed = true;
        tv_pointers_add(registers, one);
    } else if (!is_register && !one->is_passed) {
        one->is_passed = true;
        tv_pointers_add(logic, one);
    }
}

/* Flattening names a register after the outermost net that it drives. Its own declaration is the
 * last before the assignment. */
// NOLINTNEXTLINE(misc-no-recursion): each port is deeper
static const tv_node *own_declaration(const variable *net, const tv_node *use,
                                      const tv_node *best) {
    const tv_node *own = net->declaration;
    if (strcmp(own->file, use->file) == 0 && own->line <= use->line &&
        (!best || own->line > best->line))
        best = own;
    for (size_t i = 0; i < net->ports.count; i++)
        best = own_declaration(net->ports.items[i], use, best);
    return best;
}

static void name_registers(const tv_pointers *registers, bool flow, tv_list *names) {
    for (size_t i = 0; i < registers->count; i++) {
        const variable *one = registers->items[i];
        const tv_node *own = own_declaration(one, one->clocked_at, NULL);
        const char *name = (own ? own : one->declaration)->name;
        if (one->flows == flow)
            tv_list_add(names, "%s", strchr(name, '.') ? strchr(name, '.') + 1 : name);
    }
}

static void list_stages(const tv_pointers *ports, tv_list *stages, size_t count) {
    tv_pointers logic = {0};
    tv_pointers registers = {0};
    for (size_t i = 0; i < ports->count; i++)
        reach(ports->items[i], NULL, &logic, &registers);
    for (size_t stage = 0; stage < count; stage++) {
        for (size_t i = 0; i < logic.count; i++) {
            const variable *next = logic.items[i];
            for (size_t j = 0; j < next->source_count; j++)
                reach(next->sources[j].from, next->sources[j].block, &logic, &registers);
        }
        name_registers(&registers, true, &stages[stage]);
        name_registers(&registers, false, &stages[stage]);
        free(logic.items);
        logic = registers;
        registers = (tv_pointers){0};
    }
    free(logic.items);
    free(registers.items);
}

static void release(graph *self) {
    for (size_t i = 0; i < self->count; i++) {
        free(self->variables[i].sources);
        free(self->variables[i].ports.items);
    }
    free(self->variables);
    free(self->conditions.items);
    tv_index_free(&self->by_name);
    tv_index_free(&self->by_last_part);
    tv_elaborated_free(&self->tree);
}

bool tv_feeders_find(const tv_design *design, const tv_list *ports, tv_list *stages, size_t count,
                     tv_error *error) {
    graph self = {.nearby = ""};
    const bool is_read = tv_elaborate(design, &self.tree, error);
    if (is_read && self.tree.count > 0) {
        declare_variables(&self);
        read_statement(&self, self.tree.nodes);
        tv_pointers pins = {0};
        for (size_t i = 0; i < ports->count; i++) {
            variable *pin = variable_of(&self, &(tv_node){"varref", .name = ports->items[i]});
            if (pin)
                tv_pointers_add(&pins, pin);
        }
        mark_flow(&pins);
        list_stages(&pins, stages, count);
        free(pins.items);
    }
    release(&self);
    return is_read;
}

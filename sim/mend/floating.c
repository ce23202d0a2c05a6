// SPDX-License-Identifier: MIT
// A colour pin that floats is black, so z is 0 in a register that only drives outputs of the top.
#include "mend/mends.h"

enum { DEEPEST_ROUTE = 16 };

typedef struct {
    tv_mender *mender;
    int depth;
    bool is_register; // or else a net, whose one driver is the token that is asked about
} route;

// NOLINTBEGIN(misc-no-recursion): a route is followed for DEEPEST_ROUTE steps at most.
static bool only_drives_pins(tv_token *name, route way);

static tv_token *port_list(tv_token *part) {
    return tv_token_seek(tv_token_after_parameters(part), "( ;");
}

static bool leads_to_pins(tv_token *net, route way) {
    return tv_token_is_name(net) &&
           only_drives_pins(net, (route){way.mender, way.depth + 1, false});
}

/* Only a connection by name to a whole net is followed. */
static bool connection_leads_to_pins(tv_token *list, const tv_token *port, route way) {
    for (; tv_token_is(list, "( ,"); list = tv_token_seek(list + 1, ", )"))
        if (tv_token_is(list + 1, ".") && tv_token_equals(list + 2, port))
            return tv_token_is(list + 3, "(")
                       ? tv_token_is(list + 5, ")") && leads_to_pins(list + 4, way)
                       : leads_to_pins(list + 2, way);
    return false;
}

static bool output_leads_to_pins(const tv_token *module, const tv_token *port, route way) {
    if (tv_token_is(module + 1, way.mender->project->top))
        return true;
    const tv_pointers *files = &way.mender->project->files.all;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        if (!file->visited || file->is_ours)
            continue;
        for (tv_token *at = tv_mender_draft(way.mender, file)->first; at->length; at++)
            if (tv_token_equals(at, module + 1) && !tv_token_is(at - 1, "module . ` :") &&
                tv_token_is(port_list(at), "(") &&
                !connection_leads_to_pins(port_list(at), port, way))
                return false;
    }
    return true;
}

/* Takes the name in `assign net = name;`. */
static bool is_passed_to_pins(tv_token *at, route way) {
    return tv_token_is(at - 3, "assign") && tv_token_is(at - 1, "=") && tv_token_is(at + 1, ";") &&
           leads_to_pins(at - 2, way);
}

static bool only_drives_pins(tv_token *name, route way) {
    tv_token *module = tv_token_module(name);
    bool is_output = false;
    bool is_passed_on = false;
    const tv_token *direction = module;
    bool in_value = false;
    int brackets = 0;
    int braces = 0;
    if (way.depth > DEEPEST_ROUTE)
        return false;
    for (tv_token *at = port_list(module + 1) + 1; at->length && !tv_token_is(at, "endmodule");
         at++) {
        brackets += tv_token_is(at, "( [") - (brackets && tv_token_is(at, ") ]"));
        braces += tv_token_is(at, "{") - tv_token_is(at, "}");
        if (tv_token_is(at, "input output inout ;"))
            direction = at;
        if (!brackets && !braces && tv_token_is(at, "= , ;"))
            in_value = tv_token_is(at, "=");
        if (at == name || !tv_token_equals(at, name) ||
            (tv_token_is(at - 1, ".") && tv_token_is(at + 1, "(")))
            continue;
        if (brackets || in_value ? !is_passed_to_pins(at, way)
                                 : !way.is_register && tv_token_is(at - 1, "assign"))
            return false;
        if (tv_token_is(direction, "input inout"))
            return false;
        is_output |= tv_token_is(direction, "output");
        is_passed_on |= in_value;
    }
    return is_output ? output_leads_to_pins(module, name, way) : is_passed_on;
}

// NOLINTEND(misc-no-recursion)

/* Takes the last token of what is assigned: a name, a select or a concatenation of them. */
static bool targets_drive_pins(tv_mender *mender, tv_token *at) {
    int braces = 0;
    int brackets = 0;
    for (; at->length; at--) {
        braces += tv_token_is(at, "}") - tv_token_is(at, "{");
        brackets += tv_token_is(at, "]") - tv_token_is(at, "[");
        if (brackets || tv_token_is(at, "[ , }"))
            continue;
        if (!tv_token_is(at, "{") &&
            !(tv_token_is_name(at) && only_drives_pins(at, (route){mender, 0, true})))
            return false;
        if (!braces)
            return true;
    }
    return false;
}

/* Takes the token after an apostrophe. */
static bool ground(tv_draft *draft, tv_token *at) {
    return tv_draft_replace_z(draft, at + tv_token_is(at, "b o d h B O D H sb so sd sh"), '0');
}

bool tv_mend_floating_outputs(const tv_mending *job) {
    bool found = false;
    for (tv_token *at = tv_draft_line(job->draft, job->said->line); at->line == job->said->line;
         at++) {
        if (!tv_token_is(at, "="))
            continue;
        const tv_token *end = tv_token_seek(at, "; )");
        if (tv_token_is(end, ";") &&
            targets_drive_pins(job->mender, at - 1 - tv_token_is(at - 1, "<")))
            for (tv_token *value = at; value < end; value++)
                found |= tv_token_is(value, "'") && ground(job->draft, value + 1);
    }
    return found;
}

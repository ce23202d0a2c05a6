// SPDX-License-Identifier: MIT
#include "dut/fast_path.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool in_name(char character) {
    return isalnum((unsigned char)character) || character == '_';
}

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static bool starts_with_name(const char *text, const char *name) {
    return starts_with(text, name) && !in_name(text[strlen(name)]);
}

/* The body of one of the root's functions without its white space, or "". Release with free(). */
static char *function_body(const char *code, const char *name) {
    char *head = tv_format("Vdut___024root___%s(Vdut___024root* vlSelf) {", name);
    const char *start = strstr(code, head);
    const char *end = start ? strstr(start, "\n}") : NULL;
    tv_buffer body = {0};
    tv_buffer_append(&body, "", 0);
    if (end)
        for (const char *at = start + strlen(head); at < end; at++)
            if (!isspace((unsigned char)*at))
                tv_buffer_append(&body, at, 1);
    free(head);
    return body.data;
}

static size_t count_text(const char *code, const char *text) {
    size_t count = 0;
    for (const char *at = strstr(code, text); at; at = strstr(at + 1, text))
        count++;
    return count;
}

static size_t count_uses(const char *code, const char *member) {
    size_t count = 0;
    for (const char *at = strstr(code, member); at; at = strstr(at + 1, member))
        count += at > code && strchr(">.", at[-1]) && starts_with_name(at, member);
    return count;
}

static bool is_input_or_bookkeeping(const char *name, const tv_ports *ports) {
    for (size_t i = 0; i < ports->count + ports->inner_count; i++)
        if (starts_with_name(name, ports->items[i].member))
            return ports->items[i].is_input;
    return starts_with(name, "__Vtrig") || starts_with_name(name, "__VactTriggered") ||
           starts_with_name(name, "vlSymsp") || starts_with_name(name, "_vm_contextp__") ||
           starts_with(name, "debug()");
}

/* A derived clock, a synchronised reset or a combinational loop puts design state in a trigger. */
static bool reads_only_inputs(const char *triggers, const tv_ports *ports) {
    for (const char *at = strstr(triggers, "->"); at; at = strstr(at + 1, "->"))
        if (!is_input_or_bookkeeping(at + 2, ports))
            return false;
    return true;
}

/* Each use of the clock must find its rising edge, remember its level, or be a debug check. */
static bool only_rises(const char *code, const char *triggers, const char *clock) {
    char *rise = tv_format("((IData)(vlSelf->%s)&(~(IData)(vlSelf->__Vtrig", clock);
    char *remember = tv_format("=vlSelf->%s;", clock);
    char *checks = function_body(code, "eval_debug_assertions");
    const size_t rises = count_text(triggers, rise);
    const size_t harmless = rises + count_text(triggers, remember) + count_uses(checks, clock);
    free(checks);
    free(remember);
    free(rise);
    return rises > 0 && count_uses(code, clock) == harmless;
}

/* Work in the active region, concurrent assertions and classes all need the scheduler. */
static bool has_other_work(const char *code) {
    static const char *const signs[] = {"__Vobs",    "__Vreact", "__Vsampled", "VL_NEW",
                                        "postponed", "act_comb", "act_sequent"};
    char *active = function_body(code, "eval_act");
    bool found = count_text(active, "->") != count_text(active, "->vlSymsp;") ||
                 strstr(active, "(vlSelf)") != NULL;
    free(active);
    for (size_t i = 0; i < TV_COUNT(signs); i++)
        found = found || strstr(code, signs[i]);
    return found;
}

/* Later versions reach the root by a reference. Release with free(). */
static char *in_one_spelling(const char *code) {
    static const char reference[] = "vlSelfRef.";
    tv_buffer text = {0};
    for (const char *at = strstr(code, reference); at; at = strstr(code, reference)) {
        tv_buffer_printf(&text, "%.*svlSelf->", (int)(at - code), code);
        code = at + strlen(reference);
    }
    tv_buffer_printf(&text, "%s", code);
    return text.data;
}

/* With `ports`, it must be able to skip the scheduler too. */
static const char *judge(const char *logic, const tv_ports *ports, const tv_port_info *clock) {
    char *code = in_one_spelling(logic);
    const char *name = strstr(code, "___eval_triggers_vec__act(") ? "eval_triggers_vec__act"
                                                                  : "eval_triggers__act";
    char *triggers = function_body(code, name);
    const bool safe = only_rises(code, triggers, clock->member) &&
                      (!ports || (reads_only_inputs(triggers, ports) && !has_other_work(code)));
    free(triggers);
    free(code);
    return safe ? name : NULL;
}

const char *tv_fast_path_finder(const char *logic, const tv_port_info *clock) {
    return judge(logic, NULL, clock);
}

const char *tv_fast_path_triggers(const char *logic, const tv_ports *ports,
                                  const tv_port_info *clock) {
    return judge(logic, ports, clock);
}

bool tv_fast_path_is_safe(const char *logic, const tv_ports *ports, const tv_port_info *clock) {
    return tv_fast_path_triggers(logic, ports, clock) != NULL;
}

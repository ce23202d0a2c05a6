// SPDX-License-Identifier: MIT
#include "dut/fast_path.h"

#include "base/letters.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool starts_with_name(const char *text, const char *name) {
    return tv_starts_with(text, name) && !tv_is_in_name(text[strlen(name)]);
}

static void append_without_spaces(const char *start, const char *end, tv_buffer *text) {
    for (; start < end; start++)
        if (!isspace((unsigned char)*start))
            tv_buffer_append(text, start, 1);
}

/* The body of one of the root's functions without its white space, or "". Release with free(). */
static char *function_body(const char *code, const char *name) {
    char *head = tv_format("Vdut___024root___%s(Vdut___024root* vlSelf) {", name);
    const char *start = strstr(code, head);
    const char *end = start ? strstr(start, "\n}") : NULL;
    tv_buffer body = {0};
    tv_buffer_append(&body, "", 0);
    if (end)
        append_without_spaces(start + strlen(head), end, &body);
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
    return tv_starts_with(name, "__Vtrig") || starts_with_name(name, "__VactTriggered") ||
           starts_with_name(name, "vlSymsp") || starts_with_name(name, "_vm_contextp__") ||
           tv_starts_with(name, "debug()");
}

/* A derived clock, a synchronised reset or a combinational loop puts design state in a trigger. */
static bool reads_only_inputs(const char *triggers, const tv_ports *ports) {
    for (const char *at = strstr(triggers, "->"); at; at = strstr(at + 1, "->"))
        if (!is_input_or_bookkeeping(at + 2, ports))
            return false;
    return true;
}

/* The statements that have `sign`, less those that have `other`, without their white space. Release
 * with free(). */
static char *statements_with(const char *code, const char *sign, const char *other) {
    tv_buffer found = {0};
    tv_buffer_append(&found, "", 0);
    for (size_t length = 0; *code; code += length) {
        length = strcspn(code, ";{}");
        length += code[length] != '\0';
        if (memmem(code, length, sign, strlen(sign)) && !memmem(code, length, other, strlen(other)))
            append_without_spaces(code, code + length, &found);
    }
    return found.data;
}

/* Each use of the clock looks for an edge, remembers its level, or is a debug check. */
static bool only_triggers(const char *code, const char *clock) {
    char *triggers = statements_with(code, "__Vtrig", "VL_DEBUG_IF");
    char *checks = function_body(code, "eval_debug_assertions");
    const bool is_so =
        count_uses(code, clock) == count_uses(triggers, clock) + count_uses(checks, clock);
    free(checks);
    free(triggers);
    return is_so;
}

static bool only_rises(const char *triggers, const char *clock) {
    char *rise = tv_format("((IData)(vlSelf->%s)&(~(IData)(vlSelf->__Vtrig", clock);
    char *remember = tv_format("=vlSelf->%s;", clock);
    const size_t rises = count_text(triggers, rise);
    const bool is_so =
        rises > 0 && count_uses(triggers, clock) == rises + count_text(triggers, remember);
    free(remember);
    free(rise);
    return is_so;
}

static bool has_function(const char *code, const char *name) {
    char *head = tv_format("Vdut___024root___%s(", name);
    const bool has = strstr(code, head);
    free(head);
    return has;
}

/* As for a combinational loop. In the newest scheduler, eval_act finds the triggers too. */
static bool has_active_logic(const char *code) {
    char *active = function_body(code, "eval_act");
    const bool has = has_function(code, "eval_inact")
                         ? !strstr(active, "return(0U);")
                         : count_text(active, "->") != count_text(active, "->vlSymsp;") ||
                               strstr(active, "(vlSelf)");
    free(active);
    return has;
}

bool tv_fast_path_is_ruled_out(const char *logic) {
    static const char *const signs[] = {"__Vobs", "__Vreact", "__Vsampled", "VL_NEW",
                                        "postponed__"};
    char *postponed = function_body(logic, "eval_postponed");
    bool found = strstr(postponed, "VL_WRITE") || strstr(postponed, "VL_FWRITE");
    free(postponed);
    for (size_t i = 0; i < TV_COUNT(signs); i++)
        found = found || strstr(logic, signs[i]);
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

bool tv_fast_path_is_safe(const char *logic, const tv_ports *ports, const tv_port_info *clock) {
    char *code = in_one_spelling(logic);
    char *triggers = statements_with(code, "__Vtrig", "__Vico");
    const bool is_safe = only_triggers(code, clock->member) &&
                         only_rises(triggers, clock->member) &&
                         reads_only_inputs(triggers, ports) && !has_active_logic(code) &&
                         !tv_fast_path_is_ruled_out(code);
    free(triggers);
    free(code);
    return is_safe;
}

bool tv_fast_path_may_inline(const char *logic, size_t clock_count) {
    enum { MOST_WITH_ONE_CLOCK = 1600, MOST_OVER_ALL_CLOCKS = 1900, OPERANDS_A_STATEMENT = 4 };
    const size_t most = clock_count > 1 ? MOST_OVER_ALL_CLOCKS / clock_count : MOST_WITH_ONE_CLOCK;
    return count_text(logic, ";") <= most &&
           count_text(logic, "vlSelf") <= OPERANDS_A_STATEMENT * most;
}

static const char *scheduler_of(const char *code) {
    if (has_function(code, "eval_inact") && !has_function(code, "eval"))
        return "TV_BY_REGIONS";
    if (has_function(code, "eval_phase__act"))
        return "TV_BY_PHASES";
    return has_function(code, "eval_triggers__act") ? "TV_BY_TRIGGERS" : NULL;
}

/* Where Verilator's own scheduler would say that the logic does not converge. */
static void define_top_place(const char *code, tv_buffer *macros) {
    static const char call[] = "VL_FATAL_MT(";
    char *complaints = statements_with(code, "converge", "VL_WRITE");
    const char *start = strstr(complaints, call);
    const char *end = start ? strstr(start, ",\"\",") : NULL;
    start = end ? start + strlen(call) : "\"\",0";
    tv_buffer_printf(macros, "#define TV_TOP_PLACE %.*s\n",
                     (int)(end ? (size_t)(end - start) : strlen(start)), start);
    free(complaints);
}

bool tv_fast_path_describe(const char *logic, const tv_ports *ports,
                           const tv_port_info *const *clocks, size_t clock_count,
                           tv_buffer *macros) {
    char *code = in_one_spelling(logic);
    const char *scheduler = scheduler_of(code);
    bool only_trigger = true;
    for (size_t i = 0; i < clock_count; i++)
        only_trigger = only_trigger && only_triggers(code, clocks[i]->member);
    if (scheduler) {
        tv_buffer_printf(macros,
                         "#define TV_SCHEDULER %s\n#define TV_HAS_INPUT_LOGIC %d\n"
                         "#define TV_HAS_ACTIVE_LOGIC %d\n#define TV_CLOCKS_ONLY_TRIGGER %d\n"
                         "#define TV_SKIPS_SCHEDULER %d\n",
                         scheduler, strstr(code, "__VicoTriggered") != NULL, has_active_logic(code),
                         only_trigger, tv_fast_path_is_safe(logic, ports, clocks[0]));
        tv_buffer_printf(macros, "#define TV_HAS_TRIGGERS %d\n",
                         strstr(code, "__VnbaTriggered") != NULL);
        tv_buffer_printf(macros, "#define TV_INLINES %d\n",
                         tv_fast_path_may_inline(logic, clock_count));
        define_top_place(code, macros);
    }
    free(code);
    return scheduler != NULL;
}

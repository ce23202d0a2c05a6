// SPDX-License-Identifier: MIT
// The verdict as the terminal shows it.
#include "verdict/report.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/utf8.h"
#include "verdict/policy.h"

#include <inttypes.h>
#include <string.h>

#define INDENT "      " // under the name

/* Control characters and stray bytes are spelt out, so that a name cannot drive the terminal.
 * Returns the number of characters written. */
static int put_text(tv_buffer *output, const char *text, size_t length) {
    int width = 0;
    for (const char *cursor = text; cursor < text + length;) {
        const char *start = cursor;
        const uint32_t character = tv_utf8_next(&cursor, text + length);
        if (character < ' ' || (character >= 0x7F && character < 0xA0) ||
            character == TV_UTF8_INVALID) {
            for (; start < cursor; start++, width += 4)
                tv_buffer_printf(output, "\\x%02X", (uint8_t)*start);
        } else {
            tv_buffer_append(output, start, (size_t)(cursor - start));
            width++;
        }
    }
    return width;
}

/* Finishes the line with `text`, whose further lines are indented. */
static void put_lines(tv_buffer *output, const char *text) {
    do {
        const size_t length = strcspn(text, "\n");
        put_text(output, text, length);
        text += length + (text[length] == '\n');
        tv_buffer_printf(output, "\n%s", *text ? INDENT : "");
    } while (*text);
}

static void put_detail(tv_buffer *output, const char *text) {
    if (!*text)
        return;
    tv_buffer_printf(output, INDENT);
    put_lines(output, text);
}

static void put_grouped(tv_buffer *output, uint64_t number) {
    uint64_t group = 1;
    while (number / group >= 1000)
        group *= 1000;
    tv_buffer_printf(output, "%" PRIu64, number / group);
    for (group /= 1000; group; group /= 1000)
        tv_buffer_printf(output, ",%03" PRIu64, number / group % 1000);
}

static void put_count(tv_buffer *output, const char *before, uint64_t count, const char *noun) {
    tv_buffer_printf(output, "%s", before);
    put_grouped(output, count);
    tv_buffer_printf(output, " %s%s", noun, tv_plural((int64_t)count));
}

static void put_heading(const tv_result *result, int name_width, bool colour, tv_buffer *output) {
    static const struct {
        const char *word, *style;
    } labels[] = {
        [TV_PASSED] = {"PASS", "\033[32m"},
        [TV_FAILED] = {"FAIL", "\033[1;31m"},
        [TV_SKIPPED] = {"SKIP", "\033[33m"},
        [TV_REFUSED] = {"FAIL", "\033[1;31m"},
    };
    tv_buffer_printf(output, "%s%s%s  ", colour ? labels[result->status].style : "",
                     labels[result->status].word, colour ? "\033[0m" : "");
    const int width = put_text(output, result->name, strlen(result->name));
    tv_buffer_printf(output, "%*s  ", TV_MAX(name_width - width, 0), "");
}

static void put_checked(const tv_result *result, tv_buffer *output) {
    put_text(output, result->mode, strlen(result->mode));
    put_count(output, *result->mode ? ", " : "", result->frames, "frame");
    if (result->pixels)
        put_count(output, ", ", result->pixels, "pixel");
    if (result->reads)
        put_count(output, ", ", result->reads, "read");
    if (result->bus_clocks)
        put_count(output, ", ", result->bus_clocks, "bus clock");
    if (result->is_steady)
        tv_buffer_printf(output, ", steady for ever");
    tv_buffer_printf(output, "\n");
}

static void put_faults(const tv_result *result, tv_buffer *output) {
    if (!result->faults.count)
        put_lines(output, result->error.message);
    for (size_t i = 0; i < result->faults.count; i++) {
        const tv_fault *fault = &result->faults.items[i];
        tv_buffer_printf(output, "%s%s: ", i ? INDENT : "", tv_fault_name(fault->kind));
        put_lines(output, fault->message);
        put_detail(output, fault->place);
        if (result->is_for_monitor && fault->kind != TV_FAULT_TEXT &&
            fault->kind != TV_FAULT_EXPECT)
            put_detail(output, tv_policy_is_likely_shown(fault)
                                   ? "a monitor is likely to show the picture all the same"
                                   : "a monitor is unlikely to show the picture as it was meant");
    }
}

static void put_flags(const tv_result *result, tv_buffer *output) {
    tv_buffer flags = {0};
    bool suffice = false;
    tv_policy_advise(result, &flags, &suffice);
    if (flags.size)
        tv_buffer_printf(
            output, INDENT "%s, add:%s\n",
            suffice ? "to accept this design as it is"
                    : "the rest will still fail, but to accept what a monitor is likely to show",
            flags.data);
    tv_buffer_free(&flags);
}

static void put_doubts(const tv_faults *doubts, tv_buffer *output) {
    for (const tv_fault *doubt = doubts->items; doubt < doubts->items + doubts->count; doubt++) {
        tv_buffer_printf(output, INDENT "warning: %s: ", tv_fault_name(doubt->kind));
        put_lines(output, doubt->message);
        put_detail(output, doubt->place);
    }
}

void tv_report_text(const tv_result *result, int name_width, bool colour, tv_buffer *output) {
    put_heading(result, name_width, colour, output);
    if (result->status == TV_PASSED)
        put_checked(result, output);
    else if (result->status == TV_FAILED)
        put_faults(result, output);
    else
        put_lines(output, result->error.message);
    put_doubts(&result->doubts, output);
    if (result->status == TV_FAILED)
        put_detail(output, result->advice);
    if (result->status == TV_FAILED && result->is_for_monitor)
        put_flags(result, output);
}

size_t tv_report_count(const tv_result *results, size_t count, tv_status status) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += results[i].status == status;
    return found;
}

size_t *tv_report_order(const tv_result *results, size_t count) {
    size_t *order = tv_alloc(count, sizeof *order);
    size_t wrong = 0;
    size_t right =
        tv_report_count(results, count, TV_FAILED) + tv_report_count(results, count, TV_REFUSED);
    for (size_t i = 0; i < count; i++) {
        const bool is_wrong = results[i].status == TV_FAILED || results[i].status == TV_REFUSED;
        order[is_wrong ? wrong++ : right++] = i;
    }
    return order;
}

void tv_report_totals(const tv_result *results, size_t count, tv_buffer *output) {
    const size_t passed = tv_report_count(results, count, TV_PASSED);
    const size_t skipped = tv_report_count(results, count, TV_SKIPPED);
    tv_buffer_printf(output, "%zu passed, %zu failed", passed, count - passed - skipped);
    if (skipped)
        tv_buffer_printf(output, ", %zu skipped", skipped);
    tv_buffer_printf(output, "\n");
}

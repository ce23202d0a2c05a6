// SPDX-License-Identifier: MIT
// The verdict as JSON, for --report.
#include "verdict/report.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "verdict/policy.h"

#include <inttypes.h>
#include <string.h>

/* JSON cannot hold a stray byte, so it becomes U+FFFD. */
static void put_string(tv_buffer *output, const char *text) {
    const char *end = text + strlen(text);
    tv_buffer_append(output, "\"", 1);
    while (text < end) {
        const char *start = text;
        const uint32_t character = tv_utf8_next(&text, end);
        if (character == '"' || character == '\\')
            tv_buffer_printf(output, "\\%c", *start);
        else if (character == TV_UTF8_INVALID)
            tv_buffer_printf(output, "\\ufffd");
        else if (character < ' ' || (character >= 0x7F && character < 0xA0))
            tv_buffer_printf(output, "\\u%04x", character);
        else
            tv_buffer_append(output, start, (size_t)(text - start));
    }
    tv_buffer_append(output, "\"", 1);
}

/* Starts any member of a result but its first. */
static void put_key(tv_buffer *output, const char *indent, const char *key) {
    tv_buffer_printf(output, ",\n%s  \"%s\": ", indent, key);
}

static void put_number(tv_buffer *output, const char *indent, const char *key, uint64_t number) {
    put_key(output, indent, key);
    tv_buffer_printf(output, "%" PRIu64, number);
}

static void put_axis(tv_buffer *output, const char *key, const tv_axis *axis) {
    tv_buffer_printf(output, "\"%s\": [%u, %u, %u, %u], ", key, axis->active, axis->front_porch,
                     axis->sync, axis->back_porch);
}

static const char *polarity(const tv_axis *axis) {
    return axis->positive ? "positive" : "negative";
}

static void put_rate(tv_buffer *output, const char *indent, const char *key, double rate) {
    put_key(output, indent, key);
    if (rate > 0)
        tv_buffer_printf(output, "%.7g", rate);
    else
        tv_buffer_printf(output, "null");
}

static void put_timing(tv_buffer *output, const tv_timing *timing) {
    tv_buffer_printf(output, "{ ");
    put_axis(output, "h", &timing->h);
    put_axis(output, "v", &timing->v);
    tv_buffer_printf(output, "\"hsync\": \"%s\", \"vsync\": \"%s\" }", polarity(&timing->h),
                     polarity(&timing->v));
}

/* A figure that no edge gave is 0, and so is no more measured than one taken from the mode. */
static void put_assumed(tv_buffer *output, const tv_timing *timing) {
    const char *separator = "";
    tv_buffer_printf(output, "[");
    for (const char *name = "hv"; *name; name++) {
        const tv_axis *axis = *name == 'h' ? &timing->h : &timing->v;
        const bool area =
            !axis->active || (*name == 'h' ? timing->h_is_assumed : timing->v_is_assumed);
        const struct {
            const char *name;
            bool is_assumed;
        } figures[] = {{".active", area},
                       {".front_porch", area || !axis->sync},
                       {".sync", !axis->sync},
                       {".back_porch", area || !axis->sync},
                       {"sync", !axis->sync}};
        for (size_t i = 0; i < TV_COUNT(figures); i++) {
            if (!figures[i].is_assumed)
                continue;
            tv_buffer_printf(output, "%s\"%c%s\"", separator, *name, figures[i].name);
            separator = ", ";
        }
    }
    tv_buffer_printf(output, "]");
}

static void put_fault(tv_buffer *output, const tv_fault *fault, bool for_monitor) {
    tv_buffer_printf(output, "{ \"kind\": \"%s\", \"message\": ", tv_fault_name(fault->kind));
    put_string(output, fault->message);
    if (*fault->place) {
        tv_buffer_printf(output, ", \"place\": ");
        put_string(output, fault->place);
    }
    if (for_monitor)
        tv_buffer_printf(output, ", \"likely_shown\": %s",
                         tv_policy_is_likely_shown(fault) ? "true" : "false");
    tv_buffer_printf(output, " }");
}

static void put_faults(tv_buffer *output, const char *indent, const tv_faults *faults,
                       bool for_monitor) {
    tv_buffer_printf(output, "[");
    for (size_t i = 0; i < faults->count; i++) {
        tv_buffer_printf(output, "%s\n%s    ", i ? "," : "", indent);
        put_fault(output, &faults->items[i], for_monitor);
    }
    if (faults->count)
        tv_buffer_printf(output, "\n%s  ", indent);
    tv_buffer_printf(output, "]");
}

static void put_result(tv_buffer *output, const char *indent, const tv_result *result) {
    const bool skipped = result->status == TV_SKIPPED;
    tv_buffer_printf(output, "{\n%s  \"name\": ", indent);
    put_string(output, result->name);
    put_key(output, indent, "pass");
    tv_buffer_printf(output, "%s", result->status == TV_PASSED || skipped ? "true" : "false");
    if (skipped || result->status == TV_REFUSED) {
        put_key(output, indent, skipped ? "skipped" : "error");
        put_string(output, result->error.message);
    }
    put_key(output, indent, "mode");
    if (*result->mode)
        put_string(output, result->mode);
    else
        tv_buffer_printf(output, "null");
    put_number(output, indent, "clocks_per_pixel", result->clocks_per_pixel);
    if (result->pixels_per_clock)
        put_number(output, indent, "pixels_per_clock", result->pixels_per_clock);
    put_rate(output, indent, "pixel_mhz", result->pixel_mhz);
    put_rate(output, indent, "refresh_hz", result->refresh_hz);
    put_number(output, indent, "frames", result->frames);
    put_number(output, indent, "seed", result->seed);
    put_number(output, indent, "clocks", result->clocks);
    if (result->bus_clocks)
        put_number(output, indent, "bus_clocks", result->bus_clocks);
    put_key(output, indent, "seconds");
    tv_buffer_printf(output, "%.6f", result->seconds);
    if (result->model_seconds > 0) {
        put_key(output, indent, "model_seconds");
        tv_buffer_printf(output, "%.6f", result->model_seconds);
    }
    put_key(output, indent, "timing");
    put_timing(output, &result->timing);
    put_key(output, indent, "assumed");
    put_assumed(output, &result->timing);
    put_key(output, indent, "warnings");
    put_faults(output, indent, &result->doubts, result->is_for_monitor);
    put_key(output, indent, "faults");
    put_faults(output, indent, &result->faults, result->is_for_monitor);
    if (result->has_text) {
        put_key(output, indent, "text");
        put_string(output, result->text);
    }
    put_key(output, indent, "steady_from");
    if (result->is_steady)
        tv_buffer_printf(output, "%u", result->steady_from);
    else
        tv_buffer_printf(output, "null");
    tv_buffer_printf(output, "\n%s}", indent);
}

void tv_report_json(const tv_result *results, size_t count, tv_buffer *output) {
    if (count == 1) {
        put_result(output, "", results);
        tv_buffer_printf(output, "\n");
        return;
    }
    tv_buffer_printf(output, "[");
    for (size_t i = 0; i < count; i++) {
        tv_buffer_printf(output, "%s\n  ", i ? "," : "");
        put_result(output, "  ", &results[i]);
    }
    tv_buffer_printf(output, "\n]\n");
}

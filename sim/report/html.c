// SPDX-License-Identifier: MIT
#include "report/html.h"

#include "base/file.h"
#include "base/home.h"
#include "base/letters.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "report/escape.h"
#include "verdict/policy.h"
#include "verdict/report.h"
#include "view/picture_files.h"

#include <inttypes.h>
#include <stdlib.h>

static const char opening[] = "<!DOCTYPE html>\n<html lang=\"en\" data-generator=\"tvram\">\n";

static const char *const status_words[] = {
    [TV_PASSED] = "pass", [TV_FAILED] = "fail", [TV_SKIPPED] = "skip", [TV_REFUSED] = "error"};

/* An element that holds only text, unless there is none. */
static void put_element(tv_buffer *page, const char *tag, const char *class, const char *text) {
    if (!*text)
        return;
    tv_buffer_printf(page, "<%s class=\"%s\">", tag, class);
    tv_escape(page, TV_IN_HTML, text);
    tv_buffer_printf(page, "</%s>\n", tag);
}

static void put_base64(tv_buffer *page, const tv_buffer *bytes) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < bytes->size; at += 3) {
        const size_t count = TV_MIN(bytes->size - at, 3);
        uint32_t group = 0;
        for (size_t i = 0; i < count; i++)
            group |= (uint32_t)(uint8_t)bytes->data[at + i] << (16 - 8 * i);
        char word[] = "====";
        for (size_t i = 0; i <= count; i++)
            word[i] = digits[group >> (18 - 6 * i) & 63];
        tv_buffer_append(page, word, 4);
    }
}

/* The script makes a viewer of them. Without it they stand side by side. */
static void put_gallery(tv_buffer *page, const tv_gallery *gallery) {
    static const char *const names[] = {[TV_PICTURE_ACTUAL] = "actual",
                                        [TV_PICTURE_EXPECTED] = "expected",
                                        [TV_PICTURE_DIFFERENCE] = "difference"};
    if (!gallery->png[TV_PICTURE_ACTUAL].size)
        return;
    tv_buffer_printf(page, "<h3>Picture</h3>\n<div class=\"gallery\">\n");
    for (size_t i = 0; i < TV_COUNT(names); i++) {
        if (!gallery->png[i].size)
            continue;
        tv_buffer_printf(page, "<img class=\"%s\" alt=\"%s\" src=\"data:image/png;base64,",
                         names[i], names[i]);
        put_base64(page, &gallery->png[i]);
        tv_buffer_printf(page, "\">\n");
    }
    tv_buffer_printf(page, "</div>\n");
}

static void put_findings(tv_buffer *page, const char *class, const tv_faults *faults) {
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        tv_buffer_printf(page, "<div class=\"finding %s\">\n", class);
        put_element(page, "span", "kind", tv_fault_name(fault->kind));
        put_element(page, "p", "message", fault->message);
        put_element(page, "p", "place", fault->place);
        tv_buffer_printf(page, "</div>\n");
    }
}

static void put_note(tv_buffer *page, const char *class, const char *label, const char *text) {
    if (!*text)
        return;
    tv_buffer_printf(page, "<div class=\"finding %s\">\n", class);
    put_element(page, "span", "kind", label);
    put_element(page, "p", "message", text);
    tv_buffer_printf(page, "</div>\n");
}

static void put_advice(tv_buffer *page, const tv_result *result) {
    tv_buffer flags = {0};
    bool suffice = false;
    if (result->is_for_monitor)
        tv_policy_advise(result, &flags, &suffice);
    put_note(page, "advice", "next", result->advice);
    if (flags.size)
        put_note(page, "advice", suffice ? "to accept it" : "to accept part", flags.data + 1);
    tv_buffer_free(&flags);
}

static void put_heading(tv_buffer *page, const tv_result *result) {
    char facts[128] = "";
    if (*result->mode)
        tv_append(facts, sizeof facts, "%s · ", result->mode);
    if (result->clocks)
        tv_append(facts, sizeof facts, "%u frame%s · seed %" PRIu32 " · %.2f s", result->frames,
                  tv_plural(result->frames), result->seed, result->seconds);
    tv_buffer_printf(page, "<summary>\n");
    put_element(page, "span", "badge", status_words[result->status]);
    put_element(page, "h2", "name", result->name);
    put_element(page, "span", "facts", result->clocks ? facts : result->mode);
    tv_buffer_printf(page, "</summary>\n");
}

static void put_verdict(tv_buffer *page, const tv_result *result, const tv_gallery *gallery,
                        bool is_open) {
    tv_buffer_printf(page, "<details class=\"verdict %s\"%s>\n", status_words[result->status],
                     is_open ? " open" : "");
    put_heading(page, result);
    if (result->status == TV_SKIPPED)
        put_note(page, "warning", "skipped", result->error.message);
    if (result->status == TV_REFUSED)
        put_note(page, "fault", "not checked", result->error.message);
    put_findings(page, "fault", &result->faults);
    put_findings(page, "warning", &result->doubts);
    put_note(page, "warning", "warning", result->warnings.lines);
    if (result->status == TV_FAILED)
        put_advice(page, result);
    put_gallery(page, gallery);
    tv_html_put_timing(result, page);
    put_element(page, "pre", "summary", result->summary);
    tv_buffer_printf(page, "</details>\n");
}

static bool put_part(tv_buffer *page, const char *tag, const char *name, tv_error *error) {
    char *path = tv_home_path(name);
    tv_buffer_printf(page, "<%s>\n", tag);
    const bool is_read = tv_file_read(path, 1, page, error);
    tv_buffer_printf(page, "</%s>\n", tag);
    free(path);
    return is_read;
}

static void put_verdicts(tv_buffer *page, const tv_result *results, size_t count,
                         tv_gallery_source *source, const void *context) {
    size_t *order = tv_report_order(results, count);
    for (size_t turn = 0; turn < count; turn++) {
        const tv_result *result = &results[order[turn]];
        tv_gallery gallery = {0};
        if (source && result->has_picture && !result->died && result->status != TV_REFUSED)
            source(context, result, &gallery);
        put_verdict(page, result, &gallery, count == 1 || result->status == TV_FAILED);
        for (size_t i = 0; i < TV_COUNT(gallery.png); i++)
            tv_buffer_free(&gallery.png[i]);
    }
    free(order);
}

bool tv_html_write(const char *path, const tv_result *results, size_t count,
                   tv_gallery_source *source, const void *context, tv_error *error) {
    tv_buffer totals = {0};
    tv_report_totals(results, count, &totals);
    totals.data[--totals.size] = '\0';
    tv_buffer page = {0};
    tv_buffer_printf(&page,
                     "%s<meta charset=\"utf-8\">\n"
                     "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                     "<title>tvram: %s</title>\n",
                     opening, totals.data);
    bool written = put_part(&page, "style", "sim/report/page/style.css", error);
    tv_buffer_printf(&page, "<header><p>TextVRAM report</p><h1>%s</h1></header>\n<main>\n",
                     totals.data);
    put_verdicts(&page, results, count, source, context);
    tv_buffer_printf(&page, "</main>\n");
    written = written && put_part(&page, "script", "sim/report/page/viewer.js", error);
    tv_buffer_printf(&page, "</html>\n");
    written = written && tv_file_write(path, page.data, page.size, error);
    tv_buffer_free(&page);
    tv_buffer_free(&totals);
    return written;
}

bool tv_html_is_ours(const char *text) {
    return tv_starts_with(text, opening);
}

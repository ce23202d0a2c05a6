// SPDX-License-Identifier: MIT
// The verdict as JUnit XML, for --junit.
#include "verdict/report.h"

#include "base/utf8.h"

#include <string.h>

static const char *entity_for(uint32_t character, bool in_attribute) {
    switch (character) {
    case '&': return "&amp;";
    case '<': return "&lt;";
    case '>': return "&gt;";
    case '"': return "&quot;";
    case '\t': return "&#9;";
    case '\r': return "&#13;";
    case '\n': return in_attribute ? "&#10;" : "\n";
    default: return NULL;
    }
}

/* What XML 1.0 cannot hold, even as a reference, is spelt out as on the terminal. */
static void put_text(tv_buffer *output, const char *text, bool in_attribute) {
    const char *end = text + strlen(text);
    while (text < end) {
        const char *start = text;
        const uint32_t character = tv_utf8_next(&text, end);
        const char *entity = entity_for(character, in_attribute);
        if (entity)
            tv_buffer_printf(output, "%s", entity);
        else if (character < ' ' || character == 0xFFFE || character == 0xFFFF ||
                 character == TV_UTF8_INVALID)
            for (; start < text; start++)
                tv_buffer_printf(output, "\\x%02X", (uint8_t)*start);
        else
            tv_buffer_append(output, start, (size_t)(text - start));
    }
}

static void put_attribute(tv_buffer *output, const char *name, const char *value) {
    tv_buffer_printf(output, " %s=\"", name);
    put_text(output, value, true);
    tv_buffer_printf(output, "\"");
}

/* Readers show one failure a test: the first fault heads it, and its body has them all. */
static void put_failure(tv_buffer *output, const tv_result *result) {
    tv_buffer_printf(output, "      <failure");
    if (result->faults.count) {
        put_attribute(output, "type", tv_fault_name(result->faults.items[0].kind));
        put_attribute(output, "message", result->faults.items[0].message);
    }
    tv_buffer_printf(output, ">");
    tv_buffer words = {0};
    tv_report_text(result, 0, false, &words);
    put_text(output, words.data, false);
    tv_buffer_free(&words);
    tv_buffer_printf(output, "</failure>\n");
}

static void put_case(tv_buffer *output, const tv_result *result) {
    tv_buffer_printf(output, "    <testcase classname=\"tvram\"");
    put_attribute(output, "name", result->name);
    tv_buffer_printf(output, " time=\"%.3f\">\n", result->seconds);
    if (result->status == TV_FAILED) {
        put_failure(output, result);
    } else if (result->status != TV_PASSED) {
        tv_buffer_printf(output, "      <%s", result->status == TV_SKIPPED ? "skipped" : "error");
        put_attribute(output, "message", result->error.message);
        tv_buffer_printf(output, "/>\n");
    }
    if (*result->warnings.lines || result->doubts.count) {
        tv_buffer_printf(output, "      <system-err>");
        put_text(output, result->warnings.lines, false);
        for (size_t i = 0; i < result->doubts.count; i++) {
            tv_buffer_printf(output, "%s: ", tv_fault_name(result->doubts.items[i].kind));
            put_text(output, result->doubts.items[i].message, false);
            tv_buffer_printf(output, "\n");
        }
        tv_buffer_printf(output, "</system-err>\n");
    }
    tv_buffer_printf(output, "    </testcase>\n");
}

void tv_report_junit(const tv_result *results, size_t count, tv_buffer *output) {
    double seconds = 0;
    for (size_t i = 0; i < count; i++)
        seconds += results[i].seconds;
    tv_buffer_printf(output,
                     "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                     "  <testsuite name=\"tvram\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" "
                     "skipped=\"%zu\" time=\"%.3f\">\n",
                     count, tv_report_count(results, count, TV_FAILED),
                     tv_report_count(results, count, TV_REFUSED),
                     tv_report_count(results, count, TV_SKIPPED), seconds);
    for (size_t i = 0; i < count; i++)
        put_case(output, &results[i]);
    tv_buffer_printf(output, "  </testsuite>\n</testsuites>\n");
}

// SPDX-License-Identifier: MIT
// Verdicts in words for people, and as JSON and JUnit XML for machines. Each appends to `output`.
#ifndef TV_VERDICT_REPORT_H
#define TV_VERDICT_REPORT_H

#include "base/buffer.h"
#include "verdict/result.h"

/* One line for a pass or a skip; for a failure, each fault with its place, then the advice. */
void tv_report_text(const tv_result *result, int name_width, bool colour, tv_buffer *output);

/* How many of the results have this status. */
size_t tv_report_count(const tv_result *results, size_t count, tv_status status);

/* The results' indices, with those that failed or were refused first. Release with free(). */
size_t *tv_report_order(const tv_result *results, size_t count);

/* "N passed, N failed", with ", N skipped" if any was. A refused scene counts as failed. */
void tv_report_totals(const tv_result *results, size_t count, tv_buffer *output);

/* An object for one result, a list for several. */
void tv_report_json(const tv_result *results, size_t count, tv_buffer *output);

void tv_report_junit(const tv_result *results, size_t count, tv_buffer *output);

#endif

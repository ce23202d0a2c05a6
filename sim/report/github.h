// SPDX-License-Identifier: MIT
// Verdicts as GitHub Actions takes them. Each appends to `output`.
#ifndef TV_REPORT_GITHUB_H
#define TV_REPORT_GITHUB_H

#include "base/buffer.h"
#include "verdict/result.h"

/* Markdown for the job summary, of at most `room` bytes beyond its totals. */
void tv_github_summary(const tv_result *results, size_t count, size_t room, tv_buffer *output);

/* A workflow command for each fault, warning and refusal. Only a file in `workspace` is named. */
void tv_github_annotate(const tv_result *result, const char *workspace, tv_buffer *output);

#endif

// SPDX-License-Identifier: MIT
// Inside the diagnosis: what frames say, when held against memory.
#ifndef TV_DIAGNOSIS_OPINION_H
#define TV_DIAGNOSIS_OPINION_H

#include "diagnosis/diagnose.h"
#include "diagnosis/explain.h"

typedef struct {
    bool differs;
    tv_explanation explanation;
    tv_faults faults;
} tv_opinion;

/* The exhibits after the first differ from it only in colours. Each is held against what was
 * written, or else what was read back. */
tv_opinion tv_examine(const tv_findings *findings, const tv_exhibit *exhibits, size_t count,
                      bool as_read);

#endif

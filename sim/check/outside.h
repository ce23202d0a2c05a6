// SPDX-License-Identifier: MIT
// Refuses a design whose picture comes from what is not simulated: a RAM chip, or a black box.
#ifndef TV_CHECK_OUTSIDE_H
#define TV_CHECK_OUTSIDE_H

#include "check/subject.h"
#include "project/project.h"

/* Costs nothing unless the design reads a memory's pins or has a black box. */
bool tv_outside_is_harmless(const tv_subject *subject, const tv_subject_request *request,
                            tv_project *project, tv_error *error);

#endif

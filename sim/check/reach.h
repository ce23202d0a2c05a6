// SPDX-License-Identifier: MIT
// Signals below the top that flags name as if they were ports.
#ifndef TV_CHECK_REACH_H
#define TV_CHECK_REACH_H

#include "check/subject.h"
#include "project/project.h"

/* If a flag names something that is not among the ports, surveys the design again to add it. */
bool tv_reach_inside(const tv_subject_request *request, tv_project *project, tv_design *design,
                     tv_ports *ports, tv_error *error);

/* Adds each name in the design's sources, as a candidate for a part of a misspelt path. */
void tv_reach_list_names(const tv_design *design, tv_list *names);

#endif

// SPDX-License-Identifier: MIT
// Has Verilator read a project, and tries a remedy for each error that has one.
#ifndef TV_MEND_SURVEY_H
#define TV_MEND_SURVEY_H

#include "project/project.h"

/* Calls tv_project_design, then has Verilator read the design and list its ports. Where more files
 * or flags get it past an error, the project and the design gain them. */
bool tv_project_survey(tv_project *project, tv_design *design, tv_ports *ports, tv_error *error);

#endif

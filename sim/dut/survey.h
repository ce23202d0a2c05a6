// SPDX-License-Identifier: MIT
// Learns a design's ports from Verilator, without compiling any C++.
#ifndef TV_DUT_SURVEY_H
#define TV_DUT_SURVEY_H

#include "dut/complaints.h"
#include "dut/ports.h"

/* Needs no clock or probe. Adds the files that Verilator read to `inputs`. */
bool tv_design_survey(const tv_design *design, tv_ports *ports, tv_list *inputs,
                      tv_complaints *complaints, tv_error *error);

#endif

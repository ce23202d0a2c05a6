// SPDX-License-Identifier: MIT
// VHDL in a project, which GHDL's synthesis turns into Verilog. See docs/your-design/projects.md.
#ifndef TV_HDL_VHDL_H
#define TV_HDL_VHDL_H

#include "hdl/project.h"

/* VHDL names are in any letter case. Respells the top, and what each file uses, as defined. */
void tv_vhdl_link(tv_project *project);

/* Gives a Verilog stand-in to each file with an entity that is the top or that Verilog uses. The
 * design's parameters are spent if its top is VHDL. */
bool tv_vhdl_translate(tv_project *project, tv_design *design, tv_error *error);

#endif

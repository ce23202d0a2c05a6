// SPDX-License-Identifier: MIT
// VHDL in a project, which GHDL's synthesis turns into Verilog. See docs/your-design/projects.md.
#ifndef TV_VHDL_TRANSLATE_H
#define TV_VHDL_TRANSLATE_H

#include "project/project.h"

/* Gives a Verilog stand-in to each file with an entity that is the top or that Verilog uses. The
 * design's parameters are spent if its top is VHDL. */
bool tv_vhdl_translate(tv_project *project, tv_design *design, tv_error *error);

#endif

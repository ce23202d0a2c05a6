// SPDX-License-Identifier: MIT
// Verilates the board top with our models of its primitives, and powers it on.
#ifndef TV_BOARD_BUILD_H
#define TV_BOARD_BUILD_H

#include "pll.h"

#include "engine/engine.h"
#include "run/plan.h"

/* `rtl` is a folder like rtl/. `contents` are the arguments that tell `tvram contents` what the
 * board holds at power-on; with none, it has the plan's screen, blank. Returns NULL on error. */
tv_engine *tv_board_build(const char *rtl, const tv_plan *plan, const tv_list *contents,
                          uint32_t baud, const tv_trace *trace, tv_board_pll *pll, tv_error *error);

bool tv_board_list_sources(const char *rtl, bool is_terminal, tv_list *sources, tv_error *error);

#endif

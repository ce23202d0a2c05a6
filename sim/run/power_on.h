// SPDX-License-Identifier: MIT
// A design's first moment, when its initial blocks run and it reads its font.
#ifndef TV_RUN_POWER_ON_H
#define TV_RUN_POWER_ON_H

#include "core/core.h"
#include "dut/dut.h"

/* What a design that has a font file is told it is called. */
#define TV_FONT_FILE "font.hex"

/* Settles the design for the first time, with `folder` as the working directory. Fails if a memory
 * file is missing or short. */
bool tv_power_on(tv_dut *dut, const char *folder, tv_error *error);

/* The same, in a folder that holds `font` as TV_FONT_FILE, in the core's layout. */
bool tv_power_on_core(tv_dut *dut, const tv_core *core, const tv_font *font, tv_error *error);

/* The same for the main core. */
bool tv_power_on_with_font(tv_dut *dut, const tv_font *font, tv_error *error);

/* The same with the screen's font, and its contents files if it has any. */
bool tv_power_on_screen(tv_dut *dut, const tv_core *core, const tv_screen *screen, tv_error *error);

#endif

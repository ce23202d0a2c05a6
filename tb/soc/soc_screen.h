// SPDX-License-Identifier: MIT
// The display that printf() writes to.
#ifndef TV_SOC_SCREEN_H
#define TV_SOC_SCREEN_H

#include "display.h"

/* The first call opens it. Give it to the driver to move, colour or clear what is printed. */
tv_display *soc_screen(void);

#endif

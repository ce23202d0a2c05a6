// SPDX-License-Identifier: MIT
// Baud rates: those that have a name in termios, and those that the Tang Nano 9K can run at.
#ifndef TV_SERIAL_BAUD_H
#define TV_SERIAL_BAUD_H

#include "base/error.h"

#include <termios.h>

/* Whether the board's USB serial chip and rtl/uart/ both come near enough to this rate to
 * understand each other. The message names the nearest rates that do. */
bool tv_baud_check(unsigned baud, tv_error *error);

/* The same, for a rate as the user wrote it. */
bool tv_baud_check_text(const char *text, tv_error *error);

/* Fails unless the rate is a standard one, and passes tv_baud_check. */
bool tv_baud_speed(unsigned baud, speed_t *speed, tv_error *error);

#endif

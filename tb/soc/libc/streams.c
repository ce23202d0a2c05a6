// SPDX-License-Identifier: MIT
// Picolibc's standard streams: output goes to the screen, and input is at its end.
#include "soc_screen.h"

#include <stdio.h>

static int put(char character, FILE *stream) {
    (void)stream;
    tv_display_print_char(soc_screen(), character);
    return (unsigned char)character;
}

static int get(FILE *stream) {
    (void)stream;
    return _FDEV_EOF;
}

static FILE screen = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);

/* Firmware may bring its own. */
__attribute__((weak)) FILE *const stdin = &screen;
__attribute__((weak)) FILE *const stdout = &screen;
__attribute__((weak)) FILE *const stderr = &screen;

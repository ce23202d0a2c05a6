// SPDX-License-Identifier: MIT
// Takes the place of reference.c in a build without libvterm.
#include "terminal/reference.h"

#include <stdlib.h>

const bool tv_reference_exists = false;

tv_reference *tv_reference_create(bool verbatim) {
    (void)verbatim;
    return NULL;
}

void tv_reference_free(tv_reference *reference) {
    (void)reference;
}

void tv_reference_drop_guard(tv_reference *reference) {
    (void)reference;
}

void tv_reference_write(tv_reference *reference, const void *bytes, size_t size,
                        tv_buffer *replies) {
    (void)reference, (void)bytes, (void)size, (void)replies;
    abort();
}

void tv_reference_screen(const tv_reference *reference, tv_terminal_screen *screen) {
    (void)reference, (void)screen;
    abort();
}

void tv_reference_write_watched(tv_reference *reference, uint8_t byte, tv_buffer *replies,
                                const tv_reference_watcher *watcher) {
    (void)reference, (void)byte, (void)replies, (void)watcher;
    abort();
}

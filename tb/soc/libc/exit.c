// SPDX-License-Identifier: MIT
// How a program ends by Picolibc: exit() as a return from main(), and abort() as a crash.
#include <stdlib.h>
#include <unistd.h>

__attribute__((weak)) void _exit(int status) {
    (void)status;
    for (;;) {
    }
}

__attribute__((weak)) void abort(void) {
    __builtin_trap();
}

// SPDX-License-Identifier: MIT
// What only released programs call, of terminal/terminal.h.
#include "term/terminal.h"

#include <string.h>

void tv_terminal_judge(tv_terminal *terminal, tv_result *result) {
    tv_result verdict = {0};
    memcpy(verdict.name, result->name, sizeof verdict.name);
    tv_engine_judge(tv_terminal_engine(terminal), &verdict);
    *result = verdict;
}

bool tv_terminal_save_pictures(tv_terminal *terminal, const char *folder, const char *name,
                               tv_error *error) {
    tv_engine_judge(tv_terminal_engine(terminal), &(tv_result){0});
    return tv_engine_save_pictures(tv_terminal_engine(terminal), folder, name, error);
}

tv_terminal *tv_terminal_open(const tv_terminal_setup *setup, tv_error *error) {
    return tv_terminal_start(setup, NULL, error);
}

void tv_terminal_close(tv_terminal *terminal) {
    tv_engine_close(tv_terminal_engine(terminal));
}

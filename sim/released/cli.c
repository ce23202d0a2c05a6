// SPDX-License-Identifier: MIT
// What only released programs call, of cli/cli.h.
#include "cli/cli.h"

void tv_cli_quote(const char *word, char *text, size_t size) {
    tv_append_quoted(text, size, word);
}

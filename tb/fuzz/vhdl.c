// SPDX-License-Identifier: MIT
// Outlines a VHDL file.
#include "fuzz.h"

#include "hdl/vhdl_text.h"

#include <stdlib.h>
#include <string.h>

void fuzz_vhdl(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_outline outline = {0};
    tv_vhdl_outline_scan(text, &outline);
    REQUIRE(outline.headers.count == outline.modules.count);
    for (size_t i = 0; i < outline.modules.count; i++)
        REQUIRE(tv_list_has(&outline.units, outline.modules.items[i]));
    for (size_t i = 0; i < outline.parts.count; i++)
        REQUIRE(tv_list_has(&outline.uses, outline.parts.items[i]));
    fuzz_accepted += outline.modules.count > 0;
    tv_outline_free(&outline);
    free(text);
}

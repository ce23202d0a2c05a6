// SPDX-License-Identifier: MIT
// Outlines a Verilog file.
#include "fuzz.h"

#include "hdl/outline.h"
#include "structure/synthesis.h"
#include "structure/yosys.h"

#include <stdlib.h>
#include <string.h>

/* Text is only ever blanked, so that each line keeps its number. */
static void drop_text(const char *text) {
    char *copy = strdup(text);
    REQUIRE(copy);
    tv_drop_untranslated(copy);
    tv_drop_simulation(copy);
    REQUIRE(strlen(copy) == strlen(text));
    for (size_t i = 0; text[i]; i++)
        REQUIRE((copy[i] == '\n') == (text[i] == '\n'));
    free(copy);
}

void fuzz_verilog(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    drop_text(text);
    tv_outline outline = {0};
    tv_outline_scan(text, &outline);
    REQUIRE(outline.headers.count == outline.modules.count);
    REQUIRE(outline.readable.count <= outline.strings.count);
    for (size_t i = 0; i < outline.modules.count; i++)
        REQUIRE(tv_list_has(&outline.units, outline.modules.items[i]));
    for (size_t i = 0; i < outline.parts.count; i++)
        REQUIRE(tv_list_has(&outline.uses, outline.parts.items[i]));
    fuzz_accepted += outline.modules.count > 0;
    tv_outline_free(&outline);
    free(text);
}

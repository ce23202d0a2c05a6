// SPDX-License-Identifier: MIT
// Outlines a Verilog file.
#include "fuzz.h"

#include "dut/complaints.h"
#include "hdl/draft.h"
#include "hdl/encrypted.h"
#include "project/files.h"
#include "read/rom.h"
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

/* Nor does a mend move a line. */
static void edit_text(const char *text) {
    tv_draft draft;
    tv_buffer edited = {0};
    tv_draft_open(&draft, text);
    tv_draft_remove(&draft, draft.first, tv_token_seek(draft.first, ";"));
    tv_draft_write(&draft, &edited);
    REQUIRE(fuzz_count_lines(edited.data) == fuzz_count_lines(text));
    tv_buffer_free(&edited);
    tv_draft_free(&draft);
    if (tv_blank_encrypted(text, &edited))
        REQUIRE(fuzz_count_lines(edited.data) == fuzz_count_lines(text));
    tv_buffer_free(&edited);
    tv_complaints complaints = {0};
    tv_complaints_parse(text, &complaints);
    tv_complaints_free(&complaints);
}

static void check_rom(void *context, const tv_rom *rom) {
    (void)context;
    REQUIRE(rom->width > 0 && rom->words * rom->width <= TV_ROM_MOST_BITS);
    for (size_t i = 0; i < rom->words * rom->width; i++)
        REQUIRE(rom->bits[i] <= 1);
}

void fuzz_verilog(unsigned choices, fuzz_bytes file) {
    (void)choices;
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    drop_text(text);
    edit_text(text);
    tv_roms_of_source(text, check_rom, NULL);
    tv_rom_of_readmem(text, check_rom, NULL);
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

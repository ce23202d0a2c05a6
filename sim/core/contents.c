// SPDX-License-Identifier: MIT
#include "core/contents.h"

#include "core/core.h"

#include <stdio.h>

enum { PAGES = 4, LARGEST_WHOLE_PAGE = 4096 };

/* A line of the file ends where a row of the screen does. */
static tv_contents_file bank_file(const tv_screen *screen, const uint8_t *memory, uint8_t page,
                                  uint32_t first, uint32_t end) {
    const uint8_t *bytes = memory + (size_t)page * tv_screen_cells(screen);
    tv_contents_file file = {0};
    snprintf(file.suffix, sizeof file.suffix, "page%u%c.memh", page, first ? 'b' : 'a');
    for (uint32_t cell = first; cell < end; cell++) {
        const bool ends_line = (cell + 1) % screen->columns == 0 || cell + 1 == end;
        tv_buffer_printf(&file.text, "%02X%c", bytes[cell], ends_line ? '\n' : ' ');
    }
    return file;
}

/* $readmemh fills one memory, so the files are cut as rtl/text_vram.v cuts its pages. */
size_t tv_contents_files(const tv_screen *screen, const uint8_t *memory,
                         tv_contents_file files[TV_MOST_CONTENTS_FILES]) {
    const uint32_t cells = tv_screen_cells(screen);
    const uint32_t cut = cells > LARGEST_WHOLE_PAGE ? 1U << (tv_address_bits(cells) - 1) : cells;
    size_t count = 0;
    for (unsigned page = 0; page < PAGES; page++) {
        files[count++] = bank_file(screen, memory, (uint8_t)page, 0, cut);
        if (cut < cells)
            files[count++] = bank_file(screen, memory, (uint8_t)page, cut, cells);
    }
    return count;
}

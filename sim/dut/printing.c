// SPDX-License-Identifier: MIT
#include "dut/printing.h"

#include "base/memory.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_LINE = 1024 }; // a longer one counts as several

void tv_printing_ration(tv_printing *printing, unsigned more) {
    printing->is_rationed = true;
    if (!printing->lines_dropped) // text with gaps in it would mislead
        printing->lines_left += more;
}

static void start_line(tv_printing *printing) {
    if (printing->lines_left)
        printing->lines_left--;
    else
        printing->lines_dropped++;
}

static ssize_t take_text(void *context, const char *text, size_t size) {
    tv_printing *printing = context;
    for (size_t at = 0; at < size;) {
        const size_t room = TV_MIN(size - at, LONGEST_LINE - printing->column);
        const char *end = memchr(text + at, '\n', room);
        const size_t length = end ? (size_t)(end - text) + 1 - at : room;
        if (printing->column == 0)
            start_line(printing);
        if (!printing->lines_dropped) {
            fwrite(text + at, 1, length, printing->target);
            printing->is_line_open = !end;
        }
        printing->column = end ? 0 : (printing->column + length) % LONGEST_LINE;
        at += length;
    }
    return (ssize_t)size;
}

FILE *tv_printing_stream(tv_printing *printing, FILE *standard) {
    if (printing->is_off || !printing->is_rationed)
        return printing->is_off ? NULL : standard;
    if (!printing->counter) {
        printing->counter = fopencookie(printing, "w", (cookie_io_functions_t){.write = take_text});
        if (!printing->counter)
            tv_out_of_memory();
        setvbuf(printing->counter, NULL, _IONBF, 0);
    }
    printing->target = standard;
    return printing->counter;
}

void tv_printing_close(tv_printing *printing) {
    if (printing->counter)
        fclose(printing->counter);
    if (printing->lines_dropped)
        fprintf(printing->target, "%s... and %" PRIu64 " more lines that the design printed\n",
                printing->is_line_open ? "\n" : "", printing->lines_dropped);
}

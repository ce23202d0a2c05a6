// SPDX-License-Identifier: MIT
#include "random/stream.h"

#include "scene/words.h"
#include "terminal/reference.h"

/* Empties the bytes into a step. */
static void add_send(tv_buffer *bytes, tv_list *steps) {
    tv_buffer text = {0};
    tv_words_spell(bytes, 0, bytes->size, &text);
    tv_list_add(steps, "send %s", text.data);
    tv_buffer_free(&text);
    bytes->size = 0;
}

static void fill_screen(tv_random *random, tv_buffer *bytes, tv_list *steps) {
    for (unsigned row = 0; row < TV_TERMINAL_ROWS; row++) {
        tv_stream_row(random, row, bytes);
        add_send(bytes, steps);
    }
}

void tv_stream_steps(uint32_t seed, tv_list *steps) {
    enum { SHOWS = 3 };
    tv_random random = {seed};
    tv_buffer bytes = {0};
    const bool wild = seed % 2 == 0;
    if (!wild) // one step, as the shrinker must not part them
        tv_list_add(steps, "reference verbatim\nsend \"\\e7\"");
    for (unsigned shown = 0; shown < SHOWS; shown++) {
        if (shown > 0 && tv_random_below(&random, 6) == 0) {
            // libvterm's reset does not leave the alternate screen.
            tv_buffer_printf(&bytes, "%s", wild ? "\033c" : "\033[?1047l\033c\0337");
            add_send(&bytes, steps);
        }
        if (tv_random_below(&random, 6) > 0)
            fill_screen(&random, &bytes, steps);
        for (uint32_t moves = 20 + tv_random_below(&random, 81); moves > 0; moves--) {
            tv_stream_move(&random, wild, &bytes);
            add_send(&bytes, steps);
        }
        tv_list_add(steps, "show");
    }
    tv_buffer_free(&bytes);
}

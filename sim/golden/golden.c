// SPDX-License-Identifier: MIT
#include "golden/golden.h"

#include "base/memory.h"

uint32_t tv_golden_state_size(const tv_golden *golden, const tv_screen *screen) {
    return golden->size(screen) + (golden->hidden_size ? golden->hidden_size(screen) : 0);
}

uint8_t *tv_golden_create(const tv_golden *golden, const tv_screen *screen) {
    uint8_t *memory = tv_alloc(tv_golden_state_size(golden, screen), 1);
    golden->power_on(screen, memory);
    return memory;
}

void tv_golden_write_word(const tv_golden *golden, const tv_screen *screen, uint8_t *memory,
                          const tv_word *word) {
    for (unsigned lane = 0; lane < TV_LANES; lane++)
        if (tv_has_lane(word->lanes, lane))
            golden->write(screen, memory, word->address + lane, tv_lane(word->data, lane));
}

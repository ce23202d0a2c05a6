// SPDX-License-Identifier: MIT
// The steps that work in raw addresses: write, read, their 32-bit forms, traffic and sweep.
#include "scene/steps.h"

typedef struct {
    uint32_t first, count;
    bool single; // one address, from which several values run on
} range;

static uint32_t address_space(const tv_player *player) {
    return 1U << player->screen->address_bits;
}

static bool read_range(const tv_player *player, tv_words *words, range *found) {
    const uint32_t size = player->stage->core->golden->size(player->screen);
    const uint32_t space = address_space(player);
    *found = (range){0, space, false};
    if (tv_words_take(words, "memory")) {
        found->count = size;
    } else if (tv_words_take(words, "beyond")) {
        *found = (range){size, space - size, false};
    } else if (!tv_words_take(words, "all")) {
        if (!tv_words_at_number(words))
            return tv_words_expected(words, "an address, FIRST..LAST, 'memory', 'beyond' or 'all'");
        if (!tv_words_number(words, "an address", 0, space - 1, &found->first))
            return false;
        uint32_t last = found->first;
        found->single = !tv_words_take_mark(words, "..");
        if (!found->single && !tv_words_number(words, "an address", last, space - 1, &last))
            return false;
        found->count = last - found->first + 1;
    }
    return true;
}

static bool read_values(const tv_player *player, tv_words *words, range *range, tv_buffer *values) {
    while (tv_words_at_number(words)) {
        uint32_t value = 0;
        if (!tv_words_number(words, "a byte", 0, 0xFF, &value))
            return false;
        tv_buffer_append(values, &(uint8_t){(uint8_t)value}, 1);
    }
    if (range->single && values->size > 0)
        range->count = (uint32_t)values->size;
    if (range->first + range->count > address_space(player))
        return tv_fail(words->error, "the bytes run past the last address, 0x%X",
                       address_space(player) - 1);
    return values->size <= range->count || range->count == 0 ||
           tv_fail(words->error, "%zu bytes for %u addresses", values->size, range->count);
}

static bool walk(tv_player *player, tv_words *words, bool write) {
    range range = {0};
    tv_buffer values = {0};
    bool ready = read_range(player, words, &range) && read_values(player, words, &range, &values);
    const bool computed = ready && write && values.size == 0;
    const bool at_random = computed && tv_words_take(words, "random");
    if (computed && !at_random && !tv_words_take(words, "inverse"))
        ready = tv_words_expected(words, "bytes, 'random' or 'inverse'");
    const bool down = tv_words_take(words, "down");

    for (uint32_t i = 0; ready && i < range.count; i++) {
        const uint32_t offset = down ? range.count - 1 - i : i;
        const uint32_t address = range.first + offset;
        const uint8_t value = values.size > 0 ? (uint8_t)values.data[offset % values.size]
                              : at_random     ? (uint8_t)tv_random_next(&player->random)
                                              : tv_player_stored(player, address);
        if (write)
            tv_player_write(player, address, computed && !at_random ? (uint8_t)~value : value);
        else if (values.size > 0)
            tv_player_read(player, address, value);
        else
            tv_player_read_stored(player, address);
    }
    tv_buffer_free(&values);
    return ready;
}

bool tv_step_write(tv_player *player, tv_words *words) {
    return walk(player, words, true);
}

bool tv_step_read(tv_player *player, tv_words *words) {
    return walk(player, words, false);
}

static bool word_step(tv_player *player, tv_words *words, bool write) {
    uint32_t address = 0;
    if (!tv_words_number(words, "an address", 0, address_space(player) - 1, &address))
        return false;
    if (address % TV_LANES != 0)
        return tv_fail(words->error, "the address must be a multiple of 4; 'mask' picks bytes");
    tv_word word = tv_player_stored_word(player, address);
    word.write = write;
    if (write || tv_words_at_number(words)) {
        word.unknown = 0;
        if (!tv_words_number(words, "a word", 0, UINT32_MAX, &word.data))
            return false;
    }
    if (tv_words_take(words, "mask") &&
        !tv_words_number(words, "a mask", 0, TV_ALL_LANES, &word.lanes))
        return false;
    tv_player_send(player, word);
    return true;
}

bool tv_step_write32(tv_player *player, tv_words *words) {
    return word_step(player, words, true);
}

bool tv_step_read32(tv_player *player, tv_words *words) {
    return word_step(player, words, false);
}

static void play_random_word(tv_player *player, uint32_t address, bool write) {
    tv_word word = tv_player_stored_word(player, address - address % TV_LANES);
    word.write = write;
    word.lanes = tv_random_below(&player->random, TV_ALL_LANES + 1);
    if (write)
        word.data = tv_random_next(&player->random);
    tv_player_send(player, word);
}

bool tv_step_traffic(tv_player *player, tv_words *words) {
    uint32_t count = 0;
    range range = {0, address_space(player), false};
    if (!tv_words_number(words, "a count", 1, 10000000, &count))
        return false;
    const bool in_words = tv_words_take(words, "words");
    if (tv_words_take(words, "in") && !read_range(player, words, &range))
        return false;

    tv_player_await(player, 0);
    tv_random *random = &player->random;
    uint32_t address = range.first;
    for (uint32_t i = 0; i < count && range.count > 0; i++) {
        // Staying put now and then gives every order of read and write on one address.
        if (tv_random_below(random, 4) > 0)
            address = range.first + tv_random_below(random, range.count);
        const bool write = tv_random_below(random, 3) > 0;
        if (in_words)
            play_random_word(player, address, write);
        else if (write)
            tv_player_write(player, address, (uint8_t)tv_random_next(random));
        else
            tv_player_read_stored(player, address);
        tv_player_await(player, 0);
    }
    return true;
}

static void write_and_read(tv_player *player, uint32_t address, uint8_t value) {
    tv_player_write(player, address, value);
    tv_player_await(player, 0);
    tv_player_read_stored(player, address);
}

static void sweep_address(tv_player *player, uint32_t address) {
    const tv_stage *stage = player->stage;
    const uint8_t stored = tv_player_stored(player, address);
    if (stage->sweep && stage->sweep(stage->context, address, stored))
        return;
    for (unsigned step = 1; step <= 256; step++)
        write_and_read(player, address, (uint8_t)(stored + step));
}

/* All addresses move on together, so that each value of each is on the screen for a frame. */
static void sweep_shown(tv_player *player, range range) {
    tv_buffer stored = {0};
    for (uint32_t i = 0; i < range.count; i++)
        tv_buffer_append(&stored, &(uint8_t){tv_player_stored(player, range.first + i)}, 1);
    for (unsigned step = 1; step <= 256; step++) {
        for (uint32_t i = 0; i < range.count; i++)
            write_and_read(player, range.first + i, (uint8_t)((uint8_t)stored.data[i] + step));
        tv_player_act(player, (tv_action){TV_DO_SHOW, .count = 1});
    }
    tv_buffer_free(&stored);
}

bool tv_step_sweep(tv_player *player, tv_words *words) {
    range range = {0};
    if (!read_range(player, words, &range))
        return false;
    const bool is_shown = tv_words_take(words, "shown");
    if (is_shown && player->in_reset)
        return tv_fail(words->error, "nothing is shown in reset: put 'reset off' first");
    if (!player->stage->perform) // it ends as it began, so a rehearsal has nothing to learn
        return true;
    tv_player_await(player, 0);
    if (is_shown)
        sweep_shown(player, range);
    for (uint32_t i = 0; i < range.count && !is_shown; i++)
        sweep_address(player, range.first + i);
    return true;
}

// SPDX-License-Identifier: MIT
// The steps that work in cells: colour, text, fill and file.
#include "base/decode.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "font/charset.h"
#include "scene/steps.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned left, top, right, bottom; // all inside
} area;

static void put_cell(tv_player *player, unsigned column, unsigned row, tv_cell cell,
                     bool with_colour) {
    tv_write writes[TV_MAX_CELL_WRITES];
    const size_t count =
        player->stage->core->cell_writes(player->screen, column, row, cell, with_colour, writes);
    tv_player_await(player, 0);
    for (size_t i = 0; i < count; i++) {
        const unsigned lane = writes[i].address % TV_LANES;
        const unsigned lanes = (1U << TV_MAX(writes[i].size, 1)) - 1;
        tv_player_send(player, (tv_word){true, writes[i].address - lane, lanes << lane,
                                         .data = writes[i].value << 8 * lane});
    }
    tv_player_await(player, 0);
}

static bool has_cells(const tv_player *player, tv_error *error) {
    const tv_core *core = player->stage->core;
    return core->cell_writes ||
           tv_fail(error, "core %s has no cells for text; set its registers with write32",
                   core->name);
}

/* The colour of cell `index` out of the `count` that one step draws. */
static uint32_t ink(tv_player *player, size_t index, size_t count) {
    if (player->ink == TV_INK_RANDOM)
        return tv_random_next(&player->random) & TV_PIN_RGB;
    const uint64_t steps = TV_MAX(count, 2) - 1;
    uint32_t colour = 0;
    for (unsigned shift = 0; shift < 24; shift += 8) {
        const uint64_t sum = (player->ink_first >> shift & 0xFF) * (steps - index) +
                             (player->ink_last >> shift & 0xFF) * index;
        colour |= (uint32_t)((sum + steps / 2) / steps) << shift;
    }
    return colour;
}

/* Draws `codes` over and over, or at random, until the area is full. */
static void draw(tv_player *player, area area, const tv_buffer *codes, bool at_random) {
    const unsigned width = area.right - area.left + 1;
    const unsigned count = width * (area.bottom - area.top + 1);
    for (unsigned i = 0; i < count; i++) {
        const size_t pick =
            at_random ? tv_random_below(&player->random, (uint32_t)codes->size) : i % codes->size;
        tv_cell cell = {ink(player, i, count), player->paper, (uint8_t)codes->data[pick]};
        if (player->paper_is_random)
            cell.background = tv_random_next(&player->random) & TV_PIN_RGB;
        put_cell(player, area.left + i % width, area.top + i / width, cell,
                 player->ink != TV_INK_UNCHANGED);
    }
}

static void warn_once_of_lack(const tv_player *player, uint32_t character) {
    tv_warnings *warnings = player->stage->warnings;
    char lack[64] = "";
    tv_append(lack, sizeof lack, "the font lacks U+%04X, shown as '?'", character);
    if (warnings && !strstr(warnings->lines, lack))
        tv_warn(warnings, "%s:%u: %s", player->scene->path, player->line, lack);
}

static uint8_t read_character(const tv_player *player, tv_words *text) {
    const uint32_t character = tv_utf8_next(&text->at, text->end);
    // A terminal picks its slots by CP437, whatever the font has in them.
    const int slot = player->stage->core->bus->stream
                         ? tv_cp437_slot(character)
                         : tv_font_slot(player->screen->font, character);
    if (slot < 0)
        warn_once_of_lack(player, character);
    return slot < 0 ? '?' : (uint8_t)slot;
}

static bool read_codes(const tv_player *player, tv_words *words, tv_buffer *codes) {
    tv_words text = {0};
    if (!tv_words_quoted(words, &text))
        return false;
    while (text.at < text.end) {
        uint8_t code = 0;
        if (*text.at != '\\')
            code = read_character(player, &text);
        else if (!tv_words_take_escape(&text, &code))
            return tv_words_expected(&text, "\\\", \\\\ or \\xNN");
        tv_buffer_append(codes, &code, 1);
    }
    return true;
}

static bool read_code_range(tv_words *words, tv_buffer *codes) {
    uint32_t first = 0x00;
    uint32_t last = 0xFF;
    if (tv_words_at_number(words) &&
        !(tv_words_number(words, "a code", 0, 0xFF, &first) &&
          (tv_words_take_mark(words, "..") || tv_words_expected(words, "'..'")) &&
          tv_words_number(words, "a code", first, 0xFF, &last)))
        return false;
    for (uint32_t code = first; code <= last; code++)
        tv_buffer_append(codes, &(uint8_t){(uint8_t)code}, 1);
    return true;
}

static bool read_cell(const tv_player *player, tv_words *words, unsigned *column, unsigned *row) {
    return tv_words_position(words, "a column", player->screen->columns, column) &&
           tv_words_position(words, "a row", player->screen->rows, row);
}

static bool read_area(const tv_player *player, tv_words *words, area *found) {
    *found = (area){0, 0, player->screen->columns - 1, player->screen->rows - 1};
    if (!tv_words_take(words, "in"))
        return true;
    return read_cell(player, words, &found->left, &found->top) &&
           read_cell(player, words, &found->right, &found->bottom) &&
           ((found->left <= found->right && found->top <= found->bottom) ||
            tv_fail(words->error, "give the top left corner first, then the bottom right"));
}

static bool read_ink(tv_player *player, tv_words *words) {
    player->ink = tv_words_take(words, "random") ? TV_INK_RANDOM : TV_INK_RAMP;
    if (player->ink == TV_INK_RANDOM)
        return true;
    if (!tv_words_colour(words, &player->ink_first))
        return false;
    player->ink_last = player->ink_first;
    return !tv_words_take(words, "to") || tv_words_colour(words, &player->ink_last);
}

bool tv_step_colour(tv_player *player, tv_words *words) {
    if (!read_ink(player, words))
        return false;
    const bool has_paper = tv_words_take(words, "on");
    player->paper = 0;
    player->paper_is_random = has_paper && tv_words_take(words, "random");
    return !has_paper || player->paper_is_random || tv_words_colour(words, &player->paper);
}

bool tv_step_text(tv_player *player, tv_words *words) {
    unsigned column = 0;
    unsigned row = 0;
    tv_buffer codes = {0};
    const bool read = has_cells(player, words->error) && read_cell(player, words, &column, &row) &&
                      read_codes(player, words, &codes);
    if (read && codes.size > 0) {
        const unsigned count = (unsigned)TV_MIN(codes.size, player->screen->columns - column);
        if (count < codes.size)
            tv_warn(player->stage->warnings, "%s:%u: the text is cut at the screen's right edge",
                    player->scene->path, player->line);
        draw(player, (area){column, row, column + count - 1, row}, &codes, false);
    }
    tv_buffer_free(&codes);
    return read;
}

static bool expect_codes(tv_player *player, tv_words *words, tv_action action, tv_buffer *codes,
                         bool to_the_edge) {
    const unsigned room = player->screen->columns - action.x;
    if (!read_codes(player, words, codes))
        return false;
    if (codes->size > room)
        return tv_fail(words->error, "the text goes past the screen's right edge");
    if (!tv_words_done(words)) {
        action.mask = TV_PIN_RGB;
        if (!tv_words_colour(words, &action.cell.foreground) ||
            (tv_words_take(words, "on") && !tv_words_colour(words, &action.cell.background)))
            return false;
    }
    for (size_t i = 0; i < (to_the_edge ? room : codes->size); i++, action.x++) {
        action.cell.code = i < codes->size ? (uint8_t)codes->data[i] : ' ';
        tv_player_act(player, action);
    }
    return true;
}

static bool expect_text(tv_player *player, tv_words *words, bool is_row) {
    tv_action action = {.kind = TV_DO_EXPECT_TEXT};
    tv_buffer codes = {0};
    const bool read = (is_row ? tv_words_position(words, "a row", player->screen->rows, &action.y)
                              : read_cell(player, words, &action.x, &action.y)) &&
                      expect_codes(player, words, action, &codes, is_row);
    tv_buffer_free(&codes);
    return read;
}

bool tv_expect_text(tv_player *player, tv_words *words) {
    return expect_text(player, words, false);
}

bool tv_expect_row(tv_player *player, tv_words *words) {
    return expect_text(player, words, true);
}

bool tv_step_fill(tv_player *player, tv_words *words) {
    if (!has_cells(player, words->error))
        return false;
    const bool at_random = tv_words_take(words, "random");
    const bool has_text = tv_words_at_quote(words);
    if (!has_text && !at_random && !tv_words_take(words, "codes"))
        return tv_words_expected(words, "text in double quotes, 'codes' or 'random'");

    tv_buffer codes = {0};
    area area = {0};
    const bool read = has_text ? read_codes(player, words, &codes) : read_code_range(words, &codes);
    const bool ready = read && read_area(player, words, &area) &&
                       (codes.size > 0 || tv_fail(words->error, "the text is empty"));
    if (ready && codes.size > 0)
        draw(player, area, &codes, at_random);
    tv_buffer_free(&codes);
    return ready;
}

/* The first character's colours stand for all. */
static void use_one_colour(const tv_player *player, const char *name, tv_cell *cells) {
    const unsigned count = tv_screen_cells(player->screen);
    unsigned first = 0;
    while (first + 1 < count && cells[first].code == ' ')
        first++;
    const tv_cell model = cells[first];
    bool is_lost = false;
    for (unsigned i = 0; i < count; i++) {
        is_lost |= cells[i].code != ' ' && (cells[i].foreground != model.foreground ||
                                            cells[i].background != model.background);
        cells[i] = (tv_cell){model.foreground, model.background, cells[i].code};
    }
    if (is_lost)
        tv_warn(player->stage->warnings,
                "%s: core %s has one pair of colours, so all text has the first character's", name,
                player->stage->core->name);
}

bool tv_player_try_text(tv_player *player, const char *name, const tv_buffer *text,
                        tv_error *error) {
    if (player->stage->core->bus->stream) {
        tv_player_type(player, text);
        return true;
    }
    if (!has_cells(player, error))
        return false;
    const tv_screen *screen = player->screen;
    tv_cell *cells = tv_alloc(tv_screen_cells(screen), sizeof *cells);
    tv_text_lay_out(name, text, screen->font, screen->columns, screen->rows, cells,
                    player->stage->warnings);
    const bool is_shared = player->stage->core->has_one_colour;
    if (is_shared)
        use_one_colour(player, name, cells);
    for (unsigned i = 0; i < tv_screen_cells(screen); i++)
        put_cell(player, i % screen->columns, i / screen->columns, cells[i], i == 0 || !is_shared);
    free(cells);
    return true;
}

bool tv_step_file(tv_player *player, tv_words *words) {
    char *path = tv_scene_take_path(player->scene, words, "a text file");
    tv_buffer text = {0};
    const bool read = path && tv_decode_file(path, player->scene->encoding, &text, words->error) &&
                      tv_player_try_text(player, path, &text, words->error);
    tv_buffer_free(&text);
    free(path);
    return read;
}

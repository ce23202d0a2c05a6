// SPDX-License-Identifier: MIT
#include "text/text.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "text/parts.h"

enum { TAB_WIDTH = 8, MOST_NAMED = 20, LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };

const uint32_t tv_console_palette[16] = {
    0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA,
    0x555555, 0x5555FF, 0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF,
};

/* What takes one cell: a character, and any accent that would not merge with it. */
typedef struct {
    uint32_t character, mark;
} symbol;

typedef struct {
    symbol symbol;
    size_t line; // where it first stands
} lack;

typedef struct {
    const tv_font *font;
    tv_cell *cells;
    unsigned columns, rows;
    unsigned column, row; // column == columns: the row is full, and wraps only if more comes
    tv_pen pen;
    size_t line; // of the file
    bool cut;
    lack lacks[MOST_NAMED + 1];
    size_t lack_count;
} layout;

static void note_lack(layout *page, symbol lacking) {
    for (size_t i = 0; i < page->lack_count; i++) {
        const symbol known = page->lacks[i].symbol;
        if (known.character == lacking.character && known.mark == lacking.mark)
            return;
    }
    if (page->lack_count < TV_COUNT(page->lacks))
        page->lacks[page->lack_count++] = (lack){lacking, page->line};
}

static uint8_t slot_for(layout *page, symbol wanted) {
    const int slot = wanted.mark ? -1 : tv_font_slot(page->font, wanted.character);
    if (slot >= 0)
        return (uint8_t)slot;
    note_lack(page, wanted);
    const int question_mark = tv_font_slot(page->font, '?');
    return (uint8_t)(question_mark >= 0 ? question_mark : '?');
}

static void start_row(layout *page) {
    page->column = 0;
    page->row = TV_MIN(page->row + 1, page->rows);
}

static void wrap_if_full(layout *page) {
    if (page->column == page->columns)
        start_row(page);
}

static void put(layout *page, symbol next) {
    wrap_if_full(page);
    if (page->row == page->rows) {
        page->cut = next.character != ' ' || next.mark || page->pen.background;
        return;
    }
    page->cells[(size_t)page->row * page->columns + page->column++] = (tv_cell){
        .foreground = page->pen.bold ? page->pen.bright : page->pen.plain,
        .background = page->pen.background,
        .code = slot_for(page, next),
    };
}

static void tab(layout *page) {
    wrap_if_full(page);
    page->column = TV_MIN((page->column / TAB_WIDTH + 1) * TAB_WIDTH, page->columns);
}

/* Takes the accents after a character, so that "e" and an acute give the same cell as U+00E9. */
static symbol take_marks(uint32_t character, const char **cursor, const char *end) {
    symbol whole = {.character = character};
    for (const char *ahead = *cursor; ahead < end; *cursor = ahead) {
        const uint32_t mark = tv_utf8_next(&ahead, end);
        if (!tv_unicode_is_mark(mark))
            break;
        if (whole.mark)
            continue;
        const uint32_t composed = tv_unicode_compose(whole.character, mark);
        whole = composed ? (symbol){composed, 0} : (symbol){whole.character, mark};
    }
    return whole;
}

static void take_character(layout *page, const char **cursor, const char *end) {
    const uint32_t character = tv_utf8_next(cursor, end);
    if (character == '\n' || character == LINE_SEPARATOR || character == PARAGRAPH_SEPARATOR)
        start_row(page);
    else if (character == '\t')
        tab(page);
    else if (character == '\b' && page->column > 0)
        page->column--;
    else if (!tv_unicode_is_invisible(character))
        put(page, take_marks(character, cursor, end));
}

static void warn_of_lack(const char *name, const lack *lacking, tv_warnings *warnings) {
    char shown[2 * TV_UTF8_MAX + 1];
    char codes[32] = "";
    const size_t length = tv_utf8_put(lacking->symbol.character, shown);
    tv_append(codes, sizeof codes, "U+%04X", lacking->symbol.character);
    if (lacking->symbol.mark) {
        tv_utf8_put(lacking->symbol.mark, shown + length);
        tv_append(codes, sizeof codes, " U+%04X", lacking->symbol.mark);
    }
    tv_warn(warnings, "%s:%zu: the font lacks '%s' (%s); it shows as '?'", name, lacking->line,
            shown, codes);
}

static void warn(const char *name, const layout *page, tv_warnings *warnings) {
    if (page->cut)
        tv_warn(warnings, "%s:%zu: the text is cut here: the screen holds %u rows of %u columns",
                name, page->line, page->rows, page->columns);
    for (size_t i = 0; i < TV_MIN(page->lack_count, MOST_NAMED); i++)
        warn_of_lack(name, &page->lacks[i], warnings);
    if (page->lack_count > MOST_NAMED)
        tv_warn(warnings, "%s:%zu: the font lacks more characters from here on; they show as '?'",
                name, page->lacks[MOST_NAMED].line);
}

void tv_text_lay_out(const char *name, const tv_buffer *text, const tv_font *font, unsigned columns,
                     unsigned rows, tv_cell *cells, tv_warnings *warnings) {
    for (size_t i = 0; i < (size_t)columns * rows; i++)
        cells[i] = TV_BLANK_CELL;
    if (!text->size)
        return;

    layout page = {.font = font,
                   .cells = cells,
                   .columns = columns,
                   .rows = columns ? rows : 0,
                   .pen = TV_DEFAULT_PEN,
                   .line = 1};
    const char *end = text->data + text->size;
    for (const char *cursor = text->data; cursor < end && !page.cut;) {
        const char *taken = cursor;
        if (!tv_ansi_take(&cursor, end, &page.pen))
            take_character(&page, &cursor, end);
        for (; taken < cursor; taken++)
            page.line += *taken == '\n';
    }
    warn(name, &page, warnings);
}

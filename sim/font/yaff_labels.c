// SPDX-License-Identifier: MIT
// Which slots a yaff glyph's labels name.
#include "font/yaff.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>

void tv_yaff_take_encoding(yaff_parser *parser, const char *value) {
    char name[48] = "";
    tv_append(name, sizeof name, "%.*s", (int)TV_MIN(strcspn(value, "\"\n \t"), sizeof name),
              value);
    char page[64] = ""; // as in oem-437 or windows-1252
    tv_append(page, sizeof page, "CP%s", name + strcspn(name, "0123456789"));
    tv_error unknown;
    if (strcasestr(name, "unicode") || strcasestr(name, "10646") || !strncasecmp(name, "ucs", 3) ||
        !strncasecmp(name, "utf", 3))
        parser->numbering = BY_UNICODE;
    else if (isalnum((unsigned char)*name) &&
             (tv_charset_load(!strcasecmp(name, "latin-1") ? "LATIN1" : name, &parser->charset,
                              &unknown) ||
              tv_charset_load(page, &parser->charset, &unknown)))
        parser->numbering = BY_CHARSET;
}

static void use(labelling *labels) {
    for (unsigned slot = 0; !labels->is_used && slot < TV_FONT_MAX_GLYPHS; slot++)
        labels->characters[slot] = NONE;
    labels->is_used = true;
}

static void name_character(const yaff_parser *parser, labelling *labels, unsigned long character) {
    const tv_charset *charset = &parser->builder->charset;
    use(labels);
    if (character >= NONE || !tv_font_builder_may_want(parser->builder, (uint32_t)character))
        return;
    for (unsigned slot = 0; slot < TV_FONT_MAX_GLYPHS; slot++)
        if (charset->characters[slot] == character || charset->pictures[slot] == character)
            labels->characters[slot] = (uint32_t)character;
}

static void name_code(yaff_parser *parser, unsigned long code) {
    use(&parser->by_code);
    if (parser->numbering == BY_UNICODE)
        name_character(parser, &parser->by_code, code);
    else if (code < TV_FONT_MAX_GLYPHS && parser->numbering == BY_SLOT)
        parser->by_code.characters[code] = NONE + 1;
    else if (code < TV_FONT_MAX_GLYPHS)
        name_character(parser, &parser->by_code,
                       parser->charset.pictures[code] != NONE ? parser->charset.pictures[code]
                                                              : parser->charset.characters[code]);
}

static bool take_numeric_label(yaff_parser *parser, const char *at, const char *end) {
    const bool is_unicode = !isdigit((unsigned char)*at);
    const int radix = is_unicode || !strncasecmp(at, "0x", 2) ? 16
                      : !strncasecmp(at, "0o", 2)             ? 8
                                                              : 10;
    const char *digits = radix == 10 ? at : at + 2;
    char *stop = NULL;
    const unsigned long number =
        isxdigit((unsigned char)*digits) ? strtoul(digits, &stop, radix) : 0;
    if (!stop || stop == digits || (stop != end && stop[strspn(stop, TV_BLANKS)] != ','))
        return FAIL(parser, "expected a label such as u+0041, 0x41, 65 or 'A'");
    if (is_unicode)
        name_character(parser, &parser->by_character, stop == end ? number : NONE);
    else
        name_code(parser, stop == end ? number : NONE);
    return true;
}

/* A tag names no slot, nor does a sequence of characters or of bytes. */
bool tv_yaff_take_label(yaff_parser *parser) {
    const char *at = parser->at;
    const char *end = parser->end - 1;
    while (end > at && strchr(TV_BLANKS, end[-1]))
        end--;
    if (strncasecmp(at, "u+", 2) == 0 || isdigit((unsigned char)*at))
        return take_numeric_label(parser, at, end);
    const bool is_quoted = end - at > 2 && *at == '\'' && end[-1] == '\'';
    at += is_quoted;
    end -= is_quoted;
    const uint32_t character = at < end ? tv_utf8_next(&at, end) : NONE;
    if (is_quoted || (at == end && character != NONE))
        name_character(parser, &parser->by_character, at == end ? character : NONE);
    return true;
}

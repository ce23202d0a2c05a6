// SPDX-License-Identifier: MIT
// Finds the glyph for each slot, from the charset that the font is numbered in.
#include "font/freetype.h"

#include "base/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include FT_BDF_H
#include FT_WINFONTS_H

enum { SYMBOL_PAGE = 0xF000, NO_CODE = TV_FONT_NO_CHARACTER };

typedef struct {
    enum { BY_UNICODE, BY_CHARSET, BY_SLOT } kind;
    tv_charset charset;
    uint32_t first_code;
} numbering;

/* X names a charset in two parts; iconv wants KOI8-R whole, but only the end of IBM-CP437. */
static bool load_x_charset(const char *registry, const char *encoding, tv_charset *charset) {
    char names[4][96];
    snprintf(names[0], sizeof names[0], "%.40s-%.40s", registry, encoding);
    snprintf(names[1], sizeof names[1], "%.40s", encoding);
    snprintf(names[2], sizeof names[2], "CP%.40s", encoding);
    snprintf(names[3], sizeof names[3], "%.40s", registry);
    tv_error ignored;
    for (size_t i = 0; i < TV_COUNT(names); i++)
        if (isalnum((unsigned char)names[i][0]) && tv_charset_load(names[i], charset, &ignored))
            return true;
    return false;
}

static bool fail_unknown(const char *registry, const char *encoding, tv_error *error) {
    char name[96];
    snprintf(name, sizeof name, "%.40s-%.40s", registry, encoding);
    for (char *letter = name; *letter; letter++)
        if (!isprint((unsigned char)*letter))
            *letter = '?';
    return tv_fail(error,
                   "iconv does not know the font's charset, '%s'; name it with --charset to put "
                   "code N in slot N",
                   name);
}

static bool has_code_beyond_a_byte(FT_Face face) {
    FT_UInt index = 0;
    FT_Get_Next_Char(face, UINT8_MAX, &index);
    return index != 0;
}

/* NULL for a charset, such as Symbol, that names no characters. */
static const char *windows_charset(unsigned id) {
    static const struct {
        unsigned id;
        const char *name;
    } charsets[] = {
        {FT_WinFNT_ID_CP1250, "CP1250"}, {FT_WinFNT_ID_CP1251, "CP1251"},
        {FT_WinFNT_ID_CP1252, "CP1252"}, {FT_WinFNT_ID_CP1253, "CP1253"},
        {FT_WinFNT_ID_CP1254, "CP1254"}, {FT_WinFNT_ID_CP1255, "CP1255"},
        {FT_WinFNT_ID_CP1256, "CP1256"}, {FT_WinFNT_ID_CP1257, "CP1257"},
        {FT_WinFNT_ID_CP1258, "CP1258"}, {FT_WinFNT_ID_CP874, "CP874"},
        {FT_WinFNT_ID_MAC, "MACINTOSH"},
    };
    for (size_t i = 0; i < TV_COUNT(charsets); i++)
        if (charsets[i].id == id)
            return charsets[i].name;
    return NULL;
}

/* FreeType refuses a Windows font's glyph of no width, which stands for a missing one. */
static bool is_absent(FT_Face face, FT_UInt index) {
    FT_WinFNT_HeaderRec header;
    return FT_Get_WinFNT_Header(face, &header) == 0 &&
           FT_Load_Glyph(face, index, FT_LOAD_DEFAULT) != 0 && face->glyph->bitmap.width == 0;
}

static bool find_numbering(FT_Face face, const tv_font_options *options, numbering *codes,
                           tv_error *error) {
    codes->kind = BY_UNICODE;
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0)
        return true;
    if (face->num_charmaps == 0 || FT_Set_Charmap(face, face->charmaps[0]) != 0)
        return tv_fail(error, "the font does not say which glyph is which character");

    FT_WinFNT_HeaderRec header;
    if (FT_Get_WinFNT_Header(face, &header) == 0) {
        const char *name = windows_charset(header.charset);
        codes->kind = name ? BY_CHARSET : BY_SLOT;
        return !name || tv_charset_load(name, &codes->charset, error);
    }
    if (FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL) == 0) {
        codes->kind = BY_SLOT;
        codes->first_code = has_code_beyond_a_byte(face) ? SYMBOL_PAGE : 0;
        return true;
    }
    if (FT_Select_Charmap(face, FT_ENCODING_APPLE_ROMAN) == 0) {
        codes->kind = BY_CHARSET;
        return tv_charset_load("MACINTOSH", &codes->charset, error);
    }
    const char *registry = NULL;
    const char *encoding = NULL;
    if (FT_Get_BDF_Charset_ID(face, &encoding, &registry) != 0 || !registry || !encoding ||
        strcasestr(registry, "FontSpecific") || strcasestr(encoding, "FontSpecific")) {
        codes->kind = has_code_beyond_a_byte(face) ? BY_UNICODE : BY_SLOT;
        return true;
    }
    if (strcasecmp(registry, "Unicode") == 0)
        return true;
    codes->kind = load_x_charset(registry, encoding, &codes->charset) ? BY_CHARSET : BY_SLOT;
    return codes->kind == BY_CHARSET || options->charset || fail_unknown(registry, encoding, error);
}

static uint32_t code_of(const numbering *codes, unsigned slot, uint32_t character) {
    if (codes->kind == BY_UNICODE)
        return character;
    if (codes->kind == BY_SLOT)
        return codes->first_code + slot;
    const int code = tv_charset_slot(&codes->charset, character);
    return code < 0 ? NO_CODE : (uint32_t)code;
}

bool tv_ft_find_glyphs(tv_ft_font *face, const tv_font_builder *builder, tv_error *error) {
    numbering codes = {0};
    if (!find_numbering(face->ft, &builder->options, &codes, error))
        return false;
    for (unsigned slot = 0; slot < builder->font->glyph_count; slot++) {
        const bool is_picture = builder->charset.pictures[slot] != TV_FONT_NO_CHARACTER;
        const uint32_t character =
            is_picture ? builder->charset.pictures[slot] : builder->charset.characters[slot];
        // At controls, X fonts keep DEC graphics and a default glyph, and Unifont shows names.
        if (character == TV_FONT_NO_CHARACTER || tv_font_is_control(character))
            continue;
        const uint32_t code = code_of(&codes, slot, character);
        const FT_UInt index = code == NO_CODE ? 0 : FT_Get_Char_Index(face->ft, code);
        if (index && !is_absent(face->ft, index))
            face->glyphs[face->glyph_count++] =
                (tv_ft_glyph){character, code, index, is_picture || character == TV_SOFT_HYPHEN};
    }
    return true;
}

// SPDX-License-Identifier: MIT
// A $readmemh or $readmemb file as a ROM, for a font whose cell nobody has stated.
#include "base/memory.h"
#include "hdl/outline.h"
#include "read/rom.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char digits[] = "0123456789abcdefABCDEF_";

/* Steps to the next word or the end, and follows any @address. */
static const char *next_word(const char *at, size_t *address) {
    while (*at && !isxdigit((unsigned char)*at)) {
        const bool is_address = *at == '@';
        if (is_address)
            *address = TV_MIN(strtoul(at + 1, NULL, 16), TV_ROM_MOST_BITS);
        at += is_address ? 1 + strspn(at + 1, digits) : tv_token_length(at);
    }
    return at;
}

void tv_rom_of_readmem(const char *text, tv_rom_visitor *visit, void *context) {
    size_t address = 0;
    size_t words = 0;
    size_t longest = 0;
    bool is_binary = true;
    for (const char *at = text; *(at = next_word(at, &address)); at += strspn(at, digits)) {
        size_t length = 0;
        for (size_t i = strspn(at, digits); i-- > 0;)
            length += at[i] != '_';
        is_binary &= strspn(at, "01_") == strspn(at, digits);
        longest = TV_MAX(longest, length);
        address++;
        words = TV_MAX(words, address);
    }
    const size_t digit_bits = is_binary ? 1 : 4;
    const size_t width = longest * digit_bits;
    if (width == 0 || width > TV_ROM_MOST_BITS)
        return;
    words = TV_MIN(words, TV_ROM_MOST_BITS / width);
    uint8_t *bits = tv_alloc(words, width);
    address = 0;
    for (const char *at = text; *(at = next_word(at, &address)); at += strspn(at, digits)) {
        size_t bit = ++address * width;
        for (size_t i = strspn(at, digits); i-- > 0 && address <= words;)
            for (size_t k = 0; k < digit_bits && at[i] != '_'; k++)
                bits[--bit] = strtoul((char[]){at[i], '\0'}, NULL, 16) >> k & 1;
    }
    visit(context, &(tv_rom){"", bits, words, width});
    free(bits);
}

// SPDX-License-Identifier: MIT
// Input on which libvterm 0.1.4 may crash or never return.
#include "terminal/parts.h"

enum {
    MOST_PARAMETERS = 16, // it has no room for more, and does not check
    MOST_DIGITS = 4,      // a count may overflow, or be looped over
    LONGEST = 128,        // so that a sequence is not searched without end
};

static bool has_wild_parameters(const tv_buffer *sequence) {
    unsigned parameters = 1;
    unsigned digits = 0;
    for (size_t i = 0; i < sequence->size; i++) {
        const char letter = sequence->data[i];
        parameters += letter == ';' || letter == ':';
        digits = letter >= '0' && letter <= '9' ? digits + 1 : 0;
        if (parameters > MOST_PARAMETERS || digits > MOST_DIGITS || i == LONGEST)
            return true;
    }
    return false;
}

bool tv_is_hazard(const tv_grammar *grammar, tv_stream_item token, const char *bytes, size_t size) {
    // U+0080 to U+009F take the cursor off the screen. It would join a lone lead to a later byte.
    if ((uint8_t)bytes[0] == 0xC2 && (size == 1 || (uint8_t)bytes[1] < 0xA0))
        return true;
    const bool ends_csi = token == TV_ITEM_SEQUENCE && grammar->sequence.data[0] == '[';
    if (ends_csi && bytes[0] == 'b') // only a glyph of one cell is safe to repeat
        return true;
    return (ends_csi || grammar->state == TV_IN_CSI) && has_wild_parameters(&grammar->sequence);
}

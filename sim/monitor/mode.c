// SPDX-License-Identifier: MIT
// The table of standard modes, and a reader of X11 modelines.
#include "monitor/mode.h"

#include "base/buffer.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const tv_mode tv_modes[] = {
    {"640x480@60", 25.175, {640, 16, 96, 48, false}, {480, 10, 2, 33, false}},
    {"640x480@72", 31.5, {640, 24, 40, 128, false}, {480, 9, 3, 28, false}},
    {"640x480@75", 31.5, {640, 16, 64, 120, false}, {480, 1, 3, 16, false}},
    {"640x400@70", 25.175, {640, 16, 96, 48, false}, {400, 12, 2, 35, true}},
    {"720x400@70", 28.32, {720, 18, 108, 54, false}, {400, 12, 2, 35, true}},
    {"720x480@60", 27, {720, 16, 62, 60, false}, {480, 9, 6, 30, false}},
    {"800x600@60", 40, {800, 40, 128, 88, true}, {600, 1, 4, 23, true}},
    {"1024x768@60", 65, {1024, 24, 136, 160, false}, {768, 3, 6, 29, false}},
    {"1280x720@60", 74.25, {1280, 110, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x1024@60", 108, {1280, 48, 112, 248, true}, {1024, 1, 3, 38, true}},
    {"1920x1080@60", 148.5, {1920, 88, 44, 148, true}, {1080, 4, 5, 36, true}},
};
const size_t tv_mode_count = TV_COUNT(tv_modes);

const tv_mode tv_further_modes[] = {
    {"640x350@70", 25.175, {640, 16, 96, 48, true}, {350, 37, 2, 60, false}},
    {"720x350@70", 28.32, {720, 18, 108, 54, true}, {350, 37, 2, 60, false}},
    {"640x350@85", 31.5, {640, 32, 64, 96, true}, {350, 32, 3, 60, false}},
    {"640x400@85", 31.5, {640, 32, 64, 96, false}, {400, 1, 3, 41, true}},
    {"720x400@85", 35.5, {720, 36, 72, 108, false}, {400, 1, 3, 42, true}},
    {"640x480@67", 30.24, {640, 64, 64, 96, false}, {480, 3, 3, 39, false}},
    {"640x480@85", 36, {640, 56, 56, 80, false}, {480, 1, 3, 25, false}},
    {"720x576@50", 27, {720, 12, 64, 68, false}, {576, 5, 5, 39, false}},
    {"800x600@56", 36, {800, 24, 72, 128, true}, {600, 1, 2, 22, true}},
    {"800x600@72", 50, {800, 56, 120, 64, true}, {600, 37, 6, 23, true}},
    {"800x600@75", 49.5, {800, 16, 80, 160, true}, {600, 1, 3, 21, true}},
    {"800x600@85", 56.25, {800, 32, 64, 152, true}, {600, 1, 3, 27, true}},
    {"848x480@60", 33.75, {848, 16, 112, 112, true}, {480, 6, 8, 23, true}},
    {"1024x768@70", 75, {1024, 24, 136, 144, false}, {768, 3, 6, 29, false}},
    {"1024x768@75", 78.75, {1024, 16, 96, 176, true}, {768, 1, 3, 28, true}},
    {"1024x768@85", 94.5, {1024, 48, 96, 208, true}, {768, 1, 3, 36, true}},
    {"1152x864@75", 108, {1152, 64, 128, 256, true}, {864, 1, 3, 32, true}},
    {"1280x720@30", 74.25, {1280, 1760, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x720@50", 74.25, {1280, 440, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x800@60", 83.5, {1280, 72, 128, 200, false}, {800, 3, 6, 22, true}},
    {"1280x960@60", 108, {1280, 96, 112, 312, true}, {960, 1, 3, 36, true}},
    {"1280x1024@75", 135, {1280, 16, 144, 248, true}, {1024, 1, 3, 38, true}},
    {"1280x1024@85", 157.5, {1280, 64, 160, 224, true}, {1024, 1, 3, 44, true}},
    {"1366x768@60", 85.5, {1366, 70, 143, 213, true}, {768, 3, 3, 24, true}},
    {"1440x900@60", 106.5, {1440, 80, 152, 232, false}, {900, 3, 6, 25, true}},
    {"1600x900@60", 108, {1600, 24, 80, 96, true}, {900, 1, 3, 96, true}},
    {"1600x1200@60", 162, {1600, 64, 192, 304, true}, {1200, 1, 3, 46, true}},
    {"1680x1050@60", 146.25, {1680, 104, 176, 280, false}, {1050, 3, 6, 30, true}},
    {"1920x1080@24", 74.25, {1920, 638, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1080@50", 148.5, {1920, 528, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1200@60", 154, {1920, 48, 32, 80, true}, {1200, 3, 6, 26, false}},
};
const size_t tv_further_mode_count = TV_COUNT(tv_further_modes);

static const tv_mode exact_modes[] = {
    // VESA DMT
    {"800x600@120rb", 73.25, {800, 48, 32, 80, true}, {600, 3, 4, 29, false}},
    {"1024x768@120rb", 115.5, {1024, 48, 32, 80, true}, {768, 3, 4, 38, false}},
    {"1280x768@60", 79.5, {1280, 64, 128, 192, false}, {768, 3, 7, 20, true}},
    {"1280x768@60rb", 68.25, {1280, 48, 32, 80, true}, {768, 3, 7, 12, false}},
    {"1280x768@75", 102.25, {1280, 80, 128, 208, false}, {768, 3, 7, 27, true}},
    {"1280x768@85", 117.5, {1280, 80, 136, 216, false}, {768, 3, 7, 31, true}},
    {"1280x768@120rb", 140.25, {1280, 48, 32, 80, true}, {768, 3, 7, 35, false}},
    {"1280x800@60rb", 71, {1280, 48, 32, 80, true}, {800, 3, 6, 14, false}},
    {"1280x800@75", 106.5, {1280, 80, 128, 208, false}, {800, 3, 6, 29, true}},
    {"1280x800@85", 122.5, {1280, 80, 136, 216, false}, {800, 3, 6, 34, true}},
    {"1280x800@120rb", 146.25, {1280, 48, 32, 80, true}, {800, 3, 6, 38, false}},
    {"1280x960@85", 148.5, {1280, 64, 160, 224, true}, {960, 1, 3, 47, true}},
    {"1280x960@120rb", 175.5, {1280, 48, 32, 80, true}, {960, 3, 4, 50, false}},
    {"1280x1024@120rb", 187.25, {1280, 48, 32, 80, true}, {1024, 3, 7, 50, false}},
    {"1360x768@60", 85.5, {1360, 64, 112, 256, true}, {768, 3, 6, 18, true}},
    {"1360x768@120rb", 148.25, {1360, 48, 32, 80, true}, {768, 3, 5, 37, false}},
    {"1366x768@60rb", 72, {1366, 14, 56, 64, true}, {768, 1, 3, 28, true}},
    {"1400x1050@60", 121.75, {1400, 88, 144, 232, false}, {1050, 3, 4, 32, true}},
    {"1400x1050@60rb", 101, {1400, 48, 32, 80, true}, {1050, 3, 4, 23, false}},
    {"1400x1050@75", 156, {1400, 104, 144, 248, false}, {1050, 3, 4, 42, true}},
    {"1400x1050@85", 179.5, {1400, 104, 152, 256, false}, {1050, 3, 4, 48, true}},
    {"1400x1050@120rb", 208, {1400, 48, 32, 80, true}, {1050, 3, 4, 55, false}},
    {"1440x900@60rb", 88.75, {1440, 48, 32, 80, true}, {900, 3, 6, 17, false}},
    {"1440x900@75", 136.75, {1440, 96, 152, 248, false}, {900, 3, 6, 33, true}},
    {"1440x900@85", 157, {1440, 104, 152, 256, false}, {900, 3, 6, 39, true}},
    {"1440x900@120rb", 182.75, {1440, 48, 32, 80, true}, {900, 3, 6, 44, false}},
    {"1600x1200@65", 175.5, {1600, 64, 192, 304, true}, {1200, 1, 3, 46, true}},
    {"1600x1200@70", 189, {1600, 64, 192, 304, true}, {1200, 1, 3, 46, true}},
    {"1600x1200@75", 202.5, {1600, 64, 192, 304, true}, {1200, 1, 3, 46, true}},
    {"1600x1200@85", 229.5, {1600, 64, 192, 304, true}, {1200, 1, 3, 46, true}},
    {"1600x1200@120rb", 268.25, {1600, 48, 32, 80, true}, {1200, 3, 4, 64, false}},
    {"1680x1050@60rb", 119, {1680, 48, 32, 80, true}, {1050, 3, 6, 21, false}},
    {"1680x1050@75", 187, {1680, 120, 176, 296, false}, {1050, 3, 6, 40, true}},
    {"1680x1050@85", 214.75, {1680, 128, 176, 304, false}, {1050, 3, 6, 46, true}},
    {"1680x1050@120rb", 245.5, {1680, 48, 32, 80, true}, {1050, 3, 6, 53, false}},
    {"1792x1344@60", 204.75, {1792, 128, 200, 328, false}, {1344, 1, 3, 46, true}},
    {"1792x1344@75", 261, {1792, 96, 216, 352, false}, {1344, 1, 3, 69, true}},
    {"1792x1344@120rb", 333.25, {1792, 48, 32, 80, true}, {1344, 3, 4, 72, false}},
    {"1856x1392@60", 218.25, {1856, 96, 224, 352, false}, {1392, 1, 3, 43, true}},
    {"1856x1392@75", 288, {1856, 128, 224, 352, false}, {1392, 1, 3, 104, true}},
    {"1856x1392@120rb", 356.5, {1856, 48, 32, 80, true}, {1392, 3, 4, 75, false}},
    {"1920x1200@60-dmt", 193.25, {1920, 136, 200, 336, false}, {1200, 3, 6, 36, true}},
    {"1920x1200@75", 245.25, {1920, 136, 208, 344, false}, {1200, 3, 6, 46, true}},
    {"1920x1200@85", 281.25, {1920, 144, 208, 352, false}, {1200, 3, 6, 53, true}},
    {"1920x1200@120rb", 317, {1920, 48, 32, 80, true}, {1200, 3, 6, 62, false}},
    {"1920x1440@60", 234, {1920, 128, 208, 344, false}, {1440, 1, 3, 56, true}},
    {"1920x1440@75", 297, {1920, 144, 224, 352, false}, {1440, 1, 3, 56, true}},
    {"1920x1440@120rb", 380.5, {1920, 48, 32, 80, true}, {1440, 3, 4, 78, false}},
    {"2048x1152@60rb", 162, {2048, 26, 80, 96, true}, {1152, 1, 3, 44, true}},
    {"2560x1600@60", 348.5, {2560, 192, 280, 472, false}, {1600, 3, 6, 49, true}},
    {"2560x1600@60rb", 268.5, {2560, 48, 32, 80, true}, {1600, 3, 6, 37, false}},
    {"2560x1600@75", 443.25, {2560, 208, 280, 488, false}, {1600, 3, 6, 63, true}},
    {"2560x1600@85", 505.25, {2560, 208, 280, 488, false}, {1600, 3, 6, 73, true}},
    {"2560x1600@120rb", 552.75, {2560, 48, 32, 80, true}, {1600, 3, 6, 85, false}},
    // CEA-861
    {"720x480@120", 54, {720, 16, 62, 60, false}, {480, 9, 6, 30, false}},
    {"720x480@240", 108, {720, 16, 62, 60, false}, {480, 9, 6, 30, false}},
    {"720x576@100", 54, {720, 12, 64, 68, false}, {576, 5, 5, 39, false}},
    {"720x576@200", 108, {720, 12, 64, 68, false}, {576, 5, 5, 39, false}},
    {"1280x720@24", 59.4, {1280, 1760, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x720@25", 74.25, {1280, 2420, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x720@48", 90, {1280, 960, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x720@100", 148.5, {1280, 440, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1280x720@120", 148.5, {1280, 110, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1440x240@60", 27, {1440, 38, 124, 114, false}, {240, 4, 3, 15, false}},
    {"1440x288@50", 27, {1440, 24, 126, 138, false}, {288, 2, 3, 19, false}},
    {"1440x480@60", 54, {1440, 32, 124, 120, false}, {480, 9, 6, 30, false}},
    {"1440x576@50", 54, {1440, 24, 128, 136, false}, {576, 5, 5, 39, false}},
    {"1680x720@60", 99, {1680, 260, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@24", 59.4, {1680, 1360, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@25", 59.4, {1680, 1228, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@30", 59.4, {1680, 700, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@48", 99, {1680, 810, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@50", 82.5, {1680, 260, 40, 220, true}, {720, 5, 5, 20, true}},
    {"1680x720@100", 165, {1680, 60, 40, 220, true}, {720, 5, 5, 95, true}},
    {"1680x720@120", 198, {1680, 60, 40, 220, true}, {720, 5, 5, 95, true}},
    {"1920x1080@25", 74.25, {1920, 528, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1080@30", 74.25, {1920, 88, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1080@48", 148.5, {1920, 638, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1080@100", 297, {1920, 528, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"1920x1080@120", 297, {1920, 88, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"2560x1080@60", 198, {2560, 248, 44, 148, true}, {1080, 4, 5, 11, true}},
    {"2560x1080@24", 99, {2560, 998, 44, 148, true}, {1080, 4, 5, 11, true}},
    {"2560x1080@25", 90, {2560, 448, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"2560x1080@30", 118.8, {2560, 768, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"2560x1080@48", 198, {2560, 998, 44, 148, true}, {1080, 4, 5, 11, true}},
    {"2560x1080@50", 185.625, {2560, 548, 44, 148, true}, {1080, 4, 5, 36, true}},
    {"2560x1080@100", 371.25, {2560, 218, 44, 148, true}, {1080, 4, 5, 161, true}},
    {"2560x1080@120", 495, {2560, 548, 44, 148, true}, {1080, 4, 5, 161, true}},
    {"2880x240@60", 54, {2880, 76, 248, 228, false}, {240, 4, 3, 15, false}},
    {"2880x288@50", 54, {2880, 48, 252, 276, false}, {288, 2, 3, 19, false}},
    {"2880x480@60", 108, {2880, 64, 248, 240, false}, {480, 9, 6, 30, false}},
    {"2880x576@50", 108, {2880, 48, 256, 272, false}, {576, 5, 5, 39, false}},
    // CVT with reduced blanking
    {"640x480@60rb", 23.5, {640, 48, 32, 80, true}, {480, 3, 4, 7, false}},
    {"800x600@60rb", 35.5, {800, 48, 32, 80, true}, {600, 3, 4, 11, false}},
    {"1024x768@60rb", 56, {1024, 48, 32, 80, true}, {768, 3, 4, 15, false}},
    {"1280x720@60rb", 63.75, {1280, 48, 32, 80, true}, {720, 3, 5, 13, false}},
    {"1280x1024@60rb", 90.75, {1280, 48, 32, 80, true}, {1024, 3, 7, 20, false}},
    {"1600x1200@60rb", 130.25, {1600, 48, 32, 80, true}, {1200, 3, 4, 28, false}},
    {"1920x1080@60rb", 138.5, {1920, 48, 32, 80, true}, {1080, 3, 5, 23, false}},
    {"2560x1440@60rb", 241.5, {2560, 48, 32, 80, true}, {1440, 3, 5, 33, false}},
    {"3840x2160@60rb", 533, {3840, 48, 32, 80, true}, {2160, 3, 5, 54, false}},
    // Panels
    {"480x272@60", 9, {480, 2, 41, 2, false}, {272, 2, 10, 2, false}},
    {"800x480@60", 29.232, {800, 40, 48, 40, false}, {480, 13, 3, 29, false}},
    {"1024x600@60", 51.2, {1024, 140, 20, 160, false}, {600, 20, 3, 12, false}},
};

const tv_mode *tv_mode_at(size_t i) {
    if (i < tv_mode_count)
        return &tv_modes[i];
    if ((i -= tv_mode_count) < tv_further_mode_count)
        return &tv_further_modes[i];
    return (i -= tv_further_mode_count) < TV_COUNT(exact_modes) ? &exact_modes[i] : NULL;
}

bool tv_mode_is_panel(const tv_mode *mode) {
    enum { PANELS = 3 }; // the last rows
    for (size_t i = TV_COUNT(exact_modes) - PANELS; i < TV_COUNT(exact_modes); i++)
        if (exact_modes[i].h.active == mode->h.active && exact_modes[i].v.active == mode->v.active)
            return true;
    return false;
}

static bool is_same_axis(const tv_axis *a, const tv_axis *b) {
    return memcmp(a, b, offsetof(tv_axis, positive)) == 0 && a->positive == b->positive;
}

const tv_mode *tv_mode_with(const tv_axis *h, const tv_axis *v) {
    const tv_mode *mode = tv_modes;
    for (size_t i = 1; mode && !(is_same_axis(&mode->h, h) && is_same_axis(&mode->v, v)); i++)
        mode = tv_mode_at(i);
    return mode;
}

#define SPACE " \t\r\n"
#define EXAMPLE "\"25.175 640 656 752 800 480 490 492 525 -hsync -vsync\""

/* Empty at the end of the text. */
typedef struct {
    const char *text;
    int length;
} word;

/* Takes the next word, which may begin with a quoted name, passing over comments. */
static word take_word(const char **rest) {
    const char *start = *rest + strspn(*rest, SPACE);
    while (*start == '#') {
        start += strcspn(start, "\r\n");
        start += strspn(start, SPACE);
    }
    const char *quote = *start == '"' ? strchr(start + 1, '"') : NULL;
    *rest = quote ? quote + 1 : start;
    if (!quote || **rest == 'x') // Xorg logs "800x600"x72.2
        *rest += strcspn(*rest, SPACE "#");
    return (word){start, (int)(*rest - start)};
}

static bool starts(word start, const char *text) {
    return strncasecmp(start.text, text, (size_t)start.length) == 0;
}

static bool is(word found, const char *text) {
    return starts(found, text) && !text[found.length];
}

/* Goes past the next such word, if there is one. */
static bool skip_past(const char **rest, const char *text) {
    const char *ahead = *rest;
    for (word found = take_word(&ahead); found.length; found = take_word(&ahead))
        if (is(found, text))
            return (*rest = ahead);
    return false;
}

/* Negative unless the word is a number, with or without "MHz". */
static double megahertz(word found) {
    char *end = NULL;
    const double value = strtod(found.text, &end);
    const word unit = {end, found.length - (int)(end - found.text)};
    const bool plain = found.text + strspn(found.text, "0123456789.") == end && isfinite(value);
    return plain && end > found.text && (!unit.length || is(unit, "MHz")) ? value : -1;
}

static bool look_up(word name, tv_mode *mode, tv_error *error) {
    const word size = {name.text, (int)strcspn(name.text, "@#" SPACE)};
    char common[256] = "";
    char rates[512] = "";
    const tv_mode *row = NULL;
    for (size_t i = 0; (row = tv_mode_at(i)); i++) {
        const bool has_size = starts(size, row->name) && row->name[size.length] == '@';
        if (is(name, row->name) || (has_size && name.length == size.length)) {
            *mode = *row;
            return true;
        }
        if (i < tv_mode_count)
            tv_append(common, sizeof common, "%s, ", row->name);
        if (has_size)
            tv_append(rates, sizeof rates, "%s%s", *rates ? ", " : "; that size has ",
                      row->name + size.length);
    }
    return tv_fail(error, "unknown mode \"%.*s\": use one of %sor a modeline such as " EXAMPLE "%s",
                   TV_MIN(name.length, 80), name.text, common,
                   *rates ? rates : "; docs/reference/modes.md has more");
}

static bool take_axis(const char **rest, const char *direction, tv_axis *axis, tv_error *error) {
    static const char *const numbers[] = {"size", "sync start", "sync end", "total"};
    static const char *const parts[] = {"size", "front porch", "sync pulse", "back porch"};
    static const char *const labels[] = {"width", "start", "end", "total"}; // from xrandr
    unsigned *const fields[] = {&axis->active, &axis->front_porch, &axis->sync, &axis->back_porch};
    unsigned long previous = 0;
    for (size_t i = 0; i < TV_COUNT(fields); i++) {
        word found = take_word(rest);
        if (is(found, labels[i]) || (!i && is(found, "height")))
            found = take_word(rest);
        if (!found.length || strspn(found.text, "0123456789") != (size_t)found.length)
            return tv_fail(error,
                           "expected the %s %s, a whole number, at \"%.40s\": write it as " EXAMPLE,
                           direction, numbers[i], found.text);
        const unsigned long value = strtoul(found.text, NULL, 10);
        if (value > TV_MODE_MAX_TOTAL)
            return tv_fail(error, "the %s %s is %.*s: the limit is %d, with blanking", direction,
                           numbers[i], found.length, found.text, TV_MODE_MAX_TOTAL);
        if (value <= previous)
            return tv_fail(error, "the %s %s must be at least 1: make the %s, %lu, more than %lu",
                           direction, parts[i], numbers[i], value, previous);
        *fields[i] = (unsigned)(value - previous);
        previous = value;
    }
    return true;
}

static bool take_flags(const char **rest, tv_mode *mode, tv_error *error) {
    for (word flag = take_word(rest); flag.length && !is(flag, "h:") && *flag.text != '(';
         flag = take_word(rest)) {
        if (is(flag, "+hsync") || is(flag, "-hsync"))
            mode->h.positive = *flag.text == '+';
        else if (is(flag, "+vsync") || is(flag, "-vsync"))
            mode->v.positive = *flag.text == '+';
        else if (is(flag, "interlace") || is(flag, "doublescan"))
            return tv_fail(error, "%.*s is not supported: use a progressive, single-scan mode",
                           flag.length, flag.text);
        else if (!is(flag, "*current") && !is(flag, "+preferred"))
            return tv_fail(error, "unknown flag \"%.*s\": use +hsync, -hsync, +vsync or -vsync",
                           flag.length, flag.text);
    }
    return true;
}

static bool read_modeline(const char *rest, tv_mode *mode, tv_error *error) {
    if (!skip_past(&rest, "modeline"))
        skip_past(&rest, "--newmode");
    word clock = take_word(&rest);
    if (megahertz(clock) < 0) // it was the name
        clock = take_word(&rest);
    if (*clock.text == '(') // xrandr's number for the mode
        clock = take_word(&rest);
    tv_mode read = {.mhz = megahertz(clock)};
    if (read.mhz <= 0)
        return tv_fail(error, "expected the pixel clock in MHz at \"%.40s\": write it as " EXAMPLE,
                       clock.text);
    const char *flags = rest; // xrandr --verbose has them first, and then a line for each axis
    const bool verbose = skip_past(&rest, "h:");
    if (!take_axis(&rest, "horizontal", &read.h, error))
        return false;
    skip_past(&rest, "v:");
    if (!take_axis(&rest, "vertical", &read.v, error) ||
        !take_flags(verbose ? &flags : &rest, &read, error))
        return false;
    const double hertz = read.mhz * 1e6 / tv_axis_total(&read.h) / tv_axis_total(&read.v);
    tv_append(read.name, sizeof read.name, "%ux%u@%.0f", read.h.active, read.v.active, hertz);
    *mode = read;
    return true;
}

bool tv_mode_parse(const char *text, tv_mode *mode, tv_error *error) {
    const char *rest = text;
    const word first = take_word(&rest);
    if (!take_word(&rest).length)
        return look_up(first, mode, error);
    return read_modeline(text, mode, error) || tv_fail_within(error, "modeline: ");
}

bool tv_mode_option(const char *text, void *mode, tv_error *error) {
    return tv_mode_parse(text, mode, error);
}

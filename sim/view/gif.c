// SPDX-License-Identifier: MIT
#include "view/gif.h"

#include "base/memory.h"
#include "view/palette.h"

#include <gif_lib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Times are in hundredths of a second. Browsers stretch a shorter delay to a tenth. */
enum { SHORTEST_DELAY = 2, LONGEST_DELAY = UINT16_MAX };

typedef struct {
    tv_picture picture;
    int64_t from; // negative while there is none
} still;

/* A picture moves down these three as its time, and then its end, become known. */
struct tv_gif {
    GifFileType *file;
    still newest, settled, written;
    bool is_rough; // some of what has been written has lost colours
};

bool tv_gif_is_available(tv_error *error) {
    (void)error;
    return true;
}

/* The stream keeps any error, so giflib can fail only for want of memory. */
static int put_bytes(GifFileType *file, const GifByteType *bytes, int count) {
    fwrite(bytes, 1, (size_t)count, file->UserData);
    return count;
}

static void must(bool succeeded) {
    if (!succeeded)
        tv_out_of_memory();
}

tv_gif *tv_gif_open(FILE *file, unsigned width, unsigned height) {
    static const char application[] = "NETSCAPE2.0";
    static const uint8_t for_ever[] = {1, 0, 0};
    tv_gif *gif = tv_alloc(1, sizeof *gif);
    gif->newest = (still){tv_picture_black(width, height), -1};
    gif->settled = (still){tv_picture_black(width, height), -1};
    gif->written = (still){tv_picture_black(width, height), -1};
    must((gif->file = EGifOpen(file, put_bytes, NULL)));
    EGifSetGifVersion(gif->file, true);
    must(EGifPutScreenDesc(gif->file, (int)width, (int)height, 8, 0, NULL) &&
         EGifPutExtensionLeader(gif->file, APPLICATION_EXT_FUNC_CODE) &&
         EGifPutExtensionBlock(gif->file, sizeof application - 1, application) &&
         EGifPutExtensionBlock(gif->file, sizeof for_ever, for_ever) &&
         EGifPutExtensionTrailer(gif->file));
    return gif;
}

static void put_delay(tv_gif *gif, int64_t delay) {
    const GraphicsControlBlock control = {DISPOSE_DO_NOT, false, (int)delay, NO_TRANSPARENT_COLOR};
    GifByteType bytes[4];
    must(EGifPutExtension(gif->file, GRAPHICS_EXT_FUNC_CODE,
                          (int)EGifGCBToExtension(&control, bytes), bytes));
}

static void put_image(tv_gif *gif, const tv_picture *picture, tv_rectangle area) {
    tv_palette palette;
    uint8_t *indices = tv_alloc(area.width, area.height);
    if (!tv_palette_list(picture, area, &palette, indices)) {
        tv_palette_reduce(picture, area, &palette, indices);
        gif->is_rough = true;
    }
    GifColorType colours[TV_PALETTE_SIZE] = {0};
    for (unsigned i = 0; i < palette.count; i++) {
        const tv_sample rgb = palette.colours[i];
        colours[i] = (GifColorType){(uint8_t)(rgb >> 16), (uint8_t)(rgb >> 8), (uint8_t)rgb};
    }
    const int bits = GifBitSize((int)palette.count);
    const ColorMapObject map = {1 << bits, bits, false, colours};
    must(EGifPutImageDesc(gif->file, (int)area.x, (int)area.y, (int)area.width, (int)area.height,
                          false, &map) &&
         EGifPutLine(gif->file, indices, (int)(area.width * area.height)));
    free(indices);
}

/* What must be drawn to turn the written picture into the settled one. */
static tv_rectangle area_to_draw(tv_gif *gif) {
    const tv_picture *picture = &gif->settled.picture;
    const tv_rectangle whole = {0, 0, picture->width, picture->height};
    if (gif->written.from < 0 ||
        (gif->is_rough && tv_palette_list(picture, whole, &(tv_palette){0}, NULL))) {
        gif->is_rough = false;
        return whole;
    }
    return tv_rectangle_of_change(&gif->written.picture, picture);
}

static void move_down(still *upper, still *lower) {
    const tv_picture spare = lower->picture;
    *lower = *upper;
    *upper = (still){spare, -1};
}

static void write_settled(tv_gif *gif, int64_t until) {
    static const tv_rectangle least = {0, 0, 1, 1}; // a delay needs an image
    tv_rectangle area = area_to_draw(gif);
    for (int64_t left = until - gif->settled.from; left > 0; area = least) {
        const int64_t delay = left <= LONGEST_DELAY ? left : LONGEST_DELAY - SHORTEST_DELAY;
        put_delay(gif, delay);
        put_image(gif, &gif->settled.picture, area.width ? area : least);
        left -= delay;
    }
    move_down(&gif->settled, &gif->written);
}

static bool looks_like(const still *shown, const tv_picture *picture) {
    return shown->from >= 0 && !tv_rectangle_of_change(&shown->picture, picture).width;
}

static void settle_newest(tv_gif *gif) {
    if (looks_like(&gif->settled, &gif->newest.picture))
        return;
    if (gif->settled.from >= 0)
        write_settled(gif, gif->newest.from);
    move_down(&gif->newest, &gif->settled);
}

void tv_gif_add(tv_gif *gif, const tv_picture *picture, double seconds) {
    const int64_t now = llround(seconds * 100);
    if (looks_like(&gif->newest, picture))
        return;
    if (gif->newest.from < 0) {
        gif->newest.from = 0;
    } else if (now - gif->newest.from >= SHORTEST_DELAY) {
        settle_newest(gif);
        gif->newest.from = now;
    }
    memcpy(gif->newest.picture.pixels, picture->pixels,
           tv_picture_area(picture) * sizeof(tv_sample));
}

void tv_gif_close(tv_gif *gif, double seconds) {
    const int64_t end = TV_MAX(llround(seconds * 100), SHORTEST_DELAY);
    // The last picture must be seen, so it takes what time it lacks from the one before.
    gif->newest.from = TV_MIN(gif->newest.from, end - SHORTEST_DELAY);
    if (gif->settled.from >= 0 && gif->newest.from - gif->settled.from < SHORTEST_DELAY) {
        gif->newest.from = gif->settled.from;
        gif->settled.from = -1;
    }
    settle_newest(gif);
    write_settled(gif, end);
    must(EGifCloseFile(gif->file, NULL));
    free(gif->newest.picture.pixels);
    free(gif->settled.picture.pixels);
    free(gif->written.picture.pixels);
    free(gif);
}

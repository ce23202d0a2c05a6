// SPDX-License-Identifier: MIT
// What the video pins hold after one rising pixel clock, and pictures made of that.
#ifndef TV_MONITOR_SAMPLE_H
#define TV_MONITOR_SAMPLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t tv_sample;

#define TV_PIN_RGB 0x00FFFFFFU // 0xRRGGBB
#define TV_PIN_DATA (1U << 24) // pixel_data: the font's bit
#define TV_PIN_ENABLE (1U << 25)
#define TV_PIN_HSYNC (1U << 26) // the level on the pin, whatever the polarity
#define TV_PIN_VSYNC (1U << 27)
#define TV_PIN_PIXEL (TV_PIN_RGB | TV_PIN_DATA)

/* An active area, row after row, holding the TV_PIN_PIXEL bits only. */
typedef struct {
    unsigned width, height;
    tv_sample *pixels;
} tv_picture;

/* A whole frame's active area, one picture pixel per screen pixel. */
typedef struct {
    tv_picture picture;
    unsigned number;      // from 0
    uint64_t clock;       // of pixel (0, 0)
    uint64_t line_clocks; // from one line to the next
    unsigned clocks_per_pixel;
    unsigned pixels_per_clock;  // above 1 if a slow clock draws wide pixels; 0 means 1
    const uint64_t *row_clocks; // NULL, or when each row's first pixel was taken; 0 if it never was
} tv_frame;

static inline size_t tv_picture_area(const tv_picture *picture) {
    return (size_t)picture->width * picture->height;
}

static inline tv_sample *tv_picture_line(const tv_picture *picture, unsigned y) {
    return picture->pixels + (size_t)y * picture->width;
}

static inline bool tv_pictures_have_one_size(const tv_picture *one, const tv_picture *other) {
    return one->width == other->width && one->height == other->height;
}

bool tv_pictures_are_equal(const tv_picture *one, const tv_picture *other);

/* The clock at which a pixel was drawn. */
uint64_t tv_frame_clock_of(const tv_frame *frame, unsigned x, unsigned y);

/* Release the pixels of each with free(). */
tv_picture tv_picture_black(unsigned width, unsigned height);
tv_picture tv_picture_copy(const tv_picture *picture);

#endif

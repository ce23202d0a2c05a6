// SPDX-License-Identifier: MIT
// Animations, read back by ImageMagick.
#include "base/random.h"
#include "scratch.h"
#include "view/gif.h"

#include <stdlib.h>

enum { WIDTH = 64, HEIGHT = 32, AREA = WIDTH * HEIGHT };

static tv_sample pixels[AREA];
static const tv_picture picture = {WIDTH, HEIGHT, pixels};
static FILE *file;

static tv_gif *begin(void) {
    enter_scratch();
    ck_assert((file = fopen("a.gif", "wb")));
    return tv_gif_open(file, WIDTH, HEIGHT);
}

static void end(tv_gif *gif, double seconds) {
    tv_gif_close(gif, seconds);
    ck_assert_int_eq(fclose(file), 0);
}

static size_t output_of(const char *command, void *bytes, size_t size) {
    FILE *pipe = popen(command, "r"); // NOLINT(cert-env33-c)
    const size_t count = fread(bytes, 1, size, pipe);
    ck_assert_int_eq(pclose(pipe), 0);
    return count;
}

static void assert_images(const char *expected) {
    char text[256] = "";
    output_of("identify -format '%T %wx%h%O,' a.gif", text, sizeof text - 1);
    ck_assert_str_eq(text, expected);
}

/* In any channel, between the animation's last frame and the picture. */
static int worst_error(void) {
    static uint8_t rgb[AREA][3];
    ck_assert_uint_eq(
        output_of("convert a.gif -coalesce -reverse -delete 1--1 -depth 8 rgb:-", rgb, sizeof rgb),
        sizeof rgb);
    int worst = 0;
    for (int i = 0; i < 3 * AREA; i++) {
        const int error = abs(rgb[i / 3][i % 3] - (int)(pixels[i / 3] >> (16 - i % 3 * 8) & 0xFF));
        worst = error > worst ? error : worst;
    }
    return worst;
}

START_TEST(only_changes_are_stored) {
    tv_gif *gif = begin();
    tv_gif_add(gif, &picture, 0);
    pixels[0] = TV_PIN_DATA; // which has no colour
    tv_gif_add(gif, &picture, 0.1);
    pixels[3 * WIDTH + 9] = pixels[5 * WIDTH + 2] = 0x123456;
    tv_gif_add(gif, &picture, 0.2);
    pixels[AREA - 1] = 1;
    tv_gif_add(gif, &picture, 0.25);
    end(gif, 700);
    assert_images("20 64x32+0+0,5 8x3+2+3,65533 1x1+63+31,4442 1x1+0+0,");
    ck_assert_int_eq(worst_error(), 0);
}
END_TEST

START_TEST(a_picture_too_brief_to_show_gives_way) {
    tv_gif *gif = begin();
    tv_gif_add(gif, &picture, 0);
    pixels[0] = 1;
    tv_gif_add(gif, &picture, 0.5);
    pixels[0] = 0;
    tv_gif_add(gif, &picture, 0.51);
    end(gif, 1);
    assert_images("100 64x32+0+0,");
}
END_TEST

static void fill_with_gradient(void) {
    for (int i = 0; i < AREA; i++)
        pixels[i] = (i % WIDTH * 4) << 16 | (i / WIDTH * 8) << 8 | 0x40;
}

START_TEST(many_colours_come_close) {
    tv_gif *gif = begin();
    fill_with_gradient();
    tv_gif_add(gif, &picture, 0);
    end(gif, 1);
    ck_assert_int_le(worst_error(), 8);
}
END_TEST

START_TEST(up_to_256_colours_are_exact_even_after_more) {
    tv_gif *gif = begin();
    fill_with_gradient();
    tv_gif_add(gif, &picture, 0);
    tv_random random = {test_seed()};
    for (int i = 256; i < AREA; i++)
        pixels[i] = pixels[tv_random_next(&random) % 256];
    tv_gif_add(gif, &picture, 1);
    end(gif, 2);
    ck_assert_msg(worst_error() == 0, "seed %u", test_seed());
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("gif", only_changes_are_stored, a_picture_too_brief_to_show_gives_way,
                    many_colours_come_close, up_to_256_colours_are_exact_even_after_more);
}

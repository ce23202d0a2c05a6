// SPDX-License-Identifier: MIT
// PNG files: ours read back through libpng, and libpng's read by us.
#include "base/memory.h"
#include "base/random.h"
#include "scratch.h"
#include "view/png.h"

#include <png.h>

enum { WIDTH = 40, HEIGHT = 36 }; // not whole tiles

static tv_sample expected_pixels[WIDTH * HEIGHT], actual_pixels[WIDTH * HEIGHT];
static const tv_picture expected = {WIDTH, HEIGHT, expected_pixels};
static const tv_picture actual = {WIDTH, HEIGHT, actual_pixels};
static uint8_t loaded[HEIGHT][WIDTH][3];
static tv_error error;

static void load(const char *path) {
    png_image image = {.version = PNG_IMAGE_VERSION};
    ck_assert(png_image_begin_read_from_file(&image, path));
    ck_assert_uint_eq(image.width, WIDTH);
    ck_assert_uint_eq(image.height, HEIGHT);
    ck_assert_uint_eq(image.format, PNG_FORMAT_RGB);
    ck_assert(png_image_finish_read(&image, NULL, loaded, 0, NULL));
}

static uint32_t at(int x, int y) {
    return loaded[y][x][0] << 16 | loaded[y][x][1] << 8 | loaded[y][x][2];
}

static void load_difference(void) {
    enter_scratch();
    ck_assert(tv_png_write_difference("diff.png", &expected, &actual, &error));
    load("diff.png");
}

START_TEST(the_header_says_8_bit_rgb) {
    tv_buffer png = {0};
    tv_png_encode(&actual, &png);
    ck_assert_mem_eq(png.data, "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x28\0\0\0\x24\x08\x02\0\0\0",
                     29);
    tv_buffer_free(&png);
}
END_TEST

START_TEST(every_pixel_survives) {
    enter_scratch();
    tv_random random = {test_seed()};
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        actual_pixels[i] = tv_random_next(&random) & TV_PIN_PIXEL;
    actual_pixels[WIDTH + 2] = TV_PIN_DATA | 0x123456;
    ck_assert(tv_png_write("new folder/a.png", &actual, &error));
    load("new folder/a.png");
    ck_assert_mem_eq(loaded[1][2], "\x12\x34\x56", 3);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        ck_assert_msg(at(i % WIDTH, i / WIDTH) == (actual_pixels[i] & TV_PIN_RGB),
                      "seed %u, pixel %d", test_seed(), i);
}
END_TEST

START_TEST(an_empty_picture_is_refused) {
    enter_scratch();
    ck_assert(!tv_png_write("a.png", &(tv_picture){0}, &error));
    ck_assert_str_eq(error.message, "a.png: cannot write: the picture has no pixels");
}
END_TEST

START_TEST(equal_pictures_are_only_dimmed) {
    expected_pixels[0] = actual_pixels[0] = 0xFFFFFF;
    expected_pixels[1] = actual_pixels[1] = 0x000090;
    load_difference();
    ck_assert_uint_eq(at(0, 0), 0x555555);
    ck_assert_uint_eq(at(1, 0), 0x303030);
    for (int i = 2; i < WIDTH * HEIGHT; i++)
        ck_assert_uint_eq(at(i % WIDTH, i / WIDTH), 0);
}
END_TEST

START_TEST(wrong_pixels_stand_out) {
    actual_pixels[20 * WIDTH + 18] = 0x000001;
    actual_pixels[35 * WIDTH + 18] = 0x800000;
    actual_pixels[35 * WIDTH + 39] = TV_PIN_DATA;
    load_difference();
    ck_assert_uint_eq(at(18, 20), 0xFF00FF);
    ck_assert_uint_eq(at(18, 35), 0xFF00FF); // under the crosshair
    ck_assert_uint_eq(at(39, 35), 0xFF00FF);

    ck_assert_uint_eq(at(16, 16), 0x000080); // their tiles
    ck_assert_uint_eq(at(19, 20), 0x000080);
    ck_assert_uint_eq(at(32, 32), 0x000080);
    ck_assert_uint_eq(at(32, 31), 0);

    ck_assert_uint_eq(at(0, 20), 0x00C000); // the crosshair, on the first alone
    ck_assert_uint_eq(at(18, 0), 0x00C000);
    ck_assert_uint_eq(at(39, 0), 0);
}
END_TEST

static void assert_each_wrong_pixel_is_marked(void) {
    const tv_picture difference = tv_picture_difference(&expected, &actual);
    int astray = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        astray += (difference.pixels[i] == 0xFF00FF) != (actual_pixels[i] != expected_pixels[i]);
    ck_assert_msg(!astray, "seed %u", test_seed());
    free(difference.pixels);
}

START_TEST(no_marker_covers_a_wrong_pixel) {
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        actual_pixels[i] = 1;
        assert_each_wrong_pixel_is_marked();
        actual_pixels[i] = 0;
    }
    tv_random random = {test_seed()};
    for (unsigned one_in = 1; one_in < 200; one_in++) {
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            expected_pixels[i] = tv_random_next(&random) & TV_PIN_RGB;
            actual_pixels[i] = expected_pixels[i] ^ (tv_random_next(&random) % one_in == 0);
        }
        assert_each_wrong_pixel_is_marked();
    }
}
END_TEST

typedef struct {
    int type, depth;
    const char *row; // two pixels
    uint32_t left, right;
} png_kind;

static const png_kind kinds[] = {
    {PNG_COLOR_TYPE_GRAY, 1, "\x80", 0xFFFFFF, 0},
    {PNG_COLOR_TYPE_GRAY, 4, "\x3C", 0x333333, 0xCCCCCC},
    {PNG_COLOR_TYPE_GRAY, 16, "\xFF\x00\x40\x40", 0xFFFFFF, 0x404040},
    {PNG_COLOR_TYPE_GRAY_ALPHA, 8, "\x40\xFF\xFF\x80", 0x404040, 0x808080},
    {PNG_COLOR_TYPE_PALETTE, 2, "\x40", 0x123456, 0}, // entry 0 is transparent
    {PNG_COLOR_TYPE_RGB, 8, "\x12\x34\x56\x80\x01\xFE", 0x123456, 0x8001FE},
    {PNG_COLOR_TYPE_RGB, 16, "\x12\x12\x34\x34\x56\x56\x80\x00\x01\x00\xFE\x00", 0x123456,
     0x8001FE},
    {PNG_COLOR_TYPE_RGBA, 8, "\x12\x34\x56\xFF\xFF\xFF\xFF\x00", 0x123456, 0},
};

/* With a gamma that would change every value, if it were applied. */
static void save_kind(const png_kind *kind, unsigned height, int interlace) {
    FILE *file = fopen("a.png", "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, 2, height, kind->depth, kind->type, interlace, 0, 0);
    png_set_gAMA(png, info, 1.0);
    if (kind->type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, info, (png_color[]){{255, 255, 255}, {0x12, 0x34, 0x56}}, 2);
        png_set_tRNS(png, info, (png_byte[]){0}, 1, NULL);
    }
    png_write_info(png, info);
    for (unsigned rows = height * png_set_interlace_handling(png); rows > 0; rows--)
        png_write_row(png, (png_const_bytep)kind->row);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    fclose(file);
}

START_TEST(every_kind_is_read_as_stored) {
    enter_scratch();
    for (size_t i = 0; i < 2 * TV_COUNT(kinds); i++) {
        const png_kind *kind = &kinds[i / 2];
        save_kind(kind, 9, i % 2 ? PNG_INTERLACE_ADAM7 : PNG_INTERLACE_NONE);
        tv_picture read;
        ck_assert_msg(tv_png_read("a.png", &read, &error), "%s", error.message);
        ck_assert(read.width == 2 && read.height == 9);
        for (int pixel = 0; pixel < 18; pixel++)
            ck_assert_msg(read.pixels[pixel] == (pixel % 2 ? kind->right : kind->left),
                          "kind %zu, pixel %d: %06X", i / 2, pixel, read.pixels[pixel]);
        free(read.pixels);
    }
}
END_TEST

START_TEST(a_file_cut_anywhere_is_refused) {
    enter_scratch();
    tv_buffer png = {0};
    tv_png_encode(&actual, &png);
    for (size_t size = 0; size < png.size; size++) {
        tv_picture read;
        ck_assert(tv_file_write("a.png", png.data, size, &error));
        ck_assert(!tv_png_read("a.png", &read, &error) && !read.pixels);
        assert_contains(error.message,
                        size ? "a.png: the PNG is damaged (it is cut short)" : "a.png: not a PNG");
    }
    tv_buffer_free(&png);
}
END_TEST

START_TEST(the_size_is_limited) {
    enter_scratch();
    tv_picture read;
    save_kind(&kinds[0], 4096, PNG_INTERLACE_NONE);
    ck_assert(tv_png_read("a.png", &read, &error));
    free(read.pixels);
    save_kind(&kinds[0], 4097, PNG_INTERLACE_NONE);
    ck_assert(!tv_png_read("a.png", &read, &error));
    ck_assert_str_eq(error.message, "a.png: the picture is 2x4097; the limit is 4096x4096");
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF(
        "png", the_header_says_8_bit_rgb, every_pixel_survives, an_empty_picture_is_refused,
        equal_pictures_are_only_dimmed, wrong_pixels_stand_out, no_marker_covers_a_wrong_pixel,
        every_kind_is_read_as_stored, a_file_cut_anywhere_is_refused, the_size_is_limited);
}

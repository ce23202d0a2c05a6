// SPDX-License-Identifier: MIT
// Gowin's .fs files: comments, then a line of bits for each command and for each frame.
#include "fpga/bitstream.h"

#include "base/file.h"
#include "base/path.h"

#include <string.h>

enum { OUR_CODE = 0x1100481B, CHECK_CODE = 0x06, WRITE_FRAMES = 0x3B, FINISH = 0x08 };
enum { LIMIT_MIB = 64 };

typedef struct {
    unsigned long code; // the chip's, for JTAG; 0 if none is stated
    bool has_frames, is_finished;
    unsigned long frames_left;
    size_t bad_line; // the first that is neither a comment nor whole bytes, or 0
} outline;

static unsigned long bits_at(const char *line, size_t start, size_t count) {
    unsigned long value = 0;
    for (size_t i = start; i < start + count; i++)
        value = 2 * value + (line[i] == '1');
    return value;
}

/* The top bit of a command only says whether there is a CRC. */
static void read_line(const char *line, size_t length, outline *image) {
    const unsigned long command = bits_at(line, 1, 7);
    if (image->frames_left) {
        image->frames_left--;
    } else if (command == CHECK_CODE && length == 64 && !image->code) {
        image->code = bits_at(line, 32, 32);
    } else if (command == WRITE_FRAMES && length == 32) {
        image->has_frames = true;
        image->frames_left = bits_at(line, 16, 16);
    } else if (command == FINISH && length == 32) {
        image->is_finished = image->has_frames;
    }
}

static outline read_outline(const char *text) {
    outline image = {0};
    for (size_t number = 1; *text && !image.bad_line; number++) {
        const size_t length = strcspn(text, "\r\n");
        const bool is_bits = length && strncmp(text, "//", 2) != 0;
        if (is_bits && (strspn(text, "01") != length || length % 8))
            image.bad_line = number;
        else if (is_bits)
            read_line(text, length, &image);
        text += length;
        text += *text == '\r';
        text += *text == '\n';
    }
    return image;
}

bool tv_bitstream_is_ours(const char *path, const char *text, tv_error *error) {
    const outline image = read_outline(text);
    if (!image.code)
        return tv_fail(
            error, "%s: is not a bitstream: give the .fs file that tvram bitstream makes", path);
    if (image.code != OUR_CODE)
        return tv_fail(
            error, "%s: is for another chip: its code is 0x%08lX, and the Tang Nano 9K's is 0x%08X",
            path, image.code, (unsigned)OUR_CODE);
    if (image.bad_line)
        return tv_fail(error, "%s:%zu: is damaged or cut short: build it again", path,
                       image.bad_line);
    return image.is_finished || tv_fail(error, "%s: is cut short: build it again", path);
}

bool tv_is_bitstream(const char *path) {
    tv_buffer text = {0};
    const bool is_one = tv_is_plain_file(path) &&
                        tv_file_read(path, LIMIT_MIB, &text, &(tv_error){0}) && text.size &&
                        read_outline(text.data).code;
    tv_buffer_free(&text);
    return is_one;
}

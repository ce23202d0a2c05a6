// SPDX-License-Identifier: MIT
// Reads a PNG, as --expect does.
#include "fuzz.h"

#include "monitor/mode.h"
#include "view/png.h"

#include <stdlib.h>
#include <zlib.h>

static uint32_t big_endian(const uint8_t *bytes) {
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

/* Or else nearly every mutation would stop at a checksum. */
static void mend_checksums(uint8_t *bytes, size_t size) {
    for (size_t at = 8; at + 12 <= size && big_endian(bytes + at) <= size - at - 12;) {
        const uint32_t length = big_endian(bytes + at);
        const uLong sum = crc32(0, bytes + at + 4, length + 4);
        at += (size_t)length + 8;
        for (int shift = 24; shift >= 0; shift -= 8)
            bytes[at++] = (uint8_t)(sum >> shift);
    }
}

void fuzz_png(unsigned choices, fuzz_bytes file) {
    tv_buffer bytes = {0};
    tv_buffer_append(&bytes, file.data, file.size);
    if (fuzz_choose(&choices, 2) == 0)
        mend_checksums((uint8_t *)bytes.data, bytes.size);
    fuzz_serve((fuzz_bytes){bytes.data, bytes.size});
    tv_picture picture;
    tv_error error = {0};
    if (tv_png_read(FUZZ_FILE, &picture, &error)) {
        fuzz_accepted++;
        REQUIRE(picture.width - 1 < TV_MODE_MAX_TOTAL && picture.height - 1 < TV_MODE_MAX_TOTAL);
        REQUIRE(picture.pixels[(size_t)picture.width * picture.height - 1] <= TV_PIN_RGB);
    } else {
        fuzz_check_refusal(&error);
    }
    free(picture.pixels);
    tv_buffer_free(&bytes);
}

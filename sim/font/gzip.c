// SPDX-License-Identifier: MIT
// Unpacks fonts packed with gzip, as distributions ship them.
#include "font/reading.h"

#include "base/file.h"
#include "base/memory.h"

#include <string.h>
#include <zlib.h>

enum { GZIP_WINDOW_BITS = MAX_WBITS + 16 }; // how zlib is told to expect gzip's wrapper
enum { MAX_LAYERS = 2 };                    // web servers sometimes pack a .gz file again

/* The third byte, the method, tells gzip from a raw dump that happens to start with 1F 8B. */
static bool starts_member(const void *bytes, size_t size) {
    return size >= 2 && memcmp(bytes, "\x1F\x8B\x08", size == 2 ? 2 : 3) == 0;
}

static bool inflate_member(z_stream *stream, size_t limit_mib, tv_buffer *plain, tv_error *error) {
    for (int status = Z_OK; status != Z_STREAM_END;) {
        Bytef chunk[65536];
        stream->next_out = chunk;
        stream->avail_out = sizeof chunk;
        status = inflate(stream, Z_NO_FLUSH);
        const size_t size = sizeof chunk - stream->avail_out;
        stream->next_out = NULL;
        if (status == Z_BUF_ERROR)
            return tv_fail(error, "the gzip data is cut short; copy the file again");
        if (status != Z_OK && status != Z_STREAM_END)
            return tv_fail(error, "the gzip data is corrupt (%s); copy the file again",
                           stream->msg ? stream->msg : zError(status));
        if (plain->size + size > limit_mib * TV_MIB)
            return tv_fail(error, "larger than the limit of %zu MiB after decompression",
                           limit_mib);
        tv_buffer_append(plain, chunk, size);
    }
    return true;
}

static bool inflate_members(z_stream *stream, size_t limit_mib, tv_buffer *plain, tv_error *error) {
    while (starts_member(stream->next_in, stream->avail_in)) {
        inflateReset(stream);
        if (!inflate_member(stream, limit_mib, plain, error))
            return false;
    }
    // Zeros are padding, as gzip itself takes them. Anything else may be a damaged member.
    for (size_t i = 0; i < stream->avail_in; i++)
        if (stream->next_in[i])
            return tv_fail(error, "the gzip data is corrupt (other bytes follow its end); copy "
                                  "the file again");
    return true;
}

bool tv_gzip_unpack(const char *path, size_t limit_mib, tv_buffer *contents, tv_error *error) {
    for (int layer = 0; layer < MAX_LAYERS && starts_member(contents->data, contents->size);
         layer++) {
        z_stream stream = {.next_in = (Bytef *)contents->data, .avail_in = (uInt)contents->size};
        if (inflateInit2(&stream, GZIP_WINDOW_BITS) != Z_OK)
            tv_out_of_memory();
        tv_buffer plain = {0};
        const bool unpacked = inflate_members(&stream, limit_mib, &plain, error);
        inflateEnd(&stream);
        tv_buffer_free(contents);
        *contents = plain;
        if (!unpacked)
            return tv_fail_within(error, "%s: ", path);
    }
    return true;
}

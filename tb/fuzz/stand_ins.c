// SPDX-License-Identifier: MIT
// What the readers get in place of the disk, and of slow set-up. mk/fuzz.mk has the linker send
// each call of NAME to __wrap_NAME.
#include "fuzz.h"

#include "base/memory.h"
#include "font/charset.h"
#include "hdl/copies.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

bool read_from_memory(const char *path, size_t limit_mib, tv_buffer *contents,
                      tv_error *error) __asm__("__wrap_tv_file_read");
bool is_served(const char *path) __asm__("__wrap_tv_is_plain_file");
tv_inode inode_of_served(const char *path) __asm__("__wrap_tv_inode_of");
char *drop_copies(const tv_copy *copies, size_t count,
                  tv_error *error) __asm__("__wrap_tv_copies_write");
bool load_charset_once(const char *name, tv_charset *charset,
                       tv_error *error) __asm__("__wrap_tv_charset_load");
bool load_charset(const char *name, tv_charset *charset,
                  tv_error *error) __asm__("__real_tv_charset_load");

static fuzz_bytes served;

void fuzz_serve(fuzz_bytes file) {
    served = file;
}

tv_source_file *fuzz_take_source(tv_project *project, fuzz_bytes file) {
    fuzz_serve(file);
    tv_source_file *source = tv_source_read(&project->files, FUZZ_FILE, &(tv_error){0});
    REQUIRE(source);
    source->given = source->visited = true;
    project->top = tv_format("m");
    return source;
}

bool is_served(const char *path) {
    return strcmp(path, FUZZ_FILE) == 0;
}

tv_inode inode_of_served(const char *path) {
    return is_served(path) ? (tv_inode){"served"} : (tv_inode){""};
}

char *drop_copies(const tv_copy *copies, size_t count, tv_error *error) {
    (void)copies, (void)count, (void)error;
    return tv_format("nowhere");
}

bool read_from_memory(const char *path, size_t limit_mib, tv_buffer *contents, tv_error *error) {
    (void)limit_mib;
    if (!is_served(path))
        return tv_fail(error, "%s: cannot read: No such file or directory", path);
    tv_buffer_append(contents, served.data, served.size);
    // With no room to spare, ASan sees a read that passes the closing NUL.
    contents->capacity = contents->size + 1;
    char *exact = realloc(contents->data, contents->capacity);
    REQUIRE(exact);
    contents->data = exact;
    return true;
}

/* Keeps the charsets that the targets choose. A font may name any other. */
bool load_charset_once(const char *name, tv_charset *charset, tv_error *error) {
    static const char *const names[] = {"CP437", "LATIN1", "SHIFT_JIS"};
    static tv_charset charsets[TV_COUNT(names)];
    static bool loaded[TV_COUNT(names)];
    for (size_t i = 0; i < TV_COUNT(names); i++)
        if (strcmp(name, names[i]) == 0) {
            loaded[i] = loaded[i] || load_charset(name, &charsets[i], error);
            *charset = charsets[i];
            return loaded[i];
        }
    return load_charset(name, charset, error);
}

const tv_font *fuzz_full_font(unsigned width, unsigned height, unsigned glyph_count) {
    static tv_font font;
    tv_charset charset;
    tv_error error;
    load_charset_once("CP437", &charset, &error);
    font.width = width;
    font.height = height;
    font.glyph_count = glyph_count;
    memcpy(font.characters, charset.characters, sizeof font.characters);
    memset(font.drawn, true, sizeof font.drawn);
    return &font;
}

/* glibc unloads a converter's module soon after its last user closes it, and loading is slow. */
__attribute__((constructor)) static void keep_converters_loaded(void) {
    static const char *const names[] = {"UTF-16LE",  "UTF-32LE",    "ISO-8859-1", "CP437",
                                        "SHIFT_JIS", "ISO-2022-JP", "CP1258"};
    static volatile iconv_t kept[TV_COUNT(names)];
    for (size_t i = 0; i < TV_COUNT(kept); i++)
        kept[i] = iconv_open("UTF-8", names[i]);
}

// SPDX-License-Identifier: MIT
// Reads Quartus's memory files, and the attribute that names them.
#include "fuzz.h"

#include "hdl/init_attribute.h"
#include "memfile/memory_image.h"

#include <string.h>

typedef bool image_reader(const char *name, const char *text, tv_buffer *memh, tv_error *error);

static void read_by(image_reader *reader, fuzz_bytes file) {
    tv_buffer text = {0};
    tv_buffer memh = {0};
    tv_error error = {0};
    tv_buffer_append(&text, file.data, file.size);
    REQUIRE(!tv_is_mif(text.data) || !tv_is_intel_hex(text.data));
    if (reader(FUZZ_FILE, text.data, &memh, &error)) {
        fuzz_accepted++;
        REQUIRE(memh.size && strspn(memh.data, "0123456789ABCDEFabcdef@ \n") == memh.size);
    } else {
        fuzz_check_refusal(&error);
    }
    tv_buffer_free(&memh);
    tv_buffer_free(&text);
}

void fuzz_mif(unsigned choices, fuzz_bytes file) {
    (void)choices;
    read_by(tv_mif_read, file);
}

void fuzz_intel_hex(unsigned choices, fuzz_bytes file) {
    (void)choices;
    read_by(tv_intel_hex_read, file);
}

void fuzz_init_attribute(unsigned choices, fuzz_bytes file) {
    (void)choices;
    tv_buffer text = {0};
    tv_buffer loading = {0};
    tv_buffer_append(&text, file.data, file.size);
    const bool expanded = tv_init_attributes_expand(text.data, &loading);
    fuzz_accepted += expanded;
    REQUIRE(expanded ? loading.size > strlen(text.data) : loading.size == 0);
    tv_buffer_free(&loading);
    tv_buffer_free(&text);
}

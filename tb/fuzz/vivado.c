// SPDX-License-Identifier: MIT
// Reads Vivado's .xci and .coe files.
#include "fuzz.h"

#include "memfile/coe.h"
#include "vivado/xci.h"

#include <stdlib.h>
#include <string.h>

void fuzz_coe(unsigned choices, fuzz_bytes file) {
    const unsigned unit = 1 + (7 + fuzz_choose(&choices, 70)) % 70;
    const unsigned units = 1 + fuzz_choose(&choices, 4);
    const tv_coe_shape shape = {64, unit * units, unit};
    char *text = strndup(file.data, file.size);
    REQUIRE(text);
    tv_buffer lines = {0};
    tv_error error;
    unsigned count = 0;
    if (tv_coe_read(FUZZ_FILE, text, shape, &lines, &count, &error)) {
        REQUIRE(count <= shape.depth && lines.size == (size_t)count * units * ((unit + 3) / 4 + 1));
        fuzz_accepted++;
    } else {
        fuzz_check_refusal(&error);
    }
    tv_buffer_free(&lines);
    free(text);
}

/* No text of the file's may open a string, a comment or a system task in the Verilog. */
void fuzz_xci(unsigned choices, fuzz_bytes file) {
    (void)choices;
    tv_xci ip = {.path = FUZZ_FILE};
    tv_xci_model(&ip, file.data, file.size);
    REQUIRE(tv_xci_is_name(ip.name));
    if (!ip.is_refused) {
        REQUIRE(!strpbrk(ip.ports.data, "\"$`;/\\()"));
        REQUIRE(!strpbrk(ip.body.data, "\"$\\") && !strstr(ip.body.data, "/*"));
        fuzz_accepted++;
    }
    REQUIRE(!ip.is_refused || *ip.refusal.message);
    tv_xci_free(&ip);
}

// SPDX-License-Identifier: MIT
// libFuzzer's entry points. $FUZZ_TARGET picks the target.
#include "fuzz.h"

#include "base/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    fuzz_target *run;
} targets[] = {
#define ENTRY(name) {#name, fuzz_##name},
    FUZZ_TARGETS(ENTRY)};

static fuzz_target *chosen;
unsigned long fuzz_accepted;

static void print_accepted(void) {
    fprintf(stderr, "stat::accepted: %lu\n", fuzz_accepted);
}

unsigned fuzz_choose(unsigned *choices, size_t count) {
    const unsigned choice = (unsigned)(*choices % count);
    *choices /= (unsigned)count;
    return choice;
}

size_t fuzz_count_lines(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

void fuzz_fail(const char *file, int line, const char *property) {
    fprintf(stderr, "%s:%d: property broken: %s\n", file, line, property);
    abort();
}

void fuzz_check_refusal(const tv_error *error) {
    const bool names_the_file = strstr(error->message, FUZZ_FILE ":") == error->message;
    if (!names_the_file)
        fprintf(stderr, "the message: %s\n", error->message);
    REQUIRE(names_the_file);
    const char *cause = error->message + strlen(FUZZ_FILE);
    REQUIRE(cause[strspn(cause, ": 0123456789")] != '\0');
}

// NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer sets the signature
int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count, (void)arguments;
    const char *name = getenv("FUZZ_TARGET");
    for (size_t i = 0; name && i < TV_COUNT(targets); i++)
        if (strcmp(name, targets[i].name) == 0)
            chosen = targets[i].run;
    if (chosen)
        return atexit(print_accepted);
    fputs("set FUZZ_TARGET to one of:", stderr);
    for (size_t i = 0; i < TV_COUNT(targets); i++)
        fprintf(stderr, " %s", targets[i].name);
    fputs("\n", stderr);
    exit(2);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size >= 2)
        chosen(data[0] | (unsigned)data[1] << 8, (fuzz_bytes){(const char *)data + 2, size - 2});
    return 0;
}

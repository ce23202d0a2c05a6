// SPDX-License-Identifier: MIT
#include "cli/actions.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"
#include "report/github.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* GitHub drops the whole summary of a step if it passes 1 MiB. */
enum { SUMMARY_ROOM = TV_MIB - 64 * 1024 };

/* In shared memory, as simulations print too. */
typedef struct {
    int file;
    char last[2]; // the bytes written
} guard;

static guard *guard_of_stdout;

static bool is_under_actions(void) {
    const char *value = getenv("GITHUB_ACTIONS");
    return value && strcmp(value, "true") == 0;
}

static bool write_all(int file, const tv_buffer *text) {
    for (size_t done = 0; done < text->size;) {
        const ssize_t count = write(file, text->data + done, text->size - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += (size_t)TV_MAX(count, 0);
    }
    return true;
}

/* The runner obeys "::" after any Unicode blanks at the start of a line, and "##[" anywhere. A
 * backslash breaks each. Another process may have just ended a line, so any write may start one. */
static ssize_t write_guarded(void *context, const char *bytes, size_t size) {
    guard *self = context;
    tv_buffer text = {0};
    bool may_start_line = true;
    for (size_t i = 0; i < size; i++) {
        const char byte = bytes[i];
        if ((may_start_line && byte == ':' && (i + 1 == size || bytes[i + 1] == ':')) ||
            (byte == '[' && memcmp(self->last, "##", 2) == 0))
            tv_buffer_append(&text, "\\", 1);
        tv_buffer_append(&text, &byte, 1);
        const bool may_be_blank = (uint8_t)byte <= ' ' || (uint8_t)byte > '~';
        may_start_line = byte == '\n' || byte == '\r' || (may_start_line && may_be_blank);
        self->last[0] = self->last[1];
        self->last[1] = byte;
    }
    const bool written = write_all(self->file, &text);
    tv_buffer_free(&text);
    return written ? (ssize_t)size : 0;
}

void tv_actions_guard(FILE **stream) {
    if (!is_under_actions())
        return;
    guard *self = tv_pool_share(1, sizeof *self);
    *self = (guard){fileno(*stream), {'\n', '\n'}};
    if (stream == &stdout)
        guard_of_stdout = self;
    *stream = fopencookie(self, "w", (cookie_io_functions_t){.write = write_guarded});
    if (!*stream)
        abort(); // with no stream, nothing can be said
    setvbuf(*stream, NULL, _IOLBF, 0);
}

static void annotate(const tv_result *results, size_t count) {
    const char *workspace = getenv("GITHUB_WORKSPACE");
    tv_buffer commands = {0};
    for (size_t i = 0; i < count; i++)
        tv_github_annotate(&results[i], workspace && *workspace ? workspace : ".", &commands);
    fflush(stdout);
    if (commands.size && guard_of_stdout && guard_of_stdout->last[1] != '\n')
        putchar('\n');
    // Where stdout is a command's product, such as a font, it is left alone.
    write_all(guard_of_stdout ? STDOUT_FILENO : STDERR_FILENO, &commands);
    tv_buffer_free(&commands);
}

static bool summarise(const tv_result *results, size_t count, const char *path) {
    struct stat status;
    const size_t used = stat(path, &status) == 0 ? (size_t)status.st_size : 0;
    FILE *file = fopen(path, "ae");
    if (!file)
        return false;
    tv_buffer text = {0};
    tv_github_summary(results, count, SUMMARY_ROOM - TV_MIN(used, SUMMARY_ROOM), &text);
    const bool written = used + text.size > TV_MIB || write_all(fileno(file), &text);
    tv_buffer_free(&text);
    return fclose(file) == 0 && written;
}

void tv_actions_publish(const tv_result *results, size_t count) {
    if (!is_under_actions())
        return;
    annotate(results, count);
    const char *path = getenv("GITHUB_STEP_SUMMARY");
    tv_warnings warnings = {0};
    if (path && *path && !summarise(results, count, path))
        tv_warn(&warnings, "%s: cannot add to the job summary: %s", path, strerror(errno));
    tv_cli_warn(&warnings);
}

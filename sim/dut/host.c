// SPDX-License-Identifier: MIT
#include "dut/host.h"

#include "base/buffer.h"

#include <stdlib.h>

static FILE *open_file(const struct tv_host *host, const char *name, const char *mode) {
    const char *folder = ((const tv_outside *)host)->folder;
    char *path = folder && name[0] != '/' ? tv_format("%s/%s", folder, name) : NULL;
    FILE *file = fopen(path ? path : name, mode);
    free(path);
    return file;
}

static int run_command(const struct tv_host *host, const char *command) {
    const tv_outside *outside = (const tv_outside *)host;
    tv_buffer script = {0};
    tv_buffer_printf(&script, "%s", outside->is_muted ? "exec >/dev/null 2>&1; " : "");
    if (outside->folder) {
        tv_buffer_printf(&script, "cd -P '%s", outside->folder[0] == '/' ? "" : "./");
        for (const char *at = outside->folder; *at; at++)
            tv_buffer_printf(&script, *at == '\'' ? "'\\%c'" : "%c", *at);
        tv_buffer_printf(&script, "' || exit; ");
    }
    tv_buffer_printf(&script, "%s", command);
    const int status = system(script.data); // NOLINT(cert-env33-c): this is what $system means
    tv_buffer_free(&script);
    return status;
}

static FILE *stream(const struct tv_host *host, FILE *standard) {
    return ((const tv_outside *)host)->is_muted ? NULL : standard;
}

void tv_outside_open(tv_outside *outside) {
    *outside = (tv_outside){.hooks = {open_file, run_command, stream}};
}

void tv_outside_close(tv_outside *outside) {
    (void)outside;
}

// SPDX-License-Identifier: MIT
// An empty working folder for one test, removed when the test's process ends.
#ifndef TV_UNIT_SCRATCH_H
#define TV_UNIT_SCRATCH_H

#include "base/file.h"
#include "suite.h"

#include <stdlib.h>
#include <unistd.h>

static inline void remove_scratch(int status, void *folder) {
    (void)status;
    tv_folder_remove(folder);
    free(folder);
}

static inline void enter_scratch(void) {
    const char *parent = getenv("TMPDIR");
    char *folder = tv_format("%s/tvram-test-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(on_exit(remove_scratch, folder), 0);
    ck_assert_int_eq(chdir(folder), 0);
}

static inline void write_text(const char *path, const char *text) {
    tv_error error;
    ck_assert_msg(tv_file_write(path, text, strlen(text), &error), "%s", error.message);
}

#endif

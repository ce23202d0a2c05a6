// SPDX-License-Identifier: MIT
#include "run/power_on.h"

#include "base/file.h"
#include "base/home.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The font's name is fixed and its folder is not. So one build serves every font of a size, and no
 * user's path has to survive being a Verilog string. */
bool tv_power_on_core(tv_dut *dut, const tv_core *core, const tv_font *font, tv_error *error) {
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/font-XXXXXX", cache);
    bool done = mkdtemp(folder) || tv_fail(error, "%s: cannot write: %s", cache, strerror(errno));
    if (done) {
        char *path = tv_format("%s/%s", folder, TV_FONT_FILE);
        tv_buffer words = {0};
        tv_core_write_font(core, font, &words);
        done = tv_file_write(path, words.data, words.size, error) &&
               tv_dut_power_on(dut, folder, error);
        tv_folder_remove(folder);
        tv_buffer_free(&words);
        free(path);
    }
    free(folder);
    free(cache);
    return done;
}

// SPDX-License-Identifier: MIT
#include "run/power_on.h"

#include "base/file.h"
#include "base/home.h"
#include "core/contents.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool write_contents(const tv_core *core, const tv_screen *screen, const char *folder,
                           tv_error *error) {
    uint8_t *memory = tv_golden_create(core->golden, screen);
    tv_contents_file files[TV_MOST_CONTENTS_FILES];
    const size_t count = tv_contents_files(screen, memory, files);
    bool written = true;
    for (size_t i = 0; i < count; i++) {
        char *path = tv_format("%s/" TV_CONTENTS_PREFIX ".%s", folder, files[i].suffix);
        written = written && tv_file_write(path, files[i].text.data, files[i].text.size, error);
        tv_buffer_free(&files[i].text);
        free(path);
    }
    free(memory);
    return written;
}

/* The font's name is fixed and its folder is not. So one build serves every font of a size, and no
 * user's path has to survive being a Verilog string. */
bool tv_power_on_screen(tv_dut *dut, const tv_core *core, const tv_screen *screen,
                        tv_error *error) {
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/font-XXXXXX", cache);
    bool done = mkdtemp(folder) || tv_fail(error, "%s: cannot write: %s", cache, strerror(errno));
    if (done) {
        char *path = tv_format("%s/%s", folder, TV_FONT_FILE);
        tv_buffer words = {0};
        tv_core_write_font(core, screen->font, &words);
        done = tv_file_write(path, words.data, words.size, error) &&
               (!screen->has_contents || write_contents(core, screen, folder, error)) &&
               tv_dut_power_on(dut, folder, error);
        tv_folder_remove(folder);
        tv_buffer_free(&words);
        free(path);
    }
    free(folder);
    free(cache);
    return done;
}

bool tv_power_on_core(tv_dut *dut, const tv_core *core, const tv_font *font, tv_error *error) {
    return tv_power_on_screen(dut, core, &(tv_screen){.font = font}, error);
}

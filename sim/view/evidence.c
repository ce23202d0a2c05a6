// SPDX-License-Identifier: MIT
#include "view/evidence.h"

#include "base/file.h"
#include "base/home.h"
#include "view/png.h"

#include <stdlib.h>
#include <unistd.h>

enum { WAVEFORM_LIMIT_MIB = 1024 };

tv_list tv_evidence_paths(const char *folder, const char *name) {
    tv_list paths = {0};
    tv_list_add(&paths, "%s/%s.png", folder, name);
    tv_list_add(&paths, "%s/%s.expected.png", folder, name);
    tv_list_add(&paths, "%s/%s.diff.png", folder, name);
    return paths;
}

bool tv_evidence_save_pictures(const tv_list *paths, const tv_picture *expected,
                               const tv_picture *actual, tv_error *error) {
    char *const *path = paths->items;
    unlink(path[TV_PICTURE_EXPECTED]);
    unlink(path[TV_PICTURE_DIFFERENCE]);
    return tv_png_write(path[TV_PICTURE_ACTUAL], actual, error) &&
           (!expected ||
            (tv_png_write(path[TV_PICTURE_EXPECTED], expected, error) &&
             tv_png_write_difference(path[TV_PICTURE_DIFFERENCE], expected, actual, error)));
}

bool tv_evidence_save_waveform(tv_recorder *record, const void *context, tv_wave_view *view,
                               const char *save_file, tv_error *error) {
    // Verilator writes as it goes, so it gets a draft.
    char *cache = tv_cache_path();
    char *draft = tv_format("%s/wave-%d.fst", cache, (int)gettid());
    tv_buffer bytes = {0};
    const bool saved = tv_file_write(draft, "", 0, error) && record(context, draft, view, error) &&
                       tv_file_read(draft, WAVEFORM_LIMIT_MIB, &bytes, error) &&
                       tv_file_write(view->waveform, bytes.data, bytes.size, error) &&
                       tv_gtkwave_write(save_file, view, error);
    unlink(draft);
    tv_buffer_free(&bytes);
    free(draft);
    free(cache);
    return saved;
}

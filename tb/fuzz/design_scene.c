// SPDX-License-Identifier: MIT
// Reads a scene with `design`, as far as can be done without the design.
#include "fuzz.h"

#include "base/decode.h"
#include "script/design_scene.h"

void fuzz_design_scene(unsigned choices, fuzz_bytes file) {
    tv_design_scene scene = {0};
    tv_buffer source = {0};
    tv_error error = {0};
    fuzz_serve(file);
    const bool is_text = tv_decode_file(FUZZ_FILE, NULL, &source, &error);
    if (is_text && tv_is_design_scene(&source)) {
        if (tv_design_scene_parse(&scene, FUZZ_FILE, &source, &(tv_choices){.updates = choices & 1},
                                  NULL, &error)) {
            fuzz_accepted++;
            REQUIRE(scene.design_line >= 1 && scene.check.request.files.count >= 1);
            for (size_t i = 0; i < scene.needs.driven_signals.count; i++)
                REQUIRE(tv_list_has(&scene.needs.signals, scene.needs.driven_signals.items[i]));
        } else {
            fuzz_check_refusal(&error);
        }
    }
    tv_design_scene_free(&scene);
    tv_buffer_free(&source);
}

// SPDX-License-Identifier: MIT
// The text of the last frame.
#include "read/read.h"

#include "api/sim.h"

#include <string.h>

/* NULL if the call is refused. */
static const tv_picture *picture_to_read(tvram_sim *sim, const char *call) {
    const tv_picture *picture = tv_api_last_frame(sim, call);
    if (picture && !sim->faces.count)
        sim->faces = sim->kind->faces(sim->state, &sim->run);
    return picture;
}

const char *tvram_read_screen(tvram_sim *sim) {
    const tv_picture *picture = picture_to_read(sim, __func__);
    if (!picture)
        return "";
    tv_transcript reading = tv_read_picture(picture, &sim->faces);
    tv_buffer_free(&sim->screen);
    tv_transcript_spell(&reading, &sim->screen);
    tv_transcript_free(&reading);
    return sim->screen.data;
}

bool tvram_shows(tvram_sim *sim, const char *text) {
    const tv_picture *picture = picture_to_read(sim, __func__);
    tv_error error;
    if (!picture)
        return false;
    if (!tv_text_check(text ? text : "", text ? strlen(text) : 0, &error))
        return tv_api_refuse(sim, __func__, "%s", error.message);
    if (tv_text_find(picture, &sim->faces, text, &sim->text_place))
        return true;
    if (!tv_text_is_legible(picture, &sim->faces, text))
        tv_api_refuse(sim, __func__,
                      "no font that the design is known to use has all the characters of \"%s\"; "
                      "give its font with --font FILE",
                      text);
    return false;
}

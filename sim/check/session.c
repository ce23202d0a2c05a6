// SPDX-License-Identifier: MIT
#include "check/session.h"

#include "base/memory.h"
#include "read/fonts.h"
#include "view/png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool parse_cell(const char *text, void *to, tv_error *error) {
    tv_font_options *options = to;
    return tv_font_parse_cell(text, &options->width, &options->height, error);
}

tv_option *tv_check_options(tv_check_session *session, const tv_option *more) {
    tv_subject_request *request = &session->request;
    tv_probe *probe = &request->probe;
    tv_check_setup *setup = &session->setup;
    const tv_option own[] = {
        {"--top", "NAME", "the top module", .text = &request->top},
        {"--clock", "PORT[=MHZ]", "a clock, and perhaps its rate; may be repeated",
         .list = &request->clocks},
        {"--clock-mhz", "F", "the rate of the video's clock input", .mhz = &request->clock_mhz},
        {"--reset", "PORT", "the reset; PORT=0 or PORT=1 gives its sense; or none",
         .text = &request->reset},
        {"--hsync", "EXPR", "the horizontal sync, or none for a panel that goes by its enable",
         .text = &probe->hsync},
        {"--vsync", "EXPR", "the vertical sync", .text = &probe->vsync},
        {"--de", "EXPR", "the data enable, or none", .text = &probe->enable},
        {"--de-blanks", NULL, "the display ignores colour while the enable is low",
         .flag = &setup->enable_blanks},
        {"--red", "EXPR", "red, top bit first", .text = &probe->red},
        {"--green", "EXPR", "green", .text = &probe->green},
        {"--blue", "EXPR", "blue", .text = &probe->blue},
        {"--tmds", "EXPR", "TMDS lanes 2, 1 and 0, perhaps after the clock's; or none",
         .text = &request->tmds},
        {"--tmds-clock", "EXPR", "the TMDS clock lane, or none", .text = &request->tmds_clock},
        {"--tie", "PORT=VALUE", "hold an input at this value (0)", .list = &request->ties},
        {"--pull-up", "PIN", "start an input or an inout high", .list = &request->lines},
        {"-I", "DIR", "look here for includes", .list = &request->include_folders},
        {"-D", "NAME=V", "define a macro", .list = &request->defines},
        {"-G", "NAME=V", "set a parameter of the top module", .list = &request->parameters},
        {"--mode", "MODE", "demand a mode: 800x600@60, or an X11 modeline",
         .flag = &session->has_mode, .parse = tv_mode_option, .to = &session->mode},
        {"--expect", "PNG", "demand this picture", .text = &setup->expected_name},
        {"--frames", "N", "check at least N frames; --expect is then of the last",
         .number = &setup->frames, 1, 10000000},
        {"--still", NULL, "even with --frames, the expected picture must stay once it shows",
         .flag = &setup->still},
        {"--read", NULL, "print the text on the screen", .flag = &setup->reads},
        {"--font", "FILE", "the font of that text (default: the design's ROMs, and ours)",
         .text = &session->font_path},
        {"--cell", "WxH", "the cell of that font, if its file does not say", .parse = parse_cell,
         .to = &session->font_options},
        {"--charset", "NAME", "the order of its glyphs (default: ASCII, continued by CP437)",
         .text = &session->font_options.charset},
        {"--seed", "N", "for power-on values", .number = &request->seed, 0, UINT32_MAX},
        TV_POLICY_OPTIONS(&request->policy),
    };
    size_t count = 0;
    while (more[count].name)
        count++;
    tv_option *table = memcpy(tv_alloc(TV_COUNT(own) + count + 1, sizeof *table), own, sizeof own);
    memcpy(table + TV_COUNT(own), more, count * sizeof *more);
    return table;
}

bool tv_check_settle(tv_check_session *session, tv_error *error) {
    tv_check_setup *setup = &session->setup;
    if (setup->still && !setup->expected_name)
        return tv_fail(error, "--still needs a picture: give --expect PNG");
    if (!session->font_path && (session->font_options.width || session->font_options.charset))
        return tv_fail(error, "--cell and --charset describe a font: give --font FILE");
    setup->mode = session->request.mode = session->has_mode ? &session->mode : NULL;
    setup->still = setup->still || setup->frames == 0;
    return true;
}

static bool read_expected(tv_check_session *session, tv_error *error) {
    tv_check_setup *setup = &session->setup;
    const tv_picture *picture = &session->expected;
    const tv_mode *mode = setup->mode;
    if (!setup->expected_name)
        return true;
    free(picture->pixels);
    if (!tv_png_read(setup->expected_name, &session->expected, error))
        return false;
    setup->expected = picture;
    if (mode && (picture->width != mode->h.active || picture->height != mode->v.active))
        return tv_fail(error, "%s: the picture is %ux%u, but --mode shows %ux%u",
                       setup->expected_name, picture->width, picture->height, mode->h.active,
                       mode->v.active);
    return true;
}

static bool read_font(tv_check_session *session, tv_list *inputs, tv_error *error) {
    if (!session->font_path)
        return true;
    tv_list_add_once(inputs, session->font_path);
    if (!session->font)
        session->setup.font = session->font = tv_alloc(1, sizeof *session->font);
    return tv_font_load_whole(session->font_path, session->font_options, session->font, NULL,
                              error);
}

bool tv_check_discover(tv_check_session *session, tv_list *inputs, tv_result *result,
                       tv_error *error) {
    if (session->setup.expected_name)
        tv_list_add_once(inputs, session->setup.expected_name);
    if (!read_expected(session, error) || !read_font(session, inputs, error))
        return false;
    tv_subject_free(session->subject);
    session->setup.subject = session->subject =
        tv_subject_discover(&session->request, inputs, &result->warnings, error);
    if (!session->subject)
        return false;
    result->seed = session->request.seed;
    snprintf(result->name, sizeof result->name, "%.200s", tv_subject_design(session->subject)->top);
    for (char *slash = NULL; (slash = strchr(result->name, '/'));)
        *slash = '_'; // an escaped identifier may have one, and a file's name may not
    return true;
}

void tv_check_session_free(tv_check_session *session) {
    tv_subject_request *request = &session->request;
    tv_list *lists[] = {
        &request->files,         &request->include_folders, &request->defines, &request->parameters,
        &request->ties,          &request->clocks,          &request->signals, &request->lines,
        &request->driven_signals};
    for (size_t i = 0; i < TV_COUNT(lists); i++)
        tv_list_free(lists[i]);
    tv_subject_free(session->subject);
    free(session->font);
    free(session->expected.pixels);
}

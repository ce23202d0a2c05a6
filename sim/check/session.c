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
        {"--top", "NAME", "the top module", .text = &request->top, .heading = "Sources"},
        {"-I", "DIR", "search this folder for includes, modules and data files",
         .list = &request->include_folders},
        {"-D", "NAME=VALUE", "define a macro", .list = &request->defines},
        {"-G", "NAME=VALUE", "set a parameter of the top module", .list = &request->parameters},
        {"--clock", "PORT[=MHZ]", "a clock input, and optionally its rate; may be repeated",
         .heading = "Ports, where tvram's own choice is wrong", .list = &request->clocks},
        {"--clock-mhz", "MHZ", "the rate of the input that the pixel clock comes from",
         .mhz = &request->clock_mhz},
        {"--reset", "PORT[=LEVEL]",
         "the reset input, and optionally its active level (0 or 1); or 'none'",
         .text = &request->reset},
        {"--hsync", "EXPR",
         "the horizontal sync, or 'none' for a panel that uses only the data enable",
         .text = &probe->hsync},
        {"--vsync", "EXPR", "the vertical sync", .text = &probe->vsync},
        {"--de", "EXPR", "the data enable, or 'none'", .text = &probe->enable},
        {"--de-blanks", NULL,
         "allow colour while the data enable is low, as the display ignores it",
         .flag = &request->enable_blanks},
        {"--red", "EXPR", "the red bits, most significant first", .text = &probe->red},
        {"--green", "EXPR", "the green bits", .text = &probe->green},
        {"--blue", "EXPR", "the blue bits", .text = &probe->blue},
        {"--tmds", "EXPR", "the TMDS lanes 2, 1 and 0, optionally after the clock lane; or 'none'",
         .text = &request->tmds},
        {"--tmds-clock", "EXPR", "the TMDS clock lane, or 'none'", .text = &request->tmds_clock},
        {"--tie", "PORT=VALUE", "hold an input at this value; may be repeated",
         .list = &request->ties},
        {"--pull-up", "PIN", "make an input or an inout start high; may be repeated",
         .list = &request->lines},
        {"--mode", "MODE", "require this video mode: a name such as 800x600@60, or an X11 modeline",
         .heading = "What to check", .flag = &session->has_mode, .parse = tv_mode_option,
         .to = &session->mode},
        {"--expect", "PNG", "require this picture", .text = &setup->expected_name},
        {"--frames", "N", "check at least N frames; --expect then applies only to the last",
         .number = &setup->frames, 1, 10000000},
        {"--still", NULL,
         "with --frames, require the expected picture to stay once it has appeared",
         .flag = &setup->still},
        {"--read", NULL, "print the text on the screen", .flag = &setup->reads},
        {"--font", "FILE",
         "the font for --read (default: the design's ROMs and the built-in fonts)",
         .text = &session->font_path},
        {"--cell", "WxH", "the character cell of that font, if its file does not say",
         .parse = parse_cell, .to = &session->font_options},
        {"--charset", "NAME",
         "the order of that font's glyphs (default: ASCII, continued by CP437)",
         .text = &session->font_options.charset},
        {"--seed", "N", "start uninitialised registers at random, from this seed (default: at 0)",
         .number = &request->seed, 0, UINT32_MAX},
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

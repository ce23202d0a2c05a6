// SPDX-License-Identifier: MIT
// Someone's design on an engine, with the checkers that need know nothing of its insides.
#ifndef TV_CHECK_CHECK_H
#define TV_CHECK_CHECK_H

#include "check/subject.h"
#include "engine/job.h"
#include "read/face.h"

/* A golden model: a picture as a function. Its owner may change it between runs. */
typedef struct {
    uint32_t (*pixel)(void *context, int x, int y); // 0xRRGGBB; NULL for no model
    void *context;
    uint64_t from_clock; // a frame that began earlier is not held to it
} tv_model;

typedef struct {
    const tv_subject *subject;
    const tv_mode *mode;        // what the user demands, or NULL
    unsigned frames;            // the least number to check
    const tv_picture *expected; // or NULL
    const char *expected_name;
    bool still;            // once the expected picture has appeared, it must stay
    const tv_model *model; // or NULL
    const tv_probe *probe; // with no subject, for tv_check_model alone
    const tv_font *font;   // of the text on the screen, or NULL to look for it
    bool reads;            // the result gets the text on the screen
} tv_check_setup;

/* The setup must outlive the job's engines. */
tv_job tv_check_job(const tv_check_setup *setup);

/* The fonts in which its screen is read. Release with tv_faces_free. */
tv_faces tv_check_faces(const tv_check_setup *setup, const tv_engine *engine);

/* Adds one stimulus or checker, if the setup calls for it. check.c has the table of them. */
typedef void tv_check_plug_in(const tv_check_setup *setup, tv_engine *engine);
tv_check_plug_in tv_check_model, tv_check_signal;

#endif

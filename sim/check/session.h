// SPDX-License-Identifier: MIT
// From the options of `tvram check` to a design that is ready to run, for the command and the
// library.
#ifndef TV_CHECK_SESSION_H
#define TV_CHECK_SESSION_H

#include "base/options.h"
#include "check/check.h"

/* Zero-initialise. Points into itself, so it may not move. */
typedef struct {
    tv_check_setup setup; // first, as the job's hooks get it
    tv_subject_request request;
    tv_mode mode;
    bool has_mode;
    tv_picture expected;
    tv_subject *subject;
    const char *font_path;
    tv_font_options font_options;
    tv_font *font; // once loaded
} tv_check_session;

/* The session's options, then `more`, which ends with an empty entry. Release with free(). */
tv_option *tv_check_options(tv_check_session *session, const tv_option *more);

/* Once they are read, refuses those that make no sense together. */
bool tv_check_settle(tv_check_session *session, tv_error *error);

/* Reads the design and any picture anew, adds their files to `inputs`, and names the result. */
bool tv_check_discover(tv_check_session *session, tv_list *inputs, tv_result *result,
                       tv_error *error);

void tv_check_session_free(tv_check_session *session);

#endif

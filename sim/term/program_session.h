// SPDX-License-Identifier: MIT
// A program and the simulated terminal, joined both ways.
#ifndef TV_TERM_PROGRAM_SESSION_H
#define TV_TERM_PROGRAM_SESSION_H

#include "base/utf8.h"
#include "font/charset.h"
#include "term/program.h"
#include "term/program_keys.h"
#include "term/terminal.h"
#include "terminal/reference.h"

enum {
    TV_RECORD_LIMIT_MIB = 64,
    TV_SESSION_TEXT_SIZE = TV_TERMINAL_ROWS * (TV_TERMINAL_COLUMNS * TV_UTF8_MAX + 1) + 1,
};

/* Set the first part, and zero the rest. */
typedef struct {
    tv_terminal_setup setup;
    tv_program program;
    tv_key_script script;
    bool has_keyboard; // the caller appends keys to program.typed
    bool records;

    tv_terminal *terminal;
    const tv_picture *picture; // the last frame
    tv_buffer record;          // the first TV_RECORD_LIMIT_MIB that the terminal got
    uint64_t bytes, bytes_shown;

    tv_reference *reader; // knows the screen's text
    tv_charset charset;
    size_t next_step;
} tv_session;

/* Close it even after an error. */
bool tv_session_open(tv_session *session, tv_error *error);
void tv_session_close(tv_session *session);

/* Passes on a little of the program's output, if there is any, and follows the script. */
bool tv_session_step(tv_session *session, bool patient, tv_error *error);

/* Checks a frame, and sets `picture`. */
void tv_session_show(tv_session *session);

/* Appends the screen's rows as lines of UTF-8. */
void tv_session_text(const tv_session *session, bool trimmed, tv_buffer *text);

/* Fails if the script still waits for something. The message is then to be followed by `screen`,
 * which may be too long for an error. */
bool tv_session_check_script(const tv_session *session, char screen[TV_SESSION_TEXT_SIZE],
                             tv_error *error);

#endif

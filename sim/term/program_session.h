// SPDX-License-Identifier: MIT
// A program and the simulated terminal, joined both ways.
#ifndef TV_TERM_PROGRAM_SESSION_H
#define TV_TERM_PROGRAM_SESSION_H

#include "base/file.h"
#include "base/utf8.h"
#include "font/charset.h"
#include "term/encoding.h"
#include "term/program.h"
#include "term/program_keys.h"
#include "term/terminal.h"
#include "terminal/reference.h"
#include "terminal/skipped.h"

enum {
    TV_RECORD_LIMIT_MIB = 64,
    TV_SESSION_TEXT_SIZE = TV_TERMINAL_ROWS * (TV_TERMINAL_COLUMNS * TV_UTF8_MAX + 1) + 1,
};

/* What the terminal was given, so that it can be given the same again. Zero-initialise. */
typedef struct {
    size_t count, size;
    bool is_cut;
    uint32_t writes[TV_MIB]; // the size of each; 0 for a frame
    char bytes[TV_RECORD_LIMIT_MIB * TV_MIB];
} tv_session_log;

/* Set the first part, and zero the rest. */
typedef struct {
    tv_terminal_setup setup;
    tv_program program;
    tv_encoding encoding; // of its output
    tv_key_script script;
    bool has_keyboard; // the caller appends keys to program.typed
    tv_session_log *log;

    tv_terminal *terminal;
    uint64_t bytes, bytes_shown;
    tv_skipped *skipped;

    tv_reference *reader; // knows the screen's text
    tv_charset charset;
    size_t next_step;
} tv_session;

/* As a job's `start`. With a `trace` there is no program, and the log is to be replayed. Closing
 * the engine hangs up on the program. */
tv_engine *tv_session_start(tv_session *session, const tv_trace *trace, tv_error *error);

bool tv_session_replay(const tv_session *session, tv_error *error);

/* Passes on a little of the program's output, if there is any, and follows the script. */
bool tv_session_step(tv_session *session, bool patient, tv_error *error);

/* Checks a frame. */
void tv_session_show(tv_session *session);

/* Appends the screen's rows as lines of UTF-8. */
void tv_session_text(const tv_session *session, bool trimmed, tv_buffer *text);

/* Fails if the script still waits for something. The message is then to be followed by `screen`,
 * which may be too long for an error. */
bool tv_session_check_script(const tv_session *session, char screen[TV_SESSION_TEXT_SIZE],
                             tv_error *error);

#endif

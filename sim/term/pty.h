// SPDX-License-Identifier: MIT
// A program on a pseudo-terminal of the simulated terminal's size.
#ifndef TV_TERM_PTY_H
#define TV_TERM_PTY_H

#include "base/buffer.h"

#include <sys/types.h>

typedef struct {
    pid_t leader; // 0 when there is none
    int master;   // never blocks
    int slave;    // kept open to see how the program reads, and what it has left unread
    pid_t parent; // waits for the program
    int news;     // from the parent
    bool had_raw_end;
    bool line_is_open;  // what was typed last did not end a line
    double quiet_since; // nothing has been typed
} tv_pty;

/* Starts the command, found in PATH, as the leader of a new session. */
bool tv_pty_start(tv_pty *pty, const tv_list *command, const tv_list *environment, tv_error *error);

/* Types as much of `bytes` as there is room for, and removes that from them. */
void tv_pty_type(tv_pty *pty, tv_buffer *bytes);

/* Whether the program reads whole lines, rather than single keys. */
bool tv_pty_reads_lines(const tv_pty *pty);

/* Types the end-of-file character, if all else has been read. Call it again and again: one may only
 * end a line, or be lost as the program changes modes. A program that reads single keys would take
 * each for a command, so it gets one at most, and only with `even_as_a_key`. None is left to
 * wait for a program that is not reading, as it would become a NUL if that turned to single keys.
 */
void tv_pty_type_end(tv_pty *pty, bool even_as_a_key);

/* Whether the program has ended. If so, `how` is such as "exited with status 0". */
bool tv_pty_has_ended(const tv_pty *pty, char *how, size_t size);

/* Sends SIGHUP to all that is left of the session, and kills what stays. May be called again. */
void tv_pty_hang_up(tv_pty *pty);

#endif

// SPDX-License-Identifier: MIT
#include "term/program.h"

#include "base/file.h"
#include "base/memory.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum {
    CHUNK = 1024,
    PATIENCE_MILLISECONDS = 20,
    PTY_HOLDS = 128 * 1024, // at most; any more after the exit comes from a process left behind
};

bool tv_program_start(tv_program *program, tv_error *error) {
    return !program->command ||
           tv_pty_start(&program->pty, program->command, program->environment, error);
}

/* Returns how many bytes it appended, 0 at the end, or -1. */
static ssize_t read_chunk(int file, tv_buffer *bytes) {
    char chunk[CHUNK];
    const ssize_t size = read(file, chunk, sizeof chunk);
    if (size > 0)
        tv_buffer_append(bytes, chunk, (size_t)size);
    return size;
}

static bool read_input(tv_program *program, tv_buffer *bytes, tv_error *error) {
    const ssize_t size = read_chunk(program->input, bytes);
    if (size == 0)
        program->input = -1;
    return size >= 0 || errno == EINTR || errno == EAGAIN ||
           tv_fail(error, "%s: cannot read: %s", program->input_name, strerror(errno));
}

static bool play_file(tv_program *program, int wait, tv_buffer *output, tv_error *error) {
    program->typed.size = 0;
    const bool ready = poll(&(struct pollfd){program->input, POLLIN, 0}, 1, wait) > 0;
    const bool played = !ready || read_input(program, output, error);
    program->ended = program->input < 0;
    return played;
}

static void drain(tv_program *program, tv_buffer *output) {
    const ssize_t size = read_chunk(program->pty.master, output);
    program->read_since_exit += (size_t)TV_MAX(size, 0);
    program->ended = size <= 0 || program->read_since_exit > PTY_HOLDS;
}

static bool has_typed_all(const tv_program *program) {
    return !program->more_keys && program->input < 0 && program->typed.size == 0;
}

static bool converse(tv_program *program, int wait, tv_buffer *output, tv_error *error) {
    tv_buffer *typed = &program->typed;
    tv_pty_type(&program->pty, typed);
    // A program may ask without end, and read no answer.
    typed->size = TV_MIN(typed->size, (size_t)32 * TV_MIB);

    struct pollfd files[] = {{program->pty.master, typed->size > 0 ? POLLIN | POLLOUT : POLLIN, 0},
                             {typed->size > 0 ? -1 : program->input, POLLIN, 0}};
    poll(files, TV_COUNT(files), wait);
    if (files[0].revents & POLLIN)
        read_chunk(program->pty.master, output);
    else if (files[0].revents & POLLHUP) // it has hung up its own terminal, and may open it again
        poll(NULL, 0, wait);
    else if (has_typed_all(program))
        tv_pty_type_end(&program->pty, program->typed_input);
    if (!files[1].revents)
        return true;
    const bool was_read = read_input(program, typed, error);
    program->typed_input = program->typed_input || typed->size > 0;
    return was_read;
}

bool tv_program_read(tv_program *program, bool patient, tv_buffer *output, tv_error *error) {
    const int wait = patient ? PATIENCE_MILLISECONDS : 0;
    if (program->ended)
        return true;
    if (!program->command)
        return play_file(program, wait, output, error);
    if (!tv_pty_has_ended(&program->pty, program->ending, sizeof program->ending))
        return converse(program, wait, output, error);
    drain(program, output);
    return true;
}

bool tv_program_lacks_keys(const tv_program *program) {
    return program->pty.leader && has_typed_all(program) && !tv_pty_reads_lines(&program->pty);
}

void tv_program_stop(tv_program *program) {
    tv_pty_hang_up(&program->pty);
    tv_buffer_free(&program->typed);
    program->ended = true;
}

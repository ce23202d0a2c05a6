// SPDX-License-Identifier: MIT
#include "term/program_session.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

static void release(void *thing) {
    tv_session *session = thing;
    tv_program_stop(&session->program);
    tv_reference_free(session->reader);
    tv_skipped_free(session->skipped);
}

tv_engine *tv_session_start(tv_session *session, const tv_trace *trace, tv_error *error) {
    if (!tv_charset_load("CP437", &session->charset, error) ||
        !(session->terminal = tv_terminal_start(&session->setup, trace, error)))
        return NULL;
    tv_engine *engine = tv_terminal_engine(session->terminal);
    session->reader = tv_reference_create(session->setup.verbatim);
    session->skipped = tv_skipped_create();
    tv_engine_own(engine, session, release);
    if (trace || tv_program_start(&session->program, error))
        return engine;
    tv_engine_close(engine);
    return NULL;
}

static void note(tv_session_log *log, const char *bytes, size_t size) {
    const size_t kept = TV_MIN(size, sizeof log->bytes - log->size);
    memcpy(log->bytes + log->size, bytes, kept);
    log->size += kept;
    log->is_cut |= kept < size || log->count == TV_COUNT(log->writes);
    if (!log->is_cut)
        log->writes[log->count++] = (uint32_t)size;
}

bool tv_session_replay(const tv_session *session, tv_error *error) {
    const tv_session_log *log = session->log;
    const char *bytes = log->bytes;
    for (size_t i = 0; i < log->count; bytes += log->writes[i++]) {
        if (log->writes[i] > 0)
            tv_terminal_write(session->terminal, bytes, log->writes[i], NULL);
        else
            tv_terminal_show(session->terminal);
    }
    return !log->is_cut || tv_engine_has_stopped(tv_terminal_engine(session->terminal)) ||
           tv_fail(error,
                   "--wave has to play the session again, but this one was too long to keep");
}

void tv_session_show(tv_session *session) {
    note(session->log, "", 0);
    session->bytes_shown = session->bytes;
    tv_terminal_show(session->terminal);
}

static void append_glyph(const tv_charset *charset, uint8_t code, tv_buffer *text) {
    const uint32_t picture = charset->pictures[code];
    const uint32_t character =
        picture == TV_FONT_NO_CHARACTER ? charset->characters[code] : picture;
    char bytes[TV_UTF8_MAX + 1];
    tv_buffer_append(text, bytes, tv_utf8_put(character ? character : ' ', bytes));
}

void tv_session_text(const tv_session *session, bool trimmed, tv_buffer *text) {
    tv_terminal_screen screen;
    tv_reference_screen(session->reader, &screen);
    for (unsigned row = 0; row < TV_TERMINAL_ROWS; row++) {
        unsigned length = TV_TERMINAL_COLUMNS;
        while (trimmed && length > 0 && (uint8_t)screen.cells[row][length - 1] == ' ')
            length--;
        for (unsigned column = 0; column < length; column++)
            append_glyph(&session->charset, (uint8_t)screen.cells[row][column], text);
        tv_buffer_append(text, "\n", 1);
    }
}

static bool screen_has(const tv_session *session, const char *wanted) {
    tv_buffer text = {0};
    tv_session_text(session, false, &text);
    const bool found = strstr(text.data, wanted) != NULL;
    tv_buffer_free(&text);
    return found;
}

/* Returns whether the step is done. */
static bool take_step(tv_session *session, const tv_key_step *step) {
    switch (step->kind) {
    case TV_KEYS_TYPE:
        tv_buffer_append(&session->program.typed, step->text.data, step->text.size);
        break;
    case TV_KEYS_WAIT:
        if (!screen_has(session, step->text.data))
            return false;
        if (session->bytes > session->bytes_shown)
            tv_session_show(session); // so the text is known to have been on the pins
        break;
    case TV_KEYS_HANG_UP: tv_program_stop(&session->program); break;
    }
    return true;
}

static void follow_script(tv_session *session) {
    const tv_key_script *script = &session->script;
    while (session->next_step < script->count &&
           take_step(session, &script->steps[session->next_step]))
        session->next_step++;
    session->program.more_keys = session->has_keyboard || session->next_step < script->count;
}

static void pass_on(tv_session *session, const tv_buffer *output) {
    tv_buffer unheard = {0};
    tv_terminal_write(session->terminal, output->data, output->size, &session->program.typed);
    tv_reference_write(session->reader, output->data, output->size, &unheard);
    tv_buffer_free(&unheard);
    tv_skipped_scan(session->skipped, output->data, output->size);
    session->bytes += output->size;
    note(session->log, output->data, output->size);
}

bool tv_session_step(tv_session *session, bool patient, tv_error *error) {
    tv_buffer output = {0};
    if (session->bytes == 0)
        follow_script(session); // it may begin with typing
    const bool was_read = tv_program_read(&session->program, patient, &output, error);
    tv_encoding_translate(&session->encoding, &output);
    if (output.size > 0) {
        pass_on(session, &output);
        follow_script(session);
    }
    tv_buffer_free(&output);
    return was_read;
}

bool tv_session_check_script(const tv_session *session, char screen[TV_SESSION_TEXT_SIZE],
                             tv_error *error) {
    const tv_key_script *script = &session->script;
    if (session->next_step == script->count)
        return true;
    const tv_key_step *step = &script->steps[session->next_step];
    tv_buffer text = {0};
    tv_session_text(session, true, &text);
    while (text.size > 0 && text.data[text.size - 1] == '\n')
        text.data[--text.size] = '\0';
    tv_fail(error, "%s:%u: the screen never showed \"%s\". At the end it %s", script->path,
            step->line, step->text.data, text.size > 0 ? "showed:" : "was blank");
    snprintf(screen, TV_SESSION_TEXT_SIZE, "%s", text.data);
    tv_buffer_free(&text);
    return false;
}

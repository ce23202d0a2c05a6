// SPDX-License-Identifier: MIT
// The loop between the simulation, the window and the files. It waits for none of them.
#include "live/live.h"

#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/signals.h"
#include "live/keys.h"
#include "live/pace.h"
#include "live/parts.h"
#include "live/view.h"
#include "live/watch.h"
#include "view/png.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double watch_seconds = 0.1, remark_seconds = 4;

typedef struct {
    const tv_live_setup *setup;
    tv_window_process window;
    tv_simulation simulation;
    tv_simulation errand; // that a click started
    tv_click click;
    tv_legend legend; // the last that was shown
    tv_watch watch;
    tv_view view;
    tv_pace pace;
    tv_buffer title, typed;
    unsigned slot;  // the one that the simulation fills
    unsigned steps; // frames to show though paused
    bool frame_waits, window_is_busy, closed;
    double watch_due, remark_ends;
} session;

static volatile sig_atomic_t interrupted;

static void interrupt(int number) {
    interrupted = number;
}

/* Counts within a message may grow with each frame, so only the kinds of fault are news. */
static bool is_news(const tv_result *old, const tv_result *new) {
    bool differs = old->status != new->status || old->faults.count != new->faults.count;
    for (size_t i = 0; !differs && i < new->faults.count; i++)
        differs = old->faults.items[i].kind != new->faults.items[i].kind;
    return differs;
}

static void take_verdict(session *session, const tv_result *verdict) {
    tv_view *view = &session->view;
    const bool tell = view->building || is_news(&view->verdict, verdict);
    view->verdict = *verdict;
    view->building = false;
    if (tell && session->setup->on_news)
        session->setup->on_news(session->setup->context, verdict);
}

static void take_last_words(session *session, tv_message_kind kind, const char *text) {
    tv_result verdict = session->view.building ? (tv_result){0} : session->view.verdict;
    if (!*verdict.name)
        snprintf(verdict.name, sizeof verdict.name, "%s", session->setup->name);
    verdict.status = TV_REFUSED;
    verdict.faults.count = 0;
    if (kind == TV_SAY_DIED)
        tv_result_note_death(&verdict, text);
    else
        tv_fail(&verdict.error, "%s", text);
    take_verdict(session, &verdict);
}

static void stop(session *session) {
    tv_simulation_stop(&session->simulation);
    session->frame_waits = session->view.running = false;
    session->pace = (tv_pace){0};
}

static void end_simulation(session *session) {
    stop(session);
    if (session->view.building)
        take_last_words(session, TV_SAY_REFUSED, "the simulation ended with no verdict");
    session->closed = session->closed || session->setup->closes_when_done;
}

static void restart(session *session) {
    stop(session);
    tv_simulation_stop(&session->errand);
    if (!session->setup->takes_keys)
        tv_buffer_free(&session->typed);
    session->view.building = session->view.running = true;
    session->view.frames = 0;
    session->steps = session->view.paused; // to show what the change did
    tv_error error;
    if (!tv_simulation_start(&session->simulation, session->setup, session->window.slots,
                             session->slot, &error)) {
        take_last_words(session, TV_SAY_REFUSED, error.message);
        end_simulation(session);
    }
}

static bool may_show(const session *session) {
    return session->frame_waits && !session->window_is_busy &&
           (!session->view.paused || session->steps > 0);
}

static void show(session *session, double now) {
    tv_slot *slot = &session->window.slots[session->slot];
    take_verdict(session, &slot->verdict);
    tv_pace_frame(&session->pace, slot->frame_rate, now);
    session->view.frame_rate = slot->frame_rate;
    session->legend = slot->legend;
    session->view.frames++;
    session->steps -= session->steps > 0;
    session->frame_waits = false;
    if (slot->width > 0) {
        session->view.picture = (tv_picture){slot->width, slot->height, slot->pixels};
        session->window_is_busy = true;
        tv_channel_send(session->window.channel,
                        &(tv_message){TV_SAY_FRAME, .slot = session->slot});
        session->slot = (session->slot + 1) % TV_SLOTS;
    }
    tv_channel_send(session->simulation.channel,
                    &(tv_message){TV_SAY_GO_ON, .slot = session->slot});
}

static void hand_over_keys(session *session) {
    tv_buffer *typed = &session->typed;
    tv_message answer = {.kind = TV_SAY_GO_ON};
    answer.length = (unsigned)TV_MIN(typed->size, sizeof answer.text - 1);
    if (answer.length > 0) {
        memcpy(answer.text, typed->data, answer.length);
        typed->size -= answer.length;
        memmove(typed->data, typed->data + answer.length, typed->size + 1);
    }
    tv_channel_send(session->simulation.channel, &answer);
}

static void remark(session *session, const char *text) {
    snprintf(session->view.remark, sizeof session->view.remark, "%.255s", text);
    session->remark_ends = tv_seconds_now() + remark_seconds;
    if (session->setup->on_remark)
        session->setup->on_remark(session->setup->context, text);
}

static void hear_simulation(session *session) {
    tv_message message;
    if (!tv_channel_receive(session->simulation.channel, &message)) {
        end_simulation(session);
        return;
    }
    switch (message.kind) {
    case TV_SAY_WATCH:
        tv_watch_add(&session->watch, message.text);
        tv_channel_say(session->simulation.channel, TV_SAY_GO_ON, "");
        break;
    case TV_SAY_FRAME: session->frame_waits = true; break;
    case TV_SAY_TAKE_KEYS: hand_over_keys(session); break;
    case TV_SAY_REMARK: remark(session, message.text); break;
    case TV_SAY_CLOSE: session->closed = true; break;
    default: take_last_words(session, message.kind, message.text); break;
    }
}

static void take_screenshot(session *session) {
    const tv_live_setup *setup = session->setup;
    tv_view *view = &session->view;
    char *path = NULL;
    tv_error error;
    const bool saved = tv_view_screenshot(view, setup->folder ? setup->folder : ".", &path, &error);
    char *text =
        saved ? tv_format("saved %s", tv_path_shown(path)) : tv_format("%s", error.message);
    remark(session, text);
    free(text);
    free(path);
}

/* Returns whether the key is one of the window's own. */
static bool obey(session *session, unsigned key) {
    tv_view *view = &session->view;
    switch (key) {
    case ' ':
    case 'p':
        view->paused = !view->paused;
        session->steps = 0;
        session->pace = (tv_pace){.due = session->pace.due};
        return true;
    case 'n':
        session->steps += view->paused;
        view->paused = true;
        return true;
    case 's': take_screenshot(session); return true;
    case TV_KEY_ESCAPE:
    case 'q': session->closed = true; return true;
    default: return false;
    }
}

static void take_event(session *session, const tv_event *event) {
    const bool is_press = event->kind == TV_EVENT_DOWN || event->kind == TV_EVENT_REPEAT;
    const bool is_typing = session->setup->takes_keys;
    const bool is_taken = is_typing || session->legend.takes[event->code];
    if (is_press && (!is_taken || event->modifiers == (TV_CTRL | TV_SHIFT)) &&
        obey(session, event->key))
        return;
    if (is_typing && is_press)
        tv_keys_press(event->key, event->modifiers, &session->typed);
    else if (is_typing)
        tv_keys_type(event->text, event->modifiers, &session->typed);
    else if (*session->legend.text && session->view.running)
        tv_buffer_append(&session->typed, event, sizeof *event);
}

static bool run_errand(void *context, tv_live *live, tv_error *error) {
    const session *session = context;
    return session->setup->on_click(session->setup->context, live, session->click, error);
}

static void take_click(session *session, const tv_message *message) {
    if (!session->setup->on_click || session->errand.keeper || session->view.building)
        return;
    session->click = (tv_click){(unsigned)message->x, (unsigned)message->y, message->frame};
    const tv_live_setup errand = {.simulate = run_errand, .context = session};
    tv_error error;
    if (!tv_simulation_start(&session->errand, &errand, NULL, 0, &error))
        remark(session, error.message);
}

static void hear_errand(session *session) {
    tv_message message;
    if (tv_channel_receive(session->errand.channel, &message))
        remark(session, message.text);
    else
        tv_simulation_stop(&session->errand);
}

static void hear_window(session *session) {
    tv_message message;
    if (!tv_channel_receive(session->window.channel, &message))
        message.kind = TV_SAY_CLOSE;
    switch (message.kind) {
    case TV_SAY_READY: session->window_is_busy = false; break;
    case TV_SAY_POINTER:
        session->view.pointer_x = message.x;
        session->view.pointer_y = message.y;
        break;
    case TV_SAY_EVENT: take_event(session, &message.event); break;
    case TV_SAY_CLICK: take_click(session, &message); break;
    case TV_SAY_REFUSED:
        take_last_words(session, message.kind, message.text);
        session->closed = true;
        break;
    default: session->closed = true; break;
    }
}

static void update_title(session *session, double now) {
    if (now >= session->remark_ends)
        *session->view.remark = '\0';
    session->view.true_rate = session->pace.true_rate;
    tv_buffer title = {0};
    tv_view_title(&session->view, &title);
    if (!session->title.data || strcmp(title.data, session->title.data) != 0)
        tv_channel_say(session->window.channel, TV_SAY_TITLE, title.data);
    tv_buffer_free(&session->title);
    session->title = title;
}

static void take_turn(session *session) {
    const double now = tv_seconds_now();
    if (now >= session->watch_due) {
        session->watch_due = now + watch_seconds;
        if (tv_watch_poll(&session->watch, now))
            restart(session);
    }
    if (may_show(session) && now >= session->pace.due)
        show(session, now);
    update_title(session, now);

    const double until =
        may_show(session) ? TV_MIN(session->pace.due, session->watch_due) : session->watch_due;
    const double wait = until - tv_seconds_now();
    struct pollfd channels[] = {{session->window.channel, POLLIN, 0},
                                {session->simulation.channel, POLLIN, 0},
                                {session->errand.channel, POLLIN, 0}};
    ppoll(channels, TV_COUNT(channels), &(struct timespec){0, (long)(TV_MAX(wait, 0) * 1e9)}, NULL);
    if (channels[0].revents)
        hear_window(session);
    if (channels[1].revents)
        hear_simulation(session);
    if (channels[2].revents)
        hear_errand(session);
}

static void run_until_closed(session *session) {
    interrupted = 0;
    const tv_signals before = tv_signals_catch(interrupt);
    restart(session);
    while (!session->closed && !interrupted)
        take_turn(session);
    if (session->view.running && !session->view.building)
        tv_simulation_dismiss(&session->simulation);
    stop(session);
    tv_simulation_stop(&session->errand);
    tv_signals_restore(&before);
}

bool tv_live_run(const tv_live_setup *setup, tv_result *last, tv_error *error) {
    session session = {.setup = setup,
                       .simulation.channel = -1,
                       .errand.channel = -1,
                       .view = {setup->name, .verdict.status = TV_REFUSED, .pointer_x = -1}};
    const tv_view *view = &session.view;
    tv_fail(&session.view.verdict.error, "%s: the window was closed before there was a verdict",
            setup->name);
    if (!tv_window_process_open(&session.window, error))
        return false;
    run_until_closed(&session);
    *last = view->verdict;
    const bool wants_png = setup->png && view->picture.pixels && last->status != TV_REFUSED;
    const bool written = !wants_png || tv_png_write(setup->png, &view->picture, error);
    tv_window_process_close(&session.window);
    tv_watch_free(&session.watch);
    tv_buffer_free(&session.title);
    tv_buffer_free(&session.typed);
    return written;
}

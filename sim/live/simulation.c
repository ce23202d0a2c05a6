// SPDX-License-Identifier: MIT
// tvram forks a keeper, which runs the simulation as a process group of its own and cleans up
// after it. The rest of this file is what `simulate` calls from within that group.
#include "live/parts.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "dut/build.h"
#include "live/watch.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { GRACE_MILLISECONDS = 3000 };

struct tv_live {
    const tv_live_setup *setup;
    int channel;
    tv_slot *slots;
    unsigned slot;
    bool closed;
    unsigned frame;
    const tv_legend *legend;
};

static void simulate(void *state) {
    tv_live *live = state;
    tv_error error = {0};
    if (!live->setup->simulate(live->setup->context, live, &error))
        tv_channel_say(live->channel, TV_SAY_REFUSED, error.message);
}

static _Noreturn void lead_group(tv_live *live, const char *scratch) {
    sigset_t none;
    sigemptyset(&none);
    setpgid(0, 0);
    signal(SIGTERM, SIG_DFL);
    signal(SIGINT, SIG_DFL);
    signal(SIGHUP, SIG_DFL);
    signal(SIGTTOU, SIG_IGN); // it may print, though it is not in the foreground
    sigprocmask(SIG_SETMASK, &none, NULL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setenv("TMPDIR", scratch, true);
    const tv_death death = tv_pool_isolate(simulate, live, sizeof *live);
    tv_error shortage;
    if (death.is_shortage) {
        tv_death_explain(&death, &shortage);
        tv_channel_say(live->channel, TV_SAY_REFUSED, shortage.message);
    } else if (*death.how) {
        tv_channel_say(live->channel, TV_SAY_DIED, death.how);
    }
    _exit(0);
}

/* A draft in the cache is named after the process that builds it. */
static void list_drafts(pid_t group, tv_list *drafts) {
    char *cache = tv_cache_path();
    DIR *folder = opendir(cache);
    for (const struct dirent *entry = NULL; folder && (entry = readdir(folder));)
        if (fnmatch("[1-9]*.part", entry->d_name, 0) == 0 &&
            getpgid((pid_t)strtol(entry->d_name, NULL, 10)) == group)
            tv_list_add(drafts, "%s/%s", cache, entry->d_name);
    if (folder)
        closedir(folder);
    free(cache);
}

static void end_group(pid_t leader) {
    tv_list drafts = {0};
    kill(-leader, SIGSTOP);
    list_drafts(leader, &drafts);
    kill(-leader, SIGKILL);
    while (waitpid(-leader, NULL, 0) > 0)
        continue;
    for (size_t i = 0; i < drafts.count; i++)
        tv_folder_remove(drafts.items[i]);
    tv_list_free(&drafts);
}

/* Starts with every signal blocked. SIGTERM tells it that tvram is done, or dead. */
static _Noreturn void keep(tv_live *live, pid_t tvram) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    if (getppid() != tvram)
        _exit(0);
    tv_scratch scratch;
    tv_error error;
    if (!tv_scratch_open(&scratch, &error)) {
        tv_channel_say(live->channel, TV_SAY_REFUSED, error.message);
        _exit(0);
    }
    const pid_t leader = fork();
    if (leader == 0)
        lead_group(live, scratch.folder);
    if (leader < 0) {
        tv_channel_say(live->channel, TV_SAY_REFUSED, strerror(errno));
    } else {
        setpgid(leader, leader);
        close(live->channel);
        sigset_t wanted;
        sigemptyset(&wanted);
        sigaddset(&wanted, SIGTERM);
        sigwait(&wanted, &(int){0});
        end_group(leader);
    }
    tv_scratch_close(&scratch);
    _exit(0);
}

bool tv_simulation_start(tv_simulation *simulation, const tv_live_setup *setup, tv_slot *slots,
                         unsigned slot, tv_error *error) {
    int ends[2];
    if (!tv_channel_open(ends, error))
        return false;
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &before);
    fflush(NULL);
    const pid_t tvram = getpid();
    const pid_t keeper = fork();
    if (keeper == 0) {
        close(ends[0]);
        keep(&(tv_live){setup, ends[1], slots, .slot = slot}, tvram);
    }
    if (keeper < 0) {
        tv_fail(error, "cannot start the simulation: %s", strerror(errno));
        close(ends[0]);
    } else {
        *simulation = (tv_simulation){keeper, ends[0]};
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    close(ends[1]);
    return keeper > 0;
}

void tv_simulation_dismiss(const tv_simulation *simulation) {
    struct pollfd channel = {simulation->channel, POLLIN, 0};
    tv_message ignored;
    if (!tv_channel_say(channel.fd, TV_SAY_CLOSE, ""))
        return;
    while (poll(&channel, 1, GRACE_MILLISECONDS) > 0 && tv_channel_receive(channel.fd, &ignored))
        continue;
}

void tv_simulation_stop(tv_simulation *simulation) {
    if (!simulation->keeper)
        return;
    kill(simulation->keeper, SIGTERM);
    while (waitpid(simulation->keeper, NULL, 0) < 0 && errno == EINTR)
        continue;
    close(simulation->channel);
    *simulation = (tv_simulation){.channel = -1};
}

static bool ask(tv_live *live, tv_message_kind kind, const char *text, tv_message *answer) {
    live->closed = live->closed || !tv_channel_say(live->channel, kind, text) ||
                   !tv_channel_receive(live->channel, answer) || answer->kind == TV_SAY_CLOSE;
    return !live->closed;
}

void tv_live_watch(tv_live *live, const tv_list *paths) {
    tv_message answer;
    for (size_t i = 0; live && i < paths->count; i++)
        ask(live, TV_SAY_WATCH, paths->items[i], &answer);
}

void tv_live_watch_verilog(tv_live *live, const tv_list *sources, const tv_list *flags) {
    if (!live)
        return;
    tv_list paths = {0};
    tv_live_watch(live, sources); // before reading them
    tv_watch_list_verilog(sources, flags, &paths);
    tv_live_watch(live, &paths);
    tv_list_free(&paths);
}

bool tv_live_show(tv_live *live, const tv_picture *picture, double frame_rate,
                  const tv_result *verdict) {
    if (live->closed)
        return false;
    tv_slot *slot = &live->slots[live->slot];
    const size_t count = picture ? (size_t)picture->width * picture->height : 0;
    const bool fits = count > 0 && count <= TV_COUNT(slot->pixels);
    slot->verdict = *verdict;
    slot->legend = live->legend ? *live->legend : (tv_legend){0};
    slot->frame_rate = frame_rate;
    slot->frame = live->frame;
    slot->width = fits ? picture->width : 0;
    slot->height = fits ? picture->height : 0;
    if (fits)
        memcpy(slot->pixels, picture->pixels, count * sizeof(tv_sample));

    tv_message answer;
    if (!ask(live, TV_SAY_FRAME, "", &answer))
        return false;
    live->slot = answer.slot;
    tv_pool_heartbeat();
    return true;
}

void tv_live_take_keys(tv_live *live, tv_buffer *bytes) {
    tv_message answer;
    while (ask(live, TV_SAY_TAKE_KEYS, "", &answer) && answer.length > 0)
        tv_buffer_append(bytes, answer.text, answer.length);
}

void tv_live_annotate(tv_live *live, unsigned frame, const tv_legend *legend) {
    live->frame = frame;
    live->legend = legend;
}

void tv_live_take_events(tv_live *live, tv_buffer *events) {
    tv_live_take_keys(live, events);
}

void tv_live_remark(tv_live *live, const char *text) {
    tv_channel_say(live->channel, TV_SAY_REMARK, text);
}

void tv_live_close(tv_live *live) {
    fflush(NULL);
    tv_channel_say(live->channel, TV_SAY_CLOSE, "");
    live->closed = true;
}

// SPDX-License-Identifier: MIT
// Starts the window's program, and shares the frames with it.
#include "live/parts.h"

#include "base/home.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

static bool start_program(tv_window_process *window, int channel, int memory, tv_error *error) {
    char *program = tv_program_path("tvram-window");
    tv_list arguments = {0};
    tv_list_add(&arguments, "%s", program);
    tv_list_add(&arguments, "%d", channel);
    tv_list_add(&arguments, "%d", memory);
    fcntl(channel, F_SETFD, 0);
    const bool started = access(program, X_OK) == 0
                             ? tv_process_start(&window->process, arguments.items, error)
                             : tv_fail(error,
                                       "--live needs SDL2, and tvram was built without it: run "
                                       "scripts/setup, then make%s",
                                       tv_is_installed() ? " install, in its sources" : "");
    tv_list_free(&arguments);
    free(program);
    return started;
}

static bool await_window(tv_window_process *window, tv_error *error) {
    tv_message first;
    const bool spoke = tv_channel_receive(window->channel, &first);
    if (spoke && first.kind == TV_SAY_READY)
        return true;
    *error = (tv_error){0};
    tv_process_finish(&window->process, NULL, error);
    return spoke ? tv_fail(error, "--live: %s", first.text)
                 : tv_fail_within(error, "--live: if SDL2 is missing, %s: ",
                                  tv_is_installed() ? "install it" : "run scripts/setup");
}

static bool start(tv_window_process *window, int memory, tv_error *error) {
    int ends[2];
    if (!tv_channel_open(ends, error))
        return false;
    window->channel = ends[0];
    const bool started = start_program(window, ends[1], memory, error);
    close(ends[1]);
    if (started && await_window(window, error))
        return true;
    close(ends[0]);
    return false;
}

bool tv_window_process_open(tv_window_process *window, tv_error *error) {
    const int memory = memfd_create("frames", 0);
    const bool sized = memory >= 0 && ftruncate(memory, TV_SLOTS * sizeof(tv_slot)) == 0;
    window->slots = sized ? tv_slots_map(memory) : NULL;
    const bool opened = window->slots
                            ? start(window, memory, error)
                            : tv_fail(error, "--live: cannot share memory: %s", strerror(errno));
    if (memory >= 0)
        close(memory);
    if (!opened && window->slots)
        tv_slots_unmap(window->slots);
    return opened;
}

void tv_window_process_close(tv_window_process *window) {
    shutdown(window->channel, SHUT_RDWR);
    tv_process_finish(&window->process, NULL, &(tv_error){0});
    close(window->channel);
    tv_slots_unmap(window->slots);
}

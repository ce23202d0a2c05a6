// SPDX-License-Identifier: MIT
#include "live/channel.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>

bool tv_channel_open(int ends[2], tv_error *error) {
    return socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0 ||
           tv_fail(error, "cannot make a socket pair: %s", strerror(errno));
}

bool tv_channel_send(int channel, const tv_message *message) {
    while (send(channel, message, offsetof(tv_message, text) + message->length, MSG_NOSIGNAL) < 0)
        if (errno != EINTR)
            return false;
    return true;
}

bool tv_channel_say(int channel, tv_message_kind kind, const char *text) {
    tv_message message = {.kind = kind};
    snprintf(message.text, sizeof message.text, "%s", text);
    message.length = (unsigned)strlen(message.text);
    return tv_channel_send(channel, &message);
}

bool tv_channel_receive(int channel, tv_message *message) {
    ssize_t size = 0;
    *message = (tv_message){0};
    // A reset only means that the other end left something unread: its last words still follow.
    do
        size = recv(channel, message, sizeof *message - 1, 0);
    while (size < 0 && (errno == EINTR || errno == ECONNRESET));
    return size > 0;
}

tv_slot *tv_slots_map(int file) {
    void *slots =
        mmap(NULL, TV_SLOTS * sizeof(tv_slot), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    return slots == MAP_FAILED ? NULL : slots;
}

void tv_slots_unmap(tv_slot *slots) {
    munmap(slots, TV_SLOTS * sizeof(tv_slot));
}

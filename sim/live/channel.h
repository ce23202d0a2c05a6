// SPDX-License-Identifier: MIT
// What the three processes say to each other. tvram is in the middle: it paces the simulation,
// and tells the window what to show. Pictures go by way of shared memory.
#ifndef TV_LIVE_CHANNEL_H
#define TV_LIVE_CHANNEL_H

#include "live/event.h"
#include "verdict/result.h"

typedef enum {
    // The simulation waits for TV_SAY_GO_ON after each of these.
    TV_SAY_WATCH,     // text: a path
    TV_SAY_FRAME,     // its slot is filled; to the window, `slot` is to be shown
    TV_SAY_TAKE_KEYS, // the answer's text is what was typed, or else whole tv_events
    TV_SAY_CLOSE,     // also from the window, and as the answer that ends the simulation
    TV_SAY_GO_ON,     // slot: the one to fill next
    TV_SAY_REMARK,    // text: for the user; it has no answer
    // Its last words
    TV_SAY_REFUSED, // text: why; from the window too
    TV_SAY_DIED,    // text: how
    // To the window
    TV_SAY_TITLE, // text
    // From the window
    TV_SAY_READY,   // for a frame
    TV_SAY_POINTER, // x and y in the picture, which they may lie outside
    TV_SAY_CLICK,   // x and y in the picture, and its frame
    TV_SAY_EVENT,   // event
} tv_message_kind;

typedef struct {
    tv_message_kind kind;
    unsigned slot, frame;
    int x, y;
    tv_event event;
    unsigned length; // of text, which may hold a NUL and always ends in another
    char text[sizeof(tv_error)];
} tv_message;

/* One is on show while the simulation fills the other, so killing it never tears a picture. */
typedef struct {
    tv_result verdict;
    tv_legend legend;
    double frame_rate;
    unsigned frame;         // its number
    unsigned width, height; // 0 with no picture
    tv_sample pixels[TV_MODE_MAX_TOTAL * TV_MODE_MAX_TOTAL];
} tv_slot;
enum { TV_SLOTS = 2 };

bool tv_channel_open(int ends[2], tv_error *error);

/* These fail once the other end has gone. */
bool tv_channel_send(int channel, const tv_message *message);
bool tv_channel_say(int channel, tv_message_kind kind, const char *text);
bool tv_channel_receive(int channel, tv_message *message);

/* Maps the TV_SLOTS slots of a file in memory. Returns NULL on error. */
tv_slot *tv_slots_map(int file);
void tv_slots_unmap(tv_slot *slots);

#endif

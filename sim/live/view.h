// SPDX-License-Identifier: MIT
// What the user sees: the picture, the title, and screenshots of the picture.
#ifndef TV_LIVE_VIEW_H
#define TV_LIVE_VIEW_H

#include "base/buffer.h"
#include "verdict/result.h"

typedef struct {
    const char *name;
    tv_picture picture; // with no pixels until the first frame
    tv_result verdict;
    bool building, running, paused;
    double frame_rate, true_rate; // the design's, and as measured; 0 if unknown
    unsigned frames;              // shown since the last change
    int pointer_x, pointer_y;
    char remark[256]; // such as "saved hello-1.png"
} tv_view;

/* Appends one line of valid UTF-8. */
void tv_view_title(const tv_view *view, tv_buffer *title);

/* Writes NAME-N.png in `folder`, with the first N that is free. Release *path with free(), even
 * after an error. */
bool tv_view_screenshot(const tv_view *view, const char *folder, char **path, tv_error *error);

#endif

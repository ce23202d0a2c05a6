// SPDX-License-Identifier: MIT
#include "live/view.h"

#include "base/file.h"
#include "base/utf8.h"
#include "view/png.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_PART = 120 };
static const double full_speed = 0.98;

/* Appends the start of a text's first line. A window system may drop a title with a bad byte. */
static void add_text(const char *text, tv_buffer *title) {
    const char *end = text + strcspn(text, "\n");
    for (unsigned count = 0; text < end && count < LONGEST_PART; count++) {
        const uint32_t character = tv_utf8_next(&text, end);
        char bytes[TV_UTF8_MAX + 1];
        const bool is_fit = character >= ' ' && character != 0x7F && character != TV_UTF8_INVALID;
        tv_buffer_append(title, bytes, tv_utf8_put(is_fit ? character : '?', bytes));
    }
    if (text < end)
        tv_buffer_printf(title, "...");
}

/* A first line that ends in a colon only introduces a tool's own words. */
static const char *past_heading(const char *message) {
    const char *end = strchr(message, '\n');
    return end && end > message && end[-1] == ':' && end[1] ? end + 1 : message;
}

static void add_verdict(const tv_view *view, tv_buffer *title) {
    const tv_result *verdict = &view->verdict;
    if (view->building) {
        tv_buffer_printf(title, "building");
    } else if (verdict->status == TV_PASSED) {
        tv_buffer_printf(title, "PASS");
    } else if (verdict->status == TV_FAILED) {
        tv_buffer_printf(title, "FAIL");
        for (size_t i = 0; i < verdict->faults.count; i++)
            tv_buffer_printf(title, "%s %s", i ? "," : "",
                             tv_fault_name(verdict->faults.items[i].kind));
    } else {
        tv_buffer_printf(title, "ERROR ");
        add_text(past_heading(verdict->error.message), title);
    }
}

static void add_rate(const tv_view *view, tv_buffer *title) {
    if (view->paused)
        tv_buffer_printf(title, " | paused at frame %u", view->frames);
    else if (!view->running)
        tv_buffer_printf(title, " | waiting for a change");
    else if (view->building || view->true_rate <= 0)
        return;
    else if (view->true_rate < full_speed * view->frame_rate)
        tv_buffer_printf(title, " | %.1f of %.1f fps", view->true_rate, view->frame_rate);
    else
        tv_buffer_printf(title, " | %.1f fps", view->true_rate);
}

void tv_view_title(const tv_view *view, tv_buffer *title) {
    const tv_picture *picture = &view->picture;
    const unsigned x = (unsigned)view->pointer_x;
    const unsigned y = (unsigned)view->pointer_y;
    add_text(view->name, title);
    tv_buffer_printf(title, " | ");
    add_verdict(view, title);
    add_rate(view, title);
    if (x < picture->width && y < picture->height)
        tv_buffer_printf(title, " | x=%u y=%u #%06X", x, y,
                         picture->pixels[(size_t)y * picture->width + x] & TV_PIN_RGB);
    if (*view->remark) {
        tv_buffer_printf(title, " | ");
        add_text(view->remark, title);
    }
}

bool tv_view_screenshot(const tv_view *view, const char *folder, char **path, tv_error *error) {
    *path = NULL;
    if (!view->picture.pixels)
        return tv_fail(error, "no screenshot: there is no picture yet");
    if (!tv_folder_make(folder, error))
        return false;
    // Making the file claims its name, even against another window.
    int file = -1;
    for (unsigned number = 1; file < 0; number++) {
        free(*path);
        *path = tv_format("%s/%s-%u.png", folder, tv_path_name(view->name), number);
        file = open(*path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
        if (file < 0 && errno != EEXIST)
            return tv_fail(error, "%s: cannot write: %s", *path, strerror(errno));
    }
    close(file);
    const bool written = tv_png_write(*path, &view->picture, error);
    if (!written)
        unlink(*path);
    return written;
}

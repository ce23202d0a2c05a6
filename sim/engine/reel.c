// SPDX-License-Identifier: MIT
#include "engine/reel.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "view/gif.h"
#include "view/rectangle.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <zlib.h>

/* In shared memory. */
struct tv_reel {
    int file;
    int failure;            // an errno
    off_t size;             // of the whole changes in it
    unsigned width, height; // the greatest
    uint64_t first_clock, last_clock, frame_clocks;
};

/* In the file, each is followed by its lines, deflated. */
typedef struct {
    uint64_t clock, size;
    unsigned width, height, top, lines;
} change;

typedef struct {
    tv_reel *reel;
    tv_picture last;
} camera;

/* In the cache, as a temporary folder is often held in memory. Negative on error. */
static int open_nameless(tv_error *error) {
    char *cache = tv_cache_path();
    char *path = tv_format("%s/frames-XXXXXX", cache);
    int file = -1;
    if (tv_folder_make(cache, error) && (file = mkostemp(path, O_CLOEXEC)) < 0)
        tv_fail(error, "%s: cannot write: %s", cache, strerror(errno));
    if (file >= 0)
        unlink(path);
    free(path);
    free(cache);
    return file;
}

tv_reel *tv_reel_open(tv_error *error) {
    const int file = tv_gif_is_available(error) ? open_nameless(error) : -1;
    if (file < 0)
        return NULL;
    tv_reel *reel = tv_pool_share(1, sizeof *reel);
    reel->file = file;
    return reel;
}

void tv_reel_close(tv_reel *reel) {
    if (!reel)
        return;
    close(reel->file);
    tv_pool_unshare(reel, 1, sizeof *reel);
}

/* Returns whether it had another size, and so is now black. */
static bool resize(tv_picture *picture, unsigned width, unsigned height) {
    if (picture->pixels && picture->width == width && picture->height == height)
        return false;
    free(picture->pixels);
    *picture = tv_picture_black(width, height);
    return true;
}

static uLong bytes_of(const change *change) {
    return (uLong)change->lines * change->width * sizeof(tv_sample);
}

static void append(tv_reel *reel, change change, const tv_sample *lines) {
    uLongf size = compressBound(bytes_of(&change));
    Bytef *record = tv_alloc(sizeof change + size, 1);
    if (compress2(record + sizeof change, &size, (const Bytef *)lines, bytes_of(&change),
                  Z_BEST_SPEED) != Z_OK)
        tv_out_of_memory();
    change.size = size;
    memcpy(record, &change, sizeof change);
    const ssize_t written = pwrite(reel->file, record, sizeof change + size, reel->size);
    if (written == (ssize_t)(sizeof change + size))
        reel->size += written;
    else
        reel->failure = written < 0 ? errno : ENOSPC;
    free(record);
}

static void on_frame(void *context, const tv_frame *frame) {
    camera *self = context;
    tv_reel *reel = self->reel;
    const tv_picture *picture = &frame->picture;
    if (reel->failure || !tv_picture_area(picture))
        return;
    if (reel->size)
        reel->frame_clocks = frame->clock - TV_MIN(frame->clock, reel->last_clock);
    else
        reel->first_clock = frame->clock;
    reel->last_clock = TV_MAX(reel->last_clock, frame->clock);
    reel->width = TV_MAX(reel->width, picture->width);
    reel->height = TV_MAX(reel->height, picture->height);

    const tv_rectangle area = resize(&self->last, picture->width, picture->height)
                                  ? (tv_rectangle){0, 0, picture->width, picture->height}
                                  : tv_rectangle_of_change(&self->last, picture);
    const change change = {reel->last_clock, 0,      picture->width,
                           picture->height,  area.y, area.height};
    if (!change.lines)
        return;
    const tv_sample *lines = tv_picture_line(picture, area.y);
    memcpy(tv_picture_line(&self->last, area.y), lines, bytes_of(&change));
    append(reel, change, lines);
}

static void release(void *context) {
    free(((camera *)context)->last.pixels);
    free(context);
}

void tv_reel_film(tv_reel *reel, tv_engine *engine) {
    if (reel)
        *reel = (tv_reel){.file = reel->file};
    if (!reel || !engine)
        return;
    camera *self = tv_alloc(1, sizeof *self);
    self->reel = reel;
    tv_engine_add_checker(engine, (tv_checker){self, .on_frame = on_frame, .release = release});
}

bool tv_reel_replay(tv_reel *reel, const tv_job *job, tv_error *error) {
    tv_engine_mute_new(true);
    tv_engine *engine = job->start(job->context, NULL, error);
    tv_reel_film(reel, engine);
    const bool played = engine && tv_job_play(job, engine, error);
    if (played)
        tv_engine_finish(engine);
    tv_engine_close(engine);
    tv_engine_mute_new(false);
    return played;
}

bool tv_reel_is_blank(const tv_reel *reel) {
    return !reel->size && !reel->failure;
}

/* Applies the change at *offset to the picture, and steps past it. */
static bool read_change(const tv_reel *reel, off_t *offset, tv_picture *picture, uint64_t *clock) {
    change change;
    if (pread(reel->file, &change, sizeof change, *offset) != sizeof change)
        return false;
    *offset += (off_t)(sizeof change + change.size);
    *clock = change.clock;
    resize(picture, change.width, change.height);
    Bytef *deflated = tv_alloc(change.size, 1);
    uLongf size = bytes_of(&change);
    const bool is_read =
        pread(reel->file, deflated, change.size, *offset - (off_t)change.size) > 0 &&
        uncompress((Bytef *)tv_picture_line(picture, change.top), &size, deflated, change.size) ==
            Z_OK;
    free(deflated);
    return is_read;
}

static void show(tv_gif *gif, const tv_reel *reel, const tv_picture *picture, double seconds) {
    tv_picture screen = tv_picture_black(reel->width, reel->height);
    for (unsigned y = 0; y < picture->height; y++)
        memcpy(tv_picture_line(&screen, y), tv_picture_line(picture, y),
               picture->width * sizeof(tv_sample));
    tv_gif_add(gif, &screen, seconds);
    free(screen.pixels);
}

static bool encode(const tv_reel *reel, const tv_result *result, FILE *file) {
    const double hertz = 1e6 * (result->clock_mhz > 0 ? result->clock_mhz : tv_modes[0].mhz);
    const double last_lasts =
        result->frame_rate > 0 ? 1 / result->frame_rate : (double)reel->frame_clocks / hertz;
    tv_gif *gif = tv_gif_open(file, reel->width, reel->height);
    tv_picture picture = {0};
    bool is_read = true;
    for (off_t offset = 0; is_read && offset < reel->size;) {
        uint64_t clock = reel->first_clock;
        is_read = read_change(reel, &offset, &picture, &clock);
        show(gif, reel, &picture, (double)(clock - reel->first_clock) / hertz);
    }
    tv_gif_close(gif, (double)(reel->last_clock - reel->first_clock) / hertz + last_lasts);
    free(picture.pixels);
    return is_read && fflush(file) == 0 && !ferror(file);
}

static bool cannot_write(const char *path, int cause, tv_error *error) {
    char *cache = tv_cache_path();
    tv_fail(error, "%s: cannot keep its frames in %s: %s", path, cache, strerror(cause));
    free(cache);
    return false;
}

/* Mapped, so that no length of film needs more memory than another. */
static bool copy_out(FILE *draft, const char *path, tv_error *error) {
    const size_t size = (size_t)ftello(draft);
    void *bytes = mmap(NULL, size, PROT_READ, MAP_SHARED, fileno(draft), 0);
    if (bytes == MAP_FAILED)
        return cannot_write(path, errno, error);
    const bool written = tv_file_write(path, bytes, size, error);
    munmap(bytes, size);
    return written;
}

bool tv_reel_save_gif(const tv_reel *reel, const tv_result *result, const char *path,
                      tv_error *error) {
    if (reel->failure)
        return cannot_write(path, reel->failure, error);
    if (!reel->size)
        return tv_fail(error, "%s: cannot write: no frame came", path);
    const int file = open_nameless(error);
    if (file < 0)
        return false;
    FILE *draft = fdopen(file, "wb");
    if (!draft)
        tv_out_of_memory();
    const bool saved = encode(reel, result, draft) ? copy_out(draft, path, error)
                                                   : cannot_write(path, errno, error);
    fclose(draft);
    return saved;
}

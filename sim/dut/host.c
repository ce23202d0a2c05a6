// SPDX-License-Identifier: MIT
#include "dut/host.h"

#include "base/cache.h"
#include "base/file.h"
#include "base/memory.h"
#include "dut/dut.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <unistd.h>

enum { MOST_NOTES = 8, NOTE_BYTES = 200 };

/* Stands in for a file that the design may not write, so that it can read it back as it powers on.
 */
struct tv_shadow {
    struct tv_shadow *next;
    char *path;
    int memory;
};

static atomic_long ration = LONG_MAX / 2; // of designs that may still have effects

void tv_dut_ration_effects(unsigned designs) {
    ration = TV_MIN(TV_MAX(ration, 0), (long)designs);
}

static bool may_act(const tv_outside *outside) {
    return !outside->is_repeat && !outside->is_contained;
}

static void note(tv_outside *outside, const char *verb, const char *object, const char *failure) {
    if (outside->is_repeat || outside->effects > MOST_NOTES)
        return;
    char shown[NOTE_BYTES];
    snprintf(shown, sizeof shown, "%s", object);
    for (char *at = shown; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
    const size_t before = strlen(outside->notes.lines);
    if (outside->is_contained)
        tv_warn(&outside->notes, "--contain did not let the design %s: %s", verb, shown);
    else if (failure)
        tv_warn(&outside->notes, "the design could not %s: %s: %s", verb, shown, failure);
    else
        tv_warn(&outside->notes, "the design was allowed to %s (--contain forbids it): %s", verb,
                shown);
    if (strlen(outside->notes.lines) > before && ++outside->effects > MOST_NOTES)
        tv_warn(&outside->notes, "the design's further files and commands are not listed");
}

static const struct tv_shadow *find_shadow(const tv_outside *outside, const char *path) {
    const struct tv_shadow *shadow = outside->shadows;
    while (shadow && strcmp(shadow->path, path) != 0)
        shadow = shadow->next;
    return shadow;
}

static const struct tv_shadow *add_shadow(tv_outside *outside, const char *path, bool is_copy) {
    const int memory = memfd_create("shadow", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    if (memory < 0)
        return NULL;
    const int original = is_copy ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1;
    if (original >= 0) {
        sendfile(memory, original, NULL, INT_MAX / 8);
        close(original);
    }
    const struct tv_shadow shadow = {outside->shadows, tv_format("%s", path), memory};
    return outside->shadows = tv_duplicate(&shadow, sizeof shadow);
}

static FILE *open_shadow(const struct tv_shadow *shadow, const char *mode) {
    char name[32];
    snprintf(name, sizeof name, "/proc/self/fd/%d", shadow ? shadow->memory : -1);
    FILE *file = fopen(name, mode);
    return file ? file : fopen("/dev/null", mode);
}

static FILE *open_to_write(tv_outside *outside, const char *path, const char *mode) {
    if (may_act(outside)) {
        FILE *file = fopen(path, mode);
        if (outside->origin.size)
            tv_list_add_once(&outside->written, path);
        note(outside, "write a file", tv_path_shown(path), file ? NULL : strerror(errno));
        return file;
    }
    note(outside, "write a file", tv_path_shown(path), NULL);
    const struct tv_shadow *shadow = find_shadow(outside, path);
    if (!shadow && outside->folder)
        shadow = add_shadow(outside, path, mode[0] != 'w');
    return open_shadow(shadow, mode);
}

static const char *working_folder(const tv_outside *outside) {
    return outside->origin.size ? outside->origin.data : outside->folder;
}

/* Release with free(). */
static char *path_from(const char *folder, const char *name) {
    return folder && name[0] != '/' && strcmp(folder, ".") != 0 ? tv_format("%s/%s", folder, name)
                                                                : tv_format("%s", name);
}

static FILE *open_to_read(const tv_outside *outside, const char *name, const char *path,
                          const char *mode) {
    const struct tv_shadow *shadow = find_shadow(outside, path);
    if (shadow)
        return open_shadow(shadow, mode);
    char *copy = path_from(outside->folder, name);
    FILE *file =
        outside->origin.size && !tv_list_has(&outside->written, path) ? fopen(copy, mode) : NULL;
    free(copy);
    return file ? file : fopen(path, mode);
}

static FILE *open_file(const struct tv_host *host, const char *name, const char *mode) {
    tv_outside *outside = (tv_outside *)host;
    if (outside->waveform && strncmp(name, outside->waveform, strlen(outside->waveform)) == 0)
        return fopen(name, mode);
    char *path = path_from(working_folder(outside), name);
    FILE *file = strpbrk(mode, "wa+") ? open_to_write(outside, path, mode)
                                      : open_to_read(outside, name, path, mode);
    free(path);
    return file;
}

static int run_command(const struct tv_host *host, const char *command) {
    tv_outside *outside = (tv_outside *)host;
    note(outside, "run a command", command, NULL);
    if (!may_act(outside)) {
        outside->has_skipped_command = true;
        return 0;
    }
    tv_buffer script = {0};
    tv_buffer_printf(&script, "%s", outside->printing.is_off ? "exec >/dev/null 2>&1; " : "");
    const char *folder = working_folder(outside);
    if (folder) {
        tv_buffer_printf(&script, "cd -P '%s", folder[0] == '/' ? "" : "./");
        for (const char *at = folder; *at; at++)
            tv_buffer_printf(&script, *at == '\'' ? "'\\%c'" : "%c", *at);
        tv_buffer_printf(&script, "' || exit; ");
    }
    tv_buffer_printf(&script, "%s", command);
    const int status = system(script.data); // NOLINT(cert-env33-c): this is what $system means
    tv_buffer_free(&script);
    return status;
}

static FILE *stream(const struct tv_host *host, FILE *standard) {
    return tv_printing_stream(&((tv_outside *)host)->printing, standard);
}

void tv_outside_open(tv_outside *outside) {
    *outside = (tv_outside){.hooks = {open_file, run_command, stream}};
    long left = ration;
    while (left > 0 && !atomic_compare_exchange_weak(&ration, &left, left - 1))
        continue;
    outside->is_repeat = left <= 0;
}

void tv_outside_make_trial(tv_outside *outside) {
    if (!outside->is_repeat)
        ration++;
    outside->is_repeat = outside->printing.is_off = true;
}

void tv_outside_begin_power_on(tv_outside *outside, const char *folder) {
    char *path = path_from(folder, TV_ORIGIN_FILE);
    tv_error absent;
    outside->folder = folder;
    tv_file_read(path, 1, &outside->origin, &absent);
    free(path);
}

/* A log that stays open must not fill the memory. */
void tv_outside_end_power_on(tv_outside *outside) {
    outside->folder = NULL;
    tv_buffer_free(&outside->origin);
    tv_list_free(&outside->written);
    for (const struct tv_shadow *shadow = outside->shadows; shadow; shadow = shadow->next)
        fcntl(shadow->memory, F_ADD_SEALS, F_SEAL_GROW);
}

void tv_outside_take_notes(tv_outside *outside, tv_warnings *notes) {
    tv_warn_again(notes, &outside->notes);
    *outside->notes.lines = '\0';
    outside->were_notes_taken = true;
}

void tv_outside_close(tv_outside *outside) {
    tv_printing_close(&outside->printing);
    // A final block comes after the verdict.
    if (outside->were_notes_taken && !outside->printing.is_off)
        for (const char *line = outside->notes.lines; *line; line = strchr(line, '\n') + 1)
            fprintf(stderr, "warning: %.*s\n", (int)strcspn(line, "\n"), line);
    for (struct tv_shadow *shadow = NULL; (shadow = outside->shadows);) {
        outside->shadows = shadow->next;
        close(shadow->memory);
        free(shadow->path);
        free(shadow);
    }
    free(outside->waveform);
}

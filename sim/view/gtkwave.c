// SPDX-License-Identifier: MIT
#include "view/gtkwave.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/process.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In screen pixels: a clock has room for three digits, and some 22 clocks show. */
enum { WINDOW_WIDTH = 1600, WINDOW_HEIGHT = 1000, NAME_PANE_WIDTH = 260, CLOCK_WIDTH = 56 };
enum { CLOCKS_BEFORE_MARKER = 10 };

/* GTKWave's trace flags, which hold for the lines that follow them. */
enum { RIGHT_JUSTIFY = 0x20, GROUP_BEGIN = 0x800200, GROUP_END = 0x1000200 };
static const unsigned format_flags[] = {
    [TV_WAVE_HEX] = 0x2,
    [TV_WAVE_DECIMAL] = 0x4,
    [TV_WAVE_BINARY] = 0x8,
    [TV_WAVE_ASCII] = 0x800,
};

/* So that the save file opens by itself. The format has no way to hold a line end in a path. */
static void put_waveform(const tv_wave_view *view, tv_buffer *output) {
    char *resolved = realpath(view->waveform, NULL);
    const char *waveform = resolved ? resolved : view->waveform;
    if (!strpbrk(waveform, "\r\n"))
        tv_buffer_printf(output, "[dumpfile] \"%s\"\n", waveform);
    free(resolved);
}

static void put_window(const tv_wave_view *view, tv_buffer *output) {
    const uint64_t lead = CLOCKS_BEFORE_MARKER * view->clock_period_ps;
    // At zoom z, 200 pixels span 2^-z time units.
    const double zoom = -log2(200.0 * (double)view->clock_period_ps / CLOCK_WIDTH);
    tv_buffer_printf(output, "[timestart] %" PRIu64 "\n",
                     view->marker_ps - TV_MIN(lead, view->marker_ps));
    tv_buffer_printf(output, "[size] %d %d\n[pos] -1 -1\n", WINDOW_WIDTH, WINDOW_HEIGHT);
    tv_buffer_printf(output, "*%.6f %" PRIu64 "\n", zoom, view->marker_ps);
    tv_buffer_printf(output, "[treeopen] TOP.\n[signals_width] %d\n[sst_expanded] 0\n",
                     NAME_PANE_WIDTH);
}

/* GTKWave finds a vector only with its exact bit range, which parameters change. But it takes a
 * name holding '*' as a regular expression, so each name is followed by one for any range. */
static void put_signal(const char *top, const tv_wave_signal *signal, tv_buffer *output) {
    tv_buffer_printf(output, "@%x\n", format_flags[signal->format] | RIGHT_JUSTIFY);
    // dut/verilate.c renames a top that is called TOP.
    char *name = tv_format("TOP.%s.%s", strcmp(top, "TOP") ? top : "top", signal->name);
    for (const char *letter = name; *letter; letter++)
        tv_buffer_printf(output, "%s%c", strchr(".[\\*^$", *letter) ? "\\" : "", *letter);
    free(name);
    tv_buffer_printf(output, "%s\n", "\\(\\[[0-9:]*]\\)*$");
}

static void put_group(const char *top, const tv_wave_group *group, tv_buffer *output) {
    tv_buffer_printf(output, "@%x\n-%s\n", GROUP_BEGIN, group->title);
    for (size_t i = 0; i < TV_COUNT(group->signals) && group->signals[i].name; i++)
        put_signal(top, &group->signals[i], output);
    tv_buffer_printf(output, "@%x\n-%s\n", GROUP_END, group->title);
}

char *tv_gtkwave_save_file(const char *waveform) {
    const char *dot = strrchr(tv_path_name(waveform), '.');
    const bool has_suffix = dot && strcmp(dot, ".fst") == 0;
    return tv_format("%.*s.gtkw", (int)strlen(waveform) - (has_suffix ? 4 : 0), waveform);
}

bool tv_gtkwave_write(const char *path, const tv_wave_view *view, tv_error *error) {
    tv_buffer save = {0};
    put_waveform(view, &save);
    put_window(view, &save);
    for (const tv_wave_group *group = view->groups; group->title; group++)
        if (!group->internal || !view->ports_only)
            put_group(view->top, group, &save);
    const bool written = tv_file_write(path, save.data, save.size, error);
    tv_buffer_free(&save);
    return written;
}

bool tv_gtkwave_list_signals(const char *waveform, tv_list *names, tv_error *error) {
    enum { OUTER_SCOPES = 2 }; // TOP, and the top module
    tv_buffer dump = {0};
    const bool is_read =
        tv_process_run((char *[]){"fst2vcd", "-f", (char *)waveform, NULL}, &dump, error);
    tv_list scopes = {0};
    for (char *rest = dump.data; is_read && rest;) {
        const char *line = strsep(&rest, "\n");
        char name[1024];
        const char *path = scopes.count > OUTER_SCOPES ? scopes.items[scopes.count - 1] : "";
        if (sscanf(line, "$scope %*s %1023s", name) == 1) {
            tv_list_add(&scopes, "%s%s.", path, name);
        } else if (strncmp(line, "$upscope", 8) == 0 && scopes.count > 0) {
            free(scopes.items[--scopes.count]);
        } else if (sscanf(line, "$var %*s %*s %*s %1023s", name) == 1 &&
                   scopes.count >= OUTER_SCOPES) {
            tv_list_add(names, "%s%s", path, name);
        }
    }
    tv_list_free(&scopes);
    tv_buffer_free(&dump);
    return is_read;
}

bool tv_gtkwave_open(const char *waveform, const char *save_file, tv_error *error) {
    char *program = tv_program_find("gtkwave", error);
    // The first leaves our process group before the second returns, as that group may then end.
    char *arguments[] = {"setsid",         "setsid", "--fork",          program, "--dump",
                         (char *)waveform, "--save", (char *)save_file, NULL};
    const bool started = program && tv_process_run(arguments, NULL, error);
    free(program);
    return started;
}

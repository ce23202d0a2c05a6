// SPDX-License-Identifier: MIT
// The files that show a verdict: its pictures and its waveform.
#ifndef TV_VIEW_EVIDENCE_H
#define TV_VIEW_EVIDENCE_H

#include "base/buffer.h"
#include "monitor/sample.h"
#include "view/gtkwave.h"

enum { TV_PICTURE_ACTUAL, TV_PICTURE_EXPECTED, TV_PICTURE_DIFFERENCE };

/* NAME.png, NAME.expected.png and NAME.diff.png in the folder, in that order. */
tv_list tv_evidence_paths(const char *folder, const char *name);

/* Writes all three. With `expected` NULL, writes the first and removes the others. */
bool tv_evidence_save_pictures(const tv_list *paths, const tv_picture *expected,
                               const tv_picture *actual, tv_error *error);

/* Records an FST at `path`, and sets the view's marker and clock period. */
typedef bool tv_recorder(const void *context, const char *path, tv_wave_view *view,
                         tv_error *error);

/* Writes the view's waveform and its save file. An older waveform outlives a failure. */
bool tv_evidence_save_waveform(tv_recorder *record, const void *context, tv_wave_view *view,
                               const char *save_file, tv_error *error);

#endif

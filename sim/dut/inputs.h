// SPDX-License-Identifier: MIT
// The files that a build depends on, and whether they held still while Verilator read them.
#ifndef TV_DUT_INPUTS_H
#define TV_DUT_INPUTS_H

#include "base/hash.h"
#include "dut/design.h"

#include <time.h>

/* Where Verilator looks for a file, in its order. */
tv_list tv_search_folders(const tv_design *design);

/* Verilator looks there even for a source that it is given. Returns the path, made full if another
 * file could be taken for it. Release with free(). */
char *tv_source_spelling(const tv_list *folders, const char *path);

/* Zero-initialise. */
typedef struct {
    tv_list read;   // by Verilator
    tv_list rivals; // where it looked first: a file that appears there would be read instead
} tv_inputs;

/* Given what Verilator says that it read, puts that in order and lists the rivals. */
void tv_inputs_complete(const tv_design *design, tv_inputs *inputs);

/* Adds what the files hold now, and which rivals exist. */
bool tv_inputs_hash(tv_hash *hash, const tv_inputs *inputs, tv_error *error);

bool tv_inputs_save(const char *path, const tv_inputs *inputs, tv_error *error);
bool tv_inputs_load(const char *path, tv_inputs *inputs, tv_error *error);
void tv_inputs_free(tv_inputs *inputs);

typedef struct {
    tv_list paths;
    tv_hash *states;
    time_t taken;
} tv_snapshot;

/* Notes the state of the design's sources and folders, and of the inputs that it is likely to have.
 */
tv_snapshot tv_snapshot_take(const tv_design *design, const tv_inputs *likely);

/* A file that has changed since, or an input that the snapshot lacks and that may have; or NULL. */
const char *tv_snapshot_doubt(const tv_snapshot *snapshot, const tv_inputs *inputs);
void tv_snapshot_free(tv_snapshot *snapshot);

#endif

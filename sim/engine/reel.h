// SPDX-License-Identifier: MIT
// A run's frames, kept in a file with no name until the verdict says how fast they came. A process
// forked after tv_reel_open may do the filming, and may be killed at any moment.
#ifndef TV_ENGINE_REEL_H
#define TV_ENGINE_REEL_H

#include "engine/job.h"

typedef struct tv_reel tv_reel;

/* NULL on error, as in a build that cannot write a GIF. */
tv_reel *tv_reel_open(tv_error *error);

/* `reel` may be NULL. */
void tv_reel_close(tv_reel *reel);

/* Takes this engine's frames from now on, in place of any that it had. Either may be NULL. */
void tv_reel_film(tv_reel *reel, tv_engine *engine);

/* Plays the job again for its frames. The design prints nothing, writes no file and runs no
 * command. */
bool tv_reel_replay(tv_reel *reel, const tv_job *job, tv_error *error);

/* Whether no frame came. */
bool tv_reel_is_blank(const tv_reel *reel);

/* Writes them at the rate that the result gives. An older file outlives a failure. */
bool tv_reel_save_gif(const tv_reel *reel, const tv_result *result, const char *path,
                      tv_error *error);

#endif

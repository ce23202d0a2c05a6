// SPDX-License-Identifier: MIT
// The mutator: designs, their mutants, and what became of each.
// See docs/evidence/mutation.md.
#ifndef TV_MUTATE_MUTATOR_H
#define TV_MUTATE_MUTATOR_H

#include "base/shard.h"
#include "run/plan.h"

enum { TV_MAX_RUNS = 256 };

typedef struct {
    const tv_plan *plan;
    unsigned variant;
    uint64_t clocks; // what it costs, once it has been played with no mutation
} tv_run;

/* One set of parameters of a core, with the scenes that run on it. */
typedef struct {
    char *name, *folder;
    const tv_core *core;
    tv_design design;
    unsigned wanted; // mutants
    bool has_lead;   // its first run, which is played before the proofs; with none, all are
    tv_run *runs;    // shared with the tasks
    size_t run_count;
} tv_target;

typedef enum { TV_ALIVE, TV_KILLED, TV_EQUIVALENT, TV_IN_ANOTHER_SHARD } tv_fate;

/* One netlist, which holds several mutants behind a control port. */
typedef struct {
    const tv_target *target;
    char name[32], library[4096];
} tv_litter;

typedef struct {
    const tv_target *target;
    char *command, *description;
    const tv_litter *litter;
    unsigned control; // the control port's value that turns it on; 0 turns on none
    bool has_played_all;
    tv_fate fate;
    char reason[256]; // for its fate
} tv_mutant;

/* Zero-initialise, and set the first five. */
typedef struct {
    const char *folder;
    uint32_t seed;
    unsigned workers;
    unsigned proof_seconds;
    tv_shard shard;

    tv_target targets[32];
    size_t target_count;
    tv_mutant *mutants; // these two are shared with the tasks
    tv_litter *litters;
    size_t mutant_count, litter_count;
    unsigned round; // counts the times that litters have been formed
    bool lead_only; // in this round
} tv_mutator;

/* Sets it up from the command line. Exits on bad usage. */
void tv_mutator_configure(tv_mutator *mutator, int argc, char **argv);

/* Adds a target for each variant of the lead scene, to share `mutants` mutants, and gives each
 * those of `plans` that run on the same design. */
bool tv_mutator_add(tv_mutator *mutator, const tv_plan *lead, unsigned mutants,
                    const tv_plan *plans, size_t plan_count, tv_error *error);

/* For a core with no lead scene: adds the design that its `plans` test most cheaply. */
bool tv_mutator_add_core(tv_mutator *mutator, const tv_core *core, unsigned mutants,
                         const tv_plan *plans, size_t plan_count, tv_error *error);

/* Lists the mutants, the same in every shard. */
bool tv_mutator_draw(tv_mutator *mutator, tv_error *error);

/* Compiles afresh the living mutants that have scenes left to play, up to `size` to a litter. */
bool tv_mutator_build(tv_mutator *mutator, unsigned size, tv_error *error);

/* These build the living mutants and play scenes on them. They fail if a build, with no mutant
 * turned on, does not pass those scenes. */
bool tv_mutator_play_lead(tv_mutator *mutator, tv_error *error);
bool tv_mutator_play_all(tv_mutator *mutator, tv_error *error);

/* Tries to prove each living mutant equivalent. */
bool tv_mutator_prove(tv_mutator *mutator, tv_error *error);

/* Runs tasks 0 to count - 1 side by side, and stops at the first that fails. When a task dies,
 * `on_death` is told; if that is NULL, the death is a failure. */
typedef bool tv_task(tv_mutator *mutator, size_t index, tv_error *error);
typedef bool tv_obituary(tv_mutator *mutator, size_t index, const char *death, tv_error *error);
bool tv_mutator_each(tv_mutator *mutator, size_t count, tv_task *task, tv_obituary *on_death,
                     tv_error *error);

#endif

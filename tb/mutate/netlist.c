// SPDX-License-Identifier: MIT
// Draws, builds and proves mutants, by way of scripts/mutate-netlist.
#include "mutator.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/pool.h"
#include "base/process.h"
#include "run/power_on.h"
#include "twins.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PROOF_LITTER_SIZE = 100, MOST_ROUNDS = 24, MOST_TIMEOUTS = 2, LARGEST_FILE_MIB = 64 };

/* Runs a step of the script, and frees its arguments. */
static bool run_step(const tv_target *target, const char *step, tv_list *arguments,
                     tv_buffer *output, tv_error *error) {
    char *script = tv_home_path("scripts/mutate-netlist");
    tv_list command = {0};
    tv_list_add(&command, "%s", script);
    tv_list_add(&command, "%s", target->folder);
    tv_list_add(&command, "%s", step);
    tv_list_extend(&command, arguments);
    const bool ran = tv_process_run(command.items, output, error);
    tv_list_free(&command);
    tv_list_free(arguments);
    free(script);
    return ran;
}

/* Writes a file in the target's folder, and frees the text. */
static bool put(const tv_target *target, const char *prefix, const char *name, tv_buffer *text,
                tv_error *error) {
    char *path = tv_format("%s/%s%s", target->folder, prefix, name);
    const bool written = tv_file_write(path, text->data, text->size, error);
    tv_buffer_free(text);
    free(path);
    return written;
}

static bool copy_sources(const tv_target *target, tv_error *error) {
    const tv_list *sources = &target->design.sources;
    tv_buffer text = {0};
    tv_folder_remove(target->folder);
    for (size_t i = 0; i < sources->count; i++)
        if (!tv_file_read(sources->items[i], LARGEST_FILE_MIB, &text, error) ||
            !put(target, "rtl/", tv_path_name(sources->items[i]), &text, error))
            return false;
    tv_core_write_font(target->core, &target->runs[0].plan->font, &text);
    return put(target, "", TV_FONT_FILE, &text, error);
}

/* Like netlists would draw like mutants from one seed. Other cores have no say in it, so a core
 * gets the same mutants alone as among them. */
static size_t seed_of(const tv_mutator *mutator, size_t index) {
    size_t seed = mutator->seed * TV_COUNT(mutator->targets);
    for (size_t i = 0; i < index; i++)
        seed += mutator->targets[i].core == mutator->targets[index].core;
    return seed;
}

static bool elaborate(tv_mutator *mutator, size_t index, tv_error *error) {
    const tv_target *target = &mutator->targets[index];
    const tv_core *core = target->core;
    if (!copy_sources(target, error))
        return false;
    tv_list arguments = {0};
    tv_list_add(&arguments, "%s", target->design.top);
    tv_list_add(&arguments, "%s%s", core->reset_level ? "" : "!", core->reset ? core->reset : "");
    // The shared crossings have no reset, and most of the terminal has none but a long command.
    tv_list_add(&arguments, "%s", core->bus->stream ? "zero" : core->shared ? "initial" : "random");
    tv_list_add(&arguments, "%zu", seed_of(mutator, index));
    tv_list_add(&arguments, "%u", target->wanted);
    tv_list_extend(&arguments, &target->design.parameters);
    return run_step(target, "elaborate", &arguments, NULL, error);
}

static bool read_mutants(tv_mutator *mutator, const tv_target *target, tv_error *error) {
    char *path = tv_format("%s/mutants.txt", target->folder);
    tv_buffer text = {0}; // the mutants point into it
    const bool read = tv_file_read(path, LARGEST_FILE_MIB, &text, error);
    free(path);
    char *rest = text.data;
    for (unsigned i = 0; read && i < target->wanted; i++) {
        const bool is_ours = tv_shard_has(mutator->shard, mutator->mutant_count);
        tv_mutant *mutant = &mutator->mutants[mutator->mutant_count++];
        mutant->fate = is_ours ? TV_ALIVE : TV_IN_ANOTHER_SHARD;
        mutant->target = target;
        mutant->command = strsep(&rest, "\n");
        mutant->description = strsep(&rest, "\n");
        if (!mutant->description)
            return tv_fail(error, "%s has only %u mutants: ask for fewer", target->name, i);
    }
    return read;
}

bool tv_mutator_draw(tv_mutator *mutator, tv_error *error) {
    size_t wanted = 0;
    for (size_t i = 0; i < mutator->target_count; i++)
        wanted += mutator->targets[i].wanted;
    mutator->mutants = tv_pool_share(wanted, sizeof *mutator->mutants);
    mutator->litters = tv_pool_share(wanted, sizeof *mutator->litters);
    bool drawn = tv_mutator_each(mutator, mutator->target_count, elaborate, NULL, error);
    for (size_t i = 0; drawn && i < mutator->target_count; i++)
        drawn = read_mutants(mutator, &mutator->targets[i], error);
    return drawn;
}

/* A mutated clock or reset takes its whole build off the fast path, so these are kept apart. */
static bool is_slow(const tv_mutant *mutant) {
    return strstr(mutant->command, " -port CLK ") || strstr(mutant->command, " -port ARST ");
}

static bool is_alive(const tv_mutant *mutant) {
    return mutant->fate == TV_ALIVE;
}

static bool is_to_play(const tv_mutant *mutant) {
    return is_alive(mutant) && !mutant->has_played_all;
}

static bool is_to_play_slowly(const tv_mutant *mutant) {
    return is_to_play(mutant) && is_slow(mutant);
}

static bool is_to_play_fast(const tv_mutant *mutant) {
    return is_to_play(mutant) && !is_slow(mutant);
}

static void start_round(tv_mutator *mutator) {
    mutator->round++;
    mutator->litter_count = 0;
    for (size_t i = 0; i < mutator->mutant_count; i++)
        mutator->mutants[i].litter = NULL;
}

static void form_litters(tv_mutator *mutator, bool (*belongs)(const tv_mutant *), unsigned size) {
    const tv_mutant *last = NULL;
    for (size_t i = 0; i < mutator->mutant_count; i++) {
        tv_mutant *mutant = &mutator->mutants[i];
        if (!belongs(mutant))
            continue;
        const bool has_room = last && last->target == mutant->target && last->control < size;
        if (!has_room) {
            tv_litter *litter = &mutator->litters[mutator->litter_count++];
            litter->target = mutant->target;
            snprintf(litter->name, sizeof litter->name, "litter-%u-%zu", mutator->round,
                     mutator->litter_count);
        }
        mutant->litter = &mutator->litters[mutator->litter_count - 1];
        mutant->control = has_room ? last->control + 1 : 1;
        last = mutant;
    }
}

/* Runs a step on the netlist that holds a litter's mutants. */
static bool mutate(const tv_mutator *mutator, const tv_litter *litter, const char *step,
                   tv_error *error) {
    tv_buffer commands = {0};
    for (size_t i = 0; i < mutator->mutant_count; i++)
        if (mutator->mutants[i].litter == litter)
            tv_buffer_printf(&commands, "%s -ctrl mutant %d %u\n", mutator->mutants[i].command,
                             TV_CONTROL_BITS, mutator->mutants[i].control);
    if (!put(litter->target, litter->name, ".ys", &commands, error))
        return false;
    tv_list arguments = {0};
    tv_list_add(&arguments, "%s", litter->name);
    return run_step(litter->target, step, &arguments, NULL, error);
}

static bool compile(tv_litter *litter, tv_error *error) {
    const tv_design *original = &litter->target->design;
    tv_design design = {.top = original->top, .clock = original->clock, .probe = original->probe};
    tv_list_add(&design.sources, "%s/%s.v", litter->target->folder, litter->name);
    char *cache = tv_cache_path();
    char *library = NULL;
    const bool built = tv_design_build(&design, cache, &library, error);
    if (built)
        snprintf(litter->library, sizeof litter->library, "%s", library);
    free(library);
    free(cache);
    tv_design_free(&design);
    return built;
}

static bool build(tv_mutator *mutator, size_t index, tv_error *error) {
    tv_litter *litter = &mutator->litters[index];
    return mutate(mutator, litter, "build", error) && compile(litter, error);
}

bool tv_mutator_build(tv_mutator *mutator, unsigned size, tv_error *error) {
    start_round(mutator);
    form_litters(mutator, is_to_play_slowly, size);
    form_litters(mutator, is_to_play_fast, size);
    return tv_mutator_each(mutator, mutator->litter_count, build, NULL, error);
}

static void note_verdict(tv_mutant *mutant, const char *verdict, unsigned seconds) {
    mutant->fate = strcmp(verdict, "equivalent\n") == 0 ? TV_EQUIVALENT : TV_ALIVE;
    if (mutant->fate == TV_EQUIVALENT)
        snprintf(mutant->reason, sizeof mutant->reason, "proved");
    else if (strcmp(verdict, "different\n") == 0)
        snprintf(mutant->reason, sizeof mutant->reason,
                 "no scene fails, but the prover found a difference");
    else
        snprintf(mutant->reason, sizeof mutant->reason,
                 "no scene fails, and the prover gave up after %u s", seconds);
}

static bool single_out(const tv_mutant *mutant, const char *name, tv_error *error) {
    tv_list arguments = {0};
    tv_list_add(&arguments, "%s", mutant->litter->name);
    tv_list_add(&arguments, "%u", mutant->control);
    tv_list_add(&arguments, "%s", name);
    return run_step(mutant->target, "single", &arguments, NULL, error);
}

static bool sweep(const tv_target *target, const char *name, tv_error *error) {
    const tv_core *core = target->core;
    if (!core->reset)
        return true;
    char *path = tv_format("%s/%s.aig", target->folder, name);
    tv_aig aig;
    bool swept = tv_aig_read(path, &aig, error);
    if (swept)
        tv_aig_sweep(&aig, tv_aig_input(&aig, core->clock), tv_aig_input(&aig, core->reset));
    swept = swept && tv_aig_write(path, &aig, error);
    tv_aig_free(&aig);
    free(path);
    return swept;
}

static bool ask(const tv_mutant *mutant, const char *step, const char *name, unsigned seconds,
                tv_buffer *verdict, tv_error *error) {
    tv_list arguments = {0};
    tv_list_add(&arguments, "%s", name);
    tv_list_add(&arguments, "%u", seconds);
    return run_step(mutant->target, step, &arguments, verdict, error);
}

static bool search(tv_mutant *mutant, const char *name, unsigned seconds, bool *decided,
                   tv_error *error) {
    tv_buffer verdict = {0};
    const bool ran = ask(mutant, "prove", name, seconds, &verdict, error);
    if (ran) {
        note_verdict(mutant, verdict.data, seconds);
        *decided = strcmp(verdict.data, "undecided\n") != 0;
    }
    tv_buffer_free(&verdict);
    return ran;
}

/* Tries for a proof with most registers shared, and shares fewer after each failure. */
static bool speculate(tv_mutant *mutant, tv_twins *twins, const char *name, unsigned seconds,
                      tv_error *error) {
    char *path = tv_format("%s/%s.aig", mutant->target->folder, name);
    bool ran = true;
    bool goes_on = true;
    for (unsigned round = 0, timeouts = 0; goes_on && round < MOST_ROUNDS; round++) {
        tv_buffer verdict = {0};
        ran = tv_twins_write(twins, path, error) &&
              ask(mutant, "refute", name, seconds, &verdict, error);
        if (!ran) {
            goes_on = false;
        } else if (strcmp(verdict.data, "equivalent\n") == 0) {
            note_verdict(mutant, verdict.data, seconds);
            goes_on = false;
        } else if (strcmp(verdict.data, "undecided\n") == 0) {
            goes_on = ++timeouts < MOST_TIMEOUTS && tv_twins_part_suspects(twins);
        } else {
            goes_on = tv_twins_part_by_trace(twins, verdict.data);
        }
        tv_buffer_free(&verdict);
    }
    free(path);
    return ran;
}

static bool prove_by_twins(tv_mutant *mutant, const char *name, unsigned seconds, tv_error *error) {
    char *path = tv_format("%s/%s-joined.aig", mutant->target->folder, mutant->litter->name);
    tv_aig miter;
    bool ran = tv_aig_read(path, &miter, error);
    if (ran) {
        tv_twins *twins = tv_twins_create(&miter, mutant->control);
        ran = speculate(mutant, twins, name, seconds, error);
        tv_twins_free(twins);
    }
    tv_aig_free(&miter);
    free(path);
    return ran;
}

/* A sweep takes seconds, and most mutants are settled without one. */
static bool prove(tv_mutator *mutator, size_t index, tv_error *error) {
    tv_mutant *mutant = &mutator->mutants[index];
    if (!is_alive(mutant))
        return true;
    char name[32];
    snprintf(name, sizeof name, "mutant-%zu", index + 1);
    // One that has passed every scene seldom changes more than a few registers.
    if (mutant->has_played_all && !prove_by_twins(mutant, name, mutator->proof_seconds, error))
        return false;
    if (!is_alive(mutant))
        return true;
    bool decided = false;
    if (!single_out(mutant, name, error) || !search(mutant, name, 1, &decided, error))
        return false;
    return decided || (sweep(mutant->target, name, error) &&
                       search(mutant, name, mutator->proof_seconds, &decided, error));
}

static bool make_miter(tv_mutator *mutator, size_t index, tv_error *error) {
    return mutate(mutator, &mutator->litters[index], "miter", error);
}

bool tv_mutator_prove(tv_mutator *mutator, tv_error *error) {
    start_round(mutator);
    form_litters(mutator, is_alive, PROOF_LITTER_SIZE);
    return tv_mutator_each(mutator, mutator->litter_count, make_miter, NULL, error) &&
           tv_mutator_each(mutator, mutator->mutant_count, prove, NULL, error);
}

// SPDX-License-Identifier: MIT
// Turns the command line into the targets to mutate.
#include "mutator.h"

#include "base/memory.h"
#include "cli/cli.h"

#include <string.h>

enum { MAIN_CORE_MUTANTS = 1000, OTHER_CORE_MUTANTS = 100, FURTHER_LEAD_DIVISOR = 5 };

typedef struct {
    const tv_plan *plans;
    size_t count;
} plan_list;

/* Frees the paths. */
static plan_list load_plans(tv_list *paths) {
    static const tv_choices as_written = {.scenes_prevail = true};
    static const tv_choices on_cpu_port = {.bus = &tv_cpu_port, .scenes_prevail = true};
    const size_t count = paths->count;
    tv_scene *scenes = tv_alloc(count, sizeof *scenes);
    tv_plan *plans = tv_alloc(count, sizeof *plans);
    tv_error error;
    for (size_t i = 0; i < count; i++) {
        if (!tv_scene_load(paths->items[i], NULL, &scenes[i], &error))
            tv_cli_refuse("%s", error.message);
        const bool is_main = !scenes[i].core || scenes[i].core == &tv_core_text_vram;
        if (!tv_plan_make(&scenes[i], is_main ? &on_cpu_port : &as_written, &plans[i], NULL,
                          &error))
            tv_cli_refuse("%s", error.message);
    }
    tv_list_free(paths);
    return (plan_list){plans, count};
}

static bool is_for(const tv_plan *plan, const tv_core *core) {
    return strcmp(plan->core->name, core->name) == 0; // on any bus
}

static bool has_core(plan_list list, const tv_core *core) {
    for (size_t i = 0; i < list.count; i++)
        if (is_for(&list.plans[i], core))
            return true;
    return false;
}

static bool add_core(tv_mutator *mutator, const tv_core *core, unsigned mutants, plan_list leads,
                     plan_list scenes, tv_error *error) {
    if (mutants == 0)
        mutants = core == &tv_core_text_vram ? MAIN_CORE_MUTANTS : OTHER_CORE_MUTANTS;
    if (!has_core(leads, core))
        return tv_mutator_add_core(mutator, core, mutants, scenes.plans, scenes.count, error);
    unsigned share = mutants;
    for (const tv_plan *lead = leads.plans; lead < leads.plans + leads.count; lead++) {
        if (!is_for(lead, core))
            continue;
        if (!tv_mutator_add(mutator, lead, share, scenes.plans, scenes.count, error))
            return false;
        share = mutants / FURTHER_LEAD_DIVISOR;
    }
    return true;
}

void tv_mutator_configure(tv_mutator *mutator, int argc, char **argv) {
    static const char usage[] = "tvram-mutate --out DIR [OPTION...] SCENE...";
    tv_list lead_paths = {0};
    tv_list scene_paths = {0};
    const char *core_name = NULL;
    const char *shard = NULL;
    uint32_t mutants = 0;
    // clang-format off
    const tv_option options[] = {
        {"--out", "DIR", "where the netlists and mutants.tsv go", .text = &mutator->folder},
        {"--core", "NAME", "mutate only this core (default: all)", .text = &core_name},
        {"--lead", "SCENE", "mutate this scene's design, and play it first", .list = &lead_paths},
        {"--mutants", "N", "per core (default: 1000 or 100); each further lead adds a fifth",
         .number = &mutants, .minimum = 1, .maximum = 100000},
        {"--seed", "N", "picks the mutants (default: 1)",
         .number = &mutator->seed, .maximum = 60000000},
        {"--shard", "I/N", "run only every Nth mutant, from the Ith", .text = &shard},
        {"--proof-seconds", "N", "the limit on each search for a proof (default: 3)",
         .number = &mutator->proof_seconds, .minimum = 1, .maximum = 100000},
        {0},
    };
    // clang-format on
    argv[0] = "mutate"; // its name in messages
    tv_cli_parse(argc, argv, usage, options, &scene_paths);
    if (!mutator->folder || lead_paths.count + scene_paths.count == 0)
        tv_cli_refuse("usage: %s", usage);
    const tv_core *chosen = NULL;
    tv_error error;
    if (core_name && !tv_core_find(core_name, &chosen, &error))
        tv_cli_refuse("tvram-mutate: --core: %s", error.message);
    if (shard && !tv_shard_parse(shard, &mutator->shard, &error))
        tv_cli_refuse("tvram-mutate: --shard: %s", error.message);

    const plan_list leads = load_plans(&lead_paths);
    const plan_list scenes = load_plans(&scene_paths);
    for (size_t i = 0; tv_core_at(i); i++) {
        const tv_core *core = tv_core_at(i);
        const bool is_wanted =
            chosen ? core == chosen : has_core(leads, core) || has_core(scenes, core);
        if (is_wanted && !add_core(mutator, core, mutants, leads, scenes, &error))
            tv_cli_refuse("%s", error.message);
    }
}

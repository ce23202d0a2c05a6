// SPDX-License-Identifier: MIT
// The program behind `make mutate`: measures what share of random faults the scenes catch.
#include "mutator.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/pool.h"
#include "cli/cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

// The other cores get 100 mutants, of which one that the prover cannot settle is already 1%.
enum { PERCENT_FOR_MAIN_CORE = 99, PERCENT_FOR_OTHERS = 97 };

static const struct {
    const char *name;
    bool (*run)(tv_mutator *mutator, tv_error *error);
} stages[] = {
    {"draw the mutants", tv_mutator_draw},
    {"play the lead scenes", tv_mutator_play_lead},
    {"try proofs", tv_mutator_prove},
    {"play every scene", tv_mutator_play_all},
};

typedef struct {
    size_t of[TV_IN_ANOTHER_SHARD + 1];
} tally;

/* Of one core and of one target; NULL stands for any. */
static tally count(const tv_mutator *mutator, const tv_core *core, const tv_target *target) {
    tally tally = {0};
    for (size_t i = 0; i < mutator->mutant_count; i++) {
        const tv_mutant *mutant = &mutator->mutants[i];
        if ((!target || mutant->target == target) &&
            (!core || strcmp(mutant->target->core->name, core->name) == 0))
            tally.of[mutant->fate]++;
    }
    return tally;
}

static void print_tally(tally tally) {
    printf("%zu killed, %zu equivalent, %zu survived\n", tally.of[TV_KILLED],
           tally.of[TV_EQUIVALENT], tally.of[TV_ALIVE]);
}

static long cpu_seconds(void) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return usage.ru_utime.tv_sec + usage.ru_stime.tv_sec;
}

static bool run_stages(tv_mutator *mutator, tv_error *error) {
    for (size_t i = 0; i < TV_COUNT(stages); i++) {
        const long start = cpu_seconds();
        if (!stages[i].run(mutator, error))
            return false;
        printf("%-28s%4ld s of CPU,%5zu left\n", stages[i].name, cpu_seconds() - start,
               count(mutator, NULL, NULL).of[TV_ALIVE]);
    }
    return true;
}

static bool report(const tv_mutator *mutator, const char *path, tv_error *error) {
    static const char *const fates[] = {"survived", "killed", "equivalent"};
    tv_buffer table = {0};
    for (size_t i = 0; i < mutator->mutant_count; i++) {
        const tv_mutant *mutant = &mutator->mutants[i];
        if (mutant->fate == TV_IN_ANOTHER_SHARD)
            continue;
        tv_buffer_printf(&table, "%zu\t%s\t%s\t%s\t%s\t%s\n", i + 1, fates[mutant->fate],
                         mutant->target->name, mutant->description, mutant->reason,
                         mutant->command);
        if (mutant->fate == TV_ALIVE)
            printf("SURVIVED  %s\n          mutant %zu, %s: %s\n", mutant->description, i + 1,
                   mutant->target->name, mutant->reason);
    }
    const bool written = tv_file_write(path, table.data, table.size, error);
    tv_buffer_free(&table);
    for (size_t i = 0; i < mutator->target_count; i++) {
        const tv_target *target = &mutator->targets[i];
        printf("%s, %zu scene%s: ", target->name, target->run_count,
               target->run_count == 1 ? "" : "s");
        print_tally(count(mutator, NULL, target));
    }
    return written;
}

/* Each core is judged alone, or a large one would hide a weak one. */
static bool judge(const tv_mutator *mutator, const tv_core *core) {
    const tally tally = count(mutator, core, NULL);
    const size_t killed = tally.of[TV_KILLED];
    const size_t real = killed + tally.of[TV_ALIVE];
    if (real == 0)
        return true;
    const size_t tenths = 1000 * killed / real; // rounded down, so that no failure reads 99.0
    printf("%-10s %3zu.%zu%% of %zu non-equivalent mutants died\n", core->name, tenths / 10,
           tenths % 10, real);
    const size_t bar = core == &tv_core_text_vram ? PERCENT_FOR_MAIN_CORE : PERCENT_FOR_OTHERS;
    if (100 * killed >= bar * real)
        return true;
    printf("FAIL  under %zu%% for %s: strengthen its scenes\n", bar, core->name);
    return false;
}

int main(int argc, char **argv) {
    static tv_mutator mutator = {.seed = 1, .proof_seconds = 3};
    mutator.workers = tv_pool_processors();
    tv_mutator_configure(&mutator, argc, argv);

    char *table = tv_format("%s/mutants.tsv", mutator.folder);
    remove(table);
    tv_error error;
    if (!run_stages(&mutator, &error) || !report(&mutator, table, &error))
        tv_cli_refuse("%s", error.message);
    printf("Every mutant is listed in %s\n", table);
    free(table);

    bool enough = true;
    for (size_t i = 0; tv_core_at(i); i++)
        enough = judge(&mutator, tv_core_at(i)) && enough;
    if (mutator.shard.count)
        printf("shard %u/%u: ", mutator.shard.number, mutator.shard.count);
    print_tally(count(&mutator, NULL, NULL));
    return enough ? TV_EXIT_PASSED : TV_EXIT_DESIGN_WRONG;
}

// SPDX-License-Identifier: MIT
// The cache of built designs. docs/developing/architecture.md explains its keys.
#include "dut/design.h"

#include "base/cache.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "base/shortage.h"
#include "dut/build.h"
#include "dut/generated.h"
#include "dut/inputs.h"
#include "dut/remarks.h"
#include "dut/seal.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TRIES = 5 };

typedef struct {
    const tv_design *design;
    char *cache;
    tv_hash runtime_key; // the tools
    tv_hash design_key;  // those, and all but what the design's files hold
    char *record;        // lists the inputs of the last build
} request;

/* Size and date stand for a version: asking Verilator for it would cost more than a whole hit. */
static bool hash_program(tv_hash *hash, const char *name, tv_error *error) {
    char *path = tv_program_find(name, error);
    struct stat status;
    const bool found = path && stat(path, &status) == 0;
    if (found) {
        tv_hash_bytes(hash, &status.st_size, sizeof status.st_size);
        tv_hash_bytes(hash, &status.st_mtime, sizeof status.st_mtime);
    }
    free(path);
    return found;
}

static bool hash_own_files(tv_hash *hash, tv_error *error) {
    char *folder = tv_home_path("sim/dut");
    tv_list files = {0};
    const bool hashed =
        tv_folder_list(folder, "", &files, error) && tv_hash_files(hash, &files, error);
    tv_list_free(&files);
    free(folder);
    return hashed;
}

static bool hash_tools(tv_hash *hash, bool trace, tv_error *error) {
    tv_error optional; // some installations keep verilator_bin out of PATH
    hash_program(hash, "verilator_bin", &optional);
    tv_hash_text(hash, getenv("VERILATOR_ROOT"));
    tv_hash_text(hash, "sealed");
    tv_hash_bytes(hash, &trace, sizeof trace);
    tv_list sources = tv_runtime_sources();
    const bool hashed = hash_program(hash, "verilator", error) &&
                        hash_program(hash, "g++", error) && tv_hash_files(hash, &sources, error);
    tv_list_free(&sources);
    return hashed;
}

static bool hash_design(tv_hash *hash, const tv_design *design, tv_error *error) {
    const tv_probe *probe = &design->probe;
    const char *const names[] = {design->top,  design->clock, probe->hsync,
                                 probe->vsync, probe->enable, probe->data,
                                 probe->red,   probe->green,  probe->blue};
    for (size_t i = 0; i < TV_COUNT(names); i++)
        tv_hash_text(hash, names[i]);
    tv_hash_text(hash, tv_fast_path_is_allowed() ? "fast" : "public");
    tv_hash_text(hash, tv_fast_path_is_required() ? "required" : "");
    tv_hash_bytes(hash, &design->coverage, sizeof design->coverage);
    tv_hash_bytes(hash, &design->contain, sizeof design->contain); // a hit skips the review
    tv_hash_list(hash, &design->sources);
    tv_hash_list(hash, &design->parameters);
    tv_hash_list(hash, &design->signals);
    tv_hash_list(hash, &design->other_clocks);
    tv_hash_bytes(hash, &design->both_edges, sizeof design->both_edges);
    tv_hash_list(hash, &design->flags);
    return hash_own_files(hash, error);
}

static char *entry_path(const request *job, const char *kind, tv_hash key, const char *suffix) {
    return tv_format("%s/%s-%016" PRIx64 "%s", job->cache, kind, key, suffix);
}

/* A run that was killed leaves its draft, and a runtime's is large. */
static void sweep_drafts(const request *job, const char *kind, tv_hash key) {
    char *ending = tv_format(".%s-%016" PRIx64 ".part", kind, key);
    tv_list drafts = {0};
    tv_error ignored;
    tv_folder_list(job->cache, ending, &drafts, &ignored);
    for (size_t i = 0; i < drafts.count; i++)
        tv_folder_remove(drafts.items[i]);
    tv_list_free(&drafts);
    free(ending);
}

/* Waits for whoever else is building this entry. Closing the result, or dying, unlocks it. Locks
 * only save work, so a file system without them will do. */
static int lock_entry(const request *job, const char *kind, tv_hash key, tv_error *error) {
    char *path = entry_path(job, kind, key, ".lock");
    tv_cache_use(path);
    const int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, DEFFILEMODE);
    if (lock < 0)
        tv_fail(error, "%s: cannot write: %s", path, strerror(errno));
    bool is_held = false;
    while (lock >= 0 && !(is_held = flock(lock, LOCK_EX) == 0) && errno == EINTR)
        continue;
    if (is_held)
        sweep_drafts(job, kind, key);
    free(path);
    return lock;
}

/* Each thread has its own: a compiler can outlive the run that started it. */
static char *draft_path(const request *job, const char *kind, tv_hash key) {
    char *draft = tv_format("%s/%d.%s-%016" PRIx64 ".part", job->cache, (int)gettid(), kind, key);
    tv_folder_remove(draft);
    return draft;
}

static bool publish(const char *draft, const char *path, tv_error *error) {
    return rename(draft, path) == 0 || errno == ENOTEMPTY ||
           tv_fail(error, "%s: cannot write: %s", path, strerror(errno));
}

static bool build_runtime(const request *job, const char *runtime, tv_error *error) {
    char *draft = draft_path(job, "runtime", job->runtime_key);
    bool built =
        tv_runtime_build(job->design->trace, draft, error) && tv_seal_runtime(draft, error);
    if (built && !tv_runtime_is_sound(runtime)) // with no locks, another may have got there first
        tv_folder_remove(runtime);
    built = built && publish(draft, runtime, error);
    tv_folder_remove(draft);
    free(draft);
    return built;
}

static bool provide_runtime(const request *job, const char *runtime, tv_error *error) {
    if (tv_runtime_is_sound(runtime))
        return true;
    const int lock = lock_entry(job, "runtime", job->runtime_key, error);
    if (lock < 0)
        return false;
    const bool provided = tv_runtime_is_sound(runtime) || build_runtime(job, runtime, error);
    close(lock);
    return provided;
}

/* Where the library belongs, given what `inputs` hold now. NULL if one cannot be read. */
static char *library_path(const request *job, const tv_inputs *inputs, tv_error *error) {
    tv_hash key = job->design_key;
    return tv_inputs_hash(&key, inputs, error) ? entry_path(job, "design", key, ".so") : NULL;
}

/* Sets `inputs` to those of the last build, even if it is out of date. */
static char *find_library(const request *job, tv_inputs *inputs) {
    tv_error miss;
    tv_inputs_free(inputs);
    tv_cache_use(job->record);
    char *library =
        tv_inputs_load(job->record, inputs, &miss) ? library_path(job, inputs, &miss) : NULL;
    if (library)
        tv_cache_use(library);
    if (library && tv_library_is_sound(library))
        return library;
    free(library);
    return NULL;
}

static bool compile_library(const request *job, const tv_scratch *scratch, const char *library,
                            tv_error *error) {
    tv_cache_use(library);
    if (tv_library_is_sound(library))
        return true;
    char *runtime = entry_path(job, "runtime", job->runtime_key, "");
    char *draft = draft_path(job, "design", job->design_key);
    tv_cache_use(runtime);
    const bool compiled = tv_cache_trim(job->cache, error) &&
                          provide_runtime(job, runtime, error) &&
                          tv_compile(job->design, scratch, runtime, draft, error) &&
                          tv_remarks_keep(scratch, library, error) &&
                          tv_seal_library(draft, error) && publish(draft, library, error);
    unlink(draft);
    free(draft);
    free(runtime);
    return compiled;
}

typedef struct {
    tv_design design; // with flags of its own
    tv_inputs inputs;
    bool keeps_arrays_off_stack;
    bool is_worth_repeating;
} attempt;

/* Returns where the library belongs. The key is taken after Verilator has read the files, so it is
 * of the same bytes only if none has changed since before. */
static char *verilate(const request *job, attempt *try, tv_scratch *scratch, tv_error *error) {
    tv_snapshot before = tv_snapshot_take(&try->design, &try->inputs);
    tv_inputs_free(&try->inputs);
    char *library = NULL;
    if (tv_verilate(&try->design, scratch, &try->inputs.read, error)) {
        tv_inputs_complete(&try->design, &try->inputs);
        library = library_path(job, &try->inputs, error);
    }
    const char *changed = tv_snapshot_doubt(&before, &try->inputs);
    if (changed) {
        tv_fail(error, "%s: keeps changing during the build; run again", changed);
        try->is_worth_repeating = true;
        free(library);
        library = NULL;
    }
    tv_snapshot_free(&before);
    return library;
}

/* Verilator makes a local variable of a memory that only one function uses, however large. */
static bool review(attempt *try, const tv_scratch *scratch, tv_error *error) {
    tv_generated found;
    if (!tv_generated_review(scratch, &found, error))
        return false;
    if (try->design.contain && *found.embedded_c)
        return tv_fail(error, "%s runs C code, which --contain refuses", found.embedded_c);
    if (!found.has_large_local || try->keeps_arrays_off_stack)
        return true;
    tv_list_add(&try->design.flags, "-fno-localize");
    try->keeps_arrays_off_stack = try->is_worth_repeating = true;
    return tv_fail(error, "%s: its files keep changing during the build; run again",
                   try->design.top);
}

static char *try_to_build(const request *job, attempt *try, tv_error *error) {
    tv_scratch scratch;
    try->is_worth_repeating = false;
    if (!tv_scratch_open(&scratch, error))
        return NULL;
    char *library = verilate(job, try, &scratch, error);
    if (!library || !review(try, &scratch, error) ||
        !compile_library(job, &scratch, library, error) ||
        !tv_inputs_save(job->record, &try->inputs, error)) {
        tv_shortage_explain(scratch.folder, error);
        tv_shortage_explain(job->cache, error);
        free(library);
        library = NULL;
    }
    tv_scratch_close(&scratch);
    return library;
}

static bool files_exist(const tv_list *paths, tv_error *error) {
    for (size_t i = 0; i < paths->count; i++)
        if (access(paths->items[i], R_OK) != 0)
            return tv_fail(error, "%s: cannot read: %s", paths->items[i], strerror(errno));
    return true;
}

static char *build_library(const request *job, attempt *try, tv_error *error) {
    if (!files_exist(&job->design->sources, error))
        return NULL;
    try->design = *job->design;
    try->design.flags = (tv_list){0};
    tv_list_extend(&try->design.flags, &job->design->flags);
    char *library = try_to_build(job, try, error);
    for (unsigned tries = 1; try->is_worth_repeating && tries < MOST_TRIES; tries++)
        library = try_to_build(job, try, error); // NOLINT(clang-analyzer-unix.Malloc): it was NULL
    tv_list_free(&try->design.flags);
    return library;
}

static char *provide_library(const request *job, tv_error *error) {
    attempt try = {0};
    char *library = find_library(job, &try.inputs);
    const int lock = !library && tv_folder_make(job->cache, error)
                         ? lock_entry(job, "design", job->design_key, error)
                         : -1;
    if (lock >= 0) {
        library = find_library(job, &try.inputs);
        if (!library)
            library = build_library(job, &try, error);
        close(lock);
    }
    tv_inputs_free(&try.inputs);
    return library;
}

bool tv_design_build(const tv_design *design, const char *cache, char **library, tv_error *error) {
    *library = NULL;
    tv_design flavour = *design;
    flavour.coverage = design->coverage || tv_coverage_folder();
    request job = {.design = &flavour, .runtime_key = TV_HASH_START};
    if (!files_exist(&design->data_files, error) ||
        !hash_tools(&job.runtime_key, design->trace, error))
        return false;
    job.design_key = job.runtime_key;
    if (!hash_design(&job.design_key, &flavour, error))
        return false;
    job.cache = tv_format("%s%s", cache[0] == '/' ? "" : "./", cache); // never like an option
    job.record = entry_path(&job, "design", job.design_key, ".inputs");
    *library = provide_library(&job, error);
    free(job.record);
    free(job.cache);
    return *library != NULL;
}

void tv_design_free(tv_design *design) {
    tv_list_free(&design->sources);
    tv_list_free(&design->parameters);
    tv_list_free(&design->flags);
    tv_list_free(&design->data_files);
    tv_list_free(&design->signals);
    tv_list_free(&design->other_clocks);
}

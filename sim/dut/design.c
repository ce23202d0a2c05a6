// SPDX-License-Identifier: MIT
// The cache of built designs. docs/speed.md explains its keys.
#include "dut/design.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "dut/build.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const tv_design *design;
    char *cache;
    tv_hash runtime_key; // the tools
    tv_hash design_key;  // those, and all that is known before Verilator follows an `include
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

static bool hash_own_files(tv_hash *hash, const char *suffix, tv_error *error) {
    char *folder = tv_home_path("sim/dut");
    tv_list files = {0};
    const bool hashed =
        tv_folder_list(folder, suffix, &files, error) && tv_hash_files(hash, &files, error);
    tv_list_free(&files);
    free(folder);
    return hashed;
}

static bool hash_tools(tv_hash *hash, bool trace, tv_error *error) {
    tv_error optional; // some installations keep verilator_bin out of PATH
    hash_program(hash, "verilator_bin", &optional);
    tv_hash_text(hash, getenv("VERILATOR_ROOT"));
    tv_hash_bytes(hash, &trace, sizeof trace);
    return hash_program(hash, "verilator", error) && hash_program(hash, "g++", error) &&
           hash_own_files(hash, "runtime.mk", error);
}

static bool hash_design(tv_hash *hash, const tv_design *design, tv_error *error) {
    const tv_probe *probe = &design->probe;
    const char *const names[] = {design->top,  design->clock, probe->hsync,
                                 probe->vsync, probe->enable, probe->data,
                                 probe->red,   probe->green,  probe->blue};
    for (size_t i = 0; i < TV_COUNT(names); i++)
        tv_hash_text(hash, names[i]);
    tv_hash_text(hash, tv_fast_path_is_allowed() ? "fast" : "public");
    tv_hash_bytes(hash, &design->coverage, sizeof design->coverage);
    tv_hash_list(hash, &design->sources);
    tv_hash_list(hash, &design->parameters);
    tv_hash_list(hash, &design->flags);
    return tv_hash_files(hash, &design->sources, error) && hash_own_files(hash, "", error);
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

static bool provide_runtime(const request *job, const char *runtime, tv_error *error) {
    const int lock = lock_entry(job, "runtime", job->runtime_key, error);
    if (lock < 0)
        return false;
    char *draft = draft_path(job, "runtime", job->runtime_key);
    const bool provided =
        tv_file_exists(runtime) ||
        (tv_runtime_build(job->design->trace, draft, error) && publish(draft, runtime, error));
    tv_folder_remove(draft);
    free(draft);
    close(lock);
    return provided;
}

/* Where the library belongs, given what `inputs` hold now. NULL if one cannot be read. */
static char *library_path(const request *job, const tv_list *inputs, tv_error *error) {
    tv_hash key = job->design_key;
    tv_hash_list(&key, inputs);
    return tv_hash_files(&key, inputs, error) ? entry_path(job, "design", key, ".so") : NULL;
}

static char *find_library(const request *job) {
    char *record = entry_path(job, "design", job->design_key, ".inputs");
    tv_list inputs = {0};
    tv_error miss;
    char *library =
        tv_read_lines(record, &inputs, &miss) ? library_path(job, &inputs, &miss) : NULL;
    tv_list_free(&inputs);
    free(record);
    if (library && tv_file_exists(library))
        return library;
    free(library);
    return NULL;
}

static bool record_inputs(const request *job, const tv_list *inputs, tv_error *error) {
    char *record = entry_path(job, "design", job->design_key, ".inputs");
    tv_buffer text = {0};
    for (size_t i = 0; i < inputs->count; i++)
        tv_buffer_printf(&text, "%s\n", inputs->items[i]);
    const bool recorded = tv_file_write(record, text.data, text.size, error);
    tv_buffer_free(&text);
    free(record);
    return recorded;
}

/* A file saved while Verilator ran would be cached under contents it was not built from. */
static bool sources_are_unchanged(const request *job, tv_error *error) {
    tv_hash key = job->runtime_key;
    return hash_design(&key, job->design, error) &&
           (key == job->design_key ||
            tv_fail(error, "%s: a source changed during the build; run again", job->design->top));
}

static bool compile_library(const request *job, const tv_scratch *scratch, const char *library,
                            tv_error *error) {
    char *runtime = entry_path(job, "runtime", job->runtime_key, "");
    char *draft = draft_path(job, "design", job->design_key);
    const bool compiled = provide_runtime(job, runtime, error) &&
                          tv_compile(job->design, scratch, runtime, draft, error) &&
                          publish(draft, library, error);
    free(draft);
    free(runtime);
    return compiled;
}

static char *build_library(const request *job, tv_error *error) {
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return NULL;
    tv_list inputs = {0};
    char *library = NULL;
    if (tv_verilate(job->design, &scratch, &inputs, error))
        library = library_path(job, &inputs, error);
    const bool built = library && sources_are_unchanged(job, error) &&
                       compile_library(job, &scratch, library, error) &&
                       record_inputs(job, &inputs, error);
    tv_list_free(&inputs);
    tv_scratch_close(&scratch);
    if (built)
        return library;
    free(library);
    return NULL;
}

static char *provide_library(const request *job, tv_error *error) {
    char *library = find_library(job);
    if (library || !tv_folder_make(job->cache, error))
        return library;
    const int lock = lock_entry(job, "design", job->design_key, error);
    if (lock < 0)
        return NULL;
    library = find_library(job);
    if (!library)
        library = build_library(job, error);
    close(lock);
    return library;
}

static bool data_files_exist(const tv_list *paths, tv_error *error) {
    for (size_t i = 0; i < paths->count; i++)
        if (access(paths->items[i], R_OK) != 0)
            return tv_fail(error, "%s: cannot read: %s", paths->items[i], strerror(errno));
    return true;
}

bool tv_design_build(const tv_design *design, const char *cache, char **library, tv_error *error) {
    *library = NULL;
    tv_design flavour = *design;
    flavour.coverage = design->coverage || tv_coverage_folder();
    request job = {.design = &flavour, .runtime_key = TV_HASH_START};
    if (!data_files_exist(&design->data_files, error) ||
        !hash_tools(&job.runtime_key, design->trace, error))
        return false;
    job.design_key = job.runtime_key;
    if (!hash_design(&job.design_key, &flavour, error))
        return false;
    job.cache = tv_format("%s%s", cache[0] == '/' ? "" : "./", cache); // never like an option
    *library = provide_library(&job, error);
    free(job.cache);
    return *library != NULL;
}

void tv_design_free(tv_design *design) {
    tv_list_free(&design->sources);
    tv_list_free(&design->parameters);
    tv_list_free(&design->flags);
    tv_list_free(&design->data_files);
}

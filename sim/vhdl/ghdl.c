// SPDX-License-Identifier: MIT
// Runs GHDL on copies in a scratch folder, and keeps its result under a hash of all that it read.
#include "vhdl/job.h"

#include "base/cache.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/path.h"
#include "base/process.h"
#include "dut/build.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LIMIT_MIB = 256, MOST_CLIMBS = 8, MOST_MESSAGES = 8 };
#define DEEP "/in/in/in/in/in/in/in/in" // so that MOST_CLIMBS of "../" stay in the scratch folder

typedef struct {
    tv_vhdl_job *job;
    char *program;
    tv_list names, paths; // of data files: as the design says, and where they are
    bool has_unseen_input;
    bool skips_memories; // GHDL crashed as it looked for them
} run;

/* From each of the project's folders and two above; then without the name's first folder. */
static char *find_data(const tv_list *places, const char *name) {
    static const char *const climbs[] = {"", "../", "../../"};
    for (const char *tail = name; tail; tail = strpbrk(tail, "/\\"), tail += tail != NULL)
        for (size_t up = 0; up < TV_COUNT(climbs); up++)
            for (size_t i = 0; i < places->count + !up; i++) {
                char *path = tv_format("%s/%s%s", i < places->count ? places->items[i] : ".",
                                       climbs[up], tail);
                if (tv_is_plain_file(path))
                    return path;
                free(path);
            }
    return NULL;
}

static bool add_data(run *run, const char *name) {
    size_t climbs = 0;
    for (const char *at = strstr(name, ".."); at; at = strstr(at + 1, ".."))
        climbs++;
    if (tv_list_has(&run->names, name))
        return false;
    const bool is_outside = *name == '/' || climbs > MOST_CLIMBS;
    char *path = !is_outside              ? find_data(&run->job->project->places, name)
                 : tv_is_plain_file(name) ? tv_format("%s", name)
                                          : NULL;
    run->has_unseen_input |= is_outside;
    if (path && !is_outside) {
        tv_list_add(&run->names, "%s", name);
        tv_list_add(&run->paths, "%s", path);
    }
    if (path)
        tv_list_add(&run->job->project->inputs, "%s", path);
    free(path);
    return path && !is_outside;
}

static bool fill_scratch(const run *run, const char *folder, tv_error *error) {
    const tv_list *texts = &run->job->texts;
    bool filled = true;
    for (size_t i = 0; filled && i < texts->count; i++) {
        char *path = tv_format("%s/%zu.vhd", folder, i);
        filled = tv_file_write(path, texts->items[i], strlen(texts->items[i]), error);
        free(path);
    }
    for (size_t i = 0; filled && i < run->names.count; i++) {
        char *path = tv_format("%s/%s", folder, run->names.items[i]);
        tv_buffer bytes = {0};
        filled = tv_file_read(run->paths.items[i], LIMIT_MIB, &bytes, error);
        const size_t mark = filled && strncmp(bytes.data, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
        filled = filled && tv_file_write(path, bytes.data + mark, bytes.size - mark, error);
        tv_buffer_free(&bytes);
        free(path);
    }
    return filled;
}

static bool call(const run *run, const char *folder, const char *standard, const char *language,
                 tv_buffer *output, tv_error *error) {
    static const char *const flags[] = {"synth",     "-fsynopsys", "-fexplicit",
                                        "-frelaxed", "--latches",  "-fno-caret-diagnostics"};
    const tv_vhdl_job *job = run->job;
    tv_list arguments = {0};
    tv_list_add(&arguments, "env");
    tv_list_add(&arguments, "--chdir=%s", folder);
    tv_list_add(&arguments, "%s", run->program);
    for (size_t i = 0; i < TV_COUNT(flags); i++)
        tv_list_add(&arguments, "%s", flags[i]);
    if (run->skips_memories) {
        tv_list_add(&arguments, "-dm");
        tv_list_add(&arguments, "-de"); // nor does it turn an index into multiplexers
    }
    tv_list_add(&arguments, "--std=%s", standard);
    tv_list_add(&arguments, "--out=%s", language);
    for (size_t i = 0; i < job->generics.count; i++)
        tv_list_add(&arguments, "-g%s", job->generics.items[i]);
    for (size_t i = 0; i < job->texts.count; i++)
        tv_list_add(&arguments, "%zu.vhd", i);
    tv_list_add(&arguments, "-e");
    tv_list_add(&arguments, "%s", job->entity);
    tv_buffer_free(output);
    tv_buffer_append(output, "", 0);
    const bool done = tv_process_run(arguments.items, output, error);
    tv_list_free(&arguments);
    return done;
}

/* Adds GHDL's errors with the user's paths. Its warnings could crowd them out. */
static void list_errors(const tv_vhdl_job *job, const char *output, tv_list *errors) {
    char *copy = tv_format("%s", output);
    char *rest = copy;
    for (char *line = strsep(&rest, "\n"); line; line = strsep(&rest, "\n")) {
        char *end;
        const size_t index = strtoul(line, &end, 10);
        if (strstr(line, ":warning:") || strstr(line, ":note:"))
            continue;
        if (end > line && strncmp(end, ".vhd:", 5) == 0) {
            const unsigned long number = strtoul(end + 5, &end, 10);
            const char *text = end + strspn(end, ":0123456789 ");
            if (index < job->count)
                tv_list_add(errors, "%s:%lu: %s", job->sources[index].file->path, number, text);
            else
                tv_list_add(errors, "in the VHDL that tvram adds: %s", text);
        } else if (strncmp(line, "raised ", 7) == 0) {
            tv_list_add(errors, "GHDL itself failed, which is no fault of the design: %s", line);
        } else if (strstr(line, "ghdl") && strstr(line, ": ") && !strstr(line, "https:")) {
            tv_list_add(errors, "%s", strstr(line, ": ") + 2);
        } else if (strstr(line, ".vhdl:")) {
            tv_list_add(errors, "%s", line);
        }
    }
    free(copy);
}

/* A name that the design puts together shows only once it is missed. */
static bool learn_missed_file(run *run, const char *output) {
    static const char words[] = "cannot open file: ";
    const char *name = strstr(output, words);
    if (!name)
        return false;
    name += strlen(words);
    char *copy = tv_format("%.*s", (int)strcspn(name, "\n"), name);
    const bool is_learnt = add_data(run, copy);
    free(copy);
    return is_learnt;
}

/* If no standard fits, the one with the fewest errors is likeliest to be the design's. */
static bool try_standards(run *run, const char *folder, bool *has_learnt, tv_error *error) {
    static const char *const standards[] = {"08", "93c"};
    tv_vhdl_job *job = run->job;
    tv_list fewest = {0};
    bool done = false;
    for (size_t i = 0; !done && !*has_learnt && i < TV_COUNT(standards); i++) {
        done = call(run, folder, standards[i], "verilog", &job->verilog, error) &&
               call(run, folder, standards[i], "raw-vhdl", &job->netlist, error);
        if (done)
            break;
        *has_learnt = learn_missed_file(run, job->verilog.data);
        if (!run->skips_memories &&
            (strstr(job->verilog.data, " : netlists-") ||
             (job->netlist.data && strstr(job->netlist.data, " : netlists-"))))
            *has_learnt = run->skips_memories = true;
        if (strstr(job->verilog.data, "CONSTRAINT_ERROR : synth-vhdl_stmts"))
            job->crashed_on_statement = true;
        job->lacks_operator |= strstr(job->verilog.data, "unhandled") ||
                               strstr(job->verilog.data, "non-constant exponentiation") ||
                               strstr(job->verilog.data, "CONSTRAINT_ERROR");
        tv_list errors = {0};
        list_errors(job, job->verilog.data, &errors);
        if (!fewest.count || errors.count < fewest.count) {
            tv_list_free(&fewest);
            tv_list_extend(&fewest, &errors);
        }
        tv_list_free(&errors);
    }
    if (!done && fewest.count)
        tv_fail(error, "GHDL cannot synthesise the VHDL of %s:", job->entity);
    for (size_t i = 0; !done && i < TV_MIN(fewest.count, MOST_MESSAGES); i++)
        tv_append(error->message, sizeof error->message, "\n%s", fewest.items[i]);
    tv_list_free(&fewest);
    return done;
}

/* NULL if an input cannot be read. */
static char *entry_path(const run *run, const char *cache, tv_error *error) {
    tv_hash key = TV_HASH_START;
    tv_buffer version = {0};
    tv_hash_list(&key, &run->job->texts);
    tv_hash_list(&key, &run->job->generics);
    tv_hash_text(&key, run->job->entity);
    tv_hash_text(&key, "verilog, raw-vhdl");
    tv_hash_list(&key, &run->names);
    const bool is_read =
        tv_process_run((char *[]){run->program, "--version", NULL}, &version, error) &&
        tv_hash_files(&key, &run->paths, error);
    tv_hash_text(&key, version.data);
    tv_buffer_free(&version);
    return is_read ? tv_format("%s/vhdl-%016" PRIx64, cache, key) : NULL;
}

/* An entry is the two results, each with its NUL, and then their hash. */
static bool load(tv_vhdl_job *job, const char *path) {
    tv_buffer entry = {0};
    tv_hash sum = TV_HASH_START;
    bool is_sound =
        tv_file_read(path, LIMIT_MIB, &entry, &(tv_error){0}) && entry.size > sizeof sum;
    if (is_sound) {
        tv_hash_bytes(&sum, entry.data, entry.size - sizeof sum);
        is_sound = memcmp(&sum, entry.data + entry.size - sizeof sum, sizeof sum) == 0;
    }
    if (is_sound) {
        tv_buffer_free(&job->verilog);
        tv_buffer_free(&job->netlist);
        tv_buffer_printf(&job->verilog, "%s", entry.data);
        tv_buffer_printf(&job->netlist, "%s", entry.data + job->verilog.size + 1);
    }
    tv_buffer_free(&entry);
    return is_sound;
}

static void store(const tv_vhdl_job *job, const char *path) {
    tv_buffer entry = {0};
    tv_hash sum = TV_HASH_START;
    tv_buffer_append(&entry, job->verilog.data, strlen(job->verilog.data) + 1);
    tv_buffer_append(&entry, job->netlist.data, strlen(job->netlist.data) + 1);
    tv_hash_bytes(&sum, entry.data, entry.size);
    tv_buffer_append(&entry, &sum, sizeof sum);
    tv_file_write(path, entry.data, entry.size, &(tv_error){0}); // the next step says what is amiss
    tv_buffer_free(&entry);
}

static bool attempt(run *run, bool *has_learnt, tv_error *error) {
    char *cache = tv_cache_path();
    char *entry = entry_path(run, cache, error);
    tv_scratch scratch;
    if (entry && tv_folder_make(cache, &(tv_error){0}))
        tv_cache_use(entry);
    bool done = entry && load(run->job, entry);
    if (entry && !done && tv_scratch_open(&scratch, error)) {
        char *folder = tv_format("%s" DEEP, scratch.folder);
        done = fill_scratch(run, folder, error) && try_standards(run, folder, has_learnt, error);
        if (done && !run->has_unseen_input)
            store(run->job, entry);
        free(folder);
        tv_scratch_close(&scratch);
    }
    free(entry);
    free(cache);
    return done;
}

bool tv_vhdl_synthesise(tv_vhdl_job *job, tv_error *error) {
    run run = {job, .program = tv_program_find("ghdl", error)};
    if (!run.program)
        return tv_fail_within(
            error, "%s: is VHDL, which needs GHDL: ", job->sources[job->count - 1].file->path);
    for (size_t i = 0; job->opens_files && i < job->count; i++) {
        const tv_list *strings = &job->sources[i].file->outline.strings;
        for (size_t j = 0; j < strings->count; j++)
            add_data(&run, strings->items[j]);
    }
    for (size_t i = 0; job->opens_files && i < job->generics.count; i++)
        add_data(&run, strchr(job->generics.items[i], '=') + 1);
    bool done = false;
    for (bool has_learnt = true; !done && has_learnt;) {
        has_learnt = false;
        done = attempt(&run, &has_learnt, error);
    }
    tv_list_free(&run.names);
    tv_list_free(&run.paths);
    free(run.program);
    return done;
}

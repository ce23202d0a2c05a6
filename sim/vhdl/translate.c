// SPDX-License-Identifier: MIT
// Finds the entities at which Verilog meets VHDL, and has each translated.
#include "vhdl/job.h"

#include "base/memory.h"
#include "hdl/copies.h"

#include <stdlib.h>
#include <string.h>

/* The VHDL files that `root` needs. One under a Verilog module belongs to another job. */
static void gather(tv_vhdl_job *job, tv_source_file *root) {
    tv_pointers files = {0};
    tv_index seen = {0};
    tv_pointers_add(&files, root);
    tv_index_add(&seen, root->path, NULL);
    for (size_t i = 0; i < files.count; i++) {
        const tv_list *uses = &((const tv_source_file *)files.items[i])->outline.uses;
        for (size_t j = 0; j < uses->count; j++) {
            tv_source_file *file = tv_project_definer(job->project, uses->items[j]);
            if (file && file->is_vhdl && tv_index_add(&seen, file->path, NULL))
                tv_pointers_add(&files, file);
        }
    }
    job->count = files.count;
    job->sources = tv_alloc(files.count, sizeof *job->sources);
    for (size_t i = 0; i < files.count; i++) {
        tv_vhdl_source *source = &job->sources[i];
        source->file = files.items[files.count - 1 - i]; // of two units of a name, the last wins
        tv_vhdl_split(source->file->vhdl.data, &source->text);
    }
    tv_index_free(&seen);
    free(files.items);
}

void tv_vhdl_job_free(tv_vhdl_job *job) {
    for (size_t i = 0; i < job->count; i++)
        tv_vhdl_text_free(&job->sources[i].text);
    free(job->sources);
    tv_list_free(&job->generics);
    tv_list_free(&job->spellings);
    tv_list_free(&job->texts);
    tv_list_free(&job->type_names);
    tv_index_free(&job->types);
    tv_buffer_free(&job->guards);
    tv_buffer_free(&job->verilog);
    tv_buffer_free(&job->netlist);
}

static void spend_parameters(tv_vhdl_job *job, tv_list *parameters) {
    for (size_t i = 0; i < parameters->count; i++) {
        char *value = parameters->items[i];
        const char *name = strsep(&value, "=");
        tv_vhdl_set_generic(job, name, value ? value : "");
    }
    tv_list_free(parameters);
}

static bool synthesise(tv_vhdl_job *job, tv_error *error) {
    if (tv_vhdl_prepare(job, error) && tv_vhdl_synthesise(job, error))
        return true;
    if (job->crashed_on_statement)
        tv_vhdl_widen_driven_signals(job);
    return job->lacks_operator && tv_vhdl_prepare(job, error) && tv_vhdl_synthesise(job, error);
}

static bool translate_entity(tv_project *project, tv_design *design, tv_source_file *file,
                             const char *entity, tv_buffer *verilog, tv_error *error) {
    tv_pointers users = {0};
    const bool is_top = strcmp(entity, project->top) == 0;
    for (size_t i = 0; !is_top && i < project->files.all.count; i++) {
        tv_source_file *user = project->files.all.items[i];
        if (user->visited && !user->is_vhdl && tv_list_has(&user->outline.uses, entity))
            tv_pointers_add(&users, user);
    }
    if (!is_top && !users.count)
        return true;
    tv_vhdl_job job = {.project = project, .entity = entity, .contain = design->contain};
    gather(&job, file);
    if (is_top)
        spend_parameters(&job, &design->parameters);
    bool done = true;
    for (size_t i = 0; done && i < users.count; i++)
        done = tv_vhdl_read_instances(&job, users.items[i], error);
    tv_vhdl_reword(&job);
    done = done && synthesise(&job, error);
    while (done && tv_vhdl_keep_latches(&job)) // one that is kept may bring another to light
        done = synthesise(&job, error);
    done = done && tv_vhdl_rewrite(&job, verilog, error);
    tv_vhdl_job_free(&job);
    free(users.items);
    return done;
}

static bool translate_file(tv_project *project, tv_design *design, tv_source_file *file,
                           tv_error *error) {
    tv_copy copy = {.name = "from_vhdl.v"};
    bool done = true;
    for (size_t i = 0; done && i < file->outline.units.count; i++) {
        const char *unit = file->outline.units.items[i];
        if (tv_project_definer(project, unit) == file)
            done = translate_entity(project, design, file, unit, &copy.contents, error);
    }
    if (done && copy.contents.size) {
        char *folder = tv_copies_write(&copy, 1, error);
        done = folder != NULL;
        file->stand_in = done ? tv_format("%s/%s", folder, copy.name) : NULL;
        free(folder);
    }
    tv_buffer_free(&copy.contents);
    return done;
}

bool tv_vhdl_translate(tv_project *project, tv_design *design, tv_error *error) {
    for (size_t i = 0; i < project->order.count; i++) {
        tv_source_file *file = project->order.items[i];
        if (file->is_vhdl && !file->stand_in && !translate_file(project, design, file, error))
            return false;
    }
    return true;
}

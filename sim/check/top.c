// SPDX-License-Identifier: MIT
#include "check/top.h"

#include "base/file.h"
#include "base/memory.h"
#include "check/names.h"
#include "project/constraints.h"

#include <stdlib.h>
#include <string.h>

enum { HAS_COLOUR = 1, HAS_VSYNC = 2, HAS_HSYNC = 4, HAS_VIDEO = 7, FEWEST_PINS = 3 };

/* How well a constraints file names a module's ports. */
typedef enum { FITS_NOT, FITS_MOST, FITS_ALL, FITS_EXACTLY } fit;

typedef struct {
    tv_list names;
    int video;
    bool has_header_pins; // numbered, as on a Pmod
    bool takes_video;     // so it is a stage on the way
} port_list;

typedef struct {
    const tv_project *project;
    tv_index parts;       // what a sound module instantiates
    tv_index video_files; // paths of those that have video, or use a file that has
    bool has_one_board;   // so that fitting its pins better means something
} ranking;

static int video_of(const char *name) {
    const tv_role role = tv_name_meaning(name, false).role;
    if (tv_name_fits(name, "uo_out *gpdi* *hdmi*[pn] *hdmi*tx* *tmds*[pn] *tmds*[pn][-_0-9]* "
                           "*dvi*_[pn] *dvi*_d[pn] *lcd*_de *lcd*_den"))
        return HAS_VIDEO;
    return role == TV_ROLE_HSYNC   ? HAS_HSYNC
           : role == TV_ROLE_VSYNC ? HAS_VSYNC
                                   : role >= TV_ROLE_RED && role <= TV_ROLE_GREY;
}

static port_list read_ports(const char *header) {
    port_list ports = {0};
    char *names = tv_format("%s", header);
    bool is_input = false;
    for (char *rest = names; rest;) {
        const char *name = strsep(&rest, " ");
        if (strcmp(name, "input") == 0 || strcmp(name, "output") == 0)
            is_input = *name == 'i';
        if (!*name || tv_name_fits(name, "input output inout wire reg logic signed var tri ifdef "
                                         "ifndef else endif"))
            continue;
        tv_list_add(&ports.names, "%s", name);
        ports.video |= is_input ? 0 : video_of(name);
        ports.takes_video |= is_input && tv_name_meaning(name, false).role == TV_ROLE_HSYNC;
        ports.has_header_pins |= !is_input && tv_name_fits(name, "*pmod* p[12][ab][0-9]* j[a-e]");
    }
    free(names);
    return ports;
}

static fit fit_of(const tv_project *project, const tv_list *ports) {
    fit best = FITS_NOT;
    for (size_t i = 0; i < project->constraints.count; i++) {
        const tv_constraints *sheet = project->constraints.items[i];
        size_t named = 0;
        for (size_t j = 0; sheet->pinned_count && j < ports->count; j++)
            named += tv_constraints_pin(sheet, ports->items[j]);
        if (named < TV_MIN(sheet->pinned_count, FEWEST_PINS) || 2 * named <= ports->count)
            continue;
        const fit found = named < ports->count          ? FITS_MOST
                          : named < sheet->pinned_count ? FITS_ALL
                                                        : FITS_EXACTLY;
        best = TV_MAX(best, found);
    }
    return best;
}

static bool is_offered(const tv_source_file *file) {
    return file->given || (file->origin >= TV_FROM_FOLDER && !file->is_disabled);
}

static bool has_syncs(const tv_source_file *file) {
    int video = 0;
    for (size_t i = 0; i < file->outline.headers.count; i++) {
        port_list ports = read_ports(file->outline.headers.items[i]);
        video |= ports.video;
        tv_list_free(&ports.names);
    }
    return (video | HAS_COLOUR) == HAS_VIDEO;
}

/* Spreads video from each unit to the files that use it, and on to their units. */
static void find_video_users(ranking *job) {
    const tv_pointers *all = &job->project->files.all;
    tv_index users = {0};
    tv_index spread = {0};
    tv_pointers queue = {0};
    for (size_t i = 0; i < all->count; i++) {
        tv_source_file *file = all->items[i];
        for (size_t j = 0; j < file->outline.parts.count; j++)
            tv_index_add(&users, file->outline.parts.items[j], file);
        if (has_syncs(file))
            tv_pointers_add(&queue, file);
    }
    for (size_t i = 0; i < queue.count; i++) {
        const tv_list *units = &((tv_source_file *)queue.items[i])->outline.modules;
        for (size_t j = 0; j < units->count; j++) {
            const tv_pointers files = tv_index_find(&users, units->items[j]);
            const bool is_new = tv_index_add(&spread, units->items[j], NULL);
            for (size_t k = 0; is_new && k < files.count; k++)
                if (tv_index_add(&job->video_files, ((tv_source_file *)files.items[k])->path, NULL))
                    tv_pointers_add(&queue, files.items[k]);
        }
    }
    free(queue.items);
    tv_index_free(&spread);
    tv_index_free(&users);
}

static void find_parts(ranking *job) {
    for (size_t i = 0; i < job->project->files.all.count; i++) {
        const tv_source_file *file = job->project->files.all.items[i];
        const bool counts = (is_offered(file) || file->included) && !tv_source_doubt(file);
        for (size_t j = 0; counts && j < file->outline.parts.count; j++)
            tv_index_add(&job->parts, file->outline.parts.items[j], NULL);
    }
}

static bool are_pins_in_one_folder(const tv_project *project) {
    const char *first = NULL;
    for (size_t i = 0; i < project->constraints.count; i++) {
        const tv_constraints *sheet = project->constraints.items[i];
        first = first || !sheet->pinned_count ? first : sheet->path;
        if (sheet->pinned_count && tv_path_distance(first, sheet->path))
            return false;
    }
    return true;
}

/* A module's own pins count for more than those under it, unless it is plainly a board's. */
static int video_score(const ranking *job, const tv_source_file *file, const char *module,
                       const port_list *ports) {
    const bool has_video_inside = tv_index_find(&job->video_files, file->path).count > 0;
    if (file->given)
        return TV_MAX(2 * ports->video, has_video_inside);
    if (ports->takes_video && !has_video_inside)
        return ports->video > 0;
    if (has_video_inside && (ports->has_header_pins || tv_name_fits(module, "*top*")))
        return 2 * HAS_VIDEO;
    return TV_MAX(2 * ports->video, has_video_inside ? 2 * HAS_VIDEO - 1 : 0);
}

/* In order: no testbench or netlist; pinned; outermost; no old copy with video; video; fit. */
static int score_of(const ranking *job, const tv_source_file *file, size_t index) {
    const char *module = file->outline.modules.items[index];
    port_list ports = read_ports(file->outline.headers.items[index]);
    const int video = video_score(job, file, module, &ports);
    const fit pins = fit_of(job->project, &ports.names);
    tv_list_free(&ports.names);
    const bool is_outermost = !tv_index_find(&job->parts, module).count;
    const bool is_pinned =
        pins == FITS_EXACTLY || (video > 1 && pins >= (is_outermost ? FITS_MOST : FITS_ALL));
    const unsigned doubt = tv_name_fits(module, "tb tb_* *_tb *testbench*") ||
                                   tv_list_has(&file->outline.hollow, module)
                               ? 2
                               : tv_source_doubt(file);
    const int marks[] = {doubt < 2, !doubt && (video > 1 || is_pinned), is_pinned, is_outermost};
    int score = 0;
    for (size_t i = 0; i < TV_COUNT(marks); i++)
        score = 2 * score + (marks[i] && (is_outermost || is_pinned));
    return ((score * 16 + (is_outermost || is_pinned ? video : 0)) * 2 + !doubt) * 4 +
           (job->has_one_board ? (int)pins : 0);
}

/* Adds the best modules, and the file of each. */
static void list_candidates(const tv_project *project, tv_list *best, tv_pointers *files) {
    ranking job = {.project = project, .has_one_board = are_pins_in_one_folder(project)};
    find_parts(&job);
    find_video_users(&job);
    int best_score = 0;
    for (size_t i = 0; i < project->files.all.count; i++) {
        tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; is_offered(file) && j < file->outline.modules.count; j++) {
            const int score = score_of(&job, file, j);
            if (score > best_score) {
                tv_list_free(best);
                files->count = 0;
            }
            if (score >= best_score) {
                tv_list_add(best, "%s", file->outline.modules.items[j]);
                tv_pointers_add(files, file);
            }
            best_score = TV_MAX(best_score, score);
        }
    }
    tv_index_free(&job.parts);
    tv_index_free(&job.video_files);
}

/* Modules of one name, equally deep in different folders, are different designs. */
static bool choose_file(tv_project *project, const char *top, tv_pointers files, tv_error *error) {
    tv_source_file *chosen = tv_project_best_of(project, files, top, NULL);
    size_t rivals = 0;
    tv_fail(error, "several folders have a top called %s; name one of them\n  candidates: %s", top,
            chosen->path);
    for (size_t i = 0; i < files.count; i++) {
        const tv_source_file *other = files.items[i];
        if (other->origin == TV_FROM_FOLDER && !chosen->given && other->origin == chosen->origin &&
            tv_path_distance(other->path, chosen->path)) {
            tv_append(error->message, sizeof error->message, " %s", other->path);
            rivals += other->depth == chosen->depth || chosen->depth > 1;
        }
    }
    project->root = chosen;
    return !rivals;
}

/* Quartus and VHDL take a name in any letter case. */
static bool adopt_stated_top(tv_project *project) {
    const char *stated = project->stated_top;
    if (tv_project_definer(project, stated) && !tv_project_definer(project, stated)->is_ours)
        project->top = tv_format("%s", stated);
    for (size_t i = 0; !project->top && i < project->files.all.count; i++) {
        const tv_source_file *file = project->files.all.items[i];
        for (size_t j = 0; is_offered(file) && !project->top && j < file->outline.units.count; j++)
            if (strcasecmp(file->outline.units.items[j], stated) == 0)
                project->top = tv_format("%s", file->outline.units.items[j]);
    }
    if (project->top && !tv_list_has(&tv_project_definer(project, project->top)->outline.modules,
                                     project->top)) { // a list for simulation names its testbench
        free(project->top);
        project->top = NULL;
    }
    if (!project->top)
        tv_warn(project->warnings,
                "the project's top, %s, is not a module with ports in its sources, so another is "
                "chosen",
                stated);
    return project->top != NULL;
}

bool tv_choose_top(tv_project *project, tv_error *error) {
    if (project->stated_top && adopt_stated_top(project))
        return true;
    tv_list best = {0};
    tv_pointers files = {0};
    list_candidates(project, &best, &files);
    tv_list_drop_repeats(&best);
    const char *first = ((tv_source_file *)project->files.all.items[0])->path;
    if (best.count == 1 && strchr("`\\", *best.items[0]))
        tv_fail(error, "the top's name is a macro or is escaped; say it with --top");
    else if (best.count == 1 && choose_file(project, best.items[0], files, error))
        project->top = tv_format("%s", best.items[0]);
    else if (best.count == 0 && strcasestr(tv_path_name(first), ".vhd"))
        tv_fail(error, "%s: has no VHDL entity with ports; name the design's file, not a testbench",
                first);
    else if (best.count == 0)
        tv_fail(error, "%s: has no module with ports; name the design's file, not a testbench",
                first);
    else if (best.count > 1)
        tv_fail(error, "cannot tell which module is the top; say with --top\n  candidates:");
    for (size_t i = 0; best.count > 1 && i < best.count; i++)
        tv_append(error->message, sizeof error->message, " %s", best.items[i]);
    tv_list_free(&best);
    free(files.items);
    return project->top != NULL;
}

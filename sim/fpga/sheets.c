// SPDX-License-Identifier: MIT
// Picks the .cst files for a design: a project may have one for each of several boards.
#include "fpga/job.h"

#include "base/file.h"
#include "project/constraints.h"
#include "project/statements.h"

#include <stdlib.h>
#include <string.h>

static void add_if_cst(const char *path, tv_list *paths) {
    if (tv_path_ends(path, ".cst") && !tv_file_among(path, paths))
        tv_list_add(paths, "%s", path);
}

/* The project's; or else those beside its top. */
static tv_list candidates(const tv_project *project) {
    tv_list paths = {0};
    for (size_t i = 0; i < project->constraints.count; i++)
        add_if_cst(((const tv_constraints *)project->constraints.items[i])->path, &paths);
    const tv_source_file *root = project->top ? tv_project_definer(project, project->top) : NULL;
    if (!paths.count && root) {
        char *folder = tv_path_folder(root->path);
        tv_folder_list(folder, ".cst", &paths, &(tv_error){0});
        free(folder);
    }
    return paths;
}

/* Adds the ports that a file gives a pin. Returns how well it suits: being for this board counts
 * for more than any number of those. */
static size_t appraise(const tv_fpga_job *job, const char *path, tv_list *pinned) {
    tv_buffer text = {0};
    tv_settings_read(path, &text, &(tv_error){0});
    tv_constraints *sheet = tv_constraints_parse(path, text.data);
    const tv_list *ports = &job->netlist.ports;
    size_t score = 0;
    for (size_t i = 0; i < ports->count; i++) {
        char *port = tv_format("%.*s", (int)strcspn(ports->items[i], "["), ports->items[i]);
        if (tv_constraints_pin(sheet, port)) {
            tv_list_add_once(pinned, port);
            score++;
        }
        free(port);
    }
    char *folder = tv_path_folder(path);
    if (score && (strcasestr(tv_path_name(path), "9k") || strcasestr(tv_path_name(folder), "9k") ||
                  strstr(text.data, "GW1NR-LV9")))
        score += ports->count;
    free(folder);
    tv_constraints_free(sheet);
    tv_buffer_free(&text);
    return score;
}

/* The best, and then each that speaks only of other ports. */
static bool choose(const tv_fpga_job *job, const tv_list *offered, tv_list *paths,
                   tv_error *error) {
    size_t best = 0;
    size_t best_score = 0;
    tv_list taken = {0};
    for (size_t i = 0; i < offered->count; i++) {
        tv_list pinned = {0};
        const size_t score = appraise(job, offered->items[i], &pinned);
        best = score > best_score ? i : best;
        best_score = score > best_score ? score : best_score;
        tv_list_free(&pinned);
    }
    tv_list_add(paths, "%s", offered->items[best]);
    appraise(job, offered->items[best], &taken);
    bool is_clear = true;
    for (size_t i = 0; is_clear && i < offered->count; i++) {
        const size_t known = taken.count;
        tv_list pinned = {0};
        const size_t score = i == best ? 0 : appraise(job, offered->items[i], &pinned);
        bool overlaps = false;
        for (size_t j = 0; j < pinned.count && known; j++)
            overlaps |= tv_list_has(&taken, pinned.items[j]);
        if (score && !overlaps) {
            tv_list_add(paths, "%s", offered->items[i]);
            tv_list_extend(&taken, &pinned);
        } else if (score && score == best_score) {
            is_clear = tv_fail(error, "both %s and %s give this design's pins: name one of them",
                               offered->items[best], offered->items[i]);
        }
        tv_list_free(&pinned);
    }
    tv_list_free(&taken);
    return is_clear;
}

static bool list_sheets(tv_fpga_job *job, tv_list *paths, tv_error *error) {
    for (size_t i = 0; i < job->request->paths.count; i++)
        add_if_cst(job->request->paths.items[i], paths);
    if (paths->count)
        return true;
    tv_list offered = candidates(&job->project);
    const bool is_clear = !offered.count || choose(job, &offered, paths, error);
    tv_list_free(&offered);
    return is_clear;
}

bool tv_fpga_check_pins(tv_fpga_job *job, tv_error *error) {
    tv_list paths = {0};
    const bool is_read =
        list_sheets(job, &paths, error) && tv_fpga_apply_sheets(job, &paths, error);
    tv_list_free(&paths);
    return is_read;
}

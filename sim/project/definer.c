// SPDX-License-Identifier: MIT
// Of the files that define a module or a macro, the one that is meant.
#include "project/project.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"

#include <string.h>

enum { FARTHEST = 255 };

unsigned tv_source_doubt(const tv_source_file *file) {
    static const char never[] = "tb[-_.]* *[-_]tb.* *[-_]tb[-_]* *testbench* *_tmp.v *_inst.* "
                                "*_bb.v *_stub.* *_syn.v *_synth.v *netlist* *.lvs.* *.nl.v "
                                "*.pnl.v *_funcsim.* *_timesim.*";
    static const char old[] =
        "*[-_.]old.* *[-_.]old[0-9].* old[-_]* *[-_.]bak.* *[-_.]orig.* "
        "*backup* *[-_]copy.* *[[:space:]]copy* copy[[:space:]]of* *([0-9]).*";
    const char *name = tv_path_name(file->path);
    if (file->is_netlist || tv_name_fits(name, never))
        return 2;
    return file->is_aside || tv_name_fits(name, old);
}

static bool is_named_after(const tv_source_file *file, const char *unit) {
    const char *name = tv_path_name(file->path);
    return tv_starts_with(name, unit) && name + strlen(unit) == strrchr(name, '.');
}

/* Being named counts most, then being no netlist or old copy, then being more than a black box. */
static int claim_to(const tv_source_file *file, const char *unit) {
    if (file->is_ours || file->is_disabled)
        return 0;
    const bool is_named = file->given || file->included || file->origin == TV_FROM_PROJECT;
    const bool is_hollow = tv_list_has(&file->outline.hollow, unit);
    return 1 + 32 * is_named + 8 * (2 - (int)tv_source_doubt(file)) + 4 * !is_hollow +
           (is_named ? 0 : (int)file->origin);
}

/* Of equal claims, the nearest; then the one named after the unit. */
static int merit_of(const tv_source_file *file, const char *unit, const tv_source_file *user) {
    const unsigned distance = file->given || !file->origin ? 0
                              : !user                      ? file->depth
                                      : tv_path_distance(file->path, user->path);
    const bool is_in_use = file->visited && !file->given && !file->is_ours;
    return (2 * claim_to(file, unit) + is_in_use) * 2 * (FARTHEST + 1) +
           2 * (FARTHEST - (int)TV_MIN(distance, FARTHEST)) + is_named_after(file, unit);
}

/* A vendor's primitive needs no black box, no simulation library of the vendor's, and no
 * stand-in that only its author's tests use. */
static bool yields_to_model(const tv_source_file *file, const char *unit) {
    static const char libraries[] = "prim_sim.* prim_tsim.* prim_syn.* cells_sim.* cells_xtra.* "
                                    "altera_mf.* altera_primitives.* altera_lnsim.* 220model.* "
                                    "*_atoms.* unisim_comp.* sb_ice_syn.*";
    return tv_list_has(&file->outline.hollow, unit) || tv_list_has(&file->outline.delayed, unit) ||
           tv_name_fits(tv_path_name(file->path), libraries) || strstr(file->path, "unisims/") ||
           (!file->given && !file->included && (file->origin == TV_FROM_SPARE || file->is_aside));
}

/* A wrapper belongs to the nearest .xci of its name. */
static bool is_of_other_ip(tv_pointers files, const tv_source_file *file,
                           const tv_source_file *ip) {
    for (size_t i = 0; i < files.count; i++) {
        const tv_source_file *other = files.items[i];
        if (other->is_ip &&
            tv_path_distance(file->path, other->path) < tv_path_distance(file->path, ip->path))
            return true;
    }
    return false;
}

/* Real Verilog wins over an .xci, and the .xci over Vivado's stand-ins. NULL if there is none. */
static tv_source_file *best_for_ip(const tv_project *project, tv_pointers files, const char *unit,
                                   const tv_source_file *user) {
    tv_source_file *ip = NULL;
    for (size_t i = 0; i < files.count; i++) {
        tv_source_file *file = files.items[i];
        if (file->is_ip && !file->is_disabled &&
            (!ip || merit_of(file, unit, user) > merit_of(ip, unit, user)))
            ip = file;
    }
    tv_source_file *real = NULL;
    for (size_t i = 0; ip && i < files.count; i++) {
        tv_source_file *file = files.items[i];
        if (!file->is_ip && !file->is_disabled && !tv_xci_outranks(&project->files, file, unit) &&
            (!real || merit_of(file, unit, user) > merit_of(real, unit, user)) &&
            (file->given || (!tv_source_doubt(file) && !is_of_other_ip(files, file, ip))))
            real = file;
    }
    return real ? real : ip;
}

/* A missing module of the user's may be named as one of ours. Only named ports would show that. */
static bool may_mean_ours(const tv_project *project, const char *unit, const tv_source_file *user) {
    return user ? user->is_ours || !tv_list_has(&user->outline.by_order, unit)
                : project->top && strcmp(project->top, unit) == 0;
}

tv_source_file *tv_project_best_of(const tv_project *project, tv_pointers files, const char *unit,
                                   const tv_source_file *user) {
    static const char common[] = "mux[24] sp dp sdp pll osc dff* inv lut? rom16 clkdiv* bb ib ob";
    const tv_pointers chosen = tv_index_find(&project->reviewed, unit);
    if (chosen.count && chosen.items[0])
        return chosen.items[0];
    tv_source_file *found = best_for_ip(project, files, unit, user);
    if (found)
        return found;
    tv_source_file *ours = NULL;
    int best = -1;
    for (size_t i = 0; i < files.count; i++) {
        tv_source_file *file = files.items[i];
        const int merit = file->is_disabled ? -1 : merit_of(file, unit, user);
        found = merit > best ? file : found;
        ours = file->is_ours ? file : ours;
        best = TV_MAX(best, merit);
    }
    const bool is_common =
        found && (found->is_core || (found->is_ours && tv_name_fits(unit, common)));
    if (is_common && !may_mean_ours(project, unit, user))
        return NULL;
    if (ours && ours->is_core)
        return user && user->is_core && !found->given ? ours : found;
    return ours && yields_to_model(found, unit) ? ours : found;
}

tv_source_file *tv_project_definer_for(const tv_project *project, const char *unit,
                                       const tv_source_file *user) {
    return tv_project_best_of(project, tv_index_find(&project->files.by_unit, unit), unit, user);
}

tv_source_file *tv_project_definer(const tv_project *project, const char *unit) {
    return tv_project_definer_for(project, unit, NULL);
}

bool tv_source_rivals(const tv_source_file *chosen, const tv_source_file *other, const char *unit,
                      const tv_source_file *user) {
    if (other == chosen || other->is_ours || other->is_ip != chosen->is_ip ||
        claim_to(other, unit) != claim_to(chosen, unit))
        return false;
    return chosen->given || merit_of(other, unit, user) == merit_of(chosen, unit, user);
}

static bool is_defined_by_flag(const tv_project *project, const char *macro) {
    for (size_t i = 0; i < project->defines.count; i++) {
        const char *define = project->defines.items[i];
        if (strcspn(define, "=") == strlen(macro) && tv_starts_with(define, macro))
            return true;
    }
    return false;
}

/* A macro that is only tested may be meant to be unset, so only a file of settings gives it. */
tv_source_file *tv_project_macro_definer(const tv_project *project, const char *macro,
                                         bool is_only_tested, const tv_source_file *user) {
    const tv_pointers files = tv_index_find(&project->files.by_macro, macro);
    tv_source_file *found = NULL;
    for (size_t i = 0; i < files.count; i++) {
        tv_source_file *file = files.items[i];
        if (file->visited || file->given)
            return NULL;
        const bool is_settings = file->origin == TV_FROM_FOLDER && !file->outline.units.count &&
                                 !file->included && tv_source_is_named(file->path, false);
        const bool is_guard = tv_list_has(&file->outline.tested, macro);
        const bool counts =
            !tv_source_doubt(file) && !is_guard && (is_settings || file->origin == TV_FROM_PROJECT);
        if (file->origin && !file->is_disabled && (counts || !is_only_tested) &&
            (!found || merit_of(file, macro, user) > merit_of(found, macro, user)))
            found = file;
    }
    return found && !is_defined_by_flag(project, macro) ? found : NULL;
}

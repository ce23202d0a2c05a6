// SPDX-License-Identifier: MIT
// Mends for what vendors' tools accept and Verilator does not. dialects.c has the table of them.
#ifndef TV_MEND_MENDS_H
#define TV_MEND_MENDS_H

#include "dut/complaints.h"
#include "hdl/draft.h"
#include "project/project.h"

/* Lasts for one survey. Zero-initialise all but the project. */
typedef struct {
    tv_project *project;
    tv_pointers files, drafts; // being edited, in step
    tv_index done;             // what must not be done or said twice
    unsigned warned[TV_SAID_KINDS];
    tv_list set_aside; // a warning for each encrypted module, due if the design does without it
} tv_mender;

/* One complaint, about a file of the user's. */
typedef struct {
    tv_mender *mender;
    const tv_complaint *said;
    tv_source_file *file;
    tv_draft *draft;
} tv_mending;

/* Edits drafts or changes the project, and returns whether that dealt with the complaint. A mend
 * keeps the meaning that a synthesiser gives the text, and does nothing where that is in doubt. */
typedef bool tv_mend(const tv_mending *job);

// syntax.c
tv_mend tv_mend_commas, tv_mend_semicolons, tv_mend_keywords, tv_mend_nameless_instances,
    tv_mend_wire_arguments, tv_mend_input_values, tv_mend_comment, tv_mend_untranslated;
// values.c
tv_mend tv_mend_spaced_numbers, tv_mend_long_numbers, tv_mend_stored_z, tv_mend_casts,
    tv_mend_bare_numbers;
// floating.c
tv_mend tv_mend_floating_outputs;
// names.c
tv_mend tv_mend_second_declaration, tv_mend_taken_name, tv_mend_megafunction_case,
    tv_mend_scalar_select, tv_mend_own_default;
// defparam.c
tv_mend tv_mend_defparam, tv_mend_idle_defparam;
// arrays.c
tv_mend tv_mend_array_values;
// instances.c
tv_mend tv_mend_unused_input_values, tv_mend_unused_default, tv_mend_foreign_parameters;
// order.c
tv_mend tv_mend_macro, tv_mend_include;

// hidden.c and instances.c; no complaint leads to these
void tv_mend_hidden_bodies(tv_mender *mender);
void tv_mend_top_input_values(tv_mender *mender);

#define TV_INPUT_VALUE_IGNORED "an input's initial value is ignored"

// mender.c

/* The file's text as it now stands, open for edits until the next tv_mender_save. */
tv_draft *tv_mender_draft(tv_mender *mender, tv_source_file *file);

/* False if the complaint is not about a line in a file of the user's. */
bool tv_mender_begin(tv_mender *mender, const tv_complaint *said, tv_mending *job);

/* True only the first time for this deed, file and subject. */
bool tv_mender_is_first(const tv_mending *job, const char *deed, const char *subject);

/* Makes a copy of each edited file stand in for it. */
bool tv_mender_save(tv_mender *mender, tv_error *error);
void tv_mender_free(tv_mender *mender);

// dialects.c

/* Mends all that it can, with warnings. Returns whether another try is worth it. */
bool tv_dialects_mend(tv_mender *mender, const tv_complaints *complaints);

/* Warns of what Verilator let pass. */
void tv_dialects_warn(tv_mender *mender, const tv_complaints *complaints);

// survey.c

/* Gives Verilator the flags, which end with NULL. False if it has the first already. */
bool tv_project_add_flags(tv_project *project, const char *const *flags);

/* Has Verilator unroll long loops. False if it does so already. */
bool tv_project_unroll_further(tv_project *project);

// missing.c

/* Puts the place that uses a module in front of the error, and returns false. */
bool tv_missing_locate(tv_project *project, const char *module, tv_error *error);

/* Replaces each instance of an encrypted module by what fails only if the design elaborates it.
 * Fails if the top is one. */
bool tv_missing_refuse_encrypted(tv_mender *mender, tv_error *error);

/* Has the error name each missing module, macro or header, and the way round it. */
void tv_missing_explain(const tv_project *project, const tv_complaints *complaints,
                        tv_error *error);

#endif

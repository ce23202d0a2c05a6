// SPDX-License-Identifier: MIT
// Mends a Verilog file, as if Verilator had made each complaint about one of its tokens.
#include "fuzz.h"

#include "mend/mends.h"
#include "mend/steerable.h"

#include <stdlib.h>
#include <string.h>

/* Repeats a complaint, so that each mend for its kind has a turn. */
static void mend(tv_mender *mender, tv_complaint said) {
    enum { MOST_ROUNDS = 8 };
    for (int round = 0; round < MOST_ROUNDS && tv_dialects_mend(mender, &(tv_complaints){&said, 1});
         round++)
        REQUIRE(tv_mender_save(mender, &(tv_error){0}));
}

void fuzz_mend(unsigned choices, fuzz_bytes file) {
    tv_project project = {0};
    tv_mender mender = {.project = &project};
    tv_error error = {0};
    tv_source_file *source = fuzz_take_source(&project, file);
    const tv_draft *draft = tv_mender_draft(&mender, source);
    const size_t lines = fuzz_count_lines(draft->text);
    const tv_token *token =
        draft->first + fuzz_choose(&choices, (size_t)(draft->end - draft->first) + 1);
    char *subject = tv_token_text(token, token + 1);
    tv_complaint said = {TV_SAID_OTHER, true, source->path, subject, token->line, token->column};

    tv_mend_hidden_bodies(&mender);
    for (; said.kind < TV_SAID_KINDS; said.kind++)
        mend(&mender, said);
    fuzz_accepted += source->mended.data != NULL;
    tv_missing_locate(&project, subject, &error);
    tv_make_steerable(&project, subject, &(tv_steerable){0}, &error);
    REQUIRE(!source->mended.data || fuzz_count_lines(source->mended.data) == lines);

    free(subject);
    tv_mender_free(&mender);
    tv_project_free(&project);
}

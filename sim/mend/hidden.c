// SPDX-License-Identifier: MIT
// A module whose whole body is hidden from Verilator compiles, but its outputs stand still.
#include "mend/mends.h"

/* Takes the backtick of an `ifndef. Returns that of its `else, `elsif or `endif. */
static const tv_token *end_of_branch(const tv_token *at) {
    for (int depth = 0; at->length; at++) {
        if (!tv_token_is(at, "`"))
            continue;
        if (depth == 1 && tv_token_is(at + 1, "else elsif endif"))
            break;
        depth += tv_token_is(at + 1, "ifdef ifndef") - tv_token_is(at + 1, "endif");
    }
    return at;
}

static void reveal(tv_mender *mender, tv_source_file *file) {
    tv_draft *draft = tv_mender_draft(mender, file);
    bool has_output = false;
    const tv_token *body = draft->end;
    for (tv_token *at = draft->first; at < draft->end; at++) {
        if (tv_token_is(at, "module")) {
            body = tv_token_seek(at, ";") + 1;
            has_output = false;
        }
        has_output |= tv_token_is(at, "output");
        if (at != body || !has_output || !tv_token_is(at + 1, "ifndef") ||
            !tv_token_is(at + 2, "VERILATOR"))
            continue;
        const tv_token *end = end_of_branch(at);
        if (!tv_token_is(end + 1, "endif") || !tv_token_is(end + 2, "endmodule"))
            continue;
        tv_draft_replace(draft, at + 2, "TVRAM_NEVER_DEFINED");
        tv_warn(mender->project->warnings,
                "%s:%u: a module's whole body is under `ifndef VERILATOR; it is compiled anyway",
                file->path, at->line);
    }
}

void tv_mend_hidden_bodies(tv_mender *mender) {
    const tv_pointers *files = &mender->project->files.all;
    for (size_t i = 0; i < files->count; i++) {
        tv_source_file *file = files->items[i];
        if (file->visited && !file->is_ours && tv_list_has(&file->outline.tested, "VERILATOR"))
            reveal(mender, file);
    }
}

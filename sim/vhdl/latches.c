// SPDX-License-Identifier: MIT
// If a latch's signal has not been read by the end of its process, GHDL 2.0 makes it a constant 'X'
// with no message. An assertion that cannot fail reads it in time.
#include "vhdl/job.h"

#include <stdlib.h>
#include <string.h>

/* A name within a block or a generate has their labels before it, so every tail counts. */
static void list_unknowns(const char *verilog, tv_index *names) {
    char *copy = tv_lower_case(verilog);
    char *rest = copy;
    for (char *line = strsep(&rest, "\n"); line; line = strsep(&rest, "\n")) {
        char *equals = strstr(line, " = ");
        const char *value = equals ? equals + 3 + strspn(equals + 3, "0123456789'b\"") : "";
        if (*value != 'x' || value[strspn(value, "x\"")] != ';' || !strstr(value, "signal)"))
            continue;
        *equals = '\0';
        for (const char *name = strrchr(line, ' '); name; name = strchr(name + 1, '_'))
            tv_index_add(names, name + 1, NULL);
    }
    free(copy);
}

bool tv_vhdl_keep_latches(tv_vhdl_job *job) {
    tv_index unknowns = {0};
    bool has_changed = false;
    list_unknowns(job->verilog.data, &unknowns);
    for (tv_vhdl_source *source = job->sources; source < job->sources + job->count; source++)
        for (size_t i = 1; i < source->text.count; i++) {
            tv_vhdl_text *text = &source->text;
            tv_vhdl_token *token = &text->items[i];
            const size_t arrow =
                tv_vhdl_is(text, i + 1, " ( ") ? text->items[i + 1].close + 1 : i + 1;
            if (token->instead || !tv_vhdl_is(text, arrow, " <= ") ||
                !tv_vhdl_is(text, i - 1, " ; : then else begin => loop generate ") ||
                !tv_index_find(&unknowns, token->word).count)
                continue;
            token->instead = tv_format("assert %s = %s; %s", token->word, token->word, token->word);
            has_changed = true;
        }
    tv_index_free(&unknowns);
    return has_changed;
}

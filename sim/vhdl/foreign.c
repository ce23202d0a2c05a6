// SPDX-License-Identifier: MIT
// Reads the Verilog that meets VHDL: the header of a module, and the instances of an entity.
#include "vhdl/job.h"

#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static tv_list split(const tv_source_file *file) {
    tv_buffer saved = {0};
    tv_list words = {0};
    const bool is_read =
        file->mended.data || tv_file_read(file->path, TV_SOURCE_LIMIT_MIB, &saved, &(tv_error){0});
    const char *at = file->mended.data ? file->mended.data : saved.data;
    for (size_t length; is_read && *at; at += length) {
        length = tv_token_length(at);
        if (!isspace((unsigned char)*at) && strncmp(at, "//", 2) != 0 && strncmp(at, "/*", 2) != 0)
            tv_list_add(&words, "%.*s", (int)length, at);
    }
    tv_buffer_free(&saved);
    return words;
}

static bool is(const tv_list *words, size_t at, const char *word) {
    return at < words->count && strcmp(words->items[at], word) == 0;
}

/* Joins the words up to a comma, a semicolon or an unopened bracket, and returns its index. */
static size_t join(const tv_list *words, size_t at, char *text, size_t size) {
    *text = '\0';
    for (int depth = 0; at < words->count; at++) {
        const char first = *words->items[at];
        if (depth == 0 && strchr(",;)]}", first))
            break;
        depth += (strchr("([{", first) != NULL) - (strchr(")]}", first) != NULL);
        tv_append(text, size, "%s", words->items[at]);
    }
    return at;
}

static const char *mode_of(const char *word) {
    static const char *const modes[][2] = {
        {"input", "in"}, {"output", "out"}, {"inout", "inout"}, {"parameter", "generic"}};
    for (size_t i = 0; i < TV_COUNT(modes); i++)
        if (strcmp(word, modes[i][0]) == 0)
            return modes[i][1];
    return NULL;
}

static void read_items(const tv_list *words, size_t at, tv_verilog_header *header) {
    tv_verilog_item item = {0};
    for (bool is_inner = false; at < words->count && !is(words, at, "endmodule"); at++) {
        const char *word = words->items[at];
        if (is(words, at, "function") || is(words, at, "task"))
            is_inner = true;
        if (is(words, at, "endfunction") || is(words, at, "endtask"))
            is_inner = false;
        if (mode_of(word) && !is_inner) {
            item = (tv_verilog_item){0};
            tv_append(item.mode, sizeof item.mode, "%s", mode_of(word));
        } else if (*word == ';' || *word == ')') {
            *item.mode = '\0';
        } else if (*item.mode && *word == '[') {
            at = join(words, at + 1, item.range, sizeof item.range);
        } else if (*item.mode && at + 1 < words->count && strchr(",;)=", *words->items[at + 1])) {
            *item.name = '\0';
            tv_append(item.name, sizeof item.name, "%s", word);
            if (is(words, at + 1, "="))
                at = join(words, at + 2, item.value, sizeof item.value) - 1;
            header->items =
                tv_grow(header->items, &header->capacity, header->count + 1, sizeof item);
            header->items[header->count++] = item;
        }
    }
}

void tv_verilog_header_read(const tv_source_file *file, const char *module,
                            tv_verilog_header *header) {
    tv_list words = split(file);
    for (size_t i = 0; !header->count && i < words.count; i++)
        if (is(&words, i, "module") && is(&words, i + 1, module))
            read_items(&words, i + 2, header);
    tv_list_free(&words);
}

const tv_verilog_item *tv_verilog_header_find(const tv_verilog_header *header, const char *name) {
    const tv_verilog_item *found = NULL;
    for (const tv_verilog_item *item = header->items; item && item < header->items + header->count;
         item++)
        if (strcmp(item->name, name) == 0 || (!found && strcasecmp(item->name, name) == 0))
            found = item;
    return found;
}

/* The type of one of the entity's generics, or "". */
static const char *type_of(const tv_vhdl_job *job, const char *name) {
    const tv_vhdl_text *text = &job->sources[job->count - 1].text;
    bool is_within = false;
    for (size_t i = 0; i < text->count; i++) {
        if (tv_vhdl_is(text, i, " entity "))
            is_within = strcasecmp(tv_vhdl_word(text, i + 1), job->entity) == 0;
        if (is_within && strcasecmp(tv_vhdl_word(text, i), name) == 0)
            return tv_vhdl_word(text, tv_vhdl_seek(text, i, " : ") + 1);
    }
    return "";
}

static bool read_number(const char *text, long long *number, long *width) {
    char *end;
    *number = strtoll(text, &end, 10);
    *width = 0;
    if (*end != '\'')
        return end > text && !*end;
    *width = (long)*number;
    const int letter = tolower((unsigned char)end[1]);
    const int base = letter == 'b' ? 2 : letter == 'o' ? 8 : letter == 'd' ? 10 : 16;
    if (letter)
        *number = strtoll(end + 2, &end, base);
    return !*end && *width >= 0 && *width < 64;
}

void tv_vhdl_set_generic(tv_vhdl_job *job, const char *name, const char *value) {
    const char *type = type_of(job, name);
    tv_buffer text = {0};
    long long number;
    long width;
    tv_buffer_printf(&text, "%s=", name);
    if (*value == '"')
        tv_buffer_append(&text, value + 1, strcspn(value + 1, "\""));
    else if (!read_number(value, &number, &width) || (!width && strstr(type, "vector")))
        tv_buffer_printf(&text, "%s", value);
    else if (strcmp(type, "boolean") == 0)
        tv_buffer_printf(&text, "%s", number ? "true" : "false");
    else if (strstr(type, "vector") || strstr(type, "signed"))
        while (width--)
            tv_buffer_printf(&text, "%lld", number >> width & 1);
    else if (strstr(type, "logic") || strcmp(type, "bit") == 0)
        tv_buffer_printf(&text, "'%lld'", number);
    else
        tv_buffer_printf(&text, "%lld", number);
    tv_list_add_once(&job->generics, text.data);
    tv_buffer_free(&text);
}

/* A name is taken for its first value in the file. The guard catches one that is set elsewhere. */
static bool read_literal(const tv_list *words, size_t at, char *value, size_t size) {
    join(words, at, value, size);
    for (size_t i = 0; isalpha((unsigned char)*value) && i < words->count; i++)
        if (is(words, i, value) && is(words, i + 1, "="))
            join(words, i + 2, value, size);
    long long number;
    long width;
    return *value == '"' || read_number(value, &number, &width);
}

static bool read_setting(tv_vhdl_job *job, const tv_list *words, size_t dot) {
    char value[256];
    if (!is(words, dot, ".") || !is(words, dot + 2, "(") ||
        !read_literal(words, dot + 3, value, sizeof value))
        return false;
    const char *name = words->items[dot + 1];
    char *start = tv_format("parameter %s = ", name);
    if (!job->guards.data || !strstr(job->guards.data, start)) {
        tv_vhdl_set_generic(job, name, value);
        tv_buffer_printf(&job->guards,
                         "%s%s; tvram_require #(%s == %s, \"VHDL generic %s takes one value in "
                         "all instances, a literal; set it in a VHDL wrapper\") tvram_%s (); ",
                         start, value, name, value, name, name);
    }
    free(start);
    return true;
}

/* Returns the index of the instance's end, or 0 if its generics cannot be told. */
static size_t read_instance(tv_vhdl_job *job, const tv_list *words, size_t at) {
    char skipped[8];
    const bool has_settings = is(words, at + 1, "#");
    const bool had_settings = job->guards.size;
    if (job->spellings.count && has_settings != had_settings)
        return 0;
    tv_list_add(&job->spellings, "%s", words->items[at]);
    for (at += has_settings ? 2 : 0; has_settings && at < words->count && !is(words, at, ")");
         at = join(words, at + 1, skipped, sizeof skipped))
        if (!is(words, at + 1, ")") && !read_setting(job, words, at + 1))
            return 0;
    for (; at + 1 < words->count && !is(words, at, ";"); at++)
        if (is(words, at, "."))
            tv_list_add(&job->spellings, "%s", words->items[at + 1]);
    return at;
}

bool tv_vhdl_read_instances(tv_vhdl_job *job, const tv_source_file *user, tv_error *error) {
    tv_list words = split(user);
    bool is_read = true;
    for (size_t i = 1; is_read && i + 2 < words.count; i++) {
        const bool is_named = isalpha((unsigned char)*words.items[i + 1]) && is(&words, i + 2, "(");
        if (strcasecmp(words.items[i], job->entity) == 0 && (is_named || is(&words, i + 1, "#"))) {
            i = read_instance(job, &words, i);
            is_read = i > 0;
        }
    }
    for (size_t i = 0; is_read && i < words.count; i++)
        if (is(&words, i, "defparam") && i + 3 < words.count && *type_of(job, words.items[i + 3]))
            is_read = false;
    tv_list_free(&words);
    if (!is_read)
        return tv_fail(error,
                       "%s: sets generics of the VHDL entity %s in a way that cannot be followed; "
                       "give each by name and as a literal, as in #(.N(8)), alike in every "
                       "instance, or set them in a VHDL wrapper",
                       user->path, job->entity);
    tv_source_file *rule = tv_project_definer(job->project, "tvram_require");
    return !job->guards.size || !rule || tv_project_take(job->project, rule, error);
}

// SPDX-License-Identifier: MIT
// Declares the component for an instance of a Verilog module, as a vendor's library would. Each
// instance gets its own, with just the generics and ports that it names, typed as it uses them.
#include "vhdl/job.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    tv_vhdl_job *job;
    const tv_vhdl_text *text;
    tv_verilog_header header;
    char *name;
    tv_list declared;
    tv_buffer generics, ports;
} part;

void tv_vhdl_note_type(tv_vhdl_job *job, const char *component, const char *generic,
                       const char *type) {
    char *key = tv_format("%s %s", component, generic);
    char *folded = tv_lower_case(key);
    tv_list_add(&job->type_names, "%s", type);
    tv_index_add(&job->types, folded, job->type_names.items[job->type_names.count - 1]);
    free(folded);
    free(key);
}

static const char *declared_type(const tv_vhdl_text *text, const char *name) {
    for (size_t i = 0; i < text->count; i++)
        if (strcmp(text->items[i].word, name) == 0 && tv_vhdl_is(text, i + 1, " : ") &&
            tv_vhdl_is(text, i + 2,
                       " boolean real integer natural positive string bit_vector "
                       "std_logic_vector bit std_logic "))
            return tv_vhdl_word(text, i + 2);
    return NULL;
}

static const char *generic_type(const part *part, const tv_verilog_item *item, size_t actual) {
    const tv_vhdl_text *text = part->text;
    actual += tv_vhdl_is(text, actual, " - ");
    const char *word = tv_vhdl_word(text, actual);
    const bool is_bits = *item->value != '"' && (*item->range || strchr(item->value, '\''));
    if (tv_vhdl_is(text, actual, " true false "))
        return "boolean";
    if (tv_vhdl_is(text, actual, " real "))
        return "real";
    if (strchr(word, '"'))
        return *word != '"' || (is_bits && !word[strspn(word, "\"01")]) ? "bit_vector" : "string";
    if (*word == '\'')
        return "bit";
    if (isdigit((unsigned char)*word))
        return strchr(word, '.') ? "real" : "integer";
    const char *type = declared_type(text, word);
    for (size_t i = 0; !type && i < part->job->count; i++)
        type = declared_type(&part->job->sources[i].text, word);
    if (type)
        return type;
    if (*item->value == '"')
        return "string";
    return is_bits ? "bit_vector" : strchr(item->value, '.') ? "real" : "integer";
}

static bool start_item(part *part, const char *name, tv_buffer *list) {
    if (tv_list_has(&part->declared, name))
        return false;
    tv_list_add(&part->declared, "%s", name);
    tv_buffer_printf(list, "%s%s : ", list->size ? "; " : "", name);
    return true;
}

static void add_generic(part *part, const tv_verilog_item *item, size_t actual) {
    const char *type = generic_type(part, item, actual);
    if (start_item(part, item->name, &part->generics))
        tv_buffer_printf(&part->generics, "%s", type);
    tv_vhdl_note_type(part->job, part->name, item->name, type);
}

/* Whether the range reads the same in VHDL, once the parameters in it are generics. */
static bool adopt_range(part *part, const char *range) {
    for (size_t length; *range; range += length) {
        length = tv_token_length(range);
        if (isdigit((unsigned char)*range) || strchr("+-*/():", *range))
            continue;
        char *name = tv_format("%.*s", (int)length, range);
        const tv_verilog_item *item = tv_verilog_header_find(&part->header, name);
        free(name);
        if (!item || !*item->value || item->value[strspn(item->value, "0123456789")])
            return false;
        if (start_item(part, item->name, &part->generics))
            tv_buffer_printf(&part->generics, "integer := %s", item->value);
    }
    return true;
}

/* The index of the type in the nearest declaration, above it, of the name at `use`; or `use`. */
static size_t find_type(const tv_vhdl_text *text, size_t use) {
    for (size_t i = use; i-- > 0;) {
        if (strcmp(text->items[i].word, tv_vhdl_word(text, use)) != 0)
            continue;
        size_t colon = i + 1;
        while (tv_vhdl_is(text, colon, " , "))
            colon += 2;
        if (tv_vhdl_is(text, colon, " : "))
            return colon + 1 + tv_vhdl_is(text, colon + 1, " in out inout buffer ");
        if (tv_vhdl_is(text, i - 1, " subtype "))
            return i + 2;
    }
    return use;
}

/* Follows the actual's declaration and subtypes. A conversion stands for its own type. */
static size_t actual_type(const tv_vhdl_text *text, size_t actual) {
    enum { SUBTYPE_DEPTH = 8 };
    for (int i = 0; i < SUBTYPE_DEPTH && actual < text->count; i++)
        actual = find_type(text, actual);
    return actual;
}

static const char *vector_type(const tv_vhdl_text *text, size_t type) {
    const bool is_synopsys = tv_vhdl_seek(text, 0, " std_logic_arith ") < text->count &&
                             tv_vhdl_seek(text, 0, " numeric_std ") == text->count;
    if (tv_vhdl_is(text, type, " unsigned to_unsigned conv_unsigned "))
        return is_synopsys ? "ieee.std_logic_arith.unsigned" : "ieee.numeric_std.unsigned";
    if (tv_vhdl_is(text, type, " signed to_signed conv_signed "))
        return is_synopsys ? "ieee.std_logic_arith.signed" : "ieee.numeric_std.signed";
    return "std_logic_vector";
}

static bool is_digits(const tv_vhdl_text *text, size_t index) {
    return isdigit((unsigned char)*tv_vhdl_word(text, index));
}

/* GHDL wants the actual's very range, and a constant in it would not be visible in our package. */
static bool add_integer_port(part *part, const tv_verilog_item *item, size_t type) {
    const tv_vhdl_text *text = part->text;
    const bool has_range = tv_vhdl_is(text, type + 1, " range ") && is_digits(text, type + 2) &&
                           tv_vhdl_is(text, type + 3, " to downto ") && is_digits(text, type + 4);
    const size_t end = type + (has_range ? 5 : 1);
    if (!tv_vhdl_is(text, type, " integer natural positive ") || !tv_vhdl_is(text, end, " ; := ) "))
        return false;
    tv_buffer_printf(&part->ports, "%s", item->mode);
    for (size_t i = type; i < end; i++)
        tv_buffer_printf(&part->ports, " %s", tv_vhdl_word(text, i));
    return true;
}

static void add_port(part *part, const tv_verilog_item *item, size_t actual, size_t type) {
    if (!start_item(part, item->name, &part->ports) || add_integer_port(part, item, type))
        return;
    const char *colon = strchr(item->range, ':');
    const bool is_open = tv_vhdl_is(part->text, actual, " open ");
    tv_buffer_printf(&part->ports, "%s %s", item->mode,
                     colon ? vector_type(part->text, type) : "std_logic");
    if (colon && adopt_range(part, item->range))
        tv_buffer_printf(&part->ports, "(%.*s %s %s)", (int)(colon - item->range), item->range,
                         strncmp(item->range, "0:", 2) == 0 && colon[1] != '0' ? "to" : "downto",
                         colon + 1);
    else if (colon && is_open)
        tv_buffer_printf(&part->ports, "(0 downto 0)");
    if (is_open && strcmp(item->mode, "in") == 0)
        tv_buffer_printf(&part->ports, " := %s", colon ? "(others => '0')" : "'0'");
}

static const tv_verilog_item *item_at(const part *part, bool is_generic, size_t position) {
    for (size_t i = 0; i < part->header.count; i++)
        if ((*part->header.items[i].mode == 'g') == is_generic && position-- == 0)
            return &part->header.items[i];
    return NULL;
}

/* Returns the index after the map. GHDL reports a name that the module lacks. */
static size_t read_map(part *part, size_t at, bool is_generic) {
    const tv_vhdl_text *text = part->text;
    if (!tv_vhdl_is(text, at, is_generic ? " generic " : " port ") ||
        !tv_vhdl_is(text, at + 2, " ( "))
        return at;
    const size_t close = text->items[at + 2].close;
    size_t position = 0;
    for (at += 3; at < close; at = tv_vhdl_seek(text, at, " , ) ") + 1) {
        const size_t arrow = tv_vhdl_seek(text, at, " => , ) ");
        const bool is_named = tv_vhdl_is(text, arrow, " => ");
        const tv_verilog_item *item =
            is_named ? tv_verilog_header_find(&part->header, tv_vhdl_word(text, at))
                     : item_at(part, is_generic, position++);
        const bool is_converted = !item && is_named; // as in unsigned(q) => count
        if (is_converted)
            item = tv_verilog_header_find(&part->header, tv_vhdl_word(text, at + 2));
        const size_t actual = is_named ? arrow + 1 : at;
        if (!item || (*item->mode == 'g') != is_generic)
            continue;
        if (is_generic)
            add_generic(part, item, actual);
        else
            add_port(part, item, actual, is_converted ? text->count : actual_type(text, actual));
    }
    return close + 1;
}

void tv_vhdl_declare_part(tv_vhdl_job *job, tv_vhdl_text *text, size_t label, tv_buffer *package) {
    const size_t name = tv_vhdl_instance(text, label);
    const char *module;
    const tv_source_file *file =
        tv_project_any_case_definer(job->project, tv_vhdl_word(text, name), &module);
    if (file && file->is_vhdl && name <= label + 4 &&
        !tv_vhdl_is(text, label + 2, " entity component configuration ")) { // as Quartus allows
        tv_vhdl_replace(text, label + 1, name == label + 2 ? ": entity work." : ": entity ");
    }
    if (!file || file->is_vhdl)
        return;
    part part = {job, text, .name = tv_format("%s" TV_VHDL_PART_MARK "%zu", module, package->size)};
    tv_verilog_header_read(file, module, &part.header);
    const size_t maps = tv_vhdl_seek(text, name, " generic port ; ");
    read_map(&part, read_map(&part, maps, true), false);
    tv_buffer_printf(package, "component %s", part.name);
    if (part.generics.size)
        tv_buffer_printf(package, " generic (%s);", part.generics.data);
    if (part.ports.size)
        tv_buffer_printf(package, " port (%s);", part.ports.data);
    tv_buffer_printf(package, " end component;\n");
    for (size_t i = label + 2; i < maps; i++) {
        free(text->items[i].instead);
        text->items[i].instead =
            i == name ? tv_format("work.tvram_parts.%s", part.name) : tv_format("%s", "");
    }
    tv_buffer_free(&part.generics);
    tv_buffer_free(&part.ports);
    tv_list_free(&part.declared);
    free(part.header.items);
    free(part.name);
}

// SPDX-License-Identifier: MIT
#include "dut/elaborated.h"

#include "base/memory.h"
#include "dut/build.h"
#include "markup/json.h"
#include "markup/xml.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct {
    tv_elaborated *tree;
    size_t depth;
} reading;

static void add_node(tv_elaborated *tree, const char *type, size_t depth) {
    tree->nodes = tv_grow(tree->nodes, &tree->capacity, tree->count + 1, sizeof *tree->nodes);
    tv_node *node = &tree->nodes[tree->count++];
    *node = (tv_node){.depth = depth};
    for (size_t i = 0; type[i] && i + 1 < sizeof node->type; i++)
        node->type[i] = (char)tolower((unsigned char)type[i]);
}

/* Both forms name these alike. */
static void describe_node(tv_elaborated *tree, const char *key, const char *value) {
    tv_node *node = &tree->nodes[tree->count - 1];
    const int length = (int)strcspn(value, ",");
    if (strcmp(key, "name") == 0 && strncmp(node->type, "var", 3) == 0 && !node->name) {
        node->name = tv_format("%s", value);
    } else if (strcmp(key, "loc") == 0 && value[length]) {
        tv_append(node->file, sizeof node->file, "%.*s", length, value);
        node->line = (unsigned)strtoul(value + length + 1, NULL, 10);
    } else if (strcmp(key, "edgeType") == 0) {
        node->is_edge = !strcmp(value, "POS") || !strcmp(value, "NEG") || !strcmp(value, "BOTH");
    }
}

static void open_element(void *context, const char *element, const char **attributes) {
    reading *self = context;
    add_node(self->tree, element, self->depth++);
    for (; *attributes; attributes += 2)
        describe_node(self->tree, attributes[0], attributes[1]);
}

static void close_element(void *context, const char *element, const char *text) {
    (void)element, (void)text;
    ((reading *)context)->depth--;
}

/* An object starts with its type, and its own strings come before its children. */
static void take_string(void *tree, const char *keys, const char *value) {
    size_t depth = 0;
    const char *key = keys;
    for (const char *slash = NULL; (slash = strchr(key, '/')); depth++)
        key = slash + 1;
    if (strcmp(key, "type") == 0)
        add_node(tree, value, depth);
    else if (((tv_elaborated *)tree)->count > 0)
        describe_node(tree, key, value);
}

static void find_ends(tv_elaborated *tree) {
    for (size_t i = tree->count; i-- > 0;) {
        size_t end = i + 1;
        while (end < tree->count && tree->nodes[end].depth > tree->nodes[i].depth)
            end = tree->nodes[end].end;
        tree->nodes[i].end = end;
    }
}

bool tv_elaborate(const tv_design *design, tv_elaborated *tree, tv_error *error) {
    static const char source[] = "Verilator's tree";
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return false;
    tv_buffer text = {0};
    const bool is_read =
        tv_verilate_tree(design, &scratch, &text, error) &&
        (*text.data == '<'
             ? tv_xml_read(source, text.data, &(tv_xml_reader){open_element, close_element},
                           &(reading){tree, 0}, error)
             : tv_json_read(source, text.data, take_string, tree, error));
    find_ends(tree);
    tv_buffer_free(&text);
    tv_scratch_close(&scratch);
    return is_read;
}

void tv_elaborated_free(tv_elaborated *tree) {
    for (size_t i = 0; i < tree->count; i++)
        free(tree->nodes[i].name);
    free(tree->nodes);
}

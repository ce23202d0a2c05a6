// SPDX-License-Identifier: MIT
#include "markup/yaml.h"

#include "base/memory.h"

#include <string.h>
#include <yaml.h>

enum { MAX_NESTING = 32 };

typedef struct {
    struct {
        bool is_map, has_key;
        size_t keys_length; // on entering it
    } levels[MAX_NESTING + 1];
    size_t depth;
    char keys[256];
} position;

static void end_value(position *at) {
    at->levels[at->depth].has_key = false;
    at->keys[at->levels[at->depth].keys_length] = '\0';
}

/* False if it nests too deep. */
static bool follow(const yaml_event_t *event, position *at, tv_yaml_reader *reader, void *context) {
    const yaml_event_type_t type = event->type;
    if (type == YAML_MAPPING_START_EVENT || type == YAML_SEQUENCE_START_EVENT) {
        if (at->depth == MAX_NESTING)
            return false;
        at->levels[++at->depth].is_map = type == YAML_MAPPING_START_EVENT;
        at->levels[at->depth].has_key = false;
        at->levels[at->depth].keys_length = strlen(at->keys);
    } else if (type == YAML_MAPPING_END_EVENT || type == YAML_SEQUENCE_END_EVENT) {
        at->depth--;
        end_value(at);
    } else if (type == YAML_SCALAR_EVENT || type == YAML_ALIAS_EVENT) {
        const char *value = type == YAML_ALIAS_EVENT ? "" : (const char *)event->data.scalar.value;
        if (at->levels[at->depth].is_map && !at->levels[at->depth].has_key) {
            tv_append(at->keys, sizeof at->keys, "/%s", value);
            at->levels[at->depth].has_key = true;
        } else {
            reader(context, at->keys, value);
            end_value(at);
        }
    }
    return true;
}

bool tv_yaml_read(const char *path, const char *text, tv_yaml_reader *reader, void *context,
                  tv_error *error) {
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        tv_out_of_memory();
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    position at = {0};
    bool is_read = true;
    for (bool is_over = false; is_read && !is_over;) {
        yaml_event_t event;
        is_read = (yaml_parser_parse(&parser, &event) ||
                   tv_fail(error, "%s:%zu: bad YAML: %s", path, parser.problem_mark.line + 1,
                           parser.problem ? parser.problem : "cannot be read")) &&
                  (follow(&event, &at, reader, context) ||
                   tv_fail(error, "%s:%zu: YAML may nest at most %d deep", path,
                           event.start_mark.line + 1, MAX_NESTING));
        is_over = event.type == YAML_STREAM_END_EVENT;
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return is_read;
}

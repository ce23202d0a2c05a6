// SPDX-License-Identifier: MIT
#include "markup/json.h"

#include <jansson.h>

// Jansson limits the depth.
// NOLINTNEXTLINE(misc-no-recursion)
static void walk(json_t *value, tv_buffer *keys, tv_json_reader *reader, void *context) {
    if (json_is_string(value))
        reader(context, keys->data, json_string_value(value));
    for (size_t i = 0; i < json_array_size(value); i++)
        walk(json_array_get(value, i), keys, reader, context);
    const size_t size = keys->size;
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
        tv_buffer_printf(keys, "/%s", json_object_iter_key(at));
        walk(json_object_iter_value(at), keys, reader, context);
        keys->data[keys->size = size] = '\0';
    }
}

bool tv_json_read(const char *path, const char *text, tv_json_reader *reader, void *context,
                  tv_error *error) {
    json_error_t cause;
    json_t *root = json_loads(text, 0, &cause);
    if (!root)
        return tv_fail(error, "%s:%d: bad JSON: %s", path, cause.line, cause.text);
    tv_buffer keys = {0};
    tv_buffer_append(&keys, "", 0);
    walk(root, &keys, reader, context);
    tv_buffer_free(&keys);
    json_decref(root);
    return true;
}

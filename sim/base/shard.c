// SPDX-License-Identifier: MIT
#include "base/shard.h"

#include <ctype.h>
#include <stdlib.h>

/* Reads digits, and steps over `end`, which must follow them. Returns 0 if they are no count. */
static unsigned read_count(const char **at, char end) {
    if (!isdigit((unsigned char)**at)) // strtoul would take a sign or spaces
        return 0;
    char *rest = NULL;
    const unsigned long count = strtoul(*at, &rest, 10);
    *at = rest + 1;
    return *rest == end && count <= TV_MAX_SHARDS ? (unsigned)count : 0;
}

bool tv_shard_parse(const char *text, tv_shard *shard, tv_error *error) {
    const char *at = text;
    const unsigned number = read_count(&at, '/');
    const unsigned count = number ? read_count(&at, '\0') : 0;
    if (count == 0 || number > count)
        return tv_fail(error, "'%s' is not a shard: give I/N, such as 2/4, with 1 <= I <= N <= %d",
                       text, TV_MAX_SHARDS);
    *shard = (tv_shard){number, count};
    return true;
}

bool tv_shard_has(tv_shard shard, size_t index) {
    return shard.count == 0 || index % shard.count + 1 == shard.number;
}

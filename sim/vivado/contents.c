// SPDX-License-Identifier: MIT
// Finds and loads the contents of a memory block.
#include "base/decode.h"
#include "base/file.h"
#include "base/path.h"
#include "memfile/coe.h"
#include "vivado/xci.h"

#include <ctype.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>

enum { COE_LIMIT_MIB = 64, MOST_BITS = 1 << 27, MOST_ENTRIES = 200000 };

static bool print_word(tv_xci *ip, const char *setting, unsigned radix, tv_coe_shape shape,
                       tv_buffer *lines) {
    const char *digits = tv_xci_text(ip, setting);
    if (tv_coe_word(digits, strlen(digits), radix, shape, lines))
        return true;
    tv_xci_refuse(ip, "%s is not a number of %u bits in radix %u", setting, shape.width, radix);
    return false;
}

void tv_xci_print_word(tv_xci *ip, const char *setting, unsigned radix, unsigned width) {
    tv_buffer_printf(&ip->body, "%u'h", width);
    print_word(ip, setting, radix, (tv_coe_shape){1, width, width}, &ip->body);
}

static size_t common_ending(const char *one, const char *other) {
    size_t i = strlen(one), j = strlen(other), length = 0;
    while (i && j && tolower((unsigned char)one[--i]) == tolower((unsigned char)other[--j]))
        length++;
    return length;
}

static int by_name(const FTSENT **one, const FTSENT **other) {
    return strcmp((*one)->fts_name, (*other)->fts_name);
}

/* The file of that name under `root` whose path ends most like `wanted`, or NULL. */
static char *search(char *root, const char *wanted) {
    FTS *tree = fts_open((char *[]){root, NULL}, FTS_PHYSICAL | FTS_NOCHDIR, by_name);
    char *found = NULL;
    const FTSENT *entry;
    for (size_t seen = 0; tree && seen < MOST_ENTRIES && (entry = fts_read(tree)); seen++)
        if (entry->fts_info == FTS_F && strcasecmp(entry->fts_name, tv_path_name(wanted)) == 0 &&
            (!found || common_ending(entry->fts_path, wanted) > common_ending(found, wanted))) {
            free(found);
            found = tv_format("%s", entry->fts_path);
        }
    if (tree)
        fts_close(tree);
    return found;
}

/* The saved path often leads out of the project, which holds a copy of the file. */
static char *find_coe(const char *xci, const char *saved) {
    char *wanted = tv_format("%s", saved);
    for (char *at = wanted; (at = strchr(at, '\\'));)
        *at = '/';
    char *path = tv_path_beside(xci, wanted);
    if (!tv_is_plain_file(path)) {
        free(path);
        char *root = realpath(xci, NULL);
        char *sources = root ? strstr(root, ".srcs/") : NULL;
        if (sources)
            *sources = '\0';
        if (root)
            strrchr(root, '/')[1] = '\0';
        path = root ? search(root, wanted) : NULL;
        free(root);
    }
    free(wanted);
    return path;
}

static unsigned read_coe(tv_xci *ip, const char *saved, tv_coe_shape shape) {
    const char *path = ip->contents_source = find_coe(ip->path, saved);
    if (!path) {
        tv_xci_refuse(ip, "cannot find %s, the contents of %s; put it beside this file", saved,
                      ip->name);
        return 0;
    }
    tv_buffer bytes = {0};
    tv_buffer text = {0};
    unsigned count = 0;
    ip->is_refused = !tv_file_read(path, COE_LIMIT_MIB, &bytes, &ip->refusal);
    if (!ip->is_refused) { // What is not Unicode can only be in a comment.
        const bool decoded = tv_decode(path, bytes.data, bytes.size, NULL, &text, &ip->refusal);
        ip->is_refused = !tv_coe_read(path, decoded ? text.data : bytes.data, shape, &ip->contents,
                                      &count, &ip->refusal);
    }
    tv_buffer_free(&text);
    tv_buffer_free(&bytes);
    return count;
}

void tv_xci_load(tv_xci *ip, const char *setting, unsigned depth, unsigned width, unsigned unit,
                 const char *filler, unsigned filler_radix) {
    const tv_coe_shape shape = {depth, width, unit};
    const char *saved = tv_xci_text(ip, setting);
    if ((double)depth * width > MOST_BITS)
        tv_xci_refuse(ip, "a memory may hold at most %d bits", MOST_BITS);
    if (ip->is_refused)
        return;
    const bool has_file = *saved && strcmp(tv_path_name(saved), "no_coe_file_loaded") != 0;
    unsigned count = has_file ? read_coe(ip, saved, shape) : 0;
    tv_buffer rest = {0};
    if (!ip->is_refused && print_word(ip, filler, filler_radix, shape, &rest))
        for (; count < depth; count++)
            tv_buffer_append(&ip->contents, rest.data, rest.size);
    tv_buffer_free(&rest);
}

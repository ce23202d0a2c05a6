// SPDX-License-Identifier: MIT
// Quartus's two kinds of memory file, brought to the form that $readmemh reads.
#ifndef TV_MEMFILE_MEMORY_IMAGE_H
#define TV_MEMFILE_MEMORY_IMAGE_H

#include "memfile/quartus.h"

typedef enum { TV_IMAGE_NONE, TV_IMAGE_READ, TV_IMAGE_BAD } tv_image_result;

/* If `bytes` are of either kind, however saved, replaces them with their $readmemh form. */
tv_image_result tv_image_convert(const char *path, tv_buffer *bytes, tv_error *error);

/* Looks for a .mif or .hex of either kind under a name that may be from Windows, or stale: by its
 * path in any letter case, then by its last part, in `places` and below `folders`.
 * Returns its path (release with free()), or NULL. */
char *tv_image_find(const char *name, const tv_list *places, const tv_list *folders,
                    tv_warnings *warnings);

#endif

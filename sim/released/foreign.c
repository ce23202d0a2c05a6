// SPDX-License-Identifier: MIT
// What only released programs call, of run/foreign.h.
#include "run/foreign.h"

#include <stdlib.h>

void tv_foreign_free(tv_foreign *foreign) {
    free(foreign->data_folder);
    tv_sources_free(&foreign->sources);
    tv_list_free(&foreign->data_files);
    tv_list_free(&foreign->inputs);
    tv_list_free(&foreign->flags);
    tv_list_free(&foreign->lacking);
}

// SPDX-License-Identifier: MIT
// Takes back faults that turn out to follow from another.
#ifndef TV_SCOPE_DROP_H
#define TV_SCOPE_DROP_H

#include "base/fault.h"

static inline void tv_fault_drop(tv_faults *faults, tv_fault_kind kind) {
    size_t kept = 0;
    for (size_t i = 0; i < faults->count; i++)
        if (faults->items[i].kind != kind)
            faults->items[kept++] = faults->items[i];
    faults->count = kept;
}

#endif

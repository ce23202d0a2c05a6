// SPDX-License-Identifier: MIT
#include "base/fault.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>

tv_fault *tv_fault_add(tv_faults *faults, tv_fault_kind kind, uint64_t clock, const char *format,
                       ...) {
    if (faults->count < TV_COUNT(faults->items))
        faults->count++;
    tv_fault *fault = &faults->items[faults->count - 1];
    *fault = (tv_fault){.kind = kind, .clock = clock};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault->message, sizeof fault->message, format, arguments);
    va_end(arguments);
    return fault;
}

void tv_fault_keep(tv_faults *faults, const tv_fault *fault) {
    *tv_fault_add(faults, fault->kind, 0, " ") = *fault;
}

static bool has_same(const tv_faults *faults, const tv_fault *fault) {
    for (const tv_fault *at = faults->items; at < faults->items + faults->count; at++)
        if (at->kind == fault->kind && at->cause == fault->cause && at->off == fault->off)
            return true;
    return false;
}

void tv_fault_merge(tv_faults *faults, const tv_faults *others) {
    for (size_t i = 0; i < others->count; i++)
        if (!has_same(faults, &others->items[i]))
            tv_fault_keep(faults, &others->items[i]);
}

void tv_fault_drop(tv_faults *faults, tv_fault_kind kind) {
    size_t kept = 0;
    for (size_t i = 0; i < faults->count; i++)
        if (faults->items[i].kind != kind)
            faults->items[kept++] = faults->items[i];
    faults->count = kept;
}

bool tv_fault_has(const tv_faults *faults, tv_fault_kind kind) {
    for (size_t i = 0; i < faults->count; i++)
        if (faults->items[i].kind == kind)
            return true;
    return false;
}

const char *tv_fault_name(tv_fault_kind kind) {
    static const char *const names[] = {
        [TV_FAULT_NO_SYNC] = "no-sync",
        [TV_FAULT_H_TIMING] = "h-timing",
        [TV_FAULT_V_TIMING] = "v-timing",
        [TV_FAULT_POLARITY] = "polarity",
        [TV_FAULT_LIT_IN_BLANKING] = "lit-in-blanking",
        [TV_FAULT_SHIFTED] = "shifted",
        [TV_FAULT_MIRRORED] = "mirrored",
        [TV_FAULT_COLOUR] = "colour",
        [TV_FAULT_WRONG_CELL] = "wrong-cell",
        [TV_FAULT_READ_BACK] = "read-back",
        [TV_FAULT_PROTOCOL] = "protocol",
        [TV_FAULT_PIXELS] = "pixels",
        [TV_FAULT_RESET] = "reset",
        [TV_FAULT_HALTED] = "halted",
        [TV_FAULT_ASSERTION] = "assertion",
        [TV_FAULT_POWER_ON] = "power-on",
        [TV_FAULT_GLITCH] = "glitch",
        [TV_FAULT_STRUCTURE] = "structure",
        [TV_FAULT_SYNTHESIS] = "synthesis",
        [TV_FAULT_PIXEL_CLOCK] = "pixel-clock",
        [TV_FAULT_TMDS] = "tmds",
        [TV_FAULT_TEXT] = "text",
        [TV_FAULT_EXPECT] = "expect",
    };
    return names[kind];
}

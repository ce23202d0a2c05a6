// SPDX-License-Identifier: MIT
#include "verdict/policy.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* After these, there was no picture to check. */
static bool is_fatal(tv_fault_kind kind) {
    return kind == TV_FAULT_HALTED || kind == TV_FAULT_NO_SYNC;
}

static bool allow(const char *name, size_t length, tv_policy *policy, tv_error *error) {
    char known[512] = "";
    for (tv_fault_kind kind = 0; kind < TV_FAULT_KINDS; kind++) {
        const char *listed = tv_fault_name(kind);
        if (strlen(listed) == length && strncasecmp(listed, name, length) == 0) {
            policy->allowed |= 1U << kind;
            return !is_fatal(kind) ||
                   tv_fail(error, "%s cannot be allowed, as it leaves nothing to check", listed);
        }
        if (!is_fatal(kind))
            tv_append(known, sizeof known, "%s%s", *known ? ", " : "", listed);
    }
    return tv_fail(error, "unknown kind '%.*s'; the kinds are: %s", (int)length, name, known);
}

bool tv_policy_allow(const char *kinds, void *policy, tv_error *error) {
    for (size_t length = 0;; kinds += length + 1) {
        length = strcspn(kinds, ",");
        if (!allow(kinds, length, policy, error))
            return false;
        if (!kinds[length])
            return true;
    }
}

/* The least --slack that accepts it, or 0 if none does. */
static int64_t slack_for(const tv_fault *fault) {
    const bool is_steady =
        fault->cause == TV_BECAUSE_SYNC_SKEW || fault->cause == TV_BECAUSE_ENABLE_SKEW ||
        fault->cause == TV_BECAUSE_OTHER_SIZES || fault->cause == TV_BECAUSE_OVERHANG;
    return is_steady && fault->unit ? TV_MAX((llabs(fault->off) + fault->unit - 1) / fault->unit, 1)
                                    : 0;
}

static bool is_excused(const tv_policy *policy, const tv_fault *fault) {
    const int64_t slack = slack_for(fault);
    return fault->cause == TV_BECAUSE_OF_A_GUESS || policy->allowed >> fault->kind & 1 ||
           (slack && slack <= policy->slack);
}

bool tv_policy_is_likely_shown(const tv_fault *fault) {
    return fault->is_slight || fault->kind == TV_FAULT_STRUCTURE;
}

void tv_policy_advise(const tv_result *result, tv_buffer *flags, bool *suffice) {
    const tv_faults *faults = &result->faults;
    tv_policy policy = {0};
    for (const tv_fault *fault = faults->items; fault < faults->items + faults->count; fault++) {
        if (!tv_policy_is_likely_shown(fault))
            continue;
        policy.slack = (uint32_t)TV_MAX(policy.slack, slack_for(fault));
        policy.allowed |= slack_for(fault) ? 0 : 1U << fault->kind;
    }
    if (policy.slack)
        tv_buffer_printf(flags, " --slack %u", policy.slack);
    for (tv_fault_kind kind = 0; kind < TV_FAULT_KINDS; kind++)
        if (policy.allowed >> kind & 1)
            tv_buffer_printf(flags, " --allow %s", tv_fault_name(kind));
    *suffice = !result->has_difference; // that fails by itself, once its cause is accepted
    for (size_t i = 0; i < faults->count; i++)
        *suffice = *suffice && is_excused(&policy, &faults->items[i]);
}

void tv_policy_apply(const tv_policy *policy, tv_result *result) {
    const tv_faults found[2] = {result->faults, result->doubts};
    result->faults.count = result->doubts.count = 0;
    for (size_t list = 0; list < 2; list++)
        for (const tv_fault *fault = found[list].items;
             fault < found[list].items + found[list].count; fault++) {
            const bool fails = (list == 0 || policy->strict) && !is_excused(policy, fault);
            tv_fault_keep(fails ? &result->faults : &result->doubts, fault);
        }
}

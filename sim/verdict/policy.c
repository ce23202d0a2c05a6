// SPDX-License-Identifier: MIT
#include "verdict/policy.h"

#include "base/buffer.h"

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

static bool is_excused(const tv_policy *policy, const tv_fault *fault) {
    const bool is_steady = fault->cause == TV_BECAUSE_SYNC_SKEW ||
                           fault->cause == TV_BECAUSE_ENABLE_SKEW ||
                           fault->cause == TV_BECAUSE_OTHER_SIZES;
    return policy->allowed >> fault->kind & 1 || (policy->slack && is_steady && fault->unit &&
                                                  llabs(fault->off) <= policy->slack * fault->unit);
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

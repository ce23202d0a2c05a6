// SPDX-License-Identifier: MIT
// Which findings fail a run: --strict, --allow and --slack; and what a design may do: --contain.
#ifndef TV_VERDICT_POLICY_H
#define TV_VERDICT_POLICY_H

#include "base/buffer.h"
#include "verdict/result.h"

/* Zero-initialise, for the usual. */
typedef struct {
    bool strict;       // a doubt is a fault
    uint32_t allowed;  // a bit for each kind that is only a doubt
    uint32_t slack;    // steady timing may be so many pixels or lines off
    bool contain;      // the design may not write files, run commands or have C of its own
    bool simulate_all; // go on though the state has repeated
} tv_policy;

/* Its rows in a table of tv_option. */
// clang-format off
#define TV_POLICY_OPTIONS(policy)                                                                  \
    {"--strict", NULL, "look harder for unsound hardware, and treat warnings as faults",           \
     .flag = &(policy)->strict, .heading = "How to judge"},                                        \
    {"--allow", "KIND", "make this kind of fault only a warning; may be repeated",                 \
     .parse = tv_policy_allow, .to = (policy)},                                                    \
    {"--slack", "N", "only warn of steady timing that is up to N pixels or lines off",             \
     .number = &(policy)->slack, 0, TV_MODE_MAX_TOTAL},                                            \
    {"--contain", NULL, "stop the design from writing files, running commands and embedding C",    \
     .flag = &(policy)->contain},                                                                  \
    {"--simulate-all", NULL, "simulate every frame, even once the design's state repeats",         \
     .flag = &(policy)->simulate_all}
// clang-format on

/* Takes one kind, or several with commas between. */
bool tv_policy_allow(const char *kinds, void *policy, tv_error *error);

/* Moves findings between the result's faults and its doubts. */
void tv_policy_apply(const tv_policy *policy, tv_result *result);

/* Whether a monitor is likely to show the picture that was meant, for all this fault. */
bool tv_policy_is_likely_shown(const tv_fault *fault);

/* Appends the flags that accept every such fault, each after a space, and says if they make a pass.
 */
void tv_policy_advise(const tv_result *result, tv_buffer *flags, bool *suffice);

#endif

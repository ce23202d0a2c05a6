// SPDX-License-Identifier: MIT
// What makes a netlist unsound as hardware.
// docs/reference/faults.md has each rule, with its limits.
#ifndef TV_STRUCTURE_RULES_H
#define TV_STRUCTURE_RULES_H

#include "dut/remarks.h"
#include "structure/netlist.h"
#include "structure/yosys.h"

/* Findings are cached under it, so change it with any rule. */
#define TV_RULES_VERSION "2"

typedef struct {
    const tv_netlist *netlist;
    const tv_netlist *raw; // in which no second driver has been folded away
    const tv_flat_design *flat;
    const tv_probe *probe;
    tv_list *flaws;
} tv_review;

/* Applies every rule. */
void tv_review_netlist(const tv_review *review);

/* Adds a flaw of the signal that `named` is part of, at the line that drives `placed`. */
void tv_review_add(const tv_review *review, tv_flaw flaw, const tv_net *named, const tv_net *placed,
                   const char *detail);

/* Rules with files of their own. */
void tv_find_decoded_resets(const tv_review *review);
void tv_find_crossings(const tv_review *review);

#endif

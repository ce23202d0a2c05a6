// SPDX-License-Identifier: MIT
// The registers and memories that some ports depend on, by how far back they lie.
#ifndef TV_DUT_FEEDERS_H
#define TV_DUT_FEEDERS_H

#include "dut/design.h"

/* Fills `count` lists with paths below the top. The first has those that reach the ports through
 * logic alone, and each other those that so reach the list before it. A register is listed once, as
 * near as it comes. Those whose value flows to the ports come before those that only steer it. */
bool tv_feeders_find(const tv_design *design, const tv_list *ports, tv_list *stages, size_t count,
                     tv_error *error);

#endif

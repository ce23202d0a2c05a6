// SPDX-License-Identifier: MIT
// Explains a wrong frame by a mistake in reading pixels out in the beam's order.
#ifndef TV_DIAGNOSIS_SCANOUT_H
#define TV_DIAGNOSIS_SCANOUT_H

#include "base/fault.h"
#include "monitor/sample.h"

/* Adds a fault with no clock or place, and returns true, if a shear, a low first column, tearing or
 * an underrun accounts for the colours. The pictures are of one size. `previous` is the frame
 * before `actual`, or NULL. */
bool tv_explain_scanout(const tv_picture *expected, const tv_picture *actual,
                        const tv_picture *previous, tv_faults *faults);

#endif

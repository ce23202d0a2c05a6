// SPDX-License-Identifier: MIT
#include "base/memory.h"
#include "diagnosis/scanout_parts.h"

bool tv_explain_scanout(const tv_picture *expected, const tv_picture *actual,
                        const tv_picture *previous, tv_faults *faults) {
    // Those that leave the least to chance come first.
    static tv_scanout_hypothesis *const hypotheses[] = {
        tv_explain_low_column, tv_explain_shear, tv_explain_torn_frames, tv_explain_torn_scroll,
        tv_explain_underrun};
    const int area = (int)tv_picture_area(expected);
    tv_scanout frame = {expected, actual,  previous, (int)expected->width, (int)expected->height,
                        0,        area - 1};
    while (frame.first < area && !tv_is_wrong_at(&frame, frame.first))
        frame.first++;
    if (frame.first == area)
        return false;
    while (!tv_is_wrong_at(&frame, frame.last))
        frame.last--;
    for (size_t i = 0; i < TV_COUNT(hypotheses); i++)
        if (hypotheses[i](&frame, faults))
            return true;
    return false;
}

// SPDX-License-Identifier: MIT
// What only released programs call, of check/expect.h.
#include "check/expect.h"

bool tv_expect_mismatch(const tv_expectation *expectation, const tv_picture **expected,
                        const tv_picture **actual) {
    const tv_mismatch *mismatch = tv_expect_difference(expectation);
    *expected = mismatch ? &mismatch->expected : NULL;
    *actual = mismatch ? &mismatch->actual : NULL;
    return mismatch != NULL;
}

// SPDX-License-Identifier: MIT
// The name that diagnosis/bits.h was released with for tv_address_bits.
#include "diagnosis/bits.h"

#include "core/core.h"

unsigned tv_bits_for(uint32_t count) {
    return tv_address_bits(count);
}

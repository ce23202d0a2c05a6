// SPDX-License-Identifier: MIT
// Verilator's signed comparisons extend both sides to 64 bits by
// masks, in ten instructions. With the sign bits shifted to the top, one to three do.
#ifndef TV_DUT_SIGNED_COMPARES_H
#define TV_DUT_SIGNED_COMPARES_H

#if defined __cplusplus && TV_USES_INTERNALS
#define TV_AT_TOP(bits, value) static_cast<int32_t>(static_cast<uint32_t>(value) << (32 - (bits)))
#define VL_LTS_III(bits, left, right) IData(TV_AT_TOP(bits, left) < TV_AT_TOP(bits, right))
#define VL_GTS_III(bits, left, right) IData(TV_AT_TOP(bits, left) > TV_AT_TOP(bits, right))
#define VL_LTES_III(bits, left, right) IData(TV_AT_TOP(bits, left) <= TV_AT_TOP(bits, right))
#define VL_GTES_III(bits, left, right) IData(TV_AT_TOP(bits, left) >= TV_AT_TOP(bits, right))
#endif

#endif

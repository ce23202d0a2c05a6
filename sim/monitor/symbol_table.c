// SPDX-License-Identifier: MIT
#include "monitor/symbol_table.h"

#include "base/memory.h"

enum { FAR = 1 << 30 };

tv_symbol_facts tv_symbol_table[1 << TV_TMDS_BITS];

/* The encoder heeds only the sign of the disparity, and 0 always goes with one of the others. */
__attribute__((constructor)) static void fill_table(void) {
    for (size_t symbol = 0; symbol < TV_COUNT(tv_symbol_table); symbol++)
        tv_symbol_table[symbol].control = (int16_t)tv_tmds_control((uint16_t)symbol);
    for (uint16_t byte = 0; byte <= UINT8_MAX; byte++)
        for (int sign = -1; sign <= 1; sign++) {
            int disparity = sign;
            tv_symbol_facts *facts = &tv_symbol_table[tv_tmds_encode((uint8_t)byte, &disparity)];
            if (!facts->range)
                facts->lowest = sign < 0 ? -FAR : sign;
            facts->range += sign ? FAR : 1;
            facts->excess = disparity - sign;
            facts->byte = byte;
        }
}

// SPDX-License-Identifier: MIT
// What only released programs call, of run/power_on.h.
#include "run/power_on.h"

bool tv_power_on(tv_dut *dut, const char *folder, tv_error *error) {
    return tv_dut_power_on(dut, folder, error);
}

bool tv_power_on_with_font(tv_dut *dut, const tv_font *font, tv_error *error) {
    return tv_power_on_core(dut, &tv_core_text_vram, font, error);
}

// SPDX-License-Identifier: MIT
#include "dut/dut.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

bool tv_dut_power_on(tv_dut *dut, const char *folder, tv_error *error) {
    const int here = open(".", O_PATH | O_CLOEXEC);
    const bool entered = here >= 0 && chdir(folder) == 0;
    if (entered)
        tv_dut_settle(dut);
    const bool done = (entered && fchdir(here) == 0) ||
                      tv_fail(error, "%s: cannot enter: %s", folder, strerror(errno));
    if (here >= 0)
        close(here);
    const char *halted = tv_dut_halted(dut);
    return done && (!halted || !strstr(halted, "$readmem") ||
                    tv_fail(error, "%s, looking from %s", halted, folder));
}

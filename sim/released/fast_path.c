// SPDX-License-Identifier: MIT
#include "dut/fast_path.h"

#include <string.h>

const char *tv_fast_path_triggers(const char *logic, const tv_ports *ports,
                                  const tv_port_info *clock) {
    if (!tv_fast_path_is_safe(logic, ports, clock))
        return NULL;
    return strstr(logic, "___eval_triggers_vec__act(") ? "eval_triggers_vec__act"
                                                       : "eval_triggers__act";
}

// SPDX-License-Identifier: MIT
// What only released programs call, of check/subject.h.
#include "check/bench.h"

tv_dut *tv_subject_start(const tv_subject *subject, bool trace, tv_error *error) {
    tv_engine *engine = tv_subject_engine(subject, tv_modes[0].mhz,
                                          trace ? &(tv_trace){.path = NULL} : NULL, error);
    if (!engine)
        return NULL;
    tv_dut *dut = engine->timeline.dut;
    engine->timeline.dut = NULL;
    tv_engine_close(engine);
    return dut;
}

// SPDX-License-Identifier: MIT
#include "dut/survey.h"

#include "base/shortage.h"
#include "dut/build.h"

bool tv_design_survey(const tv_design *design, tv_ports *ports, tv_list *inputs, tv_error *error) {
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return false;
    tv_buffer header = {0};
    const bool surveyed = tv_verilate(design, &scratch, inputs, error) &&
                          tv_scratch_read(&scratch, "Vdut.h", &header, error);
    if (surveyed)
        tv_ports_parse(header.data, ports);
    else
        tv_shortage_explain(scratch.folder, error);
    tv_buffer_free(&header);
    tv_scratch_close(&scratch);
    return surveyed;
}

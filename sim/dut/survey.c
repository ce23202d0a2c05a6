// SPDX-License-Identifier: MIT
#include "dut/survey.h"

#include "base/file.h"
#include "base/shortage.h"
#include "dut/build.h"
#include "dut/inner.h"

static bool read_ports(const tv_design *design, const tv_scratch *scratch, tv_ports *ports,
                       tv_error *error) {
    tv_buffer header = {0};
    tv_buffer root = {0};
    tv_buffer logic = {0};
    tv_list files = {0};
    bool read = tv_scratch_read(scratch, "Vdut.h", &header, error) &&
                tv_scratch_read(scratch, "Vdut___024root.h", &root, error) &&
                tv_folder_list(scratch->folder, ".cpp", &files, error);
    for (size_t i = 0; read && i < files.count; i++) {
        const char *name = tv_path_name(files.items[i]);
        if (tv_holds_logic(name))
            read = tv_scratch_read(scratch, name, &logic, error);
    }
    if (read) {
        tv_ports_parse(header.data, ports);
        tv_ports_add_inner(root.data, &design->signals, ports);
        tv_ports_mark_heeded(logic.data ? logic.data : "", ports);
    }
    tv_list_free(&files);
    tv_buffer_free(&logic);
    tv_buffer_free(&root);
    tv_buffer_free(&header);
    return read;
}

bool tv_design_survey(const tv_design *design, tv_ports *ports, tv_list *inputs,
                      tv_complaints *complaints, tv_error *error) {
    tv_complaints_free(complaints);
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return false;
    const bool surveyed =
        tv_verilate(design, &scratch, inputs, error) && read_ports(design, &scratch, ports, error);
    if (scratch.said.data)
        tv_complaints_parse(scratch.said.data, complaints);
    if (!surveyed)
        tv_shortage_explain(scratch.folder, error);
    tv_scratch_close(&scratch);
    return surveyed;
}

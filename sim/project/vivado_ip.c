// SPDX-License-Identifier: MIT
// An .xci file as one of a project's sources.
#include "project/files.h"

#include "base/file.h"
#include "base/memory.h"
#include "hdl/copies.h"
#include "vivado/xci.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>

/* A picture's worth of assignments would take minutes to compile, so the words go in a file. */
static void load_contents(tv_xci *ip) {
    const tv_copy copy = {"contents.memh", ip->contents};
    char *folder = tv_copies_write(&copy, 1, &ip->refusal);
    ip->is_refused = !folder;
    tv_buffer_printf(&ip->body, "`ifndef TVRAM_STRUCTURE\ninitial $readmemh(\"");
    for (const char *at = folder; at && *at; at++)
        tv_buffer_printf(&ip->body,
                         *at == '"' || *at == '\\' || iscntrl((unsigned char)*at) ? "\\%03o" : "%c",
                         *at);
    tv_buffer_printf(&ip->body, "/%s\", memory);\n`endif\n", copy.name);
    free(folder);
}

void tv_xci_translate(tv_source_file *file, const tv_buffer *bytes) {
    tv_xci ip = {.path = file->path};
    tv_xci_model(&ip, bytes->data, bytes->size);
    if (!ip.is_refused && ip.contents.size)
        load_contents(&ip);
    if (ip.is_refused)
        file->refusal = tv_format("%s", ip.refusal.message);
    if (ip.contents_source)
        tv_list_add(&file->needs, "%s", ip.contents_source);
    file->is_ip = true;
    tv_buffer_printf(&file->mended, "module %s (%s);\n%sendmodule\n", ip.name,
                     ip.is_refused ? "input unknown" : ip.ports.data,
                     ip.is_refused ? "" : ip.body.data);
    tv_xci_free(&ip);
}

bool tv_xci_outranks(const tv_source_files *files, const tv_source_file *other, const char *unit) {
    static const char *const stand_ins[] = {"*_stub.*", "*_sim_netlist.*", "*_funcsim.*"};
    for (size_t i = 0; i < TV_COUNT(stand_ins); i++)
        if (fnmatch(stand_ins[i], tv_path_name(other->path), 0) == 0)
            return true;
    for (size_t i = 0; i < other->outline.uses.count; i++) {
        const char *part = other->outline.uses.items[i];
        if (fnmatch("*_v[0-9]*_[0-9]*", part, 0) == 0 || // a core, such as blk_mem_gen_v8_4_1
            (fnmatch("*_clk_wiz", part, 0) == 0 && !tv_index_find(&files->by_unit, part).count))
            return true;
    }
    return other->is_ours || tv_list_has(&other->outline.hollow, unit);
}

// SPDX-License-Identifier: MIT
#include "hdl/xci.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *kind;
    void (*model)(tv_xci *ip);
} blocks[] = {
    {"clk_wiz", tv_xci_clock_wizard},
    {"blk_mem_gen", tv_xci_block_memory},
    {"dist_mem_gen", tv_xci_distributed_memory},
};

/* A file that cannot be read still stands for the module of its own name. */
static void find_name(tv_xci *ip) {
    const char *file = tv_path_name(ip->path);
    char *stem = tv_format("%.*s", (int)strcspn(file, "."), file);
    const char *name = tv_xci_name(ip, "instance", tv_xci_is_name(stem) ? stem : "unnamed_ip");
    tv_append(ip->name, sizeof ip->name, "%s", name);
    free(stem);
}

void tv_xci_model(tv_xci *ip, const char *bytes, size_t size) {
    tv_buffer text = {0};
    if (tv_decode(ip->path, bytes, size, NULL, &text, &ip->refusal))
        tv_xci_read(ip, text.data);
    else
        ip->is_refused = true;
    tv_buffer_free(&text);
    find_name(ip);
    if (!tv_xci_is_name(ip->kind))
        tv_xci_refuse(ip, "does not say which of Vivado's IP it is");
    for (size_t i = 0; !ip->is_refused && i < TV_COUNT(blocks); i++)
        if (strcmp(ip->kind, blocks[i].kind) == 0) {
            blocks[i].model(ip);
            return;
        }
    char *what = tv_format("Vivado's IP %s", ip->kind);
    tv_xci_unmodelled(ip, what);
    free(what);
}

void tv_xci_free(tv_xci *ip) {
    tv_list_free(&ip->settings);
    tv_buffer_free(&ip->ports);
    tv_buffer_free(&ip->body);
    tv_buffer_free(&ip->contents);
    free(ip->contents_source);
}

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

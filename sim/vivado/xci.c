// SPDX-License-Identifier: MIT
#include "vivado/xci.h"

#include "base/decode.h"
#include "base/file.h"
#include "base/memory.h"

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

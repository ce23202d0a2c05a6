// SPDX-License-Identifier: MIT
// Runs the RISC-V tools.
#include "firmware/soc.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"

#include <stdlib.h>
#include <string.h>

static const char *const flags[] = {
    "-march=rv32im",
    "-mabi=ilp32",
    "-O2",
    "-g",
    "-Wall",
    "-ffreestanding",
    "-nostdlib",
    "-ffunction-sections",
    "-fdata-sections",
    "-Wl,--gc-sections",
    "-Wl,-n",                             // no padding to pages
    "-fno-tree-loop-distribute-patterns", // or memset() would be made to call itself
};

static bool has_suffix(const char *path, const char *suffix) {
    const char *dot = strrchr(path, '.');
    return dot && strcmp(dot, suffix) == 0;
}

bool tv_firmware_is_source(const char *path) {
    return has_suffix(path, ".c") || has_suffix(path, ".S") || has_suffix(path, ".s");
}

static void add_tool(tv_list *command, const char *tool) {
    const char *prefix = getenv("RISCV_PREFIX");
    tv_list_add(command, "%s%s", prefix && *prefix ? prefix : "riscv64-unknown-elf-", tool);
}

/* GCC reads a leading '-' or '@' as an option. */
static void add_path(tv_list *command, const char *path) {
    tv_list_add(command, "%s%s", *path == '-' || *path == '@' ? "./" : "", path);
}

static bool add_support(tv_list *command, tv_error *error) {
    char *soc = tv_home_path("tb/soc");
    char *driver = tv_home_path("driver");
    tv_list_add(command, "-I%s", driver);
    tv_list_add(command, "-I%s", soc);
    tv_list_add(command, "-T%s/link.ld", soc);
    tv_list_add(command, "%s/start.S", soc);
    const bool listed =
        tv_folder_list(soc, ".c", command, error) && tv_folder_list(driver, ".c", command, error);
    tv_list_add(command, "-lgcc");
    free(driver);
    free(soc);
    return listed;
}

static bool can_read(const char *path, tv_error *error) {
    tv_buffer contents = {0};
    const bool read = tv_file_read(path, 16, &contents, error);
    tv_buffer_free(&contents);
    return read;
}

static bool has_compiler(const char *name, tv_error *error) {
    char *path = strchr(name, '/') ? NULL : tv_program_find(name, error);
    const bool found = path || (strchr(name, '/') && tv_file_exists(name));
    free(path);
    return found || tv_fail(error, "%s is missing: %s", name,
                            tv_is_installed() ? "install gcc-riscv64-unknown-elf"
                                              : "run scripts/setup --all");
}

bool tv_firmware_compile(const tv_list *sources, const tv_soc_display *display,
                         const tv_screen *screen, const char *elf, tv_buffer *remarks,
                         tv_error *error) {
    for (size_t i = 0; i < sources->count; i++)
        if (!can_read(sources->items[i], error))
            return false;

    tv_list command = {0};
    add_tool(&command, "gcc");
    for (size_t i = 0; i < TV_COUNT(flags); i++)
        tv_list_add(&command, "%s", flags[i]);
    tv_list_add(&command, "-DSOC_DISPLAY=%s", display->driver);
    tv_list_add(&command, "-DSOC_DISPLAY_BASE=0x%08XU", display->base);
    tv_list_add(&command, "-DSOC_COLUMNS=%u", screen->columns);
    tv_list_add(&command, "-DSOC_ROWS=%u", screen->rows);
    tv_list_add(&command, "-o%s", elf);
    for (size_t i = 0; i < sources->count; i++)
        add_path(&command, sources->items[i]);
    const bool compiled = has_compiler(command.items[0], error) && add_support(&command, error) &&
                          tv_process_run(command.items, remarks, error);
    tv_list_free(&command);
    return compiled;
}

void tv_firmware_locate(const char *elf, uint32_t address, char *text, size_t size) {
    tv_list command = {0};
    add_tool(&command, "addr2line");
    tv_list_add(&command, "--exe=%s", elf);
    tv_list_add(&command, "0x%X", address);
    tv_buffer place = {0};
    tv_error unused;
    if (tv_process_run(command.items, &place, &unused) && place.size > 0 &&
        !strchr(place.data, '?')) {
        const char *remark = strstr(place.data, " (discriminator");
        place.data[remark ? (size_t)(remark - place.data) : place.size - 1] = '\0';
        tv_append(text, size, "%s: ", tv_path_shown(place.data));
    }
    tv_buffer_free(&place);
    tv_list_free(&command);
}

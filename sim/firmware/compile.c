// SPDX-License-Identifier: MIT
// Runs the RISC-V tools.
#include "firmware/soc.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"

#include <ctype.h>
#include <stdio.h>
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

static const char *const libc_flags[] = {"--specs=picolibc.specs", "-fhosted", "-fno-builtin",
                                         "-DSOC_PICOLIBC"};

/* A program's other macros are kept from our sources, where BLUE or CURSOR has a meaning. */
static const char *const shared_macros[] = {"TV_", "SOC_", "PICOLIBC_"};

/* One attempt to build a program. */
typedef struct {
    const tv_firmware_sources *program;
    const tv_list *compiler; // with the flags of every attempt
    const char *elf;
    bool with_libc;
    tv_list objects;
    tv_buffer remarks;
} attempt;

bool tv_firmware_is_source(const char *path) {
    const char *extension = tv_path_extension(path);
    return !strcmp(extension, ".c") || !strcmp(extension, ".S") || !strcmp(extension, ".s");
}

static void add_tool(tv_list *command, const char *tool) {
    const char *prefix = getenv("RISCV_PREFIX");
    tv_list_add(command, "%s%s", prefix && *prefix ? prefix : "riscv64-unknown-elf-", tool);
}

/* GCC reads a leading '-' or '@' as an option. */
static void add_path(tv_list *command, const char *path) {
    tv_list_add(command, "%s%s", *path == '-' || *path == '@' ? "./" : "", path);
}

static bool add_folder(tv_list *command, const char *ours, tv_error *error) {
    char *folder = tv_home_path(ours);
    const bool listed = tv_folder_list(folder, ".c", command, error);
    free(folder);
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

/* GCC answers with a whole path only for a file that it has. */
static bool has_libc(void) {
    tv_list command = {0};
    add_tool(&command, "gcc");
    tv_list_add(&command, "-print-file-name=picolibc.specs");
    tv_buffer path = {0};
    tv_error unused;
    const bool found =
        tv_process_run(command.items, &path, &unused) && path.size > 0 && *path.data == '/';
    tv_buffer_free(&path);
    tv_list_free(&command);
    return found;
}

static bool is_shared(const char *macro) {
    for (size_t i = 0; i < TV_COUNT(shared_macros); i++)
        if (strncmp(macro, shared_macros[i], strlen(shared_macros[i])) == 0)
            return true;
    return false;
}

/* `is_users` says whether the command is for the program's sources or for ours. */
static tv_list start_command(const attempt *attempt, bool is_users) {
    const tv_firmware_sources *program = attempt->program;
    tv_list command = {0};
    tv_list_extend(&command, attempt->compiler);
    for (size_t i = 0; attempt->with_libc && i < TV_COUNT(libc_flags); i++)
        tv_list_add(&command, "%s", libc_flags[i]);
    for (size_t i = 0; i < program->defines.count; i++)
        if (is_users || is_shared(program->defines.items[i]))
            tv_list_add(&command, "-D%s", program->defines.items[i]);
    for (size_t i = 0; is_users && i < program->include_folders.count; i++) {
        tv_list_add(&command, "-I");
        add_path(&command, program->include_folders.items[i]);
    }
    char *soc = tv_home_path("tb/soc");
    char *driver = tv_home_path("driver");
    tv_list_add(&command, "-I%s", driver);
    tv_list_add(&command, "%s%s", attempt->with_libc ? "-idirafter" : "-I", soc); // for string.h
    free(driver);
    free(soc);
    return command;
}

static bool run_command(attempt *attempt, const tv_list *command, tv_error *error) {
    tv_buffer output = {0};
    const bool ran = tv_process_run(command->items, &output, error);
    if (output.size > 0)
        tv_buffer_append(&attempt->remarks, output.data, output.size);
    tv_buffer_free(&output);
    return ran;
}

static bool compile_source(attempt *attempt, const char *source, tv_error *error) {
    tv_list *objects = &attempt->objects;
    tv_list_add(objects, "%s.%zu.o", attempt->elf, objects->count);
    tv_list command = start_command(attempt, true);
    tv_list_add(&command, "-c");
    tv_list_add(&command, "-o%s", objects->items[objects->count - 1]);
    add_path(&command, source);
    const bool compiled = run_command(attempt, &command, error);
    tv_list_free(&command);
    return compiled;
}

static bool link_with_ours(attempt *attempt, tv_error *error) {
    const tv_soc_system *system = attempt->program->system;
    tv_list command = start_command(attempt, false);
    tv_list_add(&command, "-o%s", attempt->elf);
    for (size_t i = 0; i < attempt->objects.count; i++)
        add_path(&command, attempt->objects.items[i]);
    char *soc = tv_home_path("tb/soc");
    tv_list_add(&command, "-Wl,--defsym=__ram_bytes=%u", system->ram_bytes);
    tv_list_add(&command, "-T%s/link.ld", soc);
    tv_list_add(&command, "%s/start.S", soc);
    free(soc);
    const bool listed = add_folder(&command, "tb/soc", error) &&
                        add_folder(&command, "driver", error) &&
                        (!system->is_board || add_folder(&command, "tb/soc/board", error)) &&
                        (!attempt->with_libc || add_folder(&command, "tb/soc/libc", error));
    if (attempt->with_libc)
        tv_list_add(&command, "-lc");
    tv_list_add(&command, "-lgcc");
    const bool linked = listed && run_command(attempt, &command, error);
    tv_list_free(&command);
    return linked;
}

static bool try_build(attempt attempt, tv_buffer *remarks, tv_error *error) {
    const tv_list *sources = &attempt.program->files;
    bool built = true;
    for (size_t i = 0; built && i < sources->count; i++)
        built = compile_source(&attempt, sources->items[i], error);
    built = built && link_with_ours(&attempt, error);
    if (built && attempt.remarks.size > 0)
        tv_buffer_append(remarks, attempt.remarks.data, attempt.remarks.size);
    for (size_t i = 0; i < attempt.objects.count; i++)
        remove(attempt.objects.items[i]);
    tv_list_free(&attempt.objects);
    tv_buffer_free(&attempt.remarks);
    return built;
}

/* A program that builds without Picolibc never sees it, so its names cannot clash with the
 * library's. */
static bool build(attempt attempt, tv_buffer *remarks, tv_error *error) {
    if (try_build(attempt, remarks, error))
        return true;
    attempt.with_libc = true;
    if (has_libc())
        return try_build(attempt, remarks, error);
    return tv_fail_within(
        error, "Picolibc is missing, so there is no printf or other C library: %s\n",
        tv_is_installed() ? "install picolibc-riscv64-unknown-elf" : "run scripts/setup --all");
}

static bool check_program(const tv_firmware_sources *program, tv_error *error) {
    for (size_t i = 0; i < program->defines.count; i++) {
        const char *define = program->defines.items[i];
        if (!isalpha((unsigned char)*define) && *define != '_')
            return tv_fail(error, "-D %s: give NAME or NAME=VALUE", define);
    }
    for (size_t i = 0; i < program->files.count; i++)
        if (!can_read(program->files.items[i], error))
            return false;
    return true;
}

bool tv_firmware_compile(const tv_firmware_sources *program, const tv_soc_display *display,
                         const tv_screen *screen, const char *elf, tv_buffer *remarks,
                         tv_error *error) {
    tv_list compiler = {0};
    add_tool(&compiler, "gcc");
    for (size_t i = 0; i < TV_COUNT(flags); i++)
        tv_list_add(&compiler, "%s", flags[i]);
    tv_list_add(&compiler, "-DSOC_DISPLAY=%s", display->driver);
    tv_list_add(&compiler, "-DSOC_DISPLAY_BASE=0x%08XU", display->base);
    tv_list_add(&compiler, "-DSOC_COLUMNS=%u", screen->columns);
    tv_list_add(&compiler, "-DSOC_ROWS=%u", screen->rows);
    if (program->system->is_board) {
        tv_list_add(&compiler, "-DSOC_BOARD");
        tv_list_add(&compiler, "-DSOC_CLOCK_HZ=%uU", program->system->clock_hz);
    }
    const attempt first = {.program = program, .compiler = &compiler, .elf = elf};
    const bool compiled = check_program(program, error) && has_compiler(compiler.items[0], error) &&
                          build(first, remarks, error);
    tv_list_free(&compiler);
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

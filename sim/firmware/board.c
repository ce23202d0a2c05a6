// SPDX-License-Identifier: MIT
#include "firmware/board.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const tv_soc_system tv_soc_on_board = {"the board's RAM", 32 * 1024, 27000000, true};

static const char *const image_name = "firmware.memh";
static const char *const pins_name = "tang_nano_9k_firmware.cst";
static const char *const cpu_name = "picorv32.v";
static const char *const copied[] = {
    "tb/soc/soc.v",
    "tb/soc/soc_ram.v",
    "tb/soc/board/tang_nano_9k_firmware.v",
};

void tv_board_list_files(const char *folder, tv_list *paths) {
    tv_list_add(paths, "%s/%s", folder, image_name);
    tv_list_add(paths, "%s/%s", folder, pins_name);
    for (size_t i = 0; i < TV_COUNT(copied); i++)
        tv_list_add(paths, "%s/%s", folder, tv_path_name(copied[i]));
}

static bool write_file(const char *folder, const char *name, const tv_buffer *contents,
                       tv_error *error) {
    char *path = tv_format("%s/%s", folder, name);
    const bool written = tv_file_write(path, contents->data, contents->size, error);
    free(path);
    return written;
}

static bool copy_file(const char *folder, const char *ours, tv_error *error) {
    char *source = tv_home_path(ours);
    tv_buffer contents = {0};
    const bool written = tv_file_read(source, 1, &contents, error) &&
                         write_file(folder, tv_path_name(ours), &contents, error);
    tv_buffer_free(&contents);
    free(source);
    return written;
}

/* The board's own constraints, less those of the serial port, which this top lacks. */
static bool write_pins(const char *folder, tv_error *error) {
    char *source = tv_home_path("rtl/tang_nano_9k/tang_nano_9k.cst");
    tv_buffer all = {0};
    tv_buffer kept = {0};
    const bool read = tv_file_read(source, 1, &all, error);
    for (char *rest = all.data, *line = NULL; read && (line = strtok_r(rest, "\n", &rest));)
        if (!strstr(line, "\"uart_"))
            tv_buffer_printf(&kept, "%s\n", line);
    const bool written = read && write_file(folder, pins_name, &kept, error);
    tv_buffer_free(&kept);
    tv_buffer_free(&all);
    free(source);
    return written;
}

/* Every word is given, so that the simulation and the chip start alike. */
static bool write_image(const char *folder, const tv_image *image, tv_error *error) {
    tv_buffer text = {0};
    for (size_t at = 0; at < tv_soc_on_board.ram_bytes; at += TV_LANES) {
        uint8_t word[TV_LANES] = {0};
        if (at < image->bytes.size)
            memcpy(word, image->bytes.data + at, sizeof word);
        tv_buffer_printf(&text, "%02x%02x%02x%02x\n", word[3], word[2], word[1], word[0]);
    }
    const bool written = write_file(folder, image_name, &text, error);
    tv_buffer_free(&text);
    return written;
}

/* The CPU stays where it is installed. A file of that name is the user's choice of CPU. */
static bool link_cpu(const char *folder, const char *cpu, tv_error *error) {
    char *path = tv_format("%s/%s", folder, cpu_name);
    char *target = realpath(cpu, NULL);
    char unused;
    if (target && readlink(path, &unused, 1) >= 0)
        unlink(path);
    const bool linked = (target && (symlink(target, path) == 0 || errno == EEXIST)) ||
                        tv_fail(error, "%s: %s", path, strerror(errno));
    free(target);
    free(path);
    return linked;
}

bool tv_board_write(const char *folder, const tv_image *image, tv_error *error) {
    tv_list cpu = {0};
    bool written = tv_soc_find_cpu(&cpu, error) && write_image(folder, image, error) &&
                   write_pins(folder, error) && link_cpu(folder, cpu.items[0], error);
    for (size_t i = 0; written && i < TV_COUNT(copied); i++)
        written = copy_file(folder, copied[i], error);
    tv_list_free(&cpu);
    return written;
}

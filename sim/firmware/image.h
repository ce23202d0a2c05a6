// SPDX-License-Identifier: MIT
// From a user's files to the contents of the CPU's RAM.
#ifndef TV_FIRMWARE_IMAGE_H
#define TV_FIRMWARE_IMAGE_H

#include "firmware/soc.h"

/* Whether the name is that of C or assembly. */
bool tv_firmware_is_source(const char *path);

/* Compiles the sources with the driver and the start-up code, and appends the compiler's warnings
 * to `remarks`. */
bool tv_firmware_compile(const tv_list *sources, const tv_soc_display *display,
                         const tv_screen *screen, const char *elf, tv_buffer *remarks,
                         tv_error *error);

/* Appends "file:line: " for an address in an ELF file, if that can be found. */
void tv_firmware_locate(const char *elf, uint32_t address, char *text, size_t size);

/* Reads an ELF file or a flat binary into a zeroed image. Messages call it `name`. */
bool tv_firmware_load(const char *path, const char *name, tv_image *image, tv_error *error);

#endif

// SPDX-License-Identifier: MIT
// The system on the Tang Nano 9K, as a project for `tvram check` and `tvram bitstream`.
#ifndef TV_FIRMWARE_BOARD_H
#define TV_FIRMWARE_BOARD_H

#include "firmware/soc.h"

/* As tb/soc/board/tang_nano_9k_firmware.v builds it. */
#define TV_BOARD_CORE "console"
extern const tv_soc_system tv_soc_on_board;

/* Adds the paths that tv_board_write() would write. */
void tv_board_list_files(const char *folder, tv_list *paths);

/* Writes the project, whose RAM starts with the image. Other files in the folder stay. */
bool tv_board_write(const char *folder, const tv_image *image, tv_error *error);

#endif

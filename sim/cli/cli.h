// SPDX-License-Identifier: MIT
// What the subcommands share: exit statuses, option parsing and messages.
#ifndef TV_CLI_CLI_H
#define TV_CLI_CLI_H

#include "base/options.h"
#include "font/font.h"

#include <stdint.h>

enum { TV_EXIT_PASSED = 0, TV_EXIT_DESIGN_WRONG = 1, TV_EXIT_BAD_INPUT = 2 };

/* Parses a subcommand's arguments, argv[0] being its name, and adds the rest to `operands`.
 * `options` ends with an empty entry. Exits on bad usage, and after --help. */
void tv_cli_parse(int argc, char **argv, const char *usage, const tv_option *options,
                  tv_list *operands);

/* Prints a line to standard error. */
void tv_cli_tell(const char *text);

/* Prints to standard error and exits with TV_EXIT_BAD_INPUT. */
_Noreturn void tv_cli_refuse(const char *format, ...) TV_PRINTF(1);

/* May be NULL. Gets the message of a refusal, before the exit. */
extern void (*tv_cli_on_refusal)(const char *message);

/* Whether standard output is a terminal, and NO_COLOR is not set. */
bool tv_cli_wants_colour(void);

/* Prints warnings to standard error, each only once. */
void tv_cli_warn(const tv_warnings *warnings);

/* Reads the values of --cell and --glyphs, each NULL if not given. Exits if one is bad. */
void tv_cli_font_size(const char *command, const char *cell, const char *glyphs,
                      tv_font_options *options);

/* For released programs: as tv_append_quoted. */
void tv_cli_quote(const char *word, char *text, size_t size);

int tv_cli_run(int argc, char **argv);
int tv_cli_check(int argc, char **argv);
int tv_cli_random(int argc, char **argv);
int tv_cli_font(int argc, char **argv);
int tv_cli_contents(int argc, char **argv);
int tv_cli_send(int argc, char **argv);
int tv_cli_firmware(int argc, char **argv);
int tv_cli_term(int argc, char **argv);
int tv_cli_bitstream(int argc, char **argv);
int tv_cli_flash(int argc, char **argv);
int tv_cli_new(int argc, char **argv);

#endif

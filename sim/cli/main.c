// SPDX-License-Identifier: MIT
// tvram: picks the subcommand.
#include "base/memory.h"
#include "base/shortage.h"
#include "base/version.h"
#include "cli/actions.h"
#include "cli/cli.h"
#include "cli/outputs.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const struct {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *help;
    bool simulates;
} commands[] = {
    {"new", tv_cli_new, "start a project for the Tang Nano 9K board", false},
    {"check", tv_cli_check, "simulate any video design, and check the signal on its pins", true},
    {"run", tv_cli_run, "play scenes (test scripts) on your design or on a TextVRAM core", true},
    {"random", tv_cli_random, "play random scenes on a core, and shrink one that fails", true},
    {"firmware", tv_cli_firmware, "run firmware on a simulated RISC-V CPU beside a core", true},
    {"term", tv_cli_term, "run a program on the simulated terminal core", true},
    {"font", tv_cli_font, "convert a font to a character ROM", false},
    {"contents", tv_cli_contents, "turn a scene or a text file into a core's power-on contents",
     false},
    {"bitstream", tv_cli_bitstream, "build any design for the Tang Nano 9K", false},
    {"flash", tv_cli_flash, "load a bitstream into a Tang Nano 9K", false},
    {"send", tv_cli_send, "send a scene or a text file to a board's serial port", false},
};

static void print_usage(FILE *stream) {
    fputs("usage: tvram COMMAND [ARGUMENT...]\n"
          "   or: tvram --version\n\nCommands:\n",
          stream);
    for (size_t i = 0; i < TV_COUNT(commands); i++)
        fprintf(stream, "  %-9s %s\n", commands[i].name, commands[i].help);
    fputs("\n'tvram COMMAND --help' describes a command and its options.\n"
          "Exit status: 0 passed, 1 the design is wrong, 2 bad input or a missing tool.\n",
          stream);
}

static pid_t tvram;

/* The reports need memory too, so the second time there is only the message. */
static void refuse_for_memory(void) {
    static bool is_refusing;
    static tv_error error;
    if (is_refusing)
        _exit(TV_EXIT_BAD_INPUT);
    is_refusing = true;
    tv_fail(&error, "tvram ran out of memory");
    tv_shortage_explain(NULL, &error);
    if (getpid() == tvram)
        tv_cli_refuse("%s", error.message);
    tv_cli_tell(error.message);
    _exit(TV_EXIT_BAD_INPUT);
}

/* The write then fails, and says why. A program that we start does not inherit a handler. */
static void survive(int signal) {
    (void)signal;
}

int main(int argc, char **argv) {
    tvram = getpid();
    tv_on_out_of_memory = refuse_for_memory;
    tv_cli_on_refusal = tv_outputs_report_refusal;
    tv_actions_guard(&stderr);
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = survive}, NULL);
    if (argc < 2) {
        print_usage(stderr);
        return TV_EXIT_BAD_INPUT;
    }
    if (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") || !strcmp(argv[1], "help")) {
        print_usage(stdout);
        return TV_EXIT_PASSED;
    }
    if (!strcmp(argv[1], "--version")) {
        puts("tvram " TV_VERSION);
        return TV_EXIT_PASSED;
    }
    for (size_t i = 0; i < TV_COUNT(commands); i++) {
        if (strcmp(argv[1], commands[i].name) != 0)
            continue;
        if (commands[i].simulates)
            tv_actions_guard(&stdout);
        return commands[i].run(argc - 1, argv + 1);
    }
    tv_cli_refuse("tvram: unknown command '%s'; see tvram --help", argv[1]);
}

// SPDX-License-Identifier: MIT
// tvram send: a scene or a text file to a board's serial port.
#include "serial/send.h"

#include "cli/cli.h"
#include "cli/run_options.h"
#include "serial/baud.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>

static tv_serial_port port;

static double read_timeout(const char *text) {
    char *end = NULL;
    const double seconds = strtod(text, &end);
    if (*end || !(seconds >= 0.01 && seconds <= 3600))
        tv_cli_refuse("tvram send: --timeout takes seconds from 0.01 to 3600, not '%s'", text);
    return seconds;
}

static int check_baud(const char *text) {
    tv_error error;
    if (!tv_baud_check_text(text, &error))
        tv_cli_refuse("%s", error.message);
    printf("the board can run at %s baud\n", text);
    return TV_EXIT_PASSED;
}

/* A pseudo-terminal would stay exclusive after we have gone. */
static void release_and_stop(int signal_number) {
    ioctl(port.descriptor, TIOCNXCL);
    raise(signal_number);
}

static void release_port_on_signals(void) {
    const struct sigaction action = {.sa_handler = release_and_stop, .sa_flags = (int)SA_RESETHAND};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

static int print_verdict(const tv_scene *scene, const tv_delivery *delivery) {
    if (delivery->wrong == 0) {
        printf("sent %s to %s: %zu bytes written, %zu read back and verified", scene->path,
               port.line.name, delivery->written, delivery->checked);
        if (delivery->repeats > 0)
            printf(", %u packet%s repeated", delivery->repeats, delivery->repeats > 1 ? "s" : "");
        printf("\n");
        return TV_EXIT_PASSED;
    }
    printf("FAIL  %s", scene->path);
    if (delivery->line > 0)
        printf(":%u", delivery->line);
    printf("  %zu byte%s read back wrong from %s\n"
           "      first at address 0x%04X: expected 0x%02X, got 0x%02X\n",
           delivery->wrong, delivery->wrong > 1 ? "s" : "", port.line.name, delivery->address,
           delivery->expected, delivery->actual);
    return TV_EXIT_DESIGN_WRONG;
}

static int deliver(const tv_plan *plan, const char *device, unsigned baud, double timeout) {
    tv_error error;
    tv_delivery delivery;
    if (!tv_serial_port_open(&port, device, baud, timeout, &error))
        tv_cli_refuse("%s", error.message);
    release_port_on_signals();
    const bool sent = tv_send(plan, &port.line, &delivery, &error);
    tv_serial_port_close(&port);
    tv_cli_warn(&delivery.warnings);
    if (!sent)
        tv_cli_refuse("%s", error.message);
    return print_verdict(plan->scene, &delivery);
}

int tv_cli_send(int argc, char **argv) {
    static tv_run_options given = {.choices = {.bus = &tv_cpu_port, .main_core_only = true}};
    tv_setting *seed = &given.choices.seed;
    const char *device = NULL, *timeout = "2", *rate_to_check = NULL;
    uint32_t baud = 115200;
    tv_list names = {0};
    const tv_option options[] = {
        {"--port", "DEVICE", "the board's serial port, such as /dev/ttyUSB1", .text = &device},
        {"--baud", "N", "the baud rate that the board was built with (default: 115200)",
         .number = &baud, 1, UINT32_MAX},
        {"--check-baud", "N", "send nothing: check that a board can be built for this baud rate",
         .text = &rate_to_check},
        {"--timeout", "SECONDS", "how long to wait for a reply (default: 2)", .text = &timeout},
        TV_TEXT_OPTIONS(&given),
        {"--mode", "MODE", "the video mode that the board was built with",
         .text = &given.mode_name},
        {"--font", "FILE", "the font that the board was built with", .text = &given.font},
        TV_GLYPH_OPTIONS(&given),
        {"--seed", "N", "the seed of random steps (default: the scene's, or 1)",
         .number = &seed->value, 0, UINT32_MAX, &seed->given},
        {0},
    };
    tv_cli_parse(
        argc, argv,
        "tvram send SCENE --port DEVICE [OPTION...]\n"
        "   or: tvram send --text FILE --port DEVICE [OPTION...]\n\n"
        "Writes a screen to the text-vram core on a board, and reads it back to verify it.",
        options, &names);
    if (rate_to_check) {
        tv_list_free(&names);
        return check_baud(rate_to_check);
    }
    if (names.count + (given.text != NULL) != 1)
        tv_cli_refuse("tvram send: give one scene, or --text FILE; see tvram send --help");
    if (!device)
        tv_cli_refuse("tvram send: name the board's serial port, as in --port /dev/ttyUSB1");
    const double seconds = read_timeout(timeout);
    tv_run_options_choose("send", &given);
    if (!given.text)
        tv_run_options_add_scene(&given.scenes, names.items[0]);

    static tv_scene scene;
    static tv_plan plan;
    tv_warnings warnings = {0};
    tv_error error;
    if (!tv_run_options_load(&given, &scene, &error) ||
        !tv_plan_make(&scene, &given.choices, &plan, &warnings, &error))
        tv_cli_refuse("%s", error.message);
    tv_cli_warn(&warnings);
    tv_list_free(&names);
    return deliver(&plan, device, baud, seconds);
}

// SPDX-License-Identifier: MIT
// tvram-board: the simulated Tang Nano 9K of docs/dvi.md.
#include "board.h"
#include "build.h"
#include "host.h"

#include "base/file.h"
#include "base/home.h"
#include "cli/cli.h"
#include "verdict/report.h"
#include "view/png.h"

#include <math.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { FRAMES_OF_PATIENCE = 3 };
static const double clock_tolerance = 0.005; // VESA's

typedef struct {
    const char *scene, *text, *power_on, *mode, *font, *encoding, *png, *rtl;
    uint32_t baud, sender_baud, lose;
    char **command; // NULL if there is none
    tv_list operands;
} request;

static void parse(int argc, char **argv, request *asked) {
    const tv_option options[] = {
        {"--text", "FILE", "expect this text, not a scene", .text = &asked->text},
        {"--mode", "MODE", "video mode", .text = &asked->mode},
        {"--font", "FILE", "font", .text = &asked->font},
        {"--encoding", "NAME", "of the scene or text", .text = &asked->encoding},
        {"--power-on", "SCENE", "what the board holds at first", .text = &asked->power_on},
        {"--baud", "N", "the board's BAUD (115200)", .number = &asked->baud, .minimum = 300,
         .maximum = TV_CRYSTAL_HZ},
        {"--sender-baud", "N", "at which a terminal's scene is sent (the board's)",
         .number = &asked->sender_baud, .minimum = 300, .maximum = TV_CRYSTAL_HZ},
        {"--lose", "N", "lose the Nth byte on its way to the board", .number = &asked->lose,
         .minimum = 1, .maximum = UINT32_MAX},
        {"--png", "FILE", "save the frame", .text = &asked->png},
        {"--rtl-root", "DIR", "a changed copy of rtl/", .text = &asked->rtl},
        {0},
    };
    int own = 1;
    while (own < argc && strcmp(argv[own], "--") != 0)
        own++;
    asked->command = own + 1 < argc ? argv + own + 1 : NULL;
    argv[0] = "board";
    argv[own] = NULL;
    tv_cli_parse(own, argv, "tvram-board SCENE | --text FILE [OPTION...] [-- COMMAND... {}]",
                 options, &asked->operands);
    if (asked->operands.count + (asked->text != NULL) != 1)
        tv_cli_refuse("tvram-board: give one scene, or --text FILE; see --help");
    asked->scene = asked->text ? NULL : asked->operands.items[0];
}

static void add_option(tv_list *arguments, const char *name, const char *value) {
    if (value)
        tv_list_add(arguments, "%s=%s", name, value);
}

/* A command must not find its work done, so then the board starts blank, or with another scene. */
static tv_dut *power_on(const request *asked, const tv_plan *plan, tv_error *error) {
    tv_list contents = {0};
    if (plan->core != &tv_core_terminal && (asked->power_on || !asked->command)) {
        const char *scene = asked->power_on ? asked->power_on : asked->scene;
        tv_list_add(&contents, scene ? "%s" : "--text=%s", scene ? scene : asked->text);
        add_option(&contents, "--mode", asked->mode);
        add_option(&contents, "--font", asked->font);
        add_option(&contents, "--encoding", asked->encoding);
    }
    char *ours = tv_home_path("rtl");
    tv_dut *dut =
        tv_board_build(asked->rtl ? asked->rtl : ours, plan, &contents, asked->baud, error);
    free(ours);
    tv_list_free(&contents);
    return dut;
}

static void check_loss(const tv_cable *cable) {
    if (cable->to_board.size < cable->losing)
        tv_cli_refuse("tvram-board: --lose %u: only %zu bytes were sent", cable->losing,
                      cable->to_board.size);
}

/* The board runs for as long as the command does, whose {} is the board's serial device. */
static void serve(tv_board *board, char **command) {
    for (char **word = command + 1; *word; word++)
        if (strcmp(*word, "{}") == 0)
            *word = board->cable->device;
    pid_t child;
    int status = posix_spawnp(&child, command[0], NULL, NULL, command, environ);
    if (status != 0)
        tv_cli_refuse("tvram-board: cannot run %s: %s", command[0], strerror(status));
    while (waitpid(child, &status, WNOHANG) == 0)
        if (!tv_board_run(board)) {
            kill(child, SIGTERM);
            waitpid(child, NULL, 0);
            return;
        }
    while (tv_board_run(board) && tv_cable_busy(board->cable))
        continue;
    if (status != 0)
        tv_fault_add(&board->faults, TV_FAULT_PROTOCOL, tv_receiver_clock(&board->receiver),
                     "%s failed, so the picture was not checked", command[0]);
    else
        check_loss(board->cable);
}

static void watch(tv_board *board, const tv_mode *mode, tv_viewer *viewer, tv_result *result) {
    const uint64_t frame = (uint64_t)tv_axis_total(&mode->h) * tv_axis_total(&mode->v);
    const uint64_t limit = tv_receiver_clock(&board->receiver) + FRAMES_OF_PATIENCE * frame;
    board->viewer = viewer;
    while (tv_board_run(board) && !tv_viewer_done(viewer) &&
           tv_receiver_clock(&board->receiver) < limit)
        continue;
    result->faults = board->faults;
    if (result->faults.count > 0)
        return;
    const double mhz = tv_board_pixel_mhz(board);
    if (fabs(mhz / mode->mhz - 1) > clock_tolerance)
        tv_fault_add(&result->faults, TV_FAULT_H_TIMING, 0,
                     "the PLL gives a pixel clock of %g MHz, and the mode needs %g", mhz,
                     mode->mhz);
    tv_viewer_judge(viewer, result);
}

static int report(const tv_plan *plan, tv_result *result) {
    tv_buffer text = {0};
    tv_append(result->name, sizeof result->name, "%s", tv_path_name(plan->scene->path));
    tv_append(result->mode, sizeof result->mode, "%s", plan->screen.mode.name);
    result->status = result->faults.count > 0 ? TV_FAILED : TV_PASSED;
    tv_report_text(result, 0, false, &text);
    fputs(text.data, stdout);
    tv_buffer_free(&text);
    return result->status == TV_PASSED ? TV_EXIT_PASSED : TV_EXIT_DESIGN_WRONG;
}

static int check(const request *asked, const tv_plan *plan) {
    static tv_board board;
    static tv_cable cable;
    static tv_result result;
    tv_error error;
    const bool is_terminal = plan->core == &tv_core_terminal;
    if (is_terminal && (asked->command || asked->power_on || plan->screen.colour_bits != 24))
        tv_cli_refuse(
            "tvram-board: a terminal's scene takes no command, --power-on or RGB_BITS of 16");
    if (!is_terminal && asked->sender_baud)
        tv_cli_refuse("tvram-board: --sender-baud needs a terminal's scene");
    tv_dut *dut = power_on(asked, plan, &error);
    tv_cable_open_bare(&cable, asked->lose);
    if (!dut || (!is_terminal && !tv_cable_open(&cable, asked->lose, &error)))
        tv_cli_refuse("%s", error.message);
    tv_board_start(&board, dut, &cable, asked->baud);
    if (tv_board_run(&board) && asked->command)
        serve(&board, asked->command);

    tv_viewer *viewer = tv_viewer_create(plan);
    if (is_terminal) {
        tv_host_play(&board, plan, asked->sender_baud ? asked->sender_baud : asked->baud, viewer);
        check_loss(&cable);
    }
    watch(&board, &plan->screen.mode, viewer, &result);
    if (asked->png && !tv_png_write(asked->png, tv_viewer_picture(viewer), &error))
        tv_cli_refuse("%s", error.message);
    tv_viewer_free(viewer);
    tv_cable_close(&cable);
    tv_dut_close(dut);
    return report(plan, &result);
}

int main(int argc, char **argv) {
    static tv_plan plan;
    request asked = {.baud = 115200};
    parse(argc, argv, &asked);

    tv_mode mode;
    tv_scene scene = {0};
    tv_warnings warnings = {0};
    tv_error error;
    tv_choices choices = {.core = &tv_core_text_vram,
                          .bus = &tv_cpu_port,
                          .mode = asked.mode ? &mode : NULL,
                          .font = asked.font};
    if ((asked.mode && !tv_mode_parse(asked.mode, &mode, &error)) ||
        !(asked.text ? tv_scene_load_text(asked.text, asked.encoding, &scene, &error)
                     : tv_scene_load(asked.scene, asked.encoding, &scene, &error)))
        tv_cli_refuse("%s", error.message);
    if (scene.core == &tv_core_terminal) {
        choices.core = scene.core;
        choices.bus = NULL;
    }
    if (!tv_plan_make(&scene, &choices, &plan, &warnings, &error))
        tv_cli_refuse("%s", error.message);
    tv_cli_warn(&warnings);

    const int status = check(&asked, &plan);
    tv_scene_free(&scene);
    tv_list_free(&asked.operands);
    return status;
}

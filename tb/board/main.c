// SPDX-License-Identifier: MIT
// tvram-board: the simulated Tang Nano 9K of docs/board/dvi.md.
#include "build.h"
#include "guest.h"
#include "host.h"

#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "cli/cli.h"
#include "cli/command.h"
#include "view/picture_files.h"

#include <stdlib.h>
#include <string.h>

/* Points into itself, so it may not move. */
typedef struct {
    const char *scene, *text, *power_on, *mode, *font, *encoding, *rtl;
    uint32_t baud, sender_baud, lose;
    char **command; // NULL if there is none
    tv_list operands;
    tv_outputs outputs;

    tv_cli_command run;
    tv_mode parsed_mode;
    tv_scene loaded;
    tv_plan plan;
    tv_board *board; // these two are the latest engine's
    tv_viewer *viewer;
} request;

static void parse(int argc, char **argv, request *asked) {
    const tv_option options[] = {
        {"--text", "FILE", "expect this text file on the screen, in place of a scene",
         .text = &asked->text},
        {"--mode", "MODE", "the video mode to build the board with", .text = &asked->mode},
        {"--font", "FILE", "the font to build the board with", .text = &asked->font},
        {"--encoding", "NAME", "the encoding of the scene or text, if not Unicode",
         .text = &asked->encoding},
        {"--power-on", "SCENE", "the screen that the board powers on with",
         .text = &asked->power_on},
        {"--baud", "N", "the board's baud rate (default: 115200)", .number = &asked->baud,
         .minimum = 300, .maximum = TV_CRYSTAL_HZ},
        {"--sender-baud", "N",
         "the rate at which a terminal's scene is sent (default: the board's)",
         .number = &asked->sender_baud, .minimum = 300, .maximum = TV_CRYSTAL_HZ},
        {"--lose", "N", "lose the Nth byte on its way to the board", .number = &asked->lose,
         .minimum = 1, .maximum = UINT32_MAX},
        {"--rtl-root", "DIR", "use this changed copy of rtl/", .text = &asked->rtl},
        TV_OUTPUT_OPTIONS(&asked->outputs, "build/board"),
        {0},
    };
    int own = 1;
    while (own < argc && strcmp(argv[own], "--") != 0)
        own++;
    asked->command = own + 1 < argc ? argv + own + 1 : NULL;
    argv[0] = "board";
    argv[own] = NULL;
    tv_cli_parse(own, argv,
                 "tvram-board SCENE | --text FILE [OPTION...] [-- COMMAND... {}]\n\n"
                 "Simulates the Tang Nano 9K from its serial input to its TMDS pairs, and checks\n"
                 "the picture. COMMAND talks to the board: {} stands for its serial port.",
                 options, &asked->operands);
    if (asked->operands.count + (asked->text != NULL) != 1)
        tv_cli_refuse("tvram-board: give one scene, or --text FILE; see --help");
    asked->scene = asked->text ? NULL : asked->operands.items[0];
    if (asked->command && asked->outputs.wave)
        tv_cli_refuse("tvram-board: --wave runs the board again, and a command would not send its "
                      "bytes at the same clocks; leave out one of them");
    if (!asked->rtl)
        asked->rtl = tv_home_path("rtl");
    if (!asked->outputs.folder)
        asked->outputs.folder = tv_build_path("board");
}

static bool is_terminal(const request *asked) {
    return asked->plan.core == &tv_core_terminal;
}

static void add_option(tv_list *arguments, const char *name, const char *value) {
    if (value)
        tv_list_add(arguments, "%s=%s", name, value);
}

/* A command must not find its work done, so then the board starts blank, or with another scene. */
static tv_engine *power_on(const request *asked, const tv_trace *trace, tv_board_pll *pll,
                           tv_error *error) {
    tv_list contents = {0};
    if (!is_terminal(asked) && (asked->power_on || !asked->command)) {
        const char *scene = asked->power_on ? asked->power_on : asked->scene;
        tv_list_add(&contents, scene ? "%s" : "--text=%s", scene ? scene : asked->text);
        add_option(&contents, "--mode", asked->mode);
        add_option(&contents, "--font", asked->font);
        add_option(&contents, "--encoding", asked->encoding);
    }
    tv_engine *engine =
        tv_board_build(asked->rtl, &asked->plan, &contents, asked->baud, trace, pll, error);
    tv_list_free(&contents);
    return engine;
}

static tv_engine *start(void *context, const tv_trace *trace, tv_error *error) {
    request *asked = context;
    tv_cable cable;
    tv_cable_open_bare(&cable, asked->lose);
    tv_board_pll pll;
    tv_engine *engine = power_on(asked, trace, &pll, error);
    if (!engine || (asked->command && !tv_cable_open(&cable, asked->lose, error))) {
        tv_cable_close(&cable);
        tv_engine_close(engine);
        return NULL;
    }
    asked->board = tv_board_add(engine, &pll, &cable, asked->baud);
    asked->viewer = tv_viewer_add(engine, &asked->plan);
    return engine;
}

static bool check_loss(const tv_cable *cable, tv_error *error) {
    return cable->to_board.size >= cable->losing ||
           tv_fail(error, "tvram-board: --lose %u: only %zu bytes were sent", cable->losing,
                   cable->to_board.size);
}

static bool play(void *context, tv_engine *engine, tv_error *error) {
    const request *asked = context;
    tv_board *board = asked->board;
    tv_board_await_lock(board);
    if (tv_board_run(board) && asked->command && !tv_guest_serve(board, asked->command, error))
        return false;
    if (is_terminal(asked))
        tv_host_play(board, &asked->plan, asked->sender_baud ? asked->sender_baud : asked->baud,
                     asked->viewer);
    const bool has_sent = is_terminal(asked) || (asked->command && !tv_engine_has_stopped(engine));
    if (has_sent && !check_loss(&board->cable, error))
        return false;
    tv_viewer_look(asked->viewer);
    tv_engine_run_out(engine);
    return true;
}

static bool make_plan(request *asked, tv_warnings *warnings, tv_error *error) {
    tv_scene *scene = &asked->loaded;
    tv_choices choices = {.core = &tv_core_text_vram,
                          .bus = &tv_cpu_port,
                          .mode = asked->mode ? &asked->parsed_mode : NULL,
                          .font = asked->font};
    if ((asked->mode && !tv_mode_parse(asked->mode, &asked->parsed_mode, error)) ||
        !(asked->text ? tv_scene_load_text(asked->text, asked->encoding, scene, error)
                      : tv_scene_load(asked->scene, asked->encoding, scene, error)))
        return false;
    if (scene->core == &tv_core_terminal) {
        choices.core = scene->core;
        choices.bus = NULL;
    }
    if (!tv_plan_make(scene, &choices, &asked->plan, warnings, error))
        return false;
    if (is_terminal(asked) &&
        (asked->command || asked->power_on || asked->plan.screen.colour_bits != 24))
        return tv_fail(
            error,
            "tvram-board: a terminal's scene takes no command, --power-on or RGB_BITS of 16");
    return is_terminal(asked) || !asked->sender_baud ||
           tv_fail(error, "tvram-board: --sender-baud needs a terminal's scene");
}

static bool prepare(void *context, tv_live *live, tv_result *result, tv_error *error) {
    request *asked = context;
    const char *path = asked->text ? asked->text : asked->scene;
    tv_append(result->name, sizeof result->name, "%s", tv_path_name(path));
    tv_scene_free(&asked->loaded);
    tv_warnings warnings = {0};
    const bool planned = make_plan(asked, &warnings, error);
    tv_cli_warn(&warnings);

    tv_list *inputs = &asked->run.inputs;
    const char *const files[] = {path, asked->power_on, asked->font, asked->plan.font_path};
    for (size_t i = 0; i < TV_COUNT(files); i++)
        if (files[i])
            tv_list_add(inputs, "%s", files[i]);
    if (planned)
        tv_scene_list_files(&asked->loaded, inputs);
    tv_live_watch(live, inputs);

    tv_list sources = {0};
    tv_error ignored; // the build says so
    tv_board_list_sources(asked->rtl, is_terminal(asked), &sources, &ignored);
    if (live)
        tv_live_watch_verilog(live, &sources, &(tv_list){0});
    tv_list_extend(inputs, &sources);
    tv_list_free(&sources);
    return planned;
}

static void advise(void *context, tv_result *result) {
    const request *asked = context;
    tv_list paths = tv_picture_files_name(asked->outputs.folder, result->name);
    if (result->has_difference)
        tv_append(result->advice, sizeof result->advice, "see %s",
                  tv_path_shown(paths.items[TV_PICTURE_DIFFERENCE]));
    else if (!asked->command && !asked->outputs.wave)
        tv_append(result->advice, sizeof result->advice, "for a waveform, add --wave FILE");
    tv_list_free(&paths);
}

int main(int argc, char **argv) {
    static request asked = {.baud = 115200}; // lasts until the program exits
    static tv_result result;
    parse(argc, argv, &asked);
    asked.run = (tv_cli_command){argv,
                                 &asked.outputs,
                                 {&asked, start, play},
                                 .title = tv_path_name(asked.text ? asked.text : asked.scene),
                                 .prepare = prepare,
                                 .advise = advise};
    tv_command_run(&asked.run, &result);
    tv_command_report(&asked.run, &result, NULL);
    return result.status == TV_PASSED ? TV_EXIT_PASSED : TV_EXIT_DESIGN_WRONG;
}

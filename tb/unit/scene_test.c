// SPDX-License-Identifier: MIT
// The scene reader: from settings and steps down to the actions that they give.
#include "base/memory.h"
#include "scene/scene.h"
#include "scratch.h"

#include <inttypes.h>

static tv_font font = {.width = 4, .height = 2, .glyph_count = 128};
static tv_screen screen = {.font = &font, .columns = 80, .rows = 60, .address_bits = 15};
static const tv_core *core = &tv_core_text_vram;
static uint32_t seed = 1;
static tv_scene scene;
static tv_warnings warnings;
static tv_buffer actions;
static tv_action last;

/* A write is "address=byte" and a read "address?byte". */
static void note(void *context, const tv_action *action) {
    tv_buffer *log = context;
    const tv_transfer *transfer = &action->transfer;
    last = *action;
    tv_buffer_append(log, " ", log->size > 0);
    switch (action->kind) {
    case TV_DO_TRANSFER:
        tv_buffer_printf(log, "%u%c%02X", transfer->address, transfer->write ? '=' : '?',
                         transfer->write ? transfer->value : transfer->before);
        break;
    case TV_DO_SET_CLOCK:
        tv_buffer_printf(log, "clock(%g,%g)", action->clock_ratio, action->clock_phase);
        break;
    case TV_DO_WAIT: tv_buffer_printf(log, "wait(%" PRIu64 ")", action->count); break;
    case TV_DO_WAIT_PIXEL: tv_buffer_printf(log, "until(%u,%u)", action->x, action->y); break;
    case TV_DO_SHOW: tv_buffer_printf(log, "show(%" PRIu64 ")", action->count); break;
    case TV_DO_ENTER_RESET: tv_buffer_printf(log, "enter"); break;
    case TV_DO_LEAVE_RESET: tv_buffer_printf(log, "leave"); break;
    case TV_DO_RESET_BUS: tv_buffer_printf(log, "reset-bus"); break;
    case TV_DO_AWAIT: tv_buffer_printf(log, "await(%" PRIu64 ")", action->count); break;
    case TV_DO_IDLE_CLOCK: tv_buffer_printf(log, "idle(%" PRIu64 ")", action->count); break;
    case TV_DO_EXPECT_PIN: tv_buffer_printf(log, "%s(%u)", action->pin, action->value); break;
    case TV_DO_STREAM: tv_buffer_printf(log, "send(%s)", action->bytes->data); break;
    case TV_DO_EXPECT_REPLY: tv_buffer_printf(log, "reply(%s)", action->bytes->data); break;
    case TV_DO_EXPECT_TEXT:
        tv_buffer_printf(log, "text(%u,%u,%02X)", action->x, action->y, action->cell.code);
        break;
    case TV_DO_EXPECT_CURSOR: tv_buffer_printf(log, "cursor(%u,%u)", action->x, action->y); break;
    case TV_DO_EXPECT:
        tv_buffer_printf(log, action->mask == TV_PIN_DATA ? "bit(%u,%u,%X)" : "rgb(%u,%u,%06X)",
                         action->x, action->y, action->value / (action->mask & -action->mask));
        break;
    }
}

/* The scene's actions, or its error. */
static const char *play_bytes(const char *bytes, size_t size) {
    static tv_error error;
    for (unsigned slot = ' '; slot <= '~'; slot++) {
        font.characters[slot] = slot;
        font.drawn[slot] = true;
    }
    screen.mode = tv_modes[0];
    tv_scene_free(&scene);
    tv_buffer_free(&actions);
    tv_buffer_append(&actions, "", 0);
    const tv_stage stage = {core, &screen, seed, note, &actions, .warnings = &warnings};
    const bool played = tv_scene_parse("in/a.scene", bytes, size, &scene, &error) &&
                        tv_scene_play(&scene, &stage, &error);
    return played ? actions.data : error.message;
}

static const char *play(const char *text) {
    return play_bytes(text, strlen(text));
}

typedef const char *const example[2];

static void assert_actions(const example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *found = play(examples[i][0]);
        ck_assert_msg(strcmp(found, examples[i][1]) == 0, "%s gave %s", examples[i][0], found);
    }
}

static void shrink_to_two_cells(void) {
    screen = (tv_screen){.font = &font, .columns = 2, .rows = 1, .address_bits = 4};
}

START_TEST(every_setting_is_read) {
    ck_assert_str_eq(play("# head\ncore text-vram\nMODE 800x600@60 # SVGA\n\n"
                          "font \"my \\\"fonts\\\"/#1.txt\"\ncharset CP437\ncell 9x16\nglyphs 256\n"
                          "seed 0xFFFFFFFF\nparam COLS 40\nparam rows 25\nparam ADDR_WIDTH 16\n"
                          "param CPU_READ_LATENCY 0\nshow"),
                     "show(1)");
    ck_assert_uint_eq(last.line, 14);
    ck_assert_ptr_eq(scene.core, &tv_core_text_vram);
    ck_assert_uint_eq(scene.mode.h.active, 800);
    ck_assert_str_eq(scene.font, "in/my \"fonts\"/#1.txt");
    ck_assert_str_eq(scene.charset, "CP437");
    const tv_setting found[] = {{true, scene.cell_width},
                                {true, scene.cell_height},
                                scene.glyphs,
                                scene.seed,
                                scene.columns,
                                scene.rows,
                                scene.address_bits,
                                scene.read_latency};
    const uint32_t expected[] = {9, 16, 256, 4294967295, 40, 25, 16, 0};
    for (size_t i = 0; i < TV_COUNT(found); i++)
        ck_assert_msg(found[i].given && found[i].value == expected[i], "setting %zu", i);
}

START_TEST(settings_may_be_left_out_or_spelt_otherwise) {
    ck_assert_str_eq(play(""), "");
    ck_assert(!scene.core && !scene.font && scene.mode.mhz == 0 && !scene.read_latency.given);
    ck_assert_str_eq(play("font built-in\nmode 1 32 34 38 40 16 17 19 20 +hsync -vsync"), "");
    ck_assert_str_eq(scene.font, "");
    ck_assert_uint_eq(scene.mode.h.sync, 4);
}

START_TEST(a_font_file_may_start_with_a_keyword) {
    ck_assert_str_eq(play("font built-in.txt"), "");
    ck_assert_str_eq(scene.font, "in/built-in.txt");
}

START_TEST(a_cell_may_be_written_as_on_the_command_line) {
    ck_assert_str_eq(play("cell 8x16"), "");
    ck_assert_uint_eq(scene.cell_height, 16);
}

START_TEST(steps_on_cells) {
    static const example examples[] = {
        {"text 10 5 \"F #\" # comment", "410=46 411=20 412=23"},
        {"text -1 -1 \"z\"\ntext 0 0 \"\"", "4799=7A"},
        {"text 0 0 \"\\\"\\\\\\xfE\"", "0=22 1=5C 2=FE"},
        {"colour 12ab56\ntext 10 5 \"F\"", "410=46 5210=12 10010=AB 14810=56"},
        {"color #010203\nfill \"a\" in 0 0 0 0", "0=61 4800=01 9600=02 14400=03"},
        {"colour 0x00FF00 to FF0000\ntext 0 0 \"abc\"",
         "0=61 4800=00 9600=FF 14400=00 1=62 4801=80 9601=80 14401=00 "
         "2=63 4802=FF 9602=00 14402=00"},
        {"fill \"abc\" in 1 1 2 2", "81=61 82=62 161=63 162=61"},
        {"fill codes 0xFE..0xFF in -3 0 -1 0", "77=FE 78=FF 79=FE"},
        {"fill codes in 0 0 2 0", "0=00 1=01 2=02"},
        {"fill random 7..7 in 0 0 1 0", "0=07 1=07"},
    };
    assert_actions(examples, TV_COUNT(examples));
    ck_assert_str_eq(warnings.lines, "");
}

START_TEST(cut_text_and_missing_glyphs_warn) {
    ck_assert_str_eq(play("\ntext -2 0 \"\u20ACab\""), "78=3F 79=61");
    assert_contains(warnings.lines, "in/a.scene:2: the font lacks U+20AC");
    assert_contains(warnings.lines, "in/a.scene:2: the text is cut");
}

START_TEST(a_file_is_found_beside_the_scene) {
    enter_scratch();
    shrink_to_two_cells();
    tv_error error;
    ck_assert(tv_file_write("in/a b.txt", "\033[31mA\r\n", 8, &error));
    ck_assert_str_eq(play("file \"a b.txt\""), "0=41 2=AA 4=00 6=00 1=20 3=FF 5=FF 7=FF");
    assert_contains(play("file gone.txt"), "in/a.scene:1: file: in/gone.txt: ");
}

START_TEST(steps_on_the_bus) {
    static const example examples[] = {
        {"write 010 1 0xff", "10=01 11=FF"},
        {"write 1..3 0xA 0xB", "1=0A 2=0B 3=0A"},
        {"write 1..3 0xA 0xB down", "3=0A 2=0B 1=0A"},
        {"write 1..2 inverse", "1=DF 2=00"},
        {"write 1 5\nread 0..2", "1=05 0?20 1?05 2?FF"},
        {"read 0 1 2", "0?01 1?02"},
        {"read memory down", "7?FF 6?FF 5?FF 4?FF 3?FF 2?FF 1?20 0?20"},
        {"write 8 1\nread beyond", "8=01 8?00 9?00 10?00 11?00 12?00 13?00 14?00 15?00"},
        {"read all", "0?20 1?20 2?FF 3?FF 4?FF 5?FF 6?FF 7?FF "
                     "8?00 9?00 10?00 11?00 12?00 13?00 14?00 15?00"},
        {"fill \"x\"", "0=78 1=78"},
        {"write32 4 0xA1B2C3D4", "4=D4 5=C3 6=B2 7=A1"},
        {"write32 0 0xA1B2C3D4 mask 9\nread32 0 mask 0", "0=D4 3=A1 0?D4 1?20 2?FF 3?A1"},
        {"write32 0 1 mask 0\nread32 8 0x04030201", "8?01 9?02 10?03 11?04"},
    };
    shrink_to_two_cells();
    assert_actions(examples, TV_COUNT(examples));
    play("write 0 0x41");
    ck_assert(last.transfer.before == 0x20 && last.transfer.after == 0x41);
    play("write 8 0x41");
    ck_assert(last.transfer.before == 0 && last.transfer.after == 0);
    screen.address_bits = 3;
    ck_assert_str_eq(play("write beyond 1\ntraffic 5 in beyond"), "");
}

START_TEST(random_steps_follow_the_seed) {
    seed = 0; // SplitMix64 then starts 0xE220A839..., 0x6E789E6A..., 0x06C45D18...
    ck_assert_str_eq(play("write 0..2 random"), "0=39 1=6A 2=18");
    ck_assert_str_eq(play("fill random in 0 0 2 0"), "0=E2 1=6E 2=06");
    ck_assert_str_eq(play("fill random \"ab\" in 0 0 2 0"), "0=62 1=61 2=61");
    ck_assert_str_eq(play("colour random\ntext 0 0 \"a\""), "0=61 4800=20 9600=A8 14400=39");
    seed = 1;
    ck_assert_str_ne(play("write 0..2 random"), "0=39 1=6A 2=18");
}

static void note_mask(void *context, const tv_word *word) {
    unsigned *masks = context;
    ck_assert_uint_eq(word->address, 4);
    masks[word->write] |= 1U << word->lanes;
}

START_TEST(word_traffic_reads_and_writes_with_every_mask) {
    unsigned masks[2] = {0};
    tv_error error;
    play("traffic 1000 words in 5..6");
    const tv_stage stage = {&tv_core_text_vram, &screen, 1, .context = masks,
                            .perform_word = note_mask};
    ck_assert(tv_scene_play(&scene, &stage, &error));
    ck_assert_uint_eq(masks[0], 0xFFFF);
    ck_assert_uint_eq(masks[1], 0xFFFF);
}

START_TEST(traffic_stays_in_its_range_and_reads_what_it_wrote) {
    unsigned long stored[] = {0x20, 0x20};
    unsigned counts[2][2] = {0};
    seed = test_seed();
    play("traffic 300 in 5..6");
    for (char *at = actions.data; *at;) {
        const unsigned long cell = strtoul(at, &at, 10) - 5;
        const bool write = *at == '=';
        const unsigned long value = strtoul(at + 1, &at, 16);
        ck_assert_msg(cell < 2 && (write || value == stored[cell]), "SEED=%u", seed);
        stored[cell] = value;
        counts[cell][write]++;
    }
    ck_assert(counts[0][0] && counts[0][1] && counts[1][0] && counts[1][1]);
    ck_assert_uint_eq(counts[0][0] + counts[0][1] + counts[1][0] + counts[1][1], 300);
}

START_TEST(steps_in_time) {
    static const example examples[] = {
        {"clock 50.35 MHz\nclock 25.175", "clock(2,0) clock(1,0)"},
        {"clock 1:8 phase 90", "clock(0.125,0.25)"},
        {"clock 1:1000\nclock 100:1", "clock(0.001,0) clock(100,0)"},
        {"wait 1 clock\nwait 2 lines\nwait 3 frames", "wait(1) wait(1600) wait(1260000)"},
        {"wait pixel 3 4\nwait pixel -1 -1", "until(3,4) until(799,524)"},
        {"show\nshow 5", "show(1) show(5)"},
        {"reset\nreset 0", "enter wait(4) leave enter wait(0) leave"},
        {"reset on\nwrite 0 1\nreset off\nshow", "enter 0=01 leave show(1)"},
        {"expect pixel -1 2 #12aB56", "rgb(639,2,12AB56)"},
        {"expect cell 2 3 0x8 0x3", "bit(8,6,1) bit(9,6,0) bit(10,6,0) bit(11,6,0) "
                                    "bit(8,7,0) bit(9,7,0) bit(10,7,1) bit(11,7,1)"},
    };
    assert_actions(examples, TV_COUNT(examples));
}

static bool starts_at_0(uint32_t address, uint8_t value) {
    return address == 0 && value == 1;
}

START_TEST(a_command_keeps_the_model_busy_until_it_is_awaited) {
    static tv_golden golden;
    static tv_core with_command;
    golden = tv_golden_text_vram;
    golden.command = (tv_background_work){starts_at_0, 4, 0x80};
    with_command = tv_core_text_vram;
    with_command.golden = &golden;
    with_command.bus = &tv_wishbone;
    core = &with_command;
    static const example examples[] = {
        {"write 0 1\nwrite 9 7\nread 4\nawait within 30\nread 4\nread 9",
         "0=01 4?A0 await(30) 4?20 9?20"},
        {"write 0 1\nreset bus\nexpect pin irq 1\nwait 2 clocks",
         "0=01 reset-bus irq(1) await(0) wait(2)"},
        {"idle clock on\nwrite 0 1", "idle(1) 0=01 await(0)"},
    };
    assert_actions(examples, TV_COUNT(examples));
}

START_TEST(a_unit_may_touch_its_number) {
    ck_assert_str_eq(play("clock 50.35MHz"), "clock(2,0)");
}

START_TEST(errors_give_the_file_the_line_and_the_cause) {
    static const example examples[] = {
        {"\n# c\nglyphs 64", "in/a.scene:3: glyphs: expected 128 or 256, found '64'"},
        {"seed 1\r\n\r\nshow\r\nshwo", "in/a.scene:4: expected a step"},
        {"show\nseed 1", "in/a.scene:2: settings go before the first step"},
        {"core x", "in/a.scene:1: core: "},
        {"mode 1x1", ":1: mode: unknown mode"},
        {"font", ":1: font: expected a font file, found the end of the line"},
        {"cell 33x8", "from 1x1 to 32x64, not 33x8"},
        {"seed 4294967296", "a seed from 0 to 4294967295"},
        {"seed 99999999999999999999999", "a seed from 0 to 4294967295"},
        {"seed 1 2", "expected the end of the line, found '2'"},
        {"param CONTENTS 1", "expected 'random'"},
        {"param WIDTH 1", "COLS, ROWS, ADDR_WIDTH, CPU_READ_LATENCY or RGB_BITS"},
        {"param RGB_BITS 12", "expected 16 or 24"},
        {"colour FFFFFF on", "expected a colour"},
        {"await", ":1: await: no command is running"},
        {"idle clock on", "core text-vram has no such clock on bus cpu"},
        {"reset bus", "core text-vram has no reset on bus cpu"},
        {"expect pin irq", "expected a value"},
        {"colour FFF", ":1: colour: expected a colour as RRGGBB, found 'FFF'"},
        {"colour 1234567", "found '1234567'"},
        {"text 80 0 \"a\"", "a column from 0 to 79, found '80'"},
        {"text 0 -61 \"a\"", "a row from 0 to 59, found '-61'"},
        {"text 0 0 a", "text in double quotes, found 'a'"},
        {"text 0 0 \"a\\\"\n\"", ":1: text: the closing quote is missing"},
        {"text 0 0 \"\\x4\"", "or \\xNN"},
        {"fill \"\"", "the text is empty"},
        {"fill codes 9..8", "a code from 9 to 255"},
        {"fill codes in 2 0 1 0", "top left corner first"},
        {"write 0x8000 1", "an address from 0 to 32767, found '0x8000'"},
        {"write 0x7FFF 1 2", "past the last address, 0x7FFF"},
        {"write 0 256", "a byte from 0 to 255"},
        {"write 0..1 1 2 3", "3 bytes for 2 addresses"},
        {"write 0", "expected bytes, 'random' or 'inverse'"},
        {"read 0 random", "expected the end of the line"},
        {"write32 2 1", "a multiple of 4"},
        {"write32 0", "expected a word"},
        {"read32 0 mask 16", "a mask from 0 to 15"},
        {"bus pci", ":1: bus: unknown bus 'pci'"},
        {"stalls 1", "expected 'on' or 'off'"},
        {"traffic 0", "a count from 1 to 10000000"},
        {"clock 101:1", "from 1:1000 to 100:1"},
        {"clock 1:0", "found '0'"},
        {"clock 27 phase 361", "degrees from 0 to 360"},
        {"wait 5", "'clocks', 'lines' or 'frames'"},
        {"wait 1000000000 frames", "limit of 10^12 clocks"},
        {"wait pixel 800 0", "an x from 0 to 799"},
        {"show 0", "a frame count from 1"},
        {"reset on\nshow", ":2: show: there is no picture in reset"},
        {"reset on\nexpect pixel 0 0 000000", ":2: expect: there is no picture in reset"},
        {"expect pixel 0 480 000000", "a y from 0 to 479"},
        {"expect cell 0 0 16 0", "from 0 to 15, found '16'"},
        {"expect cell 0 0 1", "found the end of the line"},
        {"show\ntext 0 0 \"\xE9\"", "--encoding"},
    };
    for (size_t i = 0; i < TV_COUNT(examples); i++)
        assert_contains(play(examples[i][0]), examples[i][1]);
}

START_TEST(steps_on_a_stream) {
    static const example examples[] = {
        {"send \"\\a\\b\\e\\f\\n\\r\\t\\v\\\"\\\\\\x41#é\"", "send(\a\b\033\f\n\r\t\v\"\\A#é)"},
        {"send \"ab\"*2 \"c\" * 0 \"d\" # \"e\"", "send(ababd)"},
        {"expect reply \"\\e[0n\" * 2", "reply(\033[0n\033[0n)"},
        {"expect text 1 0 \"é☺\"", "text(1,0,82) text(2,0,01)"},
        {"expect cursor 1 0", "cursor(1,0)"},
    };
    const tv_core *usual = core;
    core = &tv_core_terminal;
    assert_actions(examples, TV_COUNT(examples));
    core = usual;
}

START_TEST(a_short_colour_is_not_taken_for_a_comment) {
    assert_contains(play("colour #FFF"), "found '#FFF'");
}

START_TEST(a_scene_reads_the_same_however_it_is_saved) {
    static const char *const forms[] = {"seed 2\nwrite 0xa 0xb\n", "SEED 2\r\nWrite 0XA 0XB\r\n",
                                        "seed 2\rwrite 0xa 0xb",
                                        "\xEF\xBB\xBFseed 2\n\twrite\t0xa  0xb  \n\n"};
    for (size_t i = 0; i < TV_COUNT(forms); i++) {
        ck_assert_str_eq(play(forms[i]), "10=0B");
        ck_assert_uint_eq(last.line, 2);
    }
    for (size_t big_endian = 0; big_endian < 2; big_endian++) {
        char wide[64] = {0};
        wide[big_endian] = '\xFF';
        wide[!big_endian] = '\xFE';
        const size_t length = strlen(forms[1]);
        for (size_t i = 0; i < length; i++)
            wide[2 + 2 * i + big_endian] = forms[1][i];
        ck_assert_str_eq(play_bytes(wide, 2 + 2 * length), "10=0B");
    }
}

Suite *test_suite(void) {
    return SUITE_OF(
        "scene", every_setting_is_read, settings_may_be_left_out_or_spelt_otherwise,
        a_font_file_may_start_with_a_keyword, a_cell_may_be_written_as_on_the_command_line,
        steps_on_cells, cut_text_and_missing_glyphs_warn, a_file_is_found_beside_the_scene,
        steps_on_the_bus, steps_on_a_stream, random_steps_follow_the_seed,
        traffic_stays_in_its_range_and_reads_what_it_wrote,
        word_traffic_reads_and_writes_with_every_mask, steps_in_time, a_unit_may_touch_its_number,
        a_command_keeps_the_model_busy_until_it_is_awaited,
        errors_give_the_file_the_line_and_the_cause, a_short_colour_is_not_taken_for_a_comment,
        a_scene_reads_the_same_however_it_is_saved);
}

// SPDX-License-Identifier: MIT
// The three reports, word for word.
#include "suite.h"
#include "verdict/report.h"

static const tv_result results[] = {
    {.name = "classic",
     .status = TV_PASSED,
     .mode = "640x480@60",
     .frames = 3,
     .pixels = 921600,
     .reads = 19002,
     .seconds = 0.5},
    {.name = "corners",
     .status = TV_FAILED,
     .mode = "640x480@60",
     .clocks_per_pixel = 1,
     .frames = 2,
     .seed = 7,
     .clocks = 5000000000,
     .seconds = 0.25,
     .timing = {.h = {640, 17, 96, 47, false}, .v = {480, 10, 2, 33, true}},
     .faults =
         {2,
          {{.kind = TV_FAULT_H_TIMING, .message = "hsync is late", .place = "first at line 3"},
           {.kind = TV_FAULT_POLARITY, .message = "vsync is positive"}}},
     .advice = "see corners.diff.png"},
    {.name = "box", .status = TV_SKIPPED, .error.message = "needs 256 glyphs"},
    {.name = "typo", .status = TV_REFUSED, .error.message = "typo:1: no such word\ntry 'text'\n"},
};

static const tv_result awkward = {
    .name = "é\"\\<&>\n\033\xFF\xC2\x9B\xEF\xBF\xBF", .frames = 1, .warnings = {"a ]]> b\n"}};

static tv_buffer output;

static const char *text_of(const tv_result *result, int name_width, bool colour) {
    tv_buffer_free(&output);
    tv_report_text(result, name_width, colour, &output);
    return output.data;
}

static const char *report_of(void (*report)(const tv_result *, size_t, tv_buffer *),
                             const tv_result *first, size_t count) {
    tv_buffer_free(&output);
    report(first, count, &output);
    return output.data;
}

START_TEST(terminal_lines) {
    ck_assert_str_eq(text_of(&results[0], 9, false),
                     "PASS  classic    640x480@60, 3 frames, 921,600 pixels, 19,002 reads\n");
    ck_assert_str_eq(text_of(&results[1], 0, false), "FAIL  corners  h-timing: hsync is late\n"
                                                     "      first at line 3\n"
                                                     "      polarity: vsync is positive\n"
                                                     "      see corners.diff.png\n");
    ck_assert_str_eq(text_of(&results[2], 0, true), "\033[33mSKIP\033[0m  box  needs 256 glyphs\n");
    ck_assert_str_eq(text_of(&results[3], 0, false), "FAIL  typo  typo:1: no such word\n"
                                                     "      try 'text'\n");
}
END_TEST

START_TEST(totals) {
    ck_assert_str_eq(report_of(tv_report_totals, results, 1), "1 passed, 0 failed\n");
    ck_assert_str_eq(report_of(tv_report_totals, results, 4), "1 passed, 2 failed, 1 skipped\n");
}
END_TEST

START_TEST(json_of_one_is_an_object) {
    ck_assert_str_eq(report_of(tv_report_json, &results[1], 1),
                     "{\n"
                     "  \"name\": \"corners\",\n"
                     "  \"pass\": false,\n"
                     "  \"mode\": \"640x480@60\",\n"
                     "  \"clocks_per_pixel\": 1,\n"
                     "  \"pixel_mhz\": null,\n"
                     "  \"refresh_hz\": null,\n"
                     "  \"frames\": 2,\n"
                     "  \"seed\": 7,\n"
                     "  \"clocks\": 5000000000,\n"
                     "  \"seconds\": 0.250000,\n"
                     "  \"timing\": { \"h\": [640, 17, 96, 47], \"v\": [480, 10, 2, 33], "
                     "\"hsync\": \"negative\", \"vsync\": \"positive\" },\n"
                     "  \"assumed\": [],\n"
                     "  \"warnings\": [],\n"
                     "  \"faults\": [\n"
                     "    { \"kind\": \"h-timing\", \"message\": \"hsync is late\", "
                     "\"place\": \"first at line 3\" },\n"
                     "    { \"kind\": \"polarity\", \"message\": \"vsync is positive\" }\n"
                     "  ],\n"
                     "  \"steady_from\": null\n"
                     "}\n");
}
END_TEST

START_TEST(json_of_several_is_a_list) {
    const char *json = report_of(tv_report_json, results, 4);
    assert_contains(json, "[\n  {\n    \"name\": \"classic\",\n    \"pass\": true,\n    \"mode\"");
    assert_contains(json, "\"steady_from\": null\n  },\n  {\n    \"name\": \"corners\"");
    assert_contains(json, "true,\n    \"skipped\": \"needs 256 glyphs\",\n    \"mode\": null,");
    assert_contains(json, "false,\n    \"error\": \"typo:1: no such word\\u000atry");
    assert_contains(json, "\"faults\": [],\n    \"steady_from\": null\n  }\n]\n");
}
END_TEST

START_TEST(junit) {
    ck_assert_str_eq(
        report_of(tv_report_junit, results, 4),
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<testsuites>\n"
        "  <testsuite name=\"tvram\" tests=\"4\" failures=\"1\" errors=\"1\" skipped=\"1\" "
        "time=\"0.750\">\n"
        "    <testcase classname=\"tvram\" name=\"classic\" time=\"0.500\">\n"
        "    </testcase>\n"
        "    <testcase classname=\"tvram\" name=\"corners\" time=\"0.250\">\n"
        "      <failure type=\"h-timing\" message=\"hsync is late\">"
        "FAIL  corners  h-timing: hsync is late\n"
        "      first at line 3\n"
        "      polarity: vsync is positive\n"
        "      see corners.diff.png\n"
        "</failure>\n"
        "    </testcase>\n"
        "    <testcase classname=\"tvram\" name=\"box\" time=\"0.000\">\n"
        "      <skipped message=\"needs 256 glyphs\"/>\n"
        "    </testcase>\n"
        "    <testcase classname=\"tvram\" name=\"typo\" time=\"0.000\">\n"
        "      <error message=\"typo:1: no such word&#10;try 'text'&#10;\"/>\n"
        "    </testcase>\n"
        "  </testsuite>\n"
        "</testsuites>\n");
}
END_TEST

START_TEST(names_stay_text) {
    ck_assert_str_eq(text_of(&awkward, 0, false),
                     "PASS  é\"\\<&>\\x0A\\x1B\\xFF\\xC2\\x9B\xEF\xBF\xBF  1 frame\n");
    const char *json = report_of(tv_report_json, &awkward, 1);
    assert_contains(json, "\"é\\\"\\\\<&>\\u000a\\u001b\\ufffd\\u009b\xEF\xBF\xBF\"");
    const char *xml = report_of(tv_report_junit, &awkward, 1);
    assert_contains(xml, "\"é&quot;\\&lt;&amp;&gt;&#10;\\x1B\\xFF\xC2\x9B\\xEF\\xBF\\xBF\"");
    assert_contains(xml, "<system-err>a ]]&gt; b\n</system-err>");
}
END_TEST

Suite *test_suite(void) {
    return SUITE_OF("report", terminal_lines, totals, json_of_one_is_an_object,
                    json_of_several_is_a_list, junit, names_stay_text);
}

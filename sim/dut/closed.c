// SPDX-License-Identifier: MIT
#include "dut/closed.h"

#include "base/file.h"
#include "base/letters.h"
#include "base/memory.h"
#include "dut/generated.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* How the harmless names of Verilator's runtime begin, after VL_. Any other opens the design. */
static const char pure[] =
    "ADD_ SUB_ MUL DIV_ DIVS_ MODDIV POW NEGATE_ AND_ OR_ XOR_ NOT_ EQ_ NEQ_ LT GT SHIFT EXTEND "
    "CONCAT REPLICATE SEL_ BIT ASSIGN RED COUNT ONEHOT CLOG2 MOSTSETBIT STREAM ZERO_ ALLONES CONST "
    "COND_ SET_ CLEAN_ MASK_ SIGN MEMSET MEMCPY CHANGEXOR PACK_ UNPACK_ ITOR ISTOR RTOI CVT_D_Q "
    "CVT_Q_D CVT_PACK_STR SCOPED_RAND_RESET MURMUR64 LIKELY UNLIKELY INLINE_OPT ATTR_ RESTRICT "
    "DEBUG DBG_MSGF FATAL_MT STOP_MT FINISH_MT";

/* The types that hold their value in their own bytes, after Vl. A deleter needs a class to fill. */
static const char flat_types[] = "Unpacked Wide TriggerVec Deleter";

static bool starts_with_any(const char *text, const char *starts) {
    for (size_t length = 0; *starts; starts += length + (starts[length] == ' ')) {
        length = strcspn(starts, " ");
        if (strncmp(text, starts, length) == 0)
            return true;
    }
    return false;
}

/* The next name from `at` that begins so, or NULL. */
static const char *find_name(const char *text, const char *at, const char *start) {
    while ((at = strstr(at, start)) && at > text && tv_is_in_name(at[-1]))
        at++;
    return at;
}

static bool always_goes_on(const char *text, const char *start, const char *sequels) {
    for (const char *at = text; (at = find_name(text, at, start));)
        if (!starts_with_any(at += strlen(start), sequels))
            return false;
    return true;
}

/* A failed assertion prints the time, but the harness takes the line, and keeps only the first. */
static bool is_complaint(const char *call) {
    const char *format = call + strcspn(call, "(");
    return tv_starts_with(call, "WRITEF") &&
           (tv_starts_with(format, "(\"[%0t] %%Error: ") ||
            tv_starts_with(format, "(\"[%0t] %%Fatal: ")) &&
           memmem(format, strcspn(format, "\n"), ": Assertion failed in ", 22);
}

static bool calls_only_pure(const char *logic) {
    const char *complaint_end = logic;
    for (const char *at = logic; (at = find_name(logic, at, "VL_"));) {
        at += strlen("VL_");
        const char *end = is_complaint(at) ? strstr(at, ");\n") : NULL;
        if (end)
            complaint_end = end;
        else if (!starts_with_any(at, pure) && !(at < complaint_end && tv_starts_with(at, "TIME_")))
            return false;
    }
    return always_goes_on(logic, "Verilated::", "overWidthError") &&
           always_goes_on(logic, "_vm_contextp__",
                          "->debug() ->assertOn() ->assertOnGet( ->assertCtlGet(") &&
           always_goes_on(logic, "static ", "const") && always_goes_on(logic, "Vl", flat_types) &&
           !strstr(logic, "__Vdpi") && !strstr(logic, "__Vcoverage");
}

/* A string's letters lie outside the model. That is harmless if only power-on uses it. */
static bool has_only_idle_strings(const char *header, const char *logic) {
    static const char type[] = "std::string ";
    for (const char *at = header; (at = find_name(header, at, "std::")); at++) {
        if (!tv_starts_with(at, type) || strstr(header, "struct Vdut_"))
            return false;
        const char *name = at + strlen(type);
        const size_t length = strcspn(name, ";\n (),");
        if (name[length] != ';' || memmem(logic, strlen(logic), name, length))
            return false;
    }
    return true;
}

static bool holds_all_state(const tv_scratch *scratch, const char *name, const char *logic) {
    if (!tv_starts_with(name, "Vdut_")) // Vdut.h only refers to the state
        return true;
    tv_buffer header = {0};
    const bool holds = tv_scratch_read(scratch, name, &header, &(tv_error){0}) &&
                       always_goes_on(header.data, "Vl", flat_types) &&
                       always_goes_on(header.data, "static ", "const") &&
                       has_only_idle_strings(header.data, logic);
    tv_buffer_free(&header);
    return holds;
}

bool tv_design_is_closed(const tv_scratch *scratch, const char *logic) {
    tv_list headers = {0};
    tv_generated found;
    tv_error error;
    bool is_closed = logic && calls_only_pure(logic) &&
                     tv_generated_review(scratch, &found, &error) && !*found.embedded_c &&
                     tv_folder_list(scratch->folder, ".h", &headers, &error);
    for (size_t i = 0; is_closed && i < headers.count; i++)
        is_closed = holds_all_state(scratch, tv_path_name(headers.items[i]), logic);
    tv_list_free(&headers);
    return is_closed;
}

// SPDX-License-Identifier: MIT
// Compiles a verilated design as two units: the shim with the hot code, and the power-on code.
#include "base/file.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "dut/build.h"
#include "dut/closed.h"
#include "dut/fast_path.h"
#include "dut/inner.h"
#include "dut/locals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char root_header[] = "Vdut___024root.h";

typedef struct {
    const tv_design *design;
    const tv_scratch *scratch;
    const char *runtime;
    tv_buffer header, root; // the model's, and that of its state
    tv_ports ports;
    const tv_port_info *clocks[8]; // one for each bit of a moment; the design's own first
    size_t clock_count;
    tv_buffer hot, cold; // the text of tv_design.h and of cold.cpp
    tv_buffer logic;     // the hot files themselves, for fast_path.c
    bool wants_fast_path;
    tv_buffer internals; // what the hot unit has beside them on the fast path
} compilation;

bool tv_fast_path_is_allowed(void) {
    const char *public_api = getenv("TVRAM_PUBLIC_API");
    return !public_api || !*public_api || strcmp(public_api, "0") == 0;
}

bool tv_fast_path_is_required(void) {
    const char *required = getenv("TVRAM_REQUIRE_FAST_PATH");
    return required && *required && strcmp(required, "0") != 0;
}

const char *tv_coverage_folder(void) {
    const char *folder = getenv("TVRAM_COVERAGE");
    return folder && *folder ? folder : NULL;
}

static void append_literal(tv_buffer *code, const char *text) {
    tv_buffer_printf(code, "\"");
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        tv_buffer_printf(code, isalnum(*at) ? "%c" : "\\%03o", *at);
    tv_buffer_printf(code, "\"");
}

static bool find_ports(compilation *job, tv_error *error) {
    if (!tv_scratch_read(job->scratch, "Vdut.h", &job->header, error) ||
        !tv_scratch_read(job->scratch, root_header, &job->root, error))
        return false;
    tv_ports_parse(job->header.data, &job->ports);
    tv_ports_add_inner(job->root.data, &job->design->signals, &job->ports);
    const tv_port_info *clock = job->clocks[job->clock_count++] =
        tv_ports_find(&job->ports, job->design->clock, error);
    if (clock && clock->is_input && clock->high == clock->low)
        return true;
    if (clock)
        tv_fail(error, "must be an input of one bit");
    return tv_fail_within(error, "%s: clock '%s': ", job->design->top, job->design->clock);
}

static bool is_cold(const char *name) {
    return strstr(name, "__Slow.") || strstr(name, "__Syms.");
}

bool tv_holds_logic(const char *name) {
    return !is_cold(name) && strcmp(name, "Vdut.cpp") != 0;
}

static bool include_model(compilation *job, tv_error *error) {
    tv_list files = {0};
    bool read = tv_folder_list(job->scratch->folder, ".cpp", &files, error);
    // A pragma, because the precompiled header only suits the -O it was made with.
    tv_buffer_printf(&job->cold, "#pragma GCC optimize(\"O0\")\n");
    if (job->design->coverage) { // on top of the usual runtime, which is slow to build again
        static const char counting[] = "#undef VM_COVERAGE\n#define VM_COVERAGE 1\n";
        tv_buffer_printf(&job->hot, "%s", counting);
        tv_buffer_printf(&job->cold, "%s#include \"verilated_cov.cpp\"\n", counting);
    }
    for (size_t i = 0; read && i < files.count; i++) {
        const char *name = tv_path_name(files.items[i]);
        tv_buffer_printf(is_cold(name) ? &job->cold : &job->hot, "#include \"%s\"\n", name);
        if (strcmp(name, "Vdut__Dpi.cpp") == 0)
            tv_buffer_printf(&job->cold, "#include \"verilated_dpi.cpp\"\n");
        if (tv_holds_logic(name))
            read = tv_scratch_read(job->scratch, name, &job->logic, error);
    }
    tv_list_free(&files);
    return read;
}

/* Leaves `internals` empty if the design must go through the public API. */
static void choose_path(compilation *job) {
    const char *logic = job->logic.data;
    job->wants_fast_path = tv_fast_path_is_allowed() && !job->design->trace &&
                           !job->design->coverage && logic && !tv_fast_path_is_ruled_out(logic);
    tv_buffer_printf(&job->hot, "#define TV_WANTS_FAST_PATH %d\n", job->wants_fast_path);
    if (job->wants_fast_path &&
        tv_fast_path_describe(logic, &job->ports, job->clocks, job->clock_count, &job->internals) &&
        tv_fast_path_may_inline(logic, job->clock_count))
        tv_locals_write(logic, &job->ports, job->clocks, job->clock_count, &job->internals);
}

/* tv_ports leaves out those wider than 64 bits, which must not float. */
static void define_wide_inputs(const char *header, tv_buffer *code) {
    static const char start[] = "VL_INW(&";
    tv_buffer_printf(code, "#define TV_WIDE_INPUTS(X)");
    for (const char *at = strstr(header, start); at; at = strstr(at, start)) {
        at += strlen(start);
        tv_buffer_printf(code, " X(%.*s)", (int)strcspn(at, ","), at);
    }
    tv_buffer_printf(code, "\n");
}

static void list_variables(compilation *job) {
    tv_list members = {0};
    tv_variables_parse(job->root.data, &members);
    tv_buffer_printf(&job->cold,
                     "#pragma GCC diagnostic ignored \"-Winvalid-offsetof\"\n"
                     "#include \"shim.h\"\nextern const tv_variable tv_variables[] = {\n");
    for (size_t i = 0; i < members.count; i++) {
        char *name = tv_variable_name(members.items[i]);
        tv_buffer_printf(&job->cold, "{");
        append_literal(&job->cold, name);
        tv_buffer_printf(&job->cold,
                         ", offsetof(Vdut___024root, %s), sizeof(Vdut___024root::%s)},\n",
                         members.items[i], members.items[i]);
        free(name);
    }
    tv_buffer_printf(&job->cold, "{}};\n");
    tv_list_free(&members);
}

static void define_other_clocks(compilation *job) {
    const tv_list *names = &job->design->other_clocks;
    tv_buffer_printf(&job->hot, "#define TV_OTHER_CLOCKS(X)");
    for (size_t i = 0; i < names->count && job->clock_count < TV_COUNT(job->clocks); i++) {
        const tv_port_info *port = tv_ports_find(&job->ports, names->items[i], &(tv_error){0});
        if (!port || port == job->clocks[0])
            continue;
        tv_buffer_printf(&job->hot, " X(%s, %zu)", port->member, job->clock_count);
        job->clocks[job->clock_count++] = port;
    }
    tv_buffer_printf(&job->hot, "\n#define TV_HAS_OTHER_CLOCKS %d\n#define TV_BOTH_EDGES %d\n",
                     job->clock_count > 1, job->design->both_edges);
}

static bool define_macros(compilation *job, tv_error *error) {
    tv_buffer *code = &job->hot;
    define_other_clocks(job);
    choose_path(job);
    list_variables(job);
    tv_buffer_printf(code, "#define TV_IS_CLOSED %d\n",
                     tv_design_is_closed(job->scratch, job->logic.data));
    define_wide_inputs(job->header.data, code);
    tv_buffer_printf(code, "#define TV_CLOCK %s\n#define TV_PORTS(X)", job->clocks[0]->member);
    for (size_t i = 0; i < job->ports.count + job->ports.inner_count; i++) {
        const tv_port_info *port = &job->ports.items[i];
        tv_buffer_printf(code, " X(");
        append_literal(code, port->name);
        tv_buffer_printf(code, ", %s, %u, %d)", port->member, port->high - port->low + 1,
                         port->is_input);
    }
    tv_buffer_printf(code, "\n#define TV_FORCES(X)");
    for (size_t i = job->ports.count; i < job->ports.count + job->ports.inner_count; i++) {
        const tv_port_info *port = &job->ports.items[i];
        const int length = (int)tv_inner_path_length(port->member, TV_FORCED);
        if (length && port->is_input)
            tv_buffer_printf(code, " X(%.*s__VforceEn, %u)", length, port->member, port->high + 1);
    }
    tv_buffer_printf(code, "\n#define TV_ALIASES(X)");
    for (size_t i = 0; i < job->scratch->aliases.count; i++) {
        tv_buffer_printf(code, " X(\"%s\", ", job->scratch->aliases.items[i]);
        append_literal(code, job->scratch->paths.items[i]);
        tv_buffer_printf(code, ")");
    }
    tv_buffer_printf(code, "\n");
    if (!tv_probe_define(&job->design->probe, &job->ports, job->internals.size > 0, code, error))
        return tv_fail_within(error, "%s: ", job->design->top);
    tv_buffer_printf(code, "\n#if TV_USES_INTERNALS\n%s\n#endif\n",
                     job->internals.size ? job->internals.data : "");
    return true;
}

static bool write_unit(const compilation *job, const char *name, const tv_buffer *text,
                       tv_error *error) {
    char *path = tv_format("%s/%s", job->scratch->folder, name);
    const bool written = tv_file_write(path, text->data, text->size, error);
    free(path);
    return written;
}

/* GCC reads two small registers that lie side by side as one word, to test `x == A && y == B`. The
 * processor then stalls on the two stores that came just before. So each gets a word to itself. */
static bool spread_registers(const compilation *job, tv_error *error) {
    tv_buffer spread = {0};
    char *rest = job->root.data;
    for (const char *line = NULL; (line = strsep(&rest, "\n"));) {
        const char *word = line + strspn(line, " ");
        const bool is_small = *word && strchr("CSI", *word) && strncmp(word + 1, "Data/*", 6) == 0;
        tv_buffer_printf(&spread, "%s%s\n", is_small ? "alignas(8)" : "", line);
    }
    const bool written = write_unit(job, root_header, &spread, error);
    tv_buffer_free(&spread);
    return written;
}

/* Adds the arguments that runtime.mk recorded under `name`. */
static bool add_recorded(const compilation *job, const char *name, tv_list *arguments,
                         tv_error *error) {
    char *path = tv_format("%s/%s", job->runtime, name);
    const bool read = tv_read_lines(path, arguments, error);
    free(path);
    return read;
}

static bool start_compiler(const compilation *job, const char *source, bool internals,
                           tv_process *process, tv_error *error) {
    tv_list arguments = {0};
    bool started = add_recorded(job, "compile", &arguments, error);
    tv_list_add(&arguments, "-include%s/common.h", job->runtime);
    tv_list_add(&arguments, "-I%s", job->scratch->folder);
    char *ours = tv_home_path("sim/dut");
    tv_list_add(&arguments, "-iquote%s", ours);
    tv_list_add(&arguments, "-include%s/wide_constants.h", ours);
    free(ours);
    tv_list_add(&arguments, "-DTV_USES_INTERNALS=%d", internals);
    tv_list_add(&arguments, "-o%s/%s.o", job->scratch->folder, tv_path_name(source));
    tv_list_add(&arguments, "-c");
    tv_list_add(&arguments, "%s", source);
    started = started && tv_process_start(process, arguments.items, error);
    tv_list_free(&arguments);
    return started;
}

static bool compile_shim(const compilation *job, bool internals, tv_error *error) {
    char *source = tv_home_path("sim/dut/shim.cpp");
    tv_process process;
    const bool compiled = start_compiler(job, source, internals, &process, error) &&
                          tv_process_finish(&process, NULL, error);
    free(source);
    return compiled;
}

/* The shim goes first: of two copies of an inline function, the linker keeps the first. */
static bool link_library(const compilation *job, const char *library, tv_error *error) {
    tv_list arguments = {0};
    bool linked = add_recorded(job, "compile", &arguments, error);
    tv_list_add(&arguments, "-shared");
    tv_list_add(&arguments, "-Wl,--no-undefined");
    tv_list_add(&arguments, "-o%s", library);
    tv_list_add(&arguments, "%s/shim.cpp.o", job->scratch->folder);
    linked = linked && tv_folder_list(job->runtime, ".o", &arguments, error);
    tv_list_add(&arguments, "%s/cold.cpp.o", job->scratch->folder);
    linked = linked && add_recorded(job, "link", &arguments, error) &&
             tv_process_run(arguments.items, NULL, error);
    tv_list_free(&arguments);
    return linked;
}

/* Another Verilator may lack an internal that the fast path calls: then do without. */
static bool compile_units(const compilation *job, const char *library, tv_error *error) {
    char *source = tv_format("%s/cold.cpp", job->scratch->folder);
    tv_process cold;
    const bool started = start_compiler(job, source, false, &cold, error);
    free(source);
    if (!started)
        return false;
    const bool is_fast = job->internals.size
                             ? compile_shim(job, true, error)
                             : tv_fail(error, "its scheduler is of an unfamiliar shape");
    if (!tv_process_finish(&cold, NULL, error))
        return false;
    if (is_fast && link_library(job, library, error))
        return true;
    if (job->wants_fast_path && tv_fast_path_is_required())
        return tv_fail_within(error,
                              "%s has lost the fast path with this Verilator: ", job->design->top);
    return compile_shim(job, false, error) && link_library(job, library, error);
}

bool tv_compile(const tv_design *design, const tv_scratch *scratch, const char *runtime,
                const char *library, tv_error *error) {
    compilation job = {.design = design, .scratch = scratch, .runtime = runtime};
    const bool compiled =
        find_ports(&job, error) && include_model(&job, error) && define_macros(&job, error) &&
        (!job.internals.size || spread_registers(&job, error)) &&
        write_unit(&job, "tv_design.h", &job.hot, error) &&
        write_unit(&job, "cold.cpp", &job.cold, error) && compile_units(&job, library, error);
    tv_buffer_free(&job.header);
    tv_buffer_free(&job.root);
    tv_buffer_free(&job.logic);
    tv_buffer_free(&job.internals);
    tv_buffer_free(&job.cold);
    tv_buffer_free(&job.hot);
    free(job.ports.items);
    return compiled;
}

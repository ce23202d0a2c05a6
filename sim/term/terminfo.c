// SPDX-License-Identifier: MIT
// The environment that tells a program what terminal it is on.
#include "term/program.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/home.h"
#include "base/memory.h"
#include "base/process.h"
#include "dut/build.h"

#include <errno.h>
#include <inttypes.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char entry_in_folder[] = "t/textvram";

/* By way of a scratch folder, so that another run never sees half an entry. */
static bool compile(char *source, const char *entry, tv_error *error) {
    tv_scratch scratch;
    if (!tv_scratch_open(&scratch, error))
        return false;
    char *draft = tv_format("%s/%s", scratch.folder, entry_in_folder);
    char *const command[] = {"tic", "-x", "-o", scratch.folder, source, NULL};
    tv_buffer bytes = {0};
    const bool compiled = tv_process_run(command, NULL, error) &&
                          tv_file_read(draft, 1, &bytes, error) &&
                          tv_file_write(entry, bytes.data, bytes.size, error);
    tv_buffer_free(&bytes);
    free(draft);
    tv_scratch_close(&scratch);
    return compiled;
}

/* The full path of a folder that holds the entry, or NULL. Release with free(). */
static char *provide_folder(tv_error *error) {
    char *source = tv_home_path("rtl/terminal/textvram.terminfo");
    tv_hash key = TV_HASH_START;
    const bool hashed = tv_hash_files(&key, &(tv_list){&source, .count = 1}, error);
    char *cache = tv_cache_path();
    char *folder = tv_format("%s/terminfo-%016" PRIx64, cache, key);
    char *entry = tv_format("%s/%s", folder, entry_in_folder);
    char *found = NULL;
    if (hashed && (tv_file_exists(entry) || compile(source, entry, error))) {
        found = realpath(folder, NULL);
        if (!found)
            tv_fail(error, "%s: cannot read: %s", folder, strerror(errno));
    }
    free(entry);
    free(folder);
    free(cache);
    free(source);
    return found;
}

static const char *variable(const char *name) {
    const char *value = getenv(name);
    return value ? value : "";
}

static bool locale_is_utf8(void) {
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (!locale)
        return false;
    const bool is_utf8 = strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
    freelocale(locale);
    return is_utf8;
}

static bool same_name(const char *one, const char *other) {
    const size_t length = strcspn(one, "=");
    return length == strcspn(other, "=") && strncmp(one, other, length) == 0;
}

/* The others describe the terminal that tvram itself is on. */
static bool is_inherited(const char *setting, const tv_list *chosen) {
    static const char *const dropped[] = {
        "LINES",   "COLUMNS",     "COLORTERM",    "COLORFGBG",
        "TERMCAP", "VTE_VERSION", "TERM_PROGRAM", "TERM_PROGRAM_VERSION"};
    for (size_t i = 0; i < TV_COUNT(dropped); i++)
        if (same_name(setting, dropped[i]))
            return false;
    for (size_t i = 0; i < chosen->count; i++)
        if (same_name(setting, chosen->items[i]))
            return false;
    return true;
}

static bool check_type(const char *type, tv_error *error) {
    char *const command[] = {"sh", "-c", "infocmp -- \"$0\" >/dev/null 2>&1", (char *)type, NULL};
    return strcmp(type, "textvram") == 0 || (*type && tv_process_run(command, NULL, error)) ||
           tv_fail(error, "--term: terminfo has no entry '%s'; toe -a lists them", type);
}

bool tv_terminfo_environment(const char *type, tv_list *environment, tv_error *error) {
    if (type && !check_type(type, error))
        return false;
    char *folder = provide_folder(error);
    if (!folder)
        return false;
    tv_list chosen = {0};
    tv_list_add(&chosen, "TERM=%s", type ? type : "textvram");
    // TERMINFO is searched first, and may hold a colon. An empty name in the list is the system's.
    tv_list_add(&chosen, "TERMINFO=%s", folder);
    if (*variable("TERMINFO"))
        tv_list_add(&chosen, "TERMINFO_DIRS=%s:%s", variable("TERMINFO"),
                    variable("TERMINFO_DIRS"));
    // These two go by the name in TERM: vim would take the screen for white, and ls for monochrome.
    tv_list_add(&chosen, "COLORFGBG=7;0");
    if (!*variable("LS_COLORS"))
        tv_list_add(&chosen, "LS_COLORS=rs=0");
    if (!locale_is_utf8())
        tv_list_add(&chosen, "%s=C.UTF-8", *variable("LC_ALL") ? "LC_ALL" : "LC_CTYPE");

    for (char *const *setting = environ; *setting; setting++)
        if (is_inherited(*setting, &chosen))
            tv_list_add(environment, "%s", *setting);
    tv_list_extend(environment, &chosen);
    tv_list_free(&chosen);
    free(folder);
    return true;
}

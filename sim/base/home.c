// SPDX-License-Identifier: MIT
// A link beside each program leads to the project's files, so a checkout or a prefix can be moved.
#include "base/home.h"

#include "base/file.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char built_link[] = "home";               // from the Makefile
static const char installed_link[] = "installed-home"; // from scripts/install

const char *tv_program_file = "/proc/self/exe";

char *tv_program_path(const char *name) {
    char *program = realpath(tv_program_file, NULL);
    // Once a build or an upgrade has replaced the program, its link still names the folder.
    char former[PATH_MAX] = "";
    if (!program && readlink(tv_program_file, former, sizeof former - 1) < 0)
        former[0] = '\0';
    char *path = tv_path_beside(program ? program : former, name);
    free(program);
    return path;
}

bool tv_is_installed(void) {
    char *path = tv_program_path(installed_link);
    struct stat status;
    const bool found = lstat(path, &status) == 0;
    free(path);
    return found;
}

char *tv_build_path(const char *name) {
    if (!tv_is_installed())
        return tv_program_path(name);
    char *here = getcwd(NULL, 0);
    char *path = tv_format("%s/build/%s", here ? here : ".", name);
    free(here);
    return path;
}

/* The XDG specification says to ignore a relative path. */
static const char *folder_in_environment(const char *name) {
    const char *folder = getenv(name);
    return folder && folder[0] == '/' ? folder : NULL;
}

char *tv_cache_path(void) {
    const char *chosen = getenv("TVRAM_CACHE");
    const char *caches = folder_in_environment("XDG_CACHE_HOME");
    const char *user_home = folder_in_environment("HOME");
    if (chosen && *chosen)
        return tv_format("%s", chosen);
    if (!tv_is_installed() || !(caches || user_home))
        return tv_build_path("cache");
    return caches ? tv_format("%s/textvram", caches) : tv_format("%s/.cache/textvram", user_home);
}

char *tv_home_path(const char *name) {
    char *link = tv_program_path(tv_is_installed() ? installed_link : built_link);
    char *home = realpath(link, NULL);
    char *path = tv_format("%s/%s", home ? home : link, name);
    free(home);
    free(link);
    return path;
}

// SPDX-License-Identifier: MIT
#include "base/process.h"

#include "base/file.h"
#include "base/home.h"
#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static bool not_installed(const char *name, tv_error *error) {
    return tv_fail(error, "%s is not installed: %s", name,
                   tv_is_installed() ? "install its package; see man tvram" : "run scripts/setup");
}

char *tv_program_find(const char *name, tv_error *error) {
    const char *folder = getenv("PATH");
    while (folder) {
        const int length = (int)strcspn(folder, ":");
        char *path = tv_format("%.*s%s%s", length, folder, length ? "/" : "", name);
        if (tv_is_plain_file(path) && access(path, X_OK) == 0)
            return path;
        free(path);
        folder = folder[length] ? folder + length + 1 : NULL;
    }
    not_installed(name, error);
    return NULL;
}

/* The output goes to a file in memory: a pipe could fill while we wait for another program. */
static bool start_in(const char *folder, tv_process *process, char *const *arguments,
                     tv_error *error) {
    snprintf(process->name, sizeof process->name, "%s", tv_path_name(arguments[0]));
    process->output = memfd_create("output", MFD_CLOEXEC);
    if (process->output < 0)
        return tv_fail(error, "cannot run %s: %s", process->name, strerror(errno));

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, process->output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, process->output, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (folder)
        posix_spawn_file_actions_addchdir_np(&actions, folder);
    const int cause = posix_spawnp(&process->id, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (cause == 0)
        return true;
    close(process->output);
    return cause == ENOENT ? not_installed(process->name, error)
                           : tv_fail(error, "cannot run %s: %s", process->name, strerror(cause));
}

bool tv_process_start(tv_process *process, char *const *arguments, tv_error *error) {
    return start_in(NULL, process, arguments, error);
}

static void read_output(int file, tv_buffer *output) {
    char chunk[4096];
    ssize_t size = 0;
    tv_buffer_append(output, "", 0);
    lseek(file, 0, SEEK_SET);
    while ((size = read(file, chunk, sizeof chunk)) > 0)
        tv_buffer_append(output, chunk, (size_t)size);
}

bool tv_process_finish(tv_process *process, tv_buffer *output, tv_error *error) {
    int status = -1;
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
        continue;
    tv_buffer printed = {0};
    read_output(process->output, &printed);
    close(process->output);
    if (output)
        tv_buffer_append(output, printed.data, printed.size);
    if (WIFSIGNALED(status))
        tv_fail(error, "%s was killed: %s", process->name, strsignal(WTERMSIG(status)));
    else if (status != 0)
        tv_fail(error, "%s failed with status %d:\n%s", process->name, WEXITSTATUS(status),
                printed.data);
    tv_buffer_free(&printed);
    return status == 0;
}

bool tv_process_run(char *const *arguments, tv_buffer *output, tv_error *error) {
    return tv_process_run_in(NULL, arguments, output, error);
}

bool tv_process_run_in(const char *folder, char *const *arguments, tv_buffer *output,
                       tv_error *error) {
    tv_process process;
    return start_in(folder, &process, arguments, error) &&
           tv_process_finish(&process, output, error);
}

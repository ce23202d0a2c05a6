// SPDX-License-Identifier: MIT
#include "guest.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* Returns 0 or an errno. posix_spawn would let the command outlive a simulation that dies. */
static int spawn(char **command, char *device, pid_t *child) {
    int failure[2];
    if (pipe2(failure, O_CLOEXEC) != 0)
        return errno;
    *child = fork();
    int number = *child < 0 ? errno : 0;
    if (*child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        for (char **word = command + 1; *word; word++)
            if (strcmp(*word, "{}") == 0)
                *word = device;
        execvp(command[0], command);
        number = errno;
        _exit(write(failure[1], &number, sizeof number) > 0 ? 1 : 2);
    }
    close(failure[1]);
    if (read(failure[0], &number, sizeof number) > 0)
        waitpid(*child, NULL, 0);
    close(failure[0]);
    return number;
}

bool tv_guest_serve(tv_board *board, char **command, tv_error *error) {
    pid_t child = 0;
    int status = spawn(command, board->cable.device, &child);
    if (status != 0)
        return tv_fail(error, "tvram-board: cannot run %s: %s", command[0], strerror(status));
    while (waitpid(child, &status, WNOHANG) == 0)
        if (!tv_board_run(board)) {
            kill(child, SIGTERM);
            waitpid(child, NULL, 0);
            return true;
        }
    tv_cable_poll(&board->cable);
    while (tv_board_run(board) && tv_cable_busy(&board->cable))
        continue;
    if (status != 0 && !tv_engine_has_stopped(board->engine))
        tv_fault_add(&board->faults, TV_FAULT_PROTOCOL, tv_engine_now(board->engine),
                     "%s failed, so the picture was not checked", command[0]);
    return true;
}

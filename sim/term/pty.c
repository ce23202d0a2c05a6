// SPDX-License-Identifier: MIT
#include "term/pty.h"

#include "base/clock.h"
#include "base/file.h"
#include "base/memory.h"
#include "base/process.h"
#include "terminal/reference.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

static const double grace_seconds = 1, offer_seconds = 0.3, open_line_seconds = 3;

static bool open_ends(tv_pty *pty) {
    const struct winsize size = {.ws_row = TV_TERMINAL_ROWS, .ws_col = TV_TERMINAL_COLUMNS};
    struct termios modes;
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    if (pty->master < 0 || grantpt(pty->master) != 0 || unlockpt(pty->master) != 0)
        return false;
    pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    if (pty->slave < 0 || tcgetattr(pty->slave, &modes) != 0)
        return false;
    modes.c_iflag |= IUTF8;
    return tcsetattr(pty->slave, TCSANOW, &modes) == 0 && ioctl(pty->slave, TIOCSWINSZ, &size) == 0;
}

static void close_ends(tv_pty *pty) {
    int *const files[] = {&pty->master, &pty->slave, &pty->news};
    for (size_t i = 0; i < TV_COUNT(files); i++) {
        if (*files[i] >= 0)
            close(*files[i]);
        *files[i] = -1;
    }
}

/* The first terminal that a session's leader opens becomes its controlling one. Returns an errno.
 */
static int spawn(tv_pty *pty, char *const *command, char *const *environment) {
    sigset_t none;
    sigset_t all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, ptsname(pty->master), O_RDWR, 0);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);
    const int cause =
        posix_spawnp(&pty->leader, command[0], &actions, &attributes, command, environment);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return cause;
}

/* The program's parent is a process of its own, since tv_pool_run reaps any child of its caller's.
 * Unreaped until the hang-up, the program keeps its number from naming another session. */
static _Noreturn void be_parent(tv_pty *pty, int news, const tv_list *command,
                                const tv_list *environment) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    signal(SIGCHLD, SIG_DFL); // if inherited as ignored, the program's status would be lost
    const int cause = spawn(pty, command->items, environment->items);
    const pid_t start = cause == 0 ? pty->leader : -cause;
    close_ends(pty);
    send(news, &start, sizeof start, 0);
    siginfo_t end = {0};
    if (cause == 0 && waitid(P_PID, (id_t)start, &end, WEXITED | WNOWAIT) == 0) {
        send(news, &end, sizeof end, 0);
        recv(news, &end, sizeof end, 0);
        waitpid(start, NULL, 0);
    }
    _exit(0);
}

/* Returns an errno. */
static int start_with_parent(tv_pty *pty, const tv_list *command, const tv_list *environment) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        return errno;
    pty->news = ends[0];
    pty->parent = fork();
    if (pty->parent == 0)
        be_parent(pty, ends[1], command, environment);
    pid_t start = pty->parent < 0 ? -errno : -ECHILD;
    close(ends[1]);
    recv(pty->news, &start, sizeof start, 0);
    pty->leader = start > 0 ? start : 0;
    return start > 0 ? 0 : -start;
}

static bool command_exists(const char *name) {
    if (strchr(name, '/'))
        return tv_file_exists(name);
    tv_error absent;
    char *path = tv_program_find(name, &absent);
    const bool found = path != NULL;
    free(path);
    return found;
}

static bool cannot_run(const char *name, int cause, tv_error *error) {
    if (cause == ENOEXEC)
        return tv_fail(
            error, "%s: cannot run: a script must start with #!, and a binary be for this machine",
            name);
    if (cause == ENOENT && command_exists(name))
        return tv_fail(error,
                       "%s: cannot run: its interpreter is missing, or its #! line ends in CR LF",
                       name);
    if (cause == ENOENT && !strchr(name, '/'))
        return tv_fail(error, "%s: command not found%s", name,
                       strchr(name, ' ') ? "; for a shell's command line, use: sh -c '...'" : "");
    return tv_fail(error, "%s: cannot run: %s", name, strerror(cause));
}

bool tv_pty_start(tv_pty *pty, const tv_list *command, const tv_list *environment,
                  tv_error *error) {
    *pty = (tv_pty){.master = -1, .slave = -1, .news = -1, .quiet_since = tv_seconds_now()};
    const bool opened = open_ends(pty);
    const int cause = opened ? start_with_parent(pty, command, environment) : errno;
    if (cause == 0)
        return true;
    close_ends(pty);
    if (!opened)
        return tv_fail(error, "cannot open a pseudo-terminal: %s", strerror(cause));
    return cannot_run(command->items[0], cause, error);
}

void tv_pty_type(tv_pty *pty, tv_buffer *bytes) {
    const ssize_t taken = bytes->size > 0 ? write(pty->master, bytes->data, bytes->size) : 0;
    if (taken <= 0)
        return;
    pty->line_is_open = bytes->data[taken - 1] != '\n' && bytes->data[taken - 1] != '\r';
    pty->quiet_since = tv_seconds_now();
    bytes->size -= (size_t)taken;
    memmove(bytes->data, bytes->data + taken, bytes->size + 1);
}

bool tv_pty_reads_lines(const tv_pty *pty) {
    struct termios modes;
    return tcgetattr(pty->slave, &modes) == 0 && (modes.c_lflag & ICANON);
}

/* Linux lets one process read a terminal at a time, and turns away another that will not wait. */
static bool has_waiting_reader(const tv_pty *pty) {
    char nothing = 0;
    return read(pty->slave, &nothing, 0) < 0 && errno == EAGAIN;
}

/* A program that waits in poll() cannot be seen to. So now and then it is offered an end for a
 * moment. One that ends an open line cannot be taken back without the line, so it comes later. */
static void end_lines(tv_pty *pty, cc_t end) {
    const bool is_awaited = has_waiting_reader(pty);
    const double patience = pty->line_is_open ? open_line_seconds : offer_seconds;
    if ((!is_awaited && tv_seconds_now() - pty->quiet_since < patience) ||
        write(pty->master, &end, 1) != 1)
        return;
    if (!is_awaited && !pty->line_is_open) {
        poll(NULL, 0, 1);
        tcflush(pty->slave, TCIFLUSH);
    }
    pty->line_is_open = false;
    pty->quiet_since = tv_seconds_now();
}

void tv_pty_type_end(tv_pty *pty, bool even_as_a_key) {
    struct termios modes;
    if (tcgetattr(pty->slave, &modes) != 0 || modes.c_cc[VEOF] == _POSIX_VDISABLE)
        return;
    const bool is_key = !(modes.c_lflag & ICANON);
    pty->had_raw_end = pty->had_raw_end && is_key;
    if ((is_key && (!even_as_a_key || pty->had_raw_end)) ||
        poll(&(struct pollfd){pty->slave, POLLIN, 0}, 1, 0) != 0)
        return;
    if (is_key)
        pty->had_raw_end = write(pty->master, &modes.c_cc[VEOF], 1) == 1;
    else
        end_lines(pty, modes.c_cc[VEOF]);
}

bool tv_pty_has_ended(const tv_pty *pty, char *how, size_t size) {
    siginfo_t end = {0};
    if (recv(pty->news, &end, sizeof end, MSG_PEEK | MSG_DONTWAIT) <= 0)
        return false;
    if (end.si_code == CLD_EXITED)
        snprintf(how, size, "exited with status %d", end.si_status);
    else
        snprintf(how, size, "was killed: %s", strsignal(end.si_status));
    return true;
}

static bool is_running(pid_t process) {
    char *path = tv_format("/proc/%d/stat", (int)process);
    tv_buffer status = {0};
    tv_error gone;
    const char *name_end = tv_file_read(path, 1, &status, &gone) ? strrchr(status.data, ')') : NULL;
    const bool running = name_end && strncmp(name_end, ") Z", 3) != 0;
    tv_buffer_free(&status);
    free(path);
    return running;
}

/* A shell gives each job a group of its own, and no call signals a session. Returns whether any
 * process got the signal. */
static bool signal_session(pid_t leader, int number) {
    bool any = false;
    DIR *processes = opendir("/proc");
    for (const struct dirent *entry = NULL; processes && (entry = readdir(processes));) {
        const pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process > 0 && getsid(process) == leader && is_running(process))
            any = kill(process, number) == 0 || any;
    }
    if (processes)
        closedir(processes);
    return any;
}

static bool signal_until_gone(pid_t leader, int number) {
    const double limit = tv_seconds_now() + grace_seconds;
    while (signal_session(leader, number)) {
        if (tv_seconds_now() > limit)
            return false;
        poll(NULL, 0, 10);
    }
    return true;
}

void tv_pty_hang_up(tv_pty *pty) {
    if (!pty->leader)
        return;
    signal_session(pty->leader, SIGHUP);
    close_ends(pty);
    if (signal_until_gone(pty->leader, SIGCONT) || signal_until_gone(pty->leader, SIGKILL))
        waitpid(pty->parent, NULL, 0);
    pty->leader = 0;
}

#include "io/temporary.h"
#include "io/memory.h"
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct temporary {
    char *path;
    temporary *next;
};

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, SIGXCPU, SIGXFSZ};

/* A signal handler may take this lock, as it may not take a mutex. A thread that holds it has its
 * signals blocked, so no handler waits for its own thread. */
static atomic_flag busy = ATOMIC_FLAG_INIT;
static temporary *living;
static pid_t owner;

static void lock(sigset_t *before) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, before);
    while (atomic_flag_test_and_set(&busy))
        continue;
}

static void unlock(const sigset_t *before) {
    atomic_flag_clear(&busy);
    pthread_sigmask(SIG_SETMASK, before, NULL);
}

/* Keeps the lock, so that no other thread makes another. A forked child leaves them alone. */
static void remove_all(void) {
    sigset_t before;
    if (getpid() != owner)
        return;
    lock(&before);
    for (const temporary *t = living; t; t = t->next)
        unlink(t->path);
}

static void on_signal(int number) {
    remove_all();
    signal(number, SIG_DFL);
    raise(number);
}

static void prepare(void) {
    owner = getpid();
    atexit(remove_all);
    for (size_t i = 0; i < COUNT(fatal_signals); i++) {
        struct sigaction action;
        if (sigaction(fatal_signals[i], NULL, &action) != 0 || action.sa_handler != SIG_DFL)
            continue;
        action.sa_handler = on_signal;
        sigfillset(&action.sa_mask);
        sigaction(fatal_signals[i], &action, NULL);
    }
}

temporary *temporary_create(const char *path, int *fd) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare);
    temporary *t = allocate(1, sizeof *t);
    int cause = EEXIST;
    /* A killed run may have left a file, and in a container it had this process's number. */
    for (unsigned n = 0; cause == EEXIST; n++) {
        sigset_t before;
        free(t->path);
        t->path = format_text("%s.%ld-%u.part", path, (long)getpid(), n);
        lock(&before);
        *fd = open(t->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        cause = *fd < 0 ? errno : 0;
        if (!cause) {
            t->next = living;
            living = t;
        }
        unlock(&before);
    }
    if (!cause)
        return t;
    free(t->path);
    free(t);
    errno = cause;
    return NULL;
}

bool temporary_finish(temporary *t, const char *path) {
    const bool renamed = path && rename(t->path, path) == 0;
    const int cause = errno;
    if (!renamed)
        unlink(t->path);
    sigset_t before;
    lock(&before);
    temporary **link = &living;
    while (*link != t)
        link = &(*link)->next;
    *link = t->next;
    unlock(&before);
    free(t->path);
    free(t);
    errno = cause;
    return renamed;
}

const char *temporary_folder(void) {
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

int temporary_unnamed(void) {
    char *path = format_text("%s/vfdsim-XXXXXX", temporary_folder());
    const int fd = mkostemp(path, O_CLOEXEC);
    if (fd >= 0)
        unlink(path);
    free(path);
    return fd;
}

FILE *temporary_stream(void) {
    const int fd = temporary_unnamed();
    return fd < 0 ? NULL : or_exit(fdopen(fd, "w+"));
}

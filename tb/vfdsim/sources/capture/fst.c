/* GTKWave's fst2vcd turns the file into VCD, in a pipe. */
#include "io/memory.h"
#include "sources/capture/vcd.h"
#include <endian.h>
#include <errno.h>
#include <glib.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    pid_t child; /* 0 once it has been waited for */
    text_reader *text;
    vcd vcd;
} fst;

/* On a damaged file, fst2vcd can crash, spin, or fill the disk with a scratch file. A few bytes of
 * FST can stand for a great many changes, so the limits are generous. */
static void confine(void *file_size) {
    const rlim_t size = (rlim_t) * (const off_t *)file_size;
    const rlim_t seconds = 3 + size / 1000, room = MIN((1 << 24) + 2000 * size, UNPACKED_LIMIT);
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, room});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}

/* Returns the pipe from the child, or -1. */
static int start_child(fst *f, int input, off_t size, error *err) {
    /* It puts its scratch files beside its input if it can. By this name it cannot. */
    static const char *const command[] = {"fst2vcd", "/dev/fd/0", NULL};
    GError *cause = NULL;
    int output = -1;
    if (!g_spawn_async_with_pipes_and_fds(NULL, command, NULL,
                                          G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                              G_SPAWN_STDERR_TO_DEV_NULL | G_SPAWN_CLOEXEC_PIPES,
                                          confine, &size, input, -1, -1, NULL, NULL, 0, &f->child,
                                          NULL, &output, NULL, &cause)) {
        error_set(err, NULL, 0,
                  "reading FST needs fst2vcd, from GTKWave (Debian's package gtkwave): %s",
                  cause->message);
        g_error_free(cause);
    }
    return output;
}

static bool child_succeeded(fst *f) {
    int status = 1;
    while (waitpid(f->child, &status, 0) < 0 && errno == EINTR) {
    }
    f->child = 0;
    return status == 0;
}

/* If the text ran out, the child's status says whether it was all there. */
static bool conclude(capture *c, bool ok, const char *place, error *err) {
    fst *f = c->state;
    if (f->child && !*f->vcd.at && !f->vcd.unreadable && !child_succeeded(f))
        return fail_at(err, c->path, 0, "%s: the FST file is damaged or cut off", place);
    const error cause = ok ? (error){""} : *err;
    return ok || fail_at(err, c->path, 0, "%s: %s", place, cause.text);
}

/* Each block is a type byte, and a big-endian length that counts itself. fst2vcd would pass over
 * a broken one in silence. */
static bool check_blocks(int fd, off_t size, error *err) {
    enum { LAST_TYPE = 8, WRAPPER = 254 };
    for (off_t at = 0; at < size;) {
        unsigned char head[1 + sizeof(uint64_t)] = {0};
        uint64_t length = 0;
        if (pread(fd, head, sizeof head, at) == sizeof head)
            memcpy(&length, head + 1, sizeof length);
        length = be64toh(length);
        if ((head[0] > LAST_TYPE && head[0] != WRAPPER) || length < sizeof length ||
            length >= (uint64_t)(size - at))
            return fail(err, "the block at byte %lld: the FST file is damaged or cut off",
                        (long long)at);
        at += 1 + (off_t)length;
    }
    return true;
}

static bool open_fst(capture *c, error *err) {
    fst *f = c->state = allocate(1, sizeof *f);
    const int input = stream_seekable(c->source, err);
    if (input < 0)
        return error_locate(err, c->path, 0);
    const off_t size = lseek(input, 0, SEEK_END);
    const int output = check_blocks(input, size, err) ? start_child(f, input, size, err) : -1;
    close(input);
    stream *converted = output < 0 ? NULL : stream_open(output, err);
    if (!converted)
        return error_locate(err, c->path, 0);
    f->text = text_from(converted, c->path);
    return conclude(c, vcd_read_header(&f->vcd, c, f->text, err), "in the header", err);
}

static bool play_fst(capture *c, error *err) {
    fst *f = c->state;
    const bool ok = vcd_read_changes(&f->vcd, err);
    char place[64];
    snprintf(place, sizeof place, "after %s", format_instant(c->player.time).text);
    return conclude(c, ok, place, err);
}

static void close_fst(capture *c) {
    fst *f = c->state;
    if (f->child) {
        kill(f->child, SIGKILL);
        child_succeeded(f);
    }
    text_close(f->text);
    vcd_free(&f->vcd);
    free(f);
}

const capture_format fst_format = {"FST", open_fst, NULL, play_fst, close_fst};

/* GTKWave's reader exits, crashes or spins on a damaged file. So it runs in a child process, which
 * writes VCD into a pipe. One child writes the header, and another the changes of the signals that
 * turn out to be wanted. */
#include "io/memory.h"
#include "sources/capture/fst_convert.h"
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    int input;
    pid_t child; /* 0 once it has been waited for */
    text_reader *text;
    vcd vcd;
} fst;

#ifdef HAVE_FSTAPI
/* Returns the pipe from the child, or -1. */
static int start_child(fst *f, const vcd *v, error *err) {
    int ends[2] = {-1, -1};
    const pid_t child = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
    if (child == 0) {
        close(ends[0]);
        _exit(!fst_convert(f->input, ends[1], v));
    }
    error_set(err, NULL, 0, "cannot start the FST reader: %s", strerror(errno));
    close(ends[1]);
    if (child < 0)
        close(ends[0]);
    f->child = child < 0 ? 0 : child;
    return child < 0 ? -1 : ends[0];
}
#else
static int start_child(fst *f, const vcd *v, error *err) {
    (void)f;
    (void)v;
    error_set(err, NULL, 0,
              "this vfdsim was built without GTKWave's fstapi.c, so it cannot read FST; pipe "
              "`fst2vcd FILE` into it");
    return -1;
}
#endif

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
    if (!*f->vcd.at && !f->vcd.unreadable && !child_succeeded(f))
        return fail_at(err, c->path, 0, "%s: the FST file is damaged or cut off", place);
    const error cause = ok ? (error){""} : *err;
    return ok || fail_at(err, c->path, 0, "%s: %s", place, cause.text);
}

/* Each block is a type byte, and a big-endian length that counts itself. The reader would pass over
 * a broken one in silence. */
static bool check_blocks(int fd, error *err) {
    enum { LAST_TYPE = 8, WRAPPER = 254 };
    const off_t size = lseek(fd, 0, SEEK_END);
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
    lseek(fd, 0, SEEK_SET);
    return true;
}

static void stop_child(fst *f) {
    if (f->child) {
        kill(f->child, SIGKILL);
        child_succeeded(f);
    }
    text_close(f->text);
    f->text = NULL;
}

static bool start_text(capture *c, const vcd *v, error *err) {
    fst *f = c->state;
    const int output = start_child(f, v, err);
    stream *converted = output < 0 ? NULL : stream_open(output, err);
    if (!converted)
        return error_locate(err, c->path, 0);
    f->text = text_from(converted, c->path);
    return true;
}

static bool open_fst(capture *c, error *err) {
    fst *f = c->state = allocate(1, sizeof *f);
    f->input = stream_seekable(c->source, err);
    if (f->input < 0 || !check_blocks(f->input, err))
        return error_locate(err, c->path, 0);
    return start_text(c, NULL, err) &&
           conclude(c, vcd_read_header(&f->vcd, c, f->text, err), "in the header", err);
}

static bool play_fst(capture *c, error *err) {
    fst *f = c->state;
    stop_child(f);
    if (!start_text(c, &f->vcd, err))
        return false;
    f->vcd.text = f->text;
    f->vcd.at = "";
    const bool ok = vcd_read_changes(&f->vcd, err);
    char place[64];
    snprintf(place, sizeof place, "after %s", format_instant(c->player.time).text);
    return conclude(c, ok, place, err);
}

static void close_fst(capture *c) {
    fst *f = c->state;
    stop_child(f);
    if (f->input >= 0)
        close(f->input);
    vcd_free(&f->vcd);
    free(f);
}

const capture_format fst_format = {"FST", open_fst, NULL, play_fst, close_fst};

#include "sources/capture/first_pass/track.h"
#include "io/memory.h"
#include "io/temporary.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void open_file(track_file *s) {
    s->fd = temporary_unnamed();
    s->open = s->fd >= 0;
    if (!s->open)
        s->failure = errno;
}

bool track_file_check(const track_file *s, error *err) {
    return !s->failure ||
           fail(err,
                "cannot keep the samples in a temporary file in %s: %s; TMPDIR names another "
                "folder",
                temporary_folder(), strerror(s->failure));
}

void track_file_close(track_file *s) {
    if (s->open)
        close(s->fd);
}

static int64_t reserve(track_file *s) {
    s->size += (int64_t)sizeof(track_block);
    return s->size - (int64_t)sizeof(track_block);
}

static bool moved_block(track_file *s, ssize_t bytes) {
    if (bytes != sizeof(track_block))
        s->failure = bytes < 0 ? errno : ENOSPC;
    return !s->failure;
}

static void spill(track *t, track_file *s) {
    if (!s->open && !s->failure)
        open_file(s);
    if (!t->spilled++)
        t->first_at = t->tail_at = reserve(s);
    t->tail->next = reserve(s);
    if (!s->failure)
        moved_block(s, pwrite(s->fd, t->tail, sizeof *t->tail, t->tail_at));
    t->tail_at = t->tail->next;
    t->held = 0;
}

static void put(track *t, track_file *s, point p) {
    if (t->held == BLOCK_POINTS)
        spill(t, s);
    t->tail->times[t->held] = p.time;
    t->tail->values[t->held++] = p.value;
}

void track_finish(track *t, track_file *s) {
    if (t->repeats)
        put(t, s, t->last);
    t->repeats = false;
}

void track_store(track *t, track_file *s, point p) {
    if (!t->tail)
        t->tail = allocate(1, sizeof *t->tail);
    track_finish(t, s);
    put(t, s, p);
}

void track_free(track *t) {
    free(t->tail);
}

track_reader track_read(const track *t, track_file *s) {
    return (track_reader){t, .file = s};
}

bool track_next_block(track_reader *r) {
    const track *t = r->track;
    if (r->blocks > t->spilled || !t->tail || r->file->failure)
        return false;
    if (r->blocks++ == t->spilled) {
        r->block = t->tail;
        r->count = t->held;
    } else {
        const int64_t place = r->buffer ? r->buffer->next : t->first_at;
        if (!r->buffer)
            r->buffer = allocate(1, sizeof *r->buffer);
        if (!moved_block(r->file, pread(r->file->fd, r->buffer, sizeof *r->buffer, place)))
            return false;
        r->block = r->buffer;
        r->count = BLOCK_POINTS;
    }
    r->at = 0;
    return true;
}

void track_reader_free(track_reader *r) {
    free(r->buffer);
}

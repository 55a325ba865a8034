#include "io/record_file.h"
#include "io/memory.h"
#include "io/temporary.h"
#include <errno.h>
#include <glib.h>
#include <stdlib.h>
#include <unistd.h>

bool record_file_check(const record_file *f, const char *what, error *err) {
    return !f->failure ||
           fail(err, "cannot keep %s in a temporary file in %s: %s; TMPDIR names another folder",
                what, temporary_folder(), strerror(f->failure));
}

void record_file_close(record_file *f) {
    if (f->open)
        close(f->fd);
}

static int64_t reserve(record_file *f) {
    f->size += (int64_t)sizeof(record_block);
    return f->size - (int64_t)sizeof(record_block);
}

static bool moved_block(record_file *f, ssize_t bytes) {
    if (bytes != sizeof(record_block))
        f->failure = bytes < 0 ? errno : ENOSPC;
    return !f->failure;
}

static void store_tail(record_list *list, record_file *f) {
    if (!f->open && !f->failure) {
        f->fd = temporary_unnamed();
        f->open = f->fd >= 0;
        f->failure = f->open ? 0 : errno;
    }
    if (!list->stored++)
        list->first_at = list->tail_at = reserve(f);
    list->tail->next = reserve(f);
    if (!f->failure)
        moved_block(f, pwrite(f->fd, list->tail, sizeof *list->tail, list->tail_at));
    list->tail_at = list->tail->next;
    list->held = 0;
}

void record_put(record_list *list, record_file *f, const void *record, size_t size) {
    if (!list->tail)
        list->tail = allocate(1, sizeof *list->tail);
    for (size_t done = 0, part; done < size; done += part) {
        part = MIN(size - done, RECORD_BLOCK_BYTES - list->held);
        memcpy(list->tail->bytes + list->held, (const char *)record + done, part);
        list->held += part;
        if (list->held == RECORD_BLOCK_BYTES)
            store_tail(list, f);
    }
}

void record_list_free(record_list *list) {
    free(list->tail);
}

/* Gets the rest of the reader's block, or the next one. */
static bool refill(record_reader *r) {
    const record_list *list = r->list;
    if (!list->tail || r->file->failure)
        return false;
    if (!r->block)
        r->block = allocate(1, sizeof *r->block);
    r->at = r->end % RECORD_BLOCK_BYTES;
    if (r->blocks == list->stored) {
        r->end = list->held;
        memcpy(r->block->bytes + r->at, list->tail->bytes + r->at, r->end - r->at);
        return r->at < r->end;
    }
    const int64_t place = r->blocks++ ? r->next_at : list->first_at;
    if (!moved_block(r->file, pread(r->file->fd, r->block, sizeof *r->block, place)))
        return false;
    r->next_at = r->block->next;
    r->end = RECORD_BLOCK_BYTES;
    return true;
}

bool record_get_across(record_reader *r, void *record, size_t size) {
    for (size_t done = 0, part; done < size; done += part) {
        if (r->at == r->end && !refill(r))
            return false;
        part = MIN(size - done, r->end - r->at);
        memcpy((char *)record + done, r->block->bytes + r->at, part);
        r->at += part;
    }
    return true;
}

void record_reader_free(record_reader *r) {
    free(r->block);
}

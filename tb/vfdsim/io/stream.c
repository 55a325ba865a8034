#include "io/stream.h"
#include "io/memory.h"
#include "io/temporary.h"
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

struct stream {
    int fd;
    gzFile file;
    off_t size; /* 0 unless it is a regular file */
    uint64_t unpacked;
    bool ended, cut;
    const char *encoding; /* null unless it needs converting */
    iconv_t converter;
    size_t at, end;
    char raw[READ_SIZE];
};

/* Filled in before any thread starts. */
static struct kept_input {
    const char *path;
    FILE *copy;
} *kept;
static size_t kept_count;

int open_input(const char *path, error *err) {
    /* Opening a copy by name gives each reader its own place in it. */
    char copy[32] = "";
    for (size_t i = 0; i < kept_count && !copy[0]; i++)
        if (strcmp(kept[i].path, path) == 0)
            append(copy, sizeof copy, "/proc/self/fd/%d", fileno(kept[i].copy));
    const int fd = !copy[0] && strcmp(path, "-") == 0
                       ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                       : open(copy[0] ? copy : path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        error_set(err, path, 0, "cannot open: %s", strerror(errno));
    return fd;
}

static bool cannot_copy(error *err, const char *path) {
    return fail_at(err, path, 0,
                   "cannot keep a temporary copy in %s: %s; TMPDIR names another folder",
                   temporary_folder(), strerror(errno));
}

bool keep_input(const char *path, error *err) {
    struct stat status;
    if (strcmp(path, "-") != 0 &&
        (stat(path, &status) != 0 || !(S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode))))
        return true;
    const int fd = open_input(path, err);
    if (fd < 0)
        return false;
    FILE *copy = temporary_stream();
    char bytes[BUFSIZ];
    ssize_t got = -1;
    while (copy && (got = read(fd, bytes, sizeof bytes)) > 0 && fwrite(bytes, (size_t)got, 1, copy))
        continue;
    const bool ok = (got == 0 && fflush(copy) == 0) || cannot_copy(err, path);
    close(fd);
    if (ok)
        *PUSH(kept, kept_count) = (struct kept_input){path, copy};
    else if (copy)
        fclose(copy);
    return ok;
}

/* Adds to `*count` the number of bytes that it puts in `buffer`. */
static bool unpack(stream *s, char *buffer, size_t size, size_t *count, error *err) {
    const int got = gzread(s->file, buffer, (unsigned)size);
    const int cause = errno;
    int status;
    gzerror(s->file, &status);
    if (status == Z_ERRNO)
        return fail(err, "cannot read: %s", strerror(cause));
    if (got < 0 || (status != Z_OK && status != Z_BUF_ERROR))
        return fail(err, "the gzip data is damaged, near byte %lld", (long long)gzoffset(s->file));
    s->cut |= status == Z_BUF_ERROR;
    s->ended = got == 0;
    *count += (size_t)got;
    s->unpacked += (size_t)got;
    return s->unpacked <= UNPACKED_LIMIT || gzdirect(s->file) ||
           fail(err, "it unpacks to more than the limit of %d GiB", UNPACKED_LIMIT_GIB);
}

/* Tops up `raw`, keeping what has not been taken. */
static bool fill(stream *s, error *err) {
    memmove(s->raw, s->raw + s->at, s->end - s->at);
    s->end -= s->at;
    s->at = 0;
    return unpack(s, s->raw + s->end, sizeof s->raw - s->end, &s->end, err);
}

/* With no mark, UTF-16 shows as a zero in every other byte of mostly Latin text. */
static const char *unmarked_encoding(const stream *s) {
    const size_t pairs = (s->end < 512 ? s->end : 512) / 2;
    size_t little = 0, big = 0;
    for (const char *pair = s->raw; pair < s->raw + 2 * pairs; pair += 2) {
        if (!pair[0] && !pair[1])
            return NULL;
        little += !pair[1];
        big += !pair[0];
    }
    return 2 * little > pairs ? "UTF-16LE" : 2 * big > pairs ? "UTF-16BE" : NULL;
}

static bool detect_encoding(stream *s, error *err) {
    static const struct {
        const char *mark, *encoding;
        size_t size;
    } marks[] = {{"\xEF\xBB\xBF", NULL, 3},
                 {"\xFF\xFE\0\0", "UTF-32LE", 4},
                 {"\0\0\xFE\xFF", "UTF-32BE", 4},
                 {"\xFF\xFE", "UTF-16LE", 2},
                 {"\xFE\xFF", "UTF-16BE", 2}};
    const char *encoding = unmarked_encoding(s);
    for (size_t i = 0; i < COUNT(marks) && !s->at; i++)
        if (s->end >= marks[i].size && memcmp(s->raw, marks[i].mark, marks[i].size) == 0) {
            encoding = marks[i].encoding;
            s->at = marks[i].size;
        }
    if (encoding && (intptr_t)(s->converter = iconv_open("UTF-8", encoding)) == -1)
        return fail(err, "this system cannot convert %s text", encoding);
    s->encoding = encoding;
    return true;
}

stream *stream_open(int fd, error *err) {
    stream *s = allocate(1, sizeof *s);
    struct stat status;
    if (fstat(fd, &status) == 0 && S_ISREG(status.st_mode) && lseek(fd, 0, SEEK_CUR) == 0)
        s->size = status.st_size;
    s->fd = fd;
    s->file = gzdopen(fd, "rb");
    if (fill(s, err) && detect_encoding(s, err))
        return s;
    stream_close(s);
    return NULL;
}

const unsigned char *stream_head(const stream *s, size_t *size) {
    *size = s->end;
    return (const unsigned char *)s->raw;
}

/* Converts all the whole characters that fit. */
static bool convert(stream *s, char *buffer, size_t size, size_t *got, error *err) {
    char *in = s->raw + s->at, *out = buffer;
    size_t left = s->end - s->at;
    const bool bad = iconv(s->converter, &in, &left, &out, &size) == (size_t)-1 && errno == EILSEQ;
    s->at = s->end - left;
    *got = (size_t)(out - buffer);
    return *got || !bad || fail(err, "this is not valid %s text", s->encoding);
}

bool stream_read(stream *s, char *buffer, size_t size, size_t *got, error *err) {
    for (;;) {
        if (!s->encoding) {
            *got = s->end - s->at < size ? s->end - s->at : size;
            memcpy(buffer, s->raw + s->at, *got);
            s->at += *got;
            if (!*got && !s->ended) /* with nothing to convert, the bytes need no stop on the way */
                return unpack(s, buffer, size, got, err);
        } else if (!convert(s, buffer, size, got, err)) {
            return false;
        }
        if (*got)
            return true;
        if (s->ended) {
            s->cut |= s->at < s->end;
            return true;
        }
        if (!fill(s, err))
            return false;
    }
}

static bool copy_rest(stream *s, FILE *copy, error *err) {
    while (!s->ended) {
        if (!copy || fwrite(s->raw, 1, s->end, copy) != s->end || fflush(copy) != 0)
            return cannot_copy(err, NULL);
        s->at = s->end;
        if (!fill(s, err))
            return false;
    }
    return true;
}

int stream_seekable(stream *s, error *err) {
    const bool direct = s->size && gzdirect(s->file);
    FILE *copy = direct ? NULL : temporary_stream();
    int fd = -1;
    if (direct || copy_rest(s, copy, err)) {
        fd = fcntl(copy ? fileno(copy) : s->fd, F_DUPFD_CLOEXEC, 0);
        error_set(err, NULL, 0, "cannot open: %s", strerror(errno));
    }
    if (copy)
        fclose(copy);
    if (fd >= 0)
        lseek(fd, 0, SEEK_SET);
    return fd;
}

bool stream_was_cut(const stream *s) {
    return s->cut;
}

double stream_fraction(const stream *s) {
    return s->size ? (double)gzoffset(s->file) / (double)s->size : -1;
}

void stream_close(stream *s) {
    if (!s)
        return;
    if (s->encoding)
        iconv_close(s->converter);
    gzclose(s->file);
    free(s);
}

/* A sigrok session is a zip archive: `metadata`, in INI, and the samples in numbered members. */
#include "io/memory.h"
#include "sources/capture/reader.h"
#include <ini.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

enum { SAMPLE_LIMIT = 128, METADATA_LIMIT = 64 << 10 }; /* bytes */

typedef struct {
    capture *capture;
    zip_t *zip;
    char stem[64];     /* of the members that hold samples */
    uint64_t unit;     /* bytes in a sample */
    unsigned *bits;    /* each wire's place in a sample */
    uint64_t *members; /* their indices, in order */
    size_t member_count;
    uint64_t size, taken; /* bytes of samples in all, and so far */
    error *err;
    bool failed;
    /* The last sample that was played, and then `held` bytes of new ones. */
    unsigned char samples[2 * SAMPLE_LIMIT + READ_SIZE];
    size_t held;
} session;

static bool damaged(const char *member, const char *cause, error *err) {
    return fail(err, "member %s: the archive is damaged: %s", member, cause);
}

static bool add_probe(session *s, const char *key, const char *name, error *err) {
    uint64_t number;
    if (!parse_integer(key + strlen("probe"), &number, err) || !number ||
        number > UINT64_C(8) * SAMPLE_LIMIT)
        return fail(err, "'%s' is not probe1 to probe%d", key, 8 * SAMPLE_LIMIT);
    contents *all = &s->capture->contents;
    for (uint32_t i = 0; i < all->wire_count; i++)
        if (s->bits[i] == number - 1)
            return fail(err, "%s is named twice", key);
    s->bits = grow(s->bits, all->wire_count, sizeof *s->bits);
    s->bits[all->wire_count] = (unsigned)number - 1;
    return contents_add_channel(all, "", *name ? name : key, contents_add_wire(all, WIRE_LOGIC, 1),
                                err);
}

static bool read_setting(session *s, const char *key, const char *value, error *err) {
    if (strncmp(key, "probe", strlen("probe")) == 0)
        return add_probe(s, key, value, err);
    if (strcmp(key, "capturefile") == 0)
        snprintf(s->stem, sizeof s->stem, "%s", value);
    if (strcmp(key, "unitsize") == 0)
        return (parse_integer(value, &s->unit, err) && s->unit && s->unit <= SAMPLE_LIMIT) ||
               fail(err, "the unitsize '%s' is not 1 to %d bytes", value, SAMPLE_LIMIT);
    /* sigrok writes a rate of 0 when it does not know. */
    if (strcmp(key, "samplerate") == 0 && strcmp(value, "0 Hz") != 0 && strcmp(value, "0") != 0) {
        int64_t millihertz;
        if (!parse_frequency(value, &millihertz, err))
            return false;
        capture_states_rate(s->capture, millihertz);
    }
    return true;
}

static int on_setting(void *user, const char *section, const char *key, const char *value) {
    session *s = user;
    if (s->failed || !key || !value || strcmp(section, "device 1") != 0)
        return true;
    s->failed = !read_setting(s, key, value, s->err);
    return !s->failed;
}

static bool parse_metadata(session *s, const char *text, error *err) {
    s->err = err;
    const int line = ini_parse_string(text, on_setting, s);
    if (line) {
        if (!s->failed)
            error_set(err, NULL, 0, "this is not a section or a key=value");
        return error_locate(err, "member metadata", (uint64_t)line);
    }
    const contents *all = &s->capture->contents;
    if (!s->stem[0] || !s->unit)
        return fail(err, "member metadata: no logic channels: it has no capturefile or unitsize");
    for (uint32_t i = 0; i < all->wire_count; i++)
        if (s->bits[i] >= 8 * s->unit)
            return fail(err, "member metadata: probe%u lies outside a unitsize of %" PRIu64,
                        s->bits[i] + 1, s->unit);
    capture_needs_rate(s->capture, "the session states no sample rate");
    return true;
}

/* Reads until `size` bytes or the end, where libzip checks the CRC. Returns how many, or -1. */
static int64_t read_member(zip_file_t *file, const char *name, void *buffer, size_t size,
                           error *err) {
    size_t total = 0;
    for (int64_t got = 1; got && total < size; total += (size_t)got)
        if ((got = zip_fread(file, (char *)buffer + total, size - total)) < 0) {
            damaged(name, zip_file_strerror(file), err);
            return -1;
        }
    return (int64_t)total;
}

static bool read_metadata(session *s, error *err) {
    if (zip_name_locate(s->zip, "metadata", 0) < 0)
        return fail(err, "wrong format: this zip archive is not a sigrok session, as it has no "
                         "member metadata; export the capture as CSV or VCD");
    zip_file_t *file = zip_fopen(s->zip, "metadata", 0);
    if (!file)
        return damaged("metadata", zip_strerror(s->zip), err);
    char *text = allocate(METADATA_LIMIT + 2, 1);
    const int64_t size = read_member(file, "metadata", text, METADATA_LIMIT + 1, err);
    zip_fclose(file);
    if (size > METADATA_LIMIT)
        error_set(err, NULL, 0, "member metadata: it is larger than the limit of 64 KiB");
    const bool ok = size >= 0 && size <= METADATA_LIMIT && parse_metadata(s, text, err);
    free(text);
    return ok;
}

static bool add_member(session *s, const char *name, error *err) {
    zip_stat_t member;
    if (zip_stat(s->zip, name, 0, &member) != 0)
        return damaged(name, "it is missing", err);
    if (member.size > UNPACKED_LIMIT - s->size)
        return fail(err, "member %s: the samples unpack to more than the limit of %d GiB", name,
                    UNPACKED_LIMIT_GIB);
    s->size += member.size;
    *PUSH(s->members, s->member_count) = member.index;
    return true;
}

/* The first version of the format has one member, and the second has STEM-1, STEM-2... */
static bool find_members(session *s, error *err) {
    const size_t length = strlen(s->stem);
    size_t count = 0;
    for (int64_t i = zip_get_num_entries(s->zip, 0); i-- > 0;) {
        const char *name = zip_get_name(s->zip, (uint64_t)i, 0);
        count += name && strncmp(name, s->stem, length) == 0 && name[length] == '-';
    }
    for (size_t i = 1; i <= count; i++) {
        char name[sizeof s->stem + 24];
        snprintf(name, sizeof name, "%s-%zu", s->stem, i);
        if (!add_member(s, name, err))
            return false;
    }
    return count || add_member(s, s->stem, err);
}

static bool open_archive(session *s, error *err) {
    const int fd = stream_seekable(s->capture->source, err);
    if (fd < 0)
        return false;
    int code;
    if ((s->zip = zip_fdopen(fd, 0, &code)))
        return true;
    close(fd);
    zip_error_t cause;
    zip_error_init_with_code(&cause, code);
    error_set(err, NULL, 0, "the archive is damaged or cut off, in the directory at its end: %s",
              zip_error_strerror(&cause));
    zip_error_fini(&cause);
    return false;
}

static bool open_sr(capture *c, error *err) {
    session *s = c->state = allocate(1, sizeof *s);
    s->capture = c;
    return (open_archive(s, err) && read_metadata(s, err) && find_members(s, err)) ||
           error_locate(err, c->path, 0);
}

static bool advance(session *s, uint64_t byte, error *err) {
    vfd_time time;
    return sample_time((int64_t)(byte / s->unit), s->capture->millihertz, &time, err) &&
           player_advance(&s->capture->player, time, err);
}

/* Plays what differs from the sample before, which lies just below it. */
static bool play_sample(session *s, const unsigned char *sample, uint64_t byte, error *err) {
    player *p = &s->capture->player;
    const unsigned char *before = sample - s->unit;
    bool advanced = false;
    for (uint32_t i = 0; i < p->contents->wire_count; i++) {
        const unsigned at = s->bits[i] / 8, mask = 1U << s->bits[i] % 8;
        if ((byte && !((sample[at] ^ before[at]) & mask)) || !player_wants(p, i))
            continue;
        if (!advanced && !(advanced = advance(s, byte, err)))
            return false;
        player_level(p, i, sample[at] & mask ? LEVEL_HIGH : LEVEL_LOW);
    }
    return true;
}

static bool play_block(session *s, error *err) {
    const size_t unit = s->unit, size = s->held - s->held % unit;
    const unsigned char *before = s->samples, *now = before + unit;
    for (size_t at = 0; at < size; at += unit) {
        if (s->taken + at) {
            while (at + 8 <= size && memcmp(now + at, before + at, 8) == 0)
                at += 8;
            while (at < size && now[at] == before[at])
                at++;
            at -= at % unit;
        }
        if (at < size && !play_sample(s, now + at, s->taken + at, err))
            return false;
    }
    s->taken += size;
    s->held -= size;
    memmove(s->samples, s->samples + size, unit + s->held);
    progress_show(&s->capture->progress, (double)s->taken / (double)s->size, 0);
    return true;
}

static bool play_member(session *s, zip_file_t *file, const char *name, error *err) {
    for (;;) {
        const int64_t got = read_member(file, name, s->samples + s->unit + s->held, READ_SIZE, err);
        if (got <= 0)
            return got == 0;
        s->held += (size_t)got;
        if (s->taken + s->held > s->size)
            return damaged(name, "it is larger than the directory says", err);
        if (!play_block(s, err))
            return error_locate(err, name, 0);
    }
}

static bool play_sr(capture *c, error *err) {
    session *s = c->state;
    for (size_t i = 0; i < s->member_count; i++) {
        const char *name = zip_get_name(s->zip, s->members[i], 0);
        zip_file_t *file = zip_fopen_index(s->zip, s->members[i], 0);
        const bool ok =
            file ? play_member(s, file, name, err) : damaged(name, zip_strerror(s->zip), err);
        if (file)
            zip_fclose(file);
        if (!ok)
            return error_locate(err, c->path, 0);
    }
    if (!advance(s, s->taken, err))
        return error_locate(err, c->path, 0);
    return !s->held || capture_was_cut(c, 0);
}

static void close_sr(capture *c) {
    session *s = c->state;
    if (s && s->zip)
        zip_discard(s->zip);
    if (s) {
        free(s->bits);
        free(s->members);
    }
    free(s);
}

const capture_format sr_format = {"sigrok session", open_sr, play_sr, close_sr};

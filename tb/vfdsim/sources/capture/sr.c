/* A sigrok session is a zip archive: `metadata`, in INI, and the samples in numbered members. */
#include "io/memory.h"
#include "sources/capture/foreign.h"
#include "sources/capture/sr_metadata.h"
#include <endian.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

enum { METADATA_LIMIT = 64 << 10 }; /* bytes */

/* The members that hold the logic channels, or one analog channel. */
typedef struct {
    uint64_t *members; /* their indices, in order */
    size_t count;
    uint64_t size; /* bytes in all */
    size_t unit;   /* and in a sample */
    uint32_t wire; /* of an analog channel */
} recording;

typedef struct {
    capture *capture;
    zip_t *zip;
    sr_metadata metadata;
    recording logic, *analog;
    size_t analog_count;
    uint64_t size, done; /* bytes of samples in all the recordings, and of those that were read */

    const recording *now; /* the one that is being read */
    uint64_t taken;       /* bytes of it so far */
    /* The last sample that was taken, and then `held` bytes of new ones. */
    unsigned char samples[2 * SAMPLE_LIMIT + READ_SIZE];
    size_t held;
} session;

static bool damaged(const char *member, const char *cause, error *err) {
    return fail(err, "member %s: the archive is damaged: %s", member, cause);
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

static bool refuse_archive(session *s, error *err) {
    for (int64_t i = zip_get_num_entries(s->zip, 0); i-- > 0;) {
        const char *name = zip_get_name(s->zip, (uint64_t)i, 0);
        if (name && !foreign_check_member(name, err))
            return false;
    }
    return fail(err, "wrong format: this zip archive is not a sigrok session, as it has no "
                     "member metadata; export the capture as CSV or VCD");
}

static bool read_metadata(session *s, error *err) {
    if (zip_name_locate(s->zip, "metadata", 0) < 0)
        return refuse_archive(s, err);
    zip_file_t *file = zip_fopen(s->zip, "metadata", 0);
    if (!file)
        return damaged("metadata", zip_strerror(s->zip), err);
    char *text = allocate(METADATA_LIMIT + 2, 1);
    const int64_t size = read_member(file, "metadata", text, METADATA_LIMIT + 1, err);
    zip_fclose(file);
    if (size > METADATA_LIMIT)
        error_set(err, NULL, 0, "member metadata: it is larger than the limit of 64 KiB");
    const bool ok = size >= 0 && size <= METADATA_LIMIT &&
                    sr_read_metadata(&s->metadata, s->capture, text, err);
    free(text);
    return ok;
}

static bool add_member(session *s, recording *r, const char *name, error *err) {
    zip_stat_t member;
    if (zip_stat(s->zip, name, 0, &member) != 0)
        return damaged(name, "it is missing", err);
    if (member.size > UNPACKED_LIMIT - s->size)
        return fail(err, "member %s: the samples unpack to more than the limit of %d GiB", name,
                    UNPACKED_LIMIT_GIB);
    s->size += member.size;
    r->size += member.size;
    *PUSH(r->members, r->count) = member.index;
    return true;
}

/* The first version of the format has one member, and the second has STEM-1, STEM-2... */
static bool find_members(session *s, recording *r, const char *stem, error *err) {
    const size_t length = strlen(stem);
    size_t count = 0;
    for (int64_t i = zip_get_num_entries(s->zip, 0); i-- > 0;) {
        const char *name = zip_get_name(s->zip, (uint64_t)i, 0);
        count += name && strncmp(name, stem, length) == 0 && name[length] == '-';
    }
    for (size_t i = 1; i <= count; i++) {
        char name[sizeof s->metadata.stem + 24];
        snprintf(name, sizeof name, "%s-%zu", stem, i);
        if (!add_member(s, r, name, err))
            return false;
    }
    return count || add_member(s, r, stem, err);
}

/* Only those of the wires that are wanted, so that a fault in another stops nothing. */
static bool find_recordings(session *s, error *err) {
    const player *p = &s->capture->player;
    bool any_logic = false;
    for (uint32_t i = 0; i < p->contents->wire_count; i++) {
        const sr_channel *ch = &s->metadata.channels[i];
        any_logic |= !ch->analog && player_wants(p, i);
        if (!ch->analog || !player_wants(p, i))
            continue;
        char stem[32];
        snprintf(stem, sizeof stem, "analog-1-%u", ch->place + 1);
        recording *r = PUSH(s->analog, s->analog_count);
        *r = (recording){.unit = sizeof(float), .wire = i};
        if (!find_members(s, r, stem, err))
            return false;
    }
    s->logic.unit = s->metadata.unit;
    return !any_logic || find_members(s, &s->logic, s->metadata.stem, err);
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
    return (open_archive(s, err) && read_metadata(s, err)) || error_locate(err, c->path, 0);
}

static bool time_of(const session *s, uint64_t byte, vfd_time *time, error *err) {
    return sample_time((int64_t)(byte / s->now->unit), s->capture->millihertz, time, err);
}

/* Takes what differs from the sample before, which lies just below it. */
static bool take_levels(session *s, const unsigned char *sample, uint64_t byte, error *err) {
    capture *c = s->capture;
    player *p = &c->player;
    const unsigned char *before = sample - s->logic.unit;
    vfd_time time = -1;
    for (uint32_t i = 0; i < s->metadata.logic_count; i++) {
        const unsigned place = s->metadata.channels[i].place, at = place / 8,
                       mask = 1U << place % 8;
        if ((byte && !((sample[at] ^ before[at]) & mask)) || !player_wants(p, i))
            continue;
        if (time < 0 &&
            !(time_of(s, byte, &time, err) && (c->first_pass || player_advance(p, time, err))))
            return false;
        const logic_level level = sample[at] & mask ? LEVEL_HIGH : LEVEL_LOW;
        if (c->first_pass)
            first_pass_add_level(c->first_pass, i, time, value_of_level(level));
        else
            player_level(p, i, level);
    }
    return true;
}

static bool take_logic(session *s, size_t size, error *err) {
    const size_t unit = s->logic.unit;
    const unsigned char *before = s->samples, *now = before + unit;
    for (size_t at = 0; at < size; at += unit) {
        if (s->taken + at) {
            while (at + 8 <= size && memcmp(now + at, before + at, 8) == 0)
                at += 8;
            while (at < size && now[at] == before[at])
                at++;
            at -= at % unit;
        }
        if (at < size && !take_levels(s, now + at, s->taken + at, err))
            return false;
    }
    return true;
}

/* Each sample is a little-endian float. */
static bool take_volts(session *s, size_t size, error *err) {
    first_pass *all = s->capture->first_pass;
    for (size_t at = 0; at < size; at += sizeof(float)) {
        union {
            uint32_t bits;
            float volts;
        } sample;
        memcpy(&sample, s->samples + sizeof sample + at, sizeof sample);
        sample.bits = le32toh(sample.bits);
        const double microvolts = (double)sample.volts * VOLT;
        vfd_time time;
        if (!time_of(s, s->taken + at, &time, err))
            return false;
        if (fabs(microvolts) <= MOST_VALUE)
            first_pass_add(all, s->now->wire, time, (int32_t)lrint(microvolts));
        else if (!isnan(microvolts))
            first_pass_add_clipped(all, s->now->wire, time, microvolts > 0);
    }
    return true;
}

static bool take_member(session *s, zip_file_t *file, const char *name, error *err) {
    const size_t unit = s->now->unit;
    for (;;) {
        const int64_t got = read_member(file, name, s->samples + unit + s->held, READ_SIZE, err);
        if (got <= 0)
            return got == 0;
        s->held += (size_t)got;
        if (s->taken + s->held > s->now->size)
            return damaged(name, "it is larger than the directory says", err);
        const size_t size = s->held - s->held % unit;
        if (!(s->now == &s->logic ? take_logic : take_volts)(s, size, err))
            return error_locate(err, name, 0);
        s->taken += size;
        s->done += size;
        s->held -= size;
        memmove(s->samples, s->samples + size, unit + s->held);
        progress_show(&s->capture->progress, (double)s->done / (double)s->size, 0);
    }
}

/* `*end` is when its last sample is over. */
static bool take_recording(session *s, const recording *r, vfd_time *end, error *err) {
    s->now = r;
    s->taken = s->held = 0;
    for (size_t i = 0; i < r->count; i++) {
        const char *name = zip_get_name(s->zip, r->members[i], 0);
        zip_file_t *file = zip_fopen_index(s->zip, r->members[i], 0);
        const bool ok =
            file ? take_member(s, file, name, err) : damaged(name, zip_strerror(s->zip), err);
        if (file)
            zip_fclose(file);
        if (!ok)
            return false;
    }
    return time_of(s, s->taken, end, err) && (!s->held || capture_was_cut(s->capture, 0));
}

/* The recordings lie one after another, so with an analog one they all go through a first pass. */
static bool first_pass_sr(capture *c, error *err) {
    session *s = c->state;
    if (!find_recordings(s, err))
        return error_locate(err, c->path, 0);
    if (!s->analog_count)
        return true;
    first_pass_begin(c);
    bool ok = !s->logic.count || take_recording(s, &s->logic, &c->first_pass->end, err);
    for (const recording *r = s->analog; ok && r < s->analog + s->analog_count; r++) {
        vfd_time end = 0;
        c->first_pass->wires[r->wire].holds = HOLDS_VOLTS;
        ok = take_recording(s, r, &end, err);
        c->first_pass->end = end > c->first_pass->end ? end : c->first_pass->end;
    }
    return ok || error_locate(err, c->path, 0);
}

static bool play_sr(capture *c, error *err) {
    session *s = c->state;
    vfd_time end;
    return (take_recording(s, &s->logic, &end, err) && player_advance(&c->player, end, err)) ||
           error_locate(err, c->path, 0);
}

static void close_sr(capture *c) {
    session *s = c->state;
    if (s->zip)
        zip_discard(s->zip);
    for (size_t i = 0; i < s->analog_count; i++)
        free(s->analog[i].members);
    free(s->analog);
    free(s->logic.members);
    sr_free_metadata(&s->metadata);
    free(s);
}

const capture_format sr_format = {"sigrok session", open_sr, first_pass_sr, play_sr, close_sr};

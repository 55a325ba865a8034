#include "sources/capture/sr_metadata.h"
#include "io/memory.h"
#include <ini.h>
#include <stdlib.h>
#include <string.h>

enum { PLACE_LIMIT = 8 * SAMPLE_LIMIT };

typedef struct {
    sr_metadata *metadata;
    capture *capture;
    error *err;
    bool failed;
} parser;

/* A channel that is named again takes the later name, as it does in sigrok. */
static bool name_channel(sr_metadata *m, const char *kind, const char *key, const char *name,
                         error *err) {
    uint64_t number;
    if (!parse_integer(key + strlen(kind), &number, err) || !number || number > PLACE_LIMIT)
        return fail(err, "'%s' is not %s1 to %s%d", key, kind, kind, PLACE_LIMIT);
    const sr_channel named = {*kind == 'a', (unsigned)number - 1, copy_text(*name ? name : key)};
    for (sr_channel *ch = m->channels; ch < m->channels + m->count; ch++)
        if (ch->analog == named.analog && ch->place == named.place) {
            free(ch->name);
            *ch = named;
            return true;
        }
    *PUSH(m->channels, m->count) = named;
    return true;
}

static bool read_setting(parser *p, const char *key, const char *value, error *err) {
    static const char *const kinds[] = {"probe", "analog"};
    sr_metadata *m = p->metadata;
    for (size_t i = 0; i < COUNT(kinds); i++)
        if (strncmp(key, kinds[i], strlen(kinds[i])) == 0 &&
            strspn(key + strlen(kinds[i]), "0123456789"))
            return name_channel(m, kinds[i], key, value, err);
    if (strcmp(key, "capturefile") == 0)
        snprintf(m->stem, sizeof m->stem, "%s", value);
    if (strcmp(key, "unitsize") == 0) {
        uint64_t unit;
        if (!parse_integer(value, &unit, err) || unit > SAMPLE_LIMIT)
            return fail(err, "the unitsize '%s' is not 1 to %d bytes", value, SAMPLE_LIMIT);
        m->unit = unit;
    }
    /* sigrok writes a rate of 0 when it does not know. */
    if (strcmp(key, "samplerate") == 0 && strcmp(value, "0 Hz") != 0 && strcmp(value, "0") != 0) {
        int64_t millihertz;
        if (!parse_frequency(value, &millihertz, err))
            return false;
        capture_states_rate(p->capture, millihertz);
    }
    return true;
}

static int on_setting(void *user, const char *section, const char *key, const char *value) {
    parser *p = user;
    if (p->failed || !key || !value || strcmp(section, "device 1") != 0)
        return true;
    p->failed = !read_setting(p, key, value, p->err);
    return !p->failed;
}

/* To inih, an indented line goes on from the one above. Old versions of sigrok indent triggers. */
static void unindent(char *text) {
    char *out = text;
    for (const char *in = text; *in; in++)
        if ((*in != ' ' && *in != '\t') || (out > text && out[-1] != '\n'))
            *out++ = *in;
    *out = '\0';
}

static int by_kind_and_place(const void *a, const void *b) {
    const sr_channel *x = a, *y = b;
    return x->analog != y->analog ? x->analog - y->analog : (int)x->place - (int)y->place;
}

/* Some drivers name every probe that the device has, and record only those that fit a sample. */
static void drop_unrecorded(sr_metadata *m) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < m->count; i++) {
        const sr_channel ch = m->channels[i];
        if (!ch.analog && (!m->stem[0] || ch.place >= 8 * m->unit)) {
            free(ch.name);
            continue;
        }
        m->channels[kept++] = ch;
        m->logic_count += !ch.analog;
    }
    m->count = kept;
}

bool sr_read_metadata(sr_metadata *m, capture *c, char *text, error *err) {
    parser p = {m, c, err, .failed = false};
    unindent(text);
    const int line = ini_parse_string(text, on_setting, &p);
    if (line) {
        if (!p.failed)
            error_set(err, NULL, 0, "this is not a section or a key=value");
        return error_locate(err, "member metadata", (uint64_t)line);
    }
    drop_unrecorded(m);
    if (!m->count)
        return fail(err, "member metadata: no channels: it names none, or has no capturefile or "
                         "unitsize for them");
    qsort(m->channels, m->count, sizeof *m->channels, by_kind_and_place);
    for (const sr_channel *ch = m->channels; ch < m->channels + m->count; ch++)
        if (!contents_add_channel(&c->contents, "", ch->name,
                                  contents_add_wire(&c->contents, WIRE_LOGIC, 1), err))
            return false;
    capture_needs_rate(c, "the session states no sample rate");
    return true;
}

void sr_free_metadata(sr_metadata *m) {
    for (uint32_t i = 0; i < m->count; i++)
        free(m->channels[i].name);
    free(m->channels);
}

/* --join: one capture from several CSV files, each with some of its channels. A file's name is the
 * scope of its signals, since some oscilloscopes give every channel the same title. */
#include "io/memory.h"
#include "sources/capture/reader.h"
#include <glib.h>
#include <stdlib.h>

typedef struct {
    struct part {
        capture *capture;
        uint32_t first_wire; /* among those of the whole */
        vfd_time end;
    } *items;
    size_t count;
} parts;

static bool add_channels(contents *all, const struct part *p, error *err) {
    const contents *own = &p->capture->contents;
    char *stem = g_path_get_basename(p->capture->path);
    stem[strcspn(stem, ".")] = '\0';
    char *scope = format_text("%s.", stem);
    bool ok = true;
    for (uint32_t i = 0; i < own->wire_count; i++)
        contents_add_wire(all, own->wires[i].kind, own->wires[i].width);
    for (const channel *c = own->channels; ok && c < own->channels + own->channel_count; c++) {
        for (uint32_t bit = 0; ok && bit < c->width; bit++) {
            const int64_t index = c->left > c->right ? c->left - bit : c->left + bit;
            char *name =
                c->ranged ? format_text("%s[%lld]", c->path, (long long)index) : copy_text(c->path);
            ok = contents_add_channel(all, scope, name,
                                      p->first_wire + (c->wires ? c->wires[bit] : c->wire), err);
            all->channels[all->channel_count - 1].alias = c->alias;
            free(name);
        }
    }
    ok = ok && (own->wire_count > 1 || !*stem || contents_add_alias(all, stem, err));
    free(scope);
    g_free(stem);
    return ok;
}

static bool open_join(capture *c, error *err) {
    parts *all = c->state = allocate(1, sizeof *all);
    capture_options each = c->options;
    each.joined_count = 0;
    for (size_t i = 0; i < c->options.joined_count; i++) {
        capture *file = capture_open(c->options.joined[i], &each, err);
        if (!file)
            return false;
        struct part *p = PUSH(all->items, all->count);
        *p = (struct part){file, .first_wire = c->contents.wire_count};
        if (file->format != &csv_format)
            return fail_at(err, file->path, 0, "--join is for CSV, not a %s", file->format->name);
        if (!add_channels(&c->contents, p, err))
            return error_locate(err, file->path, 0);
        if (file->untimed) {
            c->untimed = file->untimed;
            c->time_flag = file->time_flag;
        }
    }
    return true;
}

/* Returns the first of its wires that is wanted, or else one past them. */
static uint32_t first_wanted(const capture *c, const struct part *p) {
    uint32_t i = 0;
    while (i < p->capture->contents.wire_count && !player_wants(&c->player, p->first_wire + i))
        i++;
    return i;
}

/* The part's reader fills in its own share of the whole's wires. */
static bool read_part(capture *c, struct part *p, error *err) {
    capture *file = p->capture;
    const player own = file->player;
    first_pass share = {c->first_pass->file, c->first_pass->wires + p->first_wire,
                        .count = file->contents.wire_count};
    file->first_pass = &share;
    file->player.first_pin_binding = c->player.first_pin_binding + p->first_wire;
    file->player.tallies = c->player.tallies;
    const bool ok = csv_format.first_pass(file, err);
    progress_clear(&file->progress);
    file->player = own;
    file->first_pass = NULL;
    c->first_pass->file = share.file;
    p->end = share.end;
    const bool whole = !share.breaks.points.tail;
    record_list_free(&share.breaks.points);
    if (stream_was_cut(file->source))
        capture_was_cut(file, 0);
    findings_merge(&c->notes, &file->notes);
    return ok && (whole || fail_at(err, file->path, 0, "--join cannot take a file that has gaps"));
}

static bool first_pass_join(capture *c, error *err) {
    parts *all = c->state;
    first_pass_begin(c);
    c->millihertz = 0; /* the parts have heard of --sample-rate */
    vfd_time end = INT64_MIN;
    for (struct part *p = all->items; p < all->items + all->count; p++) {
        const capture *file = p->capture;
        p->end = INT64_MAX;
        if (first_wanted(c, p) == file->contents.wire_count)
            continue;
        if (!read_part(c, p, err))
            return false;
        end = MAX(end, p->end);
        /* The whole is only as good as the part that was sampled most slowly. */
        if (capture_sample_period(file) > capture_sample_period(c)) {
            c->millihertz = file->millihertz;
            c->time_step = file->time_step;
            c->coarse = file->coarse;
        }
    }
    c->first_pass->end = end == INT64_MIN ? 0 : end;
    for (const struct part *p = all->items; p < all->items + all->count; p++)
        if (capture_sample_period(p->capture) &&
            p->end < c->first_pass->end - capture_sample_period(c))
            first_pass_ends_with(c, p->first_wire + first_wanted(c, p), p->end);
    return true;
}

static void close_join(capture *c) {
    parts *all = c->state;
    for (size_t i = 0; i < all->count; i++)
        capture_close(all->items[i].capture);
    free(all->items);
    free(all);
}

const capture_format join_format = {"joined CSV", open_join, first_pass_join, NULL, close_join};

#include "sources/capture/list.h"
#include "io/clean.h"
#include "io/memory.h"
#include "io/strings.h"
#include "sources/capture/reader.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Logic at 3.3 V swings by more than this, even through a probe of ten to one that was not set. */
enum { LEAST_LOGIC_SWING = VOLT / 4 };

static uint64_t edges_of(const capture *c, const channel *ch) {
    uint64_t edges = 0;
    for (uint32_t i = 0; i < (ch->wires ? ch->width : 1); i++)
        edges += c->player.tallies[ch->wires ? ch->wires[i] : ch->wire].changes;
    return edges;
}

selection_name declared_name(const channel *c) {
    selection_name name = name_of(select_whole(c));
    if (c->ranged && c->width > 1)
        append(name.text, sizeof name.text, "[%" PRId64 ":%" PRId64 "]", c->left, c->right);
    return name;
}

static void print_signals(const capture *c, FILE *out) {
    static const char *const kinds[] = {
        [WIRE_REAL] = "real", [WIRE_STRING] = "string", [WIRE_EVENT] = "event"};
    const contents *all = &c->contents;
    unsigned count = 0;
    for (const channel *ch = all->channels; ch < all->channels + all->channel_count; ch++)
        count += !ch->alias;
    put_clean(out, c->path);
    fprintf(out, ": %s, %u signal%s", c->format->name, count, plural(count));
    if (c->untimed)
        fprintf(out, ", no time base (%s)", c->untimed);
    else
        fprintf(out, ", %s to %s", format_instant(c->player.first_time).text,
                format_instant(c->player.time).text);
    if (capture_sample_period(c))
        fprintf(out, ", sampled at %s", format_sample_rate(capture_sample_period(c)).text);
    fputc('\n', out);
    if (c->guesses)
        fputs(c->guesses, out);
    for (size_t i = 0; i < c->notes.count; i++)
        fprintf(out, "warning: %s\n", c->notes.items[i].text);

    int column = (int)strlen("signal");
    for (const channel *ch = all->channels; ch < all->channels + all->channel_count; ch++) {
        const int length = (int)strlen(declared_name(ch).text);
        column = length > column && length <= 90 ? length : column;
    }
    fprintf(out, "\n  %-*s %7s %10s\n", column, "signal", "width", "edges");
    for (const channel *ch = all->channels; ch < all->channels + all->channel_count; ch++) {
        if (ch->alias)
            continue;
        char width[16];
        snprintf(width, sizeof width, "%u", ch->width);
        fprintf(out, "  %-*s %7s %10" PRIu64 "\n", column, declared_name(ch).text,
                ch->kind == WIRE_LOGIC ? width : kinds[ch->kind], edges_of(c, ch));
    }
}

/* A rail's ripple, or the noise on a probe that touches nothing, makes edges too. */
static void mark_levels(capture *c) {
    for (uint32_t i = 0; c->first_pass && i < c->first_pass->count; i++) {
        const series *w = &c->first_pass->wires[i];
        c->player.tallies[i].is_level = w->holds == HOLDS_VOLTS && c->player.tallies[i].changes &&
                                        (w->swing.high - w->swing.low < LEAST_LOGIC_SWING ||
                                         w->swing.high - w->swing.low < abs(w->swing.low));
    }
}

bool capture_list(capture *c, FILE *out, signal_list *list, error *err) {
    c->player.tallies = allocate(c->contents.wire_count, sizeof(tally));
    if (!capture_first_pass(c, err) || !capture_read(c, err))
        return false;
    mark_levels(c);
    print_signals(c, out);
    *list =
        (signal_list){&c->contents,   c->player.tallies,        c->player.first_time,
                      c->player.time, capture_sample_period(c), c->untimed ? c->time_flag : NULL};
    return true;
}

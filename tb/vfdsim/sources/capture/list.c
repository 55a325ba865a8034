/* `vfdsim signals`: what a capture holds, and a first try at the --pin flags. */
#include "io/clean.h"
#include "io/memory.h"
#include "sources/capture/naming.h"
#include "sources/capture/reader.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const channel *channel;
    const char *reason;
} suggestion;

typedef struct {
    const capture *capture;
    naming naming;
    suggestion pins[BOARD_MAX_PINS];
} advice;

static uint64_t edges_of(const capture *c, const channel *ch) {
    uint64_t edges = 0;
    for (uint32_t i = 0; i < (ch->wires ? ch->width : 1); i++)
        edges += c->player.tallies[ch->wires ? ch->wires[i] : ch->wire].changes;
    return edges;
}

static selection_name declared_name(const channel *c) {
    selection_name name = name_of(select_whole(c));
    if (c->ranged && c->width > 1)
        append(name.text, sizeof name.text, "[%" PRId64 ":%" PRId64 "]", c->left, c->right);
    return name;
}

static void print_signals(const capture *c, FILE *out) {
    static const char *const kinds[] = {
        [WIRE_REAL] = "real", [WIRE_STRING] = "string", [WIRE_EVENT] = "event"};
    const contents *all = &c->contents;
    fprintf(out, "%s: %s, %u signal%s", c->path, c->format->name, all->channel_count,
            all->channel_count == 1 ? "" : "s");
    if (c->untimed)
        fprintf(out, ", no time base (%s)", c->untimed);
    else
        fprintf(out, ", %s to %s", format_instant(c->player.first_time).text,
                format_instant(c->player.time).text);
    if (capture_sample_period(c))
        fprintf(out, ", sampled at %s", format_rate(capture_sample_period(c)).text);
    fputc('\n', out);
    for (size_t i = 0; i < c->notes.count; i++)
        fprintf(out, "warning: %s\n", c->notes.items[i].text);

    int column = (int)strlen("signal");
    for (const channel *ch = all->channels; ch < all->channels + all->channel_count; ch++) {
        const int length = (int)strlen(declared_name(ch).text);
        column = length > column && length <= 90 ? length : column;
    }
    fprintf(out, "\n  %-*s %7s %10s\n", column, "signal", "width", "edges");
    for (const channel *ch = all->channels; ch < all->channels + all->channel_count; ch++) {
        char width[16];
        snprintf(width, sizeof width, "%u", ch->width);
        fprintf(out, "  %-*s %7s %10" PRIu64 "\n", column, declared_name(ch).text,
                ch->kind == WIRE_LOGIC ? width : kinds[ch->kind], edges_of(c, ch));
    }
}

static bool is_free(const advice *a, const channel *c) {
    for (unsigned i = 0; i < a->naming.board->pin_count; i++)
        if (a->pins[i].channel && a->pins[i].channel->wire == c->wire)
            return false;
    return c->kind == WIRE_LOGIC && c->width == 1 && edges_of(a->capture, c);
}

/* Whether a signal's name has a part that is common on that kind of pin. */
static bool hints_at(const channel *c, const host_pin *pin) {
    static const char *const hints[][8] = {{"clk", "clock", "ck"},
                                           {"din", "mosi", "dat", "di"},
                                           {"load", "cs", "ss", "lat", "st"},
                                           {"strobe", "cs", "ss", "lat", "st"},
                                           {"stb", "cs", "ss", "lat", "st"},
                                           {"blank", "oe", "pwm"},
                                           {"gren", "oe", "pwm"}};
    for (size_t i = 0; i < COUNT(hints); i++)
        for (size_t j = 1; strcmp(hints[i][0], pin->name) == 0 && hints[i][j]; j++)
            if (strcasestr(c->name, hints[i][j]))
                return true;
    return strcasestr(c->name, pin->name);
}

/* Gives each pin that has none the busiest free signal: a clock has more edges than its data, and
 * data more than a latch. Edges say nothing of the pins after those three. */
static void guess(advice *a, bool by_hint) {
    const contents *all = a->naming.contents;
    for (unsigned i = 0; i < a->naming.board->pin_count; i++) {
        const host_pin *pin = &a->naming.board->pins[i];
        if (a->pins[i].channel || pin->optional || pin->width > 1 || (!by_hint && i >= 3))
            continue;
        const channel *best = NULL;
        for (const channel *c = all->channels; c < all->channels + all->channel_count; c++)
            if (is_free(a, c) &&
                (by_hint ? hints_at(c, pin)
                         : !strcasestr(c->name, "miso") && !strcasestr(c->name, "out")) &&
                (!best || edges_of(a->capture, c) > edges_of(a->capture, best)))
                best = c;
        a->pins[i] =
            (suggestion){best, by_hint ? "a guess from its name" : "a guess from its edges"};
    }
}

/* The signal's own name if that is enough, or else its path. */
static void print_signal(FILE *out, const contents *all, const channel *c) {
    const selection_name path = name_of(select_whole(c));
    const char *name = path.text + (c->name - c->path);
    const shortlist list = find_named(all, name);
    char *word = shell_word(*name && !list.ambiguous && list.best.channel == c ? name : path.text);
    fputs(word, out);
    free(word);
}

/* A pin that the capture lacks is taken to be tied so that the chip works. */
static const char *idle_level(const host_pin *pin) {
    return strcmp(pin->name, "gren") == 0 || strcmp(pin->name, "ce") == 0 ? "high" : "low";
}

static void print_advice(const capture *c, const board *b, FILE *out) {
    advice a = {c, .naming = naming_start(&c->contents, b)};
    find_instance(&a.naming, 0, NULL);
    for (unsigned i = 0; i < b->pin_count; i++) {
        const shortlist list = find_input(&a.naming, &b->pins[i]);
        if (list.count && !list.ambiguous)
            a.pins[i] = (suggestion){list.best.channel, "by its name"};
    }
    guess(&a, true);
    guess(&a, false);

    fprintf(out, "\nFor the %s:\n", board_label(b).text);
    for (unsigned i = 0; i < b->pin_count; i++)
        if (a.pins[i].channel)
            fprintf(out, "  %-8s %s, %s\n", b->pins[i].name, declared_name(a.pins[i].channel).text,
                    a.pins[i].reason);
        else if (!b->pins[i].optional)
            fprintf(out, "  %-8s no signal fits: choose one, or tie it as the board does\n",
                    b->pins[i].name);
    fputs("\n ", out);
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (a.pins[i].channel || !b->pins[i].optional)
            fprintf(out, " --pin %s=", b->pins[i].name);
        if (a.pins[i].channel)
            print_signal(out, &c->contents, a.pins[i].channel);
        else if (!b->pins[i].optional)
            fputs(idle_level(&b->pins[i]), out);
    }
    if (c->untimed)
        fprintf(out, "\n  and the time base, as in %s", c->time_flag);
    fputc('\n', out);
    naming_free(&a.naming);
}

bool capture_list(capture *c, const board *b, FILE *out, error *err) {
    c->player.tallies = allocate(c->contents.wire_count, sizeof(tally));
    board usual = {0};
    const bool ok = capture_read(c, err) &&
                    (b || (board_add(&usual, "max6920", 1, err) && board_finish(&usual, 0, err)));
    if (ok) {
        print_signals(c, out);
        print_advice(c, b ? b : &usual, out);
    }
    board_free(&usual);
    return ok;
}

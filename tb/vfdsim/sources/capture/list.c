/* `vfdsim signals`: what a capture holds, and a first try at the --pin flags. */
#include "io/clean.h"
#include "io/memory.h"
#include "io/strings.h"
#include "sources/capture/guess.h"
#include "sources/capture/reader.h"
#include "sources/mapping/naming.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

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

/* The signal's own name if that is enough, or else its path. */
static void print_signal(FILE *out, const contents *all, const channel *c) {
    const selection_name path = name_of(select_whole(c));
    const char *name = path.text + (own_name(c) - c->path);
    const shortlist list = find_named(all, name);
    char *word = shell_word(*name && !list.ambiguous && list.best.channel == c ? name : path.text);
    fputs(word, out);
    free(word);
}

/* For a pin that the capture lacks: the level at which the chip works, if there is one. */
static const char *stand_in(const board *b, const host_pin *pin) {
    const vfd_port *port = port_of(b, pin);
    bool transparent = true;
    for (const board_unit *unit = b->units; unit < b->units + b->unit_count; unit++)
        transparent &= unit->chip->transparent || !vfd_role_port(unit->chip, VFD_ROLE_LATCH);
    if (port->role == VFD_ROLE_ENABLE || port->role == VFD_ROLE_SELECT ||
        (port->role == VFD_ROLE_LATCH && transparent))
        return port->active_low ? "low" : "high";
    return port->role == VFD_ROLE_SYNC ? "low" : "SIGNAL";
}

static void print_advice(const capture *c, const board *b, FILE *out) {
    suggestion pins[BOARD_MAX_PINS] = {0};
    guess_pins(&c->contents, c->player.tallies, b, pins);

    fprintf(out, "\nFor the %s:\n", board_label(b).text);
    for (unsigned i = 0; i < b->pin_count; i++) {
        const host_pin *pin = &b->pins[i];
        if (pins[i].channel)
            fprintf(out, "  %-8s %s, %s\n", pin->name, declared_name(pins[i].channel).text,
                    pins[i].reason);
        else if (!pin->optional)
            fprintf(out, "  %-8s no signal fits: choose one, or %s\n", pin->name,
                    strcmp(stand_in(b, pin), "SIGNAL") != 0 ? "tie it as the board does"
                                                            : "record that pin too");
    }
    fputs("\n ", out);
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (pins[i].channel || !b->pins[i].optional)
            fprintf(out, " --pin %s=", b->pins[i].name);
        if (pins[i].channel)
            print_signal(out, &c->contents, pins[i].channel);
        else if (!b->pins[i].optional)
            fputs(stand_in(b, &b->pins[i]), out);
    }
    if (c->untimed)
        fprintf(out, "\n  and the time base, as in %s", c->time_flag);
    fputc('\n', out);
}

bool capture_list(capture *c, const board *b, FILE *out, error *err) {
    c->player.tallies = allocate(c->contents.wire_count, sizeof(tally));
    board usual = {0};
    const bool ok =
        capture_first_pass(c, err) && capture_read(c, err) &&
        (b || (board_add(&usual, vfd_chips[0]->id, 1, err) && board_finish(&usual, 0, err)));
    if (ok) {
        print_signals(c, out);
        print_advice(c, b ? b : &usual, out);
    }
    board_free(&usual);
    return ok;
}

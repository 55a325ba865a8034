#include "tools/signals/signals.h"
#include "bench/supplies.h"
#include "io/clean.h"
#include "io/memory.h"
#include "sources/mapping/naming.h"
#include "tools/signals/candidates.h"
#include "tools/signals/guess.h"
#include <stdlib.h>

/* The signal's own name if that is enough, or else its path. */
static void print_signal(FILE *out, const contents *all, const suggestion *s) {
    const channel *c = s->channel;
    const selection_name path = name_of(select_whole(c));
    const char *name = path.text + (own_name(c) - c->path);
    const shortlist list = find_named(all, name);
    char *text = format_text("%s%s", s->inverted ? "!" : "",
                             *name && !list.ambiguous && list.best.channel == c ? name : path.text);
    char *word = shell_word(text);
    fputs(word, out);
    free(word);
    free(text);
}

/* A run takes no supply by its name, so one that was recorded would go unchecked. */
static void print_supplies(const signal_list *all, const board *b, FILE *out) {
    const contents *file = all->contents;
    for (supply_id id = 0; id < SUPPLY_ANALOG; id++) {
        const channel *c = file->channels, *end = c + file->channel_count;
        while (c < end && supply_by_name(c) != id)
            c++;
        if (c < end && !board_pin(b, supply_names[id]) &&
            (c->kind != WIRE_LOGIC || c->width == 1)) {
            fprintf(out, " --pin %s=", supply_names[id]);
            print_signal(out, file, &(suggestion){.channel = c});
        }
    }
}

static void print_advice(const signal_list *all, const board *b, FILE *out) {
    static const char *const ties[] = {
        [TIE_LOW] = "low", [TIE_HIGH] = "high", [CANNOT_TIE] = "SIGNAL"};
    suggestion pins[BOARD_MAX_PINS] = {0};
    guess_pins(all, b, pins);

    fprintf(out, "\nFor the %s:\n", board_label(b).text);
    for (unsigned i = 0; i < b->pin_count; i++) {
        const host_pin *pin = &b->pins[i];
        if (pins[i].channel)
            fprintf(
                out, "  %-8s %s, %s%s\n", pin->name, declared_name(pins[i].channel).text,
                pins[i].reason,
                pins[i].inverted
                    ? "; it makes sense only inverted, which is a fault unless the board inverts it"
                    : "");
        else if (!pin->optional)
            fprintf(out, "  %-8s no signal fits: choose one, or %s\n", pin->name,
                    tie_for(b, pin) == CANNOT_TIE ? "record that pin too"
                                                  : "tie it as the board does");
    }
    fputs("\n ", out);
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (pins[i].channel || !b->pins[i].optional)
            fprintf(out, " --pin %s=", b->pins[i].name);
        if (pins[i].channel)
            print_signal(out, all->contents, &pins[i]);
        else if (!b->pins[i].optional)
            fputs(ties[tie_for(b, &b->pins[i])], out);
    }
    print_supplies(all, b, out);
    if (all->time_flag)
        fprintf(out, "\n  and the time base, as in %s", all->time_flag);
    fputc('\n', out);
}

bool signals_write(capture *c, const board *b, FILE *out, error *err) {
    board usual = {0};
    signal_list all;
    const bool ok =
        (b || (board_add(&usual, vfd_chips[0]->id, 1, err) && board_finish(&usual, 0, err))) &&
        capture_list(c, out, &all, err);
    if (ok)
        print_advice(&all, b ? b : &usual, out);
    board_free(&usual);
    return ok;
}

#include "checks/bus/faults.h"
#include "io/memory.h"
#include <inttypes.h>

void warn_of_short_shift(const bus_unit *t, const latched_word *word) {
    bus_unit_warn(
        t, FINDING_SHORT_SHIFT, word->time,
        "latches after %" PRIu64 " of the %u bits that it needs\n"
        "The furthest outputs get bits of an earlier word. The host probably counts too few "
        "bits or chips, or latches after each byte.\n"
        "Send all %u bits before each latch, with any padding first. If the furthest "
        "outputs are not used, a tube file can say so.",
        word->bits, t->needed, t->needed);
}

void warn_of_open_latch(const bus_unit *t, vfd_time time, bool pulsed) {
    /* With neither a latch nor an enable, the host has no way to hide the bits. */
    if (!t->reports_latch || (!t->latch && !t->gates))
        return;
    if (!t->latch) {
        bus_unit_warn(
            t, FINDING_OPEN_LATCH, time,
            "has no latch of its own, and shifts bits while its outputs are enabled, so each bit "
            "shows on every output that it passes\nKeep %s %s whenever the clock runs.",
            bus_unit_pin(t, VFD_ROLE_ENABLE), bus_unit_level(t, VFD_ROLE_ENABLE, false));
        return;
    }
    const char *pin = bus_unit_pin(t, VFD_ROLE_LATCH);
    bus_unit_warn(
        t, FINDING_OPEN_LATCH, time,
        "shifts bits while %s is %s and its outputs are enabled, so each bit shows on every "
        "output that it passes\n%s\n"
        "Keep %s %s whenever the clock runs, or blank the outputs for that time.",
        pin, bus_unit_level(t, VFD_ROLE_LATCH, true),
        pulsed ? "The pin is probably inverted, or it is a chip select and another device "
                 "uses the bus."
               : "The pin is probably tied, stuck or inverted.",
        pin, bus_unit_level(t, VFD_ROLE_LATCH, false));
}

/* The last word of a run may just have missed its latch, unless the run goes on for longer than
 * that word took. */
static bool passed_a_word(const decoder *d, vfd_time now) {
    const uint64_t bits = decoder_bits(d), length = d->bus_unit->length;
    const vfd_time last = d->edge;
    return d->untaken || (d->stage == SHIFTING && bits >= length &&
                          (bits >= 2 * length || now - last > last - d->first_edge));
}

static void warn_of_unlatched_bits(const decoder *d) {
    const bus_unit *t = d->bus_unit;
    const char *pin = bus_unit_pin(t, VFD_ROLE_LATCH);
    const char *active = bus_unit_level(t, VFD_ROLE_LATCH, true);
    if (bus_unit_linked(t, VFD_ROLE_LATCH))
        bus_unit_warn(t, FINDING_NO_LATCH, d->first_activity,
                      "shifts %" PRIu64 " bits, and never latches them\n"
                      "A chip's output drives %s, and no 1 has reached that output.\n"
                      "Start each word with a 1.",
                      d->shifted, pin);
    else
        bus_unit_warn(
            t, FINDING_NO_LATCH, d->first_activity,
            "shifts %" PRIu64 " bits, and never latches them: %s stays %s\n"
            "The host probably drives another pin or none, or the wrong signal is mapped.\n"
            "Pulse %s %s after each word%s.",
            d->shifted, pin, bus_unit_level(t, VFD_ROLE_LATCH, vfd_holds(t->open, d->inputs)), pin,
            active, t->chip->transparent ? "; if the board ties it so, say that with --pin" : "");
}

static void warn_of_refused_clocks(const decoder *d) {
    const bus_unit *t = d->bus_unit;
    label levels = {""};
    for (const vfd_port *port = t->chip->inputs; port->name; port++)
        if (vfd_port_mask(port) & (t->chip->shifts.high | t->chip->shifts.low))
            append(levels.text, sizeof levels.text, "%s%s %s", levels.text[0] ? " and " : "",
                   port->name, vfd_port_mask(port) & t->chip->shifts.high ? "high" : "low");
    bus_unit_warn(t, FINDING_NO_LATCH, d->first_activity,
                  "ignores all of its %" PRIu64 " clocks, and so never latches a word\n"
                  "It shifts only with %s. A pin is probably stuck or inverted.\n"
                  "Hold %s while you send a word.",
                  d->refused, levels.text, levels.text);
}

bool judge_no_latch(const decoder *d, vfd_time now) {
    const bus_unit *t = d->bus_unit;
    if (d->words.count || !t->needed || !t->latch)
        return false;
    if (passed_a_word(d, now))
        warn_of_unlatched_bits(d);
    else if (!d->shifted && d->refused >= t->length)
        warn_of_refused_clocks(d);
    else
        return false;
    return true;
}

bool judge_no_clock(const decoder *d, vfd_time now) {
    (void)now;
    const bus_unit *t = d->bus_unit;
    if (!t->needed || d->shifted || d->refused || d->pulses < FEWEST_REPEATS)
        return false;
    bus_unit_warn(t, FINDING_NO_CLOCK, d->first_activity,
                  "latches %" PRIu64 " times, and %s never %s\n"
                  "The host probably drives another pin or none, or the wrong signal is mapped.\n"
                  "Check that the host's clock reaches this pin.",
                  d->pulses, bus_unit_pin(t, VFD_ROLE_CLOCK), t->inverted ? "falls" : "rises");
    return true;
}

bool judge_no_data(const decoder *d, vfd_time now) {
    (void)now;
    const bus_unit *t = d->bus_unit;
    const bool high = d->inputs & VFD_DIN;
    if (!t->host_data || d->changes || (d->words.set && !high) || !d->shifted ||
        d->words.count < FEWEST_REPEATS)
        return false;
    bus_unit_warn(t, FINDING_NO_DATA, d->words.first,
                  "latches %" PRIu64 " words, and %s stays %s\n"
                  "Unless %s, the host drives another pin, such as MISO, "
                  "or the wrong signal is mapped.\n"
                  "Check that the host's data reaches this pin.",
                  d->words.count, bus_unit_pin(t, VFD_ROLE_DATA),
                  high ? "high, so every output is on" : "low, so no output is ever on",
                  high ? "this is a lamp test" : "the display is meant to be dark");
    return true;
}

/* From a reset, the warning power-up says this. */
bool judge_no_sync(const decoder *d, vfd_time now) {
    (void)now;
    const bus_unit *t = d->bus_unit;
    if (!t->sync || !d->running || d->synced || d->pulses <= t->chip->drivers)
        return false;
    const char *pin = bus_unit_pin(t, VFD_ROLE_SYNC);
    bus_unit_warn(t, FINDING_NO_SYNC, d->words.first,
                  "takes %" PRIu64 " steps with no pulse on %s, so nothing says which grid is on\n"
                  "The host drives another pin, or it pulsed %s only before the recording began.\n"
                  "Pulse %s at the start of each scan, or record from power-up.",
                  d->pulses, pin, pin, pin);
    return true;
}

void bus_judge_words(const word_list *list, const board *b, vfd_time start, findings *found) {
    static const finding_id reasons[] = {FINDING_NO_LATCH, FINDING_NO_CLOCK, FINDING_NO_DATA,
                                         FINDING_SHORT_SHIFT};
    bool needless = !takes_words(b) || list->unlisted;
    for (size_t i = 0; i < COUNT(reasons); i++)
        needless |= findings_get(found, reasons[i]) != NULL;
    for (size_t i = 0; i < list->count; i++)
        needless |= list->items[i].first.value != 0;
    if (needless)
        return;
    const long_chain chain = word_list_chain(list, b);
    if (chain.chips)
        findings_add(found, FINDING_NO_DATA, list->items->first.time,
                     "every word that is latched is 0, and the %" PRIu64
                     " bits before it hold data\n"
                     "The host sends enough for a chain of %u, so its data passes through to a "
                     "chip that is not there.\n"
                     "Give --chain %u if the board has so many, or else have the host count %u.",
                     chain.passing, chain.chips, chain.chips, b->unit_count);
    else if (!list->total)
        findings_add(found, FINDING_NO_WORD, start,
                     "no whole word is latched, so this run says nothing of the display\n"
                     "The recording is probably too short, or a pin has the wrong signal.\n"
                     "Record from before a word's first clock until after its latch.");
    else
        findings_add(found, FINDING_NO_DATA, list->items->first.time,
                     "every word that is latched is 0, so no output is ever on\n"
                     "Unless the display is meant to be dark, the data pin has the wrong signal, "
                     "or the padding is sent after the word.\n"
                     "Check that the host's data reaches the chip, with any padding first.");
}

/* What each --pin means. */
#include "bench/levels.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "sources/mapping/mapper.h"
#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

static bool read_pin(const board *b, const char *text, size_t length, binding *found, error *err) {
    *found = (binding){0};
    for (size_t i = 0; i < length && i + 1 < sizeof found->name; i++)
        found->name[i] = (char)tolower((unsigned char)text[i]);
    const host_pin *pin = b->pins;
    while (pin < b->pins + b->pin_count && strcasecmp(pin->name, found->name) != 0)
        pin++;
    output_ref output;
    if (pin < b->pins + b->pin_count) {
        *found = input_binding(pin);
        found->is_analog = is_analog_pin(b, pin);
    } else if (supply_named(found->name) != SUPPLIES) {
        found->word = VOLTS_WORD;
        found->width = 1;
        found->supply = supply_named(found->name);
    } else if (board_output(b, found->name, &output, err)) {
        found->word = UNIT_WORD(output.unit);
        found->shift = output.shift;
        found->width = output.width;
    } else {
        append(err->text, sizeof err->text, "; the inputs are");
        for (unsigned i = 0; i < b->pin_count; i++)
            append(err->text, sizeof err->text, " %s", b->pins[i].name);
        append(err->text, sizeof err->text, ", and the supplies are vcc and vbb");
        return false;
    }
    return true;
}

static bool read_signal(const shortlist *list, binding *b, error *err) {
    static const char *const kinds[] = {
        [WIRE_REAL] = "a real number", [WIRE_STRING] = "a string", [WIRE_EVENT] = "an event"};
    if (list->ambiguous)
        return fail(err, "the name is ambiguous: it fits %s", list->names);
    const selection s = b->choice.signal = list->best;
    const bool is_real = s.channel->kind == WIRE_REAL;
    b->choice.volts = (b->is_analog || b->word == VOLTS_WORD) &&
                      (is_real || (s.channel->kind == WIRE_LOGIC && s.high == s.low));
    if (b->choice.volts)
        return !b->choice.inverted || (!is_real && !b->is_analog) ||
               fail(err, "volts cannot be inverted");
    if (s.channel->kind != WIRE_LOGIC)
        return fail(err, "%s is %s, not a logic signal", s.channel->path, kinds[s.channel->kind]);
    const unsigned width = (unsigned)range_width(s.high, s.low);
    if (width == b->width)
        return true;
    error_set(err, NULL, 0, "%s has a width of %u, and %s of %u", name_of(s).text, width, b->name,
              b->width);
    if (width > b->width)
        append(err->text, sizeof err->text, "; choose bits, as in %s",
               name_of((selection){s.channel, s.low + b->width - 1, s.low}).text);
    return false;
}

static bool tie(binding *b, uint64_t level, error *err) {
    if (!b->input)
        return fail(err, "an output cannot be tied; %s=none leaves it unchecked", b->name);
    if (level > VFD_BITS(b->width))
        return fail(err, "no signal has that name, and as a level it does not fit %s", b->name);
    b->choice = (choice){.tied = true, .level = level};
    return true;
}

/* A simulator's c0 or d1 is no channel, and is always in a scope. An analyser's is in none, or in
 * sigrok's, or has the word spelt out, or stands beside a clock that is numbered too. */
static bool is_channel(const mapper *m, const channel *c) {
    const host_pin *clock = m->naming.clock;
    bool is = own_name(c) == c->path || fnmatch("libsigrok*", c->path, 0) == 0 ||
              fnmatch("channel*", own_name(c), FNM_CASEFOLD) == 0;
    for (size_t i = 0; clock && i < m->request->pin_count; i++) {
        const char *flag = m->request->pins[i], *signal = flag + strcspn(flag, "=");
        uint64_t number;
        if (*signal && signal == flag + strlen(clock->name) &&
            strncasecmp(flag, clock->name, strlen(clock->name)) == 0)
            is |= is_number(signal + 1) || is_channel_name(signal + 1, &number);
    }
    return is;
}

/* A supply or an analog input that stays where it is. */
static bool hold(binding *b, const char *text, error *err) {
    int32_t mv;
    if (!parse_analog_mv(text, &mv, err))
        return false;
    b->choice =
        (choice){.tied = true, .level = b->is_analog ? analog_code(mv, b->width) : 0, .mv = mv};
    return true;
}

static bool read_supply(const contents *all, const char *text, binding *b, error *err) {
    shortlist list = find_named(all, text);
    uint64_t number;
    if (!list.count && text[0] == '!')
        b->choice.inverted = (list = find_named(all, text + 1)).count;
    if (!list.count && parse_integer(text, &number, err))
        list = find_numbered(all, number);
    if (list.count)
        return read_signal(&list, b, err);
    if (has_volts(text) && isdigit((unsigned char)text[0]))
        return hold(b, text, err);
    error_set(err, NULL, 0, "a supply takes a signal, or volts as in 5V; the candidates are");
    append_candidates(err, all, 1);
    return false;
}

static bool read_number(const mapper *m, uint64_t number, binding *b, error *err) {
    const contents *all = m->player->contents;
    const shortlist list = b->width == 1 ? find_numbered(all, number) : (shortlist){0};
    if (!list.count || (b->input && number <= 1 && !is_channel(m, list.best.channel)))
        return tie(b, number, err);
    if (list.ambiguous || !b->input || number > 1)
        return read_signal(&list, b, err);
    b->choice = (choice){.tied = true, .level = number, .numbered = list.best};
    return true;
}

static bool read_choice(const mapper *m, const char *text, binding *b, error *err) {
    const contents *all = m->player->contents;
    if (strcasecmp(text, "none") == 0)
        return !b->input || b->input->optional ||
               fail(err, "the chip needs a level on %s: give a signal, low or high", b->name);
    if (strcasecmp(text, "low") == 0)
        return tie(b, 0, err);
    if (strcasecmp(text, "high") == 0)
        return b->width == 1 || !b->input ? tie(b, 1, err)
                                          : fail(err, "%s takes a number", b->name);

    shortlist list = {0};
    if (text[0] == '!')
        list = find_named(all, text + 1);
    b->choice.inverted = list.count;
    if (!list.count)
        list = find_named(all, text);
    if (list.count)
        return read_signal(&list, b, err);
    if (b->is_analog && isdigit((unsigned char)text[0]))
        return hold(b, text, err);
    uint64_t level;
    if (text[0] == '!' && parse_integer(text + 1, &level, err) &&
        (list = find_numbered(all, level)).count) {
        b->choice.inverted = true;
        return read_signal(&list, b, err);
    }
    if (parse_integer(text, &level, err))
        return read_number(m, level, b, err);
    error_set(err, NULL, 0, "there is no such signal; the candidates are");
    append_candidates(err, all, b->width);
    return false;
}

static bool read_flag(mapper *m, const char *flag, error *err) {
    const char *equals = strchr(flag, '=');
    if (!equals || equals == flag || !equals[1])
        return fail(err, "write it as PIN=SIGNAL");
    binding *b = PUSH(m->given, m->given_count);
    if (!read_pin(m->board, flag, (size_t)(equals - flag), b, err))
        return false;
    if (b->word == VOLTS_WORD && m->board->supplies[b->supply].named)
        return fail(err, "%s is given twice", b->name);
    if (b->word == VOLTS_WORD) {
        m->board->supplies[b->supply].named = true;
        return read_supply(m->player->contents, equals + 1, b, err);
    }
    if (m->claimed[b->word] & mask_of(b))
        return fail(err, "%s is given twice", b->name);
    m->claimed[b->word] |= mask_of(b);
    b->is_number = is_number(equals + 1);
    return read_choice(m, equals + 1, b, err);
}

static bool is_given(const mapper *m, selection signal) {
    for (size_t i = 0; i < m->given_count; i++)
        if (m->given[i].choice.signal.channel && same_signal(m->given[i].choice.signal, signal))
            return true;
    return false;
}

/* Whether a board could work with the pin tied so. */
static bool may_be_tied(const vfd_port *port, uint64_t level) {
    switch (port ? port->role : VFD_ROLE_NONE) {
    case VFD_ROLE_NONE:
    case VFD_ROLE_CLOCK:
    case VFD_ROLE_DATA:
        return false;
    case VFD_ROLE_CLEAR:
        return level == port->active_low;
    case VFD_ROLE_LATCH:
    case VFD_ROLE_ENABLE:
    case VFD_ROLE_SELECT:
        return level != port->active_low;
    default:
        return true;
    }
}

/* Beside a "Channel 1" that no other pin has, is 1 that channel or a level? It is a level only if
 * that could work, and the clock was not given by a number too. */
static void settle_numbers(mapper *m, bool by_number) {
    for (int pass = 0; pass < 2; pass++) {
        for (binding *b = m->given; b < m->given + m->given_count; b++) {
            const selection numbered = b->choice.numbered;
            if (!numbered.channel || is_given(m, numbered))
                continue;
            const vfd_port *port = port_of(m->board, b->input);
            if (!may_be_tied(port, b->choice.level) || (pass && by_number))
                b->choice = (choice){.signal = numbered};
            else if (pass && port->role == VFD_ROLE_LATCH)
                findings_add_about(
                    m->player->notes, FINDING_PIN_TIED, b->name, 0,
                    "--pin %s=%u ties the latch open, though the file has a %s\nName "
                    "that signal in full to use it, or write high to tie the pin.",
                    b->name, (unsigned)b->choice.level, numbered.channel->path);
        }
    }
}

const binding *given_for(const mapper *m, const host_pin *pin) {
    for (size_t i = 0; pin && i < m->given_count; i++)
        if (m->given[i].input == pin)
            return &m->given[i];
    return NULL;
}

/* No supply is taken by its name, but for those in a dump of ours, whose outputs follow them. */
static bool read_own_supplies(mapper *m, error *err) {
    for (supply_id id = 0; m->naming.own_dump && id < SUPPLY_ANALOG; id++) {
        label flag = {""};
        append(flag.text, sizeof flag.text, "%s=" SUPPLY_SCOPE ".%s", supply_names[id],
               supply_names[id]);
        if (!m->board->supplies[id].named && !board_pin(m->board, supply_names[id]) &&
            find_named(m->player->contents, strchr(flag.text, '=') + 1).count &&
            !read_flag(m, flag.text, err))
            return false;
    }
    return true;
}

bool read_pin_flags(mapper *m, error *err) {
    const map_request *options = m->request;
    for (size_t i = 0; i < options->pin_count; i++)
        if (!read_flag(m, options->pins[i], err)) {
            const error cause = *err;
            return fail(err, "--pin %s: %s", options->pins[i], cause.text);
        }
    if (!read_own_supplies(m, err))
        return false;
    const binding *given_clock = given_for(m, m->naming.clock);
    settle_numbers(m, given_clock && given_clock->is_number);
    return true;
}

#include "sources/capture/vcd.h"
#include "io/memory.h"
#include "sources/capture/sigrok.h"
#include <stdlib.h>

bool vcd_refill(vcd *v, error *err) {
    char *lines;
    const text_status status = text_block(v->text, &lines, err);
    v->unreadable = status == TEXT_ERROR;
    v->at = status == TEXT_LINE ? lines : "";
    capture *c = v->capture;
    progress_show(&c->progress, v->text == c->text ? stream_fraction(c->source) : -1,
                  c->player.time);
    return status == TEXT_LINE;
}

/* Whether the file stopped right at the last token, which may then be a part of one. */
static bool at_ragged_end(const vcd *v) {
    return v->at[0] == '\n' && !v->at[1] && text_unterminated(v->text);
}

static bool on_time(vcd *v, token t, error *err) {
    vfd_time time;
    const char *end = t.text + 1;
    const capture *c = v->capture;
    const decimal_status status = read_stamp(&end, '.', c->unit, &time);
    if (status == DECIMAL_NONE || end != t.text + t.length)
        return fail(err, "'%.*s' is not a time stamp", SHOWN(t));
    if (status == DECIMAL_OVERFLOW || llabs(time + v->zero) > TIME_LIMIT)
        return time_overflows(err);
    if (c->counts_samples && !sample_time(time, c->millihertz, &time, err))
        return false;
    v->in_block = false;
    return player_advance(&v->capture->player, time + v->zero, err);
}

static bool begins_longer_code(const vcd *v, token code) {
    for (uint32_t i = 0; i < v->capture->contents.wire_count; i++)
        if (strncmp(v->codes[i], code.text, code.length) == 0 && v->codes[i][code.length])
            return true;
    return false;
}

/* Samples are missing before each new window, and before each one that is marked as a gap. */
static void on_ila_mark(vcd *v, uint32_t slot, char level) {
    if (slot == v->gap ? level == '1' : v->window_level && level != v->window_level)
        player_break(&v->capture->player);
    if (slot == v->window)
        v->window_level = level;
}

/* `kind` is the letter before a value: b, r or s. */
static bool on_value(vcd *v, char kind, token value, token code, error *err) {
    const uint32_t slot = *vcd_slot(v, code), index = slot - 1;
    if (!slot || (at_ragged_end(v) && begins_longer_code(v, code)))
        return fail(err, "no $var has the code '%.*s'", SHOWN(code));
    player *p = &v->capture->player;
    if (slot == v->window || slot == v->gap)
        on_ila_mark(v, slot, *value.text);
    /* What $dumpoff writes are not the signals' values. */
    if (!player_wants(p, index) || v->off)
        return true;
    const wire *w = &p->contents->wires[index];
    if (w->kind == WIRE_REAL && player_volts_binding(p, index))
        return player_real(p, player_volts_binding(p, index), value.text, value.length, err);
    if (w->kind != WIRE_LOGIC || (kind != 'b' && p->tallies))
        player_text(p, index, value.text, value.length);
    else if (kind != 'b')
        return fail(err, "'%c%.*s' is not a value for a logic signal", kind, SHOWN(value));
    else
        return player_bits(p, index, value.text, value.length, err);
    return true;
}

static bool ended_early(vcd *v) {
    return !v->unreadable && capture_was_cut(v->capture, v->line - 1);
}

/* A value whose code is the next token. */
static bool on_spaced_value(vcd *v, char kind, token value, error *err) {
    const char *next = v->at;
    while (*next == ' ' || *next == '\t')
        next++;
    char *kept = NULL;
    if ((unsigned char)*next <= ' ')
        value.text = kept = memcpy(allocate(value.length + 1, 1), value.text, value.length);
    token code;
    const bool ok = vcd_token(v, &code, err) ? on_value(v, kind, value, code, err) : ended_early(v);
    free(kept);
    return ok;
}

static bool on_command(vcd *v, token t, error *err) {
    if (token_is(t, "$comment") || token_is(t, "$attrbegin") || token_is(t, "$attrend") ||
        token_is(t, "$vcdclose")) {
        while (vcd_token(v, &t, err))
            if (token_is(t, "$end"))
                return true;
        return ended_early(v);
    }
    v->in_block = !token_is(t, "$end");
    if (token_is(t, "$dumpoff")) {
        player_pause(&v->capture->player);
        v->off = true;
    } else if (token_is(t, "$dumpon")) {
        player_resume(&v->capture->player);
        v->off = false;
    } else if (v->in_block && !token_is(t, "$dumpvars") && !token_is(t, "$dumpall")) {
        return fail(err, "'%.*s' does not belong after $enddefinitions", SHOWN(t));
    }
    return true;
}

static bool on_token(vcd *v, token t, error *err) {
    const char first = t.text[0], letter = (char)(first | ('a' ^ 'A'));
    const token head = {t.text, 1}, rest = {t.text + 1, t.length - 1};
    if (first == '#')
        return on_time(v, t, err);
    if (v->from_sigrok && is_sigrok_reading(t.text)) {
        v->at += strcspn(v->at, "\n");
        return true;
    }
    if (logic_levels[(uint8_t)first])
        return rest.length ? on_value(v, 'b', head, rest, err) : on_spaced_value(v, 'b', head, err);
    if (letter == 'b' || letter == 'r' || letter == 's')
        return on_spaced_value(v, letter, rest, err);
    if (first == '$')
        return on_command(v, t, err);
    return fail(err, "'%.*s' is not a time stamp or a value change", SHOWN(t));
}

/* Nearly all of a long dump is whole time stamps and single bits. These two take such a token in
 * one pass and return its end, or return null to leave it to on_token. */
static const char *quick_time(const vcd *v, player *p, const char *at, error *err) {
    enum { MOST_DIGITS = 19 };
    const char *const digits = ++at;
    uint64_t stamp = 0;
    for (unsigned digit; (digit = (unsigned char)*at - (unsigned)'0') < 10; at++)
        stamp = stamp * 10 + digit;
    if ((unsigned char)*at > ' ' || (size_t)(at - digits - 1) >= MOST_DIGITS ||
        stamp >= v->quick_stamps)
        return NULL;
    return player_advance(p, (vfd_time)stamp * v->tick, err) ? at : NULL;
}

static const char *quick_level(const vcd *v, player *p, const char *at) {
    const logic_level level = logic_levels[(uint8_t)*at];
    if (!level)
        return NULL;
    token code = {++at, 1};
    uint32_t slot = v->bit_of_letter[(unsigned char)*at];
    if (!slot || (unsigned char)at[1] > ' ') {
        for (code.length = 0; (unsigned char)at[code.length] > ' ';)
            code.length++;
        slot = *vcd_slot(v, code);
        if (!slot || (player_wants(p, slot - 1) && p->contents->wires[slot - 1].width != 1))
            return NULL;
    }
    player_level(p, slot - 1, level);
    return at + code.length;
}

static void take_quick_tokens(vcd *v, error *err) {
    if (v->in_block || v->off || v->window || text_unterminated(v->text))
        return;
    player *p = &v->capture->player;
    const char *at = v->at;
    uint64_t lines = 0;
    for (const char *end = at; end && *end;) {
        lines += *end == '\n';
        at = end + 1;
        end = *at == '#' ? quick_time(v, p, at, err) : quick_level(v, p, at);
    }
    v->at = at;
    v->line += lines;
}

bool vcd_read_changes(vcd *v, error *err) {
    for (token t; !v->unreadable && vcd_token(v, &t, err); take_quick_tokens(v, err))
        if (!on_token(v, t, err))
            return at_ragged_end(v) && capture_was_cut(v->capture, v->line);
    return !v->unreadable;
}

static bool open_vcd(capture *c, error *err) {
    vcd *v = c->state = allocate(1, sizeof *v);
    /* At the end of the text, the count has passed the last line. */
    return vcd_read_header(v, c, c->text, err) ||
           error_locate(err, c->path, v->line - (!*v->at && !v->unreadable));
}

static bool play_vcd(capture *c, error *err) {
    vcd *v = c->state;
    if (!vcd_read_changes(v, err))
        return error_locate(err, c->path, v->line);
    return !v->in_block || ended_early(v);
}

static void close_vcd(capture *c) {
    if (c->state)
        vcd_free(c->state);
    free(c->state);
}

const capture_format vcd_format = {"VCD", open_vcd, NULL, play_vcd, close_vcd};

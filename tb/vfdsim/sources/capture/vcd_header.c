#include "io/memory.h"
#include "sources/capture/vcd.h"
#include <stdlib.h>

typedef struct {
    vcd *vcd;
    char words[2 * NAME_LIMIT]; /* of the present command, with one space between them */
    char scope[NAME_LIMIT + 1];
    size_t outer[NESTING_LIMIT]; /* the length of `scope` outside each level */
    unsigned depth;
    bool scoped, from_vivado;
    uint32_t trigger, window, gap; /* the wires that an ILA adds, from 1 */
    time_unit unit;                /* $timescale */
    int64_t zero;                  /* $timezero, in units of time */
} header;

static bool next_token(vcd *v, token *t, error *err) {
    return vcd_token(v, t, err) ||
           (!v->unreadable && fail(err, "the file ends in its header, before $enddefinitions"));
}

/* Reads up to $end. Free text is cut to fit, where a declaration must be whole. */
static bool read_words(header *h, bool declaration, error *err) {
    size_t used = 0;
    h->words[0] = '\0';
    token t;
    for (unsigned count = 0; next_token(h->vcd, &t, err); count++) {
        if (token_is(t, "$end"))
            return true;
        /* The third word of a $var is a code, which may be anything. */
        if (declaration && count != 2 &&
            (token_is(t, "$var") || token_is(t, "$scope") || token_is(t, "$upscope") ||
             token_is(t, "$enddefinitions")))
            return fail(err, "there is no $end before this %.*s", SHOWN(t));
        if (used + t.length + 2 <= sizeof h->words)
            used +=
                (size_t)sprintf(h->words + used, "%s%.*s", used ? " " : "", (int)t.length, t.text);
        else if (declaration)
            return fail(err, "a name is longer than the limit of %d bytes", NAME_LIMIT);
    }
    return false;
}

static char *take_word(char **words) {
    char *word = *words;
    *words += strcspn(word, " ");
    if (**words)
        *(*words)++ = '\0';
    return word;
}

static const char *unescaped(const char *name) {
    return name + (*name == '\\');
}

static bool on_scope(header *h, char *words, error *err) {
    take_word(&words);
    const size_t length = strlen(h->scope);
    if (h->depth == NESTING_LIMIT)
        return fail(err, "scopes nest deeper than the limit of %d", NESTING_LIMIT);
    if (length + strlen(words) >= NAME_LIMIT)
        return fail(err, "a scope's path is longer than the limit of %d bytes", NAME_LIMIT);
    h->outer[h->depth++] = length;
    h->scoped = true;
    if (*words)
        append(h->scope, sizeof h->scope, "%s.", unescaped(words));
    return true;
}

static bool on_upscope(header *h, char *words, error *err) {
    (void)words;
    if (!h->depth)
        return fail(err, "$upscope with no $scope to close");
    h->scope[h->outer[--h->depth]] = '\0';
    return true;
}

static void empty_slots(vcd *v, uint32_t size) {
    free(v->slots);
    v->slots = allocate(size, sizeof *v->slots);
    v->slot_mask = size - 1;
}

static void rehash(vcd *v, uint32_t size) {
    empty_slots(v, size);
    for (uint32_t i = 0; i < v->capture->contents.wire_count; i++)
        *vcd_slot(v, (token){v->codes[i], strlen(v->codes[i])}) = i + 1;
}

static wire_kind kind_of(const char *type, uint64_t width) {
    if (strstr(type, "real"))
        return WIRE_REAL;
    if (strcmp(type, "event") == 0)
        return WIRE_EVENT;
    return strcmp(type, "string") == 0 || !width ? WIRE_STRING : WIRE_LOGIC;
}

static bool on_var(header *h, char *words, error *err) {
    enum { CODE_LIMIT = 64 };
    vcd *v = h->vcd;
    contents *all = &v->capture->contents;
    const char *type = take_word(&words), *size = take_word(&words), *code = take_word(&words);
    if (strcmp(type, "port") == 0)
        return fail(err, "this is an extended VCD, from $dumpports; dump with $dumpvars");
    if (!*words || size[strspn(size, "0123456789")] || strlen(code) > CODE_LIMIT)
        return fail(err, "a $var takes a type, a width, a code of up to %d bytes and a name",
                    CODE_LIMIT);
    const uint64_t width = strtoull(size, NULL, 10);
    if (width > WIDTH_LIMIT)
        return fail(err, "'%.80s' is wider than the limit of %d bits", words, WIDTH_LIMIT);

    if (all->wire_count > v->slot_mask / 4)
        rehash(v, 2 * (v->slot_mask + 1));
    uint32_t *slot = vcd_slot(v, (token){code, strlen(code)});
    if (!*slot) {
        v->codes = grow(v->codes, all->wire_count, sizeof *v->codes);
        v->codes[all->wire_count] = copy_text(code);
        *slot = contents_add_wire(all, kind_of(type, width), (uint32_t)width) + 1;
        if (width == 1 && !code[1])
            v->bit_of_letter[(unsigned char)*code] = *slot;
    }
    h->trigger = strcmp(words, "_TRIGGER") == 0 ? *slot : h->trigger;
    h->window = strcmp(words, "_WINDOW") == 0 ? *slot : h->window;
    h->gap = strcmp(words, "_GAP") == 0 ? *slot : h->gap;
    if (all->wires[*slot - 1].width != width)
        return fail(err, "the code '%s' is declared again, with another width", code);
    return contents_add_channel(all, h->scope, unescaped(words), *slot - 1, err);
}

static bool on_timescale(header *h, char *words, error *err) {
    return parse_time_unit(words, &h->unit) ||
           fail(err, "the $timescale '%.40s' is not a unit such as 1 ns", words);
}

static bool on_version(header *h, char *words, error *err) {
    (void)err;
    h->from_vivado = strstr(words, "Vivado");
    h->vcd->from_sigrok = strstr(words, "sigrok");
    return true;
}

static bool on_timezero(header *h, char *words, error *err) {
    const char *end = words;
    return (read_decimal(&end, '.', 0, &h->zero) == DECIMAL_OK && !*end) ||
           fail(err, "the $timezero '%.40s' is not a time", words);
}

/* sigrok writes "Acquisition with 7/8 channels at 8 MHz". */
static bool on_comment(header *h, char *words, error *err) {
    const char *rate = strstr(words, " channels at ");
    int64_t millihertz;
    if (rate && strstr(words, "Acquisition with ") &&
        parse_frequency(rate + strlen(" channels at "), &millihertz, err))
        capture_states_rate(h->vcd->capture, millihertz);
    return true;
}

static bool read_command(header *h, token keyword, error *err) {
    static const struct {
        const char *keyword;
        bool (*handle)(header *h, char *words, error *err);
        bool is_prose;
    } commands[] = {{"$var", on_var, false},           {"$scope", on_scope, false},
                    {"$upscope", on_upscope, false},   {"$timescale", on_timescale, false},
                    {"$timezero", on_timezero, false}, {"$comment", on_comment, true},
                    {"$version", on_version, true}};
    for (size_t i = 0; i < COUNT(commands); i++)
        if (token_is(keyword, commands[i].keyword))
            return read_words(h, !commands[i].is_prose, err) &&
                   commands[i].handle(h, h->words, err);
    return token_is(keyword, "$end") || read_words(h, false, err);
}

/* Migen states no time unit, and counts in nanoseconds. Its dumps have no scopes, and a $dumpvars
 * before the first time stamp. */
static bool is_from_migen(const header *h) {
    const char *at = h->vcd->at + strspn(h->vcd->at, " \n");
    return !h->scoped && strncmp(at, "$end\n$dumpvars\n", strlen("$end\n$dumpvars\n")) == 0;
}

/* The $timescale of Vivado's ILA says 1 ps, but its stamps count samples. */
static void settle_unit(const header *h) {
    capture *c = h->vcd->capture;
    const bool ila = h->trigger && (h->window || h->from_vivado);
    if (ila) {
        h->vcd->window = h->window ? h->window : h->gap;
        h->vcd->gap = h->gap;
        c->counts_samples |= !c->options.time_unit;
    }
    if (c->counts_samples) {
        c->unit = (time_unit){1, 0};
        capture_needs_rate(c, ila ? "the VCD of a Vivado ILA counts samples, whatever its "
                                    "$timescale says, and states no sample rate"
                                  : "the VCD counts samples and states no sample rate");
    } else if (h->unit.factor && !ila) {
        capture_states_unit(c, h->unit);
    }
}

static bool set_time_base(header *h, error *err) {
    vcd *v = h->vcd;
    settle_unit(h);
    if (v->capture->counts_samples)
        return true;
    if (!v->capture->unit.factor && is_from_migen(h)) {
        v->capture->unit = (time_unit){1, 3};
        findings_add(&v->capture->notes, FINDING_ASSUMED_UNIT, 0,
                     "the VCD has no $timescale and looks like Migen's, so times are read as ns; "
                     "--time-unit sets another");
    }
    capture_needs_unit(v->capture, "the VCD has no $timescale");
    const time_unit unit = v->capture->unit;
    const char *one = "1";
    if (unit.power >= 0 && !h->zero && read_stamp(&one, '.', unit, &v->tick) == DECIMAL_OK)
        v->quick_stamps = (uint64_t)(TIME_LIMIT / v->tick);
    read_stamp(&(const char *){"1"}, '.', unit, &v->capture->time_step);
    if (v->capture->millihertz)
        capture_check_time_step(v->capture);
    char text[24];
    snprintf(text, sizeof text, "%lld", (long long)h->zero);
    const char *zero = text;
    return read_stamp(&zero, '.', unit, &v->zero) == DECIMAL_OK || time_overflows(err);
}

bool vcd_read_header(vcd *v, capture *c, text_reader *text, error *err) {
    *v = (vcd){.capture = c, .text = text, .at = "", .line = 1};
    empty_slots(v, 1024);
    header h = {.vcd = v};
    bool begun = false; /* sigrok-cli, for one, may put a line of its own first */
    for (token t; next_token(v, &t, err);) {
        if (token_is(t, "$enddefinitions"))
            return set_time_base(&h, err);
        if (t.text[0] != '$' && begun)
            return fail(err, "'%.*s' stands in the header, before $enddefinitions", SHOWN(t));
        begun = t.text[0] == '$';
        if (begun && !read_command(&h, t, err))
            return false;
    }
    return false;
}

void vcd_free(vcd *v) {
    for (uint32_t i = 0; v->codes && i < v->capture->contents.wire_count; i++)
        free(v->codes[i]);
    free(v->codes);
    free(v->slots);
}

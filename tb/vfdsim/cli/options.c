#include "cli/options.h"
#include "bench/result.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "io/strings.h"
#include "io/suggest.h"
#include "reports/plot/plot.h"
#include "sources/design/file_list.h"
#include <stdlib.h>
#include <string.h>

typedef bool setter(options *o, void *field, const char *value, error *err);

static bool set_text(options *o, void *field, const char *value, error *err) {
    (void)o;
    *(const char **)field = value;
    return *value || fail(err, "the value is empty");
}

static bool set_number(options *o, void *field, const char *value, error *err) {
    (void)o;
    return parse_integer(value, field, err);
}

static bool set_count(options *o, void *field, const char *value, error *err) {
    return set_number(o, field, value, err) && (*(uint64_t *)field || fail(err, "the least is 1"));
}

static bool set_header_row(options *o, void *field, const char *value, error *err) {
    *(uint64_t *)field = NO_HEADER_ROW;
    return strcmp(value, "none") == 0 || set_count(o, field, value, err);
}

static bool set_vcc(options *o, void *field, const char *value, error *err) {
    (void)o;
    return parse_vcc(value, field, err);
}

static bool set_rate(options *o, void *field, const char *value, error *err) {
    (void)o;
    return parse_frequency(value, field, err);
}

static bool set_corner(options *o, void *field, const char *value, error *err) {
    (void)field;
    o->first_corner = VFD_CORNER_ZERO;
    o->last_corner = VFD_CORNER_MAX;
    for (vfd_corner c = VFD_CORNER_ZERO; c <= VFD_CORNER_MAX; c++)
        if (strcmp(value, corner_names[c]) == 0)
            o->first_corner = o->last_corner = c;
    return o->first_corner == o->last_corner || strcmp(value, "all") == 0 ||
           fail(err, "'%s' is not zero, min, typ, max or all", value);
}

static bool set_start(options *o, void *field, const char *value, error *err) {
    (void)field;
    o->start = strcmp(value, "reset") == 0 ? START_RESET : START_RUNNING;
    return o->start == START_RESET || strcmp(value, "running") == 0 ||
           fail(err, "'%s' is not reset or running", value);
}

static bool add_pin(options *o, void *field, const char *value, error *err) {
    (void)field;
    *PUSH(o->pins, o->capture.pin_count) = value;
    o->capture.pins = o->pins;
    return strchr(value, '=') || fail(err, "'%s' is not PIN=SIGNAL", value);
}

static bool set_duration(options *o, void *field, const char *value, error *err) {
    (void)o;
    return parse_time(value, field, err) && (*(vfd_time *)field || fail(err, "the time is 0"));
}

static bool set_span(options *o, void *field, const char *value, error *err) {
    (void)o;
    span **at = field;
    *at = *at ? *at : allocate(1, sizeof **at);
    return plot_read_span(value, *at, err);
}

static bool set_instant(options *o, void *field, const char *value, error *err) {
    return strstr(value, "..") ? fail(err, "give one time, and not a span")
                               : set_span(o, field, value, err);
}

static bool set_plot(options *o, void *field, const char *value, error *err) {
    return set_text(o, field, value, err) && plot_check_path(value, err);
}

static bool add_word(options *o, void *field, const char *value, error *err) {
    text_list *list = field;
    return set_text(o, PUSH(list->items, list->count), value, err);
}

static bool is_advice(const char *name) {
    for (const vfd_chip *const *chip = vfd_chips; *chip; chip++)
        for (const vfd_limit *l = (*chip)->limits; l->name; l++)
            if (l->flags & VFD_ADVISORY && strcmp(l->name, name) == 0)
                return true;
    return false;
}

static bool add_allowed(options *o, void *field, const char *value, error *err) {
    suggestion near = {.typed = value};
    bool warns = is_advice(value);
    for (const finding_type *f = finding_types; f < finding_types + FINDING_TYPES; f++) {
        warns |= f->kind == WARNS && strcmp(f->name, value) == 0;
        if (f->kind == WARNS)
            suggest(&near, f->name);
    }
    return warns ? add_word(o, field, value, err)
                 : fail(err,
                        "'%s' is not a warning, and no flag allows a broken limit or a failure%s",
                        value, near.text);
}

static bool set_margin(options *o, void *field, const char *value, error *err) {
    (void)o;
    return parse_time(value, field, err) &&
           (*(vfd_time *)field <= VFD_NS(1000000000) || fail(err, "the most is 1 s"));
}

static bool add_setting(options *o, void *field, const char *value, error *err) {
    return (*value != '=' && strchr(value, '=')) ? add_word(o, field, value, err)
                                                 : fail(err, "'%s' is not NAME=VALUE", value);
}

static bool add_replica(options *o, void *field, const char *value, error *err) {
    *PUSH(o->files, o->file_count) = (option_file){"--rtl", value, READS};
    return add_word(o, field, value, err);
}

static bool add_file_list(options *o, void *field, const char *value, error *err) {
    (void)field;
    text_list files = {o->operands, o->operand_count}, lists = {0};
    const bool ok = file_list_read(value, &files, &lists, &o->rtl, err);
    o->operands = files.items;
    o->operand_count = files.count;
    for (size_t i = 0; i < lists.count; i++)
        *PUSH(o->files, o->file_count) = (option_file){"-f", lists.items[i], READS};
    free(lists.items);
    return ok;
}

static bool set_shard(options *o, void *field, const char *value, error *err) {
    (void)field;
    char *text = copy_text(value), *total = text;
    const char *index = strsep(&total, "/");
    const bool ok = total && parse_integer(index, &o->shard, err) &&
                    parse_integer(total, &o->shards, err) && o->shard && o->shard <= o->shards;
    free(text);
    return ok || fail(err, "'%s' is not I/N, with I from 1 to N", value);
}

static bool add_extras(options *o, void *field, const char *value, error *err) {
    (void)o;
    return export_choose(field, EXPORT_EXTRAS, value, err);
}

static bool add_inverted(options *o, void *field, const char *value, error *err) {
    (void)o;
    return export_choose(field, EXPORT_PINS, value, err);
}

static bool add_bus(options *o, void *field, const char *value, error *err) {
    (void)o;
    return export_choose(field, EXPORT_BUSES, value, err);
}

#define AT(field) offsetof(options, field)
#define SIMULATE (RUN | RANDOM)
#define RECORDED (CAPTURES | SIGNALS | LEARN)
#define TASK(heading) {.help = (heading)}

/* clang-format off */
static const struct option_row {
    const char *name, *letter, *value; /* no value, and no setter, for a switch */
    unsigned commands;                 /* those that make use of it */
    setter *set;
    size_t field;
    const char *help;
    file_use use;
} rows[] = {
    TASK("Say what is on the board"),
    {"--chip", NULL, "ID", SIMULATE | RECORDED | EXPORT, set_text, AT(chip), .help = "the chip, or a chip file; a vector names its own"},
    {"--chain", NULL, "N", SIMULATE | RECORDED | EXPORT, set_count, AT(chain), .help = "chips in a chain (1)"},
    {"--wiring", NULL, "FILE", RECORDED | DESIGNS | RANDOM, set_text, AT(wiring), "a system: the chip and wire lines of a vector", READS},
    {"--vcc", NULL, "VOLTS", SIMULATE | LIMITS | EXPORT, set_vcc, AT(vcc_mv), .help = "the logic supply (5.0)"},
    {"--host-volts", NULL, "VOLTS", RUN, set_vcc, AT(host_mv), .help = "the host's high level, to check against VIH"},
    {"--corner", NULL, "NAME", SIMULATE, set_corner, 0, .help = "output delays: zero, min, typ, max or all (zero)"},

    TASK("Read a capture"),
    {"--pin", NULL, "PIN=SIGNAL", RECORDED | DESIGNS, add_pin, 0, .help = "a signal, !signal, low, high, a number or none"},
    {"--sample-rate", NULL, "HZ", RECORDED, set_rate, AT(capture.sample_millihertz), .help = "for a sampled capture that does not state it"},
    {"--time-unit", NULL, "UNIT", RECORDED, set_text, AT(capture.time_unit), .help = "for a capture that does not state it: us, 10ns, samples"},
    {"--time-column", NULL, "COLUMN", RECORDED, set_text, AT(capture.time_column), .help = "a CSV's time: its title, its number or none"},
    {"--header-row", NULL, "LINE", RECORDED, set_header_row, AT(capture.header_row), .help = "the line of a CSV that names its columns, or none"},
    {"--join", NULL, NULL, RECORDED, NULL, AT(join), .help = "the files are the channels of one capture"},
    {"--start", NULL, "STATE", CAPTURES | LEARN, set_start, 0, .help = "reset (a simulator's dump) or running (an analyser's)"},
    {"--values-only", NULL, NULL, RUN, NULL, AT(values_only), .help = "check captured outputs, but not their delays"},

    TASK("Check your own RTL"),
    {"--clock", NULL, "PORT=RATE", DESIGNS, add_setting, AT(design.clocks), .help = "a clock of the design, as in clk=12MHz"},
    {"--for", NULL, "TIME", DESIGNS, set_duration, AT(design.duration), .help = "how long to run the design, as in 20ms"},
    {"--reset", NULL, "PORT", DESIGNS, add_word, AT(design.resets), .help = "hold it high for the first cycles; '!PORT' for low"},
    {"--pull", NULL, "PORT=LEVEL", DESIGNS, add_setting, AT(design.pulls), .help = "the board pulls that port high or low"},
    {"--stimulus", NULL, "FILE", DESIGNS, set_text, AT(design.stimulus), "a vector that drives the design's inputs", READS},
    {"--trace", NULL, NULL, DESIGNS, NULL, AT(rtl.trace), .help = "put the design's own signals in the waveform"},
    {"--file-list", "-f", "FILE", DESIGNS, add_file_list, 0, .help = "a list of the design's files, folders and macros"},
    {"--rtl", NULL, "FILE", SIMULATE, add_replica, AT(rtl.files), .help = "your replica of the chip, in place of our model"},
    {"--top", NULL, "NAME", SIMULATE, set_text, AT(rtl.top), .help = "the top module, if several could be"},
    {"--set", NULL, "PORT=VALUE", SIMULATE, add_setting, AT(design.settings), .help = "hold an input at a value (0)"},
    {"--param", NULL, "NAME=VALUE", SIMULATE, add_setting, AT(rtl.params), .help = "set a parameter of the top module"},
    {"--define", "-D", "NAME", SIMULATE, add_word, AT(rtl.defines), .help = "define a macro, with =VALUE if it has one"},
    {"--include", "-I", "DIR", SIMULATE, add_word, AT(rtl.folders), .help = "look here for included files"},
    {"--library", "-y", "DIR", SIMULATE, add_word, AT(rtl.folders), .help = "look here for modules"},

    TASK("Make random pins"),
    {"--seed", NULL, "N", RANDOM, set_number, AT(seed), .help = "the seed (1)"},
    {"--events", NULL, "N", RANDOM, set_count, AT(events), .help = "how many pin events (100000)"},

    TASK("See the display"),
    {"--tube", NULL, "FILE", RUN, set_text, AT(tube), "show the display wired as FILE says", READS},
    {"--png", NULL, "OUT", RUN, set_text, AT(png), "draw that display", WRITES_ONE_RUN},
    {"--png-at", NULL, "TIME", RUN, set_instant, AT(png_at), .help = "draw it at this time, and not its last text"},
    {"--expect-display", NULL, "TEXT", RUN, add_word, AT(displays), .help = "fail unless it shows TEXT; several must come in order"},
    {"--text", NULL, "TEXT", LEARN, set_text, AT(text), .help = "for learn: what the display showed, as in 12-34-56"},
    {"--grid", NULL, "SIGNAL", LEARN, add_word, AT(grids), .help = "for learn: a grid on one of the host's own pins"},

    TASK("Export a module"),
    {"--module", NULL, "NAME", EXPORT, set_text, AT(export.module), .help = "its name"},
    {"--with", NULL, "LIST", EXPORT, add_extras, AT(export.extras), .help = "further inputs: raw, dim, hold"},
    {"--invert", NULL, "LIST", EXPORT, add_inverted, AT(export.inverted), .help = "pins that the board inverts: clk, din, load, blank"},
    {"--bus", NULL, "NAME", EXPORT, add_bus, AT(export.bus), .help = "registers in place of the inputs: wishbone or axi"},
    {"--no-blank", NULL, NULL, EXPORT, NULL, AT(export.no_blank), .help = "the board ties the chip's enable on"},
    {"--model", NULL, NULL, EXPORT, NULL, AT(export.model), .help = "no tube: the chip's model, timed model and checker"},

    TASK("See what happened"),
    {"--words", NULL, "OUT", RUN, set_text, AT(words), "write every latched word as CSV", WRITES_ONE_RUN},
    {"--plot", NULL, "OUT", SIMULATE, set_plot, AT(plot), "draw the first failure, as .svg or .png", WRITES_ONE_RUN},
    {"--plot-at", NULL, "TIME", SIMULATE, set_span, AT(plot_at), .help = "draw around this time instead, or FROM..TO"},
    {"--vcd", NULL, "OUT", SIMULATE, set_text, AT(vcd), .help = "write a waveform, and a GTKWave save file"},
    {"--waves", NULL, "DIR", RUN, set_text, AT(waves), .help = "the same for each of several runs"},
    {"--verbose", "-v", NULL, RUN, NULL, AT(verbose), .help = "show the margins of vectors too"},

    TASK("Run in CI"),
    {"--strict", NULL, NULL, RUN, NULL, AT(strict), .help = "fail on a warning or an undecided limit"},
    {"--allow", NULL, "NAME", RUN, add_allowed, AT(allowed), .help = "a warning that does not fail a strict run"},
    {"--margin", NULL, "TIME", RUN, set_margin, AT(margin), .help = "fail a least time between inputs that lacks this much to spare"},
    {"--json", NULL, "OUT", SIMULATE, set_text, AT(json), "write a JSON report; - for standard output", WRITES},
    {"--junit", NULL, "OUT", SIMULATE, set_text, AT(junit), "write a JUnit report; likewise", WRITES},
    {"--summary", NULL, NULL, RUN, NULL, AT(summary), .help = "list failures only, and end with a table"},
    {"--jobs", "-j", "N", RUN, set_count, AT(jobs), .help = "runs at once (one on each core)"},
    {"--shard", NULL, "I/N", RUN, set_shard, 0, .help = "take every Nth file, from the Ith"},

    TASK("Get help"),
    {"--help", "-h", NULL, ~0U, NULL, AT(help), .help = "show this"},
};
/* clang-format on */

_Static_assert(COUNT(rows) <= sizeof((options *)0)->given, "options.given needs room for each row");

/* "-junit" is not -j with a value. */
static bool lacks_a_dash(const char *word) {
    const size_t length = strcspn(word, "=");
    for (const struct option_row *row = rows; row < rows + COUNT(rows); row++)
        if (row->name && strncmp(word, row->name + 1, length) == 0 && !row->name[1 + length])
            return true;
    return false;
}

/* Finds the row for "--name", "--name=value", "-j" or "-j4", and any value that it holds. */
static const struct option_row *find_row(const char *word, const char **value) {
    for (const struct option_row *row = rows; row < rows + COUNT(rows); row++) {
        if (!row->name)
            continue;
        const size_t length = strlen(row->name);
        if (strncmp(word, row->name, length) == 0 && (!word[length] || word[length] == '=')) {
            *value = word[length] ? word + length + 1 : NULL;
            return row;
        }
        if (row->letter && strncmp(word, row->letter, 2) == 0 && !lacks_a_dash(word)) {
            *value = word[2] ? word + 2 : NULL;
            return row;
        }
    }
    return NULL;
}

static bool refuse_option(const char *word, command c, error *err) {
    suggestion near = {.typed = word};
    for (const struct option_row *row = rows; row < rows + COUNT(rows); row++)
        if (row->commands & c)
            suggest(&near, row->name);
    return fail(err, "unknown option '%s'%s", word,
                near.text[0] ? near.text : "; see vfdsim --help");
}

/* A CI server shows only one of the runs that share a name. */
static void note_variant(options *o, const char *flag, const char *value) {
    if (name_place("--seed --events --vcc --host-volts --chain --margin --param --define --set "
                   "--rtl --stimulus",
                   flag) < 0)
        return;
    char *before = o->variant;
    o->variant = format_text("%s %s %s", before ? before : "", flag, value);
    free(before);
}

/* Takes the option at `**args`, and leaves `*args` on its last word. */
static bool take_option(options *o, command c, char *const **args, error *err) {
    const char *word = **args, *value;
    const struct option_row *row = find_row(word, &value);
    if (!row)
        return refuse_option(word, c, err);
    if (!(row->commands & c))
        return fail(err, "this command does not take %s", row->name);
    o->given[row - rows] = true;
    void *field = (char *)o + row->field;
    if (!row->set) {
        *(bool *)field = true;
        return !value || fail(err, "%s takes no value", row->name);
    }
    if (!value && field == &o->jobs && !((*args)[1] && is_number((*args)[1])))
        return true; /* as with make, the number is optional */
    /* In "--junit --strict", the report's name was left out. */
    const char *next = (*args)[1], *unused;
    if (!value && (!next || (strncmp(next, "--", 2) == 0 && find_row(next, &unused))))
        return fail(err, "%s needs %s", row->name, row->value);
    if (!value)
        value = *++*args;
    note_variant(o, row->name, value);
    return row->set(o, field, value, err) || error_locate(err, row->name, 0);
}

bool options_parse(options *o, command c, char *const *args, error *err) {
    *o = (options){.shard = 1, .shards = 1, .seed = 1, .events = 100000};
    /* It reads on after the first error, to learn which reports must tell of it. */
    error later;
    bool ok = true;
    for (bool only_operands = false; *args; args++) {
        if (!only_operands && strcmp(*args, "--") == 0)
            only_operands = true;
        else if (only_operands || (*args)[0] != '-' || !(*args)[1])
            *PUSH(o->operands, o->operand_count) = *args;
        else
            ok &= take_option(o, c, &args, ok ? err : &later);
    }
    if (!ok)
        return false;
    o->capture.joined = o->operands;
    o->capture.joined_count = o->join ? o->operand_count : 0;
    for (const struct option_row *row = rows; row < rows + COUNT(rows); row++)
        if (row->use && o->given[row - rows])
            *PUSH(o->files, o->file_count) =
                (option_file){row->name, *(const char **)((char *)o + row->field), row->use};
    return true;
}

const char *options_unused(const options *o, unsigned kinds) {
    for (size_t i = 0; i < COUNT(rows); i++)
        if (o->given[i] && !(rows[i].commands & kinds))
            return rows[i].name;
    return NULL;
}

void options_free(options *o) {
    free(o->files);
    free(o->png_at);
    free(o->plot_at);
    free(o->variant);
    free(o->allowed.items);
    free(o->operands);
    free(o->pins);
    free(o->displays.items);
    free(o->grids.items);
    free(o->rtl.files.items);
    free(o->rtl.libraries.items);
    free(o->rtl.folders.items);
    free(o->rtl.params.items);
    free(o->rtl.defines.items);
    free(o->design.clocks.items);
    free(o->design.pulls.items);
    free(o->design.resets.items);
    free(o->design.settings.items);
}

void options_describe(FILE *out, command c) {
    const char *task = NULL;
    for (const struct option_row *row = rows; row < rows + COUNT(rows); row++) {
        if (!row->name)
            task = row->help;
        if (!(row->commands & c))
            continue;
        if (task)
            fprintf(out, "\n%s:\n", task);
        task = NULL;
        char form[40] = "";
        append(form, sizeof form, "%s%s%s %s", row->letter ? row->letter : "",
               row->letter ? ", " : "", row->name, row->value ? row->value : "");
        fprintf(out, "  %-20s %s\n", form, row->help);
    }
}

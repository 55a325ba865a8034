/* The report that a script reads: see docs/reference/verdicts.md. */
#include "io/clean.h"
#include "io/memory.h"
#include "io/quantity.h"
#include "reports/report.h"
#include <cJSON.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static void add_text(cJSON *object, const char *key, const char *text) {
    char *clean = clean_text(text, KEEP_CONTROLS);
    cJSON_AddStringToObject(object, key, clean);
    free(clean);
}

/* Numbers go in as digits: a double would round a long capture's picoseconds. */
static void add_count(cJSON *object, const char *key, uint64_t count) {
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRIu64, count);
    cJSON_AddRawToObject(object, key, digits);
}

static void add_ns(cJSON *object, const char *key, bool known, vfd_time time) {
    cJSON_AddRawToObject(object, key, known ? format_ns(time).text : "null");
}

static cJSON *add_object(cJSON *array) {
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToArray(array, object);
    return object;
}

static void add_limit(cJSON *o, const limit_row *row) {
    const vfd_check *c = &row->check;
    add_text(o, "name", c->limit->name);
    add_text(o, "chip", row->chip->id);
    add_text(o, "bound", c->is_max ? "max" : "min");
    add_ns(o, "limit_ns", true, c->bound);
    add_ns(o, "worst_ns", c->checked, c->worst);
    add_count(o, "checked", c->checked);
    add_count(o, "violations", c->violations);
    add_count(o, "expected", row->expected);
    add_count(o, "undecided", c->undecided);
    add_ns(o, "first_violation_ns", c->violations, c->first_violation);
    if (row->modelled)
        add_ns(o, "model_ns", true, row->modelled);
    const vfd_time period = settling_period(c);
    if (c->undecided && period)
        add_count(o, "settle_hz", (uint64_t)((VFD_PERIOD(1) + period - 1) / period));
}

static void add_findings(cJSON *array, const findings *list, bool fails) {
    for (size_t i = 0; i < list->count; i++) {
        const finding *f = &list->items[i];
        if (f->fails != fails || (fails && f->count == f->expected))
            continue;
        cJSON *o = add_object(array);
        add_text(o, "name", f->name);
        add_count(o, "count", f->count);
        if (!fails)
            add_count(o, "expected", f->expected);
        add_ns(o, "first_ns", true, f->first);
        add_text(o, "text", f->text);
    }
}

static void add_failure(cJSON *array, const char *name, vfd_time time, const char *text,
                        uint64_t count) {
    finding f = {name, true, count, .first = time};
    append(f.text, sizeof f.text, "%s", text);
    add_findings(array, &(findings){&f, 1}, true);
}

static void add_failures(cJSON *array, const report *r) {
    const result *res = &r->result;
    if (res->mismatches) {
        char *text = describe_mismatch(r);
        add_failure(array, finding_types[FINDING_MISMATCH].name, res->first_mismatch.time, text,
                    res->mismatches);
        free(text);
    }
    for (size_t i = 0; i < res->unmet_listed; i++) {
        add_failure(array, finding_types[FINDING_EXPECTATION].name, res->unmet[i].time,
                    res->unmet[i].text, 1);
        add_count(cJSON_GetArrayItem(array, cJSON_GetArraySize(array) - 1), "line",
                  res->unmet[i].line);
    }
    add_findings(array, &res->findings, true);
}

/* To four significant digits. */
static cJSON *create_share(double share) {
    const double scale = share > 0 ? pow(10, 3 - floor(log10(share))) : 1;
    return cJSON_CreateNumber(round(share * scale) / scale);
}

static void add_ghost(cJSON *report, const tube_result *t) {
    const ghost g = t->ghost;
    if (g.share == 0) {
        cJSON_AddNullToObject(report, "ghost");
        return;
    }
    cJSON *o = cJSON_AddObjectToObject(report, "ghost");
    cJSON_AddItemToObject(o, "share", create_share(g.share));
    add_count(o, "digit", g.digit + 1);
    add_text(o, "cause", ghost_cause_names[g.cause]);
}

static void add_display(cJSON *array, const tube_result *t) {
    const tube_layout *w = &t->layout;
    const display_span *spans = t->texts.spans;
    for (size_t i = 0; i < text_history_listed(&t->texts); i++) {
        cJSON *o = add_object(array);
        add_ns(o, "from_ns", true, spans[i].from);
        add_ns(o, "to_ns", true, spans[i].to);
        add_text(o, "text", spans[i].text);
        cJSON *symbols = cJSON_AddArrayToObject(o, "symbols");
        EACH_MEMBER(e, spans[i].lit, symbol_element(w, 0), w->element_count) {
            char *name = clean_text(w->symbols[w->elements[e].place].name, KEEP_CONTROLS);
            cJSON_AddItemToArray(symbols, cJSON_CreateString(name));
            free(name);
        }
        cJSON *duty = cJSON_AddArrayToObject(o, "duty");
        for (unsigned digit = 0; digit < digit_count(w); digit++)
            cJSON_AddItemToArray(duty, create_share(spans[i].duty[digit]));
    }
}

/* To three decimals. cJSON writes NAN as null. */
static void add_real(cJSON *object, const char *key, double value) {
    cJSON_AddNumberToObject(object, key, round(value * 1e3) / 1e3);
}

static void add_volts(cJSON *o, const report *r) {
    const board *b = &r->board;
    cJSON *supplies = cJSON_AddArrayToObject(o, "unit_vcc");
    for (unsigned unit = 0; unit < b->unit_count; unit++)
        cJSON_AddItemToArray(supplies, cJSON_CreateNumber(b->units[unit].vcc_mv / 1e3));
    cJSON *levels = cJSON_AddArrayToObject(o, "levels");
    for (unsigned i = 0; i < b->pin_count; i++) {
        if (!r->result.measured.pins[i].measured)
            continue;
        cJSON *item = add_object(levels);
        add_text(item, "pin", b->pins[i].name);
        add_real(item, "low", r->result.measured.pins[i].low);
        add_real(item, "high", r->result.measured.pins[i].high);
        add_real(item, "vil", levels_thresholds(b, i).vil);
        add_real(item, "vih", levels_thresholds(b, i).vih);
    }
    cJSON *spans = cJSON_AddArrayToObject(o, "supplies");
    for (supply_id id = 0; id < SUPPLIES; id++) {
        const struct supply_span *span = &r->result.measured.supplies[id];
        if (!span->seen)
            continue;
        cJSON *item = add_object(spans);
        add_text(item, "name", supply_names[id]);
        add_real(item, "least", span->least_mv / 1e3);
        add_real(item, "most", span->most_mv / 1e3);
    }
}

static void add_dissipation(cJSON *array, const report *r) {
    for (size_t i = 0; i < r->result.measured.dissipation_count; i++) {
        const dissipation d = r->result.measured.dissipations[i];
        cJSON *o = add_object(array);
        add_count(o, "unit", d.unit);
        add_real(o, "mw", d.mw);
        add_real(o, "lit_mw", d.lit_mw);
        add_real(o, "allowed_mw", d.allowed_mw);
        add_real(o, "ambient_c", d.ambient_c);
        add_text(o, "package", d.package);
    }
}

static void add_words(cJSON *object, const report *r) {
    cJSON *array = cJSON_AddArrayToObject(object, "words");
    for (size_t i = 0; i < r->words.count; i++) {
        const latched_word *word = &r->words.items[i].first;
        cJSON *o = add_object(array);
        add_count(o, "unit", word->unit);
        add_text(o, "value", word_value(&r->board, word).text);
        add_count(o, "bits", word->bits);
        add_count(o, "count", r->words.items[i].count);
        add_ns(o, "first_ns", true, word->time);
    }
    add_count(object, "words_unlisted", r->words.unlisted);
}

static void add_report(cJSON *o, const report *r) {
    static const char *const verdicts[] = {"pass", "fail", "error"};
    const result *res = &r->result;
    add_text(o, "file", r->file);
    add_text(o, "verdict", verdicts[report_verdict(r)]);
    add_text(o, "corner", corner_names[r->corner]);
    if (r->error) {
        add_text(o, "error", r->error);
        return;
    }
    add_text(o, "chip", board_label(&r->board).text);
    add_count(o, "units", r->board.unit_count);
    cJSON_AddNumberToObject(o, "vcc", r->board.vcc_mv / 1e3);
    add_volts(o, r);
    if (r->source.random) {
        add_count(o, "seed", r->seed);
        add_text(o, "reproduce", r->reproduce);
    }
    if (r->replica) {
        add_text(o, "replica", r->replica);
        add_text(o, "replica_of", r->replica_of->id);
    }
    if (r->source.from_board) {
        add_ns(o, "sample_period_ns", r->sample_period, r->sample_period);
        add_text(o, "start", r->running ? "running" : "reset");
        cJSON *pins = cJSON_AddObjectToObject(o, "pins");
        for (size_t i = 0; i < r->map.count; i++)
            add_text(pins, r->map.items[i].pin, r->map.items[i].signal);
    }
    if (r->margin)
        add_ns(o, "margin_ns", true, r->margin);
    add_count(o, "events", res->events);
    add_count(o, "mismatches", res->mismatches);
    cJSON *limits = cJSON_AddArrayToObject(o, "limits");
    for (size_t i = 0; i < res->limit_count; i++)
        add_limit(add_object(limits), &res->limits[i]);
    add_findings(cJSON_AddArrayToObject(o, "warnings"), &res->findings, false);
    add_failures(cJSON_AddArrayToObject(o, "failures"), r);
    if (!r->source.random)
        add_words(o, r);
    if (r->tube) {
        add_dissipation(cJSON_AddArrayToObject(o, "dissipation"), r);
        add_ghost(o, r->tube);
        add_display(cJSON_AddArrayToObject(o, "display"), r->tube);
    }
}

void write_json(FILE *out, const report *reports, size_t count) {
    /* A result on a line, each built and freed in turn. */
    fputs("{\"results\": [", out);
    for (size_t i = 0; i < count; i++) {
        cJSON *object = cJSON_CreateObject();
        add_report(object, &reports[i]);
        char *text = or_exit(cJSON_PrintUnformatted(object));
        fprintf(out, "%s\n%s", i ? "," : "", text);
        cJSON_free(text);
        cJSON_Delete(object);
    }
    fputs("\n]}\n", out);
}

#include "sources/design/replica.h"
#include "io/bits.h"
#include "io/memory.h"
#include "sources/design/ports.h"
#include <stdlib.h>
#include <string.h>

struct replica {
    dut_model model;
    const rtl *rtl;
    const vfd_chip *chip;
    result *result;
    struct setting {
        port_part part;
        uint64_t value;
    } *settings;
    size_t setting_count;
};

/* A port of the chip, in the user's module. */
typedef struct {
    bit_range bits;
    unsigned shift;
    bool ascends;
} pin;

typedef struct {
    const replica *replica;
    instance *instance;
    pin *pins; /* the inputs, then the outputs */
    size_t input_count, pin_count;

    /* Once the module has ended, the C model stands in, so that the report shows that end and not a
     * flood of mismatches after it. */
    vfd_state stand_in;
    bool started;
    vfd_time time; /* of the module's last step */
} copy;

typedef struct {
    copy *copy;
    const vfd_event *events;
    size_t count;
    vfd_outputs *outputs;
} stretch;

/* As in a capture, the lowest index is the lowest bit, whichever way the range runs. */
static uint64_t by_index(const pin *p, uint64_t value) {
    return p->ascends ? reverse_bits(value, p->bits.width) : value;
}

static void evaluate(void *self) {
    const stretch *s = self;
    copy *c = s->copy;
    const pin *const outputs = c->pins + c->input_count, *const end = c->pins + c->pin_count;
    for (size_t i = 0; i < s->count; i++) {
        for (const pin *p = c->pins; p < outputs; p++)
            store_bits(p->bits, by_index(p, s->events[i].inputs >> p->shift));
        c->time = s->events[i].time;
        c->replica->rtl->design->eval(c->instance->model, c->time - c->replica->result->start);
        s->outputs[i] = 0;
        for (const pin *p = outputs; p < end; p++)
            s->outputs[i] |= by_index(p, load_bits(p->bits)) << p->shift;
    }
}

static void run(void *dut, const vfd_event *events, size_t count, vfd_outputs *outputs) {
    copy *c = dut;
    const vfd_chip *chip = c->replica->chip;
    if (count && !c->started) {
        vfd_start(chip, &c->stand_in, events->inputs);
        c->started = true;
    }
    chip->run(chip, &c->stand_in, events, count, outputs);
    if (c->instance->state == RUNNING)
        instance_run(c->instance, evaluate, &(stretch){c, events, count, outputs});
}

static vfd_outputs eval(void *dut, vfd_time time, vfd_inputs inputs) {
    vfd_outputs outputs;
    run(dut, &(vfd_event){time + ((copy *)dut)->replica->result->start, inputs}, 1, &outputs);
    return outputs;
}

static vfd_time next(void *dut) {
    (void)dut;
    return DUT_IDLE;
}

static void add_pins(copy *c, const vfd_port *wanted, bool inputs) {
    const instance *in = c->instance;
    for (; wanted->name; wanted++) {
        const port_part part = whole_port(find_port(in->rtl, wanted->name));
        *PUSH(c->pins, c->pin_count) =
            (pin){inputs ? part_drive(in, part) : part_pads(in->pads.levels, part), wanted->shift,
                  part.port->left < part.port->right};
    }
}

static void *create(const dut_model *model, const vfd_chip *chip) {
    const replica *r = (const replica *)model;
    copy *c = allocate(1, sizeof *c);
    *c = (copy){.replica = r, .instance = instance_create(r->rtl)};
    add_pins(c, chip->inputs, true);
    c->input_count = c->pin_count;
    add_pins(c, chip->outputs, false);
    for (const struct setting *s = r->settings; s < r->settings + r->setting_count; s++)
        store_bits(part_drive(c->instance, s->part), s->value);
    return c;
}

static void destroy(void *dut) {
    copy *c = dut;
    instance_finish(c->instance, "the replica", FAILS, c->time, &c->replica->result->findings);
    instance_destroy(c->instance);
    free(c->pins);
    free(c);
}

/* Appends a line for each port that the module does not have as the chip does, and counts them. */
static unsigned list_faults(const rtl *module, const vfd_port *wanted, bool inputs, error *faults) {
    const char *const direction = inputs ? "input" : "output";
    char *const text = faults->text;
    unsigned count = 0;
    for (; wanted->name; wanted++) {
        const glue_port *port = find_port(module, wanted->name);
        const size_t before = strlen(text);
        if (!port)
            append(text, sizeof faults->text, "\n  the %s %s is missing", direction, wanted->name);
        else if (port->direction == (inputs ? PORT_OUTPUT : PORT_INPUT))
            append(text, sizeof faults->text, "\n  %s must be an %s", port->name, direction);
        else if (port_width(port) != wanted->width)
            append(text, sizeof faults->text, "\n  %s has a width of %u, and the chip's of %u",
                   port->name, port_width(port), wanted->width);
        count += strlen(text) > before;
    }
    return count;
}

/* If no chip fits, the error is about the nearest. */
static bool choose_chip(replica *r, const board *b, error *err) {
    unsigned fewest = UINT_MAX;
    for (const board_unit *unit = b->units; fewest && unit < b->units + b->unit_count; unit++) {
        error faults = {""};
        unsigned count = list_faults(r->rtl, unit->chip->inputs, true, &faults);
        count += list_faults(r->rtl, unit->chip->outputs, false, &faults);
        if (count < fewest) {
            fewest = count;
            r->chip = unit->chip;
            error_set(err, NULL, 0, "the replica's ports are not those of the %s%s", r->chip->id,
                      faults.text);
        }
    }
    append(err->text, sizeof err->text, "\n  its inputs are");
    append_port_names(r->rtl, PORT_OUTPUT, err);
    append(err->text, sizeof err->text, "; its outputs are");
    append_port_names(r->rtl, PORT_INPUT, err);
    return !fewest;
}

static bool add_setting(replica *r, const char *text, error *err) {
    struct setting *s = PUSH(r->settings, r->setting_count);
    if (!read_setting(r->rtl, text, &s->part, &s->value, err))
        return false;
    for (const vfd_port *input = r->chip->inputs; input->name; input++)
        if (find_port(r->rtl, input->name) == s->part.port)
            return fail(err, "%s is a pin of the chip, which the bench drives", s->part.port->name);
    return true;
}

replica *replica_open(const rtl *module, const text_list *settings, const board *b,
                      bench_options *setup, result *res, error *err) {
    replica *r = allocate(1, sizeof *r);
    *r = (replica){{.create = create, .destroy = destroy, .eval = eval, .next = next, .run = run},
                   module,
                   .result = res};
    bool ok = choose_chip(r, b, err);
    for (size_t i = 0; ok && i < settings->count; i++)
        ok = add_setting(r, settings->items[i], err) || error_locate(err, "--set", 0);
    if (!ok) {
        replica_close(r);
        return NULL;
    }
    setup->replica = &r->model;
    setup->replica_of = r->chip;
    return r;
}

void replica_close(replica *r) {
    if (r)
        free(r->settings);
    free(r);
}

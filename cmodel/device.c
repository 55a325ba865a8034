#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vfd/device.h>
#include <vfd/timing.h>

/* A step changes nothing of a checker from its plans on, and they are nearly all of it. */
enum { CHECKER_TALLY_SIZE = offsetof(vfd_checker, plans) };
_Static_assert(sizeof(vfd_checker) - CHECKER_TALLY_SIZE - sizeof((vfd_checker *)0)->plans <
                   _Alignof(vfd_checker),
               "the plans must come last");

enum { LINE_SIZE = 200 };

struct vfd_device {
    const vfd_chip *chip;
    vfd_inputs levels, given; /* for the next step, and the pins that have been set */
    uint64_t instants;        /* how many different times there have been */
    vfd_time now;
    vfd_state state;
    vfd_outputs outputs;
    vfd_checker checker;
    struct { /* as they were before `now`, to take that step again */
        vfd_state state;
        unsigned char tally[CHECKER_TALLY_SIZE];
    } before;

    const vfd_check *checks[VFD_MAX_CHECKS]; /* those that a lone chip's inputs decide */
    int count;
    char error[LINE_SIZE], report[(VFD_MAX_CHECKS + 1) * LINE_SIZE];
};

static bool is_usable(const vfd_device *d) {
    return d && !d->error[0];
}

__attribute__((format(printf, 2, 3))) static int wrong_call(vfd_device *d, const char *format,
                                                            ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(d->error, sizeof d->error, format, arguments);
    va_end(arguments);
    return -1;
}

static const char *or_empty(const char *name) {
    return name ? name : "";
}

static bool is_warning(const vfd_check *check) {
    return check->limit->flags & VFD_ADVISORY;
}

const char *vfd_device_chip(int index) {
    for (int i = 0; vfd_chips[i]; i++)
        if (i == index)
            return vfd_chips[i]->id;
    return "";
}

static int power_up(vfd_device *d, const char *id, int vcc_mv) {
    d->chip = vfd_chip_find(id);
    if (!d->chip)
        return wrong_call(d, "there is no chip named '%s'", id);
    const vfd_range vcc = d->chip->electrical->vcc_mv;
    if (vcc_mv < 0 || (vcc_mv && vcc.source && (vcc_mv < vcc.min || vcc_mv > vcc.max)))
        return wrong_call(d, "the %s does not work on a supply of %d mV", id, vcc_mv);

    vfd_checker_init(&d->checker, d->chip, &(vfd_setup){.vcc_mv = (unsigned)vcc_mv});
    for (const vfd_check *c = d->checker.checks; c < d->checker.checks + d->checker.count; c++)
        if (!c->limit->outputs && !(c->limit->flags & VFD_CHAINED))
            d->checks[d->count++] = c;
    return 0;
}

vfd_device *vfd_device_open(const char *chip, int vcc_mv) {
    vfd_device *d = calloc(1, sizeof *d);
    if (d)
        power_up(d, or_empty(chip), vcc_mv);
    return d;
}

void vfd_device_close(vfd_device *d) {
    free(d);
}

int vfd_device_set(vfd_device *d, const char *pin, int level) {
    if (!is_usable(d))
        return -1;
    const vfd_port *port = vfd_port_find(d->chip->inputs, or_empty(pin));
    if (!port)
        return wrong_call(d, "the %s has no input named '%s'", d->chip->id, or_empty(pin));
    if (level < 0 || (uint64_t)level > VFD_BITS(port->width))
        return wrong_call(d, "%s cannot be %d", port->name, level);
    const vfd_inputs mask = (vfd_inputs)vfd_port_mask(port);
    d->levels = (d->levels & ~mask) | (vfd_inputs)level << port->shift;
    d->given |= mask;
    return 0;
}

/* The first input that the chip needs and that was never set; null if there is none. */
static const vfd_port *forgotten_pin(const vfd_device *d) {
    vfd_inputs optional = d->chip->optional;
    if (d->levels & d->chip->oscillator.needed_by)
        optional &= ~d->chip->oscillator.pin;
    for (const vfd_port *port = d->chip->inputs; port->name; port++)
        if (!(vfd_port_mask(port) & (d->given | optional)))
            return port;
    return NULL;
}

static int64_t violations(const vfd_device *d) {
    uint64_t total = 0;
    for (int i = 0; i < d->count; i++)
        total += is_warning(d->checks[i]) ? 0 : d->checks[i]->violations;
    return (int64_t)total;
}

int64_t vfd_device_step(vfd_device *d, int64_t time_ps) {
    if (!is_usable(d))
        return -1;
    if (time_ps < d->now)
        return wrong_call(d, "time goes back from %" PRId64 " ps to %" PRId64 " ps", d->now,
                          time_ps);
    const vfd_port *forgotten = forgotten_pin(d);
    if (forgotten)
        return wrong_call(d, "%s was never set; give it a level even if it is tied",
                          forgotten->name);

    if (!d->instants || time_ps > d->now) {
        d->instants++;
        d->now = time_ps;
        d->before.state = d->state;
        memcpy(d->before.tally, &d->checker, CHECKER_TALLY_SIZE);
    } else {
        d->state = d->before.state;
        memcpy(&d->checker, d->before.tally, CHECKER_TALLY_SIZE);
    }

    if (d->instants == 1) {
        d->outputs = vfd_start(d->chip, &d->state, d->levels);
    } else {
        vfd_checker_step(&d->checker, time_ps, d->state.inputs, d->levels);
        d->outputs = vfd_step(d->chip, &d->state, d->levels);
    }
    return violations(d);
}

int64_t vfd_device_get(vfd_device *d, const char *pin) {
    if (!is_usable(d))
        return -1;
    const vfd_port *port = vfd_port_find(d->chip->outputs, or_empty(pin));
    if (!port)
        return wrong_call(d, "the %s has no output named '%s'", d->chip->id, or_empty(pin));
    return (int64_t)vfd_port_value(port, d->outputs);
}

static bool has_measured(const vfd_device *d) {
    for (int i = 0; i < d->count; i++)
        if (d->checks[i]->checked)
            return true;
    return false;
}

int vfd_device_passed(const vfd_device *d) {
    return is_usable(d) && has_measured(d) && !violations(d);
}

static double in_ns(vfd_time time) {
    return (double)time / (double)VFD_NS(1);
}

/* Writes a violated check as a line of at most LINE_SIZE bytes. */
static void describe(char *line, const vfd_check *c) {
    char figures[LINE_SIZE / 2] = "";
    if (c->bound > 1) /* else it asks only whether two edges coincide */
        snprintf(figures, sizeof figures, " %.12g ns, needs at %s %.12g ns", in_ns(c->worst),
                 c->is_max ? "most" : "least", in_ns(c->bound));
    snprintf(line, LINE_SIZE, "%s %s  %s%s   %" PRIu64 " time%s, first at %.15g ns\n",
             is_warning(c) ? "WARN" : "FAIL", c->limit->name, c->limit->text, figures,
             c->violations, c->violations == 1 ? "" : "s", in_ns(c->first_violation));
}

const char *vfd_device_report(vfd_device *d) {
    if (!d)
        return "FAIL out of memory\n";
    d->report[0] = '\0';
    if (d->error[0] || !has_measured(d))
        snprintf(d->report, sizeof d->report, "FAIL %s\n",
                 d->error[0] ? d->error : "nothing was measured; do the pins move?");
    for (int i = 0; i < d->count; i++)
        if (d->checks[i]->violations)
            describe(d->report + strlen(d->report), d->checks[i]);
    return d->report;
}

const char *vfd_device_check(const vfd_device *d, int index) {
    return d && index >= 0 && index < d->count ? d->checks[index]->limit->name : "";
}

int64_t vfd_device_figure(vfd_device *d, int index, const char *figure) {
    if (!is_usable(d))
        return -1;
    if (index < 0 || index >= d->count)
        return wrong_call(d, "the %s has no check number %d", d->chip->id, index);
    const vfd_check *c = d->checks[index];
    const struct {
        const char *name;
        int64_t value;
    } figures[] = {
        {"is_max", c->is_max},
        {"is_warning", is_warning(c)},
        {"bound_ps", c->bound},
        {"checked", (int64_t)c->checked},
        {"violations", (int64_t)c->violations},
        {"worst_ps", c->checked ? c->worst : -1},
        {"first_ps", c->violations ? c->first_violation : -1},
    };
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++)
        if (strcmp(figures[i].name, or_empty(figure)) == 0)
            return figures[i].value;
    return wrong_call(d, "a check has no figure named '%s'", or_empty(figure));
}

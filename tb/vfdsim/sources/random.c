#include "sources/random.h"
#include "io/memory.h"

typedef struct {
    const board *board;
    pin_sink *sink;
    uint64_t seed, left;
    vfd_time time;
    host_levels levels;
    bool careful; /* this burst keeps to legal timing */
} generator;

/* SplitMix64. */
static uint64_t draw(generator *g) {
    uint64_t z = g->seed += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

static uint64_t below(generator *g, uint64_t bound) {
    return bound ? draw(g) % bound : 0;
}

static const vfd_chip *any_chip(generator *g) {
    return g->board->units[below(g, g->board->unit_count)].chip;
}

/* A figure from the limit table, or the half of it that makes up a period, on it or just off it. */
static vfd_time near_a_limit(generator *g, const vfd_chip *chip) {
    static const vfd_time offsets[] = {0, 0, -1, 1, -1000, 1000};
    size_t count = 0;
    while (chip->limits[count].name)
        count++;
    const vfd_limit *limit = &chip->limits[below(g, count)];
    vfd_time figure = vfd_path_delay(limit, below(g, 2) ? VFD_CORNER_MIN : VFD_CORNER_MAX);
    if (limit->from == limit->to && below(g, 2))
        figure /= 2;
    return figure + offsets[below(g, COUNT(offsets))];
}

static vfd_time gap(generator *g) {
    const vfd_chip *chip = any_chip(g);
    const uint64_t beat = (uint64_t)chip->beat;
    switch (g->careful ? 0 : below(g, 8)) {
    case 0:
        return chip->beat;
    case 1:
        return (vfd_time)below(g, beat);
    case 2:
        return (vfd_time)below(g, beat / 16);
    case 3:
        return (vfd_time)below(g, 16 * beat);
    default:
        return near_a_limit(g, chip);
    }
}

static void emit(generator *g, host_levels levels) {
    if (!g->left || levels == g->levels)
        return;
    const vfd_time wait = gap(g);
    g->left--;
    g->time += wait > 0 ? wait : 1;
    g->sink->inputs(g->sink, g->time, g->levels = levels);
}

/* Chips list their clock, data and latch pins first. */
static host_levels pin_mask(const generator *g, uint64_t index) {
    return host_mask(&g->board->pins[index % g->board->pin_count]);
}

/* The bits that change when a random pin does: a logic pin flips, and a bus takes any value. */
static host_levels any_change(generator *g) {
    const host_levels mask = pin_mask(g, draw(g));
    return mask & (mask - 1) ? mask & draw(g) : mask;
}

/* The host's pins that drive these inputs of the first unit. */
static host_levels pins_on(const generator *g, vfd_inputs inputs) {
    const board_unit *unit = g->board->units;
    host_levels pins = 0;
    for (unsigned i = 0; unit->chip->inputs[i].name; i++)
        if (unit->inputs[i].kind == NET_HOST && (inputs & vfd_port_mask(&unit->chip->inputs[i])))
            pins |= UINT64_C(1) << unit->inputs[i].shift;
    return pins;
}

static void transfer(generator *g) {
    const vfd_chip *chip = g->board->units[0].chip;
    const host_levels clock = pin_mask(g, 0), data = pin_mask(g, 1), latch = pin_mask(g, 2);
    const host_levels rest = pins_on(g, vfd_role_active(chip, VFD_ROLE_CLOCK).low);
    if (below(g, 4))
        emit(g, (g->levels & ~latch & ~pins_on(g, chip->shifts.low)) |
                    pins_on(g, chip->shifts.high | vfd_role_active(chip, VFD_ROLE_LATCH).low));
    uint64_t bits = (uint64_t)chip->stages * g->board->unit_count;
    if (!bits || !below(g, 4))
        bits = below(g, bits + 2 * (uint64_t)chip->drivers);
    for (; bits; bits--) {
        const host_levels flip = chip->stages ? data & draw(g) : 0;
        if (!g->careful && below(g, 2))
            emit(g, g->levels ^ flip);
        emit(g, (g->levels & ~clock) ^ rest ^ (g->careful ? flip : 0));
        emit(g, (g->levels | clock) ^ rest);
    }
    emit(g, (g->levels & ~clock) ^ rest);
    emit(g, g->levels ^ latch);
    emit(g, g->levels ^ latch);
}

static void single_edges(generator *g) {
    for (uint64_t n = below(g, 40); n; n--)
        emit(g, g->levels ^ any_change(g));
}

static void simultaneous_edges(generator *g) {
    for (uint64_t n = below(g, 40); n; n--) {
        host_levels change = 0;
        for (uint64_t pins = 2 + below(g, 3); pins; pins--)
            change |= any_change(g);
        emit(g, g->levels ^ change);
    }
}

/* A long run on one pin, which is what takes a dimming counter through its period. */
static void free_run(generator *g) {
    const host_levels oscillator = g->board->units[0].chip->oscillator.pin;
    const bool dims = oscillator && below(g, 2);
    const host_levels pin =
        dims ? pin_mask(g, (uint64_t)__builtin_ctzll(oscillator)) : any_change(g);
    for (uint64_t n = below(g, dims ? 1024 : 32); n; n--)
        emit(g, g->levels ^ (below(g, 8) ? pin : any_change(g)));
}

void random_play(const board *b, uint64_t seed, uint64_t events, pin_sink *sink) {
    static void (*const bursts[])(generator *) = {transfer, single_edges, simultaneous_edges,
                                                  free_run};
    generator g = {b, sink, seed, .left = events ? events - 1 : 0};
    for (unsigned i = 0; i < b->pin_count; i++)
        g.levels |= pin_mask(&g, i) & draw(&g);
    sink->inputs(sink, 0, g.levels);
    while (g.left && b->pin_count) {
        g.careful = !below(&g, 4);
        bursts[below(&g, COUNT(bursts))](&g);
    }
    sink->end(sink, g.time);
}

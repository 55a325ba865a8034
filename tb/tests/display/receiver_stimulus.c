/* usage: stimulus CHIP CHAIN SEED SKEW PULSE SETUP HOLD
 * Prints random pins for receiver_bench.v, and what the C model makes of them. The last four are in
 * ticks: each change reaches the receiver up to SKEW late, and the others are the least times. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <vfd/chip.h>

enum { CYCLE = 8, TICKS = 6000 * CYCLE, MOST_UNITS = 4 };
enum { ENABLE, LATCH, DATA, CLOCK, PINS }; /* as the bench's bits */

typedef struct {
    const vfd_chip *chip;
    long chain, skew, pulse, setup, hold;
    uint64_t random;

    vfd_state states[MOST_UNITS];
    vfd_outputs outputs[MOST_UNITS];
    unsigned levels, latches;
    long changed[PINS], rose;       /* as the host meant it */
    long arrived[PINS];             /* as the receiver gets it */
    unsigned char flips[2 * TICKS]; /* likewise: the pins that change at each tick */
} host;

static long draw(host *h, long range) {
    h->random = h->random * 6364136223846793005U + 1442695040888963407U;
    return (long)(h->random >> 33) % range;
}

static long later(long a, long b) {
    return a > b ? a : b;
}

static vfd_inputs inputs_of(const host *h, long unit) {
    static const vfd_role roles[PINS] = {VFD_ROLE_ENABLE, VFD_ROLE_LATCH, VFD_ROLE_DATA,
                                         VFD_ROLE_CLOCK};
    vfd_inputs inputs = 0;
    for (unsigned pin = 0; pin < PINS; pin++)
        if (pin == DATA && unit ? h->outputs[unit - 1] & VFD_DOUT : h->levels >> pin & 1)
            inputs |= vfd_role_pins(h->chip, roles[pin]);
    return inputs;
}

static long earliest(const host *h, unsigned pin) {
    const long pulse_end = h->changed[pin] + h->pulse, hold_end = h->rose + h->hold;
    const long setup_end = later(h->changed[DATA], h->changed[LATCH]) + h->setup;
    switch (pin) {
    case CLOCK:
        return h->levels >> CLOCK & 1 ? pulse_end : later(pulse_end, setup_end);
    case LATCH:
        return later(pulse_end, hold_end);
    default:
        return pin == DATA ? hold_end : 0;
    }
}

static void change(host *h, unsigned pin, long now) {
    h->levels ^= 1U << pin;
    const bool high = h->levels >> pin & 1;
    h->changed[pin] = now;
    h->rose = pin == CLOCK && high ? now : h->rose;
    h->latches += pin == LATCH && high != h->chip->transparent;
    /* From the far end, so that each chip samples its neighbour's old dout. */
    for (long unit = h->chain; unit--;)
        h->outputs[unit] = vfd_step(h->chip, &h->states[unit], inputs_of(h, unit));

    const long delay = draw(h, 3) ? h->skew * draw(h, 2) : draw(h, h->skew + 1);
    h->arrived[pin] = later(h->arrived[pin], now + delay);
    h->flips[h->arrived[pin]] ^= (unsigned char)(1U << pin);
}

/* By turns, the latch pin moves often, or seldom enough for whole words to pass. */
static unsigned choose_pin(host *h, long now) {
    const bool often = now / (400L * CYCLE) % 3 == 2 || (h->levels >> LATCH & 1);
    if (!draw(h, often ? 5 : 3 * h->chain * h->chip->stages))
        return LATCH;
    return !draw(h, 8) ? ENABLE : draw(h, 3) ? CLOCK : DATA;
}

static void put_expected(const host *h, long now) {
    bool known = true;
    for (unsigned pin = 0; pin < PINS; pin++)
        known &= h->changed[pin] + h->skew <= now;
    if (!known)
        return;
    printf("%ld E %x ", now, h->latches);
    for (long unit = h->chain; unit--;)
        for (unsigned bit = h->chip->drivers; bit--;)
            putchar('0' + (int)(h->outputs[unit] >> bit & 1));
    putchar('\n');
}

static void play(host *h) {
    unsigned seen = h->levels, pin = CLOCK;
    printf("0 P %x 0\n", seen);
    for (long now = 0, next = 4L * CYCLE; now < TICKS; now++) {
        while (next == now) {
            change(h, pin, now);
            pin = choose_pin(h, now);
            next = later(now, earliest(h, pin)) + (draw(h, 4) ? 0 : draw(h, 3L * CYCLE));
        }
        if (h->flips[now])
            printf("%ld P %x 0\n", now, seen ^= h->flips[now]);
        if (now % CYCLE == CYCLE - 1)
            put_expected(h, now);
    }
}

int main(int argc, char **argv) {
    static host h;
    long seed = 0, *const numbers[] = {&h.chain, &seed, &h.skew, &h.pulse, &h.setup, &h.hold};
    for (int i = 2; i < argc && i < 8; i++)
        *numbers[i - 2] = strtol(argv[i], NULL, 10);
    if (argc != 8 || !(h.chip = vfd_chip_find(argv[1])) || h.chain < 1 || h.chain > MOST_UNITS) {
        fputs("usage: stimulus CHIP CHAIN SEED SKEW PULSE SETUP HOLD\n", stderr);
        return 2;
    }
    h.random = (uint64_t)seed;
    h.levels = (unsigned)seed % (1U << PINS);
    for (long unit = 0; unit < h.chain; unit++)
        h.outputs[unit] = vfd_start(h.chip, &h.states[unit], inputs_of(&h, unit));
    play(&h);
    return 0;
}

/* The one stimulus of every benchmark: a MAX6921 scanning random words with legal timing. */
#ifndef TB_BENCH_STIMULUS_H
#define TB_BENCH_STIMULUS_H

#include <vfd/pins.h>

enum { STEP_NS = 250, WORD_EVENTS = 43 };

/* The levels of event `n`, which comes at n * STEP_NS. Each of a word's 20 bits has a clock low and
 * a clock high; then blank rises, and load pulses. Every event changes a pin. */
static inline vfd_inputs stimulus_at(uint64_t n) {
    const uint64_t step = n % WORD_EVENTS;
    uint64_t word = (n / WORD_EVENTS + 1) * UINT64_C(0x9E3779B97F4A7C15);
    word = (word ^ word >> 29) * UINT64_C(0xBF58476D1CE4E5B9) >> 40;
    if (step >= 40)
        return step == 41 ? VFD_BLANK | VFD_LOAD : VFD_BLANK;
    return (step & 1 ? VFD_CLK : 0U) | (word >> step / 2 & 1 ? VFD_DIN : 0U);
}

#endif

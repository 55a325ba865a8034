/* The volts and the power that a run measured or worked out, for the reports. */
#ifndef TB_BENCH_MEASUREMENTS_H
#define TB_BENCH_MEASUREMENTS_H

#include "bench/levels.h"

typedef struct {
    unsigned unit;
    double mw;              /* the worse of the two below */
    double lit_mw, dark_mw; /* with every segment and one grid on; with all outputs low */
    double ambient_c;
    double allowed_mw; /* NAN if the datasheet has no figure */
    const char *package;
} dissipation;

typedef struct {
    pin_levels pins[BOARD_MAX_PINS]; /* for each of board.pins */
    struct supply_span {
        bool seen;
        int32_t least_mv, most_mv;
    } supplies[SUPPLIES];
    dissipation *dissipations; /* for each unit that drives a tube with ratings */
    size_t dissipation_count;
} measurements;

#endif

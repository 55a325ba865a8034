/* A timing figure: what is shown and where along the time axis, but not how it is drawn. */
#ifndef TB_REPORTS_PLOT_FIGURE_H
#define TB_REPORTS_PLOT_FIGURE_H

#include "bench/levels.h"
#include "reports/plot/recorder.h"
#include <stdio.h>

enum { MOST_LANES = 16, MOST_MEASURES = 24, TRACE_BINS = 1600 };
#define NO_PIN ((unsigned)BOARD_MAX_PINS)
#define SUPPLY_PIN(id) (NO_PIN + 1 + (id))

typedef enum {
    SHOW_INPUT,
    SHOW_OUTPUT, /* the capture's where it holds that output, and else the RTL's */
    SHOW_RTL,
    SHOW_EXPECTED,
    SHOW_SUPPLY /* always a trace */
} lane_source;

/* The samples of a pin in equal stretches of the axis, however many there are. */
typedef struct {
    thresholds limits;
    double needs; /* of a supply: the volts below which the chip lacks it */
    pin_levels settled;
    double least, most;
    vfd_time last_time; /* of the last sample, if `begun` */
    float last_volts;
    bool begun;
    struct bin {
        float least, most;
        bool filled, rises; /* the most came after the least */
    } bins[TRACE_BINS];
} trace;

typedef struct {
    label name;
    lane_source source;
    unsigned shift, width;
    unsigned pin;  /* an index of board.pins, NO_PIN or a SUPPLY_PIN */
    vfd_time x_at; /* valid if `goes_x`: when the output was x or z */
    bool goes_x;
    trace *trace; /* may be null */
} lane;

typedef enum { MEASURE_MET, MEASURE_UNDECIDED, MEASURE_BROKEN, MEASURE_LIMIT } measure_kind;

/* The time from an edge in one lane to an edge in another. With the two the same, it is a pointer.
 */
typedef struct {
    measure_kind kind;
    unsigned from_lane, to_lane;
    vfd_time from, to;
    label text;
} measure;

/* A time at which something changes or is marked. */
typedef struct {
    vfd_time time;
    const pin_step *step; /* the levels from then on */
    double x;             /* from 0 to 1 */
    bool cut;             /* the time up to the next point is drawn shorter than it is */
} point;

typedef struct {
    const board *b;
    const clip *clip;
    char title[512], subtitle[512];
    vfd_time origin; /* of the time axis */
    lane lanes[MOST_LANES];
    unsigned lane_count;
    measure measures[MOST_MEASURES];
    unsigned measure_count;
    point points[CLIP_STEPS + 2 * MOST_MEASURES + 4];
    unsigned point_count;
    bool to_scale;
} figure;

/* Has a lane for each input that is in use, and for those in `wanted` even if they are not. */
figure *figure_open(const board *b, const clip *c, vfd_inputs wanted);
void figure_close(figure *f);

/* Each returns the lane's index. */
unsigned figure_add_output(figure *f, const char *name, lane_source source, unsigned shift,
                           unsigned width);
unsigned figure_lane_of(const figure *f, bool is_input, unsigned bit);

void figure_add_supplies(figure *f); /* a lane for each that the source gives */
void figure_add_ports(figure *f);    /* a lane for each output port */
void figure_add_measure(figure *f, measure m);

/* Takes in `from` to `to`, and so many more changes on each side. */
void figure_frame(figure *f, vfd_time from, vfd_time to, unsigned before, unsigned after);

/* Takes in `from` to `to`, and no more. */
void figure_frame_exactly(figure *f, vfd_time from, vfd_time to);

/* Follows the frame and the measures. The axis is to scale if no two points are then nearer than
 * 1/`resolution` of it; 0 allows them any nearness. */
void figure_lay_out(figure *f, unsigned resolution);

double figure_x(const figure *f, vfd_time time);

static inline vfd_time figure_end(const figure *f) {
    return f->points[f->point_count - 1].time;
}

/* These follow figure_lay_out. The samples come in order, and may lie outside the figure. */
void figure_open_trace(const figure *f, lane *l, pin_levels settled);
void figure_add_sample(const figure *f, lane *l, vfd_time time, float volts);

#define LANE_UNKNOWN UINT64_MAX
vfd_outputs figure_outputs(const figure *f, const pin_step *step); /* as SHOW_OUTPUT has them */
uint64_t lane_value(const figure *f, const lane *l, const point *p);

/* terminal.c */
void figure_print(const figure *f, FILE *out);

#endif

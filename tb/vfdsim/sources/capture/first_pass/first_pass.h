/* Some captures must be seen whole before the first event can be played: a trace's levels decide
 * where its edges are, and a CSV's last rows can show that its times are coarse. Their reader puts
 * every value here, and they are played from here. */
#ifndef TB_SOURCES_CAPTURE_FIRST_PASS_FIRST_PASS_H
#define TB_SOURCES_CAPTURE_FIRST_PASS_FIRST_PASS_H

#include "bench/result.h"
#include "sources/capture/capture.h"
#include "sources/capture/first_pass/swing.h"
#include "sources/mapping/player.h"

/* A value is microvolts. Low and high are written as 0 V and 1 V, since the file may not say which
 * of its columns are volts. Any other logic level is NOT_A_NUMBER plus that level. */
enum { MOST_VALUE = 2000 * VOLT, NOT_A_NUMBER = -MOST_VALUE - 100 };

static inline int32_t value_of_level(logic_level level) {
    return level == LEVEL_LOW ? 0 : level == LEVEL_HIGH ? VOLT : NOT_A_NUMBER + (int32_t)level;
}

/* What is known of one wire. */
typedef struct {
    signal_record record;
    enum { HOLDS_LOGIC, HOLDS_VOLTS, HOLDS_TEXT } holds; /* the reader says which */
    int32_t least, most;
    vfd_time longest_step; /* between two samples, while it was on the move */
    uint64_t clipped;      /* samples past the oscilloscope's range */
    vfd_time first_clipped;

    swing swing; /* these are for volts */
    swing worst; /* the same, unless it also rests in between */
    gates gates;
    const host_pin *pin; /* the input that it shows as the chip sees it, or null */
} series;

typedef struct {
    record_file file;
    series *wires;
    uint32_t count;
    signal_record breaks; /* a point for each time that follows a stretch that was not recorded */
    vfd_time end;
} first_pass;

void first_pass_begin(capture *c);
void first_pass_free(first_pass *s);

static inline void first_pass_add(first_pass *s, uint32_t wire_index, vfd_time time,
                                  int32_t value) {
    series *w = &s->wires[wire_index];
    if (value != w->record.last.value && w->record.points.tail &&
        time - w->record.last.time > w->longest_step &&
        __builtin_llabs((int64_t)value - w->record.last.value) > VOLT / 10)
        w->longest_step = time - w->record.last.time;
    w->least = value < w->least ? value : w->least;
    w->most = value > w->most ? value : w->most;
    signal_record_add(&w->record, &s->file, (point){time, value});
}

/* For a wire that holds logic, of which only the changes matter. */
static inline void first_pass_add_level(first_pass *s, uint32_t wire_index, vfd_time time,
                                        int32_t value) {
    signal_record *t = &s->wires[wire_index].record;
    if (value != t->last.value || !t->points.tail)
        signal_record_add(t, &s->file, (point){time, value});
}

/* A sample past the top or the bottom of the range counts as the furthest one so far. */
void first_pass_add_clipped(first_pass *s, uint32_t wire_index, vfd_time time, bool top);

void first_pass_add_break(first_pass *s, vfd_time time);

/* That wire stops before the others do, so the capture is checked only up to there. */
void first_pass_ends_with(capture *c, uint32_t wire_index, vfd_time time);

/* After the last value: measures the traces. */
bool first_pass_finish(capture *c, error *err);

/* Gives every value to the player, and the traces to their sink. */
bool first_pass_play(capture *c, error *err);

#endif

/* A chip's voltages, currents and packages. Each `source` is a figure's place in the datasheet. */
#ifndef VFD_ELECTRICAL_H
#define VFD_ELECTRICAL_H

#include "limit.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A voltage that may follow the logic supply: 0.8 VCC is {0, 80}, and VCC - 0.5 V is {-500, 100}.
 */
typedef struct {
    int mv, vcc_percent;
    const char *source; /* null if the datasheet has no such figure */
} vfd_level;

static inline int vfd_level_mv(vfd_level level, unsigned vcc_mv) {
    return level.mv + (int)((int64_t)vcc_mv * level.vcc_percent / 100);
}

typedef struct {
    int min, max;
    const char *source; /* null if the chip has no such supply */
} vfd_range;

/* A column of a datasheet that gives its figures for each of several supplies. */
typedef struct {
    unsigned from_mv, to_mv; /* the same, unless the column is for a range */
    vfd_level vil, vih;      /* every column has them, or none does */
} vfd_column;

/* The tube drivers that share one current rating. */
typedef struct {
    vfd_outputs outputs;
    const char *name;
    unsigned source_ua;       /* continuous */
    unsigned peak_ua;         /* in pulses no longer than `longest_pulse`; 0 with no such rating */
    unsigned ohms, weak_ohms; /* at worst; the second holds below `weak_below_mv` */
    const char *source;
} vfd_drive;

/* A run of a package's pins. */
typedef struct {
    unsigned first, last;
    const char *name;
} vfd_lead;

/* A package takes `mw`, less `derate_uw` for each degree of ambient over `derate_above_c`. Where
 * the datasheet gives `c_per_w`, it takes no more than keeps the junction in its range. */
typedef struct {
    const char *name;
    unsigned mw, derate_uw;
    int derate_above_c;
    unsigned c_per_w;
    const vfd_lead *leads; /* ends on a null name; null if the pins are not known */
} vfd_package;

/* What can be so of a chip whose supplies move. */
enum {
    VFD_LOGIC_OFF = 1 << 0,
    VFD_TUBE_SUPPLY_UP = 1 << 1,      /* it is above the range of the logic supply */
    VFD_TUBE_SUPPLY_DROPPED = 1 << 2, /* it has been up, and is now below the logic supply */
    VFD_INPUT_HIGH = 1 << 3,
    VFD_INPUT_OVER_SUPPLY = 1 << 4, /* one is high, and the logic's supply is far below VIH */
    VFD_INPUT_UNKNOWN = 1 << 5,
    VFD_LATCHING = 1 << 6,
};

/* A state of the supplies and the inputs that the datasheet forbids. */
typedef struct {
    unsigned when; /* all of these hold */
    const char *text, *cure, *source;
    bool advisory; /* breaking it is a warning */
} vfd_supply_rule;

typedef struct {
    vfd_range vcc_mv, vbb_mv; /* the logic supply and the tube supply */
    vfd_range temperature_c;
    bool of_junction; /* that range is the junction's, not the ambient's */

    /* A logic input is low up to `vil`, and high from `vih` to `vih_max`. */
    vfd_level vil, vih, vih_max;
    /* A logic output is at most `vol` when low, and from `voh` to `voh_max` when high. */
    vfd_level vol, voh, voh_max;
    vfd_inputs pulled_low; /* inputs that are low while nothing drives them */
    const char *pull_source;
    /* The longest that a `from` edge may take from 10 % to 90 %, which only a trace in volts shows.
     * Ends on a null name; null if there are none. */
    const vfd_limit *edge_limits;

    const vfd_drive *drives; /* ends on a null name */
    vfd_time longest_pulse;
    unsigned weak_below_mv;
    unsigned icc_ua, ibb_ua; /* what the chip itself draws from each supply, with its outputs on */
    const char *current_source;
    const vfd_package *packages; /* ends on a null name */
    const char *package_source;
    const char *fall_source;   /* of the drivers' `fall` */
    const vfd_column *columns; /* from the lowest supply up, to a `to_mv` of 0; may be null */

    vfd_level vil_min;      /* no input may go below this */
    vfd_inputs pulled_high; /* inputs that are high while nothing drives them */
    struct {
        vfd_inputs pin;
        vfd_condition when;
        const char *source;
    } driven_by_chip; /* an input whose pin is an output at times */

    int least_supply_mv; /* no supply may go below this */
    /* The logic runs on the tube supply, from this up; 0 if it has a supply of its own. */
    int runs_from_vbb_mv;
    const char *runs_from_source;
    const vfd_supply_rule *supply_rules; /* ends on a null text; null if there are none */

    unsigned ibb_dark_ua; /* with all outputs low; 0 if that is no more than `ibb_ua` */
    const char *dark_source;
    /* Each is null unless the datasheet asks it. */
    const char *tie_within_package; /* that no output is tied to another package's */
    const char *keep_unused_low;    /* that an output which drives nothing stays low */
} vfd_electrical;

/* VIL and VIH at a supply: the columns', or else `vil` and `vih`. Between two columns they lie on
 * the straight line from one to the other, and beyond the columns they keep the nearest one's share
 * of the supply. */
vfd_level vfd_vil(const vfd_electrical *electrical, unsigned vcc_mv);
vfd_level vfd_vih(const vfd_electrical *electrical, unsigned vcc_mv);

#ifdef __cplusplus
}
#endif
#endif

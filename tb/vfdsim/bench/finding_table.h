/* Every warning and failure that a run can give. A chip's limits and its datasheet's advice are
 * rows of its descriptor instead. docs/troubleshooting.md has an entry for each row here. */
#ifndef TB_BENCH_FINDING_TABLE_H
#define TB_BENCH_FINDING_TABLE_H

typedef enum { WARNS, FAILS } severity;

/* A vector can expect those that are about the pins, the volts or the tube. */
typedef enum {
    ABOUT_RUN,
    ABOUT_PINS,
    ABOUT_VOLTS,
    ABOUT_TUBE, /* only a run with a tube file gives these */
    ABOUT_CAPTURE,
    ABOUT_DESIGN,
} finding_topic;

/* clang-format off */
#define EACH_FINDING(X) \
    X(MISMATCH, "mismatch", FAILS, RUN) \
    X(EXPECTATION, "expectation", FAILS, RUN) \
    X(DISPLAY, "display", FAILS, RUN) \
    X(STRICT, "strict", FAILS, RUN) \
    X(MODEL_DELAY, "model-delay", FAILS, RUN) \
    X(OUTPUT_OVERRUN, "output-overrun", WARNS, RUN) \
    X(LOOP, "loop", FAILS, PINS) \
    X(NO_LATCH, "no-latch", WARNS, PINS) \
    X(NO_CLOCK, "no-clock", WARNS, PINS) \
    X(NO_DATA, "no-data", WARNS, PINS) \
    X(NO_SYNC, "no-sync", WARNS, PINS) \
    X(ALWAYS_BLANKED, "always-blanked", WARNS, PINS) \
    X(BLANK_INVERTED, "blank-inverted", WARNS, PINS) \
    X(SPI_MODE, "spi-mode", WARNS, PINS) \
    X(OPEN_LATCH, "open-latch", WARNS, PINS) \
    X(SHORT_SHIFT, "short-shift", WARNS, PINS) \
    X(BETWEEN_SUPPLIES, "between-supplies", WARNS, PINS) \
    X(EARLY_LATCH, "early-latch", WARNS, PINS) \
    X(ODD_WORD, "odd-word", WARNS, PINS) \
    X(GLITCH, "glitch", WARNS, PINS) \
    X(PINS_SWAPPED, "pins-swapped", WARNS, PINS) \
    X(POWER_UP, "power-up", WARNS, PINS) \
    X(UNKNOWN_INPUT, "unknown-input", WARNS, PINS) \
    X(LOGIC_LEVEL, "logic-level", FAILS, VOLTS) \
    X(OPERATING_RANGE, "operating-range", FAILS, VOLTS) \
    X(SUPPLY_ORDER, "supply-order", FAILS, VOLTS) \
    X(UNPOWERED_INPUT, "unpowered-input", WARNS, VOLTS) \
    X(NO_TUBE_SUPPLY, "no-tube-supply", WARNS, VOLTS) \
    X(PIN_CONTENTION, "pin-contention", WARNS, PINS) \
    X(LOGIC_MARGIN, "logic-margin", WARNS, VOLTS) \
    X(PEAK_CURRENT, "peak-current", FAILS, TUBE) \
    X(LONG_PULSE, "long-pulse", FAILS, TUBE) \
    X(DISSIPATION, "dissipation", FAILS, TUBE) \
    X(TIED_OUTPUTS, "tied-outputs", FAILS, TUBE) \
    X(UNUSED_OUTPUT, "unused-output", WARNS, TUBE) \
    X(NEVER_LIT, "never-lit", WARNS, TUBE) \
    X(WORD_ORDER, "word-order", WARNS, TUBE) \
    X(INVERTED_OUTPUTS, "inverted-outputs", WARNS, TUBE) \
    X(SEGMENTS_SWAPPED, "segments-swapped", WARNS, TUBE) \
    X(UNWIRED_OUTPUT, "unwired-output", WARNS, TUBE) \
    X(UNUSED_GRID, "unused-grid", WARNS, TUBE) \
    X(TWO_GRIDS, "two-grids", WARNS, TUBE) \
    X(GHOSTING, "ghosting", WARNS, TUBE) \
    X(FLICKER, "flicker", WARNS, TUBE) \
    X(STALLED_SCAN, "stalled-scan", WARNS, TUBE) \
    X(UNEVEN_BRIGHTNESS, "uneven-brightness", WARNS, TUBE) \
    X(SHIMMER, "shimmer", WARNS, TUBE) \
    X(UNREADABLE, "unreadable", WARNS, TUBE) \
    X(DISPLAY_CUT, "display-cut", WARNS, TUBE) \
    X(NO_WORD, "no-word", WARNS, CAPTURE) \
    X(TRUNCATED, "truncated", WARNS, CAPTURE) \
    X(COARSE_TIMES, "coarse-times", WARNS, CAPTURE) \
    X(SAMPLE_RATE, "sample-rate", WARNS, CAPTURE) \
    X(ZERO_WIDTH, "zero-width", WARNS, CAPTURE) \
    X(DUMP_GAP, "dump-gap", WARNS, CAPTURE) \
    X(LATE_START, "late-start", WARNS, CAPTURE) \
    X(ASSUMED_UNIT, "assumed-unit", WARNS, CAPTURE) \
    X(FLAG_UNUSED, "flag-unused", WARNS, CAPTURE) \
    X(OTHER_CLOCK, "other-clock", WARNS, CAPTURE) \
    X(PIN_TIED, "pin-tied", WARNS, CAPTURE) \
    X(RUNT, "runt", WARNS, CAPTURE) \
    X(CLIPPED, "clipped", WARNS, CAPTURE) \
    X(RTL_STOPPED, "rtl-stopped", FAILS, DESIGN) \
    X(RTL_UNSETTLED, "rtl-unsettled", FAILS, DESIGN) \
    X(CONTENTION, "contention", WARNS, DESIGN) \
    X(PLL_INPUT, "pll-input", WARNS, DESIGN) \
    X(RTL_FINISHED, "rtl-finished", WARNS, DESIGN)
/* clang-format on */

#define FINDING_ID(id, name, kind, about) FINDING_##id,
typedef enum { EACH_FINDING(FINDING_ID) FINDING_TYPES, EVERY_FINDING = FINDING_TYPES } finding_id;
#undef FINDING_ID

typedef struct {
    const char *name; /* users' scripts depend on it */
    severity kind;
    finding_topic about;
} finding_type;

extern const finding_type finding_types[FINDING_TYPES];

#endif

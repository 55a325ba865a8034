/* Plays a vector, which a test writes piece by piece, into a tube. */
#ifndef TB_TESTS_TUBE_RIG_H
#define TB_TESTS_TUBE_RIG_H

#include "bench/result.h"
#include "checks/tube/tube.h"
#include "reports/tube/tube.h"
#include "unit/support.h"

#define SEVEN_SEGMENTS "a=out0\nb=out1\nc=out2\nd=out3\ne=out4\nf=out5\ng=out6\ndp=out7\n"
#define STATIC_DIGIT "[tube]\n" SEVEN_SEGMENTS
#define FOUR_DIGITS STATIC_DIGIT "grids = out8..out11\n"

typedef struct {
    FILE *script;
    char *text; /* what has been written to it */
    size_t size;
    bool running;  /* the chips hold unknown data at the start */
    bool with_bus; /* the bus's findings go in `found` too */
    board b;
    tube *t;
    tube_result shown;
    findings found, bus_found;
    result rated;     /* by the check of the loads, whose findings are in `found` too */
    char texts[256];  /* "1234|5678" */
    char faults[256]; /* "ghosting flicker" */
} rig;

/* How firmware scans FOUR_DIGITS. Times are in microseconds. */
typedef struct {
    unsigned lit;     /* each digit's time; 0 for 1000 */
    unsigned dark;    /* more time after it, blanked */
    bool unblanked;   /* it latches with the outputs on */
    bool skips_blank; /* it gives a blank digit no grid */
} firmware;

PRINTF_LIKE(2) void rig_say(rig *r, const char *format, ...);

/* The word for FOUR_DIGITS that shows a numeral or a space on one digit. */
unsigned rig_word(unsigned digit, char numeral);

/* Shows a word on a MAX6920 for so many microseconds, with blanking around its latch. */
void rig_show(rig *r, unsigned word, unsigned lit);

/* Digits `first` to before `end` of one scan, and then whole scans. */
void rig_turns(rig *r, const char *text, unsigned first, unsigned end, firmware f);
void rig_scan(rig *r, const char *text, unsigned scans, firmware f);

void rig_run(rig *r, const char *tube_text);
char *rig_report(const rig *r, bool colour); /* the caller frees it */
void rig_free(rig *r);

/* Runs and frees a rig. A null `wanted_texts` is not compared. */
#define rig_expect(r, tube_text, wanted_texts, wanted_faults)                                      \
    do {                                                                                           \
        const char *const texts_ = (wanted_texts);                                                 \
        rig_run(r, tube_text);                                                                     \
        cr_expect_str_eq((r)->texts, texts_ ? texts_ : (r)->texts, "texts: '%s'", (r)->texts);     \
        cr_expect_str_eq((r)->faults, wanted_faults, "faults: '%s'", (r)->faults);                 \
        rig_free(r);                                                                               \
    } while (0)

/* The message of a fault that must have been found. */
const char *rig_message(const rig *r, const char *name);

#endif

/* Runs vfdsim on a board as a user would, and marks its report. */
#ifndef TB_TESTS_BOARDS_JUDGE_H
#define TB_TESTS_BOARDS_JUDGE_H

#include "boards/faults.h"

typedef enum {
    RIGHT,       /* the cause, and nothing else */
    NOISY,       /* the cause, and symptoms as well */
    MISSED,      /* symptoms or nothing */
    WRONG,       /* a finding that is not true of the board */
    QUIET,       /* a twin with its texts, and no finding */
    FALSE_ALARM, /* any other twin */
    MARKS
} mark;

typedef struct {
    mark mark;
    char seen[512]; /* the findings and the texts */
} marked_run;

/* Leaves STEM.vcd, STEM.tube and STEM.json. Ends the test if vfdsim cannot be run. */
marked_run judge(const char *vfdsim, const char *stem, display_board *b, const fault *f, variant v);

void remove_run(const char *stem);

#endif

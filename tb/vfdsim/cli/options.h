/* The command line, parsed. */
#ifndef TB_CLI_OPTIONS_H
#define TB_CLI_OPTIONS_H

#include "reports/plot/recorder.h"
#include "sources/capture/capture.h"
#include "sources/design/design.h"
#include "tools/export/export.h"

/* Each is a bit, so that an option can list the commands that take it. `run` has one for each kind
 * of file, since not every option means something to each. */
typedef enum {
    VECTORS = 1 << 0,
    CAPTURES = 1 << 1,
    DESIGNS = 1 << 2,
    RUN = VECTORS | CAPTURES | DESIGNS,
    RANDOM = 1 << 3,
    LIMITS = 1 << 4,
    SIGNALS = 1 << 5,
    EXPORT = 1 << 6,
    LEARN = 1 << 7,
} command;

/* What becomes of a file that an option names. */
typedef enum { NO_FILE, READS, WRITES, WRITES_ONE_RUN } file_use;

typedef struct {
    const char *option, *path;
    file_use use;
} option_file;

typedef struct {
    const char **operands; /* files, or a chip */
    size_t operand_count;
    option_file *files;
    size_t file_count;
    bool given[96]; /* by row of the table */

    const char *chip, *wiring;
    uint64_t chain;           /* 0 if not given */
    unsigned vcc_mv, host_mv; /* likewise */
    vfd_corner first_corner, last_corner;
    const char **pins;
    capture_options capture;
    bool join, values_only;
    rtl_request rtl; /* its files are those of --rtl */
    design_options design;
    enum { START_BY_FORMAT, START_RESET, START_RUNNING } start;

    const char *vcd, *waves, *json, *junit, *tube, *png;
    span *png_at;       /* one instant; null if not given */
    span *plot_at;      /* null if not given */
    text_list displays; /* what the tube must show */
    text_list grids;    /* for learn: those on the host's own pins */
    const char *text, *words, *plot;
    text_list allowed; /* the warnings that do not fail a strict run */
    vfd_time margin;
    char *variant; /* the flags that tell a run from others of its file, each after a space */
    bool strict, summary, verbose, help;
    uint64_t jobs; /* 0 for one on each core */
    uint64_t shard, shards;
    uint64_t seed, events;
    export_options export;
} options;

/* `args` are the words after the command, and end on null. */
bool options_parse(options *o, command c, char *const *args, error *err);

/* The operands of --join count as one. */
static inline size_t input_count(const options *o) {
    return o->capture.joined_count ? 1 : o->operand_count;
}

void options_free(options *o);
void options_describe(FILE *out, command c);

/* An option that was given, and that none of these kinds of run would use; null if there is none.
 */
const char *options_unused(const options *o, unsigned kinds);

/* board.c: the board of --chip and --chain, or of --wiring. */
bool options_board(const options *o, board *b, error *err);

/* Whether a board that a vector named is the one that the options ask for. */
bool options_agree(const options *o, const board *b, error *err);

#endif

/* The command line, parsed. */
#ifndef TB_CLI_OPTIONS_H
#define TB_CLI_OPTIONS_H

#include "sources/capture/capture.h"

/* Each is a bit, so that an option can list the commands that take it. */
typedef enum { RUN = 1, RANDOM = 2, LIMITS = 4, SIGNALS = 8 } command;

typedef struct {
    const char **operands; /* files, or a chip */
    size_t operand_count;

    const char *chip, *wiring;
    uint64_t chain;  /* 0 if not given */
    unsigned vcc_mv; /* likewise */
    vfd_corner first_corner, last_corner;
    const char **pins;
    capture_options capture;
    bool values_only;

    const char *vcd, *waves, *json, *junit, *tube, *png;
    bool summary, verbose, help;
    uint64_t jobs; /* 0 for one on each core */
    uint64_t shard, shards;
    uint64_t seed, events;
} options;

/* `args` are the words after the command, and end on null. */
bool options_parse(options *o, command c, char *const *args, error *err);
void options_free(options *o);
void options_describe(FILE *out, command c);

/* The board of --chip and --chain, or of --wiring. */
bool options_board(const options *o, board *b, error *err);

/* Whether a board that a vector named is the one that the options ask for. */
bool options_agree(const options *o, const board *b, error *err);

#endif

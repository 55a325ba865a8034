/* The member of a sigrok session that names its channels. */
#ifndef TB_SOURCES_CAPTURE_SR_METADATA_H
#define TB_SOURCES_CAPTURE_SR_METADATA_H

#include "sources/capture/reader.h"

enum { SAMPLE_LIMIT = 128 }; /* bytes */

typedef struct {
    bool analog;
    unsigned place; /* from 0: a bit of a sample, or the number of an analog channel */
    char *name;
} sr_channel;

typedef struct {
    char stem[64];        /* of the members that hold the logic samples */
    size_t unit;          /* bytes in one of those */
    sr_channel *channels; /* one for each wire, with the logic ones first */
    uint32_t count, logic_count;
} sr_metadata;

/* Declares the channels and the sample rate to `c`. It spoils `text`. */
bool sr_read_metadata(sr_metadata *m, capture *c, char *text, error *err);
void sr_free_metadata(sr_metadata *m);

#endif

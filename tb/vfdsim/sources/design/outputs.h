/* A controller's ports as the chip and the waveform see them, and the faults that only show there.
 */
#ifndef TB_SOURCES_DESIGN_OUTPUTS_H
#define TB_SOURCES_DESIGN_OUTPUTS_H

#include "sources/design/inputs.h"
#include "sources/mapping/player.h"

typedef struct {
    const inputs *inputs;
    const board *board;
    contents contents;
    player player; /* each port is one of its wires */
    source_ports ports;
    host_levels floated; /* the pins that have been z */

    /* The ports whose changes someone wants. */
    struct watched_port {
        uint32_t index;
        bit_range levels, floats; /* an input has no `floats` */
        char *bits;               /* as they were last told; empty at first */
    } *watched;
    size_t watched_count;

    /* The pads on which a pulse of any width moves data. */
    struct edge_pad {
        const char *pin;
        port_part part;
        bool level, rises;
    } *edge_pads;
    size_t edge_pad_count;

    /* The bits of inouts that the board drives, with no pull to say that both may. */
    struct held_pad {
        port_part part;
        bool contended;
    } *held;
    size_t held_count;
} outputs;

/* Declares the ports. The player's warnings go to `notes`. */
bool outputs_start(outputs *o, const inputs *in, const board *b, findings *notes, error *err);

/* Comes once the pins are mapped and the waveform listens, and before the design's first step. */
void outputs_watch(outputs *o);

/* Passes on the levels that an instant ended with. Returns whether one of them changed. */
bool outputs_tell(outputs *o, vfd_time time);

/* Warns of each pin of the chip that floats now. The bench warns of those that begin to later. */
void outputs_warn_of_floating(const outputs *o, vfd_time time);

void outputs_free(outputs *o);

#endif

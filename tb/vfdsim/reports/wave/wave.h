/* The waveform of a run: a VCD, and a GTKWave save file that lays it out. */
#ifndef TB_REPORTS_WAVE_WAVE_H
#define TB_REPORTS_WAVE_WAVE_H

#include "bench/events.h"
#include "bench/result.h"
#include "bench/source_ports.h"

typedef struct wave wave;

/* The save file that goes with a VCD. The caller frees it. */
char *wave_save_path(const char *vcd_path);

/* `ports` may be null. Returns null on failure. */
wave *wave_open(const char *vcd_path, const board *b, source_ports *ports, error *err);
observer *wave_observer(wave *w);

/* Ends the VCD, and puts both files in place. Returns the save file through `save_path`, which is
 * left alone if the VCD went to a stream. */
bool wave_commit(wave *w, const result *r, char **save_path, error *err);
void wave_close(wave *w);

#endif

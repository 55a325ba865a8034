/* The lines of a VCD's body, as text. There are millions, so they are made without printf. */
#ifndef TB_REPORTS_WAVE_LINES_H
#define TB_REPORTS_WAVE_LINES_H

#include "reports/wave/traces.h"

/* Room for any one line, and for what its maker scribbles past its end. */
enum { LINE_ROOM = 64 };

typedef struct {
    char text[7]; /* with the end of its line */
    uint8_t length;
} vcd_code;

vcd_code code_for(unsigned number);

/* Each returns the end of the line that it made. */
char *put_time(char *out, uint64_t time);
char *put_value(char *out, const trace *t, uint64_t word, vcd_code code);

#endif

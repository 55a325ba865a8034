/* Usage: recordings csv|samples|trace EVENTS
 * Writes the stimulus as an analyser's CSV, as its raw samples, or as an oscilloscope's CSV. */
#include "speed/stimulus.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLE_NS = 25, PINS = 4 };

static const vfd_inputs pins[PINS] = {VFD_CLK, VFD_DIN, VFD_LOAD, VFD_BLANK};

static void write_time(uint64_t ns) {
    printf("%" PRIu64 ".%09" PRIu64, ns / 1000000000, ns % 1000000000);
}

static void write_change(uint64_t n) {
    write_time(n * STEP_NS);
    for (size_t i = 0; i < PINS; i++)
        fputs(stimulus_at(n) & pins[i] ? ",1" : ",0", stdout);
    putchar('\n');
}

static void write_samples(uint64_t n) {
    int sample = 0;
    for (size_t i = 0; i < PINS; i++)
        sample |= !!(stimulus_at(n) & pins[i]) << i;
    for (unsigned ns = 0; ns < STEP_NS; ns += SAMPLE_NS)
        putchar(sample);
}

/* Each sample goes three quarters of the way to 0 V or 5 V, and has up to 0.13 V of noise. */
static void write_volts(uint64_t n) {
    static int millivolts[PINS];
    static uint32_t noise;
    for (unsigned ns = 0; ns < STEP_NS; ns += SAMPLE_NS) {
        write_time(n * STEP_NS + ns);
        for (size_t i = 0; i < PINS; i++) {
            millivolts[i] += ((stimulus_at(n) & pins[i] ? 5000 : 0) - millivolts[i]) * 3 / 4;
            noise = noise * 1664525 + 1013904223;
            const int seen = millivolts[i] + (int)(noise >> 24) - 128;
            printf(",%s%d.%03d", seen < 0 ? "-" : "", abs(seen) / 1000, abs(seen) % 1000);
        }
        putchar('\n');
    }
}

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    void (*const write)(uint64_t) = strcmp(argv[1], "csv") == 0     ? write_change
                                    : strcmp(argv[1], "trace") == 0 ? write_volts
                                                                    : write_samples;
    if (write != write_samples)
        puts("Time [s],clk,din,load,blank");
    for (uint64_t n = 0, count = strtoull(argv[2], NULL, 10); n < count; n++)
        write(n);
    return fflush(stdout) != 0;
}

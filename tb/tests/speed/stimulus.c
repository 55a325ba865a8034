/* Usage: stimulus vcd MEGABYTES | stimulus hex EVENTS
 * Writes the stimulus as a capture, or as a line of levels for each event. */
#include "speed/stimulus.h"
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vfd/chip.h>

static void write_vcd(int64_t bytes) {
    const vfd_port *ports = vfd_max6921.inputs;
    puts("$timescale 1 ns $end\n$scope module board $end");
    for (const vfd_port *p = ports; p->name; p++)
        printf("$var wire 1 %c %s $end\n", '!' + p->shift, p->name);
    puts("$upscope $end\n$enddefinitions $end");
    vfd_inputs before = ~stimulus_at(0);
    for (uint64_t n = 0; bytes > 0; n++) {
        const vfd_inputs now = stimulus_at(n);
        bytes -= printf("#%" PRIu64 "\n", n * STEP_NS);
        for (const vfd_port *p = ports; p->name; p++)
            if ((now ^ before) >> p->shift & 1)
                bytes -= printf("%u%c\n", now >> p->shift & 1, '!' + p->shift);
        before = now;
    }
}

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    const int64_t size = strtoll(argv[2], NULL, 10);
    if (strcmp(argv[1], "vcd") == 0)
        write_vcd(size * 1000000);
    else
        for (int64_t n = 0; n < size; n++)
            printf("%x\n", stimulus_at((uint64_t)n));
    return fflush(stdout) != 0;
}

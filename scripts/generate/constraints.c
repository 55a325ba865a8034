/* The timing constraints of a chip's model in an FPGA, where its pins are the clocks. */
#include "generate.h"

/* Well under the least gap that any datasheet leaves between the edges of two pins. */
enum { CROSSING_NS = 20 };

static bool is_clock(const vfd_port *port) {
    return port->role == VFD_ROLE_CLOCK || port->role == VFD_ROLE_LATCH ||
           port->role == VFD_ROLE_SYNC || port->role == VFD_ROLE_OSCILLATOR;
}

/* The least time from one of the edges `from` to the edges `to` at any supply, in ns; 0 if there is
 * no such limit. */
static double least_ns(const vfd_chip *chip, vfd_edges from, vfd_edges to) {
    vfd_time least = 0;
    for (const vfd_limit *row = chip->limits; row->name; row++)
        if ((row->from & from) && row->to == to && row->min >= VFD_NS(1) &&
            !(row->flags & VFD_CHAINED) && (!least || row->min < least))
            least = row->min;
    return (double)least / (double)VFD_NS(1);
}

/* A pin with no period of its own gets that of the serial clock. */
static double period_ns(const vfd_chip *chip, const vfd_port *port) {
    const vfd_edges own = VFD_RISE(1U << port->shift),
                    clock = VFD_RISE(vfd_role_pins(chip, VFD_ROLE_CLOCK));
    const double period = least_ns(chip, own, own);
    return period > 0 ? period : least_ns(chip, clock, clock);
}

static void print_input_delays(const vfd_chip *chip, const vfd_port *port) {
    const vfd_port *clock = vfd_role_port(chip, VFD_ROLE_CLOCK);
    const vfd_edges change = VFD_CHANGE(1U << port->shift), rise = VFD_RISE(1U << clock->shift);
    const double setup = least_ns(chip, change, rise), hold = least_ns(chip, rise, change);
    if (setup <= 0) {
        printf("\n# The datasheet gives %s no setup time: constrain it by your host's.\n",
               port->name);
        return;
    }
    printf("\n# %s is set up for %g ns and held for %g ns.\n", port->name, setup, hold);
    printf("set_input_delay -clock %s -max %.3f [get_ports %s]\n", clock->name,
           period_ns(chip, clock) - setup, port->name);
    printf("set_input_delay -clock %s -min %.3f [get_ports %s]\n", clock->name, hold, port->name);
}

void print_sdc(const vfd_chip *chip) {
    print_notice("#");
    printf("# For the model %s as a design's top module. Times are in ns.\n\n", chip->id);
    EACH_PORT(port, chip->inputs)
        if (is_clock(port))
            printf("create_clock -name %s -period %.3f [get_ports %s]\n", port->name,
                   period_ns(chip, port), port->name);
    EACH_PORT(port, chip->inputs)
        if (port->role == VFD_ROLE_DATA || port->role == VFD_ROLE_SELECT)
            print_input_delays(chip, port);
    puts("\n# The host keeps the edges of different pins apart. Vivado also wants -datapath_only.");
    EACH_PORT(from, chip->inputs)
        EACH_PORT(to, chip->inputs)
            if (from != to && is_clock(from) && is_clock(to)) {
                const word path =
                    words("-from [get_clocks %s] -to [get_clocks %s]", from->name, to->name);
                printf("set_max_delay %d %s\nset_false_path -hold %s\n", CROSSING_NS, path.text,
                       path.text);
            }
}

void print_pcf(const vfd_chip *chip) {
    print_notice("#");
    printf("# For the model %s under nextpnr, in MHz. Add a set_io line for each pin.\n", chip->id);
    EACH_PORT(port, chip->inputs)
        if (is_clock(port))
            printf("set_frequency %s %.4g\n", port->name, 1000 / period_ns(chip, port));
}

/* Prints rtl/vfd_chips.vh from libvfd's descriptors. */
#include <inttypes.h>
#include <stdio.h>
#include <vfd/chip.h>

enum { MOST_OUTPUTS = 33 };

static bool is_serial_driver(const vfd_chip *chip) {
    return vfd_role_port(chip, VFD_ROLE_DATA) && vfd_role_port(chip, VFD_ROLE_ENABLE);
}

static void put_outputs(const vfd_chip *chip) {
    printf("%u", chip ? chip->drivers : 1);
}

static void put_stages(const vfd_chip *chip) {
    printf("%u", chip ? chip->stages : 2);
}

static void put_known(const vfd_chip *chip) {
    printf("1'b%d", chip != NULL);
}

static void put_dark(const vfd_chip *chip) {
    printf("1'b%d", chip && vfd_role_port(chip, VFD_ROLE_ENABLE)->active_low);
}

static void put_transparent(const vfd_chip *chip) {
    printf("1'b%d", chip && chip->transparent);
}

static void put_has_dout(const vfd_chip *chip) {
    printf("1'b%d", chip && vfd_role_port(chip, VFD_ROLE_SERIAL_OUT));
}

static void put_ungated(const vfd_chip *chip) {
    uint64_t mask = 0;
    for (unsigned bit = 0; chip && bit < chip->drivers; bit++)
        mask |= (uint64_t)vfd_port_at(chip->outputs, bit)->ungated << bit;
    printf("%d'h%" PRIx64, MOST_OUTPUTS, mask);
}

static void put_stage_map(const vfd_chip *chip) {
    printf("%d'o%s", 6 * MOST_OUTPUTS, chip ? "" : "0");
    for (unsigned bit = chip ? chip->drivers : 0; bit--;)
        printf("%02o%s", chip->matrix ? chip->drivers - chip->matrix[bit] : bit, bit ? "_" : "");
}

int main(void) {
    static const struct {
        const char *name, *comment;
        void (*put)(const vfd_chip *chip); /* null stands for a name that is no chip's */
    } facts[] = {
        {"KNOWN", "Whether vfd_controller drives it", put_known},
        {"OUTPUTS", "Its outputs to the tube", put_outputs},
        {"STAGES", "The length of its shift register", put_stages},
        {"DARK", "The level of its blanking pin that darkens the tube", put_dark},
        {"TRANSPARENT", "Whether its latch follows the register while load is high",
         put_transparent},
        {"HAS_DOUT", "Whether another chip can follow it", put_has_dout},
        {"UNGATED", "The outputs that blanking leaves on", put_ungated},
        {"STAGE_MAP", "Six bits for each output: its stage, where 0 has the newest bit",
         put_stage_map},
    };
    puts("// What a CHIP parameter stands for. Generated from cmodel/chips by `make display-rtl`.");
    for (size_t i = 0; i < sizeof facts / sizeof *facts; i++) {
        printf("\n// %s.\n`define VFD_CHIP_%s(chip) ( \\\n  ", facts[i].comment, facts[i].name);
        for (const vfd_chip *const *chip = vfd_chips; *chip; chip++) {
            if (!is_serial_driver(*chip))
                continue;
            printf("chip == \"%s\" ? ", (*chip)->id);
            facts[i].put(*chip);
            fputs(" : \\\n  ", stdout);
        }
        facts[i].put(NULL);
        puts(")");
    }
    return fflush(stdout) != 0;
}

/* The lists of chips, of their ports and of their files that the builds need. */
#include "generate.h"
#include <glob.h>
#include <string.h>

void print_make_list(void) {
    print_notice("#");
    fputs("CHIPS :=", stdout);
    EACH_CHIP(chip)
        printf(" %s", chip->id);
    putchar('\n');
}

static void print_ports(const vfd_chip *chip, const char *name, const vfd_port *ports) {
    printf("#define %s_%s(X)", name, chip->id);
    EACH_PORT(port, ports)
        printf(" X(%s, %u, %u)", port->name, port->shift, port->width);
    putchar('\n');
}

void print_port_list(void) {
    print_notice("//");
    puts("// Each chip's ports for verilated.cpp, as X(name, shift, width).\n// clang-format off");
    EACH_CHIP(chip) {
        print_ports(chip, "INPUTS", chip->inputs);
        print_ports(chip, "OUTPUTS", chip->outputs);
    }
}

/* A FuseSoC core that lists the shared modules of `folder`, and a file of each kind for each chip.
 */
static void print_core(const char *name, const char *description, const char *depend,
                       const char *folder, const char *const *kinds) {
    puts("CAPI=2:");
    print_notice("#");
    printf("name: vfdsim:vfd:%s:" VFDSIM_VERSION "\ndescription: %s\n\n"
           "filesets:\n  sources:\n    file_type: verilogSource-2005\n%s    files:\n",
           name, description, depend);
    EACH_CHIP(chip)
        for (const char *const *kind = kinds; *kind; kind++)
            printf("      - %s%s.v\n", chip->id, *kind);

    glob_t shared;
    if (glob(words("%s/vfd_*.v", folder).text, 0, NULL, &shared) != 0)
        give_up("%s has no modules: run this from the project's root", folder);
    for (size_t i = 0; i < shared.gl_pathc; i++)
        printf("      - %s\n", shared.gl_pathv[i] + strlen(folder) + 1);
    globfree(&shared);
    puts("\ntargets:\n  default:\n    filesets: [sources]");
}

void print_models_core(void) {
    print_core("models", "Synthesizable, pin-for-pin models of VFD driver chips", "", "rtl/chips",
               (const char *const[]){"", NULL});
}

void print_checkers_core(void) {
    print_core("checkers", "Timing checkers and timed models of VFD driver chips, for simulation",
               "    depend: [\"vfdsim:vfd:limits\", \"vfdsim:vfd:models\"]\n", "tb/verilog",
               (const char *const[]){"_checker", "_timed", NULL});
}

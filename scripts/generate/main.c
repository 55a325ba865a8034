/* Usage: generate DIR, from the project's root. Writes every generated file under DIR. */
#include "generate.h"
#include "tools/verilog/private_copy.h"
#include "tools/verilog/wrappers.h"
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static const struct {
    const char *path;
    void (*print)(void);
} files[] = {
    {"rtl/vfd_limits.vh", print_limits},
    {"rtl/chips/models.core", print_models_core},
    {"rtl/display/vfd_font.v", print_font},
    {"scripts/mk/chips.mk", print_make_list},
    {"tb/verilog/checkers.core", print_checkers_core},
    {"tb/vfdsim/bench/ports.h", print_port_list},
    {"tb/tests/chips.sh", print_test_list},
    {"tb/tests/formal/proof_latch_driver.v", print_proof_driver},
    {"tb/tests/controller/controller_part.v", print_controller_part},
};

static void finish_file(void) {
    if (fflush(stdout) != 0 || ferror(stdout))
        give_up("cannot write: %s", strerror(errno));
}

static void print_to(const char *folder, const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0777);
    }
    finish_file();
    if (!freopen(path, "w", stdout))
        give_up("%s: %s", path, strerror(errno));
}

static void print_wrapper(const vfd_chip *chip, const char *kind, void (*print)(const wrapper *)) {
    const word owner = words("%s_%s", chip->id, kind), model = words("%s_model", owner.text);
    if (!has_model("rtl", chip->id))
        give_up("cannot read rtl/chips/%s.v", chip->id);
    print_notice("//");
    puts(WRAPPERS_BEGIN);
    print(&(wrapper){chip, chip->id, model.text, VFD_VCC_DEFAULT_MV});
    printf("\n// A copy of rtl/chips/%s.v, under names that no module of yours can take over.\n"
           "// verilator lint_off DECLFILENAME\n",
           chip->id);
    print_private_copy("rtl", chip->id, model.text, owner.text);
    puts(WRAPPERS_END);
}

int main(int argc, char **argv) {
    if (argc != 2)
        give_up("usage: generate DIR");
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        print_to(argv[1], files[i].path);
        files[i].print();
    }
    EACH_CHIP(chip) {
        print_to(argv[1], words("tb/verilog/%s_checker.v", chip->id).text);
        print_wrapper(chip, "checker", print_checker);
        print_to(argv[1], words("tb/verilog/%s_timed.v", chip->id).text);
        print_wrapper(chip, "timed", print_timed);
        print_to(argv[1], words("rtl/constraints/%s.sdc", chip->id).text);
        print_sdc(chip);
        print_to(argv[1], words("rtl/constraints/%s.pcf", chip->id).text);
        print_pcf(chip);
    }
    finish_file();
    return 0;
}

/* `export`: a Verilog module for a tube file. */
#include "cli/commands.h"

static bool print_module(const options *o, error *err) {
    if (o->operand_count != 1)
        return fail(err, "export needs one tube file");
    if (!o->chip)
        return fail(err, "say which chip with --chip ID; vfdsim --help lists them");
    if (!o->export.module)
        return fail(err, "name the Verilog module with --module NAME");
    const char *caveat;
    if (!export_tube(stdout, o->operands[0], o->chip, o->chain, o->vcc_mv, &o->export, &caveat,
                     err))
        return false;
    if (caveat)
        complain(caveat);
    return true;
}

verdict command_export(const options *o, error *err) {
    return print_module(o, err) ? VERDICT_PASS : VERDICT_ERROR;
}

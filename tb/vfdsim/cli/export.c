/* `export`: a Verilog module for a tube file, or a chip's models. */
#include "cli/commands.h"
#include "tools/export/model.h"

static bool print_model(const options *o, error *err) {
    const export_options *e = &o->export;
    if (o->operand_count || o->chain || e->extras || e->inverted || e->bus || e->no_blank)
        return fail(err, "--model prints one chip, so it takes no tube file, and only --chip, "
                         "--module and --vcc");
    return export_model(o->chip, e->module, o->vcc_mv, err);
}

static bool print_module(const options *o, error *err) {
    if (o->operand_count != 1)
        return fail(err, "export needs one tube file, or --model");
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
    const bool ok = !o->chip ? fail(err, "say which chip with --chip ID; vfdsim --help lists them")
                    : o->export.model ? print_model(o, err)
                                      : print_module(o, err);
    return ok ? VERDICT_PASS : VERDICT_ERROR;
}

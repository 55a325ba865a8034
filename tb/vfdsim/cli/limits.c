/* `limits`: a chip's limit table. */
#include "cli/commands.h"
#include "io/quantity.h"

static quantity cell(vfd_time figure) {
    return figure ? format_ns(figure) : (quantity){"-"};
}

static void put_row(const vfd_limit *limit) {
    const bool guaranteed = !(limit->flags & VFD_ADVISORY) && (limit->min || limit->max);
    const char *kind = guaranteed                    ? limit->outputs ? "delay" : "input"
                       : limit->flags & VFD_ADVISORY ? "warning"
                                                     : "typical";
    const char *supply = limit->flags & VFD_LOW_VCC    ? "< 4.5"
                         : limit->flags & VFD_HIGH_VCC ? ">= 4.5"
                                                       : "";
    printf("%-19s %-7s %9s %5s %8s  %-6s  %s\n", limit->name, kind,
           cell(limit->min > 1 ? limit->min : 0).text, cell(limit->typ).text, cell(limit->max).text,
           supply, limit->source);
}

static bool list(const options *o, error *err) {
    if (o->operand_count != 1)
        return fail(err, "limits needs one chip, as in: vfdsim limits max6920");
    board b = {0};
    const bool ok = board_add(&b, o->operands[0], 1, err) && board_finish(&b, o->vcc_mv, err);
    if (ok) {
        printf("%s: times in ns; a frequency shows as its period\n\n", b.units->chip->id);
        printf("%-19s %-7s %9s %5s %8s  %-6s  %s\n", "limit", "kind", "min", "typ", "max", "VCC",
               "in the datasheet");
        for (const vfd_limit *limit = b.units->chip->limits; limit->name; limit++)
            if (!o->vcc_mv || vfd_limit_applies(limit, o->vcc_mv))
                put_row(limit);
    }
    board_free(&b);
    return ok;
}

verdict command_limits(const options *o, error *err) {
    return list(o, err) ? VERDICT_PASS : VERDICT_ERROR;
}

#include <vfd/electrical.h>

static vfd_level own_level(const vfd_column *column, bool high) {
    return high ? column->vih : column->vil;
}

static vfd_level level_at(const vfd_column *columns, bool high, unsigned vcc_mv) {
    const vfd_column *upper = columns;
    while (upper[1].to_mv && vcc_mv > upper->to_mv)
        upper++;
    vfd_level level = own_level(upper, high);
    const unsigned nearest = vcc_mv < upper->from_mv ? upper->from_mv : upper->to_mv;
    if (vcc_mv >= upper->from_mv && vcc_mv <= upper->to_mv)
        return level;

    /* Beyond the columns, the line runs through 0 V. */
    const bool between = upper > columns && vcc_mv < nearest;
    const vfd_level lower = between ? own_level(upper - 1, high) : (vfd_level){0};
    if (between ? lower.mv == level.mv && lower.vcc_percent == level.vcc_percent
                : level.vcc_percent)
        return level;
    const int64_t from = between ? upper[-1].to_mv : 0,
                  at_from = vfd_level_mv(lower, (unsigned)from);
    level.mv = (int)(at_from +
                     (vfd_level_mv(level, nearest) - at_from) * (vcc_mv - from) / (nearest - from));
    level.vcc_percent = 0;
    return level;
}

vfd_level vfd_vil(const vfd_electrical *e, unsigned vcc_mv) {
    return e->columns && e->columns->vil.source ? level_at(e->columns, false, vcc_mv) : e->vil;
}

vfd_level vfd_vih(const vfd_electrical *e, unsigned vcc_mv) {
    return e->columns && e->columns->vih.source ? level_at(e->columns, true, vcc_mv) : e->vih;
}

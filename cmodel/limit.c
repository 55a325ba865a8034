#include <vfd/chip.h>

bool vfd_limit_applies(const vfd_limit *limit, unsigned vcc_mv) {
    return !(limit->flags & (vcc_mv < VFD_VCC_SPLIT_MV ? VFD_HIGH_VCC : VFD_LOW_VCC)) &&
           vcc_mv >= limit->from_mv && (!limit->to_mv || vcc_mv <= limit->to_mv);
}

vfd_time vfd_path_delay(const vfd_limit *path, vfd_corner corner) {
    const vfd_time nearest_first[][3] = {
        [VFD_CORNER_MIN] = {path->min, path->typ, path->max},
        [VFD_CORNER_TYP] = {path->typ, path->max, path->min},
        [VFD_CORNER_MAX] = {path->max, path->typ, path->min},
    };
    const vfd_time *figure = nearest_first[corner];
    return figure[0] ? figure[0] : figure[1] ? figure[1] : figure[2];
}

const vfd_limit *vfd_path_find(const vfd_chip *chip, unsigned vcc_mv, vfd_inputs before,
                               vfd_inputs after, unsigned bit, bool level) {
    const vfd_edges edges = vfd_edges_between(before, after);
    const unsigned other_way = level ? VFD_ONLY_FALLING : VFD_ONLY_RISING;
    for (const vfd_limit *path = chip->limits; path->name; path++)
        if ((path->outputs >> bit & 1) && (path->from & edges) && !(path->flags & other_way) &&
            vfd_holds(path->when, after) && vfd_limit_applies(path, vcc_mv))
            return path;
    return NULL;
}

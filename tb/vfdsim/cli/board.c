/* The board that the options describe. */
#include "bench/catalog.h"
#include "cli/options.h"
#include "sources/vector/vector.h"
#include <strings.h>

bool options_board(const options *o, board *b, error *err) {
    if (o->wiring && (o->chip || o->chain))
        return fail(err, "--wiring names its own chips: leave out --chip and --chain");
    b->vcc_mv = o->vcc_mv;
    if (o->wiring)
        return vector_read_wiring(o->wiring, b, err) && options_agree(o, b, err);
    if (!o->chip)
        return fail(err, "say which chip with --chip ID; vfdsim --help lists them");
    return board_add(b, o->chip, o->chain ? o->chain : 1, err) && board_finish(b, o->vcc_mv, err);
}

bool options_agree(const options *o, const board *b, error *err) {
    const label chips = board_label(b);
    const vfd_chip *chip = o->chip && catalog_is_path(o->chip) ? catalog_find(o->chip, err) : NULL;
    if (o->chip && catalog_is_path(o->chip) && !chip)
        return false;
    const bool same = !o->chip || strcasecmp(chip ? chip->id : o->chip, chips.text) == 0;
    if (chip && same && chip != b->units->chip)
        return fail(err, "the vector does not take its %s from %s, which --chip names", chip->id,
                    o->chip);
    if (!same)
        return fail(err, "the vector is for the %s, but --chip says %s", chips.text, o->chip);
    if (o->chain && o->chain != b->unit_count)
        return fail(err, "the vector has a chain of %u, but --chain says otherwise", b->unit_count);
    bool agrees = !o->vcc_mv;
    for (unsigned i = 0; i < b->unit_count; i++)
        agrees |= b->units[i].vcc_mv == o->vcc_mv;
    return agrees ||
           fail(err, "the vector has vcc=%g, but --vcc says otherwise", b->units->vcc_mv / 1e3);
}

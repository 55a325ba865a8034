#include <string.h>
#include <vfd/chip.h>

#define ADDRESS(id) &vfd_##id,
const vfd_chip *const vfd_chips[] = {VFD_EACH_CHIP(ADDRESS) NULL};

const vfd_chip *vfd_chip_find(const char *id) {
    const vfd_chip *const *chip = vfd_chips;
    while (*chip && strcmp((*chip)->id, id) != 0)
        chip++;
    return *chip;
}

const vfd_port *vfd_port_find(const vfd_port *ports, const char *name) {
    for (; ports->name; ports++)
        if (strcmp(ports->name, name) == 0)
            return ports;
    return NULL;
}

const vfd_port *vfd_port_at(const vfd_port *ports, unsigned bit) {
    for (; ports->name; ports++)
        if (bit >= ports->shift && bit < ports->shift + ports->width)
            return ports;
    return NULL;
}

const vfd_port *vfd_role_port(const vfd_chip *chip, vfd_role role) {
    for (const vfd_port *p = role < VFD_ROLE_DRIVER ? chip->inputs : chip->outputs; p->name; p++)
        if (p->role == role)
            return p;
    return NULL;
}

vfd_condition vfd_role_active(const vfd_chip *chip, vfd_role role) {
    vfd_condition active = {0};
    for (const vfd_port *p = chip->inputs; p->name; p++)
        if (p->role == role)
            *(p->active_low ? &active.low : &active.high) |= (vfd_inputs)vfd_port_mask(p);
    return active;
}

vfd_inputs vfd_role_pins(const vfd_chip *chip, vfd_role role) {
    const vfd_condition active = vfd_role_active(chip, role);
    return active.high | active.low;
}

vfd_edges vfd_role_edges(const vfd_chip *chip, vfd_role role) {
    const vfd_condition active = vfd_role_active(chip, role);
    return VFD_RISE(active.high) | VFD_FALL(active.low);
}

vfd_edges vfd_dout_edge(const vfd_chip *chip) {
    const vfd_edges both = VFD_CHANGE(vfd_role_pins(chip, VFD_ROLE_CLOCK));
    return vfd_role_edges(chip, VFD_ROLE_CLOCK) ^ (chip->late_dout ? both : 0);
}

vfd_outputs vfd_start(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs) {
    *state = (vfd_state){.inputs = inputs};
    return vfd_step(chip, state, inputs);
}

vfd_outputs vfd_start_undefined(const vfd_chip *chip, vfd_state *state, vfd_inputs inputs) {
    *state = (vfd_state){.inputs = inputs};
    if (!chip->resets && chip->stages) {
        state->shift = VFD_BITS(chip->stages);
        state->latch = VFD_BITS(chip->drivers);
        state->dout = chip->late_dout;
    } else if (!chip->resets) {
        state->digit = 1;
    }
    return vfd_step(chip, state, inputs);
}

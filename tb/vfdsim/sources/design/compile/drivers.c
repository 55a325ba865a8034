#include "sources/design/compile/drivers.h"
#include "sources/design/compile/types.h"
#include <string.h>
#include <vfd/pins.h>

enum { DRIVES_PARTS_RELEASE = 5050 };

typedef struct {
    const tree *tree;
    const char *port;
    drivers found;
    bool has_plain_part; /* a driver of some bits that cannot give z */
} search;

/* The first node that is not inside this one. */
static const tree_node *past(const tree *t, const tree_node *node) {
    const tree_node *next = node + 1;
    while (node_is_inside(t, next, node))
        next++;
    return next;
}

static uint64_t shifted(uint64_t bits, int32_t low) {
    return low >= 0 && low < 64 ? bits << low : 0;
}

/* The bits of the port that the expression at `root` names. `*low` gets the first of them if it
 * names nothing else, and -1 if it does. */
static uint64_t named_bits(const search *s, const tree_node *root, int32_t *low) {
    uint64_t bits = 0;
    *low = -1;
    for (const tree_node *n = root, *end = past(s->tree, root); n < end; n++) {
        if (!node_is(n, "varref") || g_strcmp0(n->name, s->port) != 0)
            continue;
        int32_t first = 0;
        const bool is_part =
            n > root && n + 1 < end && node_is(n - 1, "sel") && read_constant(n + 1, &first);
        const unsigned width = is_part ? width_of(s->tree, n[-1].type) : 0;
        bits |= shifted(width && width < 64 ? VFD_BITS(width) : UINT64_MAX, first);
        if (n - is_part == root)
            *low = first;
    }
    return bits;
}

static bool is_z(const tree_node *n) {
    return node_is(n, "const") && n->name && strchr(n->name, 'z');
}

/* The bits of a value that are z always, and those that may be. */
typedef struct {
    uint64_t always, ever;
} z_bits;

/* Verilator joins the assignments of neighbouring bits, so a concatenation is looked into. */
static z_bits find_z(const tree *t, const tree_node *value) {
    z_bits z = {0};
    const tree_node *end = past(t, value), *right = value + 1 < end ? past(t, value + 1) : end;
    if (node_is(value, "concat") && right < end) {
        const z_bits high = find_z(t, value + 1), low = find_z(t, right);
        const int32_t width = (int32_t)width_of(t, right->type);
        const uint64_t mask = ~shifted(UINT64_MAX, width);
        return (z_bits){shifted(high.always, width) | (low.always & mask),
                        shifted(high.ever, width) | (low.ever & mask)};
    }
    if (is_z(value)) { /* such a constant is written in binary, with all its digits */
        for (const char *digit = value->name; *digit; digit++)
            z.always = z.always << 1 | (*digit == 'z');
        return (z_bits){z.always, z.always};
    }
    for (const tree_node *n = value; n < end; n++)
        z.ever |= is_z(n) || node_is(n, "bufif1") ? UINT64_MAX : 0;
    return z;
}

/* The value comes first, and then the target. */
static void add_assignment(search *s, const tree_node *assignment) {
    const tree_node *value = assignment + 1;
    const tree_node *target =
        node_is_inside(s->tree, value, assignment) ? past(s->tree, value) : value;
    int32_t low;
    const uint64_t bits =
        node_is_inside(s->tree, target, assignment) ? named_bits(s, target, &low) : 0;
    if (!bits)
        return;
    const z_bits z = find_z(s->tree, value);
    const uint64_t driven = bits & ~shifted(z.always, low), floats = bits & shifted(z.ever, low);
    s->found.driven |= driven;
    s->found.may_float |= floats & driven;
    s->has_plain_part |= !z.ever && bits != UINT64_MAX;
    /* Releases that take z in a register at all get it wrong if that has another assignment too. */
    s->found.hides_z |= node_is(assignment, "assigndly") ? floats : 0;
}

static const tree_node *find_inner_port(const tree *t, const tree_node *module,
                                        const tree_node *pin) {
    if (pin->port)
        return g_hash_table_lookup(t->by_id, pin->port);
    static const char by_place[] = "__pinNumber";
    const char *place =
        pin->name && g_str_has_prefix(pin->name, by_place) ? pin->name + strlen(by_place) : NULL;
    for (const tree_node *n = module + 1; node_is_inside(t, n, module); n++)
        if (n->direction && n->place &&
            g_strcmp0(place ? n->place : n->name, place ? place : pin->name) == 0)
            return n;
    return NULL;
}

static void add_pin(search *s, const tree_node *module, const tree_node *pin) {
    int32_t low;
    const uint64_t bits = node_is_inside(s->tree, pin + 1, pin) ? named_bits(s, pin + 1, &low) : 0;
    const tree_node *inner = bits && module ? find_inner_port(s->tree, module, pin) : NULL;
    if (!inner) {
        s->found.driven |= bits;
        return;
    }
    if (strcasecmp(inner->direction, "input") == 0)
        return;
    const drivers below = find_drivers(s->tree, module, inner->name);
    const bool is_inout = strcasecmp(inner->direction, "inout") == 0;
    s->found.driven |= is_inout && low >= 0 ? shifted(below.driven, low) & bits : bits;
    s->found.may_float |= shifted(below.may_float, low) & bits;
    s->found.hides_z |= shifted(below.hides_z, low) & bits;
    s->has_plain_part |= !is_inout && !below.may_float && bits != UINT64_MAX;
}

drivers find_drivers(const tree *t, const tree_node *module, const char *port) {
    search s = {t, .port = port};
    const tree_node *instance_of = NULL;
    for (const tree_node *n = module + 1; node_is_inside(t, n, module); n++) {
        int32_t low;
        if (node_is(n, "instance") || node_is(n, "cell"))
            instance_of = n->module ? g_hash_table_lookup(t->by_id, n->module) : NULL;
        else if (node_is(n, "port") || node_is(n, "pin"))
            add_pin(&s, instance_of, n);
        else if (node_is(n, "pull") || strcasestr(n->kind, "alias"))
            s.found.driven |= named_bits(&s, n, &low);
        else if (strcasestr(n->kind, "assign"))
            add_assignment(&s, n);
    }
    if (s.has_plain_part && t->release < DRIVES_PARTS_RELEASE)
        s.found.hides_z |= s.found.may_float;
    return s.found;
}

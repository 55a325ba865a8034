/* The design as Verilator describes it: in XML before release 5.046, and in JSON since. Expressions
 * nest too deeply there for a general parser, and only a few attributes matter. */
#ifndef TB_SOURCES_DESIGN_COMPILE_TREE_H
#define TB_SOURCES_DESIGN_COMPILE_TREE_H

#include <glib.h>
#include <stdbool.h>
#include <strings.h>

/* Each text is null if the node lacks it. */
typedef struct {
    unsigned depth;
    const char *kind; /* "var" or "VAR" */
    const char *name, *direction;
    const char *id, *type, *base; /* its own, that of its type, and that of a type's base */
    const char *left, *right;     /* in JSON, `left` is "7:0" and there is no `right` */
    const char *module;           /* of an instance: its name, or its id */
    const char *port;  /* that a pin of an instance is joined to: its id, in JSON alone */
    const char *place; /* of a port among those of its module, in XML alone */
} tree_node;

typedef struct {
    tree_node *nodes; /* each comes before those inside it */
    size_t count;
    GHashTable *by_id; /* the types, the modules and the ports; in XML, a module goes by its name */
    unsigned long release; /* of Verilator */
} tree;

/* The first release with no --xml-only. The JSON of some before it, such as 5.032, lacks the types
 * of a struct's members. */
enum { JSON_RELEASE = 5046 };

/* Cuts up `text`, which the nodes then point into. */
tree tree_read(char *text, unsigned long release);
void tree_free(tree *t);

static inline bool node_is(const tree_node *node, const char *kind) {
    return strcasecmp(node->kind, kind) == 0;
}

static inline bool node_is_inside(const tree *t, const tree_node *node, const tree_node *outer) {
    return node < t->nodes + t->count && node->depth > outer->depth;
}

#endif

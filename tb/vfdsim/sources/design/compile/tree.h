/* The design as Verilator describes it: in XML before release 5.022, and in JSON since. Expressions
 * nest too deeply there for a general parser, and only a few attributes matter. */
#ifndef TB_SOURCES_DESIGN_COMPILE_TREE_H
#define TB_SOURCES_DESIGN_COMPILE_TREE_H

#include <stddef.h>

/* Each text is null if the node lacks it. */
typedef struct {
    unsigned depth;
    const char *kind; /* "var" or "VAR" */
    const char *name, *direction;
    const char *id, *type, *base; /* its own, that of its type, and that of a type's base */
    const char *left, *right;     /* in JSON, `left` is "7:0" and there is no `right` */
} tree_node;

typedef struct {
    tree_node *nodes; /* each comes before those inside it */
    size_t count;
} tree;

/* These cut up `text`, which the nodes then point into. The caller frees the nodes. */
tree tree_from_xml(char *text);
tree tree_from_json(char *text);

#endif

#include "circuit/net_tree.h"

typedef struct {
    uint32_t waiting; /* children not yet added in */
    double capacitance;
    double pin_share;
} Subtree;

void net_tree_reduce(const WireNode *nodes, size_t count, Branch *branches) {
    Subtree *below = NEW(Subtree, count);
    uint32_t *upward = NEW(uint32_t, count);
    for (size_t i = 0; i < count; i++) {
        below[i].capacitance = nodes[i].capacitance;
        below[i].pin_share = nodes[i].pin_share;
        if (nodes[i].parent != NO_INDEX) {
            below[nodes[i].parent].waiting++;
        }
    }
    size_t sorted = 0;
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t node = i; node != NO_INDEX && below[node].waiting == 0;) {
            const uint32_t parent = nodes[node].parent;
            below[node].waiting = NO_INDEX;
            upward[sorted++] = node;
            if (parent != NO_INDEX) {
                below[parent].capacitance += below[node].capacitance;
                below[parent].pin_share += below[node].pin_share;
                below[parent].waiting--;
            }
            node = parent;
        }
    }
    while (sorted-- > 0) {
        const uint32_t i = upward[sorted];
        const Branch above = nodes[i].parent == NO_INDEX ? (Branch){0} : branches[nodes[i].parent];
        const double resistance = nodes[i].resistance;
        branches[i] = (Branch){(float)(above.resistance + resistance),
                               (float)(above.wire_delay + resistance * below[i].capacitance),
                               (float)(above.pin_resistance + resistance * below[i].pin_share)};
    }
    free(upward);
    free(below);
}

/* Prim's order with Steiner points: the nearest pin joins the tree at the nearest point of the
 * bounding box of any edge. Large nets are halved first, which keeps the cost near linear. */
#include "circuit/steiner.h"

#include <math.h>

enum { CLUSTER_PINS = 32 };

typedef struct {
    Position at;
    uint32_t node;
} Pin;

static double distance(Position a, Position b) {
    return fabs(a.x - b.x) + fabs(a.y - b.y);
}

static double median(double a, double b, double c) {
    const double low = a < b ? a : b;
    const double high = a < b ? b : a;
    return c < low ? low : c > high ? high : c;
}

double steiner_edge_length(const SteinerTree *tree, size_t node) {
    const SteinerNode *entry = &tree->items[node];
    return entry->parent == NO_INDEX ? 0 : distance(entry->at, tree->items[entry->parent].at);
}

/* Puts the pin that is nearest to `from` first. */
static void bring_nearest(Pin *pins, size_t count, Position from) {
    size_t nearest = 0;
    for (size_t i = 1; i < count; i++) {
        nearest = distance(pins[i].at, from) < distance(pins[nearest].at, from) ? i : nearest;
    }
    const Pin first = pins[0];
    pins[0] = pins[nearest];
    pins[nearest] = first;
}

/* `edges` names each edge of the cluster by its lower node; returns how many there are now. */
static size_t attach(SteinerTree *tree, Pin pin, uint32_t root, uint32_t *edges, size_t count) {
    Position best = tree->items[root].at;
    uint32_t split = NO_INDEX;
    for (size_t i = 0; i < count; i++) {
        const Position a = tree->items[edges[i]].at;
        const Position b = tree->items[tree->items[edges[i]].parent].at;
        const Position point = {median(a.x, b.x, pin.at.x), median(a.y, b.y, pin.at.y)};
        if (distance(point, pin.at) < distance(best, pin.at)) {
            best = point;
            split = edges[i];
        }
    }
    uint32_t parent = split == NO_INDEX ? root : split;
    if (split != NO_INDEX && distance(best, tree->items[split].at) > 0) {
        const SteinerNode branch = {best, tree->items[split].parent};
        parent = (uint32_t)tree->count;
        vec_push(tree, branch);
        tree->items[split].parent = parent;
        edges[count++] = parent;
    }
    tree->items[pin.node].parent = parent;
    edges[count++] = pin.node;
    return count;
}

static void connect_cluster(SteinerTree *tree, Pin *pins, size_t count) {
    uint32_t edges[2 * CLUSTER_PINS];
    double gaps[CLUSTER_PINS];
    size_t edge_count = 0;
    for (size_t done = 1; done < count; done++) {
        size_t nearest = done;
        for (size_t i = done; i < count; i++) {
            const double gap = distance(pins[i].at, pins[done - 1].at);
            gaps[i] = done == 1 || gap < gaps[i] ? gap : gaps[i];
            nearest = gaps[i] < gaps[nearest] ? i : nearest;
        }
        const Pin pin = pins[nearest];
        pins[nearest] = pins[done];
        gaps[nearest] = gaps[done];
        pins[done] = pin;
        edge_count = attach(tree, pin, pins[0].node, edges, edge_count);
    }
}

static int compare_x(const void *first, const void *second) {
    const Pin *a = first;
    const Pin *b = second;
    return a->at.x != b->at.x ? (a->at.x < b->at.x ? -1 : 1)
                              : (a->node > b->node) - (a->node < b->node);
}

static int compare_y(const void *first, const void *second) {
    const Pin *a = first;
    const Pin *b = second;
    return a->at.y != b->at.y ? (a->at.y < b->at.y ? -1 : 1) : compare_x(a, b);
}

/* pins[0] is on the tree already. */
static void connect_pins(SteinerTree *tree, Pin *pins, size_t count, bool by_x) {
    if (count <= CLUSTER_PINS) {
        connect_cluster(tree, pins, count);
        return;
    }
    const Pin root = pins[0];
    qsort(pins, count, sizeof *pins, by_x ? compare_x : compare_y);
    const size_t half = count / 2;
    const bool root_low = (by_x ? compare_x : compare_y)(&root, &pins[half]) < 0;
    Pin *near = root_low ? pins : pins + half;
    Pin *far = root_low ? pins + half : pins;
    const size_t near_count = root_low ? half : count - half;
    bring_nearest(far, count - near_count, root.at);
    bring_nearest(near, near_count, far[0].at);
    tree->items[far[0].node].parent = near[0].node;
    for (size_t i = 0; i < near_count; i++) {
        if (near[i].node == root.node) {
            near[i] = near[0];
            near[0] = root;
            break;
        }
    }
    connect_pins(tree, near, near_count, !by_x);
    connect_pins(tree, far, count - near_count, !by_x);
}

void steiner_connect(SteinerTree *tree) {
    const size_t count = tree->count;
    Pin few[CLUSTER_PINS];
    Pin *pins = count <= CLUSTER_PINS ? few : NEW(Pin, count);
    for (uint32_t i = 0; i < count; i++) {
        pins[i] = (Pin){tree->items[i].at, i};
        tree->items[i].parent = NO_INDEX;
    }
    connect_pins(tree, pins, count, true);
    if (pins != few) {
        free(pins);
    }
}

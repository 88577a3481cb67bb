#include "circuit/connectivity.h"

/* Clocks and resets reach everywhere whatever the placement. */
enum { LARGEST_NET = 200, TWO_PIN_WEIGHT = 12 };

typedef struct {
    idx_t from;
    idx_t to;
    idx_t weight;
} Link;

typedef VEC(Link) LinkList;
typedef VEC(idx_t) CellList;

static void list_cells(const Design *design, const Net *net, CellList *cells) {
    cells->count = 0;
    if (net->source == SOURCE_STAGE) {
        vec_push(cells, (idx_t)design->stages.items[net->driver].instance);
    }
    for (size_t i = 0; i < net->fanout_count; i++) {
        const uint32_t stage = design->sinks.items[design->fanout[net->first_fanout + i]].stage;
        const idx_t cell = stage == NO_INDEX ? -1 : (idx_t)design->stages.items[stage].instance;
        if (cell >= 0 && (cells->count == 0 || cell != *vec_last(cells))) {
            vec_push(cells, cell);
        }
    }
}

static void add_link(LinkList *links, idx_t a, idx_t b, idx_t weight) {
    if (a != b) {
        vec_push(links, (Link){a, b, weight});
        vec_push(links, (Link){b, a, weight});
    }
}

/* A net is a star from its driver and a chain through its sinks: for three cells, a triangle. */
static LinkList list_links(const Design *design) {
    LinkList links = {0};
    CellList cells = {0};
    for (size_t n = 0; n < design->nets.count; n++) {
        list_cells(design, &design->nets.items[n], &cells);
        for (size_t i = 1; i < cells.count && cells.count <= LARGEST_NET; i++) {
            const idx_t share = TWO_PIN_WEIGHT / (idx_t)(cells.count - 1);
            add_link(&links, cells.items[0], cells.items[i], share > 0 ? share : 1);
            if (i > 1) {
                add_link(&links, cells.items[i - 1], cells.items[i], share > 0 ? share : 1);
            }
        }
    }
    vec_free(&cells);
    return links;
}

/* Adds up the entries of a row that name the same neighbour. */
static void merge_parallel(CellGraph *graph, size_t cell_count) {
    idx_t *places = NEW(idx_t, cell_count); /* one past a neighbour's latest entry */
    idx_t kept = 0;
    for (size_t cell = 0; cell < cell_count; cell++) {
        const idx_t first = graph->starts[cell];
        graph->starts[cell] = kept;
        for (idx_t i = first; i < graph->starts[cell + 1]; i++) {
            const idx_t other = graph->neighbours[i];
            if (places[other] > graph->starts[cell]) {
                graph->weights[places[other] - 1] += graph->weights[i];
            } else {
                graph->neighbours[kept] = other;
                graph->weights[kept] = graph->weights[i];
                places[other] = ++kept;
            }
        }
    }
    graph->starts[cell_count] = kept;
    free(places);
}

CellGraph cell_graph_new(const Design *design) {
    const size_t count = design->instances.count;
    LinkList links = list_links(design);
    CellGraph graph = {NEW(idx_t, count + 2), NEW(idx_t, links.count), NEW(idx_t, links.count)};
    for (size_t i = 0; i < links.count; i++) {
        graph.starts[links.items[i].from + 2]++;
    }
    for (size_t i = 0; i < count; i++) {
        graph.starts[i + 2] += graph.starts[i + 1];
    }
    for (size_t i = 0; i < links.count; i++) {
        const idx_t place = graph.starts[links.items[i].from + 1]++;
        graph.neighbours[place] = links.items[i].to;
        graph.weights[place] = links.items[i].weight;
    }
    vec_free(&links);
    merge_parallel(&graph, count);
    return graph;
}

void cell_graph_free(CellGraph *graph) {
    free(graph->starts);
    free(graph->neighbours);
    free(graph->weights);
}

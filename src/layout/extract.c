#include "layout/extract.h"

#include <math.h>
#include <stdio.h>

static bool column_has_gate(const Network *network, size_t column) {
    for (size_t row = 0; row < network->rows; row++) {
        if (network->squares[row * network->columns + column].kind == SQUARE_GATE) {
            return true;
        }
    }
    return false;
}

/* Contacts that touch are joined whether or not a tube runs across them. */
static void trace_touching_contacts(Tracer *tracer) {
    const Network *network = tracer->contacts->network;
    const uint32_t *region_of = tracer->contacts->regions.of_square;
    for (size_t square = 0; square < network->rows * network->columns; square++) {
        size_t neighbours[8];
        const size_t count =
            square_is_contact(network->squares[square])
                ? grid_neighbours(network->rows, network->columns, square, neighbours)
                : 0;
        for (size_t i = 0; i < count; i++) {
            if (square_is_contact(network->squares[neighbours[i]]) && neighbours[i] > square &&
                region_of[neighbours[i]] != region_of[square]) {
                tracer_step(tracer, square, 1);
                tracer_step(tracer, neighbours[i], 1);
                tracer_end(tracer);
            }
        }
    }
}

Extraction extraction_make(const Network *network, double tubes_per_square) {
    Extraction extraction = {.contacts = contacts_find(network)};
    Tracer tracer = {&extraction.contacts, &extraction.aligned, tubes_per_square, 1};
    for (size_t column = 0; column < network->columns; column++) {
        const size_t rows = column_has_gate(network, column) ? network->rows : 0;
        for (size_t row = 0; row < rows; row++) {
            tracer_step(&tracer, row * network->columns + column, 1);
        }
        tracer_end(&tracer);
    }
    trace_touching_contacts(&tracer);
    return extraction;
}

void extraction_free(Extraction *extraction) {
    contacts_free(&extraction->contacts);
    strands_free(&extraction->aligned);
}

double extraction_leaking_tubes(const Extraction *extraction) {
    double at[CONTACT_FIRST_INNER] = {0, 0};
    for (size_t i = 0; i < extraction->aligned.list.count; i++) {
        const Strand *strand = &extraction->aligned.list.items[i];
        for (uint32_t end = CONTACT_RAIL; end <= CONTACT_OUTPUT; end++) {
            if (strand->from == end || strand->to == end) {
                /* An ungated strand passes on whatever leaks behind it. */
                at[end] += strand->gate_count > 0 ? strand->tubes : INFINITY;
            }
        }
    }
    double gated = 0;
    for (size_t i = 0; i < extraction->aligned.list.count; i++) {
        const Strand *strand = &extraction->aligned.list.items[i];
        gated += strand->gate_count > 0 ? strand->tubes : 0;
    }
    return fmin(gated, fmin(at[CONTACT_RAIL], at[CONTACT_OUTPUT]));
}

/* The contacts, then the gates of the strands. */
static Switches aligned_switches(const Extraction *extraction) {
    const Strands *strands = &extraction->aligned;
    const size_t first_gate = extraction->contacts.count;
    const size_t count = first_gate + strands->gates.count;
    Switches switches = {
        .labels = NEW(Square, count), .source = CONTACT_RAIL, .sink = CONTACT_OUTPUT};
    GraphEdges edges = {0};
    for (size_t i = 0; i < strands->list.count; i++) {
        const Strand *strand = &strands->list.items[i];
        uint32_t previous = strand->from;
        for (size_t gate = strand->first_gate; gate < strand->first_gate + strand->gate_count;
             gate++) {
            const Literal literal = strands->gates.items[gate].literal;
            const uint32_t node = (uint32_t)(first_gate + gate);
            switches.labels[node] = (Square){SQUARE_GATE, literal.negated, literal.input};
            vec_push(&edges, (GraphEdge){previous, node});
            previous = node;
        }
        vec_push(&edges, (GraphEdge){previous, strand->to});
    }
    switches.graph = graph_build(count, &edges);
    vec_free(&edges);
    return switches;
}

bool extraction_verify(const Extraction *extraction, bool *correct, Error *error) {
    Switches switches = aligned_switches(extraction);
    Difference difference;
    const bool ok =
        conduction_compare(&switches, &extraction->contacts.network->intent, &difference, error);
    *correct = ok && difference.extra == NULL && difference.missing == NULL;
    difference_free(&difference);
    switches_free(&switches);
    return ok;
}

static void add_facing(Facings *facings, Names *keys, Facing facing) {
    char key[64];
    const int length =
        snprintf(key, sizeof key, "%u %u %zu", facing.regions[0], facing.regions[1], facing.gap);
    const size_t index = names_add(keys, key, (size_t)length);
    if (index >= facings->count) {
        vec_push(facings, facing);
    }
    facings->items[index].width++;
}

/* Along `count` squares that lie `stride` apart. */
static void scan_line(const Contacts *contacts, size_t start, size_t stride, size_t count,
                      Facings *facings, Names *keys) {
    size_t last = SIZE_MAX;
    for (size_t i = 0; i < count; i++) {
        const Square label = contacts->network->squares[start + i * stride];
        if (label.kind != SQUARE_GATE && !square_is_contact(label)) {
            continue;
        }
        if (last != SIZE_MAX) {
            const Facing facing = {{contacts->regions.of_square[start + last * stride],
                                    contacts->regions.of_square[start + i * stride]},
                                   i - last - 1};
            if (facing.regions[0] != facing.regions[1]) {
                add_facing(facings, keys, facing);
            }
        }
        last = i;
    }
}

Facings extraction_facings(const Extraction *extraction) {
    const Network *network = extraction->contacts.network;
    Facings facings = {0};
    Names keys = {0};
    for (size_t column = 0; column < network->columns; column++) {
        scan_line(&extraction->contacts, column, network->columns, network->rows, &facings, &keys);
    }
    for (size_t row = 0; row < network->rows; row++) {
        scan_line(&extraction->contacts, row * network->columns, 1, network->columns, &facings,
                  &keys);
    }
    names_free(&keys);
    return facings;
}

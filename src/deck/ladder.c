#include "deck/ladder.h"

#include <math.h>
#include <stdio.h>

#include "deck/deck.h"

static const double LONGEST_SECTION = 1.0 / 16;
/* The first section, over the depth that the edge diffuses to; and how fast later ones grow. */
static const double DIFFUSION_SHARE = 0.04;
static const double GROWTH = 0.12;
/* A section, over the length of line that the travelling edge covers. */
static const double WAVE_SHARE = 0.08;
/* The kinks of a slow edge travel too, and add up as they are reflected. */
static const double LONGEST_WAVE_SECTION = 1.0 / 48;

static double section_length(const Line *line, double edge_time, double position) {
    const double depth = sqrt(edge_time / (line->resistance * line->capacitance));
    double length = fmin(LONGEST_SECTION, DIFFUSION_SHARE * depth + GROWTH * position);
    if (line->inductance > 0) {
        const double attenuation =
            position * line->resistance / 2 * sqrt(line->capacitance / line->inductance);
        const double front = edge_time / line_flight_time(line);
        length =
            fmin(length, fmin(WAVE_SHARE * front, LONGEST_WAVE_SECTION) * exp(attenuation / 2));
    }
    return length;
}

/* False when the limit is reached before the far end. */
static bool lay_sections(const Line *line, double edge_time, double resolution, Ladder *ladder) {
    double position = 0;
    ladder->position[0] = 0;
    for (ladder->sections = 0; position < 1 - 1e-9;) {
        if (ladder->sections == LADDER_SECTION_LIMIT) {
            return false;
        }
        position += section_length(line, edge_time, position) / resolution;
        ladder->position[++ladder->sections] = position;
    }
    for (size_t node = 1; node <= ladder->sections; node++) {
        ladder->position[node] /= position;
    }
    return true;
}

void ladder_choose_finer(const Line *line, double edge_time, double resolution, Ladder *ladder) {
    ladder->coarse = false;
    while (!lay_sections(line, edge_time, resolution, ladder)) {
        edge_time *= 1.25;
        ladder->coarse = true;
    }
}

void ladder_choose(const Line *line, double edge_time, Ladder *ladder) {
    ladder_choose_finer(line, edge_time, 1, ladder);
}

double ladder_node_share(const Ladder *ladder, size_t node) {
    const double before = ladder->position[node > 0 ? node - 1 : node];
    const double after = ladder->position[node < ladder->sections ? node + 1 : node];
    return (after - before) / 2;
}

typedef struct {
    char text[24];
} NodeName;

static NodeName node_name(const Line *line, const Ladder *ladder, size_t node) {
    if (line->contact == 0 && node == 0) {
        return (NodeName){"near"};
    }
    if (line->contact == 0 && node == ladder->sections) {
        return (NodeName){"far"};
    }
    NodeName name;
    snprintf(name.text, sizeof name.text, "n%zu", node);
    return name;
}

void deck_ladder_subcircuit(Text *deck, const char *name, const Line *line, const Ladder *ladder) {
    deck_comment(deck, "Distributed line: R = %s Ohm, L = %s H, C = %s F, in %zu pi sections",
                 deck_number(line->resistance).text, deck_number(line->inductance).text,
                 deck_number(line->capacitance).text, ladder->sections);
    text_printf(deck, ".subckt %s near far\n", name);
    if (line->contact > 0) {
        text_printf(deck, "Rnear near n0 %s\n", deck_number(line->contact).text);
    }
    NodeName from = node_name(line, ladder, 0);
    text_printf(deck, "C0 %s 0 %s\n", from.text,
                deck_number(line->capacitance * ladder_node_share(ladder, 0)).text);
    for (size_t node = 1; node <= ladder->sections; node++) {
        const NodeName to = node_name(line, ladder, node);
        const double length = ladder->position[node] - ladder->position[node - 1];
        const NumberText resistance = deck_number(line->resistance * length);
        if (line->inductance > 0) {
            text_printf(deck, "R%zu %s m%zu %s\nL%zu m%zu %s %s\n", node, from.text, node,
                        resistance.text, node, node, to.text,
                        deck_number(line->inductance * length).text);
        } else {
            text_printf(deck, "R%zu %s %s %s\n", node, from.text, to.text, resistance.text);
        }
        text_printf(deck, "C%zu %s 0 %s\n", node, to.text,
                    deck_number(line->capacitance * ladder_node_share(ladder, node)).text);
        from = to;
    }
    if (line->contact > 0) {
        text_printf(deck, "Rfar %s far %s\n", from.text, deck_number(line->contact).text);
    }
    text_printf(deck, ".ends %s\n", name);
}

#include "layout/strands.h"

#include <math.h>

#include "base/sets.h"

Contacts contacts_find(const Network *network) {
    Contacts contacts = {network, regions_find(network), NULL, CONTACT_FIRST_INNER};
    const Regions *regions = &contacts.regions;
    contacts.of_region = NEW(uint32_t, regions->graph.node_count);
    for (uint32_t region = 0; region < regions->graph.node_count; region++) {
        if (region == regions->rail || region == regions->output) {
            contacts.of_region[region] = region == regions->rail ? CONTACT_RAIL : CONTACT_OUTPUT;
        } else if (square_is_contact(regions->labels[region])) {
            contacts.of_region[region] = (uint32_t)contacts.count++;
        }
    }
    return contacts;
}

void contacts_free(Contacts *contacts) {
    regions_free(&contacts->regions);
    free(contacts->of_region);
    *contacts = (Contacts){0};
}

void strands_free(Strands *strands) {
    vec_free(&strands->list);
    vec_free(&strands->gates);
    names_free(&strands->keys);
    *strands = (Strands){0};
}

static double take_doped(Tracer *tracer) {
    const double steps = tracer->doped > 0 ? fmax(1, round(tracer->doped / tracer->resolution)) : 0;
    tracer->doped = 0;
    return steps * tracer->resolution;
}

static void add_strand(Tracer *tracer, uint32_t to) {
    Strands *strands = tracer->strands;
    const Strand strand = {tracer->from, to, strands->gates.count, tracer->gates.count,
                           take_doped(tracer)};
    Text key = {0};
    text_printf(&key, "%u %u %ld", strand.from, to, lround(strand.tail));
    for (size_t i = 0; i < strand.gate_count; i++) {
        const StrandGate gate = tracer->gates.items[i];
        text_printf(&key, " %ld%c%u", lround(gate.lead), gate.literal.negated ? '!' : ':',
                    gate.literal.input);
    }
    const size_t index = names_add(&strands->keys, key.data, key.length);
    text_free(&key);
    if (index == strands->list.count) {
        vec_push(&strands->list, strand);
        for (size_t i = 0; i < strand.gate_count; i++) {
            vec_push(&strands->gates, tracer->gates.items[i]);
        }
    }
    strands->list.items[index].tubes += tracer->tubes;
}

void tracer_step(Tracer *tracer, size_t square, double length) {
    const Contacts *contacts = tracer->contacts;
    const Square label = contacts->network->squares[square];
    const uint32_t region = contacts->regions.of_square[square];
    if (square_is_contact(label)) {
        if (tracer->from_contact && contacts->of_region[region] != tracer->from) {
            add_strand(tracer, contacts->of_region[region]);
        }
        tracer->from_contact = true;
        tracer->from = contacts->of_region[region];
        tracer->doped = 0;
        tracer->gates.count = 0;
    } else if (square_blocks(label)) {
        tracer->from_contact = false;
    } else if (label.kind == SQUARE_DOPED) {
        tracer->doped += length;
    } else if (tracer->from_contact && region != tracer->region) {
        vec_push(&tracer->gates, (StrandGate){square_literal(label), take_doped(tracer)});
    }
    tracer->region = region;
}

void tracer_end(Tracer *tracer) {
    tracer->from_contact = false;
    vec_free(&tracer->gates);
}

static bool strand_conducts(const Strands *strands, const Strand *strand, const bool *on) {
    for (size_t i = 0; i < strand->gate_count; i++) {
        if (!literal_holds(strands->gates.items[strand->first_gate + i].literal, on)) {
            return false;
        }
    }
    return true;
}

bool strands_conduct(const Contacts *contacts, const Strands *const *sets, size_t set_count,
                     const bool *on) {
    uint32_t *joined = sets_new(contacts->count);
    for (size_t set = 0; set < set_count; set++) {
        for (size_t i = 0; i < sets[set]->list.count; i++) {
            const Strand *strand = &sets[set]->list.items[i];
            if (strand_conducts(sets[set], strand, on)) {
                sets_join(joined, strand->from, strand->to);
            }
        }
    }
    const bool conducts = sets_find(joined, CONTACT_RAIL) == sets_find(joined, CONTACT_OUTPUT);
    free(joined);
    return conducts;
}

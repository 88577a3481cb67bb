/* One net of a SPEF file: its connections and elements. */
#include <math.h>
#include <string.h>

#include "circuit/spef_reader.h"

/* Which of its two nodes is on this net is known only once the resistors have been read. */
typedef struct {
    size_t ends[2]; /* in Draft.coupled_nodes */
    double value;
    size_t line;
} Coupling;

typedef struct {
    SpefNet net;
    Names nodes;
    Names coupled_nodes;
    VEC(SpefPin) pins;
    VEC(SpefElement) elements;
    VEC(Coupling) couplings;
    bool lists_capacitors;
} Draft;

static void skip_values(SpefReader *reader) {
    while (spef_is_value(reader->token)) {
        spef_advance(reader);
    }
}

bool spef_take_connection(SpefReader *reader, SpefPin *pin) {
    if (spef_accept(reader, "I")) {
        pin->role = pin->is_port ? SPEF_DRIVES : SPEF_RECEIVES;
    } else if (spef_accept(reader, "O")) {
        pin->role = pin->is_port ? SPEF_RECEIVES : SPEF_DRIVES;
    } else if (spef_accept(reader, "B")) {
        pin->role = SPEF_BIDIRECTIONAL;
    } else {
        return spef_unexpected(reader, "a direction: I, O or B");
    }
    pin->load = NAN;
    for (bool ok = true; ok;) {
        const size_t line = reader->token.line;
        if (spef_accept(reader, "*L")) {
            ok = spef_take_value(reader, SPEF_CAPACITOR, &pin->load);
        } else if (spef_accept(reader, "*D")) {
            ok = spef_take_name(reader, "a cell");
        } else if (spef_accept(reader, "*C") || spef_accept(reader, "*S")) {
            /* A port's name may be a number, so only the rest of this line is theirs. */
            while (reader->token.line == line && spef_is_value(reader->token)) {
                spef_advance(reader);
            }
        } else {
            return true;
        }
    }
    return false;
}

static bool take_node(SpefReader *reader, Names *nodes, size_t *node) {
    if (!spef_take_name(reader, "a node")) {
        return false;
    }
    *node = names_add(nodes, reader->name.data, reader->name.length);
    return true;
}

static bool take_pin(SpefReader *reader, Draft *draft, bool is_port) {
    SpefPin pin = {.is_port = is_port};
    if (!take_node(reader, &draft->nodes, &pin.node)) {
        return false;
    }
    if (pin.node < draft->pins.count) {
        return spef_error(reader, "%s is connected twice", reader->name.data);
    }
    const size_t port = names_find(&reader->ports, reader->name.data, reader->name.length);
    if (!spef_take_connection(reader, &pin)) {
        return false;
    }
    if (is_port && isnan(pin.load) && port != NAME_ABSENT) {
        pin.load = reader->port_loads.items[port];
    }
    vec_push(&draft->pins, pin);
    return true;
}

static bool take_connections(SpefReader *reader, Draft *draft) {
    for (bool ok = true; ok;) {
        if (spef_accept(reader, "*P")) {
            ok = take_pin(reader, draft, true);
        } else if (spef_accept(reader, "*I")) {
            ok = take_pin(reader, draft, false);
        } else if (spef_accept(reader, "*N")) {
            ok = spef_take_name(reader, "a node");
            spef_accept(reader, "*C");
            skip_values(reader);
        } else {
            return true;
        }
    }
    return false;
}

static bool take_element_number(SpefReader *reader) {
    if (strspn(reader->token.text, "0123456789") != reader->token.length) {
        return spef_unexpected(reader, "an element's number");
    }
    spef_advance(reader);
    return true;
}

/* The sensitivities of IEEE 1481-2009, as "*SC 1:0.02 2:0.5". */
static void skip_sensitivities(SpefReader *reader) {
    if (spef_accept(reader, "*SC")) {
        while (spef_has_entry(reader) && memchr(reader->token.text, ':', reader->token.length)) {
            spef_advance(reader);
        }
    }
}

/* "a 0.5" goes to ground and "a b 0.5" couples. Only the line's end tells when b is a number. */
static bool has_second_node(const SpefReader *reader) {
    const SpefToken second = spef_peek(reader, 1);
    const SpefToken third = spef_peek(reader, 2);
    const bool value_follows = third.line == second.line && spef_is_value(third);
    if (spef_is_value(second)) {
        const SpefToken fourth = value_follows ? spef_peek(reader, 3) : third;
        return value_follows && (fourth.line != third.line || spef_is_keyword(fourth));
    }
    return value_follows || !strchr("0123456789+-.", second.text[0]);
}

static bool take_capacitor(SpefReader *reader, Draft *draft) {
    draft->lists_capacitors = true;
    if (has_second_node(reader)) {
        Coupling coupling = {.line = reader->token.line};
        if (!take_node(reader, &draft->coupled_nodes, &coupling.ends[0]) ||
            !take_node(reader, &draft->coupled_nodes, &coupling.ends[1]) ||
            !spef_take_value(reader, SPEF_CAPACITOR, &coupling.value)) {
            return false;
        }
        vec_push(&draft->couplings, coupling);
        return true;
    }
    SpefElement element = {.kind = SPEF_CAPACITOR, .to = SPEF_GROUND};
    if (!take_node(reader, &draft->nodes, &element.from) ||
        !spef_take_value(reader, SPEF_CAPACITOR, &element.value)) {
        return false;
    }
    vec_push(&draft->elements, element);
    return true;
}

static bool take_branch(SpefReader *reader, Draft *draft, SpefElementKind kind) {
    SpefElement element = {.kind = kind};
    if (!take_node(reader, &draft->nodes, &element.from) ||
        !take_node(reader, &draft->nodes, &element.to) ||
        !spef_take_value(reader, kind, &element.value)) {
        return false;
    }
    vec_push(&draft->elements, element);
    return true;
}

static bool take_elements(SpefReader *reader, Draft *draft, SpefElementKind kind) {
    while (spef_has_entry(reader)) {
        if (!take_element_number(reader) ||
            !(kind == SPEF_CAPACITOR ? take_capacitor(reader, draft)
                                     : take_branch(reader, draft, kind))) {
            return false;
        }
        skip_sensitivities(reader);
    }
    return true;
}

static bool take_detail(SpefReader *reader, Draft *draft) {
    bool ok = !spef_accept(reader, "*CONN") || take_connections(reader, draft);
    while (ok && !spef_accept(reader, "*END")) {
        if (spef_accept(reader, "*CAP")) {
            ok = take_elements(reader, draft, SPEF_CAPACITOR);
        } else if (spef_accept(reader, "*RES")) {
            ok = take_elements(reader, draft, SPEF_RESISTOR);
        } else if (spef_accept(reader, "*INDUC")) {
            ok = take_elements(reader, draft, SPEF_INDUCTOR);
        } else {
            ok = spef_unexpected(reader, "*CAP, *RES, *INDUC or the net's *END");
        }
    }
    return ok;
}

static bool skip_reduced(SpefReader *reader) {
    while (!spef_accept(reader, "*END")) {
        if (reader->token.length == 0 || spef_is(reader->token, "*D_NET") ||
            spef_is(reader->token, "*R_NET")) {
            return spef_unexpected(reader, "the net's *END");
        }
        spef_advance(reader);
    }
    return true;
}

/* A node is the net's own if its other elements use it, or it is named after the net. */
static size_t own_node(const SpefReader *reader, Draft *draft, size_t coupled) {
    const char *name = draft->coupled_nodes.list.items[coupled];
    const size_t prefix = strlen(draft->net.written);
    if (strncmp(name, draft->net.written, prefix) == 0 && name[prefix] == reader->delimiter &&
        name[prefix + 1 + strspn(name + prefix + 1, "0123456789")] == '\0') {
        return names_add(&draft->nodes, name, strlen(name));
    }
    const size_t node = names_find(&draft->nodes, name, strlen(name));
    return node == NAME_ABSENT ? SPEF_OTHER_NET : node;
}

static bool place_couplings(SpefReader *reader, Draft *draft) {
    for (size_t i = 0; i < draft->couplings.count; i++) {
        const Coupling *coupling = &draft->couplings.items[i];
        const size_t first = own_node(reader, draft, coupling->ends[0]);
        const size_t second = own_node(reader, draft, coupling->ends[1]);
        if (first == SPEF_OTHER_NET && second == SPEF_OTHER_NET) {
            return error_at(reader->error, reader->path, coupling->line,
                            "neither end of this capacitor is on net %s", draft->net.name);
        }
        const bool swap = first == SPEF_OTHER_NET;
        vec_push(&draft->elements, (SpefElement){SPEF_CAPACITOR, swap ? second : first,
                                                 swap ? first : second, coupling->value});
    }
    return true;
}

static void *keep(Arena *arena, const void *items, size_t count, size_t size) {
    return count == 0 ? NULL : memcpy(arena_new(arena, count, size), items, count * size);
}

static void add_net(SpefReader *reader, const Draft *draft) {
    Spef *spef = reader->spef;
    SpefNet net = draft->net;
    net.node_count = draft->nodes.list.count;
    net.nodes = arena_new(&spef->arena, net.node_count, sizeof *net.nodes);
    for (size_t i = 0; i < net.node_count; i++) {
        net.nodes[i] = spef_plain_name(reader, draft->nodes.list.items[i]);
    }
    net.pin_count = draft->pins.count;
    net.pins = keep(&spef->arena, draft->pins.items, net.pin_count, sizeof *net.pins);
    net.element_count = draft->elements.count;
    net.elements =
        keep(&spef->arena, draft->elements.items, net.element_count, sizeof *net.elements);
    net.capacitance = draft->lists_capacitors ? 0 : net.stated_capacitance;
    for (size_t i = 0; i < net.element_count; i++) {
        if (net.elements[i].kind == SPEF_CAPACITOR && net.elements[i].to >= SPEF_OTHER_NET) {
            net.capacitance += net.elements[i].value;
        }
    }
    if (names_add(&spef->plain_names, net.name, strlen(net.name)) ==
        spef->net_of_plain_name.count) {
        vec_push(&spef->net_of_plain_name, spef->nets.count);
    }
    vec_push(&spef->nets, net);
}

static bool take_heading(SpefReader *reader, SpefNet *net) {
    Spef *spef = reader->spef;
    net->line = reader->token.line;
    if (!spef_take_name(reader, "the net's name")) {
        return false;
    }
    const size_t index = names_add(&spef->written_names, reader->name.data, reader->name.length);
    net->written = spef->written_names.list.items[index];
    if (index < spef->nets.count) {
        return spef_error(reader, "net %s is described already, on line %zu", net->written,
                          spef->nets.items[index].line);
    }
    net->name = spef_plain_name(reader, net->written);
    if (!spef_take_value(reader, SPEF_CAPACITOR, &net->stated_capacitance)) {
        return false;
    }
    if (spef_accept(reader, "*V")) {
        skip_values(reader);
    }
    return true;
}

bool spef_take_net(SpefReader *reader, bool reduced) {
    Draft draft = {.net.reduced = reduced};
    const bool ok = take_heading(reader, &draft.net) &&
                    (reduced ? skip_reduced(reader) : take_detail(reader, &draft)) &&
                    place_couplings(reader, &draft);
    if (ok) {
        add_net(reader, &draft);
    }
    names_free(&draft.nodes);
    names_free(&draft.coupled_nodes);
    vec_free(&draft.pins);
    vec_free(&draft.elements);
    vec_free(&draft.couplings);
    return ok;
}

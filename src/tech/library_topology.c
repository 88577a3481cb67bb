#include <string.h>
#include <strings.h>

#include "base/suggest.h"
#include "tech/cell_logic.h"
#include "tech/library_xml.h"
#include "tech/plain_name.h"

enum { NODE_LIMIT = NODE_FIRST_INNER + 2 * STAGE_FET_LIMIT };

typedef struct {
    Topology *topology;
    const char *nodes[NODE_LIMIT];
    size_t touches[NODE_LIMIT][2]; /* by FetType */
} TopologyReader;

const Topology *library_named_topology(const Library *library, const xmlNode *node,
                                       const char *attribute, Error *error) {
    const char *name = xml_attribute(node, attribute);
    for (size_t i = 0; i < library->topologies.count; i++) {
        if (strcasecmp(library->topologies.items[i]->name, name) == 0) {
            return library->topologies.items[i];
        }
    }
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < library->topologies.count; i++) {
        suggestion_offer(&suggestion, library->topologies.items[i]->name);
    }
    error_record_at(error, xml_path(node), xml_line(node), "no topology '%s' is defined above%s",
                    name, suggestion_hint(&suggestion));
    return NULL;
}

static size_t touch_node(TopologyReader *reader, const char *name, FetType type) {
    size_t node = plain_name_find(reader->nodes, reader->topology->node_count, name);
    if (node == reader->topology->node_count) {
        reader->nodes[reader->topology->node_count++] = name;
    }
    reader->touches[node][type]++;
    return node;
}

static bool read_fet(TopologyReader *reader, const xmlNode *node, Error *error) {
    Topology *topology = reader->topology;
    if (topology->fet_count == STAGE_FET_LIMIT) {
        return xml_error(error, node, "more transistors than the limit of %d", STAGE_FET_LIMIT);
    }
    TopologyFet *fet = &topology->fets[topology->fet_count++];
    const char *gate = xml_attribute(node, "gate");
    fet->type = strcmp(xml_name(node), "p") == 0 ? FET_P : FET_N;
    fet->input = plain_name_find(topology->input_names, topology->input_count, gate);
    if (fet->input == topology->input_count) {
        return plain_name_unknown(node, "input", gate, topology->input_names, topology->input_count,
                                  error);
    }
    fet->drain = touch_node(reader, xml_attribute(node, "drain"), fet->type);
    fet->source = touch_node(reader, xml_attribute(node, "source"), fet->type);
    if (fet->drain == fet->source) {
        return xml_error(error, node, "drain and source are the same node");
    }
    fet->width = 1;
    return xml_quantity(node, "width", "", 0.1, 10, &fet->width, error);
}

static bool check_nodes(const TopologyReader *reader, const xmlNode *node, Error *error) {
    if (reader->touches[NODE_GROUND][FET_P] || reader->touches[NODE_SUPPLY][FET_N]) {
        return xml_error(error, node, "only p transistors may touch vdd, and only n ones gnd");
    }
    for (size_t i = NODE_FIRST_INNER; i < reader->topology->node_count; i++) {
        const size_t *touches = reader->touches[i];
        if (touches[FET_N] + touches[FET_P] < 2) {
            return xml_error(error, node,
                             "node '%s' has one connection; the fixed nodes are out, vdd and gnd",
                             reader->nodes[i]);
        }
        if (touches[FET_N] && touches[FET_P]) {
            return xml_error(error, node, "node '%s' joins n and p transistors, as only out may",
                             reader->nodes[i]);
        }
    }
    return true;
}

static bool find_truth(Topology *topology, const xmlNode *node, Error *error) {
    const uint64_t rails = 1 << NODE_GROUND | 1 << NODE_SUPPLY;
    topology->truth = 0;
    for (unsigned state = 0; state < 1U << topology->input_count; state++) {
        uint64_t reached = topology_reach(topology, state, NODE_OUTPUT, rails) & rails;
        if (reached == 0 || reached == rails) {
            Text inputs = {0};
            for (unsigned i = 0; i < topology->input_count; i++) {
                text_printf(&inputs, " %s=%d", topology->input_names[i], truth_at(state, i));
            }
            error_record_at(error, xml_path(node), xml_line(node),
                            "with%s the output of %s %s; a stage must be static and complementary",
                            text_string(&inputs), topology->name,
                            reached ? "joins both rails" : "floats");
            text_free(&inputs);
            return false;
        }
        topology->truth |= (uint64_t)(reached == 1 << NODE_SUPPLY) << state;
    }
    return true;
}

static bool check_inputs(const Topology *topology, const xmlNode *node, Error *error) {
    for (size_t i = 0; i < topology->input_count; i++) {
        bool matters = false;
        for (unsigned state = 0; state < 1U << topology->input_count; state++) {
            matters = matters || topology_is_sensitive(topology, i, state);
        }
        if (!matters) {
            return xml_error(error, node, "the output of %s does not depend on input '%s'",
                             topology->name, topology->input_names[i]);
        }
    }
    return true;
}

static bool read_transistors(Library *library, const xmlNode *node, Topology *topology,
                             Error *error) {
    TopologyReader reader = {topology, {"gnd", "vdd", "out"}};
    topology->node_count = NODE_FIRST_INNER;
    if (!plain_name_list(node, "inputs", CELL_INPUT_LIMIT, &library->arena, topology->input_names,
                         &topology->input_count, error)) {
        return false;
    }
    if (topology->input_count == 0) {
        return xml_error(error, node, "a topology needs `inputs` or `mirror-of`");
    }
    for (const xmlNode *fet = xml_child(node, NULL); fet; fet = xml_next(fet, NULL)) {
        if (!read_fet(&reader, fet, error)) {
            return false;
        }
    }
    return check_nodes(&reader, node, error);
}

static size_t mirrored_node(size_t node) {
    return node == NODE_GROUND ? NODE_SUPPLY : node == NODE_SUPPLY ? NODE_GROUND : node;
}

static bool read_mirror(const Library *library, const xmlNode *node, Topology *topology,
                        Error *error) {
    const Topology *original = library_named_topology(library, node, "mirror-of", error);
    if (!original) {
        return false;
    }
    if (xml_child(node, NULL) || xml_attribute(node, "inputs")) {
        return xml_error(error, node, "a mirror has no inputs or transistors of its own");
    }
    if (original->mirror_of) {
        return xml_error(error, node, "%s is a mirror itself; use %s", original->name,
                         original->mirror_of->name);
    }
    const char *name = topology->name;
    *topology = *original;
    topology->name = name;
    topology->mirror_of = original;
    for (size_t k = 0; k < topology->fet_count; k++) {
        TopologyFet *fet = &topology->fets[k];
        fet->type = fet->type == FET_N ? FET_P : FET_N;
        fet->drain = mirrored_node(fet->drain);
        fet->source = mirrored_node(fet->source);
    }
    return true;
}

const Topology *library_read_topology(Library *library, const xmlNode *node, Error *error) {
    Topology *topology = arena_new(&library->arena, 1, sizeof *topology);
    topology->name = arena_string(&library->arena, xml_attribute(node, "name"));
    bool ok =
        plain_name_check(node, topology->name, error) &&
        (xml_attribute(node, "mirror-of") ? read_mirror(library, node, topology, error)
                                          : read_transistors(library, node, topology, error)) &&
        find_truth(topology, node, error) && check_inputs(topology, node, error);
    return ok ? topology : NULL;
}

#include "circuit/hierarchy.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

typedef struct {
    size_t size; /* once flattened; 0 until measured */
    size_t height;
    bool open;
    Names ports;
} ModuleFacts;

typedef struct {
    const Hierarchy *hierarchy;
    ModuleFacts *facts;
    Netlist *flat;
    Error *error;
} Flattener;

Netlist *hierarchy_add(Hierarchy *hierarchy, const char *path, const char *name, size_t line,
                       Error *error) {
    const size_t number = names_add(&hierarchy->names, name, strlen(name));
    if (number < hierarchy->modules.count) {
        error_record_at(error, path, line, "module %s is defined already, on line %u", name,
                        hierarchy->modules.items[number].line);
        return NULL;
    }
    vec_push(&hierarchy->modules, netlist_start(path, name));
    vec_last(&hierarchy->modules)->line = (uint32_t)line;
    return vec_last(&hierarchy->modules);
}

void hierarchy_free(Hierarchy *hierarchy) {
    for (size_t i = 0; i < hierarchy->modules.count; i++) {
        netlist_free(&hierarchy->modules.items[i]);
    }
    vec_free(&hierarchy->modules);
    names_free(&hierarchy->names);
}

static bool is_empty(const Netlist *module) {
    return module->gates.count == 0 && module->parts.count == 0;
}

/* The module that a part expands to, or NAME_ABSENT. */
static size_t definition_of(const Hierarchy *hierarchy, const Part *part) {
    const size_t number = names_find(&hierarchy->names, part->type, strlen(part->type));
    return number == NAME_ABSENT || is_empty(&hierarchy->modules.items[number]) ? NAME_ABSENT
                                                                                : number;
}

static bool find_named_top(const Hierarchy *hierarchy, const char *path, const char *top,
                           size_t *number, Error *error) {
    *number = names_find(&hierarchy->names, top, strlen(top));
    if (*number != NAME_ABSENT) {
        return true;
    }
    Suggestion suggestion = {.typed = top};
    for (size_t i = 0; i < hierarchy->modules.count; i++) {
        suggestion_offer(&suggestion, hierarchy->modules.items[i].name);
    }
    return error_at(error, path, 0, "there is no module %s%s", top, suggestion_hint(&suggestion));
}

static bool find_unused_top(const Hierarchy *hierarchy, const char *path, size_t *number,
                            Error *error) {
    const Netlist *modules = hierarchy->modules.items;
    bool *used = NEW(bool, hierarchy->modules.count);
    for (size_t i = 0; i < hierarchy->modules.count; i++) {
        for (size_t p = 0; p < modules[i].parts.count; p++) {
            const size_t child = definition_of(hierarchy, &modules[i].parts.items[p]);
            if (child != NAME_ABSENT) {
                used[child] = true;
            }
        }
    }
    size_t found[2] = {0, 0};
    size_t count = 0;
    for (size_t i = 0; i < hierarchy->modules.count && count < 2; i++) {
        if (!used[i] && !is_empty(&modules[i])) {
            found[count++] = i;
        }
    }
    free(used);
    *number = found[0];
    return count < 2 ||
           error_at(error, path, 0, "either %s or %s could be the top module; choose with --top",
                    modules[found[0]].name, modules[found[1]].name);
}

/* Sizes the expansion before any of it is made, so that an explosive one is refused at once. */
static bool measure(Flattener *flattener, size_t number, size_t depth) {
    const Netlist *module = &flattener->hierarchy->modules.items[number];
    ModuleFacts *facts = &flattener->facts[number];
    if (facts->open) {
        return error_at(flattener->error, module->path, module->line, "module %s contains itself",
                        module->name);
    }
    if (depth + facts->height > NETLIST_DEPTH_LIMIT) {
        return error_at(flattener->error, module->path, module->line,
                        "the hierarchy is beyond the limit of %d levels", NETLIST_DEPTH_LIMIT);
    }
    if (facts->size > 0) {
        return true;
    }
    for (size_t i = 0; i < module->ports.count; i++) {
        names_add(&facts->ports, module->ports.items[i].name, strlen(module->ports.items[i].name));
    }
    facts->open = true;
    facts->size = 1 + module->parts.count +
                  (module->links.count > module->nets.list.count ? module->links.count
                                                                 : module->nets.list.count);
    for (size_t p = 0; p < module->parts.count; p++) {
        const size_t child = definition_of(flattener->hierarchy, &module->parts.items[p]);
        if (child == NAME_ABSENT) {
            continue;
        }
        if (!measure(flattener, child, depth + 1)) {
            return false;
        }
        const ModuleFacts *below = &flattener->facts[child];
        facts->size += below->size;
        facts->height = below->height >= facts->height ? below->height + 1 : facts->height;
        if (facts->size > NETLIST_SIZE_LIMIT) {
            return error_at(flattener->error, module->path, module->line,
                            "module %s flattens beyond the limit of %d pins", module->name,
                            NETLIST_SIZE_LIMIT);
        }
    }
    facts->open = false;
    return true;
}

static const Port *find_port(Flattener *flattener, size_t child, const Part *part, size_t place,
                             const char *pin) {
    const Netlist *module = &flattener->hierarchy->modules.items[child];
    if (pin == NULL && place >= module->ports.count) {
        error_record_at(flattener->error, module->path, part->line,
                        "%s has %u connections, but %s has %zu ports", part->name,
                        part->connection_count, module->name, module->ports.count);
        return NULL;
    }
    if (pin == NULL) {
        return &module->ports.items[place];
    }
    /* A BLIF model may list a name twice, which moves the later ports along. */
    for (size_t i = names_find(&flattener->facts[child].ports, pin, strlen(pin));
         i < module->ports.count; i++) {
        if (strcmp(module->ports.items[i].name, pin) == 0) {
            return &module->ports.items[i];
        }
    }
    Suggestion suggestion = {.typed = pin};
    for (size_t i = 0; i < module->ports.count; i++) {
        suggestion_offer(&suggestion, module->ports.items[i].name);
    }
    error_record_at(flattener->error, module->path, part->line, "%s has no port %s%s", module->name,
                    pin, suggestion_hint(&suggestion));
    return NULL;
}

/* Gives the child's port bits the parent's nets. As in Verilog, the low bits line up. */
static bool bind_ports(Flattener *flattener, const Netlist *parent, const uint32_t *parent_nets,
                       const Part *part, size_t child, uint32_t *nets) {
    const Netlist *module = &flattener->hierarchy->modules.items[child];
    for (size_t c = 0; c < part->connection_count; c++) {
        const Connection *connection = &parent->connections.items[part->first_connection + c];
        const Port *port = find_port(flattener, child, part, c, connection->pin);
        if (port == NULL) {
            return false;
        }
        for (size_t bit = 1; bit <= port->count && connection->count > 0; bit++) {
            uint32_t *net = &nets[module->links.items[port->first + port->count - bit]];
            if (*net != NO_INDEX) {
                return error_at(flattener->error, parent->path, part->line,
                                "port %s of %s is connected twice", port->name, part->name);
            }
            if (bit <= connection->count) {
                *net =
                    parent_nets[parent->links.items[connection->first + connection->count - bit]];
            } else if (port->direction == PORT_INPUT) {
                *net = netlist_constant(flattener->flat, false);
            }
        }
    }
    return true;
}

static uint32_t copy_links(Netlist *flat, const Netlist *module, const uint32_t *nets,
                           uint32_t first, uint32_t count) {
    const uint32_t start = (uint32_t)flat->links.count;
    for (size_t i = 0; i < count; i++) {
        vec_push(&flat->links, nets[module->links.items[first + i]]);
    }
    return start;
}

static void copy_gates(Netlist *flat, const Netlist *module, const uint32_t *nets,
                       const char *prefix) {
    for (size_t i = 0; i < module->gates.count; i++) {
        Gate gate = module->gates.items[i];
        gate.output = nets[gate.output];
        gate.first_input = copy_links(flat, module, nets, gate.first_input, gate.input_count);
        if (gate.name != NULL) {
            gate.name = arena_format(&flat->arena, "%s%s", prefix, gate.name);
        }
        if (gate.cubes != NULL) {
            gate.cubes = arena_string(&flat->arena, gate.cubes);
        }
        vec_push(&flat->gates, gate);
    }
}

static void copy_part(Netlist *flat, const Netlist *module, const uint32_t *nets, const Part *part,
                      const char *name) {
    netlist_add_part(flat, part->type, name, part->line);
    for (size_t c = 0; c < part->connection_count; c++) {
        const Connection *connection = &module->connections.items[part->first_connection + c];
        netlist_connect(flat, connection->pin, NULL, 0);
        Connection *copy = vec_last(&flat->connections);
        copy->first = copy_links(flat, module, nets, connection->first, connection->count);
        copy->count = connection->count;
    }
}

static uint32_t *unbound_nets(const Netlist *module) {
    uint32_t *nets = NEW(uint32_t, module->nets.list.count);
    for (size_t i = 0; i < module->nets.list.count; i++) {
        nets[i] = NO_INDEX;
    }
    return nets;
}

/* Recurses no deeper than `measure` allowed. */
static bool expand(Flattener *flattener, const Netlist *module, uint32_t *nets,
                   const char *prefix) {
    Netlist *flat = flattener->flat;
    Text name = {0};
    for (uint32_t i = 0; i < module->nets.list.count; i++) {
        if (nets[i] == NO_INDEX) {
            text_clear(&name);
            text_add(&name, prefix);
            text_add(&name, netlist_net_name(module, i));
            nets[i] = netlist_new_net(flat, text_string(&name));
        }
    }
    copy_gates(flat, module, nets, prefix);
    bool ok = true;
    for (size_t p = 0; ok && p < module->parts.count; p++) {
        const Part *part = &module->parts.items[p];
        const size_t child = definition_of(flattener->hierarchy, part);
        text_clear(&name);
        text_printf(&name, "%s%s%s", prefix, part->name, child == NAME_ABSENT ? "" : "/");
        if (child == NAME_ABSENT) {
            copy_part(flat, module, nets, part, text_string(&name));
            continue;
        }
        const Netlist *definition = &flattener->hierarchy->modules.items[child];
        uint32_t *child_nets = unbound_nets(definition);
        ok = netlist_check_name(flat->path, part->line, name.length, flattener->error) &&
             bind_ports(flattener, module, nets, part, child, child_nets) &&
             expand(flattener, definition, child_nets, text_string(&name));
        free(child_nets);
    }
    text_free(&name);
    return ok;
}

static bool expand_top(Flattener *flattener, const Netlist *top) {
    Netlist *flat = flattener->flat;
    *flat = netlist_start(top->path, top->name);
    uint32_t *nets = unbound_nets(top);
    const bool ok = expand(flattener, top, nets, "");
    for (size_t i = 0; ok && i < top->ports.count; i++) {
        Port port = top->ports.items[i];
        port.name = arena_string(&flat->arena, port.name);
        port.first = copy_links(flat, top, nets, port.first, port.count);
        vec_push(&flat->ports, port);
    }
    free(nets);
    if (!ok) {
        netlist_free(flat);
    }
    return ok;
}

bool hierarchy_flatten(Hierarchy *hierarchy, const char *path, const char *top, Netlist *flat,
                       Error *error) {
    if (hierarchy->modules.count == 0) {
        return error_at(error, path, 0, "the file holds no circuit");
    }
    size_t number = 0;
    if (top != NULL ? !find_named_top(hierarchy, path, top, &number, error)
                    : !find_unused_top(hierarchy, path, &number, error)) {
        return false;
    }
    Flattener flattener = {hierarchy, NEW(ModuleFacts, hierarchy->modules.count), flat, error};
    Netlist *module = &hierarchy->modules.items[number];
    bool ok = measure(&flattener, number, 0);
    if (ok && flattener.facts[number].height == 0) {
        *flat = *module;
        *module = (Netlist){0};
    } else if (ok) {
        ok = expand_top(&flattener, module);
    }
    for (size_t i = 0; i < hierarchy->modules.count; i++) {
        names_free(&flattener.facts[i].ports);
    }
    free(flattener.facts);
    return ok;
}

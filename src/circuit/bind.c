#include "circuit/bind.h"

#include <string.h>

#include "base/suggest.h"
#include "base/text.h"

enum { PIN_LIMIT = CELL_INPUT_LIMIT + CELL_OUTPUT_LIMIT };

/* What is known of each type of part, so that it is looked up and warned of once. */
typedef struct {
    const StdCell *cell;
    bool other_drive;
    size_t macro_count;
    const Part *first;
} PartType;

bool part_is_filler(const char *type) {
    return string_starts_with(type, "FILL") || string_starts_with(type, "TAPCELL") ||
           string_starts_with(type, "ANTENNA") || string_starts_with(type, "DECAP");
}

static bool is_supply_pin(const char *pin) {
    return string_same_name(pin, "VDD") || string_same_name(pin, "VSS") ||
           string_same_name(pin, "GND");
}

static bool refuse_pin(const Netlist *netlist, const Part *part, const char *pin,
                       const char *const *names, size_t count, Error *error) {
    Suggestion suggestion = {.typed = pin};
    for (size_t i = 0; i < count; i++) {
        suggestion_offer(&suggestion, names[i]);
    }
    return error_at(error, netlist->path, part->line, "%s %s has no pin %s%s", part->type,
                    part->name, pin, suggestion_hint(&suggestion));
}

bool part_read_pins(const Netlist *netlist, const Part *part, const char *const *names,
                    size_t count, size_t required, uint32_t *nets, Error *error) {
    for (size_t i = 0; i < count; i++) {
        nets[i] = NO_INDEX;
    }
    for (size_t c = 0; c < part->connection_count; c++) {
        const Connection *connection = &netlist->connections.items[part->first_connection + c];
        if (connection->pin == NULL) {
            return error_at(error, netlist->path, part->line,
                            "connect the pins of %s %s by name, as in .%s(net)", part->type,
                            part->name, names[0]);
        }
        size_t pin = 0;
        while (pin < count && strcmp(names[pin], connection->pin) != 0) {
            pin++;
        }
        if (pin == count && !is_supply_pin(connection->pin)) {
            return refuse_pin(netlist, part, connection->pin, names, count, error);
        }
        if (pin < count && nets[pin] != NO_INDEX) {
            return error_at(error, netlist->path, part->line, "pin %s of %s is connected twice",
                            names[pin], part->name);
        }
        if (pin < count && connection->count > 0) {
            nets[pin] = netlist->links.items[connection->first + connection->count - 1];
        }
    }
    for (size_t i = 0; i < required; i++) {
        if (nets[i] == NO_INDEX) {
            return error_at(error, netlist->path, part->line, "input %s of %s %s is not connected",
                            names[i], part->type, part->name);
        }
    }
    return true;
}

void part_become_cell(Netlist *netlist, uint32_t part, const StdCell *cell, const uint32_t *pins) {
    const CellFamily *family = cell->family;
    Part *entry = &netlist->parts.items[part];
    entry->kind = PART_CELL;
    entry->cell = (uint32_t)cell->index;
    entry->first_gate = (uint32_t)netlist->gates.count;
    for (size_t i = 0; i < family->output_count; i++) {
        Gate gate = {.kind = family->kind == CELL_COMBINATIONAL ? GATE_TABLE : GATE_FLOP,
                     .output = pins[family->input_count + i],
                     .input_count = (uint32_t)family->input_count,
                     .truth = family->functions[i].truth,
                     .name = entry->name,
                     .line = entry->line};
        if (gate.output == NO_INDEX) {
            char *name = string_format("%s$%s", entry->name, family->nets[family->input_count + i]);
            gate.output = netlist_new_net(netlist, name);
            free(name);
        }
        netlist_add_gate(netlist, gate, pins)->part = part;
    }
}

/* The cell of that name, or of its family and the nearest drive. */
static PartType look_up(const CellSet *cells, const Part *part) {
    PartType type = {.cell = cell_find(cells, part->type), .first = part};
    const char *suffix = strrchr(part->type, '_');
    const bool has_drive = suffix != NULL && suffix[1] == 'X' && suffix[2] != '\0' &&
                           suffix[2 + strspn(suffix + 2, "0123456789")] == '\0';
    const size_t length = has_drive ? (size_t)(suffix - part->type) : strlen(part->type);
    const unsigned long drive = has_drive ? strtoul(suffix + 2, NULL, 10) : 0;
    for (size_t i = 0; i < cells->count && type.cell == NULL; i++) {
        const StdCell *cell = &cells->cells[i];
        if (strncmp(cell->family->name, part->type, length) == 0 &&
            cell->family->name[length] == '\0' && (cell->drive >= drive || !cell->stronger)) {
            type.cell = cell;
            type.other_drive = has_drive;
        }
    }
    return type;
}

static bool bind_part(Design *design, uint32_t number, PartType *type, Error *error) {
    Netlist *netlist = &design->netlist;
    Part *part = &netlist->parts.items[number];
    if (type->cell != NULL) {
        const CellFamily *family = type->cell->family;
        uint32_t pins[PIN_LIMIT] = {0};
        if (!part_read_pins(netlist, part, family->nets, family->input_count + family->output_count,
                            family->input_count, pins, error)) {
            return false;
        }
        part_become_cell(netlist, number, type->cell, pins);
    } else if (part_is_filler(part->type)) {
        part->kind = PART_GATES;
    } else if (!yosys_bind_part(design, number, error)) {
        return false;
    }
    if (part->kind == PART_UNBOUND) {
        part->kind = PART_MACRO;
        type->macro_count++;
    }
    return true;
}

static void warn_of(Design *design, const PartType *type) {
    const Part *part = type->first;
    if (type->other_drive) {
        vec_push(&design->warnings,
                 arena_format(&design->arena, "%s:%u: the library has no %s; %s takes its place",
                              design->netlist.path, part->line, part->type, type->cell->name));
    }
    if (type->macro_count > 0) {
        Suggestion suggestion = {.typed = part->type};
        for (size_t i = 0; i < design->cells->count; i++) {
            suggestion_offer(&suggestion, design->cells->cells[i].name);
        }
        vec_push(&design->warnings,
                 arena_format(&design->arena,
                              "%s:%u: %s (%zu instance%s) is neither a module nor a cell, and is "
                              "taken as a macro at whose pins paths start and end%s",
                              design->netlist.path, part->line, part->type, type->macro_count,
                              type->macro_count == 1 ? "" : "s", suggestion_hint(&suggestion)));
    }
}

bool design_bind_parts(Design *design, Error *error) {
    enum { MOST_WARNINGS = 20 };
    Names names = {0};
    VEC(PartType) types = {0};
    bool ok = true;
    for (uint32_t i = 0; ok && i < design->netlist.parts.count; i++) {
        const Part *part = &design->netlist.parts.items[i];
        const size_t number = names_add(&names, part->type, strlen(part->type));
        if (number >= types.count) {
            vec_push(&types, look_up(design->cells, part));
        }
        ok = bind_part(design, i, &types.items[number], error);
    }
    for (size_t i = 0; ok && i < types.count && design->warnings.count < MOST_WARNINGS; i++) {
        warn_of(design, &types.items[i]);
    }
    vec_free(&types);
    names_free(&names);
    return ok;
}

/* A SPEF file's header and its list of nets. */
#include "circuit/spef.h"

#include <string.h>

#include "base/file.h"
#include "base/interrupt.h"
#include "circuit/spef_reader.h"

typedef struct {
    const char *name;
    double factor;
} UnitName;

static const UnitName RESISTANCE_UNITS[] = {{"OHM", 1}, {"KOHM", 1e3}, {0}};
static const UnitName INDUCTANCE_UNITS[] = {{"HENRY", 1}, {"MH", 1e-3},  {"UH", 1e-6},
                                            {"NH", 1e-9}, {"PH", 1e-12}, {0}};
static const UnitName CAPACITANCE_UNITS[] = {{"PF", 1e-12}, {"FF", 1e-15}, {0}};

/* Their entries do not bear on a net's own parasitics. */
static const char *const SKIPPED_SECTIONS[] = {
    "*DESIGN", "*DATE",       "*VENDOR",      "*PROGRAM", "*VERSION", "*DESIGN_FLOW",
    "*T_UNIT", "*POWER_NETS", "*GROUND_NETS", "*DEFINE",  "*PDEFINE", "*VARIATION_PARAMETERS",
};

static void skip_entries(SpefReader *reader) {
    while (spef_has_entry(reader) && !spef_is(reader->token, "/*")) {
        spef_advance(reader);
    }
}

static bool take_unit(SpefReader *reader, SpefElementKind kind, const UnitName *units,
                      const char *expected) {
    double multiple = 0;
    if (!spef_take_number(reader, "the unit's multiple", &multiple)) {
        return false;
    }
    if (multiple <= 0) {
        return spef_error(reader, "a unit's multiple must be positive");
    }
    for (const UnitName *unit = units; unit->name; unit++) {
        if (spef_accept(reader, unit->name)) {
            reader->unit[kind] = multiple * unit->factor;
            return true;
        }
    }
    return spef_unexpected(reader, expected);
}

static bool take_separator(SpefReader *reader, char *separator) {
    if (reader->token.length != 1 || !strchr("./:|", reader->token.text[0])) {
        return spef_unexpected(reader, "one of . / : |");
    }
    *separator = reader->token.text[0];
    spef_advance(reader);
    return true;
}

static bool take_bus_delimiters(SpefReader *reader) {
    const SpefToken token = reader->token;
    if (token.length < 1 || token.length > 2 || !strchr("[{(<:.", token.text[0])) {
        return spef_unexpected(reader, "one of [ { ( < : .");
    }
    reader->bus_open = token.text[0];
    reader->bus_close = '\0';
    spef_advance(reader);
    if (token.length == 2) {
        reader->bus_close = token.text[1];
    } else if (reader->token.length == 1) {
        reader->bus_close = reader->token.text[0];
        spef_advance(reader);
    }
    return true;
}

static bool take_name_map(SpefReader *reader) {
    while (spef_has_entry(reader)) {
        const SpefToken index = reader->token;
        if (index.length < 2 || index.text[0] != '*' ||
            strspn(index.text + 1, "0123456789") != index.length - 1) {
            return spef_unexpected(reader, "an index such as *12");
        }
        if (names_find(&reader->map_indices, index.text, index.length) != NAME_ABSENT) {
            return spef_unexpected(reader, "an index that is new to the name map");
        }
        spef_advance(reader);
        if (!spef_take_name(reader, "the name that the index stands for")) {
            return false;
        }
        names_add(&reader->map_indices, index.text, index.length);
        vec_push(&reader->map_names, arena_string(&reader->spef->arena, reader->name.data));
    }
    return true;
}

static bool take_ports(SpefReader *reader) {
    while (spef_has_entry(reader)) {
        if (!spef_take_name(reader, "a port")) {
            return false;
        }
        const size_t index = names_add(&reader->ports, reader->name.data, reader->name.length);
        SpefPin port = {.is_port = true};
        if (!spef_take_connection(reader, &port)) {
            return false;
        }
        if (index == reader->port_loads.count) {
            vec_push(&reader->port_loads, port.load);
        }
    }
    return true;
}

static bool skip_physical_net(SpefReader *reader) {
    while (reader->token.length > 0 && !spef_is(reader->token, "*END")) {
        spef_advance(reader);
    }
    return spef_accept(reader, "*END") || spef_unexpected(reader, "*END");
}

static bool take_section(SpefReader *reader) {
    if (spef_accept(reader, "*D_NET")) {
        return spef_take_net(reader, false);
    }
    if (spef_accept(reader, "*R_NET")) {
        return spef_take_net(reader, true);
    }
    if (spef_accept(reader, "*D_PNET") || spef_accept(reader, "*R_PNET")) {
        return skip_physical_net(reader);
    }
    if (spef_accept(reader, "*NAME_MAP")) {
        return take_name_map(reader);
    }
    if (spef_accept(reader, "*PORTS") || spef_accept(reader, "*PHYSICAL_PORTS")) {
        return take_ports(reader);
    }
    if (spef_accept(reader, "*DIVIDER")) {
        return take_separator(reader, &reader->divider);
    }
    if (spef_accept(reader, "*DELIMITER")) {
        return take_separator(reader, &reader->delimiter);
    }
    if (spef_accept(reader, "*BUS_DELIMITER")) {
        return take_bus_delimiters(reader);
    }
    if (spef_accept(reader, "*R_UNIT")) {
        return take_unit(reader, SPEF_RESISTOR, RESISTANCE_UNITS, "OHM or KOHM");
    }
    if (spef_accept(reader, "*L_UNIT")) {
        return take_unit(reader, SPEF_INDUCTOR, INDUCTANCE_UNITS, "HENRY, MH or UH");
    }
    if (spef_accept(reader, "*C_UNIT")) {
        return take_unit(reader, SPEF_CAPACITOR, CAPACITANCE_UNITS, "PF or FF");
    }
    for (size_t i = 0; i < COUNT_OF(SKIPPED_SECTIONS); i++) {
        if (spef_accept(reader, SKIPPED_SECTIONS[i])) {
            skip_entries(reader);
            return true;
        }
    }
    return spef_unexpected(reader, "a header keyword or *D_NET");
}

static bool take_file(SpefReader *reader) {
    spef_advance(reader);
    if (!spef_accept(reader, "*SPEF")) {
        return spef_unexpected(reader, "*SPEF, which starts a SPEF file");
    }
    skip_entries(reader);
    while (reader->token.length > 0) {
        if (!take_section(reader) || !interrupt_check(reader->error)) {
            return false;
        }
    }
    return reader->spef->nets.count > 0 || spef_unexpected(reader, "*D_NET");
}

bool spef_parse(const char *path, const char *text, Spef *spef, Error *error) {
    *spef = (Spef){0};
    SpefReader reader = {.path = path,
                         .error = error,
                         .spef = spef,
                         .cursor = text,
                         .line = 1,
                         .divider = '/',
                         .delimiter = ':'};
    const bool ok = take_file(&reader);
    names_free(&reader.map_indices);
    vec_free(&reader.map_names);
    names_free(&reader.ports);
    vec_free(&reader.port_loads);
    text_free(&reader.name);
    if (!ok) {
        spef_free(spef);
    }
    return ok;
}

bool spef_read(const char *path, Spef *spef, Error *error) {
    Text text = {0};
    const bool ok =
        file_read_text(path, &text, error) && spef_parse(path, text_string(&text), spef, error);
    text_free(&text);
    return ok;
}

void spef_free(Spef *spef) {
    vec_free(&spef->nets);
    names_free(&spef->written_names);
    names_free(&spef->plain_names);
    vec_free(&spef->net_of_plain_name);
    arena_free(&spef->arena);
}

const SpefNet *spef_find_net(const Spef *spef, const char *name) {
    size_t index = names_find(&spef->written_names, name, strlen(name));
    if (index == NAME_ABSENT) {
        index = names_find(&spef->plain_names, name, strlen(name));
        index = index == NAME_ABSENT ? index : spef->net_of_plain_name.items[index];
    }
    return index == NAME_ABSENT ? NULL : &spef->nets.items[index];
}

#include <string.h>

#include "tech/cell_logic.h"
#include "tech/library_xml.h"
#include "tech/plain_name.h"
#include "tech/truth_table.h"

enum { DRIVE_LIMIT = 256, DRIVE_COUNT_LIMIT = 16 };

typedef struct {
    Library *library;
    CellFamily *family;
    const xmlNode *cell;
    Error *error;
} FamilyReader;

static bool add_net(const FamilyReader *reader, const xmlNode *node, const char *name) {
    static const char *const reserved[] = {"vdd", "gnd", "state", "IQ", "IQN"};
    CellFamily *family = reader->family;
    if (!plain_name_check(node, name, reader->error)) {
        return false;
    }
    if (plain_name_find(reserved, COUNT_OF(reserved), name) < COUNT_OF(reserved)) {
        return xml_error(reader->error, node, "the name '%s' is reserved", name);
    }
    if (plain_name_find(family->nets, family->net_count, name) < family->net_count) {
        return xml_error(reader->error, node,
                         "%s has two nets named '%s'; letter case does not count", family->name,
                         name);
    }
    family->nets[family->net_count++] = arena_string(&reader->library->arena, name);
    return true;
}

static bool read_inputs(const FamilyReader *reader) {
    const char *names[CELL_INPUT_LIMIT];
    bool ok = plain_name_list(reader->cell, "inputs", CELL_INPUT_LIMIT, &reader->library->arena,
                              names, &reader->family->input_count, reader->error);
    for (size_t i = 0; ok && i < reader->family->input_count; i++) {
        ok = add_net(reader, reader->cell, names[i]);
    }
    return ok;
}

static bool read_drives(const FamilyReader *reader) {
    unsigned *drives = arena_new(&reader->library->arena, DRIVE_COUNT_LIMIT, sizeof *drives);
    const char *text = xml_attribute(reader->cell, "drives");
    size_t count = 0;
    for (text = text ? text : "1"; count == 0 || *text; text += strspn(text, " \t\n,")) {
        char *end = NULL;
        long drive = strtol(text, &end, 10);
        if (count == DRIVE_COUNT_LIMIT || drive > DRIVE_LIMIT) {
            return xml_error(reader->error, reader->cell,
                             "the limit is %d drive strengths, of at most %d", DRIVE_COUNT_LIMIT,
                             DRIVE_LIMIT);
        }
        if (drive <= (count ? (long)drives[count - 1] : 0)) {
            return xml_error(reader->error, reader->cell,
                             "drives must be whole numbers that ascend, such as \"1 2 4\"");
        }
        drives[count++] = (unsigned)drive;
        text = end;
    }
    reader->family->drives = drives;
    reader->family->drive_count = count;
    return true;
}

static bool read_function(const FamilyReader *reader, const xmlNode *node, const char *attribute,
                          bool of_state, CellFunction *function) {
    static const char *const state[] = {"state"};
    const CellFamily *family = reader->family;
    const char *text = xml_attribute(node, attribute);
    Error cause = {0};
    if (text && !truth_parse(text, of_state ? state : family->nets,
                             of_state ? 1 : family->input_count, &function->truth, &cause)) {
        return xml_error(reader->error, node, "%s: %s", attribute, cause.message);
    }
    function->text = text ? arena_string(&reader->library->arena, text) : NULL;
    return true;
}

static bool read_storage(const FamilyReader *reader) {
    CellFamily *family = reader->family;
    const xmlNode *flip_flop = xml_child(reader->cell, "flip-flop");
    const xmlNode *latch = xml_child(reader->cell, "latch");
    const xmlNode *node = flip_flop ? flip_flop : latch;
    if (!node) {
        return true;
    }
    if ((flip_flop && latch) || xml_next(node, xml_name(node))) {
        return xml_error(reader->error, node, "a cell has one <flip-flop> or <latch> at most");
    }
    family->kind = flip_flop ? CELL_FLIP_FLOP : CELL_LATCH;
    CellStorage *storage = &family->storage;
    const char *clock = xml_attribute(node, "clock");
    storage->clock_high = clock[0] != '!';
    clock += !storage->clock_high;
    storage->clock = plain_name_find(family->nets, family->input_count, clock);
    if (storage->clock == family->input_count) {
        return plain_name_unknown(node, "input", clock, family->nets, family->input_count,
                                  reader->error);
    }
    return read_function(reader, node, "next", false, &storage->next) &&
           read_function(reader, node, "clear", false, &storage->clear) &&
           read_function(reader, node, "preset", false, &storage->preset);
}

static bool read_outputs(const FamilyReader *reader) {
    CellFamily *family = reader->family;
    bool stores = family->kind != CELL_COMBINATIONAL;
    for (const xmlNode *node = xml_child(reader->cell, "output"); node;
         node = xml_next(node, "output")) {
        if (family->output_count == CELL_OUTPUT_LIMIT) {
            return xml_error(reader->error, node, "more outputs than the limit of %d",
                             CELL_OUTPUT_LIMIT);
        }
        CellFunction *function = &family->functions[family->output_count++];
        if (!add_net(reader, node, xml_attribute(node, "name")) ||
            !read_function(reader, node, "function", stores, function)) {
            return false;
        }
        if (stores && function->truth != 1 && function->truth != 2) {
            return xml_error(reader->error, node, "the function must be state or !state");
        }
    }
    return family->output_count > 0 ||
           xml_error(reader->error, reader->cell, "%s has no <output>", family->name);
}

/* Outputs are read first, because the stages of a loop use nets that later ones drive. */
static bool read_stage_output(const FamilyReader *reader, const xmlNode *node, uint64_t *driven) {
    CellFamily *family = reader->family;
    if (family->stage_count == CELL_STAGE_LIMIT) {
        return xml_error(reader->error, node, "more stages than the limit of %d", CELL_STAGE_LIMIT);
    }
    const char *name = xml_attribute(node, "output");
    size_t net = plain_name_find(family->nets, family->net_count, name);
    if (net == family->net_count && !add_net(reader, node, name)) {
        return false;
    }
    if (truth_at(*driven, (unsigned)net)) {
        return xml_error(reader->error, node, "net '%s' is driven twice", name);
    }
    *driven |= (uint64_t)1 << net;
    family->stages[family->stage_count++].output = net;
    return true;
}

static bool read_stage(const FamilyReader *reader, const xmlNode *node, uint64_t usable,
                       StagePlan *stage) {
    const CellFamily *family = reader->family;
    Error *error = reader->error;
    const char *names[CELL_INPUT_LIMIT];
    size_t count = 0;
    stage->topology = library_named_topology(reader->library, node, "topology", error);
    if (!stage->topology || !plain_name_list(node, "inputs", CELL_INPUT_LIMIT,
                                             &reader->library->arena, names, &count, error)) {
        return false;
    }
    if (count != stage->topology->input_count) {
        return xml_error(error, node, "%s takes %zu inputs, not %zu", stage->topology->name,
                         stage->topology->input_count, count);
    }
    for (size_t i = 0; i < count; i++) {
        stage->inputs[i] = plain_name_find(family->nets, family->net_count, names[i]);
        if (stage->inputs[i] == family->net_count) {
            return plain_name_unknown(node, "net", names[i], family->nets, family->net_count,
                                      error);
        }
        if (plain_name_find(names, i, names[i]) < i) {
            return xml_error(error, node, "net '%s' is on two inputs of one stage", names[i]);
        }
        if (!truth_at(usable, (unsigned)stage->inputs[i])) {
            return xml_error(error, node,
                             family->kind == CELL_COMBINATIONAL
                                 ? "net '%s' is used before the stage that drives it"
                                 : "output '%s' of a flip-flop or latch must feed no stage",
                             names[i]);
        }
    }
    stage->per_drive = xml_attribute(node, "size") ? 0 : 1;
    return xml_quantity(node, "size", "", 0.01, 256, &stage->size, error) &&
           xml_quantity(node, "per-drive", "", 0.01, 16, &stage->per_drive, error);
}

static bool read_stages(const FamilyReader *reader) {
    CellFamily *family = reader->family;
    const uint64_t inputs = ((uint64_t)1 << family->input_count) - 1;
    const uint64_t outputs = (((uint64_t)1 << family->output_count) - 1) << family->input_count;
    const xmlNode *first = xml_child(reader->cell, "stage");
    uint64_t driven = inputs;
    for (const xmlNode *node = first; node; node = xml_next(node, "stage")) {
        if (!read_stage_output(reader, node, &driven)) {
            return false;
        }
    }
    for (size_t net = 0; family->input_count > 0 && net < family->net_count; net++) {
        if (!truth_at(driven, (unsigned)net)) {
            return xml_error(reader->error, reader->cell, "no stage drives output '%s'",
                             family->nets[net]);
        }
    }
    uint64_t usable = family->kind == CELL_COMBINATIONAL ? inputs : ~outputs;
    StagePlan *stage = family->stages;
    for (const xmlNode *node = first; node; node = xml_next(node, "stage"), stage++) {
        if (!read_stage(reader, node, usable, stage)) {
            return false;
        }
        usable |= (uint64_t)(family->kind == CELL_COMBINATIONAL) << stage->output;
    }
    return true;
}

const CellFamily *library_read_family(Library *library, const xmlNode *node, Error *error) {
    CellFamily *family = arena_new(&library->arena, 1, sizeof *family);
    const FamilyReader reader = {library, family, node, error};
    family->name = arena_string(&library->arena, xml_attribute(node, "name"));
    if (!plain_name_check(node, family->name, error) || !read_inputs(&reader) ||
        !read_drives(&reader) || !read_storage(&reader) || !read_outputs(&reader) ||
        !read_stages(&reader)) {
        return NULL;
    }
    Error cause = {0};
    if (!cell_check_logic(family, &cause)) {
        error_record_at(error, xml_path(node), xml_line(node), "%s: %s", family->name,
                        cause.message);
        return NULL;
    }
    return family;
}

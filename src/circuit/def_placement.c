/* Positions from a DEF, and for terminals that have none. */
#include <gsl/gsl_sort_double.h>
#include <math.h>
#include <string.h>

#include "circuit/placement.h"

enum { ROW_LIMIT = 100000 };

/* From database units to the technology's die. */
typedef struct {
    DefPoint origin;
    double row_pitch;
    double scale;
} DefFrame;

static bool find_frame(Design *design, const Def *def, DefFrame *frame, Error *error) {
    const size_t count = def->row_heights.count;
    if (count < 2) {
        return error_at(error, def->netlist.path, 0,
                        "a placement needs two ROW statements or more");
    }
    double *heights = memory_copy(def->row_heights.items, count, sizeof *heights);
    gsl_sort(heights, 1, count);
    *frame = (DefFrame){{INFINITY, heights[0]}, INFINITY};
    for (size_t i = 1; i < count; i++) {
        if (heights[i] > heights[i - 1]) {
            frame->row_pitch = fmin(frame->row_pitch, heights[i] - heights[i - 1]);
        }
    }
    const double rows = round((heights[count - 1] - heights[0]) / frame->row_pitch) + 1;
    free(heights);
    if (!(frame->row_pitch >= 1 && rows >= 2)) {
        return error_at(error, def->netlist.path, 0, "the rows all lie at one height");
    }
    if (rows > ROW_LIMIT) {
        return error_at(error, def->netlist.path, 0, "the die is beyond the limit of %d rows",
                        ROW_LIMIT);
    }
    for (size_t i = 0; i < def->component_points.count; i++) {
        frame->origin.x = fmin(frame->origin.x, def->component_points.items[i].x);
    }
    frame->scale = design->cells->tech.cell_height / frame->row_pitch;
    design->row_count = (size_t)rows;
    design->extent = (Position){0, rows * design->cells->tech.cell_height};
    return true;
}

static Position find_position(const DefFrame *frame, const Names *names, const DefPoint *points,
                              const char *name) {
    const size_t number = name == NULL ? NAME_ABSENT : names_find(names, name, strlen(name));
    if (number == NAME_ABSENT) {
        return (Position){NAN, NAN};
    }
    return (Position){(points[number].x - frame->origin.x) * frame->scale,
                      (points[number].y - frame->origin.y) * frame->scale};
}

/* The cells that one gate was mapped to all take its component's place. */
static bool place_instance(Design *design, const Def *def, const DefFrame *frame,
                           Instance *instance, Error *error) {
    const Netlist *netlist = &design->netlist;
    const Gate *gate = &netlist->gates.items[instance->gate];
    const char *name = gate->part != NO_INDEX ? netlist->parts.items[gate->part].name : gate->name;
    const Position corner =
        find_position(frame, &def->components, def->component_points.items, name);
    if (isnan(corner.x)) {
        return error_at(error, netlist->path, gate->line, "%s is not placed in %s",
                        name ? name : instance->name, def->netlist.path);
    }
    /* A global placement leaves cells between rows; each goes to the nearest. */
    const double height = design->cells->tech.cell_height;
    instance->row =
        (uint32_t)fmin(fmax(round(corner.y / height), 0), (double)design->row_count - 1);
    instance->centre =
        (Position){corner.x + instance->cell->width / 2, (instance->row + 0.5) * height};
    design->extent.x = fmax(design->extent.x, corner.x + instance->cell->width);
    return true;
}

bool design_place_as(Design *design, const Def *def, Error *error) {
    DefFrame frame = {0};
    bool ok = find_frame(design, def, &frame, error);
    for (size_t i = 0; ok && i < design->instances.count; i++) {
        ok = place_instance(design, def, &frame, &design->instances.items[i], error);
    }
    for (size_t i = 0; ok && i < design->terminals.count; i++) {
        Terminal *terminal = &design->terminals.items[i];
        terminal->position =
            terminal->part == NO_INDEX
                ? find_position(&frame, &def->pins, def->pin_points.items, terminal->name)
                : find_position(&frame, &def->components, def->component_points.items,
                                design->netlist.parts.items[terminal->part].name);
    }
    if (ok) {
        design_place_terminals(design);
    }
    return ok;
}

/* The driver's cell, or else the first that the net feeds. */
static Position anchor_of(const Design *design, const Net *net) {
    uint32_t stage = net->source == SOURCE_STAGE ? net->driver : NO_INDEX;
    if (stage == NO_INDEX && net->fanout_count > 0) {
        stage = design->sinks.items[design->fanout[net->first_fanout]].stage;
    }
    return stage == NO_INDEX ? (Position){0, 0} : design_stage_instance(design, stage)->centre;
}

void design_place_terminals(Design *design) {
    const Position extent = design->extent;
    for (size_t i = 0; i < design->terminals.count; i++) {
        Terminal *terminal = &design->terminals.items[i];
        if (!isnan(terminal->position.x)) {
            continue;
        }
        Position at = anchor_of(design, &design->nets.items[terminal->net]);
        if (fmin(at.x, extent.x - at.x) < fmin(at.y, extent.y - at.y)) {
            at.x = at.x < extent.x / 2 ? 0 : extent.x;
        } else {
            at.y = at.y < extent.y / 2 ? 0 : extent.y;
        }
        terminal->position = at;
    }
}

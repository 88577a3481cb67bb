#include "cell/cell.h"

#include <math.h>
#include <string.h>

#include "base/suggest.h"
#include "base/text.h"
#include "cell/fits.h"
#include "cell/stage.h"

/* Each finger takes a gate pitch in its band, and one more pitch parts the cell from the next. */
static double cell_width(const CellSet *set, const StdCell *cell) {
    double fingers[2] = {0};
    for (size_t s = 0; s < cell->stage_count; s++) {
        const LogicStage *stage = &cell->stages[s];
        for (size_t k = 0; k < stage->topology->fet_count; k++) {
            fingers[stage->topology->fets[k].type] += stage->sizes[k].fingers;
        }
    }
    return (fmax(1, fmax(fingers[FET_N], fingers[FET_P])) + 1) * set->tech.gate_pitch;
}

typedef VEC(const LogicStage *) StageList;

static bool same_transistors(const LogicStage *a, const LogicStage *b) {
    bool same = a->topology == b->topology;
    for (size_t k = 0; same && k < a->topology->fet_count; k++) {
        same = a->sizes[k].fingers == b->sizes[k].fingers &&
               a->sizes[k].regions == b->sizes[k].regions;
    }
    return same;
}

/* Most stages recur in many cells, and then share their models. */
static void add_models(CellSet *set, const CellFits *fits, StageList *fitted, LogicStage *stage) {
    for (size_t i = 0; i < fitted->count; i++) {
        if (same_transistors(fitted->items[i], stage)) {
            *stage = *fitted->items[i];
            return;
        }
    }
    const TopologyFit *fit = cell_fits_find(fits, stage->topology);
    if (fit) {
        stage_apply_fit(stage, set, fit, &set->arena);
        vec_push(fitted, stage);
    }
}

static void build_cell(CellSet *set, const CellFits *fits, StageList *fitted, StdCell *cell) {
    const CellFamily *family = cell->family;
    LogicStage *stages = arena_new(&set->arena, family->stage_count, sizeof *stages);
    for (size_t s = 0; s < family->stage_count; s++) {
        const StagePlan *plan = &family->stages[s];
        double width = fmax(plan->size, plan->per_drive * cell->drive) * set->tech.finger_width / 2;
        stages[s] = stage_with_width(set, plan->topology, width, set->minimum_width);
        if (fits) {
            add_models(set, fits, fitted, &stages[s]);
        }
        stages[s].inputs = plan->inputs;
        stages[s].output = plan->output;
        stages[s].first_fet = cell->fet_count;
        cell->fet_count += plan->topology->fet_count;
    }
    char *name = string_format("%s_X%u", family->name, cell->drive);
    names_add(&set->names, name, strlen(name));
    free(name);
    cell->name = set->names.list.items[cell->index];
    cell->stages = stages;
    cell->stage_count = family->stage_count;
    cell->width = cell_width(set, cell);
}

CellSet *cell_set_new(const Library *library, const CnfetTech *tech, const CellFits *fits,
                      double minimum_width, Error *error) {
    CellSet *set = NEW(CellSet, 1);
    set->library = library;
    set->tech = *tech;
    set->minimum_width =
        fmax(1, ceil(minimum_width / tech->region_width - 1e-6)) * tech->region_width;
    if (!cnfet_from_design(&tech->device, &set->device, error)) {
        free(set);
        return NULL;
    }
    size_t total = 0;
    for (size_t f = 0; f < library->families.count; f++) {
        total += library->families.items[f]->drive_count;
    }
    StdCell *cells = arena_new(&set->arena, total, sizeof *cells);
    StageList fitted = {0};
    for (size_t f = 0; f < library->families.count; f++) {
        const CellFamily *family = library->families.items[f];
        for (size_t d = 0; d < family->drive_count; d++) {
            StdCell *cell = &cells[set->count];
            *cell = (StdCell){.index = set->count++,
                              .family = family,
                              .drive = family->drives[d],
                              .stronger = d + 1 < family->drive_count ? cell + 1 : NULL};
            build_cell(set, fits, &fitted, cell);
        }
    }
    vec_free(&fitted);
    set->cells = cells;
    return set;
}

void cell_set_free(CellSet *set) {
    if (set) {
        names_free(&set->names);
        arena_free(&set->arena);
        free(set);
    }
}

const StdCell *cell_find(const CellSet *set, const char *name) {
    size_t index = names_find(&set->names, name, strlen(name));
    return index == NAME_ABSENT ? NULL : &set->cells[index];
}

const StdCell *cell_lookup(const CellSet *set, const char *name, Error *error) {
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < set->count; i++) {
        const StdCell *cell = &set->cells[i];
        if (string_same_name(cell->name, name) || string_same_name(cell->family->name, name)) {
            return cell;
        }
        suggestion_offer(&suggestion, strchr(name, '_') ? cell->name : cell->family->name);
    }
    error_record(error, ERROR_INPUT, "the library has no cell '%s'%s", name,
                 suggestion_hint(&suggestion));
    return NULL;
}

const LogicStage *cell_driver(const StdCell *cell, size_t net) {
    for (size_t s = 0; s < cell->stage_count; s++) {
        if (cell->stages[s].output == net) {
            return &cell->stages[s];
        }
    }
    return NULL;
}

double cell_net_capacitance(const StdCell *cell, size_t net) {
    double sum = 0;
    for (size_t s = 0; s < cell->stage_count; s++) {
        const LogicStage *stage = &cell->stages[s];
        for (size_t i = 0; i < stage->topology->input_count; i++) {
            sum +=
                stage->inputs[i] == net ? affine_at(&stage->input_capacitance[i], stage->tubes) : 0;
        }
    }
    return sum;
}

unsigned stage_input_state(const LogicStage *stage, uint64_t nets) {
    unsigned state = 0;
    for (size_t i = 0; i < stage->topology->input_count; i++) {
        state |= (unsigned)truth_at(nets, (unsigned)stage->inputs[i]) << i;
    }
    return state;
}

bool cell_lookup_input(const StdCell *cell, const char *name, size_t *input, Error *error) {
    const CellFamily *family = cell->family;
    for (*input = 0; *input < family->input_count; ++*input) {
        if (!name || string_same_name(family->nets[*input], name)) {
            return true;
        }
    }
    Text known = {0};
    for (size_t i = 0; i < family->input_count; i++) {
        text_printf(&known, "%s%s", i > 0 ? ", " : "", family->nets[i]);
    }
    error_record(error, ERROR_INPUT, "%s has no input %s; it has %s", cell->name,
                 name ? name : "at all", known.length > 0 ? known.data : "none");
    text_free(&known);
    return false;
}

#include "analysis/circuit_params.h"

#include <math.h>

#include "analysis/cell_params.h"
#include "base/file.h"
#include "base/progress.h"
#include "cell/arc_sample.h"
#include "cell/stage.h"
#include "circuit/placement.h"
#include "circuit/readers.h"

const Param netlist_file_params[] = {
    {"netlist", PARAM_FILE, .required = true, .positional = true,
     .help = "the circuit: .bench, BLIF, structural Verilog or DEF"},
    {0},
};

const Param circuit_params[] = {
    {"top", PARAM_TEXT, .help = "the top module; by default the one that no other uses"},
    {"def", PARAM_FILE, .help = "placement to take; by default cells are placed by min-cut"},
    {"spef", PARAM_FILE, .help = "wire loads to take; by default they follow from the placement"},
    {"active", PARAM_CHOICE, .choices = "aligned|unaligned", .fallback = "aligned",
     .help =
         "whether the transistors of a row start at the edge of their band, and so share tubes"},
    {"input-slew", PARAM_QUANTITY, "s", 1e-14, 1e-8,
     .help = "0-100 % time of inputs and of the ideal clock; by default an FO4 inverter's"},
    {"output-load", PARAM_QUANTITY, "F", 0, 1e-11,
     .help = "capacitance on each output; by default that of a one-finger inverter"},
    {0},
};

const Param sizing_params[] = {
    {"wmin", PARAM_QUANTITY, "m", 0, 1e-5, .help = "widen every narrower transistor to this"},
    {"k-upsize", PARAM_INTEGER, "", 0, 1e9, .help = "steps of selective upsizing; none by default"},
    {"edp-optimal", PARAM_SWITCH,
     .help = "upsize to the point of least nominal energy times delay"},
    {"extra-energy", PARAM_QUANTITY, "%", 0, 1,
     .help = "upsize beyond that point, until so much more energy is spent"},
    {0},
};

const Param trial_params[] = {
    {"trials", PARAM_INTEGER, "", 1, 1e8, .fallback = "2000", .help = "sampled dies"},
    {0},
};

typedef struct {
    Circuit circuit;
    Design *design;
    TimingGraph *graph;

} Loaded;

static void loaded_free(void *object) {
    Loaded *loaded = object;
    timing_graph_free(loaded->graph);
    design_free(loaded->design);
    free(loaded);
}

static bool place(Design *design, const char *def_path, Error *error) {
    if (!def_path) {
        Progress progress = progress_start("placing cells", design->instances.count);
        const bool ok = design_place(design, progress_report, &progress, error);
        progress_finish(&progress);
        return ok;
    }
    Def def;
    if (!def_read(def_path, &def, error)) {
        return false;
    }
    const bool ok = design_place_as(design, &def, error);
    def_free(&def);
    return ok;
}

static bool take_wires(Design *design, const char *path, Error *error) {
    Spef spef;
    if (!spef_read(path, &spef, error)) {
        return false;
    }
    size_t missing = 0;
    const bool ok = design_read_wires(design, &spef, &missing, error);
    if (ok && missing > 0) {
        vec_push(&design->warnings,
                 arena_format(&design->arena,
                              "%zu nets are not in %s and keep their estimated wires", missing,
                              path_base_name(path)));
    }
    spef_free(&spef);

    return ok || error_prefix(error, "%s", path);
}

static void set_surroundings(const Point *point, Design *design) {
    const CellSet *cells = design->cells;
    const LogicStage inverter =
        stage_with_width(cells, &stage_inverter, cells->tech.finger_width, 0);
    design->aligned = point_choice(point, "active") == 0;
    design->input_slew = point_number_or(point, "input-slew", 2 * sample_time_unit(cells));
    design->output_load = point_number_or(
        point, "output-load", affine_at(&inverter.input_capacitance[0], inverter.tubes));
}

static Design *load_design(Task *task, const char *path, const CellSet *cells, Error *error) {
    const Point *point = task_point(task);
    Text text = {0};
    Netlist netlist;
    const bool parsed =
        file_read_text(path, &text, error) &&
        netlist_parse(path, text_string(&text), point_text(point, "top"), &netlist, error);
    const bool is_def = parsed && netlist_format(path, text_string(&text)) == NETLIST_DEF;
    text_free(&text);
    Design *design = parsed ? design_map(&netlist, cells, error) : NULL;
    if (!design) {
        return NULL;
    }
    set_surroundings(point, design);
    const char *def = point_text(point, "def");
    const char *spef = point_text(point, "spef");
    bool ok = place(design, is_def && !def ? path : def, error);
    if (ok) {
        design_estimate_wires(design);
        ok = !spef || take_wires(design, spef, error);
    }
    if (!ok) {
        design_free(design);
    }
    return ok ? design : NULL;
}

static char *circuit_key(const Point *point, const char *path, const CellSet *cells) {
    Text key = {0};
    text_printf(&key, "circuit %p %a %a %s", (const void *)cells, point_number(point, "input-slew"),
                point_number(point, "output-load"), path);
    for (const char *const *name = (const char *const[]){"top", "def", "spef", "active", NULL};
         *name; name++) {
        text_printf(&key, "\n%s", point_text(point, *name) ? point_text(point, *name) : "");
    }
    return text_release(&key);
}

const Circuit *circuit_from_task(Task *task, const char *path, Error *error) {
    const CellSet *cells = cell_set_from_task(task, 0, error);
    if (!cells) {
        return NULL;
    }
    char *key = circuit_key(task_point(task), path, cells);
    Loaded *loaded = task_shared(task, key);
    Design *design = loaded ? NULL : load_design(task, path, cells, error);
    if (design) {
        loaded = NEW(Loaded, 1);
        *loaded = (Loaded){.design = design, .graph = timing_graph_new(design)};
        loaded->circuit = (Circuit){design, loaded->graph};
        task_share(task, key, loaded, loaded_free);
        for (size_t i = 0; i < design->warnings.count; i++) {
            task_remark(task, "warning: %s", design->warnings.items[i]);
        }
    }
    free(key);
    return loaded ? &loaded->circuit : NULL;
}

static void shared_tradeoff_free(void *curve) {
    tradeoff_free(curve);
    free(curve);
}

const Tradeoff *tradeoff_from_task(Task *task, const Circuit *circuit, const CellSet *cells,
                                   Error *error) {
    char *key = string_format("tradeoff %p %p", (const void *)circuit, (const void *)cells);
    Tradeoff *curve = task_shared(task, key);
    Tradeoff traced;
    if (!curve && tradeoff_trace(circuit->graph, cells, &traced, error)) {
        curve = memory_copy(&traced, 1, sizeof traced);
        task_share(task, key, curve, shared_tradeoff_free);
    }
    free(key);
    return curve;
}

bool sizing_refers_to_optimum(const Point *point) {
    return point_switch(point, "edp-optimal") || point_given(point, "extra-energy");
}

SizedDesign *sized_design_from_task(Task *task, const Circuit *circuit, double minimum_width,
                                    Error *error) {
    const Point *point = task_point(task);
    const CellSet *cells = cell_set_from_task(task, fmax(minimum_width, 0), error);
    if (!cells) {
        return NULL;
    }
    if (!sizing_refers_to_optimum(point)) {
        return sized_design_new(circuit->design, cells, (size_t)point_integer(point, "k-upsize"));
    }
    const Tradeoff *curve =
        point_refuse_given(point, (const char *const[]){"k-upsize", NULL},
                           "cannot go with --edp-optimal or --extra-energy", error)
            ? tradeoff_from_task(task, circuit, cells, error)
            : NULL;
    if (!curve) {
        return NULL;
    }
    const TradeoffPoint *points = curve->points.items;
    const double allowed =
        points[curve->best].energy * (1 + point_number_or(point, "extra-energy", 0));
    size_t last = curve->best;
    while (last + 1 < curve->points.count && points[last + 1].energy <= allowed) {
        last++;
    }
    return sized_design_new(circuit->design, cells, points[last].k_upsize);
}

void circuit_note(const Task *task, const SizedDesign *sized, Row *row) {
    cnfet_tech_note(&sized->cells->tech, row);
    const size_t warnings = sized->design->warnings.count;
    if (warnings > 0) {
        row_note(row, "%s%s", sized->design->warnings.items[0],
                 warnings > 1 ? "; see the further warnings" : "");
    }
    const Point *point = task_point(task);
    if (point_has(point, "k-upsize") && sized->upsized < (size_t)point_integer(point, "k-upsize")) {
        row_note(row, "every cell is at its strongest drive after %zu steps", sized->upsized);
    }
}

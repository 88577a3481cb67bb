#include "analysis/layout/source.h"

#include <string.h>

#include "analysis/cell_params.h"
#include "base/encoding.h"
#include "base/file.h"
#include "layout/gds_read.h"
#include "layout/grid_file.h"

const Param layout_intent_params[] = {
    {"cell", PARAM_TEXT, .help = "a library cell, such as NAND2; its drive strength plays no part"},
    {"function", PARAM_TEXT,
     .help = "when the pull-down conducts, in + * ! ( ); the output is its complement"},
    {"logic", PARAM_TEXT, .help = "the output itself, such as '!(A*B + C)'"},
    {"library", PARAM_MODEL, .fallback = "standard", .help = "cell library: standard or a file"},
    {"tech", PARAM_MODEL, .fallback = "cnfet32", .help = "CNFET technology, as in `device`"},
    {"vdd", PARAM_QUANTITY, "V", CNFET_VDD_MIN, CNFET_VDD_MAX,
     .help = "supply; by default the technology's"},
    {0},
};

const Param layout_style_params[] = {
    {"style", PARAM_CHOICE, .choices = "etched|undoped|vulnerable", .fallback = "etched",
     .help = "what parts parallel branches; vulnerable is the compact layout with nothing"},
    {"width", PARAM_INTEGER, "", 1, 1000, .fallback = "2",
     .help = "of the narrowest transistor, in squares"},
    {"pitch", PARAM_QUANTITY, "m", 1e-9, 1e-5,
     .help = "side of a square; by default the technology's gate length"},
    {0},
};

const Param layout_file_params[] = {
    {"layers", PARAM_FILE,
     .help = "layer map of a GDSII file; by default the layers that we write"},
    {"structure", PARAM_TEXT, .help = "its structure to read, where it has several on top"},
    {0},
};

static const char *const INTENT_FLAGS[] = {"cell", "function", "logic", NULL};

bool layout_sketch_from_task(Task *task, Sketch *sketch, Error *error) {
    const Point *point = task_point(task);
    *sketch = (Sketch){0};
    const char *const *flag = INTENT_FLAGS;
    while (*flag && !point_given(point, *flag)) {
        flag++;
    }
    if (!*flag) {
        return true;
    }
    if (!point_refuse_given(point, flag + 1, "names a second function; give one", error)) {
        return false;
    }
    const char *text = point_text(point, *flag);
    if (flag != INTENT_FLAGS) {
        return sketch_function(text, strcmp(*flag, "logic") == 0, sketch, error) ||
               error_prefix(error, "--%s", *flag);
    }
    const CellSet *set = cell_set_unfitted_from_task(task, error);
    const StdCell *cell = set ? cell_lookup(set, text, error) : NULL;
    return cell && sketch_cell(cell->family, sketch, error);
}

bool layout_generated(Task *task, LayoutStyle style, Layout *layout, Error *error) {
    const Point *point = task_point(task);
    *layout = (Layout){0};
    Sketch sketch;
    CnfetTech tech;
    const bool ok =
        layout_sketch_from_task(task, &sketch, error) &&
        (sketch.stages.count > 0 ||
         error_set(error, ERROR_INPUT, "give --cell, --function or --logic")) &&
        cnfet_tech_from_task(task, &tech, error) &&
        sketch_lay_out(&sketch, style, (size_t)point_integer(point, "width"),
                       point_number_or(point, "pitch", tech.device.gate_length), layout, error);
    sketch_free(&sketch);
    return ok;
}

static bool read_layer_map(const char *path, LayerMap *map, Error *error) {
    if (!path) {
        *map = layer_map_default();
        return true;
    }
    Text text = {0};
    const bool ok =
        file_read_text(path, &text, error) && layer_map_parse(path, text_string(&text), map, error);
    text_free(&text);
    return ok;
}

static bool read_stream(Task *task, const char *path, const Text *bytes, Layout *layout,
                        Error *error) {
    const Point *point = task_point(task);
    LayerMap map;
    if (!read_layer_map(point_text(point, "layers"), &map, error)) {
        return false;
    }
    GdsOptions options = {&map, point_text(point, "structure")};
    Sketch sketch;
    bool ok = layout_sketch_from_task(task, &sketch, error) &&
              (sketch.stages.count <= 1 ||
               error_set(error, ERROR_INPUT,
                         "--cell has several stages; label each network in the file instead"));
    if (ok && sketch.stages.count == 1) {
        memcpy(options.conduction, sketch.stages.items[0].conduction, sizeof options.conduction);
    }
    ok = ok && gds_parse(path, bytes->data, bytes->length, &options, layout, error);
    sketch_free(&sketch);
    layer_map_free(&map);
    return ok;
}

bool layout_read(Task *task, Layout *layout, Error *error) {
    static const char *const of_streams[] = {"layers",   "structure", "cell",
                                             "function", "logic",     NULL};
    static const char stream_header[] = {0, 6, 0, 2};
    const Point *point = task_point(task);
    const char *path = point_text(point, "file");
    Text bytes = {0};
    Layout read;
    bool ok = file_read(path, &bytes, error);
    if (ok && bytes.length >= sizeof stream_header &&
        memcmp(bytes.data, stream_header, sizeof stream_header) == 0) {
        ok = read_stream(task, path, &bytes, &read, error);
    } else {
        ok = ok && point_refuse_given(point, of_streams, "has no effect on a .grid file", error) &&
             text_decode(&bytes, path, error) &&
             grid_parse(path, text_string(&bytes), &read, error);
    }
    *layout = ok ? read : (Layout){0};
    text_free(&bytes);
    return ok;
}

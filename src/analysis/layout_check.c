/* `cntspice layout check`. */
#include "analysis/layout/source.h"
#include "analysis/layout/verdicts.h"
#include "base/file.h"
#include "study/analysis.h"

static const Param PARAMS[] = {
    {"file", PARAM_FILE, .required = true, .positional = true, .help = "a .grid or GDSII layout"},
    {0},
};

static bool predict(Task *task, Error *error) {
    Layout layout;
    const bool ok =
        layout_read(task, &layout, error) &&
        layout_add_verdicts(task, &layout, path_base_name(point_text(task_point(task), "file")),
                            true, error);
    layout_free(&layout);
    return ok;
}

const Analysis layout_check_analysis = {
    .name = "layout check",
    .summary = "Whether a misaligned or mispositioned tube can change a layout's function",
    .description =
        "Compares the OR of all paths through each network with its intended function. A "
        "vulnerable network is a mismatch, with inputs and a tube's path as witness; "
        "--out draws it in layout.svg.",
    .example = "netlists/layouts/nand2-etched.grid",
    .params = (const Param *const[]){PARAMS, layout_file_params, layout_intent_params, NULL},
    .columns = (const Column *const[]){layout_verdict_columns, NULL},
    .predict = predict,
};

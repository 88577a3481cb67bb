/* `cntspice layout make`. */
#include "analysis/layout/source.h"
#include "analysis/layout/verdicts.h"
#include "layout/gds_write.h"
#include "layout/grid_file.h"
#include "study/analysis.h"

static bool write_files(Task *task, const Layout *layout, const char *name, Error *error) {
    if (!task_writes_files(task)) {
        task_remark(task, "--out DIR writes the layout as .grid, GDSII and SVG");
        return true;
    }
    Text text = {0};
    grid_add_text(&text, layout);
    const bool ok = task_write_text(task, "layout.grid", &text, error) &&
                    gds_add_layout(&text, layout, name, error) &&
                    task_write_text(task, "layout.gds", &text, error);
    text_free(&text);
    return ok;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    const LayoutStyle style = (LayoutStyle)point_choice(point, "style");
    const char *name = point_given(point, "cell") ? point_text(point, "cell") : "GATE";
    Layout layout;
    const bool ok = layout_generated(task, style, &layout, error) &&
                    layout_add_verdicts(task, &layout, name, style != STYLE_VULNERABLE, error) &&
                    write_files(task, &layout, name, error);
    layout_free(&layout);
    return ok;
}

const Analysis layout_make_analysis = {
    .name = "layout make",
    .summary = "Lay out a cell or a series-parallel function, immune to stray tubes",
    .description = "Makes both networks of every stage and checks them. With --out it writes "
                   "layout.grid, layout.gds and layout.svg.",
    .example = "--cell AOI21 --style etched,vulnerable",
    .params = (const Param *const[]){layout_intent_params, layout_style_params, NULL},
    .columns = (const Column *const[]){layout_verdict_columns, NULL},
    .predict = predict,
};

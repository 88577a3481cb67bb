#include "analysis/timing/views.h"

#include "circuit/verilog_writer.h"

enum { PLOTTED_DIES = 400 };

void timing_show_path(Task *task, const NominalTiming *nominal, const TimingPath *path) {
    static const Column columns[] = {{"instance", COLUMN_TEXT, ""},  {"cell", COLUMN_TEXT, ""},
                                     {"net", COLUMN_TEXT, ""},       {"edge", COLUMN_TEXT, ""},
                                     {"load", COLUMN_NUMBER, "F"},   {"slew", COLUMN_NUMBER, "s"},
                                     {"arrival", COLUMN_NUMBER, "s"}};
    Table *table = task_add_table(task, "path", "The nominal critical path, stage by stage");
    if (!table) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        table_add_column(table, &columns[i]);
    }
    const Design *design = nominal->graph->design;
    for (size_t i = 0; i < path->steps.count; i++) {
        const PathStep *step = &path->steps.items[i];
        const TimingNode *node = &nominal->graph->nodes.items[step->node];
        const uint32_t instance =
            design->stages.items[design->nets.items[node->net].driver].instance;
        char *net = design_net_name(design, node->net);
        Row *row = table_add_row(table);
        row_set_text(row, "instance", design->instances.items[instance].name);
        row_set_text(row, "cell", nominal->sized->cell_of[instance]->name);
        row_set_text(row, "net", net);
        row_set_text(row, "edge", node->edge == ARC_RISE ? "rise" : "fall");
        row_set(row, "load", step->load);
        row_set(row, "slew", step->slew);
        row_set(row, "arrival", step->arrival);
        free(net);
    }
}

void timing_show_distribution(Task *task, const NominalTiming *nominal,
                              const DelayDistribution *delays) {
    Plot *plot = task_add_plot(task, "distribution", "Distribution of the longest path delay",
                               (PlotAxis){"Delay", "s"}, (PlotAxis){"Share of working dies", "%"});
    Curve curve = {0};
    for (size_t i = 0; plot && i < delays->working; i += delays->working / PLOTTED_DIES + 1) {
        curve_add(&curve, delays->delays[i], (double)(i + 1) / (double)delays->working);
    }
    plot_add_curve(plot, "dies", SERIES_LINE, &curve);
    const double marks[] = {nominal->delay, delays->t95};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        curve_add(&curve, marks[i], 0);
        curve_add(&curve, marks[i], 1);
        plot_add_curve(plot, i == 0 ? "nominal" : "T95", SERIES_DASHED, &curve);
    }
}

bool timing_write_design(Task *task, const SizedDesign *sized, Error *error) {
    if (!task_writes_files(task)) {
        return true;
    }
    Text verilog = {0};
    Text sdc = {0};
    text_printf(&sdc,
                "# In ps and fF, as cells.lib is. Wires are capacitors here, without resistance.\n"
                "set_input_transition %.6g [all_inputs]\nset_load %.6g [all_outputs]\n",
                sized->design->input_slew * 1e12, sized->design->output_load * 1e15);
    verilog_write(&verilog, &sdc, sized);
    const bool ok = task_write_text(task, "design.v", &verilog, error) &&
                    task_write_text(task, "design.sdc", &sdc, error);
    text_free(&sdc);
    return ok;
}

#include "analysis/layout/verdicts.h"

#include <math.h>

#include "layout/floorplan.h"
#include "layout/immunity.h"
#include "layout/svg.h"

const Column layout_verdict_columns[] = {
    {"network", COLUMN_TEXT, "", "pullup or pulldown"},
    {"output", COLUMN_TEXT, "", "the net that it drives"},
    {"conduction", COLUMN_TEXT, "", "when it should conduct; a name is true when that gate does"},
    {"immune", COLUMN_INTEGER, "", "whether the OR of all its paths is exactly that"},
    {"witness", COLUMN_TEXT, "", "gates on (1) and off (0) for which it is not"},
    {"path", COLUMN_TEXT, "", "the regions that the offending tube crosses"},
    {"area", COLUMN_NUMBER, "m^2", "of the whole cell; empty when the file gives no pitch"},
    {"squares", COLUMN_INTEGER, "", "nodes of the network's graph"},
    {"regions", COLUMN_INTEGER, "", "nodes of its reduced graph"},
    {"edges", COLUMN_INTEGER, "", "edges of its reduced graph"},
    {0},
};

enum { DRAWN_SIDE_LIMIT = 24, PATH_TEXT_LIMIT = 400 };

static void set_witness(Row *row, const Network *network, const bool *on) {
    Text text = {0};
    for (size_t i = 0; i < network->intent.inputs.list.count; i++) {
        text_printf(&text, "%s%s=%d", i > 0 ? " " : "", network->intent.inputs.list.items[i],
                    on[i]);
    }
    row_set_text(row, "witness", text.length > 0 ? text.data : "always");
    text_free(&text);
}

static void set_path(Row *row, const Network *network, const SquarePath *path) {
    Text text = {0};
    for (size_t i = 0; i < path->count && text.length < PATH_TEXT_LIMIT; i++) {
        const Square square = network->squares[path->items[i]];
        if (i == 0 || !square_same(square, network->squares[path->items[i - 1]])) {
            text_add(&text, i > 0 ? "-" : "");
            network_add_label(&text, network, square);
        }
    }
    text_add(&text, text.length < PATH_TEXT_LIMIT ? "" : "...");
    row_set_text(row, "path", text_string(&text));
    text_free(&text);
}

static void draw_path(Task *task, const Network *network, const SquarePath *path) {
    if (network->rows > DRAWN_SIDE_LIMIT || network->columns > DRAWN_SIDE_LIMIT) {
        return;
    }
    bool crossed[DRAWN_SIDE_LIMIT * DRAWN_SIDE_LIMIT] = {0};
    for (size_t i = 0; i < path->count; i++) {
        crossed[path->items[i]] = true;
    }
    Text picture = {0};
    Text label = {0};
    for (size_t i = 0; i < network->rows * network->columns; i++) {
        text_clear(&label);
        text_add(&label, crossed[i] ? "[" : " ");
        network_add_label(&label, network, network->squares[i]);
        text_add(&label, crossed[i] ? "]" : "");
        text_printf(&picture, "%s%-*s", i % network->columns == 0 ? "\n  " : "",
                    (i + 1) % network->columns == 0 ? 0 : 7, label.data);
    }
    task_remark(task, "a tube through the %s of %s:%s", pull_name(network->pull), network->output,
                text_string(&picture));
    text_free(&picture);
    text_free(&label);
}

static void fill_verdict(Task *task, Row *row, const Network *network, const Immunity *verdict,
                         bool demanded) {
    const Difference *difference = &verdict->difference;
    row_set(row, "immune", immunity_holds(verdict));
    if (immunity_holds(verdict)) {
        return;
    }
    set_witness(row, network, difference->extra ? difference->extra : difference->missing);
    if (difference->extra) {
        set_path(row, network, &verdict->path);
        row_note(row, "vulnerable: a tube can join %s to the output when the network should be off",
                 network->pull == PULL_UP ? "Vdd" : "ground");
    }
    if (difference->extra && demanded) {
        draw_path(task, network, &verdict->path);
    }
    if (difference->missing) {
        row_note(row, "it cannot conduct for some inputs for which it should");
    }
    row->status = demanded ? ROW_MISMATCH : row->status;
}

bool layout_add_verdicts(Task *task, const Layout *layout, const char *title, bool demanded,
                         Error *error) {
    const double area = layout->pitch > 0 ? floorplan_area(layout) : NAN;
    TubePieces tubes = {0};
    for (size_t i = 0; i < layout->networks.count; i++) {
        const Network *network = &layout->networks.items[i];
        Regions regions = regions_find(network);
        char *conduction = expr_format(&network->intent, EXPR_PLAIN);
        Row *row = task_add_row(task);
        row_set_text(row, "network", pull_name(network->pull));
        row_set_text(row, "output", network->output);
        row_set_text(row, "conduction", conduction);
        row_set(row, "area", area);
        row_set(row, "squares", (double)(network->rows * network->columns));
        row_set(row, "regions", (double)regions.graph.node_count);
        row_set(row, "edges", (double)graph_edge_count(&regions.graph));
        Immunity verdict;
        const bool checked = immunity_check(network, &regions, &verdict, error);
        free(conduction);
        regions_free(&regions);
        if (!checked) {
            vec_free(&tubes);
            return error_prefix(error, "%s, network %zu", title, i + 1);
        }
        fill_verdict(task, row, network, &verdict, demanded);
        tube_pieces_add_path(&tubes, layout, i, verdict.path.items, verdict.path.count);
        immunity_free(&verdict);
    }
    Text svg = {0};
    if (task_writes_files(task)) {
        svg_add_layout(&svg, layout, title, &tubes);
    }
    vec_free(&tubes);
    return task_write_text(task, "layout.svg", &svg, error);
}

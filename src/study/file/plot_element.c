/* <plot> and its <series>. */
#include <string.h>

#include "study/file/element.h"
#include "study/file/sweep_plot.h"

static bool check_unit(const Table *table, size_t column, const PlotAxis *axis, Error *error) {
    const char *unit = column_unit(table, column);
    const bool both_pure =
        strspn(unit, "%") == strlen(unit) && strspn(axis->unit, "%") == strlen(axis->unit);
    return both_pure || strcmp(unit, axis->unit) == 0 ||
           error_set(error, ERROR_INPUT, "%s is in '%s' and cannot share an axis in '%s'",
                     table->columns.items[column].name, unit, axis->unit);
}

/* A <series> takes `y` and `style` from its plot, unless it has its own. */
static bool read_choice(const Element *plot, const Element *series, SeriesChoice *choice,
                        Error *error) {
    const StudyPart *source = plot->part;
    const char *from = element_attribute(series, "from");
    if (from && !element_earlier_part(series, from, &source, error)) {
        return false;
    }
    const char *y = element_attribute(xml_attribute(series->node, "y") ? series : plot, "y");
    const char *by = element_attribute(series, "by");
    int style = -1;
    choice->table = source->table;
    choice->label = element_attribute(series, "label");
    if (!choice->label && from) {
        choice->label = source->id;
    } else if (!choice->label && series == plot && xml_child(plot->node, "series")) {
        choice->label = by ? NULL : source->id;
    }
    if (!column_find(choice->table, element_attribute(plot, "x"), &choice->x, error) ||
        !column_find_list(choice->table, y ? y : "", &choice->y, error) ||
        !column_find_list(choice->table, by ? by : "", &choice->by, error) ||
        !element_choice(xml_attribute(series->node, "style") ? series : plot, "style",
                        "line|dashed|points|line-points", &style, error) ||
        !element_rows(series, source, &choice->rows, error)) {
        return false;
    }
    choice->style_chosen = style >= 0;
    choice->style = style >= 0 ? (SeriesStyle)style : SERIES_LINE;
    if (!by && !xml_attribute(plot->node, "diagonal")) {
        series_choose_groups(choice, source->swept_count);
    }
    return choice->y.count > 0 || error_set(error, ERROR_INPUT, "y names no column");
}

static bool read_axis(const Element *element, const char *prefix, const SeriesChoice *choice,
                      const Indices *columns, PlotAxis *axis, Error *error) {
    Arena *arena = &element->part->arena;
    const char *label = element_attribute(element, arena_format(arena, "%s-label", prefix));
    int logarithmic = 0;
    const bool ok = element_choice(element, arena_format(arena, "%s-scale", prefix), "linear|log",
                                   &logarithmic, error);
    *axis = (PlotAxis){label ? label : series_axis_label(arena, choice->table, columns),
                       column_unit(choice->table, columns->items[0]), logarithmic == 1};
    return ok;
}

static Plot *start_plot(const Element *element, SeriesChoice *choice, Error *error) {
    const char *id = NULL;
    const char *diagonal_text = element_attribute(element, "diagonal");
    bool diagonal = false;
    PlotAxis x;
    PlotAxis y;
    if (!element_id(element, &element->study->plot_ids, &id, error) ||
        !read_axis(element, "x", choice, &(Indices){&choice->x, 1, 1}, &x, error) ||
        !read_axis(element, "y", choice, &choice->y, &y, error) ||
        (diagonal_text && !study_parse_truth(diagonal_text, &diagonal, error)) ||
        (diagonal && !check_unit(choice->table, choice->x, &y, error))) {
        return NULL;
    }
    if (choice->table->columns.items[choice->x].kind == COLUMN_TEXT &&
        (x.logarithmic || diagonal)) {
        error_record(error, ERROR_INPUT, "an axis of names takes no log scale and no diagonal");
        return NULL;
    }
    const char *caption = element_attribute(element, "caption");
    Plot *plot = plot_new(
        id,
        caption ? caption : arena_format(&element->part->arena, "%s against %s", y.label, x.label),
        x, y);
    plot->diagonal = diagonal;
    return plot;
}

static bool add_series(const Element *element, const Element *series, Plot **plot, Error *error) {
    SeriesChoice choice = {0};
    bool ok = read_choice(element, series, &choice, error) &&
              (*plot || (*plot = start_plot(element, &choice, error))) &&
              check_unit(choice.table, choice.x, &(*plot)->x, error);
    for (size_t i = 0; i < choice.y.count && ok; i++) {
        size_t column = choice.y.items[i];
        ok = column_find_number(choice.table, choice.table->columns.items[column].name, &column,
                                error) &&
             check_unit(choice.table, column, &(*plot)->y, error);
    }
    ok = ok && series_add(*plot, &choice, error);
    series_choice_free(&choice);
    return ok;
}

bool plot_element_apply(const Element *element, Error *error) {
    static const char *const of_own_series[] = {"where", "by", "label", NULL};
    const xmlNode *first = xml_child(element->node, "series");
    Plot *plot = NULL;
    bool ok =
        xml_attribute(element->node, "y") || !first
            ? add_series(element, element, &plot, error)
            : element_refuse(element, of_own_series, "needs y, or belongs in <series>", error);
    for (const xmlNode *node = first; node && ok; node = xml_next(node, "series")) {
        ok = add_series(element, &(Element){element->study, element->part, node}, &plot, error) ||
             error_prefix(error, "<series> on line %zu", xml_line(node));
    }
    if (ok && element->part->has_run) {
        vec_push(&element->part->plots, plot);
    } else if (plot) {
        plot_free(plot);
    }
    return ok;
}

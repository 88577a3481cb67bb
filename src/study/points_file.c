/* --points: a CSV file whose rows form one axis of the sweep. */
#include "study/sweep.h"

#include <math.h>
#include <string.h>

#include "base/csv.h"

static bool parse_cell(Request *request, const Csv *csv, size_t row, size_t column,
                       const Param *param, Value *value, Error *error) {
    const char *text = csv_cell(csv, row, column);
    NumberText number;
    *value = (Value){NAN, NULL};
    if (text[0] == '\0' && !param->required) {
        return true;
    }
    if (param_is_numeric(param)) {
        if (!csv_quantity_text(csv, row, column, &number, error)) {
            return false;
        }
        text = number.text;
    }
    return value_parse(param, text, csv->path, &request->arena, value, error) ||
           error_at(error, csv->path, csv->lines.items[row], "%s: %s", param->name, error->message);
}

static bool add_column(Request *request, const Csv *csv, size_t column, Error *error) {
    const char *name = csv->headings[column].name;
    if (csv_is_remark(csv, column)) {
        return true;
    }
    if (name[0] == '\0') {
        return error_at(error, csv->path, 0, "column %zu has no name in the header", column + 1);
    }
    Binding *binding = request_claim(request, name + strspn(name, "-"), "", error);
    if (!binding) {
        return error_prefix(error, "%s: header", csv->path);
    }
    if (binding->param->whole_list) {
        return error_at(error, csv->path, 0, "%s cannot vary between points", binding->param->name);
    }
    binding->typed = arena_format(&request->arena, "from %s", csv->path);
    binding->swept = true;
    binding->axis = request->axes.count;
    for (size_t row = 0; row < csv->row_count; row++) {
        Value value;
        if (!parse_cell(request, csv, row, column, binding->param, &value, error)) {
            return false;
        }
        vec_push(&binding->values, value);
    }
    return true;
}

bool request_add_points(Request *request, const char *path, Error *error) {
    Csv csv;
    if (request->points_file) {
        return error_at(error, path, 0, "only one points file can be given");
    }
    if (!csv_read(path, &csv, error)) {
        return false;
    }
    bool ok = csv.row_count > 0 || error_at(error, path, 0, "has a header but no points");
    ok = ok && (csv.row_count <= SWEEP_POINT_LIMIT ||
                error_at(error, path, 0, "has more rows than the sweep limit of %d points",
                         SWEEP_POINT_LIMIT));
    for (size_t column = 0; ok && column < csv.column_count; column++) {
        ok = add_column(request, &csv, column, error);
    }
    vec_push(&request->axes, csv.row_count);
    request->points_file = arena_string(&request->arena, path);
    csv_free(&csv);
    return ok;
}

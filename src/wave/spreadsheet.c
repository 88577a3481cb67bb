/* Waveforms in CSV: the axis, then a column for each signal. */
#include <math.h>
#include <string.h>

#include "base/csv.h"
#include "wave/readers.h"

/* What the name suggests, unless the header or the first cell spells another unit. */
static const char *column_unit(const Csv *csv, size_t column) {
    const char *const units[] = {samples_guess_unit(csv->headings[column].name),
                                 "",
                                 "s",
                                 "V",
                                 "A",
                                 "W",
                                 "J",
                                 "Hz",
                                 "Ohm",
                                 "F",
                                 "H",
                                 "K",
                                 "m"};
    for (size_t i = 0; i < COUNT_OF(units) && csv->row_count > 0; i++) {
        double value;
        Error ignored;
        if (csv_quantity(csv, 0, column, units[i], &value, &ignored)) {
            return units[i];
        }
    }
    return units[0];
}

static bool read_cells(const Csv *csv, Samples *samples, Error *error) {
    for (size_t column = 0; column < csv->column_count; column++) {
        const char *name = csv->headings[column].name;
        if (!csv_is_remark(csv, column)) {
            samples_add_column(samples, name, strlen(name), column_unit(csv, column));
        }
    }
    for (size_t row = 0; row < csv->row_count; row++) {
        for (size_t column = 0, kept = 0; kept < samples->columns.count; column++) {
            if (csv_is_remark(csv, column)) {
                continue;
            }
            const SampleColumn *heading = &samples->columns.items[kept++];
            double value;
            if (!csv_quantity(csv, row, column, heading->unit, &value, error)) {
                return false;
            }
            if (isnan(value)) {
                return error_at(error, csv->path, csv->lines.items[row], "%s has no value",
                                heading->name);
            }
            vec_push(&samples->values, value);
        }
    }
    return true;
}

bool spreadsheet_parse(const Text *content, WaveFile *file, Error *error) {
    Csv csv;
    if (!csv_parse(file->path, text_string(content), &csv, error)) {
        return false;
    }
    file->format = "CSV";
    Samples samples = {0};
    bool ok = read_cells(&csv, &samples, error) && samples_flush(&samples, "", file, error);
    samples_free(&samples);
    csv_free(&csv);
    return ok;
}

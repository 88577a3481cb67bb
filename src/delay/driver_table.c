#include "delay/driver_table.h"

#include <math.h>

#include "base/memory.h"
#include "base/quantity.h"
#include "delay/driver_fit.h"

enum { STEPS_BETWEEN_RAILS = 32, INPUT_MARGIN = 4 };

/* Ringing takes the output past the rails; much further, and the junctions would conduct. */
#define OUTPUT_MARGIN_SHARE 0.5
#define OUTPUT_MARGIN_VOLTS 0.7

/* Further from its rail than this share of Vdd, an output is no logic level. */
#define REST_SHARE_LIMIT 0.2

DriverTable *driver_table_new(double vdd) {
    double step = vdd / STEPS_BETWEEN_RAILS;
    size_t margin =
        (size_t)fmax(2, round(fmin(OUTPUT_MARGIN_SHARE * vdd, OUTPUT_MARGIN_VOLTS) / step));
    TableAxis input = {step, INPUT_MARGIN, STEPS_BETWEEN_RAILS + 1 + 2 * INPUT_MARGIN};
    TableAxis output = {step, margin, STEPS_BETWEEN_RAILS + 1 + 2 * margin};
    DriverTable *table =
        memory_new(1, sizeof(DriverTable) + input.count * output.count * sizeof(TableEntry));
    table->vdd = vdd;
    table->input = input;
    table->output = output;
    return table;
}

double table_axis_voltage(const TableAxis *axis, size_t index) {
    return ((double)index - (double)axis->margin) * axis->step;
}

TableEntry *driver_table_entry(DriverTable *table, size_t input, size_t output) {
    return &table->entries[input * table->output.count + output];
}

/* A place among four grid points, of which `first` is the lowest. */
typedef struct {
    size_t first;
    double share;  /* of the way from the second point to the third */
    double beyond; /* volts past the last place that has four points */
} Place;

static Place locate(const TableAxis *axis, double voltage) {
    double position = voltage / axis->step + (double)axis->margin;
    double last = (double)axis->count - 2;
    if (!(position > 1)) {
        return (Place){0, 0, (position - 1) * axis->step};
    }
    if (position >= last) {
        return (Place){axis->count - 4, 1, (position - last) * axis->step};
    }
    int second = (int)position;
    return (Place){(size_t)second - 1, position - second, 0};
}

/* The Catmull-Rom spline, whose slope is continuous, as Newton's method needs. */
static void spline_weights(double u, double weights[4]) {
    weights[0] = u * (-0.5 + u * (1 - 0.5 * u));
    weights[1] = 1 + u * u * (-2.5 + 1.5 * u);
    weights[2] = u * (0.5 + u * (2 - 1.5 * u));
    weights[3] = u * u * (-0.5 + 0.5 * u);
}

static void spline_slopes(double u, double scale, double weights[4]) {
    weights[0] = scale * (-0.5 + u * (2 - 1.5 * u));
    weights[1] = scale * u * (-5 + 4.5 * u);
    weights[2] = scale * (0.5 + u * (4 - 4.5 * u));
    weights[3] = scale * u * (-1 + 1.5 * u);
}

static inline TableEntry blend(const TableEntry *entries, size_t stride, const double weights[4]) {
    TableEntry sum;
    for (size_t q = 0; q < TABLE_QUANTITY_COUNT; q++) {
        sum.of[q] = weights[0] * entries[0].of[q] + weights[1] * entries[stride].of[q] +
                    weights[2] * entries[2 * stride].of[q] + weights[3] * entries[3 * stride].of[q];
    }
    return sum;
}

TablePoint driver_table_at(const DriverTable *table, double input, double output) {
    Place row = locate(&table->input, input);
    Place column = locate(&table->output, output);
    size_t stride = table->output.count;
    double weights[4];
    TableEntry columns[4];
    spline_weights(row.share, weights);
    for (size_t i = 0; i < 4; i++) {
        columns[i] = blend(&table->entries[row.first * stride + column.first + i], stride, weights);
    }
    double slopes[4];
    spline_weights(column.share, weights);
    spline_slopes(column.share, 1 / table->output.step, slopes);
    for (size_t i = 0; i < 4; i++) {
        weights[i] += column.beyond * slopes[i];
    }
    return (TablePoint){blend(columns, 1, weights), blend(columns, 1, slopes)};
}

bool driver_table_covers(const DriverTable *table, double output) {
    return locate(&table->output, output).beyond == 0;
}

/* Where the output's current is zero, by bisection; NAN when that is not near `rail`. */
static double find_rest(const DriverTable *table, double rail) {
    double input = table->vdd - rail;
    double low = rail - REST_SHARE_LIMIT * table->vdd;
    double high = rail + REST_SHARE_LIMIT * table->vdd;
    if (!(driver_table_at(table, input, low).value.of[TABLE_CURRENT] > 0 &&
          driver_table_at(table, input, high).value.of[TABLE_CURRENT] < 0)) {
        return NAN;
    }
    while (high - low > 1e-14 * table->vdd) {
        double middle = (low + high) / 2;
        *(driver_table_at(table, input, middle).value.of[TABLE_CURRENT] > 0 ? &low : &high) =
            middle;
    }
    return low;
}

static double charge_at(const DriverTable *table, TableQuantity charge, double input,
                        double output) {
    return driver_table_at(table, input, output).value.of[charge];
}

bool driver_from_table(DriverTable *table, const char *subcircuit, Driver *driver, Error *error) {
    double vdd = table->vdd;
    table->rest[EDGE_FALL] = find_rest(table, vdd);
    table->rest[EDGE_RISE] = find_rest(table, 0);
    if (isnan(table->rest[EDGE_FALL]) || isnan(table->rest[EDGE_RISE])) {
        return error_set(error, ERROR_INPUT,
                         "the driver does not pull its output %s at --vdd %s; check the supply and "
                         "the transistors' sizes",
                         isnan(table->rest[EDGE_FALL]) ? "high" : "low",
                         quantity_format(vdd, "V", 4).text);
    }
    *driver = (Driver){
        .kind = DRIVER_TABLE, .vdd = vdd, .size = 1, .table = table, .subcircuit = subcircuit};
    driver->input_capacitance = (charge_at(table, TABLE_INPUT_CHARGE, vdd, 0) -
                                 charge_at(table, TABLE_INPUT_CHARGE, 0, vdd)) /
                                vdd;
    driver->output_capacitance =
        (charge_at(table, TABLE_CHARGE, 0, vdd) - charge_at(table, TABLE_CHARGE, vdd, 0)) / vdd;
    return driver_fit_alpha_power(table, EDGE_FALL, &driver->device[EDGE_FALL], error) &&
           driver_fit_alpha_power(table, EDGE_RISE, &driver->device[EDGE_RISE], error);
}

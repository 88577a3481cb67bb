#include "analysis/driver/characterize.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"
#include "deck/driver_sweep.h"

/* The sweep takes the gate length over this speed: a hundred transit times, so that the channel
 * keeps up, yet short enough for the charges to stand out from the conduction. */
#define SWEEP_SPEED 1e3

enum { JOB_CURRENTS, JOB_CHARGES, JOB_COUNT };

typedef struct {
    DriverTable *table;
    char *subcircuit;
    double sweep_time;
    Driver driver;
} Characterized;

static void characterized_free(void *object) {
    Characterized *characterized = object;
    free(characterized->table);
    free(characterized->subcircuit);
    free(characterized);
}

/* SPICE's sign: the current that leaves the driver at each terminal. */
typedef struct {
    Trace input;
    Trace output;
    Trace supply;
} Terminals;

static bool find_current(const WaveSet *waves, const char *source, size_t copy, Trace *trace,
                         Error *error) {
    char name[40];
    snprintf(name, sizeof name, "i(%s%zu)", source, copy);
    return waveset_trace(waves, name, trace, error);
}

static bool find_terminals(const WaveSet *waves, size_t copy, Terminals *terminals, Error *error) {
    return find_current(waves, "vin", copy, &terminals->input, error) &&
           find_current(waves, "vout", copy, &terminals->output, error) &&
           find_current(waves, "vdd", copy, &terminals->supply, error);
}

static bool read_currents(DriverTable *table, const WaveSet *waves, Error *error) {
    for (size_t j = 0; j < table->output.count; j++) {
        Terminals terminals;
        if (!find_terminals(waves, j, &terminals, error)) {
            return false;
        }
        for (size_t i = 0; i < table->input.count; i++) {
            double index = (double)i - (double)table->input.margin;
            TableEntry *entry = driver_table_entry(table, i, j);
            entry->of[TABLE_CURRENT] = trace_at(terminals.output, index);
            entry->of[TABLE_SUPPLY_CURRENT] = -trace_at(terminals.supply, index);
        }
    }
    return true;
}

/* The charge that a terminal takes in while the swept voltage goes from one grid point to another:
 * half of what the way back returns more than the way there. */
static double swept_charge(Trace current, const TableAxis *axis, double sweep_time, size_t from,
                           size_t to) {
    double interval = sweep_time / (double)(axis->count - 1);
    double early = interval * (double)(from < to ? from : to);
    double late = interval * (double)(from < to ? to : from);
    double charge = (trace_integral(current, 2 * sweep_time - late, 2 * sweep_time - early) -
                     trace_integral(current, early, late)) /
                    2;
    return from < to ? charge : -charge;
}

/* Charges count from input and output at 0: first along the output, then along the input. */
static bool read_charges(DriverTable *table, double sweep_time, const WaveSet *waves,
                         Error *error) {
    const TableAxis *in = &table->input;
    const TableAxis *out = &table->output;
    Terminals across;
    if (!find_terminals(waves, out->count, &across, error)) {
        return false;
    }
    for (size_t j = 0; j < out->count; j++) {
        Terminals along;
        if (!find_terminals(waves, j, &along, error)) {
            return false;
        }
        double output_start = swept_charge(across.output, out, sweep_time, out->margin, j);
        double input_start = swept_charge(across.input, out, sweep_time, out->margin, j);
        for (size_t i = 0; i < in->count; i++) {
            TableEntry *entry = driver_table_entry(table, i, j);
            entry->of[TABLE_CHARGE] =
                output_start + swept_charge(along.output, in, sweep_time, in->margin, i);
            entry->of[TABLE_INPUT_CHARGE] =
                input_start + swept_charge(along.input, in, sweep_time, in->margin, i);
        }
        if (j == out->margin) {
            table->supply_charge =
                swept_charge(across.supply, out, sweep_time, j, out->count - 1 - out->margin) -
                swept_charge(along.supply, in, sweep_time, in->margin, in->count - 1 - in->margin);
        }
    }
    return true;
}

static bool receive(void *context, size_t index, const WaveSet *waves, const Error *failure,
                    Error *error) {
    Characterized *characterized = context;
    if (!waves) {
        *error = *failure;
        return error_prefix(error, "characterising the driver");
    }
    return index == JOB_CURRENTS
               ? read_currents(characterized->table, waves, error)
               : read_charges(characterized->table, characterized->sweep_time, waves, error);
}

static bool simulate(Task *task, Characterized *characterized, Error *error) {
    const DriverTable *table = characterized->table;
    Text decks[JOB_COUNT] = {{0}, {0}};
    deck_driver_currents(&decks[JOB_CURRENTS], characterized->subcircuit, table);
    deck_driver_charges(&decks[JOB_CHARGES], characterized->subcircuit, table,
                        characterized->sweep_time);
    const SpiceJob jobs[JOB_COUNT] = {
        {decks[JOB_CURRENTS].data, (double)(table->input.count - 1 - table->input.margin),
         -INFINITY, INFINITY},
        {decks[JOB_CHARGES].data, 2 * characterized->sweep_time, -INFINITY, INFINITY},
    };
    bool ok = task_simulate(task, jobs, JOB_COUNT, receive, characterized, error);
    text_free(&decks[JOB_CURRENTS]);
    text_free(&decks[JOB_CHARGES]);
    return ok;
}

static Characterized *characterize(Task *task, const char *subcircuit, double vdd,
                                   double gate_length, Error *error) {
    Characterized *characterized = NEW(Characterized, 1);
    *characterized =
        (Characterized){driver_table_new(vdd), string_copy(subcircuit), gate_length / SWEEP_SPEED};
    if (!simulate(task, characterized, error) ||
        !driver_from_table(characterized->table, characterized->subcircuit, &characterized->driver,
                           error)) {
        characterized_free(characterized);
        return NULL;
    }
    return characterized;
}

bool driver_characterize(Task *task, const char *subcircuit, double vdd, double gate_length,
                         Driver *driver, Error *error) {
    char *key = string_format("driver %.17g %s", vdd, subcircuit);
    Characterized *characterized = task_shared(task, key);
    if (!characterized) {
        characterized = characterize(task, subcircuit, vdd, gate_length, error);
        if (characterized) {
            task_share(task, key, characterized, characterized_free);
        }
    }
    free(key);
    if (characterized) {
        *driver = characterized->driver;
    }
    return characterized;
}

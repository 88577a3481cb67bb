/* The netlist and the flags that the circuit analyses share, and what they load. They go with the
 * two tables of analysis/cell_params.h. */
#pragma once

#include "study/task.h"
#include "variation/tradeoff.h"

extern const Param netlist_file_params[]; /* the operand FILE, as --netlist */
/* --top --def --spef --active --input-slew --output-load */
extern const Param circuit_params[];
extern const Param sizing_params[]; /* --wmin --k-upsize --edp-optimal --extra-energy */
extern const Param trial_params[];  /* --trials, 2000 by default */

typedef struct {
    const Design *design;
    const TimingGraph *graph;
} Circuit;

/* Reads, maps and places the netlist at `path`, once a run, and remarks on its macros. The run owns
 * the result. Needs circuit_params. */
const Circuit *circuit_from_task(Task *task, const char *path, Error *error);

/* The energy-delay curve of the circuit with these cells. The run owns it. */
const Tradeoff *tradeoff_from_task(Task *task, const Circuit *circuit, const CellSet *cells,
                                   Error *error);

/* The design at `minimum_width` (the caller's reading of --wmin; 0 or NAN for none), after the
 * selective upsizing that sizing_params ask for. The caller frees it with sized_design_free. */
SizedDesign *sized_design_from_task(Task *task, const Circuit *circuit, double minimum_width,
                                    Error *error);

/* Notes what the numbers rest on: macros, an assumed technology, upsizing that ran out of cells. */
void circuit_note(const Task *task, const SizedDesign *sized, Row *row);

/* Whether the flags ask for a point that refers to the EDP-optimal one. */
bool sizing_refers_to_optimum(const Point *point);

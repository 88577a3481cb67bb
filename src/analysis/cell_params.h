/* The flags that choose a CNFET technology and a cell library, and what they load. */
#pragma once

#include "cell/cell.h"
#include "study/task.h"

extern const Param cnfet_tech_params[];   /* --tech (cnfet5), --vdd (the technology's first) */
extern const Param cell_library_params[]; /* --library (standard), --models */

/* The technology of --tech and --vdd. */
bool cnfet_tech_from_task(Task *task, CnfetTech *tech, Error *error);

/* The cells of the point, with their fitted models, after upsizing to `minimum_width` (0 for none).
 * Models come from --models or the shipped files; what neither covers is characterised now, through
 * the cache. The run owns the set, and equal requests give the same one. Needs both tables. */
const CellSet *cell_set_from_task(Task *task, double minimum_width, Error *error);

/* The same without upsizing, but sure to have models only for the cells named (ending with NULL).
 * It spares a characterisation of the whole library. */
const CellSet *cell_set_covering(Task *task, const char *const *cells, Error *error);

/* The fits behind those sets, for the point's technology and library. */
const CellFits *cell_fits_from_task(Task *task, Error *error);

/* Widths and capacitances only, for an analysis with flags of its own: it never simulates.
 * `library` may be NULL for the standard one and `vdd` NAN for the technology's first. */
const CellSet *cell_set_unfitted(Task *task, const char *tech, double vdd, const char *library,
                                 Error *error);

const CellSet *cell_set_unfitted_from_task(Task *task, Error *error);

/* Notes an assumed technology, or a supply that its device was not designed for. */
void cnfet_tech_note(const CnfetTech *tech, Row *row);

/* Notes T matrices that fit worse than the paper's. */
void noise_fit_note(double rms, Row *row);

/* The flags that describe a wire, shared by every command that takes one. */
#pragma once

#include "study/task.h"
#include "wire/wire.h"

/* --tech --material --length --temp --width --rmc --mfp --bias --lk-scale and the like. */
extern const Param wire_params[];

/* --r --l --c --r-contact: a uniform line in place of a wire. */
extern const Param line_params[];

/* The point's technology: read once, and kept for the run. */
const WireTech *wire_params_tech(Task *task, Error *error);
const WireTech *wire_tech_from_task(Task *task, const char *name, Error *error);

/* The wire flags over the technology's defaults. */
WireSpec wire_params_spec(const Point *point, const WireTech *tech);

/* The point's wire. Its caveats, and flags that its material ignores, go to the row's note. */
bool wire_params_load(Task *task, Row *row, Wire *wire, Error *error);

/* For an analysis with both tables: the line of --r --l --c if any is given, else the wire's. */
bool line_params_given(const Point *point);
bool line_params_load(Task *task, Row *row, Line *line, Error *error);

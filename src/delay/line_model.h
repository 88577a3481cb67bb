/* A uniform RLC line, with its contacts and load, reduced to a few states.
 *
 * The telegrapher's equations are projected on polynomials along the line. That is the Krylov
 * space of the line's two ends, so each degree matches a further moment of both; the projection is
 * a congruence, so the model is passive at every degree. */
#pragma once

#include "delay/transient.h"
#include "wire/line.h"

enum { LINE_MODEL_DEGREE_LIMIT = 1000 };

typedef struct LineModel LineModel;

/* At rest. The degree is at least 1. Free with free(). */
LineModel *line_model_new(const Line *line, double load, size_t degree);

/* One port, before the near contact, and one probe, on the load. */
LinearLoad line_model_as_load(LineModel *model);

/* A first guess at the degree that resolves an edge of that duration. */
size_t line_model_degree(const Line *line, double edge_time);

/* Predictions against simulations: the error columns, the checks and the summary. */
#pragma once

#include "study/runner.h"

/* Fills each x_error that the analysis left empty. */
void reconcile_row(Row *row);

/* Applies the request's checks, writes the summary and worsens the status as the rows demand.
 * A `partial` table, a shard's or an interrupted run's, may have nothing to check. */
void reconcile_outcome(const Request *request, bool partial, Outcome *outcome);

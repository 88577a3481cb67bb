/* The immunity check of every network of a layout, as rows and as a picture. */
#pragma once

#include "layout/layout.h"
#include "study/task.h"

extern const Column layout_verdict_columns[];

/* A network that is not immune is a mismatch when `demanded`. Under --out it writes layout.svg,
 * with the offending tubes. */
bool layout_add_verdicts(Task *task, const Layout *layout, const char *title, bool demanded,
                         Error *error);

/* Layouts for tests, and a search that shares no code with the checker. */
#pragma once

#include "base/random.h"
#include "layout/generate.h"
#include "layout/immunity.h"

Layout sample_grid(const char *text);
/* A static gate with that pull-down, at a pitch of 32 nm. */
Layout sample_gate(const char *pulldown, LayoutStyle style, size_t width);
/* A random series-parallel function of `inputs` names. The caller frees it. */
char *sample_function(gsl_rng *random, size_t inputs, size_t depth);

Immunity sample_verdict(const Network *network);
bool sample_immune(const Network *network);

/* Whether any path conducts, found by spreading from square to square until nothing changes. */
bool spread_conducts(const Network *network, const bool *on);

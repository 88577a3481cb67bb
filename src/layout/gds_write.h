/* A layout as a GDSII stream, on the default layers of layer_map.h. */
#pragma once

#include "layout/layout.h"

/* One structure, with a label on every gate and pin and one for each network's function. The dates
 * are fixed, so equal layouts give equal bytes. The layout needs a pitch, and gates of different
 * inputs must not share a side, since they would be one shape. */
bool gds_add_layout(Text *stream, const Layout *layout, const char *name, Error *error);

/* Layouts from series-parallel networks (Patil et al., section III).
 *
 * The paper gives no design rules. Ours, in squares of the smallest feature: gates, contacts and
 * the doped gaps between them are one square long, parallel branches are one square apart, and
 * both networks of a stage are widened to the wider of the two. */
#pragma once

#include "layout/layout.h"

typedef enum {
    STYLE_ETCHED,     /* parallel gates level, tubes between them removed: Fig. 6(c) */
    STYLE_UNDOPED,    /* the same with those tubes left undoped: Fig. 6(b) */
    STYLE_VULNERABLE, /* parallel branches abut, with their gates staggered: Fig. 6(a) */
} LayoutStyle;

typedef struct {
    const char *output;
    const char *conduction[2]; /* expressions, by Pull */
    size_t width;              /* of the narrowest transistor, in squares */
} StageSketch;

/* Adds the stage's pull-up and pull-down to `layout`, which the caller frees in any case. */
bool generate_stage(const StageSketch *sketch, LayoutStyle style, Layout *layout, Error *error);

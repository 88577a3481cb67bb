/* Networks from a GDSII stream (docs/formats.md). */
#pragma once

#include "layout/layer_map.h"

typedef struct {
    const LayerMap *map;
    const char *structure; /* NULL for the only top structure */
    /* The intent of a single stage, by Pull, in place of the file's function labels; or NULLs. */
    const char *conduction[2];
} GdsOptions;

/* Free with layout_free after success. `path` is for messages. */
bool gds_parse(const char *path, const void *bytes, size_t length, const GdsOptions *options,
               Layout *layout, Error *error);

/* The .grid text format (docs/formats.md). */
#pragma once

#include "layout/layout.h"

/* Free with layout_free after success. `text` is decoded already; `path` is for messages. */
bool grid_parse(const char *path, const char *text, Layout *layout, Error *error);

void grid_add_text(Text *text, const Layout *layout);

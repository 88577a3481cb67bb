/* Lines of blank-separated words with `#` comments, as in .grid files and layer maps. */
#pragma once

#include "base/error.h"

/* These cut up the text in place and advance the cursor. They return NULL at its end. */
char *words_next_line(char **cursor); /* without its comment */
char *words_next(char **cursor);

/* Checks the rest of a `version` line against the newest version that we read. */
bool words_check_version(char *rest, int newest, Error *error);

/* Where the shipped technologies, cells and schemas are. */
#pragma once

#include "base/memory.h"

/* The path of `name` below the models folder. The caller frees it. */
char *models_path(const char *name) NEVER_NULL;

/* The shipped FOLDER/NAME.xml, or else `name` as the user's own file. The caller frees it.
 * The error lists the shipped names and the nearest one; `what` is "technology" or the like. */
char *models_find(const char *folder, const char *name, const char *what, Error *error);

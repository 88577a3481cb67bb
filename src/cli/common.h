/* The meaning of the flags that every command takes. */
#pragma once

#include "cli/options.h"

Options options_default(void);
bool options_set(Options *options, const Param *param, const char *text, Error *error);

/* Refuses flags that contradict each other, and fills in the cache folder. */
bool options_finish(Options *options, Error *error);

/* Ctrl-C and SIGTERM: long loops ask, and unwind with ERROR_INTERRUPTED. */
#pragma once

#include "base/error.h"

/* A second signal ends the program at once. */
void interrupt_install(void);
bool interrupt_requested(void);
/* False, with the error filled, once a stop was asked for. */
bool interrupt_check(Error *error);

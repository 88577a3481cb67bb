#include "spice/version.h"

#include "config.h"

const char *spice_version(void) {
    return NGSPICE_VERSION;
}

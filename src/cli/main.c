#include <stdio.h>

#include "config.h"

int main(void) {
    puts("cntspice " CNTSPICE_VERSION);
    return 0;
}

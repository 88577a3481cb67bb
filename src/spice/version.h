#pragma once

/* The libngspice release that the program was built against: "39". */
const char *spice_version(void);

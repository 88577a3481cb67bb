/* SI prefixes and the spellings of units, shared by reading and printing. */
#pragma once

#include <stdbool.h>

enum { SMALLEST_PREFIX = -24, LARGEST_PREFIX = 12 };

/* For a multiple of 3 in that range; `ascii` gives "u" for "µ". */
const char *prefix_symbol(int exponent, bool ascii);

/* The power of ten of a prefix as typed; "" is 0. Capitals that mean nothing else pass. */
bool prefix_exponent(const char *text, int *exponent);

/* Whether `unit` is a single unit that takes prefixes. */
bool unit_takes_prefix(const char *unit);

/* Whether `text` spells `unit` with prefixes, and by what power of ten they scale it. */
bool unit_match(const char *text, const char *unit, int *exponent);

/* The unit that `text` spells, among the single ones; NULL if none. */
const char *unit_identify(const char *text);

/* What every deck shares. Decks hold no date, version or path, so equal circuits give equal bytes.
 */
#pragma once

#include "base/quantity.h"
#include "base/text.h"

/* A plain number of 10 digits; SPICE's suffixes differ between simulators and versions. */
NumberText deck_number(double value);

/* The title line, and a comment line. Either is safe for a user's text. */
void deck_title(Text *deck, const char *format, ...) PRINTF_LIKE(2);
void deck_comment(Text *deck, const char *format, ...) PRINTF_LIKE(2);

/* The number (from 1) of the first line that would make ngspice run commands, or 0. */
size_t deck_find_command(const char *deck);

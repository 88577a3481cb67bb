/* The file of fitted cell models; see docs/formats.md. */
#pragma once

#include "base/text.h"
#include "cell/fits.h"

/* The fits that the file has for topologies of the library. Compare their `technology` with
 * tech_fingerprint before use. Free with cell_fits_free. */
CellFits *cell_fits_read(const char *path, const Library *library, Error *error);
CellFits *cell_fits_parse(const char *path, const char *text, const Library *library, Error *error);

void cell_fits_add_xml(Text *text, const CellFits *fits, const CnfetTech *tech,
                       FitSampling sampling);

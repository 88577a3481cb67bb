/* A netlist of any format, through its reader, the mapping and the timing graph. */
#pragma once

#include "circuit/readers.h"
#include "variation/timing_graph.h"

static inline void try_netlist(const char *path, const char *text) {
    static const CellSet *cells;
    Error error;
    CnfetTech tech;
    if (!cells) {
        const Library *library = library_load("standard", &error);
        cells = library && cnfet_tech_load("cnfet5", 0.5, &tech, &error)
                    ? cell_set_new(library, &tech, NULL, 0, &error)
                    : NULL;
    }
    if (!cells) {
        abort();
    }
    Netlist netlist;
    Design *design = netlist_parse(path, text, NULL, &netlist, &error)
                         ? design_map(&netlist, cells, &error)
                         : NULL;
    if (design) {
        timing_graph_free(timing_graph_new(design));
        design_free(design);
    }
}

/* The two elements of a library file. What they give lives in the library's arena. */
#pragma once

#include "base/xml.h"
#include "tech/library.h"

const Topology *library_read_topology(Library *library, const xmlNode *node, Error *error);
const CellFamily *library_read_family(Library *library, const xmlNode *node, Error *error);

/* The topology that an attribute names, among those read so far. */
const Topology *library_named_topology(const Library *library, const xmlNode *node,
                                       const char *attribute, Error *error);

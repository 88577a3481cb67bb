#include "tech/library.h"

#include <string.h>
#include <strings.h>

#include "base/models.h"
#include "tech/library_xml.h"

enum { LIBRARY_ENTRY_LIMIT = 2000 }; /* of topologies, and of cells */

static const XmlFormat format = {"cell-library", 1, "schema/cell-library.xsd"};

static bool add_topology(Library *library, const xmlNode *node, Error *error) {
    const Topology *topology = library_read_topology(library, node, error);
    if (!topology) {
        return false;
    }
    for (size_t i = 0; i < library->topologies.count; i++) {
        if (strcasecmp(library->topologies.items[i]->name, topology->name) == 0) {
            return xml_error(error, node, "there is a topology %s already", topology->name);
        }
    }
    vec_push(&library->topologies, topology);
    return true;
}

static bool add_family(Library *library, const xmlNode *node, Error *error) {
    const CellFamily *family = library_read_family(library, node, error);
    if (!family) {
        return false;
    }
    for (size_t i = 0; i < library->families.count; i++) {
        if (strcasecmp(library->families.items[i]->name, family->name) == 0) {
            return xml_error(error, node, "there is a cell %s already", family->name);
        }
    }
    vec_push(&library->families, family);
    return true;
}

static bool add_entries(Library *library, const xmlNode *root, Error *error) {
    for (const xmlNode *node = xml_child(root, NULL); node; node = xml_next(node, NULL)) {
        bool is_cell = strcmp(xml_name(node), "cell") == 0;
        if ((is_cell ? library->families.count : library->topologies.count) ==
            LIBRARY_ENTRY_LIMIT) {
            return xml_error(error, node, "more <%s> elements than the limit of %d", xml_name(node),
                             LIBRARY_ENTRY_LIMIT);
        }
        if (!(is_cell ? add_family(library, node, error) : add_topology(library, node, error))) {
            return false;
        }
    }
    return true;
}

static bool add_base(Library *library, const xmlNode *root, Error *error) {
    const char *base = xml_attribute(root, "extends");
    if (!base) {
        return true;
    }
    if (strcmp(base, "standard") != 0) {
        return xml_error(error, root, "a library can extend only \"standard\", not \"%s\"", base);
    }
    char *path = models_path("cells/standard.xml");
    xmlDoc *document = xml_read(path, &format, error);
    bool ok = document && add_entries(library, xmlDocGetRootElement(document), error);
    xmlFreeDoc(document);
    free(path);
    return ok;
}

static Library *read_document(const char *path, xmlDoc *document, Error *error) {
    if (!document) {
        return NULL;
    }
    const xmlNode *root = xmlDocGetRootElement(document);
    Library *library = NEW(Library, 1);
    library->path = arena_string(&library->arena, path);
    bool ok = add_base(library, root, error) && add_entries(library, root, error) &&
              (library->families.count > 0 || xml_error(error, root, "the library has no <cell>"));
    xmlFreeDoc(document);
    if (!ok) {
        library_free(library);
        return NULL;
    }
    return library;
}

Library *library_load(const char *name, Error *error) {
    char *path = models_find("cells", name, "library", error);
    Library *library = path ? read_document(path, xml_read(path, &format, error), error) : NULL;
    free(path);
    return library;
}

Library *library_parse(const char *path, const char *text, Error *error) {
    return read_document(path, xml_parse(path, text, &format, error), error);
}

void library_free(Library *library) {
    if (library) {
        vec_free(&library->topologies);
        vec_free(&library->families);
        arena_free(&library->arena);
        free(library);
    }
}

/* XML input through libxml2: any usual encoding, no network, no DTD and so no entities.
 * Element and attribute names are folded to lower case. Errors name the file and line. */
#pragma once

#include <libxml/tree.h>

#include "base/quantity.h"
#include "base/text.h"

typedef struct {
    const char *root;   /* the root element's name */
    int version;        /* the newest `version` attribute of the root that we read */
    const char *schema; /* a file below the models folder, or NULL */
} XmlFormat;

/* The caller frees the document with xmlFreeDoc. `text` is decoded already. */
xmlDoc *xml_read(const char *path, const XmlFormat *format, Error *error);
xmlDoc *xml_parse(const char *path, const char *text, const XmlFormat *format, Error *error);

/* The first child element, or the next sibling element, of that name; any name for NULL. */
const xmlNode *xml_child(const xmlNode *parent, const char *name);
const xmlNode *xml_next(const xmlNode *node, const char *name);
const char *xml_name(const xmlNode *node);

/* Strings belong to the document. An absent attribute is NULL; absent content is "". */
const char *xml_attribute(const xmlNode *node, const char *name);
const char *xml_content(const xmlNode *node);
const char *xml_path(const xmlNode *node);
size_t xml_line(const xmlNode *node);

#define xml_error(error, node, ...) error_at(error, xml_path(node), xml_line(node), __VA_ARGS__)

/* An attribute in SI. An absent one leaves `value` alone: the schema says which are required. */
bool xml_quantity(const xmlNode *node, const char *name, const char *unit, double min, double max,
                  double *value, Error *error);

/* Adds `string` escaped for element content or a quoted attribute. */
void xml_add_escaped(Text *text, const char *string);

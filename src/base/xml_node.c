/* Reading values out of a parsed document, and escaping text for a written one. */
#include "base/xml.h"

#include <string.h>

#include "base/encoding.h"

static const xmlNode *first_from(const xmlNode *node, const char *name) {
    while (node &&
           (node->type != XML_ELEMENT_NODE || (name && strcmp(xml_name(node), name) != 0))) {
        node = node->next;
    }
    return node;
}

const xmlNode *xml_child(const xmlNode *parent, const char *name) {
    return first_from(parent->children, name);
}

const xmlNode *xml_next(const xmlNode *node, const char *name) {
    return first_from(node->next, name);
}

const char *xml_name(const xmlNode *node) {
    return (const char *)node->name;
}

static const char *first_text(const xmlNode *node) {
    while (node && node->type != XML_TEXT_NODE) {
        node = node->next;
    }
    return node && node->content ? (const char *)node->content : "";
}

const char *xml_attribute(const xmlNode *node, const char *name) {
    const xmlAttr *attribute = xmlHasProp(node, (const xmlChar *)name);
    return attribute ? first_text(attribute->children) : NULL;
}

const char *xml_content(const xmlNode *node) {
    return first_text(node->children);
}

const char *xml_path(const xmlNode *node) {
    return (const char *)node->doc->URL;
}

size_t xml_line(const xmlNode *node) {
    const long line = xmlGetLineNo(node);
    return line > 0 ? (size_t)line : 0;
}

bool xml_quantity(const xmlNode *node, const char *name, const char *unit, double min, double max,
                  double *value, Error *error) {
    const char *text = xml_attribute(node, name);
    return !text || quantity_parse_within(text, unit, (QuantityRange){min, max, 0}, value, error) ||
           xml_error(error, node, "%s: %s", name, error->message);
}

void xml_add_escaped(Text *text, const char *string) {
    static const char special[] = "<>&\"'\n\t\r";
    static const char *const escapes[] = {"&lt;",  "&gt;",  "&amp;", "&quot;",
                                          "&#39;", "&#10;", "&#9;",  "&#13;"};
    for (const char *end = string + strlen(string); string < end;) {
        const size_t length = utf8_length(string, (size_t)(end - string));
        const char *found = strchr(special, *string);
        if (found) {
            text_add(text, escapes[found - special]);
        } else if (length == 0 || (unsigned char)*string < ' ') {
            text_add(text, "\ufffd"); /* XML cannot hold these at all */
        } else {
            text_add_bytes(text, string, length);
        }
        string += length > 0 ? length : 1;
    }
}

#include "base/xml.h"

#include <ctype.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <string.h>

#include "base/encoding.h"
#include "base/file.h"
#include "base/models.h"

enum { XML_SIZE_LIMIT_MIB = 64, XML_DEPTH_LIMIT = 64 };

typedef struct {
    const char *path;
    Error *error;
    bool failed;
} Reading;

static void keep_first_error(void *context, xmlError *problem) {
    Reading *reading = context;
    if (!reading->failed && problem->level >= XML_ERR_ERROR) {
        char *message = string_copy(problem->message ? problem->message : "malformed XML");
        error_record_at(reading->error, reading->path,
                        problem->line > 0 ? (size_t)problem->line : 0, "%s", string_trim(message));
        free(message);
        reading->failed = true;
    }
}

static void on_parser_error(void *context, xmlError *problem) {
    keep_first_error(((xmlParserCtxt *)context)->_private, problem);
}

static void refuse(xmlParserCtxt *parser, const char *reason) {
    Reading *reading = parser->_private;
    if (!reading->failed) {
        error_record_at(reading->error, reading->path, (size_t)xmlSAX2GetLineNumber(parser), "%s",
                        reason);
        reading->failed = true;
    }
    xmlStopParser(parser);
}

static void on_doctype(void *context, const xmlChar *name, const xmlChar *external_id,
                       const xmlChar *system_id) {
    (void)name;
    (void)external_id;
    (void)system_id;
    refuse(context, "a DOCTYPE is not allowed, since its entities could read other files");
}

static xmlDoc *parse_document(const char *text, Reading *reading) {
    xmlParserCtxt *parser = xmlNewParserCtxt();
    if (!parser) {
        error_record_at(reading->error, reading->path, 0, "cannot start the XML parser");
        return NULL;
    }
    parser->_private = reading;
    parser->sax->serror = on_parser_error;
    parser->sax->internalSubset = on_doctype;
    /* Editors leave blank lines above the declaration, which XML forbids. */
    const char *start = text + strspn(text, " \t\n");
    const char *end = string_starts_with(start, "<?xml") ? strstr(start, "?>") : NULL;
    char *blanked = string_copy(text);
    for (size_t i = 0; end && i < (size_t)(end + 2 - text); i++) {
        blanked[i] = text[i] == '\n' ? '\n' : ' ';
    }
    xmlDoc *document = xmlCtxtReadMemory(parser, blanked, (int)strlen(blanked), NULL, "UTF-8",
                                         XML_PARSE_NONET | XML_PARSE_NOCDATA | XML_PARSE_BIG_LINES |
                                             XML_PARSE_NODICT);
    free(blanked);
    xmlFreeParserCtxt(parser);
    if (!reading->failed && !xmlDocGetRootElement(document)) {
        reading->failed = true;
        error_record_at(reading->error, reading->path, 0, "holds no XML element");
    }
    if (reading->failed) {
        xmlFreeDoc(document);
        return NULL;
    }
    document->URL = xmlStrdup((const xmlChar *)reading->path);
    return document;
}

static void fold_name(xmlNode *node) {
    char *name = string_copy((const char *)node->name);
    for (char *at = name; *at; at++) {
        *at = (char)tolower((unsigned char)*at);
    }
    if (strcmp(name, (const char *)node->name) != 0) {
        xmlNodeSetName(node, (const xmlChar *)name);
    }
    free(name);
}

/* Folds names, drops comments, and gathers an element's own text into one node. */
static bool tidy(xmlNode *element, int depth, Error *error) {
    if (depth > XML_DEPTH_LIMIT) {
        return xml_error(error, element, "nested beyond the limit of %d elements", XML_DEPTH_LIMIT);
    }
    fold_name(element);
    for (xmlAttr *attribute = element->properties; attribute; attribute = attribute->next) {
        if (!attribute->ns) {
            fold_name((xmlNode *)attribute);
        }
        if (!attribute->ns && xmlHasProp(element, attribute->name) != attribute) {
            return xml_error(error, element, "%s is given twice", (const char *)attribute->name);
        }
    }
    Text content = {0};
    bool ok = true;
    for (xmlNode *child = element->children, *next = NULL; ok && child; child = next) {
        next = child->next;
        if (child->type == XML_COMMENT_NODE || child->type == XML_PI_NODE) {
            xmlUnlinkNode(child);
            xmlFreeNode(child);
        } else if (child->type == XML_TEXT_NODE) {
            text_add(&content, (const char *)child->content);
            xmlUnlinkNode(child);
            xmlFreeNode(child);
        } else if (child->type == XML_ELEMENT_NODE) {
            ok = tidy(child, depth + 1, error);
        }
    }
    /* White space alone is layout, which a schema's empty elements would refuse. */
    if (content.length > strspn(text_string(&content), " \t\n")) {
        xmlAddChild(element, xmlNewDocText(element->doc, (const xmlChar *)content.data));
    }
    text_free(&content);
    return ok;
}

static bool check_root(const xmlNode *root, const XmlFormat *format, Error *error) {
    if (strcmp(xml_name(root), format->root) != 0) {
        return xml_error(error, root, "expected <%s>, found <%s>", format->root, xml_name(root));
    }
    const char *version = xml_attribute(root, "version");
    double number = 0;
    if (!version || !quantity_parse(version, "", &number, error) || number < 1) {
        return xml_error(error, root, "<%s> needs version=\"%d\"", format->root, format->version);
    }
    return number <= format->version ||
           xml_error(error, root,
                     "format version %s needs a newer cntspice; this one reads up to %d", version,
                     format->version);
}

static bool validate(xmlDoc *document, const char *schema_name, Reading *reading) {
    char *path = models_path(schema_name);
    Reading schema_reading = {.path = path, .error = reading->error};
    xmlSchemaParserCtxt *parser = file_exists(path) ? xmlSchemaNewParserCtxt(path) : NULL;
    xmlSchemaSetParserStructuredErrors(parser, keep_first_error, &schema_reading);
    xmlSchema *schema = xmlSchemaParse(parser);
    xmlSchemaValidCtxt *validator = schema ? xmlSchemaNewValidCtxt(schema) : NULL;
    bool ok = validator != NULL;
    if (ok) {
        xmlSchemaSetValidStructuredErrors(validator, keep_first_error, reading);
        ok = xmlSchemaValidateDoc(validator, document) == 0;
    }
    if (!ok && !reading->failed && !schema_reading.failed) {
        error_record_at(reading->error, path, 0,
                        "cannot load this schema; is cntspice installed whole?");
    }
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    free(path);
    return ok;
}

xmlDoc *xml_parse(const char *path, const char *text, const XmlFormat *format, Error *error) {
    if (strlen(text) > (size_t)XML_SIZE_LIMIT_MIB << 20) {
        error_record_at(error, path, 0, "larger than the XML size limit of %d MiB",
                        XML_SIZE_LIMIT_MIB);
        return NULL;
    }
    Reading reading = {.path = path, .error = error};
    xmlDoc *document = parse_document(text, &reading);
    if (!document) {
        if (strstr(error->message, "Excessive depth")) {
            error_record_at(error, path, 0, "nested beyond the limit of %d elements",
                            XML_DEPTH_LIMIT);
        }
        return NULL;
    }
    xmlNode *root = xmlDocGetRootElement(document);
    if (!tidy(root, 1, error) || !check_root(root, format, error) ||
        (format->schema && !validate(document, format->schema, &reading))) {
        xmlFreeDoc(document);
        return NULL;
    }
    return document;
}

xmlDoc *xml_read(const char *path, const XmlFormat *format, Error *error) {
    Text text;
    xmlDoc *document =
        file_read_text(path, &text, error) ? xml_parse(path, text.data, format, error) : NULL;
    text_free(&text);
    return document;
}

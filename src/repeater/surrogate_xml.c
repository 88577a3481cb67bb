/* The file of a trained network; see docs/formats.md. */
#include "repeater/surrogate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/xml.h"

static const XmlFormat format = {"repeater-network", 1, NULL};

static const char *const input_names[NETWORK_INPUTS] = {"width", "length", "contact"};
static const char *const output_names[NETWORK_OUTPUTS] = {"k", "h"};

static void add_range(Text *text, const char *name, SurrogateRange range) {
    text_printf(text, "  <%s min=\"%.17g\" max=\"%.17g\"/>\n", name, range.min, range.max);
}

void surrogate_add_xml(Text *text, const Surrogate *surrogate) {
    text_printf(text,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<!-- Written by cntspice train. Values are in SI. -->\n"
                "<%s version=\"%d\">\n  <family",
                format.root, format.version);
    for (size_t i = 0; i < SURROGATE_FINGERPRINT_SIZE; i++) {
        text_printf(text, "%s%s=\"%.12g\"", i > 0 && i % 3 == 0 ? "\n          " : " ",
                    surrogate_fingerprint_name(i), surrogate->fingerprint[i]);
    }
    text_printf(text, "/>\n  <test good-share=\"%.6g\" worst-excess=\"%.6g\"/>\n",
                surrogate->good_share, surrogate->worst_excess);
    for (size_t i = 0; i < NETWORK_INPUTS; i++) {
        add_range(text, input_names[i], surrogate->inputs[i]);
    }
    for (size_t i = 0; i < NETWORK_OUTPUTS; i++) {
        add_range(text, output_names[i], surrogate->outputs[i]);
    }
    text_add(text, "  <weights>");
    for (size_t i = 0; i < NETWORK_WEIGHTS; i++) {
        text_printf(text, "%s%.17g", i % 4 == 0 ? "\n    " : " ", surrogate->network.weights[i]);
    }
    text_printf(text, "\n  </weights>\n</%s>\n", format.root);
}

static bool read_number(const xmlNode *root, const char *element, const char *name, double min,
                        double *value, Error *error) {
    const xmlNode *node = xml_child(root, element);
    if (!node || !xml_attribute(node, name)) {
        return xml_error(error, node ? node : root, "expected <%s> with %s", element, name);
    }
    return xml_quantity(node, name, "", min, 1e30, value, error);
}

static bool read_range(const xmlNode *root, const char *name, double least, SurrogateRange *range,
                       Error *error) {
    return read_number(root, name, "min", least, &range->min, error) &&
           read_number(root, name, "max", range->min, &range->max, error);
}

static bool read_weights(const xmlNode *root, NeuralNetwork *network, Error *error) {
    const xmlNode *node = xml_child(root, "weights");
    const char *cursor = node ? xml_content(node) : "";
    size_t count = 0;
    for (;; count++) {
        char *end = NULL;
        const double weight = strtod(cursor, &end);
        if (end == cursor || !isfinite(weight) || count == NETWORK_WEIGHTS) {
            break;
        }
        network->weights[count] = weight;
        cursor = end;
    }
    return (count == NETWORK_WEIGHTS && cursor[strspn(cursor, " \t\n")] == '\0') ||
           xml_error(error, node ? node : root, "expected <weights> with exactly %d numbers",
                     NETWORK_WEIGHTS);
}

static bool read_document(xmlDoc *document, Surrogate *surrogate, Error *error) {
    *surrogate = (Surrogate){0};
    if (!document) {
        return false;
    }
    const xmlNode *root = xmlDocGetRootElement(document);
    bool ok = read_weights(root, &surrogate->network, error) &&
              read_number(root, "test", "good-share", 0, &surrogate->good_share, error) &&
              read_number(root, "test", "worst-excess", 0, &surrogate->worst_excess, error);
    for (size_t i = 0; ok && i < SURROGATE_FINGERPRINT_SIZE; i++) {
        ok = read_number(root, "family", surrogate_fingerprint_name(i), 0,
                         &surrogate->fingerprint[i], error);
    }
    for (size_t i = 0; ok && i < NETWORK_INPUTS; i++) {
        ok = read_range(root, input_names[i], i == SURROGATE_CONTACT ? 0 : 1e-12,
                        &surrogate->inputs[i], error);
    }
    for (size_t i = 0; ok && i < NETWORK_OUTPUTS; i++) {
        ok = read_range(root, output_names[i], 1e-12, &surrogate->outputs[i], error);
    }
    xmlFreeDoc(document);
    return ok;
}

bool surrogate_read(const char *path, Surrogate *surrogate, Error *error) {
    return read_document(xml_read(path, &format, error), surrogate, error);
}

bool surrogate_parse(const char *path, const char *text, Surrogate *surrogate, Error *error) {
    return read_document(xml_parse(path, text, &format, error), surrogate, error);
}

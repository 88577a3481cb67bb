#include "cell/fits_xml.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/xml.h"

static const XmlFormat format = {"cell-models", 1, "schema/cell-models.xsd"};

/* Numbers of a struct, as attributes of one element. Tables end with {0}. */
typedef struct {
    const char *name;
    size_t offset;
    double min;
    double max;
} Field;

#define TERM(term) offsetof(ArcTerms, at[term])
#define LEVEL(level, column) offsetof(NoiseCase, t[level][column])

static const Field input_fields[] = {
    {"capacitance", offsetof(InputFit, capacitance_scale), 0.01, 100},
    {"energy", offsetof(InputFit, energy.capacitance), -100, 100},
    {"short-circuit", offsetof(InputFit, energy.short_circuit), 0, 100},
    {0}};

static const Field error_fields[] = {{"delay-mean", offsetof(FitErrors, delay_mean), 0, 1e6},
                                     {"delay-worst", offsetof(FitErrors, delay_worst), 0, 1e6},
                                     {"slew-mean", offsetof(FitErrors, slew_mean), 0, 1e6},
                                     {"energy-mean", offsetof(FitErrors, energy_mean), 0, 1e6},
                                     {"noise-rms", offsetof(FitErrors, noise_rms), 0, 10},
                                     {0}};

static const Field edge_fields[] = {{"current", TERM(TERM_CURRENT), 1e-6, 1e6},
                                    {"elasticity", TERM(TERM_ELASTICITY), 0, 1e3},
                                    {"ramp", TERM(TERM_RAMP), 1e-9, 1e6},

                                    {"capacitance", TERM(TERM_CAPACITANCE), 0, 1e3},
                                    {"fixed", TERM(TERM_FIXED), -1e3, 1e3},
                                    {"slew-share", TERM(TERM_SLEW_SHARE), -1e3, 1e3},
                                    {"slew-root", TERM(TERM_SLEW_ROOT), 0, 1e3},
                                    {"slew-step", TERM(TERM_SLEW_STEP), 0, 1e6},
                                    {"slew-fixed", TERM(TERM_SLEW_FIXED), -1e3, 1e3},
                                    {"slew-mixed", TERM(TERM_SLEW_MIXED), 0, 1e6},
                                    {"slew-input", TERM(TERM_SLEW_INPUT), 0, 1e3},
                                    {0}};

static const Field noise_fields[] = {{"voh", LEVEL(LEVEL_VOH, 0), 0, CNFET_VDD_MAX},
                                     {"vih", LEVEL(LEVEL_VIH, 0), 0, CNFET_VDD_MAX},
                                     {"vih1", LEVEL(LEVEL_VIH, 1), 0, CNFET_VDD_MAX},
                                     {"vil", LEVEL(LEVEL_VIL, 0), 0, CNFET_VDD_MAX},
                                     {"vil1", LEVEL(LEVEL_VIL, 1), 0, CNFET_VDD_MAX},
                                     {"vol", LEVEL(LEVEL_VOL, 0), 0, CNFET_VDD_MAX},
                                     {0}};

static const char *const edge_names[] = {[ARC_FALL] = "fall", [ARC_RISE] = "rise"};

/* The schema requires every attribute. */
static bool read_fields(const xmlNode *node, const Field *fields, void *object, Error *error) {
    for (const Field *field = fields; field->name; field++) {
        if (!xml_quantity(node, field->name, "", field->min, field->max,
                          (double *)((char *)object + field->offset), error)) {
            return false;
        }
    }
    return true;
}

static bool read_state(const xmlNode *node, unsigned *state, Error *error) {
    double value = 0;
    bool ok = xml_quantity(node, "state", "", 0, (1 << CELL_INPUT_LIMIT) - 1, &value, error);
    *state = (unsigned)value;
    return ok;
}

/* `next` is the input's first case, and moves past its last. */
static bool read_input(const xmlNode *node, TopologyFit *fit, size_t input, size_t *next,
                       Error *error) {
    InputFit *own = &fit->inputs[input];
    if (!read_state(node, &own->side_inputs, error) ||
        !read_fields(node, input_fields, own, error) ||
        !read_fields(xml_child(node, "unseen"), error_fields, &own->errors, error) ||
        !read_fields(xml_child(node, "fall"), edge_fields, &own->edges[ARC_FALL], error) ||
        !read_fields(xml_child(node, "rise"), edge_fields, &own->edges[ARC_RISE], error)) {
        return false;
    }
    bool sensitised = false;
    const xmlNode *child = xml_child(node, "noise");
    for (; *next < fit->noise_count && fit->noise[*next].input == input; ++*next) {
        NoiseCase *noise = &fit->noise[*next];
        unsigned state = 0;
        if (!child || !read_state(child, &state, error) || state != noise->side_inputs) {
            return xml_error(error, child ? child : node, "expected <noise state=\"%u\">",
                             noise->side_inputs);
        }
        if (!read_fields(child, noise_fields, noise, error)) {
            return false;
        }
        sensitised = sensitised || state == own->side_inputs;
        child = xml_next(child, "noise");
    }
    return (sensitised && !child) ||
           xml_error(error, child ? child : node, "this state does not sensitise the input");
}

static bool read_topology(const xmlNode *node, TopologyFit *fit, Error *error) {
    const xmlNode *child = xml_child(node, "input");
    size_t input = 0;
    for (size_t next = 0; child && input < fit->input_count; input++) {
        if (!read_input(child, fit, input, &next, error)) {
            return false;
        }
        child = xml_next(child, "input");
    }
    return (!child && input == fit->input_count) ||
           xml_error(error, node, "%s has %zu inputs", fit->name, fit->input_count);
}

static const xmlNode *find_topology(const xmlNode *root, const Topology *topology) {
    Hash fingerprint = topology_fingerprint(topology);
    const xmlNode *node = xml_child(root, "topology");
    while (node && strcmp(xml_attribute(node, "fingerprint"), fingerprint.hex) != 0) {
        node = xml_next(node, "topology");
    }
    return node;
}

static CellFits *read_document(xmlDoc *document, const Library *library, Error *error) {
    if (!document) {
        return NULL;
    }
    const xmlNode *root = xmlDocGetRootElement(document);
    CellFits *fits = NEW(CellFits, 1);
    snprintf(fits->technology.hex, sizeof fits->technology.hex, "%s",
             xml_attribute(root, "fingerprint"));
    for (size_t i = 0; fits && i < library->topologies.count; i++) {
        const Topology *topology = library->topologies.items[i];
        const xmlNode *node = cell_fits_find(fits, topology) ? NULL : find_topology(root, topology);
        if (node && !read_topology(node, cell_fits_add(fits, topology), error)) {
            cell_fits_free(fits);
            fits = NULL;
        }
    }
    xmlFreeDoc(document);
    return fits;
}

CellFits *cell_fits_read(const char *path, const Library *library, Error *error) {
    return read_document(xml_read(path, &format, error), library, error);
}

CellFits *cell_fits_parse(const char *path, const char *text, const Library *library,
                          Error *error) {
    return read_document(xml_parse(path, text, &format, error), library, error);
}

static void add_fields(Text *text, const Field *fields, const void *object, int digits) {
    for (const Field *field = fields; field->name; field++) {
        text_printf(text, " %s=\"%.*g\"", field->name, digits,
                    *(const double *)((const char *)object + field->offset));
    }
}

static void add_input(Text *text, const TopologyFit *fit, size_t input) {
    const InputFit *own = &fit->inputs[input];
    text_printf(text, "    <input state=\"%u\"", own->side_inputs);
    add_fields(text, input_fields, own, 6);
    text_add(text, ">\n      <unseen");
    add_fields(text, error_fields, &own->errors, 4);
    text_add(text, "/>\n");
    for (size_t edge = 0; edge < 2; edge++) {
        text_printf(text, "      <%s", edge_names[edge]);
        add_fields(text, edge_fields, &own->edges[edge], 6);
        text_add(text, "/>\n");
    }
    for (const NoiseCase *noise = fit->noise; noise < fit->noise + fit->noise_count; noise++) {
        if (noise->input == input) {
            text_printf(text, "      <noise state=\"%u\"", noise->side_inputs);
            add_fields(text, noise_fields, noise, 5);
            text_add(text, "/>\n");
        }
    }
    text_add(text, "    </input>\n");
}

void cell_fits_add_xml(Text *text, const CellFits *fits, const CnfetTech *tech,
                       FitSampling sampling) {
    text_printf(text,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<!-- Written by cntspice characterize. -->\n"
                "<cell-models version=\"1\" technology=\"%s\" vdd=\"%gV\" fingerprint=\"%s\"\n"
                "             samples=\"%zu\" noise-samples=\"%zu\" seed=\"%" PRIu64 "\">\n",
                tech->name, tech->vdd, fits->technology.hex, sampling.timing_samples,
                sampling.noise_samples, sampling.seed);
    for (size_t i = 0; i < fits->topologies.count; i++) {
        const TopologyFit *fit = fits->topologies.items[i];
        text_printf(text, "  <topology name=\"%s\" fingerprint=\"%s\">\n", fit->name,
                    fit->fingerprint.hex);
        for (size_t input = 0; input < fit->input_count; input++) {
            add_input(text, fit, input);
        }
        text_add(text, "  </topology>\n");
    }
    text_add(text, "</cell-models>\n");
}

#include "tech/wire_tech.h"

#include <stdio.h>

#include "base/constants.h"
#include "base/models.h"
#include "base/xml.h"

static const XmlFormat FORMAT = {"wire-technology", 1, "schema/wire-technology.xsd"};

static const double SHORTEST = 0.3e-9;
static const double LONGEST = 100e-6;

typedef struct {
    const char *name;
    const char *unit;
    double min;
    double max;
    double *value;
} Field;

/* `fields` ends with {0}. An element that the schema lets go may be NULL. */
static bool read_fields(const xmlNode *node, const Field *fields, Error *error) {
    for (const Field *field = fields; node && field->name; field++) {
        if (!xml_quantity(node, field->name, field->unit, field->min, field->max, field->value,
                          error)) {
            return false;
        }
    }
    return true;
}

static bool read_either(const xmlNode *node, const char *name, const char *first,
                        const char *second, bool *is_second, Error *error) {
    const char *text = xml_attribute(node, name);
    *is_second = string_same_name(text, second);
    if (!*is_second && !string_same_name(text, first)) {
        return xml_error(error, node, "%s is \"%s\", and must be %s or %s", name, text, first,
                         second);
    }
    return true;
}

static bool read_dimension(const xmlNode *node, const char *name, const char *ratio_name,
                           Dimension *dimension, Error *error) {
    dimension->per_width = xml_attribute(node, ratio_name) != NULL;
    if (dimension->per_width == (xml_attribute(node, name) != NULL)) {
        return xml_error(error, node, "<layer> needs either %s or %s, and not both", name,
                         ratio_name);
    }
    if (dimension->per_width) {
        return xml_quantity(node, ratio_name, "", 0.01, 100, &dimension->value, error);
    }
    return xml_quantity(node, name, "m", SHORTEST, LONGEST, &dimension->value, error);
}

static bool read_layer(const xmlNode *node, WireTech *tech, Error *error) {
    LayerTech *layer = &tech->layer;
    const Field fields[] = {
        {"width", "m", SHORTEST, LONGEST, &layer->width},
        {"permittivity", "", 1, 100, &layer->permittivity},
        {0},
    };
    bool line = false;
    const bool ok = read_fields(node, fields, error) &&
                    read_dimension(node, "height", "height-ratio", &layer->height, error) &&
                    read_dimension(node, "spacing", "spacing-ratio", &layer->spacing, error) &&
                    read_dimension(node, "ild", "ild-ratio", &layer->ild, error) &&
                    read_either(node, "magnetic", "isolated", "line", &line, error);
    tech->magnetic = line ? MAGNETIC_LINE : MAGNETIC_ISOLATED;
    return ok;
}

static bool read_copper(const xmlNode *node, CopperTech *copper, Error *error) {
    const Field fields[] = {
        {"resistivity", "Ohm*m", 1e-9, 1e-5, &copper->resistivity},
        {"temperature", "K", 1, 1000, &copper->reference_temperature},
        {"temperature-coefficient", "1/K", -0.02, 0.02, &copper->temperature_coefficient},
        {"barrier", "m", 0, 1e-6, &copper->barrier},
        {0},
    };
    const Field scattering_fields[] = {
        {"mean-free-path", "m", SHORTEST, 1e-6, &copper->mean_free_path},
        {"reflectivity", "%", 0, 0.99, &copper->reflectivity},
        {"specularity", "%", 0, 1, &copper->specularity},
        {0},
    };
    const xmlNode *scattering = xml_child(node, "scattering");
    copper->scatters = scattering != NULL;
    return read_fields(node, fields, error) && read_fields(scattering, scattering_fields, error);
}

static bool read_nanotube(const xmlNode *node, NanotubeTech *tube, Error *error) {
    const Field fields[] = {
        {"fermi-velocity", "m/s", 1e4, 1e7, &tube->fermi_velocity},
        {"rmc", "Ohm", 0, 1e8, &tube->contact_resistance},
        {"mfp-per-diameter", "", 1, 1e5, &tube->mfp_per_diameter},
        {0},
    };
    double electronvolts = 0;
    const Field phonon_fields[] = {
        {"diameter", "m", SHORTEST, 1e-7, &tube->phonon_diameter},
        {"acoustic-length", "m", 1e-9, 1e-3, &tube->acoustic_length},
        {"optical-length", "m", 1e-10, 1e-5, &tube->optical_length},
        {"optical-energy", "eV", 0.01, 1, &electronvolts},
        {0},
    };
    bool fixed = false;
    const bool ok = read_fields(node, fields, error) &&
                    read_fields(xml_child(node, "phonons"), phonon_fields, error) &&
                    read_either(node, "mfp", "thermal", "fixed", &fixed, error);
    tube->mfp = fixed ? MFP_FIXED : MFP_THERMAL;
    tube->optical_energy = electronvolts * ELEMENTARY_CHARGE;
    return ok;
}

static bool read_bundle(const xmlNode *node, BundleTech *bundle, Error *error) {
    const Field fields[] = {
        {"diameter", "m", SHORTEST, 1e-8, &bundle->diameter},
        {"gap", "m", 0, 1e-6, &bundle->gap},
        {"metallic", "%", 1e-6, 1, &bundle->metallic_fraction},
        {0},
    };
    bool envelope = false;
    const bool ok = read_fields(node, fields, error) &&
                    read_either(node, "capacitance", "bundle", "envelope", &envelope, error);
    bundle->capacitance = envelope ? CAPACITANCE_ENVELOPE : CAPACITANCE_BUNDLE;
    return ok;
}

static bool read_root(const xmlNode *root, WireTech *tech, Error *error) {
    const Field extracted[] = {
        {"envelope", "F/m", 1e-12, 1e-8, &tech->extracted.envelope},
        {"mwcnt", "F/m", 1e-12, 1e-8, &tech->extracted.multiwall},
        {0},
    };
    const Field multiwall[] = {
        {"inner-ratio", "", 0.01, 1, &tech->multiwall.inner_ratio},
        {"gap", "m", 1e-10, 1e-8, &tech->multiwall.shell_gap},
        {0},
    };
    const Field repeater[] = {
        {"resistance", "Ohm", 1, 1e8, &tech->repeater.resistance},
        {"output-capacitance", "F", 0, 1e-11, &tech->repeater.output_capacitance},
        {"input-capacitance", "F", 1e-20, 1e-11, &tech->repeater.input_capacitance},
        {0},
    };
    const int length = snprintf(tech->name, sizeof tech->name, "%s", xml_attribute(root, "name"));
    if ((size_t)length >= sizeof tech->name) {
        return xml_error(error, root, "the name is beyond the limit of %zu bytes",
                         sizeof tech->name - 1);
    }
    return read_layer(xml_child(root, "layer"), tech, error) &&
           read_fields(xml_child(root, "extracted"), extracted, error) &&
           read_copper(xml_child(root, "copper"), &tech->copper, error) &&
           read_nanotube(xml_child(root, "nanotube"), &tech->nanotube, error) &&
           read_bundle(xml_child(root, "swcnt"), &tech->bundle, error) &&
           read_fields(xml_child(root, "mwcnt"), multiwall, error) &&
           read_fields(xml_child(root, "repeater"), repeater, error);
}

/* Frees the document, which is NULL when it could not be read. */
static bool read_document(xmlDoc *document, WireTech *tech, Error *error) {
    if (!document) {
        return false;
    }
    *tech = (WireTech){0};
    const bool ok = read_root(xmlDocGetRootElement(document), tech, error);
    xmlFreeDoc(document);
    return ok;
}

char *wire_tech_find(const char *name, Error *error) {
    return models_find("wires", name, "wire technology", error);
}

bool wire_tech_read(const char *path, WireTech *tech, Error *error) {
    return read_document(xml_read(path, &FORMAT, error), tech, error);
}

bool wire_tech_parse(const char *path, const char *text, WireTech *tech, Error *error) {
    return read_document(xml_parse(path, text, &FORMAT, error), tech, error);
}

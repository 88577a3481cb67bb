#include "tech/cnfet_tech.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/models.h"
#include "base/xml.h"
#include "tech/plain_name.h"

static const XmlFormat format = {"cnfet-technology", 1, "schema/cnfet-technology.xsd"};

typedef struct {
    const char *element;
    const char *attribute;
    const char *unit;
    double min;
    double max;
    size_t offset;
} Field;

#define AT(member) offsetof(CnfetTech, member)

static const Field fields[] = {
    {"tubes", "diameter", "m", 0.7e-9, 3e-9, AT(device.tube_diameter)},
    {"tubes", "pitch", "m", 1e-9, 1e-6, AT(device.tube_pitch)},
    {"tubes", "region-width", "m", 1e-9, 1e-6, AT(region_width)},
    {"gate", "pitch", "m", 5e-9, 10e-6, AT(gate_pitch)},
    {"gate", "height", "m", 1e-9, 1e-6, AT(device.gate_height)},
    {"gate", "oxide-thickness", "m", 0.5e-9, 50e-9, AT(device.oxide_thickness)},
    {"gate", "oxide-permittivity", "", 1, 100, AT(device.oxide_permittivity)},
    {"gate", "spacer-permittivity", "", 1, 100, AT(device.spacer_permittivity)},
    {"model", "threshold-shift", "V", -0.5, 0.5, AT(device.threshold_shift)},
    {"model", "temperature", "K", 200, 500, AT(device.temperature)},
    {"model", "leakage-limit", "A/m", 1e-9, 1e3, AT(leakage_limit)},
    {"supply", "vdd", "V", CNFET_VDD_MIN, CNFET_VDD_MAX, AT(design_vdd)},
    {"supply", "gate-length", "m", 3e-9, 1e-6, AT(device.gate_length)},
    {"supply", "contact-length", "m", 1e-9, 5e-6, AT(device.contact_length)},
    {"supply", "extension-length", "m", 0.5e-9, 1e-6, AT(device.extension_length)},
    {"supply", "flat-band-voltage", "V", -0.5, 0.5, AT(device.flat_band_voltage)},
    {"supply", "published-ion", "A/m", 1e-3, 1e5, AT(published_ion)},
    {"wire", "resistance", "Ohm/m", 0, 1e11, AT(wire_resistance)},
    {"wire", "capacitance", "F/m", 0, 1e-8, AT(wire_capacitance)},
    {"cells", "height", "m", 10e-9, 100e-6, AT(cell_height)},
    {"cells", "finger-width", "m", 2e-9, 10e-6, AT(finger_width)},
    {"cells", "gate-resistance", "Ohm", 0, 1e5, AT(parasitics.gate_resistance)},
    {"cells", "track-resistance", "Ohm", 0, 1e5, AT(parasitics.track_resistance)},
    {"cells", "contact-resistance", "Ohm", 0, 1e5, AT(parasitics.contact_resistance)},
    {"cells", "input-to-output", "F", 0, 1e-13, AT(parasitics.input_to_output)},
    {"cells", "input-to-rails", "F", 0, 1e-13, AT(parasitics.input_to_rails)},
    {"cells", "output-to-rails", "F", 0, 1e-13, AT(parasitics.output_to_rails)},
};

static bool read_fields(const xmlNode *node, CnfetTech *tech, Error *error) {
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const Field *field = &fields[i];
        if (strcmp(field->element, xml_name(node)) == 0 &&
            !xml_quantity(node, field->attribute, field->unit, field->min, field->max,
                          (double *)((char *)tech + field->offset), error)) {
            return false;
        }
    }
    return true;
}

static bool read_single(const xmlNode *root, const char *name, CnfetTech *tech, Error *error) {
    const xmlNode *node = xml_child(root, name);
    if (!node) {
        return xml_error(error, root, "the technology has no <%s>", name);
    }
    if (xml_next(node, name)) {
        return xml_error(error, xml_next(node, name), "a second <%s>", name);
    }
    return read_fields(node, tech, error);
}

/* Reads every supply, so that a fault in one is found whichever is asked for. */
static bool read_supplies(const xmlNode *root, double vdd, CnfetTech *tech, Error *error) {
    const CnfetTech common = *tech;
    bool found = false;
    for (const xmlNode *node = xml_child(root, "supply"); node; node = xml_next(node, "supply")) {
        CnfetTech candidate = common;
        if (!read_fields(node, &candidate, error)) {
            return false;
        }
        const CnfetDesign *device = &candidate.device;
        double length = device->gate_length + device->contact_length + 2 * device->extension_length;
        if (length > 1.01 * common.gate_pitch) {
            return xml_error(error, node,
                             "gate, contact and two extensions take %s, more than the gate pitch",
                             quantity_format(length, "m", 4).text);
        }
        if (!found || fabs(candidate.design_vdd - vdd) < fabs(tech->design_vdd - vdd) - 1e-9) {
            *tech = candidate;
        }
        found = true;
    }
    if (!found) {
        return xml_error(error, root, "the technology has no <supply>");
    }
    tech->vdd = isnan(vdd) || fabs(vdd - tech->design_vdd) < 1e-9 ? tech->design_vdd : vdd;
    return true;
}

static bool check_geometry(const xmlNode *root, const CnfetTech *tech, Error *error) {
    double regions = tech->finger_width / tech->region_width;
    if (regions < 0.5 || fabs(regions - round(regions)) > 1e-6) {
        return xml_error(error, xml_child(root, "cells"),
                         "finger-width must be a whole number of regions of %s",
                         quantity_format(tech->region_width, "m", 4).text);
    }
    if (2 * tech->finger_width > tech->cell_height) {
        return xml_error(error, xml_child(root, "cells"), "two fingers do not fit in the height");
    }
    if (tech->device.tube_pitch < tech->device.tube_diameter) {
        return xml_error(error, xml_child(root, "tubes"), "the pitch is less than the diameter");
    }
    return true;
}

static bool read_document(xmlDoc *document, double vdd, CnfetTech *tech, Error *error) {
    if (!document) {
        return false;
    }
    const xmlNode *root = xmlDocGetRootElement(document);
    const char *name = xml_attribute(root, "name");
    const char *assumed = xml_attribute(root, "assumed");
    *tech = (CnfetTech){.published_ion = NAN, .assumed = assumed && strpbrk(assumed, "t1")};
    snprintf(tech->name, sizeof tech->name, "%s", name);

    bool ok = plain_name_check(root, name, error);
    const char *const singles[] = {"tubes", "gate", "model", "wire", "cells"};
    for (size_t i = 0; ok && i < COUNT_OF(singles); i++) {
        ok = read_single(root, singles[i], tech, error);
    }
    ok = ok && read_supplies(root, vdd, tech, error) && check_geometry(root, tech, error);
    xmlFreeDoc(document);
    return ok;
}

bool cnfet_tech_load(const char *name, double vdd, CnfetTech *tech, Error *error) {
    char *path = models_find("devices", name, "technology", error);
    bool ok = path && read_document(xml_read(path, &format, error), vdd, tech, error);
    free(path);
    return ok;
}

bool cnfet_tech_parse(const char *path, const char *text, double vdd, CnfetTech *tech,
                      Error *error) {
    return read_document(xml_parse(path, text, &format, error), vdd, tech, error);
}

#include "analysis/wire_params.h"

#include <math.h>

#include "base/memory.h"
#include "base/text.h"

const Param wire_params[] = {
    {"tech", PARAM_MODEL, .fallback = "itrs22-global",
     .help = "wiring layer: itrs22-local, itrs22-intermediate, itrs22-global, itrs14-global, "
             "itrs7-global, or a file"},
    {"material", PARAM_CHOICE, .choices = "cu|swcnt|mwcnt|tube", .fallback = "swcnt",
     .help = "copper, a bundle of single-walled tubes, multi-walled tubes, or one isolated "
             "single-walled tube"},
    {"length", PARAM_QUANTITY, "m", 1e-8, 0.1, .fallback = "1mm", .help = "length of the wire"},
    {"temp", PARAM_QUANTITY, "K", 150, 800, .fallback = "300K", .help = "temperature"},
    {"width", PARAM_QUANTITY, "m", 1e-9, 1e-5,
     .help = "width of the wire; by default the technology's minimum"},
    {"height", PARAM_QUANTITY, "m", 1e-9, 1e-4,
     .help = "height of the wire; by default the technology's"},
    {"spacing", PARAM_QUANTITY, "m", 1e-9, 1e-4,
     .help = "distance to each neighbour; by default the technology's"},
    {"rmc", PARAM_QUANTITY, "Ohm", 0, 1e8,
     .help = "imperfect contact resistance of one tube or shell, both ends together; by default "
             "the technology's"},
    {"mfp", PARAM_CHOICE, .choices = "thermal|fixed",
     .help = "nanotube mean free path: from phonon scattering at --temp, or a fixed multiple of "
             "the diameter; by default the technology's"},
    {"bias", PARAM_QUANTITY, "V", 0, 20, .fallback = "0V",
     .help = "voltage along the wire, whose field shortens the thermal mean free path"},
    {"lk-scale", PARAM_QUANTITY, "", 0, 1000, .fallback = "1",
     .help = "factor on the kinetic inductance"},
    {"diameter", PARAM_QUANTITY, "m", 3e-10, 1e-8,
     .help = "diameter of a single-walled tube; by default the technology's"},
    {"gap", PARAM_QUANTITY, "m", 0, 1e-6,
     .help = "distance between the walls of a bundle's tubes, 0 in a dense one; by default the "
             "technology's"},
    {"metallic", PARAM_QUANTITY, "%", 1e-6, 1,
     .help = "share of a bundle's tubes that conduct; by default the technology's"},
    {"capacitance", PARAM_CHOICE, .choices = "bundle|envelope",
     .help = "a bundle's capacitance: Gupta's sum over its edge tubes, or that of copper of the "
             "same section; by default the technology's"},
    {0},
};

const Param line_params[] = {
    {"r", PARAM_QUANTITY, "Ohm", 1e-3, 1e9,
     .help = "whole resistance of a uniform line, in place of the wire flags"},
    {"l", PARAM_QUANTITY, "H", 0, 1e-3, .help = "its inductance; none by default"},
    {"c", PARAM_QUANTITY, "F", 1e-19, 1e-8, .help = "its capacitance"},
    {"r-contact", PARAM_QUANTITY, "Ohm", 0, 1e8,
     .help = "the part of --r that is lumped at each end; none by default"},
    {0},
};

/* All of `wire_params` but --temp, which a driver's transistors feel too. */
static const char *const WIRE_ONLY_FLAGS[] = {
    "tech", "material", "length",   "width", "height",   "spacing",     "rmc", "mfp",
    "bias", "lk-scale", "diameter", "gap",   "metallic", "capacitance", NULL,
};

static WireTech *read_tech(Task *task, const char *name, Error *error) {
    char *path = wire_tech_find(name, error);
    if (!path && string_starts_with(name, "cnfet")) {
        error_record(error, ERROR_INPUT,
                     "--tech names the wire's technology here; that of --cell is --cell-tech %s",
                     name);
    }
    if (!path) {
        return NULL;
    }
    WireTech *tech = NEW(WireTech, 1);
    if (wire_tech_read(path, tech, error)) {
        task_record_input(task, path);
    } else {
        free(tech);
        tech = NULL;
    }
    free(path);
    return tech;
}

const WireTech *wire_tech_from_task(Task *task, const char *name, Error *error) {
    Text key = {0};
    text_add(&key, "wire technology ");
    text_add(&key, name);
    WireTech *tech = task_shared(task, key.data);
    if (!tech) {
        tech = read_tech(task, name, error);
        if (tech) {
            task_share(task, key.data, tech, free);
        }
    }
    text_free(&key);
    return tech;
}

const WireTech *wire_params_tech(Task *task, Error *error) {
    return wire_tech_from_task(task, point_text(task_point(task), "tech"), error);
}

WireSpec wire_params_spec(const Point *point, const WireTech *tech) {
    WireSpec spec = wire_spec_default(tech, (WireMaterial)point_choice(point, "material"),
                                      point_number(point, "length"));
    spec.temperature = point_number(point, "temp");
    spec.bias = point_number(point, "bias");
    spec.kinetic_scale = point_number(point, "lk-scale");
    spec.width = point_number_or(point, "width", spec.width);
    spec.height = point_number_or(point, "height", spec.height);
    spec.spacing = point_number_or(point, "spacing", spec.spacing);
    spec.contact_resistance = point_number_or(point, "rmc", spec.contact_resistance);
    spec.diameter = point_number_or(point, "diameter", spec.diameter);
    spec.gap = point_number_or(point, "gap", spec.gap);
    spec.metallic_fraction = point_number_or(point, "metallic", spec.metallic_fraction);
    const int mfp = point_choice(point, "mfp");
    if (mfp >= 0) {
        spec.mfp = (MfpModel)mfp;
    }
    const int capacitance = point_choice(point, "capacitance");
    if (capacitance >= 0) {
        spec.capacitance = (CapacitanceModel)capacitance;
    }
    return spec;
}

static void note_ignored(Row *row, bool ignored, const char *flag, const char *where) {
    if (ignored) {
        row_note(row, "--%s has no effect %s", flag, where);
    }
}

/* Noted and not refused, because a sweep over materials or models gives its flags to them all. */
static void note_ignored_flags(const Point *point, const WireTech *tech, const WireSpec *spec,
                               Row *row) {
    const WireSpec usual = wire_spec_default(tech, spec->material, spec->length);
    if (spec->material == WIRE_COPPER) {
        const char *where = "on copper";
        note_ignored(row, spec->contact_resistance > 0 && point_given(point, "rmc"), "rmc", where);
        note_ignored(row, point_given(point, "mfp"), "mfp", where);
        note_ignored(row, spec->bias > 0, "bias", where);
        note_ignored(row, spec->kinetic_scale != 1, "lk-scale", where);
    } else if (spec->mfp == MFP_FIXED) {
        const char *where = "on a wire with --mfp fixed";
        note_ignored(row, spec->bias > 0, "bias", where);
        note_ignored(row, spec->temperature != usual.temperature, "temp", where);
    }
    if (spec->material != WIRE_SWCNT) {
        const char *where = "without a bundle";
        note_ignored(row, spec->material != WIRE_TUBE && spec->diameter != usual.diameter,
                     "diameter", where);
        note_ignored(row, spec->gap != usual.gap, "gap", where);
        note_ignored(row, spec->metallic_fraction != usual.metallic_fraction, "metallic", where);
        note_ignored(row, point_given(point, "capacitance"), "capacitance", where);
    }
    if (spec->material == WIRE_TUBE) {
        const char *where = "on an isolated tube";
        note_ignored(row, spec->width != usual.width && !tech->layer.ild.per_width, "width", where);
        note_ignored(row, spec->height > 0, "height", where);
        note_ignored(row, spec->spacing > 0, "spacing", where);
    }
}

bool wire_params_load(Task *task, Row *row, Wire *wire, Error *error) {
    const WireTech *tech = wire_params_tech(task, error);
    if (!tech) {
        return false;
    }
    const WireSpec spec = wire_params_spec(task_point(task), tech);
    if (!wire_compute(tech, &spec, wire, error)) {
        return false;
    }
    for (unsigned caveat = 1; caveat < WIRE_CAVEAT_END; caveat <<= 1) {
        if (wire->caveats & caveat) {
            row_note(row, "%s", wire_caveat_text((WireCaveat)caveat));
        }
    }
    note_ignored_flags(task_point(task), tech, &spec, row);
    return true;
}

bool line_params_given(const Point *point) {
    for (const Param *param = line_params; param->name; param++) {
        if (point_given(point, param->name)) {
            return true;
        }
    }
    return false;
}

bool line_params_load(Task *task, Row *row, Line *line, Error *error) {
    const Point *point = task_point(task);
    if (!line_params_given(point)) {
        Wire wire;
        if (!wire_params_load(task, row, &wire, error)) {
            return false;
        }
        *line = wire.line;
        return true;
    }
    *line = (Line){.resistance = point_number(point, "r"),
                   .inductance = point_number_or(point, "l", 0),
                   .capacitance = point_number(point, "c"),
                   .contact = point_number_or(point, "r-contact", 0)};
    if (isnan(line->resistance) || isnan(line->capacitance)) {
        return error_set(error, ERROR_INPUT, "a uniform line needs --%s too",
                         isnan(line->resistance) ? "r" : "c");
    }
    line->resistance -= 2 * line->contact;
    if (line->resistance <= 0) {
        return error_set(error, ERROR_INPUT,
                         "--r includes both contacts, so it must exceed twice --r-contact");
    }
    return point_refuse_given(point, WIRE_ONLY_FLAGS,
                              "has no effect on a line given by --r and --c", error);
}

#include "analysis/cell_params.h"

#include <math.h>
#include <string.h>

#include "analysis/characterize/campaign.h"
#include "base/file.h"
#include "base/models.h"
#include "cell/fits_xml.h"
#include "cell/noise_fit.h"

const Param cnfet_tech_params[] = {
    {"tech", PARAM_MODEL, .fallback = "cnfet5",
     .help = "CNFET technology: cnfet14, cnfet10, cnfet7, cnfet5, cnfet32 or a file"},
    {"vdd", PARAM_QUANTITY, "V", CNFET_VDD_MIN, CNFET_VDD_MAX,
     .help =
         "supply; by default 0.5 V, or 0.9 V for cnfet32. cnfet5 also has devices for 0.45, 0.4 "
         "and 0.35 V"},
    {0}};

const Param cell_library_params[] = {
    {"library", PARAM_MODEL, .fallback = "standard", .help = "cell library: standard or a file"},
    {"models", PARAM_FILE,
     .help = "cell models written by `characterize`, in place of the shipped ones"},
    {0}};

static void destroy_library(void *library) {
    library_free(library);
}

static void destroy_fits(void *fits) {
    cell_fits_free(fits);
}

static void destroy_set(void *set) {
    cell_set_free(set);
}

static void record_model(Task *task, const char *folder, const char *name) {
    Error ignored;
    char *path = models_find(folder, name, "model", &ignored);
    if (path) {
        task_record_input(task, path);
    }
    free(path);
}

static bool load_tech(Task *task, const char *name, double vdd, CnfetTech *tech, Error *error) {
    char *key = string_format("cnfet technology %.17g %s", vdd, name);
    const CnfetTech *known = task_shared(task, key);
    bool ok = known || cnfet_tech_load(name, vdd, tech, error);
    if (known) {
        *tech = *known;
    } else if (ok) {
        task_share(task, key, memory_copy(tech, 1, sizeof *tech), free);
        record_model(task, "devices", name);
    }
    free(key);
    return ok;
}

static const Library *load_library(Task *task, const char *name, Error *error) {
    char *key = string_format("cell library %s", name);
    Library *library = task_shared(task, key);
    if (!library) {
        library = library_load(name, error);
        if (library) {
            task_share(task, key, library, destroy_library);
            task_record_input(task, library->path);
        }
    }
    free(key);
    return library;
}

bool cnfet_tech_from_task(Task *task, CnfetTech *tech, Error *error) {
    const Point *point = task_point(task);
    return load_tech(task, point_text(point, "tech"), point_number(point, "vdd"), tech, error);
}

static const CellSet *shared_set(Task *task, const char *key, const Library *library,
                                 const CnfetTech *tech, const CellFits *fits, double minimum_width,
                                 Error *error) {
    CellSet *set = task_shared(task, key);
    if (!set) {
        set = cell_set_new(library, tech, fits, minimum_width, error);
        if (set) {
            task_share(task, key, set, destroy_set);
        }
    }
    return set;
}

const CellSet *cell_set_unfitted(Task *task, const char *tech_name, double vdd,
                                 const char *library_name, Error *error) {
    CnfetTech tech;
    if (!load_tech(task, tech_name, vdd, &tech, error)) {
        return NULL;
    }
    const Library *library = load_library(task, library_name ? library_name : "standard", error);
    if (!library) {
        return NULL;
    }
    char *key = string_format("cells %.17g %s\n%s", tech.vdd, tech_name, library->path);
    const CellSet *set = shared_set(task, key, library, &tech, NULL, 0, error);
    free(key);
    return set;
}

const CellSet *cell_set_unfitted_from_task(Task *task, Error *error) {
    const Point *point = task_point(task);
    return cell_set_unfitted(task, point_text(point, "tech"), point_number(point, "vdd"),
                             point_text(point, "library"), error);
}

static bool fits_suit(const CellFits *fits, const CnfetTech *tech) {
    return strcmp(fits->technology.hex, tech_fingerprint(tech).hex) == 0;
}

static CellFits *read_given_fits(const char *path, const CellSet *bare, Error *error) {
    CellFits *fits = cell_fits_read(path, bare->library, error);
    if (fits && !fits_suit(fits, &bare->tech)) {
        cell_fits_free(fits);
        error_record(error, ERROR_INPUT, "--models: %s was not fitted for %s at %g V", path,
                     bare->tech.name, bare->tech.vdd);
        return NULL;
    }
    return fits;
}

/* An edited copy of a shipped technology may keep its name, but not its fingerprint. */
static CellFits *read_shipped_fits(Task *task, const CellSet *bare, Error *error) {
    char *name = string_format("fits/%s-%.0fmV.xml", bare->tech.name, bare->tech.vdd * 1e3);
    char *path = models_path(name);
    CellFits *fits =
        file_exists(path) ? cell_fits_read(path, bare->library, error) : cell_fits_new(&bare->tech);
    if (fits && !fits_suit(fits, &bare->tech)) {
        cell_fits_free(fits);
        fits = cell_fits_new(&bare->tech);
    }
    if (fits && fits->topologies.count > 0) {
        task_record_input(task, path);
    }
    free(name);
    free(path);
    return fits;
}

/* These grow as further topologies are characterised. */
static CellFits *shared_fits(Task *task, const CellSet *bare, Error *error) {
    const char *given = point_text(task_point(task), "models");
    char *key = string_format("cell fits %p %s", (const void *)bare, given ? given : "");
    CellFits *fits = task_shared(task, key);
    if (!fits) {
        fits = given ? read_given_fits(given, bare, error) : read_shipped_fits(task, bare, error);
        if (fits) {
            task_share(task, key, fits, destroy_fits);
        }
    }
    free(key);
    return fits;
}

static void plan_cell(Campaign *campaign, const CellFamily *family) {
    for (size_t s = 0; s < family->stage_count; s++) {
        campaign_add(campaign, family->stages[s].topology);
    }
}

static bool plan_cells(Campaign *campaign, const CellSet *bare, const char *const *cells,
                       Error *error) {
    for (size_t f = 0; !cells && f < bare->library->families.count; f++) {
        plan_cell(campaign, bare->library->families.items[f]);
    }
    for (; cells && *cells; cells++) {
        const StdCell *cell = cell_lookup(bare, *cells, error);
        if (!cell) {
            return false;
        }
        plan_cell(campaign, cell->family);
    }
    return true;
}

/* `cells` is NULL for all. */
static const CellFits *fits_covering(Task *task, const CellSet *bare, const char *const *cells,
                                     Error *error) {
    CellFits *fits = shared_fits(task, bare, error);
    if (!fits) {
        return NULL;
    }
    size_t known = fits->topologies.count;
    Campaign *campaign = campaign_new(
        bare, fits, (FitSampling){CAMPAIGN_TIMING_SAMPLES, CAMPAIGN_NOISE_SAMPLES, CAMPAIGN_SEED});
    bool ok = plan_cells(campaign, bare, cells, error);
    if (ok && fits->topologies.count > known) {
        task_remark(task,
                    "some cells have no stored models for %s at %g V and are characterised first; "
                    "`characterize --out` saves models for --models",
                    bare->tech.name, bare->tech.vdd);
        ok = campaign_run(campaign, task, error);
    }
    campaign_free(campaign);
    if (!ok) {
        fits->topologies.count = known;
    }
    return ok ? fits : NULL;
}

const CellFits *cell_fits_from_task(Task *task, Error *error) {
    const CellSet *bare = cell_set_unfitted_from_task(task, error);
    return bare ? fits_covering(task, bare, NULL, error) : NULL;
}

static const CellSet *fitted_set(Task *task, const char *const *cells, double minimum_width,
                                 Error *error) {
    const CellSet *bare = cell_set_unfitted_from_task(task, error);
    const CellFits *fits = bare ? fits_covering(task, bare, cells, error) : NULL;
    if (!fits) {
        return NULL;
    }
    double regions = fmax(1, ceil(minimum_width / bare->tech.region_width - 1e-6));
    char *key = string_format("fitted cells %p %zu %.0f", (const void *)fits,
                              fits->topologies.count, regions);
    const CellSet *set =
        shared_set(task, key, bare->library, &bare->tech, fits, minimum_width, error);
    free(key);
    return set;
}

const CellSet *cell_set_from_task(Task *task, double minimum_width, Error *error) {
    return fitted_set(task, NULL, minimum_width, error);
}

const CellSet *cell_set_covering(Task *task, const char *const *cells, Error *error) {
    return fitted_set(task, cells, 0, error);
}

void cnfet_tech_note(const CnfetTech *tech, Row *row) {
    if (tech->assumed) {
        row_note(row, "%s is an assumed technology", tech->name);
    }
    if (tech->vdd != tech->design_vdd) {
        row_note(row, "the device was designed for %g V", tech->design_vdd);
    }
    if (tech->vdd > cnfet_band_gap(tech->device.tube_diameter)) {
        row_note(row, "band-to-band leakage is left out");
    }
}

void noise_fit_note(double rms, Row *row) {
    if (rms > NOISE_RMS_GOAL) {
        row_note(row,
                 "the T matrix fits to %.1f mV RMS only: the levels are not linear in log(nP/nN)",
                 rms * 1e3);
    }
}

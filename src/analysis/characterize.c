/* `cntspice characterize`: the timing and noise-margin models of a library's logic stages. */
#include <math.h>

#include "analysis/cell_params.h"
#include "analysis/characterize/campaign.h"
#include "cell/arc_fit.h"
#include "cell/fits_xml.h"
#include "cell/liberty.h"
#include "cell/noise_fit.h"
#include "study/analysis.h"

#define TEXT_OF(number) #number
#define FALLBACK(number) TEXT_OF(number)

static const Param PARAMS[] = {
    {"cell", PARAM_TEXT, .whole_list = true, .help = "only the stages of these cells"},
    {"samples", PARAM_INTEGER, "", ARC_FIT_MINIMUM + 1, 10000,
     .fallback = FALLBACK(CAMPAIGN_TIMING_SAMPLES),
     .help = "timing points fitted for each input; the paper takes 2400"},
    {"noise-samples", PARAM_INTEGER, "", NOISE_FIT_MINIMUM, 10000,
     .fallback = FALLBACK(CAMPAIGN_NOISE_SAMPLES),
     .help = "transfer curves fitted for each sensitised case; the paper takes 2000"},
    {0},
};

static const Column COLUMNS[] = {
    {"stage", COLUMN_TEXT, "", "a topology; its mirror image shares the fit"},
    {"input", COLUMN_TEXT, "", "its input"},
    {"delay_mean", COLUMN_NUMBER, "%", "mean delay error, on points that the fit did not see"},
    {"delay_worst", COLUMN_NUMBER, "%", "worst such error"},
    {"slew_mean", COLUMN_NUMBER, "%", "mean error of the output slew"},
    {"energy_mean", COLUMN_NUMBER, "%", "mean error of the energy"},
    {"noise_rms", COLUMN_NUMBER, "V", "RMS error (44) of the worst of VOH, VIH, VIL and VOL"},
    {0},
};

static bool is_used_by(const CellFamily *family, const Topology *topology) {
    bool used = false;
    for (size_t s = 0; s < family->stage_count; s++) {
        const Topology *own = family->stages[s].topology;
        used |= own == topology || own->mirror_of == topology;
    }
    return used;
}

typedef VEC(const Topology *) Topologies;

static bool choose_topologies(const Point *point, const CellSet *bare, Topologies *chosen,
                              Error *error) {
    const char *const *names = NULL;
    const size_t named = point_list(point, "cell", &names);
    const Library *library = bare->library;
    for (size_t t = 0; t < library->topologies.count; t++) {
        const Topology *topology = library->topologies.items[t];
        bool used = false;
        for (size_t i = 0; i < (named > 0 ? named : bare->count); i++) {
            const StdCell *cell = named > 0 ? cell_lookup(bare, names[i], error) : &bare->cells[i];
            if (!cell) {
                return error_prefix(error, "--cell");
            }
            used |= is_used_by(cell->family, topology);
        }
        if (used && !topology->mirror_of) {
            vec_push(chosen, topology);
        }
    }
    return chosen->count > 0 || error_set(error, ERROR_INPUT, "--cell: there is no stage to fit");
}

static void add_rows(Task *task, const CellSet *bare, const Topologies *chosen,
                     const CellFits *fits) {
    double delay_sum = 0;
    double inputs = 0;
    for (size_t t = 0; t < chosen->count; t++) {
        const Topology *topology = chosen->items[t];
        for (size_t input = 0; input < topology->input_count; input++) {
            const FitErrors *errors = &cell_fits_find(fits, topology)->inputs[input].errors;
            Row *row = task_add_row(task);
            row_set_text(row, "stage", topology->name);
            row_set_text(row, "input", topology->input_names[input]);
            row_set(row, "delay_mean", errors->delay_mean);
            row_set(row, "delay_worst", errors->delay_worst);
            row_set(row, "slew_mean", errors->slew_mean);
            row_set(row, "energy_mean", errors->energy_mean);
            row_set(row, "noise_rms", errors->noise_rms);
            noise_fit_note(errors->noise_rms, row);
            cnfet_tech_note(&bare->tech, row);
            delay_sum += errors->delay_mean;
            inputs++;
        }
    }
    task_remark(task, "%s at %g V: mean delay error on unseen points %.2f %%", bare->tech.name,
                bare->tech.vdd, 100 * delay_sum / inputs);
}

static bool write_libraries(Task *task, const CellSet *bare, const CellFits *fits, Error *error) {
    CellSet *set = cell_set_new(bare->library, &bare->tech, fits, 0, error);
    Text text = {0};
    if (set) {
        liberty_add(&text, set);
    }
    cell_set_free(set);
    return text.length > 0 && task_write_text(task, "cells.lib", &text, error);
}

static bool report_stored(Task *task, const CellSet *bare, const Topologies *chosen, Error *error) {
    static const char *const sampling[] = {"samples", "noise-samples", NULL};
    const CellFits *fits =
        point_refuse_given(task_point(task), sampling, "has no effect on stored models", error)
            ? cell_fits_from_task(task, error)
            : NULL;
    if (!fits) {
        return false;
    }
    task_remark(task, "nothing is fitted again: these are the stored models");
    add_rows(task, bare, chosen, fits);
    return !task_writes_files(task) || write_libraries(task, bare, fits, error);
}

static bool fit_afresh(Task *task, const CellSet *bare, const Topologies *chosen, Error *error) {
    const Point *point = task_point(task);
    const FitSampling sampling = {(size_t)point_integer(point, "samples"),
                                  (size_t)point_integer(point, "noise-samples"), task_seed(task)};
    CellFits *fits = cell_fits_new(&bare->tech);
    Campaign *campaign = campaign_new(bare, fits, sampling);
    for (size_t t = 0; t < chosen->count; t++) {
        campaign_add(campaign, chosen->items[t]);
    }
    bool ok = campaign_run(campaign, task, error);
    if (ok) {
        add_rows(task, bare, chosen, fits);
    }
    if (ok && task_writes_files(task)) {
        Text text = {0};
        cell_fits_add_xml(&text, fits, &bare->tech, sampling);
        ok = task_write_text(task, "models.xml", &text, error) &&
             write_libraries(task, bare, fits, error);
    }
    campaign_free(campaign);
    cell_fits_free(fits);
    return ok;
}

static bool predict(Task *task, Error *error) {
    const Point *point = task_point(task);
    const CellSet *bare = cell_set_unfitted_from_task(task, error);
    const bool stored = !task_simulates(task) || point_given(point, "models");
    Topologies chosen = {0};
    const bool ok = bare && choose_topologies(point, bare, &chosen, error) &&
                    (stored ? report_stored : fit_afresh)(task, bare, &chosen, error);
    vec_free(&chosen);
    return ok;
}

const Analysis characterize_analysis = {
    .name = "characterize",
    .summary = "Fit the timing and noise-margin models of CNFET cells",
    .description =
        "Simulates each logic stage over load, slew and tube counts, fits (14) and (41), "
        "and judges them on further points. With --out it writes models.xml, for "
        "--models, and cells.lib. With --no-spice or --models it reports the stored "
        "models and writes their cells.lib.",
    .example = "--tech cnfet5 --cell INV_X1",
    .params = (const Param *const[]){cnfet_tech_params, cell_library_params, PARAMS, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
};

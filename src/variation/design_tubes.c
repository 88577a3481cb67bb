#include "variation/design_tubes.h"

#include <assert.h>
#include <math.h>

static_assert((int)STAGE_FET_LIMIT <= (int)TUBE_SUM_LIMIT, "a sum can hold a whole stage");

/* Keeps a limit on nP / nN finite where a threshold barely moves. */
#define RATIO_DECADES_MAX 30.0

size_t design_region_count(const Design *design) {
    return design_band_count(design) * design_band_regions(design);
}

ActiveMap design_active_map(const SizedDesign *sized) {
    const Design *design = sized->design;
    ActiveMap map = active_map_new(design_band_count(design), design_band_regions(design),
                                   sized->cells->tech.region_width);
    for (uint32_t stage = 0; stage < design->stages.count; stage++) {
        for (size_t fet = 0; fet < sized_stage(sized, stage)->topology->fet_count; fet++) {
            const Footprint footprint = sized_footprint(sized, stage, fet);
            active_map_add(&map, footprint.band, footprint.first, footprint.regions);
        }
    }
    return map;
}

/* Rows of B (23) for the transistors in `fets`, added up. */
static TubeSum sum_of(const SizedDesign *sized, uint32_t stage, uint32_t fets, Strip *strips) {
    const uint32_t band_regions = (uint32_t)design_band_regions(sized->design);
    size_t count = 0;
    for (size_t fet = 0; fets >> fet != 0; fet++) {
        if ((fets >> fet) & 1) {
            const Footprint footprint = sized_footprint(sized, stage, fet);
            strips[count++] = (Strip){footprint.band * band_regions + footprint.first,
                                      footprint.regions, footprint.fingers};
        }
    }
    return (TubeSum){strips, count};
}

static double ratio_limit(double headroom, double slope) {
    return pow(10, fmin(fmax(headroom / slope, -RATIO_DECADES_MAX), RATIO_DECADES_MAX));
}

static void add_case(const SizedDesign *sized, GatePair pair, const NoiseCase *noise,
                     double required, ConstraintSet *set) {
    const LogicStage *driver = sized_stage(sized, (uint32_t)pair.driver);
    const double *vih = noise->t[LEVEL_VIH];
    const double *vil = noise->t[LEVEL_VIL];
    const double ratios[MARGIN_COUNT] = {
        [MARGIN_HIGH] = ratio_limit(driver->voh - vih[0] - required, vih[1]), /* (20) */
        [MARGIN_LOW] = ratio_limit(vil[0] - driver->vol - required, vil[1]),  /* (21) */
    };
    Strip p[STAGE_FET_LIMIT];
    Strip n[STAGE_FET_LIMIT];
    constraints_add(set, sum_of(sized, (uint32_t)pair.load, noise->p_fets, p),
                    sum_of(sized, (uint32_t)pair.load, noise->n_fets, n), ratios, pair);
}

bool design_add_constraints(const SizedDesign *sized, double required_margin, ConstraintSet *set,
                            Error *error) {
    for (uint32_t stage = 0; stage < sized->design->stages.count; stage++) {
        const LogicStage *load = sized_stage(sized, stage);
        for (size_t i = 0; i < load->noise_count; i++) {
            const NoiseCase *noise = &load->noise[i];
            const uint32_t driver = design_input_driver(sized->design, stage, noise->input);
            if (driver == NO_INDEX) {
                continue;
            }
            if (!(noise->t[LEVEL_VIH][1] > 0 && noise->t[LEVEL_VIL][1] > 0)) {
                return error_set(error, ERROR_NUMERIC,
                                 "the fitted thresholds of stage %s do not rise with nP/nN",
                                 load->topology->name);
            }
            add_case(sized, (GatePair){driver, stage, noise->input}, noise, required_margin, set);
        }
    }
    return true;
}

double design_nominal_margin(const SizedDesign *sized) {
    double least = NAN;
    for (uint32_t stage = 0; stage < sized->design->stages.count; stage++) {
        const LogicStage *load = sized_stage(sized, stage);
        for (size_t i = 0; i < load->noise_count; i++) {
            const NoiseCase *noise = &load->noise[i];
            const uint32_t driver = design_input_driver(sized->design, stage, noise->input);
            if (driver != NO_INDEX) {
                const NoiseLevels offered = {{[LEVEL_VOH] = sized_stage(sized, driver)->voh,
                                              [LEVEL_VOL] = sized_stage(sized, driver)->vol}};
                const NoiseLevels needed =
                    noise_levels(noise, noise_tubes(noise->p_fets, load->tubes),
                                 noise_tubes(noise->n_fets, load->tubes));
                least = fmin(least, noise_margin(offered, needed));
            }
        }
    }
    return least;
}

double design_noise_fit_error(const SizedDesign *sized) {
    double worst = 0;
    for (uint32_t s = 0; s < sized->design->stages.count; s++) {
        const LogicStage *stage = sized_stage(sized, s);
        for (size_t c = 0; c < stage->noise_count; c++) {
            worst = fmax(worst, stage->noise[c].fit_error);
        }
    }
    return worst;
}

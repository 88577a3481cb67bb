#include "variation/noise_dies.h"

#include <math.h>
#include <string.h>

#include "base/random.h"
#include "base/text.h"
#include "variation/design_tubes.h"

enum { REDRAW_LIMIT = 1000 };

static void key_add(Text *key, uint64_t value) {
    text_add_bytes(key, &value, sizeof value);
}

static void key_start(Text *key, const LogicStage *stage) {
    text_clear(key);
    key_add(key, (uintptr_t)stage->topology);
    for (size_t fet = 0; fet < stage->topology->fet_count; fet++) {
        key_add(key, (uint64_t)stage->sizes[fet].fingers << 32 | stage->sizes[fet].regions);
    }
}

static size_t class_of(NoiseDies *dies, Names *class_keys, Text *key, uint32_t stage) {
    const LogicStage *logic = sized_stage(dies->sized, stage);
    key_start(key, logic);
    for (size_t fet = 0; fet < logic->topology->fet_count; fet++) {
        const Footprint footprint = sized_footprint(dies->sized, stage, fet);
        key_add(key, (uint64_t)footprint.band << 32 | footprint.first);
    }
    const size_t number = names_add(class_keys, key->data, key->length);
    if (number == dies->classes.count) {
        vec_push(&dies->classes, (StageClass){stage, dies->case_count});
        dies->case_count += logic->noise_count;
    }
    return number;
}

NoiseDies noise_dies_new(const SizedDesign *sized) {
    NoiseDies dies = {.sized = sized};
    Names class_keys = {0};
    Names pair_keys = {0};
    Text key = {0};
    for (uint32_t stage = 0; stage < sized->design->stages.count; stage++) {
        for (size_t input = 0; input < sized_stage(sized, stage)->topology->input_count; input++) {
            const uint32_t driver = design_input_driver(sized->design, stage, input);
            if (driver == NO_INDEX) {
                continue;
            }
            ClassPair pair = {.driver = class_of(&dies, &class_keys, &key, driver), .input = input};
            pair.load = class_of(&dies, &class_keys, &key, stage);
            if (names_add(&pair_keys, (const char *)&pair, sizeof pair) == dies.pairs.count) {
                vec_push(&dies.pairs, pair);
            }
        }
    }
    text_free(&key);
    names_free(&class_keys);
    names_free(&pair_keys);
    return dies;
}

void noise_dies_free(NoiseDies *dies) {
    vec_free(&dies->classes);
    vec_free(&dies->pairs);
    vec_free(&dies->case_curves);
    vec_free(&dies->curves);
    names_free(&dies->curve_keys);
    arena_free(&dies->arena);
}

/* Fills the counts of all regions, and tells whether every transistor has tubes. */
static bool draw_die(const NoiseDies *dies, const TubeProcess *process, CountModel model,
                     gsl_rng *random, double *counts) {
    const SizedDesign *sized = dies->sized;
    const size_t band_regions = design_band_regions(sized->design);
    for (size_t band = 0; band < design_band_count(sized->design); band++) {
        tube_sample_regions(process, model, sized->cells->tech.region_width, band_regions, random,
                            counts + band * band_regions);
    }
    for (size_t i = 0; i < dies->classes.count; i++) {
        const uint32_t stage = dies->classes.items[i].stage;
        double tubes[STAGE_FET_LIMIT];
        sized_stage_tubes(sized, stage, counts, tubes);
        for (size_t fet = 0; fet < sized_stage(sized, stage)->topology->fet_count; fet++) {
            if (tubes[fet] <= 0) {
                return false;
            }
        }
    }
    return true;
}

static void add_curves(NoiseDies *dies, uint32_t stage, const double *counts, Text *key) {
    const LogicStage *logic = sized_stage(dies->sized, stage);
    const size_t fet_count = logic->topology->fet_count;
    double *tubes = arena_new(&dies->arena, fet_count, sizeof *tubes);
    sized_stage_tubes(dies->sized, stage, counts, tubes);
    for (size_t i = 0; i < logic->noise_count; i++) {
        key_start(key, logic);
        key_add(key, i);
        text_add_bytes(key, tubes, fet_count * sizeof *tubes);
        const size_t curve = names_add(&dies->curve_keys, key->data, key->length);
        if (curve == dies->curves.count) {
            vec_push(&dies->curves, (DieCurve){logic, &logic->noise[i], tubes});
        }
        vec_push(&dies->case_curves, curve);
    }
}

bool noise_dies_sample(NoiseDies *dies, const TubeProcess *process, CountModel model, uint64_t seed,
                       Error *error) {
    gsl_rng *random = random_stream(seed, "simulated dies", dies->die_count++);
    double *counts = NEW(double, design_region_count(dies->sized->design));
    bool sound = false;
    for (size_t draw = 0; !sound && draw < (model == COUNTS_DISCRETE ? REDRAW_LIMIT : 1); draw++) {
        sound = draw_die(dies, process, model, random, counts);
    }
    Text key = {0};
    for (size_t i = 0; sound && i < dies->classes.count; i++) {
        add_curves(dies, dies->classes.items[i].stage, counts, &key);
    }
    dies->tubeless += !sound;
    text_free(&key);
    free(counts);
    gsl_rng_free(random);
    if (!sound && model == COUNTS_DISCRETE) {
        return error_set(error, ERROR_NUMERIC,
                         "each of %d dies, the limit, had a transistor without tubes",
                         REDRAW_LIMIT);
    }
    return true;
}

/* Each case of the driver against each case of the load's input. */
static bool pair_holds(const NoiseDies *dies, const ClassPair *pair, const size_t *curves,
                       const NoiseLevels *levels, double required) {
    const StageClass *driver = &dies->classes.items[pair->driver];
    const StageClass *load = &dies->classes.items[pair->load];
    const LogicStage *load_stage = sized_stage(dies->sized, load->stage);
    for (size_t i = 0; i < load_stage->noise_count; i++) {
        if (load_stage->noise[i].input != pair->input) {
            continue;
        }
        for (size_t j = 0; j < sized_stage(dies->sized, driver->stage)->noise_count; j++) {
            if (!(noise_margin(levels[curves[driver->first_case + j]],
                               levels[curves[load->first_case + i]]) >= required)) {
                return false;
            }
        }
    }
    return true;
}

Proportion noise_dies_violating(const NoiseDies *dies, const NoiseLevels *levels,
                                double required_margin) {
    Proportion violating = {dies->tubeless, dies->die_count};
    for (size_t first = 0; first < dies->case_curves.count; first += dies->case_count) {
        bool holds = true;
        for (size_t i = 0; i < dies->pairs.count && holds; i++) {
            holds = pair_holds(dies, &dies->pairs.items[i], dies->case_curves.items + first, levels,
                               required_margin);
        }
        violating.hits += !holds;
    }
    return violating;
}

NoiseLevels *noise_dies_model_levels(const NoiseDies *dies) {
    NoiseLevels *levels = NEW(NoiseLevels, dies->curves.count);
    for (size_t i = 0; i < dies->curves.count; i++) {
        const DieCurve *curve = &dies->curves.items[i];
        levels[i] = noise_levels(curve->noise, noise_tubes(curve->noise->p_fets, curve->tubes),
                                 noise_tubes(curve->noise->n_fets, curve->tubes));
    }
    return levels;
}

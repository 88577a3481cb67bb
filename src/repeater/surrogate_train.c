/* The paper's grid, its 70/30 split, and training on it. The paper states no lengths. */
#include <gsl/gsl_randist.h>
#include <math.h>

#include "base/random.h"
#include "repeater/optimize.h"
#include "repeater/surrogate.h"
#include "repeater/train.h"

static const double NANOMETRE = 1e-9;
enum { FINE_WIDTHS_END = 100, COARSE_WIDTH_STEP = 50, WIDEST = 1000, WIDEST_MULTIWALL = 40 };
enum { LENGTH_COUNT = 100, CONTACT_STEPS = 20 };
static const double LENGTH_STEP = 100e-6;
static const double CONTACT_STEP = 5e3;
static const double TRAINING_SHARE = 0.7;
static const double ERROR_GOAL = 1e-8;

typedef VEC(double) Axis;

typedef struct {
    double inputs[NETWORK_INPUTS];
    Line line;
    RepeaterDesign best;
} GridPoint;
typedef VEC(GridPoint) Grid;

/* Keeps both ends. */
static void thin_axis(Axis *axis, size_t stride) {
    size_t kept = 0;
    for (size_t i = 0; i < axis->count; i++) {
        if (i % stride == 0 || i + 1 == axis->count) {
            axis->items[kept++] = axis->items[i];
        }
    }
    axis->count = kept;
}

static void lay_axes(const SurrogateFamily *family, size_t stride, Axis axes[NETWORK_INPUTS]) {
    bool multiwall = family->wire.material == WIRE_MWCNT;
    double narrowest = family->tech->layer.width;
    vec_push(&axes[SURROGATE_WIDTH], narrowest);
    for (int width = 1; width <= (multiwall ? WIDEST_MULTIWALL : WIDEST);
         width += width < FINE_WIDTHS_END ? 1 : COARSE_WIDTH_STEP) {
        if (width * NANOMETRE > narrowest * (1 + 1e-9)) {
            vec_push(&axes[SURROGATE_WIDTH], width * NANOMETRE);
        }
    }
    for (int i = 1; i <= LENGTH_COUNT; i++) {
        vec_push(&axes[SURROGATE_LENGTH], i * LENGTH_STEP);
    }
    /* The paper leaves a bundle's contacts perfect; we take the technology's. */
    WireSpec usual = wire_spec_default(family->tech, family->wire.material, LENGTH_STEP);
    double inputs[NETWORK_INPUTS];
    surrogate_inputs(&usual, inputs);
    for (int i = 0; i <= (multiwall ? CONTACT_STEPS : 0); i++) {
        vec_push(&axes[SURROGATE_CONTACT],
                 multiwall ? i * CONTACT_STEP : inputs[SURROGATE_CONTACT]);
    }
    for (int i = 0; i < NETWORK_INPUTS; i++) {
        thin_axis(&axes[i], stride);
    }
}

static bool solve_point(const SurrogateFamily *family, GridPoint *point, Error *error) {
    WireSpec spec = family->wire;
    spec.width = point->inputs[SURROGATE_WIDTH];
    spec.length = point->inputs[SURROGATE_LENGTH];
    spec.contact_resistance = point->inputs[SURROGATE_CONTACT];
    Wire wire;
    if (!wire_compute(family->tech, &spec, &wire, error)) {
        return error_prefix(error, "on the network's training grid");
    }
    RepeaterProblem problem = family->problem;
    problem.line = point->line = wire.line;
    point->best = repeater_exact(&problem);
    return true;
}

static bool solve_grid(const SurrogateFamily *family, size_t stride, Grid *grid, Error *error) {
    Axis axes[NETWORK_INPUTS] = {{0}};
    lay_axes(family, stride, axes);
    size_t count = axes[0].count * axes[1].count * axes[2].count;
    bool ok = true;
    for (size_t index = 0; ok && index < count; index++) {
        GridPoint point;
        for (size_t i = 0, rest = index; i < NETWORK_INPUTS; rest /= axes[i++].count) {
            point.inputs[i] = axes[i].items[rest % axes[i].count];
        }
        ok = solve_point(family, &point, error);
        vec_push(grid, point);
    }
    for (int i = 0; i < NETWORK_INPUTS; i++) {
        vec_free(&axes[i]);
    }
    return ok;
}

static void widen(SurrogateRange *range, double value, bool first) {
    *range = first ? (SurrogateRange){value, value}
                   : (SurrogateRange){fmin(range->min, value), fmax(range->max, value)};
}

/* The caller frees the result. The outputs' ranges come from the training points alone. */
static Example *scale_examples(const Grid *grid, Surrogate *surrogate) {
    for (size_t i = 0; i < grid->count; i++) {
        const GridPoint *point = &grid->items[i];
        for (int k = 0; k < NETWORK_INPUTS; k++) {
            widen(&surrogate->inputs[k], point->inputs[k], i == 0);
        }
        if (i < surrogate->training_count) {
            widen(&surrogate->outputs[0], point->best.count, i == 0);
            widen(&surrogate->outputs[1], point->best.size, i == 0);
        }
    }
    Example *examples = NEW(Example, grid->count);
    for (size_t i = 0; i < grid->count; i++) {
        const GridPoint *point = &grid->items[i];
        surrogate_scale_inputs(surrogate, point->inputs, examples[i].inputs);
        examples[i].targets[0] = surrogate_scale(surrogate->outputs[0], point->best.count);
        examples[i].targets[1] = surrogate_scale(surrogate->outputs[1], point->best.size);
        examples[i].importance = 1;
    }
    return examples;
}

static bool run_epochs(const Example *examples, const SurrogateTraining *training, gsl_rng *random,
                       Surrogate *surrogate, Error *error) {
    Examples seen = {examples, surrogate->training_count};
    Examples unseen = {examples + seen.count, surrogate->test_count};
    neural_randomize(&surrogate->network, random);
    Trainer *trainer = trainer_new(&surrogate->network, seen, random);
    bool ok = true;
    for (size_t epoch = 0; ok; epoch++) {
        EpochError now = {neural_mean_square_error(&surrogate->network, seen),
                          neural_mean_square_error(&surrogate->network, unseen)};
        vec_push(&surrogate->history, now);
        if (epoch == training->epochs || now.training < ERROR_GOAL || !trainer_step(trainer)) {
            break;
        }
        ok = !training->on_epoch || training->on_epoch(training->context, epoch + 1, error);
    }
    trainer_free(trainer);
    return ok;
}

static void judge_designs(const Grid *grid, RepeaterProblem problem, Surrogate *surrogate) {
    size_t good = 0;
    for (size_t i = surrogate->training_count; i < grid->count; i++) {
        const GridPoint *point = &grid->items[i];
        problem.line = point->line;
        RepeaterDesign design = surrogate_design(surrogate, &problem, point->inputs);
        double excess = repeater_excess(&problem, design, point->best);
        vec_push(&surrogate->trials, (SurrogateTrial){point->best, design});
        good += excess <= SURROGATE_MARGIN;
        surrogate->worst_excess = fmax(surrogate->worst_excess, excess);
    }
    surrogate->good_share = (double)good / (double)surrogate->test_count;
}

bool surrogate_train(const SurrogateFamily *family, const SurrogateTraining *training,
                     Surrogate *surrogate, Error *error) {
    *surrogate = (Surrogate){0};
    Grid grid = {0};
    bool ok = surrogate_fingerprint(family, surrogate->fingerprint, error) &&
              solve_grid(family, training->stride, &grid, error);
    if (ok) {
        gsl_rng *random = random_stream(training->seed, "repeater network", 0);
        gsl_ran_shuffle(random, grid.items, grid.count, sizeof *grid.items);
        surrogate->training_count = (size_t)(TRAINING_SHARE * (double)grid.count + 0.5);
        surrogate->test_count = grid.count - surrogate->training_count;
        Example *examples = scale_examples(&grid, surrogate);
        ok = run_epochs(examples, training, random, surrogate, error);
        free(examples);
        gsl_rng_free(random);
    }
    if (ok) {
        judge_designs(&grid, family->problem, surrogate);
    } else {
        surrogate_free(surrogate);
    }
    vec_free(&grid);
    return ok;
}

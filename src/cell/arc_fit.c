#include "cell/arc_fit.h"

#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>

typedef struct {
    const ArcStructure *structure;
    ArcEdge edge;
    const ArcSample *samples;
    size_t count;
} Problem;

/* The positive terms are fitted as logarithms. A weak pull towards the start keeps those in place
 * that the samples hardly determine. */
static const struct {
    double start;
    bool positive;
} priors[TERM_COUNT] = {
    [TERM_CURRENT] = {1.9, true},     [TERM_ELASTICITY] = {0.8, true},
    [TERM_RAMP] = {0.8, true},        [TERM_CAPACITANCE] = {1.5, true},
    [TERM_FIXED] = {0, false},        [TERM_SLEW_SHARE] = {0.1, false},
    [TERM_SLEW_ROOT] = {0.3, true},   [TERM_SLEW_STEP] = {2.5, true},
    [TERM_SLEW_FIXED] = {0, false},   [TERM_SLEW_MIXED] = {0.5, true},
    [TERM_SLEW_INPUT] = {0.01, true},
};
#define PRIOR_WEIGHT 0.003

static ArcTerms terms_at(const gsl_vector *offsets) {
    ArcTerms terms;
    for (size_t t = 0; t < TERM_COUNT; t++) {
        double offset = gsl_vector_get(offsets, t);
        terms.at[t] = priors[t].positive ? priors[t].start * exp(offset) : priors[t].start + offset;
    }
    return terms;
}

/* A stage that switches before its slow input is half way has a delay near zero or below it, where
 * a relative error means nothing. */
static double delay_error(double delay, const ArcMeasurement *measured) {
    return (delay - measured->delay) / fmax(measured->delay, 0.1 * measured->input_slew);
}

static int residuals(const gsl_vector *offsets, void *context, gsl_vector *out) {
    const Problem *problem = context;
    ArcTerms terms = terms_at(offsets);
    TimingArc arc = arc_from_terms(problem->structure, problem->edge, &terms);
    for (size_t i = 0; i < problem->count; i++) {
        const ArcSample *sample = &problem->samples[i];
        const ArcMeasurement *measured = &sample->measured[problem->edge];
        ArcTiming timing = arc_evaluate(&arc, sample->tubes, measured->input_slew, sample->load);
        gsl_vector_set(out, 2 * i, fmin(delay_error(timing.delay, measured), 1e3));
        gsl_vector_set(out, 2 * i + 1, fmin(timing.slew / measured->output_slew - 1, 1e3) / 2);
    }
    for (size_t t = 0; t < TERM_COUNT; t++) {
        gsl_vector_set(out, 2 * problem->count + t, PRIOR_WEIGHT * gsl_vector_get(offsets, t));
    }
    return GSL_SUCCESS;
}

static bool fit_edge(Problem *problem, ArcTerms *terms, Error *error) {
    gsl_multifit_nlinear_fdf system = {
        .f = residuals, .n = 2 * problem->count + TERM_COUNT, .p = TERM_COUNT, .params = problem};
    gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    settings.scale = gsl_multifit_nlinear_scale_levenberg;
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, system.n, system.p);
    double zeros[TERM_COUNT] = {0};
    gsl_vector_view start = gsl_vector_view_array(zeros, TERM_COUNT);
    int reason = 0;
    int status = gsl_multifit_nlinear_init(&start.vector, &system, work);
    if (status == GSL_SUCCESS) {
        status = gsl_multifit_nlinear_driver(1000, 1e-7, 1e-9, 0, NULL, NULL, &reason, work);
    }
    *terms = terms_at(gsl_multifit_nlinear_position(work));
    gsl_multifit_nlinear_free(work);
    /* Every step lowers the error, so a search still creeping along a flat valley has a usable fit;
     * the unseen points say how good it is. */
    return status == GSL_SUCCESS || status == GSL_EMAXITER ||
           error_set(error, ERROR_NUMERIC, "the timing fit failed: %s", gsl_strerror(status));
}

static double mean_energy(const ArcSample *sample) {
    return (sample->measured[ARC_FALL].energy + sample->measured[ARC_RISE].energy) / 2;
}

static double mean_input_slew(const ArcSample *sample) {
    return (sample->measured[ARC_FALL].input_slew + sample->measured[ARC_RISE].input_slew) / 2;
}

/* The measured energy includes the input's capacitance, which the model counts as a load of the
 * driving stage. Both terms enter linearly, so two normal equations give them. */
static EnergyTerms fit_energy(const ArcStructure *structure, const Affine *input_capacitance,
                              const ArcSample *samples, size_t count) {
    ArcEnergy unit = energy_from_terms(structure, (EnergyTerms){1, 1});
    double half_square = structure->vdd * structure->vdd / 2;
    double aa = 0;
    double ab = 0;
    double bb = 0;
    double ay = 0;
    double by = 0;
    for (const ArcSample *sample = samples; sample < samples + count; sample++) {
        double energy = mean_energy(sample);
        double outside = sample->load + affine_at(input_capacitance, sample->tubes);
        double a = half_square * affine_at(&unit.capacitance, sample->tubes) / energy;
        double b = unit.short_circuit_power * mean_input_slew(sample) / energy;
        double y = 1 - half_square * outside / energy;
        aa += a * a;
        ab += a * b;
        bb += b * b;
        ay += a * y;
        by += b * y;
    }
    double short_circuit = fmax(0, (aa * by - ab * ay) / (aa * bb - ab * ab));
    return (EnergyTerms){(ay - ab * short_circuit) / aa, short_circuit};
}

static double fit_capacitance_scale(const Affine *structural, const ArcSample *samples,
                                    size_t count) {
    double sum = 0;
    for (const ArcSample *sample = samples; sample < samples + count; sample++) {
        for (size_t edge = 0; edge < 2; edge++) {
            sum += sample->measured[edge].input_capacitance / affine_at(structural, sample->tubes);
        }
    }
    return sum / (2 * (double)count);
}

bool arc_fit(const CellSet *set, const LogicStage *stage, size_t input, const ArcSample *samples,
             size_t count, InputFit *fit, Error *error) {
    ArcStructure structure = arc_structure(set, stage, input, fit->side_inputs);
    fit->capacitance_scale =
        fit_capacitance_scale(&stage->input_capacitance[input], samples, count);
    Affine pin = affine_scaled(stage->input_capacitance[input], fit->capacitance_scale);
    fit->energy = fit_energy(&structure, &pin, samples, count);
    return fit_edge(&(Problem){&structure, ARC_FALL, samples, count}, &fit->edges[ARC_FALL],
                    error) &&
           fit_edge(&(Problem){&structure, ARC_RISE, samples, count}, &fit->edges[ARC_RISE], error);
}

void arc_judge(const CellSet *set, const LogicStage *stage, size_t input, const ArcSample *samples,
               size_t count, FitErrors *errors) {
    *errors = (FitErrors){.noise_rms = errors->noise_rms};
    double share = 1 / (double)count;
    for (const ArcSample *sample = samples; sample < samples + count; sample++) {
        for (size_t edge = 0; edge < 2; edge++) {
            const ArcMeasurement *measured = &sample->measured[edge];
            ArcTiming timing = arc_evaluate(&stage->arcs[input][edge], sample->tubes,
                                            measured->input_slew, sample->load);
            double miss = fabs(delay_error(timing.delay, measured));
            errors->delay_mean += miss * share / 2;
            errors->delay_worst = fmax(errors->delay_worst, miss);
            errors->slew_mean += fabs(timing.slew / measured->output_slew - 1) * share / 2;
        }
        double load = sample->load + affine_at(&stage->input_capacitance[input], sample->tubes);
        double energy = arc_energy(&stage->energies[input], set->tech.vdd, sample->tubes,
                                   mean_input_slew(sample), load);
        errors->energy_mean += fabs(energy / mean_energy(sample) - 1) * share;
    }
}

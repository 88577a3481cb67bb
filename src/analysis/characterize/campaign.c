#include "analysis/characterize/campaign.h"

#include <math.h>

#include "base/random.h"
#include "cell/arc_fit.h"
#include "cell/noise_fit.h"
#include "deck/arc_deck.h"
#include "deck/cnfet_job.h"
#include "deck/transfer_deck.h"

enum { CURVES_PER_DECK = 10 };

typedef struct {
    TopologyFit *fit;
    LogicStage stage; /* at drive strength 1, for timing */
    LogicStage noise_stages[NOISE_WIDTH_COUNT];
    ArcSample *arc_samples[CELL_INPUT_LIMIT];
    NoiseSample *noise_samples; /* case after case */
} Subject;

typedef struct {
    const Subject *subject;
    size_t input;
    size_t number; /* among the input's jobs of its kind */
    /* One edge of one sample, */
    ArcSample *sample;
    ArcEdge edge;
    /* or else some transfer curves of one case. */
    NoiseSample *curves;
    size_t curve_count;
    unsigned side_inputs;
} Job;

struct Campaign {
    const CellSet *set;
    CellFits *fits;
    FitSampling size;
    VEC(Subject *) subjects;
    VEC(Job) jobs;
    Arena arena;
};

static size_t unseen_count(size_t fitted) {
    return fitted < 12 ? 4 : fitted / 3;
}

static size_t with_unseen(size_t fitted) {
    return fitted + unseen_count(fitted);
}

Campaign *campaign_new(const CellSet *set, CellFits *fits, FitSampling size) {
    Campaign *campaign = NEW(Campaign, 1);
    *campaign = (Campaign){.set = set, .fits = fits, .size = size};
    return campaign;
}

void campaign_free(Campaign *campaign) {
    if (campaign) {
        vec_free(&campaign->subjects);
        vec_free(&campaign->jobs);
        arena_free(&campaign->arena);
        free(campaign);
    }
}

static void plan_timing(Campaign *campaign, Subject *subject, size_t input) {
    size_t count = with_unseen(campaign->size.timing_samples);
    unsigned side_inputs = stage_slowest_side_inputs(&subject->stage, input);
    ArcSample *samples = arena_new(&campaign->arena, count, sizeof *samples);
    gsl_rng *random = random_stream(campaign->size.seed, subject->fit->fingerprint.hex, input);
    for (size_t i = 0; i < count; i++) {
        samples[i] = arc_sample_draw(campaign->set, &subject->stage, input, i, random);
        for (ArcEdge edge = ARC_FALL; edge <= ARC_RISE; edge++) {
            vec_push(&campaign->jobs,
                     (Job){subject, input, i, &samples[i], edge, .side_inputs = side_inputs});
        }
    }
    gsl_rng_free(random);
    subject->arc_samples[input] = samples;
    subject->fit->inputs[input].side_inputs = side_inputs;
}

static void plan_noise(Campaign *campaign, Subject *subject, size_t which) {
    size_t count = with_unseen(campaign->size.noise_samples);
    NoiseCase *noise = &subject->fit->noise[which];
    *noise = stage_noise_case(&subject->stage, noise->input, noise->side_inputs);
    NoiseSample *samples = &subject->noise_samples[which * count];
    gsl_rng *random =
        random_stream(campaign->size.seed, subject->fit->fingerprint.hex, CELL_INPUT_LIMIT + which);
    for (size_t i = 0; i < count; i++) {
        samples[i] = noise_sample_draw(campaign->set, subject->noise_stages, i, random);
    }
    gsl_rng_free(random);
    for (size_t first = 0; first < count; first += CURVES_PER_DECK) {
        size_t left = count - first;
        vec_push(&campaign->jobs,
                 (Job){subject, noise->input, first / CURVES_PER_DECK, .curves = &samples[first],
                       .curve_count = left < CURVES_PER_DECK ? left : CURVES_PER_DECK,
                       .side_inputs = noise->side_inputs});
    }
}

void campaign_add(Campaign *campaign, const Topology *topology) {
    if (cell_fits_find(campaign->fits, topology)) {
        return;
    }
    topology = topology->mirror_of ? topology->mirror_of : topology;
    const CellSet *set = campaign->set;
    Subject *subject = arena_new(&campaign->arena, 1, sizeof *subject);
    subject->fit = cell_fits_add(campaign->fits, topology);
    subject->stage = stage_with_width(set, topology, set->tech.finger_width / 2, 0);
    noise_sample_stages(set, topology, subject->noise_stages);
    subject->noise_samples = arena_new(
        &campaign->arena, subject->fit->noise_count * with_unseen(campaign->size.noise_samples),
        sizeof *subject->noise_samples);
    for (size_t input = 0; input < topology->input_count; input++) {
        plan_timing(campaign, subject, input);
    }
    for (size_t which = 0; which < subject->fit->noise_count; which++) {
        plan_noise(campaign, subject, which);
    }
    vec_push(&campaign->subjects, subject);
}

static ArcBench bench_of(const Job *job) {
    return (ArcBench){&job->subject->stage, job->input, job->side_inputs, job->edge, job->sample};
}

SpiceJob campaign_job(const Campaign *campaign, size_t index, Text *deck) {
    const Job *job = &campaign->jobs.items[index];
    double vdd = campaign->set->tech.vdd;
    if (job->sample) {
        ArcBench bench = bench_of(job);
        return cnfet_transient_job(deck, vdd, arc_deck(deck, campaign->set, &bench));
    }
    TransferCurve curves[CURVES_PER_DECK];
    for (size_t i = 0; i < job->curve_count; i++) {
        curves[i] = (TransferCurve){job->curves[i].stage, job->input, job->side_inputs,
                                    job->curves[i].tubes};
    }
    transfer_deck(deck, campaign->set, curves, job->curve_count);
    return cnfet_static_job(deck, vdd, vdd);
}

char *campaign_job_name(const Campaign *campaign, size_t index) {
    const Job *job = &campaign->jobs.items[index];
    const Topology *topology = job->subject->stage.topology;
    const char *input = topology->input_names[job->input];
    if (job->sample) {
        return string_format("%s-%s-%s-%zu", topology->name, input,
                             job->edge == ARC_RISE ? "rise" : "fall", job->number + 1);
    }
    return string_format("%s-%s-state%u-%zu", topology->name, input, job->side_inputs,
                         job->number + 1);
}

bool campaign_receive(Campaign *campaign, size_t index, const WaveSet *waves, Error *error) {
    const Job *job = &campaign->jobs.items[index];
    if (job->sample) {
        ArcBench bench = bench_of(job);
        return arc_measure(waves, campaign->set, &bench, &job->sample->measured[job->edge], error);
    }
    for (size_t i = 0; i < job->curve_count; i++) {
        Trace trace;
        if (!transfer_trace(waves, i, &trace, error)) {
            return false;
        }
        if (!transfer_levels(trace, &job->curves[i].levels)) {
            return error_set(error, ERROR_SIMULATION,
                             "a transfer curve of %s has no two points of unit gain",
                             job->subject->fit->name);
        }
    }
    return true;
}

static void fit_noise(const Campaign *campaign, const Subject *subject, size_t input) {
    size_t fitted = campaign->size.noise_samples;
    TopologyFit *fit = subject->fit;
    NoiseLevels squares = {0};
    size_t judged = 0;
    for (size_t which = 0; which < fit->noise_count; which++) {
        if (fit->noise[which].input == input) {
            const NoiseSample *samples = &subject->noise_samples[which * with_unseen(fitted)];
            noise_fit(&fit->noise[which], samples, fitted);
            noise_judge(&fit->noise[which], samples + fitted, unseen_count(fitted), &squares);
            judged += unseen_count(fitted);
        }
    }
    double *worst = &fit->inputs[input].errors.noise_rms;
    for (size_t level = 0; level < LEVEL_COUNT; level++) {
        *worst = fmax(*worst, sqrt(squares.at[level] / (double)judged));
    }
}

static bool fit_subject(const Campaign *campaign, const Subject *subject, Error *error) {
    size_t fitted = campaign->size.timing_samples;
    TopologyFit *fit = subject->fit;
    for (size_t input = 0; input < fit->input_count; input++) {
        fit_noise(campaign, subject, input);
        if (!arc_fit(campaign->set, &subject->stage, input, subject->arc_samples[input], fitted,
                     &fit->inputs[input], error)) {
            return error_prefix(error, "input %zu of %s", input + 1, fit->name);
        }
    }
    Arena arena = {0};
    LogicStage modelled = subject->stage;
    stage_apply_fit(&modelled, campaign->set, fit, &arena);
    for (size_t input = 0; input < fit->input_count; input++) {
        arc_judge(campaign->set, &modelled, input, subject->arc_samples[input] + fitted,
                  unseen_count(fitted), &fit->inputs[input].errors);
    }
    arena_free(&arena);
    return true;
}

bool campaign_fit(const Campaign *campaign, Error *error) {
    for (size_t i = 0; i < campaign->subjects.count; i++) {
        if (!fit_subject(campaign, campaign->subjects.items[i], error)) {
            return false;
        }
    }
    return true;
}

static bool receive_or_stop(void *campaign, size_t index, const WaveSet *waves,
                            const Error *failure, Error *error) {
    if (waves && campaign_receive(campaign, index, waves, error)) {
        return true;
    }
    if (!waves) {
        *error = *failure;
    }
    char *name = campaign_job_name(campaign, index);
    error_record_prefix(error, "characterising %s", name);
    free(name);
    return false;
}

bool campaign_run(Campaign *campaign, Task *task, Error *error) {
    size_t count = campaign->jobs.count;
    Text *decks = NEW(Text, count);
    SpiceJob *jobs = NEW(SpiceJob, count);
    for (size_t i = 0; i < count; i++) {
        jobs[i] = campaign_job(campaign, i, &decks[i]);
    }
    bool ok = task_simulate(task, jobs, count, receive_or_stop, campaign, error);
    for (size_t i = 0; i < count; i++) {
        text_free(&decks[i]);
    }
    free(decks);
    free(jobs);
    return ok && campaign_fit(campaign, error);
}

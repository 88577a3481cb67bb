/* `cntspice layout simulate`: the checker's verdict against ngspice, with stray tubes. */
#include <math.h>
#include <stdio.h>

#include "analysis/cell_params.h"
#include "analysis/layout/source.h"
#include "base/constants.h"
#include "base/interrupt.h"
#include "base/random.h"
#include "layout/immunity.h"
#include "layout/scatter.h"
#include "study/analysis.h"
#include "variation/proportion.h"

static const Param PARAMS[] = {
    {"file", PARAM_FILE, .positional = true,
     .help = "a .grid or GDSII layout; without one, that of --cell or --function"},
    {"misaligned", PARAM_QUANTITY, "%", 0, 1, .fallback = "0.5%",
     .help = "tubes that lie at an angle, as a share of the aligned ones"},
    {"mispositioned", PARAM_QUANTITY, "%", 0, 1, .fallback = "0.5%",
     .help = "tubes that lie straight but anywhere, likewise"},
    {"spread", PARAM_QUANTITY, "rad", 0, PI, .fallback = "20deg",
     .help = "standard deviation of a misaligned tube's angle"},
    {"trials", PARAM_INTEGER, "", 1, 1e5, .fallback = "100", .help = "sampled cells"},
    {0},
};

static const Column COLUMNS[] = {
    {"output", COLUMN_TEXT, "", "the net that the stage drives"},
    {"immune", COLUMN_INTEGER, "", "the checker's verdict on both its networks"},
    {"witness", COLUMN_TEXT, "", "input levels at which the checker's tube does harm"},
    {"witness_faulty", COLUMN_INTEGER, "", "whether that tube makes the output wrong or contended"},
    {"witness_output", COLUMN_NUMBER, "V", "the simulated output with that tube"},
    {"witness_current", COLUMN_NUMBER, "A", "and the current from rail to rail"},
    {"strays", COLUMN_NUMBER, "", "mean stray tubes across the stage"},
    {"failure_rate", COLUMN_RECONCILED, "%",
     "trials in which some input gives a wrong or contended output; predicted with switches"},
    {"failure_low", COLUMN_NUMBER, "%",
     "lower end of its 95 % interval, by ngspice where that ran"},
    {"failure_high", COLUMN_NUMBER, "%", "upper end"},
    {"disagreements", COLUMN_INTEGER, "", "trials on which the switches and ngspice differ"},
    {0},
};

/* Doped lengths in whole squares make many trials the same deck. */
#define DOPED_RESOLUTION 1.0

typedef struct {
    StageCircuit circuit;
    InputStates truth;
    InputStates witness; /* one state, or none */
    Row *row;
    size_t measured;
    size_t failures;
    size_t disagreements;
} Subject;

typedef struct {
    Layout layout;
    LayoutProcess process;
    VEC(Subject) subjects;
} State;

/* A deck's tag is its subject and which of these it is. */
typedef enum { TRIAL_SOUND, TRIAL_FAULTY, WITNESS, KIND_COUNT } Kind;

static void state_free(void *object) {
    State *state = object;
    for (size_t i = 0; i < state->subjects.count; i++) {
        stage_circuit_free(&state->subjects.items[i].circuit);
        free(state->subjects.items[i].truth.levels);
        free(state->subjects.items[i].witness.levels);
    }
    vec_free(&state->subjects);
    layout_free(&state->layout);
    free(state);
}

/* Frees the strays. */
static void queue(Task *task, const Subject *subject, Kind kind, size_t trial, Strands strays[2]) {
    const State *state = task_state(task);
    const size_t index = (size_t)(subject - state->subjects.items);
    if (task_wants_decks(task)) {
        Text deck = {0};
        const SpiceJob job = truth_deck(&deck, &state->process, &subject->circuit, strays,
                                        kind == WITNESS ? &subject->witness : &subject->truth);
        char name[64];
        snprintf(name, sizeof name, kind == WITNESS ? "stage%zu-witness" : "stage%zu-trial%zu",
                 index + 1, trial + 1);
        task_queue(task, subject->row, name, &job, index * KIND_COUNT + kind);
        text_free(&deck);
    }
    strands_free(&strays[PULL_UP]);
    strands_free(&strays[PULL_DOWN]);
}

static void try_witness(Task *task, Subject *subject, Pull pull, const Immunity *verdict) {
    const Difference *difference = &verdict->difference;
    subject->witness =
        (InputStates){subject->circuit.inputs.list.count, 1,
                      stage_levels(&subject->circuit, pull,
                                   difference->extra ? difference->extra : difference->missing)};
    char *levels = stage_format_levels(&subject->circuit, subject->witness.levels);
    row_set_text(subject->row, "witness", levels);
    free(levels);
    Strands strays[2] = {0};
    Tracer tracer = {&subject->circuit.networks[pull].contacts, &strays[pull], 1, DOPED_RESOLUTION};
    for (size_t i = 0; i < verdict->path.count; i++) {
        tracer_step(&tracer, verdict->path.items[i], 1);
    }
    tracer_end(&tracer);
    queue(task, subject, WITNESS, 0, strays);
}

static bool check(Task *task, Subject *subject, Error *error) {
    for (Pull pull = PULL_UP; pull <= PULL_DOWN && subject->witness.count == 0; pull++) {
        const Network *network = subject->circuit.stage.networks[pull];
        const Extraction *extraction = &subject->circuit.networks[pull];
        Immunity verdict;
        bool correct = true;
        if (!network) {
            continue;
        }
        if (!extraction_verify(extraction, &correct, error) ||
            !immunity_check(network, &extraction->contacts.regions, &verdict, error)) {
            return false;
        }
        if (!correct) {
            row_mismatch(
                subject->row,
                "the aligned tubes of the %s do not give its function; they run down the columns",
                pull_name(pull));
        }
        if (!immunity_holds(&verdict)) {
            try_witness(task, subject, pull, &verdict);
        }
        immunity_free(&verdict);
    }
    row_set(subject->row, "immune", subject->witness.count == 0);
    return true;
}

static void set_rate(Row *row, const char *column, size_t failures, size_t trials) {
    const ProportionEstimate rate =
        proportion_estimate((Proportion){.hits = failures, .trials = trials});
    row_set(row, column, rate.value);
    row_set(row, "failure_low", rate.low);
    row_set(row, "failure_high", rate.high);
    if (failures > 0 && row_number(row, "immune") == 1) {
        row_mismatch(row, "an immune stage failed");
    }
}

static bool sample(Task *task, const Subject *subject, Error *error) {
    const Point *point = task_point(task);
    const State *state = task_state(task);
    const double density = layout_tubes_per_square(&state->process);
    const Scatter scatter = {density * point_number(point, "misaligned"),
                             density * point_number(point, "mispositioned"),
                             point_number(point, "spread"), DOPED_RESOLUTION};
    const size_t trials = (size_t)point_integer(point, "trials");
    const StageCircuit *circuit = &subject->circuit;
    gsl_rng *random =
        random_stream(task_seed(task), "stray tubes", (uint64_t)(subject - state->subjects.items));
    size_t failures = 0;
    size_t tubes = 0;
    for (size_t trial = 0; trial < trials && !interrupt_requested(); trial++) {
        Strands strays[2] = {0};
        for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
            tubes += circuit->stage.networks[pull]
                         ? scatter_tubes(&scatter, &circuit->networks[pull].contacts, random,
                                         &strays[pull], NULL, 0)
                         : 0;
        }
        bool faulty = false;
        for (size_t i = 0; i < subject->truth.count && !faulty; i++) {
            const bool *levels = input_state(&subject->truth, i);
            faulty = stage_actual_drive(circuit, strays, levels) !=
                     stage_intended_drive(circuit, levels);
        }
        failures += faulty;
        queue(task, subject, faulty ? TRIAL_FAULTY : TRIAL_SOUND, trial, strays);
    }
    gsl_rng_free(random);
    row_set(subject->row, "strays", (double)tubes / (double)trials);
    set_rate(subject->row, "failure_rate", failures, trials);
    return interrupt_check(error);
}

static bool load(Task *task, State *state, Error *error) {
    static const char *const of_generator[] = {"style", "width", NULL};
    const Point *point = task_point(task);
    const CellSet *set = cell_set_unfitted_from_task(task, error);
    if (!set || !(point_given(point, "file")
                      ? point_refuse_given(point, of_generator, "has no effect on a file", error) &&
                            layout_read(task, &state->layout, error)
                      : layout_generated(task, (LayoutStyle)point_choice(point, "style"),
                                         &state->layout, error))) {
        return false;
    }
    const double pitch =
        state->layout.pitch > 0 ? state->layout.pitch : set->tech.device.gate_length;
    state->process = (LayoutProcess){set, point_number_or(point, "pitch", pitch)};
    return true;
}

static bool predict(Task *task, Error *error) {
    State *state = NEW(State, 1);
    task_set_state(task, state, state_free);
    bool ok = load(task, state, error);
    LayoutStages stages = layout_stages(&state->layout);
    for (size_t i = 0; ok && i < stages.count; i++) {
        vec_push(
            &state->subjects,
            (Subject){stage_circuit_make(stages.items[i], layout_tubes_per_square(&state->process)),
                      .row = task_add_row(task)});
        Subject *subject = vec_last(&state->subjects);
        row_set_text(subject->row, "output", layout_stage_output(stages.items[i]));
        cnfet_tech_note(&state->process.set->tech, subject->row);
        ok = stage_truth_states(&subject->circuit, &subject->truth, error) &&
             check(task, subject, error) && sample(task, subject, error);
    }
    vec_free(&stages);
    return ok;
}

static bool measure(Task *task, Row *row, size_t tag, const WaveSet *waves, Error *error) {
    State *state = task_state(task);
    Subject *subject = &state->subjects.items[tag / KIND_COUNT];
    const Kind kind = (Kind)(tag % KIND_COUNT);
    const InputStates *states = kind == WITNESS ? &subject->witness : &subject->truth;
    StateReading reading = {0};
    for (size_t i = 0; i < states->count && !reading.faulty; i++) {
        if (!truth_read(waves, &state->process, &subject->circuit, states, i, &reading, error)) {
            return false;
        }
    }
    if (kind == WITNESS) {
        row_set(row, "witness_faulty", reading.faulty);
        row_set(row, "witness_output", reading.output);
        row_set(row, "witness_current", reading.through_current);
        if (!reading.faulty) {
            row_mismatch(row, "the checker's witness does no harm in ngspice");
        }
        return true;
    }
    subject->failures += reading.faulty;
    subject->disagreements += reading.faulty != (kind == TRIAL_FAULTY);
    if (++subject->measured == (size_t)point_integer(task_point(task), "trials")) {
        set_rate(row, "failure_rate_spice", subject->failures, subject->measured);
        row_set(row, "disagreements", (double)subject->disagreements);
    }
    return true;
}

const Analysis layout_simulate_analysis = {
    .name = "layout simulate",
    .summary = "Scatter stray tubes on a layout and simulate its truth table",
    .description =
        "Extracts each stage, adds sampled stray tubes, and counts the trials with a wrong "
        "or contended output. It also simulates the checker's witness. A row is a "
        "mismatch when ngspice contradicts the checker.",
    .example = "--cell NAND2 --style etched,vulnerable --misaligned 5% --trials 20",
    .params = (const Param *const[]){PARAMS, layout_intent_params, layout_style_params,
                                     layout_file_params, NULL},
    .columns = (const Column *const[]){COLUMNS, NULL},
    .predict = predict,
    .measure = measure,
};

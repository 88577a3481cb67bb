#include "delay/reduced.h"

#include "base/constants.h"
#include "delay/driver_table.h"
#include "delay/line_model.h"
#include "delay/refine.h"

/* A chain's waveforms repeat once a stage's delay is within this share of that two before. */
#define CHAIN_REPEAT 0.001

/* A step into a line with little loss converges slowly at the near end, and each level costs four
 * times the last. Beyond this one only the delay asks for more, and the note names the rest. */
enum { SIDE_FIGURE_LEVEL_LIMIT = 3 };

static const size_t near_channel = PORT_VOLTAGE;
static const size_t far_channel = PORT_CHANNEL_COUNT;

/* A stage with any input. */
typedef struct {
    const Stage *stage;
    Stimulus input;
    Swing swing;
    bool settle; /* as in Transient */
} Problem;

typedef struct {
    EdgeTiming near;
    EdgeTiming far;
    double ceff;
    /* From the level before, as in delay/refine.h: of the delay, and of the other figures. */
    double delay_change;
    double near_change;
    double slew_change;
} Solution;

/* The period at which the stage rings, or 0 if it is too damped to swing back to 50 %. */
static double ringing_period(const Stage *stage) {
    double capacitance = stage_capacitance(stage);
    double resistance = driver_on_resistance(&stage->driver, stage->edge) + stage->line.contact +
                        stage->line.resistance / 2;
    double period = 2 * PI * sqrt(stage->line.inductance * capacitance);
    bool rings = resistance * resistance * capacitance < stage->line.inductance / 2;
    return rings && stage->ramp < 4 * period ? period : 0;
}

static size_t first_degree(const Stage *stage) {
    return line_model_degree(&stage->line, stage_edge_time(stage));
}

static bool solve_level(const Problem *problem, int level, Response *response, Error *error) {
    const Stage *stage = problem->stage;
    double until = problem->swing.input_time + stage->ramp / 2 + 1.5 * ringing_period(stage);
    LineModel *model =
        line_model_new(&stage->line, stage->load, refine_degree(first_degree(stage), level));
    LinearLoad load = line_model_as_load(model);
    Transient transient = {
        &stage->driver, {problem->input}, refine_tolerance(level), until, problem->settle};
    bool ok = transient_solve(&transient, &load, response, error);
    free(model);
    return ok;
}

static Solution measure(const Swing *swing, const Response *response) {
    Solution solution = {.near = swing_timing(swing, response, near_channel),
                         .far = swing_timing(swing, response, far_channel)};
    solution.ceff = swing_ceff(swing, response, 0, solution.near.delay);
    return solution;
}

static void find_changes(const Swing *swing, const Solution *coarse, Solution *fine) {
    fine->delay_change = refine_delay_change(swing, coarse->far.delay, fine->far.delay);
    fine->near_change = fmax(refine_delay_change(swing, coarse->near.delay, fine->near.delay) / 4,
                             refine_other_change(coarse->ceff, fine->ceff));
    fine->slew_change = refine_other_change(coarse->far.slew, fine->far.slew);
}

/* Leaves the finest level's waveforms in `response`, and that level in `level`. */
static bool solve_refined(const Problem *problem, Response *response, Solution *solution,
                          int *level, Error *error) {
    for (*level = 0;; ++*level) {
        if (!solve_level(problem, *level, response, error)) {
            return false;
        }
        Solution fine = measure(&problem->swing, response);
        if (*level > 0) {
            find_changes(&problem->swing, solution, &fine);
        }
        *solution = fine;
        const bool sides_done =
            fmax(fine.near_change, fine.slew_change) <= 1 || *level >= SIDE_FIGURE_LEVEL_LIMIT;
        if ((*level > 0 && fine.delay_change <= 1 && sides_done) || *level == REFINE_LEVEL_LIMIT) {
            return true;
        }
    }
}

/* Vdd times the charge through the rail that the output moves to. */
static double energy_of(const Problem *problem, const Response *response) {
    const Driver *driver = &problem->stage->driver;
    Edge edge = problem->swing.edge;
    double swing = driver_rest_voltage(driver, EDGE_FALL) - driver_rest_voltage(driver, EDGE_RISE);
    double charge =
        stage_capacitance(problem->stage) * swing + driver_switched_charge(driver, edge);
    return driver->vdd * (charge + response_at(response, PORT_CROWBAR, INFINITY));
}

static bool rings_back(const Problem *problem, const Response *response, double delay) {
    const Swing *swing = &problem->swing;
    double sign = swing->edge == EDGE_FALL ? -1 : 1;
    for (size_t step = response_step_count(response);
         step > 0 && response_time(response, step) > swing->input_time + delay; step--) {
        double voltage = swing->rest + response_at_step(response, far_channel, step);
        if (sign * (voltage - swing->vdd / 2) < 0) {
            return true;
        }
    }
    return false;
}

static void note_change(StageResult *result, const char *figure, double change) {
    if (change > 1) {
        stage_result_note(
            result, "%s is not converged: the last refinement moved it by %.1f times its tolerance",
            figure, change);
    }
}

static void add_notes(const Problem *problem, const Response *response, const Solution *solution,
                      StageResult *result) {
    if (solution->far.fragile || solution->near.fragile) {
        result->fragile = true;
        stage_result_note(result, "fragile: the %s end rings or stalls at its 50 %% crossing",
                          solution->far.fragile ? "far" : "near");
    }
    if (rings_back(problem, response, solution->far.delay)) {
        stage_result_note(result,
                          "the far end rings back across 50 %%; delay is its first crossing");
    }
    const DriverTable *table = problem->stage->driver.table;
    for (int sign = -1; table && sign <= 1; sign += 2) {
        if (!driver_table_covers(table, problem->swing.rest +
                                            response_peak(response, near_channel, sign))) {
            stage_result_note(result, "the driver's output swings beyond its characterised range");
        }
    }
    note_change(result, "delay", solution->delay_change);
    note_change(result, "gate_delay or ceff", solution->near_change);
    note_change(result, "slew", solution->slew_change);
}

/* Runs the accepted level on until the waveforms are flat, which no figure needs. */
static bool add_samples(const Problem *problem, int level, Response *response, StageResult *result,
                        Error *error) {
    Problem settling = *problem;
    settling.settle = true;
    if (!solve_level(&settling, level, response, error)) {
        return false;
    }
    swing_sample(&problem->swing, response, far_channel, &result->samples);
    return true;
}

static Problem ramp_problem(const Stage *stage) {
    return (Problem){stage, stimulus_ramp(stage->driver.vdd, stage->ramp, stage->edge),
                     swing_of_ramp(&stage->driver, stage->ramp, stage->edge)};
}

bool reduced_solve(const Stage *stage, bool with_samples, StageResult *result, Error *error) {
    Problem problem = ramp_problem(stage);
    Response response = {0};
    Solution solution;
    int level;
    bool ok = solve_refined(&problem, &response, &solution, &level, error);
    if (ok) {
        result->ceff = solution.ceff;
        result->gate_delay = solution.near.delay;
        result->delay = solution.far.delay;
        result->slew = solution.far.slew;
        result->energy = energy_of(&problem, &response);
        add_notes(&problem, &response, &solution, result);
        ok = !with_samples || add_samples(&problem, level, &response, result, error);
    }
    response_free(&response);
    return ok;
}

/* The stage that `before` drives, with its far-end waveform and delay. */
static Problem next_problem(const Problem *before, const Response *response, double delay) {
    const Stage *stage = before->stage;
    Edge edge = before->swing.edge == EDGE_FALL ? EDGE_RISE : EDGE_FALL;
    Problem next = {stage,
                    {.start = before->swing.rest,
                     .end = driver_rest_voltage(&stage->driver, edge),
                     .response = response,
                     .channel = far_channel},
                    swing_of_ramp(&stage->driver, stage->ramp, edge),
                    true};
    next.swing.input_time = before->swing.input_time + delay;
    return next;
}

typedef struct {
    double delay;
    double slew;
    double energy;
} Link;

/* Solves one link into `response`, and turns `problem` into that of the next. */
static bool solve_link(Problem *problem, Response *response, Link *link, StageResult *result,
                       Error *error) {
    Solution solution;
    int level;
    if (!solve_refined(problem, response, &solution, &level, error)) {
        return false;
    }
    *link = (Link){solution.far.delay, solution.far.slew, energy_of(problem, response)};
    add_notes(problem, response, &solution, result);
    *problem = next_problem(problem, response, link->delay);
    return true;
}

bool reduced_solve_chain(const Stage *stage, size_t count, double last_load, StageResult *result,
                         Error *error) {
    Response responses[2] = {{0}, {0}};
    Link links[2] = {{NAN, NAN, NAN}, {NAN, NAN, NAN}}; /* the latest for each edge */
    Problem problem = ramp_problem(stage);
    problem.settle = true;
    result->delay = result->energy = 0;
    bool ok = true;
    size_t repeats = 0;
    Stage last = *stage;
    last.load += last_load;
    size_t solved = 0;
    for (size_t i = 0; ok && i < count; i++) {
        Link *link = &links[i % 2];
        /* Links are skipped in pairs, so that the last one still gets an input of its own edge. */
        if (repeats < 2 || (i + 2 >= count && solved % 2 == i % 2)) {
            const double before = link->delay;
            problem.stage = i + 1 == count ? &last : stage;
            ok = solve_link(&problem, &responses[solved++ % 2], link, result, error);
            repeats = fabs(link->delay - before) <= CHAIN_REPEAT * fabs(before) ? repeats + 1 : 0;
        }
        result->delay += link->delay;
        result->energy += link->energy;
        result->slew = link->slew;
    }
    response_free(&responses[0]);
    response_free(&responses[1]);
    return ok;
}

/* The search against a circuit in closed form, whose feasible set is known. */
#include <math.h>

#include "support/testing.h"
#include "variation/search.h"

static const TubeProcess initial = {0.5, 0.1, 0.04, 0.9999, 4e-9};
static const DescentRules paper = {
    .goals = {0.05, 0, 1e-5, 0.05, 1e-5}, .weights = {{1, 1, 1}}, .step = 0.1, .bisect = true};

typedef struct {
    double noise_distance; /* PNMV = exp(-this * mu^2 / sigma^2) */
    double nonlinear_bias;
    double yield_loss;
} Toy;

static void toy_values(const Toy *toy, size_t upsizings, Knobs knobs, Fidelity fidelity,
                       double values[3]) {
    const TubeProcess process = knobs_apply(&initial, knobs);
    const TubeMoments region = tube_moments(&process, 20e-9);
    const double spread = region.deviation / region.mean;
    values[0] = (1 + 0.01 * (double)upsizings) * (0.7 + 0.06 * region.mean);
    values[1] = 0.5 + 2.5 / region.mean + 0.3 * spread / (1 + 0.1 * (double)upsizings) +
                (fidelity == FIDELITY_VALIDATION ? toy->nonlinear_bias : 0);
    values[2] = exp(-toy->noise_distance / (spread * spread));
}

static bool toy_analyse(void *context, size_t upsizings, Knobs knobs, Fidelity fidelity,
                        DesignPoint *point, Error *error) {
    (void)error;
    const Toy *toy = context;
    double at[3];
    toy_values(toy, upsizings, knobs, fidelity, at);
    *point = (DesignPoint){upsizings, knobs,     {at[0]},
                           {at[1]},   {at[2]},   toy->yield_loss,
                           at[1] - 1, at[0] - 1, 1 / (at[0] * at[1])};
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        Knobs moved = knobs;
        moved.at[knob] += 1e-8;
        double near[3];
        toy_values(toy, upsizings, moved, fidelity, near);
        point->energy.gradient.at[knob] = (near[0] - at[0]) / 1e-8;
        point->t95.gradient.at[knob] = (near[1] - at[1]) / 1e-8;
        point->pnmv.gradient.at[knob] = (near[2] - at[2]) / 1e-8;
    }
    return true;
}

static Search run(Toy toy, const DescentRules *rules, Selection selection) {
    size_t steps[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14};
    const UpsizingSteps curve = {steps, COUNT_OF(steps), COUNT_OF(steps)};
    Search search;
    Error error;
    require_ok(search_run(&(Evaluator){toy_analyse, &toy}, rules, selection, &curve,
                          knobs_of_process(&initial), &search, &error),
               error);
    return search;
}

static const Candidate *selected(const Search *search) {
    require(search->selected != SEARCH_NONE);
    return search_selected(search);
}

static void a_step_shares_ten_percent_as_in_the_paper(void **state) {
    (void)state;
    const Knobs from = {{0.5, 0.1, 0.04}};
    const Knobs to = descent_step(&paper, from, (Metric){1, {{0.7 / 0.5, 0.1 / 0.1, 0.2 / 0.04}}});
    assert_close(to.at[KNOB_IDC], 0.5 * 0.93, 1e-12);
    assert_close(to.at[KNOB_METALLIC], 0.1 * 0.99, 1e-12);
    assert_close(to.at[KNOB_REMOVAL], 0.04 * 0.98, 1e-12);
    const Knobs held = descent_step(&paper, from, (Metric){1, {{1, -5, 0}}});
    assert_close(held.at[KNOB_IDC], 0.45, 1e-12);
    assert_near(held.at[KNOB_METALLIC], 0.1, 0);
}

static void region_gradients_match_differences(void **state) {
    (void)state;
    const Metric mean = metric_region_mean(&initial, 20e-9);
    const Metric deviation = metric_region_deviation(&initial, 20e-9);
    for (Knob knob = 0; knob < KNOB_COUNT; knob++) {
        Knobs knobs = knobs_of_process(&initial);
        knobs.at[knob] += 1e-7;
        const TubeProcess moved = knobs_apply(&initial, knobs);
        const TubeMoments near = tube_moments(&moved, 20e-9);
        assert_near(mean.gradient.at[knob], (near.mean - mean.value) / 1e-7, 1e-5);
        assert_near(deviation.gradient.at[knob], (near.deviation - deviation.value) / 1e-7, 1e-5);
    }
}

static void the_route_lies_on_the_binding_constraint(void **state) {
    (void)state;
    Search slow = run((Toy){.noise_distance = 5}, &paper, SELECT_RELAXED);
    const DesignPoint *end = candidate_end(selected(&slow));
    require(goals_met(&paper.goals, end));
    assert_near(end->delay_penalty, 0.05, 1e-4);
    require(slow.candidates.count < 15); /* the curve ends where its energy is too high */
    assert_int_equal(selected(&slow)->descent.binding, GOAL_PENALTY);
    search_free(&slow);

    Search noisy = run((Toy){.noise_distance = 0.1}, &paper, SELECT_RELAXED);
    end = candidate_end(selected(&noisy));
    require(goals_met(&paper.goals, end));
    assert_close(end->pnmv.value, 1e-5, 0.02);
    assert_int_equal(selected(&noisy)->descent.binding, GOAL_PNMV);
    search_free(&noisy);
}

static void each_selection_wins_by_its_own_measure(void **state) {
    (void)state;
    Search relaxed = run((Toy){.noise_distance = 5}, &paper, SELECT_RELAXED);
    Search efficient = run((Toy){.noise_distance = 5}, &paper, SELECT_EDP);
    const DesignPoint *a = candidate_end(selected(&relaxed));
    const DesignPoint *b = candidate_end(selected(&efficient));
    require(a->knobs.at[KNOB_IDC] > b->knobs.at[KNOB_IDC]);
    require(design_point_edp95(a).value > design_point_edp95(b).value);
    search_free(&relaxed);
    search_free(&efficient);
}

static void failed_validation_descends_further(void **state) {
    (void)state;
    Search search = run((Toy){.noise_distance = 5, .nonlinear_bias = 0.01}, &paper, SELECT_RELAXED);
    const Candidate *candidate = selected(&search);
    require(candidate->tightened && goals_met(&paper.goals, &candidate->validation));
    assert_near(candidate->validation.delay_penalty, 0.05, 1e-4);
    assert_near(candidate_end(candidate)->delay_penalty, 0.04, 1e-4);
    search_free(&search);
}

static void limits_and_weights_hold_and_name_the_miss(void **state) {
    (void)state;
    DescentRules rules = paper;
    rules.limits.at[KNOB_IDC] = 0.4;
    rules.weights.at[KNOB_METALLIC] = 0;
    Search search = run((Toy){.noise_distance = 5}, &rules, SELECT_RELAXED);
    require(search.selected == SEARCH_NONE && !search_short_of_yield(&search));
    const Candidate *candidate = NULL;
    const DesignPoint *nearest = search_nearest(&search, &rules.goals, &candidate);
    assert_int_equal(goal_worst(&rules.goals, nearest), GOAL_PENALTY);
    assert_near(nearest->knobs.at[KNOB_IDC], 0.4, 0);
    assert_near(nearest->knobs.at[KNOB_METALLIC], 0.1, 0);
    search_free(&search);
}

static void low_yield_is_told_apart(void **state) {
    (void)state;
    Search search = run((Toy){.noise_distance = 5, .yield_loss = 1e-4}, &paper, SELECT_RELAXED);
    require(search.selected == SEARCH_NONE && search_short_of_yield(&search));
    search_free(&search);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_step_shares_ten_percent_as_in_the_paper),
        cmocka_unit_test(region_gradients_match_differences),
        cmocka_unit_test(the_route_lies_on_the_binding_constraint),
        cmocka_unit_test(each_selection_wins_by_its_own_measure),
        cmocka_unit_test(failed_validation_descends_further),
        cmocka_unit_test(limits_and_weights_hold_and_name_the_miss),
        cmocka_unit_test(low_yield_is_told_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "support/testing.h"

#include <math.h>

#include "base/random.h"
#include "repeater/optimize.h"
#include "repeater/zhao.h"

/* At the least width and 1 mm, by exhaustive search in an independent program. */
static const struct {
    int node;
    WireMaterial material;
    RepeaterDesign best[2]; /* for p = 0 and 1 */
} OPTIMA[] = {
    {14, WIRE_COPPER, {{19, 24.00, 589.15e-12}, {11, 13.07, 686.80e-12}}},
    {14, WIRE_SWCNT, {{14, 32.00, 441.91e-12}, {8, 17.58, 516.59e-12}}},
    {14, WIRE_MWCNT, {{9, 35.21, 347.38e-12}, {6, 19.94, 393.93e-12}}},
    {7, WIRE_COPPER, {{38, 20.78, 1348.93e-12}, {22, 10.60, 1608.34e-12}}},
    {7, WIRE_SWCNT, {{24, 33.16, 845.09e-12}, {14, 16.93, 998.38e-12}}},
    {7, WIRE_MWCNT, {{20, 29.41, 813.64e-12}, {12, 15.66, 952.97e-12}}},
};

static RepeaterProblem reference_problem(size_t index) {
    WireSpec spec = wire_spec_default(zhao_tech(OPTIMA[index].node), OPTIMA[index].material, 1e-3);
    return zhao_problem(OPTIMA[index].node, &spec);
}

static void twelve_reference_optima(void **state) {
    (void)state;
    for (size_t i = 0; i < 2 * COUNT_OF(OPTIMA); i++) {
        RepeaterProblem problem = reference_problem(i / 2);
        problem.energy_weight = (double)(i % 2);
        RepeaterDesign expected = OPTIMA[i / 2].best[i % 2];
        RepeaterDesign found = repeater_exact(&problem);
        assert_int_equal(found.count, expected.count);
        assert_close(found.size, expected.size, 1e-3);
        assert_close(found.delay, expected.delay, 1e-3);
    }
}

/* A grid over all sizes, then ever finer ones about its best point. */
static double least_cost_of_count(const RepeaterProblem *problem, int count) {
    double least = INFINITY;
    double best = 1;
    double centre = sqrt(problem->min_size * problem->max_size);
    double step = log(problem->max_size / centre) / 20;
    for (int pass = 0, reach = 20; pass < 8; pass++, reach = 2) {
        for (int i = -reach; i <= reach; i++) {
            RepeaterDesign design = repeater_nearest(problem, count, centre * exp(i * step));
            double cost = repeater_cost(problem, design);
            best = cost < least ? design.size : best;
            least = fmin(least, cost);
        }
        centre = best;
        step /= 3;
    }
    return least;
}

static void assert_unbeaten(const RepeaterProblem *problem) {
    RepeaterDesign found = repeater_exact(problem);
    double cost = repeater_cost(problem, repeater_evaluate(problem, found.count, found.size));
    assert_true(found.size >= problem->min_size && found.size <= problem->max_size);
    assert_in_range(found.count, problem->min_count, problem->max_count);
    /* Every repeater adds its own delay, so more than this many are slower and cost more. */
    const RepeaterTech *gate = &problem->gate;
    double most = found.delay /
                  (0.74 * gate->resistance * (gate->input_capacitance + gate->output_capacitance));
    most *= pow(found.energy / problem->line.capacitance, problem->energy_weight);
    for (int count = problem->min_count; count <= fmin(most, problem->max_count); count++) {
        require(cost <= least_cost_of_count(problem, count) + 1e-11);
    }
}

static void never_worse_than_exhaustive_search(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "exhaustive", 0);
    for (int i = 0; i < 2000; i++) {
        RepeaterProblem problem = zhao_random_problem(random);
        assert_unbeaten(&problem);
    }
    gsl_rng_free(random);
}

static void nor_with_loads_bounds_and_ringing(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "hard", 0);
    for (int i = 0; i < 600; i++) {
        RepeaterProblem problem = zhao_random_problem(random);
        problem.line.inductance *= pow(10, 4 * gsl_rng_uniform(random));
        problem.load = i % 2 ? 1e-12 * gsl_rng_uniform(random) : 0;
        problem.min_count = i % 7 == 0 ? 3 : 1;
        problem.max_count = 40;
        problem.max_size = i % 5 == 0 ? 20 : problem.max_size;
        assert_unbeaten(&problem);
    }
    gsl_rng_free(random);
}

static void least_energy_is_the_smallest_design(void **state) {
    (void)state;
    RepeaterProblem problem = reference_problem(2);
    problem.delay_weight = 0;
    RepeaterDesign found = repeater_exact(&problem);
    assert_int_equal(found.count, 1);
    assert_near(found.size, 1, 0);
    assert_close(found.energy, 129.12e-15 + 0.37e-15, 1e-9);
}

static void swarm_and_genetic_come_close(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "heuristics", 0);
    for (uint64_t i = 0; i < 60; i++) {
        RepeaterProblem problem = zhao_random_problem(random);
        RepeaterDesign best = repeater_exact(&problem);
        assert_near(repeater_excess(&problem, repeater_swarm(&problem, i), best), 0, 1e-3);
        assert_near(repeater_excess(&problem, repeater_genetic(&problem, i), best), 0, 1e-3);
    }
    gsl_rng_free(random);
}

static void closed_form_is_bakoglu_without_inductance(void **state) {
    (void)state;
    RepeaterProblem problem =
        repeater_problem((Line){1e4, 0, 1e-12}, (RepeaterTech){1e4, 1e-15, 1e-15});
    RepeaterDesign design = repeater_closed_form(&problem);
    assert_int_equal(design.count, 15); /* sqrt(250) */
    assert_close(design.size, sqrt(1000), 1e-12);
    problem.line.inductance = 8e-7; /* T_L/R = 2 */
    design = repeater_closed_form(&problem);
    assert_int_equal(design.count, 11); /* sqrt(250) / 2.68^0.28 = 11.998 */
    assert_close(design.size, sqrt(1000) / pow(2.44, 0.26), 1e-12);
}

static void budget_is_met_at_least_energy(void **state) {
    (void)state;
    gsl_rng *random = random_stream(1, "budget", 0);
    for (int i = 0; i < 40; i++) {
        RepeaterProblem problem = zhao_random_problem(random);
        problem.load = i % 2 ? 1e-13 : 0;
        RepeaterDesign fastest = repeater_fastest(&problem);
        double budget = fastest.delay * (1 + pow(gsl_rng_uniform(random), 3));
        RepeaterDesign found = repeater_within_budget(&problem, budget);
        require(found.delay <= budget);
        for (int count = 1; count <= 2 * fastest.count; count++) {
            for (int step = 0; step < 800; step++) {
                RepeaterDesign other = repeater_evaluate(&problem, count, exp(step * 0.01));
                require(other.delay > budget || other.energy >= found.energy * (1 - 1e-9));
            }
        }
        assert_near(repeater_within_budget(&problem, fastest.delay / 2).delay, fastest.delay, 0);
    }
    gsl_rng_free(random);
}

static void front_trades_delay_for_energy(void **state) {
    (void)state;
    RepeaterProblem problem = reference_problem(0);
    RepeaterDesign front[20];
    assert_int_equal(repeater_front(&problem, COUNT_OF(front), front), COUNT_OF(front));
    assert_close(front[0].delay, 589.15e-12, 1e-3);
    for (size_t i = 1; i < COUNT_OF(front); i++) {
        require(front[i].delay > front[i - 1].delay && front[i].energy < front[i - 1].energy);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(twelve_reference_optima),
        cmocka_unit_test(never_worse_than_exhaustive_search),
        cmocka_unit_test(nor_with_loads_bounds_and_ringing),
        cmocka_unit_test(least_energy_is_the_smallest_design),
        cmocka_unit_test(swarm_and_genetic_come_close),
        cmocka_unit_test(closed_form_is_bakoglu_without_inductance),
        cmocka_unit_test(budget_is_met_at_least_energy),
        cmocka_unit_test(front_trades_delay_for_energy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

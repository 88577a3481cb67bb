#include <math.h>

#include "base/random.h"
#include "support/testing.h"
#include "variation/pnmv.h"

enum { BAND = 4, ROW = 2 * BAND };

static const PnmvSettings demonstrated = {{0.5, 0.1, 0.04, 0.9999, 4e-9}, 20e-9, 8000, 1, 1};

/* An inverter driven by its like, with the T matrix of Hills et al., Fig. 9. */
static ConstraintBlocks one_inverter(double required, uint32_t regions) {
    const double ratio = pow(10, (0.33 - 0.20 - required) / 0.05);
    ConstraintSet set = {0};
    constraints_add(&set, (TubeSum){&(Strip){0, regions, 1}, 1},
                    (TubeSum){&(Strip){BAND, regions, 1}, 1}, (double[]){ratio, ratio},
                    (GatePair){0});
    const ConstraintBlocks blocks = constraint_blocks_new(&set, ROW);
    constraints_free(&set);
    return blocks;
}

static void one_inverter_matches_reference_values(void **state) {
    (void)state;
    const struct {
        double required;
        uint32_t regions;
        double gaussian;
        double discrete;
    } cases[] = {
        {0.35 / 6, 3, 4.277e-6, 4.8e-13},
        {0.35 / 4, 2, 9.121e-4, 1.38e-4},
        {0.35 / 4, 3, 4.873e-5, 2.816e-6},
        {0.1, 2, 4.619e-3, 2.482e-3},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ConstraintBlocks blocks = one_inverter(cases[i].required, cases[i].regions);
        assert_close(pnmv_gaussian(&blocks, &demonstrated).probability, cases[i].gaussian, 0.003);
        assert_close(pnmv_discrete(&blocks, &demonstrated).probability, cases[i].discrete, 0.01);
        constraint_blocks_free(&blocks);
    }
}

static uint32_t pick(gsl_rng *random, uint32_t count) {
    return (uint32_t)gsl_rng_uniform_int(random, count);
}

/* Three rows of gates with mixed widths, fingers and limits; some sums have two transistors. */
static ConstraintSet random_gates(bool keep_all, double least_ratio) {
    ConstraintSet set = {.keep_all = keep_all};
    gsl_rng *random = random_stream(1, "gates", 0);
    for (size_t gate = 0; gate < 60; gate++) {
        const uint32_t first = ROW * pick(random, 3);
        const uint32_t fingers = 1 + pick(random, 3);
        const uint32_t regions = 2 + pick(random, 2);
        const Strip p[] = {{first, regions, fingers}, {first, BAND, 1}};
        const Strip n = {first + BAND, regions + pick(random, 2), fingers};
        const double ratios[] = {least_ratio * (1 + gsl_rng_uniform(random)),
                                 least_ratio * (1 + gsl_rng_uniform(random))};
        constraints_add(&set, (TubeSum){p, gate % 10 == 0 ? 2 : 1}, (TubeSum){&n, 1}, ratios,
                        (GatePair){0, gate, 0});
    }
    gsl_rng_free(random);
    return set;
}

static ConstraintBlocks random_blocks(bool keep_all, double least_ratio) {
    ConstraintSet set = random_gates(keep_all, least_ratio);
    const ConstraintBlocks blocks = constraint_blocks_new(&set, 3 * (size_t)ROW);
    constraints_free(&set);
    return blocks;
}

static void elimination_changes_no_verdict_even_with_negative_counts(void **state) {
    (void)state;
    ConstraintBlocks all = random_blocks(true, 4);
    ConstraintBlocks critical = random_blocks(false, 4);
    require(all.list.count == 3 && critical.list.count == 3);
    require(critical.list.items[0].count < all.list.items[0].count / 2);
    const TubeProcess rough = {3, 0.3, 0.1, 1, 4e-9};
    gsl_rng *random = random_stream(1, "test", 0);
    size_t violating = 0;
    for (size_t sample = 0; sample < 60000; sample++) {
        const ConstraintBlock *block = &all.list.items[sample % 3];
        double counts[ROW];
        block_sample(block, &rough, COUNTS_GAUSSIAN, 20e-9, random, counts);
        const bool verdict = block_violations(block, counts) > 0;
        require(verdict == (block_violations(&critical.list.items[sample % 3], counts) > 0));
        violating += verdict;
    }
    require(violating > 6000 && violating < 54000);
    gsl_rng_free(random);
    constraint_blocks_free(&all);
    constraint_blocks_free(&critical);
}

static void both_count_laws_agree_with_counting_dies(void **state) {
    (void)state;
    const double least_ratios[] = {2, 4};
    for (size_t i = 0; i < 2 * COUNT_OF(least_ratios); i++) {
        const CountModel model = i % 2 ? COUNTS_DISCRETE : COUNTS_GAUSSIAN;
        ConstraintBlocks blocks = random_blocks(false, least_ratios[i / 2]);
        const UnionEstimate solved = model == COUNTS_DISCRETE
                                         ? pnmv_discrete(&blocks, &demonstrated)
                                         : pnmv_gaussian(&blocks, &demonstrated);
        PnmvSettings settings = demonstrated;
        settings.samples = 40000;
        Proportion violating;
        Error error;
        require_ok(pnmv_sampled(&blocks, &settings, model, NULL, NULL, &violating, &error), error);
        const ProportionEstimate counted = proportion_estimate(violating);
        assert_near(solved.probability, counted.value, 3.5 * hypot(solved.error, counted.error));
        require(solved.error < 0.03 * solved.probability && violating.hits > 400);
        constraint_blocks_free(&blocks);
    }
}

static void slope_matches_differences_far_in_the_tail(void **state) {
    (void)state;
    ConstraintBlocks blocks = random_blocks(false, 8);
    UnionEstimate at[3];
    double scales[3];
    for (size_t i = 0; i < 3; i++) {
        PnmvSettings settings = demonstrated;
        settings.process.idc = 0.1 + 0.001 * (double)i;
        const TubeMoments region = tube_moments(&settings.process, 20e-9);
        scales[i] = region.mean / region.deviation;
        at[i] = pnmv_gaussian(&blocks, &settings);
    }
    require(at[1].probability < 1e-6 && at[1].error < 0.01 * at[1].probability);
    assert_close(at[1].slope, (at[2].probability - at[0].probability) / (scales[2] - scales[0]),
                 0.01);
    constraint_blocks_free(&blocks);
}

static void without_variation_the_answer_is_certain(void **state) {
    (void)state;
    PnmvSettings ideal = demonstrated;
    ideal.process = tube_process_ideal(4e-9);
    for (int fails = 0; fails < 2; fails++) {
        ConstraintBlocks blocks = one_inverter(fails ? 0.14 : 0.12, 2);
        assert_near(pnmv_gaussian(&blocks, &ideal).probability, fails, 0);
        assert_near(pnmv_discrete(&blocks, &ideal).probability, fails, 1e-12);
        constraint_blocks_free(&blocks);
    }
}

static void intervals_are_clopper_and_pearsons(void **state) {
    (void)state;
    assert_close(proportion_estimate((Proportion){5, 20}).low, 0.0865715, 1e-5);
    assert_close(proportion_estimate((Proportion){5, 20}).high, 0.4910459, 1e-5);
    assert_close(proportion_estimate((Proportion){0, 2000000}).high, -log(0.025) / 2e6, 1e-4);
    /* The Poisson limits of 20 events. */
    assert_close(proportion_estimate((Proportion){20, 100000000}).low, 12.2165e-8, 1e-4);
    assert_close(proportion_estimate((Proportion){20, 100000000}).high, 30.8884e-8, 1e-4);
    assert_close(proportion_estimate((Proportion){9000, 1000000000}).high, 9187.9e-9, 1e-4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_inverter_matches_reference_values),
        cmocka_unit_test(elimination_changes_no_verdict_even_with_negative_counts),
        cmocka_unit_test(both_count_laws_agree_with_counting_dies),
        cmocka_unit_test(slope_matches_differences_far_in_the_tail),
        cmocka_unit_test(without_variation_the_answer_is_certain),
        cmocka_unit_test(intervals_are_clopper_and_pearsons),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

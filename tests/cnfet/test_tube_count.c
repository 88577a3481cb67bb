#include <gsl/gsl_randist.h>
#include <math.h>

#include "base/random.h"
#include "cnfet/tube_count.h"
#include "support/testing.h"

static const TubeProcess demonstrated = {0.5, 0.1, 0.04, 0.9999, 4e-9};

static void region_moments_follow_thinning(void **state) {
    (void)state;
    const TubeMoments moments = tube_moments(&demonstrated, 20e-9);
    assert_close(moments.mean, 4.32, 1e-12);
    assert_close(moments.deviation, 1.56645, 1e-5);
    const TubeProcess ideal = tube_process_ideal(4e-9);
    assert_near(tube_moments(&ideal, 60e-9).mean, 15, 0);
    assert_near(tube_moments(&ideal, 60e-9).deviation, 0, 0);
}

static void empty_strips_match_reference_values(void **state) {
    (void)state;
    assert_close(tube_chance_empty(&demonstrated, 20e-9), 2.304e-3, 3e-4);
    assert_close(tube_chance_empty(&demonstrated, 40e-9), 4.180e-6, 3e-4);
    assert_close(tube_chance_empty(&demonstrated, 60e-9), 7.582e-9, 3e-4);
}

static void idc_one_is_poisson_far_into_both_tails(void **state) {
    (void)state;
    const TubeProcess process = {1, 0.1, 0.04, 0.9999, 4e-9};
    TubeLaw law = tube_law_semiconducting(&process, 160e-9);
    for (unsigned n = 0; n <= 90; n++) {
        assert_close(law.probability[n], gsl_ran_poisson_pdf(n, 40 * 0.864), 1e-8);
    }
    tube_law_free(&law);
    assert_close(tube_chance_metallic(&process, 160e-9), -expm1(-40 * 1e-5), 1e-9);
}

static void even_tubes_are_binomial(void **state) {
    (void)state;
    const TubeProcess process = {0, 0.1, 0.04, 0.9999, 4e-9};
    assert_close(tube_chance_empty(&process, 60e-9), pow(0.136, 15), 1e-12);
    assert_close(tube_chance_empty(&process, 22e-9), (pow(0.136, 5) + pow(0.136, 6)) / 2, 1e-12);
    const TubeProcess ideal = tube_process_ideal(4e-9);
    assert_near(tube_chance_empty(&ideal, 20e-9), 0, 0);
    assert_near(tube_chance_metallic(&ideal, 20e-9), 0, 0);
}

static void sampled_neighbours_follow_the_law_of_their_joint_width(void **state) {
    (void)state;
    enum { SAMPLES = 40000, BINS = 64 };
    const double idcs[] = {0, 0.1, 0.5, 2.5};
    for (size_t i = 0; i < COUNT_OF(idcs); i++) {
        const TubeProcess process = {idcs[i], 0.1, 0.04, 0.9999, 4e-9};
        gsl_rng *random = random_stream(1, "test", i);
        double seen[BINS] = {0};
        for (size_t sample = 0; sample < SAMPLES; sample++) {
            double counts[3];
            tube_sample_regions(&process, COUNTS_DISCRETE, 15e-9, 3, random, counts);
            seen[(size_t)fmin(counts[1] + counts[2], BINS - 1)]++;
        }
        TubeLaw law = tube_law_semiconducting(&process, 30e-9);
        for (size_t n = 0; n < law.count && n < BINS; n++) {
            const double expected = SAMPLES * law.probability[n];
            assert_near(seen[n], expected, 4 * sqrt(expected) + 2);
        }
        tube_law_free(&law);
        gsl_rng_free(random);
    }
}

static void gaussian_samples_have_the_moments(void **state) {
    (void)state;
    enum { SAMPLES = 40000 };
    gsl_rng *random = random_stream(1, "test", 0);
    double sum = 0;
    double squares = 0;
    for (size_t sample = 0; sample < SAMPLES; sample++) {
        const double count = tube_sample(&demonstrated, COUNTS_GAUSSIAN, 20e-9, random);
        sum += count;
        squares += (count - 4.32) * (count - 4.32);
    }
    gsl_rng_free(random);
    assert_near(sum / SAMPLES, 4.32, 0.03);
    assert_near(sqrt(squares / SAMPLES), 1.56645, 0.025);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(region_moments_follow_thinning),
        cmocka_unit_test(empty_strips_match_reference_values),
        cmocka_unit_test(idc_one_is_poisson_far_into_both_tails),
        cmocka_unit_test(even_tubes_are_binomial),
        cmocka_unit_test(sampled_neighbours_follow_the_law_of_their_joint_width),
        cmocka_unit_test(gaussian_samples_have_the_moments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

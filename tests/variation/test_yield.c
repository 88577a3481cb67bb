#include <gsl/gsl_cdf.h>
#include <math.h>

#include "support/testing.h"
#include "variation/yield.h"

static const TubeProcess demonstrated = {0.5, 0.1, 0.04, 0.9999, 4e-9};

/* 100 bands, each with 30 transistors of 40 nm and 20 of 160 nm. */
static ActiveMap aligned_rows(void) {
    ActiveMap map = active_map_new(100, 8, 20e-9);
    for (size_t i = 0; i < 5000; i++) {
        active_map_add(&map, i / 50, 0, i % 50 < 20 ? 8 : 2);
    }
    return map;
}

static void an_aligned_band_fails_only_as_its_narrowest_transistor(void **state) {
    (void)state;
    ActiveMap map = aligned_rows();
    assert_int_equal(active_map_transistors(&map), 5000);
    assert_close(active_map_narrowest(&map), 40e-9, 1e-12);
    assert_close(yield_loss(&map, &demonstrated), 1 - pow(1 - 4.180e-6, 100), 1e-3);
    assert_close(yield_loss_uncorrelated(&map, &demonstrated), 1 - pow(1 - 4.180e-6, 3000), 1e-3);
    const double negative = gsl_cdf_ugaussian_Q(M_SQRT2 * 4.32 / 1.56645);
    assert_close(yield_loss_gaussian(&map, &demonstrated, 1), 1 - pow(1 - negative, 100), 1e-3);
    active_map_free(&map);
}

static void metallic_tubes_of_a_poisson_process(void **state) {
    (void)state;
    ActiveMap map = aligned_rows();
    const MetallicRisk risk = yield_metallic_risk(&map, &(TubeProcess){1, 0.1, 0.04, 0.9999, 4e-9});
    assert_close(risk.chance, -expm1(-100 * 40 * 1e-5), 1e-6);
    assert_close(risk.transistors, -3000 * expm1(-10 * 1e-5) - 2000 * expm1(-40 * 1e-5), 1e-6);
    active_map_free(&map);
}

static void staggered_spans_agree_with_sampled_dies(void **state) {
    (void)state;
    ActiveMap map = active_map_new(2, 8, 20e-9);
    const size_t spans[][2] = {{3, 2}, {0, 2}, {7, 1}, {1, 2}, {2, 2}, {0, 5}, {4, 3}, {1, 2}};
    for (size_t i = 0; i < COUNT_OF(spans); i++) {
        active_map_add(&map, 0, spans[i][0], spans[i][1]);
        active_map_add(&map, 1, i, 1);
    }
    const TubeProcess processes[] = {demonstrated, {1.5, 0.3, 0.1, 1, 4e-9}};
    for (size_t i = 0; i < 2 * COUNT_OF(processes); i++) {
        const TubeProcess *process = &processes[i / 2];
        const CountModel model = i % 2 ? COUNTS_DISCRETE : COUNTS_GAUSSIAN;
        Proportion losses;
        Error error;
        require_ok(yield_sample_losses(&map, process, model, 30000, 1, &losses, &error), error);
        const ProportionEstimate counted = proportion_estimate(losses);
        assert_near(i % 2 ? yield_loss(&map, process) : yield_loss_gaussian(&map, process, 1),
                    counted.value, 3.5 * counted.error);
    }
    active_map_free(&map);
}

static void nothing_is_lost_without_transistors_or_variation(void **state) {
    (void)state;
    ActiveMap map = active_map_new(2, 8, 20e-9);
    assert_near(yield_loss(&map, &demonstrated), 0, 0);
    require(isnan(active_map_narrowest(&map)));
    active_map_add(&map, 1, 0, 1);
    const TubeProcess ideal = tube_process_ideal(4e-9);
    assert_near(yield_loss(&map, &ideal), 0, 0);
    assert_near(yield_loss_gaussian(&map, &ideal, 1), 0, 0);
    active_map_free(&map);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_aligned_band_fails_only_as_its_narrowest_transistor),
        cmocka_unit_test(metallic_tubes_of_a_poisson_process),
        cmocka_unit_test(staggered_spans_agree_with_sampled_dies),
        cmocka_unit_test(nothing_is_lost_without_transistors_or_variation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

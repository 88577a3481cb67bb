#include "support/testing.h"

#include <math.h>

#include "base/random.h"
#include "wave/compare.h"

#define TRACE(x, y) ((Trace){x, y, COUNT_OF(x)})

static const CompareSettings usual = {0.01, 1e-3, NAN, NAN, NAN, COMPARE_AT_BOTH};

static void offset_on_a_constant(void **state) {
    (void)state;
    const double x[] = {0, 1};
    const double a[] = {2.042, 2.042};
    const double b[] = {2, 2};
    Comparison result = compare_traces(TRACE(x, a), TRACE(x, b), &usual);
    assert_close(result.weighted_rms, 0.042 / 0.021, 1e-12);
    assert_close(result.difference.worst, 0.042, 1e-12);
    assert_true(isnan(result.level));
}

static void agrees_with_brute_force(void **state) {
    (void)state;
    enum { COUNT = 7, STEPS = 200000 };
    gsl_rng *random = random_stream(1, "compare", 0);
    for (int trial = 0; trial < 10; trial++) {
        double x[2][COUNT];
        double y[2][COUNT];
        for (size_t i = 0; i < 2 * COUNT; i++) {
            size_t k = i / 2;
            x[i % 2][k] = (double)k + (k % (COUNT - 1) ? 0.9 * gsl_rng_uniform(random) : 0);
            y[i % 2][k] = trial % 2 ? gsl_rng_uniform(random) - 0.5 : 50 + gsl_rng_uniform(random);
        }
        Trace a = TRACE(x[0], y[0]);
        Trace b = TRACE(x[1], y[1]);
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            double at = (i + 0.5) / STEPS * (COUNT - 1);
            double reference = trace_at(b, at);
            sum += pow((trace_at(a, at) - reference) / (1e-3 + 0.01 * fabs(reference)), 2);
        }
        Comparison result = compare_traces(a, b, &usual);
        assert_close(result.weighted_rms, sqrt(sum / STEPS), 1e-6);
        assert_close(result.difference.rms, trace_difference(a, b).rms, 1e-9);
    }
    gsl_rng_free(random);
}

static void pairs_every_crossing(void **state) {
    (void)state;
    const double x[] = {0, 1, 2, 3, 4};
    const double late[] = {0, 1.2, 2, 2.4, 4};
    const double pulse[] = {0, 1, 1, 0, 0};
    const double edge[] = {0, 1, 1, 1, 1};
    Comparison result = compare_traces(TRACE(late, pulse), TRACE(x, pulse), &usual);
    assert_near(result.tested.first_crossing, 0.6, 1e-12);
    assert_near(result.reference.first_crossing, 0.5, 1e-12);
    assert_near(result.worst_shift, -0.3, 1e-12);
    assert_true(isnan(compare_traces(TRACE(x, edge), TRACE(x, pulse), &usual).worst_shift));
}

static void vertical_steps_equal_themselves(void **state) {
    (void)state;
    const double x[] = {0, 1, 1, 2};
    const double y[] = {0, 0, 1, 1};
    Comparison result = compare_traces(TRACE(x, y), TRACE(x, y), &usual);
    assert_near(result.difference.worst, 0, 0);
    assert_near(result.tested.first_crossing, 1, 0);
}

static void truncation_at_either_end(void **state) {
    (void)state;
    const double whole[] = {0, 10};
    const double early[] = {0, 9.9};
    const double late[] = {0.1, 10};
    const double y[] = {1, 1};
    assert_true(compare_traces(TRACE(early, y), TRACE(whole, y), &usual).tested.truncated);
    assert_true(compare_traces(TRACE(whole, y), TRACE(late, y), &usual).reference.truncated);
    CompareSettings window = usual;
    window.to = 9;
    assert_false(compare_traces(TRACE(early, y), TRACE(whole, y), &window).tested.truncated);
    window.from = 20;
    window.to = 30;
    assert_true(isnan(compare_traces(TRACE(whole, y), TRACE(whole, y), &window).weighted_rms));
}

static void coarse_samples_on_the_curve(void **state) {
    (void)state;
    const double fine[] = {0, 1, 2};
    const double fine_y[] = {0, 1, 4};
    const double coarse[] = {0, 2};
    const double coarse_y[] = {0, 4};
    CompareSettings settings = usual;
    Trace a = TRACE(coarse, coarse_y);
    assert_near(compare_traces(a, TRACE(fine, fine_y), &settings).difference.worst, 1, 1e-12);
    settings.at = COMPARE_AT_TESTED;
    assert_near(compare_traces(a, TRACE(fine, fine_y), &settings).difference.worst, 0, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(offset_on_a_constant),
        cmocka_unit_test(agrees_with_brute_force),
        cmocka_unit_test(pairs_every_crossing),
        cmocka_unit_test(vertical_steps_equal_themselves),
        cmocka_unit_test(truncation_at_either_end),
        cmocka_unit_test(coarse_samples_on_the_curve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

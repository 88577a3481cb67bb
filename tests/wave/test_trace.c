#include "support/testing.h"

#include <math.h>

#include "base/random.h"
#include "wave/trace.h"

static const double times[] = {0, 1, 2, 2, 4};
static const double values[] = {0, 2, 0, 1, 3};
static const Trace zigzag = {times, values, COUNT_OF(times)};

static void crossings_follow_direction_and_start(void **state) {
    (void)state;
    assert_near(trace_crossing(zigzag, 0.5, CROSS_RISING, -INFINITY), 0.25, 0);
    assert_near(trace_crossing(zigzag, 0.5, CROSS_FALLING, 0), 1.75, 0);
    assert_near(trace_crossing(zigzag, 0.5, CROSS_RISING, 0.3), 2, 0);
    assert_near(trace_last_crossing(zigzag, 1.5, CROSS_EITHER), 2.5, 0);
    require(isnan(trace_crossing(zigzag, 4, CROSS_EITHER, 0)));
}

static void values_and_areas_are_those_of_the_polyline(void **state) {
    (void)state;
    assert_near(trace_at(zigzag, 3), 2, 0);
    assert_near(trace_at(zigzag, 9), 3, 0);
    assert_near(trace_integral(zigzag, -1, 9), 6, 1e-15);
    assert_near(trace_integral(zigzag, 0.5, 3), 0.75 + 1 + 1.5, 1e-15);
    require(isnan(trace_integral(zigzag, 0, NAN)));
}

static void the_difference_agrees_with_dense_sampling(void **state) {
    (void)state;
    enum { POINTS = 12, SAMPLES = 20000 };
    gsl_rng *random = random_stream(1, "difference", 0);
    for (int trial = 0; trial < 20; trial++) {
        double x[2][POINTS];
        double y[2][POINTS];
        for (size_t k = 0; k < 2; k++) {
            for (size_t i = 0; i < POINTS; i++) {
                x[k][i] = (double)i + 0.8 * gsl_rng_uniform(random);
                y[k][i] = gsl_rng_uniform(random);
            }
        }
        const Trace a = {x[0], y[0], POINTS};
        const Trace b = {x[1], y[1], POINTS};
        const double from = fmax(x[0][0], x[1][0]);
        const double span = fmin(x[0][POINTS - 1], x[1][POINTS - 1]) - from;
        double squares = 0;
        double worst = 0;
        for (int i = 0; i < SAMPLES; i++) {
            const double at = from + span * (i + 0.5) / SAMPLES;
            const double difference = trace_at(a, at) - trace_at(b, at);
            squares += difference * difference / SAMPLES;
            worst = fmax(worst, fabs(difference));
        }
        assert_close(trace_difference(a, b).rms, sqrt(squares), 1e-5);
        assert_near(trace_difference(a, b).worst, worst, 3e-3);
    }
    gsl_rng_free(random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(crossings_follow_direction_and_start),
        cmocka_unit_test(values_and_areas_are_those_of_the_polyline),
        cmocka_unit_test(the_difference_agrees_with_dense_sampling),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

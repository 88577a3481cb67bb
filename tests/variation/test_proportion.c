#include <math.h>

#include "support/testing.h"
#include "variation/proportion.h"

static ProportionEstimate rate_interval(size_t hits, size_t trials) {
    return proportion_estimate((Proportion){hits, trials});
}

static void intervals_are_those_of_clopper_and_pearson(void **state) {
    (void)state;
    assert_near(rate_interval(0, 1000).low, 0, 0);
    assert_close(rate_interval(0, 1000).high, 1 - pow(0.025, 1e-3), 1e-9);
    assert_close(rate_interval(20, 20).low, pow(0.025, 1.0 / 20), 1e-9);
    assert_near(rate_interval(5, 10).low, 0.187086, 1e-6);
    assert_near(rate_interval(5, 10).high, 0.812914, 1e-6);
    /* The normal approximation is good for counts this large. */
    for (size_t trials = 1000000; trials <= 100000000; trials *= 10) {
        const double half = 1.959964 * sqrt(0.3 * 0.7 / (double)trials);
        assert_near(rate_interval(trials / 10 * 3, trials).high, 0.3 + half, half / 100);
        assert_near(rate_interval(trials / 10 * 3, trials).low, 0.3 - half, half / 100);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_are_those_of_clopper_and_pearson)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

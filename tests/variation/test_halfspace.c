#include <gsl/gsl_cdf.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_randist.h>
#include <math.h>

#include "base/random.h"
#include "support/testing.h"
#include "variation/halfspace.h"

static UnionEstimate estimate(const HalfSpaces *spaces, double scale, size_t samples) {
    gsl_rng *random = random_stream(1, "test", 0);
    const UnionEstimate result = halfspace_union(spaces, scale, samples, random);
    gsl_rng_free(random);
    return result;
}

static void repeated_and_opposite_faces_are_exact(void **state) {
    (void)state;
    const double normals[] = {0.6, 0.8, 0.6, 0.8, 0.6, 0.8, -0.6, -0.8};
    const double offsets[] = {1.1, 1, 1, 1.05};
    const UnionEstimate result = estimate(&(HalfSpaces){4, 2, normals, offsets}, 7, 16);
    assert_close(result.probability, gsl_cdf_ugaussian_Q(7) + gsl_cdf_ugaussian_Q(7.35), 1e-9);
    assert_close(result.slope, -gsl_ran_ugaussian_pdf(7) - 1.05 * gsl_ran_ugaussian_pdf(7.35),
                 1e-9);
}

static void independent_faces_multiply(void **state) {
    (void)state;
    const double normals[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    const double offsets[] = {-0.3, 0.5, 1};
    const UnionEstimate result = estimate(&(HalfSpaces){3, 3, normals, offsets}, 1, 20000);
    const double exact =
        1 - gsl_cdf_ugaussian_P(-0.3) * gsl_cdf_ugaussian_P(0.5) * gsl_cdf_ugaussian_P(1);
    assert_near(result.probability, exact, 4 * result.error);
    require(result.error < 0.005);
}

enum { SIDES = 40 };

static double beyond_side(double angle, void *distance) {
    const double radius = *(double *)distance / cos(angle);
    return exp(-radius * radius / 2);
}

/* The outside of a regular polygon, by quadrature over the angle. */
static double outside_polygon(double distance) {
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(32);
    const gsl_function function = {beyond_side, &distance};
    const double half_side = gsl_integration_glfixed(&function, 0, M_PI / SIDES, rule);
    gsl_integration_glfixed_table_free(rule);
    return half_side * SIDES / M_PI;
}

static void singular_covariance_is_accurate_far_into_the_tail(void **state) {
    (void)state;
    double normals[2 * SIDES];
    double offsets[SIDES];
    for (size_t i = 0; i < SIDES; i++) {
        normals[2 * i] = cos(2 * M_PI * (double)i / SIDES);
        normals[2 * i + 1] = sin(2 * M_PI * (double)i / SIDES);
        offsets[i] = 1;
    }
    const double distances[] = {1, 3, 5, 7.5, 10};
    for (size_t i = 0; i < COUNT_OF(distances); i++) {
        const double distance = distances[i];
        const UnionEstimate result =
            estimate(&(HalfSpaces){SIDES, 2, normals, offsets}, distance, 8000);
        const double exact = outside_polygon(distance);
        assert_near(result.probability, exact, 4 * result.error);
        require(result.error < 0.02 * exact);
        const double slope =
            (outside_polygon(distance + 1e-5) - outside_polygon(distance - 1e-5)) / 2e-5;
        assert_close(result.slope, slope, 0.06);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(repeated_and_opposite_faces_are_exact),
        cmocka_unit_test(independent_faces_multiply),
        cmocka_unit_test(singular_covariance_is_accurate_far_into_the_tail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "variation/proportion.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#define TAIL 0.025
/* With this many hits and misses the normal interval is as good, and GSL's beta function fails. */
#define MANY 10000

/* The chance at which `hits` or more have probability TAIL. By bisection, since GSL's inverse does
 * not converge for millions of trials. */
static double lower_bound(double hits, double trials) {
    double low = 0;
    double high = hits / trials;
    for (int i = 0; i < 60 && hits > 0; i++) {
        const double middle = (low + high) / 2;
        if (gsl_cdf_beta_P(middle, hits, trials - hits + 1) < TAIL) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

ProportionEstimate proportion_estimate(Proportion proportion) {
    const double hits = (double)proportion.hits;
    const double trials = (double)proportion.trials;
    const double value = hits / trials;
    const double error = sqrt(value * (1 - value) / trials);
    if (fmin(hits, trials - hits) >= MANY) {
        const double reach = gsl_cdf_ugaussian_Qinv(TAIL) * error;
        return (ProportionEstimate){value, error, value - reach, value + reach};
    }
    return (ProportionEstimate){value, error, lower_bound(hits, trials),
                                1 - lower_bound(trials - hits, trials)};
}

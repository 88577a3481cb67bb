#include "variation/quantile.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#define TAIL 0.025

RankWindow quantile_window(size_t count, double share) {
    const double size = (double)count;
    const double middle = fmax(ceil(share * size - 1e-9) - 1, 0);
    const double reach =
        fmin(round(sqrt(size * share * (1 - share))), fmin(middle, size - 1 - middle));
    return (RankWindow){(size_t)(middle - reach), 2 * (size_t)reach + 1};
}

double quantile_weight(RankWindow window, size_t place) {
    const double peak = ((double)window.count + 1) / 2;
    return (peak - fabs((double)place + 1 - peak)) / (peak * peak);
}

double quantile_of(const double *sorted, size_t count, double share) {
    const RankWindow window = quantile_window(count, share);
    double sum = 0;
    for (size_t i = 0; i < window.count; i++) {
        sum += quantile_weight(window, i) * sorted[window.first + i];
    }
    return sum;
}

/* The least k for which the chance of k or fewer values below the quantile reaches `chance`. */
static size_t binomial_rank(size_t count, double share, double chance) {
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (gsl_cdf_binomial_P((unsigned)middle, share, (unsigned)count) < chance) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void quantile_interval(const double *sorted, size_t count, double share, double *low,
                       double *high) {
    const size_t below = binomial_rank(count, share, TAIL);
    const size_t above = binomial_rank(count, share, 1 - TAIL);
    *low = below > 0 ? sorted[below - 1] : NAN;
    *high = above < count ? sorted[above] : NAN;
}

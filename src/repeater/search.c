#include "repeater/search.h"

#include <math.h>

int search_count(const RepeaterProblem *problem, int start, CountCost *cost, void *context) {
    /* The optimum lies strictly between `low` and `high`. Strides double while they go downhill. */
    int low = problem->min_count - 1;
    int high = problem->max_count + 1;
    int best = start <= low ? low + 1 : start >= high ? high - 1 : start;
    double least = cost(best, context);
    for (int stride = 1, direction = 1; high - low > 2;) {
        int room = direction > 0 ? high - best : best - low;
        if (room == 1) {
            direction = -direction;
            continue;
        }
        int count = best + direction * (stride < room / 2 ? stride : room / 2);
        double value = cost(count, context);
        if (value < least) {
            *(direction > 0 ? &low : &high) = best;
            best = count;
            least = value;
            stride *= 2;
        } else {
            *(direction > 0 ? &high : &low) = count;
            direction = -direction;
        }
    }
    return best;
}

/* Golden sections, because an optimum on a bound or a kink is as usual as a smooth one. */
double search_size(const RepeaterProblem *problem, double start, double step, double tolerance,
                   SizeCost *cost, void *context) {
    const double golden_share = 0.381966;
    double low = problem->min_size;
    double high = problem->max_size;
    double best = fmin(fmax(start, low), high);
    double least = cost(best, context);
    double reach = log(step);
    while (log(high / low) > tolerance) {
        double up = log(high / best);
        double down = log(best / low);
        double move = fmin(reach, golden_share * fmax(up, down));
        double size = best * exp(up > down ? move : -move);
        double value = cost(size, context);
        if (value < least) {
            *(size > best ? &low : &high) = best;
            best = size;
            least = value;
            reach *= 1.5;
        } else {
            *(size > best ? &high : &low) = size;
        }
    }
    double bound = low == problem->min_size ? low : high == problem->max_size ? high : best;
    return bound != best && cost(bound, context) <= least ? bound : best;
}

double search_boundary(double above, double within, double tolerance, SizeCost *cost,
                       void *context) {
    while (fabs(log(above / within)) > tolerance) {
        double middle = sqrt(above * within);
        *(cost(middle, context) > 0 ? &above : &within) = middle;
    }
    return within;
}

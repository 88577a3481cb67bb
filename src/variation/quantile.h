/* Quantiles of an ascending sample, as a weighted mean of the ranks within one standard error of
 * the quantile's own. Unlike a single rank, that has a smooth slope for the search to follow. */
#pragma once

#include <stddef.h>

typedef struct {
    size_t first;
    size_t count; /* odd; the middle one is the least rank with that share at or below it */
} RankWindow;

/* `count` is not 0. */
RankWindow quantile_window(size_t count, double share);
double quantile_weight(RankWindow window, size_t place);
double quantile_of(const double *sorted, size_t count, double share);

/* A 95 % confidence interval that holds for any law; an end is NAN when the sample is too small. */
void quantile_interval(const double *sorted, size_t count, double share, double *low, double *high);

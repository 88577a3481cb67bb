/* Each point of the union is given to the half-space that it lies deepest in. Along that
 * half-space's normal those points form a ray, whose probability is a normal tail; only the other
 * directions are sampled. The slope is the flux through the uncovered part of each face. */
#include "variation/halfspace.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <math.h>
#include <stdbool.h>

#include "base/interrupt.h"
#include "base/memory.h"

/* A half-space this much less likely than the likeliest is left out, and added to the error. */
#define NEGLIGIBLE 1e-7
/* Normals whose cosine is within this of 1 are parallel. */
#define PARALLEL 1e-12

typedef struct {
    const double *normal;
    double distance; /* from the origin */
    double tail;
    double flux;       /* the tail's slope in the scale */
    double projection; /* of the current sample */
} Face;

typedef struct {
    Face *faces;
    size_t count;
    double *cosines; /* count by count */
    double left_out;
} Union;

static double dot(const double *a, const double *b, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

static Union union_new(const HalfSpaces *spaces, double scale) {
    double nearest = INFINITY;
    for (size_t i = 0; i < spaces->count; i++) {
        nearest = fmin(nearest, scale * spaces->offsets[i]);
    }
    const double threshold = NEGLIGIBLE * gsl_cdf_ugaussian_Q(nearest);
    Union set = {.faces = NEW(Face, spaces->count)};
    for (size_t i = 0; i < spaces->count; i++) {
        const double distance = scale * spaces->offsets[i];
        const double tail = gsl_cdf_ugaussian_Q(distance);
        if (tail > threshold) {
            set.faces[set.count++] = (Face){spaces->normals + i * spaces->dimension, distance, tail,
                                            -spaces->offsets[i] * gsl_ran_ugaussian_pdf(distance)};
        } else {
            set.left_out += tail;
        }
    }
    set.cosines = NEW(double, set.count *set.count);
    for (size_t i = 0; i < set.count; i++) {
        for (size_t j = 0; j < set.count; j++) {
            set.cosines[i * set.count + j] =
                dot(set.faces[i].normal, set.faces[j].normal, spaces->dimension);
        }
    }
    return set;
}

/* How far along the normal of face `own`, through the sample, that face becomes the deepest. */
static double ray_start(const Union *set, size_t own) {
    const Face *face = &set->faces[own];
    const double *cosines = set->cosines + own * set->count;
    double start = face->distance;
    for (size_t j = 0; j < set->count; j++) {
        const Face *other = &set->faces[j];
        const double lead = face->distance - other->distance;
        if (1 - cosines[j] > PARALLEL) {
            const double across = other->projection - cosines[j] * face->projection;
            if (lead + across > start * (1 - cosines[j])) {
                start = (lead + across) / (1 - cosines[j]);
            }
        } else if (lead > 0 || (lead == 0 && j < own)) {
            return INFINITY;
        }
    }
    return start;
}

static double sample_probability(const Union *set, double *flux) {
    double probability = 0;
    for (size_t i = 0; i < set->count; i++) {
        const Face *face = &set->faces[i];
        const double start = ray_start(set, i);
        if (start == face->distance) {
            probability += face->tail;
            *flux += face->flux;
        } else if (start < fmax(face->distance, 0) + 8) {
            probability += erfc(start / M_SQRT2) / 2;
        }
    }
    return probability;
}

UnionEstimate halfspace_union(const HalfSpaces *spaces, double scale, size_t samples,
                              gsl_rng *random) {
    const Union set = union_new(spaces, scale);
    double *point = NEW(double, spaces->dimension);
    double mean = 0;
    double squares = 0;
    double flux = 0;
    for (size_t sample = 0; sample < samples && set.count > 0 && !interrupt_requested(); sample++) {
        for (size_t k = 0; k < spaces->dimension; k++) {
            point[k] = gsl_ran_gaussian_ziggurat(random, 1);
        }
        for (size_t i = 0; i < set.count; i++) {
            set.faces[i].projection = dot(set.faces[i].normal, point, spaces->dimension);
        }
        const double probability = sample_probability(&set, &flux);
        const double step = probability - mean;
        mean += step / (double)(sample + 1);
        squares += step * (probability - mean);
    }
    free(point);
    free(set.faces);
    free(set.cosines);
    const double count = (double)samples;
    return (UnionEstimate){fmin(mean, 1), sqrt(squares / count / (count - 1)) + set.left_out,
                           flux / count};
}

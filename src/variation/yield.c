#include "variation/yield.h"

#include <math.h>
#include <string.h>

#include "base/interrupt.h"
#include "base/random.h"
#include "variation/halfspace.h"

enum { GAUSSIAN_SAMPLES = 1 << 16, BAND_SAMPLES = 16 };

ActiveMap active_map_new(size_t band_count, size_t band_regions, double region_width) {
    return (ActiveMap){NEW(BandSpans, band_count), band_count, band_regions, region_width};
}

void active_map_add(ActiveMap *map, size_t band, size_t first, size_t regions) {
    BandSpans *spans = &map->bands[band];
    const Span span = {first, first + regions, 1};
    size_t place = 0;
    for (; place < spans->count; place++) {
        Span *other = &spans->items[place];
        if (other->first == span.first && other->end == span.end) {
            other->transistors++;
            return;
        }
        if (other->first > span.first || (other->first == span.first && other->end > span.end)) {
            break;
        }
    }
    vec_push(spans, span);
    memmove(spans->items + place + 1, spans->items + place,
            (spans->count - 1 - place) * sizeof span);
    spans->items[place] = span;
}

void active_map_free(ActiveMap *map) {
    for (size_t band = 0; band < map->band_count; band++) {
        vec_free(&map->bands[band]);
    }
    free(map->bands);
    *map = (ActiveMap){0};
}

/* Entry k counts the transistors whose fingers cover k regions. The caller frees it. */
static size_t *count_by_width(const ActiveMap *map) {
    size_t *counts = NEW(size_t, map->band_regions + 1);
    for (size_t band = 0; band < map->band_count; band++) {
        for (size_t i = 0; i < map->bands[band].count; i++) {
            const Span *span = &map->bands[band].items[i];
            counts[span->end - span->first] += span->transistors;
        }
    }
    return counts;
}

typedef double StripChance(const TubeProcess *process, double width);

/* Entry k is the chance for a strip of k regions. The caller frees it. */
static double *chance_by_width(const ActiveMap *map, const TubeProcess *process,
                               StripChance *chance) {
    double *chances = NEW(double, map->band_regions + 1);
    for (size_t regions = 1; regions <= map->band_regions; regions++) {
        chances[regions] = chance(process, (double)regions * map->region_width);
    }
    return chances;
}

size_t active_map_transistors(const ActiveMap *map) {
    size_t *counts = count_by_width(map);
    size_t total = 0;
    for (size_t regions = 1; regions <= map->band_regions; regions++) {
        total += counts[regions];
    }
    free(counts);
    return total;
}

double active_map_narrowest(const ActiveMap *map) {
    size_t *counts = count_by_width(map);
    size_t regions = 1;
    while (regions <= map->band_regions && counts[regions] == 0) {
        regions++;
    }
    free(counts);
    return regions <= map->band_regions ? (double)regions * map->region_width : NAN;
}

/* A span that contains another cannot be empty unless that one is too. */
static bool contains_another(const BandSpans *spans, const Span *span) {
    for (const Span *other = spans->items; other < spans->items + spans->count; other++) {
        if (other != span && other->first >= span->first && other->end <= span->end) {
            return true;
        }
    }
    return false;
}

/* The logarithm of a band's yield, span by span, each given that the one before has a tube. */
static double band_log_yield(const BandSpans *spans, const double *empty) {
    double log_yield = 0;
    const Span *before = NULL;
    for (const Span *span = spans->items; span < spans->items + spans->count; span++) {
        if (contains_another(spans, span)) {
            continue;
        }
        double loss = empty[span->end - span->first];
        if (before != NULL && before->end >= span->first) {
            loss = (loss - empty[span->end - before->first]) /
                   (1 - empty[before->end - before->first]);
        }
        log_yield += log1p(-loss);
        before = span;
    }
    return log_yield;
}

double yield_loss(const ActiveMap *map, const TubeProcess *process) {
    double *empty = chance_by_width(map, process, tube_chance_empty);
    double log_yield = 0;
    for (size_t band = 0; band < map->band_count; band++) {
        log_yield += band_log_yield(&map->bands[band], empty);
    }
    free(empty);
    return fabs(expm1(log_yield));
}

double yield_loss_uncorrelated(const ActiveMap *map, const TubeProcess *process) {
    double *empty = chance_by_width(map, process, tube_chance_empty);
    size_t *counts = count_by_width(map);
    double log_yield = 0;
    for (size_t regions = 1; regions <= map->band_regions; regions++) {
        log_yield += counts[regions] > 0 ? (double)counts[regions] * log1p(-empty[regions]) : 0;
    }
    free(counts);
    free(empty);
    return fabs(expm1(log_yield));
}

static double band_gaussian_loss(const ActiveMap *map, const BandSpans *spans, double scale,
                                 gsl_rng *random) {
    double *normals = NEW(double, spans->count * map->band_regions);
    double *offsets = NEW(double, spans->count);
    for (size_t i = 0; i < spans->count; i++) {
        const Span *span = &spans->items[i];
        offsets[i] = sqrt((double)(span->end - span->first));
        for (size_t region = span->first; region < span->end; region++) {
            normals[i * map->band_regions + region] = -1 / offsets[i];
        }
    }
    const UnionEstimate loss =
        halfspace_union(&(HalfSpaces){spans->count, map->band_regions, normals, offsets}, scale,
                        BAND_SAMPLES + GAUSSIAN_SAMPLES / map->band_count, random);
    free(normals);
    free(offsets);
    return loss.probability;
}

double yield_loss_gaussian(const ActiveMap *map, const TubeProcess *process, uint64_t seed) {
    const TubeMoments region = tube_moments(process, map->region_width);
    gsl_rng *random = random_stream(seed, "gaussian yield", 0);
    double log_yield = 0;
    for (size_t band = 0; band < map->band_count && region.deviation > 0; band++) {
        log_yield += log1p(
            -band_gaussian_loss(map, &map->bands[band], region.mean / region.deviation, random));
    }
    gsl_rng_free(random);
    return fabs(expm1(log_yield));
}

static bool band_fails(const BandSpans *spans, const double *counts) {
    for (size_t i = 0; i < spans->count; i++) {
        double tubes = 0;
        for (size_t region = spans->items[i].first; region < spans->items[i].end; region++) {
            tubes += counts[region];
        }
        if (tubes <= 0) {
            return true;
        }
    }
    return false;
}

bool yield_sample_losses(const ActiveMap *map, const TubeProcess *process, CountModel model,
                         size_t trials, uint64_t seed, Proportion *losses, Error *error) {
    gsl_rng *random = random_stream(seed, "sampled yield", 0);
    double *counts = NEW(double, map->band_regions);
    *losses = (Proportion){0};
    for (; losses->trials < trials && interrupt_check(error); losses->trials++) {
        bool lost = false;
        for (size_t band = 0; band < map->band_count && !lost; band++) {
            tube_sample_regions(process, model, map->region_width, map->band_regions, random,
                                counts);
            lost = band_fails(&map->bands[band], counts);
        }
        losses->hits += lost;
    }
    free(counts);
    gsl_rng_free(random);
    return losses->trials == trials;
}

/* The logarithm of the chance that no run of covered regions holds a metallic tube. */
static double band_log_clean(const BandSpans *spans, const double *metallic) {
    double log_clean = 0;
    for (size_t i = 0; i < spans->count;) {
        Span run = spans->items[i];
        for (; i < spans->count && spans->items[i].first <= run.end; i++) {
            run.end = spans->items[i].end > run.end ? spans->items[i].end : run.end;
        }
        log_clean += log1p(-metallic[run.end - run.first]);
    }
    return log_clean;
}

MetallicRisk yield_metallic_risk(const ActiveMap *map, const TubeProcess *process) {
    double *metallic = chance_by_width(map, process, tube_chance_metallic);
    size_t *counts = count_by_width(map);
    double log_clean = 0;
    for (size_t band = 0; band < map->band_count; band++) {
        log_clean += band_log_clean(&map->bands[band], metallic);
    }
    MetallicRisk risk = {.chance = fabs(expm1(log_clean))};
    for (size_t regions = 1; regions <= map->band_regions; regions++) {
        risk.transistors += (double)counts[regions] * metallic[regions];
    }
    free(counts);
    free(metallic);
    return risk;
}

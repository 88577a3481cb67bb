/* Count-limited yield: the chance that every transistor has a semiconducting tube. Hills et al.,
 * section II-A. Transistors of one band share its tubes, and bands are independent. */
#pragma once

#include <stdint.h>

#include "base/vec.h"
#include "cnfet/tube_count.h"
#include "variation/proportion.h"

/* Regions `first` to `end` - 1 of a band, and how many transistors lie over just those. */
typedef struct {
    size_t first;
    size_t end;
    size_t transistors;
} Span;

typedef VEC(Span) BandSpans; /* by `first`, then by `end` */

/* Where the transistors are; it holds for every process. */
typedef struct {
    BandSpans *bands;
    size_t band_count;
    size_t band_regions;
    double region_width;
} ActiveMap;

/* Free with active_map_free. */
ActiveMap active_map_new(size_t band_count, size_t band_regions, double region_width);
void active_map_add(ActiveMap *map, size_t band, size_t first, size_t regions);
void active_map_free(ActiveMap *map);

size_t active_map_transistors(const ActiveMap *map);
double active_map_narrowest(const ActiveMap *map); /* the width of a finger; NAN without any */

/* One minus the yield. Exact when active regions are aligned. Otherwise only neighbouring spans are
 * taken as correlated, which errs by the order of the square of a band's loss. */
double yield_loss(const ActiveMap *map, const TubeProcess *process);
/* The same if each transistor had tubes of its own. */
double yield_loss_uncorrelated(const ActiveMap *map, const TubeProcess *process);
/* The chance that some Gaussian count is not positive, which overstates the loss. */
double yield_loss_gaussian(const ActiveMap *map, const TubeProcess *process, uint64_t seed);

/* The dies, of `trials` sampled ones, in which some transistor has no tube. */
bool yield_sample_losses(const ActiveMap *map, const TubeProcess *process, CountModel model,
                         size_t trials, uint64_t seed, Proportion *losses, Error *error);

typedef struct {
    double chance;      /* that a metallic tube survives under some transistor */
    double transistors; /* how many hold one, on average */
} MetallicRisk;

MetallicRisk yield_metallic_risk(const ActiveMap *map, const TubeProcess *process);

#include "variation/constraints.h"

#include <string.h>

static uint32_t common_divisor(uint32_t a, uint32_t b) {
    while (b != 0) {
        const uint32_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static int compare_strips(const void *left, const void *right) {
    const Strip *a = left;
    const Strip *b = right;
    if (a->first != b->first) {
        return a->first < b->first ? -1 : 1;
    }
    return (a->count > b->count) - (a->count < b->count);
}

/* Sorts the strips, joins equal ones and divides out the fingers that all share, so that
 * proportional sums come out the same. Returns how many strips are left. */
static size_t reduce(Strip *strips, size_t count, uint32_t *factor) {
    qsort(strips, count, sizeof *strips, compare_strips);
    size_t left = 1;
    for (size_t i = 1; i < count; i++) {
        if (compare_strips(&strips[left - 1], &strips[i]) == 0) {
            strips[left - 1].fingers += strips[i].fingers;
        } else {
            strips[left++] = strips[i];
        }
    }
    *factor = strips[0].fingers;
    for (size_t i = 1; i < left; i++) {
        *factor = common_divisor(*factor, strips[i].fingers);
    }
    for (size_t i = 0; i < left; i++) {
        strips[i].fingers /= *factor;
    }
    return left;
}

/* The number of the reduced sum, of which `sum` is `factor` times. */
static size_t intern_sum(ConstraintSet *set, TubeSum sum, uint32_t *factor) {
    Strip strips[TUBE_SUM_LIMIT];
    memcpy(strips, sum.strips, sum.count * sizeof *strips);
    const size_t count = reduce(strips, sum.count, factor);
    const size_t number = names_add(&set->sum_keys, (const char *)strips, count * sizeof *strips);
    if (number == set->sums.count) {
        Strip *copy = arena_new(&set->arena, count, sizeof *copy);
        memcpy(copy, strips, count * sizeof *copy);
        vec_push(&set->sums, (TubeSum){copy, count});
    }
    return number;
}

/* Where the two constraints on this ratio are kept; at the end when they are new. */
static size_t ratio_place(ConstraintSet *set, size_t p, size_t n) {
    const size_t key[] = {p, n};
    return set->keep_all
               ? set->kept.count
               : MARGIN_COUNT * names_add(&set->ratio_keys, (const char *)key, sizeof key);
}

void constraints_add(ConstraintSet *set, TubeSum p, TubeSum n, const double ratios[MARGIN_COUNT],
                     GatePair pair) {
    uint32_t factors[MARGIN_COUNT];
    size_t sums[MARGIN_COUNT];
    sums[MARGIN_HIGH] = intern_sum(set, p, &factors[MARGIN_HIGH]);
    sums[MARGIN_LOW] = intern_sum(set, n, &factors[MARGIN_LOW]);
    const size_t place = ratio_place(set, sums[MARGIN_HIGH], sums[MARGIN_LOW]);
    for (Margin margin = 0; margin < MARGIN_COUNT; margin++) {
        const Margin other = margin == MARGIN_HIGH ? MARGIN_LOW : MARGIN_HIGH;
        const double ratio = ratios[margin] * factors[other] / factors[margin];
        if (place + margin == set->kept.count) {
            vec_push(&set->kept, (Constraint){set->sums.items[sums[margin]],
                                              set->sums.items[sums[other]], ratio, margin, pair});
        }
        Constraint *kept = &set->kept.items[place + margin];
        kept->covers++;
        if (ratio < kept->ratio) {
            kept->ratio = ratio;
            kept->pair = pair;
        }
    }
    set->total += MARGIN_COUNT;
}

void constraints_free(ConstraintSet *set) {
    vec_free(&set->kept);
    vec_free(&set->sums);
    names_free(&set->sum_keys);
    names_free(&set->ratio_keys);
    arena_free(&set->arena);
}

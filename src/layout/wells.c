#include "layout/wells.h"

#include <string.h>

#include "base/sets.h"
#include "layout/regions.h"

SquareKind raster_kind(const Raster *raster, size_t square) {
    const MaskSet masks = raster->masks[square];
    if (mask_in(masks, MASK_CONTACT)) {
        return SQUARE_CONTACT;
    }
    if (!mask_in(masks, MASK_ACTIVE) || mask_in(masks, MASK_ETCH)) {
        return SQUARE_ETCHED;
    }
    if (mask_in(masks, MASK_GATE)) {
        return SQUARE_GATE;
    }
    const bool doped = mask_in(masks, MASK_PDOPE) || mask_in(masks, MASK_NDOPE);
    return doped && !mask_in(masks, MASK_UNDOPED) ? SQUARE_DOPED : SQUARE_UNDOPED;
}

bool label_in(const Names *names, const char *label) {
    return label != NULL && names_find(names, label, strlen(label)) != NAME_ABSENT;
}

static bool carries_tubes(SquareKind kind) {
    return kind == SQUARE_GATE || kind == SQUARE_DOPED;
}

static void widen(Well *well, size_t square, size_t columns) {
    const size_t row = square / columns;
    const size_t column = square % columns;
    well->top = row < well->top ? row : well->top;
    well->bottom = row > well->bottom ? row : well->bottom;
    well->left = column < well->left ? column : well->left;
    well->right = column > well->right ? column : well->right;
}

static bool add_wells(const Raster *raster, Pull pull, bool merged, Wells *wells, Error *error) {
    const Mask mask = pull == PULL_UP ? MASK_PDOPE : MASK_NDOPE;
    const size_t total = raster->rows * raster->columns;
    const size_t first = wells->list.count;
    uint32_t *sets = sets_new(total);
    raster_join(raster, mask, sets, 0);
    bool ok = true;
    for (uint32_t square = 0; ok && square < total; square++) {
        if (!mask_in(raster->masks[square], mask)) {
            continue;
        }
        if (wells->of_square[square] != WELL_NONE && carries_tubes(raster_kind(raster, square))) {
            ok = raster_refuse(raster, square, "tubes lie under both dopings", error);
        }
        const uint32_t root = sets_find(sets, square);
        if (merged ? wells->list.count == first : root == square) {
            vec_push(&wells->list, (Well){.pull = pull, .top = SIZE_MAX, .left = SIZE_MAX});
        }
        const uint32_t well =
            merged || root == square ? (uint32_t)wells->list.count - 1 : wells->of_square[root];
        wells->of_square[square] = well;
        widen(&wells->list.items[well], square, raster->columns);
    }
    free(sets);
    return ok;
}

typedef struct {
    const Raster *raster;
    const RasterNets *nets;
    const LayerMap *map;
    Wells *wells;
    Names labels;
    uint32_t *touched[2]; /* by Pull: one more than the well whose tubes touch each net */
} Borders;

/* Contacts with one label are one net, wherever they lie. */
static size_t net_key(Borders *borders, uint32_t net) {
    const char *label = borders->nets->labels[net];
    return label == NULL ? net
                         : borders->nets->count + names_add(&borders->labels, label, strlen(label));
}

static bool touch_contact(Borders *borders, uint32_t index, size_t square, Error *error) {
    Well *well = &borders->wells->list.items[index];
    const uint32_t net = borders->nets->of_square[MASK_CONTACT][square];
    const char *label = borders->nets->labels[net];
    widen(well, square, borders->raster->columns);
    if (label_in(&borders->map->rails[well->pull], label)) {
        return true;
    }
    if (label_in(&borders->map->rails[!well->pull], label)) {
        return raster_refuse(borders->raster, square,
                             "a network's tubes touch the other network's rail", error);
    }
    uint32_t *touched = &borders->touched[well->pull][net_key(borders, net)];
    if (*touched != 0 && *touched != index + 1) {
        return raster_refuse(borders->raster, square,
                             "one doped area must cover a whole network; a contact joins two",
                             error);
    }
    *touched = index + 1;
    return true;
}

static bool check_square(Borders *borders, size_t square, Error *error) {
    const Raster *raster = borders->raster;
    const uint32_t well = borders->wells->of_square[square];
    if (well == WELL_NONE) {
        return raster_refuse(raster, square, "a gate covers tubes outside both doping layers",
                             error);
    }
    size_t neighbours[8];
    const size_t count = grid_neighbours(raster->rows, raster->columns, square, neighbours);
    for (size_t i = 0; i < count; i++) {
        const SquareKind kind = raster_kind(raster, neighbours[i]);
        const uint32_t other = borders->wells->of_square[neighbours[i]];
        if (kind == SQUARE_CONTACT && !touch_contact(borders, well, neighbours[i], error)) {
            return false;
        }
        if (carries_tubes(kind) && other != well && other != WELL_NONE) {
            return raster_refuse(raster, square,
                                 "tubes run from one doped area into another, past no contact,",
                                 error);
        }
    }
    return true;
}

bool wells_find(const Raster *raster, const RasterNets *nets, const LayerMap *map, bool merged,
                Wells *wells, Error *error) {
    const size_t total = raster->rows * raster->columns;
    *wells = (Wells){.of_square = memset(NEW(uint32_t, total), 0xFF, total * sizeof(uint32_t))};
    Borders borders = {.raster = raster, .nets = nets, .map = map, .wells = wells};
    borders.touched[PULL_UP] = NEW(uint32_t, 2 * nets->count);
    borders.touched[PULL_DOWN] = NEW(uint32_t, 2 * nets->count);
    bool ok = add_wells(raster, PULL_UP, merged, wells, error) &&
              add_wells(raster, PULL_DOWN, merged, wells, error);
    for (size_t square = 0; ok && square < total; square++) {
        ok = !carries_tubes(raster_kind(raster, square)) || check_square(&borders, square, error);
    }
    names_free(&borders.labels);
    free(borders.touched[PULL_UP]);
    free(borders.touched[PULL_DOWN]);
    return ok;
}

void wells_free(Wells *wells) {
    vec_free(&wells->list);
    free(wells->of_square);
    *wells = (Wells){0};
}

#include "layout/raster.h"

#include <string.h>

#include "base/quantity.h"
#include "base/sets.h"
#include "layout/graph.h"

static int64_t common_divisor(int64_t a, int64_t b) {
    for (b = llabs(b); b != 0;) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static bool choose_grid(const GdsDrawing *drawing, Raster *raster, Error *error) {
    GdsPoint low = {INT64_MAX, INT64_MAX};
    GdsPoint high = {INT64_MIN, INT64_MIN};
    int64_t pitch = 0;
    for (size_t i = 0; i < drawing->sides.count; i++) {
        const GdsSide side = drawing->sides.items[i];
        low =
            (GdsPoint){side.x < low.x ? side.x : low.x, side.bottom < low.y ? side.bottom : low.y};
        high = (GdsPoint){side.x > high.x ? side.x : high.x, side.top > high.y ? side.top : high.y};
        pitch = common_divisor(pitch, side.x - drawing->sides.items[0].x);
        pitch = common_divisor(pitch, side.top - drawing->sides.items[0].top);
        pitch = common_divisor(pitch, side.top - side.bottom);
    }
    if (pitch == 0 || low.x == high.x) {
        return error_set(error, ERROR_INPUT,
                         "nothing is drawn on the mapped layers; give the file's own in --layers");
    }
    *raster = (Raster){.rows = (size_t)((high.y - low.y) / pitch),
                       .columns = (size_t)((high.x - low.x) / pitch),
                       .unit = drawing->unit,
                       .pitch = pitch,
                       .top_left = {low.x, high.y}};
    return (double)raster->rows * (double)raster->columns <= LAYOUT_SQUARE_LIMIT ||
           error_set(error, ERROR_INPUT,
                     "its corners need %zu by %zu squares of %s, beyond the limit of %d squares",
                     raster->rows, raster->columns,
                     quantity_format((double)pitch * raster->unit, "m", 4).text,
                     LAYOUT_SQUARE_LIMIT);
}

/* Each side marks its two ends, and running sums in both directions then give the cover. */
static void paint(const GdsDrawing *drawing, Mask mask, Raster *raster) {
    const size_t stride = raster->columns + 1;
    int32_t *cover = NULL;
    for (size_t i = 0; i < drawing->sides.count; i++) {
        const GdsSide side = drawing->sides.items[i];
        if (mask_in(side.masks, mask)) {
            cover = cover != NULL ? cover : NEW(int32_t, (raster->rows + 1) * stride);
            int32_t *column = cover + (side.x - raster->top_left.x) / raster->pitch;
            column[(size_t)((raster->top_left.y - side.top) / raster->pitch) * stride] +=
                side.winding;
            column[(size_t)((raster->top_left.y - side.bottom) / raster->pitch) * stride] -=
                side.winding;
        }
    }
    for (size_t row = 0; cover != NULL && row < raster->rows; row++) {
        int32_t winding = 0;
        for (size_t column = 0; column < raster->columns; column++) {
            cover[(row + 1) * stride + column] += cover[row * stride + column];
            winding += cover[row * stride + column];
            raster->masks[row * raster->columns + column] |= (MaskSet)((winding != 0) << mask);
        }
    }
    free(cover);
}

bool raster_make(const GdsDrawing *drawing, Raster *raster, Error *error) {
    if (!choose_grid(drawing, raster, error)) {
        return false;
    }
    raster->masks = NEW(MaskSet, raster->rows * raster->columns);
    for (Mask mask = 0; mask < MASK_LABEL; mask++) {
        paint(drawing, mask, raster);
    }
    return true;
}

size_t raster_find(const Raster *raster, GdsPoint at, Mask mask) {
    /* A point on a grid line touches the squares on both sides of it. */
    for (int64_t nudge = 0; nudge < 4; nudge++) {
        const int64_t across = at.x - raster->top_left.x - nudge % 2;
        const int64_t down = raster->top_left.y - at.y - nudge / 2;
        const size_t column = (size_t)(across / raster->pitch);
        const size_t row = (size_t)(down / raster->pitch);
        if (across >= 0 && down >= 0 && column < raster->columns && row < raster->rows &&
            mask_in(raster->masks[row * raster->columns + column], mask)) {
            return row * raster->columns + column;
        }
    }
    return RASTER_OUTSIDE;
}

bool raster_refuse(const Raster *raster, size_t square, const char *problem, Error *error) {
    const size_t row = square / raster->columns;
    const double pitch = (double)raster->pitch;
    const double x =
        (double)raster->top_left.x + ((double)(square % raster->columns) + 0.5) * pitch;
    const double y = (double)raster->top_left.y - ((double)row + 0.5) * pitch;
    return error_set(error, ERROR_INPUT, "%s at (%.6g, %.6g) µm", problem, x * raster->unit / 1e-6,
                     y * raster->unit / 1e-6);
}

void raster_join(const Raster *raster, Mask mask, uint32_t *sets, uint32_t base) {
    const uint32_t columns = (uint32_t)raster->columns;
    for (uint32_t square = 0; columns > 0 && square < raster->rows * columns; square++) {
        if (!mask_in(raster->masks[square], mask)) {
            continue;
        }
        if (square % columns > 0 && mask_in(raster->masks[square - 1], mask)) {
            sets_join(sets, base + square, base + square - 1);
        }
        if (square >= columns && mask_in(raster->masks[square - columns], mask)) {
            sets_join(sets, base + square, base + square - columns);
        }
    }
}

static const Mask conductors[] = {MASK_METAL, MASK_CONTACT, MASK_GATE};

static void join_nets(const Raster *raster, RasterNets *nets) {
    const uint32_t total = (uint32_t)(raster->rows * raster->columns);
    const size_t entries = COUNT_OF(conductors) * total;
    uint32_t *sets = sets_new(entries);
    for (uint32_t plane = 0; plane < COUNT_OF(conductors); plane++) {
        nets->of_square[conductors[plane]] = sets + plane * total;
        raster_join(raster, conductors[plane], sets, plane * total);
        for (uint32_t square = 0; square < total; square++) {
            const MaskSet masks = raster->masks[square];
            if (!mask_in(masks, conductors[plane])) {
                /* Empty places share one set, which keeps the count of nets small. */
                sets[plane * total + square] = UINT32_MAX;
            } else if (mask_in(masks, MASK_VIA) && mask_in(masks, MASK_METAL)) {
                sets_join(sets, square, plane * total + square);
            }
        }
    }
    for (uint32_t entry = 0, empty = UINT32_MAX; entry < entries; entry++) {
        if (sets[entry] == UINT32_MAX) {
            sets[entry] = empty = entry < empty ? entry : empty;
        }
    }
    nets->count = sets_number(sets, entries);
    nets->labels = NEW(const char *, nets->count);
}

static bool attach_label(const Raster *raster, GdsLabel label, RasterNets *nets, Error *error) {
    for (size_t i = 0; i < COUNT_OF(conductors); i++) {
        const size_t square = raster_find(raster, label.at, conductors[i]);
        if (square == RASTER_OUTSIDE) {
            continue;
        }
        const char **held = &nets->labels[nets->of_square[conductors[i]][square]];
        if (*held != NULL && strcmp(*held, label.text) != 0) {
            (void)raster_refuse(raster, square, "they label one piece of metal", error);
            return error_prefix(error, "%.60s and %.60s", *held, label.text);
        }
        *held = label.text;
        break;
    }
    return true;
}

bool raster_nets_find(const Raster *raster, const GdsDrawing *drawing, RasterNets *nets,
                      Error *error) {
    *nets = (RasterNets){0};
    join_nets(raster, nets);
    for (size_t i = 0; i < drawing->labels.count; i++) {
        const GdsLabel label = drawing->labels.items[i];
        const bool pin = label.text[0] != '\0' && strchr(label.text, ' ') == NULL;
        if (pin && !attach_label(raster, label, nets, error)) {
            return false;
        }
    }
    return true;
}

void raster_nets_free(RasterNets *nets) {
    free(nets->of_square[conductors[0]]);
    free(nets->labels);
    *nets = (RasterNets){0};
}

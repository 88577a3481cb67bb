#include "layout/gds_flatten.h"

#include <math.h>

enum { REFLECTED = 0x8000, ABSOLUTE_ANGLE = 0x0002 };
enum { ENDS_FLUSH = 0, ENDS_SQUARE = 2, ENDS_GIVEN = 4 };

/* Where the two unit vectors and the origin go. */
typedef struct {
    GdsPoint x_axis;
    GdsPoint y_axis;
    GdsPoint origin;
} Transform;

typedef struct {
    const GdsLibrary *library;
    GdsDrawing *drawing;
    size_t points; /* met so far */
    Error *error;
} Flattener;

static GdsPoint turn(const Transform *transform, GdsPoint point) {
    return (GdsPoint){transform->x_axis.x * point.x + transform->y_axis.x * point.y,
                      transform->x_axis.y * point.x + transform->y_axis.y * point.y};
}

static GdsPoint apply(const Transform *transform, GdsPoint point) {
    const GdsPoint turned = turn(transform, point);
    return (GdsPoint){turned.x + transform->origin.x, turned.y + transform->origin.y};
}

static size_t point_count(const GdsElement *element) {
    return element->points.size / 8;
}

static GdsPoint point_of(const GdsElement *element, size_t index) {
    return (GdsPoint){2 * (int64_t)gds_long(element->points, 2 * index),
                      2 * (int64_t)gds_long(element->points, 2 * index + 1)};
}

static bool refuse_at(const Flattener *flattener, GdsPoint at, const char *problem) {
    const double microns = flattener->drawing->unit / 1e-6;
    return error_set(flattener->error, ERROR_INPUT, "%s at (%.9g, %.9g) µm", problem,
                     (double)at.x * microns, (double)at.y * microns);
}

static bool count_points(Flattener *flattener, size_t count) {
    flattener->points += count;
    return flattener->points <= GDS_POINT_LIMIT ||
           error_set(flattener->error, ERROR_INPUT,
                     "the flattened structure has more points than the limit of %d",
                     GDS_POINT_LIMIT);
}

static void add_side(GdsDrawing *drawing, MaskSet masks, int64_t x, int64_t from, int64_t to,
                     int winding) {
    if (from != to) {
        vec_push(&drawing->sides,
                 (GdsSide){x, from < to ? from : to, from < to ? to : from, masks, winding});
    }
}

static bool add_polygon(Flattener *flattener, const GdsElement *element, const Transform *place) {
    GdsDrawing *drawing = flattener->drawing;
    const size_t first = drawing->sides.count;
    const size_t count = point_count(element);
    const GdsPoint start = apply(place, point_of(element, 0));
    double area = 0;
    for (size_t i = 0; i < count; i++) {
        const GdsPoint from = apply(place, point_of(element, i));
        const GdsPoint to = apply(place, point_of(element, (i + 1) % count));
        if (from.x != to.x && from.y != to.y) {
            return refuse_at(flattener, from, "a side is neither level nor upright");
        }
        add_side(drawing, element->masks, from.x, from.y, to.y, from.y > to.y ? 1 : -1);
        area += (double)(from.x - start.x) * (double)(to.y - from.y);
    }
    /* Clockwise shapes must add to the cover too, or overlaps would cancel. */
    for (size_t i = first; area < 0 && i < drawing->sides.count; i++) {
        drawing->sides.items[i].winding *= -1;
    }
    return true;
}

static int64_t sign(int64_t value) {
    return (value > 0) - (value < 0);
}

/* How far the path runs on beyond its first (0) or last (1) point. */
static int64_t end_extension(const GdsElement *element, size_t end, int64_t half_width) {
    if (element->path_type == ENDS_GIVEN) {
        return 2 * (int64_t)element->extensions[end];
    }
    return element->path_type == ENDS_SQUARE ? half_width : 0;
}

/* Each segment is a rectangle that runs on by half the width at a bend. */
static bool add_path(Flattener *flattener, const GdsElement *element, const Transform *place) {
    const int64_t half = llabs(element->width);
    const size_t count = point_count(element);
    const GdsPoint ends[] = {apply(place, point_of(element, 0)),
                             apply(place, point_of(element, count - 1))};
    if (element->path_type != ENDS_FLUSH && element->path_type != ENDS_SQUARE &&
        element->path_type != ENDS_GIVEN) {
        return refuse_at(flattener, ends[0], "a path has round ends");
    }
    size_t last = 0; /* the last segment that has a length */
    for (size_t i = 1; i < count; i++) {
        const GdsPoint from = apply(place, point_of(element, i - 1));
        last = from.x != ends[1].x || from.y != ends[1].y ? i : last;
    }
    bool begun = false;
    for (size_t i = 1; i <= last && half > 0; i++) {
        const GdsPoint from = apply(place, point_of(element, i - 1));
        const GdsPoint to = apply(place, point_of(element, i));
        const GdsPoint step = {sign(to.x - from.x), sign(to.y - from.y)};
        if (step.x != 0 && step.y != 0) {
            return refuse_at(flattener, from, "a path is neither level nor upright");
        }
        const int64_t back = begun ? half : end_extension(element, 0, half);
        const int64_t on = i < last ? half : end_extension(element, 1, half);
        const GdsPoint a = {from.x - step.x * back - step.y * half,
                            from.y - step.y * back - step.x * half};
        const GdsPoint b = {to.x + step.x * on + step.y * half, to.y + step.y * on + step.x * half};
        add_side(flattener->drawing, element->masks, a.x, a.y, b.y, a.x < b.x ? 1 : -1);
        add_side(flattener->drawing, element->masks, b.x, a.y, b.y, a.x < b.x ? -1 : 1);
        begun = begun || step.x != 0 || step.y != 0;
    }
    return true;
}

static bool add_structure(Flattener *flattener, size_t index, const Transform *place, size_t depth);

static bool add_reference(Flattener *flattener, const GdsElement *element, const Transform *place,
                          size_t depth) {
    static const GdsPoint directions[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const GdsPoint origin = point_of(element, 0);
    const double quarters = round(element->angle / 90);
    if (fabs(element->angle - 90 * quarters) > 1e-9 || fabs(element->magnification - 1) > 1e-12 ||
        (element->transform_flags & ABSOLUTE_ANGLE) != 0) {
        return refuse_at(flattener, apply(place, origin),
                         "a reference is scaled, or not turned by a relative right angle,");
    }
    const size_t quarter = (size_t)(fmod(quarters, 4) + 4);
    const size_t y_quarter = quarter + (element->transform_flags & REFLECTED ? 3 : 1);
    Transform inner = {.x_axis = turn(place, directions[quarter % 4]),
                       .y_axis = turn(place, directions[y_quarter % 4])};
    const bool array = element->type == GDS_AREF;
    const int64_t columns = array ? element->columns : 1;
    const int64_t rows = array ? element->rows : 1;
    if (array && (columns == 0 || rows == 0 || point_count(element) != 3)) {
        return refuse_at(flattener, apply(place, origin), "an array is incomplete");
    }
    const GdsPoint across = point_of(element, 1);
    const GdsPoint up = point_of(element, 2);
    for (int64_t i = 0; i < columns * rows; i++) {
        const int64_t column = i % columns;
        const int64_t row = i / columns;
        const GdsPoint at = {
            origin.x + (across.x - origin.x) * column / columns + (up.x - origin.x) * row / rows,
            origin.y + (across.y - origin.y) * column / columns + (up.y - origin.y) * row / rows};
        inner.origin = apply(place, at);
        if (!count_points(flattener, 1) ||
            !add_structure(flattener, element->target, &inner, depth + 1)) {
            return false;
        }
    }
    return true;
}

static bool add_structure(Flattener *flattener, size_t index, const Transform *place,
                          size_t depth) {
    const GdsLibrary *library = flattener->library;
    const GdsStructure *structure = &library->structures.items[index];
    if (!structure->defined) {
        return error_set(flattener->error, ERROR_INPUT, "structure %.60s is used but not defined",
                         library->names.list.items[index]);
    }
    if (depth > GDS_DEPTH_LIMIT) {
        return error_set(flattener->error, ERROR_INPUT,
                         "structure %.60s contains itself, or nests beyond the limit of %d",
                         library->names.list.items[index], GDS_DEPTH_LIMIT);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < structure->count; i++) {
        const GdsElement *element = &library->elements.items[structure->first + i];
        if (!count_points(flattener, point_count(element))) {
            return false;
        }
        if (element->type == GDS_TEXT) {
            vec_push(&flattener->drawing->labels,
                     (GdsLabel){apply(place, point_of(element, 0)), element->text});
        } else if (element->type == GDS_SREF || element->type == GDS_AREF) {
            ok = add_reference(flattener, element, place, depth);
        } else {
            ok = element->type == GDS_PATH ? add_path(flattener, element, place)
                                           : add_polygon(flattener, element, place);
        }
    }
    return ok;
}

bool gds_flatten(const GdsLibrary *library, size_t top, GdsDrawing *drawing, Error *error) {
    *drawing = (GdsDrawing){.unit = library->unit / 2};
    Flattener flattener = {.library = library, .drawing = drawing, .error = error};
    const Transform identity = {{1, 0}, {0, 1}, {0, 0}};
    return add_structure(&flattener, top, &identity, 0);
}

void gds_drawing_free(GdsDrawing *drawing) {
    vec_free(&drawing->sides);
    vec_free(&drawing->labels);
}

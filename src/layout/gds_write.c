#include "layout/gds_write.h"

#include <math.h>
#include <string.h>

#include "layout/floorplan.h"
#include "layout/gds_record.h"
#include "layout/layer_map.h"

enum { STREAM_VERSION = 600 };

typedef struct {
    Text *stream;
    int64_t pitch; /* in database units */
    size_t rows;   /* of the cell: rows count down and y counts up */
    Corner origin; /* of the network being written */
} Writer;

static void add_integer(Text *stream, GdsRecordType type, int64_t value) {
    gds_add_integers(stream, type, &value, 1);
}

static void add_mark(Text *stream, GdsRecordType type) {
    gds_add_integers(stream, type, NULL, 0);
}

static void add_dated(Text *stream, GdsRecordType type) {
    static const int64_t dates[] = {2000, 1, 1, 0, 0, 0, 2000, 1, 1, 0, 0, 0};
    gds_add_integers(stream, type, dates, COUNT_OF(dates));
}

static int64_t left_of(const Writer *writer, const Tile *tile) {
    return (int64_t)(writer->origin.column + tile->corner.column) * writer->pitch;
}

static int64_t top_of(const Writer *writer, const Tile *tile) {
    return (int64_t)(writer->rows - writer->origin.row - tile->corner.row) * writer->pitch;
}

static void add_rectangle(const Writer *writer, Mask mask, const Tile *tile) {
    const int64_t left = left_of(writer, tile);
    const int64_t top = top_of(writer, tile);
    const int64_t right = left + (int64_t)tile->columns * writer->pitch;
    const int64_t bottom = top - (int64_t)tile->rows * writer->pitch;
    const int64_t points[] = {left, bottom, right, bottom, right, top, left, top, left, bottom};
    add_mark(writer->stream, GDS_BOUNDARY);
    add_integer(writer->stream, GDS_LAYER, mask_default_layer(mask));
    add_integer(writer->stream, GDS_DATATYPE, 0);
    gds_add_integers(writer->stream, GDS_XY, points, COUNT_OF(points));
    add_mark(writer->stream, GDS_ENDEL);
}

static void add_label(const Writer *writer, const Tile *tile, const char *label) {
    const int64_t point[] = {left_of(writer, tile) + (int64_t)tile->columns * writer->pitch / 2,
                             top_of(writer, tile) - (int64_t)tile->rows * writer->pitch / 2};
    add_mark(writer->stream, GDS_TEXT);
    add_integer(writer->stream, GDS_LAYER, mask_default_layer(MASK_LABEL));
    add_integer(writer->stream, GDS_TEXTTYPE, 0);
    gds_add_integers(writer->stream, GDS_XY, point, COUNT_OF(point));
    gds_add_string(writer->stream, GDS_STRING, label);
    add_mark(writer->stream, GDS_ENDEL);
}

static void add_tile(const Writer *writer, const Network *network, const Tile *tile) {
    const Square square = tile->square;
    if (square_blocks(square)) {
        add_rectangle(writer, square.kind == SQUARE_ETCHED ? MASK_ETCH : MASK_UNDOPED, tile);
    } else if (square.kind != SQUARE_DOPED) {
        add_rectangle(writer, square.kind == SQUARE_GATE ? MASK_GATE : MASK_CONTACT, tile);
    }
    char *pin = network_pin_name(network, square);
    if (pin != NULL) {
        add_label(writer, tile, pin);
    }
    free(pin);
}

static bool add_network(const Writer *writer, const Network *network, Error *error) {
    const Tile whole = {.rows = network->rows, .columns = network->columns};
    add_rectangle(writer, MASK_ACTIVE, &whole);
    add_rectangle(writer, network->pull == PULL_UP ? MASK_PDOPE : MASK_NDOPE, &whole);
    Tiles tiles = network_tiles(network);
    for (size_t i = 0; i < tiles.count; i++) {
        add_tile(writer, network, &tiles.items[i]);
    }
    vec_free(&tiles);

    char *intent = expr_format(&network->intent, EXPR_PLAIN);
    char *label = string_format("%s %s = %s", pull_name(network->pull), network->output, intent);
    const bool fits = strlen(label) <= GDS_STRING_LIMIT;
    if (fits) {
        add_label(writer, &whole, label);
    }
    free(label);
    free(intent);
    return fits || error_set(error, ERROR_INPUT,
                             "the function is longer than the limit of %d bytes in a GDSII label",
                             GDS_STRING_LIMIT);
}

bool gds_add_layout(Text *stream, const Layout *layout, const char *name, Error *error) {
    const double nanometres = layout->pitch / 1e-9;
    const double unit = fabs(nanometres - round(nanometres)) < 1e-6 ? 1e-9 : 1e-12;
    const Floorplan plan = floorplan_make(layout);
    Writer writer = {.stream = stream, .pitch = llround(layout->pitch / unit), .rows = plan.rows};
    bool ok = fmax((double)plan.rows, (double)plan.columns) * (double)writer.pitch <= INT32_MAX ||
              error_set(error, ERROR_INPUT, "the cell passes GDSII's limit of 2^31 units a side");

    add_integer(stream, GDS_HEADER, STREAM_VERSION);
    add_dated(stream, GDS_BGNLIB);
    gds_add_string(stream, GDS_LIBNAME, "cntspice");
    gds_add_reals(stream, GDS_UNITS, (const double[]){unit / 1e-6, unit}, 2);
    add_dated(stream, GDS_BGNSTR);
    gds_add_string(stream, GDS_STRNAME, name);
    for (size_t i = 0; ok && i < layout->networks.count; i++) {
        writer.origin = plan.corners[i];
        ok = add_network(&writer, &layout->networks.items[i], error);
    }
    add_mark(stream, GDS_ENDSTR);
    add_mark(stream, GDS_ENDLIB);
    free(plan.corners);
    return ok;
}

#include "layout/svg.h"

#include <math.h>

#include "base/xml.h"
#include "layout/floorplan.h"

/* Pixels. */
enum { SQUARE_SIZE = 28, PICTURE_SIZE = 1400, MARGIN = 16, TITLE_HEIGHT = 28, KEY_WIDTH = 130 };
enum { KEY_STEP = 22, LEAST_WIDTH = 420, LEAST_LABELLED_SQUARE = 8, TITLE_LETTER_WIDTH = 8 };

typedef enum { INK_ETCHED, INK_UNDOPED, INK_P, INK_N, INK_GATE, INK_CONTACT, INK_TUBE } Ink;

static const struct {
    const char *name;
    const char *colour;
} inks[] = {
    {"etched", "#ffffff"},     {"undoped", "#d0d0d0"}, {"p-doped", "#fbe3b8"},
    {"n-doped", "#cfe8d5"},    {"gate", "#2f6db3"},    {"contact", "#4a4a4a"},
    {"stray tube", "#d7191c"},
};

static Ink ink_of(Square square, Pull pull) {
    if (square_blocks(square)) {
        return square.kind == SQUARE_ETCHED ? INK_ETCHED : INK_UNDOPED;
    }
    if (square.kind == SQUARE_DOPED) {
        return pull == PULL_UP ? INK_P : INK_N;
    }
    return square.kind == SQUARE_GATE ? INK_GATE : INK_CONTACT;
}

void tube_pieces_add_path(TubePieces *pieces, const Layout *layout, size_t network,
                          const size_t *squares, size_t count) {
    const size_t columns = layout->networks.items[network].columns;
    for (size_t i = 1; i < count; i++) {
        TubePiece piece = {.network = network};
        for (size_t end = 0; end < 2; end++) {
            const size_t row = squares[i - 1 + end] / columns;
            piece.x[end] = (double)(squares[i - 1 + end] % columns) + 0.5;
            piece.y[end] = (double)row + 0.5;
        }
        if (fabs(piece.x[1] - piece.x[0]) <= 1 && fabs(piece.y[1] - piece.y[0]) <= 1) {
            vec_push(pieces, piece);
        }
    }
}

static void add_pin_label(Text *svg, const Network *network, const Tile *tile) {
    char *pin = network_pin_name(network, tile->square);
    if (pin != NULL && (tile->square.kind != SQUARE_WIRED || !string_starts_with(pin, "net."))) {
        text_printf(svg, "<text x=\"%.9g\" y=\"%.9g\">",
                    (double)tile->corner.column + (double)tile->columns / 2,
                    (double)tile->corner.row + (double)tile->rows / 2 + 0.18);
        xml_add_escaped(svg, pin);
        text_add(svg, "</text>\n");
    }
    free(pin);
}

static void add_network(Text *svg, const Network *network, double scale) {
    Tiles tiles = network_tiles(network);
    for (Ink ink = INK_UNDOPED; ink <= INK_CONTACT; ink++) {
        bool begun = false;
        for (size_t i = 0; i < tiles.count; i++) {
            const Tile *tile = &tiles.items[i];
            if (ink_of(tile->square, network->pull) == ink) {
                text_printf(svg, "%sM%zu %zuh%zuv%zuh-%zuz", begun ? "" : "<path d=\"",
                            tile->corner.column, tile->corner.row, tile->columns, tile->rows,
                            tile->columns);
                begun = true;
            }
        }
        if (begun) {
            text_printf(svg, "\" fill=\"%s\"/>\n", inks[ink].colour);
        }
    }
    text_printf(svg,
                "<path d=\"M0 0h%zuv%zuH0z\" fill=\"none\" stroke=\"#888\" "
                "stroke-width=\"%.3g\"/>\n",
                network->columns, network->rows, 1 / scale);
    for (size_t i = 0; scale >= LEAST_LABELLED_SQUARE && i < tiles.count; i++) {
        add_pin_label(svg, network, &tiles.items[i]);
    }
    vec_free(&tiles);
}

static void add_tubes(Text *svg, const Floorplan *plan, const TubePieces *tubes, double scale) {
    text_add(svg, "<path class=\"tube\" d=\"");
    for (size_t i = 0; i < tubes->count; i++) {
        const TubePiece *piece = &tubes->items[i];
        const Corner corner = plan->corners[piece->network];
        for (size_t end = 0; end < 2; end++) {
            text_printf(svg, "%c%.3f %.3f", "ML"[end], (double)corner.column + piece->x[end],
                        (double)corner.row + piece->y[end]);
        }
    }
    text_printf(svg,
                "\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.3g\" stroke-linecap=\"round\"/>\n",
                inks[INK_TUBE].colour, 3 / scale);
}

static void add_key(Text *svg, double x, Ink last) {
    for (Ink ink = INK_ETCHED; ink <= last; ink++) {
        const unsigned y = MARGIN + TITLE_HEIGHT + KEY_STEP * ink;
        text_printf(svg,
                    "<rect x=\"%.0f\" y=\"%u\" width=\"14\" height=\"14\" fill=\"%s\" "
                    "stroke=\"#888\"/><text x=\"%.0f\" y=\"%u\" font-size=\"13\">%s</text>\n",
                    x, y, inks[ink].colour, x + 22, y + 12, inks[ink].name);
    }
}

void svg_add_layout(Text *svg, const Layout *layout, const char *title, const TubePieces *tubes) {
    const Floorplan plan = floorplan_make(layout);
    const double scale =
        fmin(SQUARE_SIZE, PICTURE_SIZE / fmax((double)plan.rows, (double)plan.columns));
    const double key_x = 2 * MARGIN + (double)plan.columns * scale;
    Text escaped = {0};
    xml_add_escaped(&escaped, title);
    const double title_width = fmin((double)escaped.length * TITLE_LETTER_WIDTH, PICTURE_SIZE);
    const double width = ceil(fmax(key_x + KEY_WIDTH, fmax(2 * MARGIN + title_width, LEAST_WIDTH)));
    const double height = ceil(2 * MARGIN + TITLE_HEIGHT +
                               fmax((double)plan.rows * scale, KEY_STEP * (INK_TUBE + 1)));
    text_printf(svg,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
                "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\">\n<title>%s</title>\n"
                "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
                "<text x=\"%d\" y=\"%d\" font-size=\"14\">%s</text>\n",
                width, height, width, height, text_string(&escaped), MARGIN, MARGIN + 12,
                text_string(&escaped));
    add_key(svg, key_x, tubes->count > 0 ? INK_TUBE : INK_CONTACT);
    text_printf(svg,
                "<g transform=\"translate(%d %d) scale(%.9g)\" font-size=\"0.5\" "
                "text-anchor=\"middle\" fill=\"#fff\">\n",
                MARGIN, MARGIN + TITLE_HEIGHT, scale);
    for (size_t i = 0; i < layout->networks.count; i++) {
        text_printf(svg, "<g transform=\"translate(%zu %zu)\">\n", plan.corners[i].column,
                    plan.corners[i].row);
        add_network(svg, &layout->networks.items[i], scale);
        text_add(svg, "</g>\n");
    }
    if (tubes->count > 0) {
        add_tubes(svg, &plan, tubes, scale);
    }
    text_add(svg, "</g>\n</svg>\n");
    text_free(&escaped);
    free(plan.corners);
}

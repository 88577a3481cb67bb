#include "layout/generate.h"

/* A block runs from its first row of gates to its last. */
typedef struct {
    size_t rows;
    size_t columns;
    size_t upper_rows; /* of a staggered sum: the band of its first, third, ... branches */
    size_t operands;
} Block;

typedef struct {
    Network network;
    LayoutStyle style;
    size_t width;
    Block *blocks; /* one an expression node */
} Drawing;

typedef struct {
    size_t row;
    size_t column;
    size_t columns;
} Place;

/* A contact and a doped gap at each end. */
enum { END_ROWS = 2 };

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

/* Gates in series share their tubes. Next to a sum, a contact must gather its branches (Fig. 12).
 */
static size_t rows_after(const ExprNode *nodes, size_t operand) {
    const size_t next = nodes[operand].next;
    if (next == EXPR_NONE) {
        return 0;
    }
    return nodes[operand].kind == EXPR_LITERAL && nodes[next].kind == EXPR_LITERAL ? 1 : 3;
}

static Block measure(const Drawing *drawing, size_t index) {
    const ExprNode *nodes = drawing->network.intent.nodes.items;
    const bool staggered = drawing->style == STYLE_VULNERABLE;
    Block block = {.rows = nodes[index].kind == EXPR_LITERAL};
    size_t bands[2] = {0, 0};
    for (size_t at = nodes[index].first; at != EXPR_NONE; at = nodes[at].next, block.operands++) {
        const Block part = measure(drawing, at);
        if (nodes[index].kind == EXPR_AND) {
            block.rows += part.rows + rows_after(nodes, at);
            block.columns = larger(block.columns, part.columns);
        } else {
            size_t *band = &bands[block.operands % 2];
            *band = larger(*band, part.rows);
            block.rows = staggered ? bands[0] + 1 + bands[1] : larger(bands[0], bands[1]);
            block.columns += part.columns + (!staggered && block.operands > 0);
        }
    }
    block.columns = larger(block.columns, drawing->width);
    block.upper_rows = bands[0];
    drawing->blocks[index] = block;
    return block;
}

static void fill(const Drawing *drawing, Place place, size_t rows, Square square) {
    for (size_t row = place.row; row < place.row + rows; row++) {
        for (size_t column = place.column; column < place.column + place.columns; column++) {
            drawing->network.squares[row * drawing->network.columns + column] = square;
        }
    }
}

static void draw(const Drawing *drawing, size_t index, Place place);

static void draw_series(const Drawing *drawing, size_t index, Place place) {
    const ExprNode *nodes = drawing->network.intent.nodes.items;
    for (size_t at = nodes[index].first; at != EXPR_NONE; at = nodes[at].next) {
        draw(drawing, at, place);
        place.row += drawing->blocks[at].rows;
        if (rows_after(nodes, at) > 1) {
            fill(drawing, (Place){place.row + 1, place.column, place.columns}, 1,
                 (Square){.kind = SQUARE_CONTACT});
        }
        place.row += rows_after(nodes, at);
    }
}

/* Width to spare is shared among the branches. */
static void draw_parallel(const Drawing *drawing, size_t index, Place place) {
    const ExprNode *nodes = drawing->network.intent.nodes.items;
    const Block *block = &drawing->blocks[index];
    const Square separator = {.kind =
                                  drawing->style == STYLE_ETCHED ? SQUARE_ETCHED : SQUARE_UNDOPED};
    const bool staggered = drawing->style == STYLE_VULNERABLE;
    size_t spare = place.columns - block->columns;
    size_t column = place.column;
    size_t at = nodes[index].first;
    for (size_t branch = 0; branch < block->operands; branch++, at = nodes[at].next) {
        if (branch > 0 && !staggered) {
            fill(drawing, (Place){place.row, column++, 1}, block->rows, separator);
        }
        const size_t share = spare / (block->operands - branch);
        const size_t drop = staggered && branch % 2 == 1 ? block->upper_rows + 1 : 0;
        const Place part = {place.row + drop, column, drawing->blocks[at].columns + share};
        draw(drawing, at, part);
        spare -= share;
        column += part.columns;
    }
}

static void draw(const Drawing *drawing, size_t index, Place place) {
    const ExprNode *node = &drawing->network.intent.nodes.items[index];
    if (node->kind == EXPR_AND) {
        draw_series(drawing, index, place);
    } else if (node->kind == EXPR_OR) {
        draw_parallel(drawing, index, place);
    } else {
        fill(drawing, place, 1, (Square){SQUARE_GATE, node->literal.negated, node->literal.input});
    }
}

/* The supply is on top and the ground at the bottom, so the two outputs face each other. */
static void draw_network(Drawing *drawing, size_t columns) {
    Network *network = &drawing->network;
    network->columns = columns;
    network->squares = NEW(Square, network->rows * columns);
    const bool up = network->pull == PULL_UP;
    fill(drawing, (Place){0, 0, columns}, network->rows, (Square){.kind = SQUARE_DOPED});
    fill(drawing, (Place){0, 0, columns}, 1, (Square){.kind = up ? SQUARE_RAIL : SQUARE_OUTPUT});
    fill(drawing, (Place){network->rows - 1, 0, columns}, 1,
         (Square){.kind = up ? SQUARE_OUTPUT : SQUARE_RAIL});
    draw(drawing, network->intent.root, (Place){END_ROWS, 0, columns});
}

static bool plan_network(Drawing *drawing, const char *conduction, Error *error) {
    Network *network = &drawing->network;
    if (!expr_parse(conduction, &network->intent, error)) {
        return false;
    }
    for (size_t i = 0; i < network->intent.nodes.count; i++) {
        if (network->intent.nodes.items[i].kind <= EXPR_TRUE) {
            return error_set(error, ERROR_INPUT,
                             "the constants 0 and 1 have no transistor to draw");
        }
    }
    drawing->blocks = NEW(Block, network->intent.nodes.count);
    const Block block = measure(drawing, network->intent.root);
    network->rows = END_ROWS + block.rows + END_ROWS;
    network->columns = block.columns;
    return true;
}

static size_t square_count(const Layout *layout) {
    size_t count = 0;
    for (size_t i = 0; i < layout->networks.count; i++) {
        count += layout->networks.items[i].rows * layout->networks.items[i].columns;
    }
    return count;
}

bool generate_stage(const StageSketch *sketch, LayoutStyle style, Layout *layout, Error *error) {
    Drawing drawings[2] = {{{.pull = PULL_UP}, style, sketch->width},
                           {{.pull = PULL_DOWN}, style, sketch->width}};
    bool ok = plan_network(&drawings[PULL_UP], sketch->conduction[PULL_UP], error) &&
              plan_network(&drawings[PULL_DOWN], sketch->conduction[PULL_DOWN], error);
    const size_t columns = larger(drawings[0].network.columns, drawings[1].network.columns);
    const size_t rows = drawings[0].network.rows + drawings[1].network.rows;
    if (ok && square_count(layout) + rows * columns > LAYOUT_SQUARE_LIMIT) {
        ok = error_set(error, ERROR_INPUT, "%zu by %zu squares pass the limit of %d", rows, columns,
                       LAYOUT_SQUARE_LIMIT);
    }
    for (size_t i = 0; i < COUNT_OF(drawings); i++) {
        if (ok) {
            draw_network(&drawings[i], columns);
            drawings[i].network.output = string_copy(sketch->output);
            vec_push(&layout->networks, drawings[i].network);
        } else {
            network_free(&drawings[i].network);
        }
        free(drawings[i].blocks);
    }
    return ok;
}

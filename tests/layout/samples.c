#include "layout/samples.h"

#include "layout/grid_file.h"
#include "support/testing.h"

Layout sample_grid(const char *text) {
    Layout layout;
    Error error;
    require_ok(grid_parse("sample.grid", text, &layout, &error), error);
    return layout;
}

Layout sample_gate(const char *pulldown, LayoutStyle style, size_t width) {
    Expr expr;
    Error error;
    require_ok(expr_parse(pulldown, &expr, &error), error);
    char *pullup = expr_format(&expr, EXPR_DUAL);
    Layout layout = {.pitch = 32e-9};
    require_ok(
        generate_stage(&(StageSketch){"Y", {pullup, pulldown}, width}, style, &layout, &error),
        error);
    free(pullup);
    expr_free(&expr);
    return layout;
}

static void add_function(Text *text, gsl_rng *random, size_t inputs, size_t depth) {
    text_add(text, gsl_rng_uniform(random) < 0.15 ? "!" : "");
    if (depth == 0 || gsl_rng_uniform(random) < 0.2) {
        text_printf(text, "x%lu", gsl_rng_uniform_int(random, inputs));
        return;
    }
    const char *between = gsl_rng_uniform(random) < 0.5 ? "+" : "*";
    const size_t operands = 2 + gsl_rng_uniform_int(random, 2);
    for (size_t i = 0; i < operands; i++) {
        text_add(text, i == 0 ? "(" : between);
        add_function(text, random, inputs, depth - 1);
    }
    text_add(text, ")");
}

char *sample_function(gsl_rng *random, size_t inputs, size_t depth) {
    Text text = {0};
    add_function(&text, random, inputs, depth);
    return text_release(&text);
}

Immunity sample_verdict(const Network *network) {
    Regions regions = regions_find(network);
    Immunity verdict;
    Error error;
    require_ok(immunity_check(network, &regions, &verdict, &error), error);
    regions_free(&regions);
    return verdict;
}

bool sample_immune(const Network *network) {
    Immunity verdict = sample_verdict(network);
    const bool immune = immunity_holds(&verdict);
    immunity_free(&verdict);
    return immune;
}

static bool touches_live(const Network *network, const bool *live, long row, long column) {
    const long rows = (long)network->rows;
    const long columns = (long)network->columns;
    for (long r = row - 1; r <= row + 1; r++) {
        for (long c = column - 1; c <= column + 1; c++) {
            if (r >= 0 && r < rows && c >= 0 && c < columns && live[r * columns + c]) {
                return true;
            }
        }
    }
    const Square square = network->squares[row * columns + column];
    for (long i = 0; square.kind == SQUARE_WIRED && i < rows * columns; i++) {
        if (live[i] && square_same(network->squares[i], square)) {
            return true;
        }
    }
    return square.kind == SQUARE_RAIL;
}

bool spread_conducts(const Network *network, const bool *on) {
    const size_t total = network->rows * network->columns;
    bool *live = NEW(bool, total);
    bool conducts = false;
    for (bool changed = true; changed && !conducts;) {
        changed = false;
        for (size_t i = 0; i < total; i++) {
            const Square square = network->squares[i];
            const bool passes = square.kind == SQUARE_GATE
                                    ? on[square.name] != square.negated
                                    : square.kind != SQUARE_ETCHED && square.kind != SQUARE_UNDOPED;
            if (!live[i] && passes &&
                touches_live(network, live, (long)(i / network->columns),
                             (long)(i % network->columns))) {
                live[i] = changed = true;
                conducts = conducts || square.kind == SQUARE_OUTPUT;
            }
        }
    }
    free(live);
    return conducts;
}

#include "layout/sketch.h"

/* A two-terminal network, spelt from each of its ends. */
typedef struct {
    size_t ends[2];
    const char *from[2];
} Branch;

typedef struct {
    Branch branches[STAGE_FET_LIMIT];
    size_t count;
    Arena *arena;
} Reduction;

static Branch turned(Branch branch, size_t first) {
    return branch.ends[0] == first
               ? branch
               : (Branch){{branch.ends[1], branch.ends[0]}, {branch.from[1], branch.from[0]}};
}

static size_t degree(const Reduction *reduction, size_t node) {
    size_t count = 0;
    for (size_t i = 0; i < 2 * reduction->count; i++) {
        count += reduction->branches[i / 2].ends[i % 2] == node ? 1 : 0;
    }
    return count;
}

/* Joins the two in parallel or in series, if they are, into `first`. */
static bool join(const Reduction *reduction, Branch *first, Branch second) {
    Arena *arena = reduction->arena;
    for (size_t end = 0; end < 2; end++) {
        const size_t node = first->ends[end];
        const Branch a = turned(*first, node);
        const Branch b = turned(second, node);
        if (b.ends[0] == node && a.ends[1] == b.ends[1]) {
            *first = (Branch){{node, a.ends[1]},
                              {arena_format(arena, "(%s + %s)", a.from[0], b.from[0]),
                               arena_format(arena, "(%s + %s)", a.from[1], b.from[1])}};
            return true;
        }
        if (b.ends[0] == node && node >= NODE_FIRST_INNER && degree(reduction, node) == 2) {
            *first = (Branch){{a.ends[1], b.ends[1]},
                              {arena_format(arena, "%s * %s", a.from[1], b.from[0]),
                               arena_format(arena, "%s * %s", b.from[1], a.from[0])}};
            return true;
        }
    }
    return false;
}

static bool join_any(Reduction *reduction) {
    for (size_t i = 0; i < reduction->count; i++) {
        for (size_t j = i + 1; j < reduction->count; j++) {
            if (join(reduction, &reduction->branches[i], reduction->branches[j])) {
                for (reduction->count--; j < reduction->count; j++) {
                    reduction->branches[j] = reduction->branches[j + 1];
                }
                return true;
            }
        }
    }
    return false;
}

/* From the rail to the output; NULL when it is a bridge. */
static const char *network_text(const CellFamily *family, const StagePlan *stage, FetType type,
                                Arena *arena) {
    Reduction reduction = {.arena = arena};
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        const TopologyFet *fet = &stage->topology->fets[k];
        const char *gate = family->nets[stage->inputs[fet->input]];
        if (fet->type == type) {
            reduction.branches[reduction.count++] =
                (Branch){{fet->source, fet->drain}, {gate, gate}};
        }
    }
    while (join_any(&reduction)) {
    }
    return reduction.count == 1 ? turned(reduction.branches[0], NODE_OUTPUT).from[1] : NULL;
}

bool sketch_cell(const CellFamily *family, Sketch *sketch, Error *error) {
    for (const StagePlan *stage = family->stages; stage < family->stages + family->stage_count;
         stage++) {
        const StageSketch part = {
            family->nets[stage->output],
            {[PULL_UP] = network_text(family, stage, FET_P, &sketch->arena),
             [PULL_DOWN] = network_text(family, stage, FET_N, &sketch->arena)}};
        if (!part.conduction[PULL_UP] || !part.conduction[PULL_DOWN]) {
            return error_set(error, ERROR_INPUT, "stage %s of %s is not series-parallel",
                             stage->topology->name, family->name);
        }
        vec_push(&sketch->stages, part);
    }
    return family->stage_count > 0 ||
           error_set(error, ERROR_INPUT, "%s has no transistors", family->name);
}

bool sketch_function(const char *text, bool is_output, Sketch *sketch, Error *error) {
    Expr expr;
    if (!expr_parse(text, &expr, error)) {
        return false;
    }
    if (is_output) {
        char *complement = expr_format(&expr, EXPR_COMPLEMENT);
        expr_free(&expr);
        const bool parsed = expr_parse(complement, &expr, error);
        free(complement);
        if (!parsed) {
            return false;
        }
    }
    StageSketch part = {names_find(&expr.inputs, "Y", 1) == NAME_ABSENT ? "Y" : "Y_out"};
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        char *conduction = expr_format(&expr, pull == PULL_UP ? EXPR_DUAL : EXPR_PLAIN);
        part.conduction[pull] = arena_string(&sketch->arena, conduction);
        free(conduction);
    }
    vec_push(&sketch->stages, part);
    expr_free(&expr);
    return true;
}

void sketch_free(Sketch *sketch) {
    vec_free(&sketch->stages);
    arena_free(&sketch->arena);
}

bool sketch_lay_out(const Sketch *sketch, LayoutStyle style, size_t width, double pitch,
                    Layout *layout, Error *error) {
    *layout = (Layout){.pitch = pitch};
    for (size_t i = 0; i < sketch->stages.count; i++) {
        StageSketch stage = sketch->stages.items[i];
        stage.width = width;
        if (!generate_stage(&stage, style, layout, error)) {
            return false;
        }
    }
    return true;
}

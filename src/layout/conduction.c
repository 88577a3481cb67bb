/* Patil et al. OR the functions of all paths, of which there can be exponentially many. The same
 * function is the least fixpoint of
 *     reach(source) = 1,   reach(n) = label(n) AND (OR of reach over n's neighbours),
 * taken at the sink. A worklist finds it, with each function held as a binary decision diagram. */
#include "layout/conduction.h"

#include <bdd.h>
#include <setjmp.h>

#include "base/interrupt.h"

enum { FIRST_NODE_COUNT = 1000, NODES_PER_CACHE_ENTRY = 4, STEPS_BETWEEN_CHECKS = 1024 };

typedef struct {
    const Switches *switches;
    const Expr *intent;
    Difference *difference;
    BDD *reach;
    uint32_t *queue; /* a ring; a node is in it at most once */
    bool *queued;
} Search;

/* BuDDy's hooks take no context, and after an error it would go on computing nonsense. */
static jmp_buf abandon;

static void on_error(int code) {
    (void)code;
    longjmp(abandon, 1);
}

/* A single operation can run long, and collections are the only moments at which it yields. */
static void on_collection(int starting, bddGbcStat *statistics) {
    (void)statistics;
    bddStat totals;
    bdd_stats(&totals);
    if (!starting && (totals.produced > CONDUCTION_WORK_LIMIT || interrupt_requested())) {
        longjmp(abandon, 1);
    }
}

static void assign(BDD *held, BDD value) {
    bdd_addref(value);
    bdd_delref(*held);
    *held = value;
}

static BDD literal_function(Literal literal) {
    return literal.negated ? bdd_nithvar(literal.input) : bdd_ithvar(literal.input);
}

/* The caller owns a reference to the result. */
static BDD expr_function(const Expr *expr, size_t index) {
    const ExprNode *node = &expr->nodes.items[index];
    if (node->kind == EXPR_LITERAL) {
        return literal_function(node->literal);
    }
    BDD result = node->kind == EXPR_AND || node->kind == EXPR_TRUE ? bddtrue : bddfalse;
    for (size_t at = node->first; at != EXPR_NONE; at = expr->nodes.items[at].next) {
        const BDD operand = expr_function(expr, at);
        assign(&result, bdd_apply(result, operand, node->kind == EXPR_AND ? bddop_and : bddop_or));
        bdd_delref(operand);
    }
    return result;
}

/* Inputs that satisfy `function`, each off where it can be; NULL when there are none. */
static bool *example(BDD function, size_t input_count) {
    if (function == bddfalse) {
        return NULL;
    }
    bool *values = NEW(bool, input_count + 1);
    while (function != bddtrue) {
        const bool on = bdd_low(function) == bddfalse;
        values[bdd_var(function)] = on;
        function = on ? bdd_high(function) : bdd_low(function);
    }
    return values;
}

/* Whether more conduction could no longer change the verdict. */
static bool settled(BDD conducts, BDD intended) {
    return conducts == bddtrue || (conducts != intended && bdd_imp(intended, conducts) == bddtrue);
}

static void propagate(const Search *search, BDD intended) {
    const Switches *switches = search->switches;
    const Graph *graph = &switches->graph;
    BDD *reach = search->reach;
    BDD arriving = bddfalse;
    size_t head = 0;
    size_t tail = 1;
    reach[switches->source] = bddtrue;
    search->queue[0] = switches->source;
    for (; head < tail; head++) {
        const uint32_t node = search->queue[head % graph->node_count];
        search->queued[node] = false;
        if (head % STEPS_BETWEEN_CHECKS == 0 && interrupt_requested()) {
            longjmp(abandon, 1);
        }
        if (node == switches->sink) {
            if (settled(reach[node], intended)) {
                return;
            }
            continue;
        }
        for (size_t i = graph->first[node]; i < graph->first[node + 1]; i++) {
            const uint32_t next = graph->neighbours[i];
            const Square label = switches->labels[next];
            assign(&arriving, label.kind == SQUARE_GATE
                                  ? bdd_and(reach[node], literal_function(square_literal(label)))
                                  : reach[node]);
            const BDD grown = bdd_or(reach[next], arriving);
            if (grown == reach[next]) {
                continue;
            }
            assign(&reach[next], grown);
            if (!search->queued[next]) {
                search->queued[next] = true;
                search->queue[tail++ % graph->node_count] = next;
            }
        }
    }
}

static void compare(const Search *search) {
    const size_t input_count = search->intent->inputs.list.count;
    bdd_error_hook(on_error);
    bdd_gbc_hook(on_collection);
    bdd_setmaxnodenum(CONDUCTION_NODE_LIMIT);
    bdd_setmaxincrease(CONDUCTION_NODE_LIMIT);
    bdd_setcacheratio(NODES_PER_CACHE_ENTRY);
    bdd_setvarnum((int)input_count + 1);

    const BDD intended = expr_function(search->intent, search->intent->root);
    propagate(search, intended);
    const BDD conducts = search->reach[search->switches->sink];
    search->difference->extra = example(bdd_apply(conducts, intended, bddop_diff), input_count);
    search->difference->missing = example(bdd_apply(intended, conducts, bddop_diff), input_count);
}

static bool compare_within_limits(const Search *search) {
    const int size = FIRST_NODE_COUNT + 4 * (int)search->intent->inputs.list.count;
    if (bdd_init(size, size / NODES_PER_CACHE_ENTRY) != 0) {
        return false;
    }
    if (setjmp(abandon) != 0) {
        bdd_done();
        return false;
    }
    compare(search);
    bdd_done();
    return true;
}

bool conduction_compare(const Switches *switches, const Expr *intent, Difference *difference,
                        Error *error) {
    *difference = (Difference){0};
    const size_t count = switches->graph.node_count;
    const Search search = {
        switches, intent, difference, NEW(BDD, count), NEW(uint32_t, count), NEW(bool, count)};
    const bool ok = compare_within_limits(&search);
    free(search.reach);
    free(search.queue);
    free(search.queued);
    if (ok) {
        return true;
    }
    difference_free(difference);
    return interrupt_check(error) &&
           error_set(error, ERROR_INPUT,
                     "the network's function passes the limit of %d decision-diagram nodes (%d "
                     "made in all); name related inputs next to each other in the expression",
                     CONDUCTION_NODE_LIMIT, CONDUCTION_WORK_LIMIT);
}

void difference_free(Difference *difference) {
    free(difference->extra);
    free(difference->missing);
    *difference = (Difference){0};
}

void switches_free(Switches *switches) {
    graph_free(&switches->graph);
    free(switches->labels);
    *switches = (Switches){0};
}

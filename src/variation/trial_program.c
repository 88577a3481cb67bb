#include "variation/trial_program.h"

#include <math.h>

#define CHARGE_UNIT 1e-15
#define CURRENT_UNIT (CHARGE_UNIT / PROGRAM_TIME_UNIT)

typedef struct {
    const NominalTiming *nominal;
    TrialProgram *program;
    size_t band_regions;
    uint32_t *strip_numbers; /* by band, first region and width; 0 until used, then one more */
    uint32_t *term_of_strip; /* the strip's latest load term, plus one */
    uint32_t *readers;       /* of each node: the arcs that have yet to read it */
    uint32_t *places;
    float *end_elmores;
    VEC(uint32_t) free_places;
} Compiler;

static uint32_t strip_of(Compiler *compiler, Footprint footprint) {
    const size_t first = footprint.band * compiler->band_regions + footprint.first;
    uint32_t *number =
        &compiler->strip_numbers[first * compiler->band_regions + footprint.regions - 1];
    if (*number == 0) {
        vec_push(&compiler->program->strips, (CountStrip){(uint32_t)first, footprint.regions});
        *number = (uint32_t)compiler->program->strips.count;
    }
    return *number - 1;
}

static void add_load(Compiler *compiler, uint32_t net, ProgramNode *node) {
    const SizedDesign *sized = compiler->nominal->sized;
    const Design *design = sized->design;
    const Net *entry = &design->nets.items[net];
    TrialProgram *program = compiler->program;
    const double scale = sized->cells->tech.vdd / CHARGE_UNIT;
    const size_t first = program->load_terms.count;
    double constant = entry->wire_capacitance;
    for (size_t i = 0; i < entry->fanout_count; i++) {
        const Sink *sink = &design->sinks.items[design->fanout[entry->first_fanout + i]];
        if (sink->stage == NO_INDEX) {
            constant += design->output_load;
            continue;
        }
        const Affine *pin = &sized_stage(sized, sink->stage)->input_capacitance[sink->input];
        constant += pin->constant;
        for (size_t k = 0; k < pin->count; k++) {
            if (pin->per_tube[k] != 0) {
                const Footprint footprint = sized_footprint(sized, sink->stage, k);
                const uint32_t strip = strip_of(compiler, footprint);
                if (compiler->term_of_strip[strip] <= first) {
                    vec_push(&program->load_terms, (LoadTerm){strip, 0});
                    compiler->term_of_strip[strip] = (uint32_t)program->load_terms.count;
                }
                program->load_terms.items[compiler->term_of_strip[strip] - 1].weight +=
                    (float)(scale * pin->per_tube[k] * footprint.fingers);
            }
        }
    }
    node->load = (float)(scale * constant);
    node->load_terms = (uint32_t)(program->load_terms.count - first);
}

/* Gives each transistor its place among the distinct strips of its stage, and returns how many. */
static uint8_t add_strips(Compiler *compiler, uint32_t stage, uint8_t *strip_of_fet) {
    const SizedDesign *sized = compiler->nominal->sized;
    TrialProgram *program = compiler->program;
    const size_t first = program->node_strips.count;
    for (size_t k = 0; k < sized_stage(sized, stage)->topology->fet_count; k++) {
        const uint32_t strip = strip_of(compiler, sized_footprint(sized, stage, k));
        size_t place = first;
        while (place < program->node_strips.count && program->node_strips.items[place] != strip) {
            place++;
        }
        if (place == program->node_strips.count) {
            vec_push(&program->node_strips, strip);
        }
        strip_of_fet[k] = (uint8_t)(place - first);
    }
    return (uint8_t)(program->node_strips.count - first);
}

static void add_weights(TrialProgram *program, const LogicStage *stage, const TimingArc *model,
                        const uint8_t *strip_of_fet, size_t strip_count) {
    double weights[2 * STAGE_FET_LIMIT] = {0};
    for (size_t k = 0; k < stage->topology->fet_count; k++) {
        const double fingers = stage->sizes[k].fingers;
        weights[2 * strip_of_fet[k]] +=
            fingers * model->vdd * model->capacitance.per_tube[k] / CHARGE_UNIT;
        weights[2 * strip_of_fet[k] + 1] += fingers * model->current.per_tube[k] / CURRENT_UNIT;
    }
    for (size_t i = 0; i < 2 * strip_count; i++) {
        vec_push(&program->weights, (float)weights[i]);
    }
}

static float program_time(double seconds) {
    return (float)(seconds / PROGRAM_TIME_UNIT);
}

static void add_arc(Compiler *compiler, GraphArc arc, const LogicStage *stage,
                    const TimingArc *model, double load) {
    const NominalTiming *nominal = compiler->nominal;
    const double elmore = timing_wire_elmore(nominal, arc);
    const ArcTiming wire = timing_through_wire(elmore, nominal->slews[arc.from]);
    const LinearArc linear = arc_linearize(model, stage->tubes, wire.slew, load);
    const uint32_t from = compiler->places[arc.from];
    vec_push(&compiler->program->arcs,
             (ProgramArc){from, (float)(model->vdd * model->capacitance.constant / CHARGE_UNIT),
                          (float)(model->current.constant / CURRENT_UNIT),
                          program_time(wire.delay + linear.fixed_delay), (float)linear.gain});
    const double *terms = model->slew_terms;
    vec_push(&compiler->program->nonlinear, (NonlinearArc){program_time(elmore),
                                                           program_time(model->fixed_delay),
                                                           (float)model->slew_share,
                                                           (float)model->slew_root,
                                                           (float)model->ramp_share,
                                                           {(float)terms[0], program_time(terms[1]),
                                                            (float)terms[2], (float)terms[3]}});
    if (--compiler->readers[arc.from] == 0 && from != 0) {
        vec_push(&compiler->free_places, from);
    }
}

static void add_node(Compiler *compiler, uint32_t index, bool same_load) {
    const NominalTiming *nominal = compiler->nominal;
    const Design *design = nominal->graph->design;
    const TimingNode *node = &nominal->graph->nodes.items[index];
    const uint32_t driver = design->nets.items[node->net].driver;
    const LogicStage *stage = sized_stage(nominal->sized, driver);
    uint8_t strip_of_fet[STAGE_FET_LIMIT] = {0};
    const float elmore = compiler->end_elmores[index];
    ProgramNode compiled = {
        .arc_count = node->arc_count,
        .strip_count = add_strips(compiler, driver, strip_of_fet),
        .same_load = same_load,
        .end_elmore = elmore,
        .end_delay = program_time(
            timing_through_wire(elmore * PROGRAM_TIME_UNIT, nominal->slews[index]).delay)};
    if (!same_load) {
        add_load(compiler, node->net, &compiled);
    }
    for (uint32_t a = node->first_arc; a < node->first_arc + node->arc_count; a++) {
        const GraphArc arc = nominal->graph->arcs.items[a];
        const TimingArc *model = &stage->arcs[design->sinks.items[arc.sink].input][node->edge];
        add_arc(compiler, arc, stage, model, timing_net_load(nominal, node->net, NULL));
        add_weights(compiler->program, stage, model, strip_of_fet, compiled.strip_count);
    }
    compiled.place = compiler->free_places.count > 0
                         ? compiler->free_places.items[--compiler->free_places.count]
                         : (uint32_t)compiler->program->place_count++;
    compiler->places[index] = compiled.place;
    if (compiler->readers[index] == 0) {
        vec_push(&compiler->free_places, compiled.place);
    }
    vec_push(&compiler->program->nodes, compiled);
}

/* Counts only the readers that lead to an end; the other nodes are left out. */
static void find_readers(Compiler *compiler) {
    const TimingGraph *graph = compiler->nominal->graph;
    for (size_t i = 0; i < graph->nodes.count; i++) {
        compiler->end_elmores[i] = -1;
    }
    for (size_t i = 0; i < graph->ends.count; i++) {
        float *elmore = &compiler->end_elmores[graph->ends.items[i].from];
        *elmore = fmaxf(*elmore,
                        program_time(timing_wire_elmore(compiler->nominal, graph->ends.items[i])));
    }
    for (size_t i = graph->nodes.count; i-- > 0;) {
        const TimingNode *node = &graph->nodes.items[i];
        const bool needed = compiler->readers[i] > 0 || compiler->end_elmores[i] >= 0;
        for (uint32_t a = 0; needed && a < node->arc_count; a++) {
            compiler->readers[graph->arcs.items[node->first_arc + a].from]++;
        }
    }
}

TrialProgram trial_program_new(const NominalTiming *nominal) {
    const TimingGraph *graph = nominal->graph;
    const Design *design = graph->design;
    TrialProgram program = {.place_count = 1, .input_slew = program_time(design->input_slew)};
    const size_t regions = design_band_regions(design);
    const size_t strip_limit = design_band_count(design) * regions * regions;
    Compiler compiler = {nominal,
                         &program,
                         regions,
                         NEW(uint32_t, strip_limit),
                         NEW(uint32_t, strip_limit),
                         NEW(uint32_t, graph->nodes.count),
                         NEW(uint32_t, graph->nodes.count),
                         NEW(float, graph->nodes.count)};
    /* A transistor without tubes spoils a trial even if it is on no path. */
    for (uint32_t stage = 0; stage < design->stages.count; stage++) {
        for (size_t k = 0; k < sized_stage(nominal->sized, stage)->topology->fet_count; k++) {
            strip_of(&compiler, sized_footprint(nominal->sized, stage, k));
        }
    }
    find_readers(&compiler);
    uint32_t last_net = NO_INDEX;
    for (uint32_t i = 0; i < graph->nodes.count; i++) {
        const TimingNode *node = &graph->nodes.items[i];
        if (node->arc_count > 0 && (compiler.readers[i] > 0 || compiler.end_elmores[i] >= 0)) {
            add_node(&compiler, i, node->net == last_net);
            last_net = node->net;
        }
    }
    free(compiler.strip_numbers);
    free(compiler.term_of_strip);
    free(compiler.readers);
    free(compiler.places);
    free(compiler.end_elmores);
    vec_free(&compiler.free_places);
    return program;
}

void trial_program_free(TrialProgram *program) {
    vec_free(&program->strips);
    vec_free(&program->nodes);
    vec_free(&program->load_terms);
    vec_free(&program->node_strips);
    vec_free(&program->arcs);
    vec_free(&program->nonlinear);
    vec_free(&program->weights);
}

#include "deck/layout_deck.h"

#include <math.h>

#include "deck/cnfet_job.h"
#include "deck/deck.h"

#define N(value) deck_number(value).text

/* The pull on the output carries a twentieth of one tube's current at a rail, and a state lasts
 * several of its time constants. A fiftieth of that tube's current from rail to rail, beyond what
 * can leak, is contention. */
#define PULL_IN_TUBES 10.0
#define CONTENTION_SHARE 0.02
#define LEAKAGE_ALLOWANCE 3.0
#define STATE_TIME 1e-8
#define LEVEL_TOLERANCE 0.2

typedef struct {
    Text *deck;
    const LayoutProcess *process;
    const StageCircuit *circuit;
    const LayoutInstance *instance;
    Pull pull;
    size_t elements;
    Arena arena;
} Writer;

static const char *contact_node(Writer *writer, uint32_t contact) {
    const LayoutInstance *instance = writer->instance;
    return contact == CONTACT_RAIL     ? instance->rails[writer->pull]
           : contact == CONTACT_OUTPUT ? instance->output
                                       : arena_format(&writer->arena, "%s_%s%u", instance->name,
                                                      pull_name(writer->pull), contact);
}

static const char *gate_node(Writer *writer, Literal literal) {
    return arena_format(
        &writer->arena, "%s%s",
        writer->instance->inputs[writer->circuit->input_of[writer->pull][literal.input]],
        literal.negated ? "_bar" : "");
}

static const char *new_name(Writer *writer) {
    return arena_format(&writer->arena, "%s_%zu", writer->instance->name, ++writer->elements);
}

static void add_strand(Writer *writer, const Strands *strands, const Strand *strand) {
    const CellSet *set = writer->process->set;
    const double contact = set->device.contact_resistance;
    const double per_square = (set->device.series_resistance - contact) * writer->process->pitch /
                              set->tech.device.extension_length;
    const char *node = contact_node(writer, strand->from);
    for (size_t g = 0; g < strand->gate_count; g++) {
        const StrandGate *gate = &strands->gates.items[strand->first_gate + g];
        const char *source = new_name(writer);
        const char *drain = new_name(writer);
        text_printf(writer->deck,
                    "R%s %s %s %s\nX%s %s %s %s cnfet_%c tubes=%s width=0 contacts=0 lead=1\n",
                    source, node, source,
                    N(fmax(((g == 0 ? contact : 0) + gate->lead * per_square) / strand->tubes, 1)),
                    drain, drain, gate_node(writer, gate->literal), source,
                    writer->pull == PULL_UP ? 'p' : 'n', N(strand->tubes));
        node = drain;
    }
    const double rest = (strand->gate_count == 0 ? 2 : 1) * contact + strand->tail * per_square;
    text_printf(writer->deck, "R%s %s %s %s\n", new_name(writer), node,
                contact_node(writer, strand->to),
                N(strand_is_metal(strand) ? 1 : rest / strand->tubes));
}

static const char *region_node(Writer *writer, const Contacts *contacts, uint32_t region) {
    const Square label = contacts->regions.labels[region];
    return label.kind == SQUARE_GATE ? gate_node(writer, square_literal(label))
                                     : contact_node(writer, contacts->of_region[region]);
}

/* The device's gate-to-plug capacitance, in inverse proportion to the gap. */
static void add_facings(Writer *writer, const Extraction *extraction) {
    const CellSet *set = writer->process->set;
    const double per_square = set->device.plug_capacitance * set->tech.device.extension_length;
    Facings facings = extraction_facings(extraction);
    for (const Facing *facing = facings.items; facing < facings.items + facings.count; facing++) {
        text_printf(writer->deck, "C%s %s %s %s\n", new_name(writer),
                    region_node(writer, &extraction->contacts, facing->regions[0]),
                    region_node(writer, &extraction->contacts, facing->regions[1]),
                    N(per_square * (double)facing->width / fmax((double)facing->gap, 0.5)));
    }
    vec_free(&facings);
}

static void add_strands(Writer *writer, const char *what, const Strands *strands) {
    if (strands->list.count > 0) {
        deck_comment(writer->deck, "%s tubes of the %s", what, pull_name(writer->pull));
    }
    for (size_t i = 0; i < strands->list.count; i++) {
        add_strand(writer, strands, &strands->list.items[i]);
    }
}

void layout_deck_add_stage(Text *deck, const LayoutProcess *process, const StageCircuit *circuit,
                           const LayoutInstance *instance) {
    Writer writer = {deck, process, circuit, instance};
    for (writer.pull = PULL_UP; writer.pull <= PULL_DOWN; writer.pull++) {
        if (circuit->stage.networks[writer.pull]) {
            add_strands(&writer, "Aligned", &circuit->networks[writer.pull].aligned);
            add_facings(&writer, &circuit->networks[writer.pull]);
            add_strands(&writer, "Stray",
                        instance->strays ? &instance->strays[writer.pull] : &(Strands){0});
        }
    }
    arena_free(&writer.arena);
}

static double tube_current(const LayoutProcess *process, double gate_share) {
    const double vdd = process->set->tech.vdd;
    return cnfet_current(&process->set->device, 0, gate_share * vdd, vdd);
}

static void add_input(Text *deck, const char *node, const InputStates *states, size_t input,
                      double vdd) {
    text_printf(deck, "V%s %s 0 PWL(0 0", node, node);
    for (size_t i = 0; i < states->count; i++) {
        const NumberText level = deck_number(input_state(states, i)[input] ? vdd : 0);
        text_printf(deck, "\n+ %s %s %s %s", N(((double)i + 0.1) * STATE_TIME), level.text,
                    N((double)(i + 1) * STATE_TIME), level.text);
    }
    text_printf(deck, ")\nE%s %s_bar 0 vdd %s 1\n", node, node, node);
}

/* The supply rises from 0, so that there is no operating point to get wrong. */
SpiceJob truth_deck(Text *deck, const LayoutProcess *process, const StageCircuit *circuit,
                    const Strands strays[2], const InputStates *states) {
    const double vdd = process->set->tech.vdd;
    const double stop = (double)states->count * STATE_TIME;
    Arena arena = {0};
    const char **inputs = arena_new(&arena, states->input_count + 1, sizeof *inputs);
    deck_title(deck, "Truth table of %s with stray tubes", layout_stage_output(circuit->stage));
    cnfet_deck_add_models(deck, &process->set->tech, &process->set->device);
    text_printf(deck, "Vdd vdd 0 PWL(0 0 %s %s)\nVup vdd up 0\nVdown down 0 0\n",
                N(0.1 * STATE_TIME), N(vdd));
    text_printf(deck, "Ehalf half 0 vdd 0 0.5\nRpull out half %s\n",
                N(PULL_IN_TUBES * vdd / tube_current(process, 1)));
    for (size_t i = 0; i < states->input_count; i++) {
        inputs[i] = arena_format(&arena, "in%zu", i);
        deck_comment(deck, "%s is %s", inputs[i], circuit->inputs.list.items[i]);
        add_input(deck, inputs[i], states, i, vdd);
    }
    layout_deck_add_stage(deck, process, circuit,
                          &(LayoutInstance){"u", inputs, "out", {"up", "down"}, strays});
    text_printf(deck,
                ".options method=gear pivrel=1e-9\n.save v(out) i(vup) i(vdown)\n"
                ".print tran v(out)\n.tran %s %s\n.end\n",
                N(STATE_TIME / 10), N(stop));
    arena_free(&arena);
    return cnfet_transient_job(deck, vdd, stop);
}

bool truth_read(const WaveSet *waves, const LayoutProcess *process, const StageCircuit *circuit,
                const InputStates *states, size_t index, StateReading *reading, Error *error) {
    Trace out;
    Trace up;
    Trace down;
    if (!waveset_trace(waves, "v(out)", &out, error) ||
        !waveset_trace(waves, "i(vup)", &up, error) ||
        !waveset_trace(waves, "i(vdown)", &down, error)) {
        return false;
    }
    double leaking = 0;
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        leaking +=
            circuit->stage.networks[pull] ? extraction_leaking_tubes(&circuit->networks[pull]) : 0;
    }
    const double time = ((double)index + 0.99) * STATE_TIME;
    const StageDrive drive = stage_intended_drive(circuit, input_state(states, index));
    const double wanted = drive == DRIVE_UP ? 1 : drive == DRIVE_DOWN ? 0 : 0.5;
    *reading = (StateReading){trace_at(out, time), fmin(trace_at(up, time), trace_at(down, time))};
    reading->faulty =
        fabs(reading->output / process->set->tech.vdd - wanted) > LEVEL_TOLERANCE ||
        reading->through_current > CONTENTION_SHARE * tube_current(process, 1) +
                                       LEAKAGE_ALLOWANCE * leaking * tube_current(process, 0);
    return true;
}

#include "layout/stage_circuit.h"

#include <string.h>

static size_t input_count(const StageCircuit *circuit, Pull pull) {
    const Network *network = circuit->stage.networks[pull];
    return network != NULL ? network->intent.inputs.list.count : 0;
}

StageCircuit stage_circuit_make(LayoutStage stage, double tubes_per_square) {
    StageCircuit circuit = {.stage = stage};
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        const Network *network = stage.networks[pull];
        if (network == NULL) {
            continue;
        }
        circuit.networks[pull] = extraction_make(network, tubes_per_square);
        circuit.input_of[pull] = NEW(size_t, input_count(&circuit, pull));
        for (size_t i = 0; i < input_count(&circuit, pull); i++) {
            const char *name = network->intent.inputs.list.items[i];
            circuit.input_of[pull][i] = names_add(&circuit.inputs, name, strlen(name));
        }
    }
    return circuit;
}

void stage_circuit_free(StageCircuit *circuit) {
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        extraction_free(&circuit->networks[pull]);
        free(circuit->input_of[pull]);
    }
    names_free(&circuit->inputs);
    *circuit = (StageCircuit){0};
}

bool *stage_gates_on(const StageCircuit *circuit, Pull pull, const bool *levels) {
    bool *on = NEW(bool, input_count(circuit, pull));
    for (size_t i = 0; i < input_count(circuit, pull); i++) {
        on[i] = levels[circuit->input_of[pull][i]] == (pull == PULL_DOWN);
    }
    return on;
}

bool *stage_levels(const StageCircuit *circuit, Pull pull, const bool *on) {
    bool *levels = NEW(bool, circuit->inputs.list.count);
    for (size_t i = 0; i < input_count(circuit, pull); i++) {
        levels[circuit->input_of[pull][i]] = on[i] == (pull == PULL_DOWN);
    }
    return levels;
}

/* By intent when `strays` is NULL. */
static StageDrive drive(const StageCircuit *circuit, const Strands *strays, const bool *levels) {
    unsigned conducting = DRIVE_NONE;
    for (Pull pull = PULL_UP; pull <= PULL_DOWN; pull++) {
        if (circuit->stage.networks[pull] == NULL) {
            continue;
        }
        const Extraction *network = &circuit->networks[pull];
        bool *on = stage_gates_on(circuit, pull, levels);
        if (strays == NULL
                ? expr_evaluate(&circuit->stage.networks[pull]->intent, on)
                : strands_conduct(&network->contacts,
                                  (const Strands *[]){&network->aligned, &strays[pull]}, 2, on)) {
            conducting |= pull == PULL_UP ? DRIVE_UP : DRIVE_DOWN;
        }
        free(on);
    }
    return (StageDrive)conducting;
}

StageDrive stage_intended_drive(const StageCircuit *circuit, const bool *levels) {
    return drive(circuit, NULL, levels);
}

StageDrive stage_actual_drive(const StageCircuit *circuit, const Strands strays[2],
                              const bool *levels) {
    return drive(circuit, strays, levels);
}

bool stage_truth_states(const StageCircuit *circuit, InputStates *states, Error *error) {
    const size_t inputs = circuit->inputs.list.count;
    if (inputs > STAGE_TRUTH_INPUT_LIMIT) {
        return error_set(
            error, ERROR_INPUT,
            "the stage that drives %s has %zu inputs; the limit for a truth table is %d",
            layout_stage_output(circuit->stage), inputs, STAGE_TRUTH_INPUT_LIMIT);
    }
    const size_t settings = (size_t)1 << inputs;
    *states = (InputStates){inputs, 0, NEW(bool, settings *inputs)};
    for (size_t i = 0; i < settings; i++) {
        bool *levels = states->levels + states->count * inputs;
        for (size_t input = 0; input < inputs; input++) {
            levels[input] = (i ^ i >> 1) >> input & 1;
        }
        states->count += stage_intended_drive(circuit, levels) != DRIVE_BOTH;
    }
    if (states->count == 0) {
        free(states->levels);
        *states = (InputStates){0};
        return error_set(error, ERROR_INPUT, "both networks of %s are meant to conduct always",
                         layout_stage_output(circuit->stage));
    }
    return true;
}

char *stage_format_levels(const StageCircuit *circuit, const bool *levels) {
    Text text = {0};
    for (size_t i = 0; i < circuit->inputs.list.count; i++) {
        text_printf(&text, "%s%s=%d", i > 0 ? " " : "", circuit->inputs.list.items[i], levels[i]);
    }
    return text_release(&text);
}

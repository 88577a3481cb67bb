#include "layout/layout.h"

#include <string.h>

LayoutStages layout_stages(const Layout *layout) {
    LayoutStages stages = {0};
    for (size_t i = 0; i < layout->networks.count; i++) {
        const Network *network = &layout->networks.items[i];
        if (stages.count == 0 || vec_last(&stages)->networks[network->pull] != NULL ||
            strcmp(layout->networks.items[i - 1].output, network->output) != 0) {
            vec_push(&stages, (LayoutStage){0});
        }
        vec_last(&stages)->networks[network->pull] = network;
    }
    return stages;
}

const char *layout_stage_output(LayoutStage stage) {
    return stage.networks[stage.networks[PULL_UP] != NULL ? PULL_UP : PULL_DOWN]->output;
}

void network_free(Network *network) {
    free(network->output);
    expr_free(&network->intent);
    names_free(&network->contacts);
    free(network->squares);
    *network = (Network){0};
}

void layout_free(Layout *layout) {
    for (size_t i = 0; i < layout->networks.count; i++) {
        network_free(&layout->networks.items[i]);
    }
    vec_free(&layout->networks);
}

const char *pull_name(Pull pull) {
    return pull == PULL_UP ? "pullup" : "pulldown";
}

void network_add_label(Text *text, const Network *network, Square square) {
    static const char letters[] = {
        [SQUARE_ETCHED] = 'E',  [SQUARE_UNDOPED] = 'U', [SQUARE_DOPED] = 'D',
        [SQUARE_CONTACT] = 'C', [SQUARE_OUTPUT] = 'O',
    };
    if (square.kind == SQUARE_GATE) {
        text_add(text, square.negated ? "g:!" : "g:");
        text_add(text, network->intent.inputs.list.items[square.name]);
    } else if (square.kind == SQUARE_WIRED) {
        text_add(text, "c:");
        text_add(text, network->contacts.list.items[square.name]);
    } else if (square.kind == SQUARE_RAIL) {
        text_add(text, network->pull == PULL_UP ? "V" : "G");
    } else {
        text_add_char(text, letters[square.kind]);
    }
}

char *network_pin_name(const Network *network, Square square) {
    switch (square.kind) {
    case SQUARE_GATE:
        return string_format("%s%s", square.negated ? "!" : "",
                             network->intent.inputs.list.items[square.name]);
    case SQUARE_WIRED:
        return string_copy(network->contacts.list.items[square.name]);
    case SQUARE_RAIL:
        return string_copy(network->pull == PULL_UP ? "VDD" : "GND");
    case SQUARE_OUTPUT:
        return string_copy(network->output);
    default:
        return NULL;
    }
}

bool network_check_contacts(const Network *network, Error *error) {
    bool present[SQUARE_OUTPUT + 1] = {false};
    for (size_t i = 0; i < network->rows * network->columns; i++) {
        present[network->squares[i].kind] = true;
    }
    if (!present[SQUARE_RAIL]) {
        return error_set(error, ERROR_INPUT, "the %s has no %s contact", pull_name(network->pull),
                         network->pull == PULL_UP ? "supply (V)" : "ground (G)");
    }
    return present[SQUARE_OUTPUT] ||
           error_set(error, ERROR_INPUT, "the %s has no output (O) contact",
                     pull_name(network->pull));
}

bool network_add_contact(Network *network, const char *name, size_t length, uint16_t *index,
                         Error *error) {
    const size_t found = names_add(&network->contacts, name, length);
    if (found >= LAYOUT_CONTACT_LIMIT) {
        return error_set(error, ERROR_INPUT, "more named contacts than the limit of %d",
                         LAYOUT_CONTACT_LIMIT);
    }
    *index = (uint16_t)found;
    return true;
}

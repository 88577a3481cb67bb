#include "layout/gds_read.h"

#include <stdio.h>
#include <string.h>

#include "layout/wells.h"

typedef struct {
    const GdsOptions *options;
    GdsLibrary library;
    GdsDrawing drawing;
    Raster raster;
    RasterNets nets;
    Wells wells;
    bool *described; /* of each well: a function label has named it */
    size_t square_total;
} Reader;

static bool read_gate(const Reader *reader, size_t at, Network *network, Square *square,
                      Error *error) {
    const char *label = reader->nets.labels[reader->nets.of_square[MASK_GATE][at]];
    if (label == NULL) {
        return raster_refuse(&reader->raster, at, "a gate has no label", error);
    }
    *square = (Square){.kind = SQUARE_GATE, .negated = label[0] == '!' || label[0] == '~'};
    const char *name = label + square->negated;
    const size_t length = expr_name_length(name);
    if (length == 0 || name[length] != '\0') {
        return error_set(error, ERROR_INPUT, "the gate label \"%.60s\" is not a name such as A",
                         label);
    }
    return expr_add_input(&network->intent, name, length, &square->name, error);
}

/* Metal outside the network's bounds can join two contacts, so every contact gets a name. */
static bool read_contact(const Reader *reader, size_t at, Network *network, Square *square,
                         Error *error) {
    const LayerMap *map = reader->options->map;
    const uint32_t net = reader->nets.of_square[MASK_CONTACT][at];
    const char *label = reader->nets.labels[net];
    if (network->output == NULL && label_in(&map->outputs, label)) {
        network->output = string_copy(label);
    }
    if (label != NULL && network->output != NULL && strcmp(label, network->output) == 0) {
        square->kind = SQUARE_OUTPUT;
        return true;
    }
    if (label_in(&map->outputs, label) && reader->options->conduction[network->pull] != NULL) {
        return error_set(error, ERROR_INPUT,
                         "both %.60s and %.60s label outputs; name one in the layer map",
                         network->output, label);
    }
    if (label_in(&map->rails[network->pull], label)) {
        square->kind = SQUARE_RAIL;
        return true;
    }
    char unnamed[32];
    (void)snprintf(unnamed, sizeof unnamed, "net.%u", net);
    const char *name = label != NULL ? label : unnamed;
    square->kind = SQUARE_WIRED;
    return network_add_contact(network, name, strlen(name), &square->name, error);
}

static bool read_squares(Reader *reader, uint32_t index, Network *network, Error *error) {
    const Well *well = &reader->wells.list.items[index];
    network->rows = well->bottom - well->top + 1;
    network->columns = well->right - well->left + 1;
    reader->square_total += network->rows * network->columns;
    if (reader->square_total > LAYOUT_SQUARE_LIMIT) {
        return error_set(error, ERROR_INPUT, "more squares than the limit of %d",
                         LAYOUT_SQUARE_LIMIT);
    }
    network->squares = NEW(Square, network->rows * network->columns);
    bool ok = true;
    for (size_t i = 0; ok && i < network->rows * network->columns; i++) {
        const size_t at = (well->top + i / network->columns) * reader->raster.columns + well->left +
                          i % network->columns;
        const SquareKind kind = raster_kind(&reader->raster, at);
        if (kind == SQUARE_CONTACT) {
            ok = read_contact(reader, at, network, &network->squares[i], error);
        } else if (kind != SQUARE_UNDOPED && reader->wells.of_square[at] != index) {
            network->squares[i].kind = SQUARE_ETCHED;
        } else if (kind == SQUARE_GATE) {
            ok = read_gate(reader, at, network, &network->squares[i], error);
        } else {
            network->squares[i].kind = (uint8_t)kind;
        }
    }
    return ok && (network_check_contacts(network, error) ||
                  error_prefix(error, "a pin label is missing, or the layer map does not name it"));
}

/* `description` is EXPR or OUTPUT = EXPR. */
static bool add_network(Reader *reader, uint32_t well, const char *description, Layout *layout,
                        Error *error) {
    if (layout->networks.count == LAYOUT_NETWORK_LIMIT) {
        return error_set(error, ERROR_INPUT, "more networks than the limit of %d",
                         LAYOUT_NETWORK_LIMIT);
    }
    vec_push(&layout->networks, (Network){.pull = reader->wells.list.items[well].pull});
    Network *network = vec_last(&layout->networks);
    const char *equals = strchr(description, '=');
    if (equals != NULL) {
        char *output = string_format("%.*s", (int)(equals - description), description);
        network->output = string_copy(string_trim(output));
        free(output);
    }
    reader->described[well] = true;
    if (!expr_parse(equals != NULL ? equals + 1 : description, &network->intent, error)) {
        return error_prefix(error, "the %s's function label", pull_name(network->pull));
    }
    return read_squares(reader, well, network, error);
}

/* What follows "pullup " or "pulldown " in a function label; NULL for other labels. */
static const char *label_description(const char *label, Pull *pull) {
    for (*pull = PULL_UP; *pull <= PULL_DOWN; ++*pull) {
        const size_t length = strlen(pull_name(*pull));
        if (strncmp(label, pull_name(*pull), length) == 0 && label[length] == ' ') {
            return label + length + 1;
        }
    }
    return NULL;
}

static bool add_labelled_networks(Reader *reader, Layout *layout, Error *error) {
    for (size_t i = 0; i < reader->drawing.labels.count; i++) {
        const GdsLabel label = reader->drawing.labels.items[i];
        Pull pull = PULL_UP;
        const char *description = label_description(label.text, &pull);
        if (description == NULL) {
            continue;
        }
        const Mask doping = pull == PULL_UP ? MASK_PDOPE : MASK_NDOPE;
        const size_t at = raster_find(&reader->raster, label.at, doping);
        if (at == RASTER_OUTSIDE ||
            reader->wells.list.items[reader->wells.of_square[at]].pull != pull) {
            return error_set(error, ERROR_INPUT, "the label \"%s ...\" must lie on the %s layer",
                             pull_name(pull), mask_name(doping));
        }
        if (!add_network(reader, reader->wells.of_square[at], description, layout, error)) {
            return false;
        }
    }
    for (size_t at = 0; at < reader->raster.rows * reader->raster.columns; at++) {
        if (raster_kind(&reader->raster, at) == SQUARE_DOPED &&
            !reader->described[reader->wells.of_square[at]]) {
            return raster_refuse(&reader->raster, at,
                                 "give --function, --logic or --cell: no label \"pullup EXPR\" or "
                                 "\"pulldown EXPR\" describes the doped area",
                                 error);
        }
    }
    return true;
}

/* Without a stated intent, doped areas are told apart only where several labels need it. */
static bool one_stage(const Reader *reader) {
    size_t counts[2] = {0, 0};
    for (size_t i = 0; i < reader->drawing.labels.count; i++) {
        Pull pull = PULL_UP;
        if (label_description(reader->drawing.labels.items[i].text, &pull) != NULL) {
            counts[pull]++;
        }
    }
    return reader->options->conduction[PULL_UP] != NULL || (counts[0] <= 1 && counts[1] <= 1);
}

static bool read_layout(Reader *reader, Layout *layout, Error *error) {
    const GdsOptions *options = reader->options;
    size_t top = 0;
    if (!gds_library_top(&reader->library, options->structure, &top, error) ||
        !gds_flatten(&reader->library, top, &reader->drawing, error) ||
        !raster_make(&reader->drawing, &reader->raster, error) ||
        !raster_nets_find(&reader->raster, &reader->drawing, &reader->nets, error) ||
        !wells_find(&reader->raster, &reader->nets, options->map, one_stage(reader), &reader->wells,
                    error)) {
        return false;
    }
    layout->pitch = (double)reader->raster.pitch * reader->raster.unit;
    reader->described = NEW(bool, reader->wells.list.count);
    const bool stated = options->conduction[PULL_UP] != NULL;
    bool ok = stated || add_labelled_networks(reader, layout, error);
    for (uint32_t well = 0; stated && ok && well < reader->wells.list.count; well++) {
        const Pull pull = reader->wells.list.items[well].pull;
        ok = add_network(reader, well, options->conduction[pull], layout, error);
    }
    return ok && (layout->networks.count > 0 ||
                  error_set(error, ERROR_INPUT,
                            "no tubes are doped on the mapped layers; give them in --layers"));
}

bool gds_parse(const char *path, const void *bytes, size_t length, const GdsOptions *options,
               Layout *layout, Error *error) {
    *layout = (Layout){0};
    Reader reader = {.options = options};
    const bool ok = gds_library_parse(bytes, length, options->map, &reader.library, error) &&
                    read_layout(&reader, layout, error);
    free(reader.described);
    wells_free(&reader.wells);
    raster_nets_free(&reader.nets);
    free(reader.raster.masks);
    gds_drawing_free(&reader.drawing);
    gds_library_free(&reader.library);
    if (!ok) {
        layout_free(layout);
    }
    return ok || error_prefix(error, "%s", path);
}

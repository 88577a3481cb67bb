/* The Berkeley Logic Interchange Format (1992), with the extensions that Yosys and ABC write. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/suggest.h"
#include "base/text.h"
#include "circuit/hierarchy.h"
#include "circuit/readers.h"

typedef struct {
    const char *path;
    const char *at;
    uint32_t next_line;
    uint32_t line;
    Text statement;
    VEC(char *) words; /* into `statement` */
    Hierarchy hierarchy;
    Netlist *model;  /* NULL between models */
    bool in_cover;   /* rows belong to the newest gate */
    bool dont_cares; /* within .exdc */
    Text cubes;
    VEC(uint32_t) nets;
    Error *error;
} BlifReader;

#define reader_error(reader, ...) \
    error_at((reader)->error, (reader)->path, (reader)->line, __VA_ARGS__)

/* Splits the next line, with those that continue it, into words. */
static bool read_words(BlifReader *reader) {
    text_clear(&reader->statement);
    reader->line = reader->next_line;
    for (bool continued = true; continued && *reader->at != '\0'; reader->next_line++) {
        size_t length = strcspn(reader->at, "#\n");
        while (length > 0 && isspace((unsigned char)reader->at[length - 1])) {
            length--;
        }
        continued = length > 0 && reader->at[length - 1] == '\\';
        text_add_bytes(&reader->statement, reader->at, length - continued);
        text_add_char(&reader->statement, ' ');
        reader->at += strcspn(reader->at, "\n");
        reader->at += *reader->at == '\n';
    }
    reader->words.count = 0;
    char *rest = NULL;
    for (char *word = strtok_r(reader->statement.data, " \t\r\f\v", &rest); word != NULL;
         word = strtok_r(NULL, " \t\r\f\v", &rest)) {
        if (!netlist_check_name(reader->path, reader->line, strlen(word), reader->error)) {
            return false;
        }
        vec_push(&reader->words, word);
    }
    return true;
}

static uint32_t net_named(BlifReader *reader, const char *name) {
    return netlist_net(reader->model, name, strlen(name));
}

static bool read_ports(BlifReader *reader, PortDirection direction) {
    for (size_t i = 1; i < reader->words.count; i++) {
        netlist_add_port(reader->model, net_named(reader, reader->words.items[i]), direction,
                         reader->line);
    }
    return true;
}

static bool read_inputs(BlifReader *reader) {
    return read_ports(reader, PORT_INPUT);
}

static bool read_outputs(BlifReader *reader) {
    return read_ports(reader, PORT_OUTPUT);
}

/* The words are the inputs and then the output. */
static void add_gate(BlifReader *reader, GateKind kind) {
    reader->nets.count = 0;
    for (size_t i = 1; i + 1 < reader->words.count; i++) {
        vec_push(&reader->nets, net_named(reader, reader->words.items[i]));
    }
    const Gate gate = {.kind = kind,
                       .output = net_named(reader, *vec_last(&reader->words)),
                       .input_count = (uint32_t)reader->nets.count,
                       .line = reader->line};
    netlist_add_gate(reader->model, gate, reader->nets.items);
}

static bool read_names(BlifReader *reader) {
    add_gate(reader, GATE_COVER);
    reader->in_cover = true;
    return true;
}

static bool read_alias(BlifReader *reader) {
    if (reader->words.count != 3) {
        return reader_error(reader, "%s joins two nets", reader->words.items[0]);
    }
    add_gate(reader, GATE_WIRE);
    return true;
}

static bool read_row(BlifReader *reader) {
    if (!reader->in_cover) {
        return reader_error(reader, "expected a command that starts with '.', not %s",
                            reader->words.items[0]);
    }
    Gate *gate = vec_last(&reader->model->gates);
    const size_t start = reader->cubes.length;
    for (size_t i = 0; i + 1 < reader->words.count; i++) {
        text_add(&reader->cubes, reader->words.items[i]);
    }
    const char *output = *vec_last(&reader->words);
    if (reader->cubes.length - start != gate->input_count ||
        strspn(text_string(&reader->cubes) + start, "01-") != gate->input_count ||
        (strcmp(output, "0") != 0 && strcmp(output, "1") != 0)) {
        return reader_error(reader, "a row of this cover needs %u of 0, 1 and -, then 0 or 1",
                            gate->input_count);
    }
    if (gate->cube_count > 0 && gate->inverted != (*output == '0')) {
        return reader_error(reader, "the cover of %s mixes rows for 0 with rows for 1",
                            netlist_net_name(reader->model, gate->output));
    }
    gate->inverted = *output == '0';
    gate->cube_count++;
    return true;
}

static void finish_cover(BlifReader *reader) {
    if (reader->in_cover) {
        vec_last(&reader->model->gates)->cubes =
            arena_string(&reader->model->arena, text_string(&reader->cubes));
        text_clear(&reader->cubes);
        reader->in_cover = false;
    }
}

/* .latch input output [type control] [initial value] */
static bool read_latch(BlifReader *reader) {
    char *const *words = reader->words.items;
    uint32_t inputs[2] = {net_named(reader, words[1]), NO_INDEX};
    if (reader->words.count >= 5 && strcmp(words[4], "NIL") != 0) {
        inputs[1] = net_named(reader, words[4]);
    }
    const Gate gate = {.kind = GATE_FLOP,
                       .output = net_named(reader, words[2]),
                       .input_count = inputs[1] == NO_INDEX ? 1 : 2,
                       .line = reader->line};
    static const char *const OTHER_TYPES[][3] = {
        {"fe", "$_DFF_N_", "C"}, {"ah", "$_DLATCH_P_", "E"}, {"al", "$_DLATCH_N_", "E"}};
    for (size_t i = 0; i < COUNT_OF(OTHER_TYPES) && gate.input_count == 2; i++) {
        if (strcmp(words[3], OTHER_TYPES[i][0]) == 0) {
            netlist_add_part(reader->model, OTHER_TYPES[i][1],
                             arena_format(&reader->model->arena, "%s$latch", words[2]), gate.line);
            netlist_connect(reader->model, "D", &inputs[0], 1);
            netlist_connect(reader->model, OTHER_TYPES[i][2], &inputs[1], 1);
            netlist_connect(reader->model, "Q", &gate.output, 1);
            return true;
        }
    }
    netlist_add_gate(reader->model, gate, inputs);
    return true;
}

static bool read_instance(BlifReader *reader) {
    Netlist *model = reader->model;
    netlist_add_part(model, reader->words.items[1],
                     arena_format(&model->arena, "$line%u", reader->line), reader->line);
    for (size_t i = 2; i < reader->words.count; i++) {
        char *pin = reader->words.items[i];
        char *equals = strchr(pin, '=');
        if (equals == NULL || equals == pin) {
            return reader_error(reader, "expected pin=net, not %s", pin);
        }
        *equals = '\0';
        const bool connected = equals[1] != '\0';
        const uint32_t net = connected ? net_named(reader, equals + 1) : NO_INDEX;
        netlist_connect(model, pin, &net, connected);
    }
    return true;
}

static bool read_instance_name(BlifReader *reader) {
    Netlist *model = reader->model;
    const char *name = arena_string(&model->arena, reader->words.items[1]);
    const uint32_t gate_line = model->gates.count > 0 ? vec_last(&model->gates)->line : 0;
    if (model->parts.count > 0 && vec_last(&model->parts)->line > gate_line) {
        vec_last(&model->parts)->name = name;
    } else if (model->gates.count > 0) {
        vec_last(&model->gates)->name = name;
    }
    return true;
}

static bool read_dont_cares(BlifReader *reader) {
    reader->dont_cares = true;
    return true;
}

static const struct {
    const char *name;
    bool (*read)(BlifReader *reader); /* NULL for what has no bearing on the structure */
    size_t least_arguments;
} COMMANDS[] = {
    {".names", read_names, 1},
    {".inputs", read_inputs},
    {".outputs", read_outputs},
    {".clock", read_inputs},
    {".latch", read_latch, 2},
    {".subckt", read_instance, 1},
    {".gate", read_instance, 1},
    {".conn", read_alias},
    {".barbuf", read_alias},
    {".cname", read_instance_name, 1},
    {".exdc", read_dont_cares},
    {".blackbox"},
    {".attr"},
    {".param"},
    {".area"},
    {".delay"},
    {".cycle"},
    {".clock_event"},
    {".wire"},
    {".wire_load_slope"},
    {".input_arrival"},
    {".input_drive"},
    {".output_required"},
    {".output_load"},
    {".max_input_load"},
    {".default_input_arrival"},
    {".default_input_drive"},
    {".default_output_required"},
    {".default_output_load"},
    {".default_max_input_load"},
};

static bool read_command(BlifReader *reader) {
    const char *command = reader->words.items[0];
    const bool starts_model = strcasecmp(command, ".model") == 0;
    if (strcasecmp(command, ".end") == 0) {
        reader->model = NULL;
        reader->dont_cares = false;
        return true;
    }
    if (starts_model || reader->model == NULL) {
        const char *name = starts_model && reader->words.count > 1 ? reader->words.items[1] : "top";
        reader->model =
            hierarchy_add(&reader->hierarchy, reader->path, name, reader->line, reader->error);
        reader->dont_cares = false;
        if (reader->model == NULL || starts_model) {
            return reader->model != NULL;
        }
    }
    if (reader->dont_cares) {
        return true;
    }
    Suggestion suggestion = {.typed = command};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (strcasecmp(command, COMMANDS[i].name) != 0) {
            suggestion_offer(&suggestion, COMMANDS[i].name);
        } else if (reader->words.count <= COMMANDS[i].least_arguments) {
            return reader_error(reader, "%s lacks a name", command);
        } else {
            return (COMMANDS[i].read == NULL || COMMANDS[i].read(reader)) &&
                   netlist_check_size(reader->model, reader->line, reader->error);
        }
    }
    return reader_error(reader, "%s is not supported%s", command, suggestion_hint(&suggestion));
}

bool blif_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                Error *error) {
    BlifReader reader = {.path = path, .at = text, .next_line = 1, .error = error};
    bool ok = true;
    while (ok && *reader.at != '\0') {
        ok = read_words(&reader);
        if (ok && reader.words.count > 0 && reader.words.items[0][0] == '.') {
            finish_cover(&reader);
            ok = read_command(&reader);
        } else if (ok && reader.words.count > 0 && !reader.dont_cares) {
            ok = read_row(&reader);
        }
    }
    finish_cover(&reader);
    if (top == NULL && reader.hierarchy.modules.count > 0) {
        top = reader.hierarchy.names.list.items[0];
    }
    ok = ok && hierarchy_flatten(&reader.hierarchy, path, top, netlist, error);
    hierarchy_free(&reader.hierarchy);
    text_free(&reader.statement);
    text_free(&reader.cubes);
    vec_free(&reader.words);
    vec_free(&reader.nets);
    return ok;
}

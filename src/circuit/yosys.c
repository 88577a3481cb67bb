/* The single-bit cells of Yosys's internal library (simcells.v). */
#include <string.h>

#include "base/text.h"
#include "circuit/bind.h"

static const struct {
    const char *type;
    size_t input_count;
    const char *pins[5];
    uint64_t truth;
} GATES[] = {
    {"$_BUF_", 1, {"A", "Y"}, 0x2},
    {"$_NOT_", 1, {"A", "Y"}, 0x1},
    {"$_AND_", 2, {"A", "B", "Y"}, 0x8},
    {"$_NAND_", 2, {"A", "B", "Y"}, 0x7},
    {"$_OR_", 2, {"A", "B", "Y"}, 0xE},
    {"$_NOR_", 2, {"A", "B", "Y"}, 0x1},
    {"$_XOR_", 2, {"A", "B", "Y"}, 0x6},
    {"$_XNOR_", 2, {"A", "B", "Y"}, 0x9},
    {"$_ANDNOT_", 2, {"A", "B", "Y"}, 0x2},
    {"$_ORNOT_", 2, {"A", "B", "Y"}, 0xB},
    {"$_MUX_", 3, {"A", "B", "S", "Y"}, TRUTH_SELECT},
    {"$_NMUX_", 3, {"A", "B", "S", "Y"}, 0x35},
    {"$_AOI3_", 3, {"A", "B", "C", "Y"}, 0x07},
    {"$_OAI3_", 3, {"A", "B", "C", "Y"}, 0x1F},
    {"$_AOI4_", 4, {"A", "B", "C", "D", "Y"}, 0x0777},
    {"$_OAI4_", 4, {"A", "B", "C", "D", "Y"}, 0x111F},
};

typedef enum { RESET_NONE, RESET_AT_ONCE, RESET_CLOCKED, RESET_IF_ENABLED } ResetStyle;

/* A register's type is its prefix, then a letter each for the clock's polarity, the reset's
 * polarity and value, and the enable's polarity, as far as it has them, then '_'. */
typedef struct {
    const char *prefix;
    ResetStyle reset;
    bool enable;
    bool latch;
} RegisterType;

static const RegisterType REGISTERS[] = {
    {"$_DFF_", RESET_NONE},
    {"$_DFF_", RESET_AT_ONCE},
    {"$_DFFE_", RESET_NONE, true},
    {"$_DFFE_", RESET_AT_ONCE, true},
    {"$_SDFF_", RESET_CLOCKED},
    {"$_SDFFE_", RESET_CLOCKED, true},
    {"$_SDFFCE_", RESET_IF_ENABLED, true},
    {"$_DLATCH_", RESET_NONE, false, true},
};

static uint32_t add_table(Netlist *netlist, uint32_t part, uint64_t truth, const uint32_t *inputs,
                          size_t count, uint32_t output) {
    const Part *entry = &netlist->parts.items[part];
    Gate gate = {.kind = GATE_TABLE,
                 .truth = truth,
                 .output = output,
                 .input_count = (uint32_t)count,
                 .name = entry->name,
                 .line = entry->line};
    if (output == NO_INDEX) {
        gate.output = netlist_new_net(netlist, entry->name);
        gate.name = NULL;
    }
    netlist_add_gate(netlist, gate, inputs)->part = part;
    return gate.output;
}

static uint32_t invert_if(Netlist *netlist, uint32_t part, bool invert, uint32_t net) {
    return invert ? add_table(netlist, part, 0x1, &net, 1, NO_INDEX) : net;
}

static uint32_t with_reset(Netlist *netlist, uint32_t part, const char *letters, uint32_t data,
                           uint32_t reset) {
    static const uint64_t TRUTHS[2][2] = {{0x8, 0xB}, {0x2, 0xE}}; /* [active high][value] */
    return add_table(netlist, part, TRUTHS[letters[1] == 'P'][letters[2] == '1'],
                     (uint32_t[]){data, reset}, 2, NO_INDEX);
}

static bool bind_register(Design *design, uint32_t part, const RegisterType *type,
                          const char *letters, Error *error) {
    Netlist *netlist = &design->netlist;
    const bool at_once = type->reset == RESET_AT_ONCE;
    const StdCell *cell = cell_find(design->cells, type->latch         ? "DLH_X1"
                                                   : !at_once          ? "DFF_X1"
                                                   : letters[2] == '1' ? "DFFS_X1"
                                                                       : "DFFR_X1");
    if (cell == NULL || cell->family->input_count != (at_once ? 3 : 2)) {
        return true;
    }
    const char *names[5] = {"D", type->latch ? "E" : "C"};
    size_t count = 2;
    if (type->reset != RESET_NONE) {
        names[count++] = "R";
    }
    if (type->enable) {
        names[count++] = "E";
    }
    names[count++] = "Q";
    uint32_t nets[5] = {0};
    if (!part_read_pins(netlist, &netlist->parts.items[part], names, count, count, nets, error)) {
        return false;
    }
    const uint32_t output = nets[count - 1];
    uint32_t data = nets[0];
    if (type->reset == RESET_IF_ENABLED) {
        data = with_reset(netlist, part, letters, data, nets[2]);
    }
    if (type->enable) {
        const bool high = letters[strlen(letters) - 2] == 'P';
        const uint32_t inputs[] = {high ? output : data, high ? data : output, nets[count - 2]};
        data = add_table(netlist, part, TRUTH_SELECT, inputs, 3, NO_INDEX);
    }
    if (type->reset == RESET_CLOCKED) {
        data = with_reset(netlist, part, letters, data, nets[2]);
    }
    /* These cells' pins are D, then RN or SN, then the clock, then Q and perhaps QN. */
    uint32_t pins[CELL_INPUT_LIMIT + CELL_OUTPUT_LIMIT] = {data};
    count = 1;
    if (at_once) {
        pins[count++] = invert_if(netlist, part, letters[1] == 'P', nets[2]);
    }
    pins[count++] = invert_if(netlist, part, letters[0] == 'N', nets[1]);
    for (size_t i = 0; i < cell->family->output_count; i++) {
        pins[count++] = i == 0 ? output : NO_INDEX;
    }
    part_become_cell(netlist, part, cell, pins);
    return true;
}

bool yosys_bind_part(Design *design, uint32_t part, Error *error) {
    Netlist *netlist = &design->netlist;
    Part *entry = &netlist->parts.items[part];
    for (size_t i = 0; i < COUNT_OF(GATES); i++) {
        const size_t count = GATES[i].input_count;
        uint32_t nets[5] = {0};
        if (strcmp(entry->type, GATES[i].type) != 0) {
            continue;
        }
        if (!part_read_pins(netlist, entry, GATES[i].pins, count + 1, count, nets, error)) {
            return false;
        }
        entry->kind = PART_GATES;
        add_table(netlist, part, GATES[i].truth, nets, count, nets[count]);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(REGISTERS); i++) {
        const RegisterType *type = &REGISTERS[i];
        const size_t letters = 1U + (type->reset != RESET_NONE ? 2U : 0U) + type->enable;
        if (string_starts_with(entry->type, type->prefix) &&
            strspn(entry->type + strlen(type->prefix), "PN01") == letters &&
            strcmp(entry->type + strlen(type->prefix) + letters, "_") == 0) {
            return bind_register(design, part, type, entry->type + strlen(type->prefix), error);
        }
    }
    return true;
}

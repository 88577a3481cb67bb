#include "circuit/verilog_writer.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const Design *design;
    const char **nets; /* how each net of the design is written */
    Names taken;       /* nets and instances share one name space */
    Arena arena;
} Writer;

/* An escaped name is never a keyword, and is the same name as its plain spelling. */
static const char *escaped(Arena *arena, const char *name) {
    char *written = arena_format(arena, "\\%s ", name);
    for (char *at = written + 1; at[1] != '\0'; at++) {
        *at = isgraph((unsigned char)*at) ? *at : '_';
    }
    return written;
}

static const char *new_name(Writer *writer, const char *wanted) {
    const char *name = escaped(&writer->arena, wanted);
    for (size_t copy = 2; names_find(&writer->taken, name, strlen(name)) != NAME_ABSENT; copy++) {
        name = escaped(&writer->arena, arena_format(&writer->arena, "%s$%zu", wanted, copy));
    }
    names_add(&writer->taken, name, strlen(name));
    return name;
}

static const char *origin_text(const Writer *writer, uint32_t origin) {
    const uint32_t net = origin == NO_INDEX ? NO_INDEX : writer->design->mapped_nets[origin];
    return net == NO_INDEX ? "1'b0" : writer->nets[net];
}

/* A net takes the name of its first port, inputs first; a further port gets an assignment. */
static void add_port(Writer *writer, const Port *port, const char *name, Text *text,
                     Text *assigns) {
    static const char *const directions[] = {"input", "output", "inout"};
    text_printf(text, "  %s ", directions[port->direction]);
    if (port->bus) {
        text_printf(text, "[%d:%d] ", port->left, port->right);
    }
    text_printf(text, "%s;\n", name);
    for (uint32_t i = 0; i < port->count; i++) {
        const long index = port->left + (port->left > port->right ? -(long)i : (long)i);
        const char *bit = port->bus ? arena_format(&writer->arena, "%s[%ld]", name, index) : name;
        const uint32_t net =
            writer->design->mapped_nets[writer->design->netlist.links.items[port->first + i]];
        if (net != NO_INDEX && !writer->nets[net]) {
            writer->nets[net] = bit;
        } else if (net != NO_INDEX) {
            text_printf(assigns, "  assign %s = %s;\n", bit, writer->nets[net]);
        }
        if (port->bus) {
            const char *plain =
                escaped(&writer->arena, arena_format(&writer->arena, "%s[%ld]", port->name, index));
            names_add(&writer->taken, plain, strlen(plain));
        }
    }
}

static void add_header(Writer *writer, Text *text, Text *assigns) {
    const Netlist *netlist = &writer->design->netlist;
    const char **names = arena_new(&writer->arena, netlist->ports.count + 1, sizeof *names);
    text_printf(text, "// Written by cntspice.\nmodule %s(",
                escaped(&writer->arena, netlist->name));
    for (size_t i = 0; i < netlist->ports.count; i++) {
        names[i] = new_name(writer, netlist->ports.items[i].name);
        text_printf(text, "%s\n    %s", i > 0 ? "," : "", names[i]);
    }
    text_add(text, ");\n");
    for (int outputs = 0; outputs < 2; outputs++) {
        for (size_t i = 0; i < netlist->ports.count; i++) {
            if ((netlist->ports.items[i].direction == PORT_OUTPUT) == outputs) {
                add_port(writer, &netlist->ports.items[i], names[i], text, assigns);
            }
        }
    }
}

static void add_instance(Writer *writer, const SizedDesign *sized, size_t index, Text *text) {
    const Instance *instance = &writer->design->instances.items[index];
    const CellFamily *family = instance->cell->family;
    const uint32_t *nets = writer->design->cell_nets.items + instance->first_net;
    text_printf(text, "  %s %s(", sized->cell_of[index]->name, new_name(writer, instance->name));
    for (size_t pin = 0; pin < family->input_count + family->output_count; pin++) {
        text_printf(text, "%s.%s(%s)", pin > 0 ? ", " : "", family->nets[pin],
                    family->stage_count > 0 ? writer->nets[nets[pin]] : "");
    }
    text_add(text, ");\n");
}

static void add_macro(Writer *writer, const Part *part, Text *text) {
    const Netlist *netlist = &writer->design->netlist;
    text_printf(text, "  %s %s(", escaped(&writer->arena, part->type),
                new_name(writer, part->name));
    for (uint32_t c = 0; c < part->connection_count; c++) {
        const Connection *connection = &netlist->connections.items[part->first_connection + c];
        text_add(text, c > 0 ? ", " : "");
        if (connection->pin) {
            text_printf(text, ".%s(", escaped(&writer->arena, connection->pin));
        }
        for (uint32_t i = 0; i < connection->count; i++) {
            text_printf(text, "%s%s%s",
                        i > 0                   ? ", "
                        : connection->count > 1 ? "{"
                                                : "",
                        origin_text(writer, netlist->links.items[connection->first + i]),
                        i > 0 && i + 1 == connection->count ? "}" : "");
        }
        text_add(text, connection->pin ? ")" : "");
    }
    text_add(text, ");\n");
}

/* As Tcl's braces hold it; an SDC names nets without Verilog's escapes. */
static void add_load(Text *sdc, const char *written, double capacitance) {
    if (capacitance > 0 && !strpbrk(written + 1, "{}\\")) {
        const size_t length = strcspn(written + 1, " ");
        text_printf(sdc, "set_load %.6g [get_nets {%.*s%s}]\n", capacitance * 1e15, (int)length,
                    written + 1, written + length + 2);
    }
}

void verilog_write(Text *text, Text *sdc, const SizedDesign *sized) {
    const Design *design = sized->design;
    Writer writer = {design, NEW(const char *, design->nets.count)};
    for (size_t i = 0; i < design->nets.count; i++) {
        const NetSource source = design->nets.items[i].source;
        writer.nets[i] = source == SOURCE_ZERO ? "1'b0" : source == SOURCE_ONE ? "1'b1" : NULL;
    }
    Text assigns = {0};
    add_header(&writer, text, &assigns);
    for (uint32_t i = 0; i < design->nets.count; i++) {
        if (!writer.nets[i] && !design->nets.items[i].inner) {
            char *name = design_net_name(design, i);
            writer.nets[i] = new_name(&writer, name);
            text_printf(text, "  wire %s;\n", writer.nets[i]);
            free(name);
        }
        if (sdc && writer.nets[i] && writer.nets[i][0] == '\\') {
            add_load(sdc, writer.nets[i], design->nets.items[i].wire_capacitance);
        }
    }
    for (size_t i = 0; i < design->instances.count; i++) {
        add_instance(&writer, sized, i, text);
    }
    for (size_t i = 0; i < design->netlist.parts.count; i++) {
        if (design->netlist.parts.items[i].kind == PART_MACRO) {
            add_macro(&writer, &design->netlist.parts.items[i], text);
        }
    }
    text_printf(text, "%sendmodule\n", text_string(&assigns));
    text_free(&assigns);
    names_free(&writer.taken);
    arena_free(&writer.arena);
    free(writer.nets);
}

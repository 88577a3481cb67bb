#include "circuit/readers.h"

#include <string.h>

#include "base/text.h"
#include "circuit/def.h"

NetlistFormat netlist_format(const char *path, const char *text) {
    static const struct {
        const char *extension;
        NetlistFormat format;
    } EXTENSIONS[] = {{".bench", NETLIST_BENCH}, {".blif", NETLIST_BLIF},  {".eblif", NETLIST_BLIF},
                      {".v", NETLIST_VERILOG},   {".vg", NETLIST_VERILOG}, {".sv", NETLIST_VERILOG},
                      {".def", NETLIST_DEF}};
    for (size_t i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        if (string_ends_with(path, EXTENSIONS[i].extension)) {
            return EXTENSIONS[i].format;
        }
    }
    for (text += strspn(text, " \t\n"); *text == '#'; text += strspn(text, " \t\n")) {
        text += strcspn(text, "\n");
    }
    if (*text == '.') {
        return NETLIST_BLIF;
    }
    if (string_starts_with(text, "VERSION ") || string_starts_with(text, "DESIGN ")) {
        return NETLIST_DEF;
    }
    const bool verilog =
        *text == '/' || *text == '`' || *text == '(' || string_starts_with(text, "module ");
    return verilog ? NETLIST_VERILOG : NETLIST_BENCH;
}

bool netlist_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                   Error *error) {
    const NetlistFormat format = netlist_format(path, text);
    if (format == NETLIST_BLIF) {
        return blif_parse(path, text, top, netlist, error);
    }
    if (format == NETLIST_VERILOG) {
        return verilog_parse(path, text, top, netlist, error);
    }
    if (top != NULL) {
        return error_at(error, path, 0, "--top has no effect: only Verilog and BLIF have modules");
    }
    if (format == NETLIST_BENCH) {
        return bench_parse(path, text, netlist, error);
    }
    Def def;
    if (!def_parse(path, text, &def, error)) {
        return false;
    }
    *netlist = def.netlist;
    def.netlist = (Netlist){0};
    def_free(&def);
    return true;
}

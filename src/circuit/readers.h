/* Gate-level netlist files. Each reader gives one flat netlist, which the caller frees after
 * success. `text` is decoded already; `top` names the top module, or is NULL. */
#pragma once

#include "circuit/netlist.h"

typedef enum { NETLIST_BENCH, NETLIST_BLIF, NETLIST_VERILOG, NETLIST_DEF } NetlistFormat;

/* By the file's extension or, failing that, by its first word. */
NetlistFormat netlist_format(const char *path, const char *text);

/* Picks the reader by netlist_format. */
bool netlist_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                   Error *error);

bool bench_parse(const char *path, const char *text, Netlist *netlist, Error *error);
bool blif_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                Error *error);
bool verilog_parse(const char *path, const char *text, const char *top, Netlist *netlist,
                   Error *error);

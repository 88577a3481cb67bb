/* --help, and the wording that it shares with the manual. */
#pragma once

#include "cli/catalogue.h"

extern const char help_tagline[];
extern const char help_sweeps[];
extern const char help_columns[];
extern const char help_exit_status[];

void help_add_overview(Text *out, const Catalogue *catalogue);
void help_add_entry(Text *out, const Entry *entry);

/* Strings go into `arena`. */
const char *help_usage(const Entry *entry, Arena *arena);    /* "cntspice nets FILE [FLAGS]" */
const char *help_example(const Entry *entry, Arena *arena);  /* "cntspice wire --length 1mm" */
const char *help_flag(const Param *param, Arena *arena);     /* "--length m" */
const char *help_meaning(const Param *param, Arena *arena);  /* with its range and default */
const char *help_column(const Column *column, Arena *arena); /* "delay [s] *" */

/* An analysis's own columns, without x_spice and x_error. The caller frees the table. */
Table *help_column_table(const Analysis *analysis);

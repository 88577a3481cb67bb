#include "study/publish/manifest.h"

#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "config.h"
#include "report/escape.h"
#include "spice/version.h"

static void add_input(Manifest *manifest, const char *path, Hash hash) {
    const size_t place = names_add(&manifest->input_paths, path, strlen(path));
    if (place == manifest->inputs.count) {
        vec_push(&manifest->inputs, (HashedFile){manifest->input_paths.list.items[place], hash});
    }
}

void manifest_add_analysis(Manifest *manifest, const char *id, const Outcome *outcome) {
    vec_push(&manifest->analyses, (ManifestAnalysis){id, outcome});
    for (size_t i = 0; i < outcome->inputs.count; i++) {
        add_input(manifest, outcome->inputs.items[i].path, outcome->inputs.items[i].hash);
    }
}

bool manifest_add_file(Manifest *manifest, const char *path, Error *error) {
    Text bytes = {0};
    if (!file_read(path, &bytes, error)) {
        return false;
    }
    add_input(manifest, path, hash_bytes(text_string(&bytes), bytes.length));
    text_free(&bytes);
    return true;
}

void manifest_free(Manifest *manifest) {
    vec_free(&manifest->analyses);
    vec_free(&manifest->inputs);
    names_free(&manifest->input_paths);
}

static void add_files(Text *out, const HashedFile *files, size_t count, const char *indent) {
    text_add_char(out, '[');
    for (size_t f = 0; f < count; f++) {
        text_printf(out, "%s\n%s{\"path\": ", f ? "," : "", indent);
        escape_json(out, files[f].path);
        text_printf(out, ", \"sha256\": \"%s\"}", files[f].hash.hex);
    }
    text_add_char(out, ']');
}

static void add_analysis(Text *out, ManifestAnalysis analysis) {
    const Outcome *outcome = analysis.outcome;
    text_add(out, "{\"id\": ");
    escape_json(out, analysis.id);
    text_add(out, ", \"analysis\": ");
    escape_json(out, outcome->analysis->name);
    text_add(out, ",\n   \"settings\": {");
    for (size_t s = 0; s < outcome->settings.count; s++) {
        text_add(out, s ? ",\n    " : "\n    ");
        escape_json(out, outcome->settings.items[s].name);
        text_add(out, ": ");
        escape_json(out, outcome->settings.items[s].value);
    }
    text_add(out, "},\n   \"decks\": ");
    add_files(out, outcome->decks.items, outcome->decks.count, "    ");
    text_add_char(out, '}');
}

void manifest_add_json(Text *out, const Manifest *manifest) {
    text_printf(out,
                "{\"format\": \"cntspice-manifest\", \"version\": %d,\n"
                " \"cntspice\": \"%s\",\n \"ngspice\": \"%s\",\n \"seed\": %" PRIu64 ",\n"
                " \"command\": ",
                MANIFEST_VERSION, CNTSPICE_VERSION, spice_version(), manifest->seed);
    escape_json(out, manifest->command);
    text_add(out, ",\n \"inputs\": ");
    add_files(out, manifest->inputs.items, manifest->inputs.count, "  ");
    text_add(out, ",\n \"analyses\": [");
    for (size_t a = 0; a < manifest->analyses.count; a++) {
        text_add(out, a ? ",\n  " : "\n  ");
        add_analysis(out, manifest->analyses.items[a]);
    }
    text_add(out, "]}\n");
}

static void add_item(Table *table, const char *item, const char *value) {
    Row *row = table_add_row(table);
    row_set_text(row, "item", item);
    row_set_text(row, "value", value);
}

Table *manifest_table(const Manifest *manifest) {
    Table *table = table_new("provenance", "");
    table_add_column(table, &(Column){"item", COLUMN_TEXT});
    table_add_column(table, &(Column){"value", COLUMN_TEXT});
    add_item(table, "command", manifest->command);
    add_item(table, "cntspice", CNTSPICE_VERSION);
    add_item(table, "ngspice", spice_version());
    add_item(table, "seed", arena_format(&table->arena, "%" PRIu64, manifest->seed));
    for (size_t i = 0; i < manifest->inputs.count; i++) {
        const HashedFile *input = &manifest->inputs.items[i];
        add_item(table, "input",
                 arena_format(&table->arena, "%s (SHA-256 %.12s…)", input->path, input->hash.hex));
    }
    return table;
}

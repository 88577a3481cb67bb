/* What a run was made from: versions, seed, command, and the hashes of its inputs and decks. */
#pragma once

#include "study/runner.h"

enum { MANIFEST_VERSION = 1 };

typedef struct {
    const char *id;
    const Outcome *outcome;
} ManifestAnalysis;

/* It borrows the outcomes. Start with the first two fields. */
typedef struct {
    const char *command;
    uint64_t seed;
    VEC(ManifestAnalysis) analyses;
    VEC(HashedFile) inputs;
    Names input_paths;
} Manifest;

void manifest_add_analysis(Manifest *manifest, const char *id, const Outcome *outcome);
bool manifest_add_file(Manifest *manifest, const char *path, Error *error);
void manifest_free(Manifest *manifest);

void manifest_add_json(Text *out, const Manifest *manifest);
/* For the report, without the decks. The caller frees it. */
Table *manifest_table(const Manifest *manifest);

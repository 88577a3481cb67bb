/* A GDSII stream's structures, with the elements that matter to a layer map. */
#pragma once

#include "layout/gds_record.h"
#include "layout/layer_map.h"

/* Its records point into the stream. */
typedef struct {
    unsigned type; /* the record that began it */
    MaskSet masks;
    GdsRecord points;
    const char *text; /* a label's text */
    size_t target;    /* a reference's structure */
    unsigned path_type;
    int32_t width;
    int32_t extensions[2];
    unsigned transform_flags;
    double magnification;
    double angle;
    unsigned columns;
    unsigned rows;
} GdsElement;

typedef struct {
    size_t first; /* element */
    size_t count;
    bool defined;
    bool referenced;
} GdsStructure;

typedef struct {
    double unit; /* metres */
    Names names; /* of the structures */
    VEC(GdsStructure) structures;
    VEC(GdsElement) elements;
    Arena arena;
} GdsLibrary;

/* The bytes must outlive the library. Free with gds_library_free in any case. */
bool gds_library_parse(const void *bytes, size_t length, const LayerMap *map, GdsLibrary *library,
                       Error *error);
void gds_library_free(GdsLibrary *library);

/* The structure of that name, or for NULL the only one that no other uses. */
bool gds_library_top(const GdsLibrary *library, const char *name, size_t *top, Error *error);

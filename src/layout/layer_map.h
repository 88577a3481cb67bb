/* What the layers and pin labels of a GDSII file mean (docs/formats.md). */
#pragma once

#include "base/names.h"
#include "layout/layout.h"

typedef enum {
    MASK_ACTIVE, /* tubes are kept here */
    MASK_PDOPE,
    MASK_NDOPE,
    MASK_UNDOPED,
    MASK_ETCH,
    MASK_GATE,
    MASK_CONTACT,
    MASK_METAL,
    MASK_VIA,
    MASK_LABEL,
    MASK_COUNT,
} Mask;

typedef uint16_t MaskSet; /* bit m stands for mask m */

enum { LAYER_MAP_LIMIT = 256, LAYER_ANY_TYPE = -1 };

typedef struct {
    Mask mask;
    long layer;
    long type; /* the datatype or texttype */
} LayerRule;

typedef struct {
    VEC(LayerRule) rules;
    Names rails[2]; /* the labels of the supply and the ground, by Pull */
    Names outputs;
} LayerMap;

/* The layers that we write. Free either with layer_map_free. */
LayerMap layer_map_default(void);
bool layer_map_parse(const char *path, const char *text, LayerMap *map, Error *error);
void layer_map_free(LayerMap *map);

MaskSet layer_map_masks(const LayerMap *map, unsigned layer, unsigned type);
const char *mask_name(Mask mask);

static inline unsigned mask_default_layer(Mask mask) {
    return (unsigned)mask + 1;
}

static inline bool mask_in(MaskSet set, Mask mask) {
    return set >> mask & 1;
}

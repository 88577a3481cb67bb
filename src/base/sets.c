#include "base/sets.h"

uint32_t *sets_new(size_t count) {
    uint32_t *sets = NEW(uint32_t, count);
    for (uint32_t node = 0; node < count; node++) {
        sets[node] = node;
    }
    return sets;
}

uint32_t sets_find(uint32_t *sets, uint32_t node) {
    while (sets[node] != node) {
        sets[node] = sets[sets[node]];
        node = sets[node];
    }
    return node;
}

/* The lower root wins, so no entry points forward; sets_number relies on it. */
void sets_join(uint32_t *sets, uint32_t a, uint32_t b) {
    a = sets_find(sets, a);
    b = sets_find(sets, b);
    sets[a > b ? a : b] = a > b ? b : a;
}

size_t sets_number(uint32_t *sets, size_t count) {
    uint32_t found = 0;
    for (uint32_t node = 0; node < count; node++) {
        sets[node] = sets[node] == node ? found++ : sets[sets[node]];
    }
    return found;
}

#include "base/names.h"

#include <string.h>

/* Open addressing; `number` is the name's number plus one, so that zero is a free slot. */
struct NameSlot {
    uint32_t hash;
    uint32_t length;
    size_t number;
};

/* FNV-1a, folded so that the low bits see every byte. */
static uint32_t hash_of(const char *text, size_t length) {
    uint64_t hash = 0xcbf29ce484222325U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)text[i]) * 0x100000001b3U;
    }
    return (uint32_t)(hash ^ (hash >> 32));
}

static struct NameSlot *slot_for(const Names *names, const char *text, size_t length,
                                 uint32_t hash) {
    const size_t mask = names->slot_count - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
        struct NameSlot *slot = &names->slots[i];
        if (slot->number == 0 || (slot->hash == hash && slot->length == length &&
                                  memcmp(names->list.items[slot->number - 1], text, length) == 0)) {
            return slot;
        }
    }
}

static void grow(Names *names) {
    const size_t count = names->slot_count > 0 ? 2 * names->slot_count : 16;
    struct NameSlot *slots = NEW(struct NameSlot, count);
    for (size_t old = 0; old < names->slot_count; old++) {
        if (names->slots[old].number != 0) {
            size_t i = names->slots[old].hash & (count - 1);
            while (slots[i].number != 0) {
                i = (i + 1) & (count - 1);
            }
            slots[i] = names->slots[old];
        }
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
}

size_t names_add(Names *names, const char *text, size_t length) {
    if (2 * names->list.count >= names->slot_count) {
        grow(names);
    }
    const uint32_t hash = hash_of(text, length);
    struct NameSlot *slot = slot_for(names, text, length, hash);
    if (slot->number == 0) {
        vec_push(&names->list, arena_substring(&names->storage, text, length));
        *slot = (struct NameSlot){hash, (uint32_t)length, names->list.count};
    }
    return slot->number - 1;
}

size_t names_find(const Names *names, const char *text, size_t length) {
    if (names->slot_count == 0) {
        return NAME_ABSENT;
    }
    const size_t number = slot_for(names, text, length, hash_of(text, length))->number;
    return number == 0 ? NAME_ABSENT : number - 1;
}

void names_free(Names *names) {
    vec_free(&names->list);
    free(names->slots);
    arena_free(&names->storage);
    *names = (Names){0};
}

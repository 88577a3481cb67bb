/* A set of strings, numbered from 0 in order of arrival. */
#pragma once

#include <stdint.h>

#include "base/vec.h"

#define NAME_ABSENT SIZE_MAX

/* Start from {0}. `list.items[i]` is name i and stays in place until names_free. */
typedef struct {
    VEC(const char *) list;
    struct NameSlot *slots;
    size_t slot_count;
    Arena storage;
} Names;

/* The name's number; a new name is copied in. The text needs no terminator. */
size_t names_add(Names *names, const char *text, size_t length);
size_t names_find(const Names *names, const char *text, size_t length); /* or NAME_ABSENT */
void names_free(Names *names);

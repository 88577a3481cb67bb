/* Whole-file reading and atomic writing. */
#pragma once

#include "base/text.h"
#include "base/vec.h"

#define FILE_SIZE_LIMIT ((size_t)1 << 30)

/* On success the caller frees `bytes` or `text`; on failure they are left empty. */
bool file_read(const char *path, Text *bytes, Error *error);
/* As text_decode: UTF-8 with LF line ends, however the file was saved. */
bool file_read_text(const char *path, Text *text, Error *error);

/* Makes missing folders, and replaces the file only once all of it is written. */
bool file_write(const char *path, const void *bytes, size_t length, Error *error);
bool file_write_text(const char *path, const Text *text, Error *error);

/* What the hidden files of unfinished writes start with. */
#define TEMPORARY_PREFIX ".cntspice-part-"

/* Writes all of it, or fails with errno set. */
bool descriptor_write(int descriptor, const void *bytes, size_t length);

bool file_exists(const char *path);     /* and is no folder */
bool file_is_regular(const char *path); /* and so can be read twice */
bool folder_exists(const char *path);
bool folder_make(const char *path, Error *error); /* with its parents */

typedef VEC(char *) PathList;
/* The names in a folder, sorted, without hidden ones. Free with path_list_free. */
bool folder_list(const char *path, PathList *names, Error *error);
void path_list_free(PathList *paths);

/* The caller frees these two. An absolute `name` is returned as it is. */
char *path_join(const char *folder, const char *name) NEVER_NULL;
char *path_beside(const char *file, const char *name) NEVER_NULL;
const char *path_base_name(const char *path);

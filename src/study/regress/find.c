/* The search for studies below a folder. */
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "study/regress/baseline.h"
#include "study/regress/regress.h"

/* Past the declaration, comments and doctype: the root's name, or NULL if none can be seen. */
static const char *find_root(const char *text) {
    while ((text = strchr(text, '<')) && (text[1] == '?' || text[1] == '!')) {
        text = strstr(text + 1, string_starts_with(text, "<!--") ? "-->" : ">");
        if (!text) {
            return NULL;
        }
    }
    return text ? text + 1 : NULL;
}

/* A file that cannot be told apart counts as a study, so that it is reported and not skipped. */
static bool may_be_study(const char *path) {
    char *stored = baseline_path(path);
    const bool has_results = file_exists(stored);
    free(stored);
    Text text = {0};
    Error unreadable;
    if (has_results || !file_read_text(path, &text, &unreadable)) {
        return true;
    }
    const char *root = find_root(text_string(&text));
    const size_t length = strlen("study");
    const bool study =
        !root || (strncasecmp(root, "study", length) == 0 && strchr(" \t\n/>", root[length]));
    text_free(&text);
    return study;
}

static bool has_study(const PathList *entries, const char *stored) {
    const size_t stem = strlen(stored) - strlen(BASELINE_SUFFIX);
    for (size_t e = 0; e < entries->count; e++) {
        const char *entry = entries->items[e];
        if (strncmp(entry, stored, stem) == 0 && strcasecmp(entry + stem, ".xml") == 0) {
            return true;
        }
    }
    return false;
}

/* The folders on the way down, to notice a link that leads back to one of them. */
typedef struct Ancestor {
    const struct Ancestor *parent;
    dev_t device;
    ino_t inode;
    size_t depth;
} Ancestor;

static bool is_ancestor(const Ancestor *ancestor, const struct stat *folder) {
    while (ancestor && (ancestor->device != folder->st_dev || ancestor->inode != folder->st_ino)) {
        ancestor = ancestor->parent;
    }
    return ancestor != NULL;
}

static bool search(const char *folder, const char *prefix, const Ancestor *parent, PathList *names,
                   Error *error) {
    struct stat status = {0};
    if (stat(folder, &status) == 0 && is_ancestor(parent, &status)) {
        return true;
    }
    const Ancestor here = {parent, status.st_dev, status.st_ino, parent ? parent->depth + 1 : 0};
    if (here.depth > REGRESS_DEPTH_LIMIT) {
        return error_at(error, folder, 0, "folders nest beyond the limit of %d",
                        REGRESS_DEPTH_LIMIT);
    }
    PathList entries = {0};
    bool ok = folder_list(folder, &entries, error);
    for (size_t e = 0; e < entries.count && ok; e++) {
        const char *entry = entries.items[e];
        char *path = path_join(folder, entry);
        if (folder_exists(path)) {
            char *deeper = string_format("%s%s/", prefix, entry);
            ok = search(path, deeper, &here, names, error);
            free(deeper);
        } else if (string_ends_with(entry, ".xml") && may_be_study(path)) {
            vec_push(names, string_format("%s%s", prefix, entry));
        } else if (string_ends_with(entry, BASELINE_SUFFIX) && !has_study(&entries, entry)) {
            const int stem = (int)(strlen(entry) - strlen(BASELINE_SUFFIX));
            vec_push(names, string_format("%s%.*s.xml", prefix, stem, entry));
        }
        free(path);
    }
    path_list_free(&entries);
    return ok;
}

bool regress_find_studies(const char *folder, PathList *names, Error *error) {
    return search(folder, "", NULL, names, error);
}

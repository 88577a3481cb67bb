#include "base/models.h"

#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/suggest.h"
#include "config.h"

/* Beside the program first, so that an installation can be moved. A program in its build folder
 * uses its checkout's models, whatever is installed. */
static char *models_folder(void) {
    const char *chosen = getenv("CNTSPICE_MODELS");
    if (chosen && chosen[0]) {
        return string_copy(chosen);
    }
    char *program = realpath("/proc/self/exe", NULL);
    char *build = realpath(BUILD_FOLDER, NULL);
    const bool uninstalled =
        program && build && string_starts_with(program, build) && program[strlen(build)] == '/';
    char *folder = path_beside(program ? program : "/", "../share/cntspice/models");
    if (!folder_exists(folder)) {
        free(folder);
        folder = string_copy(uninstalled ? SOURCE_FOLDER "/models" : DATA_FOLDER "/models");
    }
    free(program);
    free(build);
    return folder;
}

char *models_path(const char *name) {
    char *folder = models_folder();
    char *path = path_join(folder, name);
    free(folder);
    return path;
}

char *models_find(const char *folder, const char *name, const char *what, Error *error) {
    char *shipped = models_path(folder);
    PathList files;
    const bool listed = folder_list(shipped, &files, error);
    Suggestion suggestion = {.typed = name};
    Text known = {0};
    char *path = NULL;
    for (size_t i = 0; i < files.count && !path; i++) {
        char *stem = files.items[i];
        if (!string_ends_with(stem, ".xml")) {
            continue;
        }
        stem[strlen(stem) - strlen(".xml")] = '\0';
        path = strcasecmp(stem, name) == 0 ? string_format("%s/%s.xml", shipped, stem) : NULL;
        text_printf(&known, "%s%s", known.length > 0 ? ", " : "", stem);
        suggestion_offer(&suggestion, stem);
    }
    if (!path && file_exists(name)) {
        path = string_copy(name);
    }
    if (!path && listed) {
        error_record(error, ERROR_INPUT, "'%s' is neither a file nor a shipped %s (%s)%s", name,
                     what, text_string(&known), suggestion_hint(&suggestion));
    }
    text_free(&known);
    path_list_free(&files);
    free(shipped);
    return path;
}

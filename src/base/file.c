#include "base/file.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/encoding.h"

static bool too_large(const char *path, Error *error) {
    return error_at(error, path, 0, "larger than the file size limit of %zu MiB",
                    FILE_SIZE_LIMIT >> 20);
}

static bool read_all(int descriptor, const char *path, Text *bytes, Error *error) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return error_at(error, path, 0, "cannot read: %s", strerror(errno));
    }
    if (S_ISDIR(status.st_mode)) {
        return error_at(error, path, 0, "is a folder, not a file");
    }
    if ((size_t)status.st_size > FILE_SIZE_LIMIT) {
        return too_large(path, error);
    }
    for (size_t room = S_ISREG(status.st_mode) ? (size_t)status.st_size + 1 : 65536;; room = 1) {
        bytes->data = vec_grow(bytes->data, &bytes->capacity, bytes->length + room + 1, 1);
        const size_t wanted = bytes->capacity - bytes->length - 1;
        const ssize_t got = read(descriptor, bytes->data + bytes->length, wanted);
        if (got < 0) {
            return error_at(error, path, 0, "cannot read: %s", strerror(errno));
        }
        bytes->length += (size_t)got;
        bytes->data[bytes->length] = '\0';
        if (got == 0) {
            return true;
        }
        if (bytes->length >= FILE_SIZE_LIMIT && !S_ISREG(status.st_mode)) {
            return too_large(path, error);
        }
    }
}

bool file_read(const char *path, Text *bytes, Error *error) {
    *bytes = (Text){0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return error_at(error, path, 0, "cannot open: %s", strerror(errno));
    }
    const bool ok = read_all(descriptor, path, bytes, error);
    close(descriptor);
    if (!ok) {
        text_free(bytes);
    }
    return ok;
}

bool file_read_text(const char *path, Text *text, Error *error) {
    if (!file_read(path, text, error)) {
        return false;
    }
    if (!text_decode(text, path, error)) {
        text_free(text);
        return false;
    }
    return true;
}

bool descriptor_write(int descriptor, const void *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        const ssize_t written = write(descriptor, (const char *)bytes + done, length - done);
        if (written < 0 && errno != EINTR) {
            return false;
        }
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

/* Closes the descriptor; errno holds the first failure. */
static bool write_and_close(int descriptor, const void *bytes, size_t length) {
    if (descriptor < 0) {
        return false;
    }
    const bool written = descriptor_write(descriptor, bytes, length);
    const int cause = errno;
    const bool closed = close(descriptor) == 0;
    errno = written ? errno : cause;
    return written && closed;
}

/* O_EXCL, since processes on several hosts of a cluster may share a process number. */
static int open_temporary(const char *path, char **name) {
    for (int attempt = 0;; attempt++) {
        char base[64];
        snprintf(base, sizeof base, TEMPORARY_PREFIX "%ld-%d", (long)getpid(), attempt);
        *name = path_beside(path, base);
        const int descriptor = open(*name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) {
            return descriptor;
        }
        free(*name);
    }
}

static bool replace(const char *path, const void *bytes, size_t length) {
    char *temporary = NULL;
    const int descriptor = open_temporary(path, &temporary);
    const bool ok = write_and_close(descriptor, bytes, length) && rename(temporary, path) == 0;
    const int cause = errno;
    if (!ok && descriptor >= 0) {
        unlink(temporary);
    }
    free(temporary);
    errno = cause;
    return ok;
}

bool file_write(const char *path, const void *bytes, size_t length, Error *error) {
    char *folder = path_beside(path, ".");
    const bool folder_ok = folder_make(folder, error);
    free(folder);
    if (!folder_ok) {
        return false;
    }
    /* A device or a pipe is written to, never replaced; a link keeps pointing at its file. */
    struct stat status;
    const bool special = stat(path, &status) == 0 && !S_ISREG(status.st_mode);
    char *target = realpath(path, NULL);
    const bool ok = special ? write_and_close(open(path, O_WRONLY | O_CLOEXEC), bytes, length)
                            : replace(target ? target : path, bytes, length);
    const int cause = errno;
    free(target);
    return ok || error_set(error, ERROR_WRITE, "%s: cannot write: %s", path, strerror(cause));
}

bool file_write_text(const char *path, const Text *text, Error *error) {
    return file_write(path, text_string(text), text->length, error);
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool file_is_regular(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool folder_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_make(const char *path, Error *error) {
    if (folder_exists(path)) {
        return true;
    }
    char *partial = string_format("%s/", path);
    bool ok = true;
    for (char *slash = strchr(partial + 1, '/'); ok && slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const int cause = mkdir(partial, 0777) == 0 ? 0 : errno;
        if (!folder_exists(partial)) {
            ok = error_set(error, ERROR_WRITE, "%s: cannot make the folder: %s", partial,
                           strerror(cause));
        }
        *slash = '/';
    }
    free(partial);
    return ok;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

bool folder_list(const char *path, PathList *names, Error *error) {
    *names = (PathList){0};
    DIR *folder = opendir(path);
    if (!folder) {
        return error_at(error, path, 0, "cannot open the folder: %s", strerror(errno));
    }
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (entry->d_name[0] != '.') {
            vec_push(names, string_copy(entry->d_name));
        }
    }
    closedir(folder);
    if (names->items) {
        qsort(names->items, names->count, sizeof *names->items, compare_names);
    }
    return true;
}

void path_list_free(PathList *paths) {
    for (size_t i = 0; i < paths->count; i++) {
        free(paths->items[i]);
    }
    vec_free(paths);
}

char *path_join(const char *folder, const char *name) {
    if (name[0] == '/' || folder[0] == '\0') {
        return string_copy(name);
    }
    return string_format("%s%s%s", folder, string_ends_with(folder, "/") ? "" : "/", name);
}

char *path_beside(const char *file, const char *name) {
    const int folder_length = name[0] == '/' ? 0 : (int)(path_base_name(file) - file);
    return string_format("%.*s%s", folder_length, file, name);
}

const char *path_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

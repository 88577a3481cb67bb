#include "spice/cache.h"

#include <dirent.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "base/file.h"
#include "spice/packed.h"

enum { BUCKET_COUNT = 256, SAMPLED_BUCKETS = 16, TRUSTED_SAMPLE = 500, ABANDONED_SECONDS = 3600 };

typedef struct {
    const char *path;
    uint64_t bytes;
    double used;
} Entry;

typedef struct {
    VEC(Entry) entries;
    uint64_t bytes;
    Arena arena;
} Listing;

static char *entry_path(const char *folder, const Hash *key) {
    return string_format("%s/%.2s/%s.wave", folder, key->hex, key->hex);
}

bool cache_load(const char *folder, const Hash *key, WaveSet *waves) {
    char *path = entry_path(folder, key);
    Text bytes;
    Error absent;
    const bool ok = file_read(path, &bytes, &absent) && packed_read(&bytes, waves);
    if (ok) {
        utimensat(AT_FDCWD, path, NULL, 0); /* marks it as recently used */
    }
    text_free(&bytes);
    free(path);
    return ok;
}

bool cache_store(const char *folder, const Hash *key, const Text *packed, Error *error) {
    char *path = entry_path(folder, key);
    const bool ok = file_write_text(path, packed, error);
    free(path);
    return ok;
}

static bool is_entry_name(const char *name) {
    const size_t digits = strspn(name, "0123456789abcdef");
    return digits == sizeof(Hash) - 1 && strcmp(name + digits, ".wave") == 0;
}

/* Also sweeps up what killed writers left. */
static void list_bucket(const char *folder, unsigned bucket, Listing *listing) {
    const char *path = arena_format(&listing->arena, "%s/%02x", folder, bucket);
    DIR *files = opendir(path);
    if (!files) {
        return;
    }
    for (const struct dirent *file = readdir(files); file; file = readdir(files)) {
        struct stat status;
        if (fstatat(dirfd(files), file->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0) {
            continue;
        }
        if (is_entry_name(file->d_name)) {
            vec_push(
                &listing->entries,
                (Entry){arena_format(&listing->arena, "%s/%s", path, file->d_name),
                        (uint64_t)status.st_size,
                        (double)status.st_mtim.tv_sec + 1e-9 * (double)status.st_mtim.tv_nsec});
            listing->bytes += (uint64_t)status.st_size;
        } else if (string_starts_with(file->d_name, TEMPORARY_PREFIX) &&
                   time(NULL) - status.st_mtime > ABANDONED_SECONDS) {
            unlinkat(dirfd(files), file->d_name, 0);
        }
    }
    closedir(files);
}

static Listing list_buckets(const char *folder, unsigned count) {
    Listing listing = {0};
    for (unsigned bucket = 0; bucket < count; bucket++) {
        list_bucket(folder, bucket, &listing);
    }
    return listing;
}

static void listing_free(Listing *listing) {
    vec_free(&listing->entries);
    arena_free(&listing->arena);
}

static int oldest_first(const void *a, const void *b) {
    const double difference = ((const Entry *)a)->used - ((const Entry *)b)->used;
    return (difference > 0) - (difference < 0);
}

CacheSize cache_trim(const char *folder, uint64_t limit) {
    Listing listing = list_buckets(folder, BUCKET_COUNT);
    CacheSize left = {listing.entries.count, listing.bytes};
    vec_reserve(&listing.entries, 1); /* qsort takes no NULL */
    qsort(listing.entries.items, listing.entries.count, sizeof(Entry), oldest_first);
    for (size_t i = 0; i < listing.entries.count && (left.bytes > limit || limit == 0); i++) {
        if (unlink(listing.entries.items[i].path) == 0) {
            left.entries--;
            left.bytes -= listing.entries.items[i].bytes;
        }
    }
    listing_free(&listing);
    return left;
}

void cache_trim_if_full(const char *folder, uint64_t limit) {
    Listing sample = list_buckets(folder, SAMPLED_BUCKETS);
    const bool roomy = sample.entries.count >= TRUSTED_SAMPLE &&
                       sample.bytes * (BUCKET_COUNT / SAMPLED_BUCKETS) < limit / 2;
    listing_free(&sample);
    if (!roomy) {
        cache_trim(folder, limit);
    }
}

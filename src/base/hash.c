#include "base/hash.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>

Hash hash_bytes(const void *bytes, size_t length) {
    struct sha256_ctx context;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&context);
    if (length > 0) {
        sha256_update(&context, length, bytes);
    }
    sha256_digest(&context, sizeof digest, digest);
    Hash hash = {""};
    base16_encode_update(hash.hex, sizeof digest, digest);
    return hash;
}

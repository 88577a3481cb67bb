/* The one place where a user's bytes become text. */
#pragma once

#include "base/text.h"

/* Turns UTF-8, UTF-16 or UTF-32 (with or without a byte-order mark) or Windows-1252 into UTF-8
 * with LF line ends, in place. Binary data is refused; `path` is for the message. */
bool text_decode(Text *text, const char *path, Error *error);

/* Bytes in the well-formed UTF-8 character at `text`, of which `available` can be read; else 0. */
size_t utf8_length(const char *text, size_t available);

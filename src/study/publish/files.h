/* A report's files. */
#pragma once

#include "report/document.h"
#include "study/publish/manifest.h"

/* The page comes last, so that one which exists has all that it links to. */
bool publish_files(const Document *document, const Manifest *manifest, const char *folder,
                   Error *error);

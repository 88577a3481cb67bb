/* Waveforms from other simulators: ngspice, LTspice and Xyce raw files, Xyce .prn and other
 * columns of text, HSPICE .tr0 and .sw0, and CSV. The content decides, not the file's name. */
#pragma once

#include "wave/waveset.h"

enum { WAVEFILE_SIGNAL_LIMIT = 100000, WAVEFILE_RUN_LIMIT = 100000 };

/* One plot, or one step of a stepped plot. It has two samples or more, all finite, on an axis that
 * does not decrease. Names are as written and distinct; the axis of a transient has unit "s". */
typedef struct {
    const char *label; /* what the file says of it: "Transient Analysis", "r1=1000"; may be "" */
    WaveSet waves;
} WaveRun;

typedef struct {
    const char *path;
    const char *format;        /* "LTspice binary raw" */
    VEC(WaveRun) runs;         /* at least one */
    VEC(const char *) skipped; /* the names of plots without real waveforms: "AC Analysis" */
    Arena arena;
} WaveFile;

/* Free with wavefile_free after success. `path` names the bytes in messages. */
bool wavefile_read(const char *path, WaveFile *file, Error *error);
bool wavefile_parse(const char *path, const void *bytes, size_t length, WaveFile *file,
                    Error *error);
void wavefile_free(WaveFile *file);

/* Run `number`, from 1. Zero asks for the only run, and fails when there are several. */
const WaveSet *wavefile_run(const WaveFile *file, size_t number, Error *error);

/* Finds a signal, never the axis, in any simulator's spelling: "V(out)" is "OUT", and "i(vin)" is
 * "VIN#branch". The first gives NULL when it is absent; the second also says what the file has. */
const Signal *wavefile_match(const WaveSet *waves, const char *name);
const Signal *wavefile_signal(const WaveFile *file, const WaveSet *waves, const char *name,
                              Error *error);

/* The spelling that wavefile_match compares: "v(out)", "i(vin)". The caller frees it. */
char *wavefile_signal_key(const char *name) NEVER_NULL;

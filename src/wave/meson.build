sources += files(
  'trace.c',
  'waveset.c',
)

sources += files(
  'columns.c',
  'compare.c',
  'hspice.c',
  'raw.c',
  'samples.c',
  'spreadsheet.c',
  'trace.c',
  'wavefile.c',
  'waveset.c',
)

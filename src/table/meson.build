sources += files(
  'plot.c',
  'table.c',
)

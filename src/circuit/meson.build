sources += files(
  'driven_net.c',
  'spef.c',
  'spef_net.c',
  'spef_reader.c',
)

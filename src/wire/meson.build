sources += files(
  'bundle.c',
  'copper.c',
  'line.c',
  'multiwall.c',
  'nanotube.c',
  'section.c',
  'wire.c',
)

sources += files(
  'wire_tech.c',
)

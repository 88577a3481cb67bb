sources += files(
  'tube_count.c',
)

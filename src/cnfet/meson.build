sources += files(
  'device.c',
  'tube_count.c',
)

sources += files(
  'current_spread.c',
  'device.c',
  'tube_count.c',
)

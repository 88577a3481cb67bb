sources += files(
  'driver_params.c',
  'registry.c',
  'wire_params.c',
)

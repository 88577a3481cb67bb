sources += files(
  'driver_params.c',
  'registry.c',
)

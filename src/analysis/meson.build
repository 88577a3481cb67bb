sources += files(
  'driver_params.c',
  'process_params.c',
  'registry.c',
  'wire_params.c',
)

sources += files(
  'cell_params.c',
  'characterize/campaign.c',
  'driver_params.c',
  'process_params.c',
  'registry.c',
  'wire_params.c',
)

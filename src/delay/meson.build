sources += files(
  'driver.c',
  'port_solve.c',
  'response.c',
  'transient.c',
)

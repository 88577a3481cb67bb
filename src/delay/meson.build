sources += files(
  'classic.c',
  'closed_form.c',
  'driver.c',
  'ismail.c',
  'methods.c',
  'moments.c',
  'pi_response.c',
  'port_solve.c',
  'response.c',
  'stage.c',
  'transient.c',
)

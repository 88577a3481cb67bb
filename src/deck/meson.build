sources += files(
  'deck.c',
  'driver.c',
)

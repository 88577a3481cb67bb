sources += files(
  'deck.c',
  'driver.c',
  'ladder.c',
  'stage.c',
)

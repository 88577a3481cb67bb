sources += files(
  'deck.c',
)

sources += files(
  'arc_deck.c',
  'cell_deck.c',
  'cnfet_deck.c',
  'deck.c',
  'driver.c',
  'ladder.c',
  'stage.c',
  'transfer_deck.c',
)

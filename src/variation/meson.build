sources += files(
  'constraint_blocks.c',
  'constraints.c',
  'descent.c',
  'design_point.c',
  'halfspace.c',
  'pnmv_discrete.c',
  'pnmv_gaussian.c',
  'pnmv_sampled.c',
  'proportion.c',
  'search.c',
  'tilted_tubes.c',
  'yield.c',
)

sources += files(
  'arc_fit.c',
  'arc_sample.c',
  'arc_terms.c',
  'cell.c',
  'cell_path.c',
  'fits.c',
  'fits_xml.c',
  'liberty.c',
  'noise.c',
  'noise_fit.c',
  'stage.c',
  'timing_arc.c',
)

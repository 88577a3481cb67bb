sources += files(
  'cell_logic.c',
  'cnfet_tech.c',
  'library.c',
  'library_family.c',
  'library_topology.c',
  'plain_name.c',
  'truth_table.c',
  'wire_tech.c',
)

sources += files(
  'analyse.c',
  'cache_command.c',
  'catalogue.c',
  'common.c',
  'completion.c',
  'help.c',
  'init_command.c',
  'manual.c',
  'options.c',
  'regress_command.c',
  'run_command.c',
)

sources += files(
  'analyse.c',
  'cache_command.c',
  'catalogue.c',
  'common.c',
  'completion.c',
  'help.c',
  'manual.c',
  'options.c',
)

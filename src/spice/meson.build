sources += files(
  'cache.c',
  'engine.c',
  'packed.c',
  'pool.c',
  'version.c',
  'worker.c',
)

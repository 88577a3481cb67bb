sources += files(
  'point.c',
  'points_file.c',
  'reconcile.c',
  'request.c',
  'runner.c',
  'task.c',
  'task_files.c',
  'value.c',
)

sources += files(
  'display.c',
  'escape.c',
  'format.c',
  'rounding.c',
  'table_data.c',
  'table_latex.c',
  'table_markdown.c',
  'table_text.c',
)

configure_file(output: 'config.h', configuration: {
  'CNTSPICE_VERSION': '"@0@"'.format(meson.project_version()),
  'NGSPICE_VERSION': '"@0@"'.format(ngspice.version()),
  'SOURCE_FOLDER': '"@0@"'.format(meson.project_source_root()),
  'BUILD_FOLDER': '"@0@"'.format(meson.project_build_root()),
  'DATA_FOLDER': '"@0@"'.format(get_option('prefix') / data_folder),
})

# A folder includes only those before it; scripts/lint holds the code to this order.
layers = [
  'base',
  'tech',
  'wire',
  'delay',
  'repeater',
  'cnfet',
  'cell',
  'circuit',
  'variation',
  'layout',
  'wave',
  'deck',
  'spice',
  'table',
  'report',
  'study',
  'analysis',
  'cli',
]

sources = []
foreach layer : layers
  subdir(layer)
endforeach

headers = include_directories('.')
core = declare_dependency(
  link_with: static_library('cntspice', sources, include_directories: headers,
                            dependencies: libraries),
  include_directories: headers,
  dependencies: libraries,
)

cmocka = dependency('cmocka', required: false, disabler: true, include_type: 'system')

support_sources = files(
  'layout/samples.c',
  'repeater/zhao.c',
  'support/testing.c',
)

tests = [
  'analysis/test_cells',
  'analysis/test_circuits',
  'analysis/test_layout',
  'analysis/test_repeater',
  'analysis/test_stage',
  'base/test_csv',
  'base/test_file',
  'base/test_quantity',
  'base/test_xml',
  'circuit/test_spef',
  'cli/test_docs',
  'cli/test_faults',
  'cli/test_reports',
  'cnfet/test_tube_count',
  'deck/test_deck',
  'delay/test_classic',
  'delay/test_pi_response',
  'layout/test_expr',
  'layout/test_generate',
  'layout/test_grid_file',
  'layout/test_immunity',
  'layout/test_scatter',
  'repeater/test_optimize',
  'spice/test_pool',
  'study/test_runner',
  'tech/test_wire_tech',
  'variation/test_halfspace',
  'variation/test_pnmv',
  'variation/test_proportion',
  'variation/test_search',
  'variation/test_yield',
  'wave/test_compare',
  'wave/test_trace',
  'wave/test_wavefile',
  'wire/test_wire',
]

fuzz_targets = [
  'bench',
  'blif',
  'card',
  'csv',
  'def',
  'expression',
  'gdsii',
  'grid',
  'layer_map',
  'library',
  'models',
  'quantity',
  'spef',
  'study',
  'verilog',
  'wavefile',
  'wire_tech',
]

support = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: [core, cmocka],
                            build_by_default: false),
  include_directories: include_directories('.'),
  dependencies: [core, cmocka],
)

foreach name : tests
  test(name, executable(name.underscorify(), name + '.c', dependencies: support,
                        build_by_default: false),
       depends: program, timeout: 300)
endforeach

# One test a paper, so that they run beside each other. The cache is off: it would hide ngspice.
foreach paper : ['gupta-2016', 'zhao-2019', 'hills-2015', 'patil-2008']
  test('golden/' + paper, program, timeout: 600,
       args: ['regress', meson.project_source_root() / 'golden', '--only', paper, '--no-cache'])
endforeach

foreach name : fuzz_targets
  source = 'fuzz/fuzz_@0@.c'.format(name)
  if get_option('fuzz')
    executable('fuzz_' + name, source, dependencies: core, link_args: '-fsanitize=fuzzer')
  else
    test('fuzz/' + name, executable('fuzz_' + name, source, 'fuzz/replay.c',
                                    dependencies: support, build_by_default: false),
         args: name, timeout: 300)
  endif
endforeach

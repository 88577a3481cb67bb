project('cntspice', 'c', version: '0.1.0', meson_version: '>= 1.0',
        default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'])

cc = meson.get_compiler('c')

# Without contraction, results do not depend on whether the processor has fused multiply-add.
add_project_arguments(cc.get_supported_arguments(
  '-ffp-contract=off', '-fno-math-errno',
  '-Wcast-qual', '-Wconversion', '-Wformat=2', '-Wmissing-prototypes', '-Wshadow',
  '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
  # Tables leave trailing fields out, and messages are cut to fit on purpose.
  '-Wno-missing-field-initializers', '-Wno-format-truncation',
), '-D_GNU_SOURCE', language: 'c')

ngspice = dependency('ngspice', include_type: 'system')
libraries = [
  ngspice,
  dependency('gsl', include_type: 'system'),
  dependency('jansson', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('nettle', include_type: 'system'),
  dependency('threads'),
  cc.find_library('bdd', has_headers: 'bdd.h'),
  cc.find_library('metis', has_headers: 'metis.h'),
  cc.find_library('m'),
]

data_folder = get_option('datadir') / 'cntspice'

subdir('src')

program = executable('cntspice', 'src/cli/main.c', dependencies: core, install: true)

subdir('scripts/benches')
subdir('tests')

install_subdir('models', install_dir: data_folder)
install_subdir('netlists', install_dir: data_folder)
install_subdir('golden', install_dir: data_folder)
install_subdir('docs', install_dir: get_option('datadir') / 'doc/cntspice')
install_data('README.md', install_dir: get_option('datadir') / 'doc/cntspice')
install_data('scripts/slurm-job', install_dir: data_folder, install_mode: 'rwxr-xr-x')
custom_target('man-page', output: 'cntspice.1', command: [program, 'manual', 'man'], capture: true,
              install: true, install_dir: get_option('mandir') / 'man1')
custom_target('completion', output: 'cntspice.bash', command: [program, 'manual', 'bash'],
              capture: true, install: true,
              install_dir: get_option('datadir') / 'bash-completion/completions')

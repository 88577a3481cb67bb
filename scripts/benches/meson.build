benches = [
  'kernel',
  'repeater',
]

programs = [program]
foreach name : benches
  programs += executable('bench_' + name, name + '.c', dependencies: core, build_by_default: false)
endforeach
alias_target('benches', programs)

benches = [
]

foreach name : benches
  executable('bench_' + name, name + '.c', dependencies: core, build_by_default: false)
endforeach

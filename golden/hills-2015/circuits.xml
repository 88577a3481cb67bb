<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Hills et al., Figs. 4, 5, 7, 15, 16, 19 and 21 and Table VIII">
  <description>
    After Hills et al., "Rapid Co-optimization of Processing and Circuit Design to Overcome Carbon
    Nanotube Variations" (2015). The paper's library and circuits are not available, so these are
    counterparts on ours. scripts/run-benchmarks runs this study on other netlists.
  </description>

  <yield id="width" netlist="../../netlists/adder16.bench,../../netlists/alu8.bench,../../netlists/counter16.bench"
         min-yield="99.9%,99.999%" active="aligned,unaligned" title="Fig. 4">
    <claim column="energy_cost" where="active=aligned; min_yield=99.9%" below="2.5%" source="Fig. 4"
           reason="The counter is mostly flip-flops, whose inner transistors are the narrowest of our library.">
      With aligned active regions, a yield of 99.9 % costs at most 2.5 % in energy.
    </claim>
    <table id="figure-4" caption="Minimum-width upsizing" columns="netlist,min_yield,active,wmin,energy_cost,yield_loss"/>
  </yield>

  <timing id="nodes" netlist="../../netlists/alu8.bench" tech="cnfet14,cnfet10,cnfet7,cnfet5"
          extra-energy="0,5%" no-spice="true" title="Fig. 5">
    <claim column="delay_penalty" where="tech=cnfet5; extra_energy=0" above="20%" source="Fig. 5(a)">
      The delay penalty exceeds 20 % at the smallest node.
    </claim>
    <plot id="figure-5" caption="Delay penalty" x="tech" y="delay_penalty" by="extra_energy"/>
  </timing>

  <pnmv id="margins" netlist="../../netlists/alu8.bench" edp-optimal="true" snmr="80mV:140mV:20mV"
        wmin="40nm,80nm,120nm" no-spice="true" title="Fig. 7 and Table VIII">
    <derive name="critical_share" value="critical / constraints" unit="%"/>
    <claim column="pnmv" trend="rising" along="snmr" source="Fig. 7(b)">PNMV grows with the required margin.</claim>
    <claim column="pnmv" trend="falling" along="wmin" source="Fig. 7(c)">Wider devices lower it.</claim>
    <claim column="critical_share" below="10%" source="Table VIII">Few constraints are critical.</claim>
    <plot id="figure-7" caption="PNMV" x="snmr" y="pnmv" by="wmin" y-scale="log"/>
  </pnmv>

  <timing id="metallic" netlist="../../netlists/alu8.bench" edp-optimal="true" pm="10%,1%,0.1%"
          counts="gaussian,discrete" no-spice="true" title="Figs. 15 and 16">
    <derive name="gain" value="delay_penalty[pm=1%] - delay_penalty" unit="%" where="pm=0.1%"/>
    <derive name="median_shift" value="abs(t_median / t_median[counts=discrete] - 1)" unit="%"/>
    <claim column="gain" where="pm=0.1%" below="2%" source="Fig. 15">pm below 1 % gains little.</claim>
    <claim column="delay_penalty" where="pm=0.1%" above="5%" source="Fig. 15">It cannot meet the goal alone.</claim>
    <claim column="median_shift" below="1%" source="Fig. 16">Gaussian counts give the median of discrete ones.</claim>
    <plot id="figure-15" caption="Delay penalty" x="pm" y="delay_penalty" by="counts" x-scale="log"/>
  </timing>

  <timing id="paths" netlist="../../netlists/alu8.bench,../../netlists/counter16.bench" edp-optimal="true" title="Fig. 19">
    <derive name="miss" value="abs(t_nominal_error)" unit="%"/>
    <claim column="miss" of="mean" below="3.8%" source="Fig. 19">The model is as near to SPICE as the paper's.</claim>
    <table id="figure-19" caption="Critical paths" columns="netlist,t_nominal*,t95_path*"/>
  </timing>

  <pnmv id="sampling" netlist="../../netlists/alu8.bench" snmr="125mV" pm="1%" idc="0.5,0.75,1"
        method="mvn,mc" trials="200000" no-spice="true" title="Fig. 21">
    <derive name="sigmas" value="abs(pnmv - pnmv[method=mvn]) / pnmv_sigma" where="method=mc"/>
    <claim column="sigmas" where="method=mc" below="3" source="Fig. 21">The integral agrees with counted dies.</claim>
    <plot id="figure-21" caption="PNMV by both methods" x="idc" y="pnmv" by="method" y-scale="log"/>
  </pnmv>
</study>

<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Zhao et al.: twelve optima, simulated">
  <description>
    After Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and Carbon Nanotube-
    Based Nanointerconnects" (2019). The paper simulates no design. Here each 1 mm line is simulated
    whole, as (12) chooses it and as the reduced method refines it.
  </description>

  <repeater id="formula" tech="itrs14-global,itrs7-global" material="cu,swcnt,mwcnt" p="0,1" title="By (12)">
    <check column="energy" tolerance="1%"/>
    <table id="formula-optima" caption="Optimal repeaters by (12)" columns="tech,material,p,k,h,delay*,energy*"/>
  </repeater>
  <repeater id="refined" like="formula" refine="true" title="Refined">
    <check column="delay" tolerance="2%"/>
    <check column="energy" tolerance="1%"/>
    <table id="refined-optima" caption="What (12) leaves on the table"
           columns="tech,material,p,k_formula,h_formula,k,h,delay*,refine_gain"/>
  </repeater>
</study>

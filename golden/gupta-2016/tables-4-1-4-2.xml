<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Gupta, Tables 4.1 and 4.2 and Fig. 4.4: gate delay">
  <description>
    Published numbers are from A. Gupta's thesis on the delay of SWCNT bundle interconnects (Thapar
    University, 2016). The thesis does not state its driver. Ours is an alpha-power inverter fitted
    to the SPICE column of Table 4.3. Two misprinted inductances are read as a tenth of what is
    printed.
  </description>

  <stage id="fast-pi" points="table-4-1-points.csv" method="gupta" line="pi" ramp="0.1ns"
         title="Table 4.1: the pi load">
    <published source="Table 4.1" column="ceff" unit="pF" tolerance="5%" reason="The driver is not stated.">
      0.5530 0.4490 0.3443 0.2365 -
    </published>
    <published source="Table 4.1, pi load" column="gate_delay_spice" unit="ns" tolerance="5%"
               reason="The driver is not stated.">0.1766 0.1556 0.1374 0.1198 -</published>
    <table id="fast-ramp" caption="Gate delay for a ramp of 0.1ns" columns="r,c,ceff*,gate_delay*,gate_delay_spice*"/>
  </stage>
  <stage id="fast-ceff" like="fast-pi" line="ceff" title="Table 4.1: Ceff as the load">
    <published source="Table 4.1, Ceff load" column="gate_delay_spice" unit="ns" tolerance="5%"
               reason="The driver is not stated.">0.1733 0.1542 0.1354 0.1156 -</published>
  </stage>

  <stage id="slow-pi" points="table-4-1-points.csv" method="gupta" line="pi" ramp="1ns"
         title="Table 4.2: the pi load">
    <published source="Table 4.2" column="ceff" unit="pF" tolerance="5%" reason="The driver is not stated.">
      0.5067 0.41388 0.33376 0.30204 0.31672
    </published>
    <published source="Table 4.2, pi load" column="gate_delay_spice" unit="ns" tolerance="5%"
               reason="The driver is not stated.">0.3107 0.2887 0.2687 0.2533 0.2403</published>
    <table id="slow-ramp" caption="Gate delay for a ramp of 1ns" columns="r,c,ceff*,gate_delay*,gate_delay_spice*"/>
  </stage>
  <stage id="slow-ceff" like="slow-pi" line="ceff" title="Table 4.2: Ceff as the load">
    <published source="Table 4.2, Ceff load" column="gate_delay_spice" unit="ns" tolerance="5%"
               reason="The driver is not stated.">0.2787 0.2507 0.2267 0.2153 0.2203</published>
  </stage>

  <stage id="figure-4-4" method="gupta" line="pi" mfp="fixed" ramp="0.1ns"
         title="Fig. 4.4: the gate's output behind Ceff (predicted) and behind the pi load (simulated)"/>
</study>

<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Gupta, chapter 5: SWCNT bundles against copper">
  <description>
    Whether the bundle beats copper rests on its capacitance. The thesis's formula (3.24) gives it
    14 times that of copper; Zhao et al. take the two as equal. Both are shown.

    Published numbers are from A. Gupta's thesis on the delay of SWCNT bundle interconnects (Thapar
    University, 2016). It states no repeater, so we assume the 14 nm unit gate of Zhao et al.,
    choose k and h for the least delay, and expect only its trends. Table 5.4's 0.1805 and 0.1245 ns
    are read as 1.805 and 1.245, and Table 5.5's 400 um row, which repeats Table 5.4's, is left out.
  </description>

  <repeater id="copper" tech="itrs22-global" material="cu" p="0" load="0.35pF" no-spice="true"
            temp="300:500:50" length="1000um,800um,600um,400um,200um" title="Copper">
    <published source="Tables 5.3-5.7" column="delay" unit="ns" tolerance="10%"
               reason="The thesis states neither its repeaters nor its driver.">
      1.96 1.485 1.0276 0.6021 0.1877
      2.395 1.805 1.245 0.7663 0.2448
      2.86 2.19 1.56 - 0.3182
      3.2 2.53 1.79 0.9305 0.4079
      3.625 2.875 2.065 1.315 0.5229
    </published>
  </repeater>

  <repeater id="bundle" like="copper" material="swcnt" capacitance="bundle" title="SWCNT bundle, bundle capacitance">
    <derive name="ratio" value="delay / copper.delay"/>
    <published source="Tables 5.3-5.7" column="delay" unit="ns" tolerance="10%"
               reason="The thesis states neither its repeaters nor its driver.">
      1.0226 0.6933 0.3813 0.1512 0.0367
      1.33 0.8758 0.5337 0.2077 0.0516
      1.765 1.19 0.7253 - 0.0809
      2.37 1.615 0.9703 0.4228 0.1263
      3.19 2.175 1.3 0.6203 0.20004
    </published>
    <claim column="ratio" below="1" source="Section 5.3"
           reason="On the longest and hottest wire, 14 times the capacitance of copper outweighs the lower resistance.">
      The bundle is faster than copper at every length and temperature.
    </claim>
    <claim column="ratio" trend="rising" along="temp" source="Fig. 5.5">Heat takes its advantage away.</claim>
    <claim column="delay" trend="rising" along="length" source="Section 5.2">Delay grows with length.</claim>
    <table id="bundle-delay" caption="Delay with optimal repeaters" columns="length,delay" across="temp"/>
    <plot id="bundle-ratio" caption="Delay of the bundle over that of copper (Fig. 5.5)" x="temp" y="ratio" by="length"/>
  </repeater>

  <repeater id="envelope" like="copper" material="swcnt" capacitance="envelope" title="SWCNT bundle, envelope capacitance">
    <derive name="ratio" value="delay / copper.delay"/>
    <published source="Tables 5.3-5.7" column="delay" unit="ns" tolerance="10%"
               reason="The thesis states neither its repeaters nor its driver.">
      1.0226 0.6933 0.3813 0.1512 0.0367
      1.33 0.8758 0.5337 0.2077 0.0516
      1.765 1.19 0.7253 - 0.0809
      2.37 1.615 0.9703 0.4228 0.1263
      3.19 2.175 1.3 0.6203 0.20004
    </published>
    <claim column="ratio" below="1" source="Section 5.3">
      The bundle is faster than copper at every length and temperature.
    </claim>
    <claim column="ratio" trend="rising" along="temp" source="Fig. 5.5">Heat takes its advantage away.</claim>
    <claim column="delay" trend="rising" along="length" source="Section 5.2">Delay grows with length.</claim>
    <table id="envelope-delay" caption="Delay with optimal repeaters" columns="length,delay" across="temp"/>
    <plot id="envelope-ratio" caption="Delay of the bundle over that of copper (Fig. 5.5)" x="temp" y="ratio" by="length"/>
  </repeater>

  <repeater id="mean-free-path" like="bundle" temp="300" mfp="fixed,thermal" title="Table 5.2 and Fig. 5.4">
    <derive name="improvement" value="1 - delay / delay[mfp=fixed]" unit="%" where="mfp=thermal"/>
    <published source="Table 5.2" column="improvement" unit="%" tolerance="10%" where="mfp=thermal"
               reason="The thesis states neither its repeaters nor its driver.">18.51 15.55 22.41 16.25 14.73</published>
    <claim column="improvement" where="mfp=thermal" above="0" source="Fig. 5.4">
      At 300 K the thermal mean free path gives less delay than the fixed one.
    </claim>
    <plot id="models" caption="Delay under both mean free paths" x="length" y="delay" by="mfp"/>
  </repeater>
</study>

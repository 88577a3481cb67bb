<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Gupta, Fig. 4.6: waveforms against temperature">
  <description>
    The 1 mm global bundle at five temperatures. The thesis does not state its driver. Ours is an
    alpha-power inverter fitted to the SPICE column of Table 4.3.
  </description>

  <stage id="waveforms" temp="300:500:50">
    <check column="delay" tolerance="0.5%"/>
    <claim column="delay_spice" trend="rising" along="temp" source="Section 4.3">
      The output slows as the wire heats.
    </claim>
  </stage>
</study>

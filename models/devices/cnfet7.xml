<?xml version="1.0" encoding="UTF-8"?>
<!--
  The 7 nm node of Table VI in G. Hills et al., "Rapid Co-optimization of Processing and Circuit
  Design to Overcome Carbon Nanotube Variations", IEEE TCAD 34(7), 2015.
  Not from the table: the temperature, which is the device model's default, and the threshold
  shift, one number fitted to the currents of all seven columns.
-->
<cnfet-technology version="1" name="cnfet7">
  <tubes diameter="1.3nm" pitch="4nm" region-width="20nm"/>
  <gate pitch="45nm" height="15nm" oxide-thickness="2.46nm" oxide-permittivity="15"
        spacer-permittivity="2.59"/>
  <model threshold-shift="-8.5mV" temperature="298.15K" leakage-limit="100nA/um"/>
  <supply vdd="0.5V" gate-length="8.9nm" contact-length="29nm" extension-length="3.55nm"
          flat-band-voltage="18mV" published-ion="1.602mA/um"/>
  <wire resistance="53.4Ohm/um" capacitance="0.19fF/um"/>
  <cells height="540nm" finger-width="200nm"
         gate-resistance="176Ohm" track-resistance="2.8Ohm" contact-resistance="142Ohm"
         input-to-output="26.4aF" input-to-rails="20.7aF" output-to-rails="26.7aF"/>
</cnfet-technology>

<?xml version="1.0" encoding="UTF-8"?>
<!--
  The 14 nm node of Table VI in G. Hills et al., "Rapid Co-optimization of Processing and Circuit
  Design to Overcome Carbon Nanotube Variations", IEEE TCAD 34(7), 2015.
  Not from the table: the temperature, which is the device model's default, and the threshold
  shift, one number fitted to the currents of all seven columns.
-->
<cnfet-technology version="1" name="cnfet14">
  <tubes diameter="1.3nm" pitch="4nm" region-width="20nm"/>
  <gate pitch="64nm" height="20nm" oxide-thickness="2.57nm" oxide-permittivity="13"
        spacer-permittivity="2.775"/>
  <model threshold-shift="-8.5mV" temperature="298.15K" leakage-limit="100nA/um"/>
  <supply vdd="0.5V" gate-length="9.8nm" contact-length="44.3nm" extension-length="4.95nm"
          flat-band-voltage="7mV" published-ion="1.914mA/um"/>
  <wire resistance="23.7Ohm/um" capacitance="0.19fF/um"/>
  <cells height="768nm" finger-width="280nm"
         gate-resistance="150Ohm" track-resistance="1.7Ohm" contact-resistance="100Ohm"
         input-to-output="37.5aF" input-to-rails="29.5aF" output-to-rails="38.0aF"/>
</cnfet-technology>

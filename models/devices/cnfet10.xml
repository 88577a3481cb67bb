<?xml version="1.0" encoding="UTF-8"?>
<!--
  The 10 nm node of Table VI in G. Hills et al., "Rapid Co-optimization of Processing and Circuit
  Design to Overcome Carbon Nanotube Variations", IEEE TCAD 34(7), 2015.
  Not from the table: the temperature, which is the device model's default, and the threshold
  shift, one number fitted to the currents of all seven columns.
-->
<cnfet-technology version="1" name="cnfet10">
  <tubes diameter="1.3nm" pitch="4nm" region-width="20nm"/>
  <gate pitch="56.6nm" height="20nm" oxide-thickness="2.51nm" oxide-permittivity="14"
        spacer-permittivity="2.59"/>
  <model threshold-shift="-8.5mV" temperature="298.15K" leakage-limit="100nA/um"/>
  <supply vdd="0.5V" gate-length="9.5nm" contact-length="38.1nm" extension-length="4.5nm"
          flat-band-voltage="10mV" published-ion="1.826mA/um"/>
  <wire resistance="29.8Ohm/um" capacitance="0.19fF/um"/>
  <cells height="679nm" finger-width="240nm"
         gate-resistance="155Ohm" track-resistance="2.0Ohm" contact-resistance="113Ohm"
         input-to-output="33.2aF" input-to-rails="26.1aF" output-to-rails="33.6aF"/>
</cnfet-technology>

<?xml version="1.0" encoding="UTF-8"?>
<!--
  The 5 nm node of Table VI in G. Hills et al., "Rapid Co-optimization of Processing and Circuit
  Design to Overcome Carbon Nanotube Variations", IEEE TCAD 34(7), 2015.
  Not from the table: the temperature, which is the device model's default, and the threshold
  shift, one number fitted to the currents of all seven columns.
-->
<cnfet-technology version="1" name="cnfet5">
  <tubes diameter="1.3nm" pitch="4nm" region-width="20nm"/>
  <gate pitch="35.8nm" height="15nm" oxide-thickness="2.42nm" oxide-permittivity="16"
        spacer-permittivity="2.31"/>
  <model threshold-shift="-8.5mV" temperature="298.15K" leakage-limit="100nA/um"/>
  <supply vdd="0.5V" gate-length="8.4nm" contact-length="21.5nm" extension-length="2.95nm"
          flat-band-voltage="26mV" published-ion="1.348mA/um"/>
  <supply vdd="0.45V" gate-length="8.8nm" contact-length="20.9nm" extension-length="3.05nm"
          flat-band-voltage="18mV" published-ion="1.066mA/um"/>
  <supply vdd="0.4V" gate-length="9.3nm" contact-length="20.3nm" extension-length="3.1nm"
          flat-band-voltage="10mV" published-ion="0.800mA/um"/>
  <supply vdd="0.35V" gate-length="9.7nm" contact-length="19.8nm" extension-length="3.15nm"
          flat-band-voltage="5mV" published-ion="0.552mA/um"/>
  <wire resistance="99.1Ohm/um" capacitance="0.17fF/um"/>
  <cells height="430nm" finger-width="160nm"
         gate-resistance="206Ohm" track-resistance="4.7Ohm" contact-resistance="179Ohm"
         input-to-output="21.0aF" input-to-rails="16.5aF" output-to-rails="21.3aF"/>
</cnfet-technology>

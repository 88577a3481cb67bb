<?xml version="1.0" encoding="UTF-8"?>
<!--
  An assumed technology, not a published one. It serves the cells of N. Patil et al., "Design
  Methods for Misaligned and Mispositioned Carbon-Nanotube Immune Circuits", who used another
  device model. We chose 0.9 V and a gate, contact and extensions of 32 nm. The cell sizes and
  capacitances are twice the 14 nm ones, its resistances half, and the wire has four times the
  cross-section. The flat-band voltage puts the leakage just under its limit.
-->
<cnfet-technology version="1" name="cnfet32" assumed="true">
  <tubes diameter="1.3nm" pitch="4nm" region-width="20nm"/>
  <gate pitch="128nm" height="40nm" oxide-thickness="4nm" oxide-permittivity="16"
        spacer-permittivity="3.9"/>
  <model threshold-shift="-8.5mV" temperature="298.15K" leakage-limit="100nA/um"/>
  <supply vdd="0.9V" gate-length="32nm" contact-length="32nm" extension-length="32nm"
          flat-band-voltage="-16mV"/>
  <wire resistance="5.9Ohm/um" capacitance="0.19fF/um"/>
  <cells height="1536nm" finger-width="560nm"
         gate-resistance="75Ohm" track-resistance="0.85Ohm" contact-resistance="50Ohm"
         input-to-output="75aF" input-to-rails="59aF" output-to-rails="76aF"/>
</cnfet-technology>

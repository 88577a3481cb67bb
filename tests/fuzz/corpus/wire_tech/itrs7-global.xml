<?xml version="1.0" encoding="UTF-8"?>
<!-- The 7 nm global layer of Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper
     and Carbon Nanotube-Based Nanointerconnects" (IEEE Access, 2019), after ITRS 2013. -->
<wire-technology version="1" name="itrs7-global">
  <!-- The paper states no spacing; it is taken to equal the width. -->
  <layer width="10.5nm" height-ratio="2.4" spacing-ratio="1" ild-ratio="1.5" permittivity="1.65"
         magnetic="line"/>
  <extracted envelope="120.3pF/m" mwcnt="102.24pF/m"/>

  <!-- The temperature coefficient and the phonon lengths are from Gupta (2016). -->
  <copper resistivity="2.04e-8" temperature="300K" temperature-coefficient="0.0039" barrier="0.3nm">
    <scattering mean-free-path="37.3nm" reflectivity="0.22" specularity="0.41"/>
  </copper>
  <nanotube fermi-velocity="8e5" rmc="0" mfp="fixed" mfp-per-diameter="1000">
    <phonons diameter="1nm" acoustic-length="1600nm" optical-length="15nm" optical-energy="0.18eV"/>
  </nanotube>
  <swcnt diameter="1nm" gap="0.34nm" metallic="0.333333333333" capacitance="envelope"/>
  <mwcnt inner-ratio="0.5" gap="0.34nm"/>

  <repeater resistance="69.7kOhm" output-capacitance="0.13fF" input-capacitance="0.06fF"/>
</wire-technology>

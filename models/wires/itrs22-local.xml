<?xml version="1.0" encoding="UTF-8"?>
<!-- The 22 nm local layer of Table 3.1 in A. Gupta's thesis on the delay of SWCNT bundle
     interconnects (Thapar University, 2016), after ITRS 2012. -->
<wire-technology version="1" name="itrs22-local">
  <layer width="19nm" height="38nm" spacing-ratio="1" ild="38nm" permittivity="4.2"
         magnetic="isolated"/>

  <!-- The resistivity is inferred from the global wire of Table 5.1. -->
  <copper resistivity="5.26e-8" temperature="300K" temperature-coefficient="0.0039"/>

  <!-- rmc, the fixed mean free path, and the bundle's diameter, gap and metallic fraction are
       inferred from the global wires of Table 4.3. -->
  <nanotube fermi-velocity="8e5" rmc="100kOhm" mfp="thermal" mfp-per-diameter="1000">
    <phonons diameter="1nm" acoustic-length="1600nm" optical-length="15nm" optical-energy="0.18eV"/>
  </nanotube>
  <swcnt diameter="1nm" gap="0" metallic="1" capacitance="bundle"/>

  <!-- From Zhao et al. (2019); the thesis has no multi-walled wire. -->
  <mwcnt inner-ratio="0.5" gap="0.34nm"/>
</wire-technology>

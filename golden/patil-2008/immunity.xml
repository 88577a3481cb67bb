<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Patil et al., Figs. 6-13, 16, 17 and 20: immune layouts">
  <description>
    After Patil et al., "Design Methods for Misaligned and Mispositioned Carbon-Nanotube Immune
    Circuits" (2008). Each layout is drawn in the output folder.
  </description>

  <layout-check id="vulnerable" file="../../netlists/layouts/nand2-vulnerable.grid" title="Figs. 6(a) and 7-10">
    <expect status="mismatch" where="network=pullup" reason="A stray tube can short this pull-up."/>
    <claim column="path" where="network=pullup" equals="V-D-O" source="Fig. 10">The short runs through doped tube alone.</claim>
  </layout-check>
  <layout-check id="immune" file="../../netlists/layouts/nand2-undoped.grid,../../netlists/layouts/nand2-etched.grid"
                title="Figs. 6(b), 6(c) and 7-10"/>

  <layout-make id="forms" function="A1*A2*A3 + B1*B2 + C1,(A1 + A2 + A3)*(B1 + B2)*C1,A + (B + C)*(D + E)"
               style="undoped,etched" title="Figs. 11-13: sum of products, product of sums, nested">
    <claim column="immune" equals="1">Every form can be made immune.</claim>
  </layout-make>

  <layout-simulate id="cells" cell="NAND3,AOI21" style="vulnerable,etched" misaligned="10%" trials="20"
                   title="Figs. 16 and 17, with stray tubes">
    <claim column="witness_faulty" where="style=vulnerable" equals="1">The checker's witness does harm in ngspice.</claim>
    <claim column="failure_rate_spice" where="style=etched" equals="0">No immune cell fails.</claim>
  </layout-simulate>
  <layout-make id="drawings" cell="NAND3,AOI21" style="vulnerable,etched" title="Figs. 16 and 17, drawn"/>

  <layout-simulate id="measured" cell="NAND2,NOR2" misaligned="50%" trials="8" title="Fig. 20">
    <description>The paper measures fabricated pull-ups. We simulate the cells with many stray tubes.</description>
    <claim column="failure_rate_spice" equals="0">The immune NAND and NOR keep their function.</claim>
  </layout-simulate>
</study>

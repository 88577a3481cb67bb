<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Patil et al., Tables II and III: the cost of immunity">
  <description>
    After Patil et al., "Design Methods for Misaligned and Mispositioned Carbon-Nanotube Immune
    Circuits" (2008). The paper gives no design rules; ours are in docs/models/layout.md, and
    nothing is tuned to its tables.

    The silicon here is our illustrative card, so Table II stands beside it only for scale. Put a 32
    nm card of your own in its place for a real comparison.
  </description>

  <layout-bench id="cells" cell="NAND2,NAND3,NAND4,NOR2,NOR3,NOR4,AOI21,OAI21,FA"
                card="../../netlists/cards/illustrative.lib">
    <published source="Table III" column="area_penalty" unit="%" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      -1 11 21 -1 11 21 -2 -2 12
    </published>
    <published source="Table III" column="energy_penalty" unit="%" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      3 15 18 5 16 12 1 1 10
    </published>
    <published source="Table III" column="delay_penalty" unit="%" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      -7 10 13 1 10 -5 1 1 7
    </published>
    <published source="Table II" column="area_gain" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      3.45 3.35 3.08 3.22 3.59 3.09 3.49 3.28 -
    </published>
    <published source="Table II" column="energy_gain" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      1.12 1.15 1.22 1.22 1.07 1.09 1.68 1.40 -
    </published>
    <published source="Table II" column="delay_gain" tolerance="10%"
               reason="The paper gives no design rules, and uses another device model.">
      6.28 5.72 6.16 7.14 7.15 8.00 7.24 7.58 -
    </published>
    <tolerance column="energy_penalty" value="5%"/>
    <tolerance column="delay_penalty" value="5%"/>
    <claim column="area_penalty" along="cell" order="NAND2,NAND3,NAND4" where="cell=NAND2,NAND3,NAND4" source="Table III">
      The area penalty grows with the number of parallel branches.
    </claim>
    <table id="table-iii" caption="Penalties of immunity" digits="3"
           columns="cell,area_penalty,area_penalty_published,energy_penalty,energy_penalty_published,delay_penalty,delay_penalty_published"/>
    <table id="table-ii" caption="Gains of the immune cell over silicon" digits="3"
           columns="cell,area_gain,area_gain_published,energy_gain,energy_gain_published,delay_gain,delay_gain_published"/>
  </layout-bench>
</study>

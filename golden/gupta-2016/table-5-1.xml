<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Gupta, Table 5.1: resistance of 1 mm at 300 K">
  <description>
    Published numbers are from A. Gupta's thesis on the delay of SWCNT bundle interconnects (Thapar
    University, 2016). The resistivity of copper is inferred from this table, so its row is no test
    of the model.
  </description>

  <wire id="resistance" material="cu,swcnt" mfp="fixed,thermal">
    <published source="Table 5.1" column="r" unit="kOhm" tolerance="0.5%">26.673 26.673 2.9587 2.2343</published>
    <table id="table-5-1" caption="Resistance of a 1 mm global wire" columns="material,mfp,r*"/>
  </wire>
</study>

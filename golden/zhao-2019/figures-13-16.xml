<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Zhao et al., Figs. 13-16: 15 times the kinetic inductance">
  <description>
    After Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and Carbon Nanotube-
    Based Nanointerconnects" (2019). All at 14 nm, for the least energy times delay.
  </description>

  <repeater id="inductance" material="swcnt,mwcnt" rmc="0,100k" lk-scale="1,15" length="1mm,3mm,5mm"
            no-spice="true" title="Figs. 13-15">
    <derive name="fom_ratio" value="fom / fom[lk_scale=1]"/>
    <derive name="k_ratio" value="k / k[lk_scale=1]"/>
    <claim column="fom_ratio" where="material=swcnt" below="1.05">A bundle's figure of merit is unchanged.</claim>
    <claim column="fom_ratio" where="material=mwcnt; rmc=0; lk_scale=15" above="1.2">An MWCNT's rises sharply.</claim>
    <claim column="k_ratio" where="material=mwcnt; rmc=0; lk_scale=15" below="1">It then takes fewer repeaters.</claim>
    <claim column="k_ratio" where="material=mwcnt; rmc=100k" equals="1"
           reason="With the best whole k, 15 times the inductance still saves repeaters.">
      With contacts of 100 kOhm, inductance no longer matters.
    </claim>
    <plot id="figure-13" caption="Figure of merit, in J s" x="length" y="fom" where="rmc=0" by="material,lk_scale"/>
    <plot id="figure-14" caption="Repeaters with perfect contacts" x="length" y="k" where="rmc=0" by="material,lk_scale"/>
    <plot id="figure-15" caption="An MWCNT with 100 kOhm" x="length" y="k" where="rmc=100k; material=mwcnt" by="lk_scale"/>
  </repeater>
  <repeater id="widths" material="mwcnt" length="4mm" width="21.5nm,30nm,40nm" lk-scale="1,15"
            rmc="0:100k:20k" no-spice="true" title="Fig. 16">
    <plot id="figure-16" caption="Repeaters in 4 mm of MWCNT" x="rmc" y="k" by="width,lk_scale"/>
  </repeater>
</study>

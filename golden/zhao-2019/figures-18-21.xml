<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Zhao et al., Figs. 18-21: the neural network">
  <description>
    After Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and Carbon Nanotube-
    Based Nanointerconnects" (2019). To keep this study short, Figs. 18-20 come from a few epochs on
    a thinned grid. Fig. 21 uses a network trained on the whole grid, by `cntspice train --material
    mwcnt`.
  </description>

  <train id="training" material="cu,swcnt,mwcnt" stride="5" epochs="8" title="Figs. 18-20">
    <tolerance column="training_mse" value="50%"/>
    <tolerance column="test_mse" value="50%"/>
    <tolerance column="good_share" value="5%"/>
    <tolerance column="worst_excess" value="50%"/>
  </train>
  <repeater id="network" material="mwcnt" method="exact,nn" network="mwcnt-14nm.network.xml"
            rmc="0,50k" length="0.55mm:9.55mm:1.5mm" no-spice="true" title="Fig. 21">
    <claim column="excess" where="method=nn" below="1%">The network's designs lie on those of the search.</claim>
    <plot id="figure-21a" caption="Number of repeaters" x="length" y="k" by="method,rmc"/>
    <plot id="figure-21b" caption="Size of repeaters" x="length" y="h" by="method,rmc"/>
  </repeater>
</study>

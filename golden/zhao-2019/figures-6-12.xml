<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Zhao et al., Figs. 6-12: materials, nodes and contacts">
  <description>
    After Zhao et al., "Repeater Insertion to Reduce Delay and Power in Copper and Carbon Nanotube-
    Based Nanointerconnects" (2019). Its figures hold no numbers that can be read from its text, so
    its stated conclusions are the checks.
  </description>

  <repeater id="delay-optimal" tech="itrs14-global,itrs7-global" material="cu,swcnt,mwcnt" p="0"
            method="exact,closed-form,pso" length="1mm,3mm,5mm" no-spice="true" title="Fig. 6">
    <claim column="k" along="material" order="mwcnt,swcnt,cu" where="method=exact">Nanotubes need fewer repeaters than copper.</claim>
    <claim column="k" along="tech" order="itrs14-global,itrs7-global">The smaller node needs more.</claim>
    <claim column="excess" where="method=closed-form" below="2%">The closed form agrees with the search.</claim>
    <plot id="figure-6" caption="Repeaters for the least delay" x="length" y="k" where="method=pso" by="tech,material"/>
  </repeater>

  <repeater id="product-optimal" like="delay-optimal" p="1" method="exact,pso,ga" title="Figs. 7 and 12">
    <derive name="fewer" value="k / delay_optimal.k[method=exact]"/>
    <claim column="fewer" below="1">Counting energy lowers the number of repeaters.</claim>
    <claim column="excess" where="method=pso,ga" below="0.1%">PSO and GA agree.</claim>
    <claim column="fom" along="material" order="mwcnt,swcnt,cu">MWCNTs give the best figure of merit, and copper the worst.</claim>
    <plot id="figure-7" caption="Repeaters for the least energy times delay" x="length" y="k" where="method=pso" by="tech,material"/>
    <plot id="figure-12" caption="That least product, in J s" x="length" y="fom" where="method=exact" by="tech,material" y-scale="log"/>
  </repeater>

  <wire id="resistance" tech="itrs14-global,itrs7-global" material="cu,swcnt,mwcnt"
        width="22nm,30nm,40nm,100nm,300nm,1um" title="Fig. 8">
    <derive name="over_copper" value="r_per_length / r_per_length[material=cu]"/>
    <claim column="over_copper" where="material!=cu; width=..40nm" below="1">Narrow nanotube wires have less resistance than copper.</claim>
    <claim column="over_copper" where="material=swcnt" trend="rising" along="width">The bundle's advantage shrinks with width.</claim>
    <plot id="figure-8" caption="Resistance per length" x="width" y="r_per_length" by="tech,material" x-scale="log" y-scale="log"/>
  </wire>

  <repeater id="contacts" tech="itrs14-global,itrs7-global" material="swcnt,mwcnt" length="1mm,4mm"
            rmc="0:100k:25k" no-spice="true" title="Figs. 9-11">
    <derive name="kept" value="k / k[rmc=0]"/>
    <claim column="kept" where="material=swcnt" above="0.85">Contacts hardly change a bundle's repeaters.</claim>
    <claim column="k" where="material=mwcnt" trend="falling" along="rmc">They lower an MWCNT's number of repeaters.</claim>
    <claim column="h" where="material=mwcnt; rmc=0,100k" trend="falling" along="rmc">And their size.</claim>
    <plot id="figure-9" caption="SWCNT bundles" x="rmc" y="k" where="material=swcnt" by="tech,length"/>
    <plot id="figure-10" caption="MWCNTs" x="rmc" y="k" where="material=mwcnt" by="tech,length"/>
    <plot id="figure-11" caption="Repeater size" x="rmc" y="h" where="length=4mm" by="tech,material"/>
  </repeater>
</study>

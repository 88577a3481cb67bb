<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Hills et al., Table VI and Figs. 2, 9, 18 and 20: device and cells">
  <description>
    After Hills et al., "Rapid Co-optimization of Processing and Circuit Design to Overcome Carbon
    Nanotube Variations" (2015). One threshold shift, shared by all seven columns, is fitted to
    Table VI's currents. Nothing is fitted to Fig. 9.
  </description>

  <device id="table-vi" points="table-vi-points.csv" pm="33%" title="Table VI and Fig. 2">
    <check column="ion" tolerance="0.1%"/>
    <check column="fo4" tolerance="2%"/>
    <tolerance column="iv_worst" value="100%"/>
    <published source="Table VI" column="ion" unit="mA/um" tolerance="3%">
      1.914 1.826 1.602 1.348 1.066 0.800 0.552
    </published>
    <claim column="iv_worst" below="0.1%">The C model and the subcircuit agree.</claim>
    <table id="currents" caption="The seven columns" columns="tech,vdd,ion*,ioff,fo4*"/>
    <table id="spread" caption="Spread of Ion (Fig. 2)" where="vdd=0.5"
           columns="tech,spread_density,spread_metallic,spread_diameter,ion_spread"/>
  </device>

  <device id="search" tech="cnfet14,cnfet5" optimize="true" no-spice="true" title="Section VII-A">
    <published source="Table VI" column="lg" unit="nm" tolerance="10%"
               reason="Our model has no source-to-drain tunnelling, which is what keeps the paper's gates long.">9.8 8.4</published>
    <published source="Table VI" column="lc" unit="nm" tolerance="10%">44.3 21.5</published>
  </device>

  <device id="contact" lc="10nm:320nm:x2" no-spice="true" title="Fig. 18">
    <claim column="r_contact" trend="falling" along="lc">Short contacts have more resistance.</claim>
    <plot id="figure-18" caption="Contact resistance of one tube" x="lc" y="r_contact" x-scale="log" y-scale="log"/>
  </device>

  <snm id="inverter" vdd="0.35" np="10,20,40" title="Fig. 9">
    <published source="Fig. 9" column="voh" where="np=20" tolerance="6mV">0.33</published>
    <published source="Fig. 9" column="vih" where="np=20" tolerance="6mV">0.20</published>
    <published source="Fig. 9" column="vil" where="np=20" tolerance="6mV">0.15</published>
    <published source="Fig. 9" column="vol" where="np=20" tolerance="6mV">0.02</published>
    <published source="Fig. 9" column="vih_slope" where="np=20" tolerance="6mV">0.05</published>
    <published source="Fig. 9" column="vil_slope" where="np=20" tolerance="6mV">0.05</published>
    <check column="snm" tolerance="2.5mV"/>
    <plot id="figure-9" caption="Input levels against the p count" x="np" y="vih,vih_spice,vil,vil_spice" x-scale="log"/>
  </snm>

  <characterize id="fits" vdd="0.35" no-spice="true" title="Fig. 20">
    <claim column="noise_rms" where="stage=inv,nand2,aoi21,aoi22" below="2.5mV" source="Fig. 20">
      The T matrix is within 2.5 mV RMS for small cells.
    </claim>
    <claim column="delay_mean" of="mean" below="3%">The timing model is within 3 % on unseen points.</claim>
    <plot id="figure-20" caption="RMS error of the T matrix, for each input" x="stage" y="noise_rms" style="points"/>
  </characterize>
</study>

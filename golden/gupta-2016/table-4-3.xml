<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Gupta, Table 4.3: delay against length and temperature">
  <description>
    The published SPICE column matches a pi model of the wire, and not the distributed line, whose
    delay is up to a third longer.

    Published numbers are from A. Gupta's thesis on the delay of SWCNT bundle interconnects (Thapar
    University, 2016). The tubes' size and contacts are inferred, as is the fixed mean free path of
    the 300 K rows. The thesis does not state its driver. Ours is an alpha-power inverter fitted to
    the SPICE column of Table 4.3.
  </description>

  <wire id="parasitics" points="table-4-3-points.csv" title="Resistance, inductance and capacitance">
    <description>The thesis prints 3.6392 nH for 0.36392 nH in its last four rows.</description>
    <published source="Table 4.3" column="r" unit="kOhm" tolerance="0.5%">
      2.9587 3.1639 4.5716 6.5330 9.0728
      2.3765 2.5407 3.6669 5.2360 7.2678
      1.7944 1.9175 2.7621 3.9389 5.4628
      1.2122 1.2947 1.8582 2.6433 3.6601
      0.6301 0.67129 0.95303 1.3456 1.854
    </published>
    <published source="Table 4.3" column="l" unit="nH" tolerance="0.5%">
      1.8196 1.8196 1.8196 1.8196 1.8196
      1.4557 1.4557 1.4557 1.4557 1.4557
      1.0918 1.0918 1.0918 1.0918 1.0918
      0.72784 0.72784 0.72784 0.72784 0.72784
      0.36392 0.36392 0.36392 0.36392 0.36392
    </published>
    <published source="Table 4.3" column="c" unit="pF" tolerance="0.5%">
      3.1112 3.1112 3.1112 3.1112 3.1112
      2.4891 2.4891 2.4891 2.4891 2.4891
      1.8669 1.8669 1.8669 1.8669 1.8669
      1.2446 1.2446 1.2446 1.2446 1.2446
      0.6224 0.6224 0.6224 0.6224 0.6224
    </published>
    <table id="rlc" caption="Parasitics of the global SWCNT bundle" columns="length,temp,r*,l*,c*"/>
    <plot id="resistance" caption="Resistance against temperature" x="temp" y="r,r_published" by="length"/>
  </wire>

  <stage id="pi" points="table-4-3-points.csv" line="pi" method="gupta" title="The pi model in SPICE">
    <published source="Table 4.3, SPICE" column="delay_spice" unit="ns" tolerance="4%">
      3.07 3.30 4.54 6.18 8.33
      2.09 2.24 3.0 4.03 5.49
      1.33 1.36 1.80 2.42 3.25
      0.7466 0.7706 0.9486 1.2086 1.5526
      0.3786 0.3826 0.4166 0.4666 0.5426
    </published>
    <published source="Table 4.3, model" column="delay" unit="ns" tolerance="4%"
               reason="The driver is fitted to the SPICE column, and the printed solutions (4.8)-(4.18) are corrupt, so ours are derived afresh.">
      3.460 3.68 5.192 7.25 9.66
      2.292 2.432 3.4 4.751 6.474
      1.377 1.4546 1.992 2.7518 3.738
      0.7292 0.7655 0.984 1.325 1.743
      0.3542 0.3735 0.4015 0.4589 0.5480
    </published>
    <table id="pi-delay" caption="Delay with the wire as a pi model" columns="length,temp,delay*,delay_spice*"/>
    <plot id="pi-delay" caption="Our pi model against the published SPICE column" x="temp"
          y="delay_spice,delay_spice_published" by="length"/>
  </stage>

  <stage id="distributed" points="table-4-3-points.csv" title="The distributed line in SPICE">
    <check column="delay" tolerance="0.5%"/>
    <check column="ceff" tolerance="2%"/>
    <published source="Table 4.3, SPICE" column="delay_spice" unit="ns" tolerance="4%"
               reason="The thesis simulates a pi model, not the distributed line.">
      3.07 3.30 4.54 6.18 8.33
      2.09 2.24 3.0 4.03 5.49
      1.33 1.36 1.80 2.42 3.25
      0.7466 0.7706 0.9486 1.2086 1.5526
      0.3786 0.3826 0.4166 0.4666 0.5426
    </published>
    <table id="delay" caption="Ceff and delay of the distributed line" digits="3"
           columns="length,temp,ceff*,delay,delay_spice,delay_error,delay_spice_published"/>
    <plot id="delay" caption="Delay of the distributed line" x="temp" y="delay,delay_spice" by="length"/>
    <plot id="parity" caption="The published column lies below the distributed line" x="delay_spice"
          y="delay_spice_published" by="temp" style="points" diagonal="true"/>
  </stage>
</study>

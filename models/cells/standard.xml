<?xml version="1.0" encoding="UTF-8"?>
<!--
  The standard library. Its circuits and sizes are our own; its cell and pin names are those of the
  Nangate Open Cell Library, so that netlists mapped to that library can be read.
  docs/formats.md describes the format.
-->
<cell-library version="1">
  <topology name="inv" inputs="a">
    <p gate="a" drain="out" source="vdd"/>
    <n gate="a" drain="out" source="gnd"/>
  </topology>

  <topology name="nand2" inputs="a1 a2">
    <p gate="a1" drain="out" source="vdd"/>
    <p gate="a2" drain="out" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="gnd"/>
  </topology>
  <topology name="nor2" mirror-of="nand2"/>

  <topology name="nand3" inputs="a1 a2 a3">
    <p gate="a1" drain="out" source="vdd"/>
    <p gate="a2" drain="out" source="vdd"/>
    <p gate="a3" drain="out" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="n2"/>
    <n gate="a3" drain="n2" source="gnd"/>
  </topology>
  <topology name="nor3" mirror-of="nand3"/>

  <topology name="nand4" inputs="a1 a2 a3 a4">
    <p gate="a1" drain="out" source="vdd"/>
    <p gate="a2" drain="out" source="vdd"/>
    <p gate="a3" drain="out" source="vdd"/>
    <p gate="a4" drain="out" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="n2"/>
    <n gate="a3" drain="n2" source="n3"/>
    <n gate="a4" drain="n3" source="gnd"/>
  </topology>
  <topology name="nor4" mirror-of="nand4"/>

  <topology name="aoi21" inputs="a b1 b2">
    <p gate="a" drain="out" source="p1"/>
    <p gate="b1" drain="p1" source="vdd"/>
    <p gate="b2" drain="p1" source="vdd"/>
    <n gate="a" drain="out" source="gnd"/>
    <n gate="b1" drain="out" source="n1"/>
    <n gate="b2" drain="n1" source="gnd"/>
  </topology>
  <topology name="oai21" mirror-of="aoi21"/>

  <topology name="aoi22" inputs="a1 a2 b1 b2">
    <p gate="a1" drain="out" source="p1"/>
    <p gate="a2" drain="out" source="p1"/>
    <p gate="b1" drain="p1" source="vdd"/>
    <p gate="b2" drain="p1" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="gnd"/>
    <n gate="b1" drain="out" source="n2"/>
    <n gate="b2" drain="n2" source="gnd"/>
  </topology>
  <topology name="oai22" mirror-of="aoi22"/>

  <topology name="aoi211" inputs="a b c1 c2">
    <p gate="a" drain="out" source="p1"/>
    <p gate="b" drain="p1" source="p2"/>
    <p gate="c1" drain="p2" source="vdd"/>
    <p gate="c2" drain="p2" source="vdd"/>
    <n gate="a" drain="out" source="gnd"/>
    <n gate="b" drain="out" source="gnd"/>
    <n gate="c1" drain="out" source="n1"/>
    <n gate="c2" drain="n1" source="gnd"/>
  </topology>
  <topology name="oai211" mirror-of="aoi211"/>

  <topology name="aoi221" inputs="a b1 b2 c1 c2">
    <p gate="a" drain="out" source="p1"/>
    <p gate="b1" drain="p1" source="p2"/>
    <p gate="b2" drain="p1" source="p2"/>
    <p gate="c1" drain="p2" source="vdd"/>
    <p gate="c2" drain="p2" source="vdd"/>
    <n gate="a" drain="out" source="gnd"/>
    <n gate="b1" drain="out" source="n1"/>
    <n gate="b2" drain="n1" source="gnd"/>
    <n gate="c1" drain="out" source="n2"/>
    <n gate="c2" drain="n2" source="gnd"/>
  </topology>
  <topology name="oai221" mirror-of="aoi221"/>

  <topology name="aoi222" inputs="a1 a2 b1 b2 c1 c2">
    <p gate="a1" drain="out" source="p1"/>
    <p gate="a2" drain="out" source="p1"/>
    <p gate="b1" drain="p1" source="p2"/>
    <p gate="b2" drain="p1" source="p2"/>
    <p gate="c1" drain="p2" source="vdd"/>
    <p gate="c2" drain="p2" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="gnd"/>
    <n gate="b1" drain="out" source="n2"/>
    <n gate="b2" drain="n2" source="gnd"/>
    <n gate="c1" drain="out" source="n3"/>
    <n gate="c2" drain="n3" source="gnd"/>
  </topology>
  <topology name="oai222" mirror-of="aoi222"/>

  <topology name="aoi33" inputs="a1 a2 a3 b1 b2 b3">
    <p gate="a1" drain="out" source="p1"/>
    <p gate="a2" drain="out" source="p1"/>
    <p gate="a3" drain="out" source="p1"/>
    <p gate="b1" drain="p1" source="vdd"/>
    <p gate="b2" drain="p1" source="vdd"/>
    <p gate="b3" drain="p1" source="vdd"/>
    <n gate="a1" drain="out" source="n1"/>
    <n gate="a2" drain="n1" source="n2"/>
    <n gate="a3" drain="n2" source="gnd"/>
    <n gate="b1" drain="out" source="n3"/>
    <n gate="b2" drain="n3" source="n4"/>
    <n gate="b3" drain="n4" source="gnd"/>
  </topology>
  <topology name="oai33" mirror-of="aoi33"/>

  <!-- The two stages of a mirror adder: !(a b + c (a + b)), then !(a b c + k (a + b + c)). -->
  <topology name="carry" inputs="a b c">
    <p gate="c" drain="out" source="p1"/>
    <p gate="a" drain="p1" source="vdd"/>
    <p gate="b" drain="p1" source="vdd"/>
    <p gate="a" drain="out" source="p2"/>
    <p gate="b" drain="p2" source="vdd"/>
    <n gate="c" drain="out" source="n1"/>
    <n gate="a" drain="n1" source="gnd"/>
    <n gate="b" drain="n1" source="gnd"/>
    <n gate="a" drain="out" source="n2"/>
    <n gate="b" drain="n2" source="gnd"/>
  </topology>

  <topology name="sum" inputs="a b c k">
    <p gate="k" drain="out" source="p1"/>
    <p gate="a" drain="p1" source="vdd"/>
    <p gate="b" drain="p1" source="vdd"/>
    <p gate="c" drain="p1" source="vdd"/>
    <p gate="c" drain="out" source="p2"/>
    <p gate="a" drain="p2" source="p3"/>
    <p gate="b" drain="p3" source="vdd"/>
    <n gate="k" drain="out" source="n1"/>
    <n gate="a" drain="n1" source="gnd"/>
    <n gate="b" drain="n1" source="gnd"/>
    <n gate="c" drain="n1" source="gnd"/>
    <n gate="c" drain="out" source="n2"/>
    <n gate="a" drain="n2" source="n3"/>
    <n gate="b" drain="n3" source="gnd"/>
  </topology>

  <cell name="INV" inputs="A" drives="1 2 4 8 16 32 64">
    <output name="ZN" function="!A"/>
    <stage topology="inv" inputs="A" output="ZN"/>
  </cell>
  <cell name="BUF" inputs="A" drives="1 2 4 8 16 32">
    <output name="Z" function="A"/>
    <stage topology="inv" inputs="A" output="x" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="x" output="Z"/>
  </cell>
  <cell name="CLKBUF" inputs="A" drives="1 2 3">
    <output name="Z" function="A"/>
    <stage topology="inv" inputs="A" output="x" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="x" output="Z"/>
  </cell>
  <cell name="NAND2" inputs="A1 A2" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2)"/>
    <stage topology="nand2" inputs="A1 A2" output="ZN"/>
  </cell>
  <cell name="NAND3" inputs="A1 A2 A3" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2 * A3)"/>
    <stage topology="nand3" inputs="A1 A2 A3" output="ZN"/>
  </cell>
  <cell name="NAND4" inputs="A1 A2 A3 A4" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2 * A3 * A4)"/>
    <stage topology="nand4" inputs="A1 A2 A3 A4" output="ZN"/>
  </cell>
  <cell name="NOR2" inputs="A1 A2" drives="1 2 4">
    <output name="ZN" function="!(A1 + A2)"/>
    <stage topology="nor2" inputs="A1 A2" output="ZN"/>
  </cell>
  <cell name="NOR3" inputs="A1 A2 A3" drives="1 2 4">
    <output name="ZN" function="!(A1 + A2 + A3)"/>
    <stage topology="nor3" inputs="A1 A2 A3" output="ZN"/>
  </cell>
  <cell name="NOR4" inputs="A1 A2 A3 A4" drives="1 2 4">
    <output name="ZN" function="!(A1 + A2 + A3 + A4)"/>
    <stage topology="nor4" inputs="A1 A2 A3 A4" output="ZN"/>
  </cell>
  <cell name="AND2" inputs="A1 A2" drives="1 2 4">
    <output name="ZN" function="A1 * A2"/>
    <stage topology="nand2" inputs="A1 A2" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="AND3" inputs="A1 A2 A3" drives="1 2 4">
    <output name="ZN" function="A1 * A2 * A3"/>
    <stage topology="nand3" inputs="A1 A2 A3" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="AND4" inputs="A1 A2 A3 A4" drives="1 2 4">
    <output name="ZN" function="A1 * A2 * A3 * A4"/>
    <stage topology="nand4" inputs="A1 A2 A3 A4" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="OR2" inputs="A1 A2" drives="1 2 4">
    <output name="ZN" function="A1 + A2"/>
    <stage topology="nor2" inputs="A1 A2" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="OR3" inputs="A1 A2 A3" drives="1 2 4">
    <output name="ZN" function="A1 + A2 + A3"/>
    <stage topology="nor3" inputs="A1 A2 A3" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="OR4" inputs="A1 A2 A3 A4" drives="1 2 4">
    <output name="ZN" function="A1 + A2 + A3 + A4"/>
    <stage topology="nor4" inputs="A1 A2 A3 A4" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="ZN"/>
  </cell>
  <cell name="AOI21" inputs="A B1 B2" drives="1 2 4">
    <output name="ZN" function="!(A + B1 * B2)"/>
    <stage topology="aoi21" inputs="A B1 B2" output="ZN"/>
  </cell>
  <cell name="AOI22" inputs="A1 A2 B1 B2" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2 + B1 * B2)"/>
    <stage topology="aoi22" inputs="A1 A2 B1 B2" output="ZN"/>
  </cell>
  <cell name="AOI211" inputs="A B C1 C2" drives="1 2 4">
    <output name="ZN" function="!(A + B + C1 * C2)"/>
    <stage topology="aoi211" inputs="A B C1 C2" output="ZN"/>
  </cell>
  <cell name="AOI221" inputs="A B1 B2 C1 C2" drives="1 2 4">
    <output name="ZN" function="!(A + B1 * B2 + C1 * C2)"/>
    <stage topology="aoi221" inputs="A B1 B2 C1 C2" output="ZN"/>
  </cell>
  <cell name="AOI222" inputs="A1 A2 B1 B2 C1 C2" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2 + B1 * B2 + C1 * C2)"/>
    <stage topology="aoi222" inputs="A1 A2 B1 B2 C1 C2" output="ZN"/>
  </cell>
  <cell name="AOI33" inputs="A1 A2 A3 B1 B2 B3" drives="1 2 4">
    <output name="ZN" function="!(A1 * A2 * A3 + B1 * B2 * B3)"/>
    <stage topology="aoi33" inputs="A1 A2 A3 B1 B2 B3" output="ZN"/>
  </cell>
  <cell name="OAI21" inputs="A B1 B2" drives="1 2 4">
    <output name="ZN" function="!(A * (B1 + B2))"/>
    <stage topology="oai21" inputs="A B1 B2" output="ZN"/>
  </cell>
  <cell name="OAI22" inputs="A1 A2 B1 B2" drives="1 2 4">
    <output name="ZN" function="!((A1 + A2) * (B1 + B2))"/>
    <stage topology="oai22" inputs="A1 A2 B1 B2" output="ZN"/>
  </cell>
  <cell name="OAI211" inputs="A B C1 C2" drives="1 2 4">
    <output name="ZN" function="!(A * B * (C1 + C2))"/>
    <stage topology="oai211" inputs="A B C1 C2" output="ZN"/>
  </cell>
  <cell name="OAI221" inputs="A B1 B2 C1 C2" drives="1 2 4">
    <output name="ZN" function="!(A * (B1 + B2) * (C1 + C2))"/>
    <stage topology="oai221" inputs="A B1 B2 C1 C2" output="ZN"/>
  </cell>
  <cell name="OAI222" inputs="A1 A2 B1 B2 C1 C2" drives="1 2 4">
    <output name="ZN" function="!((A1 + A2) * (B1 + B2) * (C1 + C2))"/>
    <stage topology="oai222" inputs="A1 A2 B1 B2 C1 C2" output="ZN"/>
  </cell>
  <cell name="OAI33" inputs="A1 A2 A3 B1 B2 B3" drives="1 2 4">
    <output name="ZN" function="!((A1 + A2 + A3) * (B1 + B2 + B3))"/>
    <stage topology="oai33" inputs="A1 A2 A3 B1 B2 B3" output="ZN"/>
  </cell>
  <cell name="XOR2" inputs="A B" drives="1 2 4">
    <output name="Z" function="A ^ B"/>
    <stage topology="nor2" inputs="A B" output="x" per-drive="0.5"/>
    <stage topology="aoi21" inputs="x A B" output="Z"/>
  </cell>
  <cell name="XNOR2" inputs="A B" drives="1 2 4">
    <output name="ZN" function="!(A ^ B)"/>
    <stage topology="nand2" inputs="A B" output="x" per-drive="0.5"/>
    <stage topology="oai21" inputs="x A B" output="ZN"/>
  </cell>
  <cell name="MUX2" inputs="A B S" drives="1 2 4">
    <output name="Z" function="A * !S + B * S"/>
    <stage topology="inv" inputs="S" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi22" inputs="A sb B S" output="x" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="Z"/>
  </cell>
  <cell name="HA" inputs="A B" drives="1 2">
    <output name="CO" function="A * B"/>
    <output name="S" function="A ^ B"/>
    <stage topology="nand2" inputs="A B" output="x" per-drive="0.5"/>
    <stage topology="oai21" inputs="x A B" output="y" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="CO"/>
    <stage topology="inv" inputs="y" output="S"/>
  </cell>
  <cell name="FA" inputs="A B CI" drives="1 2">
    <output name="CO" function="A * B + CI * (A + B)"/>
    <output name="S" function="A ^ B ^ CI"/>
    <stage topology="carry" inputs="A B CI" output="x" per-drive="0.5"/>
    <stage topology="sum" inputs="A B CI x" output="y" per-drive="0.5"/>
    <stage topology="inv" inputs="x" output="CO"/>
    <stage topology="inv" inputs="y" output="S"/>
  </cell>
  <cell name="LOGIC0" drives="1">
    <output name="Z" function="0"/>
  </cell>
  <cell name="LOGIC1" drives="1">
    <output name="Z" function="1"/>
  </cell>

  <!-- A latch is two cross-coupled gates, so it needs one clock phase and no pass transistor. -->
  <cell name="DLH" inputs="D G" drives="1 2">
    <latch clock="G" next="D"/>
    <output name="Q" function="state"/>
    <stage topology="inv" inputs="D" output="db" size="0.25"/>
    <stage topology="aoi21" inputs="s D G" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi21" inputs="sb db G" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
  </cell>
  <cell name="DLL" inputs="D GN" drives="1 2">
    <latch clock="!GN" next="D"/>
    <output name="Q" function="state"/>
    <stage topology="inv" inputs="D" output="db" size="0.25"/>
    <stage topology="oai21" inputs="s D GN" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="oai21" inputs="sb db GN" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
  </cell>
  <!-- A flip-flop is a master latch (m, mb), open while the clock is low, and a slave (s, sb). -->
  <cell name="DFF" inputs="D CK" drives="1 2">
    <flip-flop clock="CK" next="D"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="D" output="db" size="0.25"/>
    <stage topology="oai21" inputs="m D CK" output="mb" size="0.25"/>
    <stage topology="oai21" inputs="mb db CK" output="m" size="0.25"/>
    <stage topology="aoi21" inputs="s m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi21" inputs="sb mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="DFFR" inputs="D RN CK" drives="1 2">
    <flip-flop clock="CK" next="D" clear="!RN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="nand2" inputs="D RN" output="db" size="0.25"/>
    <stage topology="inv" inputs="RN" output="clear" size="0.25"/>
    <stage topology="oai211" inputs="m RN D CK" output="mb" size="0.25"/>
    <stage topology="oai21" inputs="mb db CK" output="m" size="0.25"/>
    <stage topology="aoi21" inputs="s m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi211" inputs="sb clear mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="DFFS" inputs="D SN CK" drives="1 2">
    <flip-flop clock="CK" next="D" preset="!SN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="D" output="db" size="0.25"/>
    <stage topology="nand2" inputs="db SN" output="dt" size="0.25"/>
    <stage topology="inv" inputs="SN" output="set" size="0.25"/>
    <stage topology="oai21" inputs="m dt CK" output="mb" size="0.25"/>
    <stage topology="oai211" inputs="mb SN db CK" output="m" size="0.25"/>
    <stage topology="aoi211" inputs="s set m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi21" inputs="sb mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="DFFRS" inputs="D RN SN CK" drives="1 2">
    <flip-flop clock="CK" next="D" clear="!RN" preset="!SN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="nand2" inputs="D RN" output="db" size="0.25"/>
    <stage topology="nand2" inputs="db SN" output="dt" size="0.25"/>
    <stage topology="inv" inputs="RN" output="clear" size="0.25"/>
    <stage topology="inv" inputs="SN" output="set" size="0.25"/>
    <stage topology="oai211" inputs="m RN dt CK" output="mb" size="0.25"/>
    <stage topology="oai211" inputs="mb SN db CK" output="m" size="0.25"/>
    <stage topology="aoi211" inputs="s set m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi211" inputs="sb clear mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="SDFF" inputs="D SE SI CK" drives="1 2">
    <flip-flop clock="CK" next="D * !SE + SI * SE"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="SE" output="seb" size="0.25"/>
    <stage topology="aoi22" inputs="D seb SI SE" output="x" size="0.25"/>
    <stage topology="inv" inputs="x" output="y" size="0.25"/>
    <stage topology="oai21" inputs="m y CK" output="mb" size="0.25"/>
    <stage topology="oai21" inputs="mb x CK" output="m" size="0.25"/>
    <stage topology="aoi21" inputs="s m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi21" inputs="sb mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="SDFFR" inputs="D RN SE SI CK" drives="1 2">
    <flip-flop clock="CK" next="D * !SE + SI * SE" clear="!RN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="SE" output="seb" size="0.25"/>
    <stage topology="aoi22" inputs="D seb SI SE" output="x" size="0.25"/>
    <stage topology="inv" inputs="x" output="y" size="0.25"/>
    <stage topology="nand2" inputs="y RN" output="db" size="0.25"/>
    <stage topology="inv" inputs="RN" output="clear" size="0.25"/>
    <stage topology="oai211" inputs="m RN y CK" output="mb" size="0.25"/>
    <stage topology="oai21" inputs="mb db CK" output="m" size="0.25"/>
    <stage topology="aoi21" inputs="s m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi211" inputs="sb clear mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="SDFFS" inputs="D SN SE SI CK" drives="1 2">
    <flip-flop clock="CK" next="D * !SE + SI * SE" preset="!SN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="SE" output="seb" size="0.25"/>
    <stage topology="aoi22" inputs="D seb SI SE" output="x" size="0.25"/>
    <stage topology="nand2" inputs="x SN" output="dt" size="0.25"/>
    <stage topology="inv" inputs="SN" output="set" size="0.25"/>
    <stage topology="oai21" inputs="m dt CK" output="mb" size="0.25"/>
    <stage topology="oai211" inputs="mb SN x CK" output="m" size="0.25"/>
    <stage topology="aoi211" inputs="s set m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi21" inputs="sb mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
  <cell name="SDFFRS" inputs="D RN SN SE SI CK" drives="1 2">
    <flip-flop clock="CK" next="D * !SE + SI * SE" clear="!RN" preset="!SN"/>
    <output name="Q" function="state"/>
    <output name="QN" function="!state"/>
    <stage topology="inv" inputs="SE" output="seb" size="0.25"/>
    <stage topology="aoi22" inputs="D seb SI SE" output="x" size="0.25"/>
    <stage topology="inv" inputs="x" output="y" size="0.25"/>
    <stage topology="nand2" inputs="y RN" output="db" size="0.25"/>
    <stage topology="nand2" inputs="db SN" output="dt" size="0.25"/>
    <stage topology="inv" inputs="RN" output="clear" size="0.25"/>
    <stage topology="inv" inputs="SN" output="set" size="0.25"/>
    <stage topology="oai211" inputs="m RN dt CK" output="mb" size="0.25"/>
    <stage topology="oai211" inputs="mb SN db CK" output="m" size="0.25"/>
    <stage topology="aoi211" inputs="s set m CK" output="sb" size="0.5" per-drive="0.25"/>
    <stage topology="aoi211" inputs="sb clear mb CK" output="s" size="0.5" per-drive="0.25"/>
    <stage topology="inv" inputs="sb" output="Q"/>
    <stage topology="inv" inputs="s" output="QN"/>
  </cell>
</cell-library>

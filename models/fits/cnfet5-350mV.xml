<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.35V" fingerprint="8265b29a9fe343fe"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.988331" energy="1.77178" short-circuit="0.0141319">
      <unseen delay-mean="0.02073" delay-worst="0.07374" slew-mean="0.03412" energy-mean="0.02432" noise-rms="0.0003482"/>
      <fall current="2.29556" elasticity="0.960721" ramp="0.842317" capacitance="0.946647" fixed="0.748691" slew-share="0.0033553" slew-root="0.71858" slew-step="2.8736" slew-fixed="-0.373955" slew-mixed="1.86555" slew-input="0.0275154"/>
      <rise current="2.30637" elasticity="0.99455" ramp="0.810468" capacitance="0.969291" fixed="0.734531" slew-share="0.00935921" slew-root="0.715962" slew-step="2.84197" slew-fixed="-0.478007" slew-mixed="1.94454" slew-input="0.0250772"/>
      <noise state="0" voh="0.3308" vih="0.20116" vih1="0.04546" vil="0.14886" vil1="0.045457" vol="0.019044"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.977295" energy="1.53191" short-circuit="0.0168752">
      <unseen delay-mean="0.01946" delay-worst="0.06418" slew-mean="0.02617" energy-mean="0.02011" noise-rms="0.0005215"/>
      <fall current="1.8827" elasticity="0.973907" ramp="0.402212" capacitance="0.766144" fixed="0.578096" slew-share="0.0399533" slew-root="0.525288" slew-step="2.58705" slew-fixed="0.188894" slew-mixed="1.34457" slew-input="0.033427"/>
      <rise current="2.35697" elasticity="0.953981" ramp="0.90018" capacitance="0.868805" fixed="0.639987" slew-share="-0.0130499" slew-root="0.772243" slew-step="2.9612" slew-fixed="-0.192176" slew-mixed="1.85174" slew-input="0.0317282"/>
      <noise state="2" voh="0.32975" vih="0.20638" vih1="0.049102" vil="0.15314" vil1="0.049047" vol="0.020474"/>
    </input>
    <input state="1" capacitance="0.998043" energy="1.79349" short-circuit="0.0176246">
      <unseen delay-mean="0.01801" delay-worst="0.07367" slew-mean="0.02895" energy-mean="0.01782" noise-rms="0.0004643"/>
      <fall current="1.78157" elasticity="0.942018" ramp="0.551852" capacitance="1.25967" fixed="0.424107" slew-share="-0.000162162" slew-root="0.372812" slew-step="2.50269" slew-fixed="-0.646615" slew-mixed="0.645378" slew-input="0.0293278"/>
      <rise current="2.33285" elasticity="0.950912" ramp="0.700631" capacitance="1.51472" fixed="0.253065" slew-share="0.0131477" slew-root="0.764745" slew-step="2.9779" slew-fixed="-0.812779" slew-mixed="1.67422" slew-input="0.0231666"/>
      <noise state="1" voh="0.33075" vih="0.20415" vih1="0.048496" vil="0.1503" vil1="0.04634" vol="0.021463"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.971432" energy="1.40343" short-circuit="0.0167179">
      <unseen delay-mean="0.01686" delay-worst="0.04185" slew-mean="0.02855" energy-mean="0.01423" noise-rms="0.0004349"/>
      <fall current="1.70658" elasticity="0.948161" ramp="0.364845" capacitance="0.970635" fixed="0.269841" slew-share="0.0432029" slew-root="0.400513" slew-step="2.46094" slew-fixed="-0.0902629" slew-mixed="1.01475" slew-input="0.0359766"/>
      <rise current="2.43321" elasticity="1.00582" ramp="0.971668" capacitance="1.10035" fixed="0.307909" slew-share="-0.0458806" slew-root="0.838469" slew-step="3.0515" slew-fixed="-0.57045" slew-mixed="1.76276" slew-input="0.029849"/>
      <noise state="6" voh="0.32889" vih="0.21089" vih1="0.05186" vil="0.15697" vil1="0.051649" vol="0.021769"/>
    </input>
    <input state="5" capacitance="0.98298" energy="1.60849" short-circuit="0.019402">
      <unseen delay-mean="0.01936" delay-worst="0.06601" slew-mean="0.02313" energy-mean="0.01622" noise-rms="0.0002273"/>
      <fall current="1.66326" elasticity="0.931728" ramp="0.38445" capacitance="1.22583" fixed="0.265367" slew-share="0.0153782" slew-root="0.328012" slew-step="2.4096" slew-fixed="-0.431289" slew-mixed="0.582228" slew-input="0.0336073"/>
      <rise current="2.34469" elasticity="0.989876" ramp="0.837823" capacitance="1.09949" fixed="0.47529" slew-share="0.00344377" slew-root="0.735628" slew-step="2.93773" slew-fixed="-0.235649" slew-mixed="1.77309" slew-input="0.0275804"/>
      <noise state="5" voh="0.32971" vih="0.20917" vih1="0.051702" vil="0.15451" vil1="0.049778" vol="0.022748"/>
    </input>
    <input state="3" capacitance="0.998788" energy="1.85213" short-circuit="0.0168673">
      <unseen delay-mean="0.01692" delay-worst="0.06573" slew-mean="0.02427" energy-mean="0.01638" noise-rms="0.0005579"/>
      <fall current="1.6398" elasticity="0.952889" ramp="0.204042" capacitance="1.29128" fixed="0.324369" slew-share="0.0221735" slew-root="0.240883" slew-step="2.37832" slew-fixed="-0.529813" slew-mixed="0.37895" slew-input="0.0310999"/>
      <rise current="2.33828" elasticity="0.974636" ramp="0.783155" capacitance="1.29288" fixed="0.468764" slew-share="0.014666" slew-root="0.734606" slew-step="2.95579" slew-fixed="-0.219469" slew-mixed="1.69043" slew-input="0.0259052"/>
      <noise state="3" voh="0.33067" vih="0.2073" vih1="0.05162" vil="0.15103" vil1="0.047072" vol="0.023697"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.970019" energy="1.30893" short-circuit="0.0181647">
      <unseen delay-mean="0.01665" delay-worst="0.07331" slew-mean="0.02184" energy-mean="0.01376" noise-rms="0.001317"/>
      <fall current="1.59719" elasticity="0.935589" ramp="0.172534" capacitance="1.08573" fixed="0.0602577" slew-share="0.0831408" slew-root="0.277273" slew-step="2.35356" slew-fixed="-0.17767" slew-mixed="0.690477" slew-input="0.0478798"/>
      <rise current="2.45545" elasticity="1.02017" ramp="0.971516" capacitance="1.02619" fixed="0.247173" slew-share="-0.0472316" slew-root="0.857145" slew-step="3.09395" slew-fixed="-0.453092" slew-mixed="1.8492" slew-input="0.0315764"/>
      <noise state="14" voh="0.32833" vih="0.21462" vih1="0.054069" vil="0.16023" vil1="0.053722" vol="0.023029"/>
    </input>
    <input state="13" capacitance="0.974729" energy="1.48535" short-circuit="0.0192837">
      <unseen delay-mean="0.01877" delay-worst="0.07825" slew-mean="0.02089" energy-mean="0.01296" noise-rms="0.001202"/>
      <fall current="1.58077" elasticity="0.92587" ramp="0.123679" capacitance="1.20153" fixed="0.185871" slew-share="0.0549156" slew-root="0.238209" slew-step="2.3658" slew-fixed="-0.469618" slew-mixed="0.49021" slew-input="0.0507184"/>
      <rise current="2.3028" elasticity="0.969886" ramp="0.777936" capacitance="0.994874" fixed="0.426146" slew-share="0.0185798" slew-root="0.70618" slew-step="2.92237" slew-fixed="-0.0834459" slew-mixed="1.63795" slew-input="0.0342576"/>
      <noise state="13" voh="0.32892" vih="0.21335" vih1="0.054153" vil="0.15817" vil1="0.052395" vol="0.023874"/>
    </input>
    <input state="11" capacitance="0.98316" energy="1.69062" short-circuit="0.012852">
      <unseen delay-mean="0.01469" delay-worst="0.0524" slew-mean="0.01945" energy-mean="0.01176" noise-rms="0.00101"/>
      <fall current="1.56698" elasticity="0.957391" ramp="0.0443841" capacitance="1.1057" fixed="0.354812" slew-share="0.069737" slew-root="0.170699" slew-step="2.32094" slew-fixed="-0.218802" slew-mixed="0.343653" slew-input="0.0487797"/>
      <rise current="2.39748" elasticity="1.04688" ramp="0.915911" capacitance="1.14637" fixed="0.420859" slew-share="-0.013011" slew-root="0.775405" slew-step="2.98584" slew-fixed="-0.012086" slew-mixed="1.61668" slew-input="0.032356"/>
      <noise state="11" voh="0.3296" vih="0.21177" vih1="0.053874" vil="0.15517" vil1="0.050416" vol="0.024092"/>
    </input>
    <input state="7" capacitance="0.998289" energy="1.85086" short-circuit="0.011801">
      <unseen delay-mean="0.01802" delay-worst="0.07882" slew-mean="0.01905" energy-mean="0.01249" noise-rms="0.00055"/>
      <fall current="1.56179" elasticity="0.946427" ramp="0.0915984" capacitance="1.13247" fixed="0.386151" slew-share="0.04899" slew-root="0.15198" slew-step="2.31741" slew-fixed="-0.275574" slew-mixed="0.271789" slew-input="0.0348698"/>
      <rise current="2.32941" elasticity="0.992979" ramp="0.79007" capacitance="1.5918" fixed="0.0929647" slew-share="-0.00698888" slew-root="0.780613" slew-step="2.97148" slew-fixed="-0.402521" slew-mixed="1.36193" slew-input="0.0330435"/>
      <noise state="7" voh="0.33041" vih="0.21052" vih1="0.053976" vil="0.15168" vil1="0.04815" vol="0.02527"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.97787" energy="1.81906" short-circuit="0.0148483">
      <unseen delay-mean="0.01619" delay-worst="0.06343" slew-mean="0.02837" energy-mean="0.01622" noise-rms="0.000428"/>
      <fall current="2.3084" elasticity="0.949876" ramp="0.73468" capacitance="1.19011" fixed="0.364607" slew-share="0.011333" slew-root="0.739953" slew-step="2.90436" slew-fixed="-0.0125739" slew-mixed="1.85861" slew-input="0.0446823"/>
      <rise current="1.86631" elasticity="0.946599" ramp="0.365035" capacitance="1.50766" fixed="0.267196" slew-share="0.0342268" slew-root="0.534984" slew-step="2.61758" slew-fixed="-0.740108" slew-mixed="1.14142" slew-input="0.0271784"/>
      <noise state="0" voh="0.33018" vih="0.19892" vih1="0.04741" vil="0.14615" vil1="0.047504" vol="0.019686"/>
      <noise state="2" voh="0.32926" vih="0.19686" vih1="0.049038" vil="0.14363" vil1="0.049175" vol="0.020169"/>
      <noise state="4" voh="0.32952" vih="0.19686" vih1="0.048992" vil="0.14363" vil1="0.049156" vol="0.020231"/>
    </input>
    <input state="4" capacitance="0.987116" energy="1.91346" short-circuit="0.0144119">
      <unseen delay-mean="0.01554" delay-worst="0.0524" slew-mean="0.02449" energy-mean="0.01084" noise-rms="0.0003006"/>
      <fall current="1.90922" elasticity="1.00066" ramp="0.403264" capacitance="1.33623" fixed="0.486926" slew-share="0.0346661" slew-root="0.542815" slew-step="2.63735" slew-fixed="-0.327828" slew-mixed="1.24527" slew-input="0.0289298"/>
      <rise current="1.81119" elasticity="0.979002" ramp="0.342559" capacitance="1.2367" fixed="0.53549" slew-share="0.0245636" slew-root="0.365325" slew-step="2.51716" slew-fixed="-0.485832" slew-mixed="0.541622" slew-input="0.0347519"/>
      <noise state="4" voh="0.32738" vih="0.20491" vih1="0.050286" vil="0.15033" vil1="0.052207" vol="0.020894"/>
    </input>
    <input state="2" capacitance="1.00667" energy="2.15686" short-circuit="0.0156448">
      <unseen delay-mean="0.01399" delay-worst="0.03636" slew-mean="0.02625" energy-mean="0.01086" noise-rms="0.0005601"/>
      <fall current="1.80313" elasticity="0.959687" ramp="0.322052" capacitance="1.92803" fixed="0.205917" slew-share="0.0220739" slew-root="0.37485" slew-step="2.52784" slew-fixed="-1.05464" slew-mixed="0.424107" slew-input="0.033711"/>
      <rise current="1.80438" elasticity="0.96732" ramp="0.371077" capacitance="1.60741" fixed="0.486297" slew-share="0.0237071" slew-root="0.366359" slew-step="2.5554" slew-fixed="-0.951732" slew-mixed="0.60897" slew-input="0.0272556"/>
      <noise state="2" voh="0.32801" vih="0.20267" vih1="0.049348" vil="0.14735" vil1="0.049607" vol="0.021316"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.968368" energy="1.64164" short-circuit="0.0127292">
      <unseen delay-mean="0.01597" delay-worst="0.04087" slew-mean="0.02135" energy-mean="0.01234" noise-rms="0.0002126"/>
      <fall current="1.86104" elasticity="0.955629" ramp="0.405878" capacitance="1.14083" fixed="0.23073" slew-share="0.0306175" slew-root="0.53311" slew-step="2.56917" slew-fixed="0.153719" slew-mixed="1.22083" slew-input="0.055302"/>
      <rise current="1.89496" elasticity="0.988799" ramp="0.486388" capacitance="1.1936" fixed="0.374306" slew-share="0.0265005" slew-root="0.537895" slew-step="2.62181" slew-fixed="-0.254018" slew-mixed="1.17792" slew-input="0.0319341"/>
      <noise state="2" voh="0.32892" vih="0.20419" vih1="0.051217" vil="0.1504" vil1="0.051266" vol="0.021187"/>
      <noise state="6" voh="0.3284" vih="0.20203" vih1="0.053042" vil="0.14786" vil1="0.052991" vol="0.021828"/>
      <noise state="10" voh="0.32823" vih="0.20206" vih1="0.052942" vil="0.14792" vil1="0.053101" vol="0.021626"/>
    </input>
    <input state="5" capacitance="0.989836" energy="1.79939" short-circuit="0.0186537">
      <unseen delay-mean="0.01647" delay-worst="0.0418" slew-mean="0.02075" energy-mean="0.01763" noise-rms="0.0004127"/>
      <fall current="1.79389" elasticity="0.965956" ramp="0.410734" capacitance="1.21727" fixed="0.338393" slew-share="0.0167442" slew-root="0.36962" slew-step="2.48136" slew-fixed="0.054558" slew-mixed="0.676397" slew-input="0.0402438"/>
      <rise current="1.88061" elasticity="0.945778" ramp="0.43852" capacitance="1.59716" fixed="0.189245" slew-share="0.0290415" slew-root="0.548494" slew-step="2.65243" slew-fixed="-0.579557" slew-mixed="0.997746" slew-input="0.0287468"/>
      <noise state="1" voh="0.33002" vih="0.20179" vih1="0.050496" vil="0.14759" vil1="0.048436" vol="0.022153"/>
      <noise state="5" voh="0.32956" vih="0.1996" vih1="0.052619" vil="0.14517" vil1="0.050056" vol="0.02287"/>
      <noise state="9" voh="0.32929" vih="0.1996" vih1="0.052275" vil="0.14501" vil1="0.050022" vol="0.022836"/>
    </input>
    <input state="9" capacitance="0.988506" energy="1.96768" short-circuit="0.0135275">
      <unseen delay-mean="0.02161" delay-worst="0.1363" slew-mean="0.0223" energy-mean="0.01043" noise-rms="0.0003752"/>
      <fall current="1.87353" elasticity="0.932875" ramp="0.551231" capacitance="1.73858" fixed="0.081332" slew-share="-0.00162193" slew-root="0.578899" slew-step="2.62603" slew-fixed="-0.389488" slew-mixed="1.12703" slew-input="0.0433271"/>
      <rise current="1.7657" elasticity="0.927098" ramp="0.164575" capacitance="1.6466" fixed="0.2501" slew-share="0.0580222" slew-root="0.336076" slew-step="2.47969" slew-fixed="-0.736763" slew-mixed="0.422505" slew-input="0.0332686"/>
      <noise state="8" voh="0.32847" vih="0.20522" vih1="0.049849" vil="0.15177" vil1="0.050662" vol="0.020568"/>
      <noise state="9" voh="0.32728" vih="0.20488" vih1="0.050111" vil="0.15036" vil1="0.052348" vol="0.020747"/>
      <noise state="10" voh="0.32737" vih="0.20487" vih1="0.050006" vil="0.15034" vil1="0.052227" vol="0.02078"/>
    </input>
    <input state="5" capacitance="1.00744" energy="2.16521" short-circuit="0.0119024">
      <unseen delay-mean="0.01449" delay-worst="0.05584" slew-mean="0.02219" energy-mean="0.004627" noise-rms="0.0005438"/>
      <fall current="1.76551" elasticity="0.946912" ramp="0.314666" capacitance="1.80075" fixed="0.183783" slew-share="0.0388886" slew-root="0.335031" slew-step="2.48053" slew-fixed="-0.365369" slew-mixed="0.540908" slew-input="0.0384634"/>
      <rise current="1.77575" elasticity="0.925216" ramp="0.359779" capacitance="1.93695" fixed="0.225884" slew-share="0.0254155" slew-root="0.364115" slew-step="2.52288" slew-fixed="-1.075" slew-mixed="0.462479" slew-input="0.0285717"/>
      <noise state="4" voh="0.32934" vih="0.20305" vih1="0.049198" vil="0.14886" vil1="0.047888" vol="0.02135"/>
      <noise state="5" voh="0.32847" vih="0.20263" vih1="0.049352" vil="0.14734" vil1="0.049495" vol="0.021751"/>
      <noise state="6" voh="0.32839" vih="0.20265" vih1="0.049497" vil="0.14731" vil1="0.049402" vol="0.021764"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.973069" energy="1.62144" short-circuit="0.0167666">
      <unseen delay-mean="0.01767" delay-worst="0.05644" slew-mean="0.02011" energy-mean="0.01379" noise-rms="0.0005178"/>
      <fall current="2.32052" elasticity="0.944941" ramp="0.687849" capacitance="1.2145" fixed="0.189747" slew-share="0.0124008" slew-root="0.756474" slew-step="2.94724" slew-fixed="-0.156034" slew-mixed="1.74101" slew-input="0.0456351"/>
      <rise current="1.6961" elasticity="0.939845" ramp="0.19829" capacitance="1.23562" fixed="0.260309" slew-share="0.0656532" slew-root="0.386879" slew-step="2.47448" slew-fixed="-0.251764" slew-mixed="0.837343" slew-input="0.0417865"/>
      <noise state="0" voh="0.32863" vih="0.19491" vih1="0.050493" vil="0.14133" vil1="0.050744" vol="0.020636"/>
      <noise state="4" voh="0.32826" vih="0.19307" vih1="0.051585" vil="0.13917" vil1="0.051774" vol="0.02107"/>
      <noise state="8" voh="0.32794" vih="0.19313" vih1="0.051659" vil="0.13926" vil1="0.051903" vol="0.02097"/>
    </input>
    <input state="4" capacitance="0.984282" energy="1.83533" short-circuit="0.0150847">
      <unseen delay-mean="0.01351" delay-worst="0.04355" slew-mean="0.02586" energy-mean="0.01274" noise-rms="0.0006964"/>
      <fall current="2.32532" elasticity="0.964152" ramp="0.791165" capacitance="1.31086" fixed="0.30936" slew-share="0.00854568" slew-root="0.740556" slew-step="2.9328" slew-fixed="-0.0353137" slew-mixed="1.73989" slew-input="0.0413129"/>
      <rise current="1.66265" elasticity="0.895626" ramp="0.19412" capacitance="1.70375" fixed="0.117015" slew-share="0.0334114" slew-root="0.323912" slew-step="2.44057" slew-fixed="-0.931731" slew-mixed="0.467087" slew-input="0.0365842"/>
      <noise state="0" voh="0.32781" vih="0.19753" vih1="0.048229" vil="0.14329" vil1="0.050142" vol="0.019737"/>
      <noise state="4" voh="0.32723" vih="0.1955" vih1="0.049835" vil="0.14089" vil1="0.051893" vol="0.020256"/>
      <noise state="8" voh="0.3273" vih="0.19553" vih1="0.049768" vil="0.14095" vil1="0.051718" vol="0.020241"/>
    </input>
    <input state="8" capacitance="0.988623" energy="1.8852" short-circuit="0.0147879">
      <unseen delay-mean="0.01786" delay-worst="0.05336" slew-mean="0.02155" energy-mean="0.01275" noise-rms="0.0005125"/>
      <fall current="1.90109" elasticity="0.992885" ramp="0.475746" capacitance="1.56819" fixed="0.256337" slew-share="0.0153411" slew-root="0.571268" slew-step="2.6674" slew-fixed="-0.540644" slew-mixed="1.04194" slew-input="0.0327704"/>
      <rise current="1.64361" elasticity="0.974754" ramp="0.174445" capacitance="1.09602" fixed="0.486734" slew-share="0.0347044" slew-root="0.228647" slew-step="2.37751" slew-fixed="-0.197788" slew-mixed="0.326601" slew-input="0.0383443"/>
      <noise state="8" voh="0.32526" vih="0.20412" vih1="0.050872" vil="0.14741" vil1="0.055587" vol="0.020891"/>
    </input>
    <input state="4" capacitance="1.00789" energy="2.07612" short-circuit="0.0151945">
      <unseen delay-mean="0.01503" delay-worst="0.06808" slew-mean="0.02042" energy-mean="0.008596" noise-rms="0.0007018"/>
      <fall current="1.80546" elasticity="0.952061" ramp="0.533823" capacitance="1.71763" fixed="0.314849" slew-share="-0.0028166" slew-root="0.389142" slew-step="2.55039" slew-fixed="-0.663789" slew-mixed="0.518875" slew-input="0.0290175"/>
      <rise current="1.63191" elasticity="0.936232" ramp="0.123838" capacitance="1.57513" fixed="0.305889" slew-share="0.0430273" slew-root="0.22008" slew-step="2.37014" slew-fixed="-0.660071" slew-mixed="0.338836" slew-input="0.0278442"/>
      <noise state="4" voh="0.32647" vih="0.20199" vih1="0.050612" vil="0.14416" vil1="0.051982" vol="0.021962"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.974766" energy="1.79652" short-circuit="0.0158731">
      <unseen delay-mean="0.01784" delay-worst="0.04951" slew-mean="0.02113" energy-mean="0.009703" noise-rms="0.000393"/>
      <fall current="2.31474" elasticity="0.969123" ramp="0.668053" capacitance="1.3526" fixed="0.0728997" slew-share="0.0188405" slew-root="0.745547" slew-step="2.88109" slew-fixed="0.235968" slew-mixed="1.76707" slew-input="0.0571514"/>
      <rise current="1.68583" elasticity="0.899081" ramp="0.299223" capacitance="1.6413" fixed="0.0909203" slew-share="0.0464569" slew-root="0.408661" slew-step="2.48266" slew-fixed="-0.599814" slew-mixed="0.735513" slew-input="0.0377469"/>
      <noise state="0" voh="0.32943" vih="0.19685" vih1="0.049041" vil="0.14362" vil1="0.049222" vol="0.020212"/>
      <noise state="2" voh="0.32885" vih="0.19495" vih1="0.050309" vil="0.14143" vil1="0.050393" vol="0.020607"/>
      <noise state="4" voh="0.32899" vih="0.19485" vih1="0.050447" vil="0.14124" vil1="0.050632" vol="0.02075"/>
      <noise state="8" voh="0.32862" vih="0.19493" vih1="0.050435" vil="0.14138" vil1="0.050656" vol="0.02059"/>
      <noise state="10" voh="0.32806" vih="0.1931" vih1="0.051651" vil="0.13922" vil1="0.051883" vol="0.021016"/>
      <noise state="12" voh="0.32815" vih="0.19311" vih1="0.051534" vil="0.13925" vil1="0.05168" vol="0.020993"/>
      <noise state="16" voh="0.32886" vih="0.19487" vih1="0.050377" vil="0.14129" vil1="0.050506" vol="0.020712"/>
      <noise state="18" voh="0.32788" vih="0.19311" vih1="0.051666" vil="0.13924" vil1="0.051923" vol="0.02097"/>
      <noise state="20" voh="0.32801" vih="0.1931" vih1="0.051625" vil="0.13921" vil1="0.051836" vol="0.020972"/>
    </input>
    <input state="12" capacitance="0.976428" energy="1.86951" short-circuit="0.0140764">
      <unseen delay-mean="0.0172" delay-worst="0.0663" slew-mean="0.01832" energy-mean="0.009926" noise-rms="0.0003536"/>
      <fall current="1.87553" elasticity="0.970116" ramp="0.374721" capacitance="1.37985" fixed="0.293314" slew-share="0.0433522" slew-root="0.52266" slew-step="2.59175" slew-fixed="0.0855505" slew-mixed="1.13344" slew-input="0.0512696"/>
      <rise current="1.67513" elasticity="0.940856" ramp="0.314021" capacitance="1.34716" fixed="0.421025" slew-share="0.0273916" slew-root="0.325226" slew-step="2.44636" slew-fixed="-0.359871" slew-mixed="0.513295" slew-input="0.0405348"/>
      <noise state="4" voh="0.32657" vih="0.20268" vih1="0.052134" vil="0.14773" vil1="0.054164" vol="0.021144"/>
      <noise state="12" voh="0.32621" vih="0.20061" vih1="0.053804" vil="0.14535" vil1="0.055827" vol="0.021666"/>
      <noise state="20" voh="0.32596" vih="0.20066" vih1="0.053883" vil="0.14531" vil1="0.05565" vol="0.021629"/>
    </input>
    <input state="10" capacitance="0.994503" energy="2.04092" short-circuit="0.0153477">
      <unseen delay-mean="0.01648" delay-worst="0.05745" slew-mean="0.01862" energy-mean="0.007584" noise-rms="0.0004744"/>
      <fall current="1.7872" elasticity="0.950104" ramp="0.384239" capacitance="1.67301" fixed="0.192345" slew-share="0.0171515" slew-root="0.373362" slew-step="2.50744" slew-fixed="-0.361156" slew-mixed="0.545009" slew-input="0.0412088"/>
      <rise current="1.6662" elasticity="0.937101" ramp="0.323022" capacitance="1.68902" fixed="0.331069" slew-share="0.0343502" slew-root="0.309813" slew-step="2.4377" slew-fixed="-0.682452" slew-mixed="0.502736" slew-input="0.0330609"/>
      <noise state="2" voh="0.32763" vih="0.20035" vih1="0.051456" vil="0.14484" vil1="0.051033" vol="0.022009"/>
      <noise state="10" voh="0.32731" vih="0.19819" vih1="0.052958" vil="0.14245" vil1="0.052642" vol="0.02274"/>
      <noise state="18" voh="0.32751" vih="0.19819" vih1="0.052969" vil="0.14246" vil1="0.052372" vol="0.022848"/>
    </input>
    <input state="18" capacitance="0.989153" energy="2.14068" short-circuit="0.0179634">
      <unseen delay-mean="0.0172" delay-worst="0.05556" slew-mean="0.0221" energy-mean="0.009963" noise-rms="0.0006373"/>
      <fall current="1.89477" elasticity="1.00337" ramp="0.464662" capacitance="1.66018" fixed="0.25842" slew-share="0.0286341" slew-root="0.556766" slew-step="2.60281" slew-fixed="0.0879906" slew-mixed="1.13131" slew-input="0.0421023"/>
      <rise current="1.63488" elasticity="0.932325" ramp="0.173759" capacitance="1.59" fixed="0.409209" slew-share="0.030912" slew-root="0.237403" slew-step="2.38848" slew-fixed="-0.763265" slew-mixed="0.307606" slew-input="0.0334769"/>
      <noise state="16" voh="0.32619" vih="0.20449" vih1="0.050381" vil="0.14889" vil1="0.053925" vol="0.020801"/>
      <noise state="18" voh="0.3249" vih="0.20413" vih1="0.050851" vil="0.1474" vil1="0.05564" vol="0.020611"/>
      <noise state="20" voh="0.32539" vih="0.20405" vih1="0.050795" vil="0.14742" vil1="0.055501" vol="0.02085"/>
    </input>
    <input state="10" capacitance="1.00766" energy="2.33629" short-circuit="0.0141127">
      <unseen delay-mean="0.01589" delay-worst="0.04788" slew-mean="0.01952" energy-mean="0.005729" noise-rms="0.0005837"/>
      <fall current="1.75062" elasticity="0.906895" ramp="0.243446" capacitance="2.5245" fixed="-0.250864" slew-share="0.0248296" slew-root="0.366981" slew-step="2.46902" slew-fixed="-1.24595" slew-mixed="0.493431" slew-input="0.0327174"/>
      <rise current="1.6378" elasticity="0.917193" ramp="0.231611" capacitance="1.92776" fixed="0.287825" slew-share="0.0288373" slew-root="0.251812" slew-step="2.40805" slew-fixed="-0.999005" slew-mixed="0.259401" slew-input="0.0287953"/>
      <noise state="8" voh="0.32723" vih="0.20221" vih1="0.04991" vil="0.14589" vil1="0.050889" vol="0.021562"/>
      <noise state="10" voh="0.32632" vih="0.20187" vih1="0.050254" vil="0.14437" vil1="0.052224" vol="0.02164"/>
      <noise state="12" voh="0.32635" vih="0.20192" vih1="0.050118" vil="0.14424" vil1="0.052507" vol="0.021831"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.965555" energy="1.64751" short-circuit="0.016208">
      <unseen delay-mean="0.01686" delay-worst="0.0445" slew-mean="0.01909" energy-mean="0.01069" noise-rms="0.0003365"/>
      <fall current="1.8361" elasticity="0.947294" ramp="0.355927" capacitance="1.156" fixed="0.169753" slew-share="0.0518702" slew-root="0.503384" slew-step="2.53517" slew-fixed="0.407898" slew-mixed="1.14685" slew-input="0.0771083"/>
      <rise current="1.74148" elasticity="0.976008" ramp="0.348033" capacitance="1.26166" fixed="0.255681" slew-share="0.0336856" slew-root="0.457129" slew-step="2.52618" slew-fixed="-0.0417537" slew-mixed="0.690409" slew-input="0.0535053"/>
      <noise state="2" voh="0.32829" vih="0.20205" vih1="0.052966" vil="0.14787" vil1="0.053068" vol="0.021757"/>
      <noise state="6" voh="0.32761" vih="0.20006" vih1="0.05462" vil="0.14555" vil1="0.054534" vol="0.022156"/>
      <noise state="10" voh="0.32754" vih="0.20007" vih1="0.054587" vil="0.14551" vil1="0.054669" vol="0.022198"/>
      <noise state="18" voh="0.32752" vih="0.20006" vih1="0.05464" vil="0.14557" vil1="0.054721" vol="0.022056"/>
      <noise state="22" voh="0.32703" vih="0.19816" vih1="0.055965" vil="0.14334" vil1="0.056069" vol="0.022608"/>
      <noise state="26" voh="0.32706" vih="0.19817" vih1="0.055985" vil="0.14334" vil1="0.056056" vol="0.022631"/>
      <noise state="34" voh="0.32761" vih="0.20007" vih1="0.054573" vil="0.14551" vil1="0.054658" vol="0.022246"/>
      <noise state="38" voh="0.32704" vih="0.19818" vih1="0.055945" vil="0.1434" vil1="0.055925" vol="0.022547"/>
      <noise state="42" voh="0.32724" vih="0.19818" vih1="0.056033" vil="0.14336" vil1="0.056104" vol="0.022707"/>
    </input>
    <input state="21" capacitance="0.987386" energy="1.78512" short-circuit="0.0178654">
      <unseen delay-mean="0.01596" delay-worst="0.03802" slew-mean="0.01946" energy-mean="0.007342" noise-rms="0.000501"/>
      <fall current="1.77246" elasticity="0.937196" ramp="0.330608" capacitance="1.35913" fixed="0.129831" slew-share="0.0215867" slew-root="0.3744" slew-step="2.4778" slew-fixed="0.0949824" slew-mixed="0.592026" slew-input="0.0543643"/>
      <rise current="1.68484" elasticity="0.953919" ramp="0.133901" capacitance="1.62052" fixed="0.130582" slew-share="0.099208" slew-root="0.345796" slew-step="2.46324" slew-fixed="-0.435901" slew-mixed="0.581144" slew-input="0.0538749"/>
      <noise state="1" voh="0.32936" vih="0.19958" vih1="0.052271" vil="0.14513" vil1="0.050067" vol="0.022733"/>
      <noise state="5" voh="0.32868" vih="0.19754" vih1="0.053682" vil="0.14287" vil1="0.051542" vol="0.02316"/>
      <noise state="9" voh="0.32865" vih="0.19755" vih1="0.053746" vil="0.14284" vil1="0.051567" vol="0.023163"/>
      <noise state="17" voh="0.3286" vih="0.19751" vih1="0.053537" vil="0.14267" vil1="0.05183" vol="0.023274"/>
      <noise state="21" voh="0.32798" vih="0.19556" vih1="0.05491" vil="0.14064" vil1="0.052799" vol="0.023644"/>
      <noise state="25" voh="0.32795" vih="0.19557" vih1="0.05487" vil="0.14062" vil1="0.052862" vol="0.023631"/>
      <noise state="33" voh="0.3285" vih="0.19751" vih1="0.053718" vil="0.14271" vil1="0.051554" vol="0.023232"/>
      <noise state="37" voh="0.32801" vih="0.19561" vih1="0.05494" vil="0.14072" vil1="0.052912" vol="0.023588"/>
      <noise state="41" voh="0.32821" vih="0.19556" vih1="0.054935" vil="0.14067" vil1="0.052987" vol="0.023757"/>
    </input>
    <input state="25" capacitance="0.976927" energy="1.9189" short-circuit="0.0138414">
      <unseen delay-mean="0.01326" delay-worst="0.03043" slew-mean="0.02243" energy-mean="0.007545" noise-rms="0.0004276"/>
      <fall current="1.8656" elasticity="0.977666" ramp="0.400764" capacitance="1.59165" fixed="0.0936847" slew-share="0.0370828" slew-root="0.534054" slew-step="2.56455" slew-fixed="0.0509818" slew-mixed="1.13867" slew-input="0.0582758"/>
      <rise current="1.68814" elasticity="0.962674" ramp="0.208953" capacitance="1.58798" fixed="0.291822" slew-share="0.0363624" slew-root="0.336051" slew-step="2.45361" slew-fixed="-0.524219" slew-mixed="0.376025" slew-input="0.0477751"/>
      <noise state="8" voh="0.32777" vih="0.20309" vih1="0.051772" vil="0.14908" vil1="0.052737" vol="0.02122"/>
      <noise state="9" voh="0.32674" vih="0.20264" vih1="0.052079" vil="0.14769" vil1="0.05429" vol="0.02122"/>
      <noise state="10" voh="0.32658" vih="0.20272" vih1="0.052103" vil="0.1477" vil1="0.05412" vol="0.021221"/>
      <noise state="24" voh="0.3271" vih="0.20103" vih1="0.05365" vil="0.14657" vil1="0.054323" vol="0.021695"/>
      <noise state="25" voh="0.32614" vih="0.20061" vih1="0.053938" vil="0.14527" vil1="0.05558" vol="0.021715"/>
      <noise state="26" voh="0.32626" vih="0.20062" vih1="0.053817" vil="0.14529" vil1="0.055734" vol="0.021791"/>
      <noise state="40" voh="0.32718" vih="0.20101" vih1="0.053553" vil="0.1466" vil1="0.054586" vol="0.021694"/>
      <noise state="41" voh="0.32617" vih="0.20062" vih1="0.053827" vil="0.14533" vil1="0.055765" vol="0.021681"/>
      <noise state="42" voh="0.32629" vih="0.20063" vih1="0.053885" vil="0.14526" vil1="0.055782" vol="0.021852"/>
    </input>
    <input state="21" capacitance="0.99605" energy="2.04925" short-circuit="0.0159162">
      <unseen delay-mean="0.01462" delay-worst="0.03753" slew-mean="0.01738" energy-mean="0.006277" noise-rms="0.0006458"/>
      <fall current="1.76346" elasticity="0.942175" ramp="0.25561" capacitance="1.69783" fixed="0.122646" slew-share="0.0428351" slew-root="0.342025" slew-step="2.46398" slew-fixed="-0.0608377" slew-mixed="0.542233" slew-input="0.0484311"/>
      <rise current="1.66356" elasticity="0.916295" ramp="0.190873" capacitance="1.93957" fixed="0.170835" slew-share="0.0462179" slew-root="0.312216" slew-step="2.45823" slew-fixed="-0.948554" slew-mixed="0.372675" slew-input="0.0406762"/>
      <noise state="4" voh="0.32881" vih="0.20076" vih1="0.051121" vil="0.14614" vil1="0.049739" vol="0.022231"/>
      <noise state="5" voh="0.32788" vih="0.20033" vih1="0.051283" vil="0.14471" vil1="0.051374" vol="0.022318"/>
      <noise state="6" voh="0.32765" vih="0.20038" vih1="0.051311" vil="0.1447" vil1="0.051255" vol="0.02223"/>
      <noise state="20" voh="0.32823" vih="0.19858" vih1="0.052718" vil="0.14384" vil1="0.051262" vol="0.022602"/>
      <noise state="21" voh="0.32737" vih="0.19818" vih1="0.052978" vil="0.1424" vil1="0.052819" vol="0.022842"/>
      <noise state="22" voh="0.32739" vih="0.19818" vih1="0.052987" vil="0.1425" vil1="0.052594" vol="0.022745"/>
      <noise state="36" voh="0.32855" vih="0.19856" vih1="0.052733" vil="0.14379" vil1="0.051546" vol="0.022879"/>
      <noise state="37" voh="0.32734" vih="0.19819" vih1="0.052986" vil="0.14243" vil1="0.052835" vol="0.022793"/>
      <noise state="38" voh="0.32723" vih="0.19819" vih1="0.052939" vil="0.14243" vil1="0.05258" vol="0.022707"/>
    </input>
    <input state="37" capacitance="0.989537" energy="2.14367" short-circuit="0.0159088">
      <unseen delay-mean="0.01643" delay-worst="0.04818" slew-mean="0.02131" energy-mean="0.006969" noise-rms="0.000454"/>
      <fall current="1.84076" elasticity="0.939484" ramp="0.425407" capacitance="2.11593" fixed="-0.134913" slew-share="0.0238731" slew-root="0.548812" slew-step="2.56981" slew-fixed="-0.353089" slew-mixed="0.892254" slew-input="0.0596153"/>
      <rise current="1.63091" elasticity="0.943621" ramp="0.11501" capacitance="1.75536" fixed="0.314101" slew-share="0.0393918" slew-root="0.230323" slew-step="2.35877" slew-fixed="-0.807069" slew-mixed="0.344392" slew-input="0.0265985"/>
      <noise state="32" voh="0.32703" vih="0.20486" vih1="0.050043" vil="0.15035" vil1="0.052476" vol="0.020625"/>
      <noise state="33" voh="0.32623" vih="0.20442" vih1="0.050442" vil="0.14891" vil1="0.053933" vol="0.020739"/>
      <noise state="34" voh="0.3261" vih="0.20448" vih1="0.050508" vil="0.1489" vil1="0.053822" vol="0.020726"/>
      <noise state="36" voh="0.32609" vih="0.20443" vih1="0.050514" vil="0.14892" vil1="0.053901" vol="0.020681"/>
      <noise state="37" voh="0.3252" vih="0.20414" vih1="0.050942" vil="0.14738" vil1="0.055403" vol="0.020875"/>
      <noise state="38" voh="0.32521" vih="0.20413" vih1="0.0508" vil="0.1474" vil1="0.055481" vol="0.020823"/>
      <noise state="40" voh="0.32618" vih="0.20446" vih1="0.050606" vil="0.14889" vil1="0.053874" vol="0.020828"/>
      <noise state="41" voh="0.32495" vih="0.20419" vih1="0.050889" vil="0.14742" vil1="0.055446" vol="0.020723"/>
      <noise state="42" voh="0.3254" vih="0.20419" vih1="0.051019" vil="0.14735" vil1="0.054992" vol="0.020994"/>
    </input>
    <input state="21" capacitance="1.00749" energy="2.29013" short-circuit="0.0147404">
      <unseen delay-mean="0.01729" delay-worst="0.05112" slew-mean="0.01678" energy-mean="0.005574" noise-rms="0.0004821"/>
      <fall current="1.74697" elasticity="0.948891" ramp="0.26168" capacitance="1.99664" fixed="0.103236" slew-share="0.0497367" slew-root="0.319652" slew-step="2.45412" slew-fixed="-0.218213" slew-mixed="0.480693" slew-input="0.0488326"/>
      <rise current="1.6358" elasticity="0.948768" ramp="0.10854" capacitance="1.8308" fixed="0.349557" slew-share="0.0472711" slew-root="0.233845" slew-step="2.38002" slew-fixed="-0.686436" slew-mixed="0.240637" slew-input="0.0350899"/>
      <noise state="16" voh="0.32832" vih="0.20255" vih1="0.049499" vil="0.14735" vil1="0.049484" vol="0.021609"/>
      <noise state="17" voh="0.32773" vih="0.20221" vih1="0.049927" vil="0.1458" vil1="0.050832" vol="0.021983"/>
      <noise state="18" voh="0.32744" vih="0.20214" vih1="0.049822" vil="0.14589" vil1="0.050989" vol="0.021655"/>
      <noise state="20" voh="0.32732" vih="0.20221" vih1="0.049807" vil="0.14579" vil1="0.050999" vol="0.021772"/>
      <noise state="21" voh="0.3266" vih="0.20182" vih1="0.05009" vil="0.14437" vil1="0.052498" vol="0.0218"/>
      <noise state="22" voh="0.32635" vih="0.2019" vih1="0.050114" vil="0.14427" vil1="0.05242" vol="0.021767"/>
      <noise state="24" voh="0.32739" vih="0.20215" vih1="0.049837" vil="0.14587" vil1="0.051007" vol="0.021707"/>
      <noise state="25" voh="0.32639" vih="0.20194" vih1="0.050056" vil="0.14417" vil1="0.052508" vol="0.021908"/>
      <noise state="26" voh="0.32612" vih="0.20192" vih1="0.050181" vil="0.14429" vil1="0.052306" vol="0.021578"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.965328" energy="1.64928" short-circuit="0.0164544">
      <unseen delay-mean="0.01919" delay-worst="0.07076" slew-mean="0.01764" energy-mean="0.01003" noise-rms="0.0004854"/>
      <fall current="1.70449" elasticity="0.949991" ramp="0.382857" capacitance="1.30573" fixed="0.00148139" slew-share="0.0208081" slew-root="0.440544" slew-step="2.44298" slew-fixed="0.207496" slew-mixed="0.883647" slew-input="0.0807038"/>
      <rise current="1.86733" elasticity="0.939668" ramp="0.334073" capacitance="1.47665" fixed="0.194014" slew-share="0.0397157" slew-root="0.519117" slew-step="2.65345" slew-fixed="-0.637757" slew-mixed="0.98779" slew-input="0.0374274"/>
      <noise state="6" voh="0.32848" vih="0.20932" vih1="0.05344" vil="0.15507" vil1="0.053256" vol="0.022467"/>
      <noise state="14" voh="0.3281" vih="0.20866" vih1="0.054137" vil="0.15423" vil1="0.054015" vol="0.022537"/>
      <noise state="22" voh="0.32814" vih="0.20856" vih1="0.054012" vil="0.15419" vil1="0.053963" vol="0.022288"/>
      <noise state="30" voh="0.32732" vih="0.20654" vih1="0.055921" vil="0.15171" vil1="0.055969" vol="0.022902"/>
      <noise state="38" voh="0.32815" vih="0.20855" vih1="0.054087" vil="0.15418" vil1="0.054016" vol="0.022349"/>
      <noise state="46" voh="0.32736" vih="0.20651" vih1="0.056024" vil="0.15169" vil1="0.055979" vol="0.022934"/>
      <noise state="54" voh="0.32733" vih="0.2065" vih1="0.056215" vil="0.15168" vil1="0.056062" vol="0.022839"/>
    </input>
    <input state="29" capacitance="0.975131" energy="1.7752" short-circuit="0.0176991">
      <unseen delay-mean="0.01464" delay-worst="0.04351" slew-mean="0.01749" energy-mean="0.0105" noise-rms="0.0006388"/>
      <fall current="1.63914" elasticity="0.936513" ramp="0.151538" capacitance="1.28666" fixed="0.159682" slew-share="0.052116" slew-root="0.291291" slew-step="2.37481" slew-fixed="0.211002" slew-mixed="0.513791" slew-input="0.0780362"/>
      <rise current="1.87641" elasticity="0.958362" ramp="0.480864" capacitance="1.59687" fixed="0.146834" slew-share="0.0203222" slew-root="0.55914" slew-step="2.64365" slew-fixed="-0.517836" slew-mixed="0.961599" slew-input="0.0329811"/>
      <noise state="5" voh="0.32926" vih="0.2075" vih1="0.053177" vil="0.15262" vil1="0.051285" vol="0.023166"/>
      <noise state="13" voh="0.32901" vih="0.20672" vih1="0.053902" vil="0.15175" vil1="0.051969" vol="0.023284"/>
      <noise state="21" voh="0.32885" vih="0.20681" vih1="0.053703" vil="0.15178" vil1="0.051947" vol="0.023066"/>
      <noise state="29" voh="0.32831" vih="0.20458" vih1="0.055701" vil="0.14925" vil1="0.053806" vol="0.023933"/>
      <noise state="37" voh="0.32893" vih="0.20681" vih1="0.053808" vil="0.15177" vil1="0.05195" vol="0.02327"/>
      <noise state="45" voh="0.32832" vih="0.20459" vih1="0.055636" vil="0.14924" vil1="0.053879" vol="0.023966"/>
      <noise state="53" voh="0.32814" vih="0.20466" vih1="0.055759" vil="0.14921" vil1="0.053841" vol="0.023922"/>
    </input>
    <input state="27" capacitance="0.991708" energy="1.92602" short-circuit="0.0162267">
      <unseen delay-mean="0.01727" delay-worst="0.04892" slew-mean="0.01965" energy-mean="0.007585" noise-rms="0.0004649"/>
      <fall current="1.62692" elasticity="0.955152" ramp="0.18019" capacitance="1.34757" fixed="0.152759" slew-share="0.0264862" slew-root="0.246074" slew-step="2.35204" slew-fixed="0.121935" slew-mixed="0.33666" slew-input="0.0614067"/>
      <rise current="1.86463" elasticity="0.909338" ramp="0.399698" capacitance="2.04076" fixed="-0.0185288" slew-share="0.0221134" slew-root="0.550486" slew-step="2.65526" slew-fixed="-0.96181" slew-mixed="0.786152" slew-input="0.0358562"/>
      <noise state="3" voh="0.33008" vih="0.20557" vih1="0.052963" vil="0.14917" vil1="0.048545" vol="0.023831"/>
      <noise state="11" voh="0.32991" vih="0.20474" vih1="0.053624" vil="0.1483" vil1="0.049132" vol="0.024164"/>
      <noise state="19" voh="0.32995" vih="0.20471" vih1="0.05369" vil="0.14832" vil1="0.049072" vol="0.024134"/>
      <noise state="27" voh="0.3292" vih="0.20258" vih1="0.055453" vil="0.14574" vil1="0.050809" vol="0.024924"/>
      <noise state="35" voh="0.32983" vih="0.20485" vih1="0.053532" vil="0.14826" vil1="0.049188" vol="0.024192"/>
      <noise state="43" voh="0.32917" vih="0.20249" vih1="0.055421" vil="0.1458" vil1="0.050793" vol="0.024758"/>
      <noise state="51" voh="0.32914" vih="0.20249" vih1="0.055255" vil="0.1458" vil1="0.050794" vol="0.024698"/>
    </input>
    <input state="51" capacitance="0.983355" energy="1.98069" short-circuit="0.016286">
      <unseen delay-mean="0.02077" delay-worst="0.05773" slew-mean="0.01684" energy-mean="0.007369" noise-rms="0.0005353"/>
      <fall current="1.65167" elasticity="0.928921" ramp="0.0643224" capacitance="1.71633" fixed="-0.00206497" slew-share="0.0995191" slew-root="0.339379" slew-step="2.41641" slew-fixed="0.0616313" slew-mixed="0.670721" slew-input="0.0949001"/>
      <rise current="1.76698" elasticity="0.926636" ramp="0.398369" capacitance="1.6991" fixed="0.276368" slew-share="0.0251146" slew-root="0.359102" slew-step="2.50709" slew-fixed="-0.796357" slew-mixed="0.419642" slew-input="0.0322761"/>
      <noise state="48" voh="0.32801" vih="0.20979" vih1="0.052654" vil="0.15605" vil1="0.052787" vol="0.021685"/>
      <noise state="49" voh="0.32761" vih="0.20964" vih1="0.052499" vil="0.15562" vil1="0.053244" vol="0.021853"/>
      <noise state="50" voh="0.32761" vih="0.20967" vih1="0.052767" vil="0.15564" vil1="0.053393" vol="0.022028"/>
      <noise state="51" voh="0.32645" vih="0.20911" vih1="0.052864" vil="0.15428" vil1="0.054964" vol="0.021916"/>
      <noise state="52" voh="0.32762" vih="0.20954" vih1="0.052699" vil="0.1556" vil1="0.053312" vol="0.021764"/>
      <noise state="53" voh="0.32628" vih="0.20921" vih1="0.052999" vil="0.15432" vil1="0.055019" vol="0.021811"/>
      <noise state="54" voh="0.32648" vih="0.20912" vih1="0.052947" vil="0.15427" vil1="0.055033" vol="0.021997"/>
    </input>
    <input state="43" capacitance="0.990723" energy="2.1326" short-circuit="0.0172839">
      <unseen delay-mean="0.01585" delay-worst="0.06779" slew-mean="0.02051" energy-mean="0.006543" noise-rms="0.0004446"/>
      <fall current="1.62183" elasticity="0.90749" ramp="0.0900066" capacitance="1.93656" fixed="0.000347828" slew-share="0.0679015" slew-root="0.269114" slew-step="2.37983" slew-fixed="-0.315139" slew-mixed="0.494942" slew-input="0.0627713"/>
      <rise current="1.80013" elasticity="0.961733" ramp="0.390596" capacitance="1.82285" fixed="0.284273" slew-share="0.0231293" slew-root="0.390098" slew-step="2.52901" slew-fixed="-0.793366" slew-mixed="0.336926" slew-input="0.0387259"/>
      <noise state="40" voh="0.3289" vih="0.2081" vih1="0.052262" vil="0.15357" vil1="0.050841" vol="0.022758"/>
      <noise state="41" voh="0.32836" vih="0.20797" vih1="0.052281" vil="0.15314" vil1="0.051317" vol="0.022538"/>
      <noise state="42" voh="0.32838" vih="0.20788" vih1="0.052255" vil="0.15312" vil1="0.051432" vol="0.022451"/>
      <noise state="43" voh="0.32722" vih="0.20756" vih1="0.052473" vil="0.15173" vil1="0.052969" vol="0.022737"/>
      <noise state="44" voh="0.32824" vih="0.20815" vih1="0.052385" vil="0.15317" vil1="0.051348" vol="0.022648"/>
      <noise state="45" voh="0.32728" vih="0.20746" vih1="0.052827" vil="0.15173" vil1="0.052978" vol="0.022704"/>
      <noise state="46" voh="0.32716" vih="0.20762" vih1="0.052668" vil="0.15173" vil1="0.052994" vol="0.022775"/>
    </input>
    <input state="27" capacitance="1.00616" energy="2.2675" short-circuit="0.0186595">
      <unseen delay-mean="0.0203" delay-worst="0.07832" slew-mean="0.02295" energy-mean="0.007211" noise-rms="0.0007252"/>
      <fall current="1.6075" elasticity="0.957004" ramp="0.0753872" capacitance="1.85999" fixed="0.103042" slew-share="0.0532894" slew-root="0.205235" slew-step="2.33425" slew-fixed="-0.123001" slew-mixed="0.274918" slew-input="0.0555081"/>
      <rise current="1.77385" elasticity="0.943573" ramp="0.37967" capacitance="2.1529" fixed="0.171495" slew-share="0.0237815" slew-root="0.36348" slew-step="2.51792" slew-fixed="-1.16886" slew-mixed="0.453319" slew-input="0.0253919"/>
      <noise state="24" voh="0.32974" vih="0.20628" vih1="0.051841" vil="0.15006" vil1="0.048092" vol="0.023453"/>
      <noise state="25" voh="0.32935" vih="0.20593" vih1="0.052169" vil="0.14964" vil1="0.04857" vol="0.023192"/>
      <noise state="26" voh="0.32938" vih="0.20601" vih1="0.052229" vil="0.14959" vil1="0.048531" vol="0.02342"/>
      <noise state="27" voh="0.32825" vih="0.20574" vih1="0.053123" vil="0.14812" vil1="0.050157" vol="0.023594"/>
      <noise state="28" voh="0.32933" vih="0.20601" vih1="0.052138" vil="0.14959" vil1="0.048632" vol="0.023387"/>
      <noise state="29" voh="0.32818" vih="0.20565" vih1="0.052348" vil="0.14809" vil1="0.0502" vol="0.023533"/>
      <noise state="30" voh="0.32826" vih="0.20567" vih1="0.05254" vil="0.14807" vil1="0.050133" vol="0.023671"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.956786" energy="2.07974" short-circuit="0.0072792">
      <unseen delay-mean="0.01836" delay-worst="0.05376" slew-mean="0.01908" energy-mean="0.01045" noise-rms="0.0004606"/>
      <fall current="1.84684" elasticity="0.978493" ramp="0.396282" capacitance="1.52102" fixed="0.404391" slew-share="0.0291619" slew-root="0.52022" slew-step="2.56528" slew-fixed="-0.684203" slew-mixed="0.960926" slew-input="0.0337358"/>
      <rise current="1.75461" elasticity="0.933435" ramp="0.221536" capacitance="1.47508" fixed="0.250754" slew-share="0.0293468" slew-root="0.341181" slew-step="2.48889" slew-fixed="-0.541638" slew-mixed="0.425879" slew-input="0.0388235"/>
      <noise state="2" voh="0.32708" vih="0.20493" vih1="0.050119" vil="0.15047" vil1="0.052371" vol="0.020559"/>
      <noise state="4" voh="0.32912" vih="0.19956" vih1="0.052332" vil="0.14507" vil1="0.050316" vol="0.022667"/>
    </input>
    <input state="1" capacitance="0.990581" energy="1.96455" short-circuit="0.0116373">
      <unseen delay-mean="0.0188" delay-worst="0.04813" slew-mean="0.01781" energy-mean="0.007783" noise-rms="0.0007255"/>
      <fall current="1.74957" elasticity="0.952791" ramp="0.216992" capacitance="1.60704" fixed="0.25179" slew-share="0.0514625" slew-root="0.299423" slew-step="2.47034" slew-fixed="-0.663763" slew-mixed="0.358935" slew-input="0.0403212"/>
      <rise current="1.78548" elasticity="0.935549" ramp="0.529141" capacitance="1.43704" fixed="0.384025" slew-share="-0.00413357" slew-root="0.381225" slew-step="2.53491" slew-fixed="-0.617975" slew-mixed="0.484051" slew-input="0.0323652"/>
      <noise state="1" voh="0.32825" vih="0.20273" vih1="0.049473" vil="0.14742" vil1="0.049539" vol="0.021688"/>
      <noise state="4" voh="0.3282" vih="0.20262" vih1="0.049449" vil="0.14725" vil1="0.04953" vol="0.021705"/>
    </input>
    <input state="1" capacitance="0.969054" energy="1.58299" short-circuit="0.016197">
      <unseen delay-mean="0.0159" delay-worst="0.03474" slew-mean="0.0218" energy-mean="0.01498" noise-rms="0.0005312"/>
      <fall current="1.85542" elasticity="0.92433" ramp="0.36564" capacitance="1.11843" fixed="0.214531" slew-share="0.0364212" slew-root="0.534453" slew-step="2.57602" slew-fixed="0.16462" slew-mixed="1.26135" slew-input="0.0503173"/>
      <rise current="1.88953" elasticity="0.956704" ramp="0.429256" capacitance="1.31997" fixed="0.236804" slew-share="0.0213696" slew-root="0.554001" slew-step="2.63215" slew-fixed="-0.457069" slew-mixed="1.09822" slew-input="0.0329666"/>
      <noise state="1" voh="0.32832" vih="0.20207" vih1="0.053033" vil="0.14793" vil1="0.05308" vol="0.021689"/>
      <noise state="2" voh="0.32833" vih="0.20209" vih1="0.053068" vil="0.14792" vil1="0.053063" vol="0.021782"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.896408" energy="1.97978" short-circuit="0.00892641">
      <unseen delay-mean="0.01305" delay-worst="0.03058" slew-mean="0.01645" energy-mean="0.005033" noise-rms="0.0003482"/>
      <fall current="1.62293" elasticity="0.925392" ramp="0.0440853" capacitance="1.85968" fixed="0.139932" slew-share="0.0762107" slew-root="0.241256" slew-step="2.37898" slew-fixed="-0.983858" slew-mixed="0.31041" slew-input="0.0558362"/>
      <rise current="1.73205" elasticity="0.921642" ramp="0.266291" capacitance="1.51362" fixed="0.320635" slew-share="0.0512204" slew-root="0.276429" slew-step="2.46303" slew-fixed="-0.732718" slew-mixed="0.464326" slew-input="0.0342174"/>
      <noise state="6" voh="0.32724" vih="0.20754" vih1="0.052686" vil="0.15179" vil1="0.053039" vol="0.022784"/>
      <noise state="8" voh="0.32755" vih="0.19821" vih1="0.053345" vil="0.14238" vil1="0.052484" vol="0.023045"/>
    </input>
    <input state="5" capacitance="0.990768" energy="2.09051" short-circuit="0.00911235">
      <unseen delay-mean="0.01425" delay-worst="0.05037" slew-mean="0.01852" energy-mean="0.00503" noise-rms="0.001236"/>
      <fall current="1.59336" elasticity="0.936248" ramp="0.0212813" capacitance="1.73729" fixed="0.225185" slew-share="0.0729869" slew-root="0.14388" slew-step="2.32706" slew-fixed="-0.789677" slew-mixed="0.205966" slew-input="0.0461185"/>
      <rise current="1.74468" elasticity="0.919111" ramp="0.302717" capacitance="1.76222" fixed="0.214583" slew-share="0.0355597" slew-root="0.322187" slew-step="2.47988" slew-fixed="-0.78976" slew-mixed="0.354656" slew-input="0.0392097"/>
      <noise state="5" voh="0.32802" vih="0.2057" vih1="0.052344" vil="0.14815" vil1="0.050281" vol="0.023382"/>
      <noise state="8" voh="0.32629" vih="0.2019" vih1="0.05024" vil="0.14429" vil1="0.052401" vol="0.0218"/>
    </input>
    <input state="3" capacitance="0.955403" energy="2.02747" short-circuit="0.00409106">
      <unseen delay-mean="0.016" delay-worst="0.04412" slew-mean="0.02093" energy-mean="0.00893" noise-rms="0.0005958"/>
      <fall current="1.63897" elasticity="0.930783" ramp="0.0291042" capacitance="1.868" fixed="0.113786" slew-share="0.0934187" slew-root="0.303092" slew-step="2.40992" slew-fixed="-1.21639" slew-mixed="0.651715" slew-input="0.0490541"/>
      <rise current="1.75789" elasticity="0.949046" ramp="0.359875" capacitance="1.27863" fixed="0.40948" slew-share="0.0293047" slew-root="0.327781" slew-step="2.48916" slew-fixed="-0.276568" slew-mixed="0.445802" slew-input="0.0401686"/>
      <noise state="3" voh="0.32625" vih="0.20934" vih1="0.05299" vil="0.1544" vil1="0.055014" vol="0.021983"/>
      <noise state="8" voh="0.32814" vih="0.19563" vih1="0.055022" vil="0.14078" vil1="0.052979" vol="0.023698"/>
    </input>
    <input state="2" capacitance="0.974588" energy="1.70078" short-circuit="0.0141932">
      <unseen delay-mean="0.01441" delay-worst="0.04069" slew-mean="0.02239" energy-mean="0.01238" noise-rms="0.0002812"/>
      <fall current="1.90069" elasticity="0.965741" ramp="0.546708" capacitance="1.33697" fixed="0.307731" slew-share="0.0103675" slew-root="0.573893" slew-step="2.65795" slew-fixed="-0.238144" slew-mixed="0.994958" slew-input="0.0370974"/>
      <rise current="1.97703" elasticity="0.948759" ramp="0.398754" capacitance="1.00215" fixed="0.232153" slew-share="0.0503326" slew-root="0.592311" slew-step="2.69848" slew-fixed="0.390684" slew-mixed="1.52068" slew-input="0.0699601"/>
      <noise state="1" voh="0.32891" vih="0.20424" vih1="0.051228" vil="0.15042" vil1="0.051268" vol="0.021216"/>
      <noise state="2" voh="0.3291" vih="0.20413" vih1="0.051238" vil="0.15042" vil1="0.051221" vol="0.021197"/>
      <noise state="3" voh="0.32888" vih="0.19957" vih1="0.051204" vil="0.14583" vil1="0.051185" vol="0.021049"/>
      <noise state="4" voh="0.32908" vih="0.20416" vih1="0.05126" vil="0.15042" vil1="0.051236" vol="0.021279"/>
      <noise state="5" voh="0.32879" vih="0.1996" vih1="0.051241" vil="0.14585" vil1="0.051351" vol="0.020984"/>
      <noise state="6" voh="0.32877" vih="0.19958" vih1="0.051232" vil="0.14579" vil1="0.051149" vol="0.02103"/>
    </input>
  </topology>
</cell-models>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet7" vdd="0.5V" fingerprint="0387d98b283a11e6"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.986105" energy="1.50689" short-circuit="0.0286254">
      <unseen delay-mean="0.02331" delay-worst="0.1427" slew-mean="0.0263" energy-mean="0.03383" noise-rms="0.0003411"/>
      <fall current="2.15734" elasticity="0.989335" ramp="0.55117" capacitance="0.678259" fixed="0.818396" slew-share="-7.49984e-05" slew-root="0.58771" slew-step="2.97708" slew-fixed="0.342967" slew-mixed="1.63291" slew-input="0.015496"/>
      <rise current="2.1433" elasticity="0.950683" ramp="0.33265" capacitance="0.935494" fixed="0.660094" slew-share="0.0144375" slew-root="0.591971" slew-step="3.01755" slew-fixed="-0.156197" slew-mixed="1.52304" slew-input="0.0147466"/>
      <noise state="0" voh="0.47075" vih="0.28891" vih1="0.066885" vil="0.21106" vil1="0.066751" vol="0.029278"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.966792" energy="1.38696" short-circuit="0.030543">
      <unseen delay-mean="0.01994" delay-worst="0.1222" slew-mean="0.01959" energy-mean="0.02711" noise-rms="0.0006907"/>
      <fall current="1.82375" elasticity="0.897682" ramp="0.262899" capacitance="1.01618" fixed="0.315894" slew-share="0.0196017" slew-root="0.477778" slew-step="2.75458" slew-fixed="-0.241541" slew-mixed="1.13622" slew-input="0.0169178"/>
      <rise current="2.15673" elasticity="0.986265" ramp="0.534997" capacitance="0.651894" fixed="0.73961" slew-share="-0.0024633" slew-root="0.588563" slew-step="3.00774" slew-fixed="0.343265" slew-mixed="1.50288" slew-input="0.0214301"/>
      <noise state="2" voh="0.46723" vih="0.30354" vih1="0.071697" vil="0.22543" vil1="0.073955" vol="0.031035"/>
    </input>
    <input state="1" capacitance="1.00517" energy="1.65943" short-circuit="0.032152">
      <unseen delay-mean="0.01964" delay-worst="0.1174" slew-mean="0.01894" energy-mean="0.02046" noise-rms="0.0006868"/>
      <fall current="1.68571" elasticity="0.902243" ramp="0.0205504" capacitance="1.34563" fixed="0.28155" slew-share="0.0347197" slew-root="0.193185" slew-step="2.5494" slew-fixed="-0.65939" slew-mixed="0.534599" slew-input="0.0190944"/>
      <rise current="2.12911" elasticity="0.941608" ramp="0.612931" capacitance="1.28984" fixed="0.468077" slew-share="-0.0168663" slew-root="0.601897" slew-step="3.01579" slew-fixed="-0.142516" slew-mixed="1.43644" slew-input="0.0178021"/>
      <noise state="1" voh="0.47077" vih="0.29919" vih1="0.074383" vil="0.21343" vil1="0.067873" vol="0.033299"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.961497" energy="1.27457" short-circuit="0.0356404">
      <unseen delay-mean="0.02046" delay-worst="0.079" slew-mean="0.01656" energy-mean="0.02245" noise-rms="0.002286"/>
      <fall current="1.67329" elasticity="0.896613" ramp="0.114339" capacitance="0.698767" fixed="0.360837" slew-share="0.071684" slew-root="0.332955" slew-step="2.58733" slew-fixed="0.450629" slew-mixed="0.925045" slew-input="0.0235208"/>
      <rise current="2.1531" elasticity="0.929578" ramp="0.67365" capacitance="0.943041" fixed="0.409653" slew-share="-0.0414853" slew-root="0.645224" slew-step="3.07193" slew-fixed="-0.292252" slew-mixed="1.41324" slew-input="0.0193784"/>
      <noise state="6" voh="0.46591" vih="0.31342" vih1="0.07403" vil="0.2353" vil1="0.076401" vol="0.031915"/>
    </input>
    <input state="5" capacitance="0.977981" energy="1.48906" short-circuit="0.0365216">
      <unseen delay-mean="0.01742" delay-worst="0.07093" slew-mean="0.01614" energy-mean="0.02213" noise-rms="0.001113"/>
      <fall current="1.6088" elasticity="0.899826" ramp="0.132515" capacitance="0.92536" fixed="0.419938" slew-share="0.0419737" slew-root="0.193631" slew-step="2.49492" slew-fixed="0.13778" slew-mixed="0.496777" slew-input="0.0314583"/>
      <rise current="2.1426" elasticity="0.938642" ramp="0.477886" capacitance="1.29035" fixed="0.356633" slew-share="-0.0118721" slew-root="0.607361" slew-step="3.05578" slew-fixed="-0.361645" slew-mixed="1.33711" slew-input="0.0197312"/>
      <noise state="5" voh="0.46759" vih="0.31131" vih1="0.077748" vil="0.22712" vil1="0.075135" vol="0.033356"/>
    </input>
    <input state="3" capacitance="1.00466" energy="1.6982" short-circuit="0.0396231">
      <unseen delay-mean="0.01641" delay-worst="0.05656" slew-mean="0.01801" energy-mean="0.02225" noise-rms="0.00164"/>
      <fall current="1.56405" elasticity="0.865498" ramp="0.0835343" capacitance="1.34398" fixed="0.227242" slew-share="0.0181524" slew-root="0.0991433" slew-step="2.42224" slew-fixed="-0.538444" slew-mixed="0.312812" slew-input="0.026604"/>
      <rise current="2.10303" elasticity="0.881958" ramp="0.399608" capacitance="1.89224" fixed="-0.0198941" slew-share="-0.00972426" slew-root="0.615055" slew-step="3.05912" slew-fixed="-0.834726" slew-mixed="1.22484" slew-input="0.0205695"/>
      <noise state="3" voh="0.47052" vih="0.30886" vih1="0.078531" vil="0.21455" vil1="0.069252" vol="0.034596"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.958739" energy="1.20153" short-circuit="0.038561">
      <unseen delay-mean="0.0183" delay-worst="0.09797" slew-mean="0.01561" energy-mean="0.01804" noise-rms="0.002073"/>
      <fall current="1.59257" elasticity="0.876109" ramp="0.0813002" capacitance="0.936" fixed="0.0967258" slew-share="0.0866016" slew-root="0.251722" slew-step="2.50771" slew-fixed="0.0923523" slew-mixed="0.67535" slew-input="0.0264607"/>
      <rise current="2.15623" elasticity="0.919723" ramp="0.690284" capacitance="0.974061" fixed="0.295134" slew-share="-0.0440028" slew-root="0.645781" slew-step="3.10548" slew-fixed="-0.354875" slew-mixed="1.36668" slew-input="0.0205692"/>
      <noise state="14" voh="0.46538" vih="0.32147" vih1="0.07453" vil="0.24313" vil1="0.076796" vol="0.032431"/>
    </input>
    <input state="13" capacitance="0.965333" energy="1.39265" short-circuit="0.0381173">
      <unseen delay-mean="0.01751" delay-worst="0.0579" slew-mean="0.02148" energy-mean="0.01855" noise-rms="0.001022"/>
      <fall current="1.59171" elasticity="0.900884" ramp="0.284174" capacitance="0.989941" fixed="0.250011" slew-share="0.0229654" slew-root="0.224334" slew-step="2.47876" slew-fixed="0.122312" slew-mixed="0.431922" slew-input="0.0368216"/>
      <rise current="2.18623" elasticity="0.95159" ramp="0.452543" capacitance="1.36289" fixed="0.192763" slew-share="-0.0175497" slew-root="0.637877" slew-step="3.13729" slew-fixed="-0.666208" slew-mixed="1.31765" slew-input="0.0192595"/>
      <noise state="13" voh="0.46635" vih="0.32034" vih1="0.076695" vil="0.23697" vil1="0.076578" vol="0.033347"/>
    </input>
    <input state="11" capacitance="0.976883" energy="1.56651" short-circuit="0.0403812">
      <unseen delay-mean="0.01556" delay-worst="0.04847" slew-mean="0.01917" energy-mean="0.02185" noise-rms="0.001695"/>
      <fall current="1.53657" elasticity="0.890831" ramp="0.014879" capacitance="1.13957" fixed="0.297853" slew-share="0.0453161" slew-root="0.0848633" slew-step="2.40314" slew-fixed="-0.199087" slew-mixed="0.316069" slew-input="0.0396986"/>
      <rise current="2.14029" elasticity="0.976305" ramp="0.548552" capacitance="1.19612" fixed="0.397305" slew-share="-0.00938366" slew-root="0.590196" slew-step="2.98195" slew-fixed="0.223598" slew-mixed="1.37975" slew-input="0.023585"/>
      <noise state="11" voh="0.4676" vih="0.31874" vih1="0.07925" vil="0.22797" vil1="0.075364" vol="0.033968"/>
    </input>
    <input state="7" capacitance="1.00433" energy="1.74458" short-circuit="0.0376622">
      <unseen delay-mean="0.01403" delay-worst="0.06427" slew-mean="0.01688" energy-mean="0.01502" noise-rms="0.001446"/>
      <fall current="1.52638" elasticity="0.88928" ramp="0.018292" capacitance="1.32728" fixed="0.190076" slew-share="0.0239407" slew-root="0.0524726" slew-step="2.38689" slew-fixed="-0.514604" slew-mixed="0.212976" slew-input="0.0340046"/>
      <rise current="2.15421" elasticity="0.946691" ramp="0.463743" capacitance="1.84709" fixed="-0.100204" slew-share="-0.026294" slew-root="0.660806" slew-step="3.08101" slew-fixed="-0.49599" slew-mixed="1.21728" slew-input="0.0259002"/>
      <noise state="7" voh="0.46996" vih="0.31782" vih1="0.080536" vil="0.21573" vil1="0.071536" vol="0.035438"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.968518" energy="1.72308" short-circuit="0.0301458">
      <unseen delay-mean="0.01749" delay-worst="0.06854" slew-mean="0.02158" energy-mean="0.02296" noise-rms="0.0007013"/>
      <fall current="2.14085" elasticity="0.956475" ramp="0.518795" capacitance="1.25926" fixed="0.26829" slew-share="-0.0178432" slew-root="0.63208" slew-step="3.02401" slew-fixed="0.115513" slew-mixed="1.54017" slew-input="0.0255539"/>
      <rise current="1.80541" elasticity="0.888131" ramp="0.223039" capacitance="1.36975" fixed="0.366267" slew-share="0.0333173" slew-root="0.449304" slew-step="2.73754" slew-fixed="-0.221" slew-mixed="1.05129" slew-input="0.0169995"/>
      <noise state="0" voh="0.46973" vih="0.28114" vih1="0.071442" vil="0.20308" vil1="0.069554" vol="0.031316"/>
      <noise state="2" voh="0.46902" vih="0.27467" vih1="0.074472" vil="0.1965" vil1="0.072402" vol="0.032693"/>
      <noise state="4" voh="0.46907" vih="0.27465" vih1="0.074025" vil="0.19665" vil1="0.071796" vol="0.032631"/>
    </input>
    <input state="4" capacitance="0.985965" energy="1.78176" short-circuit="0.0347818">
      <unseen delay-mean="0.01738" delay-worst="0.05025" slew-mean="0.01801" energy-mean="0.02809" noise-rms="0.001445"/>
      <fall current="1.83296" elasticity="0.896238" ramp="0.18843" capacitance="1.62292" fixed="0.252082" slew-share="0.0249666" slew-root="0.480039" slew-step="2.77849" slew-fixed="-0.511645" slew-mixed="1.03559" slew-input="0.0181107"/>
      <rise current="1.71383" elasticity="0.90865" ramp="0.231857" capacitance="1.1815" fixed="0.503685" slew-share="-0.00481721" slew-root="0.247516" slew-step="2.58201" slew-fixed="-0.288164" slew-mixed="0.498657" slew-input="0.0245402"/>
      <noise state="4" voh="0.46156" vih="0.30112" vih1="0.072659" vil="0.21659" vil1="0.084895" vol="0.031052"/>
    </input>
    <input state="2" capacitance="1.02121" energy="2.00641" short-circuit="0.039291">
      <unseen delay-mean="0.01587" delay-worst="0.07391" slew-mean="0.0202" energy-mean="0.0197" noise-rms="0.0006748"/>
      <fall current="1.70116" elasticity="0.879183" ramp="0.189606" capacitance="2.30604" fixed="-0.0110201" slew-share="0.00316929" slew-root="0.227785" slew-step="2.5923" slew-fixed="-1.49474" slew-mixed="0.420764" slew-input="0.0210937"/>
      <rise current="1.69898" elasticity="0.860632" ramp="0.143992" capacitance="2.04044" fixed="0.130182" slew-share="0.00559726" slew-root="0.238378" slew-step="2.60899" slew-fixed="-1.16689" slew-mixed="0.418573" slew-input="0.0223845"/>
      <noise state="2" voh="0.46674" vih="0.29674" vih1="0.076367" vil="0.20326" vil1="0.075243" vol="0.033516"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.950533" energy="1.55152" short-circuit="0.0321305">
      <unseen delay-mean="0.01475" delay-worst="0.05684" slew-mean="0.01655" energy-mean="0.02145" noise-rms="0.001034"/>
      <fall current="1.84017" elasticity="0.923559" ramp="0.322416" capacitance="0.928678" fixed="0.418733" slew-share="0.0135417" slew-root="0.482031" slew-step="2.72026" slew-fixed="0.679718" slew-mixed="1.19318" slew-input="0.0364766"/>
      <rise current="1.82536" elasticity="0.895742" ramp="0.262638" capacitance="1.36462" fixed="0.252501" slew-share="0.0164947" slew-root="0.473883" slew-step="2.77653" slew-fixed="-0.378288" slew-mixed="0.947343" slew-input="0.0229969"/>
      <noise state="2" voh="0.46579" vih="0.29618" vih1="0.078536" vil="0.21724" vil1="0.079146" vol="0.033288"/>
      <noise state="6" voh="0.4652" vih="0.28952" vih1="0.082482" vil="0.21041" vil1="0.082414" vol="0.034817"/>
      <noise state="10" voh="0.46524" vih="0.28955" vih1="0.082613" vil="0.21041" vil1="0.082323" vol="0.034702"/>
    </input>
    <input state="5" capacitance="0.989136" energy="1.71755" short-circuit="0.0358226">
      <unseen delay-mean="0.01641" delay-worst="0.0785" slew-mean="0.01826" energy-mean="0.02223" noise-rms="0.001256"/>
      <fall current="1.69732" elasticity="0.872793" ramp="0.178952" capacitance="1.2935" fixed="0.281368" slew-share="-0.000462101" slew-root="0.2404" slew-step="2.57929" slew-fixed="0.0880158" slew-mixed="0.492141" slew-input="0.0320346"/>
      <rise current="1.80713" elasticity="0.897673" ramp="0.239962" capacitance="1.69337" fixed="0.172481" slew-share="0.0320287" slew-root="0.445218" slew-step="2.74916" slew-fixed="-0.548388" slew-mixed="0.967161" slew-input="0.0175699"/>
      <noise state="1" voh="0.46986" vih="0.29057" vih1="0.081175" vil="0.20559" vil1="0.070977" vol="0.036219"/>
      <noise state="5" voh="0.46907" vih="0.28331" vih1="0.084608" vil="0.19919" vil1="0.072599" vol="0.038296"/>
      <noise state="9" voh="0.4691" vih="0.28332" vih1="0.084848" vil="0.19902" vil1="0.072897" vol="0.038495"/>
    </input>
    <input state="9" capacitance="0.984243" energy="1.85727" short-circuit="0.0349454">
      <unseen delay-mean="0.01808" delay-worst="0.06788" slew-mean="0.01866" energy-mean="0.01968" noise-rms="0.001393"/>
      <fall current="1.79321" elasticity="0.860477" ramp="0.178068" capacitance="1.93478" fixed="-0.0399326" slew-share="0.0284822" slew-root="0.456792" slew-step="2.7225" slew-fixed="-0.445617" slew-mixed="1.03154" slew-input="0.0251715"/>
      <rise current="1.70946" elasticity="0.912677" ramp="0.297257" capacitance="1.70888" fixed="0.258684" slew-share="-0.0163028" slew-root="0.257562" slew-step="2.59575" slew-fixed="-0.783296" slew-mixed="0.358955" slew-input="0.0258724"/>
      <noise state="8" voh="0.46396" vih="0.3016" vih1="0.072139" vil="0.22121" vil1="0.079366" vol="0.030854"/>
      <noise state="9" voh="0.4614" vih="0.30101" vih1="0.072311" vil="0.2168" vil1="0.084911" vol="0.030824"/>
      <noise state="10" voh="0.46135" vih="0.30094" vih1="0.073516" vil="0.21673" vil1="0.085154" vol="0.030877"/>
    </input>
    <input state="5" capacitance="1.01924" energy="2.02138" short-circuit="0.0418583">
      <unseen delay-mean="0.01605" delay-worst="0.04498" slew-mean="0.01633" energy-mean="0.02314" noise-rms="0.0007538"/>
      <fall current="1.67632" elasticity="0.849966" ramp="0.220244" capacitance="2.36361" fixed="-0.185023" slew-share="-0.00370304" slew-root="0.228794" slew-step="2.56949" slew-fixed="-1.17885" slew-mixed="0.474926" slew-input="0.0262651"/>
      <rise current="1.6801" elasticity="0.867474" ramp="0.102323" capacitance="2.04107" fixed="0.17742" slew-share="0.0274301" slew-root="0.202261" slew-step="2.5808" slew-fixed="-0.96195" slew-mixed="0.356866" slew-input="0.0245218"/>
      <noise state="4" voh="0.468" vih="0.29736" vih1="0.07557" vil="0.20832" vil1="0.072014" vol="0.033238"/>
      <noise state="5" voh="0.46658" vih="0.29667" vih1="0.07584" vil="0.20332" vil1="0.075818" vol="0.03344"/>
      <noise state="6" voh="0.46641" vih="0.29681" vih1="0.075554" vil="0.20321" vil1="0.07598" vol="0.03343"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.961699" energy="1.52779" short-circuit="0.0353117">
      <unseen delay-mean="0.01437" delay-worst="0.04166" slew-mean="0.02043" energy-mean="0.01831" noise-rms="0.000964"/>
      <fall current="2.14429" elasticity="0.921327" ramp="0.502651" capacitance="1.26922" fixed="0.167289" slew-share="-0.021801" slew-root="0.638177" slew-step="3.0477" slew-fixed="-0.0996136" slew-mixed="1.45384" slew-input="0.0265043"/>
      <rise current="1.68457" elasticity="0.888642" ramp="0.228068" capacitance="1.25772" fixed="0.201961" slew-share="0.0426487" slew-root="0.36842" slew-step="2.60299" slew-fixed="-0.0603622" slew-mixed="0.829545" slew-input="0.0199973"/>
      <noise state="0" voh="0.4683" vih="0.26924" vih1="0.075401" vil="0.19106" vil1="0.072653" vol="0.033802"/>
      <noise state="4" voh="0.46832" vih="0.26465" vih1="0.076302" vil="0.18653" vil1="0.073744" vol="0.033576"/>
      <noise state="8" voh="0.46831" vih="0.26461" vih1="0.076343" vil="0.18645" vil1="0.073909" vol="0.033611"/>
    </input>
    <input state="4" capacitance="0.978339" energy="1.74575" short-circuit="0.0345998">
      <unseen delay-mean="0.01815" delay-worst="0.06886" slew-mean="0.01987" energy-mean="0.01653" noise-rms="0.001055"/>
      <fall current="2.14396" elasticity="0.918334" ramp="0.473897" capacitance="1.2302" fixed="0.427116" slew-share="-0.00580075" slew-root="0.609745" slew-step="3.04211" slew-fixed="0.489626" slew-mixed="1.46323" slew-input="0.0289742"/>
      <rise current="1.60764" elasticity="0.877079" ramp="0.0766058" capacitance="1.5245" fixed="0.248244" slew-share="0.0499657" slew-root="0.181592" slew-step="2.49315" slew-fixed="-0.422586" slew-mixed="0.423573" slew-input="0.0284144"/>
      <noise state="0" voh="0.46685" vih="0.27912" vih1="0.07193" vil="0.19454" vil1="0.075381" vol="0.030935"/>
      <noise state="4" voh="0.46687" vih="0.27304" vih1="0.074333" vil="0.18894" vil1="0.076129" vol="0.032104"/>
      <noise state="8" voh="0.46695" vih="0.27298" vih1="0.07418" vil="0.18894" vil1="0.07593" vol="0.032108"/>
    </input>
    <input state="8" capacitance="0.986132" energy="1.7817" short-circuit="0.0382145">
      <unseen delay-mean="0.01954" delay-worst="0.08719" slew-mean="0.01222" energy-mean="0.01889" noise-rms="0.001976"/>
      <fall current="1.81147" elasticity="0.896668" ramp="0.110416" capacitance="1.75354" fixed="0.114436" slew-share="0.0365384" slew-root="0.46077" slew-step="2.74837" slew-fixed="-0.439465" slew-mixed="0.877723" slew-input="0.0284563"/>
      <rise current="1.58876" elasticity="0.869924" ramp="0.164279" capacitance="1.15306" fixed="0.430683" slew-share="-0.0134061" slew-root="0.152256" slew-step="2.47974" slew-fixed="-0.248397" slew-mixed="0.260283" slew-input="0.0331838"/>
      <noise state="8" voh="0.45926" vih="0.29967" vih1="0.073797" vil="0.20734" vil1="0.093845" vol="0.031016"/>
    </input>
    <input state="4" capacitance="1.02129" energy="1.97383" short-circuit="0.0408222">
      <unseen delay-mean="0.01145" delay-worst="0.07436" slew-mean="0.01787" energy-mean="0.01963" noise-rms="0.0004934"/>
      <fall current="1.65711" elasticity="0.851306" ramp="0.135781" capacitance="2.15025" fixed="-0.00573464" slew-share="0.0177486" slew-root="0.191564" slew-step="2.53337" slew-fixed="-0.940916" slew-mixed="0.361707" slew-input="0.0279941"/>
      <rise current="1.57641" elasticity="0.850712" ramp="0.0793366" capacitance="1.91001" fixed="0.0709078" slew-share="0.00835601" slew-root="0.120898" slew-step="2.46772" slew-fixed="-1.16969" slew-mixed="0.278605" slew-input="0.0285523"/>
      <noise state="4" voh="0.46505" vih="0.29568" vih1="0.077294" vil="0.19338" vil1="0.0808" vol="0.033882"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.963398" energy="1.76097" short-circuit="0.0294178">
      <unseen delay-mean="0.02201" delay-worst="0.1085" slew-mean="0.02184" energy-mean="0.01411" noise-rms="0.001198"/>
      <fall current="2.12693" elasticity="0.914404" ramp="0.520962" capacitance="1.33172" fixed="0.138375" slew-share="-0.0219564" slew-root="0.637004" slew-step="3.00988" slew-fixed="0.512455" slew-mixed="1.4732" slew-input="0.0372373"/>
      <rise current="1.65131" elasticity="0.85657" ramp="0.0909639" capacitance="1.71372" fixed="0.0539784" slew-share="0.0761995" slew-root="0.319809" slew-step="2.58048" slew-fixed="-0.473851" slew-mixed="0.718951" slew-input="0.0195417"/>
      <noise state="0" voh="0.46913" vih="0.27469" vih1="0.07384" vil="0.19673" vil1="0.071329" vol="0.032486"/>
      <noise state="2" voh="0.46852" vih="0.26912" vih1="0.075574" vil="0.19101" vil1="0.073014" vol="0.033501"/>
      <noise state="4" voh="0.46842" vih="0.26907" vih1="0.075186" vil="0.19087" vil1="0.072523" vol="0.033646"/>
      <noise state="8" voh="0.46864" vih="0.2693" vih1="0.075237" vil="0.19122" vil1="0.072678" vol="0.033209"/>
      <noise state="10" voh="0.4683" vih="0.26479" vih1="0.075715" vil="0.18671" vil1="0.073225" vol="0.033558"/>
      <noise state="12" voh="0.46824" vih="0.26463" vih1="0.075484" vil="0.18638" vil1="0.07257" vol="0.033598"/>
      <noise state="16" voh="0.4685" vih="0.26932" vih1="0.076626" vil="0.19121" vil1="0.0741" vol="0.033539"/>
      <noise state="18" voh="0.46814" vih="0.26466" vih1="0.077005" vil="0.18648" vil1="0.074322" vol="0.033944"/>
      <noise state="20" voh="0.46813" vih="0.26468" vih1="0.076761" vil="0.18655" vil1="0.074337" vol="0.03402"/>
    </input>
    <input state="12" capacitance="0.961972" energy="1.81271" short-circuit="0.0335624">
      <unseen delay-mean="0.01413" delay-worst="0.04843" slew-mean="0.01676" energy-mean="0.01762" noise-rms="0.001341"/>
      <fall current="1.85323" elasticity="0.929205" ramp="0.423089" capacitance="1.71726" fixed="0.0736331" slew-share="-0.0212335" slew-root="0.531899" slew-step="2.77709" slew-fixed="-0.257845" slew-mixed="1.01319" slew-input="0.0307737"/>
      <rise current="1.59536" elasticity="0.833366" ramp="0.012318" capacitance="1.78361" fixed="0.120755" slew-share="0.045024" slew-root="0.186001" slew-step="2.5035" slew-fixed="-0.943918" slew-mixed="0.426256" slew-input="0.0295894"/>
      <noise state="4" voh="0.46148" vih="0.29384" vih1="0.078908" vil="0.20932" vil1="0.087531" vol="0.033049"/>
      <noise state="12" voh="0.4612" vih="0.28772" vih1="0.082791" vil="0.20279" vil1="0.089641" vol="0.034857"/>
      <noise state="20" voh="0.46152" vih="0.28756" vih1="0.083007" vil="0.20287" vil1="0.089068" vol="0.034761"/>
    </input>
    <input state="10" capacitance="0.998532" energy="1.9884" short-circuit="0.0368983">
      <unseen delay-mean="0.02019" delay-worst="0.08111" slew-mean="0.01605" energy-mean="0.01584" noise-rms="0.001207"/>
      <fall current="1.71621" elasticity="0.903802" ramp="0.173586" capacitance="1.59929" fixed="0.330352" slew-share="-0.00226596" slew-root="0.242981" slew-step="2.60039" slew-fixed="0.0417591" slew-mixed="0.45255" slew-input="0.0326825"/>
      <rise current="1.60454" elasticity="0.876691" ramp="0.0164691" capacitance="1.76515" fixed="0.28631" slew-share="0.0625005" slew-root="0.174781" slew-step="2.49806" slew-fixed="-0.426771" slew-mixed="0.387613" slew-input="0.0319249"/>
      <noise state="2" voh="0.46668" vih="0.28845" vih1="0.082021" vil="0.19661" vil1="0.076127" vol="0.036227"/>
      <noise state="10" voh="0.46697" vih="0.28126" vih1="0.085222" vil="0.19135" vil1="0.077261" vol="0.038128"/>
      <noise state="18" voh="0.46665" vih="0.28152" vih1="0.085795" vil="0.19152" vil1="0.078475" vol="0.037557"/>
    </input>
    <input state="18" capacitance="0.984058" energy="2.11354" short-circuit="0.0333592">
      <unseen delay-mean="0.01102" delay-worst="0.04131" slew-mean="0.01522" energy-mean="0.0151" noise-rms="0.002397"/>
      <fall current="1.83122" elasticity="0.931418" ramp="0.318902" capacitance="1.87262" fixed="0.182079" slew-share="0.00742396" slew-root="0.49538" slew-step="2.73399" slew-fixed="0.244861" slew-mixed="0.988124" slew-input="0.0366473"/>
      <rise current="1.57858" elasticity="0.885008" ramp="0.0129849" capacitance="1.53421" fixed="0.467434" slew-share="0.02158" slew-root="0.106452" slew-step="2.46783" slew-fixed="-0.493839" slew-mixed="0.245233" slew-input="0.0307449"/>
      <noise state="16" voh="0.46056" vih="0.30061" vih1="0.073918" vil="0.21171" vil1="0.089614" vol="0.031248"/>
      <noise state="18" voh="0.45864" vih="0.29986" vih1="0.073638" vil="0.20744" vil1="0.094038" vol="0.031039"/>
      <noise state="20" voh="0.45887" vih="0.30008" vih1="0.074175" vil="0.2071" vil1="0.092863" vol="0.031208"/>
    </input>
    <input state="10" capacitance="1.01896" energy="2.29455" short-circuit="0.037666">
      <unseen delay-mean="0.01246" delay-worst="0.04749" slew-mean="0.01544" energy-mean="0.01242" noise-rms="0.001076"/>
      <fall current="1.65709" elasticity="0.852061" ramp="0.0313681" capacitance="3.0654" fixed="-0.52945" slew-share="0.0284128" slew-root="0.190671" slew-step="2.53516" slew-fixed="-1.8073" slew-mixed="0.319681" slew-input="0.0356166"/>
      <rise current="1.58659" elasticity="0.862462" ramp="0.238009" capacitance="2.1018" fixed="0.219055" slew-share="-0.0175623" slew-root="0.151254" slew-step="2.46003" slew-fixed="-0.920146" slew-mixed="0.187538" slew-input="0.0323393"/>
      <noise state="8" voh="0.46577" vih="0.29599" vih1="0.076539" vil="0.19841" vil1="0.078658" vol="0.033655"/>
      <noise state="10" voh="0.46492" vih="0.29568" vih1="0.077435" vil="0.19335" vil1="0.080405" vol="0.033814"/>
      <noise state="12" voh="0.46486" vih="0.29544" vih1="0.077353" vil="0.19374" vil1="0.080608" vol="0.033583"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.946032" energy="1.6165" short-circuit="0.0292666">
      <unseen delay-mean="0.01364" delay-worst="0.03743" slew-mean="0.01661" energy-mean="0.01132" noise-rms="0.001181"/>
      <fall current="1.84518" elasticity="0.897991" ramp="0.355118" capacitance="1.32704" fixed="0.0811319" slew-share="-0.0124259" slew-root="0.535483" slew-step="2.75679" slew-fixed="0.28177" slew-mixed="1.12808" slew-input="0.0445039"/>
      <rise current="1.68953" elasticity="0.911762" ramp="0.129661" capacitance="1.46405" fixed="0.144708" slew-share="0.0515646" slew-root="0.361571" slew-step="2.61427" slew-fixed="-0.197507" slew-mixed="0.717223" slew-input="0.0275423"/>
      <noise state="2" voh="0.46496" vih="0.28956" vih1="0.082384" vil="0.2104" vil1="0.082388" vol="0.034993"/>
      <noise state="6" voh="0.46424" vih="0.28382" vih1="0.08523" vil="0.20438" vil1="0.084683" vol="0.036295"/>
      <noise state="10" voh="0.46465" vih="0.28386" vih1="0.085063" vil="0.2044" vil1="0.08448" vol="0.036067"/>
      <noise state="18" voh="0.46435" vih="0.28386" vih1="0.085026" vil="0.20433" vil1="0.084693" vol="0.036378"/>
      <noise state="22" voh="0.46384" vih="0.27864" vih1="0.087" vil="0.19905" vil1="0.086122" vol="0.037253"/>
      <noise state="26" voh="0.46379" vih="0.27869" vih1="0.087085" vil="0.19881" vil1="0.086454" vol="0.037434"/>
      <noise state="34" voh="0.46402" vih="0.28377" vih1="0.085036" vil="0.20424" vil1="0.084208" vol="0.036453"/>
      <noise state="38" voh="0.46361" vih="0.27888" vih1="0.087267" vil="0.19934" vil1="0.086675" vol="0.03709"/>
      <noise state="42" voh="0.46391" vih="0.2788" vih1="0.086682" vil="0.1991" vil1="0.086059" vol="0.03711"/>
    </input>
    <input state="21" capacitance="0.98533" energy="1.74373" short-circuit="0.0357652">
      <unseen delay-mean="0.01744" delay-worst="0.06384" slew-mean="0.0148" energy-mean="0.01484" noise-rms="0.001427"/>
      <fall current="1.70552" elasticity="0.902218" ramp="0.229161" capacitance="1.468" fixed="0.108761" slew-share="-0.00935642" slew-root="0.247757" slew-step="2.56431" slew-fixed="0.120498" slew-mixed="0.469226" slew-input="0.0372624"/>
      <rise current="1.67581" elasticity="0.85785" ramp="0.155894" capacitance="1.94793" fixed="-0.0564462" slew-share="0.0528705" slew-root="0.351897" slew-step="2.62717" slew-fixed="-0.766196" slew-mixed="0.666692" slew-input="0.0245166"/>
      <noise state="1" voh="0.46917" vih="0.28314" vih1="0.084912" vil="0.19912" vil1="0.072952" vol="0.038547"/>
      <noise state="5" voh="0.46862" vih="0.277" vih1="0.086859" vil="0.19371" vil1="0.073798" vol="0.039705"/>
      <noise state="9" voh="0.46872" vih="0.27678" vih1="0.086938" vil="0.19368" vil1="0.073992" vol="0.03985"/>
      <noise state="17" voh="0.46853" vih="0.27665" vih1="0.087026" vil="0.19312" vil1="0.0744" vol="0.040435"/>
      <noise state="21" voh="0.46795" vih="0.27126" vih1="0.087662" vil="0.18844" vil1="0.075082" vol="0.041392"/>
      <noise state="25" voh="0.46797" vih="0.27118" vih1="0.087221" vil="0.18844" vil1="0.075087" vol="0.041481"/>
      <noise state="33" voh="0.46857" vih="0.27702" vih1="0.087782" vil="0.19355" vil1="0.074653" vol="0.039831"/>
      <noise state="37" voh="0.46801" vih="0.27132" vih1="0.087455" vil="0.18859" vil1="0.074739" vol="0.041247"/>
      <noise state="41" voh="0.46816" vih="0.27145" vih1="0.087833" vil="0.18876" vil1="0.074784" vol="0.040867"/>
    </input>
    <input state="25" capacitance="0.962026" energy="1.8866" short-circuit="0.0287225">
      <unseen delay-mean="0.01429" delay-worst="0.04507" slew-mean="0.01655" energy-mean="0.0112" noise-rms="0.001455"/>
      <fall current="1.82901" elasticity="0.904345" ramp="0.409331" capacitance="1.71258" fixed="0.0723258" slew-share="-0.0104169" slew-root="0.506297" slew-step="2.73587" slew-fixed="0.130968" slew-mixed="1.04398" slew-input="0.0429201"/>
      <rise current="1.61276" elasticity="0.861762" ramp="0.0695163" capacitance="2.03165" fixed="0.0347279" slew-share="0.0346336" slew-root="0.205427" slew-step="2.52346" slew-fixed="-1.19898" slew-mixed="0.313716" slew-input="0.0425281"/>
      <noise state="8" voh="0.46324" vih="0.29442" vih1="0.07867" vil="0.21336" vil1="0.083488" vol="0.033107"/>
      <noise state="9" voh="0.46131" vih="0.29389" vih1="0.078862" vil="0.20928" vil1="0.087705" vol="0.03295"/>
      <noise state="10" voh="0.46141" vih="0.29396" vih1="0.078964" vil="0.20922" vil1="0.08753" vol="0.033189"/>
      <noise state="24" voh="0.46292" vih="0.28818" vih1="0.082311" vil="0.20672" vil1="0.084936" vol="0.034657"/>
      <noise state="25" voh="0.46135" vih="0.28774" vih1="0.082546" vil="0.20269" vil1="0.089538" vol="0.035074"/>
      <noise state="26" voh="0.46183" vih="0.28769" vih1="0.082639" vil="0.2028" vil1="0.089675" vol="0.034912"/>
      <noise state="40" voh="0.4631" vih="0.28799" vih1="0.083072" vil="0.20671" vil1="0.085817" vol="0.03451"/>
      <noise state="41" voh="0.46183" vih="0.2877" vih1="0.083018" vil="0.20271" vil1="0.088558" vol="0.034837"/>
      <noise state="42" voh="0.46211" vih="0.28778" vih1="0.082473" vil="0.20265" vil1="0.087693" vol="0.034843"/>
    </input>
    <input state="21" capacitance="0.997661" energy="2.02223" short-circuit="0.0317799">
      <unseen delay-mean="0.01134" delay-worst="0.04277" slew-mean="0.01909" energy-mean="0.008721" noise-rms="0.0008921"/>
      <fall current="1.70419" elasticity="0.89537" ramp="0.188144" capacitance="2.00868" fixed="-0.0148811" slew-share="-0.00413467" slew-root="0.239966" slew-step="2.55914" slew-fixed="-0.220674" slew-mixed="0.39206" slew-input="0.0389757"/>
      <rise current="1.61777" elasticity="0.879872" ramp="0.13921" capacitance="2.23655" fixed="0.0419934" slew-share="0.0389278" slew-root="0.192757" slew-step="2.524" slew-fixed="-1.20205" slew-mixed="0.292763" slew-input="0.038473"/>
      <noise state="4" voh="0.46805" vih="0.28887" vih1="0.081556" vil="0.20115" vil1="0.074439" vol="0.03638"/>
      <noise state="5" voh="0.46649" vih="0.28854" vih1="0.081712" vil="0.1968" vil1="0.076961" vol="0.035853"/>
      <noise state="6" voh="0.46666" vih="0.28857" vih1="0.081484" vil="0.19668" vil1="0.076654" vol="0.03615"/>
      <noise state="20" voh="0.4678" vih="0.28164" vih1="0.084997" vil="0.1951" vil1="0.075485" vol="0.038335"/>
      <noise state="21" voh="0.46661" vih="0.28127" vih1="0.085082" vil="0.19112" vil1="0.078007" vol="0.038321"/>
      <noise state="22" voh="0.46671" vih="0.28143" vih1="0.084715" vil="0.19112" vil1="0.077229" vol="0.038175"/>
      <noise state="36" voh="0.46795" vih="0.28176" vih1="0.084734" vil="0.19527" vil1="0.075973" vol="0.038249"/>
      <noise state="37" voh="0.46709" vih="0.28154" vih1="0.084207" vil="0.19128" vil1="0.076219" vol="0.037757"/>
      <noise state="38" voh="0.46668" vih="0.2812" vih1="0.085086" vil="0.19106" vil1="0.077288" vol="0.038379"/>
    </input>
    <input state="37" capacitance="0.985871" energy="2.11948" short-circuit="0.0335459">
      <unseen delay-mean="0.01186" delay-worst="0.04303" slew-mean="0.01477" energy-mean="0.0131" noise-rms="0.001695"/>
      <fall current="1.80695" elasticity="0.917058" ramp="0.276389" capacitance="2.09996" fixed="-0.0135654" slew-share="0.0160541" slew-root="0.469" slew-step="2.70245" slew-fixed="0.0358047" slew-mixed="0.978062" slew-input="0.0414262"/>
      <rise current="1.57218" elasticity="0.843132" ramp="0.073368" capacitance="2.04261" fixed="0.145284" slew-share="0.0069993" slew-root="0.123192" slew-step="2.46553" slew-fixed="-1.10367" slew-mixed="0.226288" slew-input="0.0255836"/>
      <noise state="32" voh="0.46142" vih="0.30099" vih1="0.073296" vil="0.21666" vil1="0.085166" vol="0.03105"/>
      <noise state="33" voh="0.45982" vih="0.30041" vih1="0.073436" vil="0.21199" vil1="0.08956" vol="0.031018"/>
      <noise state="34" voh="0.45965" vih="0.30027" vih1="0.073228" vil="0.21204" vil1="0.088208" vol="0.030855"/>
      <noise state="36" voh="0.4601" vih="0.30023" vih1="0.074882" vil="0.21211" vil1="0.088856" vol="0.031"/>
      <noise state="37" voh="0.45826" vih="0.2999" vih1="0.074102" vil="0.20746" vil1="0.093519" vol="0.031036"/>
      <noise state="38" voh="0.45906" vih="0.29994" vih1="0.074773" vil="0.20715" vil1="0.093432" vol="0.031168"/>
      <noise state="40" voh="0.46033" vih="0.30031" vih1="0.073811" vil="0.2119" vil1="0.089567" vol="0.031115"/>
      <noise state="41" voh="0.45904" vih="0.30035" vih1="0.073813" vil="0.20683" vil1="0.093034" vol="0.031408"/>
      <noise state="42" voh="0.45854" vih="0.29998" vih1="0.074452" vil="0.20726" vil1="0.09326" vol="0.031125"/>
    </input>
    <input state="21" capacitance="1.01871" energy="2.24811" short-circuit="0.0368196">
      <unseen delay-mean="0.01452" delay-worst="0.05749" slew-mean="0.01998" energy-mean="0.01197" noise-rms="0.00115"/>
      <fall current="1.65838" elasticity="0.852701" ramp="0.100489" capacitance="2.65918" fixed="-0.288344" slew-share="0.0241524" slew-root="0.188762" slew-step="2.51899" slew-fixed="-0.779979" slew-mixed="0.336067" slew-input="0.0403288"/>
      <rise current="1.58951" elasticity="0.878249" ramp="0.103811" capacitance="2.28401" fixed="0.12295" slew-share="0.00453588" slew-root="0.129046" slew-step="2.46434" slew-fixed="-1.28078" slew-mixed="0.295377" slew-input="0.0215151"/>
      <noise state="16" voh="0.46632" vih="0.29655" vih1="0.076067" vil="0.2033" vil1="0.075687" vol="0.033261"/>
      <noise state="17" voh="0.4658" vih="0.29628" vih1="0.076922" vil="0.19815" vil1="0.07672" vol="0.033727"/>
      <noise state="18" voh="0.46547" vih="0.29592" vih1="0.076696" vil="0.19852" vil1="0.078476" vol="0.033389"/>
      <noise state="20" voh="0.4652" vih="0.29591" vih1="0.076692" vil="0.19845" vil1="0.078381" vol="0.033288"/>
      <noise state="21" voh="0.46534" vih="0.29557" vih1="0.077255" vil="0.19354" vil1="0.080807" vol="0.033977"/>
      <noise state="22" voh="0.46497" vih="0.29551" vih1="0.077496" vil="0.1936" vil1="0.080407" vol="0.033682"/>
      <noise state="24" voh="0.46557" vih="0.29623" vih1="0.076671" vil="0.19801" vil1="0.078581" vol="0.033819"/>
      <noise state="25" voh="0.46526" vih="0.2955" vih1="0.077619" vil="0.1936" vil1="0.080203" vol="0.033854"/>
      <noise state="26" voh="0.46523" vih="0.29569" vih1="0.077137" vil="0.19341" vil1="0.080666" vol="0.034024"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.945552" energy="1.60054" short-circuit="0.0322029">
      <unseen delay-mean="0.01465" delay-worst="0.03668" slew-mean="0.01632" energy-mean="0.01413" noise-rms="0.001306"/>
      <fall current="1.67068" elasticity="0.90461" ramp="0.192323" capacitance="1.18871" fixed="0.0671496" slew-share="0.0402548" slew-root="0.372409" slew-step="2.56117" slew-fixed="0.579171" slew-mixed="0.897399" slew-input="0.0583016"/>
      <rise current="1.84099" elasticity="0.889451" ramp="0.385576" capacitance="1.5595" fixed="0.0898305" slew-share="-0.0128563" slew-root="0.533248" slew-step="2.80337" slew-fixed="-0.452032" slew-mixed="0.861682" slew-input="0.0271957"/>
      <noise state="6" voh="0.46487" vih="0.30919" vih1="0.078661" vil="0.23031" vil1="0.080499" vol="0.033343"/>
      <noise state="14" voh="0.46414" vih="0.30724" vih1="0.080348" vil="0.22793" vil1="0.082084" vol="0.034292"/>
      <noise state="22" voh="0.46398" vih="0.30716" vih1="0.081244" vil="0.22797" vil1="0.082738" vol="0.034351"/>
      <noise state="30" voh="0.46257" vih="0.301" vih1="0.08613" vil="0.22131" vil1="0.086851" vol="0.03627"/>
      <noise state="38" voh="0.46386" vih="0.30706" vih1="0.080869" vil="0.2279" vil1="0.082299" vol="0.034542"/>
      <noise state="46" voh="0.46255" vih="0.30094" vih1="0.086243" vil="0.22126" vil1="0.086969" vol="0.03644"/>
      <noise state="54" voh="0.46237" vih="0.30111" vih1="0.086034" vil="0.22137" vil1="0.086979" vol="0.036582"/>
    </input>
    <input state="29" capacitance="0.962962" energy="1.7727" short-circuit="0.0294871">
      <unseen delay-mean="0.01735" delay-worst="0.05531" slew-mean="0.01662" energy-mean="0.01043" noise-rms="0.001363"/>
      <fall current="1.59379" elasticity="0.856165" ramp="0.145748" capacitance="1.55641" fixed="-0.0300147" slew-share="0.0258272" slew-root="0.212347" slew-step="2.45861" slew-fixed="0.0221571" slew-mixed="0.453404" slew-input="0.0546215"/>
      <rise current="1.84632" elasticity="0.907301" ramp="0.404492" capacitance="1.72613" fixed="0.143265" slew-share="-0.00941468" slew-root="0.517907" slew-step="2.826" slew-fixed="-0.494643" slew-mixed="0.900817" slew-input="0.0263711"/>
      <noise state="5" voh="0.46673" vih="0.30633" vih1="0.081884" vil="0.22164" vil1="0.077966" vol="0.034718"/>
      <noise state="13" voh="0.46611" vih="0.30401" vih1="0.084032" vil="0.21915" vil1="0.079478" vol="0.036397"/>
      <noise state="21" voh="0.46667" vih="0.3034" vih1="0.08412" vil="0.21908" vil1="0.079566" vol="0.035517"/>
      <noise state="29" voh="0.46532" vih="0.29698" vih1="0.088814" vil="0.21233" vil1="0.082704" vol="0.038217"/>
      <noise state="37" voh="0.46672" vih="0.30353" vih1="0.082753" vil="0.21905" vil1="0.079279" vol="0.035626"/>
      <noise state="45" voh="0.46506" vih="0.29718" vih1="0.089049" vil="0.21231" vil1="0.082831" vol="0.038656"/>
      <noise state="53" voh="0.46512" vih="0.29711" vih1="0.08939" vil="0.21227" vil1="0.082829" vol="0.038662"/>
    </input>
    <input state="27" capacitance="0.991421" energy="1.89408" short-circuit="0.0346639">
      <unseen delay-mean="0.01749" delay-worst="0.04662" slew-mean="0.01273" energy-mean="0.01113" noise-rms="0.001573"/>
      <fall current="1.56729" elasticity="0.883756" ramp="0.0592961" capacitance="1.2672" fixed="0.241393" slew-share="0.00701482" slew-root="0.123113" slew-step="2.4303" slew-fixed="0.47033" slew-mixed="0.278644" slew-input="0.0500459"/>
      <rise current="1.8002" elasticity="0.914802" ramp="0.122076" capacitance="1.82215" fixed="0.191351" slew-share="0.0519532" slew-root="0.427406" slew-step="2.7169" slew-fixed="-0.256596" slew-mixed="0.954504" slew-input="0.0211155"/>
      <noise state="3" voh="0.46976" vih="0.30343" vih1="0.085029" vil="0.20896" vil1="0.0716" vol="0.037107"/>
      <noise state="11" voh="0.46953" vih="0.30052" vih1="0.087922" vil="0.20656" vil1="0.072254" vol="0.037978"/>
      <noise state="19" voh="0.46949" vih="0.30053" vih1="0.088077" vil="0.20651" vil1="0.071921" vol="0.037838"/>
      <noise state="27" voh="0.46858" vih="0.29295" vih1="0.094103" vil="0.19951" vil1="0.07332" vol="0.041306"/>
      <noise state="35" voh="0.46937" vih="0.30076" vih1="0.086755" vil="0.20638" vil1="0.072498" vol="0.037859"/>
      <noise state="43" voh="0.46888" vih="0.29265" vih1="0.093282" vil="0.19999" vil1="0.074331" vol="0.041643"/>
      <noise state="51" voh="0.46881" vih="0.29289" vih1="0.093382" vil="0.20003" vil1="0.073093" vol="0.040658"/>
    </input>
    <input state="51" capacitance="0.975807" energy="1.933" short-circuit="0.033287">
      <unseen delay-mean="0.01316" delay-worst="0.04917" slew-mean="0.01368" energy-mean="0.01008" noise-rms="0.001252"/>
      <fall current="1.67588" elasticity="0.909574" ramp="0.22603" capacitance="1.65966" fixed="0.06264" slew-share="0.0454904" slew-root="0.367479" slew-step="2.57762" slew-fixed="0.491207" slew-mixed="0.7961" slew-input="0.0564544"/>
      <rise current="1.69108" elasticity="0.886399" ramp="0.153658" capacitance="1.85263" fixed="0.197151" slew-share="0.00786827" slew-root="0.230692" slew-step="2.5842" slew-fixed="-0.838817" slew-mixed="0.360279" slew-input="0.024834"/>
      <noise state="48" voh="0.46363" vih="0.31213" vih1="0.07442" vil="0.2334" vil1="0.080013" vol="0.031652"/>
      <noise state="49" voh="0.46197" vih="0.31195" vih1="0.074773" vil="0.23238" vil1="0.081886" vol="0.031829"/>
      <noise state="50" voh="0.46246" vih="0.31149" vih1="0.074703" vil="0.23199" vil1="0.081535" vol="0.031678"/>
      <noise state="51" voh="0.45887" vih="0.31156" vih1="0.075493" vil="0.22869" vil1="0.087857" vol="0.031795"/>
      <noise state="52" voh="0.46155" vih="0.31207" vih1="0.074333" vil="0.23236" vil1="0.081467" vol="0.032036"/>
      <noise state="53" voh="0.4586" vih="0.31186" vih1="0.074738" vil="0.22874" vil1="0.087675" vol="0.03202"/>
      <noise state="54" voh="0.45897" vih="0.31126" vih1="0.075635" vil="0.2287" vil1="0.08816" vol="0.031748"/>
    </input>
    <input state="43" capacitance="0.990393" energy="2.09385" short-circuit="0.0346549">
      <unseen delay-mean="0.01304" delay-worst="0.04932" slew-mean="0.01059" energy-mean="0.009719" noise-rms="0.00125"/>
      <fall current="1.60397" elasticity="0.897672" ramp="0.13655" capacitance="1.86246" fixed="0.100726" slew-share="0.044094" slew-root="0.186785" slew-step="2.47126" slew-fixed="0.184983" slew-mixed="0.402173" slew-input="0.0572259"/>
      <rise current="1.68164" elasticity="0.848469" ramp="0.14629" capacitance="2.49561" fixed="-0.106132" slew-share="0.00580822" slew-root="0.231769" slew-step="2.58901" slew-fixed="-1.66893" slew-mixed="0.348808" slew-input="0.0230984"/>
      <noise state="40" voh="0.46542" vih="0.30961" vih1="0.078344" vil="0.22433" vil1="0.078945" vol="0.033199"/>
      <noise state="41" voh="0.4644" vih="0.30918" vih1="0.077269" vil="0.22301" vil1="0.080374" vol="0.033281"/>
      <noise state="42" voh="0.46396" vih="0.30975" vih1="0.077019" vil="0.22319" vil1="0.079811" vol="0.033307"/>
      <noise state="43" voh="0.46178" vih="0.3091" vih1="0.079251" vil="0.21865" vil1="0.085674" vol="0.033463"/>
      <noise state="44" voh="0.46399" vih="0.30974" vih1="0.077373" vil="0.22311" vil1="0.07993" vol="0.033455"/>
      <noise state="45" voh="0.46185" vih="0.30892" vih1="0.076379" vil="0.21859" vil1="0.084895" vol="0.033374"/>
      <noise state="46" voh="0.46166" vih="0.30897" vih1="0.07817" vil="0.21866" vil1="0.085669" vol="0.033385"/>
    </input>
    <input state="27" capacitance="1.01763" energy="2.24759" short-circuit="0.0387928">
      <unseen delay-mean="0.009746" delay-worst="0.02973" slew-mean="0.0145" energy-mean="0.01018" noise-rms="0.001416"/>
      <fall current="1.57634" elasticity="0.904996" ramp="0.165107" capacitance="1.91754" fixed="0.116046" slew-share="0.00146016" slew-root="0.125143" slew-step="2.42028" slew-fixed="0.190482" slew-mixed="0.221307" slew-input="0.0489505"/>
      <rise current="1.6922" elasticity="0.822866" ramp="0.18853" capacitance="3.09199" fixed="-0.345334" slew-share="-0.00510828" slew-root="0.24324" slew-step="2.62258" slew-fixed="-2.421" slew-mixed="0.325466" slew-input="0.0230439"/>
      <noise state="24" voh="0.46878" vih="0.30665" vih1="0.079359" vil="0.2114" vil1="0.072442" vol="0.034228"/>
      <noise state="25" voh="0.46784" vih="0.30694" vih1="0.080319" vil="0.20955" vil1="0.073558" vol="0.034707"/>
      <noise state="26" voh="0.46776" vih="0.30735" vih1="0.07994" vil="0.20939" vil1="0.073586" vol="0.035123"/>
      <noise state="27" voh="0.46616" vih="0.3063" vih1="0.081165" vil="0.20445" vil1="0.076941" vol="0.034865"/>
      <noise state="28" voh="0.46786" vih="0.30693" vih1="0.080545" vil="0.20954" vil1="0.073412" vol="0.034819"/>
      <noise state="29" voh="0.46597" vih="0.30656" vih1="0.080717" vil="0.20429" vil1="0.077" vol="0.034806"/>
      <noise state="30" voh="0.46626" vih="0.30654" vih1="0.080468" vil="0.20436" vil1="0.077307" vol="0.035141"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.951299" energy="1.96298" short-circuit="0.0263632">
      <unseen delay-mean="0.01411" delay-worst="0.04259" slew-mean="0.01391" energy-mean="0.01476" noise-rms="0.00135"/>
      <fall current="1.78679" elasticity="0.893549" ramp="0.310098" capacitance="1.29711" fixed="0.575328" slew-share="0.0212257" slew-root="0.447964" slew-step="2.72308" slew-fixed="-0.174528" slew-mixed="0.944069" slew-input="0.0255376"/>
      <rise current="1.68824" elasticity="0.917863" ramp="0.15621" capacitance="1.14667" fixed="0.4747" slew-share="0.00557083" slew-root="0.211575" slew-step="2.57857" slew-fixed="0.0380808" slew-mixed="0.386108" slew-input="0.0259679"/>
      <noise state="2" voh="0.46143" vih="0.30085" vih1="0.072935" vil="0.21688" vil1="0.084951" vol="0.03084"/>
      <noise state="4" voh="0.46908" vih="0.28327" vih1="0.085158" vil="0.19912" vil1="0.073252" vol="0.038428"/>
    </input>
    <input state="1" capacitance="0.994356" energy="1.85859" short-circuit="0.0284257">
      <unseen delay-mean="0.01212" delay-worst="0.02997" slew-mean="0.01297" energy-mean="0.0102" noise-rms="0.000927"/>
      <fall current="1.66646" elasticity="0.850839" ramp="0.116761" capacitance="1.75594" fixed="0.1516" slew-share="0.0209365" slew-root="0.185082" slew-step="2.56429" slew-fixed="-0.81478" slew-mixed="0.372272" slew-input="0.0249315"/>
      <rise current="1.66817" elasticity="0.859595" ramp="0.0981265" capacitance="1.87499" fixed="0.0520944" slew-share="0.0230346" slew-root="0.18749" slew-step="2.54839" slew-fixed="-1.06813" slew-mixed="0.393628" slew-input="0.0213303"/>
      <noise state="1" voh="0.46646" vih="0.29662" vih1="0.075944" vil="0.20337" vil1="0.075594" vol="0.033317"/>
      <noise state="4" voh="0.46638" vih="0.29663" vih1="0.075232" vil="0.20338" vil1="0.076545" vol="0.032986"/>
    </input>
    <input state="1" capacitance="0.950902" energy="1.51689" short-circuit="0.0308674">
      <unseen delay-mean="0.0178" delay-worst="0.06132" slew-mean="0.01897" energy-mean="0.01902" noise-rms="0.0008382"/>
      <fall current="1.81125" elasticity="0.926793" ramp="0.217357" capacitance="1.06249" fixed="0.262189" slew-share="0.0292053" slew-root="0.456798" slew-step="2.70796" slew-fixed="0.39575" slew-mixed="1.1184" slew-input="0.0340336"/>
      <rise current="1.86197" elasticity="0.946658" ramp="0.349416" capacitance="1.07431" fixed="0.445618" slew-share="0.0042529" slew-root="0.498619" slew-step="2.77037" slew-fixed="0.107972" slew-mixed="1.08157" slew-input="0.0244774"/>
      <noise state="1" voh="0.46524" vih="0.28959" vih1="0.082311" vil="0.21043" vil1="0.082112" vol="0.03485"/>
      <noise state="2" voh="0.46507" vih="0.28961" vih1="0.082412" vil="0.21042" vil1="0.082665" vol="0.03499"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.88054" energy="1.92537" short-circuit="0.0251015">
      <unseen delay-mean="0.01253" delay-worst="0.04274" slew-mean="0.01419" energy-mean="0.008055" noise-rms="0.00117"/>
      <fall current="1.59416" elasticity="0.826322" ramp="0.142917" capacitance="1.99966" fixed="0.0472507" slew-share="0.0383637" slew-root="0.194466" slew-step="2.51675" slew-fixed="-1.12774" slew-mixed="0.338043" slew-input="0.0362854"/>
      <rise current="1.67109" elasticity="0.857965" ramp="0.0994687" capacitance="1.76655" fixed="0.167268" slew-share="0.0136173" slew-root="0.19099" slew-step="2.56285" slew-fixed="-1.05744" slew-mixed="0.453131" slew-input="0.0179829"/>
      <noise state="6" voh="0.46189" vih="0.30849" vih1="0.077747" vil="0.21866" vil1="0.084725" vol="0.033075"/>
      <noise state="8" voh="0.46657" vih="0.28138" vih1="0.085138" vil="0.19128" vil1="0.076674" vol="0.038041"/>
    </input>
    <input state="5" capacitance="0.99407" energy="2.02134" short-circuit="0.0312382">
      <unseen delay-mean="0.008878" delay-worst="0.03532" slew-mean="0.0154" energy-mean="0.01072" noise-rms="0.00126"/>
      <fall current="1.554" elasticity="0.851624" ramp="0.0165877" capacitance="2.04412" fixed="0.0132244" slew-share="0.0340482" slew-root="0.0647158" slew-step="2.42609" slew-fixed="-1.1388" slew-mixed="0.206909" slew-input="0.0314494"/>
      <rise current="1.68663" elasticity="0.858992" ramp="0.224002" capacitance="2.17009" fixed="-0.0186351" slew-share="-0.0088905" slew-root="0.235088" slew-step="2.59848" slew-fixed="-1.28619" slew-mixed="0.264489" slew-input="0.0331204"/>
      <noise state="5" voh="0.46593" vih="0.30617" vih1="0.078694" vil="0.20458" vil1="0.07848" vol="0.034059"/>
      <noise state="8" voh="0.46478" vih="0.29549" vih1="0.077471" vil="0.19364" vil1="0.080175" vol="0.033638"/>
    </input>
    <input state="3" capacitance="0.94854" energy="1.96534" short-circuit="0.0223367">
      <unseen delay-mean="0.0128" delay-worst="0.05009" slew-mean="0.01335" energy-mean="0.01127" noise-rms="0.001601"/>
      <fall current="1.63018" elasticity="0.865547" ramp="0.00830805" capacitance="1.82518" fixed="0.148926" slew-share="0.0817044" slew-root="0.281794" slew-step="2.55985" slew-fixed="-0.998745" slew-mixed="0.639637" slew-input="0.0313138"/>
      <rise current="1.68268" elasticity="0.863344" ramp="0.256951" capacitance="1.77757" fixed="0.0222607" slew-share="-0.0247447" slew-root="0.249675" slew-step="2.60077" slew-fixed="-1.11546" slew-mixed="0.360668" slew-input="0.0240665"/>
      <noise state="3" voh="0.45867" vih="0.31166" vih1="0.075248" vil="0.22875" vil1="0.087313" vol="0.03195"/>
      <noise state="8" voh="0.4682" vih="0.27134" vih1="0.087281" vil="0.18888" vil1="0.074375" vol="0.040921"/>
    </input>
    <input state="2" capacitance="0.958674" energy="1.66951" short-circuit="0.0294592">
      <unseen delay-mean="0.01513" delay-worst="0.06354" slew-mean="0.01922" energy-mean="0.01662" noise-rms="0.001101"/>
      <fall current="1.82833" elasticity="0.906632" ramp="0.241917" capacitance="1.42806" fixed="0.278707" slew-share="0.0223539" slew-root="0.477111" slew-step="2.76346" slew-fixed="-0.12315" slew-mixed="0.972026" slew-input="0.0231384"/>
      <rise current="1.92291" elasticity="0.90359" ramp="0.276764" capacitance="1.2064" fixed="0.100408" slew-share="0.00725919" slew-root="0.553687" slew-step="2.83042" slew-fixed="0.493436" slew-mixed="1.35654" slew-input="0.0399733"/>
      <noise state="1" voh="0.46593" vih="0.29612" vih1="0.078414" vil="0.21716" vil1="0.079" vol="0.033331"/>
      <noise state="2" voh="0.46638" vih="0.29582" vih1="0.078005" vil="0.21718" vil1="0.078923" vol="0.032934"/>
      <noise state="3" voh="0.46671" vih="0.28279" vih1="0.078932" vil="0.20391" vil1="0.077867" vol="0.033948"/>
      <noise state="4" voh="0.46596" vih="0.29613" vih1="0.078114" vil="0.21727" vil1="0.079076" vol="0.03321"/>
      <noise state="5" voh="0.46674" vih="0.28273" vih1="0.079129" vil="0.20388" vil1="0.078183" vol="0.034044"/>
      <noise state="6" voh="0.46687" vih="0.2827" vih1="0.079162" vil="0.20393" vil1="0.077866" vol="0.033892"/>
    </input>
  </topology>
</cell-models>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet14" vdd="0.5V" fingerprint="98fb5f6ed6f391a1"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.97579" energy="1.54447" short-circuit="0.0284511">
      <unseen delay-mean="0.01677" delay-worst="0.08094" slew-mean="0.0225" energy-mean="0.03026" noise-rms="0.0003079"/>
      <fall current="2.13711" elasticity="0.90271" ramp="0.491122" capacitance="0.637417" fixed="0.989368" slew-share="0.00820603" slew-root="0.569392" slew-step="2.91414" slew-fixed="0.380331" slew-mixed="1.57051" slew-input="0.0181754"/>
      <rise current="2.1808" elasticity="0.900464" ramp="0.406387" capacitance="0.937038" fixed="0.769501" slew-share="0.00970984" slew-root="0.599887" slew-step="2.98442" slew-fixed="-0.211206" slew-mixed="1.54458" slew-input="0.0172249"/>
      <noise state="0" voh="0.4713" vih="0.28876" vih1="0.065178" vil="0.21123" vil1="0.064743" vol="0.028643"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.957781" energy="1.40707" short-circuit="0.0322379">
      <unseen delay-mean="0.01583" delay-worst="0.06973" slew-mean="0.01982" energy-mean="0.03222" noise-rms="0.0004269"/>
      <fall current="1.86519" elasticity="0.887723" ramp="0.273216" capacitance="0.586043" fixed="0.624419" slew-share="0.0370133" slew-root="0.441991" slew-step="2.68841" slew-fixed="0.558822" slew-mixed="1.18386" slew-input="0.0218242"/>
      <rise current="2.17131" elasticity="0.909518" ramp="0.551523" capacitance="0.733234" fixed="0.748844" slew-share="-0.00783877" slew-root="0.598581" slew-step="2.96069" slew-fixed="0.116857" slew-mixed="1.53169" slew-input="0.02064"/>
      <noise state="2" voh="0.46825" vih="0.30192" vih1="0.069856" vil="0.2242" vil1="0.071805" vol="0.030252"/>
    </input>
    <input state="1" capacitance="0.992739" energy="1.68811" short-circuit="0.0321836">
      <unseen delay-mean="0.01693" delay-worst="0.07394" slew-mean="0.01607" energy-mean="0.02389" noise-rms="0.001545"/>
      <fall current="1.76337" elasticity="0.893745" ramp="0.1535" capacitance="0.938274" fixed="0.659889" slew-share="0.0233994" slew-root="0.216364" slew-step="2.54174" slew-fixed="0.0663882" slew-mixed="0.573952" slew-input="0.0229182"/>
      <rise current="2.14882" elasticity="0.872547" ramp="0.438449" capacitance="1.41091" fixed="0.445776" slew-share="0.00256367" slew-root="0.592004" slew-step="2.98527" slew-fixed="-0.397509" slew-mixed="1.39813" slew-input="0.0198362"/>
      <noise state="1" voh="0.47138" vih="0.29789" vih1="0.07252" vil="0.21349" vil1="0.065781" vol="0.032444"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.951664" energy="1.28508" short-circuit="0.0360553">
      <unseen delay-mean="0.02013" delay-worst="0.06717" slew-mean="0.01668" energy-mean="0.02316" noise-rms="0.0009761"/>
      <fall current="1.72809" elasticity="0.843004" ramp="0.167656" capacitance="0.954348" fixed="0.201183" slew-share="0.0502469" slew-root="0.346985" slew-step="2.56609" slew-fixed="0.00242541" slew-mixed="0.88245" slew-input="0.0209514"/>
      <rise current="2.13441" elasticity="0.982032" ramp="0.746152" capacitance="0.827664" fixed="0.51576" slew-share="-0.0318581" slew-root="0.586248" slew-step="2.94742" slew-fixed="-0.100023" slew-mixed="1.40635" slew-input="0.0223859"/>
      <noise state="6" voh="0.46658" vih="0.31189" vih1="0.071841" vil="0.2339" vil1="0.07426" vol="0.031366"/>
    </input>
    <input state="5" capacitance="0.966952" energy="1.53129" short-circuit="0.033098">
      <unseen delay-mean="0.01475" delay-worst="0.06841" slew-mean="0.01478" energy-mean="0.02045" noise-rms="0.0008685"/>
      <fall current="1.67668" elasticity="0.867884" ramp="0.119331" capacitance="1.0777" fixed="0.35016" slew-share="0.0339992" slew-root="0.213505" slew-step="2.50162" slew-fixed="-0.192446" slew-mixed="0.543648" slew-input="0.0297046"/>
      <rise current="2.14777" elasticity="0.912807" ramp="0.470912" capacitance="1.1499" fixed="0.472473" slew-share="0.00527875" slew-root="0.57289" slew-step="2.9659" slew-fixed="-0.0750939" slew-mixed="1.34351" slew-input="0.0230851"/>
      <noise state="5" voh="0.46836" vih="0.30932" vih1="0.074418" vil="0.22589" vil1="0.07258" vol="0.032984"/>
    </input>
    <input state="3" capacitance="0.992563" energy="1.73082" short-circuit="0.0381828">
      <unseen delay-mean="0.01618" delay-worst="0.05632" slew-mean="0.01918" energy-mean="0.01966" noise-rms="0.001784"/>
      <fall current="1.63597" elasticity="0.848573" ramp="0.0905068" capacitance="1.1432" fixed="0.403137" slew-share="0.017947" slew-root="0.119685" slew-step="2.43685" slew-fixed="-0.192443" slew-mixed="0.30535" slew-input="0.0303531"/>
      <rise current="2.15047" elasticity="0.931369" ramp="0.488262" capacitance="1.24105" fixed="0.492004" slew-share="0.00569392" slew-root="0.58064" slew-step="2.93402" slew-fixed="0.402455" slew-mixed="1.38766" slew-input="0.0239778"/>
      <noise state="3" voh="0.47102" vih="0.30702" vih1="0.07582" vil="0.21449" vil1="0.067334" vol="0.034222"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.949491" energy="1.2069" short-circuit="0.0391293">
      <unseen delay-mean="0.01329" delay-worst="0.03305" slew-mean="0.01497" energy-mean="0.01986" noise-rms="0.001197"/>
      <fall current="1.66865" elasticity="0.883306" ramp="0.192849" capacitance="0.820847" fixed="0.191303" slew-share="0.0683731" slew-root="0.271982" slew-step="2.50723" slew-fixed="0.270332" slew-mixed="0.650816" slew-input="0.0323467"/>
      <rise current="2.17615" elasticity="0.901244" ramp="0.644212" capacitance="0.909539" fixed="0.345331" slew-share="-0.0295077" slew-root="0.627253" slew-step="3.00997" slew-fixed="-0.206371" slew-mixed="1.41568" slew-input="0.0215371"/>
      <noise state="14" voh="0.4666" vih="0.31883" vih1="0.073395" vil="0.24074" vil1="0.075801" vol="0.03168"/>
    </input>
    <input state="13" capacitance="0.955995" energy="1.4133" short-circuit="0.0359299">
      <unseen delay-mean="0.0147" delay-worst="0.05513" slew-mean="0.01544" energy-mean="0.01623" noise-rms="0.0007943"/>
      <fall current="1.60912" elasticity="0.858571" ramp="0.00987189" capacitance="0.954192" fixed="0.319763" slew-share="0.0788211" slew-root="0.134991" slew-step="2.42351" slew-fixed="0.0750261" slew-mixed="0.5039" slew-input="0.0337945"/>
      <rise current="2.15826" elasticity="0.891751" ramp="0.646207" capacitance="1.35772" fixed="0.20265" slew-share="-0.0362016" slew-root="0.624761" slew-step="3.00172" slew-fixed="-0.586742" slew-mixed="1.28709" slew-input="0.0210996"/>
      <noise state="13" voh="0.46698" vih="0.31812" vih1="0.072853" vil="0.23532" vil1="0.073762" vol="0.032795"/>
    </input>
    <input state="11" capacitance="0.966304" energy="1.59856" short-circuit="0.0374301">
      <unseen delay-mean="0.01576" delay-worst="0.06311" slew-mean="0.01809" energy-mean="0.0208" noise-rms="0.001938"/>
      <fall current="1.57499" elasticity="0.816308" ramp="0.00664361" capacitance="1.22702" fixed="0.234164" slew-share="0.0522876" slew-root="0.086063" slew-step="2.3837" slew-fixed="-0.353895" slew-mixed="0.351242" slew-input="0.0350404"/>
      <rise current="2.18098" elasticity="0.931605" ramp="0.516133" capacitance="1.48483" fixed="0.191144" slew-share="-0.0179206" slew-root="0.630364" slew-step="2.99941" slew-fixed="-0.274026" slew-mixed="1.29307" slew-input="0.0227028"/>
      <noise state="11" voh="0.46837" vih="0.31608" vih1="0.077747" vil="0.22667" vil1="0.073321" vol="0.034166"/>
    </input>
    <input state="7" capacitance="0.992254" energy="1.78366" short-circuit="0.0370013">
      <unseen delay-mean="0.0105" delay-worst="0.03487" slew-mean="0.01553" energy-mean="0.01455" noise-rms="0.00156"/>
      <fall current="1.58608" elasticity="0.837011" ramp="0.0640506" capacitance="1.21355" fixed="0.296413" slew-share="0.00887211" slew-root="0.0881044" slew-step="2.39961" slew-fixed="-0.319407" slew-mixed="0.21049" slew-input="0.0383017"/>
      <rise current="2.16489" elasticity="0.944869" ramp="0.366947" capacitance="1.48398" fixed="0.197998" slew-share="0.0138572" slew-root="0.592449" slew-step="2.94033" slew-fixed="0.173997" slew-mixed="1.2795" slew-input="0.0295628"/>
      <noise state="7" voh="0.47046" vih="0.31559" vih1="0.078278" vil="0.21558" vil1="0.069498" vol="0.034987"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.95912" energy="1.7457" short-circuit="0.0288246">
      <unseen delay-mean="0.01578" delay-worst="0.04683" slew-mean="0.02158" energy-mean="0.01772" noise-rms="0.000851"/>
      <fall current="2.14789" elasticity="0.907106" ramp="0.525494" capacitance="1.23941" fixed="0.345371" slew-share="-0.00955605" slew-root="0.603706" slew-step="2.91344" slew-fixed="0.307816" slew-mixed="1.52683" slew-input="0.0278338"/>
      <rise current="1.84412" elasticity="0.857947" ramp="0.212606" capacitance="1.3939" fixed="0.357719" slew-share="0.0376636" slew-root="0.433697" slew-step="2.68657" slew-fixed="-0.266637" slew-mixed="1.0682" slew-input="0.0160202"/>
      <noise state="0" voh="0.47033" vih="0.28166" vih1="0.069097" vil="0.20389" vil1="0.067378" vol="0.030616"/>
      <noise state="2" voh="0.46963" vih="0.27571" vih1="0.071519" vil="0.19789" vil1="0.069162" vol="0.031895"/>
      <noise state="4" voh="0.46973" vih="0.27574" vih1="0.071559" vil="0.19795" vil1="0.06917" vol="0.031731"/>
    </input>
    <input state="4" capacitance="0.974758" energy="1.82512" short-circuit="0.03221">
      <unseen delay-mean="0.01562" delay-worst="0.08711" slew-mean="0.01954" energy-mean="0.02094" noise-rms="0.001819"/>
      <fall current="1.9099" elasticity="0.940916" ramp="0.552004" capacitance="1.33054" fixed="0.50118" slew-share="-0.01314" slew-root="0.494999" slew-step="2.74731" slew-fixed="0.0194835" slew-mixed="1.07314" slew-input="0.0222875"/>
      <rise current="1.76701" elasticity="0.864147" ramp="0.142261" capacitance="1.46528" fixed="0.367599" slew-share="0.00679376" slew-root="0.24916" slew-step="2.5912" slew-fixed="-0.753504" slew-mixed="0.451669" slew-input="0.0254655"/>
      <noise state="4" voh="0.46276" vih="0.30019" vih1="0.069262" vil="0.21622" vil1="0.078719" vol="0.030385"/>
    </input>
    <input state="2" capacitance="1.00869" energy="2.04364" short-circuit="0.0405851">
      <unseen delay-mean="0.01517" delay-worst="0.05328" slew-mean="0.0178" energy-mean="0.02125" noise-rms="0.0006005"/>
      <fall current="1.75769" elasticity="0.879738" ramp="0.0807399" capacitance="1.88739" fixed="0.318016" slew-share="0.0263665" slew-root="0.215896" slew-step="2.55759" slew-fixed="-0.749718" slew-mixed="0.474936" slew-input="0.0231335"/>
      <rise current="1.78754" elasticity="0.891272" ramp="0.243611" capacitance="1.70417" fixed="0.443826" slew-share="-0.00144923" slew-root="0.257656" slew-step="2.59838" slew-fixed="-0.566299" slew-mixed="0.459134" slew-input="0.0257758"/>
      <noise state="2" voh="0.46733" vih="0.29584" vih1="0.073111" vil="0.20418" vil1="0.072796" vol="0.03279"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.941975" energy="1.58187" short-circuit="0.0299051">
      <unseen delay-mean="0.01374" delay-worst="0.04467" slew-mean="0.02105" energy-mean="0.01599" noise-rms="0.001243"/>
      <fall current="1.85744" elasticity="0.86045" ramp="0.322137" capacitance="0.827462" fixed="0.466345" slew-share="0.0267663" slew-root="0.448807" slew-step="2.65966" slew-fixed="0.823423" slew-mixed="1.20392" slew-input="0.038135"/>
      <rise current="1.9013" elasticity="0.919854" ramp="0.350914" capacitance="1.21416" fixed="0.367157" slew-share="0.0099494" slew-root="0.475396" slew-step="2.73433" slew-fixed="-0.0910468" slew-mixed="1.03401" slew-input="0.0220288"/>
      <noise state="2" voh="0.46711" vih="0.29522" vih1="0.075293" vil="0.21681" vil1="0.07606" vol="0.032075"/>
      <noise state="6" voh="0.46602" vih="0.28946" vih1="0.078793" vil="0.21054" vil1="0.078889" vol="0.033929"/>
      <noise state="10" voh="0.46605" vih="0.28943" vih1="0.079015" vil="0.21053" vil1="0.078881" vol="0.033871"/>
    </input>
    <input state="5" capacitance="0.978057" energy="1.74717" short-circuit="0.0339324">
      <unseen delay-mean="0.01601" delay-worst="0.05586" slew-mean="0.01618" energy-mean="0.02116" noise-rms="0.001617"/>
      <fall current="1.75957" elasticity="0.894397" ramp="0.20538" capacitance="1.22882" fixed="0.340993" slew-share="0.00247914" slew-root="0.245619" slew-step="2.53891" slew-fixed="0.205734" slew-mixed="0.52349" slew-input="0.03409"/>
      <rise current="1.85458" elasticity="0.842811" ramp="0.298353" capacitance="1.56668" fixed="0.270085" slew-share="0.0331883" slew-root="0.438031" slew-step="2.71725" slew-fixed="-0.258539" slew-mixed="0.985526" slew-input="0.0200429"/>
      <noise state="1" voh="0.47045" vih="0.2904" vih1="0.077248" vil="0.20631" vil1="0.069715" vol="0.035023"/>
      <noise state="5" voh="0.46964" vih="0.28368" vih1="0.080758" vil="0.2002" vil1="0.070385" vol="0.037115"/>
      <noise state="9" voh="0.46952" vih="0.28374" vih1="0.08071" vil="0.20003" vil1="0.069982" vol="0.037138"/>
    </input>
    <input state="9" capacitance="0.974716" energy="1.91205" short-circuit="0.0308381">
      <unseen delay-mean="0.01291" delay-worst="0.03927" slew-mean="0.01456" energy-mean="0.01949" noise-rms="0.001017"/>
      <fall current="1.85689" elasticity="0.863807" ramp="0.197011" capacitance="1.69174" fixed="0.15245" slew-share="0.0379313" slew-root="0.441343" slew-step="2.67653" slew-fixed="0.0672691" slew-mixed="1.06699" slew-input="0.0293889"/>
      <rise current="1.77226" elasticity="0.865832" ramp="0.250133" capacitance="1.77051" fixed="0.260165" slew-share="-0.0100117" slew-root="0.26824" slew-step="2.58996" slew-fixed="-0.869455" slew-mixed="0.388636" slew-input="0.0267874"/>
      <noise state="8" voh="0.46503" vih="0.30035" vih1="0.070404" vil="0.22044" vil1="0.076466" vol="0.030293"/>
      <noise state="9" voh="0.4626" vih="0.29983" vih1="0.070645" vil="0.21635" vil1="0.080983" vol="0.030291"/>
      <noise state="10" voh="0.46287" vih="0.29986" vih1="0.071285" vil="0.21623" vil1="0.081086" vol="0.030386"/>
    </input>
    <input state="5" capacitance="1.00826" energy="2.12097" short-circuit="0.0301341">
      <unseen delay-mean="0.0148" delay-worst="0.06182" slew-mean="0.02026" energy-mean="0.01094" noise-rms="0.0007885"/>
      <fall current="1.74392" elasticity="0.881931" ramp="0.102762" capacitance="1.82718" fixed="0.217738" slew-share="0.0268826" slew-root="0.214701" slew-step="2.52427" slew-fixed="-0.104169" slew-mixed="0.531189" slew-input="0.0290884"/>
      <rise current="1.76626" elasticity="0.855155" ramp="0.221991" capacitance="2.38304" fixed="0.00184692" slew-share="-0.00107266" slew-root="0.255921" slew-step="2.5997" slew-fixed="-1.4506" slew-mixed="0.399196" slew-input="0.021823"/>
      <noise state="4" voh="0.46906" vih="0.29614" vih1="0.072449" vil="0.20899" vil1="0.069893" vol="0.032687"/>
      <noise state="5" voh="0.46729" vih="0.2957" vih1="0.073036" vil="0.20428" vil1="0.072854" vol="0.032635"/>
      <noise state="6" voh="0.46733" vih="0.29583" vih1="0.073429" vil="0.20415" vil1="0.072705" vol="0.032783"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.952052" energy="1.55877" short-circuit="0.0322318">
      <unseen delay-mean="0.01405" delay-worst="0.047" slew-mean="0.01992" energy-mean="0.01802" noise-rms="0.001049"/>
      <fall current="2.13889" elasticity="0.886264" ramp="0.656175" capacitance="0.998717" fixed="0.413505" slew-share="-0.022863" slew-root="0.60218" slew-step="2.92774" slew-fixed="0.420647" slew-mixed="1.49815" slew-input="0.0314845"/>
      <rise current="1.74922" elasticity="0.925356" ramp="0.188345" capacitance="1.20273" fixed="0.265339" slew-share="0.0592471" slew-root="0.334926" slew-step="2.56809" slew-fixed="0.035501" slew-mixed="0.81635" slew-input="0.0231438"/>
      <noise state="0" voh="0.46919" vih="0.27061" vih1="0.073409" vil="0.19278" vil1="0.070901" vol="0.032626"/>
      <noise state="4" voh="0.46855" vih="0.26605" vih1="0.074207" vil="0.18801" vil1="0.071883" vol="0.03357"/>
      <noise state="8" voh="0.46865" vih="0.26598" vih1="0.073803" vil="0.1879" vil1="0.071355" vol="0.033331"/>
    </input>
    <input state="4" capacitance="0.968715" energy="1.7846" short-circuit="0.0322327">
      <unseen delay-mean="0.01708" delay-worst="0.08783" slew-mean="0.0161" energy-mean="0.01673" noise-rms="0.00102"/>
      <fall current="2.13978" elasticity="0.884757" ramp="0.53869" capacitance="1.49197" fixed="0.223466" slew-share="-0.0147002" slew-root="0.612099" slew-step="2.95248" slew-fixed="0.0247006" slew-mixed="1.41915" slew-input="0.0277303"/>
      <rise current="1.65843" elasticity="0.846603" ramp="0.0806071" capacitance="1.59558" fixed="0.218711" slew-share="0.0498802" slew-root="0.182353" slew-step="2.4759" slew-fixed="-0.587771" slew-mixed="0.490432" slew-input="0.0243721"/>
      <noise state="0" voh="0.46729" vih="0.27979" vih1="0.069641" vil="0.19574" vil1="0.071923" vol="0.030418"/>
      <noise state="4" voh="0.46727" vih="0.27399" vih1="0.07199" vil="0.19027" vil1="0.073523" vol="0.031787"/>
      <noise state="8" voh="0.46756" vih="0.27427" vih1="0.072522" vil="0.19108" vil1="0.074614" vol="0.031382"/>
    </input>
    <input state="8" capacitance="0.975505" energy="1.82994" short-circuit="0.0356064">
      <unseen delay-mean="0.01592" delay-worst="0.08595" slew-mean="0.0145" energy-mean="0.01723" noise-rms="0.001277"/>
      <fall current="1.85818" elasticity="0.863191" ramp="0.284718" capacitance="1.71104" fixed="0.168423" slew-share="0.0264252" slew-root="0.453457" slew-step="2.71005" slew-fixed="-0.333506" slew-mixed="0.902469" slew-input="0.0281912"/>
      <rise current="1.64952" elasticity="0.847864" ramp="0.123557" capacitance="1.35856" fixed="0.30255" slew-share="-0.00669673" slew-root="0.15817" slew-step="2.46751" slew-fixed="-0.629973" slew-mixed="0.359484" slew-input="0.0271212"/>
      <noise state="8" voh="0.45978" vih="0.29883" vih1="0.071745" vil="0.20775" vil1="0.088481" vol="0.030501"/>
    </input>
    <input state="4" capacitance="1.00798" energy="2.00451" short-circuit="0.0429695">
      <unseen delay-mean="0.01535" delay-worst="0.1056" slew-mean="0.01538" energy-mean="0.01632" noise-rms="0.001017"/>
      <fall current="1.75077" elasticity="0.855013" ramp="0.2352" capacitance="2.37187" fixed="-0.132348" slew-share="-0.00655431" slew-root="0.256022" slew-step="2.56199" slew-fixed="-1.24402" slew-mixed="0.371269" slew-input="0.0287151"/>
      <rise current="1.63151" elasticity="0.813368" ramp="0.0600264" capacitance="2.02387" fixed="0.0245663" slew-share="0.010229" slew-root="0.136655" slew-step="2.46038" slew-fixed="-1.30637" slew-mixed="0.311908" slew-input="0.0257877"/>
      <noise state="4" voh="0.4653" vih="0.29502" vih1="0.074609" vil="0.19466" vil1="0.07745" vol="0.033117"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.953809" energy="1.78188" short-circuit="0.0307246">
      <unseen delay-mean="0.01455" delay-worst="0.07036" slew-mean="0.02348" energy-mean="0.01921" noise-rms="0.001184"/>
      <fall current="2.17008" elasticity="0.918224" ramp="0.518725" capacitance="1.31309" fixed="0.167972" slew-share="-0.0143443" slew-root="0.631505" slew-step="2.91308" slew-fixed="0.616637" slew-mixed="1.52833" slew-input="0.0387058"/>
      <rise current="1.72955" elasticity="0.841385" ramp="0.244806" capacitance="1.6864" fixed="0.122033" slew-share="0.0479414" slew-root="0.345993" slew-step="2.5968" slew-fixed="-0.419504" slew-mixed="0.718368" slew-input="0.0244607"/>
      <noise state="0" voh="0.46966" vih="0.27571" vih1="0.071855" vil="0.19785" vil1="0.069824" vol="0.031878"/>
      <noise state="2" voh="0.46929" vih="0.27073" vih1="0.073615" vil="0.19294" vil1="0.071107" vol="0.032442"/>
      <noise state="4" voh="0.46924" vih="0.27066" vih1="0.072554" vil="0.19283" vil1="0.069655" vol="0.032469"/>
      <noise state="8" voh="0.46925" vih="0.27078" vih1="0.072758" vil="0.19301" vil1="0.069885" vol="0.032442"/>
      <noise state="10" voh="0.46862" vih="0.26607" vih1="0.073134" vil="0.18814" vil1="0.070181" vol="0.033466"/>
      <noise state="12" voh="0.4688" vih="0.2662" vih1="0.074409" vil="0.18829" vil1="0.071909" vol="0.033134"/>
      <noise state="16" voh="0.46929" vih="0.27081" vih1="0.073042" vil="0.19312" vil1="0.070352" vol="0.032433"/>
      <noise state="18" voh="0.46874" vih="0.26625" vih1="0.074477" vil="0.18829" vil1="0.072092" vol="0.033216"/>
      <noise state="20" voh="0.46875" vih="0.26626" vih1="0.074977" vil="0.18832" vil1="0.072567" vol="0.03322"/>
    </input>
    <input state="12" capacitance="0.951789" energy="1.86682" short-circuit="0.028774">
      <unseen delay-mean="0.01399" delay-worst="0.04463" slew-mean="0.01178" energy-mean="0.01408" noise-rms="0.000776"/>
      <fall current="1.90841" elasticity="0.909893" ramp="0.336599" capacitance="1.52978" fixed="0.22455" slew-share="0.000228484" slew-root="0.507439" slew-step="2.7276" slew-fixed="0.105464" slew-mixed="1.09578" slew-input="0.0341517"/>
      <rise current="1.65479" elasticity="0.815742" ramp="0.0565624" capacitance="1.44663" fixed="0.384296" slew-share="0.0511035" slew-root="0.181433" slew-step="2.49123" slew-fixed="-0.309129" slew-mixed="0.429216" slew-input="0.0338885"/>
      <noise state="4" voh="0.46279" vih="0.29337" vih1="0.07599" vil="0.20929" vil1="0.083183" vol="0.032295"/>
      <noise state="12" voh="0.46258" vih="0.28758" vih1="0.079545" vil="0.20364" vil1="0.084796" vol="0.033736"/>
      <noise state="20" voh="0.46266" vih="0.28756" vih1="0.079756" vil="0.20357" vil1="0.084535" vol="0.033763"/>
    </input>
    <input state="10" capacitance="0.986525" energy="2.03783" short-circuit="0.0331212">
      <unseen delay-mean="0.01265" delay-worst="0.07146" slew-mean="0.01439" energy-mean="0.01172" noise-rms="0.001581"/>
      <fall current="1.75797" elasticity="0.871446" ramp="0.146646" capacitance="2.02894" fixed="0.0431729" slew-share="0.00601479" slew-root="0.24273" slew-step="2.56061" slew-fixed="-0.629011" slew-mixed="0.466679" slew-input="0.030195"/>
      <rise current="1.67631" elasticity="0.874718" ramp="0.122736" capacitance="1.82743" fixed="0.265715" slew-share="0.037396" slew-root="0.208698" slew-step="2.48997" slew-fixed="-0.474746" slew-mixed="0.378662" slew-input="0.0346297"/>
      <noise state="2" voh="0.46725" vih="0.28833" vih1="0.078216" vil="0.19801" vil1="0.07421" vol="0.035225"/>
      <noise state="10" voh="0.46705" vih="0.28193" vih1="0.082071" vil="0.19301" vil1="0.076969" vol="0.036345"/>
      <noise state="18" voh="0.46742" vih="0.28199" vih1="0.080307" vil="0.19296" vil1="0.073782" vol="0.03676"/>
    </input>
    <input state="18" capacitance="0.974798" energy="2.16581" short-circuit="0.0344332">
      <unseen delay-mean="0.0184" delay-worst="0.07267" slew-mean="0.01414" energy-mean="0.01804" noise-rms="0.001201"/>
      <fall current="1.87317" elasticity="0.869708" ramp="0.270371" capacitance="1.76287" fixed="0.29126" slew-share="0.0231638" slew-root="0.472029" slew-step="2.69394" slew-fixed="0.469194" slew-mixed="0.993513" slew-input="0.0391734"/>
      <rise current="1.64355" elasticity="0.832237" ramp="0.109569" capacitance="1.63526" fixed="0.410866" slew-share="0.00408842" slew-root="0.145573" slew-step="2.4755" slew-fixed="-0.579775" slew-mixed="0.23629" slew-input="0.0309561"/>
      <noise state="16" voh="0.46136" vih="0.29933" vih1="0.071087" vil="0.21188" vil1="0.085025" vol="0.030495"/>
      <noise state="18" voh="0.45985" vih="0.29923" vih1="0.071709" vil="0.20736" vil1="0.088135" vol="0.030726"/>
      <noise state="20" voh="0.45987" vih="0.29899" vih1="0.071188" vil="0.20752" vil1="0.088129" vol="0.030565"/>
    </input>
    <input state="10" capacitance="1.00753" energy="2.36263" short-circuit="0.0305875">
      <unseen delay-mean="0.01272" delay-worst="0.04561" slew-mean="0.01648" energy-mean="0.0105" noise-rms="0.00114"/>
      <fall current="1.74015" elasticity="0.851211" ramp="0.148275" capacitance="2.62819" fixed="-0.179415" slew-share="-0.000337203" slew-root="0.250596" slew-step="2.54117" slew-fixed="-0.943248" slew-mixed="0.437027" slew-input="0.0324553"/>
      <rise current="1.62308" elasticity="0.790196" ramp="0.0320838" capacitance="2.3495" fixed="0.0940564" slew-share="0.0327458" slew-root="0.108059" slew-step="2.46892" slew-fixed="-1.43187" slew-mixed="0.21284" slew-input="0.0279805"/>
      <noise state="8" voh="0.46631" vih="0.29518" vih1="0.073" vil="0.19968" vil1="0.076885" vol="0.032814"/>
      <noise state="10" voh="0.46517" vih="0.2949" vih1="0.074352" vil="0.19488" vil1="0.077558" vol="0.032956"/>
      <noise state="12" voh="0.46563" vih="0.29461" vih1="0.074719" vil="0.19537" vil1="0.077179" vol="0.032961"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.93717" energy="1.63533" short-circuit="0.0330195">
      <unseen delay-mean="0.01421" delay-worst="0.04455" slew-mean="0.0161" energy-mean="0.01237" noise-rms="0.0007972"/>
      <fall current="1.88253" elasticity="0.84749" ramp="0.315731" capacitance="1.26933" fixed="0.136717" slew-share="-0.000128503" slew-root="0.510444" slew-step="2.71011" slew-fixed="0.41356" slew-mixed="1.10034" slew-input="0.0489199"/>
      <rise current="1.74033" elasticity="0.892976" ramp="0.213174" capacitance="1.40739" fixed="0.202552" slew-share="0.0531111" slew-root="0.34028" slew-step="2.58427" slew-fixed="-0.0755532" slew-mixed="0.649013" slew-input="0.0362873"/>
      <noise state="2" voh="0.46604" vih="0.28936" vih1="0.078964" vil="0.21045" vil1="0.078638" vol="0.033789"/>
      <noise state="6" voh="0.46538" vih="0.28418" vih1="0.081219" vil="0.20489" vil1="0.080279" vol="0.035097"/>
      <noise state="10" voh="0.46496" vih="0.28409" vih1="0.081338" vil="0.20463" vil1="0.080491" vol="0.035573"/>
      <noise state="18" voh="0.46512" vih="0.28411" vih1="0.081491" vil="0.20477" vil1="0.080928" vol="0.035496"/>
      <noise state="22" voh="0.46435" vih="0.27926" vih1="0.083008" vil="0.19969" vil1="0.081901" vol="0.036485"/>
      <noise state="26" voh="0.46472" vih="0.27942" vih1="0.083103" vil="0.1999" vil1="0.082269" vol="0.036161"/>
      <noise state="34" voh="0.46516" vih="0.28416" vih1="0.081428" vil="0.20491" vil1="0.080859" vol="0.035193"/>
      <noise state="38" voh="0.46485" vih="0.27937" vih1="0.083285" vil="0.20001" vil1="0.082364" vol="0.036126"/>
      <noise state="42" voh="0.46508" vih="0.27945" vih1="0.083385" vil="0.20003" vil1="0.08231" vol="0.035907"/>
    </input>
    <input state="21" capacitance="0.973691" energy="1.77147" short-circuit="0.0351304">
      <unseen delay-mean="0.01625" delay-worst="0.05995" slew-mean="0.01503" energy-mean="0.01338" noise-rms="0.001369"/>
      <fall current="1.76413" elasticity="0.868963" ramp="0.258553" capacitance="1.48043" fixed="0.112833" slew-share="-0.0117821" slew-root="0.270098" slew-step="2.54607" slew-fixed="0.104606" slew-mixed="0.52005" slew-input="0.0386267"/>
      <rise current="1.75101" elasticity="0.858563" ramp="0.203253" capacitance="1.89463" fixed="-0.0213379" slew-share="0.0441041" slew-root="0.369582" slew-step="2.62" slew-fixed="-0.558358" slew-mixed="0.617783" slew-input="0.0315932"/>
      <noise state="1" voh="0.46969" vih="0.2837" vih1="0.080513" vil="0.20016" vil1="0.070072" vol="0.037116"/>
      <noise state="5" voh="0.46921" vih="0.27811" vih1="0.08269" vil="0.1953" vil1="0.071849" vol="0.038119"/>
      <noise state="9" voh="0.46908" vih="0.27792" vih1="0.083415" vil="0.19495" vil1="0.071664" vol="0.038402"/>
      <noise state="17" voh="0.46911" vih="0.2779" vih1="0.08316" vil="0.19507" vil1="0.071674" vol="0.038422"/>
      <noise state="21" voh="0.46841" vih="0.2725" vih1="0.082988" vil="0.18997" vil1="0.071876" vol="0.040101"/>
      <noise state="25" voh="0.46878" vih="0.27328" vih1="0.085438" vil="0.19089" vil1="0.074144" vol="0.038897"/>
      <noise state="33" voh="0.46915" vih="0.27783" vih1="0.082826" vil="0.19509" vil1="0.072129" vol="0.038566"/>
      <noise state="37" voh="0.46841" vih="0.27247" vih1="0.082524" vil="0.18983" vil1="0.071305" vol="0.040086"/>
      <noise state="41" voh="0.46859" vih="0.27275" vih1="0.08383" vil="0.19044" vil1="0.072671" vol="0.039649"/>
    </input>
    <input state="25" capacitance="0.952679" energy="1.92617" short-circuit="0.027554">
      <unseen delay-mean="0.01266" delay-worst="0.03559" slew-mean="0.01142" energy-mean="0.01095" noise-rms="0.001579"/>
      <fall current="1.8659" elasticity="0.886754" ramp="0.23847" capacitance="1.57129" fixed="0.205958" slew-share="0.0294614" slew-root="0.449005" slew-step="2.68289" slew-fixed="0.419756" slew-mixed="1.01569" slew-input="0.0513467"/>
      <rise current="1.68923" elasticity="0.852847" ramp="0.173319" capacitance="1.70588" fixed="0.27113" slew-share="0.0188385" slew-root="0.240324" slew-step="2.51339" slew-fixed="-0.472522" slew-mixed="0.361896" slew-input="0.0378589"/>
      <noise state="8" voh="0.46416" vih="0.29415" vih1="0.075631" vil="0.21318" vil1="0.079633" vol="0.03262"/>
      <noise state="9" voh="0.46291" vih="0.29329" vih1="0.076164" vil="0.20941" vil1="0.083349" vol="0.032248"/>
      <noise state="10" voh="0.46249" vih="0.2935" vih1="0.075615" vil="0.20936" vil1="0.083358" vol="0.03235"/>
      <noise state="24" voh="0.46381" vih="0.28809" vih1="0.079081" vil="0.20702" vil1="0.081895" vol="0.033772"/>
      <noise state="25" voh="0.4623" vih="0.28768" vih1="0.079317" vil="0.20349" vil1="0.084677" vol="0.0339"/>
      <noise state="26" voh="0.46281" vih="0.28758" vih1="0.079591" vil="0.20369" vil1="0.084993" vol="0.033638"/>
      <noise state="40" voh="0.46409" vih="0.288" vih1="0.079372" vil="0.20712" vil1="0.081903" vol="0.03373"/>
      <noise state="41" voh="0.46329" vih="0.28766" vih1="0.079129" vil="0.20386" vil1="0.085224" vol="0.033604"/>
      <noise state="42" voh="0.46308" vih="0.28767" vih1="0.079358" vil="0.20354" vil1="0.084743" vol="0.033828"/>
    </input>
    <input state="21" capacitance="0.986519" energy="2.06475" short-circuit="0.0310696">
      <unseen delay-mean="0.01222" delay-worst="0.03859" slew-mean="0.01272" energy-mean="0.009672" noise-rms="0.001196"/>
      <fall current="1.74502" elasticity="0.84053" ramp="0.174419" capacitance="2.04789" fixed="-0.0131159" slew-share="0.00225781" slew-root="0.244324" slew-step="2.53781" slew-fixed="-0.27091" slew-mixed="0.464618" slew-input="0.0366405"/>
      <rise current="1.65072" elasticity="0.801221" ramp="0.0161635" capacitance="2.28488" fixed="0.0272429" slew-share="0.0615024" slew-root="0.173475" slew-step="2.49472" slew-fixed="-1.18641" slew-mixed="0.405326" slew-input="0.0244972"/>
      <noise state="4" voh="0.46865" vih="0.28876" vih1="0.078169" vil="0.2022" vil1="0.071333" vol="0.035087"/>
      <noise state="5" voh="0.46734" vih="0.28837" vih1="0.078029" vil="0.19803" vil1="0.074639" vol="0.035318"/>
      <noise state="6" voh="0.46731" vih="0.28837" vih1="0.078217" vil="0.19806" vil1="0.074817" vol="0.035202"/>
      <noise state="20" voh="0.46823" vih="0.28222" vih1="0.081145" vil="0.19637" vil1="0.073326" vol="0.037219"/>
      <noise state="21" voh="0.46738" vih="0.28188" vih1="0.081296" vil="0.19301" vil1="0.075191" vol="0.036977"/>
      <noise state="22" voh="0.46711" vih="0.28186" vih1="0.08143" vil="0.19257" vil1="0.074068" vol="0.037116"/>
      <noise state="36" voh="0.46809" vih="0.28235" vih1="0.081286" vil="0.19635" vil1="0.073177" vol="0.036971"/>
      <noise state="37" voh="0.46727" vih="0.28197" vih1="0.081638" vil="0.19309" vil1="0.075221" vol="0.036704"/>
      <noise state="38" voh="0.46733" vih="0.28184" vih1="0.081216" vil="0.19265" vil1="0.075537" vol="0.03735"/>
    </input>
    <input state="37" capacitance="0.973998" energy="2.16709" short-circuit="0.0307884">
      <unseen delay-mean="0.01025" delay-worst="0.04253" slew-mean="0.01242" energy-mean="0.01243" noise-rms="0.001698"/>
      <fall current="1.84967" elasticity="0.894252" ramp="0.294871" capacitance="1.94862" fixed="0.124869" slew-share="0.0323692" slew-root="0.430224" slew-step="2.64083" slew-fixed="0.400059" slew-mixed="0.96291" slew-input="0.0472634"/>
      <rise current="1.63951" elasticity="0.832199" ramp="0.0804962" capacitance="1.94603" fixed="0.24749" slew-share="0.00509196" slew-root="0.142939" slew-step="2.46004" slew-fixed="-0.895931" slew-mixed="0.256721" slew-input="0.0265038"/>
      <noise state="32" voh="0.46283" vih="0.29957" vih1="0.071517" vil="0.21624" vil1="0.081108" vol="0.030296"/>
      <noise state="33" voh="0.46119" vih="0.29915" vih1="0.071247" vil="0.21202" vil1="0.085102" vol="0.030356"/>
      <noise state="34" voh="0.46162" vih="0.29927" vih1="0.071284" vil="0.2119" vil1="0.08504" vol="0.030505"/>
      <noise state="36" voh="0.46114" vih="0.29927" vih1="0.071494" vil="0.21196" vil1="0.084622" vol="0.030483"/>
      <noise state="37" voh="0.45973" vih="0.29921" vih1="0.071795" vil="0.20742" vil1="0.088315" vol="0.030722"/>
      <noise state="38" voh="0.46022" vih="0.29872" vih1="0.072562" vil="0.2076" vil1="0.08833" vol="0.030535"/>
      <noise state="40" voh="0.46099" vih="0.2996" vih1="0.070862" vil="0.21181" vil1="0.084894" vol="0.030651"/>
      <noise state="41" voh="0.4599" vih="0.29904" vih1="0.071561" vil="0.20755" vil1="0.088432" vol="0.03062"/>
      <noise state="42" voh="0.46009" vih="0.29918" vih1="0.071831" vil="0.20738" vil1="0.088264" vol="0.030738"/>
    </input>
    <input state="21" capacitance="1.00646" energy="2.31065" short-circuit="0.0336604">
      <unseen delay-mean="0.01163" delay-worst="0.02736" slew-mean="0.01365" energy-mean="0.009978" noise-rms="0.001377"/>
      <fall current="1.73511" elasticity="0.854612" ramp="0.200045" capacitance="2.57342" fixed="-0.195085" slew-share="0.00479137" slew-root="0.23289" slew-step="2.50784" slew-fixed="-0.560953" slew-mixed="0.442205" slew-input="0.035923"/>
      <rise current="1.63043" elasticity="0.779916" ramp="0.00685358" capacitance="2.5131" fixed="0.0124283" slew-share="0.024205" slew-root="0.121996" slew-step="2.47655" slew-fixed="-1.53862" slew-mixed="0.235788" slew-input="0.0236313"/>
      <noise state="16" voh="0.46734" vih="0.29563" vih1="0.073148" vil="0.2042" vil1="0.07311" vol="0.032843"/>
      <noise state="17" voh="0.46635" vih="0.29518" vih1="0.073775" vil="0.19966" vil1="0.075597" vol="0.032913"/>
      <noise state="18" voh="0.46652" vih="0.29533" vih1="0.073434" vil="0.19953" vil1="0.076032" vol="0.033168"/>
      <noise state="20" voh="0.46624" vih="0.29473" vih1="0.07384" vil="0.20015" vil1="0.075788" vol="0.03248"/>
      <noise state="21" voh="0.46605" vih="0.29467" vih1="0.074965" vil="0.1953" vil1="0.076814" vol="0.033218"/>
      <noise state="22" voh="0.46557" vih="0.29469" vih1="0.073998" vil="0.19522" vil1="0.078472" vol="0.03296"/>
      <noise state="24" voh="0.46623" vih="0.29493" vih1="0.073784" vil="0.19992" vil1="0.075453" vol="0.032676"/>
      <noise state="25" voh="0.4653" vih="0.29468" vih1="0.074103" vil="0.19529" vil1="0.078072" vol="0.032809"/>
      <noise state="26" voh="0.46564" vih="0.2948" vih1="0.074691" vil="0.19508" vil1="0.077" vol="0.033146"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.936346" energy="1.63634" short-circuit="0.0286567">
      <unseen delay-mean="0.01632" delay-worst="0.0578" slew-mean="0.01314" energy-mean="0.01045" noise-rms="0.000953"/>
      <fall current="1.7206" elasticity="0.871548" ramp="0.181378" capacitance="1.07054" fixed="0.156763" slew-share="0.0490804" slew-root="0.356118" slew-step="2.53558" slew-fixed="0.795924" slew-mixed="0.812553" slew-input="0.0717561"/>
      <rise current="1.87553" elasticity="0.857003" ramp="0.290252" capacitance="1.56672" fixed="0.103151" slew-share="0.00697839" slew-root="0.494192" slew-step="2.74685" slew-fixed="-0.408869" slew-mixed="0.834816" slew-input="0.0302907"/>
      <noise state="6" voh="0.4658" vih="0.30762" vih1="0.075749" vil="0.22898" vil1="0.077874" vol="0.032546"/>
      <noise state="14" voh="0.4649" vih="0.30585" vih1="0.077544" vil="0.22685" vil1="0.079252" vol="0.033576"/>
      <noise state="22" voh="0.46549" vih="0.30526" vih1="0.077863" vil="0.22651" vil1="0.079576" vol="0.033105"/>
      <noise state="30" voh="0.46399" vih="0.29994" vih1="0.082142" vil="0.22049" vil1="0.083232" vol="0.035282"/>
      <noise state="38" voh="0.46502" vih="0.3057" vih1="0.077448" vil="0.22678" vil1="0.079383" vol="0.033539"/>
      <noise state="46" voh="0.46343" vih="0.30035" vih1="0.082102" vil="0.22068" vil1="0.083096" vol="0.035498"/>
      <noise state="54" voh="0.46376" vih="0.30008" vih1="0.082076" vil="0.22056" vil1="0.083118" vol="0.035287"/>
    </input>
    <input state="29" capacitance="0.953502" energy="1.79792" short-circuit="0.0305447">
      <unseen delay-mean="0.01478" delay-worst="0.036" slew-mean="0.01479" energy-mean="0.01502" noise-rms="0.001314"/>
      <fall current="1.64856" elasticity="0.844609" ramp="0.0482014" capacitance="1.45413" fixed="0.0611502" slew-share="0.0435855" slew-root="0.199177" slew-step="2.44051" slew-fixed="0.216126" slew-mixed="0.446859" slew-input="0.0576693"/>
      <rise current="1.90079" elasticity="0.8989" ramp="0.378158" capacitance="1.65842" fixed="0.211571" slew-share="-0.00156691" slew-root="0.501478" slew-step="2.75916" slew-fixed="-0.290647" slew-mixed="0.975148" slew-input="0.0226005"/>
      <noise state="5" voh="0.46742" vih="0.30493" vih1="0.078179" vil="0.22094" vil1="0.075291" vol="0.034328"/>
      <noise state="13" voh="0.46693" vih="0.30287" vih1="0.079926" vil="0.21862" vil1="0.076344" vol="0.035326"/>
      <noise state="21" voh="0.46756" vih="0.30243" vih1="0.078245" vil="0.21857" vil1="0.075713" vol="0.034317"/>
      <noise state="29" voh="0.46655" vih="0.29614" vih1="0.085379" vil="0.2124" vil1="0.079556" vol="0.037039"/>
      <noise state="37" voh="0.46671" vih="0.30314" vih1="0.08029" vil="0.21864" vil1="0.07649" vol="0.035395"/>
      <noise state="45" voh="0.46623" vih="0.29641" vih1="0.08465" vil="0.2124" vil1="0.079397" vol="0.036982"/>
      <noise state="53" voh="0.46597" vih="0.29653" vih1="0.084722" vil="0.21226" vil1="0.079441" vol="0.037515"/>
    </input>
    <input state="27" capacitance="0.979171" energy="1.92047" short-circuit="0.0370875">
      <unseen delay-mean="0.01305" delay-worst="0.04827" slew-mean="0.0123" energy-mean="0.01923" noise-rms="0.001734"/>
      <fall current="1.61354" elasticity="0.855929" ramp="0.0351314" capacitance="1.46516" fixed="0.109171" slew-share="0.0152381" slew-root="0.125002" slew-step="2.40507" slew-fixed="0.140635" slew-mixed="0.282446" slew-input="0.0512094"/>
      <rise current="1.83859" elasticity="0.853762" ramp="0.236957" capacitance="1.84988" fixed="0.168363" slew-share="0.0354959" slew-root="0.430387" slew-step="2.69486" slew-fixed="-0.250762" slew-mixed="0.847515" slew-input="0.0300497"/>
      <noise state="3" voh="0.47046" vih="0.30175" vih1="0.081193" vil="0.20953" vil1="0.069388" vol="0.036188"/>
      <noise state="11" voh="0.47017" vih="0.29943" vih1="0.08395" vil="0.20719" vil1="0.069167" vol="0.03723"/>
      <noise state="19" voh="0.4703" vih="0.29926" vih1="0.082827" vil="0.20741" vil1="0.06943" vol="0.03707"/>
      <noise state="27" voh="0.4692" vih="0.29261" vih1="0.087892" vil="0.20058" vil1="0.072158" vol="0.040496"/>
      <noise state="35" voh="0.47028" vih="0.29915" vih1="0.083529" vil="0.2074" vil1="0.070212" vol="0.037347"/>
      <noise state="43" voh="0.4692" vih="0.29252" vih1="0.088251" vil="0.20085" vil1="0.071323" vol="0.039532"/>
      <noise state="51" voh="0.46935" vih="0.29252" vih1="0.088354" vil="0.20094" vil1="0.071194" vol="0.039805"/>
    </input>
    <input state="51" capacitance="0.965652" energy="1.98694" short-circuit="0.0301885">
      <unseen delay-mean="0.01146" delay-worst="0.04031" slew-mean="0.01119" energy-mean="0.008786" noise-rms="0.001269"/>
      <fall current="1.70869" elasticity="0.847309" ramp="0.189971" capacitance="1.75798" fixed="0.00711909" slew-share="0.0563128" slew-root="0.340422" slew-step="2.54026" slew-fixed="0.395076" slew-mixed="0.69151" slew-input="0.0648771"/>
      <rise current="1.7441" elasticity="0.831401" ramp="0.168033" capacitance="2.01184" fixed="0.14076" slew-share="0.00461279" slew-root="0.245297" slew-step="2.58839" slew-fixed="-1.14484" slew-mixed="0.4129" slew-input="0.0232407"/>
      <noise state="48" voh="0.46418" vih="0.31007" vih1="0.073162" vil="0.23161" vil1="0.077965" vol="0.031302"/>
      <noise state="49" voh="0.46319" vih="0.3101" vih1="0.071813" vil="0.2308" vil1="0.07848" vol="0.03127"/>
      <noise state="50" voh="0.46362" vih="0.3097" vih1="0.073027" vil="0.23027" vil1="0.080242" vol="0.031232"/>
      <noise state="51" voh="0.46037" vih="0.30964" vih1="0.072302" vil="0.22737" vil1="0.083588" vol="0.031274"/>
      <noise state="52" voh="0.46345" vih="0.30972" vih1="0.071489" vil="0.23051" vil1="0.078242" vol="0.031188"/>
      <noise state="53" voh="0.46062" vih="0.30941" vih1="0.071971" vil="0.22708" vil1="0.082395" vol="0.031285"/>
      <noise state="54" voh="0.4604" vih="0.30938" vih1="0.073616" vil="0.22726" vil1="0.084268" vol="0.031239"/>
    </input>
    <input state="43" capacitance="0.978992" energy="2.14758" short-circuit="0.0317161">
      <unseen delay-mean="0.01259" delay-worst="0.03729" slew-mean="0.01214" energy-mean="0.01114" noise-rms="0.001103"/>
      <fall current="1.63424" elasticity="0.821616" ramp="0.0363232" capacitance="2.00418" fixed="0.029947" slew-share="0.0654303" slew-root="0.163505" slew-step="2.4456" slew-fixed="-0.0221971" slew-mixed="0.425854" slew-input="0.0547112"/>
      <rise current="1.77023" elasticity="0.871372" ramp="0.2197" capacitance="2.1685" fixed="0.150016" slew-share="-0.00253314" slew-root="0.266362" slew-step="2.60006" slew-fixed="-1.05086" slew-mixed="0.360047" slew-input="0.0268361"/>
      <noise state="40" voh="0.46599" vih="0.30822" vih1="0.073787" vil="0.22358" vil1="0.075095" vol="0.032752"/>
      <noise state="41" voh="0.46522" vih="0.30779" vih1="0.073901" vil="0.2222" vil1="0.076695" vol="0.032604"/>
      <noise state="42" voh="0.46502" vih="0.30786" vih1="0.075565" vil="0.22218" vil1="0.076863" vol="0.032556"/>
      <noise state="43" voh="0.46281" vih="0.30722" vih1="0.074387" vil="0.2182" vil1="0.081429" vol="0.032624"/>
      <noise state="44" voh="0.46517" vih="0.30791" vih1="0.073682" vil="0.22221" vil1="0.076619" vol="0.032664"/>
      <noise state="45" voh="0.46268" vih="0.30747" vih1="0.074586" vil="0.21819" vil1="0.081374" vol="0.032858"/>
      <noise state="46" voh="0.4634" vih="0.30666" vih1="0.075533" vil="0.21797" vil1="0.081431" vol="0.032534"/>
    </input>
    <input state="27" capacitance="1.00498" energy="2.29799" short-circuit="0.0361795">
      <unseen delay-mean="0.0133" delay-worst="0.0403" slew-mean="0.01566" energy-mean="0.009937" noise-rms="0.001095"/>
      <fall current="1.60505" elasticity="0.845898" ramp="0.00934793" capacitance="1.91163" fixed="0.162175" slew-share="0.0363167" slew-root="0.0869274" slew-step="2.39486" slew-fixed="0.172576" slew-mixed="0.266473" slew-input="0.0488948"/>
      <rise current="1.75045" elasticity="0.799685" ramp="0.166633" capacitance="2.95336" fixed="-0.257048" slew-share="-0.000414655" slew-root="0.267118" slew-step="2.60691" slew-fixed="-1.96387" slew-mixed="0.297689" slew-input="0.0271982"/>
      <noise state="24" voh="0.46948" vih="0.30488" vih1="0.077895" vil="0.21166" vil1="0.069725" vol="0.034019"/>
      <noise state="25" voh="0.46876" vih="0.30491" vih1="0.077024" vil="0.21011" vil1="0.071318" vol="0.034306"/>
      <noise state="26" voh="0.46846" vih="0.30565" vih1="0.075409" vil="0.20982" vil1="0.071647" vol="0.034427"/>
      <noise state="27" voh="0.4671" vih="0.3048" vih1="0.076594" vil="0.20532" vil1="0.074944" vol="0.034671"/>
      <noise state="28" voh="0.46849" vih="0.30559" vih1="0.077043" vil="0.2098" vil1="0.071032" vol="0.034514"/>
      <noise state="29" voh="0.46681" vih="0.30506" vih1="0.077112" vil="0.20511" vil1="0.074601" vol="0.034428"/>
      <noise state="30" voh="0.46704" vih="0.30481" vih1="0.077545" vil="0.20527" vil1="0.074575" vol="0.034538"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.940967" energy="2.01852" short-circuit="0.0230809">
      <unseen delay-mean="0.01394" delay-worst="0.03086" slew-mean="0.01284" energy-mean="0.01237" noise-rms="0.001042"/>
      <fall current="1.80097" elasticity="0.827375" ramp="0.197311" capacitance="1.30018" fixed="0.59556" slew-share="0.0518314" slew-root="0.389521" slew-step="2.65622" slew-fixed="-0.162551" slew-mixed="0.872666" slew-input="0.0296613"/>
      <rise current="1.75003" elasticity="0.875356" ramp="0.24958" capacitance="1.23202" fixed="0.435428" slew-share="-0.00766103" slew-root="0.237477" slew-step="2.56976" slew-fixed="-0.0860411" slew-mixed="0.418363" slew-input="0.0269994"/>
      <noise state="2" voh="0.46284" vih="0.29992" vih1="0.070459" vil="0.2163" vil1="0.081021" vol="0.030437"/>
      <noise state="4" voh="0.46957" vih="0.2837" vih1="0.081011" vil="0.20007" vil1="0.070242" vol="0.037208"/>
    </input>
    <input state="1" capacitance="0.983139" energy="1.88761" short-circuit="0.0294192">
      <unseen delay-mean="0.01138" delay-worst="0.03342" slew-mean="0.01017" energy-mean="0.01201" noise-rms="0.0008498"/>
      <fall current="1.71142" elasticity="0.807472" ramp="0.130039" capacitance="1.93516" fixed="0.0691988" slew-share="0.0275261" slew-root="0.184745" slew-step="2.55451" slew-fixed="-1.18612" slew-mixed="0.401633" slew-input="0.024409"/>
      <rise current="1.73375" elasticity="0.810532" ramp="0.170774" capacitance="1.86121" fixed="0.090479" slew-share="0.00525379" slew-root="0.232512" slew-step="2.56399" slew-fixed="-1.13171" slew-mixed="0.453396" slew-input="0.0214675"/>
      <noise state="1" voh="0.46728" vih="0.29581" vih1="0.072934" vil="0.20423" vil1="0.073189" vol="0.032795"/>
      <noise state="4" voh="0.46697" vih="0.29615" vih1="0.072965" vil="0.20383" vil1="0.073118" vol="0.032927"/>
    </input>
    <input state="1" capacitance="0.942045" energy="1.54437" short-circuit="0.0312189">
      <unseen delay-mean="0.01483" delay-worst="0.07625" slew-mean="0.01669" energy-mean="0.02121" noise-rms="0.0006667"/>
      <fall current="1.88165" elasticity="0.893116" ramp="0.325037" capacitance="0.923774" fixed="0.366451" slew-share="0.0192204" slew-root="0.471342" slew-step="2.68303" slew-fixed="0.667176" slew-mixed="1.14659" slew-input="0.0382153"/>
      <rise current="1.87691" elasticity="0.836495" ramp="0.271811" capacitance="1.39958" fixed="0.214746" slew-share="0.0116091" slew-root="0.48105" slew-step="2.7697" slew-fixed="-0.518984" slew-mixed="0.97861" slew-input="0.0219339"/>
      <noise state="1" voh="0.46632" vih="0.2894" vih1="0.079015" vil="0.2106" vil1="0.079071" vol="0.033819"/>
      <noise state="2" voh="0.46585" vih="0.28955" vih1="0.078947" vil="0.21043" vil1="0.078793" vol="0.034189"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.870021" energy="1.9552" short-circuit="0.0286039">
      <unseen delay-mean="0.01227" delay-worst="0.03857" slew-mean="0.01477" energy-mean="0.01084" noise-rms="0.001268"/>
      <fall current="1.66427" elasticity="0.830958" ramp="0.0953915" capacitance="2.00979" fixed="0.0831017" slew-share="0.0286146" slew-root="0.214195" slew-step="2.50055" slew-fixed="-1.09868" slew-mixed="0.408289" slew-input="0.0371999"/>
      <rise current="1.72185" elasticity="0.817197" ramp="0.116473" capacitance="1.81823" fixed="0.131952" slew-share="0.0200233" slew-root="0.199127" slew-step="2.55638" slew-fixed="-1.0715" slew-mixed="0.36888" slew-input="0.0252507"/>
      <noise state="6" voh="0.46286" vih="0.30728" vih1="0.074696" vil="0.21811" vil1="0.081279" vol="0.032815"/>
      <noise state="8" voh="0.46725" vih="0.2819" vih1="0.081486" vil="0.19284" vil1="0.074666" vol="0.03704"/>
    </input>
    <input state="5" capacitance="0.983202" energy="2.07698" short-circuit="0.0257063">
      <unseen delay-mean="0.009271" delay-worst="0.04901" slew-mean="0.01363" energy-mean="0.007366" noise-rms="0.001359"/>
      <fall current="1.61645" elasticity="0.817933" ramp="0.0115285" capacitance="1.8612" fixed="0.178828" slew-share="0.0305468" slew-root="0.0857287" slew-step="2.44521" slew-fixed="-0.843572" slew-mixed="0.176963" slew-input="0.0382364"/>
      <rise current="1.74918" elasticity="0.876268" ramp="0.122753" capacitance="1.8843" fixed="0.204347" slew-share="0.0185948" slew-root="0.219568" slew-step="2.55652" slew-fixed="-0.755791" slew-mixed="0.411168" slew-input="0.0258256"/>
      <noise state="5" voh="0.46707" vih="0.30449" vih1="0.078146" vil="0.20546" vil1="0.07422" vol="0.034332"/>
      <noise state="8" voh="0.46628" vih="0.29449" vih1="0.074774" vil="0.19564" vil1="0.077192" vol="0.033224"/>
    </input>
    <input state="3" capacitance="0.937979" energy="2.01105" short-circuit="0.0208121">
      <unseen delay-mean="0.01211" delay-worst="0.04164" slew-mean="0.01254" energy-mean="0.01118" noise-rms="0.001351"/>
      <fall current="1.72271" elasticity="0.895854" ramp="0.181508" capacitance="1.58526" fixed="0.350734" slew-share="0.0492039" slew-root="0.318817" slew-step="2.53797" slew-fixed="-0.447486" slew-mixed="0.674226" slew-input="0.0352321"/>
      <rise current="1.74271" elasticity="0.851773" ramp="0.148677" capacitance="1.31816" fixed="0.378452" slew-share="0.00503922" slew-root="0.232024" slew-step="2.57309" slew-fixed="-0.208255" slew-mixed="0.350814" slew-input="0.0294947"/>
      <noise state="3" voh="0.46067" vih="0.30942" vih1="0.072969" vil="0.22718" vil1="0.083814" vol="0.031178"/>
      <noise state="8" voh="0.46839" vih="0.27227" vih1="0.083658" vil="0.18965" vil1="0.072697" vol="0.040378"/>
    </input>
    <input state="2" capacitance="0.949566" energy="1.68379" short-circuit="0.0307995">
      <unseen delay-mean="0.01366" delay-worst="0.05112" slew-mean="0.0186" energy-mean="0.02216" noise-rms="0.000853"/>
      <fall current="1.85121" elasticity="0.817118" ramp="0.249294" capacitance="1.65105" fixed="0.0971253" slew-share="0.0247536" slew-root="0.463698" slew-step="2.73812" slew-fixed="-0.532819" slew-mixed="0.910117" slew-input="0.020976"/>
      <rise current="1.96185" elasticity="0.893286" ramp="0.387878" capacitance="0.93357" fixed="0.339918" slew-share="0.0107735" slew-root="0.523095" slew-step="2.77057" slew-fixed="0.951731" slew-mixed="1.40868" slew-input="0.0465698"/>
      <noise state="1" voh="0.4672" vih="0.29523" vih1="0.075663" vil="0.21679" vil1="0.076212" vol="0.032094"/>
      <noise state="2" voh="0.46698" vih="0.29543" vih1="0.075217" vil="0.21684" vil1="0.075997" vol="0.032483"/>
      <noise state="3" voh="0.46779" vih="0.28321" vih1="0.075734" vil="0.20473" vil1="0.075194" vol="0.032948"/>
      <noise state="4" voh="0.46681" vih="0.2955" vih1="0.075052" vil="0.21687" vil1="0.075967" vol="0.03238"/>
      <noise state="5" voh="0.46745" vih="0.28318" vih1="0.075829" vil="0.20446" vil1="0.075224" vol="0.033246"/>
      <noise state="6" voh="0.46766" vih="0.28315" vih1="0.075967" vil="0.20457" vil1="0.075096" vol="0.033119"/>
    </input>
  </topology>
</cell-models>

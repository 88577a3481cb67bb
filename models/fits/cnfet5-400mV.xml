<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.4V" fingerprint="50fca11f4a2a4eb1"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.991104" energy="1.63338" short-circuit="0.0189533">
      <unseen delay-mean="0.02707" delay-worst="0.06867" slew-mean="0.03411" energy-mean="0.02031" noise-rms="0.0002253"/>
      <fall current="2.21164" elasticity="0.913013" ramp="0.655336" capacitance="1.28135" fixed="0.475926" slew-share="-0.00162345" slew-root="0.674306" slew-step="2.99204" slew-fixed="-0.790356" slew-mixed="1.56815" slew-input="0.0238054"/>
      <rise current="2.29124" elasticity="1.00469" ramp="0.54463" capacitance="1.57917" fixed="0.198262" slew-share="0.0127952" slew-root="0.688978" slew-step="3.00128" slew-fixed="-1.98004" slew-mixed="1.78798" slew-input="0.0173616"/>
      <noise state="0" voh="0.37798" vih="0.22982" vih1="0.051332" vil="0.17021" vil1="0.051308" vol="0.021776"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.978819" energy="1.44277" short-circuit="0.0231406">
      <unseen delay-mean="0.03006" delay-worst="0.0733" slew-mean="0.02578" energy-mean="0.01664" noise-rms="0.0009382"/>
      <fall current="1.81465" elasticity="0.878574" ramp="0.234155" capacitance="1.22672" fixed="0.196101" slew-share="0.0371953" slew-root="0.503802" slew-step="2.66735" slew-fixed="-0.554871" slew-mixed="1.0982" slew-input="0.0263993"/>
      <rise current="2.2747" elasticity="0.922075" ramp="0.614502" capacitance="0.997597" fixed="0.547077" slew-share="-0.00290573" slew-root="0.715427" slew-step="3.07503" slew-fixed="-0.44532" slew-mixed="1.62729" slew-input="0.0273347"/>
      <noise state="2" voh="0.37653" vih="0.23762" vih1="0.056062" vil="0.17706" vil1="0.056372" vol="0.023777"/>
    </input>
    <input state="1" capacitance="1.00238" energy="1.69813" short-circuit="0.0230882">
      <unseen delay-mean="0.02659" delay-worst="0.07702" slew-mean="0.02811" energy-mean="0.0125" noise-rms="0.0006118"/>
      <fall current="1.70984" elasticity="0.907838" ramp="0.221797" capacitance="1.47827" fixed="0.310335" slew-share="0.029727" slew-root="0.26124" slew-step="2.5366" slew-fixed="-1.18456" slew-mixed="0.506008" slew-input="0.0293957"/>
      <rise current="2.2868" elasticity="0.946438" ramp="0.597586" capacitance="1.79637" fixed="0.0506649" slew-share="-0.00991678" slew-root="0.751072" slew-step="3.12338" slew-fixed="-1.27542" slew-mixed="1.45489" slew-input="0.0216583"/>
      <noise state="1" voh="0.37801" vih="0.23466" vih1="0.055929" vil="0.17186" vil1="0.052241" vol="0.025281"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.971389" energy="1.33991" short-circuit="0.0225196">
      <unseen delay-mean="0.03012" delay-worst="0.08812" slew-mean="0.02698" energy-mean="0.01228" noise-rms="0.0003956"/>
      <fall current="1.67101" elasticity="0.817845" ramp="0.409078" capacitance="1.3782" fixed="-0.0963013" slew-share="0.00117502" slew-root="0.441903" slew-step="2.54249" slew-fixed="-0.756353" slew-mixed="0.910245" slew-input="0.0284912"/>
      <rise current="2.25139" elasticity="0.966296" ramp="0.530388" capacitance="1.03322" fixed="0.351493" slew-share="0.0251475" slew-root="0.651654" slew-step="3.00994" slew-fixed="-0.418582" slew-mixed="1.52853" slew-input="0.0295665"/>
      <noise state="6" voh="0.37522" vih="0.24403" vih1="0.058793" vil="0.18278" vil1="0.059231" vol="0.025023"/>
    </input>
    <input state="5" capacitance="0.983059" energy="1.52704" short-circuit="0.0259314">
      <unseen delay-mean="0.01837" delay-worst="0.06236" slew-mean="0.02424" energy-mean="0.01472" noise-rms="0.0004297"/>
      <fall current="1.61538" elasticity="0.912199" ramp="0.350196" capacitance="1.25606" fixed="0.235189" slew-share="0.0211674" slew-root="0.254967" slew-step="2.42602" slew-fixed="-0.523945" slew-mixed="0.530841" slew-input="0.0323015"/>
      <rise current="2.23974" elasticity="0.883637" ramp="0.515568" capacitance="1.34817" fixed="0.232646" slew-share="0.0106721" slew-root="0.706754" slew-step="3.07629" slew-fixed="-0.568397" slew-mixed="1.45888" slew-input="0.0255863"/>
      <noise state="5" voh="0.37634" vih="0.24201" vih1="0.059243" vil="0.17864" vil1="0.056997" vol="0.026301"/>
    </input>
    <input state="3" capacitance="1.00512" energy="1.7814" short-circuit="0.0236245">
      <unseen delay-mean="0.01887" delay-worst="0.06865" slew-mean="0.02706" energy-mean="0.01477" noise-rms="0.0004953"/>
      <fall current="1.59419" elasticity="0.952522" ramp="0.252309" capacitance="1.03449" fixed="0.463331" slew-share="0.016448" slew-root="0.169903" slew-step="2.38809" slew-fixed="-0.0693257" slew-mixed="0.354919" slew-input="0.0309372"/>
      <rise current="2.27786" elasticity="0.96976" ramp="0.49016" capacitance="1.48503" fixed="0.279025" slew-share="0.0220045" slew-root="0.696779" slew-step="3.04786" slew-fixed="-0.306475" slew-mixed="1.46803" slew-input="0.0264078"/>
      <noise state="3" voh="0.37788" vih="0.23967" vih1="0.059832" vil="0.17268" vil1="0.053026" vol="0.027622"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.970646" energy="1.22686" short-circuit="0.0292419">
      <unseen delay-mean="0.02093" delay-worst="0.05538" slew-mean="0.02769" energy-mean="0.01415" noise-rms="0.0006184"/>
      <fall current="1.61263" elasticity="0.967227" ramp="0.19494" capacitance="0.925728" fixed="0.138112" slew-share="0.0699198" slew-root="0.290205" slew-step="2.41999" slew-fixed="0.0619658" slew-mixed="0.840245" slew-input="0.0323935"/>
      <rise current="2.30601" elasticity="1.0246" ramp="0.742512" capacitance="1.07132" fixed="0.195675" slew-share="-0.022459" slew-root="0.734554" slew-step="3.10556" slew-fixed="-0.492478" slew-mixed="1.60875" slew-input="0.0245395"/>
      <noise state="14" voh="0.37474" vih="0.24902" vih1="0.060912" vil="0.1873" vil1="0.061276" vol="0.026266"/>
    </input>
    <input state="13" capacitance="0.974641" energy="1.43445" short-circuit="0.0267455">
      <unseen delay-mean="0.01736" delay-worst="0.04522" slew-mean="0.02092" energy-mean="0.01251" noise-rms="0.00141"/>
      <fall current="1.53346" elasticity="0.872845" ramp="0.00897716" capacitance="1.21291" fixed="0.135245" slew-share="0.08255" slew-root="0.161402" slew-step="2.37115" slew-fixed="-0.427813" slew-mixed="0.421639" slew-input="0.0492413"/>
      <rise current="2.2124" elasticity="0.953616" ramp="0.771855" capacitance="0.941959" fixed="0.469715" slew-share="-0.00315643" slew-root="0.657362" slew-step="2.98359" slew-fixed="0.0241263" slew-mixed="1.51032" slew-input="0.0304365"/>
      <noise state="13" voh="0.37559" vih="0.24735" vih1="0.061564" vil="0.18389" vil1="0.059821" vol="0.02713"/>
    </input>
    <input state="11" capacitance="0.982848" energy="1.64876" short-circuit="0.0175728">
      <unseen delay-mean="0.0148" delay-worst="0.03787" slew-mean="0.02193" energy-mean="0.005628" noise-rms="0.0004209"/>
      <fall current="1.52726" elasticity="0.890915" ramp="0.0144304" capacitance="1.28038" fixed="0.206252" slew-share="0.0715219" slew-root="0.112236" slew-step="2.35027" slew-fixed="-0.395055" slew-mixed="0.0703073" slew-input="0.0744674"/>
      <rise current="2.23557" elasticity="0.983062" ramp="0.588502" capacitance="1.34078" fixed="0.308825" slew-share="0.0140948" slew-root="0.658227" slew-step="3.00902" slew-fixed="-0.237106" slew-mixed="1.34728" slew-input="0.0311124"/>
      <noise state="11" voh="0.37641" vih="0.24567" vih1="0.062171" vil="0.17923" vil1="0.057587" vol="0.027889"/>
    </input>
    <input state="7" capacitance="1.00401" energy="1.7913" short-circuit="0.0256942">
      <unseen delay-mean="0.01661" delay-worst="0.04495" slew-mean="0.02286" energy-mean="0.01176" noise-rms="0.0008715"/>
      <fall current="1.53233" elasticity="0.910617" ramp="0.0307722" capacitance="1.16143" fixed="0.352685" slew-share="0.035362" slew-root="0.110035" slew-step="2.34806" slew-fixed="-0.281025" slew-mixed="0.241564" slew-input="0.0344334"/>
      <rise current="2.22395" elasticity="0.941555" ramp="0.610752" capacitance="1.93317" fixed="-0.115634" slew-share="-0.0136884" slew-root="0.719189" slew-step="3.0325" slew-fixed="-0.804305" slew-mixed="1.14555" slew-input="0.0287513"/>
      <noise state="7" voh="0.37759" vih="0.24425" vih1="0.063018" vil="0.17348" vil1="0.054148" vol="0.028986"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.978514" energy="1.7538" short-circuit="0.0208033">
      <unseen delay-mean="0.02805" delay-worst="0.0894" slew-mean="0.02512" energy-mean="0.01281" noise-rms="0.0003482"/>
      <fall current="2.22158" elasticity="0.900516" ramp="0.39991" capacitance="1.58028" fixed="0.0403827" slew-share="0.019247" slew-root="0.694834" slew-step="3.01336" slew-fixed="-0.696333" slew-mixed="1.64511" slew-input="0.0336218"/>
      <rise current="1.82637" elasticity="0.944221" ramp="0.333594" capacitance="1.56583" fixed="0.198283" slew-share="0.0214134" slew-root="0.517544" slew-step="2.671" slew-fixed="-0.659109" slew-mixed="1.01617" slew-input="0.0270275"/>
      <noise state="0" voh="0.37711" vih="0.22616" vih1="0.054214" vil="0.16599" vil1="0.054001" vol="0.022814"/>
      <noise state="2" voh="0.37621" vih="0.22294" vih1="0.056306" vil="0.16238" vil1="0.055945" vol="0.02344"/>
      <noise state="4" voh="0.37631" vih="0.22286" vih1="0.056261" vil="0.16222" vil1="0.05581" vol="0.023653"/>
    </input>
    <input state="4" capacitance="0.990343" energy="1.85054" short-circuit="0.0203666">
      <unseen delay-mean="0.0234" delay-worst="0.05317" slew-mean="0.01877" energy-mean="0.01291" noise-rms="0.001168"/>
      <fall current="1.85903" elasticity="0.987131" ramp="0.352398" capacitance="1.4668" fixed="0.381029" slew-share="0.0241205" slew-root="0.516094" slew-step="2.67962" slew-fixed="-0.434646" slew-mixed="1.08113" slew-input="0.030008"/>
      <rise current="1.72976" elasticity="0.927952" ramp="0.165778" capacitance="1.37045" fixed="0.412614" slew-share="0.0293028" slew-root="0.281417" slew-step="2.53027" slew-fixed="-0.649373" slew-mixed="0.417562" slew-input="0.0355851"/>
      <noise state="4" voh="0.37288" vih="0.23589" vih1="0.057065" vil="0.17275" vil1="0.061533" vol="0.023808"/>
    </input>
    <input state="2" capacitance="1.01476" energy="2.07017" short-circuit="0.0257844">
      <unseen delay-mean="0.02234" delay-worst="0.05408" slew-mean="0.02161" energy-mean="0.01266" noise-rms="0.0005511"/>
      <fall current="1.70663" elasticity="0.90242" ramp="0.211618" capacitance="2.11261" fixed="0.10153" slew-share="0.0304734" slew-root="0.264039" slew-step="2.52507" slew-fixed="-1.36464" slew-mixed="0.353417" slew-input="0.0319534"/>
      <rise current="1.75249" elasticity="0.937797" ramp="0.278324" capacitance="1.77064" fixed="0.358961" slew-share="0.0129863" slew-root="0.315329" slew-step="2.57539" slew-fixed="-1.10247" slew-mixed="0.452258" slew-input="0.0287828"/>
      <noise state="2" voh="0.37459" vih="0.23278" vih1="0.056747" vil="0.16723" vil1="0.056948" vol="0.024886"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.966912" energy="1.58163" short-circuit="0.0211044">
      <unseen delay-mean="0.02525" delay-worst="0.08455" slew-mean="0.02308" energy-mean="0.01565" noise-rms="0.0004319"/>
      <fall current="1.8146" elasticity="0.917316" ramp="0.366946" capacitance="1.37965" fixed="0.0274346" slew-share="0.00777208" slew-root="0.533108" slew-step="2.63908" slew-fixed="-0.291822" slew-mixed="1.12589" slew-input="0.0434148"/>
      <rise current="1.77318" elasticity="0.858811" ramp="0.325273" capacitance="1.26057" fixed="0.303534" slew-share="0.050398" slew-root="0.454839" slew-step="2.63819" slew-fixed="-0.324904" slew-mixed="0.959504" slew-input="0.038314"/>
      <noise state="2" voh="0.37527" vih="0.2342" vih1="0.059242" vil="0.17288" vil1="0.059466" vol="0.024767"/>
      <noise state="6" voh="0.3746" vih="0.23077" vih1="0.06181" vil="0.16916" vil1="0.061854" vol="0.025373"/>
      <noise state="10" voh="0.37449" vih="0.23081" vih1="0.061851" vil="0.16915" vil1="0.061859" vol="0.025404"/>
    </input>
    <input state="5" capacitance="0.992981" energy="1.73154" short-circuit="0.0271716">
      <unseen delay-mean="0.01189" delay-worst="0.0421" slew-mean="0.02438" energy-mean="0.01191" noise-rms="0.0004978"/>
      <fall current="1.71471" elasticity="0.91546" ramp="0.495061" capacitance="1.23739" fixed="0.322804" slew-share="-0.00778775" slew-root="0.302683" slew-step="2.49429" slew-fixed="0.0415044" slew-mixed="0.575652" slew-input="0.0358133"/>
      <rise current="1.79643" elasticity="0.906383" ramp="0.276416" capacitance="1.87424" fixed="0.0160441" slew-share="0.0499153" slew-root="0.462183" slew-step="2.64858" slew-fixed="-0.827595" slew-mixed="0.711193" slew-input="0.0351839"/>
      <noise state="1" voh="0.37696" vih="0.23074" vih1="0.059105" vil="0.16772" vil1="0.054927" vol="0.026169"/>
      <noise state="5" voh="0.37634" vih="0.2272" vih1="0.061414" vil="0.16415" vil1="0.056958" vol="0.027111"/>
      <noise state="9" voh="0.37626" vih="0.22718" vih1="0.061399" vil="0.16397" vil1="0.056909" vol="0.027297"/>
    </input>
    <input state="9" capacitance="0.990141" energy="1.91676" short-circuit="0.0202026">
      <unseen delay-mean="0.02182" delay-worst="0.04477" slew-mean="0.02386" energy-mean="0.01107" noise-rms="0.0005983"/>
      <fall current="1.82876" elasticity="0.937736" ramp="0.384758" capacitance="1.60129" fixed="0.222282" slew-share="0.0187201" slew-root="0.510516" slew-step="2.64811" slew-fixed="-0.097104" slew-mixed="1.10347" slew-input="0.0409303"/>
      <rise current="1.70595" elasticity="0.902964" ramp="0.143073" capacitance="1.73379" fixed="0.196572" slew-share="0.0438084" slew-root="0.271583" slew-step="2.49857" slew-fixed="-0.745846" slew-mixed="0.263222" slew-input="0.0382945"/>
      <noise state="8" voh="0.37458" vih="0.23622" vih1="0.056752" vil="0.17495" vil1="0.058888" vol="0.023634"/>
      <noise state="9" voh="0.37293" vih="0.23581" vih1="0.057002" vil="0.17277" vil1="0.0615" vol="0.023706"/>
      <noise state="10" voh="0.37279" vih="0.23593" vih1="0.05696" vil="0.17276" vil1="0.061441" vol="0.023742"/>
    </input>
    <input state="5" capacitance="1.01441" energy="2.12355" short-circuit="0.0165478">
      <unseen delay-mean="0.01505" delay-worst="0.03061" slew-mean="0.02257" energy-mean="0.007882" noise-rms="0.0005141"/>
      <fall current="1.72628" elasticity="0.980151" ramp="0.354974" capacitance="1.4377" fixed="0.458215" slew-share="0.03296" slew-root="0.255392" slew-step="2.4881" slew-fixed="0.377552" slew-mixed="0.490296" slew-input="0.0366663"/>
      <rise current="1.7044" elasticity="0.887278" ramp="0.221902" capacitance="2.21334" fixed="0.0754385" slew-share="0.0286626" slew-root="0.277107" slew-step="2.51588" slew-fixed="-1.41908" slew-mixed="0.338498" slew-input="0.0304391"/>
      <noise state="4" voh="0.37605" vih="0.2333" vih1="0.056569" vil="0.16958" vil1="0.054567" vol="0.024983"/>
      <noise state="5" voh="0.37501" vih="0.23276" vih1="0.056826" vil="0.16716" vil1="0.056836" vol="0.025429"/>
      <noise state="6" voh="0.37478" vih="0.23288" vih1="0.056923" vil="0.16706" vil1="0.05669" vol="0.025404"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.974162" energy="1.56423" short-circuit="0.0244415">
      <unseen delay-mean="0.02515" delay-worst="0.06069" slew-mean="0.02719" energy-mean="0.013" noise-rms="0.0005263"/>
      <fall current="2.25829" elasticity="0.938388" ramp="0.530818" capacitance="1.48676" fixed="-0.0374207" slew-share="-0.0060308" slew-root="0.737714" slew-step="3.05596" slew-fixed="-0.554322" slew-mixed="1.51877" slew-input="0.0351088"/>
      <rise current="1.64704" elasticity="0.894472" ramp="0.0164741" capacitance="1.57972" fixed="-0.0157466" slew-share="0.0795579" slew-root="0.343232" slew-step="2.50378" slew-fixed="-0.817809" slew-mixed="0.706435" slew-input="0.0368384"/>
      <noise state="0" voh="0.37558" vih="0.22" vih1="0.05799" vil="0.1591" vil1="0.057527" vol="0.024123"/>
      <noise state="4" voh="0.37482" vih="0.21727" vih1="0.059402" vil="0.15603" vil1="0.058992" vol="0.024644"/>
      <noise state="8" voh="0.37478" vih="0.21741" vih1="0.059345" vil="0.15623" vil1="0.058864" vol="0.024448"/>
    </input>
    <input state="4" capacitance="0.984956" energy="1.78454" short-circuit="0.0223622">
      <unseen delay-mean="0.02078" delay-worst="0.04647" slew-mean="0.02009" energy-mean="0.01411" noise-rms="0.000381"/>
      <fall current="2.2082" elasticity="0.910369" ramp="0.407353" capacitance="1.63145" fixed="0.0324588" slew-share="0.0290651" slew-root="0.676332" slew-step="3.01876" slew-fixed="-0.474455" slew-mixed="1.41683" slew-input="0.0369566"/>
      <rise current="1.62325" elasticity="0.843589" ramp="0.158585" capacitance="2.04628" fixed="-0.114798" slew-share="0.0209703" slew-root="0.283042" slew-step="2.49308" slew-fixed="-1.62814" slew-mixed="0.457095" slew-input="0.0341609"/>
      <noise state="0" voh="0.37439" vih="0.22458" vih1="0.054892" vil="0.16173" vil1="0.057707" vol="0.022768"/>
      <noise state="4" voh="0.37361" vih="0.22143" vih1="0.056964" vil="0.15816" vil1="0.05939" vol="0.023463"/>
      <noise state="8" voh="0.37387" vih="0.22142" vih1="0.057" vil="0.15826" vil1="0.059295" vol="0.023563"/>
    </input>
    <input state="8" capacitance="0.990787" energy="1.86194" short-circuit="0.0221019">
      <unseen delay-mean="0.02031" delay-worst="0.06047" slew-mean="0.02109" energy-mean="0.01447" noise-rms="0.0008267"/>
      <fall current="1.85843" elasticity="0.976526" ramp="0.271221" capacitance="1.72846" fixed="0.178629" slew-share="0.0288539" slew-root="0.533154" slew-step="2.72423" slew-fixed="-0.619548" slew-mixed="0.817013" slew-input="0.0364856"/>
      <rise current="1.61106" elasticity="0.955964" ramp="0.270226" capacitance="0.988387" fixed="0.536065" slew-share="0.00793831" slew-root="0.192088" slew-step="2.40718" slew-fixed="0.0507169" slew-mixed="0.262192" slew-input="0.03993"/>
      <noise state="8" voh="0.37009" vih="0.2352" vih1="0.057907" vil="0.16818" vil1="0.066354" vol="0.023983"/>
    </input>
    <input state="4" capacitance="1.01576" energy="2.04224" short-circuit="0.0225295">
      <unseen delay-mean="0.02352" delay-worst="0.05489" slew-mean="0.01353" energy-mean="0.004193" noise-rms="0.001158"/>
      <fall current="1.69174" elasticity="0.869422" ramp="0.0635732" capacitance="2.06483" fixed="0.113565" slew-share="0.0498904" slew-root="0.238339" slew-step="2.51333" slew-fixed="-1.1355" slew-mixed="0.417167" slew-input="0.0285629"/>
      <rise current="1.59488" elasticity="0.907347" ramp="0.199745" capacitance="1.49298" fixed="0.362428" slew-share="0.0189987" slew-root="0.175773" slew-step="2.40834" slew-fixed="-0.454586" slew-mixed="0.233838" slew-input="0.0344737"/>
      <noise state="4" voh="0.3725" vih="0.23198" vih1="0.057581" vil="0.16233" vil1="0.061101" vol="0.02541"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.975261" energy="1.75361" short-circuit="0.023324">
      <unseen delay-mean="0.01754" delay-worst="0.05102" slew-mean="0.02401" energy-mean="0.008282" noise-rms="0.0004965"/>
      <fall current="2.25141" elasticity="1.00066" ramp="0.648586" capacitance="1.36982" fixed="0.0865055" slew-share="-0.00380589" slew-root="0.701131" slew-step="2.96185" slew-fixed="0.194342" slew-mixed="1.70611" slew-input="0.0421099"/>
      <rise current="1.63605" elasticity="0.858258" ramp="0.149265" capacitance="1.92814" fixed="-0.0888315" slew-share="0.0696396" slew-root="0.346694" slew-step="2.49068" slew-fixed="-0.973571" slew-mixed="0.678846" slew-input="0.0261354"/>
      <noise state="0" voh="0.3764" vih="0.22286" vih1="0.056326" vil="0.16226" vil1="0.055991" vol="0.023668"/>
      <noise state="2" voh="0.37562" vih="0.22003" vih1="0.057881" vil="0.15913" vil1="0.057255" vol="0.02408"/>
      <noise state="4" voh="0.37575" vih="0.22003" vih1="0.057927" vil="0.15912" vil1="0.05748" vol="0.024155"/>
      <noise state="8" voh="0.37529" vih="0.22008" vih1="0.058102" vil="0.15917" vil1="0.05765" vol="0.023898"/>
      <noise state="10" voh="0.3748" vih="0.21729" vih1="0.059459" vil="0.15603" vil1="0.059112" vol="0.024623"/>
      <noise state="12" voh="0.37479" vih="0.21752" vih1="0.059221" vil="0.15636" vil1="0.058686" vol="0.024281"/>
      <noise state="16" voh="0.37557" vih="0.21997" vih1="0.058013" vil="0.15903" vil1="0.057594" vol="0.024167"/>
      <noise state="18" voh="0.37473" vih="0.21735" vih1="0.059447" vil="0.15613" vil1="0.058987" vol="0.02452"/>
      <noise state="20" voh="0.37498" vih="0.21734" vih1="0.059303" vil="0.15613" vil1="0.058847" vol="0.024649"/>
    </input>
    <input state="12" capacitance="0.973639" energy="1.84226" short-circuit="0.018422">
      <unseen delay-mean="0.01874" delay-worst="0.04859" slew-mean="0.01801" energy-mean="0.00698" noise-rms="0.0005141"/>
      <fall current="1.79487" elasticity="0.888268" ramp="0.177185" capacitance="1.78681" fixed="0.00479563" slew-share="0.0461761" slew-root="0.479747" slew-step="2.63935" slew-fixed="-0.555649" slew-mixed="0.943089" slew-input="0.0480074"/>
      <rise current="1.64157" elasticity="0.90948" ramp="0.411176" capacitance="1.42881" fixed="0.37288" slew-share="0.00428512" slew-root="0.297581" slew-step="2.4752" slew-fixed="-0.40465" slew-mixed="0.404215" slew-input="0.0436655"/>
      <noise state="4" voh="0.37231" vih="0.23237" vih1="0.060104" vil="0.1688" vil1="0.063915" vol="0.024563"/>
      <noise state="12" voh="0.37192" vih="0.22917" vih1="0.062539" vil="0.16538" vil1="0.065656" vol="0.025314"/>
      <noise state="20" voh="0.37159" vih="0.22931" vih1="0.062442" vil="0.16518" vil1="0.065733" vol="0.025548"/>
    </input>
    <input state="10" capacitance="0.998015" energy="2.01005" short-circuit="0.0231993">
      <unseen delay-mean="0.01402" delay-worst="0.03279" slew-mean="0.01391" energy-mean="0.009277" noise-rms="0.0005229"/>
      <fall current="1.72688" elasticity="0.932242" ramp="0.356075" capacitance="1.63087" fixed="0.269359" slew-share="0.0054861" slew-root="0.301827" slew-step="2.53802" slew-fixed="-0.2383" slew-mixed="0.422466" slew-input="0.0403358"/>
      <rise current="1.59942" elasticity="0.905784" ramp="0.0839733" capacitance="1.81681" fixed="0.243225" slew-share="0.0758012" slew-root="0.201713" slew-step="2.41074" slew-fixed="-0.744271" slew-mixed="0.445291" slew-input="0.0291046"/>
      <noise state="2" voh="0.37417" vih="0.22901" vih1="0.059981" vil="0.16353" vil1="0.058704" vol="0.025977"/>
      <noise state="10" voh="0.37371" vih="0.22563" vih1="0.062001" vil="0.15978" vil1="0.060331" vol="0.027323"/>
      <noise state="18" voh="0.37388" vih="0.22565" vih1="0.061968" vil="0.15995" vil1="0.060322" vol="0.027261"/>
    </input>
    <input state="18" capacitance="0.991618" energy="2.10516" short-circuit="0.0290253">
      <unseen delay-mean="0.01602" delay-worst="0.04741" slew-mean="0.01971" energy-mean="0.01163" noise-rms="0.0005791"/>
      <fall current="1.84543" elasticity="0.971674" ramp="0.578545" capacitance="2.14269" fixed="-0.0559726" slew-share="-0.00991671" slew-root="0.55473" slew-step="2.65806" slew-fixed="-0.521388" slew-mixed="0.95539" slew-input="0.0334556"/>
      <rise current="1.57944" elasticity="0.91363" ramp="0.045618" capacitance="1.66498" fixed="0.355713" slew-share="0.0272445" slew-root="0.166643" slew-step="2.35824" slew-fixed="-0.75896" slew-mixed="0.357709" slew-input="0.0256198"/>
      <noise state="16" voh="0.37139" vih="0.23546" vih1="0.057455" vil="0.17052" vil1="0.063969" vol="0.023811"/>
      <noise state="18" voh="0.37008" vih="0.23523" vih1="0.057754" vil="0.16816" vil1="0.066245" vol="0.023868"/>
      <noise state="20" voh="0.3705" vih="0.23492" vih1="0.057795" vil="0.16828" vil1="0.066468" vol="0.023876"/>
    </input>
    <input state="10" capacitance="1.01332" energy="2.34138" short-circuit="0.020928">
      <unseen delay-mean="0.02383" delay-worst="0.05357" slew-mean="0.02611" energy-mean="0.00816" noise-rms="0.0005816"/>
      <fall current="1.70711" elasticity="0.878489" ramp="0.110455" capacitance="2.86072" fixed="-0.359008" slew-share="0.0220208" slew-root="0.290273" slew-step="2.5301" slew-fixed="-1.94763" slew-mixed="0.502205" slew-input="0.0249773"/>
      <rise current="1.59674" elasticity="0.902536" ramp="0.165496" capacitance="2.00239" fixed="0.217974" slew-share="0.0230399" slew-root="0.196649" slew-step="2.4056" slew-fixed="-0.854283" slew-mixed="0.189808" slew-input="0.0288968"/>
      <noise state="8" voh="0.37331" vih="0.23249" vih1="0.057356" vil="0.16458" vil1="0.058855" vol="0.025354"/>
      <noise state="10" voh="0.37256" vih="0.23197" vih1="0.057737" vil="0.16233" vil1="0.060897" vol="0.02548"/>
      <noise state="12" voh="0.37269" vih="0.23186" vih1="0.057781" vil="0.16248" vil1="0.060852" vol="0.025435"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.963448" energy="1.62313" short-circuit="0.022387">
      <unseen delay-mean="0.01796" delay-worst="0.05538" slew-mean="0.02246" energy-mean="0.008293" noise-rms="0.0005022"/>
      <fall current="1.82564" elasticity="0.971277" ramp="0.35088" capacitance="0.942713" fixed="0.342945" slew-share="0.0408835" slew-root="0.490392" slew-step="2.59258" slew-fixed="0.788302" slew-mixed="1.22842" slew-input="0.0672781"/>
      <rise current="1.68892" elasticity="0.926211" ramp="0.25748" capacitance="1.67722" fixed="-0.00459849" slew-share="0.0340507" slew-root="0.406811" slew-step="2.55129" slew-fixed="-0.612365" slew-mixed="0.37517" slew-input="0.0639926"/>
      <noise state="2" voh="0.37446" vih="0.23084" vih1="0.061795" vil="0.1691" vil1="0.061856" vol="0.02553"/>
      <noise state="6" voh="0.37377" vih="0.22779" vih1="0.063882" vil="0.16576" vil1="0.063626" vol="0.0261"/>
      <noise state="10" voh="0.37363" vih="0.22781" vih1="0.063865" vil="0.16565" vil1="0.063711" vol="0.026278"/>
      <noise state="18" voh="0.37369" vih="0.22781" vih1="0.06388" vil="0.16573" vil1="0.063738" vol="0.026141"/>
      <noise state="22" voh="0.37299" vih="0.22509" vih1="0.065338" vil="0.1627" vil1="0.065127" vol="0.026596"/>
      <noise state="26" voh="0.37306" vih="0.22505" vih1="0.065514" vil="0.16266" vil1="0.065361" vol="0.02676"/>
      <noise state="34" voh="0.374" vih="0.22782" vih1="0.063854" vil="0.16582" vil1="0.063671" vol="0.026151"/>
      <noise state="38" voh="0.37317" vih="0.22511" vih1="0.065585" vil="0.16287" vil1="0.065458" vol="0.026423"/>
      <noise state="42" voh="0.373" vih="0.22503" vih1="0.065513" vil="0.16261" vil1="0.065322" vol="0.026763"/>
    </input>
    <input state="21" capacitance="0.991515" energy="1.75767" short-circuit="0.0279505">
      <unseen delay-mean="0.0239" delay-worst="0.07028" slew-mean="0.01782" energy-mean="0.007546" noise-rms="0.0008765"/>
      <fall current="1.72511" elasticity="0.948126" ramp="0.235368" capacitance="1.19578" fixed="0.251182" slew-share="0.0175662" slew-root="0.310258" slew-step="2.50565" slew-fixed="0.372181" slew-mixed="0.600254" slew-input="0.0434996"/>
      <rise current="1.68451" elasticity="0.95294" ramp="0.150674" capacitance="1.53956" fixed="0.241623" slew-share="0.0808604" slew-root="0.355922" slew-step="2.5405" slew-fixed="-0.251164" slew-mixed="0.567317" slew-input="0.052155"/>
      <noise state="1" voh="0.37626" vih="0.22715" vih1="0.061476" vil="0.16404" vil1="0.056984" vol="0.027202"/>
      <noise state="5" voh="0.37547" vih="0.22401" vih1="0.063248" vil="0.16077" vil1="0.058565" vol="0.027853"/>
      <noise state="9" voh="0.37553" vih="0.22401" vih1="0.063282" vil="0.16085" vil1="0.058708" vol="0.027838"/>
      <noise state="17" voh="0.3755" vih="0.22397" vih1="0.063245" vil="0.16061" vil1="0.058635" vol="0.028103"/>
      <noise state="21" voh="0.3748" vih="0.22117" vih1="0.064832" vil="0.15793" vil1="0.060138" vol="0.028317"/>
      <noise state="25" voh="0.37476" vih="0.22112" vih1="0.064712" vil="0.1578" vil1="0.060015" vol="0.028432"/>
      <noise state="33" voh="0.37538" vih="0.22397" vih1="0.063327" vil="0.16063" vil1="0.058711" vol="0.028"/>
      <noise state="37" voh="0.37492" vih="0.22119" vih1="0.064684" vil="0.15798" vil1="0.059966" vol="0.028337"/>
      <noise state="41" voh="0.3749" vih="0.22106" vih1="0.064557" vil="0.15781" vil1="0.059859" vol="0.028591"/>
    </input>
    <input state="25" capacitance="0.975026" energy="1.90846" short-circuit="0.0151368">
      <unseen delay-mean="0.01454" delay-worst="0.03736" slew-mean="0.013" energy-mean="0.004696" noise-rms="0.0005335"/>
      <fall current="1.82812" elasticity="0.969839" ramp="0.314185" capacitance="1.53488" fixed="0.188723" slew-share="0.0453533" slew-root="0.488308" slew-step="2.64456" slew-fixed="0.202621" slew-mixed="0.862973" slew-input="0.07732"/>
      <rise current="1.61333" elasticity="0.934631" ramp="0.0129196" capacitance="1.6606" fixed="0.261564" slew-share="0.0675026" slew-root="0.222276" slew-step="2.44128" slew-fixed="-0.603216" slew-mixed="0.325182" slew-input="0.0516253"/>
      <noise state="8" voh="0.37343" vih="0.23301" vih1="0.059799" vil="0.17084" vil1="0.061701" vol="0.024764"/>
      <noise state="9" voh="0.37249" vih="0.23238" vih1="0.060064" vil="0.16879" vil1="0.064042" vol="0.024785"/>
      <noise state="10" voh="0.3722" vih="0.23245" vih1="0.060088" vil="0.1688" vil1="0.063906" vol="0.024717"/>
      <noise state="24" voh="0.37292" vih="0.22966" vih1="0.062342" vil="0.16713" vil1="0.063671" vol="0.025507"/>
      <noise state="25" voh="0.37188" vih="0.22917" vih1="0.062633" vil="0.16534" vil1="0.065569" vol="0.025274"/>
      <noise state="26" voh="0.37207" vih="0.22919" vih1="0.062531" vil="0.16535" vil1="0.065738" vol="0.025486"/>
      <noise state="40" voh="0.37295" vih="0.22965" vih1="0.062191" vil="0.16724" vil1="0.063835" vol="0.025248"/>
      <noise state="41" voh="0.37179" vih="0.22924" vih1="0.062518" vil="0.1653" vil1="0.065689" vol="0.025405"/>
      <noise state="42" voh="0.37174" vih="0.22926" vih1="0.062533" vil="0.16525" vil1="0.065673" vol="0.025482"/>
    </input>
    <input state="21" capacitance="0.99885" energy="2.01596" short-circuit="0.0262757">
      <unseen delay-mean="0.01803" delay-worst="0.04823" slew-mean="0.01501" energy-mean="0.01238" noise-rms="0.0005263"/>
      <fall current="1.68008" elasticity="0.872734" ramp="0.143982" capacitance="1.88814" fixed="0.0206034" slew-share="0.0387157" slew-root="0.260244" slew-step="2.48082" slew-fixed="-0.335972" slew-mixed="0.424971" slew-input="0.0436932"/>
      <rise current="1.62544" elasticity="0.890411" ramp="0.113818" capacitance="2.23276" fixed="0.00809072" slew-share="0.0425893" slew-root="0.255882" slew-step="2.48762" slew-fixed="-1.29413" slew-mixed="0.273232" slew-input="0.0445624"/>
      <noise state="4" voh="0.37552" vih="0.22952" vih1="0.059673" vil="0.16542" vil1="0.056684" vol="0.026366"/>
      <noise state="5" voh="0.37428" vih="0.22902" vih1="0.059846" vil="0.16332" vil1="0.058787" vol="0.026377"/>
      <noise state="6" voh="0.37395" vih="0.22914" vih1="0.059875" vil="0.16324" vil1="0.058948" vol="0.026232"/>
      <noise state="20" voh="0.37494" vih="0.22603" vih1="0.061897" vil="0.16228" vil1="0.058502" vol="0.02677"/>
      <noise state="21" voh="0.37385" vih="0.22563" vih1="0.061998" vil="0.16002" vil1="0.060342" vol="0.027166"/>
      <noise state="22" voh="0.37395" vih="0.22563" vih1="0.062006" vil="0.16026" vil1="0.060255" vol="0.026986"/>
      <noise state="36" voh="0.37502" vih="0.22604" vih1="0.06172" vil="0.16202" vil1="0.058649" vol="0.027222"/>
      <noise state="37" voh="0.37387" vih="0.22564" vih1="0.061982" vil="0.16001" vil1="0.060656" vol="0.027209"/>
      <noise state="38" voh="0.3738" vih="0.22566" vih1="0.062039" vil="0.16008" vil1="0.060283" vol="0.027027"/>
    </input>
    <input state="37" capacitance="0.990978" energy="2.11766" short-circuit="0.0255692">
      <unseen delay-mean="0.01892" delay-worst="0.04832" slew-mean="0.02195" energy-mean="0.008077" noise-rms="0.0008183"/>
      <fall current="1.82845" elasticity="0.919723" ramp="0.520438" capacitance="2.43044" fixed="-0.319155" slew-share="-0.0247434" slew-root="0.583615" slew-step="2.66905" slew-fixed="-0.735225" slew-mixed="0.785903" slew-input="0.0491871"/>
      <rise current="1.56984" elasticity="0.895594" ramp="0.0114108" capacitance="2.03385" fixed="0.139512" slew-share="0.0421889" slew-root="0.145229" slew-step="2.34919" slew-fixed="-1.19667" slew-mixed="0.368646" slew-input="0.0171998"/>
      <noise state="32" voh="0.37262" vih="0.23593" vih1="0.057026" vil="0.17274" vil1="0.061394" vol="0.023691"/>
      <noise state="33" voh="0.37132" vih="0.23557" vih1="0.057308" vil="0.17048" vil1="0.063982" vol="0.023859"/>
      <noise state="34" voh="0.37139" vih="0.23554" vih1="0.057299" vil="0.17044" vil1="0.063896" vol="0.023827"/>
      <noise state="36" voh="0.37145" vih="0.23542" vih1="0.057389" vil="0.1705" vil1="0.064028" vol="0.023827"/>
      <noise state="37" voh="0.37052" vih="0.235" vih1="0.057703" vil="0.16811" vil1="0.066215" vol="0.023857"/>
      <noise state="38" voh="0.37036" vih="0.23499" vih1="0.05788" vil="0.16828" vil1="0.066372" vol="0.023865"/>
      <noise state="40" voh="0.37129" vih="0.23552" vih1="0.057466" vil="0.17048" vil1="0.063919" vol="0.023823"/>
      <noise state="41" voh="0.37016" vih="0.23518" vih1="0.057726" vil="0.16817" vil1="0.066284" vol="0.023846"/>
      <noise state="42" voh="0.37018" vih="0.23515" vih1="0.057654" vil="0.16817" vil1="0.066306" vol="0.023855"/>
    </input>
    <input state="21" capacitance="1.01504" energy="2.27548" short-circuit="0.0228823">
      <unseen delay-mean="0.0153" delay-worst="0.03537" slew-mean="0.01821" energy-mean="0.006993" noise-rms="0.0005535"/>
      <fall current="1.67479" elasticity="0.92895" ramp="0.110409" capacitance="2.08776" fixed="0.119176" slew-share="0.0655805" slew-root="0.207349" slew-step="2.44335" slew-fixed="-0.203622" slew-mixed="0.397237" slew-input="0.0437988"/>
      <rise current="1.59727" elasticity="0.924773" ramp="0.0864178" capacitance="1.96742" fixed="0.274552" slew-share="0.0260632" slew-root="0.185686" slew-step="2.39507" slew-fixed="-0.781064" slew-mixed="0.282538" slew-input="0.0254216"/>
      <noise state="16" voh="0.37473" vih="0.23263" vih1="0.056905" vil="0.16726" vil1="0.056869" vol="0.025076"/>
      <noise state="17" voh="0.37355" vih="0.2324" vih1="0.057183" vil="0.16469" vil1="0.059107" vol="0.025417"/>
      <noise state="18" voh="0.3736" vih="0.23229" vih1="0.057288" vil="0.16481" vil1="0.058975" vol="0.025323"/>
      <noise state="20" voh="0.37346" vih="0.23235" vih1="0.057202" vil="0.16474" vil1="0.059124" vol="0.025306"/>
      <noise state="21" voh="0.37273" vih="0.23187" vih1="0.057702" vil="0.16243" vil1="0.061048" vol="0.025528"/>
      <noise state="22" voh="0.37251" vih="0.23195" vih1="0.057685" vil="0.16239" vil1="0.060985" vol="0.025411"/>
      <noise state="24" voh="0.37342" vih="0.23234" vih1="0.057418" vil="0.16474" vil1="0.058889" vol="0.025253"/>
      <noise state="25" voh="0.37265" vih="0.23195" vih1="0.057715" vil="0.16229" vil1="0.06095" vol="0.025608"/>
      <noise state="26" voh="0.37242" vih="0.23204" vih1="0.057644" vil="0.16223" vil1="0.060987" vol="0.025476"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.963367" energy="1.6196" short-circuit="0.0230622">
      <unseen delay-mean="0.02421" delay-worst="0.05517" slew-mean="0.01774" energy-mean="0.006277" noise-rms="0.0004521"/>
      <fall current="1.63519" elasticity="0.901233" ramp="0.051329" capacitance="1.49372" fixed="-0.127785" slew-share="0.0720405" slew-root="0.337429" slew-step="2.44653" slew-fixed="-0.0370971" slew-mixed="0.713471" slew-input="0.0754354"/>
      <rise current="1.83119" elasticity="0.905528" ramp="0.310141" capacitance="1.57384" fixed="0.119237" slew-share="0.015464" slew-root="0.530004" slew-step="2.73392" slew-fixed="-0.733737" slew-mixed="0.834599" slew-input="0.0393821"/>
      <noise state="6" voh="0.37485" vih="0.2415" vih1="0.061334" vil="0.17979" vil1="0.061672" vol="0.025961"/>
      <noise state="14" voh="0.37428" vih="0.24047" vih1="0.062413" vil="0.17856" vil1="0.062816" vol="0.026204"/>
      <noise state="22" voh="0.37415" vih="0.24042" vih1="0.062344" vil="0.17855" vil1="0.06271" vol="0.025973"/>
      <noise state="30" voh="0.37323" vih="0.23719" vih1="0.065172" vil="0.17483" vil1="0.065432" vol="0.026847"/>
      <noise state="38" voh="0.37429" vih="0.24034" vih1="0.062396" vil="0.17851" vil1="0.062773" vol="0.026016"/>
      <noise state="46" voh="0.37333" vih="0.23713" vih1="0.065471" vil="0.17479" vil1="0.065543" vol="0.026894"/>
      <noise state="54" voh="0.37325" vih="0.23727" vih1="0.065347" vil="0.17485" vil1="0.065536" vol="0.027021"/>
    </input>
    <input state="29" capacitance="0.973488" energy="1.7525" short-circuit="0.0229994">
      <unseen delay-mean="0.01897" delay-worst="0.04435" slew-mean="0.01714" energy-mean="0.006035" noise-rms="0.0004422"/>
      <fall current="1.56564" elasticity="0.89629" ramp="0.00734971" capacitance="1.50312" fixed="0.00339854" slew-share="0.079049" slew-root="0.180727" slew-step="2.36029" slew-fixed="-0.116015" slew-mixed="0.416039" slew-input="0.0722814"/>
      <rise current="1.8312" elasticity="0.920172" ramp="0.552049" capacitance="1.72022" fixed="0.0807186" slew-share="-0.0156627" slew-root="0.564676" slew-step="2.69453" slew-fixed="-0.646521" slew-mixed="0.900269" slew-input="0.0312367"/>
      <noise state="5" voh="0.37571" vih="0.23932" vih1="0.061882" vil="0.17571" vil1="0.059121" vol="0.026995"/>
      <noise state="13" voh="0.37552" vih="0.23803" vih1="0.062905" vil="0.17436" vil1="0.060089" vol="0.027378"/>
      <noise state="21" voh="0.37534" vih="0.23802" vih1="0.062671" vil="0.1744" vil1="0.060024" vol="0.027092"/>
      <noise state="29" voh="0.37451" vih="0.23461" vih1="0.065674" vil="0.17068" vil1="0.062508" vol="0.028126"/>
      <noise state="37" voh="0.37535" vih="0.23813" vih1="0.06287" vil="0.17437" vil1="0.060045" vol="0.027298"/>
      <noise state="45" voh="0.37456" vih="0.23466" vih1="0.065599" vil="0.17066" vil1="0.062517" vol="0.028267"/>
      <noise state="53" voh="0.3744" vih="0.2347" vih1="0.065745" vil="0.17062" vil1="0.06248" vol="0.028253"/>
    </input>
    <input state="27" capacitance="0.994826" energy="1.87948" short-circuit="0.0256706">
      <unseen delay-mean="0.01732" delay-worst="0.05907" slew-mean="0.02569" energy-mean="0.015" noise-rms="0.0005411"/>
      <fall current="1.57219" elasticity="0.937836" ramp="0.029841" capacitance="1.42672" fixed="0.0965046" slew-share="0.0445174" slew-root="0.145814" slew-step="2.34237" slew-fixed="0.0181822" slew-mixed="0.330376" slew-input="0.0542639"/>
      <rise current="1.86946" elasticity="0.820877" ramp="0.550124" capacitance="2.64516" fixed="-0.435946" slew-share="-0.0528718" slew-root="0.641183" slew-step="2.79562" slew-fixed="-1.70795" slew-mixed="0.592677" slew-input="0.0368674"/>
      <noise state="3" voh="0.37724" vih="0.23669" vih1="0.062415" vil="0.16983" vil1="0.054973" vol="0.028263"/>
      <noise state="11" voh="0.37688" vih="0.23544" vih1="0.063592" vil="0.16846" vil1="0.055768" vol="0.028736"/>
      <noise state="19" voh="0.37696" vih="0.23541" vih1="0.063557" vil="0.16847" vil1="0.055739" vol="0.028713"/>
      <noise state="27" voh="0.37585" vih="0.23187" vih1="0.066124" vil="0.16472" vil1="0.057723" vol="0.029654"/>
      <noise state="35" voh="0.37705" vih="0.23542" vih1="0.0635" vil="0.16854" vil1="0.055696" vol="0.028581"/>
      <noise state="43" voh="0.37616" vih="0.23175" vih1="0.066269" vil="0.16481" vil1="0.0577" vol="0.02976"/>
      <noise state="51" voh="0.37601" vih="0.23181" vih1="0.066053" vil="0.16485" vil1="0.057563" vol="0.029384"/>
    </input>
    <input state="51" capacitance="0.984613" energy="1.93769" short-circuit="0.0254022">
      <unseen delay-mean="0.01485" delay-worst="0.04187" slew-mean="0.02077" energy-mean="0.007937" noise-rms="0.0005848"/>
      <fall current="1.61777" elasticity="0.878588" ramp="0.0261242" capacitance="1.87345" fixed="-0.0956063" slew-share="0.0955309" slew-root="0.311982" slew-step="2.46112" slew-fixed="-0.147162" slew-mixed="0.636436" slew-input="0.0806648"/>
      <rise current="1.72666" elasticity="0.898546" ramp="0.452655" capacitance="1.90344" fixed="0.131484" slew-share="-0.0115658" slew-root="0.336022" slew-step="2.5407" slew-fixed="-0.881595" slew-mixed="0.220024" slew-input="0.0375043"/>
      <noise state="48" voh="0.37391" vih="0.24261" vih1="0.059734" vil="0.18137" vil1="0.061119" vol="0.024858"/>
      <noise state="49" voh="0.37315" vih="0.24271" vih1="0.059723" vil="0.18088" vil1="0.062019" vol="0.025117"/>
      <noise state="50" voh="0.37337" vih="0.24243" vih1="0.059761" vil="0.18076" vil1="0.062054" vol="0.025057"/>
      <noise state="51" voh="0.37155" vih="0.24202" vih1="0.059884" vil="0.17879" vil1="0.064669" vol="0.025101"/>
      <noise state="52" voh="0.37343" vih="0.24246" vih1="0.059662" vil="0.18077" vil1="0.062054" vol="0.025146"/>
      <noise state="53" voh="0.37149" vih="0.24201" vih1="0.059935" vil="0.17881" vil1="0.064614" vol="0.025033"/>
      <noise state="54" voh="0.37174" vih="0.24193" vih1="0.059827" vil="0.17873" vil1="0.064724" vol="0.02512"/>
    </input>
    <input state="43" capacitance="0.992626" energy="2.09565" short-circuit="0.0262277">
      <unseen delay-mean="0.01553" delay-worst="0.04118" slew-mean="0.01853" energy-mean="0.008141" noise-rms="0.0005862"/>
      <fall current="1.58066" elasticity="0.885654" ramp="0.0856294" capacitance="2.13643" fixed="-0.129772" slew-share="0.0705576" slew-root="0.204291" slew-step="2.39472" slew-fixed="-0.569585" slew-mixed="0.414378" slew-input="0.051962"/>
      <rise current="1.74517" elasticity="0.920754" ramp="0.278538" capacitance="2.03" fixed="0.184661" slew-share="0.00594551" slew-root="0.33508" slew-step="2.55226" slew-fixed="-0.958887" slew-mixed="0.305397" slew-input="0.0336337"/>
      <noise state="40" voh="0.37511" vih="0.2406" vih1="0.05997" vil="0.17721" vil1="0.05868" vol="0.026151"/>
      <noise state="41" voh="0.37465" vih="0.2402" vih1="0.060225" vil="0.17643" vil1="0.059523" vol="0.026043"/>
      <noise state="42" voh="0.37457" vih="0.24025" vih1="0.059958" vil="0.17647" vil1="0.059516" vol="0.026056"/>
      <noise state="43" voh="0.37301" vih="0.23982" vih1="0.060417" vil="0.17429" vil1="0.062089" vol="0.026227"/>
      <noise state="44" voh="0.37434" vih="0.2406" vih1="0.060147" vil="0.17652" vil1="0.059499" vol="0.026234"/>
      <noise state="45" voh="0.37302" vih="0.23993" vih1="0.060415" vil="0.17426" vil1="0.062138" vol="0.02639"/>
      <noise state="46" voh="0.37276" vih="0.23997" vih1="0.060132" vil="0.1743" vil1="0.062048" vol="0.02612"/>
    </input>
    <input state="27" capacitance="1.0123" energy="2.24604" short-circuit="0.0233553">
      <unseen delay-mean="0.01567" delay-worst="0.03711" slew-mean="0.01863" energy-mean="0.00801" noise-rms="0.0004579"/>
      <fall current="1.55856" elasticity="0.920691" ramp="0.0178681" capacitance="1.93145" fixed="0.082604" slew-share="0.0562604" slew-root="0.122556" slew-step="2.35469" slew-fixed="-0.244984" slew-mixed="0.302278" slew-input="0.0452989"/>
      <rise current="1.72755" elasticity="0.934566" ramp="0.433938" capacitance="2.32974" fixed="0.0565343" slew-share="-0.00629125" slew-root="0.328068" slew-step="2.53121" slew-fixed="-1.25503" slew-mixed="0.360368" slew-input="0.025997"/>
      <noise state="24" voh="0.37668" vih="0.23825" vih1="0.060493" vil="0.17116" vil1="0.054583" vol="0.02741"/>
      <noise state="25" voh="0.3761" vih="0.23791" vih1="0.060736" vil="0.17044" vil1="0.055331" vol="0.027243"/>
      <noise state="26" voh="0.37612" vih="0.23775" vih1="0.060802" vil="0.17052" vil1="0.055368" vol="0.027088"/>
      <noise state="27" voh="0.37451" vih="0.23763" vih1="0.061036" vil="0.168" vil1="0.057653" vol="0.027382"/>
      <noise state="28" voh="0.37593" vih="0.23814" vih1="0.06071" vil="0.17038" vil1="0.055399" vol="0.027361"/>
      <noise state="29" voh="0.37458" vih="0.23768" vih1="0.060768" vil="0.16795" vil1="0.057822" vol="0.027542"/>
      <noise state="30" voh="0.37474" vih="0.23758" vih1="0.061014" vil="0.16801" vil1="0.057653" vol="0.027528"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.959308" energy="2.04842" short-circuit="0.0099921">
      <unseen delay-mean="0.01781" delay-worst="0.05204" slew-mean="0.0166" energy-mean="0.006179" noise-rms="0.0005293"/>
      <fall current="1.71862" elasticity="0.909987" ramp="0.0621185" capacitance="1.90054" fixed="0.172568" slew-share="0.105545" slew-root="0.351413" slew-step="2.54126" slew-fixed="-1.25256" slew-mixed="0.624564" slew-input="0.0556366"/>
      <rise current="1.72065" elasticity="0.934545" ramp="0.31455" capacitance="1.29137" fixed="0.404234" slew-share="0.00885231" slew-root="0.287994" slew-step="2.523" slew-fixed="-0.187321" slew-mixed="0.338099" slew-input="0.0411788"/>
      <noise state="2" voh="0.37274" vih="0.23596" vih1="0.056955" vil="0.1728" vil1="0.061466" vol="0.023677"/>
      <noise state="4" voh="0.37618" vih="0.22718" vih1="0.0615" vil="0.16401" vil1="0.056998" vol="0.027218"/>
    </input>
    <input state="1" capacitance="0.995089" energy="1.90414" short-circuit="0.0185115">
      <unseen delay-mean="0.01938" delay-worst="0.04863" slew-mean="0.01407" energy-mean="0.009733" noise-rms="0.0006505"/>
      <fall current="1.69022" elasticity="0.912297" ramp="0.0629538" capacitance="1.98764" fixed="0.0193758" slew-share="0.04358" slew-root="0.231199" slew-step="2.49597" slew-fixed="-1.1383" slew-mixed="0.148038" slew-input="0.0503891"/>
      <rise current="1.70287" elasticity="0.895682" ramp="0.343829" capacitance="1.6031" fixed="0.262522" slew-share="0.0212353" slew-root="0.268356" slew-step="2.53388" slew-fixed="-0.845634" slew-mixed="0.382362" slew-input="0.0333625"/>
      <noise state="1" voh="0.37474" vih="0.23281" vih1="0.056968" vil="0.16728" vil1="0.056782" vol="0.025245"/>
      <noise state="4" voh="0.37459" vih="0.23287" vih1="0.057034" vil="0.16704" vil1="0.056661" vol="0.025311"/>
    </input>
    <input state="1" capacitance="0.967718" energy="1.54856" short-circuit="0.0212025">
      <unseen delay-mean="0.02473" delay-worst="0.05797" slew-mean="0.02772" energy-mean="0.0109" noise-rms="0.0005271"/>
      <fall current="1.79638" elasticity="0.900807" ramp="0.189712" capacitance="1.34831" fixed="0.0371809" slew-share="0.0398605" slew-root="0.492032" slew-step="2.61812" slew-fixed="-0.229641" slew-mixed="1.1287" slew-input="0.0416471"/>
      <rise current="1.84039" elasticity="0.96586" ramp="0.39759" capacitance="1.33288" fixed="0.222029" slew-share="0.0143328" slew-root="0.514487" slew-step="2.65674" slew-fixed="-0.380497" slew-mixed="0.912673" slew-input="0.0381585"/>
      <noise state="1" voh="0.37463" vih="0.23082" vih1="0.061841" vil="0.16917" vil1="0.061876" vol="0.025472"/>
      <noise state="2" voh="0.3745" vih="0.23086" vih1="0.061842" vil="0.16916" vil1="0.061868" vol="0.025499"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.890209" energy="1.94801" short-circuit="0.0161569">
      <unseen delay-mean="0.01418" delay-worst="0.03594" slew-mean="0.01315" energy-mean="0.005087" noise-rms="0.0004487"/>
      <fall current="1.59889" elasticity="0.921391" ramp="0.0674397" capacitance="2.07352" fixed="0.0152734" slew-share="0.0654525" slew-root="0.200071" slew-step="2.41797" slew-fixed="-1.28778" slew-mixed="0.109018" slew-input="0.0797596"/>
      <rise current="1.66841" elasticity="0.876998" ramp="0.104229" capacitance="1.78901" fixed="0.159318" slew-share="0.0512563" slew-root="0.199227" slew-step="2.47" slew-fixed="-1.18753" slew-mixed="0.505498" slew-input="0.023466"/>
      <noise state="6" voh="0.37282" vih="0.23999" vih1="0.060462" vil="0.17429" vil1="0.062011" vol="0.026179"/>
      <noise state="8" voh="0.37411" vih="0.22576" vih1="0.062459" vil="0.16004" vil1="0.060355" vol="0.027292"/>
    </input>
    <input state="5" capacitance="0.995856" energy="2.04529" short-circuit="0.0199554">
      <unseen delay-mean="0.01874" delay-worst="0.06168" slew-mean="0.0139" energy-mean="0.006069" noise-rms="0.0003453"/>
      <fall current="1.56459" elasticity="0.879597" ramp="0.0138913" capacitance="1.9769" fixed="0.0602407" slew-share="0.0523563" slew-root="0.112535" slew-step="2.37607" slew-fixed="-1.0031" slew-mixed="0.0212404" slew-input="0.061159"/>
      <rise current="1.67714" elasticity="0.852164" ramp="0.132664" capacitance="2.07523" fixed="0.0746704" slew-share="0.0376365" slew-root="0.236898" slew-step="2.49261" slew-fixed="-1.19533" slew-mixed="0.287443" slew-input="0.0389582"/>
      <noise state="5" voh="0.37439" vih="0.23765" vih1="0.060896" vil="0.16806" vil1="0.057787" vol="0.027306"/>
      <noise state="8" voh="0.37243" vih="0.23199" vih1="0.057716" vil="0.16235" vil1="0.061052" vol="0.025455"/>
    </input>
    <input state="3" capacitance="0.958225" energy="2.01091" short-circuit="0.00653434">
      <unseen delay-mean="0.01984" delay-worst="0.05685" slew-mean="0.01467" energy-mean="0.003887" noise-rms="0.0005844"/>
      <fall current="1.63367" elasticity="0.949031" ramp="0.0294177" capacitance="1.79461" fixed="0.227986" slew-share="0.096182" slew-root="0.273169" slew-step="2.44482" slew-fixed="-1.13536" slew-mixed="0.873946" slew-input="0.0260517"/>
      <rise current="1.67802" elasticity="0.905204" ramp="0.156967" capacitance="1.37136" fixed="0.364664" slew-share="0.0591135" slew-root="0.20193" slew-step="2.48893" slew-fixed="-0.370122" slew-mixed="0.307255" slew-input="0.0446142"/>
      <noise state="3" voh="0.37152" vih="0.24217" vih1="0.06" vil="0.17884" vil1="0.064693" vol="0.025243"/>
      <noise state="8" voh="0.37497" vih="0.22122" vih1="0.064604" vil="0.15808" vil1="0.059866" vol="0.028424"/>
    </input>
    <input state="2" capacitance="0.973492" energy="1.68589" short-circuit="0.019227">
      <unseen delay-mean="0.02256" delay-worst="0.05906" slew-mean="0.02388" energy-mean="0.01038" noise-rms="0.0004318"/>
      <fall current="1.8503" elasticity="0.984471" ramp="0.603313" capacitance="1.18175" fixed="0.47587" slew-share="0.0032883" slew-root="0.52905" slew-step="2.68719" slew-fixed="0.143293" slew-mixed="0.833302" slew-input="0.0429856"/>
      <rise current="1.94711" elasticity="0.930486" ramp="0.290347" capacitance="1.18742" fixed="0.0946722" slew-share="0.0313783" slew-root="0.591301" slew-step="2.76416" slew-fixed="0.281114" slew-mixed="1.42562" slew-input="0.056074"/>
      <noise state="1" voh="0.37534" vih="0.23414" vih1="0.059202" vil="0.17289" vil1="0.059453" vol="0.024657"/>
      <noise state="2" voh="0.37542" vih="0.23408" vih1="0.059168" vil="0.17289" vil1="0.059448" vol="0.024611"/>
      <noise state="3" voh="0.37543" vih="0.22711" vih1="0.059459" vil="0.16593" vil1="0.059249" vol="0.024579"/>
      <noise state="4" voh="0.37554" vih="0.23407" vih1="0.059292" vil="0.17286" vil1="0.059447" vol="0.024784"/>
      <noise state="5" voh="0.37518" vih="0.22715" vih1="0.059456" vil="0.16585" vil1="0.059398" vol="0.024645"/>
      <noise state="6" voh="0.37529" vih="0.22712" vih1="0.059427" vil="0.16583" vil1="0.059122" vol="0.024655"/>
    </input>
  </topology>
</cell-models>

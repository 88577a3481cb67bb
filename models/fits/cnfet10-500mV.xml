<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet10" vdd="0.5V" fingerprint="4b4063d4d7af724f"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.979326" energy="1.57295" short-circuit="0.0258045">
      <unseen delay-mean="0.02054" delay-worst="0.06092" slew-mean="0.03148" energy-mean="0.01088" noise-rms="0.0002649"/>
      <fall current="2.20576" elasticity="1.02414" ramp="0.333591" capacitance="0.541305" fixed="0.997714" slew-share="0.0326879" slew-root="0.557229" slew-step="2.94049" slew-fixed="0.668167" slew-mixed="1.55991" slew-input="0.0202582"/>
      <rise current="2.0945" elasticity="0.975366" ramp="0.96109" capacitance="0.597492" fixed="0.940962" slew-share="-0.0509926" slew-root="0.573398" slew-step="2.88273" slew-fixed="0.438587" slew-mixed="1.50399" slew-input="0.0206822"/>
      <noise state="0" voh="0.47105" vih="0.28884" vih1="0.065599" vil="0.21112" vil1="0.065628" vol="0.028979"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.961318" energy="1.37158" short-circuit="0.0327659">
      <unseen delay-mean="0.02606" delay-worst="0.04963" slew-mean="0.02346" energy-mean="0.02931" noise-rms="0.0006423"/>
      <fall current="1.84586" elasticity="0.883212" ramp="0.142876" capacitance="0.956025" fixed="0.388988" slew-share="0.0363742" slew-root="0.450182" slew-step="2.72276" slew-fixed="-0.0813727" slew-mixed="1.06609" slew-input="0.0231677"/>
      <rise current="2.17332" elasticity="0.905027" ramp="0.471174" capacitance="1.23052" fixed="0.342965" slew-share="-0.0127951" slew-root="0.622156" slew-step="3.05533" slew-fixed="-0.71677" slew-mixed="1.31472" slew-input="0.0213412"/>
      <noise state="2" voh="0.46849" vih="0.30186" vih1="0.070534" vil="0.22431" vil1="0.072764" vol="0.030235"/>
    </input>
    <input state="1" capacitance="0.996098" energy="1.61955" short-circuit="0.0343056">
      <unseen delay-mean="0.02204" delay-worst="0.05259" slew-mean="0.02206" energy-mean="0.01798" noise-rms="0.0005813"/>
      <fall current="1.70457" elasticity="0.874163" ramp="0.130592" capacitance="1.35838" fixed="0.322105" slew-share="0.020633" slew-root="0.19934" slew-step="2.53082" slew-fixed="-0.832632" slew-mixed="0.5748" slew-input="0.0214705"/>
      <rise current="2.14881" elasticity="0.902251" ramp="0.319371" capacitance="1.66679" fixed="0.196432" slew-share="0.0117113" slew-root="0.593367" slew-step="3.00007" slew-fixed="-0.643497" slew-mixed="1.28546" slew-input="0.0208731"/>
      <noise state="1" voh="0.47107" vih="0.2985" vih1="0.072965" vil="0.21341" vil1="0.066749" vol="0.032867"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.954797" energy="1.27376" short-circuit="0.0369834">
      <unseen delay-mean="0.02152" delay-worst="0.05663" slew-mean="0.01804" energy-mean="0.01694" noise-rms="0.00239"/>
      <fall current="1.67127" elasticity="0.846771" ramp="0.0624851" capacitance="0.844678" fixed="0.274068" slew-share="0.0847435" slew-root="0.286927" slew-step="2.53078" slew-fixed="0.202742" slew-mixed="0.867863" slew-input="0.0246399"/>
      <rise current="2.14577" elasticity="0.859773" ramp="0.664661" capacitance="1.41839" fixed="0.0670007" slew-share="-0.0494579" slew-root="0.650095" slew-step="3.10497" slew-fixed="-1.17134" slew-mixed="1.21515" slew-input="0.0205169"/>
      <noise state="6" voh="0.46677" vih="0.31196" vih1="0.072561" vil="0.23408" vil1="0.07517" vol="0.031392"/>
    </input>
    <input state="5" capacitance="0.968868" energy="1.48272" short-circuit="0.0424744">
      <unseen delay-mean="0.01989" delay-worst="0.0553" slew-mean="0.01797" energy-mean="0.01922" noise-rms="0.0008825"/>
      <fall current="1.6352" elasticity="0.853832" ramp="0.357701" capacitance="1.27343" fixed="0.213725" slew-share="0.0054715" slew-root="0.215551" slew-step="2.47888" slew-fixed="-0.386698" slew-mixed="0.467118" slew-input="0.0294686"/>
      <rise current="2.22052" elasticity="0.959911" ramp="0.361601" capacitance="1.62847" fixed="0.106467" slew-share="-0.00618902" slew-root="0.635588" slew-step="3.09606" slew-fixed="-0.994157" slew-mixed="1.22901" slew-input="0.0221625"/>
      <noise state="5" voh="0.46829" vih="0.30972" vih1="0.074147" vil="0.22624" vil1="0.07288" vol="0.032906"/>
    </input>
    <input state="3" capacitance="0.995717" energy="1.69601" short-circuit="0.0415917">
      <unseen delay-mean="0.01596" delay-worst="0.05717" slew-mean="0.02953" energy-mean="0.01706" noise-rms="0.00128"/>
      <fall current="1.58875" elasticity="0.770362" ramp="0.156479" capacitance="2.85553" fixed="-0.777885" slew-share="0.00417141" slew-root="0.112272" slew-step="2.46038" slew-fixed="-3.13057" slew-mixed="0.200131" slew-input="0.0282632"/>
      <rise current="2.1794" elasticity="0.891328" ramp="0.363062" capacitance="1.63806" fixed="0.202233" slew-share="-0.00329998" slew-root="0.641285" slew-step="3.08243" slew-fixed="-0.327608" slew-mixed="1.26331" slew-input="0.0247838"/>
      <noise state="3" voh="0.47094" vih="0.30718" vih1="0.077423" vil="0.21463" vil1="0.068054" vol="0.034339"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.951347" energy="1.19469" short-circuit="0.0373495">
      <unseen delay-mean="0.01879" delay-worst="0.05183" slew-mean="0.02341" energy-mean="0.01069" noise-rms="0.001651"/>
      <fall current="1.63786" elasticity="0.849421" ramp="0.311589" capacitance="0.808372" fixed="0.178807" slew-share="0.0612966" slew-root="0.283667" slew-step="2.52219" slew-fixed="0.285066" slew-mixed="0.673627" slew-input="0.0372886"/>
      <rise current="2.18984" elasticity="0.942122" ramp="0.508729" capacitance="1.12557" fixed="0.179052" slew-share="-0.0246212" slew-root="0.641072" slew-step="3.11056" slew-fixed="-0.539091" slew-mixed="1.19459" slew-input="0.025835"/>
      <noise state="14" voh="0.46692" vih="0.31937" vih1="0.073776" vil="0.24114" vil1="0.076267" vol="0.031747"/>
    </input>
    <input state="13" capacitance="0.957656" energy="1.37612" short-circuit="0.0372458">
      <unseen delay-mean="0.01945" delay-worst="0.05438" slew-mean="0.01505" energy-mean="0.01395" noise-rms="0.001669"/>
      <fall current="1.56065" elasticity="0.855963" ramp="0.0109251" capacitance="0.818313" fixed="0.398796" slew-share="0.102358" slew-root="0.086183" slew-step="2.40113" slew-fixed="0.296181" slew-mixed="0.434345" slew-input="0.0426418"/>
      <rise current="2.17217" elasticity="0.894179" ramp="0.540225" capacitance="1.10501" fixed="0.343447" slew-share="-0.0241316" slew-root="0.641998" slew-step="3.08738" slew-fixed="-0.129095" slew-mixed="1.27453" slew-input="0.026225"/>
      <noise state="13" voh="0.4671" vih="0.31826" vih1="0.07539" vil="0.23551" vil1="0.075515" vol="0.032876"/>
    </input>
    <input state="11" capacitance="0.966536" energy="1.5547" short-circuit="0.0425672">
      <unseen delay-mean="0.01617" delay-worst="0.03511" slew-mean="0.0166" energy-mean="0.01677" noise-rms="0.001826"/>
      <fall current="1.57158" elasticity="0.854861" ramp="0.0720575" capacitance="1.20199" fixed="0.261766" slew-share="0.0464523" slew-root="0.0902104" slew-step="2.41192" slew-fixed="-0.373808" slew-mixed="0.402477" slew-input="0.0323617"/>
      <rise current="2.11575" elasticity="0.88144" ramp="0.466643" capacitance="1.57828" fixed="0.0979094" slew-share="-0.0119143" slew-root="0.613025" slew-step="3.00485" slew-fixed="-0.385554" slew-mixed="1.12749" slew-input="0.0267921"/>
      <noise state="11" voh="0.46836" vih="0.31617" vih1="0.077504" vil="0.22694" vil1="0.073948" vol="0.033865"/>
    </input>
    <input state="7" capacitance="0.994175" energy="1.68488" short-circuit="0.0504406">
      <unseen delay-mean="0.02245" delay-worst="0.0727" slew-mean="0.0192" energy-mean="0.02601" noise-rms="0.002271"/>
      <fall current="1.58278" elasticity="0.875038" ramp="0.342467" capacitance="0.961784" fixed="0.458322" slew-share="-0.0258199" slew-root="0.123247" slew-step="2.41923" slew-fixed="0.0541911" slew-mixed="0.318608" slew-input="0.0343297"/>
      <rise current="2.04325" elasticity="0.858976" ramp="0.306177" capacitance="2.17297" fixed="-0.313083" slew-share="0.00384997" slew-root="0.57323" slew-step="2.9451" slew-fixed="-1.0245" slew-mixed="0.986279" slew-input="0.0302947"/>
      <noise state="7" voh="0.47038" vih="0.31564" vih1="0.078771" vil="0.21601" vil1="0.070626" vol="0.03548"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.962621" energy="1.69717" short-circuit="0.0326523">
      <unseen delay-mean="0.01938" delay-worst="0.07439" slew-mean="0.02268" energy-mean="0.02539" noise-rms="0.001168"/>
      <fall current="2.15687" elasticity="0.87267" ramp="0.368942" capacitance="1.87607" fixed="-0.168581" slew-share="-0.0165201" slew-root="0.653815" slew-step="3.05454" slew-fixed="-1.17755" slew-mixed="1.47992" slew-input="0.0232168"/>
      <rise current="1.86337" elasticity="0.960151" ramp="0.31861" capacitance="0.757809" fixed="0.805484" slew-share="0.0480119" slew-root="0.417677" slew-step="2.67946" slew-fixed="0.917585" slew-mixed="1.13084" slew-input="0.0256826"/>
      <noise state="0" voh="0.47034" vih="0.28151" vih1="0.070099" vil="0.20388" vil1="0.068337" vol="0.030478"/>
      <noise state="2" voh="0.46964" vih="0.27555" vih1="0.072842" vil="0.19787" vil1="0.07087" vol="0.031794"/>
      <noise state="4" voh="0.46959" vih="0.27546" vih1="0.072765" vil="0.19769" vil1="0.070636" vol="0.031817"/>
    </input>
    <input state="4" capacitance="0.977271" energy="1.80509" short-circuit="0.031897">
      <unseen delay-mean="0.0242" delay-worst="0.07276" slew-mean="0.02075" energy-mean="0.01005" noise-rms="0.001524"/>
      <fall current="1.82864" elasticity="0.832712" ramp="0.108875" capacitance="1.87961" fixed="0.120617" slew-share="0.0362256" slew-root="0.439852" slew-step="2.73878" slew-fixed="-0.970566" slew-mixed="0.925058" slew-input="0.0230954"/>
      <rise current="1.71227" elasticity="0.784041" ramp="0.195237" capacitance="1.47386" fixed="0.345334" slew-share="0.00388019" slew-root="0.233288" slew-step="2.58125" slew-fixed="-0.692567" slew-mixed="0.3978" slew-input="0.0295846"/>
      <noise state="4" voh="0.46288" vih="0.30011" vih1="0.071259" vil="0.21625" vil1="0.082088" vol="0.030508"/>
    </input>
    <input state="2" capacitance="1.011" energy="2.02619" short-circuit="0.0396274">
      <unseen delay-mean="0.02483" delay-worst="0.1035" slew-mean="0.01919" energy-mean="0.01876" noise-rms="0.0009058"/>
      <fall current="1.73365" elasticity="0.856938" ramp="0.0754918" capacitance="1.90347" fixed="0.327733" slew-share="0.0103533" slew-root="0.223707" slew-step="2.58602" slew-fixed="-0.866348" slew-mixed="0.512967" slew-input="0.02363"/>
      <rise current="1.72242" elasticity="0.856716" ramp="0.0695428" capacitance="2.1106" fixed="0.133667" slew-share="0.0295532" slew-root="0.206917" slew-step="2.56858" slew-fixed="-1.15899" slew-mixed="0.35697" slew-input="0.0263493"/>
      <noise state="2" voh="0.46737" vih="0.29582" vih1="0.074399" vil="0.20413" vil1="0.073952" vol="0.032775"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.945318" energy="1.5531" short-circuit="0.033262">
      <unseen delay-mean="0.0207" delay-worst="0.04292" slew-mean="0.02559" energy-mean="0.01798" noise-rms="0.001036"/>
      <fall current="1.84835" elasticity="0.894939" ramp="0.256194" capacitance="0.882347" fixed="0.438755" slew-share="0.0305523" slew-root="0.453331" slew-step="2.68923" slew-fixed="0.739741" slew-mixed="1.13976" slew-input="0.0395871"/>
      <rise current="1.82228" elasticity="0.815446" ramp="0.235201" capacitance="2.05162" fixed="-0.277479" slew-share="-0.00278019" slew-root="0.49196" slew-step="2.77478" slew-fixed="-1.75503" slew-mixed="0.879006" slew-input="0.0187455"/>
      <noise state="2" voh="0.46701" vih="0.29531" vih1="0.076461" vil="0.21692" vil1="0.077205" vol="0.032389"/>
      <noise state="6" voh="0.46619" vih="0.28933" vih1="0.08036" vil="0.21064" vil1="0.080389" vol="0.033779"/>
      <noise state="10" voh="0.46608" vih="0.28936" vih1="0.080392" vil="0.21068" vil1="0.080378" vol="0.033661"/>
    </input>
    <input state="5" capacitance="0.981729" energy="1.72047" short-circuit="0.0392236">
      <unseen delay-mean="0.02363" delay-worst="0.07146" slew-mean="0.01795" energy-mean="0.02195" noise-rms="0.001526"/>
      <fall current="1.73485" elasticity="0.877278" ramp="0.162955" capacitance="1.19547" fixed="0.364391" slew-share="0.00129361" slew-root="0.241206" slew-step="2.54616" slew-fixed="0.282055" slew-mixed="0.535817" slew-input="0.032395"/>
      <rise current="1.82672" elasticity="0.904483" ramp="0.193025" capacitance="1.97293" fixed="-0.0167044" slew-share="0.0446499" slew-root="0.410029" slew-step="2.70316" slew-fixed="-0.993972" slew-mixed="0.842168" slew-input="0.0226435"/>
      <noise state="1" voh="0.47034" vih="0.29046" vih1="0.078699" vil="0.20621" vil1="0.069643" vol="0.034911"/>
      <noise state="5" voh="0.46964" vih="0.28372" vih1="0.082522" vil="0.20007" vil1="0.072098" vol="0.037288"/>
      <noise state="9" voh="0.46955" vih="0.28396" vih1="0.082238" vil="0.20019" vil1="0.071583" vol="0.036556"/>
    </input>
    <input state="9" capacitance="0.976443" energy="1.89584" short-circuit="0.0299348">
      <unseen delay-mean="0.01505" delay-worst="0.05007" slew-mean="0.01358" energy-mean="0.008391" noise-rms="0.001755"/>
      <fall current="1.80543" elasticity="0.833559" ramp="0.285639" capacitance="1.57938" fixed="0.223281" slew-share="0.0378004" slew-root="0.429787" slew-step="2.68871" slew-fixed="0.19406" slew-mixed="0.970686" slew-input="0.0388811"/>
      <rise current="1.71597" elasticity="0.832442" ramp="0.0602661" capacitance="1.95433" fixed="0.122672" slew-share="0.0153059" slew-root="0.222301" slew-step="2.57514" slew-fixed="-1.25575" slew-mixed="0.4376" slew-input="0.0245465"/>
      <noise state="8" voh="0.46563" vih="0.30002" vih1="0.071838" vil="0.22022" vil1="0.078105" vol="0.030086"/>
      <noise state="9" voh="0.46303" vih="0.29962" vih1="0.07205" vil="0.2163" vil1="0.082669" vol="0.030195"/>
      <noise state="10" voh="0.46226" vih="0.30053" vih1="0.07169" vil="0.21632" vil1="0.082335" vol="0.030659"/>
    </input>
    <input state="5" capacitance="1.00798" energy="2.05258" short-circuit="0.0368259">
      <unseen delay-mean="0.01458" delay-worst="0.04026" slew-mean="0.0183" energy-mean="0.01335" noise-rms="0.0008415"/>
      <fall current="1.71763" elasticity="0.882606" ramp="0.112233" capacitance="1.88234" fixed="0.201975" slew-share="0.0269068" slew-root="0.196921" slew-step="2.53379" slew-fixed="-0.191873" slew-mixed="0.419324" slew-input="0.035558"/>
      <rise current="1.71776" elasticity="0.854319" ramp="0.123155" capacitance="2.19135" fixed="0.102289" slew-share="0.0197267" slew-root="0.217909" slew-step="2.56781" slew-fixed="-1.05598" slew-mixed="0.290068" slew-input="0.0309304"/>
      <noise state="4" voh="0.46882" vih="0.29648" vih1="0.073583" vil="0.20879" vil1="0.070837" vol="0.032747"/>
      <noise state="5" voh="0.46751" vih="0.29541" vih1="0.075016" vil="0.2045" vil1="0.073506" vol="0.032348"/>
      <noise state="6" voh="0.46686" vih="0.29616" vih1="0.074231" vil="0.20381" vil1="0.074002" vol="0.032689"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.955602" energy="1.52224" short-circuit="0.0362744">
      <unseen delay-mean="0.02053" delay-worst="0.06399" slew-mean="0.01635" energy-mean="0.01207" noise-rms="0.001423"/>
      <fall current="2.15274" elasticity="0.890247" ramp="0.480888" capacitance="1.39239" fixed="0.0950749" slew-share="-0.025108" slew-root="0.642178" slew-step="3.04038" slew-fixed="-0.304993" slew-mixed="1.34074" slew-input="0.030269"/>
      <rise current="1.70278" elasticity="0.890828" ramp="0.301048" capacitance="1.12221" fixed="0.328284" slew-share="0.0575377" slew-root="0.322065" slew-step="2.57094" slew-fixed="0.154342" slew-mixed="0.768293" slew-input="0.0290952"/>
      <noise state="0" voh="0.46909" vih="0.27032" vih1="0.074527" vil="0.19248" vil1="0.072091" vol="0.032604"/>
      <noise state="4" voh="0.46858" vih="0.26581" vih1="0.075084" vil="0.18793" vil1="0.072439" vol="0.0333"/>
      <noise state="8" voh="0.46877" vih="0.26606" vih1="0.075226" vil="0.18835" vil1="0.072438" vol="0.032953"/>
    </input>
    <input state="4" capacitance="0.969226" energy="1.76608" short-circuit="0.0317236">
      <unseen delay-mean="0.02127" delay-worst="0.05001" slew-mean="0.02164" energy-mean="0.01261" noise-rms="0.001414"/>
      <fall current="2.17668" elasticity="1.01397" ramp="0.540682" capacitance="1.55747" fixed="0.158589" slew-share="-0.0169864" slew-root="0.615291" slew-step="3.00207" slew-fixed="-0.158859" slew-mixed="1.39146" slew-input="0.0275822"/>
      <rise current="1.61652" elasticity="0.855067" ramp="0.0119584" capacitance="1.68814" fixed="0.169003" slew-share="0.0663062" slew-root="0.139669" slew-step="2.45055" slew-fixed="-0.738166" slew-mixed="0.418462" slew-input="0.0313898"/>
      <noise state="0" voh="0.46755" vih="0.27963" vih1="0.070727" vil="0.19609" vil1="0.07419" vol="0.030225"/>
      <noise state="4" voh="0.46718" vih="0.27385" vih1="0.07311" vil="0.19046" vil1="0.074726" vol="0.031605"/>
      <noise state="8" voh="0.46761" vih="0.27394" vih1="0.073439" vil="0.19064" vil1="0.075408" vol="0.031381"/>
    </input>
    <input state="8" capacitance="0.978402" energy="1.81793" short-circuit="0.0359065">
      <unseen delay-mean="0.01495" delay-worst="0.03301" slew-mean="0.0142" energy-mean="0.01074" noise-rms="0.001997"/>
      <fall current="1.87384" elasticity="0.973195" ramp="0.308475" capacitance="1.35081" fixed="0.44408" slew-share="0.0368841" slew-root="0.443406" slew-step="2.71199" slew-fixed="0.269401" slew-mixed="0.952208" slew-input="0.0326529"/>
      <rise current="1.60886" elasticity="0.816782" ramp="0.0307752" capacitance="1.67139" fixed="0.107866" slew-share="0.00198415" slew-root="0.129886" slew-step="2.45462" slew-fixed="-1.07582" slew-mixed="0.298314" slew-input="0.03058"/>
      <noise state="8" voh="0.46065" vih="0.29893" vih1="0.073004" vil="0.20744" vil1="0.089906" vol="0.030714"/>
    </input>
    <input state="4" capacitance="1.0111" energy="1.97308" short-circuit="0.040285">
      <unseen delay-mean="0.01167" delay-worst="0.0361" slew-mean="0.009182" energy-mean="0.009664" noise-rms="0.002586"/>
      <fall current="1.67723" elasticity="0.831295" ramp="0.0067127" capacitance="2.54939" fixed="-0.269653" slew-share="0.0407766" slew-root="0.171043" slew-step="2.52006" slew-fixed="-1.6535" slew-mixed="0.398619" slew-input="0.0249522"/>
      <rise current="1.61158" elasticity="0.795904" ramp="0.23321" capacitance="1.78723" fixed="0.202564" slew-share="-0.00706544" slew-root="0.135094" slew-step="2.4876" slew-fixed="-0.956616" slew-mixed="0.265684" slew-input="0.0329638"/>
      <noise state="4" voh="0.466" vih="0.29452" vih1="0.075308" vil="0.19553" vil1="0.079413" vol="0.033221"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.956841" energy="1.73929" short-circuit="0.033833">
      <unseen delay-mean="0.02072" delay-worst="0.05477" slew-mean="0.0208" energy-mean="0.01388" noise-rms="0.001289"/>
      <fall current="2.15055" elasticity="0.918942" ramp="0.440831" capacitance="1.46518" fixed="0.0805054" slew-share="-0.0106801" slew-root="0.617865" slew-step="2.9613" slew-fixed="0.279476" slew-mixed="1.41809" slew-input="0.0384239"/>
      <rise current="1.7057" elasticity="0.895329" ramp="0.406713" capacitance="1.44099" fixed="0.288642" slew-share="0.0398942" slew-root="0.335201" slew-step="2.57396" slew-fixed="0.0242502" slew-mixed="0.703957" slew-input="0.0315556"/>
      <noise state="0" voh="0.46973" vih="0.27555" vih1="0.072606" vil="0.19795" vil1="0.070294" vol="0.031605"/>
      <noise state="2" voh="0.46904" vih="0.27026" vih1="0.074291" vil="0.19246" vil1="0.071784" vol="0.032713"/>
      <noise state="4" voh="0.46904" vih="0.27034" vih1="0.074316" vil="0.19254" vil1="0.071885" vol="0.032698"/>
      <noise state="8" voh="0.46918" vih="0.27048" vih1="0.074579" vil="0.19274" vil1="0.072166" vol="0.032433"/>
      <noise state="10" voh="0.46883" vih="0.26623" vih1="0.074974" vil="0.18847" vil1="0.072319" vol="0.032742"/>
      <noise state="12" voh="0.46864" vih="0.26606" vih1="0.075011" vil="0.1882" vil1="0.07236" vol="0.033137"/>
      <noise state="16" voh="0.46913" vih="0.27052" vih1="0.074108" vil="0.1927" vil1="0.071369" vol="0.03243"/>
      <noise state="18" voh="0.4685" vih="0.26555" vih1="0.075303" vil="0.18746" vil1="0.072616" vol="0.033392"/>
      <noise state="20" voh="0.46858" vih="0.26604" vih1="0.075358" vil="0.18817" vil1="0.072813" vol="0.033309"/>
    </input>
    <input state="12" capacitance="0.952236" energy="1.83211" short-circuit="0.0301988">
      <unseen delay-mean="0.0168" delay-worst="0.03494" slew-mean="0.01294" energy-mean="0.01204" noise-rms="0.001294"/>
      <fall current="1.80522" elasticity="0.816452" ramp="0.0939621" capacitance="1.82236" fixed="0.0305406" slew-share="0.0385964" slew-root="0.435418" slew-step="2.70607" slew-fixed="-0.443106" slew-mixed="0.889292" slew-input="0.0412967"/>
      <rise current="1.65859" elasticity="0.805778" ramp="0.363912" capacitance="1.75445" fixed="0.159941" slew-share="-0.0129298" slew-root="0.266077" slew-step="2.55297" slew-fixed="-0.778318" slew-mixed="0.278431" slew-input="0.0460724"/>
      <noise state="4" voh="0.46282" vih="0.29347" vih1="0.076986" vil="0.20934" vil1="0.084849" vol="0.032518"/>
      <noise state="12" voh="0.46267" vih="0.28752" vih1="0.080867" vil="0.2037" vil1="0.086423" vol="0.033667"/>
      <noise state="20" voh="0.4623" vih="0.2876" vih1="0.08092" vil="0.20336" vil1="0.086159" vol="0.034007"/>
    </input>
    <input state="10" capacitance="0.986812" energy="2.01472" short-circuit="0.0346567">
      <unseen delay-mean="0.01832" delay-worst="0.04179" slew-mean="0.01112" energy-mean="0.006795" noise-rms="0.001384"/>
      <fall current="1.72987" elasticity="0.869268" ramp="0.0906645" capacitance="1.73545" fixed="0.255679" slew-share="0.0113281" slew-root="0.226407" slew-step="2.55415" slew-fixed="-0.217171" slew-mixed="0.485609" slew-input="0.0332958"/>
      <rise current="1.61376" elasticity="0.791615" ramp="0.0468241" capacitance="2.09968" fixed="0.08157" slew-share="0.065614" slew-root="0.150503" slew-step="2.49107" slew-fixed="-1.02721" slew-mixed="0.397629" slew-input="0.0301459"/>
      <noise state="2" voh="0.46681" vih="0.28857" vih1="0.079583" vil="0.19753" vil1="0.075422" vol="0.034971"/>
      <noise state="10" voh="0.46729" vih="0.28182" vih1="0.082858" vil="0.19279" vil1="0.076573" vol="0.036965"/>
      <noise state="18" voh="0.4674" vih="0.28178" vih1="0.082965" vil="0.19289" vil1="0.076189" vol="0.036835"/>
    </input>
    <input state="18" capacitance="0.975106" energy="2.08669" short-circuit="0.0357402">
      <unseen delay-mean="0.01413" delay-worst="0.0421" slew-mean="0.009791" energy-mean="0.01209" noise-rms="0.001996"/>
      <fall current="1.83077" elasticity="0.890177" ramp="0.290249" capacitance="2.38474" fixed="-0.238015" slew-share="0.00455731" slew-root="0.484251" slew-step="2.69178" slew-fixed="-0.645967" slew-mixed="0.915901" slew-input="0.0321945"/>
      <rise current="1.62696" elasticity="0.883957" ramp="0.0564255" capacitance="1.67558" fixed="0.402567" slew-share="0.0185918" slew-root="0.11503" slew-step="2.45445" slew-fixed="-0.82587" slew-mixed="0.333604" slew-input="0.025475"/>
      <noise state="16" voh="0.46126" vih="0.29952" vih1="0.072186" vil="0.21188" vil1="0.086481" vol="0.030575"/>
      <noise state="18" voh="0.46014" vih="0.29884" vih1="0.073114" vil="0.20763" vil1="0.089909" vol="0.030619"/>
      <noise state="20" voh="0.46015" vih="0.29851" vih1="0.073071" vil="0.20783" vil1="0.090023" vol="0.030421"/>
    </input>
    <input state="10" capacitance="1.00782" energy="2.29161" short-circuit="0.0396586">
      <unseen delay-mean="0.01453" delay-worst="0.05557" slew-mean="0.02301" energy-mean="0.0107" noise-rms="0.001501"/>
      <fall current="1.69919" elasticity="0.853797" ramp="0.0185452" capacitance="3.03225" fixed="-0.411928" slew-share="0.0261886" slew-root="0.190288" slew-step="2.50842" slew-fixed="-1.50143" slew-mixed="0.29744" slew-input="0.0393795"/>
      <rise current="1.63018" elasticity="0.822942" ramp="0.247037" capacitance="2.5259" fixed="-0.0471609" slew-share="-0.0203864" slew-root="0.172394" slew-step="2.47265" slew-fixed="-1.50323" slew-mixed="0.0747538" slew-input="0.0410771"/>
      <noise state="8" voh="0.46631" vih="0.29518" vih1="0.074988" vil="0.19961" vil1="0.07671" vol="0.032901"/>
      <noise state="10" voh="0.46544" vih="0.29445" vih1="0.075745" vil="0.19559" vil1="0.07881" vol="0.032783"/>
      <noise state="12" voh="0.46531" vih="0.2949" vih1="0.075765" vil="0.19483" vil1="0.078739" vol="0.033096"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.940057" energy="1.63077" short-circuit="0.0287519">
      <unseen delay-mean="0.01971" delay-worst="0.05225" slew-mean="0.01696" energy-mean="0.008706" noise-rms="0.001378"/>
      <fall current="1.85037" elasticity="0.892817" ramp="0.327122" capacitance="1.38174" fixed="0.0483631" slew-share="-0.000703675" slew-root="0.496458" slew-step="2.71027" slew-fixed="0.18043" slew-mixed="1.06316" slew-input="0.0485687"/>
      <rise current="1.68708" elasticity="0.888409" ramp="0.0235991" capacitance="1.52658" fixed="0.141904" slew-share="0.0811917" slew-root="0.291086" slew-step="2.55237" slew-fixed="-0.209552" slew-mixed="0.386609" slew-input="0.0639686"/>
      <noise state="2" voh="0.46596" vih="0.28943" vih1="0.080262" vil="0.21057" vil1="0.080358" vol="0.034035"/>
      <noise state="6" voh="0.46576" vih="0.28408" vih1="0.083209" vil="0.20512" vil1="0.08285" vol="0.034605"/>
      <noise state="10" voh="0.46516" vih="0.28409" vih1="0.082763" vil="0.2048" vil1="0.082152" vol="0.035326"/>
      <noise state="18" voh="0.46493" vih="0.28402" vih1="0.082887" vil="0.20479" vil1="0.082102" vol="0.03538"/>
      <noise state="22" voh="0.4649" vih="0.27937" vih1="0.084812" vil="0.20015" vil1="0.083941" vol="0.035877"/>
      <noise state="26" voh="0.4647" vih="0.27933" vih1="0.084733" vil="0.20001" vil1="0.083736" vol="0.035993"/>
      <noise state="34" voh="0.46567" vih="0.28401" vih1="0.083108" vil="0.20507" vil1="0.082551" vol="0.034991"/>
      <noise state="38" voh="0.46502" vih="0.27962" vih1="0.085216" vil="0.20034" vil1="0.084515" vol="0.035256"/>
      <noise state="42" voh="0.46516" vih="0.27943" vih1="0.085176" vil="0.20002" vil1="0.084541" vol="0.035958"/>
    </input>
    <input state="21" capacitance="0.97476" energy="1.75036" short-circuit="0.0309668">
      <unseen delay-mean="0.01917" delay-worst="0.05226" slew-mean="0.01827" energy-mean="0.006573" noise-rms="0.001807"/>
      <fall current="1.72395" elasticity="0.858191" ramp="0.128448" capacitance="1.22002" fixed="0.333868" slew-share="0.0187414" slew-root="0.211792" slew-step="2.55007" slew-fixed="0.492367" slew-mixed="0.494852" slew-input="0.0434005"/>
      <rise current="1.64602" elasticity="0.754412" ramp="0.014995" capacitance="3.04437" fixed="-0.809022" slew-share="0.0712178" slew-root="0.282435" slew-step="2.54729" slew-fixed="-2.39349" slew-mixed="0.326453" slew-input="0.0453492"/>
      <noise state="1" voh="0.46967" vih="0.28373" vih1="0.082341" vil="0.20014" vil1="0.071778" vol="0.036997"/>
      <noise state="5" voh="0.46903" vih="0.27786" vih1="0.084286" vil="0.19487" vil1="0.073033" vol="0.038411"/>
      <noise state="9" voh="0.4691" vih="0.27786" vih1="0.084985" vil="0.19477" vil1="0.073555" vol="0.038515"/>
      <noise state="17" voh="0.46911" vih="0.27797" vih1="0.084241" vil="0.19491" vil1="0.072994" vol="0.03824"/>
      <noise state="21" voh="0.46865" vih="0.27291" vih1="0.085479" vil="0.19045" vil1="0.073919" vol="0.039172"/>
      <noise state="25" voh="0.46865" vih="0.27277" vih1="0.085596" vil="0.19036" vil1="0.074133" vol="0.039319"/>
      <noise state="33" voh="0.46897" vih="0.27779" vih1="0.084619" vil="0.19452" vil1="0.073257" vol="0.038706"/>
      <noise state="37" voh="0.4684" vih="0.2729" vih1="0.084848" vil="0.19003" vil1="0.073145" vol="0.039444"/>
      <noise state="41" voh="0.46861" vih="0.27272" vih1="0.085584" vil="0.19025" vil1="0.074027" vol="0.039395"/>
    </input>
    <input state="25" capacitance="0.953945" energy="1.87726" short-circuit="0.0350534">
      <unseen delay-mean="0.01495" delay-worst="0.042" slew-mean="0.01277" energy-mean="0.01405" noise-rms="0.001448"/>
      <fall current="1.82648" elasticity="0.855262" ramp="0.192843" capacitance="1.53858" fixed="0.24198" slew-share="0.0343393" slew-root="0.438513" slew-step="2.69087" slew-fixed="0.455284" slew-mixed="1.01396" slew-input="0.0473457"/>
      <rise current="1.66929" elasticity="0.88557" ramp="0.33672" capacitance="1.21832" fixed="0.629595" slew-share="0.0149831" slew-root="0.222628" slew-step="2.52649" slew-fixed="0.235348" slew-mixed="0.478483" slew-input="0.0363653"/>
      <noise state="8" voh="0.46496" vih="0.29385" vih1="0.076267" vil="0.21313" vil1="0.081075" vol="0.032576"/>
      <noise state="9" voh="0.46327" vih="0.29329" vih1="0.077188" vil="0.20943" vil1="0.085081" vol="0.032253"/>
      <noise state="10" voh="0.46277" vih="0.29338" vih1="0.07722" vil="0.20938" vil1="0.084838" vol="0.032405"/>
      <noise state="24" voh="0.46432" vih="0.28801" vih1="0.080585" vil="0.207" vil1="0.083629" vol="0.033912"/>
      <noise state="25" voh="0.4628" vih="0.28757" vih1="0.080835" vil="0.20383" vil1="0.087258" vol="0.033485"/>
      <noise state="26" voh="0.46308" vih="0.28745" vih1="0.08084" vil="0.20372" vil1="0.08655" vol="0.033625"/>
      <noise state="40" voh="0.46415" vih="0.28793" vih1="0.080719" vil="0.20737" vil1="0.083587" vol="0.033393"/>
      <noise state="41" voh="0.46266" vih="0.28751" vih1="0.080845" vil="0.20373" vil1="0.086507" vol="0.0336"/>
      <noise state="42" voh="0.46242" vih="0.28759" vih1="0.080823" vil="0.2034" vil1="0.086368" vol="0.033847"/>
    </input>
    <input state="21" capacitance="0.986471" energy="2.03586" short-circuit="0.0300216">
      <unseen delay-mean="0.014" delay-worst="0.03344" slew-mean="0.0133" energy-mean="0.007018" noise-rms="0.001561"/>
      <fall current="1.70697" elasticity="0.836333" ramp="0.132284" capacitance="2.02848" fixed="0.00614401" slew-share="0.0180626" slew-root="0.203715" slew-step="2.55162" slew-fixed="-0.398732" slew-mixed="0.485435" slew-input="0.0355004"/>
      <rise current="1.60979" elasticity="0.814232" ramp="0.00957913" capacitance="2.50743" fixed="-0.166058" slew-share="0.0650391" slew-root="0.156269" slew-step="2.46284" slew-fixed="-1.60919" slew-mixed="0.346781" slew-input="0.0317322"/>
      <noise state="4" voh="0.46848" vih="0.28894" vih1="0.079064" vil="0.20186" vil1="0.073421" vol="0.035544"/>
      <noise state="5" voh="0.46743" vih="0.28837" vih1="0.079605" vil="0.19818" vil1="0.075178" vol="0.034883"/>
      <noise state="6" voh="0.46758" vih="0.28831" vih1="0.079849" vil="0.198" vil1="0.074838" vol="0.035095"/>
      <noise state="20" voh="0.46806" vih="0.28236" vih1="0.082439" vil="0.19633" vil1="0.07373" vol="0.036751"/>
      <noise state="21" voh="0.46679" vih="0.28201" vih1="0.082697" vil="0.1924" vil1="0.075849" vol="0.036817"/>
      <noise state="22" voh="0.46766" vih="0.28196" vih1="0.083076" vil="0.19329" vil1="0.076384" vol="0.036469"/>
      <noise state="36" voh="0.46825" vih="0.28232" vih1="0.082513" vil="0.19661" vil1="0.073941" vol="0.036613"/>
      <noise state="37" voh="0.46704" vih="0.28185" vih1="0.082675" vil="0.19242" vil1="0.076007" vol="0.037062"/>
      <noise state="38" voh="0.46707" vih="0.28194" vih1="0.082814" vil="0.19279" vil1="0.076203" vol="0.036731"/>
    </input>
    <input state="37" capacitance="0.975826" energy="2.10161" short-circuit="0.0396541">
      <unseen delay-mean="0.01336" delay-worst="0.03567" slew-mean="0.0137" energy-mean="0.01658" noise-rms="0.002081"/>
      <fall current="1.83386" elasticity="0.880907" ramp="0.272495" capacitance="1.8675" fixed="0.120083" slew-share="0.0202449" slew-root="0.475493" slew-step="2.70217" slew-fixed="0.45785" slew-mixed="0.918526" slew-input="0.0499657"/>
      <rise current="1.60668" elasticity="0.849797" ramp="0.00966887" capacitance="1.9291" fixed="0.281116" slew-share="0.0259927" slew-root="0.0985104" slew-step="2.45436" slew-fixed="-0.955983" slew-mixed="0.222617" slew-input="0.0339979"/>
      <noise state="32" voh="0.46275" vih="0.30019" vih1="0.071738" vil="0.21617" vil1="0.082417" vol="0.030647"/>
      <noise state="33" voh="0.46118" vih="0.29945" vih1="0.072474" vil="0.21186" vil1="0.086458" vol="0.030557"/>
      <noise state="34" voh="0.46094" vih="0.29939" vih1="0.07257" vil="0.21207" vil1="0.086483" vol="0.030469"/>
      <noise state="36" voh="0.46117" vih="0.29961" vih1="0.072409" vil="0.21179" vil1="0.086407" vol="0.030689"/>
      <noise state="37" voh="0.46058" vih="0.29891" vih1="0.072426" vil="0.20764" vil1="0.090427" vol="0.030726"/>
      <noise state="38" voh="0.45968" vih="0.29863" vih1="0.073401" vil="0.20795" vil1="0.089835" vol="0.030471"/>
      <noise state="40" voh="0.462" vih="0.29931" vih1="0.072009" vil="0.21164" vil1="0.086315" vol="0.030663"/>
      <noise state="41" voh="0.4603" vih="0.29927" vih1="0.072774" vil="0.20727" vil1="0.089726" vol="0.030862"/>
      <noise state="42" voh="0.46053" vih="0.29907" vih1="0.07273" vil="0.20737" vil1="0.089769" vol="0.03077"/>
    </input>
    <input state="21" capacitance="1.00768" energy="2.26536" short-circuit="0.0391442">
      <unseen delay-mean="0.01827" delay-worst="0.0542" slew-mean="0.01035" energy-mean="0.01167" noise-rms="0.001313"/>
      <fall current="1.73772" elasticity="0.865517" ramp="0.139641" capacitance="2.18293" fixed="0.0979692" slew-share="0.0040999" slew-root="0.24043" slew-step="2.57035" slew-fixed="-0.00946209" slew-mixed="0.407244" slew-input="0.0423968"/>
      <rise current="1.5774" elasticity="0.845521" ramp="0.0160221" capacitance="2.10662" fixed="0.246227" slew-share="0.0567166" slew-root="0.0515815" slew-step="2.40459" slew-fixed="-0.844683" slew-mixed="0.259391" slew-input="0.0236919"/>
      <noise state="16" voh="0.46759" vih="0.29557" vih1="0.074259" vil="0.20426" vil1="0.07419" vol="0.032876"/>
      <noise state="17" voh="0.46613" vih="0.29538" vih1="0.074919" vil="0.19936" vil1="0.076415" vol="0.032978"/>
      <noise state="18" voh="0.46637" vih="0.29553" vih1="0.074444" vil="0.19927" vil1="0.077348" vol="0.033267"/>
      <noise state="20" voh="0.46623" vih="0.29524" vih1="0.07513" vil="0.19944" vil1="0.076607" vol="0.033005"/>
      <noise state="21" voh="0.46554" vih="0.29464" vih1="0.075964" vil="0.1952" vil1="0.078438" vol="0.033017"/>
      <noise state="22" voh="0.46549" vih="0.29467" vih1="0.075831" vil="0.19519" vil1="0.078642" vol="0.032997"/>
      <noise state="24" voh="0.46609" vih="0.2953" vih1="0.074507" vil="0.19943" vil1="0.0774" vol="0.032912"/>
      <noise state="25" voh="0.4658" vih="0.29472" vih1="0.075585" vil="0.19516" vil1="0.079028" vol="0.033244"/>
      <noise state="26" voh="0.46582" vih="0.29477" vih1="0.075343" vil="0.19515" vil1="0.079266" vol="0.033303"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.940878" energy="1.60396" short-circuit="0.0291146">
      <unseen delay-mean="0.02383" delay-worst="0.0556" slew-mean="0.01703" energy-mean="0.01004" noise-rms="0.001422"/>
      <fall current="1.66513" elasticity="0.881569" ramp="0.0489737" capacitance="1.26316" fixed="0.0449485" slew-share="0.0813513" slew-root="0.283615" slew-step="2.50567" slew-fixed="0.445963" slew-mixed="0.628101" slew-input="0.0804534"/>
      <rise current="1.84493" elasticity="0.901573" ramp="0.278118" capacitance="1.19665" fixed="0.368563" slew-share="0.0218859" slew-root="0.455003" slew-step="2.7143" slew-fixed="0.218726" slew-mixed="0.833113" slew-input="0.0404791"/>
      <noise state="6" voh="0.46539" vih="0.30773" vih1="0.076963" vil="0.22909" vil1="0.078907" vol="0.033226"/>
      <noise state="14" voh="0.46475" vih="0.30617" vih1="0.078733" vil="0.22716" vil1="0.080478" vol="0.033849"/>
      <noise state="22" voh="0.46548" vih="0.30546" vih1="0.078961" vil="0.22667" vil1="0.080527" vol="0.033301"/>
      <noise state="30" voh="0.46421" vih="0.29963" vih1="0.084192" vil="0.22047" vil1="0.084937" vol="0.035033"/>
      <noise state="38" voh="0.46554" vih="0.3055" vih1="0.079112" vil="0.22677" vil1="0.080883" vol="0.033172"/>
      <noise state="46" voh="0.4635" vih="0.3003" vih1="0.08398" vil="0.22076" vil1="0.084875" vol="0.035512"/>
      <noise state="54" voh="0.46397" vih="0.30004" vih1="0.084148" vil="0.22058" vil1="0.085013" vol="0.034953"/>
    </input>
    <input state="29" capacitance="0.953629" energy="1.73241" short-circuit="0.0389973">
      <unseen delay-mean="0.01984" delay-worst="0.03666" slew-mean="0.01414" energy-mean="0.02126" noise-rms="0.001339"/>
      <fall current="1.63218" elasticity="0.85374" ramp="0.167755" capacitance="1.24118" fixed="0.251214" slew-share="0.0308666" slew-root="0.19465" slew-step="2.46017" slew-fixed="0.526708" slew-mixed="0.518918" slew-input="0.0544932"/>
      <rise current="1.81777" elasticity="0.922956" ramp="0.21447" capacitance="1.5085" fixed="0.265171" slew-share="0.0438635" slew-root="0.424288" slew-step="2.71247" slew-fixed="-0.141739" slew-mixed="0.892158" slew-input="0.031171"/>
      <noise state="5" voh="0.46727" vih="0.30526" vih1="0.079226" vil="0.22115" vil1="0.076319" vol="0.034823"/>
      <noise state="13" voh="0.46703" vih="0.30273" vih1="0.082426" vil="0.21867" vil1="0.077766" vol="0.034729"/>
      <noise state="21" voh="0.46727" vih="0.30251" vih1="0.081346" vil="0.21866" vil1="0.077484" vol="0.034804"/>
      <noise state="29" voh="0.46594" vih="0.29664" vih1="0.08642" vil="0.21232" vil1="0.080849" vol="0.037225"/>
      <noise state="37" voh="0.46704" vih="0.30274" vih1="0.081883" vil="0.21874" vil1="0.077735" vol="0.03516"/>
      <noise state="45" voh="0.46615" vih="0.29642" vih1="0.086614" vil="0.2124" vil1="0.080783" vol="0.03689"/>
      <noise state="53" voh="0.46631" vih="0.29632" vih1="0.086283" vil="0.21239" vil1="0.080852" vol="0.037674"/>
    </input>
    <input state="27" capacitance="0.982826" energy="1.92235" short-circuit="0.039032">
      <unseen delay-mean="0.01375" delay-worst="0.03753" slew-mean="0.0129" energy-mean="0.01229" noise-rms="0.001787"/>
      <fall current="1.5532" elasticity="0.811146" ramp="0.0107578" capacitance="1.71824" fixed="-0.0309373" slew-share="0.0353804" slew-root="0.0567192" slew-step="2.36682" slew-fixed="-0.218957" slew-mixed="0.252471" slew-input="0.0496958"/>
      <rise current="1.86676" elasticity="0.930101" ramp="0.501904" capacitance="1.94119" fixed="0.138342" slew-share="-0.00530247" slew-root="0.480546" slew-step="2.72852" slew-fixed="-0.513084" slew-mixed="0.961633" slew-input="0.0257502"/>
      <noise state="3" voh="0.47039" vih="0.30171" vih1="0.083068" vil="0.20962" vil1="0.070099" vol="0.035706"/>
      <noise state="11" voh="0.47004" vih="0.29939" vih1="0.084907" vil="0.20716" vil1="0.071053" vol="0.037551"/>
      <noise state="19" voh="0.47012" vih="0.29933" vih1="0.085855" vil="0.20725" vil1="0.07027" vol="0.037127"/>
      <noise state="27" voh="0.46934" vih="0.29245" vih1="0.090088" vil="0.20126" vil1="0.073168" vol="0.038852"/>
      <noise state="35" voh="0.46991" vih="0.29955" vih1="0.085094" vil="0.20712" vil1="0.070937" vol="0.036987"/>
      <noise state="43" voh="0.46935" vih="0.29232" vih1="0.089805" vil="0.20109" vil1="0.072823" vol="0.039645"/>
      <noise state="51" voh="0.46939" vih="0.2923" vih1="0.089678" vil="0.20144" vil1="0.073916" vol="0.038591"/>
    </input>
    <input state="51" capacitance="0.966635" energy="1.94556" short-circuit="0.0360928">
      <unseen delay-mean="0.01656" delay-worst="0.03769" slew-mean="0.01669" energy-mean="0.01341" noise-rms="0.001619"/>
      <fall current="1.64752" elasticity="0.876517" ramp="0.0534871" capacitance="1.77263" fixed="0.0208657" slew-share="0.100462" slew-root="0.24916" slew-step="2.48034" slew-fixed="0.396977" slew-mixed="0.576857" slew-input="0.0715257"/>
      <rise current="1.74879" elasticity="0.872724" ramp="0.205244" capacitance="2.04995" fixed="0.114082" slew-share="-0.0102015" slew-root="0.262729" slew-step="2.60635" slew-fixed="-1.1891" slew-mixed="0.346949" slew-input="0.0294455"/>
      <noise state="48" voh="0.46465" vih="0.31038" vih1="0.073406" vil="0.23187" vil1="0.078761" vol="0.031217"/>
      <noise state="49" voh="0.46308" vih="0.31023" vih1="0.073446" vil="0.23064" vil1="0.080079" vol="0.031518"/>
      <noise state="50" voh="0.46334" vih="0.31017" vih1="0.073582" vil="0.23078" vil1="0.080277" vol="0.031332"/>
      <noise state="51" voh="0.46047" vih="0.31013" vih1="0.07418" vil="0.22727" vil1="0.085947" vol="0.03141"/>
      <noise state="52" voh="0.46317" vih="0.31052" vih1="0.073621" vil="0.23094" vil1="0.080317" vol="0.031411"/>
      <noise state="53" voh="0.46053" vih="0.30986" vih1="0.074167" vil="0.22701" vil1="0.085465" vol="0.031525"/>
      <noise state="54" voh="0.46086" vih="0.30937" vih1="0.074223" vil="0.2271" vil1="0.085811" vol="0.031252"/>
    </input>
    <input state="43" capacitance="0.979007" energy="2.11495" short-circuit="0.0340013">
      <unseen delay-mean="0.01942" delay-worst="0.06578" slew-mean="0.01528" energy-mean="0.009442" noise-rms="0.001888"/>
      <fall current="1.59773" elasticity="0.802787" ramp="0.0229684" capacitance="2.05456" fixed="-0.0151247" slew-share="0.0712179" slew-root="0.141869" slew-step="2.44019" slew-fixed="-0.158067" slew-mixed="0.472322" slew-input="0.0468326"/>
      <rise current="1.75682" elasticity="0.900906" ramp="0.351253" capacitance="1.84109" fixed="0.354525" slew-share="-0.0106057" slew-root="0.276435" slew-step="2.604" slew-fixed="-0.513356" slew-mixed="0.366153" slew-input="0.0292924"/>
      <noise state="40" voh="0.46632" vih="0.30795" vih1="0.075594" vil="0.22353" vil1="0.076364" vol="0.032771"/>
      <noise state="41" voh="0.46538" vih="0.30779" vih1="0.07621" vil="0.22221" vil1="0.078402" vol="0.03245"/>
      <noise state="42" voh="0.46582" vih="0.30733" vih1="0.074876" vil="0.22218" vil1="0.078042" vol="0.032513"/>
      <noise state="43" voh="0.46315" vih="0.30702" vih1="0.076365" vil="0.21819" vil1="0.082865" vol="0.032644"/>
      <noise state="44" voh="0.46588" vih="0.30764" vih1="0.076546" vil="0.22209" vil1="0.078687" vol="0.032832"/>
      <noise state="45" voh="0.46308" vih="0.3073" vih1="0.076047" vil="0.21809" vil1="0.082756" vol="0.032799"/>
      <noise state="46" voh="0.46298" vih="0.30736" vih1="0.076337" vil="0.21799" vil1="0.08264" vol="0.032666"/>
    </input>
    <input state="27" capacitance="1.00596" energy="2.24184" short-circuit="0.0424472">
      <unseen delay-mean="0.01247" delay-worst="0.03338" slew-mean="0.01007" energy-mean="0.00963" noise-rms="0.001603"/>
      <fall current="1.58415" elasticity="0.753209" ramp="0.205522" capacitance="2.73616" fixed="-0.416189" slew-share="-0.0102727" slew-root="0.138471" slew-step="2.44337" slew-fixed="-1.2593" slew-mixed="0.228032" slew-input="0.0459121"/>
      <rise current="1.71865" elasticity="0.855773" ramp="0.191714" capacitance="2.68989" fixed="-0.092609" slew-share="0.0144315" slew-root="0.221161" slew-step="2.59234" slew-fixed="-1.81561" slew-mixed="0.341463" slew-input="0.0303799"/>
      <noise state="24" voh="0.46911" vih="0.30581" vih1="0.078319" vil="0.21146" vil1="0.070814" vol="0.034204"/>
      <noise state="25" voh="0.46864" vih="0.30509" vih1="0.078542" vil="0.2101" vil1="0.072168" vol="0.034345"/>
      <noise state="26" voh="0.46855" vih="0.3054" vih1="0.077917" vil="0.20999" vil1="0.072366" vol="0.034352"/>
      <noise state="27" voh="0.46676" vih="0.30457" vih1="0.079005" vil="0.20543" vil1="0.07564" vol="0.033922"/>
      <noise state="28" voh="0.46864" vih="0.30539" vih1="0.078377" vil="0.20999" vil1="0.072223" vol="0.034765"/>
      <noise state="29" voh="0.467" vih="0.30494" vih1="0.078288" vil="0.20525" vil1="0.075937" vol="0.034657"/>
      <noise state="30" voh="0.46688" vih="0.30536" vih1="0.078654" vil="0.20498" vil1="0.075747" vol="0.034862"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.945351" energy="1.97738" short-circuit="0.0278441">
      <unseen delay-mean="0.01936" delay-worst="0.04671" slew-mean="0.01457" energy-mean="0.01254" noise-rms="0.001959"/>
      <fall current="1.796" elasticity="0.855109" ramp="0.276583" capacitance="1.74257" fixed="0.271643" slew-share="0.0233264" slew-root="0.428525" slew-step="2.68818" slew-fixed="-0.903318" slew-mixed="0.797881" slew-input="0.030625"/>
      <rise current="1.69091" elasticity="0.847916" ramp="0.0164483" capacitance="1.8215" fixed="0.0692457" slew-share="0.0222782" slew-root="0.177831" slew-step="2.53841" slew-fixed="-0.920328" slew-mixed="0.23769" slew-input="0.0360802"/>
      <noise state="2" voh="0.46284" vih="0.29986" vih1="0.072176" vil="0.21612" vil1="0.082538" vol="0.030365"/>
      <noise state="4" voh="0.4695" vih="0.28396" vih1="0.082195" vil="0.20017" vil1="0.071503" vol="0.036598"/>
    </input>
    <input state="1" capacitance="0.985263" energy="1.86421" short-circuit="0.0298066">
      <unseen delay-mean="0.01913" delay-worst="0.05641" slew-mean="0.009504" energy-mean="0.007383" noise-rms="0.00118"/>
      <fall current="1.68686" elasticity="0.793553" ramp="0.0209167" capacitance="2.02679" fixed="-0.0106022" slew-share="0.0338164" slew-root="0.178766" slew-step="2.55473" slew-fixed="-1.27502" slew-mixed="0.372373" slew-input="0.0281078"/>
      <rise current="1.69679" elasticity="0.82537" ramp="0.0718323" capacitance="1.70642" fixed="0.1881" slew-share="0.0337863" slew-root="0.185963" slew-step="2.55747" slew-fixed="-0.814009" slew-mixed="0.296241" slew-input="0.0360434"/>
      <noise state="1" voh="0.46738" vih="0.29576" vih1="0.07434" vil="0.20422" vil1="0.073989" vol="0.032788"/>
      <noise state="4" voh="0.46707" vih="0.29633" vih1="0.073783" vil="0.20368" vil1="0.074434" vol="0.033141"/>
    </input>
    <input state="1" capacitance="0.94504" energy="1.51779" short-circuit="0.0315977">
      <unseen delay-mean="0.022" delay-worst="0.05515" slew-mean="0.01896" energy-mean="0.01839" noise-rms="0.001063"/>
      <fall current="1.83216" elasticity="0.823124" ramp="0.256802" capacitance="1.28432" fixed="0.124317" slew-share="0.0141563" slew-root="0.473186" slew-step="2.71929" slew-fixed="0.0192995" slew-mixed="1.0245" slew-input="0.0367604"/>
      <rise current="1.8049" elasticity="0.76862" ramp="0.160011" capacitance="2.08126" fixed="-0.29583" slew-share="0.0139585" slew-root="0.463433" slew-step="2.75536" slew-fixed="-1.76438" slew-mixed="0.84457" slew-input="0.0188659"/>
      <noise state="1" voh="0.46593" vih="0.28938" vih1="0.080382" vil="0.21052" vil1="0.080104" vol="0.033844"/>
      <noise state="2" voh="0.46595" vih="0.28943" vih1="0.080309" vil="0.21055" vil1="0.080346" vol="0.034149"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.871617" energy="1.92738" short-circuit="0.0291983">
      <unseen delay-mean="0.01357" delay-worst="0.03509" slew-mean="0.01385" energy-mean="0.009109" noise-rms="0.001549"/>
      <fall current="1.60433" elasticity="0.824708" ramp="0.0722773" capacitance="2.31735" fixed="-0.109108" slew-share="0.0708815" slew-root="0.125138" slew-step="2.45762" slew-fixed="-1.62429" slew-mixed="0.332338" slew-input="0.0377476"/>
      <rise current="1.70062" elasticity="0.807747" ramp="0.0991287" capacitance="2.25077" fixed="-0.162075" slew-share="0.00805791" slew-root="0.209281" slew-step="2.56833" slew-fixed="-1.73327" slew-mixed="0.262325" slew-input="0.0331994"/>
      <noise state="6" voh="0.46327" vih="0.30695" vih1="0.076272" vil="0.21814" vil1="0.082932" vol="0.032562"/>
      <noise state="8" voh="0.46706" vih="0.282" vih1="0.082683" vil="0.19301" vil1="0.07603" vol="0.036576"/>
    </input>
    <input state="5" capacitance="0.98457" energy="2.04466" short-circuit="0.0309965">
      <unseen delay-mean="0.01287" delay-worst="0.07364" slew-mean="0.009826" energy-mean="0.01014" noise-rms="0.001407"/>
      <fall current="1.59076" elasticity="0.838537" ramp="0.0317222" capacitance="1.72233" fixed="0.249407" slew-share="0.0322484" slew-root="0.071547" slew-step="2.42941" slew-fixed="-0.562496" slew-mixed="0.205241" slew-input="0.0367315"/>
      <rise current="1.69749" elasticity="0.848822" ramp="0.0132323" capacitance="1.80889" fixed="0.283665" slew-share="0.0406004" slew-root="0.170709" slew-step="2.53682" slew-fixed="-0.59295" slew-mixed="0.339595" slew-input="0.0347801"/>
      <noise state="5" voh="0.46661" vih="0.30558" vih1="0.078457" vil="0.20486" vil1="0.075894" vol="0.034594"/>
      <noise state="8" voh="0.46575" vih="0.29467" vih1="0.076226" vil="0.19521" vil1="0.077861" vol="0.033174"/>
    </input>
    <input state="3" capacitance="0.941988" energy="1.98567" short-circuit="0.0237568">
      <unseen delay-mean="0.01662" delay-worst="0.05551" slew-mean="0.01319" energy-mean="0.008407" noise-rms="0.001867"/>
      <fall current="1.64032" elasticity="0.804666" ramp="0.0179604" capacitance="2.49038" fixed="-0.255874" slew-share="0.0724615" slew-root="0.257253" slew-step="2.54077" slew-fixed="-2.23735" slew-mixed="0.656422" slew-input="0.0302218"/>
      <rise current="1.69985" elasticity="0.848072" ramp="0.098712" capacitance="1.43633" fixed="0.32402" slew-share="0.0199563" slew-root="0.186922" slew-step="2.55261" slew-fixed="-0.365674" slew-mixed="0.271661" slew-input="0.0356333"/>
      <noise state="3" voh="0.4603" vih="0.31008" vih1="0.073838" vil="0.22744" vil1="0.085451" vol="0.031504"/>
      <noise state="8" voh="0.46874" vih="0.27293" vih1="0.085942" vil="0.19046" vil1="0.074114" vol="0.039033"/>
    </input>
    <input state="2" capacitance="0.952314" energy="1.65505" short-circuit="0.0266981">
      <unseen delay-mean="0.0177" delay-worst="0.04758" slew-mean="0.01052" energy-mean="0.01274" noise-rms="0.0007931"/>
      <fall current="1.80608" elasticity="0.879819" ramp="0.227809" capacitance="1.03165" fixed="0.481356" slew-share="0.054783" slew-root="0.408779" slew-step="2.67349" slew-fixed="0.543582" slew-mixed="0.884189" slew-input="0.039847"/>
      <rise current="1.94041" elasticity="0.897982" ramp="0.297686" capacitance="1.08202" fixed="0.220817" slew-share="0.0179881" slew-root="0.52104" slew-step="2.80491" slew-fixed="0.652522" slew-mixed="1.30054" slew-input="0.0493077"/>
      <noise state="1" voh="0.46679" vih="0.29557" vih1="0.07614" vil="0.21701" vil1="0.077157" vol="0.032583"/>
      <noise state="2" voh="0.46708" vih="0.29529" vih1="0.076512" vil="0.21689" vil1="0.077188" vol="0.032194"/>
      <noise state="3" voh="0.46749" vih="0.28306" vih1="0.077133" vil="0.20464" vil1="0.076209" vol="0.032999"/>
      <noise state="4" voh="0.46685" vih="0.29546" vih1="0.076361" vil="0.217" vil1="0.077228" vol="0.032458"/>
      <noise state="5" voh="0.46767" vih="0.28302" vih1="0.077236" vil="0.20468" vil1="0.076354" vol="0.032967"/>
      <noise state="6" voh="0.46755" vih="0.28309" vih1="0.077196" vil="0.20448" vil1="0.076562" vol="0.033238"/>
    </input>
  </topology>
</cell-models>

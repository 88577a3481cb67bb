<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.45V" fingerprint="752dc8cf308abfef"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.992069" energy="1.56606" short-circuit="0.0235842">
      <unseen delay-mean="0.02243" delay-worst="0.09411" slew-mean="0.03097" energy-mean="0.03014" noise-rms="0.0004241"/>
      <fall current="2.14036" elasticity="0.951055" ramp="0.584572" capacitance="0.968667" fixed="0.645301" slew-share="0.000787128" slew-root="0.6097" slew-step="2.98347" slew-fixed="-0.297329" slew-mixed="1.57622" slew-input="0.0179138"/>
      <rise current="2.14853" elasticity="0.97821" ramp="0.554366" capacitance="0.907534" fixed="0.677577" slew-share="0.00811829" slew-root="0.606452" slew-step="2.94844" slew-fixed="-0.241861" slew-mixed="1.67349" slew-input="0.0157625"/>
      <noise state="0" voh="0.42443" vih="0.25915" vih1="0.058859" vil="0.19087" vil1="0.058846" vol="0.025418"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.976458" energy="1.40826" short-circuit="0.027542">
      <unseen delay-mean="0.01981" delay-worst="0.07521" slew-mean="0.02107" energy-mean="0.02558" noise-rms="0.0007308"/>
      <fall current="1.82179" elasticity="0.954283" ramp="0.251708" capacitance="0.710996" fixed="0.552225" slew-share="0.0338259" slew-root="0.485792" slew-step="2.69745" slew-fixed="0.342413" slew-mixed="1.27837" slew-input="0.0212552"/>
      <rise current="2.18843" elasticity="0.945315" ramp="0.659327" capacitance="0.949118" fixed="0.535462" slew-share="-0.0178874" slew-root="0.656058" slew-step="3.06267" slew-fixed="-0.348905" slew-mixed="1.55913" slew-input="0.0203143"/>
      <noise state="2" voh="0.42208" vih="0.27033" vih1="0.064605" vil="0.20132" vil1="0.065861" vol="0.027257"/>
    </input>
    <input state="1" capacitance="1.00945" energy="1.6264" short-circuit="0.0310473">
      <unseen delay-mean="0.02115" delay-worst="0.09026" slew-mean="0.02592" energy-mean="0.02328" noise-rms="0.0004743"/>
      <fall current="1.67974" elasticity="0.911194" ramp="0.284822" capacitance="1.34202" fixed="0.275532" slew-share="0.00615705" slew-root="0.249015" slew-step="2.54361" slew-fixed="-0.75255" slew-mixed="0.537168" slew-input="0.0214766"/>
      <rise current="2.17708" elasticity="0.941036" ramp="0.458939" capacitance="1.62546" fixed="0.146763" slew-share="-0.000157362" slew-root="0.667882" slew-step="3.08236" slew-fixed="-0.798125" slew-mixed="1.41468" slew-input="0.0154666"/>
      <noise state="1" voh="0.42449" vih="0.26654" vih1="0.065589" vil="0.19293" vil1="0.059666" vol="0.02946"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.969564" energy="1.30821" short-circuit="0.026963">
      <unseen delay-mean="0.01777" delay-worst="0.05351" slew-mean="0.02551" energy-mean="0.01602" noise-rms="0.0004296"/>
      <fall current="1.66069" elasticity="0.91807" ramp="0.241539" capacitance="0.958427" fixed="0.212405" slew-share="0.0474257" slew-root="0.36555" slew-step="2.55513" slew-fixed="-0.0498581" slew-mixed="1.01993" slew-input="0.0181468"/>
      <rise current="2.20951" elasticity="1.00878" ramp="0.968417" capacitance="0.959424" fixed="0.408064" slew-share="-0.0730552" slew-root="0.692742" slew-step="3.05943" slew-fixed="-0.32435" slew-mixed="1.47577" slew-input="0.0215633"/>
      <noise state="6" voh="0.42054" vih="0.27904" vih1="0.066645" vil="0.20952" vil1="0.068" vol="0.028753"/>
    </input>
    <input state="5" capacitance="0.985958" energy="1.49728" short-circuit="0.0328544">
      <unseen delay-mean="0.02001" delay-worst="0.06367" slew-mean="0.0215" energy-mean="0.02213" noise-rms="0.0006479"/>
      <fall current="1.58743" elasticity="0.899835" ramp="0.206902" capacitance="1.24839" fixed="0.194987" slew-share="0.0315309" slew-root="0.220507" slew-step="2.45011" slew-fixed="-0.418118" slew-mixed="0.51976" slew-input="0.0249193"/>
      <rise current="2.17819" elasticity="0.983358" ramp="0.653799" capacitance="1.14347" fixed="0.449205" slew-share="-0.0114749" slew-root="0.627525" slew-step="3.01707" slew-fixed="-0.171543" slew-mixed="1.51917" slew-input="0.0193437"/>
      <noise state="5" voh="0.42216" vih="0.2766" vih1="0.068191" vil="0.20312" vil1="0.06566" vol="0.030114"/>
    </input>
    <input state="3" capacitance="1.01016" energy="1.7407" short-circuit="0.0327182">
      <unseen delay-mean="0.0199" delay-worst="0.07255" slew-mean="0.0227" energy-mean="0.02339" noise-rms="0.0005154"/>
      <fall current="1.56161" elasticity="0.921683" ramp="0.0279466" capacitance="1.30808" fixed="0.271526" slew-share="0.0232331" slew-root="0.12299" slew-step="2.41438" slew-fixed="-0.506799" slew-mixed="0.309856" slew-input="0.0265869"/>
      <rise current="2.17918" elasticity="0.957354" ramp="0.561617" capacitance="1.44731" fixed="0.338433" slew-share="-0.00175428" slew-root="0.643485" slew-step="3.04954" slew-fixed="-0.173412" slew-mixed="1.44272" slew-input="0.0203407"/>
      <noise state="3" voh="0.42438" vih="0.27379" vih1="0.070067" vil="0.19389" vil1="0.060731" vol="0.031397"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.968116" energy="1.22689" short-circuit="0.0289665">
      <unseen delay-mean="0.01905" delay-worst="0.09971" slew-mean="0.02284" energy-mean="0.01666" noise-rms="0.001807"/>
      <fall current="1.57142" elasticity="0.910925" ramp="0.0864983" capacitance="1.05978" fixed="0.0134644" slew-share="0.0903447" slew-root="0.25313" slew-step="2.44918" slew-fixed="-0.106667" slew-mixed="0.699702" slew-input="0.0269314"/>
      <rise current="2.24118" elasticity="1.02771" ramp="0.961217" capacitance="0.917758" fixed="0.326258" slew-share="-0.07692" slew-root="0.719758" slew-step="3.12104" slew-fixed="-0.304356" slew-mixed="1.58406" slew-input="0.020994"/>
      <noise state="14" voh="0.42026" vih="0.28543" vih1="0.068788" vil="0.21556" vil1="0.069895" vol="0.029616"/>
    </input>
    <input state="13" capacitance="0.975009" energy="1.39327" short-circuit="0.033171">
      <unseen delay-mean="0.02045" delay-worst="0.08281" slew-mean="0.01949" energy-mean="0.01737" noise-rms="0.001241"/>
      <fall current="1.5358" elasticity="0.909256" ramp="0.0402426" capacitance="1.11344" fixed="0.196517" slew-share="0.065969" slew-root="0.16478" slew-step="2.42579" slew-fixed="-0.277267" slew-mixed="0.479324" slew-input="0.0386383"/>
      <rise current="2.15339" elasticity="0.945699" ramp="0.627903" capacitance="1.08742" fixed="0.358537" slew-share="-0.0107454" slew-root="0.630247" slew-step="3.04526" slew-fixed="-0.182657" slew-mixed="1.39647" slew-input="0.0231361"/>
      <noise state="13" voh="0.42116" vih="0.284" vih1="0.070418" vil="0.21077" vil1="0.068925" vol="0.030568"/>
    </input>
    <input state="11" capacitance="0.985183" energy="1.60979" short-circuit="0.0264001">
      <unseen delay-mean="0.01672" delay-worst="0.06375" slew-mean="0.01793" energy-mean="0.01747" noise-rms="0.0007223"/>
      <fall current="1.51257" elasticity="0.924198" ramp="0.00786874" capacitance="1.07709" fixed="0.337498" slew-share="0.0644405" slew-root="0.0840777" slew-step="2.36833" slew-fixed="-0.121507" slew-mixed="0.34982" slew-input="0.0373509"/>
      <rise current="2.20685" elasticity="1.02556" ramp="0.735431" capacitance="1.2652" fixed="0.344068" slew-share="-0.0283145" slew-root="0.660196" slew-step="3.04504" slew-fixed="0.0202373" slew-mixed="1.36984" slew-input="0.0241284"/>
      <noise state="11" voh="0.42208" vih="0.28209" vih1="0.070799" vil="0.20381" vil1="0.066229" vol="0.031607"/>
    </input>
    <input state="7" capacitance="1.00961" energy="1.76646" short-circuit="0.0271217">
      <unseen delay-mean="0.02142" delay-worst="0.1141" slew-mean="0.01737" energy-mean="0.01882" noise-rms="0.0006918"/>
      <fall current="1.50195" elasticity="0.916961" ramp="0.00798875" capacitance="1.10783" fixed="0.36057" slew-share="0.0430092" slew-root="0.049807" slew-step="2.35583" slew-fixed="-0.197121" slew-mixed="0.276426" slew-input="0.0285321"/>
      <rise current="2.15282" elasticity="0.970159" ramp="0.611797" capacitance="1.76575" fixed="-0.0564538" slew-share="-0.0302967" slew-root="0.686764" slew-step="3.0505" slew-fixed="-0.456522" slew-mixed="1.18469" slew-input="0.0268706"/>
      <noise state="7" voh="0.4239" vih="0.28101" vih1="0.071718" vil="0.19481" vil1="0.062739" vol="0.032651"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.977042" energy="1.73479" short-circuit="0.0249615">
      <unseen delay-mean="0.01822" delay-worst="0.08503" slew-mean="0.02452" energy-mean="0.02134" noise-rms="0.0006643"/>
      <fall current="2.1636" elasticity="0.942787" ramp="0.561902" capacitance="1.21085" fixed="0.32071" slew-share="-0.00904089" slew-root="0.654743" slew-step="3.01025" slew-fixed="0.177113" slew-mixed="1.60801" slew-input="0.0294402"/>
      <rise current="1.80886" elasticity="0.928722" ramp="0.226004" capacitance="1.52052" fixed="0.233285" slew-share="0.0286737" slew-root="0.495752" slew-step="2.72365" slew-fixed="-0.62779" slew-mixed="1.09952" slew-input="0.0153885"/>
      <noise state="0" voh="0.42353" vih="0.25346" vih1="0.062818" vil="0.18479" vil1="0.061997" vol="0.026898"/>
      <noise state="2" voh="0.42253" vih="0.24861" vih1="0.065276" vil="0.17959" vil1="0.063981" vol="0.027829"/>
      <noise state="4" voh="0.42266" vih="0.24861" vih1="0.065337" vil="0.1796" vil1="0.064083" vol="0.028013"/>
    </input>
    <input state="4" capacitance="0.992776" energy="1.8168" short-circuit="0.0265816">
      <unseen delay-mean="0.01608" delay-worst="0.06306" slew-mean="0.02164" energy-mean="0.01594" noise-rms="0.0003937"/>
      <fall current="1.85065" elasticity="0.973752" ramp="0.263701" capacitance="1.41807" fixed="0.413214" slew-share="0.0239978" slew-root="0.508029" slew-step="2.75133" slew-fixed="-0.309159" slew-mixed="1.19269" slew-input="0.0183999"/>
      <rise current="1.7271" elasticity="0.965232" ramp="0.208211" capacitance="1.20153" fixed="0.528294" slew-share="0.00559725" slew-root="0.266538" slew-step="2.57211" slew-fixed="-0.355358" slew-mixed="0.463669" slew-input="0.0275579"/>
      <noise state="4" voh="0.41719" vih="0.26831" vih1="0.064893" vil="0.19501" vil1="0.072528" vol="0.027513"/>
    </input>
    <input state="2" capacitance="1.02451" energy="2.03453" short-circuit="0.0308544">
      <unseen delay-mean="0.01357" delay-worst="0.05373" slew-mean="0.02475" energy-mean="0.01772" noise-rms="0.0004521"/>
      <fall current="1.70775" elasticity="0.933863" ramp="0.177908" capacitance="2.13491" fixed="0.0427199" slew-share="0.00884672" slew-root="0.264045" slew-step="2.56747" slew-fixed="-1.22458" slew-mixed="0.34272" slew-input="0.0262114"/>
      <rise current="1.70356" elasticity="0.924848" ramp="0.20957" capacitance="1.85853" fixed="0.284544" slew-share="0.00936148" slew-root="0.258365" slew-step="2.60198" slew-fixed="-1.25118" slew-mixed="0.497559" slew-input="0.0215337"/>
      <noise state="2" voh="0.42047" vih="0.26435" vih1="0.066364" vil="0.18566" vil1="0.066388" vol="0.029371"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.962031" energy="1.58607" short-circuit="0.0219916">
      <unseen delay-mean="0.01534" delay-worst="0.04893" slew-mean="0.0201" energy-mean="0.01595" noise-rms="0.00036"/>
      <fall current="1.81355" elasticity="0.932145" ramp="0.293151" capacitance="1.11911" fixed="0.234515" slew-share="0.0133805" slew-root="0.513692" slew-step="2.69962" slew-fixed="0.257756" slew-mixed="1.17407" slew-input="0.0397731"/>
      <rise current="1.84167" elasticity="0.968293" ramp="0.354562" capacitance="1.31123" fixed="0.277708" slew-share="0.0109097" slew-root="0.513165" slew-step="2.74134" slew-fixed="-0.380267" slew-mixed="1.10533" slew-input="0.0190413"/>
      <noise state="2" voh="0.42063" vih="0.26507" vih1="0.069044" vil="0.19521" vil1="0.069588" vol="0.029079"/>
      <noise state="6" voh="0.41987" vih="0.26006" vih1="0.072431" vil="0.18987" vil1="0.072395" vol="0.030191"/>
      <noise state="10" voh="0.41975" vih="0.2601" vih1="0.072332" vil="0.18992" vil1="0.072669" vol="0.030222"/>
    </input>
    <input state="5" capacitance="0.99583" energy="1.7168" short-circuit="0.0316851">
      <unseen delay-mean="0.01904" delay-worst="0.05623" slew-mean="0.01965" energy-mean="0.02449" noise-rms="0.0006419"/>
      <fall current="1.69892" elasticity="0.926671" ramp="0.263817" capacitance="1.35211" fixed="0.2271" slew-share="-0.000975444" slew-root="0.267952" slew-step="2.54097" slew-fixed="-0.0942753" slew-mixed="0.54653" slew-input="0.0301651"/>
      <rise current="1.81908" elasticity="0.917029" ramp="0.299278" capacitance="1.66377" fixed="0.152567" slew-share="0.0222555" slew-root="0.506821" slew-step="2.76108" slew-fixed="-0.551273" slew-mixed="0.958587" slew-input="0.0196798"/>
      <noise state="1" voh="0.42349" vih="0.26035" vih1="0.070234" vil="0.18689" vil1="0.063002" vol="0.031413"/>
      <noise state="5" voh="0.42282" vih="0.25496" vih1="0.07383" vil="0.18192" vil1="0.065554" vol="0.032713"/>
      <noise state="9" voh="0.4225" vih="0.25492" vih1="0.073378" vil="0.18153" vil1="0.064963" vol="0.033121"/>
    </input>
    <input state="9" capacitance="0.99219" energy="1.88873" short-circuit="0.0254273">
      <unseen delay-mean="0.02221" delay-worst="0.2279" slew-mean="0.02064" energy-mean="0.01609" noise-rms="0.0006432"/>
      <fall current="1.81928" elasticity="0.915197" ramp="0.469177" capacitance="1.76084" fixed="0.087776" slew-share="-0.01357" slew-root="0.537523" slew-step="2.73622" slew-fixed="-0.285594" slew-mixed="1.10482" slew-input="0.0302849"/>
      <rise current="1.67881" elasticity="0.908611" ramp="0.0478374" capacitance="1.73677" fixed="0.198216" slew-share="0.0347768" slew-root="0.23442" slew-step="2.52642" slew-fixed="-0.777761" slew-mixed="0.344723" slew-input="0.0262043"/>
      <noise state="8" voh="0.41925" vih="0.26866" vih1="0.064774" vil="0.19836" vil1="0.06934" vol="0.027286"/>
      <noise state="9" voh="0.41694" vih="0.26832" vih1="0.065131" vil="0.1951" vil1="0.073334" vol="0.027454"/>
      <noise state="10" voh="0.41719" vih="0.26823" vih1="0.064849" vil="0.19503" vil1="0.073258" vol="0.027425"/>
    </input>
    <input state="5" capacitance="1.02398" energy="2.08732" short-circuit="0.0244591">
      <unseen delay-mean="0.01459" delay-worst="0.04233" slew-mean="0.02058" energy-mean="0.008819" noise-rms="0.0003308"/>
      <fall current="1.66976" elasticity="0.915421" ramp="0.157149" capacitance="1.9324" fixed="0.117476" slew-share="0.0293496" slew-root="0.215912" slew-step="2.52884" slew-fixed="-0.416996" slew-mixed="0.428318" slew-input="0.0311144"/>
      <rise current="1.68175" elasticity="0.896695" ramp="0.227769" capacitance="2.09828" fixed="0.135222" slew-share="0.00876442" slew-root="0.253941" slew-step="2.56565" slew-fixed="-1.19515" slew-mixed="0.383587" slew-input="0.0225391"/>
      <noise state="4" voh="0.42211" vih="0.26483" vih1="0.066439" vil="0.18935" vil1="0.06307" vol="0.029318"/>
      <noise state="5" voh="0.42052" vih="0.26435" vih1="0.066138" vil="0.18565" vil1="0.066576" vol="0.029532"/>
      <noise state="6" voh="0.42038" vih="0.26443" vih1="0.066479" vil="0.18554" vil1="0.066186" vol="0.029605"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.970919" energy="1.55237" short-circuit="0.0277811">
      <unseen delay-mean="0.01765" delay-worst="0.05888" slew-mean="0.01618" energy-mean="0.01782" noise-rms="0.000668"/>
      <fall current="2.16842" elasticity="0.922491" ramp="0.570953" capacitance="1.23659" fixed="0.165501" slew-share="-0.0176737" slew-root="0.675488" slew-step="3.05736" slew-fixed="-0.0816542" slew-mixed="1.50517" slew-input="0.0309371"/>
      <rise current="1.66093" elasticity="0.915306" ramp="0.127182" capacitance="1.24266" fixed="0.224419" slew-share="0.0613521" slew-root="0.367022" slew-step="2.57951" slew-fixed="-0.173724" slew-mixed="0.848343" slew-input="0.0243143"/>
      <noise state="0" voh="0.42187" vih="0.24441" vih1="0.067021" vil="0.17517" vil1="0.065773" vol="0.028539"/>
      <noise state="4" voh="0.42133" vih="0.24067" vih1="0.068501" vil="0.1712" vil1="0.067044" vol="0.029309"/>
      <noise state="8" voh="0.42131" vih="0.24082" vih1="0.068226" vil="0.17141" vil1="0.066916" vol="0.028828"/>
    </input>
    <input state="4" capacitance="0.987045" energy="1.76501" short-circuit="0.0270331">
      <unseen delay-mean="0.01496" delay-worst="0.0511" slew-mean="0.02322" energy-mean="0.01735" noise-rms="0.0006903"/>
      <fall current="2.16731" elasticity="0.955029" ramp="0.608691" capacitance="1.41806" fixed="0.250638" slew-share="-0.010477" slew-root="0.643626" slew-step="3.02071" slew-fixed="0.0118744" slew-mixed="1.49278" slew-input="0.028015"/>
      <rise current="1.59133" elasticity="0.874221" ramp="0.104528" capacitance="1.73986" fixed="0.0784582" slew-share="0.0384368" slew-root="0.224249" slew-step="2.47934" slew-fixed="-0.893346" slew-mixed="0.433089" slew-input="0.02642"/>
      <noise state="0" voh="0.42025" vih="0.25161" vih1="0.063316" vil="0.17815" vil1="0.066812" vol="0.026754"/>
      <noise state="4" voh="0.41997" vih="0.24696" vih1="0.065603" vil="0.17362" vil1="0.068266" vol="0.027693"/>
      <noise state="8" voh="0.41997" vih="0.24693" vih1="0.065755" vil="0.17362" vil1="0.068396" vol="0.027742"/>
    </input>
    <input state="8" capacitance="0.993815" energy="1.81903" short-circuit="0.0290113">
      <unseen delay-mean="0.01761" delay-worst="0.04879" slew-mean="0.02124" energy-mean="0.01777" noise-rms="0.001071"/>
      <fall current="1.8364" elasticity="0.964306" ramp="0.360842" capacitance="1.797" fixed="0.0876966" slew-share="-0.00205017" slew-root="0.541138" slew-step="2.76836" slew-fixed="-0.710343" slew-mixed="0.989172" slew-input="0.023066"/>
      <rise current="1.57915" elasticity="0.936935" ramp="0.0553499" capacitance="1.19122" fixed="0.395357" slew-share="0.0124808" slew-root="0.1461" slew-step="2.43426" slew-fixed="-0.299632" slew-mixed="0.266597" slew-input="0.0326334"/>
      <noise state="8" voh="0.41385" vih="0.26738" vih1="0.06614" vil="0.18825" vil1="0.080262" vol="0.027593"/>
    </input>
    <input state="4" capacitance="1.02572" energy="2.00063" short-circuit="0.0319046">
      <unseen delay-mean="0.0132" delay-worst="0.04942" slew-mean="0.02056" energy-mean="0.01386" noise-rms="0.0005362"/>
      <fall current="1.69655" elasticity="0.901017" ramp="0.37714" capacitance="2.295" fixed="-0.098865" slew-share="-0.0209176" slew-root="0.282216" slew-step="2.58239" slew-fixed="-1.37162" slew-mixed="0.377516" slew-input="0.0242056"/>
      <rise current="1.56075" elasticity="0.897237" ramp="0.0153906" capacitance="1.72895" fixed="0.199332" slew-share="0.0288385" slew-root="0.119339" slew-step="2.4148" slew-fixed="-0.801677" slew-mixed="0.270639" slew-input="0.0257746"/>
      <noise state="4" voh="0.41842" vih="0.26343" vih1="0.067301" vil="0.17826" vil1="0.071299" vol="0.029779"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.97252" energy="1.75143" short-circuit="0.0265556">
      <unseen delay-mean="0.01802" delay-worst="0.04017" slew-mean="0.01718" energy-mean="0.01288" noise-rms="0.0006142"/>
      <fall current="2.16561" elasticity="0.956931" ramp="0.569753" capacitance="1.41485" fixed="0.0343241" slew-share="-0.0141516" slew-root="0.666302" slew-step="2.99156" slew-fixed="0.273701" slew-mixed="1.52889" slew-input="0.0386177"/>
      <rise current="1.65064" elasticity="0.868033" ramp="0.239407" capacitance="1.72988" fixed="0.0253454" slew-share="0.0399229" slew-root="0.390263" slew-step="2.58821" slew-fixed="-0.605846" slew-mixed="0.725777" slew-input="0.0231311"/>
      <noise state="0" voh="0.4226" vih="0.24858" vih1="0.065204" vil="0.17955" vil1="0.063945" vol="0.027974"/>
      <noise state="2" voh="0.42201" vih="0.24449" vih1="0.066839" vil="0.17537" vil1="0.06521" vol="0.028553"/>
      <noise state="4" voh="0.42194" vih="0.24431" vih1="0.067067" vil="0.17501" vil1="0.065685" vol="0.028976"/>
      <noise state="8" voh="0.42197" vih="0.24464" vih1="0.067301" vil="0.17546" vil1="0.065967" vol="0.028294"/>
      <noise state="10" voh="0.4213" vih="0.24073" vih1="0.068135" vil="0.17128" vil1="0.066836" vol="0.029041"/>
      <noise state="12" voh="0.42135" vih="0.24079" vih1="0.067528" vil="0.17139" vil1="0.066047" vol="0.029042"/>
      <noise state="16" voh="0.42188" vih="0.24427" vih1="0.066767" vil="0.17502" vil1="0.065244" vol="0.02888"/>
      <noise state="18" voh="0.4213" vih="0.24085" vih1="0.06802" vil="0.17141" vil1="0.066743" vol="0.028752"/>
      <noise state="20" voh="0.42133" vih="0.24086" vih1="0.067532" vil="0.17141" vil1="0.066183" vol="0.028837"/>
    </input>
    <input state="12" capacitance="0.97322" energy="1.82358" short-circuit="0.0255001">
      <unseen delay-mean="0.01697" delay-worst="0.06269" slew-mean="0.01669" energy-mean="0.01271" noise-rms="0.0006576"/>
      <fall current="1.83085" elasticity="0.960258" ramp="0.30203" capacitance="1.34025" fixed="0.356103" slew-share="0.024594" slew-root="0.495588" slew-step="2.70783" slew-fixed="0.316493" slew-mixed="1.12518" slew-input="0.0377707"/>
      <rise current="1.60781" elasticity="0.900799" ramp="0.22108" capacitance="1.44587" fixed="0.354081" slew-share="0.0199179" slew-root="0.244527" slew-step="2.50142" slew-fixed="-0.406524" slew-mixed="0.461841" slew-input="0.0320033"/>
      <noise state="4" voh="0.41676" vih="0.26298" vih1="0.069781" vil="0.18926" vil1="0.076139" vol="0.028851"/>
      <noise state="12" voh="0.41661" vih="0.25823" vih1="0.07301" vil="0.18444" vil1="0.078401" vol="0.029915"/>
      <noise state="20" voh="0.41656" vih="0.25826" vih1="0.073045" vil="0.18421" vil1="0.077969" vol="0.030021"/>
    </input>
    <input state="10" capacitance="1.00451" energy="1.98461" short-circuit="0.0291564">
      <unseen delay-mean="0.01595" delay-worst="0.05522" slew-mean="0.01867" energy-mean="0.01234" noise-rms="0.0006656"/>
      <fall current="1.69476" elasticity="0.914383" ramp="0.290376" capacitance="1.86928" fixed="0.0871405" slew-share="-0.00675122" slew-root="0.271435" slew-step="2.56652" slew-fixed="-0.555694" slew-mixed="0.428591" slew-input="0.0320892"/>
      <rise current="1.59864" elasticity="0.899023" ramp="0.229993" capacitance="1.89045" fixed="0.190772" slew-share="0.0300129" slew-root="0.228983" slew-step="2.49121" slew-fixed="-0.865068" slew-mixed="0.455914" slew-input="0.0254328"/>
      <noise state="2" voh="0.42027" vih="0.25829" vih1="0.07101" vil="0.18046" vil1="0.068078" vol="0.03125"/>
      <noise state="10" voh="0.41995" vih="0.2531" vih1="0.07365" vil="0.17586" vil1="0.069285" vol="0.0327"/>
      <noise state="18" voh="0.41995" vih="0.25316" vih1="0.07376" vil="0.17594" vil1="0.068803" vol="0.032647"/>
    </input>
    <input state="18" capacitance="0.992979" energy="2.08942" short-circuit="0.0319816">
      <unseen delay-mean="0.01565" delay-worst="0.05009" slew-mean="0.02026" energy-mean="0.01507" noise-rms="0.00119"/>
      <fall current="1.837" elasticity="0.97483" ramp="0.346315" capacitance="1.86608" fixed="0.149328" slew-share="0.0110091" slew-root="0.526217" slew-step="2.71123" slew-fixed="0.0578924" slew-mixed="1.0794" slew-input="0.0315439"/>
      <rise current="1.56709" elasticity="0.895067" ramp="0.0718928" capacitance="1.72737" fixed="0.321999" slew-share="0.0105505" slew-root="0.145627" slew-step="2.4378" slew-fixed="-0.903589" slew-mixed="0.26206" slew-input="0.0293909"/>
      <noise state="16" voh="0.41526" vih="0.26783" vih1="0.065319" vil="0.19166" vil1="0.077091" vol="0.02752"/>
      <noise state="18" voh="0.41469" vih="0.2673" vih1="0.066296" vil="0.18801" vil1="0.080469" vol="0.027459"/>
      <noise state="20" voh="0.4142" vih="0.26717" vih1="0.065951" vil="0.18828" vil1="0.080529" vol="0.027493"/>
    </input>
    <input state="10" capacitance="1.02319" energy="2.29025" short-circuit="0.028548">
      <unseen delay-mean="0.0143" delay-worst="0.04944" slew-mean="0.0199" energy-mean="0.01027" noise-rms="0.0004221"/>
      <fall current="1.66472" elasticity="0.879797" ramp="0.140617" capacitance="2.88924" fixed="-0.459823" slew-share="0.00456935" slew-root="0.261529" slew-step="2.51464" slew-fixed="-1.57296" slew-mixed="0.402896" slew-input="0.0272351"/>
      <rise current="1.57038" elasticity="0.896037" ramp="0.136968" capacitance="2.02996" fixed="0.248953" slew-share="0.0142986" slew-root="0.1482" slew-step="2.45093" slew-fixed="-1.01223" slew-mixed="0.207688" slew-input="0.0260937"/>
      <noise state="8" voh="0.4193" vih="0.26373" vih1="0.06701" vil="0.18205" vil1="0.068961" vol="0.029577"/>
      <noise state="10" voh="0.41847" vih="0.26325" vih1="0.067646" vil="0.17853" vil1="0.07123" vol="0.029683"/>
      <noise state="12" voh="0.41827" vih="0.26349" vih1="0.067263" vil="0.17818" vil1="0.071749" vol="0.029878"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.958021" energy="1.60772" short-circuit="0.0269266">
      <unseen delay-mean="0.01644" delay-worst="0.04225" slew-mean="0.01631" energy-mean="0.0139" noise-rms="0.000581"/>
      <fall current="1.79364" elasticity="0.915242" ramp="0.264626" capacitance="1.27604" fixed="0.101013" slew-share="0.0227072" slew-root="0.495042" slew-step="2.67301" slew-fixed="0.264245" slew-mixed="1.15449" slew-input="0.0498631"/>
      <rise current="1.71707" elasticity="0.953763" ramp="0.359752" capacitance="1.2361" fixed="0.280627" slew-share="0.0138632" slew-root="0.456129" slew-step="2.64798" slew-fixed="0.119565" slew-mixed="0.733069" slew-input="0.0371911"/>
      <noise state="2" voh="0.41974" vih="0.26011" vih1="0.072465" vil="0.18986" vil1="0.072638" vol="0.030283"/>
      <noise state="6" voh="0.41891" vih="0.25563" vih1="0.075065" vil="0.18508" vil1="0.074492" vol="0.031278"/>
      <noise state="10" voh="0.41883" vih="0.25568" vih1="0.074913" vil="0.18506" vil1="0.07466" vol="0.03136"/>
      <noise state="18" voh="0.41911" vih="0.25574" vih1="0.074777" vil="0.18523" vil1="0.074458" vol="0.030948"/>
      <noise state="22" voh="0.41823" vih="0.25181" vih1="0.076363" vil="0.18098" vil1="0.075982" vol="0.031963"/>
      <noise state="26" voh="0.41819" vih="0.25171" vih1="0.076862" vil="0.18087" vil1="0.076452" vol="0.032099"/>
      <noise state="34" voh="0.41895" vih="0.25573" vih1="0.075149" vil="0.1851" vil1="0.074976" vol="0.031256"/>
      <noise state="38" voh="0.41834" vih="0.25173" vih1="0.076813" vil="0.18096" vil1="0.076246" vol="0.031901"/>
      <noise state="42" voh="0.41842" vih="0.25182" vih1="0.077223" vil="0.181" vil1="0.076933" vol="0.031907"/>
    </input>
    <input state="21" capacitance="0.992886" energy="1.73775" short-circuit="0.030496">
      <unseen delay-mean="0.01534" delay-worst="0.0349" slew-mean="0.01918" energy-mean="0.009839" noise-rms="0.001216"/>
      <fall current="1.69488" elasticity="0.908107" ramp="0.24671" capacitance="1.42541" fixed="0.110547" slew-share="-0.00723075" slew-root="0.28507" slew-step="2.55714" slew-fixed="0.0600391" slew-mixed="0.499011" slew-input="0.0387821"/>
      <rise current="1.65012" elasticity="0.913871" ramp="0.116912" capacitance="1.77367" fixed="0.0273156" slew-share="0.07998" slew-root="0.341068" slew-step="2.57254" slew-fixed="-0.550474" slew-mixed="0.595886" slew-input="0.0364981"/>
      <noise state="1" voh="0.42263" vih="0.25488" vih1="0.07328" vil="0.18177" vil1="0.064948" vol="0.032924"/>
      <noise state="5" voh="0.42193" vih="0.25008" vih1="0.075171" vil="0.17738" vil1="0.066605" vol="0.033986"/>
      <noise state="9" voh="0.42193" vih="0.2502" vih1="0.075653" vil="0.17739" vil1="0.066881" vol="0.033872"/>
      <noise state="17" voh="0.42183" vih="0.25034" vih1="0.073459" vil="0.17715" vil1="0.066075" vol="0.03392"/>
      <noise state="21" voh="0.42125" vih="0.24579" vih1="0.07643" vil="0.17323" vil1="0.067824" vol="0.034863"/>
      <noise state="25" voh="0.42125" vih="0.24582" vih1="0.076071" vil="0.17322" vil1="0.067759" vol="0.034809"/>
      <noise state="33" voh="0.42179" vih="0.2501" vih1="0.075479" vil="0.17708" vil1="0.066767" vol="0.034114"/>
      <noise state="37" voh="0.42132" vih="0.24593" vih1="0.076488" vil="0.17339" vil1="0.068032" vol="0.034705"/>
      <noise state="41" voh="0.42132" vih="0.24576" vih1="0.076158" vil="0.17326" vil1="0.067936" vol="0.035166"/>
    </input>
    <input state="25" capacitance="0.973281" energy="1.88234" short-circuit="0.0242969">
      <unseen delay-mean="0.01045" delay-worst="0.03194" slew-mean="0.02181" energy-mean="0.01036" noise-rms="0.0006297"/>
      <fall current="1.82135" elasticity="0.950953" ramp="0.322076" capacitance="1.69891" fixed="0.0680577" slew-share="0.0137538" slew-root="0.510364" slew-step="2.69625" slew-fixed="-0.00515076" slew-mixed="1.1215" slew-input="0.0401523"/>
      <rise current="1.62328" elasticity="0.918316" ramp="0.150015" capacitance="1.74707" fixed="0.199425" slew-share="0.0215375" slew-root="0.261781" slew-step="2.51541" slew-fixed="-0.667327" slew-mixed="0.335532" slew-input="0.038814"/>
      <noise state="8" voh="0.41841" vih="0.26351" vih1="0.069327" vil="0.19233" vil1="0.07294" vol="0.028914"/>
      <noise state="9" voh="0.41698" vih="0.26286" vih1="0.069918" vil="0.18933" vil1="0.076428" vol="0.02872"/>
      <noise state="10" voh="0.41663" vih="0.26305" vih1="0.06971" vil="0.18922" vil1="0.07606" vol="0.028948"/>
      <noise state="24" voh="0.41781" vih="0.25869" vih1="0.072946" vil="0.18708" vil1="0.075212" vol="0.03006"/>
      <noise state="25" voh="0.41641" vih="0.25821" vih1="0.073268" vil="0.18429" vil1="0.077741" vol="0.029994"/>
      <noise state="26" voh="0.4164" vih="0.25827" vih1="0.072997" vil="0.18434" vil1="0.078268" vol="0.030036"/>
      <noise state="40" voh="0.41805" vih="0.25873" vih1="0.072621" vil="0.18722" vil1="0.075497" vol="0.029921"/>
      <noise state="41" voh="0.41651" vih="0.25825" vih1="0.072951" vil="0.18437" vil1="0.078177" vol="0.029984"/>
      <noise state="42" voh="0.41617" vih="0.2583" vih1="0.07302" vil="0.1843" vil1="0.078043" vol="0.030141"/>
    </input>
    <input state="21" capacitance="1.00487" energy="2.00444" short-circuit="0.0288018">
      <unseen delay-mean="0.0123" delay-worst="0.02811" slew-mean="0.01599" energy-mean="0.009781" noise-rms="0.0007694"/>
      <fall current="1.68352" elasticity="0.916417" ramp="0.152959" capacitance="1.84742" fixed="0.0767733" slew-share="0.0193214" slew-root="0.239308" slew-step="2.53095" slew-fixed="-0.157053" slew-mixed="0.434072" slew-input="0.0372739"/>
      <rise current="1.60251" elasticity="0.877987" ramp="0.115179" capacitance="2.12176" fixed="0.071173" slew-share="0.0385703" slew-root="0.233465" slew-step="2.51895" slew-fixed="-1.10897" slew-mixed="0.343946" slew-input="0.03213"/>
      <noise state="4" voh="0.42154" vih="0.25889" vih1="0.070657" vil="0.18351" vil1="0.065685" vol="0.031395"/>
      <noise state="5" voh="0.42019" vih="0.25843" vih1="0.07056" vil="0.18032" vil1="0.068013" vol="0.031303"/>
      <noise state="6" voh="0.42013" vih="0.25844" vih1="0.070755" vil="0.18017" vil1="0.0685" vol="0.031509"/>
      <noise state="20" voh="0.42116" vih="0.25357" vih1="0.073483" vil="0.17894" vil1="0.066984" vol="0.032461"/>
      <noise state="21" voh="0.4199" vih="0.25311" vih1="0.073679" vil="0.17573" vil1="0.069769" vol="0.032848"/>
      <noise state="22" voh="0.41997" vih="0.25307" vih1="0.073618" vil="0.17594" vil1="0.069183" vol="0.032695"/>
      <noise state="36" voh="0.4212" vih="0.25363" vih1="0.073449" vil="0.17888" vil1="0.067583" vol="0.032683"/>
      <noise state="37" voh="0.41992" vih="0.25308" vih1="0.073685" vil="0.17577" vil1="0.069804" vol="0.032834"/>
      <noise state="38" voh="0.41995" vih="0.25313" vih1="0.073588" vil="0.17587" vil1="0.069102" vol="0.032615"/>
    </input>
    <input state="37" capacitance="0.992986" energy="2.10792" short-circuit="0.0281827">
      <unseen delay-mean="0.01308" delay-worst="0.04203" slew-mean="0.02217" energy-mean="0.01058" noise-rms="0.0007615"/>
      <fall current="1.79275" elasticity="0.906478" ramp="0.354806" capacitance="2.40335" fixed="-0.272196" slew-share="-0.0032195" slew-root="0.524379" slew-step="2.68834" slew-fixed="-0.559051" slew-mixed="0.855226" slew-input="0.0434741"/>
      <rise current="1.5721" elasticity="0.903089" ramp="0.119786" capacitance="1.98043" fixed="0.172047" slew-share="-0.000640177" slew-root="0.164439" slew-step="2.41966" slew-fixed="-1.07871" slew-mixed="0.316258" slew-input="0.0202042"/>
      <noise state="32" voh="0.41695" vih="0.26829" vih1="0.065147" vil="0.19501" vil1="0.073765" vol="0.027441"/>
      <noise state="33" voh="0.4154" vih="0.26768" vih1="0.065519" vil="0.19168" vil1="0.077181" vol="0.027435"/>
      <noise state="34" voh="0.41535" vih="0.2678" vih1="0.065461" vil="0.19158" vil1="0.076892" vol="0.027494"/>
      <noise state="36" voh="0.41536" vih="0.26771" vih1="0.065523" vil="0.19164" vil1="0.076983" vol="0.027461"/>
      <noise state="37" voh="0.41408" vih="0.26736" vih1="0.066175" vil="0.18809" vil1="0.080186" vol="0.027589"/>
      <noise state="38" voh="0.41415" vih="0.26736" vih1="0.065891" vil="0.18813" vil1="0.080406" vol="0.027548"/>
      <noise state="40" voh="0.4152" vih="0.26778" vih1="0.065731" vil="0.19164" vil1="0.076866" vol="0.027545"/>
      <noise state="41" voh="0.41422" vih="0.26748" vih1="0.066069" vil="0.18798" vil1="0.080241" vol="0.027569"/>
      <noise state="42" voh="0.41472" vih="0.26734" vih1="0.06534" vil="0.18783" vil1="0.078741" vol="0.027596"/>
    </input>
    <input state="21" capacitance="1.02347" energy="2.25426" short-circuit="0.0280882">
      <unseen delay-mean="0.01475" delay-worst="0.04759" slew-mean="0.01669" energy-mean="0.01007" noise-rms="0.0005297"/>
      <fall current="1.66585" elasticity="0.908106" ramp="0.165509" capacitance="2.31177" fixed="-0.0487308" slew-share="0.0237064" slew-root="0.222253" slew-step="2.51745" slew-fixed="-0.481509" slew-mixed="0.398123" slew-input="0.037317"/>
      <rise current="1.57738" elasticity="0.908068" ramp="0.0690847" capacitance="2.04878" fixed="0.229294" slew-share="0.0146057" slew-root="0.159092" slew-step="2.44297" slew-fixed="-0.888475" slew-mixed="0.219915" slew-input="0.026957"/>
      <noise state="16" voh="0.42049" vih="0.26419" vih1="0.066516" vil="0.18566" vil1="0.066368" vol="0.029511"/>
      <noise state="17" voh="0.41944" vih="0.2637" vih1="0.066748" vil="0.18212" vil1="0.069343" vol="0.02952"/>
      <noise state="18" voh="0.41936" vih="0.26359" vih1="0.067213" vil="0.18223" vil1="0.068791" vol="0.029439"/>
      <noise state="20" voh="0.41918" vih="0.26383" vih1="0.066886" vil="0.18187" vil1="0.069161" vol="0.029721"/>
      <noise state="21" voh="0.4184" vih="0.26318" vih1="0.067438" vil="0.17868" vil1="0.071505" vol="0.02963"/>
      <noise state="22" voh="0.41835" vih="0.26339" vih1="0.067379" vil="0.17834" vil1="0.071512" vol="0.029789"/>
      <noise state="24" voh="0.41928" vih="0.26367" vih1="0.066993" vil="0.18208" vil1="0.069145" vol="0.029606"/>
      <noise state="25" voh="0.4182" vih="0.26352" vih1="0.067273" vil="0.17812" vil1="0.071546" vol="0.029891"/>
      <noise state="26" voh="0.41852" vih="0.26337" vih1="0.067461" vil="0.17841" vil1="0.071411" vol="0.029744"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.957766" energy="1.6114" short-circuit="0.0270655">
      <unseen delay-mean="0.01866" delay-worst="0.06795" slew-mean="0.01647" energy-mean="0.01213" noise-rms="0.0006841"/>
      <fall current="1.67909" elasticity="0.935471" ramp="0.334006" capacitance="1.25666" fixed="0.0251864" slew-share="0.0115124" slew-root="0.430909" slew-step="2.55204" slew-fixed="0.43771" slew-mixed="0.8764" slew-input="0.0605012"/>
      <rise current="1.81614" elasticity="0.912532" ramp="0.256956" capacitance="1.62856" fixed="0.0904611" slew-share="0.0104143" slew-root="0.512202" slew-step="2.77762" slew-fixed="-0.791658" slew-mixed="0.937428" slew-input="0.0250556"/>
      <noise state="6" voh="0.42007" vih="0.27523" vih1="0.070211" vil="0.20515" vil1="0.071207" vol="0.029762"/>
      <noise state="14" voh="0.41919" vih="0.27382" vih1="0.072289" vil="0.20345" vil1="0.073065" vol="0.030401"/>
      <noise state="22" voh="0.41921" vih="0.27356" vih1="0.071813" vil="0.20331" vil1="0.072776" vol="0.030325"/>
      <noise state="30" voh="0.41783" vih="0.26906" vih1="0.076115" vil="0.19821" vil1="0.076699" vol="0.03184"/>
      <noise state="38" voh="0.4192" vih="0.27364" vih1="0.072168" vil="0.20339" vil1="0.073062" vol="0.030323"/>
      <noise state="46" voh="0.41791" vih="0.26903" vih1="0.076455" vil="0.19819" vil1="0.076885" vol="0.031747"/>
      <noise state="54" voh="0.41801" vih="0.26894" vih1="0.077167" vil="0.19811" vil1="0.07735" vol="0.031647"/>
    </input>
    <input state="29" capacitance="0.972962" energy="1.72793" short-circuit="0.030475">
      <unseen delay-mean="0.01444" delay-worst="0.04305" slew-mean="0.01649" energy-mean="0.01342" noise-rms="0.000736"/>
      <fall current="1.57936" elasticity="0.910634" ramp="0.0860665" capacitance="1.32851" fixed="0.122957" slew-share="0.0444917" slew-root="0.215203" slew-step="2.43133" slew-fixed="0.276772" slew-mixed="0.471153" slew-input="0.0595983"/>
      <rise current="1.81207" elasticity="0.9184" ramp="0.409672" capacitance="1.80822" fixed="0.0218676" slew-share="-0.00480909" slew-root="0.533783" slew-step="2.75055" slew-fixed="-0.698223" slew-mixed="0.901028" slew-input="0.0221584"/>
      <noise state="5" voh="0.42137" vih="0.27259" vih1="0.072365" vil="0.19889" vil1="0.068793" vol="0.031303"/>
      <noise state="13" voh="0.42097" vih="0.27072" vih1="0.074113" vil="0.19696" vil1="0.070031" vol="0.031893"/>
      <noise state="21" voh="0.4208" vih="0.2708" vih1="0.073598" vil="0.19696" vil1="0.069941" vol="0.032162"/>
      <noise state="29" voh="0.41998" vih="0.26562" vih1="0.078088" vil="0.19166" vil1="0.072952" vol="0.033417"/>
      <noise state="37" voh="0.42093" vih="0.27081" vih1="0.073808" vil="0.19693" vil1="0.069992" vol="0.031986"/>
      <noise state="45" voh="0.41994" vih="0.26568" vih1="0.077899" vil="0.19167" vil1="0.073114" vol="0.033464"/>
      <noise state="53" voh="0.41968" vih="0.26579" vih1="0.078069" vil="0.19155" vil1="0.072937" vol="0.033879"/>
    </input>
    <input state="27" capacitance="0.998263" energy="1.87888" short-circuit="0.0306184">
      <unseen delay-mean="0.01586" delay-worst="0.05688" slew-mean="0.02128" energy-mean="0.0112" noise-rms="0.001025"/>
      <fall current="1.56195" elasticity="0.927976" ramp="0.144808" capacitance="1.32549" fixed="0.172202" slew-share="0.00515264" slew-root="0.154103" slew-step="2.40276" slew-fixed="0.292924" slew-mixed="0.285376" slew-input="0.0498603"/>
      <rise current="1.80576" elasticity="0.874418" ramp="0.30566" capacitance="2.40429" fixed="-0.231679" slew-share="-0.00245408" slew-root="0.526526" slew-step="2.75659" slew-fixed="-1.29701" slew-mixed="0.725184" slew-input="0.0258777"/>
      <noise state="3" voh="0.42357" vih="0.26958" vih1="0.07419" vil="0.18967" vil1="0.063206" vol="0.033331"/>
      <noise state="11" voh="0.42333" vih="0.26749" vih1="0.076303" vil="0.18778" vil1="0.063932" vol="0.033806"/>
      <noise state="19" voh="0.42338" vih="0.26738" vih1="0.076545" vil="0.18786" vil1="0.063734" vol="0.033663"/>
      <noise state="27" voh="0.42243" vih="0.262" vih1="0.080287" vil="0.1826" vil1="0.065948" vol="0.035411"/>
      <noise state="35" voh="0.42323" vih="0.26762" vih1="0.076073" vil="0.18774" vil1="0.064057" vol="0.033958"/>
      <noise state="43" voh="0.42244" vih="0.2618" vih1="0.080368" vil="0.18261" vil1="0.065884" vol="0.035792"/>
      <noise state="51" voh="0.42244" vih="0.26188" vih1="0.079882" vil="0.18265" vil1="0.065545" vol="0.035583"/>
    </input>
    <input state="51" capacitance="0.984577" energy="1.92829" short-circuit="0.0279378">
      <unseen delay-mean="0.02037" delay-worst="0.05703" slew-mean="0.01538" energy-mean="0.01171" noise-rms="0.001039"/>
      <fall current="1.63115" elasticity="0.905002" ramp="0.0700684" capacitance="1.73785" fixed="-0.0137992" slew-share="0.0771894" slew-root="0.343275" slew-step="2.53387" slew-fixed="0.206234" slew-mixed="0.732013" slew-input="0.0673916"/>
      <rise current="1.67876" elasticity="0.894916" ramp="0.284181" capacitance="1.88364" fixed="0.179282" slew-share="-0.0020484" slew-root="0.263988" slew-step="2.55855" slew-fixed="-0.952142" slew-mixed="0.331947" slew-input="0.026234"/>
      <noise state="48" voh="0.41853" vih="0.27724" vih1="0.067729" vil="0.20768" vil1="0.070838" vol="0.02854"/>
      <noise state="49" voh="0.41782" vih="0.277" vih1="0.067547" vil="0.2067" vil1="0.072292" vol="0.028605"/>
      <noise state="50" voh="0.41784" vih="0.27714" vih1="0.068131" vil="0.20682" vil1="0.07261" vol="0.02868"/>
      <noise state="51" voh="0.41538" vih="0.27637" vih1="0.067872" vil="0.20403" vil1="0.076412" vol="0.028592"/>
      <noise state="52" voh="0.41776" vih="0.27689" vih1="0.067768" vil="0.20675" vil1="0.072204" vol="0.028537"/>
      <noise state="53" voh="0.41504" vih="0.27655" vih1="0.068202" vil="0.20406" vil1="0.076662" vol="0.028626"/>
      <noise state="54" voh="0.41553" vih="0.27634" vih1="0.068198" vil="0.20392" vil1="0.076799" vol="0.02861"/>
    </input>
    <input state="43" capacitance="0.996717" energy="2.08169" short-circuit="0.0304649">
      <unseen delay-mean="0.01514" delay-worst="0.05505" slew-mean="0.02035" energy-mean="0.009841" noise-rms="0.0007814"/>
      <fall current="1.56869" elasticity="0.878302" ramp="0.0575858" capacitance="2.0208" fixed="-0.0400337" slew-share="0.0579051" slew-root="0.195617" slew-step="2.44555" slew-fixed="-0.284784" slew-mixed="0.485747" slew-input="0.0447591"/>
      <rise current="1.70417" elasticity="0.917179" ramp="0.267976" capacitance="2.18431" fixed="0.0649598" slew-share="-0.00438944" slew-root="0.293514" slew-step="2.57609" slew-fixed="-1.21567" slew-mixed="0.274174" slew-input="0.0303516"/>
      <noise state="40" voh="0.42038" vih="0.27488" vih1="0.06903" vil="0.2011" vil1="0.06845" vol="0.029963"/>
      <noise state="41" voh="0.41941" vih="0.27466" vih1="0.068703" vil="0.20002" vil1="0.069545" vol="0.030011"/>
      <noise state="42" voh="0.4195" vih="0.27449" vih1="0.069553" vil="0.20001" vil1="0.070241" vol="0.029883"/>
      <noise state="43" voh="0.41727" vih="0.27423" vih1="0.06896" vil="0.19682" vil1="0.073717" vol="0.030064"/>
      <noise state="44" voh="0.41911" vih="0.27512" vih1="0.069108" vil="0.2001" vil1="0.06969" vol="0.030172"/>
      <noise state="45" voh="0.41731" vih="0.27403" vih1="0.069664" vil="0.19685" vil1="0.073609" vol="0.029985"/>
      <noise state="46" voh="0.41711" vih="0.27434" vih1="0.06962" vil="0.19682" vil1="0.073837" vol="0.030111"/>
    </input>
    <input state="27" capacitance="1.02127" energy="2.2122" short-circuit="0.0344384">
      <unseen delay-mean="0.02031" delay-worst="0.08701" slew-mean="0.02108" energy-mean="0.01138" noise-rms="0.0007127"/>
      <fall current="1.54411" elasticity="0.934501" ramp="0.0153457" capacitance="1.87427" fixed="0.125991" slew-share="0.0399241" slew-root="0.101426" slew-step="2.38306" slew-fixed="0.0389714" slew-mixed="0.229363" slew-input="0.0460829"/>
      <rise current="1.67742" elasticity="0.900416" ramp="0.233565" capacitance="2.53829" fixed="-0.040739" slew-share="0.00541912" slew-root="0.254884" slew-step="2.55415" slew-fixed="-1.53089" slew-mixed="0.354206" slew-input="0.0225942"/>
      <noise state="24" voh="0.42268" vih="0.27234" vih1="0.070541" vil="0.19151" vil1="0.063153" vol="0.031531"/>
      <noise state="25" voh="0.42212" vih="0.27162" vih1="0.071205" vil="0.19049" vil1="0.064202" vol="0.031405"/>
      <noise state="26" voh="0.42203" vih="0.2719" vih1="0.071314" vil="0.19037" vil1="0.064114" vol="0.031457"/>
      <noise state="27" voh="0.42042" vih="0.27125" vih1="0.0711" vil="0.18681" vil1="0.067593" vol="0.03146"/>
      <noise state="28" voh="0.42198" vih="0.27198" vih1="0.070893" vil="0.19037" vil1="0.06434" vol="0.031551"/>
      <noise state="29" voh="0.42022" vih="0.2716" vih1="0.071173" vil="0.18664" vil1="0.067636" vol="0.031657"/>
      <noise state="30" voh="0.42023" vih="0.27159" vih1="0.071266" vil="0.18662" vil1="0.067519" vol="0.03157"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.959023" energy="2.00093" short-circuit="0.0186814">
      <unseen delay-mean="0.01832" delay-worst="0.0859" slew-mean="0.01801" energy-mean="0.01419" noise-rms="0.0004603"/>
      <fall current="1.80371" elasticity="0.963325" ramp="0.334911" capacitance="1.50387" fixed="0.426067" slew-share="0.0106755" slew-root="0.498486" slew-step="2.68819" slew-fixed="-0.611948" slew-mixed="0.966366" slew-input="0.0234337"/>
      <rise current="1.67482" elasticity="0.907147" ramp="0.119395" capacitance="1.55973" fixed="0.165774" slew-share="0.00691954" slew-root="0.248884" slew-step="2.56253" slew-fixed="-0.617611" slew-mixed="0.305447" slew-input="0.0306173"/>
      <noise state="2" voh="0.41711" vih="0.26822" vih1="0.064858" vil="0.19501" vil1="0.073399" vol="0.027318"/>
      <noise state="4" voh="0.42252" vih="0.25493" vih1="0.073152" vil="0.18176" vil1="0.065204" vol="0.032875"/>
    </input>
    <input state="1" capacitance="1.0004" energy="1.85399" short-circuit="0.0257084">
      <unseen delay-mean="0.0177" delay-worst="0.06644" slew-mean="0.01686" energy-mean="0.01251" noise-rms="0.000307"/>
      <fall current="1.66965" elasticity="0.918229" ramp="0.0966665" capacitance="1.72294" fixed="0.162799" slew-share="0.0334524" slew-root="0.205322" slew-step="2.53951" slew-fixed="-0.785091" slew-mixed="0.31136" slew-input="0.0287949"/>
      <rise current="1.69022" elasticity="0.893066" ramp="0.442217" capacitance="1.62178" fixed="0.241803" slew-share="-0.0211567" slew-root="0.272686" slew-step="2.59178" slew-fixed="-0.861463" slew-mixed="0.391335" slew-input="0.0246613"/>
      <noise state="1" voh="0.42043" vih="0.26443" vih1="0.066278" vil="0.18563" vil1="0.066468" vol="0.029617"/>
      <noise state="4" voh="0.42034" vih="0.26444" vih1="0.066217" vil="0.18552" vil1="0.066399" vol="0.029612"/>
    </input>
    <input state="1" capacitance="0.962613" energy="1.52813" short-circuit="0.0265338">
      <unseen delay-mean="0.0149" delay-worst="0.04628" slew-mean="0.01918" energy-mean="0.02028" noise-rms="0.001057"/>
      <fall current="1.80648" elasticity="0.911224" ramp="0.267652" capacitance="1.03385" fixed="0.277672" slew-share="0.022776" slew-root="0.501358" slew-step="2.69436" slew-fixed="0.38839" slew-mixed="1.229" slew-input="0.0358025"/>
      <rise current="1.82768" elasticity="0.935599" ramp="0.323743" capacitance="1.38982" fixed="0.186212" slew-share="0.00634323" slew-root="0.519222" slew-step="2.74253" slew-fixed="-0.530398" slew-mixed="1.02595" slew-input="0.0217082"/>
      <noise state="1" voh="0.41983" vih="0.26009" vih1="0.072539" vil="0.18992" vil1="0.07266" vol="0.03019"/>
      <noise state="2" voh="0.41982" vih="0.26011" vih1="0.072504" vil="0.18988" vil1="0.072643" vol="0.03024"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.88905" energy="1.92136" short-circuit="0.0207687">
      <unseen delay-mean="0.01108" delay-worst="0.03132" slew-mean="0.01618" energy-mean="0.006192" noise-rms="0.0004899"/>
      <fall current="1.58702" elasticity="0.894641" ramp="0.0986037" capacitance="1.97156" fixed="0.060659" slew-share="0.0427636" slew-root="0.212008" slew-step="2.47384" slew-fixed="-1.10743" slew-mixed="0.311862" slew-input="0.0419129"/>
      <rise current="1.66092" elasticity="0.886253" ramp="0.166105" capacitance="1.68386" fixed="0.206375" slew-share="0.0214836" slew-root="0.203595" slew-step="2.5436" slew-fixed="-0.967968" slew-mixed="0.405218" slew-input="0.0234712"/>
      <noise state="6" voh="0.41733" vih="0.2741" vih1="0.069361" vil="0.19684" vil1="0.073745" vol="0.030059"/>
      <noise state="8" voh="0.41995" vih="0.25318" vih1="0.074315" vil="0.17576" vil1="0.069927" vol="0.03274"/>
    </input>
    <input state="5" capacitance="0.999795" energy="2.02425" short-circuit="0.0236731">
      <unseen delay-mean="0.01151" delay-worst="0.03912" slew-mean="0.01848" energy-mean="0.008624" noise-rms="0.0005787"/>
      <fall current="1.5473" elasticity="0.913442" ramp="0.0178536" capacitance="1.79285" fixed="0.186435" slew-share="0.0404818" slew-root="0.0804085" slew-step="2.40129" slew-fixed="-0.810483" slew-mixed="0.207887" slew-input="0.0318132"/>
      <rise current="1.66909" elasticity="0.885851" ramp="0.223132" capacitance="1.99888" fixed="0.0753413" slew-share="0.00639729" slew-root="0.239787" slew-step="2.54855" slew-fixed="-1.00648" slew-mixed="0.295889" slew-input="0.0309333"/>
      <noise state="5" voh="0.42024" vih="0.27157" vih1="0.071318" vil="0.18669" vil1="0.067574" vol="0.031764"/>
      <noise state="8" voh="0.41831" vih="0.26342" vih1="0.06752" vil="0.17828" vil1="0.071357" vol="0.029849"/>
    </input>
    <input state="3" capacitance="0.956608" energy="1.9709" short-circuit="0.0149712">
      <unseen delay-mean="0.01489" delay-worst="0.04359" slew-mean="0.0204" energy-mean="0.008782" noise-rms="0.0009155"/>
      <fall current="1.62321" elasticity="0.905483" ramp="0.0438342" capacitance="1.90793" fixed="0.0688984" slew-share="0.0606499" slew-root="0.328696" slew-step="2.5361" slew-fixed="-1.25402" slew-mixed="0.719674" slew-input="0.0285306"/>
      <rise current="1.6804" elasticity="0.922795" ramp="0.287879" capacitance="1.35262" fixed="0.343724" slew-share="-0.00116956" slew-root="0.244901" slew-step="2.56434" slew-fixed="-0.332673" slew-mixed="0.334768" slew-input="0.0303662"/>
      <noise state="3" voh="0.41502" vih="0.27674" vih1="0.067931" vil="0.20412" vil1="0.076327" vol="0.02874"/>
      <noise state="8" voh="0.42136" vih="0.24591" vih1="0.076397" vil="0.17351" vil1="0.067949" vol="0.034902"/>
    </input>
    <input state="2" capacitance="0.969741" energy="1.66843" short-circuit="0.0243335">
      <unseen delay-mean="0.01427" delay-worst="0.03326" slew-mean="0.01955" energy-mean="0.01719" noise-rms="0.0003956"/>
      <fall current="1.83484" elasticity="0.93991" ramp="0.472829" capacitance="1.4385" fixed="0.267002" slew-share="-0.00508065" slew-root="0.534127" slew-step="2.75475" slew-fixed="-0.222574" slew-mixed="0.954453" slew-input="0.0248688"/>
      <rise current="1.90899" elasticity="0.931338" ramp="0.262395" capacitance="1.03794" fixed="0.202221" slew-share="0.0275393" slew-root="0.554229" slew-step="2.79525" slew-fixed="0.63212" slew-mixed="1.45214" slew-input="0.0475251"/>
      <noise state="1" voh="0.42053" vih="0.26516" vih1="0.068818" vil="0.19524" vil1="0.069497" vol="0.029188"/>
      <noise state="2" voh="0.42103" vih="0.26484" vih1="0.068776" vil="0.19519" vil1="0.069432" vol="0.028855"/>
      <noise state="3" voh="0.42102" vih="0.25479" vih1="0.069458" vil="0.18502" vil1="0.068804" vol="0.029267"/>
      <noise state="4" voh="0.42092" vih="0.26495" vih1="0.06881" vil="0.1952" vil1="0.069464" vol="0.028968"/>
      <noise state="5" voh="0.421" vih="0.25481" vih1="0.0696" vil="0.18503" vil1="0.069317" vol="0.029246"/>
      <noise state="6" voh="0.4209" vih="0.25478" vih1="0.069507" vil="0.18494" vil1="0.068836" vol="0.02931"/>
    </input>
  </topology>
</cell-models>

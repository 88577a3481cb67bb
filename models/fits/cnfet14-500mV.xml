<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet14" vdd="0.5V" fingerprint="98fb5f6ed6f391a1"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.974353" energy="1.52417" short-circuit="0.0298593">
      <unseen delay-mean="0.0281" delay-worst="0.07" slew-mean="0.02092" energy-mean="0.02547" noise-rms="0.0008218"/>
      <fall current="2.14274" elasticity="0.840827" ramp="0.381741" capacitance="1.04867" fixed="0.731725" slew-share="0.013097" slew-root="0.581749" slew-step="2.98532" slew-fixed="-0.377138" slew-mixed="1.44738" slew-input="0.0197777"/>
      <rise current="2.16932" elasticity="0.866425" ramp="0.396663" capacitance="0.87502" fixed="0.876368" slew-share="0.00899124" slew-root="0.594446" slew-step="3.00242" slew-fixed="-0.109253" slew-mixed="1.49314" slew-input="0.0205891"/>
      <noise state="0" voh="0.47147" vih="0.28867" vih1="0.064961" vil="0.21132" vil1="0.064925" vol="0.02854"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.95555" energy="1.42293" short-circuit="0.0303948">
      <unseen delay-mean="0.02379" delay-worst="0.05475" slew-mean="0.02456" energy-mean="0.01685" noise-rms="0.001126"/>
      <fall current="1.84607" elasticity="0.896927" ramp="0.189993" capacitance="0.740555" fixed="0.555967" slew-share="0.0491455" slew-root="0.412413" slew-step="2.68925" slew-fixed="0.334457" slew-mixed="0.961168" slew-input="0.0296268"/>
      <rise current="2.18546" elasticity="0.856823" ramp="0.463356" capacitance="1.32675" fixed="0.314196" slew-share="-0.0189063" slew-root="0.645918" slew-step="3.07715" slew-fixed="-0.961191" slew-mixed="1.32021" slew-input="0.0216789"/>
      <noise state="2" voh="0.46864" vih="0.30149" vih1="0.069585" vil="0.22395" vil1="0.071699" vol="0.030054"/>
    </input>
    <input state="1" capacitance="0.989414" energy="1.65944" short-circuit="0.035796">
      <unseen delay-mean="0.0213" delay-worst="0.06147" slew-mean="0.01956" energy-mean="0.01953" noise-rms="0.0007243"/>
      <fall current="1.72742" elasticity="0.845559" ramp="0.0537251" capacitance="1.57989" fixed="0.228396" slew-share="0.0303509" slew-root="0.196158" slew-step="2.53781" slew-fixed="-1.18583" slew-mixed="0.540988" slew-input="0.0208837"/>
      <rise current="2.11817" elasticity="0.782332" ramp="0.409538" capacitance="1.71015" fixed="0.230028" slew-share="-0.000902067" slew-root="0.596982" slew-step="3.01954" slew-fixed="-0.92176" slew-mixed="1.29262" slew-input="0.0203877"/>
      <noise state="1" voh="0.47149" vih="0.29769" vih1="0.072043" vil="0.21355" vil1="0.065996" vol="0.032211"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.949298" energy="1.26241" short-circuit="0.0384043">
      <unseen delay-mean="0.0217" delay-worst="0.05187" slew-mean="0.02025" energy-mean="0.01815" noise-rms="0.00174"/>
      <fall current="1.71781" elasticity="0.83665" ramp="0.231993" capacitance="0.880621" fixed="0.258853" slew-share="0.0460901" slew-root="0.341488" slew-step="2.56912" slew-fixed="0.120156" slew-mixed="0.832212" slew-input="0.0284216"/>
      <rise current="2.15943" elasticity="0.862477" ramp="0.445019" capacitance="1.26044" fixed="0.188538" slew-share="-0.0134804" slew-root="0.6198" slew-step="3.05338" slew-fixed="-0.799765" slew-mixed="1.25972" slew-input="0.0227723"/>
      <noise state="6" voh="0.46716" vih="0.31128" vih1="0.072227" vil="0.23336" vil1="0.07466" vol="0.031123"/>
    </input>
    <input state="5" capacitance="0.962713" energy="1.50441" short-circuit="0.0380717">
      <unseen delay-mean="0.01727" delay-worst="0.04501" slew-mean="0.01619" energy-mean="0.01509" noise-rms="0.001543"/>
      <fall current="1.6638" elasticity="0.836655" ramp="0.0773696" capacitance="1.38873" fixed="0.171487" slew-share="0.0402982" slew-root="0.191842" slew-step="2.49902" slew-fixed="-0.751341" slew-mixed="0.522224" slew-input="0.028328"/>
      <rise current="2.13617" elasticity="0.809123" ramp="0.395543" capacitance="1.64213" fixed="0.108706" slew-share="-0.00306109" slew-root="0.609301" slew-step="3.05028" slew-fixed="-0.976439" slew-mixed="1.2122" slew-input="0.0223973"/>
      <noise state="5" voh="0.46868" vih="0.30877" vih1="0.073547" vil="0.22568" vil1="0.072093" vol="0.03258"/>
    </input>
    <input state="3" capacitance="0.988842" energy="1.74431" short-circuit="0.039417">
      <unseen delay-mean="0.01759" delay-worst="0.05349" slew-mean="0.01796" energy-mean="0.01873" noise-rms="0.002393"/>
      <fall current="1.61622" elasticity="0.814881" ramp="0.0683785" capacitance="1.13709" fixed="0.405526" slew-share="0.0267204" slew-root="0.10199" slew-step="2.42482" slew-fixed="-0.137728" slew-mixed="0.287281" slew-input="0.0326348"/>
      <rise current="2.17115" elasticity="0.904917" ramp="0.41177" capacitance="1.63936" fixed="0.235626" slew-share="-0.000354072" slew-root="0.614581" slew-step="3.01968" slew-fixed="-0.298233" slew-mixed="1.28161" slew-input="0.0235691"/>
      <noise state="3" voh="0.47123" vih="0.3062" vih1="0.076491" vil="0.21467" vil1="0.067276" vol="0.033752"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.94755" energy="1.19689" short-circuit="0.0396306">
      <unseen delay-mean="0.02249" delay-worst="0.07752" slew-mean="0.01878" energy-mean="0.01176" noise-rms="0.001286"/>
      <fall current="1.65361" elasticity="0.829761" ramp="0.137127" capacitance="0.885031" fixed="0.151909" slew-share="0.0708352" slew-root="0.265775" slew-step="2.51171" slew-fixed="0.191677" slew-mixed="0.467317" slew-input="0.0523626"/>
      <rise current="2.18522" elasticity="0.851761" ramp="0.418667" capacitance="1.03434" fixed="0.235026" slew-share="-0.00987832" slew-root="0.639724" slew-step="3.08577" slew-fixed="-0.426699" slew-mixed="1.30912" slew-input="0.025042"/>
      <noise state="14" voh="0.4669" vih="0.31846" vih1="0.073127" vil="0.24034" vil1="0.075643" vol="0.031612"/>
    </input>
    <input state="13" capacitance="0.952343" energy="1.41073" short-circuit="0.0386953">
      <unseen delay-mean="0.02281" delay-worst="0.05839" slew-mean="0.02029" energy-mean="0.01697" noise-rms="0.002478"/>
      <fall current="1.57161" elasticity="0.826919" ramp="0.00773397" capacitance="0.925914" fixed="0.324705" slew-share="0.100021" slew-root="0.0843645" slew-step="2.38318" slew-fixed="0.135774" slew-mixed="0.477472" slew-input="0.0348604"/>
      <rise current="2.18987" elasticity="0.844203" ramp="0.54376" capacitance="1.69307" fixed="-0.0258588" slew-share="-0.0429028" slew-root="0.671906" slew-step="3.1262" slew-fixed="-1.17631" slew-mixed="1.1607" slew-input="0.0223629"/>
      <noise state="13" voh="0.46725" vih="0.31741" vih1="0.074412" vil="0.23485" vil1="0.074672" vol="0.032748"/>
    </input>
    <input state="11" capacitance="0.961367" energy="1.57306" short-circuit="0.0400819">
      <unseen delay-mean="0.01777" delay-worst="0.05714" slew-mean="0.01671" energy-mean="0.01696" noise-rms="0.001895"/>
      <fall current="1.57014" elasticity="0.815582" ramp="0.0314715" capacitance="1.16443" fixed="0.299865" slew-share="0.0602318" slew-root="0.066472" slew-step="2.38292" slew-fixed="-0.303976" slew-mixed="0.399188" slew-input="0.031247"/>
      <rise current="2.21184" elasticity="1.01112" ramp="0.557131" capacitance="1.33641" fixed="0.285174" slew-share="-0.0146171" slew-root="0.615362" slew-step="2.96403" slew-fixed="-0.0152274" slew-mixed="1.37206" slew-input="0.024817"/>
      <noise state="11" voh="0.46867" vih="0.31525" vih1="0.076568" vil="0.22644" vil1="0.073031" vol="0.033798"/>
    </input>
    <input state="7" capacitance="0.988618" energy="1.73183" short-circuit="0.044831">
      <unseen delay-mean="0.01508" delay-worst="0.0865" slew-mean="0.01825" energy-mean="0.01674" noise-rms="0.001129"/>
      <fall current="1.61104" elasticity="0.874335" ramp="0.21486" capacitance="0.793835" fixed="0.60041" slew-share="-0.00795078" slew-root="0.111252" slew-step="2.41621" slew-fixed="0.338628" slew-mixed="0.332181" slew-input="0.0355695"/>
      <rise current="2.15442" elasticity="0.947299" ramp="0.347952" capacitance="1.38003" fixed="0.258429" slew-share="0.0232345" slew-root="0.573253" slew-step="2.91743" slew-fixed="0.368527" slew-mixed="1.28277" slew-input="0.0317077"/>
      <noise state="7" voh="0.47054" vih="0.31505" vih1="0.07797" vil="0.21585" vil1="0.069789" vol="0.035122"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.957889" energy="1.73538" short-circuit="0.0290588">
      <unseen delay-mean="0.02076" delay-worst="0.08613" slew-mean="0.02998" energy-mean="0.01689" noise-rms="0.001031"/>
      <fall current="2.1575" elasticity="0.876755" ramp="0.395523" capacitance="1.6528" fixed="0.0518186" slew-share="-0.00994009" slew-root="0.629411" slew-step="2.99229" slew-fixed="-0.535171" slew-mixed="1.46078" slew-input="0.0268597"/>
      <rise current="1.89797" elasticity="0.93197" ramp="0.217142" capacitance="1.45176" fixed="0.327285" slew-share="0.0380272" slew-root="0.443759" slew-step="2.6861" slew-fixed="-0.240745" slew-mixed="1.0133" slew-input="0.0200068"/>
      <noise state="0" voh="0.47037" vih="0.28171" vih1="0.069081" vil="0.20395" vil1="0.067322" vol="0.030465"/>
      <noise state="2" voh="0.46977" vih="0.27593" vih1="0.071604" vil="0.19817" vil1="0.069338" vol="0.031578"/>
      <noise state="4" voh="0.46998" vih="0.27606" vih1="0.071779" vil="0.1985" vil1="0.069551" vol="0.031252"/>
    </input>
    <input state="4" capacitance="0.971331" energy="1.81145" short-circuit="0.0335039">
      <unseen delay-mean="0.0201" delay-worst="0.0478" slew-mean="0.01648" energy-mean="0.01334" noise-rms="0.002506"/>
      <fall current="1.84993" elasticity="0.866406" ramp="0.256767" capacitance="1.51255" fixed="0.395832" slew-share="0.0431597" slew-root="0.413069" slew-step="2.70409" slew-fixed="-0.268818" slew-mixed="0.951794" slew-input="0.0257403"/>
      <rise current="1.7643" elasticity="0.817639" ramp="0.214738" capacitance="1.37257" fixed="0.470163" slew-share="-0.00395729" slew-root="0.256499" slew-step="2.61102" slew-fixed="-0.632664" slew-mixed="0.458538" slew-input="0.0289074"/>
      <noise state="4" voh="0.46285" vih="0.29984" vih1="0.071138" vil="0.2161" vil1="0.080906" vol="0.030309"/>
    </input>
    <input state="2" capacitance="1.00431" energy="2.00916" short-circuit="0.0456036">
      <unseen delay-mean="0.01431" delay-worst="0.05961" slew-mean="0.01844" energy-mean="0.02312" noise-rms="0.0007407"/>
      <fall current="1.72909" elasticity="0.841614" ramp="0.00815465" capacitance="2.57069" fixed="-0.132081" slew-share="0.0350144" slew-root="0.192074" slew-step="2.54181" slew-fixed="-1.88188" slew-mixed="0.418253" slew-input="0.0240238"/>
      <rise current="1.78497" elasticity="0.896489" ramp="0.310838" capacitance="1.77452" fixed="0.405104" slew-share="-0.00634359" slew-root="0.251072" slew-step="2.57594" slew-fixed="-0.529434" slew-mixed="0.39947" slew-input="0.0290873"/>
      <noise state="2" voh="0.46747" vih="0.29561" vih1="0.073012" vil="0.20438" vil1="0.0731" vol="0.032548"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.940432" energy="1.59338" short-circuit="0.0268171">
      <unseen delay-mean="0.02271" delay-worst="0.06356" slew-mean="0.01765" energy-mean="0.01204" noise-rms="0.0008987"/>
      <fall current="1.85943" elasticity="0.87114" ramp="0.299894" capacitance="0.858218" fixed="0.455433" slew-share="0.0265108" slew-root="0.446693" slew-step="2.66917" slew-fixed="0.777954" slew-mixed="1.11921" slew-input="0.0462252"/>
      <rise current="1.89773" elasticity="0.955824" ramp="0.280792" capacitance="1.13254" fixed="0.439278" slew-share="0.0313234" slew-root="0.443867" slew-step="2.71467" slew-fixed="0.0813578" slew-mixed="0.950493" slew-input="0.0286972"/>
      <noise state="2" voh="0.46743" vih="0.29506" vih1="0.075292" vil="0.21672" vil1="0.076081" vol="0.031837"/>
      <noise state="6" voh="0.46649" vih="0.28938" vih1="0.078825" vil="0.21061" vil1="0.078878" vol="0.033478"/>
      <noise state="10" voh="0.46622" vih="0.28946" vih1="0.078823" vil="0.21056" vil1="0.078901" vol="0.033715"/>
    </input>
    <input state="5" capacitance="0.975187" energy="1.73041" short-circuit="0.0378956">
      <unseen delay-mean="0.01993" delay-worst="0.05635" slew-mean="0.02154" energy-mean="0.02214" noise-rms="0.001381"/>
      <fall current="1.74024" elasticity="0.857064" ramp="0.138609" capacitance="1.77542" fixed="-0.0194042" slew-share="0.00421899" slew-root="0.232918" slew-step="2.53732" slew-fixed="-0.777115" slew-mixed="0.495078" slew-input="0.0327233"/>
      <rise current="1.83855" elasticity="0.817538" ramp="0.326323" capacitance="2.02233" fixed="-0.0621366" slew-share="0.0199385" slew-root="0.449443" slew-step="2.72251" slew-fixed="-1.02012" slew-mixed="0.820827" slew-input="0.0223962"/>
      <noise state="1" voh="0.47057" vih="0.29035" vih1="0.077282" vil="0.2065" vil1="0.068846" vol="0.034582"/>
      <noise state="5" voh="0.46976" vih="0.28393" vih1="0.08053" vil="0.20048" vil1="0.070681" vol="0.036558"/>
      <noise state="9" voh="0.4696" vih="0.28398" vih1="0.080498" vil="0.20019" vil1="0.070325" vol="0.03667"/>
    </input>
    <input state="9" capacitance="0.971093" energy="1.90116" short-circuit="0.0323202">
      <unseen delay-mean="0.02189" delay-worst="0.05574" slew-mean="0.01936" energy-mean="0.01326" noise-rms="0.0009916"/>
      <fall current="1.83325" elasticity="0.869631" ramp="0.180381" capacitance="1.9741" fixed="-0.0260456" slew-share="0.0454935" slew-root="0.407437" slew-step="2.64532" slew-fixed="-0.350593" slew-mixed="0.93203" slew-input="0.0306598"/>
      <rise current="1.76163" elasticity="0.838864" ramp="0.219122" capacitance="1.90328" fixed="0.178562" slew-share="-0.0095138" slew-root="0.266257" slew-step="2.59164" slew-fixed="-1.09754" slew-mixed="0.331227" slew-input="0.0316888"/>
      <noise state="8" voh="0.46523" vih="0.30047" vih1="0.069904" vil="0.22028" vil1="0.076301" vol="0.030317"/>
      <noise state="9" voh="0.46328" vih="0.29952" vih1="0.07065" vil="0.21613" vil1="0.08091" vol="0.030186"/>
      <noise state="10" voh="0.46325" vih="0.29977" vih1="0.0711" vil="0.21598" vil1="0.080765" vol="0.030342"/>
    </input>
    <input state="5" capacitance="1.00319" energy="2.11422" short-circuit="0.0321006">
      <unseen delay-mean="0.01412" delay-worst="0.04475" slew-mean="0.01692" energy-mean="0.008669" noise-rms="0.001082"/>
      <fall current="1.70806" elasticity="0.806193" ramp="0.0323793" capacitance="2.97136" fixed="-0.552461" slew-share="0.0331642" slew-root="0.192234" slew-step="2.52373" slew-fixed="-2.098" slew-mixed="0.497402" slew-input="0.021996"/>
      <rise current="1.76991" elasticity="0.877591" ramp="0.382238" capacitance="2.54692" fixed="-0.0967562" slew-share="-0.0231474" slew-root="0.267013" slew-step="2.58313" slew-fixed="-1.59562" slew-mixed="0.338845" slew-input="0.0261342"/>
      <noise state="4" voh="0.46905" vih="0.29612" vih1="0.072524" vil="0.20898" vil1="0.069909" vol="0.032441"/>
      <noise state="5" voh="0.46767" vih="0.29542" vih1="0.072813" vil="0.20461" vil1="0.073167" vol="0.032483"/>
      <noise state="6" voh="0.4677" vih="0.29554" vih1="0.07314" vil="0.20446" vil1="0.073016" vol="0.032633"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.950073" energy="1.54123" short-circuit="0.0354655">
      <unseen delay-mean="0.01693" delay-worst="0.05187" slew-mean="0.02201" energy-mean="0.01267" noise-rms="0.001557"/>
      <fall current="2.16564" elasticity="0.866003" ramp="0.429967" capacitance="1.49674" fixed="0.0413969" slew-share="-0.0166934" slew-root="0.639637" slew-step="3.04225" slew-fixed="-0.531345" slew-mixed="1.3609" slew-input="0.029632"/>
      <rise current="1.7693" elasticity="0.953886" ramp="0.317741" capacitance="1.06035" fixed="0.377855" slew-share="0.0457339" slew-root="0.345402" slew-step="2.5676" slew-fixed="0.343337" slew-mixed="0.784697" slew-input="0.0290807"/>
      <noise state="0" voh="0.46933" vih="0.27097" vih1="0.073245" vil="0.19325" vil1="0.070625" vol="0.032306"/>
      <noise state="4" voh="0.46874" vih="0.2664" vih1="0.074269" vil="0.18834" vil1="0.071781" vol="0.033061"/>
      <noise state="8" voh="0.46889" vih="0.26666" vih1="0.074258" vil="0.18862" vil1="0.071893" vol="0.032731"/>
    </input>
    <input state="4" capacitance="0.964852" energy="1.75111" short-circuit="0.0376981">
      <unseen delay-mean="0.01693" delay-worst="0.09636" slew-mean="0.01978" energy-mean="0.02002" noise-rms="0.001304"/>
      <fall current="2.12023" elasticity="0.81276" ramp="0.348763" capacitance="1.96384" fixed="-0.133664" slew-share="-0.00611421" slew-root="0.623551" slew-step="3.00109" slew-fixed="-0.813403" slew-mixed="1.29063" slew-input="0.0264628"/>
      <rise current="1.65335" elasticity="0.829556" ramp="0.116305" capacitance="1.76349" fixed="0.11653" slew-share="0.0426457" slew-root="0.182697" slew-step="2.47307" slew-fixed="-0.934343" slew-mixed="0.522025" slew-input="0.024555"/>
      <noise state="0" voh="0.46781" vih="0.27989" vih1="0.069665" vil="0.19651" vil1="0.072025" vol="0.02988"/>
      <noise state="4" voh="0.46724" vih="0.2741" vih1="0.072047" vil="0.19043" vil1="0.073427" vol="0.031641"/>
      <noise state="8" voh="0.46762" vih="0.27459" vih1="0.072599" vil="0.19178" vil1="0.074844" vol="0.031019"/>
    </input>
    <input state="8" capacitance="0.972573" energy="1.81109" short-circuit="0.0431094">
      <unseen delay-mean="0.01026" delay-worst="0.03874" slew-mean="0.01504" energy-mean="0.02461" noise-rms="0.001124"/>
      <fall current="1.85133" elasticity="0.842293" ramp="0.348526" capacitance="1.76518" fixed="0.146768" slew-share="0.0154872" slew-root="0.461916" slew-step="2.72451" slew-fixed="-0.500423" slew-mixed="0.88321" slew-input="0.0299728"/>
      <rise current="1.63641" elasticity="0.828141" ramp="0.25484" capacitance="1.60212" fixed="0.156595" slew-share="-0.0157594" slew-root="0.14811" slew-step="2.45264" slew-fixed="-1.07081" slew-mixed="0.41385" slew-input="0.0227698"/>
      <noise state="8" voh="0.46011" vih="0.29835" vih1="0.072553" vil="0.20791" vil1="0.087807" vol="0.030348"/>
    </input>
    <input state="4" capacitance="1.00272" energy="1.9976" short-circuit="0.0459924">
      <unseen delay-mean="0.01175" delay-worst="0.04583" slew-mean="0.01758" energy-mean="0.01456" noise-rms="0.002259"/>
      <fall current="1.72203" elasticity="0.819649" ramp="0.140437" capacitance="3.02628" fixed="-0.596152" slew-share="0.00643257" slew-root="0.233406" slew-step="2.56421" slew-fixed="-2.48459" slew-mixed="0.310129" slew-input="0.0308316"/>
      <rise current="1.62353" elasticity="0.805459" ramp="0.0169086" capacitance="2.02999" fixed="0.075987" slew-share="0.0229477" slew-root="0.10498" slew-step="2.44586" slew-fixed="-1.33942" slew-mixed="0.402686" slew-input="0.0195057"/>
      <noise state="4" voh="0.4653" vih="0.29452" vih1="0.074979" vil="0.19542" vil1="0.07694" vol="0.032717"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.950693" energy="1.77872" short-circuit="0.0296564">
      <unseen delay-mean="0.01898" delay-worst="0.04385" slew-mean="0.01605" energy-mean="0.01055" noise-rms="0.0011"/>
      <fall current="2.15126" elasticity="0.86517" ramp="0.443458" capacitance="1.50256" fixed="0.0440388" slew-share="-0.0110358" slew-root="0.636569" slew-step="2.95081" slew-fixed="0.223285" slew-mixed="1.4496" slew-input="0.0398535"/>
      <rise current="1.718" elasticity="0.853961" ramp="0.233982" capacitance="1.5523" fixed="0.216856" slew-share="0.0623346" slew-root="0.316061" slew-step="2.57532" slew-fixed="-0.0923296" slew-mixed="0.540337" slew-input="0.0458747"/>
      <noise state="0" voh="0.46977" vih="0.27587" vih1="0.071943" vil="0.198" vil1="0.069837" vol="0.031609"/>
      <noise state="2" voh="0.46948" vih="0.27114" vih1="0.073587" vil="0.19346" vil1="0.07101" vol="0.032031"/>
      <noise state="4" voh="0.46916" vih="0.27076" vih1="0.073087" vil="0.19283" vil1="0.070487" vol="0.032569"/>
      <noise state="8" voh="0.46957" vih="0.27127" vih1="0.073339" vil="0.19363" vil1="0.070698" vol="0.031798"/>
      <noise state="10" voh="0.46865" vih="0.26628" vih1="0.073723" vil="0.18825" vil1="0.070946" vol="0.03327"/>
      <noise state="12" voh="0.46884" vih="0.26651" vih1="0.074628" vil="0.18849" vil1="0.072159" vol="0.032894"/>
      <noise state="16" voh="0.46942" vih="0.27113" vih1="0.073137" vil="0.19348" vil1="0.070467" vol="0.032091"/>
      <noise state="18" voh="0.46886" vih="0.26654" vih1="0.07447" vil="0.1885" vil1="0.071948" vol="0.032819"/>
      <noise state="20" voh="0.46885" vih="0.26691" vih1="0.074492" vil="0.18904" vil1="0.071961" vol="0.032892"/>
    </input>
    <input state="12" capacitance="0.947604" energy="1.88327" short-circuit="0.0267656">
      <unseen delay-mean="0.01428" delay-worst="0.04328" slew-mean="0.01491" energy-mean="0.006867" noise-rms="0.001831"/>
      <fall current="1.88084" elasticity="0.910031" ramp="0.262986" capacitance="1.59765" fixed="0.192042" slew-share="0.0176199" slew-root="0.470123" slew-step="2.70365" slew-fixed="-0.0462053" slew-mixed="1.01853" slew-input="0.039015"/>
      <rise current="1.64336" elasticity="0.791631" ramp="0.0183802" capacitance="1.76225" fixed="0.17291" slew-share="0.0547171" slew-root="0.170173" slew-step="2.48279" slew-fixed="-0.758167" slew-mixed="0.346106" slew-input="0.0403228"/>
      <noise state="4" voh="0.46331" vih="0.29316" vih1="0.075683" vil="0.20939" vil1="0.083297" vol="0.031957"/>
      <noise state="12" voh="0.46345" vih="0.28745" vih1="0.079527" vil="0.20399" vil1="0.084874" vol="0.033209"/>
      <noise state="20" voh="0.46261" vih="0.28757" vih1="0.079572" vil="0.20371" vil1="0.084469" vol="0.033527"/>
    </input>
    <input state="10" capacitance="0.981017" energy="2.0455" short-circuit="0.0316418">
      <unseen delay-mean="0.01855" delay-worst="0.03587" slew-mean="0.01881" energy-mean="0.01216" noise-rms="0.001855"/>
      <fall current="1.75893" elasticity="0.870502" ramp="0.124196" capacitance="2.0189" fixed="0.0752998" slew-share="0.00929379" slew-root="0.234814" slew-step="2.56887" slew-fixed="-0.662653" slew-mixed="0.437556" slew-input="0.0336045"/>
      <rise current="1.66355" elasticity="0.893016" ramp="0.0110806" capacitance="1.71859" fixed="0.365616" slew-share="0.0712466" slew-root="0.150024" slew-step="2.4504" slew-fixed="-0.278217" slew-mixed="0.367646" slew-input="0.0403875"/>
      <noise state="2" voh="0.46731" vih="0.28837" vih1="0.078138" vil="0.19826" vil1="0.074173" vol="0.034807"/>
      <noise state="10" voh="0.46703" vih="0.28225" vih1="0.081543" vil="0.19329" vil1="0.076106" vol="0.035882"/>
      <noise state="18" voh="0.46789" vih="0.2824" vih1="0.080587" vil="0.19379" vil1="0.07433" vol="0.035736"/>
    </input>
    <input state="18" capacitance="0.971507" energy="2.17872" short-circuit="0.0352173">
      <unseen delay-mean="0.01366" delay-worst="0.04182" slew-mean="0.01259" energy-mean="0.01248" noise-rms="0.001749"/>
      <fall current="1.86943" elasticity="0.882101" ramp="0.310511" capacitance="1.9563" fixed="0.200222" slew-share="0.0185958" slew-root="0.458653" slew-step="2.69508" slew-fixed="0.186729" slew-mixed="0.848063" slew-input="0.045752"/>
      <rise current="1.62644" elasticity="0.771575" ramp="0.0571127" capacitance="2.5165" fixed="-0.150408" slew-share="0.00813702" slew-root="0.129244" slew-step="2.45589" slew-fixed="-1.87612" slew-mixed="0.201626" slew-input="0.0269485"/>
      <noise state="16" voh="0.46193" vih="0.29924" vih1="0.070997" vil="0.2117" vil1="0.084863" vol="0.030508"/>
      <noise state="18" voh="0.46036" vih="0.29864" vih1="0.072065" vil="0.20755" vil1="0.087942" vol="0.030489"/>
      <noise state="20" voh="0.4608" vih="0.29821" vih1="0.071889" vil="0.20767" vil1="0.087675" vol="0.030275"/>
    </input>
    <input state="10" capacitance="1.0029" energy="2.35762" short-circuit="0.0333128">
      <unseen delay-mean="0.01601" delay-worst="0.0656" slew-mean="0.007903" energy-mean="0.009771" noise-rms="0.001198"/>
      <fall current="1.72512" elasticity="0.812222" ramp="0.110578" capacitance="2.78179" fixed="-0.239689" slew-share="0.000544471" slew-root="0.236077" slew-step="2.54196" slew-fixed="-1.23356" slew-mixed="0.432491" slew-input="0.0336289"/>
      <rise current="1.60945" elasticity="0.787245" ramp="0.0173908" capacitance="2.41113" fixed="0.0586893" slew-share="0.0490584" slew-root="0.0805404" slew-step="2.43593" slew-fixed="-1.43714" slew-mixed="0.121529" slew-input="0.0402037"/>
      <noise state="8" voh="0.46633" vih="0.29493" vih1="0.073135" vil="0.20005" vil1="0.076704" vol="0.03238"/>
      <noise state="10" voh="0.46523" vih="0.29439" vih1="0.075089" vil="0.19561" vil1="0.076687" vol="0.032591"/>
      <noise state="12" voh="0.46613" vih="0.29433" vih1="0.07449" vil="0.19592" vil1="0.077695" vol="0.032986"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.936345" energy="1.61835" short-circuit="0.0372378">
      <unseen delay-mean="0.01419" delay-worst="0.0556" slew-mean="0.01692" energy-mean="0.01051" noise-rms="0.001191"/>
      <fall current="1.88397" elasticity="0.851626" ramp="0.343728" capacitance="1.18805" fixed="0.200611" slew-share="-0.00124346" slew-root="0.510442" slew-step="2.70658" slew-fixed="0.554086" slew-mixed="1.09978" slew-input="0.0503241"/>
      <rise current="1.72864" elasticity="0.892829" ramp="0.142742" capacitance="1.4473" fixed="0.180119" slew-share="0.069536" slew-root="0.314245" slew-step="2.57019" slew-fixed="-0.133221" slew-mixed="0.617219" slew-input="0.0401571"/>
      <noise state="2" voh="0.4664" vih="0.28929" vih1="0.079113" vil="0.21054" vil1="0.078766" vol="0.033466"/>
      <noise state="6" voh="0.46532" vih="0.28418" vih1="0.081387" vil="0.20486" vil1="0.080665" vol="0.035082"/>
      <noise state="10" voh="0.46522" vih="0.28419" vih1="0.081399" vil="0.20473" vil1="0.080669" vol="0.035252"/>
      <noise state="18" voh="0.46562" vih="0.28422" vih1="0.081528" vil="0.205" vil1="0.081021" vol="0.034985"/>
      <noise state="22" voh="0.46484" vih="0.27954" vih1="0.083099" vil="0.20012" vil1="0.082023" vol="0.035834"/>
      <noise state="26" voh="0.46496" vih="0.27964" vih1="0.083085" vil="0.2" vil1="0.082217" vol="0.03579"/>
      <noise state="34" voh="0.46564" vih="0.28424" vih1="0.081438" vil="0.20524" vil1="0.080722" vol="0.03458"/>
      <noise state="38" voh="0.46542" vih="0.27967" vih1="0.083409" vil="0.20049" vil1="0.082551" vol="0.035413"/>
      <noise state="42" voh="0.46482" vih="0.27958" vih1="0.083227" vil="0.1999" vil1="0.082326" vol="0.035943"/>
    </input>
    <input state="21" capacitance="0.971109" energy="1.76948" short-circuit="0.0353975">
      <unseen delay-mean="0.02006" delay-worst="0.06695" slew-mean="0.01429" energy-mean="0.01055" noise-rms="0.001838"/>
      <fall current="1.73287" elasticity="0.88169" ramp="0.100397" capacitance="1.10681" fixed="0.405646" slew-share="0.0310462" slew-root="0.194078" slew-step="2.50587" slew-fixed="0.709426" slew-mixed="0.511956" slew-input="0.0448243"/>
      <rise current="1.81182" elasticity="0.952851" ramp="0.435869" capacitance="1.46486" fixed="0.281401" slew-share="0.0117124" slew-root="0.420527" slew-step="2.63952" slew-fixed="0.188745" slew-mixed="0.672108" slew-input="0.041471"/>
      <noise state="1" voh="0.46978" vih="0.28404" vih1="0.080448" vil="0.2004" vil1="0.070357" vol="0.036485"/>
      <noise state="5" voh="0.46937" vih="0.2783" vih1="0.083103" vil="0.19564" vil1="0.072517" vol="0.037764"/>
      <noise state="9" voh="0.46925" vih="0.27828" vih1="0.082741" vil="0.19547" vil1="0.072058" vol="0.037851"/>
      <noise state="17" voh="0.46926" vih="0.27841" vih1="0.083138" vil="0.19551" vil1="0.072419" vol="0.037737"/>
      <noise state="21" voh="0.46883" vih="0.27344" vih1="0.083912" vil="0.19105" vil1="0.072974" vol="0.038686"/>
      <noise state="25" voh="0.46875" vih="0.27392" vih1="0.085383" vil="0.19123" vil1="0.074335" vol="0.038158"/>
      <noise state="33" voh="0.46914" vih="0.27814" vih1="0.08264" vil="0.19519" vil1="0.071802" vol="0.038101"/>
      <noise state="37" voh="0.46868" vih="0.27336" vih1="0.08334" vil="0.19059" vil1="0.072656" vol="0.038949"/>
      <noise state="41" voh="0.46868" vih="0.2733" vih1="0.083721" vil="0.1908" vil1="0.072632" vol="0.038956"/>
    </input>
    <input state="25" capacitance="0.948305" energy="1.92455" short-circuit="0.0283269">
      <unseen delay-mean="0.01747" delay-worst="0.03806" slew-mean="0.01689" energy-mean="0.008666" noise-rms="0.001462"/>
      <fall current="1.85545" elasticity="0.868885" ramp="0.311075" capacitance="1.50585" fixed="0.287496" slew-share="0.0262241" slew-root="0.434655" slew-step="2.68179" slew-fixed="0.547671" slew-mixed="0.964778" slew-input="0.0557778"/>
      <rise current="1.67409" elasticity="0.878551" ramp="0.0146839" capacitance="1.85049" fixed="0.202836" slew-share="0.0574966" slew-root="0.170466" slew-step="2.45362" slew-fixed="-0.590727" slew-mixed="0.226184" slew-input="0.0511231"/>
      <noise state="8" voh="0.46481" vih="0.29378" vih1="0.075621" vil="0.21315" vil1="0.079678" vol="0.032211"/>
      <noise state="9" voh="0.46301" vih="0.29321" vih1="0.076061" vil="0.20943" vil1="0.083257" vol="0.032054"/>
      <noise state="10" voh="0.4629" vih="0.29317" vih1="0.075979" vil="0.20939" vil1="0.083203" vol="0.031938"/>
      <noise state="24" voh="0.46418" vih="0.28798" vih1="0.079217" vil="0.20711" vil1="0.081739" vol="0.03332"/>
      <noise state="25" voh="0.46284" vih="0.28769" vih1="0.079326" vil="0.20363" vil1="0.084884" vol="0.033643"/>
      <noise state="26" voh="0.46372" vih="0.28748" vih1="0.079497" vil="0.20384" vil1="0.084887" vol="0.03336"/>
      <noise state="40" voh="0.46442" vih="0.28801" vih1="0.079321" vil="0.20714" vil1="0.081929" vol="0.033497"/>
      <noise state="41" voh="0.46333" vih="0.28755" vih1="0.079464" vil="0.20392" vil1="0.085171" vol="0.033313"/>
      <noise state="42" voh="0.46322" vih="0.28757" vih1="0.079455" vil="0.20377" vil1="0.085029" vol="0.033439"/>
    </input>
    <input state="21" capacitance="0.981859" energy="2.07557" short-circuit="0.0299363">
      <unseen delay-mean="0.01628" delay-worst="0.04791" slew-mean="0.01444" energy-mean="0.006721" noise-rms="0.001341"/>
      <fall current="1.72225" elasticity="0.826499" ramp="0.106638" capacitance="1.87896" fixed="0.103528" slew-share="0.0198386" slew-root="0.210379" slew-step="2.50887" slew-fixed="0.00732522" slew-mixed="0.496403" slew-input="0.0370301"/>
      <rise current="1.64864" elasticity="0.771095" ramp="0.0514835" capacitance="2.5414" fixed="-0.109548" slew-share="0.0617873" slew-root="0.163356" slew-step="2.51698" slew-fixed="-1.69465" slew-mixed="0.381663" slew-input="0.0268705"/>
      <noise state="4" voh="0.46866" vih="0.28882" vih1="0.078041" vil="0.20232" vil1="0.071427" vol="0.034634"/>
      <noise state="5" voh="0.46757" vih="0.28832" vih1="0.078085" vil="0.19835" vil1="0.074677" vol="0.035044"/>
      <noise state="6" voh="0.46753" vih="0.28838" vih1="0.078192" vil="0.19829" vil1="0.07453" vol="0.034987"/>
      <noise state="20" voh="0.46836" vih="0.28249" vih1="0.081114" vil="0.19668" vil1="0.073198" vol="0.036636"/>
      <noise state="21" voh="0.46758" vih="0.28209" vih1="0.081437" vil="0.19337" vil1="0.075299" vol="0.036524"/>
      <noise state="22" voh="0.46702" vih="0.28216" vih1="0.081132" vil="0.19321" vil1="0.073993" vol="0.036262"/>
      <noise state="36" voh="0.46819" vih="0.28266" vih1="0.081083" vil="0.19674" vil1="0.073399" vol="0.036308"/>
      <noise state="37" voh="0.46757" vih="0.28208" vih1="0.081255" vil="0.19346" vil1="0.074855" vol="0.036361"/>
      <noise state="38" voh="0.46732" vih="0.28204" vih1="0.081272" vil="0.19305" vil1="0.075485" vol="0.036741"/>
    </input>
    <input state="37" capacitance="0.971168" energy="2.15928" short-circuit="0.0357592">
      <unseen delay-mean="0.01109" delay-worst="0.04118" slew-mean="0.0181" energy-mean="0.01498" noise-rms="0.001724"/>
      <fall current="1.84929" elasticity="0.885001" ramp="0.369388" capacitance="2.04961" fixed="0.0534766" slew-share="0.0177085" slew-root="0.448064" slew-step="2.64836" slew-fixed="0.244232" slew-mixed="0.950936" slew-input="0.0451609"/>
      <rise current="1.6286" elasticity="0.800775" ramp="0.0647956" capacitance="2.20708" fixed="0.0780418" slew-share="0.0109207" slew-root="0.129928" slew-step="2.45995" slew-fixed="-1.37044" slew-mixed="0.357754" slew-input="0.0169746"/>
      <noise state="32" voh="0.46318" vih="0.29948" vih1="0.071143" vil="0.21607" vil1="0.080846" vol="0.030272"/>
      <noise state="33" voh="0.46199" vih="0.29888" vih1="0.071336" vil="0.21185" vil1="0.084771" vol="0.030293"/>
      <noise state="34" voh="0.46201" vih="0.29896" vih1="0.071277" vil="0.21179" vil1="0.084631" vol="0.030352"/>
      <noise state="36" voh="0.46168" vih="0.29891" vih1="0.071851" vil="0.21181" vil1="0.084543" vol="0.03034"/>
      <noise state="37" voh="0.46059" vih="0.29876" vih1="0.071961" vil="0.20751" vil1="0.087904" vol="0.030581"/>
      <noise state="38" voh="0.46103" vih="0.29823" vih1="0.072431" vil="0.20773" vil1="0.087999" vol="0.030379"/>
      <noise state="40" voh="0.46218" vih="0.29913" vih1="0.070988" vil="0.21159" vil1="0.084472" vol="0.030567"/>
      <noise state="41" voh="0.46065" vih="0.29843" vih1="0.071879" vil="0.20777" vil1="0.08823" vol="0.030394"/>
      <noise state="42" voh="0.46041" vih="0.29857" vih1="0.072098" vil="0.20769" vil1="0.087977" vol="0.030476"/>
    </input>
    <input state="21" capacitance="1.00147" energy="2.30446" short-circuit="0.0361569">
      <unseen delay-mean="0.0136" delay-worst="0.06785" slew-mean="0.01348" energy-mean="0.01085" noise-rms="0.001345"/>
      <fall current="1.70683" elasticity="0.816942" ramp="0.0666261" capacitance="2.89042" fixed="-0.369956" slew-share="0.0261259" slew-root="0.192509" slew-step="2.48872" slew-fixed="-1.03273" slew-mixed="0.380272" slew-input="0.0380085"/>
      <rise current="1.62147" elasticity="0.749841" ramp="0.0116288" capacitance="2.80629" fixed="-0.175951" slew-share="0.0268514" slew-root="0.113522" slew-step="2.47616" slew-fixed="-1.94958" slew-mixed="0.0880887" slew-input="0.0429869"/>
      <noise state="16" voh="0.4674" vih="0.29549" vih1="0.073222" vil="0.20432" vil1="0.073081" vol="0.032573"/>
      <noise state="17" voh="0.4667" vih="0.29492" vih1="0.073515" vil="0.20008" vil1="0.075987" vol="0.032813"/>
      <noise state="18" voh="0.46674" vih="0.29476" vih1="0.073538" vil="0.20027" vil1="0.075916" vol="0.032673"/>
      <noise state="20" voh="0.46659" vih="0.29436" vih1="0.073899" vil="0.20067" vil1="0.075753" vol="0.032254"/>
      <noise state="21" voh="0.46596" vih="0.29441" vih1="0.074548" vil="0.19574" vil1="0.077502" vol="0.032971"/>
      <noise state="22" voh="0.46582" vih="0.29448" vih1="0.07492" vil="0.19555" vil1="0.077059" vol="0.032929"/>
      <noise state="24" voh="0.46664" vih="0.29475" vih1="0.073733" vil="0.20018" vil1="0.075896" vol="0.032703"/>
      <noise state="25" voh="0.46539" vih="0.29452" vih1="0.074147" vil="0.19563" vil1="0.078053" vol="0.032704"/>
      <noise state="26" voh="0.46599" vih="0.29464" vih1="0.07419" vil="0.1955" vil1="0.078104" vol="0.033192"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.934332" energy="1.63157" short-circuit="0.0304873">
      <unseen delay-mean="0.01901" delay-worst="0.0409" slew-mean="0.01282" energy-mean="0.007893" noise-rms="0.001335"/>
      <fall current="1.7088" elasticity="0.875912" ramp="0.313158" capacitance="1.07944" fixed="0.178512" slew-share="0.0352514" slew-root="0.345004" slew-step="2.52317" slew-fixed="0.791316" slew-mixed="0.809746" slew-input="0.0705841"/>
      <rise current="1.83349" elasticity="0.820979" ramp="0.225061" capacitance="1.96661" fixed="-0.20109" slew-share="0.0134096" slew-root="0.472675" slew-step="2.72576" slew-fixed="-1.03538" slew-mixed="0.567921" slew-input="0.0448828"/>
      <noise state="6" voh="0.4661" vih="0.30726" vih1="0.076376" vil="0.22863" vil1="0.078272" vol="0.032445"/>
      <noise state="14" voh="0.46511" vih="0.30571" vih1="0.077691" vil="0.22665" vil1="0.079368" vol="0.033533"/>
      <noise state="22" voh="0.4659" vih="0.30485" vih1="0.077961" vil="0.22613" vil1="0.07967" vol="0.032985"/>
      <noise state="30" voh="0.46439" vih="0.29969" vih1="0.082472" vil="0.22029" vil1="0.083381" vol="0.034672"/>
      <noise state="38" voh="0.46559" vih="0.30531" vih1="0.077469" vil="0.22648" vil1="0.079394" vol="0.033084"/>
      <noise state="46" voh="0.46408" vih="0.29987" vih1="0.08278" vil="0.22033" vil1="0.083564" vol="0.034807"/>
      <noise state="54" voh="0.46457" vih="0.29961" vih1="0.082348" vil="0.22024" vil1="0.083335" vol="0.03444"/>
    </input>
    <input state="29" capacitance="0.949264" energy="1.79305" short-circuit="0.0343921">
      <unseen delay-mean="0.024" delay-worst="0.0614" slew-mean="0.01238" energy-mean="0.02175" noise-rms="0.001511"/>
      <fall current="1.6351" elasticity="0.791681" ramp="0.0303049" capacitance="1.82017" fixed="-0.166726" slew-share="0.0363447" slew-root="0.197955" slew-step="2.44783" slew-fixed="-0.400335" slew-mixed="0.481203" slew-input="0.0514047"/>
      <rise current="1.85249" elasticity="0.888829" ramp="0.251911" capacitance="1.50396" fixed="0.331317" slew-share="0.0444128" slew-root="0.427202" slew-step="2.72046" slew-fixed="-0.076898" slew-mixed="0.93072" slew-input="0.0300057"/>
      <noise state="5" voh="0.46765" vih="0.30464" vih1="0.078341" vil="0.22084" vil1="0.075352" vol="0.03409"/>
      <noise state="13" voh="0.46725" vih="0.30251" vih1="0.08013" vil="0.21856" vil1="0.076506" vol="0.035014"/>
      <noise state="21" voh="0.46811" vih="0.30168" vih1="0.078672" vil="0.21843" vil1="0.075698" vol="0.033875"/>
      <noise state="29" voh="0.46701" vih="0.29582" vih1="0.085011" vil="0.21243" vil1="0.079453" vol="0.036843"/>
      <noise state="37" voh="0.46727" vih="0.30243" vih1="0.080155" vil="0.21858" vil1="0.076494" vol="0.035022"/>
      <noise state="45" voh="0.46648" vih="0.29618" vih1="0.084981" vil="0.21242" vil1="0.079415" vol="0.036451"/>
      <noise state="53" voh="0.46621" vih="0.29639" vih1="0.084953" vil="0.21229" vil1="0.079363" vol="0.036631"/>
    </input>
    <input state="27" capacitance="0.975469" energy="1.91792" short-circuit="0.0384174">
      <unseen delay-mean="0.01801" delay-worst="0.03654" slew-mean="0.01726" energy-mean="0.009879" noise-rms="0.001999"/>
      <fall current="1.60154" elasticity="0.865336" ramp="0.0506155" capacitance="1.49792" fixed="0.103648" slew-share="0.0200016" slew-root="0.104164" slew-step="2.39516" slew-fixed="0.0935292" slew-mixed="0.266304" slew-input="0.0512201"/>
      <rise current="1.79976" elasticity="0.808053" ramp="0.136062" capacitance="2.624" fixed="-0.338838" slew-share="0.0346106" slew-root="0.410544" slew-step="2.68033" slew-fixed="-1.4944" slew-mixed="0.609016" slew-input="0.0353275"/>
      <noise state="3" voh="0.47054" vih="0.30142" vih1="0.081198" vil="0.20972" vil1="0.069441" vol="0.035778"/>
      <noise state="11" voh="0.47024" vih="0.29908" vih1="0.083242" vil="0.20743" vil1="0.070173" vol="0.036848"/>
      <noise state="19" voh="0.47061" vih="0.29872" vih1="0.08242" vil="0.20793" vil1="0.069662" vol="0.036447"/>
      <noise state="27" voh="0.46939" vih="0.29248" vih1="0.087877" vil="0.20127" vil1="0.071802" vol="0.039089"/>
      <noise state="35" voh="0.47046" vih="0.29862" vih1="0.083555" vil="0.2078" vil1="0.070143" vol="0.036348"/>
      <noise state="43" voh="0.46935" vih="0.29254" vih1="0.087942" vil="0.20121" vil1="0.071703" vol="0.039018"/>
      <noise state="51" voh="0.46953" vih="0.29228" vih1="0.087826" vil="0.20141" vil1="0.072105" vol="0.03939"/>
    </input>
    <input state="51" capacitance="0.962011" energy="1.97543" short-circuit="0.0333716">
      <unseen delay-mean="0.01397" delay-worst="0.03157" slew-mean="0.01557" energy-mean="0.009866" noise-rms="0.001964"/>
      <fall current="1.69375" elasticity="0.844102" ramp="0.126859" capacitance="1.95327" fixed="-0.0995056" slew-share="0.0694885" slew-root="0.306454" slew-step="2.52041" slew-fixed="0.106305" slew-mixed="0.594129" slew-input="0.0661198"/>
      <rise current="1.73178" elasticity="0.819324" ramp="0.1628" capacitance="2.17624" fixed="0.0278732" slew-share="0.00229394" slew-root="0.243455" slew-step="2.58157" slew-fixed="-1.4099" slew-mixed="0.375363" slew-input="0.0259363"/>
      <noise state="48" voh="0.46461" vih="0.30973" vih1="0.072045" vil="0.23126" vil1="0.076934" vol="0.031182"/>
      <noise state="49" voh="0.46379" vih="0.30952" vih1="0.072677" vil="0.23019" vil1="0.079147" vol="0.03111"/>
      <noise state="50" voh="0.46389" vih="0.30964" vih1="0.071567" vil="0.22999" vil1="0.07865" vol="0.031248"/>
      <noise state="51" voh="0.46119" vih="0.30915" vih1="0.073045" vil="0.22667" vil1="0.084254" vol="0.031137"/>
      <noise state="52" voh="0.46416" vih="0.30901" vih1="0.072443" vil="0.22976" vil1="0.078835" vol="0.031009"/>
      <noise state="53" voh="0.461" vih="0.30911" vih1="0.073271" vil="0.22655" vil1="0.083834" vol="0.031304"/>
      <noise state="54" voh="0.46112" vih="0.30897" vih1="0.073174" vil="0.22669" vil1="0.084034" vol="0.031152"/>
    </input>
    <input state="43" capacitance="0.972579" energy="2.15211" short-circuit="0.0290918">
      <unseen delay-mean="0.01504" delay-worst="0.03376" slew-mean="0.01442" energy-mean="0.008604" noise-rms="0.001833"/>
      <fall current="1.62399" elasticity="0.813397" ramp="0.0233502" capacitance="2.0658" fixed="0.00684693" slew-share="0.0746145" slew-root="0.142165" slew-step="2.44162" slew-fixed="-0.118924" slew-mixed="0.334603" slew-input="0.0671446"/>
      <rise current="1.7616" elasticity="0.883929" ramp="0.224125" capacitance="2.16006" fixed="0.174031" slew-share="0.00530374" slew-root="0.242383" slew-step="2.57594" slew-fixed="-0.940041" slew-mixed="0.276913" slew-input="0.0329213"/>
      <noise state="40" voh="0.46628" vih="0.30795" vih1="0.074606" vil="0.22335" vil1="0.075302" vol="0.032638"/>
      <noise state="41" voh="0.46575" vih="0.30734" vih1="0.074083" vil="0.22191" vil1="0.076793" vol="0.032446"/>
      <noise state="42" voh="0.46563" vih="0.30725" vih1="0.075394" vil="0.22185" vil1="0.076892" vol="0.032386"/>
      <noise state="43" voh="0.46365" vih="0.30625" vih1="0.075413" vil="0.21794" vil1="0.081585" vol="0.032244"/>
      <noise state="44" voh="0.46597" vih="0.30699" vih1="0.074325" vil="0.22184" vil1="0.076792" vol="0.032298"/>
      <noise state="45" voh="0.46326" vih="0.30693" vih1="0.075157" vil="0.21794" vil1="0.081337" vol="0.032661"/>
      <noise state="46" voh="0.46401" vih="0.30641" vih1="0.076435" vil="0.21777" vil1="0.081752" vol="0.032717"/>
    </input>
    <input state="27" capacitance="1.00033" energy="2.28025" short-circuit="0.0416888">
      <unseen delay-mean="0.01586" delay-worst="0.03505" slew-mean="0.0165" energy-mean="0.009973" noise-rms="0.001681"/>
      <fall current="1.60265" elasticity="0.817408" ramp="0.0208555" capacitance="2.11657" fixed="0.0354997" slew-share="0.0354729" slew-root="0.085308" slew-step="2.40516" slew-fixed="-0.168327" slew-mixed="0.242446" slew-input="0.0498262"/>
      <rise current="1.72205" elasticity="0.737622" ramp="0.12175" capacitance="4.25589" fixed="-1.10206" slew-share="-0.00418065" slew-root="0.253978" slew-step="2.5834" slew-fixed="-4.03574" slew-mixed="0.255073" slew-input="0.0259157"/>
      <noise state="24" voh="0.46947" vih="0.30496" vih1="0.077057" vil="0.21167" vil1="0.069947" vol="0.034138"/>
      <noise state="25" voh="0.46894" vih="0.30446" vih1="0.076841" vil="0.21029" vil1="0.071411" vol="0.034196"/>
      <noise state="26" voh="0.4688" vih="0.30472" vih1="0.076303" vil="0.21019" vil1="0.071527" vol="0.034079"/>
      <noise state="27" voh="0.46733" vih="0.30415" vih1="0.076979" vil="0.20571" vil1="0.074833" vol="0.034457"/>
      <noise state="28" voh="0.46865" vih="0.30516" vih1="0.077027" vil="0.21" vil1="0.071335" vol="0.034327"/>
      <noise state="29" voh="0.46736" vih="0.30422" vih1="0.076839" vil="0.20568" vil1="0.074883" vol="0.034581"/>
      <noise state="30" voh="0.46724" vih="0.30432" vih1="0.077201" vil="0.20558" vil1="0.074805" vol="0.034419"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.9391" energy="2.02832" short-circuit="0.0214328">
      <unseen delay-mean="0.01404" delay-worst="0.04106" slew-mean="0.01404" energy-mean="0.00678" noise-rms="0.0009065"/>
      <fall current="1.77937" elasticity="0.812782" ramp="0.124982" capacitance="1.7146" fixed="0.316834" slew-share="0.0565207" slew-root="0.366665" slew-step="2.63296" slew-fixed="-0.773744" slew-mixed="0.692933" slew-input="0.0423515"/>
      <rise current="1.72293" elasticity="0.855776" ramp="0.224937" capacitance="1.73392" fixed="0.124513" slew-share="0.00383594" slew-root="0.200531" slew-step="2.55331" slew-fixed="-0.977884" slew-mixed="0.370676" slew-input="0.0279059"/>
      <noise state="2" voh="0.46336" vih="0.29985" vih1="0.069989" vil="0.21603" vil1="0.080639" vol="0.030463"/>
      <noise state="4" voh="0.46967" vih="0.2839" vih1="0.080921" vil="0.20021" vil1="0.070545" vol="0.036861"/>
    </input>
    <input state="1" capacitance="0.979633" energy="1.88648" short-circuit="0.030378">
      <unseen delay-mean="0.0104" delay-worst="0.02987" slew-mean="0.01108" energy-mean="0.007127" noise-rms="0.0008302"/>
      <fall current="1.702" elasticity="0.803462" ramp="0.0741793" capacitance="2.43139" fixed="-0.255173" slew-share="0.0310576" slew-root="0.17301" slew-step="2.53629" slew-fixed="-1.9309" slew-mixed="0.364196" slew-input="0.0254513"/>
      <rise current="1.72086" elasticity="0.815927" ramp="0.111088" capacitance="1.99487" fixed="0.0401143" slew-share="0.0253197" slew-root="0.192304" slew-step="2.55012" slew-fixed="-1.4311" slew-mixed="0.441357" slew-input="0.0233891"/>
      <noise state="1" voh="0.46755" vih="0.29547" vih1="0.073071" vil="0.20457" vil1="0.073075" vol="0.032486"/>
      <noise state="4" voh="0.46722" vih="0.29585" vih1="0.073116" vil="0.2041" vil1="0.073034" vol="0.032655"/>
    </input>
    <input state="1" capacitance="0.939845" energy="1.53522" short-circuit="0.0320365">
      <unseen delay-mean="0.02348" delay-worst="0.04288" slew-mean="0.01505" energy-mean="0.0177" noise-rms="0.0009991"/>
      <fall current="1.86023" elasticity="0.88803" ramp="0.204926" capacitance="1.25847" fixed="0.14483" slew-share="0.0230993" slew-root="0.458502" slew-step="2.68583" slew-fixed="0.150455" slew-mixed="0.89823" slew-input="0.0433983"/>
      <rise current="1.83773" elasticity="0.765163" ramp="0.231928" capacitance="2.00097" fixed="-0.214371" slew-share="0.00415121" slew-root="0.475321" slew-step="2.76751" slew-fixed="-1.59804" slew-mixed="0.81693" slew-input="0.0235874"/>
      <noise state="1" voh="0.46681" vih="0.28928" vih1="0.078934" vil="0.21064" vil1="0.078967" vol="0.033458"/>
      <noise state="2" voh="0.46608" vih="0.28947" vih1="0.078956" vil="0.21047" vil1="0.078814" vol="0.033817"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.867073" energy="1.96281" short-circuit="0.0266467">
      <unseen delay-mean="0.01663" delay-worst="0.07682" slew-mean="0.01955" energy-mean="0.006321" noise-rms="0.001254"/>
      <fall current="1.63099" elasticity="0.733197" ramp="0.052509" capacitance="2.98729" fixed="-0.53534" slew-share="0.0418431" slew-root="0.171863" slew-step="2.49383" slew-fixed="-2.67853" slew-mixed="0.234175" slew-input="0.0532395"/>
      <rise current="1.71067" elasticity="0.85139" ramp="0.070339" capacitance="1.61181" fixed="0.299739" slew-share="0.0432844" slew-root="0.153697" slew-step="2.5228" slew-fixed="-0.718442" slew-mixed="0.33822" slew-input="0.0317372"/>
      <noise state="6" voh="0.46365" vih="0.30672" vih1="0.074281" vil="0.21786" vil1="0.081074" vol="0.032921"/>
      <noise state="8" voh="0.46754" vih="0.28209" vih1="0.081507" vil="0.19327" vil1="0.075389" vol="0.036677"/>
    </input>
    <input state="5" capacitance="0.978785" energy="2.07265" short-circuit="0.0286762">
      <unseen delay-mean="0.01115" delay-worst="0.02739" slew-mean="0.01361" energy-mean="0.006904" noise-rms="0.0008256"/>
      <fall current="1.62054" elasticity="0.831164" ramp="0.0148355" capacitance="1.86386" fixed="0.189316" slew-share="0.0358573" slew-root="0.0766502" slew-step="2.43043" slew-fixed="-0.727578" slew-mixed="0.0602935" slew-input="0.0547504"/>
      <rise current="1.73633" elasticity="0.870211" ramp="0.143626" capacitance="2.00502" fixed="0.148757" slew-share="0.018907" slew-root="0.20516" slew-step="2.55242" slew-fixed="-1.06845" slew-mixed="0.516658" slew-input="0.0193762"/>
      <noise state="5" voh="0.46704" vih="0.30424" vih1="0.077793" vil="0.20559" vil1="0.074519" vol="0.034044"/>
      <noise state="8" voh="0.46605" vih="0.29411" vih1="0.074748" vil="0.19618" vil1="0.077392" vol="0.03277"/>
    </input>
    <input state="3" capacitance="0.936632" energy="2.02343" short-circuit="0.018875">
      <unseen delay-mean="0.01704" delay-worst="0.04677" slew-mean="0.01637" energy-mean="0.007429" noise-rms="0.002896"/>
      <fall current="1.69935" elasticity="0.905985" ramp="0.0557914" capacitance="1.49019" fixed="0.472939" slew-share="0.0940981" slew-root="0.235818" slew-step="2.48836" slew-fixed="-0.263773" slew-mixed="0.689599" slew-input="0.0436317"/>
      <rise current="1.71342" elasticity="0.810969" ramp="0.025794" capacitance="1.61982" fixed="0.20897" slew-share="0.0255647" slew-root="0.192335" slew-step="2.54733" slew-fixed="-0.653927" slew-mixed="0.264663" slew-input="0.0370049"/>
      <noise state="3" voh="0.4615" vih="0.30888" vih1="0.073433" vil="0.22642" vil1="0.084325" vol="0.031067"/>
      <noise state="8" voh="0.46886" vih="0.27349" vih1="0.083855" vil="0.19129" vil1="0.072989" vol="0.038662"/>
    </input>
    <input state="2" capacitance="0.947221" energy="1.6598" short-circuit="0.0338093">
      <unseen delay-mean="0.01988" delay-worst="0.04303" slew-mean="0.01856" energy-mean="0.01826" noise-rms="0.000813"/>
      <fall current="1.84819" elasticity="0.819951" ramp="0.263501" capacitance="1.65228" fixed="0.0906355" slew-share="0.0178521" slew-root="0.470804" slew-step="2.72569" slew-fixed="-0.469322" slew-mixed="0.843851" slew-input="0.0265834"/>
      <rise current="1.9461" elasticity="0.873585" ramp="0.268225" capacitance="1.28051" fixed="0.078611" slew-share="0.0151608" slew-root="0.525091" slew-step="2.78729" slew-fixed="0.311874" slew-mixed="1.33979" slew-input="0.0389392"/>
      <noise state="1" voh="0.4676" vih="0.29503" vih1="0.074957" vil="0.21678" vil1="0.076035" vol="0.031829"/>
      <noise state="2" voh="0.46731" vih="0.29518" vih1="0.074832" vil="0.21678" vil1="0.075842" vol="0.032222"/>
      <noise state="3" voh="0.46802" vih="0.28323" vih1="0.075967" vil="0.20492" vil1="0.075219" vol="0.032606"/>
      <noise state="4" voh="0.46695" vih="0.29545" vih1="0.075187" vil="0.21677" vil1="0.075989" vol="0.032345"/>
      <noise state="5" voh="0.46775" vih="0.28323" vih1="0.075866" vil="0.20475" vil1="0.074884" vol="0.032727"/>
      <noise state="6" voh="0.46788" vih="0.28324" vih1="0.075973" vil="0.20481" vil1="0.075198" vol="0.032741"/>
    </input>
  </topology>
</cell-models>

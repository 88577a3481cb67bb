<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.5V" fingerprint="4d2789d516398e87"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.991428" energy="1.49996" short-circuit="0.029912">
      <unseen delay-mean="0.02402" delay-worst="0.09829" slew-mean="0.02951" energy-mean="0.03245" noise-rms="0.000373"/>
      <fall current="2.08169" elasticity="0.950164" ramp="0.492104" capacitance="1.00829" fixed="0.60135" slew-share="-0.00282097" slew-root="0.571839" slew-step="3.03446" slew-fixed="-0.300441" slew-mixed="1.43294" slew-input="0.0162405"/>
      <rise current="2.10383" elasticity="0.974424" ramp="0.435245" capacitance="0.932798" fixed="0.631206" slew-share="0.00538588" slew-root="0.579888" slew-step="3.02107" slew-fixed="-0.212123" slew-mixed="1.53816" slew-input="0.0143112"/>
      <noise state="0" voh="0.47002" vih="0.28939" vih1="0.068937" vil="0.21061" vil1="0.068911" vol="0.029958"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.973342" energy="1.37267" short-circuit="0.0342697">
      <unseen delay-mean="0.02067" delay-worst="0.07481" slew-mean="0.01991" energy-mean="0.02826" noise-rms="0.001166"/>
      <fall current="1.79252" elasticity="0.946412" ramp="0.190101" capacitance="0.716839" fixed="0.532055" slew-share="0.035314" slew-root="0.45919" slew-step="2.74405" slew-fixed="0.382152" slew-mixed="1.19825" slew-input="0.0190313"/>
      <rise current="2.13056" elasticity="0.94419" ramp="0.590792" capacitance="1.05343" fixed="0.445365" slew-share="-0.0280628" slew-root="0.625979" slew-step="3.12212" slew-fixed="-0.534706" slew-mixed="1.39736" slew-input="0.0186306"/>
      <noise state="2" voh="0.46674" vih="0.30464" vih1="0.075314" vil="0.22588" vil1="0.077754" vol="0.03147"/>
    </input>
    <input state="1" capacitance="1.01128" energy="1.56609" short-circuit="0.0397736">
      <unseen delay-mean="0.02388" delay-worst="0.1144" slew-mean="0.0253" energy-mean="0.02626" noise-rms="0.001008"/>
      <fall current="1.64749" elasticity="0.900614" ramp="0.205768" capacitance="1.3943" fixed="0.211055" slew-share="0.00711033" slew-root="0.209891" slew-step="2.57358" slew-fixed="-0.826463" slew-mixed="0.51666" slew-input="0.0191229"/>
      <rise current="2.113" elasticity="0.939699" ramp="0.353872" capacitance="1.65881" fixed="0.11241" slew-share="-0.0043726" slew-root="0.628359" slew-step="3.12306" slew-fixed="-0.74492" slew-mixed="1.2807" slew-input="0.0169617"/>
      <noise state="1" voh="0.47011" vih="0.3005" vih1="0.078002" vil="0.21317" vil1="0.069622" vol="0.03422"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.965959" energy="1.28324" short-circuit="0.0331173">
      <unseen delay-mean="0.02058" delay-worst="0.06335" slew-mean="0.0254" energy-mean="0.01736" noise-rms="0.0008976"/>
      <fall current="1.63933" elasticity="0.907426" ramp="0.181067" capacitance="0.959511" fixed="0.199124" slew-share="0.0547864" slew-root="0.34066" slew-step="2.59755" slew-fixed="-0.0185792" slew-mixed="0.971524" slew-input="0.0156194"/>
      <rise current="2.12336" elasticity="1.01263" ramp="0.971766" capacitance="0.930009" fixed="0.435259" slew-share="-0.08605" slew-root="0.639881" slew-step="3.06105" slew-fixed="-0.255848" slew-mixed="1.35542" slew-input="0.0196602"/>
      <noise state="6" voh="0.46484" vih="0.31604" vih1="0.075778" vil="0.23709" vil1="0.078256" vol="0.032636"/>
    </input>
    <input state="5" capacitance="0.983992" energy="1.46146" short-circuit="0.041161">
      <unseen delay-mean="0.02045" delay-worst="0.06163" slew-mean="0.02107" energy-mean="0.02468" noise-rms="0.001118"/>
      <fall current="1.55885" elasticity="0.88733" ramp="0.142785" capacitance="1.27054" fixed="0.167531" slew-share="0.0415123" slew-root="0.176883" slew-step="2.4758" slew-fixed="-0.415573" slew-mixed="0.474673" slew-input="0.0245851"/>
      <rise current="2.11371" elasticity="0.981863" ramp="0.598201" capacitance="1.16159" fixed="0.439136" slew-share="-0.0212275" slew-root="0.590975" slew-step="3.05423" slew-fixed="-0.117292" slew-mixed="1.38773" slew-input="0.019392"/>
      <noise state="5" voh="0.4668" vih="0.31362" vih1="0.078506" vil="0.22808" vil1="0.07662" vol="0.033802"/>
    </input>
    <input state="3" capacitance="1.01223" energy="1.69623" short-circuit="0.0432182">
      <unseen delay-mean="0.02198" delay-worst="0.07488" slew-mean="0.02199" energy-mean="0.02741" noise-rms="0.001302"/>
      <fall current="1.52852" elasticity="0.907451" ramp="0.00463762" capacitance="1.34926" fixed="0.234559" slew-share="0.0260563" slew-root="0.0749446" slew-step="2.43281" slew-fixed="-0.547054" slew-mixed="0.279675" slew-input="0.0282114"/>
      <rise current="2.1147" elasticity="0.954033" ramp="0.484456" capacitance="1.48332" fixed="0.294854" slew-share="-0.0101229" slew-root="0.609372" slew-step="3.08841" slew-fixed="-0.0946866" slew-mixed="1.31026" slew-input="0.0229762"/>
      <noise state="3" voh="0.46989" vih="0.31059" vih1="0.0814" vil="0.21441" vil1="0.071231" vol="0.034991"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.964336" energy="1.20848" short-circuit="0.0353161">
      <unseen delay-mean="0.02053" delay-worst="0.1195" slew-mean="0.02308" energy-mean="0.01805" noise-rms="0.00306"/>
      <fall current="1.55558" elasticity="0.900691" ramp="0.038539" capacitance="1.066" fixed="-0.00226286" slew-share="0.100197" slew-root="0.230403" slew-step="2.49022" slew-fixed="-0.0844698" slew-mixed="0.663497" slew-input="0.0222347"/>
      <rise current="2.16702" elasticity="1.03166" ramp="0.96513" capacitance="0.92738" fixed="0.324568" slew-share="-0.0947217" slew-root="0.68157" slew-step="3.15056" slew-fixed="-0.328236" slew-mixed="1.45409" slew-input="0.0190583"/>
      <noise state="14" voh="0.46512" vih="0.32393" vih1="0.077411" vil="0.24472" vil1="0.07944" vol="0.032812"/>
    </input>
    <input state="13" capacitance="0.971712" energy="1.36695" short-circuit="0.0414531">
      <unseen delay-mean="0.02149" delay-worst="0.08324" slew-mean="0.01917" energy-mean="0.01965" noise-rms="0.001785"/>
      <fall current="1.51428" elasticity="0.901471" ramp="0.0166727" capacitance="1.1029" fixed="0.195103" slew-share="0.0751072" slew-root="0.128037" slew-step="2.45346" slew-fixed="-0.221874" slew-mixed="0.461245" slew-input="0.0357919"/>
      <rise current="2.09325" elasticity="0.939165" ramp="0.575551" capacitance="1.14562" fixed="0.31594" slew-share="-0.0246325" slew-root="0.603181" slew-step="3.09628" slew-fixed="-0.243318" slew-mixed="1.27105" slew-input="0.0221479"/>
      <noise state="13" voh="0.46599" vih="0.3227" vih1="0.080039" vil="0.23833" vil1="0.079474" vol="0.033495"/>
    </input>
    <input state="11" capacitance="0.982642" energy="1.58254" short-circuit="0.035063">
      <unseen delay-mean="0.01824" delay-worst="0.06967" slew-mean="0.01796" energy-mean="0.02072" noise-rms="0.001823"/>
      <fall current="1.48518" elasticity="0.907736" ramp="0.00382495" capacitance="1.10539" fixed="0.311341" slew-share="0.0704307" slew-root="0.0396627" slew-step="2.3881" slew-fixed="-0.133823" slew-mixed="0.337535" slew-input="0.0353561"/>
      <rise current="2.1372" elasticity="1.01992" ramp="0.666401" capacitance="1.31914" fixed="0.300987" slew-share="-0.0378339" slew-root="0.624076" slew-step="3.07873" slew-fixed="0.0291992" slew-mixed="1.25357" slew-input="0.0240462"/>
      <noise state="11" voh="0.46671" vih="0.32105" vih1="0.080335" vil="0.22882" vil1="0.07722" vol="0.034997"/>
    </input>
    <input state="7" capacitance="1.01141" energy="1.73272" short-circuit="0.0377009">
      <unseen delay-mean="0.02436" delay-worst="0.133" slew-mean="0.01712" energy-mean="0.02303" noise-rms="0.0006863"/>
      <fall current="1.47612" elasticity="0.901845" ramp="0.00408894" capacitance="1.14868" fixed="0.317026" slew-share="0.0452361" slew-root="0.0101435" slew-step="2.37901" slew-fixed="-0.240884" slew-mixed="0.257036" slew-input="0.0339828"/>
      <rise current="2.07998" elasticity="0.962961" ramp="0.555935" capacitance="1.81546" fixed="-0.107496" slew-share="-0.0416471" slew-root="0.649056" slew-step="3.07994" slew-fixed="-0.453329" slew-mixed="1.09351" slew-input="0.0280929"/>
      <noise state="7" voh="0.46916" vih="0.32036" vih1="0.080998" vil="0.21571" vil1="0.074434" vol="0.035545"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.973916" energy="1.70895" short-circuit="0.0314077">
      <unseen delay-mean="0.01946" delay-worst="0.095" slew-mean="0.02302" energy-mean="0.02407" noise-rms="0.001134"/>
      <fall current="2.10312" elasticity="0.932303" ramp="0.476766" capacitance="1.36517" fixed="0.19958" slew-share="-0.0197493" slew-root="0.628471" slew-step="3.06948" slew-fixed="-0.051092" slew-mixed="1.46113" slew-input="0.0261036"/>
      <rise current="1.77837" elasticity="0.921173" ramp="0.169564" capacitance="1.55585" fixed="0.195793" slew-share="0.0308937" slew-root="0.467046" slew-step="2.764" slew-fixed="-0.604524" slew-mixed="1.03583" slew-input="0.0142443"/>
      <noise state="0" voh="0.46913" vih="0.28087" vih1="0.073876" vil="0.20216" vil1="0.072143" vol="0.03209"/>
      <noise state="2" voh="0.46854" vih="0.27396" vih1="0.076394" vil="0.19518" vil1="0.073976" vol="0.033218"/>
      <noise state="4" voh="0.46837" vih="0.27392" vih1="0.076673" vil="0.19519" vil1="0.074157" vol="0.033558"/>
    </input>
    <input state="4" capacitance="0.991734" energy="1.78631" short-circuit="0.0343171">
      <unseen delay-mean="0.01683" delay-worst="0.06038" slew-mean="0.02164" energy-mean="0.01868" noise-rms="0.0009798"/>
      <fall current="1.81947" elasticity="0.962573" ramp="0.200154" capacitance="1.47418" fixed="0.368601" slew-share="0.0243741" slew-root="0.480343" slew-step="2.79498" slew-fixed="-0.312391" slew-mixed="1.12331" slew-input="0.0181494"/>
      <rise current="1.69888" elasticity="0.95967" ramp="0.165267" capacitance="1.23835" fixed="0.492922" slew-share="-0.00214336" slew-root="0.234975" slew-step="2.60878" slew-fixed="-0.379141" slew-mixed="0.423708" slew-input="0.0268038"/>
      <noise state="4" voh="0.46026" vih="0.30225" vih1="0.074431" vil="0.21681" vil1="0.086912" vol="0.031403"/>
    </input>
    <input state="2" capacitance="1.02857" energy="1.9837" short-circuit="0.0410446">
      <unseen delay-mean="0.01492" delay-worst="0.07235" slew-mean="0.02413" energy-mean="0.02158" noise-rms="0.001325"/>
      <fall current="1.67008" elasticity="0.920708" ramp="0.123343" capacitance="2.29308" fixed="-0.0779292" slew-share="0.0068218" slew-root="0.220907" slew-step="2.58959" slew-fixed="-1.41347" slew-mixed="0.307125" slew-input="0.0275713"/>
      <rise current="1.66434" elasticity="0.903452" ramp="0.147603" capacitance="2.02823" fixed="0.149269" slew-share="0.006771" slew-root="0.217231" slew-step="2.62847" slew-fixed="-1.49287" slew-mixed="0.456403" slew-input="0.0219587"/>
      <noise state="2" voh="0.46639" vih="0.29771" vih1="0.078967" vil="0.20224" vil1="0.078165" vol="0.034492"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.955425" energy="1.57427" short-circuit="0.0276542">
      <unseen delay-mean="0.01618" delay-worst="0.06167" slew-mean="0.01936" energy-mean="0.01817" noise-rms="0.0007184"/>
      <fall current="1.79255" elasticity="0.922538" ramp="0.256965" capacitance="1.14351" fixed="0.228682" slew-share="0.00710399" slew-root="0.498498" slew-step="2.75793" slew-fixed="0.279517" slew-mixed="1.11895" slew-input="0.0353866"/>
      <rise current="1.81768" elasticity="0.960771" ramp="0.298831" capacitance="1.3649" fixed="0.234628" slew-share="0.00799807" slew-root="0.494672" slew-step="2.79431" slew-fixed="-0.413883" slew-mixed="1.02894" slew-input="0.0191472"/>
      <noise state="2" voh="0.46494" vih="0.29701" vih1="0.081346" vil="0.2174" vil1="0.082344" vol="0.034254"/>
      <noise state="6" voh="0.46416" vih="0.28993" vih1="0.085535" vil="0.21007" vil1="0.085439" vol="0.035609"/>
      <noise state="10" voh="0.46414" vih="0.28991" vih1="0.08545" vil="0.21011" vil1="0.085881" vol="0.036022"/>
    </input>
    <input state="5" capacitance="0.995034" energy="1.6875" short-circuit="0.0398051">
      <unseen delay-mean="0.02021" delay-worst="0.05849" slew-mean="0.01963" energy-mean="0.02778" noise-rms="0.001086"/>
      <fall current="1.66882" elasticity="0.912658" ramp="0.22293" capacitance="1.42819" fixed="0.179184" slew-share="-0.0083444" slew-root="0.235136" slew-step="2.58082" slew-fixed="-0.177372" slew-mixed="0.504124" slew-input="0.0285018"/>
      <rise current="1.78754" elasticity="0.904118" ramp="0.238312" capacitance="1.70753" fixed="0.125081" slew-share="0.0235145" slew-root="0.477514" slew-step="2.80191" slew-fixed="-0.533947" slew-mixed="0.913567" slew-input="0.0190021"/>
      <noise state="1" voh="0.46922" vih="0.29114" vih1="0.084989" vil="0.20474" vil1="0.073347" vol="0.037427"/>
      <noise state="5" voh="0.46855" vih="0.28323" vih1="0.088966" vil="0.19806" vil1="0.076168" vol="0.039112"/>
      <noise state="9" voh="0.46835" vih="0.28314" vih1="0.088844" vil="0.19753" vil1="0.074996" vol="0.040008"/>
    </input>
    <input state="9" capacitance="0.990176" energy="1.86223" short-circuit="0.0331095">
      <unseen delay-mean="0.02412" delay-worst="0.2895" slew-mean="0.02047" energy-mean="0.01929" noise-rms="0.0009829"/>
      <fall current="1.78848" elasticity="0.902562" ramp="0.426358" capacitance="1.83252" fixed="0.0488069" slew-share="-0.0148894" slew-root="0.509678" slew-step="2.77908" slew-fixed="-0.308504" slew-mixed="1.04518" slew-input="0.0291645"/>
      <rise current="1.64405" elasticity="0.89915" ramp="0.0113469" capacitance="1.80666" fixed="0.155051" slew-share="0.0279301" slew-root="0.194537" slew-step="2.55221" slew-fixed="-0.836357" slew-mixed="0.305024" slew-input="0.0270635"/>
      <noise state="8" voh="0.46279" vih="0.30266" vih1="0.07475" vil="0.22171" vil1="0.08263" vol="0.031438"/>
      <noise state="9" voh="0.45984" vih="0.30229" vih1="0.075211" vil="0.21701" vil1="0.088615" vol="0.031514"/>
      <noise state="10" voh="0.46029" vih="0.30213" vih1="0.074821" vil="0.21682" vil1="0.088568" vol="0.031408"/>
    </input>
    <input state="5" capacitance="1.02756" energy="2.05768" short-circuit="0.0332735">
      <unseen delay-mean="0.01507" delay-worst="0.04952" slew-mean="0.01931" energy-mean="0.01215" noise-rms="0.0009028"/>
      <fall current="1.63661" elasticity="0.903575" ramp="0.108486" capacitance="2.02286" fixed="0.0714985" slew-share="0.0262966" slew-root="0.174084" slew-step="2.5596" slew-fixed="-0.469693" slew-mixed="0.39205" slew-input="0.0305957"/>
      <rise current="1.64825" elasticity="0.885407" ramp="0.18821" capacitance="2.16067" fixed="0.094615" slew-share="0.00369191" slew-root="0.215127" slew-step="2.59584" slew-fixed="-1.2222" slew-mixed="0.345944" slew-input="0.0245709"/>
      <noise state="4" voh="0.46758" vih="0.29833" vih1="0.079095" vil="0.20772" vil1="0.074345" vol="0.034215"/>
      <noise state="5" voh="0.46567" vih="0.2978" vih1="0.078356" vil="0.20225" vil1="0.078981" vol="0.033987"/>
      <noise state="6" voh="0.46554" vih="0.29796" vih1="0.078822" vil="0.20204" vil1="0.078272" vol="0.034111"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.967113" energy="1.5342" short-circuit="0.0344955">
      <unseen delay-mean="0.01842" delay-worst="0.05918" slew-mean="0.01478" energy-mean="0.0198" noise-rms="0.001233"/>
      <fall current="2.10214" elasticity="0.913209" ramp="0.539921" capacitance="1.28261" fixed="0.13993" slew-share="-0.0321407" slew-root="0.643215" slew-step="3.10382" slew-fixed="-0.115656" slew-mixed="1.37304" slew-input="0.0276624"/>
      <rise current="1.6404" elasticity="0.906683" ramp="0.0944914" capacitance="1.24303" fixed="0.219919" slew-share="0.0661371" slew-root="0.343544" slew-step="2.62019" slew-fixed="-0.106273" slew-mixed="0.821097" slew-input="0.0210696"/>
      <noise state="0" voh="0.46807" vih="0.26819" vih1="0.077742" vil="0.18942" vil1="0.075361" vol="0.033979"/>
      <noise state="4" voh="0.46747" vih="0.26325" vih1="0.079358" vil="0.18433" vil1="0.076698" vol="0.034873"/>
      <noise state="8" voh="0.46786" vih="0.26347" vih1="0.078653" vil="0.18463" vil1="0.07624" vol="0.034027"/>
    </input>
    <input state="4" capacitance="0.9847" energy="1.74201" short-circuit="0.0346063">
      <unseen delay-mean="0.01717" delay-worst="0.06599" slew-mean="0.02297" energy-mean="0.01953" noise-rms="0.001196"/>
      <fall current="2.10212" elasticity="0.953248" ramp="0.541918" capacitance="1.47565" fixed="0.219925" slew-share="-0.0196507" slew-root="0.606769" slew-step="3.05978" slew-fixed="0.0196239" slew-mixed="1.35651" slew-input="0.0272906"/>
      <rise current="1.56195" elasticity="0.865106" ramp="0.0700105" capacitance="1.78209" fixed="0.0458297" slew-share="0.0453847" slew-root="0.180027" slew-step="2.50078" slew-fixed="-0.903885" slew-mixed="0.403153" slew-input="0.0262724"/>
      <noise state="0" voh="0.46625" vih="0.27867" vih1="0.07435" vil="0.19247" vil1="0.077976" vol="0.031817"/>
      <noise state="4" voh="0.46633" vih="0.27212" vih1="0.076367" vil="0.18677" vil1="0.078338" vol="0.03292"/>
      <noise state="8" voh="0.46629" vih="0.27202" vih1="0.076863" vil="0.18666" vil1="0.078929" vol="0.033051"/>
    </input>
    <input state="8" capacitance="0.992499" energy="1.79547" short-circuit="0.0381701">
      <unseen delay-mean="0.01737" delay-worst="0.05228" slew-mean="0.02103" energy-mean="0.02017" noise-rms="0.002643"/>
      <fall current="1.80419" elasticity="0.954549" ramp="0.298235" capacitance="1.8875" fixed="0.0145003" slew-share="-0.0029593" slew-root="0.514592" slew-step="2.80775" slew-fixed="-0.755619" slew-mixed="0.920432" slew-input="0.0259988"/>
      <rise current="1.55444" elasticity="0.916164" ramp="0.02466" capacitance="1.32073" fixed="0.299029" slew-share="0.00500782" slew-root="0.117525" slew-step="2.46589" slew-fixed="-0.4888" slew-mixed="0.250405" slew-input="0.0318354"/>
      <noise state="8" voh="0.45667" vih="0.30114" vih1="0.076729" vil="0.20694" vil1="0.097709" vol="0.031665"/>
    </input>
    <input state="4" capacitance="1.02994" energy="1.96796" short-circuit="0.0432881">
      <unseen delay-mean="0.01361" delay-worst="0.04522" slew-mean="0.02127" energy-mean="0.01691" noise-rms="0.001504"/>
      <fall current="1.65822" elasticity="0.885144" ramp="0.334429" capacitance="2.52099" fixed="-0.269222" slew-share="-0.0263402" slew-root="0.242976" slew-step="2.60503" slew-fixed="-1.66235" slew-mixed="0.332118" slew-input="0.0274913"/>
      <rise current="1.53012" elasticity="0.879376" ramp="0.00423934" capacitance="1.84218" fixed="0.123151" slew-share="0.0265027" slew-root="0.0769365" slew-step="2.43648" slew-fixed="-0.93495" slew-mixed="0.24638" slew-input="0.0280401"/>
      <noise state="4" voh="0.46438" vih="0.29643" vih1="0.078665" vil="0.1919" vil1="0.084564" vol="0.034394"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.968635" energy="1.74052" short-circuit="0.0331239">
      <unseen delay-mean="0.01764" delay-worst="0.04153" slew-mean="0.01635" energy-mean="0.01507" noise-rms="0.001034"/>
      <fall current="2.10165" elasticity="0.950891" ramp="0.528321" capacitance="1.45901" fixed="0.0238996" slew-share="-0.0264179" slew-root="0.631393" slew-step="3.03426" slew-fixed="0.269842" slew-mixed="1.42555" slew-input="0.0342861"/>
      <rise current="1.63054" elasticity="0.856269" ramp="0.206185" capacitance="1.77977" fixed="-0.00891203" slew-share="0.0437494" slew-root="0.367892" slew-step="2.62932" slew-fixed="-0.60008" slew-mixed="0.701392" slew-input="0.0202935"/>
      <noise state="0" voh="0.4684" vih="0.27388" vih1="0.076249" vil="0.19512" vil1="0.073818" vol="0.033509"/>
      <noise state="2" voh="0.46803" vih="0.26831" vih1="0.077655" vil="0.18968" vil1="0.074765" vol="0.034066"/>
      <noise state="4" voh="0.46766" vih="0.2681" vih1="0.077967" vil="0.18923" vil1="0.075384" vol="0.034724"/>
      <noise state="8" voh="0.46826" vih="0.26869" vih1="0.078431" vil="0.18992" vil1="0.075895" vol="0.033509"/>
      <noise state="10" voh="0.4677" vih="0.26332" vih1="0.078514" vil="0.18445" vil1="0.076105" vol="0.034419"/>
      <noise state="12" voh="0.46764" vih="0.26343" vih1="0.077465" vil="0.18461" vil1="0.074837" vol="0.034449"/>
      <noise state="16" voh="0.46776" vih="0.26798" vih1="0.077471" vil="0.18917" vil1="0.074684" vol="0.034568"/>
      <noise state="18" voh="0.46791" vih="0.26358" vih1="0.078296" vil="0.18469" vil1="0.075924" vol="0.033876"/>
      <noise state="20" voh="0.46777" vih="0.26358" vih1="0.077347" vil="0.1847" vil1="0.074928" vol="0.034067"/>
    </input>
    <input state="12" capacitance="0.967368" energy="1.81161" short-circuit="0.0325547">
      <unseen delay-mean="0.01687" delay-worst="0.05939" slew-mean="0.01622" energy-mean="0.01402" noise-rms="0.001421"/>
      <fall current="1.80902" elasticity="0.953744" ramp="0.257524" capacitance="1.38649" fixed="0.341594" slew-share="0.0187601" slew-root="0.477992" slew-step="2.76023" slew-fixed="0.346678" slew-mixed="1.07159" slew-input="0.0358702"/>
      <rise current="1.5813" elasticity="0.885539" ramp="0.184762" capacitance="1.49771" fixed="0.321093" slew-share="0.0204667" slew-root="0.209752" slew-step="2.53125" slew-fixed="-0.423761" slew-mixed="0.426337" slew-input="0.0327044"/>
      <noise state="4" voh="0.46062" vih="0.29449" vih1="0.081956" vil="0.20874" vil1="0.091695" vol="0.033973"/>
      <noise state="12" voh="0.46074" vih="0.28775" vih1="0.086218" vil="0.20232" vil1="0.094117" vol="0.035441"/>
      <noise state="20" voh="0.46107" vih="0.28772" vih1="0.086185" vil="0.20189" vil1="0.093457" vol="0.035718"/>
    </input>
    <input state="10" capacitance="1.00472" energy="1.96356" short-circuit="0.0380066">
      <unseen delay-mean="0.01611" delay-worst="0.06427" slew-mean="0.01833" energy-mean="0.01519" noise-rms="0.001062"/>
      <fall current="1.66305" elasticity="0.896686" ramp="0.263126" capacitance="1.99679" fixed="0.0160297" slew-share="-0.0167017" slew-root="0.23823" slew-step="2.60357" slew-fixed="-0.689263" slew-mixed="0.379971" slew-input="0.0323516"/>
      <rise current="1.56956" elasticity="0.882957" ramp="0.18275" capacitance="1.99942" fixed="0.110301" slew-share="0.0347457" slew-root="0.190361" slew-step="2.51773" slew-fixed="-0.968045" slew-mixed="0.430416" slew-input="0.0241507"/>
      <noise state="2" voh="0.46645" vih="0.28854" vih1="0.085364" vil="0.19534" vil1="0.079619" vol="0.037503"/>
      <noise state="10" voh="0.46612" vih="0.28102" vih1="0.088748" vil="0.18944" vil1="0.079885" vol="0.039425"/>
      <noise state="18" voh="0.46581" vih="0.28118" vih1="0.08906" vil="0.18959" vil1="0.079295" vol="0.03907"/>
    </input>
    <input state="18" capacitance="0.99112" energy="2.06955" short-circuit="0.0412131">
      <unseen delay-mean="0.01546" delay-worst="0.04806" slew-mean="0.0203" energy-mean="0.01794" noise-rms="0.002814"/>
      <fall current="1.80759" elasticity="0.963095" ramp="0.282566" capacitance="1.97495" fixed="0.0849002" slew-share="0.00898269" slew-root="0.501136" slew-step="2.75416" slew-fixed="0.037492" slew-mixed="1.02372" slew-input="0.0321082"/>
      <rise current="1.54336" elasticity="0.8783" ramp="0.0424711" capacitance="1.82152" fixed="0.258496" slew-share="0.00373582" slew-root="0.115499" slew-step="2.46984" slew-fixed="-1.01774" slew-mixed="0.251629" slew-input="0.0295893"/>
      <noise state="16" voh="0.45813" vih="0.3017" vih1="0.075451" vil="0.21191" vil1="0.093971" vol="0.031624"/>
      <noise state="18" voh="0.459" vih="0.301" vih1="0.077028" vil="0.20642" vil1="0.097848" vol="0.031894"/>
      <noise state="20" voh="0.4572" vih="0.30083" vih1="0.07645" vil="0.20701" vil1="0.098565" vol="0.031536"/>
    </input>
    <input state="10" capacitance="1.02681" energy="2.26889" short-circuit="0.038892">
      <unseen delay-mean="0.01443" delay-worst="0.05754" slew-mean="0.0194" energy-mean="0.0134" noise-rms="0.001313"/>
      <fall current="1.63462" elasticity="0.869625" ramp="0.109532" capacitance="3.04117" fixed="-0.548956" slew-share="-0.00237917" slew-root="0.224043" slew-step="2.54553" slew-fixed="-1.70019" slew-mixed="0.366783" slew-input="0.0300747"/>
      <rise current="1.54545" elasticity="0.889352" ramp="0.112416" capacitance="2.07787" fixed="0.224702" slew-share="0.0121668" slew-root="0.109221" slew-step="2.47737" slew-fixed="-1.00916" slew-mixed="0.192908" slew-input="0.0302471"/>
      <noise state="8" voh="0.46523" vih="0.29702" vih1="0.079443" vil="0.1969" vil1="0.081423" vol="0.034485"/>
      <noise state="10" voh="0.46481" vih="0.29639" vih1="0.08032" vil="0.19199" vil1="0.083635" vol="0.034618"/>
      <noise state="12" voh="0.46441" vih="0.29679" vih1="0.079801" vil="0.19147" vil1="0.084158" vol="0.03466"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.950595" energy="1.59941" short-circuit="0.0332915">
      <unseen delay-mean="0.01573" delay-worst="0.0398" slew-mean="0.01518" energy-mean="0.01567" noise-rms="0.001102"/>
      <fall current="1.7733" elasticity="0.903433" ramp="0.213951" capacitance="1.34011" fixed="0.0773161" slew-share="0.0157648" slew-root="0.479473" slew-step="2.73091" slew-fixed="0.218353" slew-mixed="1.11588" slew-input="0.0439568"/>
      <rise current="1.69831" elasticity="0.939992" ramp="0.343223" capacitance="1.27429" fixed="0.259611" slew-share="0.0104634" slew-root="0.440964" slew-step="2.69535" slew-fixed="0.142268" slew-mixed="0.703426" slew-input="0.0351828"/>
      <noise state="2" voh="0.46403" vih="0.28996" vih1="0.085696" vil="0.21008" vil1="0.085937" vol="0.03594"/>
      <noise state="6" voh="0.46326" vih="0.28368" vih1="0.088583" vil="0.20364" vil1="0.087924" vol="0.037388"/>
      <noise state="10" voh="0.46324" vih="0.28376" vih1="0.088354" vil="0.20361" vil1="0.088161" vol="0.037504"/>
      <noise state="18" voh="0.4638" vih="0.2839" vih1="0.087974" vil="0.20387" vil1="0.087648" vol="0.036854"/>
      <noise state="22" voh="0.46271" vih="0.27854" vih1="0.089325" vil="0.19827" vil1="0.089073" vol="0.038203"/>
      <noise state="26" voh="0.46259" vih="0.27832" vih1="0.090431" vil="0.19807" vil1="0.089948" vol="0.038436"/>
      <noise state="34" voh="0.46341" vih="0.28386" vih1="0.089035" vil="0.20365" vil1="0.08868" vol="0.037208"/>
      <noise state="38" voh="0.4629" vih="0.27838" vih1="0.090403" vil="0.19817" vil1="0.089793" vol="0.038136"/>
      <noise state="42" voh="0.4628" vih="0.27859" vih1="0.09128" vil="0.19828" vil1="0.090709" vol="0.037888"/>
    </input>
    <input state="21" capacitance="0.991382" energy="1.72396" short-circuit="0.0380599">
      <unseen delay-mean="0.01457" delay-worst="0.03699" slew-mean="0.01849" energy-mean="0.01142" noise-rms="0.002015"/>
      <fall current="1.67078" elasticity="0.8964" ramp="0.220225" capacitance="1.49499" fixed="0.0847075" slew-share="-0.0190903" slew-root="0.25733" slew-step="2.6043" slew-fixed="0.00183711" slew-mixed="0.466691" slew-input="0.0364327"/>
      <rise current="1.62669" elasticity="0.89525" ramp="0.0852133" capacitance="1.85427" fixed="-0.0272974" slew-share="0.0819991" slew-root="0.318392" slew-step="2.61187" slew-fixed="-0.599582" slew-mixed="0.58858" slew-input="0.0320348"/>
      <noise state="1" voh="0.4685" vih="0.2831" vih1="0.088556" vil="0.19783" vil1="0.074908" vol="0.039764"/>
      <noise state="5" voh="0.46804" vih="0.27616" vih1="0.090382" vil="0.19208" vil1="0.076431" vol="0.041402"/>
      <noise state="9" voh="0.46808" vih="0.27641" vih1="0.091333" vil="0.19215" vil1="0.076932" vol="0.04112"/>
      <noise state="17" voh="0.46789" vih="0.27675" vih1="0.086972" vil="0.19192" vil1="0.074915" vol="0.041067"/>
      <noise state="21" voh="0.46763" vih="0.27024" vih1="0.091323" vil="0.18676" vil1="0.07723" vol="0.04246"/>
      <noise state="25" voh="0.46765" vih="0.27034" vih1="0.090506" vil="0.18677" vil1="0.076993" vol="0.04234"/>
      <noise state="33" voh="0.468" vih="0.27625" vih1="0.090971" vil="0.19174" vil1="0.076716" vol="0.041514"/>
      <noise state="37" voh="0.46768" vih="0.27044" vih1="0.091316" vil="0.187" vil1="0.077483" vol="0.042247"/>
      <noise state="41" voh="0.46745" vih="0.27013" vih1="0.09063" vil="0.18678" vil1="0.077227" vol="0.042964"/>
    </input>
    <input state="25" capacitance="0.967447" energy="1.87311" short-circuit="0.0309053">
      <unseen delay-mean="0.01016" delay-worst="0.03754" slew-mean="0.02107" energy-mean="0.01192" noise-rms="0.001558"/>
      <fall current="1.79574" elasticity="0.936718" ramp="0.27931" capacitance="1.79204" fixed="0.025519" slew-share="0.00779385" slew-root="0.489604" slew-step="2.74824" slew-fixed="-0.0676019" slew-mixed="1.06687" slew-input="0.037297"/>
      <rise current="1.59629" elasticity="0.90032" ramp="0.124931" capacitance="1.82514" fixed="0.151914" slew-share="0.0197559" slew-root="0.228117" slew-step="2.54669" slew-fixed="-0.728311" slew-mixed="0.305241" slew-input="0.0391906"/>
      <noise state="8" voh="0.46211" vih="0.29514" vih1="0.081387" vil="0.21329" vil1="0.087204" vol="0.033947"/>
      <noise state="9" voh="0.46075" vih="0.29436" vih1="0.082329" vil="0.20902" vil1="0.092146" vol="0.033518"/>
      <noise state="10" voh="0.46034" vih="0.2946" vih1="0.081837" vil="0.20871" vil1="0.091633" vol="0.034019"/>
      <noise state="24" voh="0.46189" vih="0.28825" vih1="0.086097" vil="0.2061" vil1="0.08967" vol="0.035651"/>
      <noise state="25" voh="0.46046" vih="0.28771" vih1="0.086564" vil="0.20214" vil1="0.093073" vol="0.035499"/>
      <noise state="26" voh="0.46023" vih="0.28782" vih1="0.086215" vil="0.20225" vil1="0.093973" vol="0.035465"/>
      <noise state="40" voh="0.46224" vih="0.28836" vih1="0.08556" vil="0.20634" vil1="0.089832" vol="0.035355"/>
      <noise state="41" voh="0.46059" vih="0.28777" vih1="0.086094" vil="0.20221" vil1="0.093713" vol="0.03555"/>
      <noise state="42" voh="0.45968" vih="0.28786" vih1="0.08611" vil="0.20225" vil1="0.093317" vol="0.035606"/>
    </input>
    <input state="21" capacitance="1.00456" energy="1.98966" short-circuit="0.0370934">
      <unseen delay-mean="0.01131" delay-worst="0.0321" slew-mean="0.01526" energy-mean="0.01188" noise-rms="0.00145"/>
      <fall current="1.65666" elasticity="0.906577" ramp="0.127718" capacitance="1.92622" fixed="0.051897" slew-share="0.00955319" slew-root="0.205197" slew-step="2.56926" slew-fixed="-0.187794" slew-mixed="0.400696" slew-input="0.0364303"/>
      <rise current="1.57425" elasticity="0.863011" ramp="0.0788539" capacitance="2.20575" fixed="0.0208412" slew-share="0.0429883" slew-root="0.191716" slew-step="2.54405" slew-fixed="-1.16252" slew-mixed="0.320484" slew-input="0.0340012"/>
      <noise state="4" voh="0.46719" vih="0.2894" vih1="0.085078" vil="0.19979" vil1="0.076903" vol="0.037299"/>
      <noise state="5" voh="0.46584" vih="0.289" vih1="0.084892" vil="0.19526" vil1="0.078781" vol="0.036935"/>
      <noise state="6" voh="0.46612" vih="0.28885" vih1="0.085187" vil="0.19498" vil1="0.080101" vol="0.037618"/>
      <noise state="20" voh="0.46719" vih="0.28157" vih1="0.088641" vil="0.1938" vil1="0.07732" vol="0.039103"/>
      <noise state="21" voh="0.46595" vih="0.28107" vih1="0.088779" vil="0.18926" vil1="0.080608" vol="0.039544"/>
      <noise state="22" voh="0.46607" vih="0.28097" vih1="0.088616" vil="0.18952" vil1="0.079755" vol="0.039416"/>
      <noise state="36" voh="0.46679" vih="0.28182" vih1="0.088482" vil="0.19375" vil1="0.078105" vol="0.039027"/>
      <noise state="37" voh="0.46604" vih="0.28099" vih1="0.088733" vil="0.1893" vil1="0.080656" vol="0.039607"/>
      <noise state="38" voh="0.46622" vih="0.28108" vih1="0.088671" vil="0.1895" vil1="0.079547" vol="0.039301"/>
    </input>
    <input state="37" capacitance="0.990864" energy="2.09648" short-circuit="0.0364824">
      <unseen delay-mean="0.01177" delay-worst="0.03982" slew-mean="0.02262" energy-mean="0.01318" noise-rms="0.001974"/>
      <fall current="1.76409" elasticity="0.895049" ramp="0.310253" capacitance="2.51606" fixed="-0.327221" slew-share="-0.00555157" slew-root="0.495045" slew-step="2.72826" slew-fixed="-0.595473" slew-mixed="0.808123" slew-input="0.0432737"/>
      <rise current="1.55185" elasticity="0.88583" ramp="0.139547" capacitance="2.11381" fixed="0.0809899" slew-share="-0.016012" slew-root="0.144786" slew-step="2.4568" slew-fixed="-1.25608" slew-mixed="0.325581" slew-input="0.0182941"/>
      <noise state="32" voh="0.46035" vih="0.30225" vih1="0.075536" vil="0.21678" vil1="0.089262" vol="0.031726"/>
      <noise state="33" voh="0.45838" vih="0.30151" vih1="0.075786" vil="0.21193" vil1="0.09417" vol="0.031555"/>
      <noise state="34" voh="0.45855" vih="0.30166" vih1="0.075527" vil="0.21166" vil1="0.093733" vol="0.03169"/>
      <noise state="36" voh="0.45858" vih="0.30156" vih1="0.075689" vil="0.21173" vil1="0.093771" vol="0.031705"/>
      <noise state="37" voh="0.45727" vih="0.30108" vih1="0.076591" vil="0.20666" vil1="0.097977" vol="0.031699"/>
      <noise state="38" voh="0.45741" vih="0.30108" vih1="0.076302" vil="0.20671" vil1="0.098365" vol="0.031723"/>
      <noise state="40" voh="0.45803" vih="0.30164" vih1="0.075978" vil="0.21187" vil1="0.093599" vol="0.031634"/>
      <noise state="41" voh="0.45806" vih="0.30129" vih1="0.076486" vil="0.20628" vil1="0.098002" vol="0.031926"/>
      <noise state="42" voh="0.45833" vih="0.30095" vih1="0.074668" vil="0.20612" vil1="0.095812" vol="0.031586"/>
    </input>
    <input state="21" capacitance="1.02685" energy="2.23877" short-circuit="0.0377617">
      <unseen delay-mean="0.01419" delay-worst="0.04316" slew-mean="0.01715" energy-mean="0.01356" noise-rms="0.00112"/>
      <fall current="1.63289" elasticity="0.888587" ramp="0.138646" capacitance="2.49499" fixed="-0.157867" slew-share="0.0157211" slew-root="0.185156" slew-step="2.54725" slew-fixed="-0.648941" slew-mixed="0.364706" slew-input="0.0385596"/>
      <rise current="1.5537" elasticity="0.893231" ramp="0.0524199" capacitance="2.14645" fixed="0.171887" slew-share="0.00820319" slew-root="0.126103" slew-step="2.47531" slew-fixed="-0.967277" slew-mixed="0.2069" slew-input="0.029327"/>
      <noise state="16" voh="0.46591" vih="0.29758" vih1="0.078982" vil="0.20223" vil1="0.078546" vol="0.034238"/>
      <noise state="17" voh="0.46456" vih="0.29687" vih1="0.07865" vil="0.19729" vil1="0.082538" vol="0.033682"/>
      <noise state="18" voh="0.46495" vih="0.2968" vih1="0.080229" vil="0.19729" vil1="0.080675" vol="0.034021"/>
      <noise state="20" voh="0.46481" vih="0.29719" vih1="0.079378" vil="0.19669" vil1="0.081597" vol="0.034403"/>
      <noise state="21" voh="0.46426" vih="0.2963" vih1="0.080386" vil="0.19226" vil1="0.083516" vol="0.034209"/>
      <noise state="22" voh="0.46453" vih="0.29659" vih1="0.080104" vil="0.19177" vil1="0.083732" vol="0.034621"/>
      <noise state="24" voh="0.4649" vih="0.29697" vih1="0.079604" vil="0.19697" vil1="0.081525" vol="0.034263"/>
      <noise state="25" voh="0.46417" vih="0.29681" vih1="0.080031" vil="0.19147" vil1="0.083546" vol="0.034557"/>
      <noise state="26" voh="0.46514" vih="0.29647" vih1="0.080138" vil="0.19194" vil1="0.083773" vol="0.034945"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.950365" energy="1.6025" short-circuit="0.0334774">
      <unseen delay-mean="0.01876" delay-worst="0.07127" slew-mean="0.01624" energy-mean="0.01329" noise-rms="0.001253"/>
      <fall current="1.66224" elasticity="0.926283" ramp="0.313036" capacitance="1.28494" fixed="0.0160854" slew-share="0.0112798" slew-root="0.414345" slew-step="2.59907" slew-fixed="0.486216" slew-mixed="0.826625" slew-input="0.056505"/>
      <rise current="1.79189" elasticity="0.901871" ramp="0.221022" capacitance="1.68881" fixed="0.0438905" slew-share="0.00179897" slew-root="0.50025" slew-step="2.8289" slew-fixed="-0.826572" slew-mixed="0.889232" slew-input="0.0243823"/>
      <noise state="6" voh="0.46452" vih="0.31051" vih1="0.081022" vil="0.23089" vil1="0.082544" vol="0.033845"/>
      <noise state="14" voh="0.46321" vih="0.30863" vih1="0.084144" vil="0.22867" vil1="0.085367" vol="0.03499"/>
      <noise state="22" voh="0.46309" vih="0.30823" vih1="0.083423" vil="0.22853" vil1="0.084906" vol="0.035236"/>
      <noise state="30" voh="0.46147" vih="0.30185" vih1="0.089515" vil="0.22162" vil1="0.090144" vol="0.037553"/>
      <noise state="38" voh="0.46311" vih="0.3084" vih1="0.083981" vil="0.22866" vil1="0.085443" vol="0.035122"/>
      <noise state="46" voh="0.46162" vih="0.30183" vih1="0.089997" vil="0.22156" vil1="0.090532" vol="0.037313"/>
      <noise state="54" voh="0.46184" vih="0.30172" vih1="0.091071" vil="0.22144" vil1="0.091495" vol="0.037195"/>
    </input>
    <input state="29" capacitance="0.967686" energy="1.71405" short-circuit="0.038193">
      <unseen delay-mean="0.01456" delay-worst="0.03943" slew-mean="0.01578" energy-mean="0.01491" noise-rms="0.002084"/>
      <fall current="1.55641" elasticity="0.901014" ramp="0.0601865" capacitance="1.35423" fixed="0.117029" slew-share="0.045517" slew-root="0.181414" slew-step="2.46387" slew-fixed="0.315425" slew-mixed="0.446559" slew-input="0.0564282"/>
      <rise current="1.78217" elasticity="0.900456" ramp="0.373048" capacitance="1.91736" fixed="-0.0517709" slew-share="-0.0120932" slew-root="0.514408" slew-step="2.79663" slew-fixed="-0.792647" slew-mixed="0.843737" slew-input="0.0229845"/>
      <noise state="5" voh="0.4659" vih="0.30788" vih1="0.085101" vil="0.22207" vil1="0.080781" vol="0.03569"/>
      <noise state="13" voh="0.46542" vih="0.30523" vih1="0.087832" vil="0.2194" vil1="0.082462" vol="0.036755"/>
      <noise state="21" voh="0.46534" vih="0.30519" vih1="0.087097" vil="0.21935" vil1="0.082319" vol="0.037695"/>
      <noise state="29" voh="0.46438" vih="0.29783" vih1="0.093661" vil="0.21216" vil1="0.08609" vol="0.039073"/>
      <noise state="37" voh="0.46546" vih="0.30519" vih1="0.087439" vil="0.21933" vil1="0.082459" vol="0.037046"/>
      <noise state="45" voh="0.46431" vih="0.29795" vih1="0.093351" vil="0.2122" vil1="0.086276" vol="0.039095"/>
      <noise state="53" voh="0.46404" vih="0.29802" vih1="0.093482" vil="0.21202" vil1="0.085988" vol="0.040054"/>
    </input>
    <input state="27" capacitance="0.997526" energy="1.86155" short-circuit="0.039683">
      <unseen delay-mean="0.0168" delay-worst="0.06048" slew-mean="0.02111" energy-mean="0.01309" noise-rms="0.00236"/>
      <fall current="1.53864" elasticity="0.913165" ramp="0.148531" capacitance="1.37492" fixed="0.150034" slew-share="-0.00332442" slew-root="0.124425" slew-step="2.43676" slew-fixed="0.296151" slew-mixed="0.254589" slew-input="0.0508682"/>
      <rise current="1.77531" elasticity="0.860173" ramp="0.268613" capacitance="2.56411" fixed="-0.340968" slew-share="-0.00876499" slew-root="0.504639" slew-step="2.7949" slew-fixed="-1.43867" slew-mixed="0.676365" slew-input="0.0266843"/>
      <noise state="3" voh="0.46921" vih="0.30479" vih1="0.088513" vil="0.20843" vil1="0.073892" vol="0.038535"/>
      <noise state="11" voh="0.46896" vih="0.3017" vih1="0.092167" vil="0.20586" vil1="0.074577" vol="0.039109"/>
      <noise state="19" voh="0.46902" vih="0.30149" vih1="0.092574" vil="0.20596" vil1="0.074382" vol="0.038897"/>
      <noise state="27" voh="0.46817" vih="0.29344" vih1="0.098063" vil="0.19899" vil1="0.076361" vol="0.041518"/>
      <noise state="35" voh="0.46893" vih="0.3017" vih1="0.091817" vil="0.20582" vil1="0.074828" vol="0.039468"/>
      <noise state="43" voh="0.46827" vih="0.29327" vih1="0.098363" vil="0.19891" vil1="0.076296" vol="0.042485"/>
      <noise state="51" voh="0.46831" vih="0.29346" vih1="0.097713" vil="0.19896" vil1="0.075504" vol="0.04212"/>
    </input>
    <input state="51" capacitance="0.981337" energy="1.91406" short-circuit="0.0352389">
      <unseen delay-mean="0.02028" delay-worst="0.06616" slew-mean="0.01512" energy-mean="0.01452" noise-rms="0.001777"/>
      <fall current="1.6141" elasticity="0.893963" ramp="0.0481525" capacitance="1.7827" fixed="-0.0282572" slew-share="0.0780082" slew-root="0.323914" slew-step="2.57773" slew-fixed="0.255385" slew-mixed="0.724142" slew-input="0.0600313"/>
      <rise current="1.64962" elasticity="0.882534" ramp="0.256798" capacitance="1.96876" fixed="0.126288" slew-share="-0.0142896" slew-root="0.23528" slew-step="2.59333" slew-fixed="-1.02852" slew-mixed="0.307424" slew-input="0.0257664"/>
      <noise state="48" voh="0.46199" vih="0.31377" vih1="0.0771" vil="0.23463" vil1="0.082554" vol="0.032393"/>
      <noise state="49" voh="0.46119" vih="0.31342" vih1="0.076966" vil="0.23317" vil1="0.084858" vol="0.032303"/>
      <noise state="50" voh="0.46123" vih="0.31364" vih1="0.07778" vil="0.23337" vil1="0.085445" vol="0.03221"/>
      <noise state="51" voh="0.45785" vih="0.31273" vih1="0.077265" vil="0.22957" vil1="0.091209" vol="0.032209"/>
      <noise state="52" voh="0.46099" vih="0.31334" vih1="0.077166" vil="0.23334" vil1="0.084703" vol="0.032283"/>
      <noise state="53" voh="0.45742" vih="0.31297" vih1="0.077726" vil="0.22959" vil1="0.091704" vol="0.032421"/>
      <noise state="54" voh="0.45812" vih="0.31266" vih1="0.077804" vil="0.22934" vil1="0.091949" vol="0.032139"/>
    </input>
    <input state="43" capacitance="0.996011" energy="2.06372" short-circuit="0.0390414">
      <unseen delay-mean="0.01551" delay-worst="0.04637" slew-mean="0.01994" energy-mean="0.0118" noise-rms="0.001299"/>
      <fall current="1.54277" elasticity="0.863493" ramp="0.0353504" capacitance="2.10565" fixed="-0.0817627" slew-share="0.0613574" slew-root="0.155806" slew-step="2.47521" slew-fixed="-0.320463" slew-mixed="0.455919" slew-input="0.044361"/>
      <rise current="1.66901" elasticity="0.896514" ramp="0.236158" capacitance="2.38165" fixed="-0.069015" slew-share="-0.0154645" slew-root="0.26043" slew-step="2.60577" slew-fixed="-1.47478" slew-mixed="0.254439" slew-input="0.0310204"/>
      <noise state="40" voh="0.46438" vih="0.31145" vih1="0.079697" vil="0.22515" vil1="0.081068" vol="0.033543"/>
      <noise state="41" voh="0.46323" vih="0.31112" vih1="0.078986" vil="0.22353" vil1="0.082702" vol="0.033998"/>
      <noise state="42" voh="0.46342" vih="0.31089" vih1="0.080986" vil="0.22354" vil1="0.084035" vol="0.033882"/>
      <noise state="43" voh="0.46059" vih="0.31065" vih1="0.079452" vil="0.21888" vil1="0.088979" vol="0.033846"/>
      <noise state="44" voh="0.4628" vih="0.31179" vih1="0.079667" vil="0.22368" vil1="0.083004" vol="0.034131"/>
      <noise state="45" voh="0.46054" vih="0.31041" vih1="0.080357" vil="0.21896" vil1="0.088622" vol="0.033738"/>
      <noise state="46" voh="0.46033" vih="0.3108" vih1="0.08051" vil="0.21891" vil1="0.089148" vol="0.033857"/>
    </input>
    <input state="27" capacitance="1.02475" energy="2.18876" short-circuit="0.0453932">
      <unseen delay-mean="0.02139" delay-worst="0.09753" slew-mean="0.02022" energy-mean="0.01478" noise-rms="0.001459"/>
      <fall current="1.52004" elasticity="0.927581" ramp="0.00642652" capacitance="1.88922" fixed="0.139587" slew-share="0.0391846" slew-root="0.0602334" slew-step="2.41102" slew-fixed="0.134807" slew-mixed="0.206645" slew-input="0.0505194"/>
      <rise current="1.6436" elasticity="0.884898" ramp="0.193986" capacitance="2.69057" fixed="-0.137645" slew-share="-0.00180486" slew-root="0.217729" slew-step="2.58117" slew-fixed="-1.66891" slew-mixed="0.318548" slew-input="0.0260613"/>
      <noise state="24" voh="0.46792" vih="0.30904" vih1="0.082442" vil="0.2108" vil1="0.074728" vol="0.035443"/>
      <noise state="25" voh="0.46748" vih="0.30803" vih1="0.083374" vil="0.20923" vil1="0.076187" vol="0.035612"/>
      <noise state="26" voh="0.4672" vih="0.30849" vih1="0.083413" vil="0.20905" vil1="0.076011" vol="0.03537"/>
      <noise state="27" voh="0.46575" vih="0.30731" vih1="0.081739" vil="0.20382" vil1="0.080883" vol="0.035395"/>
      <noise state="28" voh="0.46722" vih="0.30868" vih1="0.082793" vil="0.209" vil1="0.076308" vol="0.035558"/>
      <noise state="29" voh="0.46551" vih="0.30824" vih1="0.083172" vil="0.20342" vil1="0.080535" vol="0.035594"/>
      <noise state="30" voh="0.46534" vih="0.30815" vih1="0.082936" vil="0.20343" vil1="0.080563" vol="0.035286"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.956059" energy="1.97875" short-circuit="0.02604">
      <unseen delay-mean="0.01889" delay-worst="0.1078" slew-mean="0.01804" energy-mean="0.01703" noise-rms="0.0007819"/>
      <fall current="1.77899" elasticity="0.955585" ramp="0.298698" capacitance="1.56118" fixed="0.387031" slew-share="0.00824023" slew-root="0.475618" slew-step="2.73586" slew-fixed="-0.663141" slew-mixed="0.921131" slew-input="0.021127"/>
      <rise current="1.64656" elasticity="0.895674" ramp="0.0882001" capacitance="1.64966" fixed="0.101906" slew-share="-0.00159886" slew-root="0.217204" slew-step="2.60325" slew-fixed="-0.724027" slew-mixed="0.25866" slew-input="0.0296581"/>
      <noise state="2" voh="0.46065" vih="0.30209" vih1="0.074837" vil="0.21663" vil1="0.088885" vol="0.031659"/>
      <noise state="4" voh="0.46854" vih="0.28316" vih1="0.088282" vil="0.19785" vil1="0.075162" vol="0.039798"/>
    </input>
    <input state="1" capacitance="1.00105" energy="1.81103" short-circuit="0.0350902">
      <unseen delay-mean="0.01785" delay-worst="0.07818" slew-mean="0.01634" energy-mean="0.01519" noise-rms="0.0009742"/>
      <fall current="1.63843" elasticity="0.903442" ramp="0.050482" capacitance="1.81213" fixed="0.0992705" slew-share="0.0294734" slew-root="0.16797" slew-step="2.57512" slew-fixed="-0.891023" slew-mixed="0.270195" slew-input="0.0304313"/>
      <rise current="1.65286" elasticity="0.874451" ramp="0.399512" capacitance="1.74914" fixed="0.146465" slew-share="-0.0235713" slew-root="0.229051" slew-step="2.622" slew-fixed="-1.04702" slew-mixed="0.339408" slew-input="0.0267207"/>
      <noise state="1" voh="0.4659" vih="0.29789" vih1="0.078468" vil="0.20214" vil1="0.078803" vol="0.0344"/>
      <noise state="4" voh="0.46569" vih="0.29794" vih1="0.078454" vil="0.20205" vil1="0.07861" vol="0.034282"/>
    </input>
    <input state="1" capacitance="0.955902" energy="1.51436" short-circuit="0.0328874">
      <unseen delay-mean="0.01484" delay-worst="0.05599" slew-mean="0.01805" energy-mean="0.02324" noise-rms="0.001773"/>
      <fall current="1.78369" elasticity="0.908935" ramp="0.230892" capacitance="0.995247" fixed="0.322376" slew-share="0.0206524" slew-root="0.476514" slew-step="2.74335" slew-fixed="0.529028" slew-mixed="1.17906" slew-input="0.0336459"/>
      <rise current="1.80002" elasticity="0.928193" ramp="0.28056" capacitance="1.41724" fixed="0.169155" slew-share="0.00351172" slew-root="0.496143" slew-step="2.78893" slew-fixed="-0.530753" slew-mixed="0.964627" slew-input="0.0213008"/>
      <noise state="1" voh="0.46416" vih="0.2899" vih1="0.085833" vil="0.21011" vil1="0.085903" vol="0.035862"/>
      <noise state="2" voh="0.46416" vih="0.2899" vih1="0.085689" vil="0.21003" vil1="0.085735" vol="0.035822"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.885014" energy="1.90257" short-circuit="0.0285804">
      <unseen delay-mean="0.01061" delay-worst="0.03434" slew-mean="0.01609" energy-mean="0.007845" noise-rms="0.0009244"/>
      <fall current="1.56825" elasticity="0.880191" ramp="0.118747" capacitance="2.06211" fixed="-0.00135411" slew-share="0.0361222" slew-root="0.189863" slew-step="2.51426" slew-fixed="-1.22186" slew-mixed="0.301609" slew-input="0.0400478"/>
      <rise current="1.63679" elasticity="0.873907" ramp="0.129945" capacitance="1.76134" fixed="0.152745" slew-share="0.0106338" slew-root="0.179618" slew-step="2.58772" slew-fixed="-1.0748" slew-mixed="0.384302" slew-input="0.0227041"/>
      <noise state="6" voh="0.46063" vih="0.31047" vih1="0.080003" vil="0.21891" vil1="0.088979" vol="0.03381"/>
      <noise state="8" voh="0.46572" vih="0.28117" vih1="0.08934" vil="0.18936" vil1="0.081672" vol="0.039008"/>
    </input>
    <input state="5" capacitance="1.00027" energy="1.99794" short-circuit="0.03382">
      <unseen delay-mean="0.01112" delay-worst="0.03192" slew-mean="0.01847" energy-mean="0.01117" noise-rms="0.001943"/>
      <fall current="1.52725" elasticity="0.903387" ramp="0.0162666" capacitance="1.85265" fixed="0.146291" slew-share="0.0347648" slew-root="0.0505766" slew-step="2.43652" slew-fixed="-0.864005" slew-mixed="0.19076" slew-input="0.0349388"/>
      <rise current="1.64163" elasticity="0.872986" ramp="0.191829" capacitance="2.1406" fixed="-0.0179502" slew-share="-0.00306647" slew-root="0.209506" slew-step="2.58739" slew-fixed="-1.17149" slew-mixed="0.260886" slew-input="0.0329001"/>
      <noise state="5" voh="0.46583" vih="0.30813" vih1="0.083718" vil="0.20349" vil1="0.080184" vol="0.03609"/>
      <noise state="8" voh="0.46453" vih="0.29668" vih1="0.080209" vil="0.19159" vil1="0.083533" vol="0.034693"/>
    </input>
    <input state="3" capacitance="0.952884" energy="1.9578" short-circuit="0.0217916">
      <unseen delay-mean="0.01507" delay-worst="0.04374" slew-mean="0.02049" energy-mean="0.009168" noise-rms="0.001512"/>
      <fall current="1.60923" elasticity="0.893254" ramp="0.034256" capacitance="1.95443" fixed="0.0329841" slew-share="0.0565807" slew-root="0.320059" slew-step="2.58609" slew-fixed="-1.30449" slew-mixed="0.712133" slew-input="0.0241648"/>
      <rise current="1.65424" elasticity="0.913799" ramp="0.276315" capacitance="1.38664" fixed="0.319912" slew-share="-0.0137261" slew-root="0.218472" slew-step="2.60714" slew-fixed="-0.340892" slew-mixed="0.284319" slew-input="0.02938"/>
      <noise state="3" voh="0.4574" vih="0.31319" vih1="0.077257" vil="0.22964" vil1="0.090968" vol="0.032464"/>
      <noise state="8" voh="0.46758" vih="0.27036" vih1="0.091131" vil="0.18711" vil1="0.077297" vol="0.042553"/>
    </input>
    <input state="2" capacitance="0.963802" energy="1.65872" short-circuit="0.0307083">
      <unseen delay-mean="0.01481" delay-worst="0.04321" slew-mean="0.01793" energy-mean="0.01982" noise-rms="0.0008109"/>
      <fall current="1.80449" elasticity="0.933106" ramp="0.445475" capacitance="1.44876" fixed="0.266951" slew-share="-0.00670049" slew-root="0.506358" slew-step="2.79278" slew-fixed="-0.139524" slew-mixed="0.919168" slew-input="0.0236744"/>
      <rise current="1.87445" elasticity="0.925194" ramp="0.201593" capacitance="1.05526" fixed="0.200435" slew-share="0.0219454" slew-root="0.528298" slew-step="2.83705" slew-fixed="0.745342" slew-mixed="1.36866" slew-input="0.0436664"/>
      <noise state="1" voh="0.46472" vih="0.29713" vih1="0.080963" vil="0.21746" vil1="0.082096" vol="0.034444"/>
      <noise state="2" voh="0.46552" vih="0.29668" vih1="0.080882" vil="0.21729" vil1="0.081943" vol="0.033762"/>
      <noise state="3" voh="0.46581" vih="0.28264" vih1="0.082136" vil="0.20314" vil1="0.081023" vol="0.034891"/>
      <noise state="4" voh="0.46528" vih="0.29684" vih1="0.080906" vil="0.21735" vil1="0.081907" vol="0.033884"/>
      <noise state="5" voh="0.46595" vih="0.28264" vih1="0.082389" vil="0.20313" vil1="0.081758" vol="0.034961"/>
      <noise state="6" voh="0.46581" vih="0.28259" vih1="0.082244" vil="0.20298" vil1="0.081103" vol="0.035035"/>
    </input>
  </topology>
</cell-models>

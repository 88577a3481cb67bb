<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.4V" fingerprint="50fca11f4a2a4eb1"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.99101" energy="1.65035" short-circuit="0.01845">
      <unseen delay-mean="0.0215" delay-worst="0.08364" slew-mean="0.03179" energy-mean="0.02737" noise-rms="0.0004219"/>
      <fall current="2.20789" elasticity="0.953926" ramp="0.691496" capacitance="0.945649" fixed="0.692825" slew-share="0.00455909" slew-root="0.653835" slew-step="2.92286" slew-fixed="-0.338092" slew-mixed="1.74235" slew-input="0.0203679"/>
      <rise current="2.21501" elasticity="0.98458" ramp="0.669361" capacitance="0.94065" fixed="0.691327" slew-share="0.00992505" slew-root="0.650588" slew-step="2.89037" slew-fixed="-0.381855" slew-mixed="1.80617" slew-input="0.0188738"/>
      <noise state="0" voh="0.37797" vih="0.22982" vih1="0.051305" vil="0.17021" vil1="0.051293" vol="0.021853"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.977878" energy="1.45678" short-circuit="0.0218722">
      <unseen delay-mean="0.01937" delay-worst="0.07096" slew-mean="0.02331" energy-mean="0.02297" noise-rms="0.0005925"/>
      <fall current="1.85095" elasticity="0.961877" ramp="0.322316" capacitance="0.734541" fixed="0.559203" slew-share="0.0345452" slew-root="0.50815" slew-step="2.64413" slew-fixed="0.257523" slew-mixed="1.33447" slew-input="0.0253323"/>
      <rise current="2.25998" elasticity="0.950476" ramp="0.764641" capacitance="0.860201" fixed="0.61899" slew-share="-0.0112932" slew-root="0.697493" slew-step="3.00074" slew-fixed="-0.179555" slew-mixed="1.7095" slew-input="0.0247881"/>
      <noise state="2" voh="0.37634" vih="0.23769" vih1="0.05605" vil="0.1771" vil1="0.056481" vol="0.023599"/>
    </input>
    <input state="1" capacitance="1.00515" energy="1.69879" short-circuit="0.0238432">
      <unseen delay-mean="0.01906" delay-worst="0.07402" slew-mean="0.02651" energy-mean="0.02023" noise-rms="0.0004355"/>
      <fall current="1.72112" elasticity="0.92374" ramp="0.398938" capacitance="1.3048" fixed="0.338227" slew-share="0.00363667" slew-root="0.299713" slew-step="2.51452" slew-fixed="-0.723557" slew-mixed="0.602865" slew-input="0.0224381"/>
      <rise current="2.24835" elasticity="0.946067" ramp="0.58285" capacitance="1.57417" fixed="0.196742" slew-share="0.00416647" slew-root="0.71209" slew-step="3.03347" slew-fixed="-0.812965" slew-mixed="1.52787" slew-input="0.0181381"/>
      <noise state="1" voh="0.37796" vih="0.23458" vih1="0.05596" vil="0.17189" vil1="0.052141" vol="0.025179"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.971513" energy="1.3445" short-circuit="0.0216306">
      <unseen delay-mean="0.01683" delay-worst="0.04647" slew-mean="0.02647" energy-mean="0.01523" noise-rms="0.0003707"/>
      <fall current="1.68394" elasticity="0.931617" ramp="0.303164" capacitance="0.957884" fixed="0.235406" slew-share="0.0429628" slew-root="0.38634" slew-step="2.51023" slew-fixed="-0.0726935" slew-mixed="1.03955" slew-input="0.0246635"/>
      <rise current="2.31166" elasticity="1.00627" ramp="0.968596" capacitance="1.01202" fixed="0.367563" slew-share="-0.0602941" slew-root="0.757981" slew-step="3.05493" slew-fixed="-0.426383" slew-mixed="1.61541" slew-input="0.0248203"/>
      <noise state="6" voh="0.37514" vih="0.24414" vih1="0.058796" vil="0.18288" vil1="0.059238" vol="0.025089"/>
    </input>
    <input state="5" capacitance="0.985726" energy="1.54345" short-circuit="0.025766">
      <unseen delay-mean="0.01979" delay-worst="0.06561" slew-mean="0.02184" energy-mean="0.01936" noise-rms="0.0003599"/>
      <fall current="1.62174" elasticity="0.913873" ramp="0.289198" capacitance="1.23442" fixed="0.225373" slew-share="0.0221241" slew-root="0.26983" slew-step="2.42771" slew-fixed="-0.431939" slew-mixed="0.556756" slew-input="0.0276432"/>
      <rise current="2.25266" elasticity="0.987452" ramp="0.742059" capacitance="1.11768" fixed="0.466246" slew-share="-0.0047833" slew-root="0.673987" slew-step="2.97707" slew-fixed="-0.207467" slew-mixed="1.63379" slew-input="0.0220044"/>
      <noise state="5" voh="0.37636" vih="0.24194" vih1="0.059247" vil="0.17863" vil1="0.056938" vol="0.026348"/>
    </input>
    <input state="3" capacitance="1.00577" energy="1.79131" short-circuit="0.0241307">
      <unseen delay-mean="0.01811" delay-worst="0.07092" slew-mean="0.02287" energy-mean="0.01946" noise-rms="0.0003064"/>
      <fall current="1.59679" elasticity="0.935797" ramp="0.105502" capacitance="1.29208" fixed="0.298128" slew-share="0.0206952" slew-root="0.175347" slew-step="2.39406" slew-fixed="-0.513234" slew-mixed="0.338202" slew-input="0.0277251"/>
      <rise current="2.2525" elasticity="0.965057" ramp="0.672158" capacitance="1.36911" fixed="0.410635" slew-share="0.00508918" slew-root="0.6838" slew-step="3.00373" slew-fixed="-0.180675" slew-mixed="1.55591" slew-input="0.0218267"/>
      <noise state="3" voh="0.37789" vih="0.23949" vih1="0.060012" vil="0.17269" vil1="0.052966" vol="0.027556"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.970159" energy="1.25657" short-circuit="0.0234096">
      <unseen delay-mean="0.01764" delay-worst="0.08298" slew-mean="0.02179" energy-mean="0.01518" noise-rms="0.0009134"/>
      <fall current="1.58621" elasticity="0.922238" ramp="0.135294" capacitance="1.06376" fixed="0.0321074" slew-share="0.0836053" slew-root="0.269919" slew-step="2.40404" slew-fixed="-0.13938" slew-mixed="0.71657" slew-input="0.0342861"/>
      <rise current="2.33852" elasticity="1.02414" ramp="0.966424" capacitance="0.949957" fixed="0.29861" slew-share="-0.0627751" slew-root="0.780187" slew-step="3.10571" slew-fixed="-0.353333" slew-mixed="1.71608" slew-input="0.0253744"/>
      <noise state="14" voh="0.37463" vih="0.24914" vih1="0.061065" vil="0.18744" vil1="0.06139" vol="0.026282"/>
    </input>
    <input state="13" capacitance="0.976264" energy="1.42974" short-circuit="0.0259751">
      <unseen delay-mean="0.01973" delay-worst="0.08171" slew-mean="0.02031" energy-mean="0.01533" noise-rms="0.0008943"/>
      <fall current="1.55813" elasticity="0.916579" ramp="0.0784296" capacitance="1.14752" fixed="0.189024" slew-share="0.0584656" slew-root="0.201525" slew-step="2.39694" slew-fixed="-0.371066" slew-mixed="0.490462" slew-input="0.0431858"/>
      <rise current="2.22169" elasticity="0.956193" ramp="0.685079" capacitance="1.03408" fixed="0.397004" slew-share="0.00492849" slew-root="0.661545" slew-step="2.98593" slew-fixed="-0.129622" slew-mixed="1.5194" slew-input="0.0266195"/>
      <noise state="13" voh="0.3754" vih="0.24769" vih1="0.061768" vil="0.18409" vil1="0.059904" vol="0.027276"/>
    </input>
    <input state="11" capacitance="0.985612" energy="1.64397" short-circuit="0.0191774">
      <unseen delay-mean="0.01588" delay-worst="0.05806" slew-mean="0.01864" energy-mean="0.01455" noise-rms="0.0005393"/>
      <fall current="1.54034" elasticity="0.940119" ramp="0.0215476" capacitance="1.07575" fixed="0.350894" slew-share="0.0631842" slew-root="0.127655" slew-step="2.34612" slew-fixed="-0.154151" slew-mixed="0.353797" slew-input="0.0405979"/>
      <rise current="2.29428" elasticity="1.03415" ramp="0.840292" capacitance="1.20375" fixed="0.389379" slew-share="-0.0244932" slew-root="0.713848" slew-step="3.01582" slew-fixed="0.0111592" slew-mixed="1.4901" slew-input="0.0263343"/>
      <noise state="11" voh="0.37629" vih="0.2458" vih1="0.061853" vil="0.17926" vil1="0.057475" vol="0.027881"/>
    </input>
    <input state="7" capacitance="1.0053" energy="1.80474" short-circuit="0.0187055">
      <unseen delay-mean="0.01939" delay-worst="0.09557" slew-mean="0.01736" energy-mean="0.01515" noise-rms="0.0006814"/>
      <fall current="1.53063" elasticity="0.93085" ramp="0.0360625" capacitance="1.10218" fixed="0.380794" slew-share="0.0431709" slew-root="0.0967071" slew-step="2.33643" slew-fixed="-0.21443" slew-mixed="0.263469" slew-input="0.0323523"/>
      <rise current="2.23353" elasticity="0.976836" ramp="0.67848" capacitance="1.7075" fixed="0.000707036" slew-share="-0.0177216" slew-root="0.728436" slew-step="3.01343" slew-fixed="-0.462319" slew-mixed="1.27184" slew-input="0.0276173"/>
      <noise state="7" voh="0.37755" vih="0.24448" vih1="0.062458" vil="0.17341" vil1="0.05433" vol="0.029151"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.978407" energy="1.76967" short-circuit="0.0195617">
      <unseen delay-mean="0.01732" delay-worst="0.07676" slew-mean="0.02624" energy-mean="0.01873" noise-rms="0.0003994"/>
      <fall current="2.2323" elasticity="0.948961" ramp="0.640225" capacitance="1.16642" fixed="0.363301" slew-share="0.00128232" slew-root="0.691479" slew-step="2.95383" slew-fixed="0.159765" slew-mixed="1.74648" slew-input="0.0349371"/>
      <rise current="1.83875" elasticity="0.938799" ramp="0.291565" capacitance="1.48015" fixed="0.277344" slew-share="0.0299279" slew-root="0.517624" slew-step="2.67363" slew-fixed="-0.638423" slew-mixed="1.14604" slew-input="0.0190466"/>
      <noise state="0" voh="0.37718" vih="0.22614" vih1="0.054189" vil="0.16602" vil1="0.053958" vol="0.022857"/>
      <noise state="2" voh="0.37613" vih="0.22288" vih1="0.056263" vil="0.16227" vil1="0.055905" vol="0.023558"/>
      <noise state="4" voh="0.37637" vih="0.22287" vih1="0.056315" vil="0.16229" vil1="0.055877" vol="0.023676"/>
    </input>
    <input state="4" capacitance="0.991354" energy="1.85736" short-circuit="0.0200998">
      <unseen delay-mean="0.01559" delay-worst="0.0585" slew-mean="0.02305" energy-mean="0.01332" noise-rms="0.0002873"/>
      <fall current="1.87771" elasticity="0.982538" ramp="0.329281" capacitance="1.39609" fixed="0.434786" slew-share="0.0265381" slew-root="0.528664" slew-step="2.69891" slew-fixed="-0.368866" slew-mixed="1.22413" slew-input="0.0212185"/>
      <rise current="1.764" elasticity="0.970164" ramp="0.262846" capacitance="1.21415" fixed="0.532494" slew-share="0.0134807" slew-root="0.309702" slew-step="2.54332" slew-fixed="-0.422182" slew-mixed="0.4972" slew-input="0.0297843"/>
      <noise state="4" voh="0.37283" vih="0.23603" vih1="0.05695" vil="0.17283" vil1="0.061119" vol="0.023973"/>
    </input>
    <input state="2" capacitance="1.01735" energy="2.09153" short-circuit="0.0225989">
      <unseen delay-mean="0.01331" delay-worst="0.03733" slew-mean="0.02525" energy-mean="0.01413" noise-rms="0.0006383"/>
      <fall current="1.75075" elasticity="0.947064" ramp="0.239402" capacitance="2.01057" fixed="0.140452" slew-share="0.0140979" slew-root="0.312652" slew-step="2.54412" slew-fixed="-1.11069" slew-mixed="0.389168" slew-input="0.0278799"/>
      <rise current="1.74958" elasticity="0.946632" ramp="0.278738" capacitance="1.71023" fixed="0.405243" slew-share="0.0152913" slew-root="0.305386" slew-step="2.57679" slew-fixed="-1.07052" slew-mixed="0.556316" slew-input="0.0218106"/>
      <noise state="2" voh="0.37441" vih="0.23284" vih1="0.056705" vil="0.16718" vil1="0.056954" vol="0.024996"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.966457" energy="1.60657" short-circuit="0.017154">
      <unseen delay-mean="0.0156" delay-worst="0.043" slew-mean="0.02018" energy-mean="0.01411" noise-rms="0.0002176"/>
      <fall current="1.83451" elasticity="0.941337" ramp="0.341095" capacitance="1.14167" fixed="0.216463" slew-share="0.0199208" slew-root="0.525418" slew-step="2.63585" slew-fixed="0.167303" slew-mixed="1.20431" slew-input="0.045192"/>
      <rise current="1.86668" elasticity="0.976743" ramp="0.414505" capacitance="1.25276" fixed="0.324761" slew-share="0.0167658" slew-root="0.527542" slew-step="2.68379" slew-fixed="-0.331353" slew-mixed="1.14986" slew-input="0.0239476"/>
      <noise state="2" voh="0.37522" vih="0.2342" vih1="0.059227" vil="0.17288" vil1="0.059448" vol="0.024762"/>
      <noise state="6" voh="0.37456" vih="0.23081" vih1="0.061783" vil="0.16909" vil1="0.061728" vol="0.02563"/>
      <noise state="10" voh="0.37439" vih="0.23085" vih1="0.061672" vil="0.16915" vil1="0.061899" vol="0.02549"/>
    </input>
    <input state="5" capacitance="0.994225" energy="1.75316" short-circuit="0.0247859">
      <unseen delay-mean="0.0176" delay-worst="0.05018" slew-mean="0.02063" energy-mean="0.02114" noise-rms="0.0004878"/>
      <fall current="1.73957" elasticity="0.94393" ramp="0.329413" capacitance="1.28605" fixed="0.27672" slew-share="0.0059066" slew-root="0.311875" slew-step="2.50727" slew-fixed="-0.0317339" slew-mixed="0.604716" slew-input="0.0333422"/>
      <rise current="1.85193" elasticity="0.932483" ramp="0.364914" capacitance="1.60982" fixed="0.187384" slew-share="0.0240754" slew-root="0.531339" slew-step="2.71308" slew-fixed="-0.547965" slew-mixed="0.993087" slew-input="0.0216242"/>
      <noise state="1" voh="0.37706" vih="0.23065" vih1="0.059021" vil="0.16771" vil1="0.054898" vol="0.026354"/>
      <noise state="5" voh="0.37649" vih="0.22712" vih1="0.061886" vil="0.16412" vil1="0.057013" vol="0.027337"/>
      <noise state="9" voh="0.37616" vih="0.2271" vih1="0.061441" vil="0.16387" vil1="0.056768" vol="0.027459"/>
    </input>
    <input state="9" capacitance="0.991742" energy="1.92289" short-circuit="0.0190533">
      <unseen delay-mean="0.0217" delay-worst="0.178" slew-mean="0.02119" energy-mean="0.01313" noise-rms="0.0004804"/>
      <fall current="1.85243" elasticity="0.929185" ramp="0.5189" capacitance="1.70193" fixed="0.120134" slew-share="-0.0106881" slew-root="0.563838" slew-step="2.68885" slew-fixed="-0.275499" slew-mixed="1.14426" slew-input="0.0345673"/>
      <rise current="1.71854" elasticity="0.918827" ramp="0.0991046" capacitance="1.67222" fixed="0.237804" slew-share="0.0441875" slew-root="0.279882" slew-step="2.50123" slew-fixed="-0.735757" slew-mixed="0.383908" slew-input="0.0284979"/>
      <noise state="8" voh="0.37439" vih="0.23632" vih1="0.056657" vil="0.17505" vil1="0.058859" vol="0.023668"/>
      <noise state="9" voh="0.37267" vih="0.23599" vih1="0.056917" vil="0.17287" vil1="0.061484" vol="0.023858"/>
      <noise state="10" voh="0.3728" vih="0.23595" vih1="0.056745" vil="0.17285" vil1="0.061402" vol="0.023871"/>
    </input>
    <input state="5" capacitance="1.01738" energy="2.12295" short-circuit="0.0175568">
      <unseen delay-mean="0.01414" delay-worst="0.04889" slew-mean="0.02086" energy-mean="0.006244" noise-rms="0.0005338"/>
      <fall current="1.7117" elasticity="0.929605" ramp="0.228207" capacitance="1.8631" fixed="0.152202" slew-share="0.0322982" slew-root="0.268385" slew-step="2.5016" slew-fixed="-0.401012" slew-mixed="0.480552" slew-input="0.032668"/>
      <rise current="1.72335" elasticity="0.909686" ramp="0.283365" capacitance="2.02538" fixed="0.179652" slew-share="0.0153421" slew-root="0.302258" slew-step="2.54162" slew-fixed="-1.15665" slew-mixed="0.412901" slew-input="0.0243695"/>
      <noise state="4" voh="0.37602" vih="0.23325" vih1="0.056663" vil="0.16959" vil1="0.054479" vol="0.025019"/>
      <noise state="5" voh="0.37479" vih="0.2328" vih1="0.056647" vil="0.16717" vil1="0.056887" vol="0.025412"/>
      <noise state="6" voh="0.37468" vih="0.23284" vih1="0.056875" vil="0.16712" vil1="0.056688" vol="0.025451"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.973148" energy="1.57927" short-circuit="0.0220031">
      <unseen delay-mean="0.01772" delay-worst="0.05921" slew-mean="0.01762" energy-mean="0.01585" noise-rms="0.0004468"/>
      <fall current="2.24141" elasticity="0.933074" ramp="0.621411" capacitance="1.21358" fixed="0.180899" slew-share="-0.00399058" slew-root="0.713716" slew-step="3.00452" slew-fixed="-0.0941134" slew-mixed="1.63015" slew-input="0.0355633"/>
      <rise current="1.68055" elasticity="0.926381" ramp="0.161016" capacitance="1.23054" fixed="0.244037" slew-share="0.0608302" slew-root="0.382335" slew-step="2.53181" slew-fixed="-0.2117" slew-mixed="0.856337" slew-input="0.030873"/>
      <noise state="0" voh="0.37543" vih="0.21993" vih1="0.057997" vil="0.15901" vil1="0.057661" vol="0.024166"/>
      <noise state="4" voh="0.37497" vih="0.21721" vih1="0.059405" vil="0.156" vil1="0.058907" vol="0.024784"/>
      <noise state="8" voh="0.37473" vih="0.2173" vih1="0.059327" vil="0.15615" vil1="0.05894" vol="0.024551"/>
    </input>
    <input state="4" capacitance="0.987072" energy="1.7952" short-circuit="0.0206789">
      <unseen delay-mean="0.01379" delay-worst="0.04615" slew-mean="0.02361" energy-mean="0.01509" noise-rms="0.000507"/>
      <fall current="2.23712" elasticity="0.961614" ramp="0.713673" capacitance="1.36127" fixed="0.28512" slew-share="-0.00445138" slew-root="0.685865" slew-step="2.97015" slew-fixed="-0.000760528" slew-mixed="1.60931" slew-input="0.032488"/>
      <rise current="1.62536" elasticity="0.886186" ramp="0.147629" capacitance="1.69221" fixed="0.117623" slew-share="0.0339147" slew-root="0.2717" slew-step="2.45954" slew-fixed="-0.874844" slew-mixed="0.455295" slew-input="0.0297476"/>
      <noise state="0" voh="0.37418" vih="0.22457" vih1="0.054871" vil="0.1616" vil1="0.057625" vol="0.022833"/>
      <noise state="4" voh="0.37368" vih="0.22141" vih1="0.056939" vil="0.15818" vil1="0.059424" vol="0.023563"/>
      <noise state="8" voh="0.37372" vih="0.22141" vih1="0.056972" vil="0.15822" vil1="0.059318" vol="0.023578"/>
    </input>
    <input state="8" capacitance="0.992605" energy="1.84821" short-circuit="0.0213926">
      <unseen delay-mean="0.01773" delay-worst="0.05395" slew-mean="0.02113" energy-mean="0.01529" noise-rms="0.0004959"/>
      <fall current="1.8684" elasticity="0.976265" ramp="0.416506" capacitance="1.69764" fixed="0.164975" slew-share="0.00370772" slew-root="0.560068" slew-step="2.72244" slew-fixed="-0.655773" slew-mixed="1.02175" slew-input="0.0254484"/>
      <rise current="1.608" elasticity="0.956102" ramp="0.0996333" capacitance="1.11571" fixed="0.457231" slew-share="0.0224282" slew-root="0.180615" slew-step="2.40232" slew-fixed="-0.208626" slew-mixed="0.301944" slew-input="0.0332103"/>
      <noise state="8" voh="0.37002" vih="0.23519" vih1="0.057729" vil="0.16832" vil1="0.066444" vol="0.023986"/>
    </input>
    <input state="4" capacitance="1.01866" energy="2.03666" short-circuit="0.0227831">
      <unseen delay-mean="0.01358" delay-worst="0.05904" slew-mean="0.02015" energy-mean="0.01099" noise-rms="0.0004451"/>
      <fall current="1.74845" elasticity="0.933746" ramp="0.460748" capacitance="1.916" fixed="0.181137" slew-share="-0.0141288" slew-root="0.328779" slew-step="2.56402" slew-fixed="-0.853055" slew-mixed="0.438643" slew-input="0.0257848"/>
      <rise current="1.5937" elasticity="0.915266" ramp="0.0619201" capacitance="1.65124" fixed="0.252379" slew-share="0.0328972" slew-root="0.165354" slew-step="2.39103" slew-fixed="-0.735842" slew-mixed="0.3025" slew-input="0.0248498"/>
      <noise state="4" voh="0.37252" vih="0.23211" vih1="0.058022" vil="0.16218" vil1="0.060492" vol="0.025614"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.974659" energy="1.76952" short-circuit="0.0209409">
      <unseen delay-mean="0.01786" delay-worst="0.04762" slew-mean="0.01879" energy-mean="0.01102" noise-rms="0.0004509"/>
      <fall current="2.23755" elasticity="0.961325" ramp="0.602411" capacitance="1.38141" fixed="0.0485142" slew-share="0.00148762" slew-root="0.704597" slew-step="2.9402" slew-fixed="0.256775" slew-mixed="1.6607" slew-input="0.0448812"/>
      <rise current="1.67082" elasticity="0.882955" ramp="0.271757" capacitance="1.67221" fixed="0.0672085" slew-share="0.0401948" slew-root="0.405519" slew-step="2.54105" slew-fixed="-0.595122" slew-mixed="0.739779" slew-input="0.0285822"/>
      <noise state="0" voh="0.37628" vih="0.22285" vih1="0.056272" vil="0.16226" vil1="0.05589" vol="0.023656"/>
      <noise state="2" voh="0.37564" vih="0.21999" vih1="0.057823" vil="0.15915" vil1="0.057183" vol="0.024155"/>
      <noise state="4" voh="0.37572" vih="0.21987" vih1="0.057977" vil="0.15888" vil1="0.057578" vol="0.02439"/>
      <noise state="8" voh="0.37546" vih="0.22003" vih1="0.058089" vil="0.15915" vil1="0.05768" vol="0.024044"/>
      <noise state="10" voh="0.37482" vih="0.21726" vih1="0.059279" vil="0.15607" vil1="0.058877" vol="0.024651"/>
      <noise state="12" voh="0.3749" vih="0.21729" vih1="0.058985" vil="0.15612" vil1="0.058424" vol="0.024626"/>
      <noise state="16" voh="0.37561" vih="0.21987" vih1="0.057837" vil="0.15891" vil1="0.057283" vol="0.024321"/>
      <noise state="18" voh="0.37469" vih="0.21732" vih1="0.059287" vil="0.15613" vil1="0.058853" vol="0.024509"/>
      <noise state="20" voh="0.37479" vih="0.2173" vih1="0.059063" vil="0.15611" vil1="0.058574" vol="0.024548"/>
    </input>
    <input state="12" capacitance="0.976521" energy="1.84245" short-circuit="0.0195032">
      <unseen delay-mean="0.01726" delay-worst="0.0655" slew-mean="0.01709" energy-mean="0.01134" noise-rms="0.00039"/>
      <fall current="1.8564" elasticity="0.971832" ramp="0.349812" capacitance="1.29393" fixed="0.373837" slew-share="0.0324566" slew-root="0.510544" slew-step="2.6512" slew-fixed="0.296114" slew-mixed="1.16195" slew-input="0.0420382"/>
      <rise current="1.63865" elasticity="0.917491" ramp="0.263767" capacitance="1.39844" fixed="0.386015" slew-share="0.0213074" slew-root="0.282669" slew-step="2.47339" slew-fixed="-0.393559" slew-mixed="0.481653" slew-input="0.0353823"/>
      <noise state="4" voh="0.37206" vih="0.23247" vih1="0.060063" vil="0.16885" vil1="0.063898" vol="0.024628"/>
      <noise state="12" voh="0.37176" vih="0.22924" vih1="0.062433" vil="0.16537" vil1="0.065902" vol="0.025393"/>
      <noise state="20" voh="0.37156" vih="0.22929" vih1="0.062504" vil="0.16525" vil1="0.065629" vol="0.025404"/>
    </input>
    <input state="10" capacitance="1.00151" energy="2.01088" short-circuit="0.0217844">
      <unseen delay-mean="0.01618" delay-worst="0.05277" slew-mean="0.01881" energy-mean="0.009806" noise-rms="0.0005095"/>
      <fall current="1.73439" elasticity="0.931086" ramp="0.326645" capacitance="1.77138" fixed="0.13922" slew-share="0.00424998" slew-root="0.314333" slew-step="2.53282" slew-fixed="-0.46486" slew-mixed="0.470703" slew-input="0.0352143"/>
      <rise current="1.6318" elasticity="0.917111" ramp="0.280315" capacitance="1.78739" fixed="0.265719" slew-share="0.0283146" slew-root="0.269668" slew-step="2.46578" slew-fixed="-0.780372" slew-mixed="0.48366" slew-input="0.0266275"/>
      <noise state="2" voh="0.37407" vih="0.22898" vih1="0.05994" vil="0.16344" vil1="0.05863" vol="0.026159"/>
      <noise state="10" voh="0.37374" vih="0.22554" vih1="0.062009" vil="0.16001" vil1="0.06024" vol="0.027218"/>
      <noise state="18" voh="0.37389" vih="0.22555" vih1="0.062026" vil="0.16006" vil1="0.059893" vol="0.027293"/>
    </input>
    <input state="18" capacitance="0.992355" energy="2.11391" short-circuit="0.024392">
      <unseen delay-mean="0.01623" delay-worst="0.05272" slew-mean="0.02131" energy-mean="0.01241" noise-rms="0.000576"/>
      <fall current="1.86708" elasticity="0.988264" ramp="0.411356" capacitance="1.76283" fixed="0.207602" slew-share="0.0158764" slew-root="0.546905" slew-step="2.66147" slew-fixed="0.064104" slew-mixed="1.12617" slew-input="0.0323675"/>
      <rise current="1.59722" elasticity="0.912556" ramp="0.116375" capacitance="1.65153" fixed="0.37203" slew-share="0.0185566" slew-root="0.185127" slew-step="2.40926" slew-fixed="-0.826801" slew-mixed="0.285393" slew-input="0.0292052"/>
      <noise state="16" voh="0.37123" vih="0.23557" vih1="0.057122" vil="0.1706" vil1="0.06402" vol="0.023917"/>
      <noise state="18" voh="0.37002" vih="0.23518" vih1="0.057795" vil="0.16824" vil1="0.066567" vol="0.023711"/>
      <noise state="20" voh="0.37023" vih="0.23506" vih1="0.057645" vil="0.16834" vil1="0.066439" vol="0.023917"/>
    </input>
    <input state="10" capacitance="1.01702" energy="2.31414" short-circuit="0.0205352">
      <unseen delay-mean="0.01491" delay-worst="0.04495" slew-mean="0.01949" energy-mean="0.007662" noise-rms="0.0004094"/>
      <fall current="1.70297" elasticity="0.891979" ramp="0.182973" capacitance="2.72733" fixed="-0.366203" slew-share="0.012597" slew-root="0.308651" slew-step="2.48877" slew-fixed="-1.44032" slew-mixed="0.438045" slew-input="0.0282715"/>
      <rise current="1.60136" elasticity="0.904982" ramp="0.181576" capacitance="1.97786" fixed="0.27232" slew-share="0.0181381" slew-root="0.195876" slew-step="2.42837" slew-fixed="-1.01393" slew-mixed="0.229694" slew-input="0.0260001"/>
      <noise state="8" voh="0.37339" vih="0.2323" vih1="0.057342" vil="0.16484" vil1="0.058857" vol="0.025267"/>
      <noise state="10" voh="0.37241" vih="0.23194" vih1="0.057805" vil="0.16246" vil1="0.060688" vol="0.025336"/>
      <noise state="12" voh="0.37235" vih="0.23205" vih1="0.057556" vil="0.16224" vil1="0.061109" vol="0.025572"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.963231" energy="1.62277" short-circuit="0.021386">
      <unseen delay-mean="0.01647" delay-worst="0.0434" slew-mean="0.01781" energy-mean="0.01226" noise-rms="0.0003788"/>
      <fall current="1.81383" elasticity="0.92942" ramp="0.307631" capacitance="1.21629" fixed="0.128128" slew-share="0.0345711" slew-root="0.502907" slew-step="2.60709" slew-fixed="0.316871" slew-mixed="1.16258" slew-input="0.0611497"/>
      <rise current="1.73123" elasticity="0.960994" ramp="0.347467" capacitance="1.2691" fixed="0.252274" slew-share="0.0206048" slew-root="0.463475" slew-step="2.5929" slew-fixed="-0.00763185" slew-mixed="0.71159" slew-input="0.0426391"/>
      <noise state="2" voh="0.37444" vih="0.23084" vih1="0.061734" vil="0.16909" vil1="0.061868" vol="0.025612"/>
      <noise state="6" voh="0.37364" vih="0.22777" vih1="0.063866" vil="0.16567" vil1="0.063549" vol="0.026259"/>
      <noise state="10" voh="0.37356" vih="0.2278" vih1="0.063781" vil="0.16564" vil1="0.063696" vol="0.026319"/>
      <noise state="18" voh="0.37365" vih="0.22781" vih1="0.063824" vil="0.16575" vil1="0.063672" vol="0.026079"/>
      <noise state="22" voh="0.37298" vih="0.22501" vih1="0.065322" vil="0.16259" vil1="0.065129" vol="0.026833"/>
      <noise state="26" voh="0.37297" vih="0.22499" vih1="0.06552" vil="0.16256" vil1="0.06533" vol="0.026888"/>
      <noise state="34" voh="0.37365" vih="0.22782" vih1="0.063854" vil="0.16566" vil1="0.063839" vol="0.026324"/>
      <noise state="38" voh="0.37302" vih="0.225" vih1="0.065462" vil="0.16263" vil1="0.065153" vol="0.026763"/>
      <noise state="42" voh="0.3732" vih="0.22502" vih1="0.065678" vil="0.16261" vil1="0.065606" vol="0.026896"/>
    </input>
    <input state="21" capacitance="0.991735" energy="1.75793" short-circuit="0.0239455">
      <unseen delay-mean="0.01574" delay-worst="0.03716" slew-mean="0.01916" energy-mean="0.008395" noise-rms="0.0007111"/>
      <fall current="1.7273" elasticity="0.920749" ramp="0.278944" capacitance="1.38397" fixed="0.122316" slew-share="0.00598177" slew-root="0.321976" slew-step="2.51273" slew-fixed="0.0761682" slew-mixed="0.545394" slew-input="0.0440589"/>
      <rise current="1.67017" elasticity="0.933208" ramp="0.134424" capacitance="1.69609" fixed="0.0805931" slew-share="0.0851882" slew-root="0.350956" slew-step="2.52288" slew-fixed="-0.504288" slew-mixed="0.596739" slew-input="0.0421739"/>
      <noise state="1" voh="0.37628" vih="0.22707" vih1="0.061415" vil="0.16403" vil1="0.056791" vol="0.027309"/>
      <noise state="5" voh="0.37552" vih="0.22385" vih1="0.063198" vil="0.16079" vil1="0.05848" vol="0.028003"/>
      <noise state="9" voh="0.37548" vih="0.22391" vih1="0.063363" vil="0.16079" vil1="0.058592" vol="0.027955"/>
      <noise state="17" voh="0.37541" vih="0.22393" vih1="0.062482" vil="0.16058" vil1="0.058499" vol="0.028054"/>
      <noise state="21" voh="0.37475" vih="0.22087" vih1="0.064589" vil="0.15769" vil1="0.059751" vol="0.028666"/>
      <noise state="25" voh="0.37472" vih="0.22089" vih1="0.064414" vil="0.15767" vil1="0.059764" vol="0.02863"/>
      <noise state="33" voh="0.37532" vih="0.22385" vih1="0.063283" vil="0.16058" vil1="0.058538" vol="0.028095"/>
      <noise state="37" voh="0.37482" vih="0.22092" vih1="0.064603" vil="0.15779" vil1="0.059915" vol="0.028599"/>
      <noise state="41" voh="0.37493" vih="0.22085" vih1="0.064509" vil="0.15773" vil1="0.05989" vol="0.028854"/>
    </input>
    <input state="25" capacitance="0.976584" energy="1.89773" short-circuit="0.018752">
      <unseen delay-mean="0.0114" delay-worst="0.02718" slew-mean="0.02235" energy-mean="0.008847" noise-rms="0.0003788"/>
      <fall current="1.84853" elasticity="0.967705" ramp="0.369924" capacitance="1.60543" fixed="0.111361" slew-share="0.022293" slew-root="0.527838" slew-step="2.6378" slew-fixed="0.0700488" slew-mixed="1.15557" slew-input="0.0464481"/>
      <rise current="1.65525" elasticity="0.939448" ramp="0.181013" capacitance="1.66759" fixed="0.247248" slew-share="0.0250535" slew-root="0.299674" slew-step="2.48513" slew-fixed="-0.605821" slew-mixed="0.373005" slew-input="0.0383049"/>
      <noise state="8" voh="0.37356" vih="0.23291" vih1="0.059668" vil="0.17091" vil1="0.061733" vol="0.024726"/>
      <noise state="9" voh="0.37227" vih="0.2324" vih1="0.060079" vil="0.16884" vil1="0.06407" vol="0.024638"/>
      <noise state="10" voh="0.37202" vih="0.23251" vih1="0.060022" vil="0.16882" vil1="0.063846" vol="0.024729"/>
      <noise state="24" voh="0.37285" vih="0.22966" vih1="0.062352" vil="0.16717" vil1="0.06364" vol="0.025477"/>
      <noise state="25" voh="0.37163" vih="0.22923" vih1="0.062633" vil="0.16525" vil1="0.065471" vol="0.025459"/>
      <noise state="26" voh="0.37172" vih="0.22926" vih1="0.06244" vil="0.16528" vil1="0.065777" vol="0.02553"/>
      <noise state="40" voh="0.37299" vih="0.22966" vih1="0.06218" vil="0.16725" vil1="0.063957" vol="0.025431"/>
      <noise state="41" voh="0.37169" vih="0.22925" vih1="0.062427" vil="0.16532" vil1="0.065774" vol="0.025429"/>
      <noise state="42" voh="0.37166" vih="0.22928" vih1="0.062487" vil="0.16523" vil1="0.065755" vol="0.025613"/>
    </input>
    <input state="21" capacitance="1.00237" energy="2.02491" short-circuit="0.0219262">
      <unseen delay-mean="0.01357" delay-worst="0.03357" slew-mean="0.01655" energy-mean="0.007841" noise-rms="0.0005501"/>
      <fall current="1.71741" elasticity="0.925748" ramp="0.197125" capacitance="1.78738" fixed="0.0879221" slew-share="0.0287082" slew-root="0.284646" slew-step="2.49512" slew-fixed="-0.153631" slew-mixed="0.483788" slew-input="0.0398987"/>
      <rise current="1.63213" elasticity="0.894913" ramp="0.149931" capacitance="2.03905" fixed="0.118406" slew-share="0.0391742" slew-root="0.273219" slew-step="2.49046" slew-fixed="-1.05354" slew-mixed="0.349101" slew-input="0.0371197"/>
      <noise state="4" voh="0.37544" vih="0.22945" vih1="0.059582" vil="0.16545" vil1="0.05679" vol="0.026401"/>
      <noise state="5" voh="0.37425" vih="0.22901" vih1="0.059637" vil="0.16329" vil1="0.058871" vol="0.026436"/>
      <noise state="6" voh="0.37404" vih="0.22905" vih1="0.059726" vil="0.16322" vil1="0.058937" vol="0.026429"/>
      <noise state="20" voh="0.37488" vih="0.22594" vih1="0.061786" vil="0.16211" vil1="0.058418" vol="0.027041"/>
      <noise state="21" voh="0.37377" vih="0.22554" vih1="0.062023" vil="0.15992" vil1="0.060575" vol="0.027352"/>
      <noise state="22" voh="0.37381" vih="0.22552" vih1="0.062007" vil="0.16008" vil1="0.060195" vol="0.027216"/>
      <noise state="36" voh="0.37513" vih="0.22595" vih1="0.06176" vil="0.16206" vil1="0.058824" vol="0.027334"/>
      <noise state="37" voh="0.37375" vih="0.22552" vih1="0.062041" vil="0.15997" vil1="0.06058" vol="0.027313"/>
      <noise state="38" voh="0.37369" vih="0.22555" vih1="0.061942" vil="0.16" vil1="0.060148" vol="0.027155"/>
    </input>
    <input state="37" capacitance="0.992439" energy="2.12459" short-circuit="0.0214987">
      <unseen delay-mean="0.01456" delay-worst="0.04519" slew-mean="0.0222" energy-mean="0.008565" noise-rms="0.0004143"/>
      <fall current="1.819" elasticity="0.920792" ramp="0.394178" capacitance="2.27542" fixed="-0.212412" slew-share="0.00505248" slew-root="0.544572" slew-step="2.63656" slew-fixed="-0.495409" slew-mixed="0.884563" slew-input="0.0474183"/>
      <rise current="1.59806" elasticity="0.920684" ramp="0.10834" capacitance="1.87265" fixed="0.243587" slew-share="0.0168468" slew-root="0.191857" slew-step="2.38717" slew-fixed="-0.962528" slew-mixed="0.331599" slew-input="0.0210855"/>
      <noise state="32" voh="0.37247" vih="0.23599" vih1="0.056846" vil="0.17283" vil1="0.061737" vol="0.023744"/>
      <noise state="33" voh="0.37131" vih="0.23547" vih1="0.057242" vil="0.17062" vil1="0.064054" vol="0.023833"/>
      <noise state="34" voh="0.37117" vih="0.23558" vih1="0.057272" vil="0.17059" vil1="0.063889" vol="0.023816"/>
      <noise state="36" voh="0.37118" vih="0.23551" vih1="0.057281" vil="0.17062" vil1="0.063976" vol="0.023773"/>
      <noise state="37" voh="0.37005" vih="0.23521" vih1="0.057771" vil="0.16824" vil1="0.066244" vol="0.023966"/>
      <noise state="38" voh="0.37007" vih="0.23518" vih1="0.057608" vil="0.16828" vil1="0.066383" vol="0.02394"/>
      <noise state="40" voh="0.3712" vih="0.23555" vih1="0.057434" vil="0.17059" vil1="0.063902" vol="0.023933"/>
      <noise state="41" voh="0.36989" vih="0.23528" vih1="0.057714" vil="0.16825" vil1="0.066324" vol="0.023845"/>
      <noise state="42" voh="0.3704" vih="0.23522" vih1="0.057595" vil="0.16815" vil1="0.065485" vol="0.024066"/>
    </input>
    <input state="21" capacitance="1.01718" energy="2.27283" short-circuit="0.0206655">
      <unseen delay-mean="0.01598" delay-worst="0.05143" slew-mean="0.01701" energy-mean="0.007401" noise-rms="0.0004282"/>
      <fall current="1.70256" elasticity="0.927546" ramp="0.205456" capacitance="2.14568" fixed="0.0392511" slew-share="0.0343789" slew-root="0.265562" slew-step="2.48423" slew-fixed="-0.344738" slew-mixed="0.437305" slew-input="0.0399172"/>
      <rise current="1.60486" elasticity="0.927124" ramp="0.0900042" capacitance="1.93439" fixed="0.296541" slew-share="0.0264731" slew-root="0.194429" slew-step="2.4107" slew-fixed="-0.784896" slew-mixed="0.226342" slew-input="0.0291296"/>
      <noise state="16" voh="0.37465" vih="0.23269" vih1="0.056854" vil="0.16719" vil1="0.056831" vol="0.025292"/>
      <noise state="17" voh="0.37384" vih="0.23231" vih1="0.057303" vil="0.16479" vil1="0.058924" vol="0.025574"/>
      <noise state="18" voh="0.37358" vih="0.23222" vih1="0.057314" vil="0.1649" vil1="0.058881" vol="0.025287"/>
      <noise state="20" voh="0.37341" vih="0.23235" vih1="0.057227" vil="0.1647" vil1="0.059022" vol="0.025481"/>
      <noise state="21" voh="0.37261" vih="0.23187" vih1="0.057567" vil="0.16251" vil1="0.061041" vol="0.025458"/>
      <noise state="22" voh="0.37239" vih="0.232" vih1="0.057584" vil="0.16232" vil1="0.060968" vol="0.025492"/>
      <noise state="24" voh="0.37351" vih="0.23224" vih1="0.057286" vil="0.16484" vil1="0.059017" vol="0.025394"/>
      <noise state="25" voh="0.37236" vih="0.23209" vih1="0.057487" vil="0.16216" vil1="0.061076" vol="0.025635"/>
      <noise state="26" voh="0.37228" vih="0.23201" vih1="0.057664" vil="0.16236" vil1="0.060842" vol="0.025314"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.962848" energy="1.62629" short-circuit="0.0215253">
      <unseen delay-mean="0.01874" delay-worst="0.0709" slew-mean="0.01726" energy-mean="0.01123" noise-rms="0.0003887"/>
      <fall current="1.69328" elasticity="0.941629" ramp="0.349599" capacitance="1.2776" fixed="0.00833218" slew-share="0.01439" slew-root="0.440155" slew-step="2.49975" slew-fixed="0.319716" slew-mixed="0.886415" slew-input="0.0683988"/>
      <rise current="1.84159" elasticity="0.925077" ramp="0.29475" capacitance="1.55656" fixed="0.14384" slew-share="0.022365" slew-root="0.518951" slew-step="2.71957" slew-fixed="-0.732553" slew-mixed="0.973125" slew-input="0.0283565"/>
      <noise state="6" voh="0.37466" vih="0.24162" vih1="0.061173" vil="0.17991" vil1="0.061568" vol="0.02593"/>
      <noise state="14" voh="0.3741" vih="0.24061" vih1="0.062432" vil="0.17865" vil1="0.06273" vol="0.026237"/>
      <noise state="22" voh="0.37412" vih="0.24046" vih1="0.062166" vil="0.17859" vil1="0.062615" vol="0.026003"/>
      <noise state="30" voh="0.37304" vih="0.23735" vih1="0.065101" vil="0.17492" vil1="0.065436" vol="0.027"/>
      <noise state="38" voh="0.37413" vih="0.24048" vih1="0.06236" vil="0.17861" vil1="0.062738" vol="0.026056"/>
      <noise state="46" voh="0.37311" vih="0.23731" vih1="0.065305" vil="0.17489" vil1="0.065497" vol="0.027001"/>
      <noise state="54" voh="0.37311" vih="0.23727" vih1="0.065754" vil="0.17487" vil1="0.065735" vol="0.026888"/>
    </input>
    <input state="29" capacitance="0.97574" energy="1.74795" short-circuit="0.0238247">
      <unseen delay-mean="0.01426" delay-worst="0.03991" slew-mean="0.01736" energy-mean="0.01206" noise-rms="0.000461"/>
      <fall current="1.60718" elasticity="0.921733" ramp="0.119815" capacitance="1.30864" fixed="0.133373" slew-share="0.0450122" slew-root="0.252747" slew-step="2.40015" slew-fixed="0.235022" slew-mixed="0.503055" slew-input="0.0654337"/>
      <rise current="1.84367" elasticity="0.936173" ramp="0.443567" capacitance="1.71488" fixed="0.0802621" slew-share="0.00502836" slew-root="0.55007" slew-step="2.70089" slew-fixed="-0.634049" slew-mixed="0.932135" slew-input="0.0257687"/>
      <noise state="5" voh="0.37574" vih="0.23927" vih1="0.061834" vil="0.17572" vil1="0.059094" vol="0.027058"/>
      <noise state="13" voh="0.37542" vih="0.23803" vih1="0.062943" vil="0.17438" vil1="0.060054" vol="0.027358"/>
      <noise state="21" voh="0.37524" vih="0.23813" vih1="0.062602" vil="0.1744" vil1="0.059987" vol="0.02728"/>
      <noise state="29" voh="0.37455" vih="0.23462" vih1="0.065698" vil="0.17064" vil1="0.062414" vol="0.028362"/>
      <noise state="37" voh="0.37535" vih="0.23812" vih1="0.062773" vil="0.17438" vil1="0.060024" vol="0.027378"/>
      <noise state="45" voh="0.37455" vih="0.23465" vih1="0.065572" vil="0.17063" vil1="0.062528" vol="0.028404"/>
      <noise state="53" voh="0.37431" vih="0.23475" vih1="0.065727" vil="0.17056" vil1="0.062435" vol="0.028521"/>
    </input>
    <input state="27" capacitance="0.996583" energy="1.90072" short-circuit="0.0230017">
      <unseen delay-mean="0.01628" delay-worst="0.05368" slew-mean="0.02118" energy-mean="0.009481" noise-rms="0.0004479"/>
      <fall current="1.59146" elasticity="0.941644" ramp="0.159863" capacitance="1.31692" fixed="0.171593" slew-share="0.0133035" slew-root="0.19461" slew-step="2.37371" slew-fixed="0.230846" slew-mixed="0.307747" slew-input="0.0538302"/>
      <rise current="1.83636" elasticity="0.889845" ramp="0.354568" capacitance="2.24049" fixed="-0.12827" slew-share="0.00579803" slew-root="0.544233" slew-step="2.7114" slew-fixed="-1.16044" slew-mixed="0.757788" slew-input="0.0277081"/>
      <noise state="3" voh="0.37715" vih="0.23668" vih1="0.062378" vil="0.1698" vil1="0.054979" vol="0.028351"/>
      <noise state="11" voh="0.37693" vih="0.23532" vih1="0.063584" vil="0.16849" vil1="0.055708" vol="0.028761"/>
      <noise state="19" voh="0.37699" vih="0.23526" vih1="0.063717" vil="0.16852" vil1="0.055585" vol="0.02868"/>
      <noise state="27" voh="0.37608" vih="0.23178" vih1="0.066316" vil="0.16472" vil1="0.057649" vol="0.02987"/>
      <noise state="35" voh="0.37684" vih="0.23546" vih1="0.063426" vil="0.16842" vil1="0.055764" vol="0.028832"/>
      <noise state="43" voh="0.37606" vih="0.23163" vih1="0.066322" vil="0.16477" vil1="0.057606" vol="0.029882"/>
      <noise state="51" voh="0.37606" vih="0.23165" vih1="0.066053" vil="0.16477" vil1="0.057486" vol="0.029771"/>
    </input>
    <input state="51" capacitance="0.985334" energy="1.95022" short-circuit="0.0217922">
      <unseen delay-mean="0.02057" delay-worst="0.05192" slew-mean="0.0161" energy-mean="0.00923" noise-rms="0.0005702"/>
      <fall current="1.64558" elasticity="0.917187" ramp="0.0759234" capacitance="1.70805" fixed="-0.000340944" slew-share="0.0834153" slew-root="0.350557" slew-step="2.48127" slew-fixed="0.147444" slew-mixed="0.722223" slew-input="0.0771412"/>
      <rise current="1.71708" elasticity="0.908894" ramp="0.332193" capacitance="1.80012" fixed="0.227239" slew-share="0.00969317" slew-root="0.304497" slew-step="2.52836" slew-fixed="-0.888094" slew-mixed="0.370268" slew-input="0.0278175"/>
      <noise state="48" voh="0.37378" vih="0.24274" vih1="0.059693" vil="0.18155" vil1="0.06112" vol="0.024942"/>
      <noise state="49" voh="0.3732" vih="0.24257" vih1="0.059479" vil="0.1809" vil1="0.061889" vol="0.025074"/>
      <noise state="50" voh="0.37322" vih="0.24265" vih1="0.059889" vil="0.18095" vil1="0.062121" vol="0.025232"/>
      <noise state="51" voh="0.3715" vih="0.24199" vih1="0.059786" vil="0.17896" vil1="0.064604" vol="0.025118"/>
      <noise state="52" voh="0.37321" vih="0.24244" vih1="0.059713" vil="0.18088" vil1="0.061969" vol="0.025"/>
      <noise state="53" voh="0.37124" vih="0.24213" vih1="0.060027" vil="0.17901" vil1="0.064739" vol="0.025054"/>
      <noise state="54" voh="0.37157" vih="0.242" vih1="0.059949" vil="0.17892" vil1="0.064759" vol="0.025184"/>
    </input>
    <input state="43" capacitance="0.995317" energy="2.10513" short-circuit="0.0234115">
      <unseen delay-mean="0.01533" delay-worst="0.06212" slew-mean="0.02068" energy-mean="0.008152" noise-rms="0.0004701"/>
      <fall current="1.59705" elasticity="0.893209" ramp="0.0782812" capacitance="1.96179" fixed="-0.0100792" slew-share="0.0580608" slew-root="0.235798" slew-step="2.41519" slew-fixed="-0.282315" slew-mixed="0.49795" slew-input="0.0506321"/>
      <rise current="1.7469" elasticity="0.937231" ramp="0.319431" capacitance="2.01474" fixed="0.172713" slew-share="0.00700295" slew-root="0.336568" slew-step="2.54849" slew-fixed="-1.02093" slew-mixed="0.305945" slew-input="0.0320375"/>
      <noise state="40" voh="0.37511" vih="0.24061" vih1="0.059896" vil="0.17724" vil1="0.058644" vol="0.026285"/>
      <noise state="41" voh="0.37435" vih="0.24045" vih1="0.05979" vil="0.17655" vil1="0.059408" vol="0.026132"/>
      <noise state="42" voh="0.3744" vih="0.24033" vih1="0.060072" vil="0.17652" vil1="0.059689" vol="0.026016"/>
      <noise state="43" voh="0.37273" vih="0.24003" vih1="0.060032" vil="0.17439" vil1="0.062025" vol="0.026305"/>
      <noise state="44" voh="0.37416" vih="0.24075" vih1="0.060023" vil="0.1766" vil1="0.059466" vol="0.026286"/>
      <noise state="45" voh="0.3728" vih="0.23989" vih1="0.060528" vil="0.1744" vil1="0.062014" vol="0.026244"/>
      <noise state="46" voh="0.37263" vih="0.24012" vih1="0.060413" vil="0.1744" vil1="0.062081" vol="0.026355"/>
    </input>
    <input state="27" capacitance="1.01542" energy="2.23931" short-circuit="0.0257885">
      <unseen delay-mean="0.01979" delay-worst="0.08504" slew-mean="0.02169" energy-mean="0.008928" noise-rms="0.0005672"/>
      <fall current="1.57367" elasticity="0.943641" ramp="0.0492611" capacitance="1.86907" fixed="0.110573" slew-share="0.0420653" slew-root="0.150625" slew-step="2.35708" slew-fixed="-0.0576781" slew-mixed="0.247419" slew-input="0.0483927"/>
      <rise current="1.72036" elasticity="0.919523" ramp="0.300714" capacitance="2.37017" fixed="0.0577553" slew-share="0.0118172" slew-root="0.3037" slew-step="2.53257" slew-fixed="-1.38729" slew-mixed="0.396691" slew-input="0.022576"/>
      <noise state="24" voh="0.37657" vih="0.23826" vih1="0.060283" vil="0.17114" vil1="0.054571" vol="0.027448"/>
      <noise state="25" voh="0.37606" vih="0.23777" vih1="0.06072" vil="0.17049" vil1="0.055298" vol="0.027182"/>
      <noise state="26" voh="0.37606" vih="0.23792" vih1="0.060851" vil="0.1704" vil1="0.055232" vol="0.027388"/>
      <noise state="27" voh="0.37462" vih="0.23757" vih1="0.061421" vil="0.16808" vil1="0.057635" vol="0.027463"/>
      <noise state="28" voh="0.376" vih="0.23796" vih1="0.060593" vil="0.17041" vil1="0.055385" vol="0.027388"/>
      <noise state="29" voh="0.37448" vih="0.23761" vih1="0.060797" vil="0.168" vil1="0.057738" vol="0.027534"/>
      <noise state="30" voh="0.37455" vih="0.23762" vih1="0.060999" vil="0.16798" vil1="0.057627" vol="0.027603"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.959488" energy="2.03297" short-circuit="0.0125543">
      <unseen delay-mean="0.01798" delay-worst="0.06536" slew-mean="0.01822" energy-mean="0.01174" noise-rms="0.0004699"/>
      <fall current="1.82574" elasticity="0.969625" ramp="0.366022" capacitance="1.52778" fixed="0.40344" slew-share="0.0159329" slew-root="0.514911" slew-step="2.63136" slew-fixed="-0.692354" slew-mixed="0.974418" slew-input="0.0274243"/>
      <rise current="1.71029" elasticity="0.919591" ramp="0.167522" capacitance="1.49445" fixed="0.219188" slew-share="0.0160341" slew-root="0.289503" slew-step="2.52377" slew-fixed="-0.554307" slew-mixed="0.367674" slew-input="0.032757"/>
      <noise state="2" voh="0.37255" vih="0.23598" vih1="0.056797" vil="0.17291" vil1="0.061499" vol="0.023637"/>
      <noise state="4" voh="0.37607" vih="0.2271" vih1="0.0614" vil="0.16401" vil1="0.057064" vol="0.027232"/>
    </input>
    <input state="1" capacitance="0.997026" energy="1.90353" short-circuit="0.0181042">
      <unseen delay-mean="0.01799" delay-worst="0.05601" slew-mean="0.01712" energy-mean="0.01003" noise-rms="0.0006089"/>
      <fall current="1.70561" elasticity="0.933764" ramp="0.151942" capacitance="1.66173" fixed="0.208796" slew-share="0.0400003" slew-root="0.247827" slew-step="2.50415" slew-fixed="-0.724123" slew-mixed="0.329356" slew-input="0.0335156"/>
      <rise current="1.73264" elasticity="0.912369" ramp="0.484927" capacitance="1.5258" fixed="0.315251" slew-share="-0.0156479" slew-root="0.321899" slew-step="2.56224" slew-fixed="-0.73888" slew-mixed="0.425368" slew-input="0.0282807"/>
      <noise state="1" voh="0.37458" vih="0.23289" vih1="0.05674" vil="0.16721" vil1="0.05689" vol="0.025362"/>
      <noise state="4" voh="0.37454" vih="0.23285" vih1="0.056717" vil="0.16707" vil1="0.056847" vol="0.025392"/>
    </input>
    <input state="1" capacitance="0.967046" energy="1.5495" short-circuit="0.0210995">
      <unseen delay-mean="0.01535" delay-worst="0.04031" slew-mean="0.02047" energy-mean="0.01754" noise-rms="0.0007204"/>
      <fall current="1.83219" elasticity="0.918863" ramp="0.319967" capacitance="1.05435" fixed="0.257133" slew-share="0.026657" slew-root="0.521799" slew-step="2.63749" slew-fixed="0.294893" slew-mixed="1.28135" slew-input="0.0394278"/>
      <rise current="1.85763" elasticity="0.945776" ramp="0.375612" capacitance="1.35449" fixed="0.211137" slew-share="0.011464" slew-root="0.538876" slew-step="2.69082" slew-fixed="-0.508943" slew-mixed="1.06968" slew-input="0.025492"/>
      <noise state="1" voh="0.3745" vih="0.23086" vih1="0.061798" vil="0.16915" vil1="0.061892" vol="0.02552"/>
      <noise state="2" voh="0.37449" vih="0.23087" vih1="0.061804" vil="0.16914" vil1="0.061894" vol="0.025614"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.892678" energy="1.94655" short-circuit="0.0143817">
      <unseen delay-mean="0.01198" delay-worst="0.03087" slew-mean="0.01598" energy-mean="0.005269" noise-rms="0.0003666"/>
      <fall current="1.60612" elasticity="0.909004" ramp="0.0758854" capacitance="1.90449" fixed="0.108431" slew-share="0.0547551" slew-root="0.230389" slew-step="2.42968" slew-fixed="-1.0348" slew-mixed="0.319356" slew-input="0.0464066"/>
      <rise current="1.69228" elasticity="0.9015" ramp="0.213579" capacitance="1.6027" fixed="0.262014" slew-share="0.0332949" slew-root="0.23604" slew-step="2.50266" slew-fixed="-0.861979" slew-mixed="0.427402" slew-input="0.0283485"/>
      <noise state="6" voh="0.37279" vih="0.23997" vih1="0.060303" vil="0.17442" vil1="0.062066" vol="0.026315"/>
      <noise state="8" voh="0.37392" vih="0.22557" vih1="0.06253" vil="0.15993" vil1="0.060363" vol="0.027468"/>
    </input>
    <input state="5" capacitance="0.996865" energy="2.05504" short-circuit="0.0157121">
      <unseen delay-mean="0.01259" delay-worst="0.045" slew-mean="0.01837" energy-mean="0.006524" noise-rms="0.000692"/>
      <fall current="1.56962" elasticity="0.923881" ramp="0.0215256" capacitance="1.76191" fixed="0.207304" slew-share="0.0516463" slew-root="0.111548" slew-step="2.36493" slew-fixed="-0.803649" slew-mixed="0.211283" slew-input="0.0359583"/>
      <rise current="1.70301" elasticity="0.900862" ramp="0.261147" capacitance="1.88744" fixed="0.14479" slew-share="0.0177908" slew-root="0.277022" slew-step="2.51353" slew-fixed="-0.909087" slew-mixed="0.318283" slew-input="0.0339697"/>
      <noise state="5" voh="0.37435" vih="0.23762" vih1="0.060815" vil="0.16806" vil1="0.057793" vol="0.027442"/>
      <noise state="8" voh="0.37233" vih="0.23202" vih1="0.057716" vil="0.16232" vil1="0.060898" vol="0.025528"/>
    </input>
    <input state="3" capacitance="0.957659" energy="1.99343" short-circuit="0.00920709">
      <unseen delay-mean="0.01516" delay-worst="0.04381" slew-mean="0.02071" energy-mean="0.008827" noise-rms="0.0006068"/>
      <fall current="1.63382" elasticity="0.917986" ramp="0.0409085" capacitance="1.87869" fixed="0.0966513" slew-share="0.0724325" slew-root="0.323645" slew-step="2.47748" slew-fixed="-1.23256" slew-mixed="0.708979" slew-input="0.0351196"/>
      <rise current="1.71407" elasticity="0.933825" ramp="0.319455" capacitance="1.31432" fixed="0.374037" slew-share="0.0118034" slew-root="0.280776" slew-step="2.52409" slew-fixed="-0.311325" slew-mixed="0.390969" slew-input="0.0331571"/>
      <noise state="3" voh="0.37121" vih="0.24229" vih1="0.059907" vil="0.17908" vil1="0.06459" vol="0.025209"/>
      <noise state="8" voh="0.37491" vih="0.22097" vih1="0.064627" vil="0.1579" vil1="0.059876" vol="0.028704"/>
    </input>
    <input state="2" capacitance="0.973356" energy="1.6825" short-circuit="0.0189529">
      <unseen delay-mean="0.01414" delay-worst="0.03667" slew-mean="0.02075" energy-mean="0.01473" noise-rms="0.0003108"/>
      <fall current="1.86909" elasticity="0.951746" ramp="0.507636" capacitance="1.39254" fixed="0.289759" slew-share="-0.000174425" slew-root="0.558354" slew-step="2.71288" slew-fixed="-0.24459" slew-mixed="0.979322" slew-input="0.0290391"/>
      <rise current="1.94421" elasticity="0.9388" ramp="0.325921" capacitance="1.02197" fixed="0.210618" slew-share="0.0359935" slew-root="0.577137" slew-step="2.74897" slew-fixed="0.505591" slew-mixed="1.51669" slew-input="0.0554047"/>
      <noise state="1" voh="0.37518" vih="0.23426" vih1="0.059137" vil="0.1729" vil1="0.059433" vol="0.024826"/>
      <noise state="2" voh="0.37549" vih="0.23407" vih1="0.05912" vil="0.17289" vil1="0.05937" vol="0.024686"/>
      <noise state="3" voh="0.37533" vih="0.2271" vih1="0.059365" vil="0.16584" vil1="0.059093" vol="0.024724"/>
      <noise state="4" voh="0.37544" vih="0.23413" vih1="0.059125" vil="0.17289" vil1="0.059408" vol="0.024786"/>
      <noise state="5" voh="0.37525" vih="0.22712" vih1="0.059453" vil="0.16587" vil1="0.059421" vol="0.024674"/>
      <noise state="6" voh="0.3752" vih="0.22711" vih1="0.059399" vil="0.16579" vil1="0.05909" vol="0.024723"/>
    </input>
  </topology>
</cell-models>

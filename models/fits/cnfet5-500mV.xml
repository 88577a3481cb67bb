<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.5V" fingerprint="4d2789d516398e87"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.99038" energy="1.44667" short-circuit="0.0310316">
      <unseen delay-mean="0.02827" delay-worst="0.07401" slew-mean="0.03128" energy-mean="0.02342" noise-rms="0.0005764"/>
      <fall current="2.06141" elasticity="0.89497" ramp="0.517589" capacitance="1.38657" fixed="0.380859" slew-share="-0.0148567" slew-root="0.580134" slew-step="3.06975" slew-fixed="-0.814863" slew-mixed="1.25399" slew-input="0.0193106"/>
      <rise current="2.19963" elasticity="1.00022" ramp="0.263936" capacitance="1.50368" fixed="0.17404" slew-share="0.00830965" slew-root="0.632502" slew-step="3.14021" slew-fixed="-1.76532" slew-mixed="1.60936" slew-input="0.0115588"/>
      <noise state="0" voh="0.47026" vih="0.28931" vih1="0.068918" vil="0.21069" vil1="0.068952" vol="0.029693"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.972853" energy="1.33817" short-circuit="0.0364457">
      <unseen delay-mean="0.03295" delay-worst="0.1141" slew-mean="0.0214" energy-mean="0.02071" noise-rms="0.001123"/>
      <fall current="1.75356" elasticity="0.8644" ramp="0.106904" capacitance="1.19739" fixed="0.188861" slew-share="0.0425223" slew-root="0.442469" slew-step="2.75477" slew-fixed="-0.444137" slew-mixed="0.990645" slew-input="0.0190477"/>
      <rise current="2.13586" elasticity="0.918951" ramp="0.522169" capacitance="0.922623" fixed="0.606026" slew-share="-0.024302" slew-root="0.629984" slew-step="3.1546" slew-fixed="-0.253957" slew-mixed="1.39793" slew-input="0.0222056"/>
      <noise state="2" voh="0.46717" vih="0.30436" vih1="0.074537" vil="0.22567" vil1="0.076866" vol="0.031297"/>
    </input>
    <input state="1" capacitance="1.00817" energy="1.54108" short-circuit="0.0394322">
      <unseen delay-mean="0.03205" delay-worst="0.1119" slew-mean="0.02605" energy-mean="0.02033" noise-rms="0.0008017"/>
      <fall current="1.62484" elasticity="0.876422" ramp="0.0852297" capacitance="1.74538" fixed="0.0275974" slew-share="0.0258597" slew-root="0.17108" slew-step="2.58859" slew-fixed="-1.73958" slew-mixed="0.438332" slew-input="0.0235901"/>
      <rise current="2.15183" elasticity="0.93231" ramp="0.346049" capacitance="2.10315" fixed="-0.213083" slew-share="-0.0222926" slew-root="0.6789" slew-step="3.22722" slew-fixed="-1.6757" slew-mixed="1.18961" slew-input="0.0189714"/>
      <noise state="1" voh="0.47017" vih="0.30047" vih1="0.07758" vil="0.21317" vil1="0.069716" vol="0.033951"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.963683" energy="1.27165" short-circuit="0.0351821">
      <unseen delay-mean="0.02971" delay-worst="0.07481" slew-mean="0.02292" energy-mean="0.01799" noise-rms="0.001316"/>
      <fall current="1.63403" elasticity="0.818071" ramp="0.232117" capacitance="1.29664" fixed="-0.0658904" slew-share="0.0238869" slew-root="0.386085" slew-step="2.62725" slew-fixed="-0.58339" slew-mixed="0.873534" slew-input="0.0195349"/>
      <rise current="2.11735" elasticity="0.945863" ramp="0.413407" capacitance="1.09702" fixed="0.305289" slew-share="-0.00195951" slew-root="0.587136" slew-step="3.11966" slew-fixed="-0.538264" slew-mixed="1.26486" slew-input="0.023676"/>
      <noise state="6" voh="0.46513" vih="0.31548" vih1="0.075645" vil="0.23649" vil1="0.078113" vol="0.032593"/>
    </input>
    <input state="5" capacitance="0.98035" energy="1.43464" short-circuit="0.042188">
      <unseen delay-mean="0.01807" delay-worst="0.08287" slew-mean="0.02032" energy-mean="0.01949" noise-rms="0.0008224"/>
      <fall current="1.55537" elasticity="0.885332" ramp="0.150171" capacitance="1.2835" fixed="0.184102" slew-share="0.0464591" slew-root="0.160691" slew-step="2.47917" slew-fixed="-0.514415" slew-mixed="0.467965" slew-input="0.0279257"/>
      <rise current="2.11404" elasticity="0.883864" ramp="0.413936" capacitance="1.36103" fixed="0.233238" slew-share="-0.0157081" slew-root="0.634636" slew-step="3.16244" slew-fixed="-0.449487" slew-mixed="1.24199" slew-input="0.0227603"/>
      <noise state="5" voh="0.46696" vih="0.3134" vih1="0.078774" vil="0.22788" vil1="0.076864" vol="0.033865"/>
    </input>
    <input state="3" capacitance="1.00979" energy="1.67839" short-circuit="0.0434695">
      <unseen delay-mean="0.0196" delay-worst="0.06125" slew-mean="0.02388" energy-mean="0.0238" noise-rms="0.001758"/>
      <fall current="1.53152" elasticity="0.92054" ramp="0.108703" capacitance="1.09445" fixed="0.397764" slew-share="0.0223923" slew-root="0.0752414" slew-step="2.43579" slew-fixed="-0.092841" slew-mixed="0.316917" slew-input="0.0283303"/>
      <rise current="2.14198" elasticity="0.950258" ramp="0.329522" capacitance="1.64541" fixed="0.149995" slew-share="-0.00324541" slew-root="0.633603" slew-step="3.14236" slew-fixed="-0.317639" slew-mixed="1.24736" slew-input="0.0255345"/>
      <noise state="3" voh="0.46989" vih="0.31035" vih1="0.081665" vil="0.21445" vil1="0.071233" vol="0.034722"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.963179" energy="1.1711" short-circuit="0.0426308">
      <unseen delay-mean="0.02121" delay-worst="0.04811" slew-mean="0.02616" energy-mean="0.01762" noise-rms="0.001667"/>
      <fall current="1.57826" elasticity="0.93399" ramp="0.0688938" capacitance="0.927889" fixed="0.102654" slew-share="0.0882765" slew-root="0.249332" slew-step="2.50754" slew-fixed="0.116135" slew-mixed="0.78932" slew-input="0.0213437"/>
      <rise current="2.16906" elasticity="1.01648" ramp="0.608838" capacitance="1.17209" fixed="0.118394" slew-share="-0.0456743" slew-root="0.664217" slew-step="3.21964" slew-fixed="-0.697089" slew-mixed="1.31885" slew-input="0.018164"/>
      <noise state="14" voh="0.46539" vih="0.32339" vih1="0.077073" vil="0.24413" vil1="0.079279" vol="0.0328"/>
    </input>
    <input state="13" capacitance="0.968747" energy="1.37027" short-circuit="0.0429186">
      <unseen delay-mean="0.02126" delay-worst="0.05056" slew-mean="0.01837" energy-mean="0.01532" noise-rms="0.003196"/>
      <fall current="1.48709" elasticity="0.85986" ramp="0.00592567" capacitance="1.26051" fixed="0.0717319" slew-share="0.094849" slew-root="0.0861255" slew-step="2.42172" slew-fixed="-0.462366" slew-mixed="0.429228" slew-input="0.0338591"/>
      <rise current="2.07265" elasticity="0.921426" ramp="0.642809" capacitance="1.07954" fixed="0.390237" slew-share="-0.0294738" slew-root="0.587528" slew-step="3.08261" slew-fixed="-0.117055" slew-mixed="1.2544" slew-input="0.0246455"/>
      <noise state="13" voh="0.46647" vih="0.32162" vih1="0.079688" vil="0.2376" vil1="0.079322" vol="0.033495"/>
    </input>
    <input state="11" capacitance="0.978662" energy="1.58692" short-circuit="0.0326325">
      <unseen delay-mean="0.01826" delay-worst="0.05042" slew-mean="0.0192" energy-mean="0.009119" noise-rms="0.001867"/>
      <fall current="1.49536" elasticity="0.885407" ramp="0.13487" capacitance="1.12803" fixed="0.298631" slew-share="0.0549112" slew-root="0.0620182" slew-step="2.42123" slew-fixed="-0.100437" slew-mixed="0.127803" slew-input="0.0622106"/>
      <rise current="2.11891" elasticity="0.974152" ramp="0.460541" capacitance="1.40326" fixed="0.26038" slew-share="-0.0158215" slew-root="0.608566" slew-step="3.10846" slew-fixed="-0.119578" slew-mixed="1.17739" slew-input="0.0272232"/>
      <noise state="11" voh="0.46721" vih="0.32025" vih1="0.081356" vil="0.22854" vil1="0.077521" vol="0.034645"/>
    </input>
    <input state="7" capacitance="1.00919" energy="1.69756" short-circuit="0.0494681">
      <unseen delay-mean="0.01829" delay-worst="0.05552" slew-mean="0.02094" energy-mean="0.01809" noise-rms="0.00349"/>
      <fall current="1.47668" elasticity="0.886008" ramp="0.0062627" capacitance="1.13785" fixed="0.348892" slew-share="0.0438883" slew-root="0.0107429" slew-step="2.38824" slew-fixed="-0.1864" slew-mixed="0.256037" slew-input="0.034071"/>
      <rise current="2.07389" elasticity="0.914001" ramp="0.465686" capacitance="2.13055" fixed="-0.29132" slew-share="-0.0384397" slew-root="0.647447" slew-step="3.11059" slew-fixed="-0.964841" slew-mixed="0.954183" slew-input="0.0301133"/>
      <noise state="7" voh="0.4693" vih="0.3192" vih1="0.083967" vil="0.21592" vil1="0.073913" vol="0.035522"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.972191" energy="1.68222" short-circuit="0.0336512">
      <unseen delay-mean="0.03193" delay-worst="0.1648" slew-mean="0.02104" energy-mean="0.01699" noise-rms="0.000691"/>
      <fall current="2.09208" elasticity="0.889725" ramp="0.289109" capacitance="1.60158" fixed="0.0382377" slew-share="-0.00367332" slew-root="0.62152" slew-step="3.10601" slew-fixed="-0.598626" slew-mixed="1.41291" slew-input="0.0260377"/>
      <rise current="1.77873" elasticity="0.941177" ramp="0.23789" capacitance="1.26015" fixed="0.404954" slew-share="0.0269316" slew-root="0.468096" slew-step="2.76681" slew-fixed="0.00691308" slew-mixed="1.02591" slew-input="0.0218171"/>
      <noise state="0" voh="0.46927" vih="0.28101" vih1="0.07393" vil="0.20229" vil1="0.072277" vol="0.031792"/>
      <noise state="2" voh="0.46875" vih="0.27438" vih1="0.076527" vil="0.19568" vil1="0.074119" vol="0.0327"/>
      <noise state="4" voh="0.46843" vih="0.27413" vih1="0.076309" vil="0.19531" vil1="0.073775" vol="0.033276"/>
    </input>
    <input state="4" capacitance="0.989842" energy="1.77425" short-circuit="0.0349759">
      <unseen delay-mean="0.02304" delay-worst="0.06434" slew-mean="0.01914" energy-mean="0.0208" noise-rms="0.002646"/>
      <fall current="1.8015" elasticity="0.958875" ramp="0.217556" capacitance="1.70282" fixed="0.191916" slew-share="0.0186844" slew-root="0.474944" slew-step="2.78173" slew-fixed="-0.686588" slew-mixed="0.972069" slew-input="0.0247602"/>
      <rise current="1.67193" elasticity="0.918485" ramp="0.0764499" capacitance="1.66433" fixed="0.196326" slew-share="0.00814242" slew-root="0.212344" slew-step="2.60498" slew-fixed="-1.08518" slew-mixed="0.333067" slew-input="0.0304894"/>
      <noise state="4" voh="0.4608" vih="0.30182" vih1="0.075615" vil="0.21656" vil1="0.08862" vol="0.031295"/>
    </input>
    <input state="2" capacitance="1.02562" energy="1.93785" short-circuit="0.0459979">
      <unseen delay-mean="0.02397" delay-worst="0.07143" slew-mean="0.02022" energy-mean="0.01934" noise-rms="0.001396"/>
      <fall current="1.62973" elasticity="0.87734" ramp="0.0631771" capacitance="2.53396" fixed="-0.208688" slew-share="0.0257239" slew-root="0.169829" slew-step="2.57549" slew-fixed="-1.96076" slew-mixed="0.266603" slew-input="0.0314477"/>
      <rise current="1.66478" elasticity="0.88855" ramp="0.138559" capacitance="2.13212" fixed="0.0999932" slew-share="0.00570508" slew-root="0.218529" slew-step="2.62821" slew-fixed="-1.6239" slew-mixed="0.374991" slew-input="0.0273313"/>
      <noise state="2" voh="0.46663" vih="0.29721" vih1="0.078648" vil="0.20274" vil1="0.078404" vol="0.034026"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.955036" energy="1.53638" short-circuit="0.0331424">
      <unseen delay-mean="0.02615" delay-worst="0.0775" slew-mean="0.02064" energy-mean="0.02061" noise-rms="0.001136"/>
      <fall current="1.77289" elasticity="0.898258" ramp="0.269968" capacitance="1.40357" fixed="0.0263876" slew-share="-0.00373451" slew-root="0.503885" slew-step="2.76031" slew-fixed="-0.262172" slew-mixed="1.0551" slew-input="0.0339045"/>
      <rise current="1.72612" elasticity="0.846908" ramp="0.209078" capacitance="1.37311" fixed="0.226193" slew-share="0.041702" slew-root="0.416546" slew-step="2.73846" slew-fixed="-0.406616" slew-mixed="0.876573" slew-input="0.0292505"/>
      <noise state="2" voh="0.4652" vih="0.29689" vih1="0.081041" vil="0.21729" vil1="0.082072" vol="0.034089"/>
      <noise state="6" voh="0.46481" vih="0.28988" vih1="0.085652" vil="0.21016" vil1="0.085783" vol="0.035203"/>
      <noise state="10" voh="0.46459" vih="0.28983" vih1="0.085639" vil="0.21007" vil1="0.085671" vol="0.035508"/>
    </input>
    <input state="5" capacitance="0.993116" energy="1.65223" short-circuit="0.0430902">
      <unseen delay-mean="0.01121" delay-worst="0.03466" slew-mean="0.02064" energy-mean="0.01652" noise-rms="0.002024"/>
      <fall current="1.63624" elasticity="0.868927" ramp="0.359314" capacitance="1.35483" fixed="0.252264" slew-share="-0.0175886" slew-root="0.216791" slew-step="2.56218" slew-fixed="-0.0679544" slew-mixed="0.492069" slew-input="0.0300532"/>
      <rise current="1.7398" elasticity="0.887436" ramp="0.12559" capacitance="1.91726" fixed="-0.00522741" slew-share="0.0552185" slew-root="0.405858" slew-step="2.73584" slew-fixed="-0.746951" slew-mixed="0.680534" slew-input="0.0301295"/>
      <noise state="1" voh="0.4694" vih="0.29108" vih1="0.084681" vil="0.2049" vil1="0.073368" vol="0.037203"/>
      <noise state="5" voh="0.46866" vih="0.28349" vih1="0.088224" vil="0.19826" vil1="0.075189" vol="0.038927"/>
      <noise state="9" voh="0.46849" vih="0.28349" vih1="0.088197" vil="0.19793" vil1="0.075068" vol="0.039206"/>
    </input>
    <input state="9" capacitance="0.988132" energy="1.85063" short-circuit="0.0348391">
      <unseen delay-mean="0.02064" delay-worst="0.05313" slew-mean="0.02175" energy-mean="0.01629" noise-rms="0.00183"/>
      <fall current="1.76972" elasticity="0.910756" ramp="0.27492" capacitance="1.78887" fixed="0.0999953" slew-share="0.0125584" slew-root="0.462914" slew-step="2.74458" slew-fixed="-0.259402" slew-mixed="1.02702" slew-input="0.0335234"/>
      <rise current="1.63681" elasticity="0.882819" ramp="0.0422802" capacitance="1.80995" fixed="0.164955" slew-share="0.0301103" slew-root="0.185387" slew-step="2.55971" slew-fixed="-0.773626" slew-mixed="0.21252" slew-input="0.034854"/>
      <noise state="8" voh="0.4636" vih="0.30221" vih1="0.074936" vil="0.22121" vil1="0.082663" vol="0.0312"/>
      <noise state="9" voh="0.46095" vih="0.3017" vih1="0.075388" vil="0.21659" vil1="0.088428" vol="0.031284"/>
      <noise state="10" voh="0.46091" vih="0.3019" vih1="0.075212" vil="0.21646" vil1="0.088323" vol="0.031421"/>
    </input>
    <input state="5" capacitance="1.0239" energy="2.0555" short-circuit="0.0310865">
      <unseen delay-mean="0.01464" delay-worst="0.0544" slew-mean="0.02115" energy-mean="0.01355" noise-rms="0.0009692"/>
      <fall current="1.64498" elasticity="0.936652" ramp="0.182391" capacitance="1.72089" fixed="0.295789" slew-share="0.0274787" slew-root="0.162573" slew-step="2.5512" slew-fixed="0.157725" slew-mixed="0.373237" slew-input="0.0332525"/>
      <rise current="1.63392" elasticity="0.868625" ramp="0.0730506" capacitance="2.33317" fixed="0.0170355" slew-share="0.0235352" slew-root="0.183277" slew-step="2.57416" slew-fixed="-1.48273" slew-mixed="0.286081" slew-input="0.0288851"/>
      <noise state="4" voh="0.46782" vih="0.29807" vih1="0.078204" vil="0.20785" vil1="0.074691" vol="0.034044"/>
      <noise state="5" voh="0.46568" vih="0.29741" vih1="0.078971" vil="0.2027" vil1="0.078106" vol="0.033414"/>
      <noise state="6" voh="0.46573" vih="0.29766" vih1="0.078939" vil="0.20231" vil1="0.078101" vol="0.033769"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.967109" energy="1.51069" short-circuit="0.0377259">
      <unseen delay-mean="0.02419" delay-worst="0.07456" slew-mean="0.024" energy-mean="0.01644" noise-rms="0.001134"/>
      <fall current="2.12507" elasticity="0.912777" ramp="0.456052" capacitance="1.57917" fixed="-0.0978539" slew-share="-0.0373545" slew-root="0.675199" slew-step="3.16772" slew-fixed="-0.656304" slew-mixed="1.27213" slew-input="0.0275855"/>
      <rise current="1.61172" elasticity="0.87904" ramp="0.00892103" capacitance="1.59578" fixed="-0.0475767" slew-share="0.0793152" slew-root="0.311547" slew-step="2.5938" slew-fixed="-0.755882" slew-mixed="0.700449" slew-input="0.0254752"/>
      <noise state="0" voh="0.46811" vih="0.26862" vih1="0.077954" vil="0.18985" vil1="0.075316" vol="0.033779"/>
      <noise state="4" voh="0.4677" vih="0.26366" vih1="0.079041" vil="0.18466" vil1="0.076522" vol="0.034252"/>
      <noise state="8" voh="0.46794" vih="0.26408" vih1="0.078935" vil="0.18516" vil1="0.076347" vol="0.033665"/>
    </input>
    <input state="4" capacitance="0.981379" energy="1.71999" short-circuit="0.0376621">
      <unseen delay-mean="0.01808" delay-worst="0.04418" slew-mean="0.01678" energy-mean="0.02037" noise-rms="0.001485"/>
      <fall current="2.07869" elasticity="0.899001" ramp="0.293927" capacitance="1.74512" fixed="-0.022787" slew-share="0.00162149" slew-root="0.60734" slew-step="3.10678" slew-fixed="-0.492931" slew-mixed="1.20763" slew-input="0.0311265"/>
      <rise current="1.56284" elasticity="0.827473" ramp="0.14997" capacitance="2.10899" fixed="-0.177697" slew-share="0.0260409" slew-root="0.199077" slew-step="2.53854" slew-fixed="-1.66159" slew-mixed="0.431331" slew-input="0.0268749"/>
      <noise state="0" voh="0.46631" vih="0.2788" vih1="0.074425" vil="0.19313" vil1="0.078121" vol="0.031464"/>
      <noise state="4" voh="0.46663" vih="0.27253" vih1="0.076525" vil="0.18734" vil1="0.078528" vol="0.032355"/>
      <noise state="8" voh="0.4662" vih="0.2723" vih1="0.076806" vil="0.18716" vil1="0.078761" vol="0.032818"/>
    </input>
    <input state="8" capacitance="0.989965" energy="1.80237" short-circuit="0.038733">
      <unseen delay-mean="0.02266" delay-worst="0.08873" slew-mean="0.02194" energy-mean="0.01724" noise-rms="0.001914"/>
      <fall current="1.80036" elasticity="0.959405" ramp="0.164647" capacitance="1.85764" fixed="0.0871471" slew-share="0.0217626" slew-root="0.487848" slew-step="2.81201" slew-fixed="-0.597775" slew-mixed="0.758597" slew-input="0.0345559"/>
      <rise current="1.55801" elasticity="0.906338" ramp="0.08568" capacitance="1.42416" fixed="0.250977" slew-share="-0.00301184" slew-root="0.118954" slew-step="2.47261" slew-fixed="-0.544555" slew-mixed="0.163825" slew-input="0.0388085"/>
      <noise state="8" voh="0.45743" vih="0.30093" vih1="0.077072" vil="0.20681" vil1="0.096775" vol="0.031684"/>
    </input>
    <input state="4" capacitance="1.02522" energy="1.97164" short-circuit="0.0435523">
      <unseen delay-mean="0.02131" delay-worst="0.07335" slew-mean="0.01099" energy-mean="0.008895" noise-rms="0.00208"/>
      <fall current="1.62167" elasticity="0.856976" ramp="0.0109247" capacitance="2.26856" fixed="-0.0313433" slew-share="0.0322011" slew-root="0.157924" slew-step="2.56181" slew-fixed="-1.26329" slew-mixed="0.353882" slew-input="0.0304165"/>
      <rise current="1.54149" elasticity="0.88405" ramp="0.0800576" capacitance="1.5316" fixed="0.338064" slew-share="0.0162401" slew-root="0.0940035" slew-step="2.46551" slew-fixed="-0.396612" slew-mixed="0.215877" slew-input="0.0340323"/>
      <noise state="4" voh="0.46462" vih="0.2962" vih1="0.08023" vil="0.19254" vil1="0.083395" vol="0.034376"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.968129" energy="1.71655" short-circuit="0.0358905">
      <unseen delay-mean="0.01693" delay-worst="0.04894" slew-mean="0.02147" energy-mean="0.01127" noise-rms="0.001767"/>
      <fall current="2.11138" elasticity="0.978598" ramp="0.561106" capacitance="1.45313" fixed="0.0717541" slew-share="-0.0306739" slew-root="0.625772" slew-step="3.05881" slew-fixed="0.19452" slew-mixed="1.45476" slew-input="0.0326766"/>
      <rise current="1.59813" elasticity="0.841934" ramp="0.0700293" capacitance="1.93525" fixed="-0.0916764" slew-share="0.0800509" slew-root="0.301816" slew-step="2.57544" slew-fixed="-0.82548" slew-mixed="0.662634" slew-input="0.0186423"/>
      <noise state="0" voh="0.46843" vih="0.27418" vih1="0.076279" vil="0.19538" vil1="0.073932" vol="0.033333"/>
      <noise state="2" voh="0.46814" vih="0.2688" vih1="0.077869" vil="0.19002" vil1="0.074995" vol="0.033591"/>
      <noise state="4" voh="0.46798" vih="0.26866" vih1="0.077587" vil="0.18993" vil1="0.074963" vol="0.034013"/>
      <noise state="8" voh="0.4685" vih="0.26911" vih1="0.078449" vil="0.19025" vil1="0.075825" vol="0.032849"/>
      <noise state="10" voh="0.46773" vih="0.26375" vih1="0.079064" vil="0.18472" vil1="0.076685" vol="0.034197"/>
      <noise state="12" voh="0.46809" vih="0.26446" vih1="0.078545" vil="0.18559" vil1="0.075858" vol="0.033209"/>
      <noise state="16" voh="0.46804" vih="0.26847" vih1="0.078034" vil="0.18965" vil1="0.075406" vol="0.033955"/>
      <noise state="18" voh="0.46789" vih="0.26397" vih1="0.079202" vil="0.18497" vil1="0.076662" vol="0.033782"/>
      <noise state="20" voh="0.46759" vih="0.26385" vih1="0.078563" vil="0.18491" vil1="0.076079" vol="0.034451"/>
    </input>
    <input state="12" capacitance="0.963668" energy="1.80907" short-circuit="0.031078">
      <unseen delay-mean="0.0175" delay-worst="0.05695" slew-mean="0.01577" energy-mean="0.009869" noise-rms="0.00139"/>
      <fall current="1.74967" elasticity="0.868025" ramp="0.105463" capacitance="1.90347" fixed="-0.0461251" slew-share="0.029573" slew-root="0.449159" slew-step="2.74715" slew-fixed="-0.603728" slew-mixed="0.896149" slew-input="0.0382304"/>
      <rise current="1.58076" elasticity="0.872702" ramp="0.393886" capacitance="1.55896" fixed="0.286041" slew-share="-0.00311014" slew-root="0.22505" slew-step="2.53048" slew-fixed="-0.499458" slew-mixed="0.367359" slew-input="0.038537"/>
      <noise state="4" voh="0.46143" vih="0.29419" vih1="0.082018" vil="0.20877" vil1="0.09158" vol="0.033441"/>
      <noise state="12" voh="0.46112" vih="0.28767" vih1="0.086079" vil="0.20252" vil1="0.093027" vol="0.03498"/>
      <noise state="20" voh="0.46078" vih="0.28789" vih1="0.085883" vil="0.20209" vil1="0.0932" vol="0.035478"/>
    </input>
    <input state="10" capacitance="1.00118" energy="1.95603" short-circuit="0.0402618">
      <unseen delay-mean="0.01293" delay-worst="0.03689" slew-mean="0.01221" energy-mean="0.01379" noise-rms="0.001278"/>
      <fall current="1.6647" elasticity="0.91296" ramp="0.256066" capacitance="1.68849" fixed="0.276677" slew-share="-0.0114262" slew-root="0.223871" slew-step="2.61366" slew-fixed="-0.1609" slew-mixed="0.36575" slew-input="0.0361597"/>
      <rise current="1.54666" elasticity="0.888376" ramp="0.0156783" capacitance="1.91818" fixed="0.183944" slew-share="0.0816666" slew-root="0.119914" slew-step="2.46295" slew-fixed="-0.724354" slew-mixed="0.423656" slew-input="0.0238199"/>
      <noise state="2" voh="0.46669" vih="0.28847" vih1="0.085145" vil="0.19595" vil1="0.079964" vol="0.036851"/>
      <noise state="10" voh="0.46593" vih="0.28144" vih1="0.088362" vil="0.18939" vil1="0.079973" vol="0.039019"/>
      <noise state="18" voh="0.46583" vih="0.28162" vih1="0.088332" vil="0.1898" vil1="0.079796" vol="0.038574"/>
    </input>
    <input state="18" capacitance="0.989241" energy="2.05109" short-circuit="0.0475164">
      <unseen delay-mean="0.01422" delay-worst="0.03613" slew-mean="0.01713" energy-mean="0.01647" noise-rms="0.002601"/>
      <fall current="1.76554" elasticity="0.920406" ramp="0.438503" capacitance="2.68482" fixed="-0.410852" slew-share="-0.0125743" slew-root="0.489489" slew-step="2.73375" slew-fixed="-1.15131" slew-mixed="0.815121" slew-input="0.0311932"/>
      <rise current="1.52832" elasticity="0.883889" ramp="0.00770866" capacitance="1.81461" fixed="0.26192" slew-share="0.00865976" slew-root="0.0986047" slew-step="2.41943" slew-fixed="-0.905116" slew-mixed="0.334925" slew-input="0.0249754"/>
      <noise state="16" voh="0.45902" vih="0.30128" vih1="0.076095" vil="0.21169" vil1="0.093045" vol="0.031505"/>
      <noise state="18" voh="0.45848" vih="0.301" vih1="0.076467" vil="0.20629" vil1="0.096911" vol="0.031808"/>
      <noise state="20" voh="0.45792" vih="0.30033" vih1="0.076926" vil="0.20725" vil1="0.097531" vol="0.031383"/>
    </input>
    <input state="10" capacitance="1.02248" energy="2.29009" short-circuit="0.0403814">
      <unseen delay-mean="0.02359" delay-worst="0.07386" slew-mean="0.02553" energy-mean="0.01081" noise-rms="0.001759"/>
      <fall current="1.63494" elasticity="0.847931" ramp="0.0259387" capacitance="3.36528" fixed="-0.708758" slew-share="0.00784899" slew-root="0.208384" slew-step="2.58936" slew-fixed="-2.63839" slew-mixed="0.442186" slew-input="0.024939"/>
      <rise current="1.54117" elasticity="0.898385" ramp="0.0419365" capacitance="2.05645" fixed="0.222094" slew-share="0.0286929" slew-root="0.0899754" slew-step="2.44659" slew-fixed="-0.757138" slew-mixed="0.166745" slew-input="0.0312173"/>
      <noise state="8" voh="0.46528" vih="0.29711" vih1="0.079332" vil="0.19687" vil1="0.081489" vol="0.034493"/>
      <noise state="10" voh="0.46435" vih="0.29623" vih1="0.080268" vil="0.19239" vil1="0.083527" vol="0.034222"/>
      <noise state="12" voh="0.46425" vih="0.29601" vih1="0.08049" vil="0.19273" vil1="0.083149" vol="0.033984"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.95026" energy="1.59747" short-circuit="0.0345007">
      <unseen delay-mean="0.01735" delay-worst="0.0514" slew-mean="0.01833" energy-mean="0.01032" noise-rms="0.001736"/>
      <fall current="1.78237" elasticity="0.933789" ramp="0.250438" capacitance="1.09294" fixed="0.277982" slew-share="0.0192782" slew-root="0.469275" slew-step="2.72009" slew-fixed="0.674324" slew-mixed="1.16982" slew-input="0.0500685"/>
      <rise current="1.6708" elasticity="0.918947" ramp="0.287178" capacitance="1.59648" fixed="0.0537112" slew-share="0.0188544" slew-root="0.405858" slew-step="2.66842" slew-fixed="-0.360354" slew-mixed="0.424992" slew-input="0.0511776"/>
      <noise state="2" voh="0.46438" vih="0.28992" vih1="0.085501" vil="0.21006" vil1="0.085637" vol="0.035656"/>
      <noise state="6" voh="0.4638" vih="0.28388" vih1="0.088544" vil="0.20388" vil1="0.08794" vol="0.036693"/>
      <noise state="10" voh="0.46347" vih="0.2839" vih1="0.088454" vil="0.20373" vil1="0.088009" vol="0.037067"/>
      <noise state="18" voh="0.46379" vih="0.28388" vih1="0.088568" vil="0.20381" vil1="0.088122" vol="0.036854"/>
      <noise state="22" voh="0.46346" vih="0.279" vih1="0.08945" vil="0.19867" vil1="0.089089" vol="0.037247"/>
      <noise state="26" voh="0.46296" vih="0.27872" vih1="0.090181" vil="0.19847" vil1="0.08974" vol="0.037825"/>
      <noise state="34" voh="0.46398" vih="0.28415" vih1="0.088744" vil="0.20412" vil1="0.088163" vol="0.036073"/>
      <noise state="38" voh="0.46384" vih="0.27887" vih1="0.090787" vil="0.19874" vil1="0.090313" vol="0.037084"/>
      <noise state="42" voh="0.46311" vih="0.27865" vih1="0.090291" vil="0.19832" vil1="0.089762" vol="0.03779"/>
    </input>
    <input state="21" capacitance="0.990047" energy="1.7167" short-circuit="0.0441338">
      <unseen delay-mean="0.02418" delay-worst="0.05753" slew-mean="0.01742" energy-mean="0.01009" noise-rms="0.002567"/>
      <fall current="1.66952" elasticity="0.917876" ramp="0.15796" capacitance="1.29164" fixed="0.229148" slew-share="-0.00754269" slew-root="0.24578" slew-step="2.60057" slew-fixed="0.351767" slew-mixed="0.525714" slew-input="0.0353403"/>
      <rise current="1.64153" elasticity="0.915793" ramp="0.125153" capacitance="1.69224" fixed="0.133221" slew-share="0.0755804" slew-root="0.327102" slew-step="2.63091" slew-fixed="-0.326408" slew-mixed="0.573144" slew-input="0.040429"/>
      <noise state="1" voh="0.4686" vih="0.28334" vih1="0.088243" vil="0.19805" vil1="0.075292" vol="0.039268"/>
      <noise state="5" voh="0.46811" vih="0.2769" vih1="0.090487" vil="0.19236" vil1="0.076669" vol="0.040481"/>
      <noise state="9" voh="0.46814" vih="0.27687" vih1="0.090485" vil="0.19247" vil1="0.076888" vol="0.040503"/>
      <noise state="17" voh="0.4679" vih="0.2769" vih1="0.090538" vil="0.19205" vil1="0.076701" vol="0.040768"/>
      <noise state="21" voh="0.46784" vih="0.27139" vih1="0.092082" vil="0.18756" vil1="0.078131" vol="0.041175"/>
      <noise state="25" voh="0.46774" vih="0.27127" vih1="0.09163" vil="0.1873" vil1="0.077791" vol="0.041404"/>
      <noise state="33" voh="0.46804" vih="0.2768" vih1="0.090797" vil="0.19208" vil1="0.077007" vol="0.040802"/>
      <noise state="37" voh="0.46778" vih="0.27159" vih1="0.091644" vil="0.18771" vil1="0.077674" vol="0.041049"/>
      <noise state="41" voh="0.46759" vih="0.27106" vih1="0.090845" vil="0.18724" vil1="0.077262" vol="0.041829"/>
    </input>
    <input state="25" capacitance="0.964631" energy="1.88458" short-circuit="0.026395">
      <unseen delay-mean="0.01448" delay-worst="0.04705" slew-mean="0.01044" energy-mean="0.005807" noise-rms="0.001874"/>
      <fall current="1.78543" elasticity="0.937421" ramp="0.274567" capacitance="1.69325" fixed="0.123959" slew-share="0.0228457" slew-root="0.465016" slew-step="2.76422" slew-fixed="0.115084" slew-mixed="0.841108" slew-input="0.0600324"/>
      <rise current="1.56466" elasticity="0.89241" ramp="0.0110752" capacitance="1.81012" fixed="0.175186" slew-share="0.0503397" slew-root="0.167866" slew-step="2.51109" slew-fixed="-0.718596" slew-mixed="0.312667" slew-input="0.0426822"/>
      <noise state="8" voh="0.46243" vih="0.29517" vih1="0.081375" vil="0.21302" vil1="0.086788" vol="0.033997"/>
      <noise state="9" voh="0.4606" vih="0.29431" vih1="0.082006" vil="0.2091" vil1="0.091553" vol="0.033188"/>
      <noise state="10" voh="0.46068" vih="0.29443" vih1="0.081805" vil="0.20881" vil1="0.091129" vol="0.033669"/>
      <noise state="24" voh="0.4622" vih="0.28829" vih1="0.085937" vil="0.20611" vil1="0.089521" vol="0.035265"/>
      <noise state="25" voh="0.4613" vih="0.28761" vih1="0.086368" vil="0.2024" vil1="0.092966" vol="0.03494"/>
      <noise state="26" voh="0.46031" vih="0.28788" vih1="0.086059" vil="0.20297" vil1="0.092964" vol="0.03464"/>
      <noise state="40" voh="0.4632" vih="0.28831" vih1="0.085356" vil="0.2063" vil1="0.089357" vol="0.034961"/>
      <noise state="41" voh="0.46082" vih="0.28776" vih1="0.085939" vil="0.20234" vil1="0.092836" vol="0.035243"/>
      <noise state="42" voh="0.46052" vih="0.28781" vih1="0.086018" vil="0.20234" vil1="0.092767" vol="0.035299"/>
    </input>
    <input state="21" capacitance="0.999233" energy="1.9703" short-circuit="0.0442776">
      <unseen delay-mean="0.01807" delay-worst="0.06507" slew-mean="0.0113" energy-mean="0.01994" noise-rms="0.001753"/>
      <fall current="1.62102" elasticity="0.851437" ramp="0.0619293" capacitance="2.05804" fixed="-0.0346187" slew-share="0.0208186" slew-root="0.179532" slew-step="2.55468" slew-fixed="-0.435904" slew-mixed="0.36178" slew-input="0.038805"/>
      <rise current="1.56668" elasticity="0.834026" ramp="0.0850904" capacitance="2.56361" fixed="-0.20464" slew-share="0.0408248" slew-root="0.180987" slew-step="2.54517" slew-fixed="-1.70008" slew-mixed="0.244941" slew-input="0.0403843"/>
      <noise state="4" voh="0.46726" vih="0.28947" vih1="0.085003" vil="0.2" vil1="0.076599" vol="0.036602"/>
      <noise state="5" voh="0.46598" vih="0.28891" vih1="0.084854" vil="0.19542" vil1="0.079312" vol="0.036748"/>
      <noise state="6" voh="0.46659" vih="0.28876" vih1="0.084907" vil="0.19546" vil1="0.080484" vol="0.037432"/>
      <noise state="20" voh="0.46745" vih="0.28181" vih1="0.08858" vil="0.19439" vil1="0.07767" vol="0.038275"/>
      <noise state="21" voh="0.46603" vih="0.28143" vih1="0.088315" vil="0.18985" vil1="0.079971" vol="0.038728"/>
      <noise state="22" voh="0.46619" vih="0.2814" vih1="0.088364" vil="0.19033" vil1="0.079814" vol="0.03842"/>
      <noise state="36" voh="0.46692" vih="0.28213" vih1="0.088062" vil="0.1939" vil1="0.077555" vol="0.038525"/>
      <noise state="37" voh="0.46601" vih="0.28153" vih1="0.088329" vil="0.18989" vil1="0.080539" vol="0.03871"/>
      <noise state="38" voh="0.46624" vih="0.28151" vih1="0.088779" vil="0.1901" vil1="0.08012" vol="0.038456"/>
    </input>
    <input state="37" capacitance="0.988688" energy="2.07868" short-circuit="0.0431716">
      <unseen delay-mean="0.01868" delay-worst="0.03919" slew-mean="0.02196" energy-mean="0.01282" noise-rms="0.00252"/>
      <fall current="1.77075" elasticity="0.886303" ramp="0.458942" capacitance="2.70427" fixed="-0.460735" slew-share="-0.036272" slew-root="0.532926" slew-step="2.76056" slew-fixed="-0.912016" slew-mixed="0.71059" slew-input="0.0464336"/>
      <rise current="1.52869" elasticity="0.852073" ramp="0.0226549" capacitance="2.37968" fixed="-0.094134" slew-share="0.0124788" slew-root="0.100831" slew-step="2.42589" slew-fixed="-1.69646" slew-mixed="0.401886" slew-input="0.00947172"/>
      <noise state="32" voh="0.46101" vih="0.30192" vih1="0.075168" vil="0.21626" vil1="0.08814" vol="0.031609"/>
      <noise state="33" voh="0.45907" vih="0.30146" vih1="0.075774" vil="0.21156" vil1="0.093386" vol="0.031592"/>
      <noise state="34" voh="0.45954" vih="0.30132" vih1="0.075614" vil="0.21133" vil1="0.093421" vol="0.031556"/>
      <noise state="36" voh="0.4592" vih="0.30115" vih1="0.076037" vil="0.21168" vil1="0.093543" vol="0.031492"/>
      <noise state="37" voh="0.45916" vih="0.30032" vih1="0.076353" vil="0.20656" vil1="0.097771" vol="0.0315"/>
      <noise state="38" voh="0.45781" vih="0.30051" vih1="0.077035" vil="0.20709" vil1="0.09687" vol="0.031488"/>
      <noise state="40" voh="0.45914" vih="0.30138" vih1="0.076022" vil="0.2115" vil1="0.093027" vol="0.031629"/>
      <noise state="41" voh="0.45867" vih="0.30085" vih1="0.076461" vil="0.20639" vil1="0.097371" vol="0.031751"/>
      <noise state="42" voh="0.4588" vih="0.30083" vih1="0.076243" vil="0.20636" vil1="0.097415" vol="0.031788"/>
    </input>
    <input state="21" capacitance="1.02406" energy="2.23443" short-circuit="0.0420501">
      <unseen delay-mean="0.01512" delay-worst="0.05091" slew-mean="0.017" energy-mean="0.01307" noise-rms="0.001318"/>
      <fall current="1.60856" elasticity="0.891596" ramp="0.023873" capacitance="2.36969" fixed="-0.0190993" slew-share="0.0511283" slew-root="0.122993" slew-step="2.50418" slew-fixed="-0.365772" slew-mixed="0.35771" slew-input="0.0398393"/>
      <rise current="1.55127" elasticity="0.892388" ramp="0.0684538" capacitance="2.15403" fixed="0.174762" slew-share="0.00524263" slew-root="0.121884" slew-step="2.46497" slew-fixed="-0.915167" slew-mixed="0.275585" slew-input="0.0243028"/>
      <noise state="16" voh="0.46637" vih="0.29707" vih1="0.078894" vil="0.2027" vil1="0.078524" vol="0.033964"/>
      <noise state="17" voh="0.465" vih="0.29695" vih1="0.079093" vil="0.19721" vil1="0.081993" vol="0.034093"/>
      <noise state="18" voh="0.46507" vih="0.29676" vih1="0.079382" vil="0.19738" vil1="0.081438" vol="0.034012"/>
      <noise state="20" voh="0.46531" vih="0.29679" vih1="0.079146" vil="0.19729" vil1="0.081875" vol="0.034331"/>
      <noise state="21" voh="0.46399" vih="0.29608" vih1="0.080603" vil="0.1927" vil1="0.082955" vol="0.033865"/>
      <noise state="22" voh="0.46464" vih="0.2962" vih1="0.080124" vil="0.19245" vil1="0.083777" vol="0.03438"/>
      <noise state="24" voh="0.4654" vih="0.29675" vih1="0.079467" vil="0.19722" vil1="0.081572" vol="0.03436"/>
      <noise state="25" voh="0.46384" vih="0.2962" vih1="0.080607" vil="0.19247" vil1="0.082883" vol="0.03391"/>
      <noise state="26" voh="0.46463" vih="0.29636" vih1="0.080125" vil="0.19225" vil1="0.083666" vol="0.034516"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.95003" energy="1.59098" short-circuit="0.035955">
      <unseen delay-mean="0.02166" delay-worst="0.04772" slew-mean="0.01499" energy-mean="0.007375" noise-rms="0.001631"/>
      <fall current="1.6103" elasticity="0.886164" ramp="0.0346971" capacitance="1.45578" fixed="-0.0873975" slew-share="0.064473" slew-root="0.321813" slew-step="2.55126" slew-fixed="0.176418" slew-mixed="0.701383" slew-input="0.0597862"/>
      <rise current="1.78057" elasticity="0.888664" ramp="0.255926" capacitance="1.66736" fixed="0.0568271" slew-share="-0.0037234" slew-root="0.501906" slew-step="2.83472" slew-fixed="-0.756336" slew-mixed="0.765497" slew-input="0.0347231"/>
      <noise state="6" voh="0.46526" vih="0.30988" vih1="0.081526" vil="0.23025" vil1="0.083072" vol="0.033481"/>
      <noise state="14" voh="0.46385" vih="0.30817" vih1="0.084272" vil="0.22824" vil1="0.085872" vol="0.034632"/>
      <noise state="22" voh="0.46342" vih="0.30792" vih1="0.083653" vil="0.22816" vil1="0.08517" vol="0.035144"/>
      <noise state="30" voh="0.46223" vih="0.30131" vih1="0.089414" vil="0.22115" vil1="0.090025" vol="0.037111"/>
      <noise state="38" voh="0.46374" vih="0.30788" vih1="0.083996" vil="0.22816" vil1="0.085536" vol="0.034797"/>
      <noise state="46" voh="0.46236" vih="0.30135" vih1="0.090071" vil="0.22113" vil1="0.090451" vol="0.036721"/>
      <noise state="54" voh="0.46224" vih="0.30166" vih1="0.089913" vil="0.22128" vil1="0.090502" vol="0.036694"/>
    </input>
    <input state="29" capacitance="0.964987" energy="1.71861" short-circuit="0.0377116">
      <unseen delay-mean="0.01797" delay-worst="0.04144" slew-mean="0.01623" energy-mean="0.008953" noise-rms="0.001556"/>
      <fall current="1.51857" elasticity="0.877259" ramp="0.00687945" capacitance="1.61414" fixed="-0.0705965" slew-share="0.0730642" slew-root="0.117824" slew-step="2.42431" slew-fixed="-0.200717" slew-mixed="0.425121" slew-input="0.0546792"/>
      <rise current="1.77307" elasticity="0.887469" ramp="0.498631" capacitance="1.92137" fixed="-0.0562323" slew-share="-0.0348588" slew-root="0.533828" slew-step="2.79134" slew-fixed="-0.810326" slew-mixed="0.845749" slew-input="0.0255438"/>
      <noise state="5" voh="0.46614" vih="0.30753" vih1="0.085034" vil="0.22186" vil1="0.08073" vol="0.035782"/>
      <noise state="13" voh="0.46587" vih="0.30491" vih1="0.087838" vil="0.21924" vil1="0.082543" vol="0.036032"/>
      <noise state="21" voh="0.4659" vih="0.30444" vih1="0.086601" vil="0.21912" vil1="0.082144" vol="0.037456"/>
      <noise state="29" voh="0.4649" vih="0.29739" vih1="0.092926" vil="0.2121" vil1="0.08601" vol="0.039492"/>
      <noise state="37" voh="0.46568" vih="0.30492" vih1="0.087251" vil="0.21921" vil1="0.082306" vol="0.037055"/>
      <noise state="45" voh="0.46472" vih="0.29776" vih1="0.093146" vil="0.2122" vil1="0.08612" vol="0.03878"/>
      <noise state="53" voh="0.46471" vih="0.29755" vih1="0.093066" vil="0.21203" vil1="0.085952" vol="0.039703"/>
    </input>
    <input state="27" capacitance="0.99422" energy="1.82949" short-circuit="0.0444635">
      <unseen delay-mean="0.0168" delay-worst="0.04966" slew-mean="0.02722" energy-mean="0.02008" noise-rms="0.003047"/>
      <fall current="1.52038" elasticity="0.903865" ramp="0.0407096" capacitance="1.58471" fixed="-0.00268826" slew-share="0.0262167" slew-root="0.0787471" slew-step="2.40479" slew-fixed="-0.112773" slew-mixed="0.285967" slew-input="0.0510805"/>
      <rise current="1.80781" elasticity="0.785388" ramp="0.553313" capacitance="3.16888" fixed="-0.776558" slew-share="-0.083302" slew-root="0.611942" slew-step="2.88135" slew-fixed="-2.34229" slew-mixed="0.509221" slew-input="0.0347088"/>
      <noise state="3" voh="0.46931" vih="0.30438" vih1="0.088652" vil="0.20863" vil1="0.073769" vol="0.037706"/>
      <noise state="11" voh="0.46897" vih="0.30153" vih1="0.091378" vil="0.20593" vil1="0.074625" vol="0.038933"/>
      <noise state="19" voh="0.46898" vih="0.30156" vih1="0.091698" vil="0.20598" vil1="0.074468" vol="0.038366"/>
      <noise state="27" voh="0.46844" vih="0.29326" vih1="0.096969" vil="0.19918" vil1="0.076353" vol="0.042394"/>
      <noise state="35" voh="0.46911" vih="0.30096" vih1="0.092163" vil="0.20632" vil1="0.074502" vol="0.037775"/>
      <noise state="43" voh="0.46823" vih="0.29349" vih1="0.09734" vil="0.1992" vil1="0.076465" vol="0.041161"/>
      <noise state="51" voh="0.46849" vih="0.29355" vih1="0.097152" vil="0.19946" vil1="0.075711" vol="0.041002"/>
    </input>
    <input state="51" capacitance="0.978996" energy="1.8935" short-circuit="0.0404251">
      <unseen delay-mean="0.0124" delay-worst="0.03323" slew-mean="0.01955" energy-mean="0.01129" noise-rms="0.001865"/>
      <fall current="1.59294" elasticity="0.861389" ramp="0.032499" capacitance="1.88046" fixed="-0.080787" slew-share="0.0855427" slew-root="0.296716" slew-step="2.56401" slew-fixed="0.0521608" slew-mixed="0.671981" slew-input="0.0627165"/>
      <rise current="1.6516" elasticity="0.861438" ramp="0.36086" capacitance="2.16947" fixed="-0.0231083" slew-share="-0.0309657" slew-root="0.253185" slew-step="2.59628" slew-fixed="-1.17116" slew-mixed="0.159512" slew-input="0.0344807"/>
      <noise state="48" voh="0.46257" vih="0.31314" vih1="0.077072" vil="0.23374" vil1="0.082418" vol="0.03231"/>
      <noise state="49" voh="0.46143" vih="0.31338" vih1="0.077363" vil="0.23268" vil1="0.085051" vol="0.032368"/>
      <noise state="50" voh="0.4618" vih="0.31296" vih1="0.077469" vil="0.23258" vil1="0.085212" vol="0.032163"/>
      <noise state="51" voh="0.45854" vih="0.31248" vih1="0.077501" vil="0.22873" vil1="0.091442" vol="0.032252"/>
      <noise state="52" voh="0.46204" vih="0.31298" vih1="0.07741" vil="0.23252" vil1="0.085378" vol="0.032098"/>
      <noise state="53" voh="0.45836" vih="0.31247" vih1="0.077437" vil="0.22878" vil1="0.091073" vol="0.032304"/>
      <noise state="54" voh="0.45902" vih="0.31223" vih1="0.07754" vil="0.22849" vil1="0.091782" vol="0.032117"/>
    </input>
    <input state="43" capacitance="0.992155" energy="2.04471" short-circuit="0.043735">
      <unseen delay-mean="0.01584" delay-worst="0.04474" slew-mean="0.01875" energy-mean="0.01196" noise-rms="0.001801"/>
      <fall current="1.52609" elasticity="0.840493" ramp="0.123917" capacitance="2.32726" fixed="-0.243809" slew-share="0.0641447" slew-root="0.138" slew-step="2.46266" slew-fixed="-0.71956" slew-mixed="0.381768" slew-input="0.0432015"/>
      <rise current="1.66781" elasticity="0.875131" ramp="0.141571" capacitance="2.47543" fixed="-0.0936214" slew-share="-0.0120106" slew-root="0.253705" slew-step="2.60836" slew-fixed="-1.52227" slew-mixed="0.259095" slew-input="0.0313374"/>
      <noise state="40" voh="0.46476" vih="0.311" vih1="0.07972" vil="0.22479" vil1="0.08101" vol="0.033634"/>
      <noise state="41" voh="0.46426" vih="0.31004" vih1="0.080075" vil="0.22292" vil1="0.082995" vol="0.033535"/>
      <noise state="42" voh="0.46391" vih="0.31041" vih1="0.079642" vil="0.22322" vil1="0.082981" vol="0.033668"/>
      <noise state="43" voh="0.46141" vih="0.30981" vih1="0.080409" vil="0.21855" vil1="0.088737" vol="0.033548"/>
      <noise state="44" voh="0.46345" vih="0.31112" vih1="0.079761" vil="0.2233" vil1="0.082809" vol="0.03387"/>
      <noise state="45" voh="0.46123" vih="0.30994" vih1="0.080594" vil="0.21858" vil1="0.0888" vol="0.033367"/>
      <noise state="46" voh="0.46152" vih="0.31008" vih1="0.079709" vil="0.2184" vil1="0.08874" vol="0.03406"/>
    </input>
    <input state="27" capacitance="1.0205" energy="2.19428" short-circuit="0.0425257">
      <unseen delay-mean="0.01442" delay-worst="0.03914" slew-mean="0.01817" energy-mean="0.01482" noise-rms="0.001682"/>
      <fall current="1.50102" elasticity="0.871952" ramp="0.0100856" capacitance="2.28643" fixed="-0.15105" slew-share="0.0445027" slew-root="0.0453545" slew-step="2.41374" slew-fixed="-0.688246" slew-mixed="0.288527" slew-input="0.0390125"/>
      <rise current="1.64893" elasticity="0.896073" ramp="0.326848" capacitance="2.77317" fixed="-0.214933" slew-share="-0.020535" slew-root="0.237708" slew-step="2.57906" slew-fixed="-1.75298" slew-mixed="0.30181" slew-input="0.0259861"/>
      <noise state="24" voh="0.46806" vih="0.30838" vih1="0.08301" vil="0.21095" vil1="0.074596" vol="0.034997"/>
      <noise state="25" voh="0.46749" vih="0.30774" vih1="0.083489" vil="0.20928" vil1="0.076098" vol="0.035275"/>
      <noise state="26" voh="0.46768" vih="0.30745" vih1="0.082897" vil="0.2094" vil1="0.076221" vol="0.035469"/>
      <noise state="27" voh="0.46577" vih="0.30747" vih1="0.083873" vil="0.20379" vil1="0.080197" vol="0.035563"/>
      <noise state="28" voh="0.46733" vih="0.30843" vih1="0.082718" vil="0.20903" vil1="0.076266" vol="0.035634"/>
      <noise state="29" voh="0.46548" vih="0.30777" vih1="0.08335" vil="0.20369" vil1="0.08042" vol="0.03523"/>
      <noise state="30" voh="0.46546" vih="0.30722" vih1="0.083292" vil="0.20395" vil1="0.080357" vol="0.034887"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.955428" energy="1.99141" short-circuit="0.021494">
      <unseen delay-mean="0.01894" delay-worst="0.07234" slew-mean="0.01362" energy-mean="0.007916" noise-rms="0.001013"/>
      <fall current="1.68187" elasticity="0.894547" ramp="0.0379982" capacitance="1.85281" fixed="0.206773" slew-share="0.0879817" slew-root="0.331644" slew-step="2.65165" slew-fixed="-1.14053" slew-mixed="0.664102" slew-input="0.0367442"/>
      <rise current="1.65587" elasticity="0.905753" ramp="0.29078" capacitance="1.25543" fixed="0.426805" slew-share="-0.0153325" slew-root="0.219638" slew-step="2.60287" slew-fixed="-0.0418923" slew-mixed="0.306307" slew-input="0.0329028"/>
      <noise state="2" voh="0.46129" vih="0.30182" vih1="0.075044" vil="0.21628" vil1="0.088388" vol="0.031488"/>
      <noise state="4" voh="0.46854" vih="0.28351" vih1="0.088297" vil="0.19803" vil1="0.075151" vol="0.039098"/>
    </input>
    <input state="1" capacitance="0.998299" energy="1.80119" short-circuit="0.0365919">
      <unseen delay-mean="0.02002" delay-worst="0.06176" slew-mean="0.01021" energy-mean="0.01713" noise-rms="0.001392"/>
      <fall current="1.63488" elasticity="0.894448" ramp="0.0219026" capacitance="1.94139" fixed="0.0436284" slew-share="0.0255745" slew-root="0.164797" slew-step="2.57743" slew-fixed="-1.02113" slew-mixed="0.146629" slew-input="0.0426159"/>
      <rise current="1.63155" elasticity="0.867" ramp="0.349569" capacitance="1.65513" fixed="0.225881" slew-share="0.00491218" slew-root="0.182963" slew-step="2.59838" slew-fixed="-0.875052" slew-mixed="0.348865" slew-input="0.0284473"/>
      <noise state="1" voh="0.46615" vih="0.29741" vih1="0.078734" vil="0.20256" vil1="0.078425" vol="0.03398"/>
      <noise state="4" voh="0.4659" vih="0.29765" vih1="0.07882" vil="0.20223" vil1="0.07824" vol="0.034004"/>
    </input>
    <input state="1" capacitance="0.955818" energy="1.51053" short-circuit="0.0336632">
      <unseen delay-mean="0.02563" delay-worst="0.054" slew-mean="0.02512" energy-mean="0.01391" noise-rms="0.001435"/>
      <fall current="1.75004" elasticity="0.884" ramp="0.101448" capacitance="1.42025" fixed="-0.00203191" slew-share="0.0293662" slew-root="0.455399" slew-step="2.72813" slew-fixed="-0.275919" slew-mixed="1.0431" slew-input="0.0310789"/>
      <rise current="1.79169" elasticity="0.942657" ramp="0.299809" capacitance="1.39617" fixed="0.189565" slew-share="0.00346813" slew-root="0.481929" slew-step="2.76837" slew-fixed="-0.404325" slew-mixed="0.84394" slew-input="0.0308555"/>
      <noise state="1" voh="0.46471" vih="0.2899" vih1="0.085771" vil="0.21013" vil1="0.085773" vol="0.035234"/>
      <noise state="2" voh="0.46438" vih="0.28992" vih1="0.085578" vil="0.2101" vil1="0.085606" vol="0.035616"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.882178" energy="1.89743" short-circuit="0.031332">
      <unseen delay-mean="0.01315" delay-worst="0.034" slew-mean="0.01322" energy-mean="0.008627" noise-rms="0.002002"/>
      <fall current="1.57951" elasticity="0.907399" ramp="0.180253" capacitance="2.06811" fixed="0.0286695" slew-share="0.031909" slew-root="0.189331" slew-step="2.52625" slew-fixed="-1.21651" slew-mixed="0.133008" slew-input="0.06673"/>
      <rise current="1.61749" elasticity="0.848133" ramp="0.0434379" capacitance="2.00939" fixed="0.00137567" slew-share="0.0248708" slew-root="0.151095" slew-step="2.56009" slew-fixed="-1.54988" slew-mixed="0.499806" slew-input="0.0133168"/>
      <noise state="6" voh="0.46164" vih="0.30992" vih1="0.080068" vil="0.21825" vil1="0.088606" vol="0.033977"/>
      <noise state="8" voh="0.46583" vih="0.28174" vih1="0.088913" vil="0.19029" vil1="0.081338" vol="0.037655"/>
    </input>
    <input state="5" capacitance="0.997714" energy="1.97476" short-circuit="0.0408696">
      <unseen delay-mean="0.01966" delay-worst="0.06836" slew-mean="0.01115" energy-mean="0.01099" noise-rms="0.001294"/>
      <fall current="1.52805" elasticity="0.86393" ramp="0.0340138" capacitance="1.94684" fixed="0.0891471" slew-share="0.0324263" slew-root="0.0597251" slew-step="2.45808" slew-fixed="-0.88485" slew-mixed="0.0271024" slew-input="0.0561616"/>
      <rise current="1.61674" elasticity="0.830934" ramp="0.0635556" capacitance="2.21241" fixed="-0.00135881" slew-share="0.0207381" slew-root="0.163094" slew-step="2.56597" slew-fixed="-1.3001" slew-mixed="0.248168" slew-input="0.036791"/>
      <noise state="5" voh="0.46608" vih="0.30736" vih1="0.083716" vil="0.20391" vil1="0.080195" vol="0.036036"/>
      <noise state="8" voh="0.46469" vih="0.29633" vih1="0.080037" vil="0.19227" vil1="0.083948" vol="0.034517"/>
    </input>
    <input state="3" capacitance="0.952775" energy="1.98003" short-circuit="0.0177284">
      <unseen delay-mean="0.01806" delay-worst="0.05738" slew-mean="0.01394" energy-mean="0.005835" noise-rms="0.001854"/>
      <fall current="1.6127" elasticity="0.923196" ramp="0.0235785" capacitance="1.92454" fixed="0.117493" slew-share="0.0740552" slew-root="0.28107" slew-step="2.55905" slew-fixed="-1.31669" slew-mixed="0.891339" slew-input="0.00955021"/>
      <rise current="1.62143" elasticity="0.877669" ramp="0.106451" capacitance="1.47456" fixed="0.296131" slew-share="0.0308778" slew-root="0.145117" slew-step="2.57482" slew-fixed="-0.454819" slew-mixed="0.222772" slew-input="0.0370811"/>
      <noise state="3" voh="0.45863" vih="0.31262" vih1="0.077555" vil="0.22861" vil1="0.091239" vol="0.032292"/>
      <noise state="8" voh="0.46771" vih="0.27136" vih1="0.090986" vil="0.18777" vil1="0.077219" vol="0.041417"/>
    </input>
    <input state="2" capacitance="0.963073" energy="1.65925" short-circuit="0.031421">
      <unseen delay-mean="0.02075" delay-worst="0.04851" slew-mean="0.02006" energy-mean="0.01404" noise-rms="0.001095"/>
      <fall current="1.78357" elasticity="0.956701" ramp="0.538648" capacitance="1.21742" fixed="0.471324" slew-share="-0.00166407" slew-root="0.476613" slew-step="2.76373" slew-fixed="0.305167" slew-mixed="0.822358" slew-input="0.0340929"/>
      <rise current="1.87888" elasticity="0.916897" ramp="0.183792" capacitance="1.26915" fixed="0.0552327" slew-share="0.0152494" slew-root="0.541063" slew-step="2.85286" slew-fixed="0.424621" slew-mixed="1.28486" slew-input="0.0429512"/>
      <noise state="1" voh="0.46538" vih="0.29672" vih1="0.08098" vil="0.21728" vil1="0.082053" vol="0.033997"/>
      <noise state="2" voh="0.4657" vih="0.2966" vih1="0.081052" vil="0.21721" vil1="0.08218" vol="0.033742"/>
      <noise state="3" voh="0.46615" vih="0.28276" vih1="0.082075" vil="0.20343" vil1="0.081088" vol="0.034447"/>
      <noise state="4" voh="0.46576" vih="0.29659" vih1="0.081208" vil="0.21717" vil1="0.082037" vol="0.033489"/>
      <noise state="5" voh="0.46618" vih="0.28277" vih1="0.08219" vil="0.2032" vil1="0.081479" vol="0.034683"/>
      <noise state="6" voh="0.46607" vih="0.28272" vih1="0.082112" vil="0.20319" vil1="0.080926" vol="0.034582"/>
    </input>
  </topology>
</cell-models>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet7" vdd="0.5V" fingerprint="0387d98b283a11e6"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.984252" energy="1.52138" short-circuit="0.0274729">
      <unseen delay-mean="0.01771" delay-worst="0.04635" slew-mean="0.0215" energy-mean="0.02914" noise-rms="0.000292"/>
      <fall current="2.13196" elasticity="0.953004" ramp="0.380075" capacitance="0.769543" fixed="0.76895" slew-share="0.0164474" slew-root="0.571763" slew-step="3.00105" slew-fixed="0.234112" slew-mixed="1.48425" slew-input="0.0187414"/>
      <rise current="2.14044" elasticity="0.929358" ramp="0.378744" capacitance="1.0692" fixed="0.585475" slew-share="0.00664065" slew-root="0.601421" slew-step="3.06372" slew-fixed="-0.454845" slew-mixed="1.42973" slew-input="0.0193091"/>
      <noise state="0" voh="0.47091" vih="0.28888" vih1="0.066864" vil="0.21109" vil1="0.066828" vol="0.029139"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.964842" energy="1.4012" short-circuit="0.0287456">
      <unseen delay-mean="0.02241" delay-worst="0.03777" slew-mean="0.02478" energy-mean="0.01608" noise-rms="0.001491"/>
      <fall current="1.82207" elasticity="0.912064" ramp="0.280091" capacitance="1.17257" fixed="0.246276" slew-share="0.0145627" slew-root="0.471244" slew-step="2.75826" slew-fixed="-0.446852" slew-mixed="1.00857" slew-input="0.0226584"/>
      <rise current="2.15091" elasticity="0.948417" ramp="0.369554" capacitance="0.929953" fixed="0.558401" slew-share="0.00812667" slew-root="0.594413" slew-step="3.08454" slew-fixed="-0.189723" slew-mixed="1.32917" slew-input="0.0243443"/>
      <noise state="2" voh="0.46788" vih="0.30289" vih1="0.072056" vil="0.22501" vil1="0.074201" vol="0.030672"/>
    </input>
    <input state="1" capacitance="1.00285" energy="1.58977" short-circuit="0.0361113">
      <unseen delay-mean="0.02338" delay-worst="0.06483" slew-mean="0.01793" energy-mean="0.02056" noise-rms="0.001221"/>
      <fall current="1.66256" elasticity="0.868128" ramp="0.0621933" capacitance="1.55928" fixed="0.13265" slew-share="0.0329571" slew-root="0.181621" slew-step="2.54959" slew-fixed="-1.29949" slew-mixed="0.626257" slew-input="0.0152504"/>
      <rise current="2.11948" elasticity="0.914209" ramp="0.453287" capacitance="1.353" fixed="0.373988" slew-share="-0.000280567" slew-root="0.598944" slew-step="3.04053" slew-fixed="-0.179154" slew-mixed="1.32739" slew-input="0.0213097"/>
      <noise state="1" voh="0.47114" vih="0.29871" vih1="0.074465" vil="0.2136" vil1="0.067956" vol="0.032705"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.960276" energy="1.26915" short-circuit="0.0369499">
      <unseen delay-mean="0.02712" delay-worst="0.0844" slew-mean="0.02477" energy-mean="0.01923" noise-rms="0.001231"/>
      <fall current="1.64984" elasticity="0.873823" ramp="0.0662734" capacitance="0.945935" fixed="0.195638" slew-share="0.0761348" slew-root="0.310553" slew-step="2.57158" slew-fixed="0.0703424" slew-mixed="0.784336" slew-input="0.0266802"/>
      <rise current="2.19575" elasticity="0.934094" ramp="0.518964" capacitance="1.29863" fixed="0.130239" slew-share="-0.038511" slew-root="0.677416" slew-step="3.16548" slew-fixed="-1.00227" slew-mixed="1.2455" slew-input="0.0228357"/>
      <noise state="6" voh="0.46643" vih="0.31326" vih1="0.073841" vil="0.235" vil1="0.076322" vol="0.031768"/>
    </input>
    <input state="5" capacitance="0.974233" energy="1.46768" short-circuit="0.0382748">
      <unseen delay-mean="0.02722" delay-worst="0.1234" slew-mean="0.01746" energy-mean="0.02157" noise-rms="0.002034"/>
      <fall current="1.59551" elasticity="0.855937" ramp="0.0529278" capacitance="1.19733" fixed="0.265062" slew-share="0.0457375" slew-root="0.179061" slew-step="2.5089" slew-fixed="-0.398034" slew-mixed="0.441657" slew-input="0.0354281"/>
      <rise current="2.13539" elasticity="0.930033" ramp="0.428152" capacitance="0.915569" fixed="0.575379" slew-share="0.00839356" slew-root="0.587609" slew-step="3.04932" slew-fixed="0.334499" slew-mixed="1.32857" slew-input="0.0266357"/>
      <noise state="5" voh="0.4679" vih="0.31091" vih1="0.076138" vil="0.22689" vil1="0.074421" vol="0.033262"/>
    </input>
    <input state="3" capacitance="1.00252" energy="1.6835" short-circuit="0.041254">
      <unseen delay-mean="0.01807" delay-worst="0.07889" slew-mean="0.01808" energy-mean="0.01622" noise-rms="0.001326"/>
      <fall current="1.53994" elasticity="0.851733" ramp="0.00616002" capacitance="1.45675" fixed="0.135298" slew-share="0.0416312" slew-root="0.0586174" slew-step="2.40631" slew-fixed="-0.952682" slew-mixed="0.521091" slew-input="0.0117413"/>
      <rise current="2.10515" elasticity="0.83814" ramp="0.37335" capacitance="2.38698" fixed="-0.410821" slew-share="-0.0226849" slew-root="0.649202" slew-step="3.12167" slew-fixed="-1.71101" slew-mixed="1.08868" slew-input="0.0222481"/>
      <noise state="3" voh="0.47057" vih="0.30848" vih1="0.079517" vil="0.2146" vil1="0.069103" vol="0.03453"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.957852" energy="1.17009" short-circuit="0.0455491">
      <unseen delay-mean="0.02384" delay-worst="0.05725" slew-mean="0.01739" energy-mean="0.01693" noise-rms="0.001073"/>
      <fall current="1.58624" elasticity="0.883479" ramp="0.0560232" capacitance="0.831581" fixed="0.171052" slew-share="0.0895775" slew-root="0.238201" slew-step="2.49133" slew-fixed="0.276631" slew-mixed="0.699947" slew-input="0.0311555"/>
      <rise current="2.1242" elasticity="0.865653" ramp="0.600105" capacitance="1.32501" fixed="0.025018" slew-share="-0.0419223" slew-root="0.643422" slew-step="3.13771" slew-fixed="-0.936967" slew-mixed="1.15412" slew-input="0.0221889"/>
      <noise state="14" voh="0.46574" vih="0.32103" vih1="0.074776" vil="0.24261" vil1="0.077042" vol="0.032362"/>
    </input>
    <input state="13" capacitance="0.962702" energy="1.39357" short-circuit="0.0401214">
      <unseen delay-mean="0.02434" delay-worst="0.07175" slew-mean="0.02508" energy-mean="0.01698" noise-rms="0.001463"/>
      <fall current="1.54752" elasticity="0.875538" ramp="0.00859082" capacitance="1.13483" fixed="0.183013" slew-share="0.0870673" slew-root="0.113092" slew-step="2.41369" slew-fixed="-0.0591782" slew-mixed="0.358223" slew-input="0.0373333"/>
      <rise current="2.19311" elasticity="0.913235" ramp="0.496311" capacitance="1.45662" fixed="0.133384" slew-share="-0.0329221" slew-root="0.6693" slew-step="3.20979" slew-fixed="-0.863758" slew-mixed="1.25017" slew-input="0.0221581"/>
      <noise state="13" voh="0.46672" vih="0.32002" vih1="0.077005" vil="0.23665" vil1="0.076863" vol="0.033217"/>
    </input>
    <input state="11" capacitance="0.972099" energy="1.55287" short-circuit="0.0434236">
      <unseen delay-mean="0.01404" delay-worst="0.03926" slew-mean="0.01843" energy-mean="0.01297" noise-rms="0.001751"/>
      <fall current="1.52761" elasticity="0.858568" ramp="0.146548" capacitance="1.40423" fixed="0.111487" slew-share="0.0307952" slew-root="0.0896507" slew-step="2.39334" slew-fixed="-0.671444" slew-mixed="0.371086" slew-input="0.0354256"/>
      <rise current="2.10015" elasticity="0.921303" ramp="0.407119" capacitance="1.5701" fixed="0.126542" slew-share="0.00134557" slew-root="0.576526" slew-step="3.01254" slew-fixed="-0.439888" slew-mixed="1.1551" slew-input="0.0269846"/>
      <noise state="11" voh="0.468" vih="0.31784" vih1="0.079188" vil="0.22769" vil1="0.07539" vol="0.033969"/>
    </input>
    <input state="7" capacitance="1.00112" energy="1.69163" short-circuit="0.0462484">
      <unseen delay-mean="0.0335" delay-worst="0.09831" slew-mean="0.02058" energy-mean="0.02651" noise-rms="0.002455"/>
      <fall current="1.54869" elasticity="0.866007" ramp="0.391786" capacitance="1.28532" fixed="0.231132" slew-share="-0.0302719" slew-root="0.122755" slew-step="2.45143" slew-fixed="-0.50189" slew-mixed="0.167225" slew-input="0.0403106"/>
      <rise current="2.12364" elasticity="0.910517" ramp="0.41296" capacitance="2.02362" fixed="-0.216343" slew-share="-0.0332688" slew-root="0.664787" slew-step="3.07551" slew-fixed="-0.732247" slew-mixed="1.07783" slew-input="0.0285813"/>
      <noise state="7" voh="0.46994" vih="0.31699" vih1="0.081489" vil="0.21592" vil1="0.071549" vol="0.035097"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.968312" energy="1.71272" short-circuit="0.0308811">
      <unseen delay-mean="0.02875" delay-worst="0.07212" slew-mean="0.0225" energy-mean="0.02246" noise-rms="0.001099"/>
      <fall current="2.13404" elasticity="0.910387" ramp="0.465777" capacitance="1.97884" fixed="-0.342005" slew-share="-0.0321934" slew-root="0.672458" slew-step="3.08745" slew-fixed="-1.45102" slew-mixed="1.45794" slew-input="0.0214198"/>
      <rise current="1.7824" elasticity="0.839811" ramp="0.149732" capacitance="1.91863" fixed="-0.0488085" slew-share="0.0310321" slew-root="0.452646" slew-step="2.75344" slew-fixed="-1.13645" slew-mixed="0.780872" slew-input="0.0254429"/>
      <noise state="0" voh="0.46995" vih="0.28124" vih1="0.071531" vil="0.20331" vil1="0.069909" vol="0.030979"/>
      <noise state="2" voh="0.4693" vih="0.27501" vih1="0.074356" vil="0.19705" vil1="0.072388" vol="0.032172"/>
      <noise state="4" voh="0.46913" vih="0.27486" vih1="0.074011" vil="0.19678" vil1="0.071836" vol="0.032406"/>
    </input>
    <input state="4" capacitance="0.983699" energy="1.77473" short-circuit="0.0350765">
      <unseen delay-mean="0.01999" delay-worst="0.05426" slew-mean="0.01698" energy-mean="0.01535" noise-rms="0.001383"/>
      <fall current="1.80658" elasticity="0.857705" ramp="0.218928" capacitance="1.92883" fixed="0.054821" slew-share="0.0163052" slew-root="0.472783" slew-step="2.77393" slew-fixed="-1.10106" slew-mixed="0.941217" slew-input="0.0217539"/>
      <rise current="1.69887" elasticity="0.905661" ramp="0.162366" capacitance="1.11438" fixed="0.587777" slew-share="0.0132512" slew-root="0.208274" slew-step="2.5637" slew-fixed="-0.102009" slew-mixed="0.431053" slew-input="0.029167"/>
      <noise state="4" voh="0.46196" vih="0.30086" vih1="0.072946" vil="0.21642" vil1="0.08457" vol="0.030887"/>
    </input>
    <input state="2" capacitance="1.0182" energy="2.00339" short-circuit="0.0403193">
      <unseen delay-mean="0.01803" delay-worst="0.0601" slew-mean="0.02436" energy-mean="0.01095" noise-rms="0.001166"/>
      <fall current="1.7034" elasticity="0.867481" ramp="0.200898" capacitance="3.40486" fixed="-0.74962" slew-share="-0.0120418" slew-root="0.237535" slew-step="2.5674" slew-fixed="-3.08314" slew-mixed="0.304547" slew-input="0.0239313"/>
      <rise current="1.65856" elasticity="0.852586" ramp="0.0532776" capacitance="1.46284" fixed="0.562178" slew-share="0.0397124" slew-root="0.162771" slew-step="2.55638" slew-fixed="-0.223537" slew-mixed="0.443431" slew-input="0.0269323"/>
      <noise state="2" voh="0.46666" vih="0.29665" vih1="0.075706" vil="0.20336" vil1="0.075848" vol="0.033296"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.950136" energy="1.5204" short-circuit="0.0365757">
      <unseen delay-mean="0.01664" delay-worst="0.04619" slew-mean="0.01857" energy-mean="0.01505" noise-rms="0.001115"/>
      <fall current="1.78393" elasticity="0.863934" ramp="0.268489" capacitance="1.26284" fixed="0.151737" slew-share="0.0162466" slew-root="0.461233" slew-step="2.69353" slew-fixed="0.077073" slew-mixed="1.04501" slew-input="0.033787"/>
      <rise current="1.80406" elasticity="0.872101" ramp="0.312858" capacitance="1.50507" fixed="0.16888" slew-share="0.00894868" slew-root="0.464201" slew-step="2.76459" slew-fixed="-0.60538" slew-mixed="0.886943" slew-input="0.0251705"/>
      <noise state="2" voh="0.46615" vih="0.296" vih1="0.078557" vil="0.2171" vil1="0.07916" vol="0.033011"/>
      <noise state="6" voh="0.46551" vih="0.28949" vih1="0.082449" vil="0.21046" vil1="0.082378" vol="0.034384"/>
      <noise state="10" voh="0.46549" vih="0.28953" vih1="0.08245" vil="0.21043" vil1="0.08236" vol="0.034339"/>
    </input>
    <input state="5" capacitance="0.986734" energy="1.675" short-circuit="0.041213">
      <unseen delay-mean="0.01896" delay-worst="0.04669" slew-mean="0.01669" energy-mean="0.02015" noise-rms="0.001815"/>
      <fall current="1.6856" elasticity="0.86776" ramp="0.131195" capacitance="1.27823" fixed="0.310492" slew-share="0.0105315" slew-root="0.217128" slew-step="2.56643" slew-fixed="0.0907243" slew-mixed="0.482831" slew-input="0.0326715"/>
      <rise current="1.78336" elasticity="0.867917" ramp="0.23969" capacitance="1.99146" fixed="-0.0575688" slew-share="0.0241599" slew-root="0.441887" slew-step="2.72014" slew-fixed="-0.925914" slew-mixed="0.83749" slew-input="0.0200526"/>
      <noise state="1" voh="0.47001" vih="0.29061" vih1="0.080957" vil="0.20578" vil1="0.071082" vol="0.035861"/>
      <noise state="5" voh="0.46937" vih="0.28352" vih1="0.084533" vil="0.19968" vil1="0.07303" vol="0.037592"/>
      <noise state="9" voh="0.46932" vih="0.2837" vih1="0.084792" vil="0.19945" vil1="0.072983" vol="0.037608"/>
    </input>
    <input state="9" capacitance="0.981393" energy="1.83861" short-circuit="0.0366941">
      <unseen delay-mean="0.02083" delay-worst="0.07946" slew-mean="0.0215" energy-mean="0.01361" noise-rms="0.001701"/>
      <fall current="1.78034" elasticity="0.871649" ramp="0.191945" capacitance="1.87788" fixed="0.0314958" slew-share="0.0357393" slew-root="0.429558" slew-step="2.69815" slew-fixed="-0.284822" slew-mixed="0.957862" slew-input="0.0306899"/>
      <rise current="1.68682" elasticity="0.814262" ramp="0.381133" capacitance="2.26605" fixed="-0.119498" slew-share="-0.0304688" slew-root="0.264263" slew-step="2.6137" slew-fixed="-1.66329" slew-mixed="0.22633" slew-input="0.0304433"/>
      <noise state="8" voh="0.46482" vih="0.30112" vih1="0.072631" vil="0.2207" vil1="0.079758" vol="0.030553"/>
      <noise state="9" voh="0.462" vih="0.30073" vih1="0.072898" vil="0.21649" vil1="0.084848" vol="0.030776"/>
      <noise state="10" voh="0.46169" vih="0.3009" vih1="0.073369" vil="0.21651" vil1="0.084776" vol="0.030856"/>
    </input>
    <input state="5" capacitance="1.01535" energy="1.98421" short-circuit="0.0469299">
      <unseen delay-mean="0.02091" delay-worst="0.05814" slew-mean="0.01321" energy-mean="0.02094" noise-rms="0.0007982"/>
      <fall current="1.65133" elasticity="0.797927" ramp="0.526573" capacitance="2.95915" fixed="-0.620632" slew-share="-0.040713" slew-root="0.245789" slew-step="2.58172" slew-fixed="-2.31609" slew-mixed="0.369913" slew-input="0.0286683"/>
      <rise current="1.66186" elasticity="0.84265" ramp="0.0125032" capacitance="2.24284" fixed="0.0477273" slew-share="0.0361585" slew-root="0.182964" slew-step="2.55158" slew-fixed="-1.17995" slew-mixed="0.306875" slew-input="0.0275516"/>
      <noise state="4" voh="0.46836" vih="0.297" vih1="0.075449" vil="0.20853" vil1="0.072104" vol="0.032929"/>
      <noise state="5" voh="0.46689" vih="0.29634" vih1="0.075758" vil="0.20365" vil1="0.075855" vol="0.033176"/>
      <noise state="6" voh="0.46667" vih="0.29645" vih1="0.075906" vil="0.20356" vil1="0.075642" vol="0.033099"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.961261" energy="1.52391" short-circuit="0.0352772">
      <unseen delay-mean="0.02558" delay-worst="0.07535" slew-mean="0.02186" energy-mean="0.01195" noise-rms="0.001431"/>
      <fall current="2.146" elasticity="0.905025" ramp="0.50699" capacitance="1.43125" fixed="0.066199" slew-share="-0.0290373" slew-root="0.644381" slew-step="3.07884" slew-fixed="-0.42325" slew-mixed="1.38905" slew-input="0.0274524"/>
      <rise current="1.64837" elasticity="0.878044" ramp="0.0929246" capacitance="1.41884" fixed="0.110903" slew-share="0.0747023" slew-root="0.303476" slew-step="2.55847" slew-fixed="-0.283508" slew-mixed="0.710023" slew-input="0.023806"/>
      <noise state="0" voh="0.46866" vih="0.26976" vih1="0.075761" vil="0.19167" vil1="0.073347" vol="0.033109"/>
      <noise state="4" voh="0.46823" vih="0.26492" vih1="0.076529" vil="0.18676" vil1="0.074036" vol="0.033709"/>
      <noise state="8" voh="0.46836" vih="0.2651" vih1="0.076418" vil="0.18694" vil1="0.073786" vol="0.033338"/>
    </input>
    <input state="4" capacitance="0.975116" energy="1.71535" short-circuit="0.0410633">
      <unseen delay-mean="0.02121" delay-worst="0.0579" slew-mean="0.01909" energy-mean="0.02107" noise-rms="0.001386"/>
      <fall current="2.13643" elasticity="0.839806" ramp="0.349441" capacitance="1.68578" fixed="0.091687" slew-share="-0.00740538" slew-root="0.636422" slew-step="3.1193" slew-fixed="-0.384485" slew-mixed="1.34381" slew-input="0.0267261"/>
      <rise current="1.59459" elasticity="0.853698" ramp="0.0403925" capacitance="1.86926" fixed="0.028157" slew-share="0.0499274" slew-root="0.169626" slew-step="2.47578" slew-fixed="-0.946819" slew-mixed="0.401531" slew-input="0.0277333"/>
      <noise state="0" voh="0.46683" vih="0.27924" vih1="0.07196" vil="0.19498" vil1="0.075554" vol="0.03072"/>
      <noise state="4" voh="0.4673" vih="0.27336" vih1="0.07435" vil="0.18952" vil1="0.075998" vol="0.031499"/>
      <noise state="8" voh="0.46707" vih="0.27323" vih1="0.074649" vil="0.18946" vil1="0.076627" vol="0.031814"/>
    </input>
    <input state="8" capacitance="0.984118" energy="1.75281" short-circuit="0.0469826">
      <unseen delay-mean="0.01576" delay-worst="0.04454" slew-mean="0.01415" energy-mean="0.02206" noise-rms="0.002126"/>
      <fall current="1.77464" elasticity="0.854622" ramp="0.109662" capacitance="2.15957" fixed="-0.163054" slew-share="0.0356572" slew-root="0.439472" slew-step="2.74216" slew-fixed="-1.15952" slew-mixed="0.697993" slew-input="0.034244"/>
      <rise current="1.58237" elasticity="0.850318" ramp="0.151513" capacitance="1.21307" fixed="0.412245" slew-share="-0.0130436" slew-root="0.144536" slew-step="2.48548" slew-fixed="-0.388713" slew-mixed="0.30618" slew-input="0.0321769"/>
      <noise state="8" voh="0.46006" vih="0.29939" vih1="0.074503" vil="0.20731" vil1="0.092936" vol="0.031"/>
    </input>
    <input state="4" capacitance="1.01731" energy="1.93755" short-circuit="0.050888">
      <unseen delay-mean="0.01044" delay-worst="0.05263" slew-mean="0.01508" energy-mean="0.01951" noise-rms="0.002944"/>
      <fall current="1.64158" elasticity="0.815788" ramp="0.0233515" capacitance="3.34665" fixed="-0.809168" slew-share="0.0264337" slew-root="0.172629" slew-step="2.54142" slew-fixed="-3.11279" slew-mixed="0.34634" slew-input="0.0234281"/>
      <rise current="1.57729" elasticity="0.841321" ramp="0.116082" capacitance="2.1107" fixed="-0.0637793" slew-share="0.00178485" slew-root="0.128173" slew-step="2.47058" slew-fixed="-1.42778" slew-mixed="0.218252" slew-input="0.0344729"/>
      <noise state="4" voh="0.46527" vih="0.29491" vih1="0.077409" vil="0.19468" vil1="0.080668" vol="0.033389"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.961632" energy="1.75554" short-circuit="0.0284082">
      <unseen delay-mean="0.02018" delay-worst="0.05679" slew-mean="0.01751" energy-mean="0.009747" noise-rms="0.001341"/>
      <fall current="2.1225" elasticity="0.857174" ramp="0.455069" capacitance="1.68523" fixed="-0.100508" slew-share="-0.0278325" slew-root="0.655991" slew-step="3.07799" slew-fixed="-0.185386" slew-mixed="1.36926" slew-input="0.0373545"/>
      <rise current="1.61804" elasticity="0.836105" ramp="0.0160484" capacitance="1.79262" fixed="0.0329053" slew-share="0.106117" slew-root="0.254239" slew-step="2.53065" slew-fixed="-0.514043" slew-mixed="0.622271" slew-input="0.0294136"/>
      <noise state="0" voh="0.46923" vih="0.27492" vih1="0.074013" vil="0.19693" vil1="0.071713" vol="0.032243"/>
      <noise state="2" voh="0.46856" vih="0.26952" vih1="0.075348" vil="0.19136" vil1="0.072812" vol="0.033275"/>
      <noise state="4" voh="0.46853" vih="0.26943" vih1="0.075243" vil="0.19121" vil1="0.072679" vol="0.033353"/>
      <noise state="8" voh="0.46871" vih="0.26956" vih1="0.075819" vil="0.19143" vil1="0.073573" vol="0.033078"/>
      <noise state="10" voh="0.46823" vih="0.26505" vih1="0.076485" vil="0.18678" vil1="0.074153" vol="0.033583"/>
      <noise state="12" voh="0.46825" vih="0.26506" vih1="0.076553" vil="0.18671" vil1="0.073897" vol="0.033455"/>
      <noise state="16" voh="0.4685" vih="0.26941" vih1="0.075286" vil="0.19118" vil1="0.072784" vol="0.033385"/>
      <noise state="18" voh="0.46842" vih="0.26516" vih1="0.077009" vil="0.18698" vil1="0.074472" vol="0.033222"/>
      <noise state="20" voh="0.46831" vih="0.26496" vih1="0.076766" vil="0.18675" vil1="0.074227" vol="0.033506"/>
    </input>
    <input state="12" capacitance="0.958533" energy="1.81393" short-circuit="0.033657">
      <unseen delay-mean="0.01652" delay-worst="0.04694" slew-mean="0.01768" energy-mean="0.01255" noise-rms="0.001712"/>
      <fall current="1.80597" elasticity="0.87953" ramp="0.416551" capacitance="2.46533" fixed="-0.493742" slew-share="-0.0314844" slew-root="0.51585" slew-step="2.75698" slew-fixed="-1.71258" slew-mixed="0.894342" slew-input="0.0269262"/>
      <rise current="1.5909" elasticity="0.821614" ramp="0.0151833" capacitance="2.00446" fixed="-0.0217371" slew-share="0.0411045" slew-root="0.182806" slew-step="2.5116" slew-fixed="-1.24724" slew-mixed="0.210271" slew-input="0.0514971"/>
      <noise state="4" voh="0.46215" vih="0.29369" vih1="0.078835" vil="0.20918" vil1="0.087447" vol="0.032844"/>
      <noise state="12" voh="0.46191" vih="0.28772" vih1="0.082687" vil="0.20285" vil1="0.089203" vol="0.034639"/>
      <noise state="20" voh="0.46182" vih="0.28764" vih1="0.082798" vil="0.20289" vil1="0.088965" vol="0.034577"/>
    </input>
    <input state="10" capacitance="0.992577" energy="1.96992" short-circuit="0.041227">
      <unseen delay-mean="0.01684" delay-worst="0.05115" slew-mean="0.01785" energy-mean="0.01549" noise-rms="0.001681"/>
      <fall current="1.70082" elasticity="0.90372" ramp="0.0934525" capacitance="1.55891" fixed="0.375039" slew-share="0.0116433" slew-root="0.215391" slew-step="2.57982" slew-fixed="0.0743816" slew-mixed="0.454752" slew-input="0.0342309"/>
      <rise current="1.60469" elasticity="0.883383" ramp="0.0167062" capacitance="1.83758" fixed="0.262032" slew-share="0.0634548" slew-root="0.16355" slew-step="2.50204" slew-fixed="-0.594226" slew-mixed="0.289369" slew-input="0.0441557"/>
      <noise state="2" voh="0.46695" vih="0.28847" vih1="0.081909" vil="0.1971" vil1="0.076455" vol="0.035633"/>
      <noise state="10" voh="0.46671" vih="0.28162" vih1="0.084862" vil="0.19134" vil1="0.077376" vol="0.037745"/>
      <noise state="18" voh="0.4671" vih="0.28167" vih1="0.085024" vil="0.1918" vil1="0.07723" vol="0.037317"/>
    </input>
    <input state="18" capacitance="0.981713" energy="2.07971" short-circuit="0.0419822">
      <unseen delay-mean="0.01468" delay-worst="0.04381" slew-mean="0.01561" energy-mean="0.01829" noise-rms="0.001688"/>
      <fall current="1.79918" elasticity="0.873843" ramp="0.367505" capacitance="2.25157" fixed="-0.0841019" slew-share="-0.00440829" slew-root="0.493118" slew-step="2.7335" slew-fixed="-0.437124" slew-mixed="0.896173" slew-input="0.0344064"/>
      <rise current="1.58067" elasticity="0.894346" ramp="0.0286819" capacitance="1.54615" fixed="0.466313" slew-share="0.0204424" slew-root="0.105232" slew-step="2.46291" slew-fixed="-0.558307" slew-mixed="0.313677" slew-input="0.0283851"/>
      <noise state="16" voh="0.46087" vih="0.30033" vih1="0.073246" vil="0.21152" vil1="0.088945" vol="0.031134"/>
      <noise state="18" voh="0.4593" vih="0.29961" vih1="0.074381" vil="0.20732" vil1="0.092906" vol="0.031017"/>
      <noise state="20" voh="0.45928" vih="0.29958" vih1="0.074408" vil="0.20737" vil1="0.092513" vol="0.031005"/>
    </input>
    <input state="10" capacitance="1.01471" energy="2.30372" short-circuit="0.0428909">
      <unseen delay-mean="0.01336" delay-worst="0.05276" slew-mean="0.02051" energy-mean="0.01469" noise-rms="0.0008568"/>
      <fall current="1.6639" elasticity="0.883617" ramp="0.174404" capacitance="3.23426" fixed="-0.644453" slew-share="0.012896" slew-root="0.19698" slew-step="2.57185" slew-fixed="-2.499" slew-mixed="0.307577" slew-input="0.0424697"/>
      <rise current="1.5937" elasticity="0.881615" ramp="0.285114" capacitance="2.14273" fixed="0.174318" slew-share="-0.022025" slew-root="0.159271" slew-step="2.45626" slew-fixed="-0.838898" slew-mixed="0.133188" slew-input="0.0369624"/>
      <noise state="8" voh="0.46579" vih="0.29597" vih1="0.076333" vil="0.19852" vil1="0.078841" vol="0.033533"/>
      <noise state="10" voh="0.46501" vih="0.29562" vih1="0.077528" vil="0.19348" vil1="0.080282" vol="0.033804"/>
      <noise state="12" voh="0.46496" vih="0.29517" vih1="0.07749" vil="0.19423" vil1="0.080426" vol="0.033397"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.945111" energy="1.60672" short-circuit="0.0301045">
      <unseen delay-mean="0.02298" delay-worst="0.05506" slew-mean="0.01436" energy-mean="0.009534" noise-rms="0.001207"/>
      <fall current="1.80013" elasticity="0.861037" ramp="0.37447" capacitance="1.67071" fixed="-0.180407" slew-share="-0.0156777" slew-root="0.511977" slew-step="2.72537" slew-fixed="-0.36748" slew-mixed="1.03499" slew-input="0.0390596"/>
      <rise current="1.68958" elasticity="0.939712" ramp="0.108544" capacitance="1.27701" fixed="0.286172" slew-share="0.0608393" slew-root="0.338809" slew-step="2.58429" slew-fixed="0.165191" slew-mixed="0.70268" slew-input="0.0389159"/>
      <noise state="2" voh="0.46528" vih="0.28955" vih1="0.082384" vil="0.21041" vil1="0.082365" vol="0.034651"/>
      <noise state="6" voh="0.46452" vih="0.28394" vih1="0.085071" vil="0.20454" vil1="0.084435" vol="0.035854"/>
      <noise state="10" voh="0.46502" vih="0.284" vih1="0.085124" vil="0.20453" vil1="0.084579" vol="0.03566"/>
      <noise state="18" voh="0.4647" vih="0.28396" vih1="0.085099" vil="0.2045" vil1="0.084576" vol="0.035861"/>
      <noise state="22" voh="0.46399" vih="0.27888" vih1="0.087017" vil="0.19926" vil1="0.086184" vol="0.036903"/>
      <noise state="26" voh="0.46455" vih="0.27909" vih1="0.087399" vil="0.1994" vil1="0.086773" vol="0.03654"/>
      <noise state="34" voh="0.46475" vih="0.28393" vih1="0.085198" vil="0.2045" vil1="0.084579" vol="0.035809"/>
      <noise state="38" voh="0.46409" vih="0.27907" vih1="0.087071" vil="0.19949" vil1="0.086312" vol="0.036625"/>
      <noise state="42" voh="0.46398" vih="0.27894" vih1="0.087076" vil="0.19914" vil1="0.086352" vol="0.036939"/>
    </input>
    <input state="21" capacitance="0.981724" energy="1.73226" short-circuit="0.0362019">
      <unseen delay-mean="0.01449" delay-worst="0.03533" slew-mean="0.01102" energy-mean="0.01067" noise-rms="0.001945"/>
      <fall current="1.66985" elasticity="0.858741" ramp="0.187409" capacitance="1.55637" fixed="0.0698454" slew-share="0.00950573" slew-root="0.202496" slew-step="2.54253" slew-fixed="-0.0962612" slew-mixed="0.478332" slew-input="0.0354936"/>
      <rise current="1.66501" elasticity="0.83906" ramp="0.0840352" capacitance="2.052" fixed="-0.134063" slew-share="0.0555741" slew-root="0.344867" slew-step="2.6153" slew-fixed="-0.906385" slew-mixed="0.58576" slew-input="0.0335048"/>
      <noise state="1" voh="0.46932" vih="0.28343" vih1="0.084859" vil="0.19939" vil1="0.073282" vol="0.037964"/>
      <noise state="5" voh="0.46877" vih="0.27748" vih1="0.086847" vil="0.19405" vil1="0.07421" vol="0.03896"/>
      <noise state="9" voh="0.46886" vih="0.27751" vih1="0.087078" vil="0.1942" vil1="0.074311" vol="0.038805"/>
      <noise state="17" voh="0.46863" vih="0.2773" vih1="0.087077" vil="0.19357" vil1="0.074735" vol="0.039557"/>
      <noise state="21" voh="0.46813" vih="0.27212" vih1="0.087315" vil="0.18918" vil1="0.075193" vol="0.04041"/>
      <noise state="25" voh="0.46807" vih="0.27214" vih1="0.086701" vil="0.18918" vil1="0.074732" vol="0.040533"/>
      <noise state="33" voh="0.46874" vih="0.27755" vih1="0.087252" vil="0.19398" vil1="0.074698" vol="0.039068"/>
      <noise state="37" voh="0.4683" vih="0.27205" vih1="0.088095" vil="0.18915" vil1="0.075476" vol="0.040127"/>
      <noise state="41" voh="0.46841" vih="0.27225" vih1="0.088334" vil="0.18933" vil1="0.075545" vol="0.039799"/>
    </input>
    <input state="25" capacitance="0.95939" energy="1.89256" short-circuit="0.0273725">
      <unseen delay-mean="0.01519" delay-worst="0.05973" slew-mean="0.01436" energy-mean="0.005945" noise-rms="0.001767"/>
      <fall current="1.84551" elasticity="0.957587" ramp="0.316593" capacitance="1.48865" fixed="0.233297" slew-share="0.0158162" slew-root="0.482956" slew-step="2.71487" slew-fixed="0.54676" slew-mixed="1.09361" slew-input="0.0466281"/>
      <rise current="1.59341" elasticity="0.835573" ramp="0.0273425" capacitance="2.18522" fixed="-0.0406216" slew-share="0.0475583" slew-root="0.169896" slew-step="2.51764" slew-fixed="-1.56895" slew-mixed="0.369827" slew-input="0.0383092"/>
      <noise state="8" voh="0.4639" vih="0.29408" vih1="0.078734" vil="0.21332" vil1="0.083411" vol="0.032715"/>
      <noise state="9" voh="0.46213" vih="0.29373" vih1="0.07885" vil="0.20914" vil1="0.087387" vol="0.032911"/>
      <noise state="10" voh="0.46178" vih="0.29386" vih1="0.078864" vil="0.20916" vil1="0.087264" vol="0.033009"/>
      <noise state="24" voh="0.46311" vih="0.28815" vih1="0.082567" vil="0.20665" vil1="0.085931" vol="0.034655"/>
      <noise state="25" voh="0.4621" vih="0.28764" vih1="0.082662" vil="0.20297" vil1="0.089248" vol="0.034533"/>
      <noise state="26" voh="0.46193" vih="0.28767" vih1="0.082731" vil="0.20282" vil1="0.089153" vol="0.034701"/>
      <noise state="40" voh="0.46323" vih="0.28801" vih1="0.082729" vil="0.20683" vil1="0.08571" vol="0.034118"/>
      <noise state="41" voh="0.46283" vih="0.28753" vih1="0.083009" vil="0.20319" vil1="0.088542" vol="0.034"/>
      <noise state="42" voh="0.46292" vih="0.28771" vih1="0.082503" vil="0.20314" vil1="0.087655" vol="0.034071"/>
    </input>
    <input state="21" capacitance="0.993072" energy="2.03079" short-circuit="0.0293864">
      <unseen delay-mean="0.01091" delay-worst="0.0383" slew-mean="0.009306" energy-mean="0.00628" noise-rms="0.001474"/>
      <fall current="1.66267" elasticity="0.856234" ramp="0.0501173" capacitance="2.03589" fixed="-0.0206925" slew-share="0.030308" slew-root="0.180174" slew-step="2.53487" slew-fixed="-0.325091" slew-mixed="0.370986" slew-input="0.0423576"/>
      <rise current="1.59045" elasticity="0.828684" ramp="0.043372" capacitance="2.50931" fixed="-0.150445" slew-share="0.0530896" slew-root="0.167139" slew-step="2.52334" slew-fixed="-1.84784" slew-mixed="0.356331" slew-input="0.0317711"/>
      <noise state="4" voh="0.46809" vih="0.28899" vih1="0.081379" vil="0.20119" vil1="0.074585" vol="0.036122"/>
      <noise state="5" voh="0.46655" vih="0.2885" vih1="0.08175" vil="0.1973" vil1="0.076731" vol="0.035161"/>
      <noise state="6" voh="0.46669" vih="0.28857" vih1="0.081602" vil="0.19663" vil1="0.076956" vol="0.036066"/>
      <noise state="20" voh="0.46803" vih="0.28202" vih1="0.084974" vil="0.19578" vil1="0.075619" vol="0.037323"/>
      <noise state="21" voh="0.46676" vih="0.28154" vih1="0.084945" vil="0.19138" vil1="0.077959" vol="0.037872"/>
      <noise state="22" voh="0.46676" vih="0.28189" vih1="0.084607" vil="0.1917" vil1="0.076925" vol="0.037228"/>
      <noise state="36" voh="0.46793" vih="0.28204" vih1="0.084819" vil="0.19559" vil1="0.075837" vol="0.037559"/>
      <noise state="37" voh="0.46701" vih="0.28179" vih1="0.084764" vil="0.19155" vil1="0.077927" vol="0.037698"/>
      <noise state="38" voh="0.46678" vih="0.28152" vih1="0.084898" vil="0.19173" vil1="0.077138" vol="0.03751"/>
    </input>
    <input state="37" capacitance="0.983559" energy="2.10518" short-circuit="0.0370418">
      <unseen delay-mean="0.0162" delay-worst="0.05327" slew-mean="0.01474" energy-mean="0.01318" noise-rms="0.00237"/>
      <fall current="1.76482" elasticity="0.850711" ramp="0.141722" capacitance="2.39461" fixed="-0.221328" slew-share="0.0384814" slew-root="0.432102" slew-step="2.67925" slew-fixed="-0.416634" slew-mixed="0.833272" slew-input="0.0440097"/>
      <rise current="1.57033" elasticity="0.813153" ramp="0.105303" capacitance="2.0222" fixed="0.197234" slew-share="0.000248918" slew-root="0.119507" slew-step="2.47741" slew-fixed="-1.09585" slew-mixed="0.258237" slew-input="0.0264638"/>
      <noise state="32" voh="0.46168" vih="0.30093" vih1="0.073082" vil="0.2165" vil1="0.084581" vol="0.030989"/>
      <noise state="33" voh="0.46057" vih="0.30026" vih1="0.073337" vil="0.21171" vil1="0.089161" vol="0.031014"/>
      <noise state="34" voh="0.46033" vih="0.2998" vih1="0.073669" vil="0.21178" vil1="0.087887" vol="0.030639"/>
      <noise state="36" voh="0.46022" vih="0.29996" vih1="0.074117" vil="0.21179" vil1="0.08931" vol="0.030828"/>
      <noise state="37" voh="0.45903" vih="0.29978" vih1="0.074452" vil="0.20724" vil1="0.092708" vol="0.031091"/>
      <noise state="38" voh="0.45978" vih="0.29953" vih1="0.074701" vil="0.20723" vil1="0.092949" vol="0.031049"/>
      <noise state="40" voh="0.46143" vih="0.29991" vih1="0.073718" vil="0.21164" vil1="0.089272" vol="0.031001"/>
      <noise state="41" voh="0.45949" vih="0.29987" vih1="0.074177" vil="0.20701" vil1="0.092658" vol="0.031202"/>
      <noise state="42" voh="0.45973" vih="0.29942" vih1="0.074295" vil="0.2073" vil1="0.093027" vol="0.030969"/>
    </input>
    <input state="21" capacitance="1.01592" energy="2.23423" short-circuit="0.0441848">
      <unseen delay-mean="0.009805" delay-worst="0.02674" slew-mean="0.01607" energy-mean="0.01197" noise-rms="0.001249"/>
      <fall current="1.65192" elasticity="0.863282" ramp="0.13841" capacitance="2.53677" fixed="-0.175859" slew-share="0.0226044" slew-root="0.176249" slew-step="2.50516" slew-fixed="-0.537198" slew-mixed="0.357391" slew-input="0.0394622"/>
      <rise current="1.57654" elasticity="0.840177" ramp="0.038333" capacitance="2.60872" fixed="-0.0941428" slew-share="0.0196283" slew-root="0.109298" slew-step="2.4652" slew-fixed="-1.84236" slew-mixed="0.323582" slew-input="0.0159952"/>
      <noise state="16" voh="0.46659" vih="0.29638" vih1="0.076144" vil="0.20345" vil1="0.075582" vol="0.033156"/>
      <noise state="17" voh="0.46555" vih="0.29591" vih1="0.076711" vil="0.19855" vil1="0.078302" vol="0.033316"/>
      <noise state="18" voh="0.46589" vih="0.29568" vih1="0.076806" vil="0.1988" vil1="0.078211" vol="0.033362"/>
      <noise state="20" voh="0.4653" vih="0.29575" vih1="0.076925" vil="0.19869" vil1="0.078201" vol="0.033116"/>
      <noise state="21" voh="0.46565" vih="0.2953" vih1="0.076963" vil="0.19411" vil1="0.081351" vol="0.033954"/>
      <noise state="22" voh="0.46486" vih="0.29524" vih1="0.077687" vil="0.19405" vil1="0.080107" vol="0.033404"/>
      <noise state="24" voh="0.46554" vih="0.2959" vih1="0.076658" vil="0.1985" vil1="0.078558" vol="0.033396"/>
      <noise state="25" voh="0.46531" vih="0.29522" vih1="0.077386" vil="0.19412" vil1="0.080591" vol="0.033675"/>
      <noise state="26" voh="0.46515" vih="0.29565" vih1="0.077288" vil="0.19352" vil1="0.080613" vol="0.03391"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.944995" energy="1.58492" short-circuit="0.0379883">
      <unseen delay-mean="0.02054" delay-worst="0.03949" slew-mean="0.0175" energy-mean="0.01493" noise-rms="0.00132"/>
      <fall current="1.6784" elasticity="0.92381" ramp="0.283399" capacitance="1.06318" fixed="0.174621" slew-share="0.0281727" slew-root="0.384824" slew-step="2.57309" slew-fixed="0.791111" slew-mixed="0.940055" slew-input="0.0573272"/>
      <rise current="1.81761" elasticity="0.919454" ramp="0.282503" capacitance="1.30374" fixed="0.306722" slew-share="0.0291665" slew-root="0.459457" slew-step="2.75273" slew-fixed="-0.0149331" slew-mixed="0.877803" slew-input="0.033335"/>
      <noise state="6" voh="0.46516" vih="0.30894" vih1="0.078651" vil="0.22991" vil1="0.080481" vol="0.03335"/>
      <noise state="14" voh="0.46408" vih="0.30683" vih1="0.080153" vil="0.22756" vil1="0.08185" vol="0.034665"/>
      <noise state="22" voh="0.4645" vih="0.30682" vih1="0.080692" vil="0.22763" vil1="0.082442" vol="0.034106"/>
      <noise state="30" voh="0.46321" vih="0.30059" vih1="0.086221" vil="0.22093" vil1="0.086894" vol="0.035866"/>
      <noise state="38" voh="0.46423" vih="0.30709" vih1="0.080517" vil="0.22773" vil1="0.082237" vol="0.034361"/>
      <noise state="46" voh="0.46316" vih="0.30054" vih1="0.086381" vil="0.22094" vil1="0.08707" vol="0.035972"/>
      <noise state="54" voh="0.46321" vih="0.30055" vih1="0.085937" vil="0.22097" vil1="0.086905" vol="0.036048"/>
    </input>
    <input state="29" capacitance="0.960628" energy="1.77467" short-circuit="0.0306849">
      <unseen delay-mean="0.02391" delay-worst="0.05695" slew-mean="0.01657" energy-mean="0.0133" noise-rms="0.001806"/>
      <fall current="1.54516" elasticity="0.808326" ramp="0.0108828" capacitance="1.54264" fixed="0.00946681" slew-share="0.0754997" slew-root="0.115232" slew-step="2.40365" slew-fixed="0.0408779" slew-mixed="0.436927" slew-input="0.055646"/>
      <rise current="1.82489" elasticity="0.832603" ramp="0.344439" capacitance="2.07254" fixed="-0.110416" slew-share="-0.0154734" slew-root="0.528176" slew-step="2.84209" slew-fixed="-1.04356" slew-mixed="0.754018" slew-input="0.0322614"/>
      <noise state="5" voh="0.46687" vih="0.30615" vih1="0.082197" vil="0.22144" vil1="0.078003" vol="0.03474"/>
      <noise state="13" voh="0.46678" vih="0.30314" vih1="0.084008" vil="0.21897" vil1="0.079485" vol="0.035909"/>
      <noise state="21" voh="0.46696" vih="0.3032" vih1="0.084059" vil="0.21894" vil1="0.079519" vol="0.035094"/>
      <noise state="29" voh="0.46577" vih="0.29667" vih1="0.088984" vil="0.2124" vil1="0.082865" vol="0.038101"/>
      <noise state="37" voh="0.46751" vih="0.30284" vih1="0.083364" vil="0.21889" vil1="0.079427" vol="0.034342"/>
      <noise state="45" voh="0.46557" vih="0.29693" vih1="0.089141" vil="0.2124" vil1="0.082761" vol="0.037661"/>
      <noise state="53" voh="0.4656" vih="0.2969" vih1="0.089128" vil="0.21233" vil1="0.082855" vol="0.038013"/>
    </input>
    <input state="27" capacitance="0.988333" energy="1.89897" short-circuit="0.035689">
      <unseen delay-mean="0.02058" delay-worst="0.06043" slew-mean="0.01954" energy-mean="0.0115" noise-rms="0.002288"/>
      <fall current="1.55869" elasticity="0.871985" ramp="0.0264085" capacitance="1.36452" fixed="0.177186" slew-share="0.00902709" slew-root="0.114328" slew-step="2.42636" slew-fixed="0.279984" slew-mixed="0.329539" slew-input="0.0452101"/>
      <rise current="1.81823" elasticity="0.973473" ramp="0.114006" capacitance="1.62185" fixed="0.38415" slew-share="0.0766103" slew-root="0.38656" slew-step="2.68297" slew-fixed="0.197499" slew-mixed="0.98392" slew-input="0.0248368"/>
      <noise state="3" voh="0.46994" vih="0.30281" vih1="0.085162" vil="0.20924" vil1="0.071517" vol="0.036905"/>
      <noise state="11" voh="0.4696" vih="0.30029" vih1="0.087292" vil="0.20667" vil1="0.072469" vol="0.038236"/>
      <noise state="19" voh="0.46951" vih="0.30046" vih1="0.087827" vil="0.20662" vil1="0.072092" vol="0.037326"/>
      <noise state="27" voh="0.46865" vih="0.29297" vih1="0.092986" vil="0.19963" vil1="0.073878" vol="0.041272"/>
      <noise state="35" voh="0.46963" vih="0.30036" vih1="0.087372" vil="0.20674" vil1="0.072439" vol="0.037469"/>
      <noise state="43" voh="0.4689" vih="0.29281" vih1="0.092495" vil="0.20025" vil1="0.074224" vol="0.040429"/>
      <noise state="51" voh="0.46882" vih="0.2928" vih1="0.093041" vil="0.20023" vil1="0.074036" vol="0.0402"/>
    </input>
    <input state="51" capacitance="0.972927" energy="1.92804" short-circuit="0.0365673">
      <unseen delay-mean="0.02308" delay-worst="0.04942" slew-mean="0.0135" energy-mean="0.01514" noise-rms="0.001897"/>
      <fall current="1.64948" elasticity="0.850613" ramp="0.191923" capacitance="1.87478" fixed="-0.0713631" slew-share="0.0442496" slew-root="0.349784" slew-step="2.56417" slew-fixed="0.11233" slew-mixed="0.764458" slew-input="0.0564166"/>
      <rise current="1.66886" elasticity="0.849605" ramp="0.136281" capacitance="2.03648" fixed="0.0779502" slew-share="0.0196328" slew-root="0.204524" slew-step="2.57504" slew-fixed="-1.07435" slew-mixed="0.269716" slew-input="0.0314095"/>
      <noise state="48" voh="0.46377" vih="0.31178" vih1="0.074906" vil="0.23295" vil1="0.080384" vol="0.031671"/>
      <noise state="49" voh="0.46262" vih="0.31162" vih1="0.075112" vil="0.23176" vil1="0.08238" vol="0.031713"/>
      <noise state="50" voh="0.46321" vih="0.31109" vih1="0.07467" vil="0.23133" vil1="0.081821" vol="0.031545"/>
      <noise state="51" voh="0.4597" vih="0.31099" vih1="0.075459" vil="0.22798" vil1="0.088118" vol="0.031716"/>
      <noise state="52" voh="0.46189" vih="0.31166" vih1="0.073798" vil="0.23169" vil1="0.080714" vol="0.032068"/>
      <noise state="53" voh="0.45949" vih="0.31128" vih1="0.07593" vil="0.22804" vil1="0.088623" vol="0.031768"/>
      <noise state="54" voh="0.46017" vih="0.31049" vih1="0.075577" vil="0.22774" vil1="0.088306" vol="0.031554"/>
    </input>
    <input state="43" capacitance="0.984571" energy="2.07925" short-circuit="0.0373765">
      <unseen delay-mean="0.01389" delay-worst="0.06098" slew-mean="0.01699" energy-mean="0.005408" noise-rms="0.001889"/>
      <fall current="1.61383" elasticity="0.853904" ramp="0.315074" capacitance="2.00415" fixed="0.0177839" slew-share="0.00625054" slew-root="0.235086" slew-step="2.51441" slew-fixed="-0.097909" slew-mixed="0.395664" slew-input="0.0560677"/>
      <rise current="1.65729" elasticity="0.8531" ramp="0.0503283" capacitance="2.46696" fixed="-0.0854065" slew-share="0.0332476" slew-root="0.185502" slew-step="2.55452" slew-fixed="-1.55419" slew-mixed="0.259702" slew-input="0.0316828"/>
      <noise state="40" voh="0.46624" vih="0.3087" vih1="0.078254" vil="0.22385" vil1="0.078967" vol="0.033078"/>
      <noise state="41" voh="0.46515" vih="0.30828" vih1="0.077706" vil="0.22263" vil1="0.080127" vol="0.03282"/>
      <noise state="42" voh="0.46462" vih="0.30913" vih1="0.076832" vil="0.22282" vil1="0.079761" vol="0.033181"/>
      <noise state="43" voh="0.46235" vih="0.30838" vih1="0.077557" vil="0.21839" vil1="0.084954" vol="0.03318"/>
      <noise state="44" voh="0.46461" vih="0.30906" vih1="0.077197" vil="0.22276" vil1="0.079752" vol="0.033269"/>
      <noise state="45" voh="0.46206" vih="0.30885" vih1="0.077498" vil="0.21838" vil1="0.084789" vol="0.033441"/>
      <noise state="46" voh="0.46211" vih="0.30864" vih1="0.077857" vil="0.21838" vil1="0.08508" vol="0.03323"/>
    </input>
    <input state="27" capacitance="1.01287" energy="2.23959" short-circuit="0.0376989">
      <unseen delay-mean="0.01842" delay-worst="0.04723" slew-mean="0.01011" energy-mean="0.006808" noise-rms="0.001485"/>
      <fall current="1.54575" elasticity="0.911529" ramp="0.0431357" capacitance="1.93591" fixed="0.119029" slew-share="0.0520469" slew-root="0.0438583" slew-step="2.37101" slew-fixed="0.108746" slew-mixed="0.290556" slew-input="0.0371682"/>
      <rise current="1.71656" elasticity="0.867572" ramp="0.219351" capacitance="2.53089" fixed="0.022516" slew-share="-0.0123806" slew-root="0.26033" slew-step="2.64118" slew-fixed="-1.36761" slew-mixed="0.371541" slew-input="0.0249919"/>
      <noise state="24" voh="0.46875" vih="0.30673" vih1="0.080083" vil="0.21135" vil1="0.072158" vol="0.034577"/>
      <noise state="25" voh="0.46796" vih="0.30625" vih1="0.080714" vil="0.20976" vil1="0.073443" vol="0.034169"/>
      <noise state="26" voh="0.46798" vih="0.30655" vih1="0.080392" vil="0.20965" vil1="0.07351" vol="0.034684"/>
      <noise state="27" voh="0.46658" vih="0.30583" vih1="0.080054" vil="0.20481" vil1="0.077729" vol="0.035071"/>
      <noise state="28" voh="0.46822" vih="0.3061" vih1="0.080182" vil="0.20985" vil1="0.073606" vol="0.03477"/>
      <noise state="29" voh="0.46622" vih="0.30608" vih1="0.080995" vil="0.20458" vil1="0.077135" vol="0.034758"/>
      <noise state="30" voh="0.4664" vih="0.30601" vih1="0.080561" vil="0.20468" vil1="0.077435" vol="0.034871"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.949922" energy="1.9914" short-circuit="0.0239681">
      <unseen delay-mean="0.02204" delay-worst="0.06457" slew-mean="0.01545" energy-mean="0.007889" noise-rms="0.001397"/>
      <fall current="1.74113" elasticity="0.799773" ramp="0.0777724" capacitance="1.72621" fixed="0.313026" slew-share="0.0484377" slew-root="0.404053" slew-step="2.71119" slew-fixed="-0.939321" slew-mixed="0.746492" slew-input="0.039051"/>
      <rise current="1.66266" elasticity="0.864875" ramp="0.0569279" capacitance="1.70102" fixed="0.12489" slew-share="0.0186616" slew-root="0.179654" slew-step="2.55972" slew-fixed="-0.725017" slew-mixed="0.237182" slew-input="0.0336044"/>
      <noise state="2" voh="0.46219" vih="0.30056" vih1="0.072992" vil="0.21651" vil1="0.084643" vol="0.030758"/>
      <noise state="4" voh="0.46914" vih="0.2837" vih1="0.08464" vil="0.19941" vil1="0.073094" vol="0.037619"/>
    </input>
    <input state="1" capacitance="0.991077" energy="1.85046" short-circuit="0.0300439">
      <unseen delay-mean="0.01205" delay-worst="0.02932" slew-mean="0.006591" energy-mean="0.008818" noise-rms="0.0009329"/>
      <fall current="1.65363" elasticity="0.798598" ramp="0.126914" capacitance="2.57524" fixed="-0.424891" slew-share="0.00956743" slew-root="0.196647" slew-step="2.58316" slew-fixed="-2.42631" slew-mixed="0.407848" slew-input="0.0205496"/>
      <rise current="1.64634" elasticity="0.852686" ramp="0.036954" capacitance="1.73098" fixed="0.179146" slew-share="0.0518992" slew-root="0.136039" slew-step="2.54186" slew-fixed="-0.931424" slew-mixed="0.380208" slew-input="0.0245716"/>
      <noise state="1" voh="0.46658" vih="0.29641" vih1="0.076039" vil="0.20361" vil1="0.075508" vol="0.032992"/>
      <noise state="4" voh="0.46672" vih="0.2964" vih1="0.075312" vil="0.20367" vil1="0.076516" vol="0.032849"/>
    </input>
    <input state="1" capacitance="0.950206" energy="1.48775" short-circuit="0.0357915">
      <unseen delay-mean="0.02309" delay-worst="0.05594" slew-mean="0.01407" energy-mean="0.01412" noise-rms="0.001498"/>
      <fall current="1.77361" elasticity="0.873141" ramp="0.200395" capacitance="1.41394" fixed="0.0145845" slew-share="0.0289153" slew-root="0.437518" slew-step="2.70494" slew-fixed="-0.242194" slew-mixed="0.996882" slew-input="0.0283013"/>
      <rise current="1.84602" elasticity="0.923251" ramp="0.326898" capacitance="1.2233" fixed="0.343376" slew-share="-0.00118054" slew-root="0.503211" slew-step="2.77489" slew-fixed="-0.165912" slew-mixed="1.02827" slew-input="0.024795"/>
      <noise state="1" voh="0.46543" vih="0.28952" vih1="0.082336" vil="0.21046" vil1="0.08241" vol="0.034663"/>
      <noise state="2" voh="0.46565" vih="0.28956" vih1="0.082428" vil="0.21055" vil1="0.082661" vol="0.034312"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.87812" energy="1.92887" short-circuit="0.0253354">
      <unseen delay-mean="0.01518" delay-worst="0.04255" slew-mean="0.009342" energy-mean="0.008019" noise-rms="0.0012"/>
      <fall current="1.56325" elasticity="0.790798" ramp="0.0330076" capacitance="2.48342" fixed="-0.254727" slew-share="0.0762593" slew-root="0.123183" slew-step="2.48326" slew-fixed="-1.86602" slew-mixed="0.146889" slew-input="0.0613742"/>
      <rise current="1.65364" elasticity="0.808645" ramp="0.0152883" capacitance="2.11238" fixed="-0.0475171" slew-share="0.0252926" slew-root="0.172193" slew-step="2.57777" slew-fixed="-1.82707" slew-mixed="0.470526" slew-input="0.0170893"/>
      <noise state="6" voh="0.46262" vih="0.30803" vih1="0.077782" vil="0.21828" vil1="0.084801" vol="0.033087"/>
      <noise state="8" voh="0.46632" vih="0.2818" vih1="0.084972" vil="0.1915" vil1="0.076802" vol="0.037363"/>
    </input>
    <input state="5" capacitance="0.991167" energy="2.02701" short-circuit="0.0282007">
      <unseen delay-mean="0.01304" delay-worst="0.03824" slew-mean="0.01272" energy-mean="0.006829" noise-rms="0.001378"/>
      <fall current="1.55174" elasticity="0.852702" ramp="0.0762251" capacitance="1.90703" fixed="0.127377" slew-share="0.0440208" slew-root="0.0459915" slew-step="2.43029" slew-fixed="-0.755001" slew-mixed="0.0450483" slew-input="0.0504886"/>
      <rise current="1.69615" elasticity="0.869262" ramp="0.435018" capacitance="1.8295" fixed="0.291407" slew-share="-0.0297067" slew-root="0.241945" slew-step="2.60628" slew-fixed="-0.686862" slew-mixed="0.294124" slew-input="0.0338092"/>
      <noise state="5" voh="0.46618" vih="0.30593" vih1="0.079427" vil="0.20471" vil1="0.078194" vol="0.034332"/>
      <noise state="8" voh="0.46498" vih="0.29486" vih1="0.077717" vil="0.1947" vil1="0.080034" vol="0.033209"/>
    </input>
    <input state="3" capacitance="0.947957" energy="1.97984" short-circuit="0.0195049">
      <unseen delay-mean="0.01318" delay-worst="0.05765" slew-mean="0.01392" energy-mean="0.003755" noise-rms="0.001863"/>
      <fall current="1.61509" elasticity="0.869657" ramp="0.0139287" capacitance="2.01879" fixed="0.0703321" slew-share="0.0884506" slew-root="0.238796" slew-step="2.52388" slew-fixed="-1.34078" slew-mixed="0.68286" slew-input="0.0327955"/>
      <rise current="1.66383" elasticity="0.872616" ramp="0.103824" capacitance="1.50066" fixed="0.283977" slew-share="0.0222414" slew-root="0.169342" slew-step="2.55588" slew-fixed="-0.54733" slew-mixed="0.306181" slew-input="0.0321638"/>
      <noise state="3" voh="0.45949" vih="0.31096" vih1="0.0751" vil="0.22803" vil1="0.087428" vol="0.031869"/>
      <noise state="8" voh="0.46824" vih="0.27215" vih1="0.087436" vil="0.18937" vil1="0.07489" vol="0.040176"/>
    </input>
    <input state="2" capacitance="0.958172" energy="1.63904" short-circuit="0.0360435">
      <unseen delay-mean="0.02348" delay-worst="0.04926" slew-mean="0.01858" energy-mean="0.02139" noise-rms="0.0008512"/>
      <fall current="1.79221" elasticity="0.879336" ramp="0.196828" capacitance="1.52479" fixed="0.191394" slew-share="0.0299687" slew-root="0.456017" slew-step="2.73502" slew-fixed="-0.346045" slew-mixed="0.928981" slew-input="0.0252693"/>
      <rise current="1.90399" elasticity="0.866359" ramp="0.216945" capacitance="1.65935" fixed="-0.211146" slew-share="-0.00233671" slew-root="0.559781" slew-step="2.85041" slew-fixed="-0.303874" slew-mixed="1.2065" slew-input="0.0341539"/>
      <noise state="1" voh="0.4663" vih="0.29594" vih1="0.078152" vil="0.21709" vil1="0.079014" vol="0.033132"/>
      <noise state="2" voh="0.4667" vih="0.29567" vih1="0.078095" vil="0.21712" vil1="0.079148" vol="0.032754"/>
      <noise state="3" voh="0.46664" vih="0.28286" vih1="0.079019" vil="0.20386" vil1="0.078068" vol="0.033909"/>
      <noise state="4" voh="0.46625" vih="0.29601" vih1="0.078134" vil="0.21715" vil1="0.079081" vol="0.033083"/>
      <noise state="5" voh="0.46695" vih="0.28285" vih1="0.079042" vil="0.20412" vil1="0.078058" vol="0.033631"/>
      <noise state="6" voh="0.46735" vih="0.28286" vih1="0.07924" vil="0.20427" vil1="0.078252" vol="0.033318"/>
    </input>
  </topology>
</cell-models>

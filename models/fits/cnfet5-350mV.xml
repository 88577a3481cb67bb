<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.35V" fingerprint="8265b29a9fe343fe"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.988728" energy="1.7685" short-circuit="0.0144159">
      <unseen delay-mean="0.02565" delay-worst="0.07206" slew-mean="0.03893" energy-mean="0.01781" noise-rms="0.0001596"/>
      <fall current="2.30057" elasticity="0.928496" ramp="0.779325" capacitance="1.25145" fixed="0.534269" slew-share="0.00360556" slew-root="0.733674" slew-step="2.93937" slew-fixed="-0.778415" slew-mixed="1.70322" slew-input="0.0302302"/>
      <rise current="2.36779" elasticity="1.01522" ramp="0.696334" capacitance="1.5223" fixed="0.317425" slew-share="0.0176924" slew-root="0.735645" slew-step="2.92843" slew-fixed="-1.84834" slew-mixed="1.9282" slew-input="0.0231017"/>
      <noise state="0" voh="0.33078" vih="0.20117" vih1="0.045484" vil="0.14885" vil1="0.045461" vol="0.019004"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.978283" energy="1.52552" short-circuit="0.0178374">
      <unseen delay-mean="0.02935" delay-worst="0.0703" slew-mean="0.03046" energy-mean="0.0145" noise-rms="0.000871"/>
      <fall current="1.8478" elasticity="0.892147" ramp="0.313592" capacitance="1.23898" fixed="0.223077" slew-share="0.0413962" slew-root="0.526022" slew-step="2.61231" slew-fixed="-0.56723" slew-mixed="1.10726" slew-input="0.0354714"/>
      <rise current="2.355" elasticity="0.927825" ramp="0.689819" capacitance="1.05665" fixed="0.514284" slew-share="0.0101027" slew-root="0.767036" slew-step="3.01519" slew-fixed="-0.548761" slew-mixed="1.75213" slew-input="0.0337953"/>
      <noise state="2" voh="0.32986" vih="0.20635" vih1="0.049247" vil="0.15314" vil1="0.049077" vol="0.02069"/>
    </input>
    <input state="1" capacitance="0.994911" energy="1.80012" short-circuit="0.0168159">
      <unseen delay-mean="0.02443" delay-worst="0.06595" slew-mean="0.03139" energy-mean="0.01019" noise-rms="0.0006772"/>
      <fall current="1.76723" elasticity="0.923059" ramp="0.331319" capacitance="1.41712" fixed="0.40416" slew-share="0.0342361" slew-root="0.328078" slew-step="2.52104" slew-fixed="-1.05405" slew-mixed="0.544613" slew-input="0.0370226"/>
      <rise current="2.37186" elasticity="0.956349" ramp="0.743665" capacitance="1.62273" fixed="0.191946" slew-share="-0.00163203" slew-root="0.801483" slew-step="3.05627" slew-fixed="-1.05441" slew-mixed="1.63235" slew-input="0.0270677"/>
      <noise state="1" voh="0.33078" vih="0.20422" vih1="0.048523" vil="0.15028" vil1="0.046405" vol="0.021609"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.97198" energy="1.40178" short-circuit="0.0171437">
      <unseen delay-mean="0.03124" delay-worst="0.09516" slew-mean="0.03013" energy-mean="0.01075" noise-rms="0.0002917"/>
      <fall current="1.69501" elasticity="0.822863" ramp="0.501067" capacitance="1.41319" fixed="-0.0805725" slew-share="-0.00764257" slew-root="0.47038" slew-step="2.50138" slew-fixed="-0.79815" slew-mixed="0.88929" slew-input="0.0386996"/>
      <rise current="2.32757" elasticity="0.979663" ramp="0.617633" capacitance="1.023" fixed="0.3684" slew-share="0.0417559" slew-root="0.690153" slew-step="2.93733" slew-fixed="-0.376167" slew-mixed="1.64833" slew-input="0.0373938"/>
      <noise state="6" voh="0.32891" vih="0.21091" vih1="0.051888" vil="0.15698" vil1="0.051663" vol="0.021718"/>
    </input>
    <input state="5" capacitance="0.980614" energy="1.59763" short-circuit="0.0192952">
      <unseen delay-mean="0.02064" delay-worst="0.06997" slew-mean="0.02654" energy-mean="0.01204" noise-rms="0.0005937"/>
      <fall current="1.6595" elasticity="0.929072" ramp="0.463832" capacitance="1.25106" fixed="0.273573" slew-share="0.00976339" slew-root="0.320386" slew-step="2.41185" slew-fixed="-0.511129" slew-mixed="0.532593" slew-input="0.0423115"/>
      <rise current="2.31154" elasticity="0.881832" ramp="0.584349" capacitance="1.35227" fixed="0.22215" slew-share="0.0272801" slew-root="0.752329" slew-step="3.0228" slew-fixed="-0.620633" slew-mixed="1.54062" slew-input="0.0331096"/>
      <noise state="5" voh="0.32967" vih="0.20927" vih1="0.05168" vil="0.15455" vil1="0.049785" vol="0.022712"/>
    </input>
    <input state="3" capacitance="0.998207" energy="1.84608" short-circuit="0.016297">
      <unseen delay-mean="0.01926" delay-worst="0.07383" slew-mean="0.03086" energy-mean="0.01112" noise-rms="0.0008973"/>
      <fall current="1.6437" elasticity="0.977889" ramp="0.356835" capacitance="1.02636" fixed="0.494623" slew-share="0.0155913" slew-root="0.243859" slew-step="2.37793" slew-fixed="-0.0838313" slew-mixed="0.406261" slew-input="0.0339391"/>
      <rise current="2.34793" elasticity="0.986267" ramp="0.602382" capacitance="1.34107" fixed="0.376099" slew-share="0.0401863" slew-root="0.726147" slew-step="2.97501" slew-fixed="-0.228671" slew-mixed="1.58072" slew-input="0.0327072"/>
      <noise state="3" voh="0.33066" vih="0.20746" vih1="0.051468" vil="0.15103" vil1="0.047111" vol="0.023874"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.970839" energy="1.28476" short-circuit="0.0232661">
      <unseen delay-mean="0.02147" delay-worst="0.06311" slew-mean="0.03104" energy-mean="0.0129" noise-rms="0.0003711"/>
      <fall current="1.62724" elasticity="0.987366" ramp="0.250694" capacitance="0.944366" fixed="0.171905" slew-share="0.0664364" slew-root="0.300904" slew-step="2.37195" slew-fixed="0.0308383" slew-mixed="0.803485" slew-input="0.0460263"/>
      <rise current="2.39845" elasticity="1.03017" ramp="0.835106" capacitance="1.06508" fixed="0.213199" slew-share="-0.012689" slew-root="0.792405" slew-step="3.04923" slew-fixed="-0.446428" slew-mixed="1.76535" slew-input="0.0305561"/>
      <noise state="14" voh="0.32838" vih="0.21462" vih1="0.05398" vil="0.16021" vil1="0.053661" vol="0.023056"/>
    </input>
    <input state="13" capacitance="0.973391" energy="1.48994" short-circuit="0.019919">
      <unseen delay-mean="0.01638" delay-worst="0.04869" slew-mean="0.0242" energy-mean="0.01083" noise-rms="0.000813"/>
      <fall current="1.55487" elasticity="0.879876" ramp="0.0139943" capacitance="1.26462" fixed="0.134622" slew-share="0.0839729" slew-root="0.194683" slew-step="2.33964" slew-fixed="-0.514256" slew-mixed="0.405188" slew-input="0.0592892"/>
      <rise current="2.31004" elasticity="0.976979" ramp="0.858819" capacitance="0.922011" fixed="0.473487" slew-share="0.00719479" slew-root="0.718377" slew-step="2.93839" slew-fixed="0.0289801" slew-mixed="1.63361" slew-input="0.0381385"/>
      <noise state="13" voh="0.329" vih="0.21323" vih1="0.054019" vil="0.15812" vil1="0.052343" vol="0.023774"/>
    </input>
    <input state="11" capacitance="0.980681" energy="1.69566" short-circuit="0.0116622">
      <unseen delay-mean="0.01456" delay-worst="0.04328" slew-mean="0.02505" energy-mean="0.005027" noise-rms="0.0005096"/>
      <fall current="1.5464" elasticity="0.89787" ramp="0.00950844" capacitance="1.36773" fixed="0.167422" slew-share="0.0834419" slew-root="0.14574" slew-step="2.31592" slew-fixed="-0.537115" slew-mixed="0.0351576" slew-input="0.0899858"/>
      <rise current="2.30539" elasticity="0.99504" ramp="0.692938" capacitance="1.28483" fixed="0.338814" slew-share="0.0295322" slew-root="0.693292" slew-step="2.94469" slew-fixed="-0.26541" slew-mixed="1.45304" slew-input="0.0372509"/>
      <noise state="11" voh="0.32963" vih="0.21177" vih1="0.054033" vil="0.15519" vil1="0.050484" vol="0.024251"/>
    </input>
    <input state="7" capacitance="0.997008" energy="1.84422" short-circuit="0.0170052">
      <unseen delay-mean="0.01604" delay-worst="0.05308" slew-mean="0.02415" energy-mean="0.009248" noise-rms="0.0003893"/>
      <fall current="1.56252" elasticity="0.925199" ramp="0.0637931" capacitance="1.2094" fixed="0.34301" slew-share="0.04126" slew-root="0.165825" slew-step="2.32704" slew-fixed="-0.372543" slew-mixed="0.244827" slew-input="0.0380688"/>
      <rise current="2.3183" elasticity="0.964241" ramp="0.739388" capacitance="1.77268" fixed="0.00465229" slew-share="-0.00282032" slew-root="0.768308" slew-step="2.9877" slew-fixed="-0.671817" slew-mixed="1.23357" slew-input="0.0345145"/>
      <noise state="7" voh="0.33042" vih="0.21047" vih1="0.054073" vil="0.15174" vil1="0.048018" vol="0.02518"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.978538" energy="1.80748" short-circuit="0.0157676">
      <unseen delay-mean="0.02704" delay-worst="0.06478" slew-mean="0.02686" energy-mean="0.01074" noise-rms="0.0003437"/>
      <fall current="2.28834" elasticity="0.906386" ramp="0.475004" capacitance="1.59744" fixed="0.0378222" slew-share="0.0360842" slew-root="0.732142" slew-step="2.95347" slew-fixed="-0.82928" slew-mixed="1.73183" slew-input="0.0444982"/>
      <rise current="1.85507" elasticity="0.957901" ramp="0.414221" capacitance="1.59153" fixed="0.186702" slew-share="0.0251823" slew-root="0.535049" slew-step="2.6125" slew-fixed="-0.745749" slew-mixed="1.00871" slew-input="0.0361013"/>
      <noise state="0" voh="0.3301" vih="0.19893" vih1="0.047427" vil="0.1461" vil1="0.047524" vol="0.019665"/>
      <noise state="2" voh="0.32929" vih="0.19685" vih1="0.04905" vil="0.14365" vil1="0.049202" vol="0.020132"/>
      <noise state="4" voh="0.32945" vih="0.19682" vih1="0.049013" vil="0.14355" vil1="0.049149" vol="0.020245"/>
    </input>
    <input state="4" capacitance="0.986416" energy="1.90921" short-circuit="0.0145969">
      <unseen delay-mean="0.02362" delay-worst="0.05536" slew-mean="0.01921" energy-mean="0.009749" noise-rms="0.0007629"/>
      <fall current="1.88753" elasticity="1.00587" ramp="0.421131" capacitance="1.35672" fixed="0.471441" slew-share="0.035217" slew-root="0.524905" slew-step="2.61622" slew-fixed="-0.303176" slew-mixed="1.08737" slew-input="0.0406526"/>
      <rise current="1.77015" elasticity="0.931206" ramp="0.239775" capacitance="1.38496" fixed="0.412843" slew-share="0.0424875" slew-root="0.334157" slew-step="2.49968" slew-fixed="-0.691747" slew-mixed="0.452116" slew-input="0.0417036"/>
      <noise state="4" voh="0.32735" vih="0.20485" vih1="0.050191" vil="0.1503" vil1="0.052374" vol="0.020751"/>
    </input>
    <input state="2" capacitance="1.00347" energy="2.14405" short-circuit="0.0182014">
      <unseen delay-mean="0.02328" delay-worst="0.05955" slew-mean="0.02329" energy-mean="0.009622" noise-rms="0.0003645"/>
      <fall current="1.76017" elasticity="0.915264" ramp="0.321275" capacitance="1.96671" fixed="0.206925" slew-share="0.0352498" slew-root="0.33222" slew-step="2.50997" slew-fixed="-1.19108" slew-mixed="0.403221" slew-input="0.0376314"/>
      <rise current="1.8149" elasticity="0.970582" ramp="0.39375" capacitance="1.57474" fixed="0.493235" slew-share="0.01934" slew-root="0.385358" slew-step="2.55932" slew-fixed="-0.817975" slew-mixed="0.487124" slew-input="0.0367211"/>
      <noise state="2" voh="0.32811" vih="0.20267" vih1="0.049413" vil="0.14734" vil1="0.049586" vol="0.021297"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.969092" energy="1.62192" short-circuit="0.0161055">
      <unseen delay-mean="0.02603" delay-worst="0.08753" slew-mean="0.0249" energy-mean="0.0132" noise-rms="0.0003627"/>
      <fall current="1.84142" elasticity="0.930967" ramp="0.440147" capacitance="1.38649" fixed="0.0316518" slew-share="0.0156175" slew-root="0.54637" slew-step="2.57281" slew-fixed="-0.295038" slew-mixed="1.14067" slew-input="0.0527472"/>
      <rise current="1.79961" elasticity="0.869814" ramp="0.398533" capacitance="1.1914" fixed="0.35395" slew-share="0.0606529" slew-root="0.467431" slew-step="2.57915" slew-fixed="-0.241183" slew-mixed="0.984909" slew-input="0.0477709"/>
      <noise state="2" voh="0.32893" vih="0.20422" vih1="0.0513" vil="0.15042" vil1="0.051317" vol="0.021222"/>
      <noise state="6" voh="0.32833" vih="0.20202" vih1="0.053028" vil="0.14791" vil1="0.053073" vol="0.02163"/>
      <noise state="10" voh="0.32825" vih="0.20204" vih1="0.053079" vil="0.14791" vil1="0.05308" vol="0.021619"/>
    </input>
    <input state="5" capacitance="0.988044" energy="1.78472" short-circuit="0.0205908">
      <unseen delay-mean="0.01502" delay-worst="0.04546" slew-mean="0.02647" energy-mean="0.009833" noise-rms="0.0005911"/>
      <fall current="1.78143" elasticity="0.95302" ramp="0.586464" capacitance="1.16784" fixed="0.379704" slew-share="-0.0010677" slew-root="0.372763" slew-step="2.4775" slew-fixed="0.144629" slew-mixed="0.626458" slew-input="0.0438386"/>
      <rise current="1.8272" elasticity="0.921145" ramp="0.358752" capacitance="1.82027" fixed="0.0458087" slew-share="0.0547013" slew-root="0.481509" slew-step="2.59567" slew-fixed="-0.783641" slew-mixed="0.696145" slew-input="0.0463716"/>
      <noise state="1" voh="0.3299" vih="0.20187" vih1="0.050593" vil="0.14759" vil1="0.048465" vol="0.022023"/>
      <noise state="5" voh="0.3294" vih="0.19963" vih1="0.052328" vil="0.14516" vil1="0.05017" vol="0.022681"/>
      <noise state="9" voh="0.32935" vih="0.19962" vih1="0.052315" vil="0.14504" vil1="0.050123" vol="0.022804"/>
    </input>
    <input state="9" capacitance="0.987351" energy="1.96379" short-circuit="0.0144786">
      <unseen delay-mean="0.02203" delay-worst="0.04542" slew-mean="0.02471" energy-mean="0.008677" noise-rms="0.0004037"/>
      <fall current="1.84459" elasticity="0.941404" ramp="0.429696" capacitance="1.63559" fixed="0.186094" slew-share="0.0295974" slew-root="0.518804" slew-step="2.58011" slew-fixed="-0.202971" slew-mixed="1.06548" slew-input="0.0527439"/>
      <rise current="1.75344" elasticity="0.914358" ramp="0.225732" capacitance="1.69851" fixed="0.20787" slew-share="0.0546931" slew-root="0.332198" slew-step="2.4755" slew-fixed="-0.730617" slew-mixed="0.295072" slew-input="0.0449597"/>
      <noise state="8" voh="0.32854" vih="0.20519" vih1="0.049901" vil="0.15174" vil1="0.050696" vol="0.020584"/>
      <noise state="9" voh="0.32736" vih="0.2048" vih1="0.050171" vil="0.15032" vil1="0.052381" vol="0.020652"/>
      <noise state="10" voh="0.32724" vih="0.20489" vih1="0.050142" vil="0.15033" vil1="0.052317" vol="0.020659"/>
    </input>
    <input state="5" capacitance="1.00377" energy="2.16802" short-circuit="0.0112258">
      <unseen delay-mean="0.0172" delay-worst="0.0345" slew-mean="0.02506" energy-mean="0.006077" noise-rms="0.0004639"/>
      <fall current="1.79237" elasticity="1.01396" ramp="0.478709" capacitance="1.31111" fixed="0.535205" slew-share="0.0363941" slew-root="0.329026" slew-step="2.47055" slew-fixed="0.485911" slew-mixed="0.583982" slew-input="0.0419707"/>
      <rise current="1.7561" elasticity="0.900766" ramp="0.344577" capacitance="2.1165" fixed="0.11967" slew-share="0.0321398" slew-root="0.346631" slew-step="2.49811" slew-fixed="-1.30751" slew-mixed="0.377965" slew-input="0.0352773"/>
      <noise state="4" voh="0.32933" vih="0.20312" vih1="0.049211" vil="0.14885" vil1="0.047924" vol="0.021359"/>
      <noise state="5" voh="0.32864" vih="0.20263" vih1="0.04945" vil="0.14729" vil1="0.049534" vol="0.021863"/>
      <noise state="6" voh="0.32843" vih="0.20269" vih1="0.049528" vil="0.14725" vil1="0.049418" vol="0.021803"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.974115" energy="1.61041" short-circuit="0.0189178">
      <unseen delay-mean="0.02622" delay-worst="0.05805" slew-mean="0.02882" energy-mean="0.01128" noise-rms="0.0006247"/>
      <fall current="2.33092" elasticity="0.954776" ramp="0.593118" capacitance="1.47642" fixed="-0.0181578" slew-share="0.0126327" slew-root="0.773387" slew-step="2.9868" slew-fixed="-0.567933" slew-mixed="1.617" slew-input="0.0451421"/>
      <rise current="1.65935" elasticity="0.906125" ramp="0.0258739" capacitance="1.57863" fixed="0.00815945" slew-share="0.0889011" slew-root="0.34131" slew-step="2.44396" slew-fixed="-0.828036" slew-mixed="0.675579" slew-input="0.0506294"/>
      <noise state="0" voh="0.32877" vih="0.19491" vih1="0.050439" vil="0.14134" vil1="0.050626" vol="0.02062"/>
      <noise state="4" voh="0.32804" vih="0.19307" vih1="0.051677" vil="0.13914" vil1="0.051907" vol="0.021025"/>
      <noise state="8" voh="0.32795" vih="0.19312" vih1="0.051612" vil="0.13924" vil1="0.05181" vol="0.020946"/>
    </input>
    <input state="4" capacitance="0.98224" energy="1.82956" short-circuit="0.0162611">
      <unseen delay-mean="0.02239" delay-worst="0.05099" slew-mean="0.02276" energy-mean="0.01133" noise-rms="0.0004148"/>
      <fall current="2.2773" elasticity="0.917585" ramp="0.473209" capacitance="1.60202" fixed="0.0421887" slew-share="0.0482659" slew-root="0.71386" slew-step="2.95978" slew-fixed="-0.52042" slew-mixed="1.50593" slew-input="0.0471662"/>
      <rise current="1.65422" elasticity="0.842917" ramp="0.175608" capacitance="2.15954" fixed="-0.192078" slew-share="0.0222519" slew-root="0.331016" slew-step="2.46721" slew-fixed="-1.8428" slew-mixed="0.474118" slew-input="0.0378426"/>
      <noise state="0" voh="0.32799" vih="0.19751" vih1="0.04828" vil="0.14331" vil1="0.050209" vol="0.019735"/>
      <noise state="4" voh="0.32705" vih="0.19546" vih1="0.049845" vil="0.14079" vil1="0.051841" vol="0.020237"/>
      <noise state="8" voh="0.32743" vih="0.1955" vih1="0.049786" vil="0.14091" vil1="0.051724" vol="0.020254"/>
    </input>
    <input state="8" capacitance="0.98681" energy="1.89951" short-circuit="0.0154861">
      <unseen delay-mean="0.02129" delay-worst="0.0597" slew-mean="0.02101" energy-mean="0.01215" noise-rms="0.000694"/>
      <fall current="1.88663" elasticity="0.989402" ramp="0.3128" capacitance="1.64231" fixed="0.227303" slew-share="0.0419582" slew-root="0.543466" slew-step="2.66818" slew-fixed="-0.586058" slew-mixed="0.80395" slew-input="0.0466166"/>
      <rise current="1.65244" elasticity="0.986798" ramp="0.406332" capacitance="0.8528" fixed="0.635512" slew-share="0.0140647" slew-root="0.251771" slew-step="2.38625" slew-fixed="0.222482" slew-mixed="0.300536" slew-input="0.0464523"/>
      <noise state="8" voh="0.3252" vih="0.20415" vih1="0.050985" vil="0.14731" vil1="0.055581" vol="0.020904"/>
    </input>
    <input state="4" capacitance="1.00512" energy="2.08203" short-circuit="0.0149226">
      <unseen delay-mean="0.02488" delay-worst="0.04395" slew-mean="0.01569" energy-mean="0.003716" noise-rms="0.001304"/>
      <fall current="1.73625" elasticity="0.877596" ramp="0.133132" capacitance="1.99702" fixed="0.143477" slew-share="0.0622179" slew-root="0.293108" slew-step="2.49325" slew-fixed="-1.14385" slew-mixed="0.450848" slew-input="0.0351357"/>
      <rise current="1.63375" elasticity="0.927499" ramp="0.289213" capacitance="1.42259" fixed="0.412029" slew-share="0.0255085" slew-root="0.234259" slew-step="2.3886" slew-fixed="-0.392091" slew-mixed="0.255707" slew-input="0.0401561"/>
      <noise state="4" voh="0.32637" vih="0.20191" vih1="0.050112" vil="0.1442" vil1="0.05257" vol="0.021753"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.975363" energy="1.78416" short-circuit="0.0181094">
      <unseen delay-mean="0.01888" delay-worst="0.05792" slew-mean="0.02516" energy-mean="0.007144" noise-rms="0.0005721"/>
      <fall current="2.33362" elasticity="1.01638" ramp="0.72252" capacitance="1.35275" fixed="0.0924297" slew-share="0.0109104" slew-root="0.74858" slew-step="2.90631" slew-fixed="0.149452" slew-mixed="1.82065" slew-input="0.0533106"/>
      <rise current="1.65368" elasticity="0.875614" ramp="0.179902" capacitance="1.88886" fixed="-0.0586475" slew-share="0.0742794" slew-root="0.353702" slew-step="2.43863" slew-fixed="-0.958097" slew-mixed="0.661867" slew-input="0.0378044"/>
      <noise state="0" voh="0.32954" vih="0.19682" vih1="0.04909" vil="0.14357" vil1="0.049301" vol="0.020245"/>
      <noise state="2" voh="0.32878" vih="0.19491" vih1="0.050332" vil="0.14135" vil1="0.050435" vol="0.020612"/>
      <noise state="4" voh="0.32893" vih="0.19491" vih1="0.050454" vil="0.14137" vil1="0.050638" vol="0.020648"/>
      <noise state="8" voh="0.3284" vih="0.1949" vih1="0.05044" vil="0.14133" vil1="0.050646" vol="0.020545"/>
      <noise state="10" voh="0.32801" vih="0.19306" vih1="0.051717" vil="0.13913" vil1="0.051997" vol="0.021029"/>
      <noise state="12" voh="0.3279" vih="0.19316" vih1="0.051587" vil="0.13931" vil1="0.051746" vol="0.020868"/>
      <noise state="16" voh="0.32876" vih="0.19488" vih1="0.050473" vil="0.14131" vil1="0.050665" vol="0.020667"/>
      <noise state="18" voh="0.32792" vih="0.1931" vih1="0.051653" vil="0.13919" vil1="0.051884" vol="0.020972"/>
      <noise state="20" voh="0.32824" vih="0.19308" vih1="0.051658" vil="0.13918" vil1="0.051878" vol="0.021032"/>
    </input>
    <input state="12" capacitance="0.973586" energy="1.87067" short-circuit="0.0131862">
      <unseen delay-mean="0.01975" delay-worst="0.0505" slew-mean="0.01815" energy-mean="0.005675" noise-rms="0.0004862"/>
      <fall current="1.81001" elasticity="0.890558" ramp="0.2046" capacitance="1.84016" fixed="-0.0459733" slew-share="0.0607147" slew-root="0.482641" slew-step="2.57059" slew-fixed="-0.680203" slew-mixed="0.915785" slew-input="0.0594919"/>
      <rise current="1.6767" elasticity="0.931884" ramp="0.408413" capacitance="1.38356" fixed="0.403732" slew-share="0.017125" slew-root="0.335293" slew-step="2.44705" slew-fixed="-0.377316" slew-mixed="0.41398" slew-input="0.0537673"/>
      <noise state="4" voh="0.32669" vih="0.20264" vih1="0.052152" vil="0.14767" vil1="0.054189" vol="0.021162"/>
      <noise state="12" voh="0.32629" vih="0.20057" vih1="0.053931" vil="0.14533" vil1="0.055739" vol="0.021662"/>
      <noise state="20" voh="0.32603" vih="0.20066" vih1="0.053874" vil="0.14521" vil1="0.055777" vol="0.021803"/>
    </input>
    <input state="10" capacitance="0.990863" energy="2.04231" short-circuit="0.0164737">
      <unseen delay-mean="0.0157" delay-worst="0.0382" slew-mean="0.015" energy-mean="0.007158" noise-rms="0.000431"/>
      <fall current="1.77989" elasticity="0.95087" ramp="0.442657" capacitance="1.54902" fixed="0.305311" slew-share="0.0150754" slew-root="0.365882" slew-step="2.51447" slew-fixed="-0.158746" slew-mixed="0.474899" slew-input="0.0480269"/>
      <rise current="1.62737" elasticity="0.91815" ramp="0.116115" capacitance="1.75633" fixed="0.274661" slew-share="0.0830925" slew-root="0.240242" slew-step="2.38174" slew-fixed="-0.714908" slew-mixed="0.432155" slew-input="0.039777"/>
      <noise state="2" voh="0.32766" vih="0.20038" vih1="0.051502" vil="0.14484" vil1="0.051085" vol="0.021941"/>
      <noise state="10" voh="0.32728" vih="0.19822" vih1="0.052993" vil="0.14226" vil1="0.052713" vol="0.022883"/>
      <noise state="18" voh="0.32747" vih="0.19822" vih1="0.052987" vil="0.14234" vil1="0.052699" vol="0.022884"/>
    </input>
    <input state="18" capacitance="0.988382" energy="2.1364" short-circuit="0.0218153">
      <unseen delay-mean="0.01716" delay-worst="0.05261" slew-mean="0.02133" energy-mean="0.009228" noise-rms="0.0005553"/>
      <fall current="1.88039" elasticity="0.997328" ramp="0.632817" capacitance="1.90426" fixed="0.0903772" slew-share="0.00304292" slew-root="0.569433" slew-step="2.60247" slew-fixed="-0.270904" slew-mixed="0.995631" slew-input="0.0433914"/>
      <rise current="1.61439" elasticity="0.930191" ramp="0.121593" capacitance="1.62452" fixed="0.372541" slew-share="0.0379291" slew-root="0.21998" slew-step="2.33499" slew-fixed="-0.722951" slew-mixed="0.355308" slew-input="0.0321808"/>
      <noise state="16" voh="0.3262" vih="0.20444" vih1="0.050593" vil="0.14885" vil1="0.053957" vol="0.02074"/>
      <noise state="18" voh="0.32504" vih="0.20417" vih1="0.05093" vil="0.14734" vil1="0.055477" vol="0.020788"/>
      <noise state="20" voh="0.32549" vih="0.20399" vih1="0.050897" vil="0.14735" vil1="0.055608" vol="0.020841"/>
    </input>
    <input state="10" capacitance="1.00382" energy="2.36266" short-circuit="0.0141811">
      <unseen delay-mean="0.02511" delay-worst="0.05469" slew-mean="0.02667" energy-mean="0.007549" noise-rms="0.0004927"/>
      <fall current="1.75762" elasticity="0.89909" ramp="0.195632" capacitance="2.5586" fixed="-0.16762" slew-share="0.0324478" slew-root="0.349299" slew-step="2.50699" slew-fixed="-1.5209" slew-mixed="0.544828" slew-input="0.030876"/>
      <rise current="1.63323" elasticity="0.908722" ramp="0.234728" capacitance="1.95752" fixed="0.221832" slew-share="0.0277815" slew-root="0.263768" slew-step="2.39178" slew-fixed="-0.87109" slew-mixed="0.206561" slew-input="0.0346641"/>
      <noise state="8" voh="0.32711" vih="0.20233" vih1="0.049933" vil="0.14569" vil1="0.050888" vol="0.021659"/>
      <noise state="10" voh="0.32649" vih="0.2019" vih1="0.050212" vil="0.14421" vil1="0.052423" vol="0.021835"/>
      <noise state="12" voh="0.32663" vih="0.20183" vih1="0.050233" vil="0.14429" vil1="0.052429" vol="0.021829"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.966061" energy="1.64856" short-circuit="0.0171564">
      <unseen delay-mean="0.01865" delay-worst="0.05715" slew-mean="0.02326" energy-mean="0.007292" noise-rms="0.0005029"/>
      <fall current="1.84905" elasticity="0.995945" ramp="0.399192" capacitance="0.86312" fixed="0.393182" slew-share="0.0606881" slew-root="0.488815" slew-step="2.51846" slew-fixed="0.891367" slew-mixed="1.21687" slew-input="0.0838674"/>
      <rise current="1.69894" elasticity="0.938726" ramp="0.25766" capacitance="1.64708" fixed="0.0161524" slew-share="0.0484162" slew-root="0.398284" slew-step="2.48615" slew-fixed="-0.596831" slew-mixed="0.371629" slew-input="0.0752903"/>
      <noise state="2" voh="0.32827" vih="0.20205" vih1="0.053045" vil="0.14787" vil1="0.053093" vol="0.02172"/>
      <noise state="6" voh="0.32765" vih="0.20005" vih1="0.05465" vil="0.14557" vil1="0.054607" vol="0.022108"/>
      <noise state="10" voh="0.32757" vih="0.20006" vih1="0.054659" vil="0.14549" vil1="0.054686" vol="0.022226"/>
      <noise state="18" voh="0.32758" vih="0.20007" vih1="0.054656" vil="0.14556" vil1="0.05468" vol="0.022122"/>
      <noise state="22" voh="0.3269" vih="0.19817" vih1="0.05598" vil="0.14334" vil1="0.056053" vol="0.022527"/>
      <noise state="26" voh="0.32707" vih="0.19817" vih1="0.056028" vil="0.14336" vil1="0.056129" vol="0.022605"/>
      <noise state="34" voh="0.32787" vih="0.20004" vih1="0.054614" vil="0.14555" vil1="0.054614" vol="0.022267"/>
      <noise state="38" voh="0.32702" vih="0.19821" vih1="0.056025" vil="0.14351" vil1="0.05612" vol="0.022393"/>
      <noise state="42" voh="0.32696" vih="0.19819" vih1="0.056024" vil="0.14336" vil1="0.056079" vol="0.022576"/>
    </input>
    <input state="21" capacitance="0.987175" energy="1.78699" short-circuit="0.0211391">
      <unseen delay-mean="0.02425" delay-worst="0.07314" slew-mean="0.01726" energy-mean="0.006329" noise-rms="0.000512"/>
      <fall current="1.7713" elasticity="0.968738" ramp="0.310543" capacitance="1.15444" fixed="0.270318" slew-share="0.0322767" slew-root="0.364042" slew-step="2.4685" slew-fixed="0.406172" slew-mixed="0.658871" slew-input="0.053105"/>
      <rise current="1.69929" elasticity="0.973855" ramp="0.142464" capacitance="1.45955" fixed="0.294692" slew-share="0.0951171" slew-root="0.349764" slew-step="2.47872" slew-fixed="-0.173002" slew-mixed="0.551639" slew-input="0.0650872"/>
      <noise state="1" voh="0.32932" vih="0.19961" vih1="0.052365" vil="0.1451" vil1="0.050161" vol="0.022715"/>
      <noise state="5" voh="0.3286" vih="0.19758" vih1="0.053729" vil="0.1428" vil1="0.051594" vol="0.023149"/>
      <noise state="9" voh="0.32866" vih="0.19759" vih1="0.053749" vil="0.14285" vil1="0.051668" vol="0.023135"/>
      <noise state="17" voh="0.32868" vih="0.19755" vih1="0.053725" vil="0.14269" vil1="0.051623" vol="0.023336"/>
      <noise state="21" voh="0.32796" vih="0.19568" vih1="0.055057" vil="0.14074" vil1="0.053049" vol="0.023502"/>
      <noise state="25" voh="0.32796" vih="0.19564" vih1="0.055004" vil="0.14064" vil1="0.052993" vol="0.023581"/>
      <noise state="33" voh="0.32854" vih="0.19756" vih1="0.053768" vil="0.1427" vil1="0.051657" vol="0.023236"/>
      <noise state="37" voh="0.32807" vih="0.19571" vih1="0.054978" vil="0.14078" vil1="0.052942" vol="0.023507"/>
      <noise state="41" voh="0.32812" vih="0.19563" vih1="0.054944" vil="0.14066" vil1="0.052947" vol="0.023662"/>
    </input>
    <input state="25" capacitance="0.975725" energy="1.92882" short-circuit="0.0105983">
      <unseen delay-mean="0.01707" delay-worst="0.03795" slew-mean="0.01529" energy-mean="0.004557" noise-rms="0.000577"/>
      <fall current="1.81005" elasticity="0.938252" ramp="0.151523" capacitance="1.87123" fixed="-0.096393" slew-share="0.078505" slew-root="0.461307" slew-step="2.54838" slew-fixed="-0.423024" slew-mixed="0.774536" slew-input="0.0862153"/>
      <rise current="1.63669" elasticity="0.955306" ramp="0.0122302" capacitance="1.61126" fixed="0.285049" slew-share="0.0873342" slew-root="0.243221" slew-step="2.39932" slew-fixed="-0.56525" slew-mixed="0.307736" slew-input="0.0634373"/>
      <noise state="8" voh="0.32762" vih="0.20319" vih1="0.051889" vil="0.14904" vil1="0.052749" vol="0.021247"/>
      <noise state="9" voh="0.32698" vih="0.20264" vih1="0.052102" vil="0.14764" vil1="0.0543" vol="0.021412"/>
      <noise state="10" voh="0.3267" vih="0.20268" vih1="0.052152" vil="0.14767" vil1="0.054213" vol="0.021266"/>
      <noise state="24" voh="0.32712" vih="0.20103" vih1="0.053671" vil="0.14651" vil1="0.054363" vol="0.02178"/>
      <noise state="25" voh="0.32622" vih="0.20057" vih1="0.053974" vil="0.14531" vil1="0.055655" vol="0.021627"/>
      <noise state="26" voh="0.32656" vih="0.20056" vih1="0.053919" vil="0.14525" vil1="0.055821" vol="0.021878"/>
      <noise state="40" voh="0.32697" vih="0.20102" vih1="0.053592" vil="0.14658" vil1="0.054539" vol="0.021569"/>
      <noise state="41" voh="0.32621" vih="0.20061" vih1="0.053937" vil="0.14529" vil1="0.055781" vol="0.021707"/>
      <noise state="42" voh="0.3262" vih="0.20062" vih1="0.053944" vil="0.14525" vil1="0.055782" vol="0.021773"/>
    </input>
    <input state="21" capacitance="0.99301" energy="2.04458" short-circuit="0.0192082">
      <unseen delay-mean="0.0192" delay-worst="0.04105" slew-mean="0.01664" energy-mean="0.009311" noise-rms="0.0005409"/>
      <fall current="1.72552" elasticity="0.888508" ramp="0.216062" capacitance="1.76903" fixed="0.0727443" slew-share="0.0508859" slew-root="0.321563" slew-step="2.45144" slew-fixed="-0.191961" slew-mixed="0.482494" slew-input="0.0523716"/>
      <rise current="1.65882" elasticity="0.925969" ramp="0.149807" capacitance="2.05219" fixed="0.113344" slew-share="0.0506396" slew-root="0.295319" slew-step="2.45488" slew-fixed="-1.05239" slew-mixed="0.288551" slew-input="0.0512761"/>
      <noise state="4" voh="0.32886" vih="0.20081" vih1="0.051191" vil="0.14608" vil1="0.049672" vol="0.022301"/>
      <noise state="5" voh="0.32789" vih="0.20035" vih1="0.051423" vil="0.14471" vil1="0.051238" vol="0.0223"/>
      <noise state="6" voh="0.32746" vih="0.20045" vih1="0.051442" vil="0.14466" vil1="0.051221" vol="0.022089"/>
      <noise state="20" voh="0.32824" vih="0.19863" vih1="0.052798" vil="0.14389" vil1="0.051253" vol="0.02247"/>
      <noise state="21" voh="0.3274" vih="0.19821" vih1="0.053003" vil="0.14241" vil1="0.052708" vol="0.022789"/>
      <noise state="22" voh="0.32747" vih="0.19822" vih1="0.053003" vil="0.14255" vil1="0.052647" vol="0.022666"/>
      <noise state="36" voh="0.32843" vih="0.19859" vih1="0.052734" vil="0.1437" vil1="0.051436" vol="0.02285"/>
      <noise state="37" voh="0.32743" vih="0.19822" vih1="0.05299" vil="0.14237" vil1="0.052915" vol="0.022822"/>
      <noise state="38" voh="0.3273" vih="0.19823" vih1="0.052983" vil="0.14242" vil1="0.052627" vol="0.022697"/>
    </input>
    <input state="37" capacitance="0.988251" energy="2.14079" short-circuit="0.0190224">
      <unseen delay-mean="0.01993" delay-worst="0.05342" slew-mean="0.02191" energy-mean="0.006226" noise-rms="0.0007057"/>
      <fall current="1.84946" elasticity="0.938864" ramp="0.542286" capacitance="2.27159" fixed="-0.240641" slew-share="-0.00555588" slew-root="0.587247" slew-step="2.59907" slew-fixed="-0.584964" slew-mixed="0.799611" slew-input="0.0599785"/>
      <rise current="1.59834" elasticity="0.919894" ramp="0.0110962" capacitance="1.88037" fixed="0.236707" slew-share="0.0658504" slew-root="0.178185" slew-step="2.31724" slew-fixed="-0.967497" slew-mixed="0.340474" slew-input="0.0276663"/>
      <noise state="32" voh="0.32708" vih="0.20487" vih1="0.050257" vil="0.15033" vil1="0.052328" vol="0.020593"/>
      <noise state="33" voh="0.32613" vih="0.2045" vih1="0.050495" vil="0.14883" vil1="0.05394" vol="0.020782"/>
      <noise state="34" voh="0.32615" vih="0.20449" vih1="0.050522" vil="0.14881" vil1="0.053857" vol="0.020771"/>
      <noise state="36" voh="0.32624" vih="0.20441" vih1="0.050562" vil="0.14884" vil1="0.053958" vol="0.020771"/>
      <noise state="37" voh="0.32533" vih="0.20407" vih1="0.050913" vil="0.14728" vil1="0.055394" vol="0.020817"/>
      <noise state="38" voh="0.32539" vih="0.20402" vih1="0.050972" vil="0.14736" vil1="0.055588" vol="0.020824"/>
      <noise state="40" voh="0.3261" vih="0.20447" vih1="0.050617" vil="0.14884" vil1="0.053922" vol="0.020738"/>
      <noise state="41" voh="0.32508" vih="0.20414" vih1="0.050905" vil="0.14734" vil1="0.05547" vol="0.020767"/>
      <noise state="42" voh="0.32509" vih="0.20415" vih1="0.050861" vil="0.14734" vil1="0.055485" vol="0.020737"/>
    </input>
    <input state="21" capacitance="1.00517" energy="2.29569" short-circuit="0.0162385">
      <unseen delay-mean="0.01606" delay-worst="0.03597" slew-mean="0.01851" energy-mean="0.005359" noise-rms="0.0006526"/>
      <fall current="1.71929" elasticity="0.953675" ramp="0.191874" capacitance="1.92476" fixed="0.186002" slew-share="0.0772765" slew-root="0.2663" slew-step="2.41579" slew-fixed="-0.0615272" slew-mixed="0.418075" slew-input="0.0553604"/>
      <rise current="1.62588" elasticity="0.94651" ramp="0.101784" capacitance="1.85964" fixed="0.325672" slew-share="0.0467519" slew-root="0.224643" slew-step="2.36262" slew-fixed="-0.680114" slew-mixed="0.28535" slew-input="0.0328643"/>
      <noise state="16" voh="0.32831" vih="0.20255" vih1="0.04955" vil="0.14735" vil1="0.049517" vol="0.02147"/>
      <noise state="17" voh="0.32738" vih="0.20226" vih1="0.049809" vil="0.14573" vil1="0.05104" vol="0.021781"/>
      <noise state="18" voh="0.32741" vih="0.2022" vih1="0.049875" vil="0.14582" vil1="0.051009" vol="0.021698"/>
      <noise state="20" voh="0.32725" vih="0.20224" vih1="0.049825" vil="0.14576" vil1="0.051067" vol="0.021649"/>
      <noise state="21" voh="0.32673" vih="0.20184" vih1="0.050179" vil="0.14424" vil1="0.052606" vol="0.021912"/>
      <noise state="22" voh="0.32641" vih="0.2019" vih1="0.050194" vil="0.14424" vil1="0.052456" vol="0.021734"/>
      <noise state="24" voh="0.32719" vih="0.20225" vih1="0.049958" vil="0.14578" vil1="0.050914" vol="0.021587"/>
      <noise state="25" voh="0.32668" vih="0.20188" vih1="0.050185" vil="0.14415" vil1="0.052523" vol="0.021988"/>
      <noise state="26" voh="0.32631" vih="0.20195" vih1="0.050161" vil="0.14414" vil1="0.052454" vol="0.021777"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.965861" energy="1.64426" short-circuit="0.017705">
      <unseen delay-mean="0.02486" delay-worst="0.05865" slew-mean="0.01858" energy-mean="0.005434" noise-rms="0.0005172"/>
      <fall current="1.64659" elasticity="0.916873" ramp="0.0745073" capacitance="1.47651" fixed="-0.102278" slew-share="0.0842994" slew-root="0.332013" slew-step="2.38798" slew-fixed="-0.0590917" slew-mixed="0.694598" slew-input="0.0938302"/>
      <rise current="1.85722" elasticity="0.91623" ramp="0.327242" capacitance="1.52516" fixed="0.142297" slew-share="0.032947" slew-root="0.535151" slew-step="2.67239" slew-fixed="-0.698751" slew-mixed="0.847808" slew-input="0.0486455"/>
      <noise state="6" voh="0.32854" vih="0.20931" vih1="0.053546" vil="0.15506" vil1="0.053337" vol="0.022604"/>
      <noise state="14" voh="0.32816" vih="0.20863" vih1="0.054056" vil="0.15421" vil1="0.054028" vol="0.022567"/>
      <noise state="22" voh="0.32813" vih="0.20859" vih1="0.054138" vil="0.1542" vil1="0.054051" vol="0.022282"/>
      <noise state="30" voh="0.32736" vih="0.2065" vih1="0.056012" vil="0.1517" vil1="0.056011" vol="0.022822"/>
      <noise state="38" voh="0.32821" vih="0.20853" vih1="0.054105" vil="0.15417" vil1="0.054041" vol="0.022368"/>
      <noise state="46" voh="0.32744" vih="0.20645" vih1="0.056168" vil="0.15168" vil1="0.056043" vol="0.022925"/>
      <noise state="54" voh="0.32742" vih="0.20651" vih1="0.05606" vil="0.15167" vil1="0.056023" vol="0.02308"/>
    </input>
    <input state="29" capacitance="0.972908" energy="1.77934" short-circuit="0.0169424">
      <unseen delay-mean="0.02056" delay-worst="0.047" slew-mean="0.01751" energy-mean="0.004798" noise-rms="0.0005127"/>
      <fall current="1.59244" elasticity="0.908884" ramp="0.00760954" capacitance="1.46059" fixed="0.0483888" slew-share="0.0918142" slew-root="0.210347" slew-step="2.32888" slew-fixed="-0.0788446" slew-mixed="0.392029" slew-input="0.0905213"/>
      <rise current="1.85843" elasticity="0.937549" ramp="0.566526" capacitance="1.63392" fixed="0.127858" slew-share="0.00234229" slew-root="0.567408" slew-step="2.63313" slew-fixed="-0.580553" slew-mixed="0.916582" slew-input="0.0399735"/>
      <noise state="5" voh="0.32919" vih="0.20761" vih1="0.053245" vil="0.15265" vil1="0.051324" vol="0.02311"/>
      <noise state="13" voh="0.32904" vih="0.20679" vih1="0.053839" vil="0.15175" vil1="0.051988" vol="0.023442"/>
      <noise state="21" voh="0.32887" vih="0.20683" vih1="0.053824" vil="0.15181" vil1="0.052003" vol="0.022956"/>
      <noise state="29" voh="0.32818" vih="0.20462" vih1="0.055764" vil="0.1493" vil1="0.053913" vol="0.02366"/>
      <noise state="37" voh="0.3289" vih="0.20686" vih1="0.053899" vil="0.15178" vil1="0.051993" vol="0.023208"/>
      <noise state="45" voh="0.32827" vih="0.20463" vih1="0.055671" vil="0.14926" vil1="0.053906" vol="0.023896"/>
      <noise state="53" voh="0.32811" vih="0.20468" vih1="0.055811" vil="0.14926" vil1="0.053895" vol="0.023741"/>
    </input>
    <input state="27" capacitance="0.990216" energy="1.90995" short-circuit="0.0182303">
      <unseen delay-mean="0.01748" delay-worst="0.0615" slew-mean="0.02218" energy-mean="0.01207" noise-rms="0.0006037"/>
      <fall current="1.60113" elasticity="0.949771" ramp="0.0271965" capacitance="1.43184" fixed="0.0996638" slew-share="0.0629566" slew-root="0.186402" slew-step="2.31462" slew-fixed="-0.0302159" slew-mixed="0.316019" slew-input="0.0675191"/>
      <rise current="1.89729" elasticity="0.839626" ramp="0.554201" capacitance="2.37094" fixed="-0.27873" slew-share="-0.0296524" slew-root="0.643509" slew-step="2.7381" slew-fixed="-1.39616" slew-mixed="0.635284" slew-input="0.0443994"/>
      <noise state="3" voh="0.33013" vih="0.20562" vih1="0.052976" vil="0.14918" vil1="0.048552" vol="0.023924"/>
      <noise state="11" voh="0.32986" vih="0.20487" vih1="0.053712" vil="0.14828" vil1="0.049185" vol="0.024201"/>
      <noise state="19" voh="0.32994" vih="0.20483" vih1="0.053653" vil="0.14827" vil1="0.049188" vol="0.024273"/>
      <noise state="27" voh="0.32892" vih="0.20267" vih1="0.055413" vil="0.14573" vil1="0.050914" vol="0.024591"/>
      <noise state="35" voh="0.32998" vih="0.20488" vih1="0.053559" vil="0.14831" vil1="0.049157" vol="0.024296"/>
      <noise state="43" voh="0.32925" vih="0.20257" vih1="0.055459" vil="0.14579" vil1="0.050862" vol="0.024868"/>
      <noise state="51" voh="0.32905" vih="0.20262" vih1="0.055301" vil="0.14581" vil1="0.050837" vol="0.02452"/>
    </input>
    <input state="51" capacitance="0.983154" energy="1.97257" short-circuit="0.0192165">
      <unseen delay-mean="0.01641" delay-worst="0.04718" slew-mean="0.02111" energy-mean="0.006243" noise-rms="0.0004307"/>
      <fall current="1.62423" elasticity="0.891714" ramp="0.016273" capacitance="1.86937" fixed="-0.0852934" slew-share="0.112433" slew-root="0.298942" slew-step="2.39514" slew-fixed="-0.189528" slew-mixed="0.574603" slew-input="0.101535"/>
      <rise current="1.78176" elasticity="0.920952" ramp="0.516154" capacitance="1.77601" fixed="0.192999" slew-share="0.00170984" slew-root="0.39934" slew-step="2.52581" slew-fixed="-0.757283" slew-mixed="0.264548" slew-input="0.0432237"/>
      <noise state="48" voh="0.32804" vih="0.20978" vih1="0.052705" vil="0.15602" vil1="0.052806" vol="0.021648"/>
      <noise state="49" voh="0.32753" vih="0.2098" vih1="0.052697" vil="0.15566" vil1="0.053344" vol="0.021891"/>
      <noise state="50" voh="0.32767" vih="0.20959" vih1="0.052711" vil="0.15557" vil1="0.053368" vol="0.02188"/>
      <noise state="51" voh="0.3264" vih="0.20919" vih1="0.05294" vil="0.15426" vil1="0.055016" vol="0.021905"/>
      <noise state="52" voh="0.3277" vih="0.20962" vih1="0.052609" vil="0.15557" vil1="0.053329" vol="0.021975"/>
      <noise state="53" voh="0.32637" vih="0.20918" vih1="0.052989" vil="0.15425" vil1="0.054999" vol="0.021834"/>
      <noise state="54" voh="0.32652" vih="0.20913" vih1="0.052868" vil="0.15421" vil1="0.055009" vol="0.021968"/>
    </input>
    <input state="43" capacitance="0.988076" energy="2.12779" short-circuit="0.019464">
      <unseen delay-mean="0.017" delay-worst="0.04878" slew-mean="0.0198" energy-mean="0.006123" noise-rms="0.0006001"/>
      <fall current="1.5971" elasticity="0.891573" ramp="0.0642435" capacitance="2.23111" fixed="-0.209129" slew-share="0.083293" slew-root="0.229373" slew-step="2.35254" slew-fixed="-0.790758" slew-mixed="0.393433" slew-input="0.064634"/>
      <rise current="1.80022" elasticity="0.950178" ramp="0.384352" capacitance="1.77888" fixed="0.327396" slew-share="0.0188672" slew-root="0.394017" slew-step="2.53455" slew-fixed="-0.648863" slew-mixed="0.337223" slew-input="0.040601"/>
      <noise state="40" voh="0.32886" vih="0.20816" vih1="0.052341" vil="0.15358" vil1="0.050877" vol="0.022645"/>
      <noise state="41" voh="0.32852" vih="0.20788" vih1="0.052526" vil="0.15309" vil1="0.051388" vol="0.022597"/>
      <noise state="42" voh="0.32847" vih="0.20787" vih1="0.052359" vil="0.15311" vil1="0.051408" vol="0.022558"/>
      <noise state="43" voh="0.32736" vih="0.20749" vih1="0.052704" vil="0.15168" vil1="0.053035" vol="0.022751"/>
      <noise state="44" voh="0.32832" vih="0.20812" vih1="0.052503" vil="0.15315" vil1="0.051413" vol="0.022672"/>
      <noise state="45" voh="0.3274" vih="0.20757" vih1="0.052686" vil="0.15166" vil1="0.05306" vol="0.02295"/>
      <noise state="46" voh="0.32712" vih="0.2076" vih1="0.052542" vil="0.1517" vil1="0.05301" vol="0.022538"/>
    </input>
    <input state="27" capacitance="1.00295" energy="2.2747" short-circuit="0.0164671">
      <unseen delay-mean="0.01759" delay-worst="0.04476" slew-mean="0.0203" energy-mean="0.005557" noise-rms="0.0007459"/>
      <fall current="1.59382" elasticity="0.949472" ramp="0.0325885" capacitance="1.77787" fixed="0.190219" slew-share="0.0732347" slew-root="0.168586" slew-step="2.3281" slew-fixed="-0.0434583" slew-mixed="0.304975" slew-input="0.0591134"/>
      <rise current="1.78417" elasticity="0.959904" ramp="0.506616" capacitance="2.10394" fixed="0.172366" slew-share="0.00521352" slew-root="0.393525" slew-step="2.51889" slew-fixed="-1.02291" slew-mixed="0.41106" slew-input="0.0295023"/>
      <noise state="24" voh="0.32981" vih="0.20634" vih1="0.051967" vil="0.15006" vil1="0.048113" vol="0.023561"/>
      <noise state="25" voh="0.32937" vih="0.20608" vih1="0.052182" vil="0.1496" vil1="0.048602" vol="0.023366"/>
      <noise state="26" voh="0.32936" vih="0.20599" vih1="0.052293" vil="0.14965" vil1="0.048625" vol="0.023166"/>
      <noise state="27" voh="0.32815" vih="0.20575" vih1="0.052486" vil="0.14806" vil1="0.050157" vol="0.023465"/>
      <noise state="28" voh="0.32925" vih="0.20619" vih1="0.052248" vil="0.14957" vil1="0.04865" vol="0.023397"/>
      <noise state="29" voh="0.32825" vih="0.20575" vih1="0.052325" vil="0.14803" vil1="0.050285" vol="0.023666"/>
      <noise state="30" voh="0.32838" vih="0.20574" vih1="0.052522" vil="0.14805" vil1="0.050171" vol="0.023753"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.956666" energy="2.09434" short-circuit="0.00553305">
      <unseen delay-mean="0.01909" delay-worst="0.04316" slew-mean="0.02034" energy-mean="0.005299" noise-rms="0.0005063"/>
      <fall current="1.73137" elasticity="0.920015" ramp="0.0516344" capacitance="1.95096" fixed="0.138464" slew-share="0.130173" slew-root="0.337267" slew-step="2.46724" slew-fixed="-1.30814" slew-mixed="0.572424" slew-input="0.067405"/>
      <rise current="1.74993" elasticity="0.940285" ramp="0.186021" capacitance="1.5813" fixed="0.226853" slew-share="0.0412103" slew-root="0.312486" slew-step="2.47349" slew-fixed="-0.616095" slew-mixed="0.25594" slew-input="0.0575655"/>
      <noise state="2" voh="0.32715" vih="0.20496" vih1="0.050254" vil="0.15042" vil1="0.052401" vol="0.020636"/>
      <noise state="4" voh="0.32923" vih="0.19958" vih1="0.052416" vil="0.14503" vil1="0.050249" vol="0.022756"/>
    </input>
    <input state="1" capacitance="0.98868" energy="1.96818" short-circuit="0.0118428">
      <unseen delay-mean="0.02044" delay-worst="0.04856" slew-mean="0.01746" energy-mean="0.006941" noise-rms="0.0006091"/>
      <fall current="1.72372" elasticity="0.922543" ramp="0.065482" capacitance="2.03524" fixed="-0.00667111" slew-share="0.0624763" slew-root="0.26972" slew-step="2.4519" slew-fixed="-1.20897" slew-mixed="0.14943" slew-input="0.0592058"/>
      <rise current="1.7489" elasticity="0.916563" ramp="0.342589" capacitance="1.5719" fixed="0.287597" slew-share="0.0386598" slew-root="0.319005" slew-step="2.50052" slew-fixed="-0.806747" slew-mixed="0.409011" slew-input="0.0406838"/>
      <noise state="1" voh="0.32834" vih="0.20271" vih1="0.049636" vil="0.14744" vil1="0.049511" vol="0.021666"/>
      <noise state="4" voh="0.3282" vih="0.20265" vih1="0.049665" vil="0.14721" vil1="0.049427" vol="0.021696"/>
    </input>
    <input state="1" capacitance="0.969922" energy="1.5831" short-circuit="0.0161107">
      <unseen delay-mean="0.02487" delay-worst="0.05925" slew-mean="0.0305" energy-mean="0.009324" noise-rms="0.0003917"/>
      <fall current="1.81293" elasticity="0.907684" ramp="0.243013" capacitance="1.39453" fixed="0.0101929" slew-share="0.0521281" slew-root="0.495613" slew-step="2.54748" slew-fixed="-0.30699" slew-mixed="1.09902" slew-input="0.0538974"/>
      <rise current="1.86794" elasticity="0.97865" ramp="0.462831" capacitance="1.30557" fixed="0.236385" slew-share="0.0233945" slew-root="0.527328" slew-step="2.59126" slew-fixed="-0.35038" slew-mixed="0.951845" slew-input="0.0445031"/>
      <noise state="1" voh="0.32838" vih="0.20206" vih1="0.053069" vil="0.14792" vil1="0.053086" vol="0.021733"/>
      <noise state="2" voh="0.3283" vih="0.20208" vih1="0.053079" vil="0.14792" vil1="0.053098" vol="0.021697"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.89396" energy="1.98434" short-circuit="0.0103775">
      <unseen delay-mean="0.01501" delay-worst="0.0358" slew-mean="0.01324" energy-mean="0.003859" noise-rms="0.0004002"/>
      <fall current="1.61337" elasticity="0.937094" ramp="0.0380757" capacitance="2.03944" fixed="0.0368871" slew-share="0.0870443" slew-root="0.208104" slew-step="2.36339" slew-fixed="-1.24509" slew-mixed="0.0981819" slew-input="0.0916602"/>
      <rise current="1.70346" elasticity="0.897268" ramp="0.140926" capacitance="1.65834" fixed="0.252491" slew-share="0.0726851" slew-root="0.231062" slew-step="2.4255" slew-fixed="-0.963942" slew-mixed="0.506972" slew-input="0.0337767"/>
      <noise state="6" voh="0.32715" vih="0.20764" vih1="0.05282" vil="0.15176" vil1="0.053039" vol="0.022663"/>
      <noise state="8" voh="0.32768" vih="0.19829" vih1="0.053331" vil="0.14233" vil1="0.052535" vol="0.023082"/>
    </input>
    <input state="5" capacitance="0.989914" energy="2.08505" short-circuit="0.0124528">
      <unseen delay-mean="0.01897" delay-worst="0.0572" slew-mean="0.01548" energy-mean="0.004506" noise-rms="0.000374"/>
      <fall current="1.58614" elasticity="0.889775" ramp="0.0111027" capacitance="1.99852" fixed="0.0437605" slew-share="0.0731982" slew-root="0.142851" slew-step="2.33363" slew-fixed="-1.05349" slew-mixed="0.0181866" slew-input="0.0729738"/>
      <rise current="1.7176" elasticity="0.866868" ramp="0.163972" capacitance="1.9858" fixed="0.114526" slew-share="0.0542193" slew-root="0.284669" slew-step="2.45876" slew-fixed="-1.10741" slew-mixed="0.303338" slew-input="0.0459418"/>
      <noise state="5" voh="0.32799" vih="0.20581" vih1="0.052426" vil="0.14812" vil1="0.05028" vol="0.023333"/>
      <noise state="8" voh="0.32631" vih="0.20191" vih1="0.050257" vil="0.14423" vil1="0.052517" vol="0.021775"/>
    </input>
    <input state="3" capacitance="0.955942" energy="2.0434" short-circuit="0.0019696">
      <unseen delay-mean="0.02021" delay-worst="0.05233" slew-mean="0.01538" energy-mean="0.004212" noise-rms="0.000387"/>
      <fall current="1.63736" elasticity="0.960612" ramp="0.0333656" capacitance="1.7743" fixed="0.250849" slew-share="0.11838" slew-root="0.250098" slew-step="2.37703" slew-fixed="-1.10717" slew-mixed="0.835101" slew-input="0.0346676"/>
      <rise current="1.71661" elasticity="0.924619" ramp="0.181014" capacitance="1.32174" fixed="0.406656" slew-share="0.0828516" slew-root="0.238727" slew-step="2.44794" slew-fixed="-0.310656" slew-mixed="0.339804" slew-input="0.0553426"/>
      <noise state="3" voh="0.32637" vih="0.20932" vih1="0.05304" vil="0.15431" vil1="0.055059" vol="0.022078"/>
      <noise state="8" voh="0.32815" vih="0.19572" vih1="0.055028" vil="0.14084" vil1="0.052979" vol="0.02359"/>
    </input>
    <input state="2" capacitance="0.975071" energy="1.70447" short-circuit="0.0143662">
      <unseen delay-mean="0.02294" delay-worst="0.06423" slew-mean="0.02584" energy-mean="0.008569" noise-rms="0.0003354"/>
      <fall current="1.88076" elasticity="0.999919" ramp="0.609606" capacitance="1.184" fixed="0.445964" slew-share="0.0167948" slew-root="0.541108" slew-step="2.63174" slew-fixed="0.0454932" slew-mixed="0.810771" slew-input="0.0551907"/>
      <rise current="1.98058" elasticity="0.940142" ramp="0.344418" capacitance="1.14253" fixed="0.130976" slew-share="0.047983" slew-root="0.60793" slew-step="2.71582" slew-fixed="0.211122" slew-mixed="1.42792" slew-input="0.0722073"/>
      <noise state="1" voh="0.32896" vih="0.20419" vih1="0.051288" vil="0.15044" vil1="0.051298" vol="0.021132"/>
      <noise state="2" voh="0.329" vih="0.20415" vih1="0.051222" vil="0.15043" vil1="0.05128" vol="0.021127"/>
      <noise state="3" voh="0.32891" vih="0.19956" vih1="0.051302" vil="0.14586" vil1="0.051308" vol="0.020988"/>
      <noise state="4" voh="0.32911" vih="0.20415" vih1="0.05135" vil="0.15041" vil1="0.051277" vol="0.021336"/>
      <noise state="5" voh="0.3287" vih="0.1996" vih1="0.05128" vil="0.14581" vil1="0.051373" vol="0.020991"/>
      <noise state="6" voh="0.32882" vih="0.19957" vih1="0.051276" vil="0.14578" vil1="0.051208" vol="0.021034"/>
    </input>
  </topology>
</cell-models>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet10" vdd="0.5V" fingerprint="4b4063d4d7af724f"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.980973" energy="1.54352" short-circuit="0.0285185">
      <unseen delay-mean="0.0202" delay-worst="0.104" slew-mean="0.0265" energy-mean="0.0358" noise-rms="0.0002136"/>
      <fall current="2.20945" elasticity="1.04211" ramp="0.475255" capacitance="0.547835" fixed="0.954314" slew-share="0.0126832" slew-root="0.585041" slew-step="2.93991" slew-fixed="0.62589" slew-mixed="1.62158" slew-input="0.0170885"/>
      <rise current="2.11573" elasticity="0.907125" ramp="0.543973" capacitance="1.1465" fixed="0.531452" slew-share="-0.00663966" slew-root="0.584438" slew-step="2.95885" slew-fixed="-0.666917" slew-mixed="1.51085" slew-input="0.0143071"/>
      <noise state="0" voh="0.47101" vih="0.28881" vih1="0.065566" vil="0.21115" vil1="0.065618" vol="0.029018"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.962786" energy="1.39546" short-circuit="0.0305626">
      <unseen delay-mean="0.01769" delay-worst="0.084" slew-mean="0.02438" energy-mean="0.02477" noise-rms="0.001218"/>
      <fall current="1.85631" elasticity="0.92281" ramp="0.19355" capacitance="0.696084" fixed="0.563793" slew-share="0.0388083" slew-root="0.444819" slew-step="2.69974" slew-fixed="0.366409" slew-mixed="1.18837" slew-input="0.0204191"/>
      <rise current="2.17764" elasticity="0.967632" ramp="0.622239" capacitance="0.844909" fixed="0.641549" slew-share="-0.0169483" slew-root="0.599853" slew-step="2.98314" slew-fixed="-0.0686008" slew-mixed="1.47595" slew-input="0.0196049"/>
      <noise state="2" voh="0.46816" vih="0.30217" vih1="0.070694" vil="0.22459" vil1="0.072908" vol="0.030358"/>
    </input>
    <input state="1" capacitance="0.998338" energy="1.63604" short-circuit="0.035022">
      <unseen delay-mean="0.0138" delay-worst="0.04016" slew-mean="0.01757" energy-mean="0.02838" noise-rms="0.0005477"/>
      <fall current="1.73304" elasticity="0.88658" ramp="0.192827" capacitance="1.23204" fixed="0.39011" slew-share="0.0105322" slew-root="0.229638" slew-step="2.54317" slew-fixed="-0.42932" slew-mixed="0.554316" slew-input="0.0203995"/>
      <rise current="2.16729" elasticity="0.950013" ramp="0.409901" capacitance="1.09185" fixed="0.63301" slew-share="0.0140759" slew-root="0.579947" slew-step="2.96406" slew-fixed="0.258208" slew-mixed="1.51404" slew-input="0.0186848"/>
      <noise state="1" voh="0.471" vih="0.29858" vih1="0.07299" vil="0.21337" vil1="0.06658" vol="0.032907"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.956603" energy="1.27372" short-circuit="0.0350333">
      <unseen delay-mean="0.01815" delay-worst="0.08431" slew-mean="0.01892" energy-mean="0.02104" noise-rms="0.0006411"/>
      <fall current="1.70878" elasticity="0.884389" ramp="0.182651" capacitance="0.85643" fixed="0.244559" slew-share="0.0602103" slew-root="0.336891" slew-step="2.56395" slew-fixed="0.169656" slew-mixed="0.905538" slew-input="0.0211771"/>
      <rise current="2.13524" elasticity="0.904231" ramp="0.713307" capacitance="1.01224" fixed="0.355885" slew-share="-0.0405525" slew-root="0.616373" slew-step="2.98809" slew-fixed="-0.371734" slew-mixed="1.37278" slew-input="0.0198421"/>
      <noise state="6" voh="0.46603" vih="0.31286" vih1="0.072009" vil="0.23482" vil1="0.074708" vol="0.031728"/>
    </input>
    <input state="5" capacitance="0.972721" energy="1.51015" short-circuit="0.0368407">
      <unseen delay-mean="0.01689" delay-worst="0.05947" slew-mean="0.01685" energy-mean="0.02156" noise-rms="0.001529"/>
      <fall current="1.64351" elasticity="0.838566" ramp="0.143374" capacitance="1.45326" fixed="0.0681847" slew-share="0.0242723" slew-root="0.219102" slew-step="2.49958" slew-fixed="-0.778428" slew-mixed="0.5194" slew-input="0.0240788"/>
      <rise current="2.16373" elasticity="0.939839" ramp="0.559026" capacitance="1.08328" fixed="0.517253" slew-share="-0.00617031" slew-root="0.588637" slew-step="2.98246" slew-fixed="0.0268733" slew-mixed="1.41996" slew-input="0.0214903"/>
      <noise state="5" voh="0.46821" vih="0.30988" vih1="0.074096" vil="0.22637" vil1="0.072888" vol="0.032768"/>
    </input>
    <input state="3" capacitance="0.999638" energy="1.71689" short-circuit="0.0377888">
      <unseen delay-mean="0.01462" delay-worst="0.05867" slew-mean="0.0159" energy-mean="0.01835" noise-rms="0.0009844"/>
      <fall current="1.59086" elasticity="0.842236" ramp="0.0307973" capacitance="1.44161" fixed="0.172972" slew-share="0.0292955" slew-root="0.0912594" slew-step="2.4347" slew-fixed="-0.755488" slew-mixed="0.293863" slew-input="0.0269485"/>
      <rise current="2.15077" elasticity="0.912647" ramp="0.500083" capacitance="1.27687" fixed="0.442844" slew-share="-0.00550351" slew-root="0.61381" slew-step="3.00403" slew-fixed="0.294951" slew-mixed="1.37974" slew-input="0.0243714"/>
      <noise state="3" voh="0.4709" vih="0.30745" vih1="0.077348" vil="0.21458" vil1="0.067993" vol="0.034558"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.952758" energy="1.22052" short-circuit="0.0323863">
      <unseen delay-mean="0.01497" delay-worst="0.05303" slew-mean="0.01375" energy-mean="0.01593" noise-rms="0.002264"/>
      <fall current="1.6251" elasticity="0.870569" ramp="0.138324" capacitance="0.747852" fixed="0.220454" slew-share="0.090608" slew-root="0.245422" slew-step="2.49984" slew-fixed="0.384686" slew-mixed="0.672035" slew-input="0.0383736"/>
      <rise current="2.19305" elasticity="0.95527" ramp="0.59035" capacitance="0.851788" fixed="0.386261" slew-share="-0.022067" slew-root="0.62438" slew-step="3.04258" slew-fixed="-0.0822665" slew-mixed="1.37139" slew-input="0.0243935"/>
      <noise state="14" voh="0.46631" vih="0.31984" vih1="0.074176" vil="0.24171" vil1="0.076357" vol="0.031899"/>
    </input>
    <input state="13" capacitance="0.960505" energy="1.39599" short-circuit="0.0345019">
      <unseen delay-mean="0.01674" delay-worst="0.08017" slew-mean="0.01856" energy-mean="0.01408" noise-rms="0.001093"/>
      <fall current="1.59964" elasticity="0.862462" ramp="0.179585" capacitance="0.940133" fixed="0.309732" slew-share="0.0492168" slew-root="0.172569" slew-step="2.45053" slew-fixed="0.121161" slew-mixed="0.42131" slew-input="0.0423035"/>
      <rise current="2.20667" elasticity="0.967413" ramp="0.489946" capacitance="1.27832" fixed="0.241854" slew-share="-0.0181047" slew-root="0.635863" slew-step="3.06919" slew-fixed="-0.429184" slew-mixed="1.29287" slew-input="0.0222831"/>
      <noise state="13" voh="0.46668" vih="0.3187" vih1="0.075216" vil="0.23585" vil1="0.075569" vol="0.033116"/>
    </input>
    <input state="11" capacitance="0.971744" energy="1.56486" short-circuit="0.0405589">
      <unseen delay-mean="0.01563" delay-worst="0.05249" slew-mean="0.02061" energy-mean="0.02034" noise-rms="0.001566"/>
      <fall current="1.5659" elasticity="0.837193" ramp="0.0319375" capacitance="1.37952" fixed="0.102534" slew-share="0.0398709" slew-root="0.10615" slew-step="2.40636" slew-fixed="-0.678713" slew-mixed="0.406934" slew-input="0.0287915"/>
      <rise current="2.14257" elasticity="0.910701" ramp="0.515966" capacitance="1.43897" fixed="0.179803" slew-share="-0.0138731" slew-root="0.619139" slew-step="2.9917" slew-fixed="-0.195882" slew-mixed="1.27327" slew-input="0.0232925"/>
      <noise state="11" voh="0.46824" vih="0.31668" vih1="0.076064" vil="0.2271" vil1="0.073514" vol="0.033692"/>
    </input>
    <input state="7" capacitance="0.998666" energy="1.74782" short-circuit="0.0422372">
      <unseen delay-mean="0.01557" delay-worst="0.06105" slew-mean="0.0161" energy-mean="0.02153" noise-rms="0.001601"/>
      <fall current="1.56075" elasticity="0.861661" ramp="0.0394197" capacitance="1.07742" fixed="0.371262" slew-share="0.0161066" slew-root="0.0721072" slew-step="2.39134" slew-fixed="-0.0676845" slew-mixed="0.193734" slew-input="0.0391959"/>
      <rise current="2.10262" elasticity="0.887904" ramp="0.390198" capacitance="1.86519" fixed="-0.0885195" slew-share="-0.00843578" slew-root="0.613607" slew-step="2.97402" slew-fixed="-0.494273" slew-mixed="1.15419" slew-input="0.02701"/>
      <noise state="7" voh="0.47024" vih="0.31648" vih1="0.078687" vil="0.21566" vil1="0.070369" vol="0.035216"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.96347" energy="1.71739" short-circuit="0.031391">
      <unseen delay-mean="0.01898" delay-worst="0.09888" slew-mean="0.02443" energy-mean="0.02838" noise-rms="0.0007638"/>
      <fall current="2.16972" elasticity="0.90928" ramp="0.386571" capacitance="1.23217" fixed="0.356679" slew-share="-0.000687239" slew-root="0.622126" slew-step="2.99158" slew-fixed="0.217181" slew-mixed="1.5797" slew-input="0.0260632"/>
      <rise current="1.89876" elasticity="0.981527" ramp="0.389135" capacitance="0.756957" fixed="0.791886" slew-share="0.0289278" slew-root="0.460583" slew-step="2.70571" slew-fixed="0.89541" slew-mixed="1.24546" slew-input="0.0216848"/>
      <noise state="0" voh="0.47011" vih="0.28138" vih1="0.06997" vil="0.20356" vil1="0.067849" vol="0.030861"/>
      <noise state="2" voh="0.46938" vih="0.27521" vih1="0.072714" vil="0.19737" vil1="0.070624" vol="0.032269"/>
      <noise state="4" voh="0.46955" vih="0.2753" vih1="0.072517" vil="0.19754" vil1="0.070213" vol="0.031952"/>
    </input>
    <input state="4" capacitance="0.979603" energy="1.78452" short-circuit="0.0325312">
      <unseen delay-mean="0.0159" delay-worst="0.1579" slew-mean="0.01596" energy-mean="0.02259" noise-rms="0.000594"/>
      <fall current="1.84854" elasticity="0.901961" ramp="0.2361" capacitance="1.38284" fixed="0.436046" slew-share="0.0400202" slew-root="0.433179" slew-step="2.70202" slew-fixed="-0.0260069" slew-mixed="1.06484" slew-input="0.0203084"/>
      <rise current="1.75215" elasticity="0.906244" ramp="0.294664" capacitance="1.07777" fixed="0.613354" slew-share="-0.00595095" slew-root="0.244772" slew-step="2.58304" slew-fixed="-0.148845" slew-mixed="0.511382" slew-input="0.0263634"/>
      <noise state="4" voh="0.46225" vih="0.30045" vih1="0.071198" vil="0.21649" vil1="0.082465" vol="0.030659"/>
    </input>
    <input state="2" capacitance="1.01498" energy="2.03756" short-circuit="0.0370933">
      <unseen delay-mean="0.01541" delay-worst="0.09709" slew-mean="0.01765" energy-mean="0.02462" noise-rms="0.00128"/>
      <fall current="1.74989" elasticity="0.921919" ramp="0.156404" capacitance="1.87838" fixed="0.288728" slew-share="0.0110874" slew-root="0.229323" slew-step="2.56336" slew-fixed="-0.77923" slew-mixed="0.510035" slew-input="0.0210687"/>
      <rise current="1.74648" elasticity="0.884629" ramp="0.152477" capacitance="1.85095" fixed="0.289166" slew-share="0.00888002" slew-root="0.243716" slew-step="2.59732" slew-fixed="-0.83792" slew-mixed="0.434796" slew-input="0.0237692"/>
      <noise state="2" voh="0.46695" vih="0.29624" vih1="0.073913" vil="0.20377" vil1="0.074413" vol="0.033002"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.946369" energy="1.54864" short-circuit="0.0323514">
      <unseen delay-mean="0.01361" delay-worst="0.04557" slew-mean="0.01831" energy-mean="0.02349" noise-rms="0.0009892"/>
      <fall current="1.86571" elasticity="0.895308" ramp="0.359875" capacitance="0.948052" fixed="0.370862" slew-share="0.00866914" slew-root="0.49054" slew-step="2.70979" slew-fixed="0.599855" slew-mixed="1.19163" slew-input="0.0354413"/>
      <rise current="1.83941" elasticity="0.858423" ramp="0.250033" capacitance="1.43181" fixed="0.190095" slew-share="0.0171723" slew-root="0.466054" slew-step="2.73418" slew-fixed="-0.479638" slew-mixed="0.980898" slew-input="0.0198606"/>
      <noise state="2" voh="0.46661" vih="0.29557" vih1="0.076171" vil="0.21695" vil1="0.076788" vol="0.032652"/>
      <noise state="6" voh="0.46607" vih="0.28944" vih1="0.08" vil="0.2106" vil1="0.079968" vol="0.033962"/>
      <noise state="10" voh="0.4658" vih="0.28943" vih1="0.080278" vil="0.21063" vil1="0.080565" vol="0.034086"/>
    </input>
    <input state="5" capacitance="0.983757" energy="1.73222" short-circuit="0.0361107">
      <unseen delay-mean="0.01554" delay-worst="0.07264" slew-mean="0.01899" energy-mean="0.02234" noise-rms="0.001114"/>
      <fall current="1.73681" elasticity="0.867574" ramp="0.168539" capacitance="1.51775" fixed="0.113879" slew-share="-0.00165416" slew-root="0.254422" slew-step="2.56009" slew-fixed="-0.293102" slew-mixed="0.546725" slew-input="0.0282634"/>
      <rise current="1.85848" elasticity="0.874189" ramp="0.437554" capacitance="1.75988" fixed="0.120603" slew-share="-0.00133123" slew-root="0.487806" slew-step="2.76009" slew-fixed="-0.625529" slew-mixed="0.951675" slew-input="0.018777"/>
      <noise state="1" voh="0.4701" vih="0.29055" vih1="0.078865" vil="0.2059" vil1="0.069499" vol="0.035263"/>
      <noise state="5" voh="0.4695" vih="0.28345" vih1="0.082465" vil="0.19979" vil1="0.07188" vol="0.037786"/>
      <noise state="9" voh="0.46936" vih="0.28358" vih1="0.0827" vil="0.19964" vil1="0.071507" vol="0.037488"/>
    </input>
    <input state="9" capacitance="0.979426" energy="1.89378" short-circuit="0.0296114">
      <unseen delay-mean="0.01243" delay-worst="0.04107" slew-mean="0.01318" energy-mean="0.01395" noise-rms="0.001243"/>
      <fall current="1.83055" elasticity="0.876872" ramp="0.310568" capacitance="1.52408" fixed="0.258016" slew-share="0.0269727" slew-root="0.448894" slew-step="2.69212" slew-fixed="0.306025" slew-mixed="1.04923" slew-input="0.0343334"/>
      <rise current="1.72504" elasticity="0.850118" ramp="0.126664" capacitance="1.7852" fixed="0.216218" slew-share="0.00986018" slew-root="0.23491" slew-step="2.58302" slew-fixed="-0.964686" slew-mixed="0.423653" slew-input="0.02416"/>
      <noise state="8" voh="0.46477" vih="0.30082" vih1="0.070636" vil="0.2207" vil1="0.077557" vol="0.030505"/>
      <noise state="9" voh="0.46218" vih="0.30022" vih1="0.071805" vil="0.21656" vil1="0.082552" vol="0.030497"/>
      <noise state="10" voh="0.46224" vih="0.30048" vih1="0.070576" vil="0.21647" vil1="0.082053" vol="0.030483"/>
    </input>
    <input state="5" capacitance="1.01257" energy="2.05919" short-circuit="0.0356887">
      <unseen delay-mean="0.0168" delay-worst="0.06279" slew-mean="0.01683" energy-mean="0.01622" noise-rms="0.000707"/>
      <fall current="1.73192" elasticity="0.891987" ramp="0.142429" capacitance="1.85359" fixed="0.203101" slew-share="0.018548" slew-root="0.21829" slew-step="2.55297" slew-fixed="-0.230202" slew-mixed="0.506175" slew-input="0.0298876"/>
      <rise current="1.73386" elasticity="0.858464" ramp="0.17248" capacitance="2.04501" fixed="0.182357" slew-share="0.0105102" slew-root="0.240747" slew-step="2.59221" slew-fixed="-0.929317" slew-mixed="0.382897" slew-input="0.0247761"/>
      <noise state="4" voh="0.46864" vih="0.29667" vih1="0.07403" vil="0.20866" vil1="0.070556" vol="0.032944"/>
      <noise state="5" voh="0.46715" vih="0.29591" vih1="0.075139" vil="0.20401" vil1="0.073308" vol="0.03282"/>
      <noise state="6" voh="0.46682" vih="0.29614" vih1="0.074517" vil="0.20382" vil1="0.073777" vol="0.032839"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.95739" energy="1.54275" short-circuit="0.0328752">
      <unseen delay-mean="0.01681" delay-worst="0.04595" slew-mean="0.02132" energy-mean="0.01789" noise-rms="0.0012"/>
      <fall current="2.14383" elasticity="0.91595" ramp="0.668706" capacitance="1.22798" fixed="0.202828" slew-share="-0.0381071" slew-root="0.635153" slew-step="2.97919" slew-fixed="0.00531965" slew-mixed="1.42838" slew-input="0.0287998"/>
      <rise current="1.72246" elasticity="0.907493" ramp="0.207933" capacitance="1.27433" fixed="0.195004" slew-share="0.0522419" slew-root="0.350658" slew-step="2.58814" slew-fixed="-0.117491" slew-mixed="0.799192" slew-input="0.0223978"/>
      <noise state="0" voh="0.46899" vih="0.27007" vih1="0.074316" vil="0.19231" vil1="0.071808" vol="0.032908"/>
      <noise state="4" voh="0.46844" vih="0.26543" vih1="0.075143" vil="0.18748" vil1="0.072702" vol="0.03368"/>
      <noise state="8" voh="0.46854" vih="0.26539" vih1="0.074883" vil="0.18753" vil1="0.072003" vol="0.033505"/>
    </input>
    <input state="4" capacitance="0.973401" energy="1.74651" short-circuit="0.034393">
      <unseen delay-mean="0.01369" delay-worst="0.05203" slew-mean="0.02081" energy-mean="0.02112" noise-rms="0.00136"/>
      <fall current="2.16238" elasticity="0.970411" ramp="0.614287" capacitance="1.26085" fixed="0.362265" slew-share="-0.0176931" slew-root="0.608405" slew-step="2.94444" slew-fixed="0.456971" slew-mixed="1.50682" slew-input="0.0274412"/>
      <rise current="1.63115" elasticity="0.878817" ramp="0.0475691" capacitance="1.52211" fixed="0.262581" slew-share="0.0603442" slew-root="0.160309" slew-step="2.45871" slew-fixed="-0.509446" slew-mixed="0.500385" slew-input="0.0235798"/>
      <noise state="0" voh="0.46741" vih="0.27952" vih1="0.070732" vil="0.19551" vil1="0.074149" vol="0.030571"/>
      <noise state="4" voh="0.46697" vih="0.27355" vih1="0.073103" vil="0.1898" vil1="0.074567" vol="0.032018"/>
      <noise state="8" voh="0.46737" vih="0.27374" vih1="0.073376" vil="0.19031" vil1="0.075332" vol="0.031683"/>
    </input>
    <input state="8" capacitance="0.981076" energy="1.82333" short-circuit="0.0335555">
      <unseen delay-mean="0.0166" delay-worst="0.06728" slew-mean="0.02127" energy-mean="0.0191" noise-rms="0.001479"/>
      <fall current="1.89563" elasticity="0.945125" ramp="0.403277" capacitance="1.41768" fixed="0.37769" slew-share="0.00771706" slew-root="0.494818" slew-step="2.74771" slew-fixed="0.163849" slew-mixed="0.967773" slew-input="0.0302965"/>
      <rise current="1.61876" elasticity="0.849333" ramp="0.0606945" capacitance="1.49066" fixed="0.206945" slew-share="0.00186006" slew-root="0.138248" slew-step="2.45723" slew-fixed="-0.820497" slew-mixed="0.329538" slew-input="0.0273031"/>
      <noise state="8" voh="0.46059" vih="0.29924" vih1="0.072861" vil="0.2074" vil1="0.090491" vol="0.03088"/>
    </input>
    <input state="4" capacitance="1.01536" energy="1.99359" short-circuit="0.0376346">
      <unseen delay-mean="0.01409" delay-worst="0.07563" slew-mean="0.01286" energy-mean="0.01378" noise-rms="0.001394"/>
      <fall current="1.71068" elasticity="0.863525" ramp="0.0719121" capacitance="1.84224" fixed="0.209355" slew-share="0.0266056" slew-root="0.208188" slew-step="2.54974" slew-fixed="-0.494026" slew-mixed="0.452626" slew-input="0.0262488"/>
      <rise current="1.61305" elasticity="0.833808" ramp="0.110072" capacitance="1.67673" fixed="0.265231" slew-share="0.00774375" slew-root="0.126042" slew-step="2.47306" slew-fixed="-0.734156" slew-mixed="0.269192" slew-input="0.031126"/>
      <noise state="4" voh="0.46564" vih="0.295" vih1="0.075943" vil="0.19463" vil1="0.078305" vol="0.033382"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.958338" energy="1.75053" short-circuit="0.0332749">
      <unseen delay-mean="0.01865" delay-worst="0.04985" slew-mean="0.01793" energy-mean="0.01805" noise-rms="0.001064"/>
      <fall current="2.13047" elasticity="0.913438" ramp="0.572772" capacitance="1.23891" fixed="0.226891" slew-share="-0.0177405" slew-root="0.612992" slew-step="2.92646" slew-fixed="0.671502" slew-mixed="1.48437" slew-input="0.0382922"/>
      <rise current="1.69525" elasticity="0.874431" ramp="0.232156" capacitance="1.53509" fixed="0.207097" slew-share="0.0604213" slew-root="0.319418" slew-step="2.56398" slew-fixed="-0.151286" slew-mixed="0.779375" slew-input="0.019388"/>
      <noise state="0" voh="0.46957" vih="0.2753" vih1="0.072614" vil="0.19763" vil1="0.070349" vol="0.03198"/>
      <noise state="2" voh="0.46885" vih="0.26986" vih1="0.074093" vil="0.19201" vil1="0.071597" vol="0.033184"/>
      <noise state="4" voh="0.46886" vih="0.2699" vih1="0.074066" vil="0.19196" vil1="0.071514" vol="0.033081"/>
      <noise state="8" voh="0.46897" vih="0.27001" vih1="0.074357" vil="0.19218" vil1="0.072046" vol="0.032932"/>
      <noise state="10" voh="0.46854" vih="0.26559" vih1="0.074846" vil="0.18774" vil1="0.072282" vol="0.033489"/>
      <noise state="12" voh="0.46866" vih="0.26565" vih1="0.075038" vil="0.18781" vil1="0.072355" vol="0.033202"/>
      <noise state="16" voh="0.46892" vih="0.27005" vih1="0.073934" vil="0.19217" vil1="0.071109" vol="0.032909"/>
      <noise state="18" voh="0.46864" vih="0.26564" vih1="0.074698" vil="0.18775" vil1="0.072419" vol="0.033233"/>
      <noise state="20" voh="0.46856" vih="0.26553" vih1="0.075655" vil="0.18763" vil1="0.073163" vol="0.033454"/>
    </input>
    <input state="12" capacitance="0.956528" energy="1.83881" short-circuit="0.0291562">
      <unseen delay-mean="0.01478" delay-worst="0.04563" slew-mean="0.01328" energy-mean="0.01305" noise-rms="0.001348"/>
      <fall current="1.86526" elasticity="0.868972" ramp="0.268543" capacitance="1.79767" fixed="0.0118715" slew-share="1.4697e-05" slew-root="0.509857" slew-step="2.7557" slew-fixed="-0.419843" slew-mixed="1.00842" slew-input="0.0320349"/>
      <rise current="1.64821" elasticity="0.842177" ramp="0.155013" capacitance="1.60078" fixed="0.251665" slew-share="0.0250647" slew-root="0.218152" slew-step="2.51847" slew-fixed="-0.572401" slew-mixed="0.384355" slew-input="0.0350531"/>
      <noise state="4" voh="0.46197" vih="0.29369" vih1="0.077109" vil="0.20939" vil1="0.084954" vol="0.032673"/>
      <noise state="12" voh="0.46232" vih="0.28752" vih1="0.08102" vil="0.20351" vil1="0.08649" vol="0.033992"/>
      <noise state="20" voh="0.4621" vih="0.28761" vih1="0.080918" vil="0.20347" vil1="0.087223" vol="0.034014"/>
    </input>
    <input state="10" capacitance="0.992225" energy="2.0055" short-circuit="0.034994">
      <unseen delay-mean="0.0141" delay-worst="0.05379" slew-mean="0.01393" energy-mean="0.01671" noise-rms="0.00113"/>
      <fall current="1.7339" elasticity="0.855028" ramp="0.126722" capacitance="1.88661" fixed="0.104285" slew-share="0.00503467" slew-root="0.245764" slew-step="2.56765" slew-fixed="-0.420777" slew-mixed="0.470062" slew-input="0.0309818"/>
      <rise current="1.6375" elasticity="0.826612" ramp="0.0847095" capacitance="2.03753" fixed="0.115899" slew-share="0.0457045" slew-root="0.190566" slew-step="2.503" slew-fixed="-0.958437" slew-mixed="0.476036" slew-input="0.0238095"/>
      <noise state="2" voh="0.46678" vih="0.28844" vih1="0.079662" vil="0.1975" vil1="0.075398" vol="0.035259"/>
      <noise state="10" voh="0.46711" vih="0.28161" vih1="0.082866" vil="0.1923" vil1="0.076712" vol="0.037545"/>
      <noise state="18" voh="0.4673" vih="0.28159" vih1="0.082742" vil="0.19227" vil1="0.074678" vol="0.037331"/>
    </input>
    <input state="18" capacitance="0.978096" energy="2.11305" short-circuit="0.0336088">
      <unseen delay-mean="0.01321" delay-worst="0.0398" slew-mean="0.01898" energy-mean="0.01588" noise-rms="0.001485"/>
      <fall current="1.83777" elasticity="0.912562" ramp="0.312352" capacitance="2.16026" fixed="-0.0364538" slew-share="0.0135548" slew-root="0.464029" slew-step="2.68264" slew-fixed="-0.245931" slew-mixed="0.927459" slew-input="0.033168"/>
      <rise current="1.62851" elasticity="0.875207" ramp="0.0732171" capacitance="1.72872" fixed="0.32784" slew-share="0.00542546" slew-root="0.139562" slew-step="2.44854" slew-fixed="-0.808866" slew-mixed="0.301841" slew-input="0.0259066"/>
      <noise state="16" voh="0.46053" vih="0.29983" vih1="0.072617" vil="0.212" vil1="0.086804" vol="0.03069"/>
      <noise state="18" voh="0.4595" vih="0.29907" vih1="0.073003" vil="0.20773" vil1="0.090119" vol="0.030631"/>
      <noise state="20" voh="0.45962" vih="0.29911" vih1="0.072829" vil="0.20757" vil1="0.090431" vol="0.030656"/>
    </input>
    <input state="10" capacitance="1.0125" energy="2.29603" short-circuit="0.0356587">
      <unseen delay-mean="0.01246" delay-worst="0.05207" slew-mean="0.01827" energy-mean="0.009155" noise-rms="0.00117"/>
      <fall current="1.69624" elasticity="0.867423" ramp="0.0934702" capacitance="2.46653" fixed="-0.0782334" slew-share="0.0242608" slew-root="0.195448" slew-step="2.49672" slew-fixed="-0.601109" slew-mixed="0.373477" slew-input="0.035835"/>
      <rise current="1.63205" elasticity="0.847942" ramp="0.118008" capacitance="2.17483" fixed="0.189794" slew-share="0.0013846" slew-root="0.150372" slew-step="2.48294" slew-fixed="-1.11169" slew-mixed="0.173815" slew-input="0.0336528"/>
      <noise state="8" voh="0.46617" vih="0.29531" vih1="0.075147" vil="0.19949" vil1="0.076101" vol="0.032888"/>
      <noise state="10" voh="0.46547" vih="0.29471" vih1="0.075912" vil="0.1951" vil1="0.078518" vol="0.033058"/>
      <noise state="12" voh="0.46513" vih="0.29511" vih1="0.074945" vil="0.19449" vil1="0.079814" vol="0.033192"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.941202" energy="1.62334" short-circuit="0.029574">
      <unseen delay-mean="0.01588" delay-worst="0.04564" slew-mean="0.01529" energy-mean="0.01295" noise-rms="0.0009088"/>
      <fall current="1.86333" elasticity="0.89045" ramp="0.319354" capacitance="1.30957" fixed="0.0988573" slew-share="0.00162071" slew-root="0.502654" slew-step="2.71161" slew-fixed="0.309613" slew-mixed="1.10577" slew-input="0.0473904"/>
      <rise current="1.72435" elasticity="0.872169" ramp="0.216257" capacitance="1.59734" fixed="0.0410936" slew-share="0.0303573" slew-root="0.386422" slew-step="2.62188" slew-fixed="-0.393578" slew-mixed="0.585147" slew-input="0.0371358"/>
      <noise state="2" voh="0.4656" vih="0.28943" vih1="0.080284" vil="0.21046" vil1="0.08023" vol="0.034275"/>
      <noise state="6" voh="0.46524" vih="0.28397" vih1="0.083324" vil="0.20486" vil1="0.08313" vol="0.035106"/>
      <noise state="10" voh="0.46503" vih="0.28401" vih1="0.082781" vil="0.20473" vil1="0.082381" vol="0.035698"/>
      <noise state="18" voh="0.46467" vih="0.28393" vih1="0.08297" vil="0.20469" vil1="0.082127" vol="0.035694"/>
      <noise state="22" voh="0.46429" vih="0.27906" vih1="0.084663" vil="0.19969" vil1="0.083734" vol="0.036591"/>
      <noise state="26" voh="0.46444" vih="0.27905" vih1="0.08484" vil="0.19965" vil1="0.08392" vol="0.036569"/>
      <noise state="34" voh="0.46505" vih="0.28392" vih1="0.083054" vil="0.20471" vil1="0.082386" vol="0.035716"/>
      <noise state="38" voh="0.4646" vih="0.27919" vih1="0.085412" vil="0.19981" vil1="0.084712" vol="0.036146"/>
      <noise state="42" voh="0.46459" vih="0.27915" vih1="0.084986" vil="0.19972" vil1="0.084372" vol="0.036473"/>
    </input>
    <input state="21" capacitance="0.977675" energy="1.74605" short-circuit="0.0332562">
      <unseen delay-mean="0.01364" delay-worst="0.03192" slew-mean="0.01314" energy-mean="0.01343" noise-rms="0.001255"/>
      <fall current="1.72928" elasticity="0.891032" ramp="0.157955" capacitance="1.27426" fixed="0.242071" slew-share="0.0138735" slew-root="0.228899" slew-step="2.54465" slew-fixed="0.391405" slew-mixed="0.491918" slew-input="0.0407369"/>
      <rise current="1.7267" elasticity="0.857085" ramp="0.221112" capacitance="1.7173" fixed="0.0844915" slew-share="0.0327" slew-root="0.386877" slew-step="2.62242" slew-fixed="-0.250576" slew-mixed="0.63685" slew-input="0.0325401"/>
      <noise state="1" voh="0.46954" vih="0.28351" vih1="0.082643" vil="0.19991" vil1="0.071736" vol="0.037439"/>
      <noise state="5" voh="0.46885" vih="0.27729" vih1="0.08414" vil="0.19432" vil1="0.072728" vol="0.039309"/>
      <noise state="9" voh="0.46909" vih="0.27745" vih1="0.083789" vil="0.19454" vil1="0.072725" vol="0.038907"/>
      <noise state="17" voh="0.46899" vih="0.27734" vih1="0.084256" vil="0.19437" vil1="0.072775" vol="0.039162"/>
      <noise state="21" voh="0.46845" vih="0.2722" vih1="0.085447" vil="0.18986" vil1="0.073665" vol="0.040121"/>
      <noise state="25" voh="0.46856" vih="0.27227" vih1="0.08506" vil="0.18991" vil1="0.073558" vol="0.039893"/>
      <noise state="33" voh="0.46895" vih="0.2773" vih1="0.084511" vil="0.19436" vil1="0.073105" vol="0.039283"/>
      <noise state="37" voh="0.46833" vih="0.27207" vih1="0.084977" vil="0.18955" vil1="0.07317" vol="0.040354"/>
      <noise state="41" voh="0.46856" vih="0.27226" vih1="0.085153" vil="0.19002" vil1="0.073974" vol="0.039964"/>
    </input>
    <input state="25" capacitance="0.95789" energy="1.88471" short-circuit="0.0326796">
      <unseen delay-mean="0.01555" delay-worst="0.05078" slew-mean="0.01457" energy-mean="0.01372" noise-rms="0.001102"/>
      <fall current="1.82605" elasticity="0.833645" ramp="0.207361" capacitance="1.74322" fixed="0.0582251" slew-share="0.0252915" slew-root="0.458715" slew-step="2.69964" slew-fixed="0.0747475" slew-mixed="1.02569" slew-input="0.0410047"/>
      <rise current="1.65831" elasticity="0.873995" ramp="0.194985" capacitance="1.71534" fixed="0.254602" slew-share="0.0166741" slew-root="0.228959" slew-step="2.51604" slew-fixed="-0.549131" slew-mixed="0.382732" slew-input="0.0357769"/>
      <noise state="8" voh="0.46395" vih="0.29423" vih1="0.07677" vil="0.21324" vil1="0.081249" vol="0.03275"/>
      <noise state="9" voh="0.46248" vih="0.29367" vih1="0.077031" vil="0.20935" vil1="0.08517" vol="0.032736"/>
      <noise state="10" voh="0.46214" vih="0.29357" vih1="0.077046" vil="0.20939" vil1="0.084962" vol="0.032529"/>
      <noise state="24" voh="0.46407" vih="0.28802" vih1="0.080335" vil="0.20696" vil1="0.083859" vol="0.034018"/>
      <noise state="25" voh="0.4621" vih="0.28772" vih1="0.080612" vil="0.2033" vil1="0.087616" vol="0.034155"/>
      <noise state="26" voh="0.4624" vih="0.2876" vih1="0.080801" vil="0.20336" vil1="0.086597" vol="0.034194"/>
      <noise state="40" voh="0.46376" vih="0.28802" vih1="0.080679" vil="0.20719" vil1="0.08412" vol="0.033867"/>
      <noise state="41" voh="0.4623" vih="0.28762" vih1="0.080727" vil="0.2034" vil1="0.086848" vol="0.034137"/>
      <noise state="42" voh="0.46191" vih="0.28773" vih1="0.080784" vil="0.20304" vil1="0.086545" vol="0.034452"/>
    </input>
    <input state="21" capacitance="0.991575" energy="2.03365" short-circuit="0.0304">
      <unseen delay-mean="0.01157" delay-worst="0.04185" slew-mean="0.01558" energy-mean="0.008232" noise-rms="0.0009124"/>
      <fall current="1.73084" elasticity="0.892117" ramp="0.154029" capacitance="1.70325" fixed="0.223528" slew-share="0.0150565" slew-root="0.216182" slew-step="2.53818" slew-fixed="0.219002" slew-mixed="0.486075" slew-input="0.0380065"/>
      <rise current="1.64614" elasticity="0.845854" ramp="0.0378802" capacitance="2.16715" fixed="0.0690932" slew-share="0.0517586" slew-root="0.193565" slew-step="2.50095" slew-fixed="-0.950256" slew-mixed="0.292186" slew-input="0.0385306"/>
      <noise state="4" voh="0.46829" vih="0.2889" vih1="0.079204" vil="0.2017" vil1="0.073384" vol="0.035574"/>
      <noise state="5" voh="0.46726" vih="0.28838" vih1="0.079667" vil="0.19757" vil1="0.075124" vol="0.035651"/>
      <noise state="6" voh="0.46713" vih="0.28841" vih1="0.079981" vil="0.19735" vil1="0.074293" vol="0.035673"/>
      <noise state="20" voh="0.46788" vih="0.28207" vih1="0.082706" vil="0.19571" vil1="0.073036" vol="0.037524"/>
      <noise state="21" voh="0.46688" vih="0.28165" vih1="0.082956" vil="0.19215" vil1="0.075758" vol="0.037424"/>
      <noise state="22" voh="0.46746" vih="0.28169" vih1="0.081906" vil="0.19248" vil1="0.075567" vol="0.037277"/>
      <noise state="36" voh="0.46807" vih="0.28205" vih1="0.082625" vil="0.19605" vil1="0.07353" vol="0.03736"/>
      <noise state="37" voh="0.46716" vih="0.28156" vih1="0.082968" vil="0.19199" vil1="0.076414" vol="0.037835"/>
      <noise state="38" voh="0.46661" vih="0.28172" vih1="0.082849" vil="0.19191" vil1="0.075247" vol="0.037434"/>
    </input>
    <input state="37" capacitance="0.978772" energy="2.11943" short-circuit="0.0330597">
      <unseen delay-mean="0.01285" delay-worst="0.03426" slew-mean="0.02026" energy-mean="0.01221" noise-rms="0.002159"/>
      <fall current="1.83146" elasticity="0.875179" ramp="0.2296" capacitance="1.98651" fixed="0.0527869" slew-share="0.0282874" slew-root="0.457459" slew-step="2.68561" slew-fixed="0.262801" slew-mixed="0.959449" slew-input="0.0462147"/>
      <rise current="1.62321" elasticity="0.844466" ramp="0.114374" capacitance="2.12138" fixed="0.105469" slew-share="-0.00525246" slew-root="0.154235" slew-step="2.47857" slew-fixed="-1.27919" slew-mixed="0.200609" slew-input="0.0314818"/>
      <noise state="32" voh="0.46194" vih="0.30048" vih1="0.071747" vil="0.21652" vil1="0.082671" vol="0.030718"/>
      <noise state="33" voh="0.46093" vih="0.29968" vih1="0.072384" vil="0.21195" vil1="0.08666" vol="0.030666"/>
      <noise state="34" voh="0.46033" vih="0.29976" vih1="0.072307" vil="0.21215" vil1="0.086725" vol="0.030624"/>
      <noise state="36" voh="0.46066" vih="0.2998" vih1="0.071814" vil="0.21199" vil1="0.086825" vol="0.030748"/>
      <noise state="37" voh="0.45968" vih="0.29925" vih1="0.071877" vil="0.20758" vil1="0.091012" vol="0.030726"/>
      <noise state="38" voh="0.45932" vih="0.29939" vih1="0.072317" vil="0.20756" vil1="0.090562" vol="0.030778"/>
      <noise state="40" voh="0.46104" vih="0.29979" vih1="0.072546" vil="0.21186" vil1="0.08688" vol="0.0308"/>
      <noise state="41" voh="0.46006" vih="0.29921" vih1="0.074009" vil="0.20764" vil1="0.089292" vol="0.030827"/>
      <noise state="42" voh="0.46014" vih="0.29947" vih1="0.07299" vil="0.20724" vil1="0.090144" vol="0.030936"/>
    </input>
    <input state="21" capacitance="1.01134" energy="2.27302" short-circuit="0.0339387">
      <unseen delay-mean="0.01061" delay-worst="0.03059" slew-mean="0.01308" energy-mean="0.01144" noise-rms="0.001146"/>
      <fall current="1.70348" elasticity="0.816613" ramp="0.154213" capacitance="2.82211" fixed="-0.373781" slew-share="0.00245142" slew-root="0.230714" slew-step="2.54852" slew-fixed="-1.09655" slew-mixed="0.352212" slew-input="0.0405159"/>
      <rise current="1.59934" elasticity="0.848216" ramp="0.0232287" capacitance="2.14851" fixed="0.20635" slew-share="0.0338396" slew-root="0.0983588" slew-step="2.43087" slew-fixed="-0.89013" slew-mixed="0.195668" slew-input="0.0283185"/>
      <noise state="16" voh="0.46728" vih="0.2959" vih1="0.074347" vil="0.20393" vil1="0.074119" vol="0.033161"/>
      <noise state="17" voh="0.46615" vih="0.29549" vih1="0.075032" vil="0.19915" vil1="0.076317" vol="0.033189"/>
      <noise state="18" voh="0.46605" vih="0.29573" vih1="0.074478" vil="0.19893" vil1="0.077266" vol="0.033336"/>
      <noise state="20" voh="0.46574" vih="0.29562" vih1="0.0751" vil="0.19892" vil1="0.076621" vol="0.033114"/>
      <noise state="21" voh="0.46548" vih="0.29486" vih1="0.076052" vil="0.19481" vil1="0.078193" vol="0.033192"/>
      <noise state="22" voh="0.46553" vih="0.29484" vih1="0.075482" vil="0.19492" vil1="0.079157" vol="0.033193"/>
      <noise state="24" voh="0.46587" vih="0.29557" vih1="0.074781" vil="0.19898" vil1="0.076969" vol="0.033139"/>
      <noise state="25" voh="0.46505" vih="0.2951" vih1="0.075305" vil="0.19443" vil1="0.079007" vol="0.033169"/>
      <noise state="26" voh="0.46563" vih="0.29493" vih1="0.07555" vil="0.19479" vil1="0.078859" vol="0.033342"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.940788" energy="1.59947" short-circuit="0.0299402">
      <unseen delay-mean="0.01367" delay-worst="0.03723" slew-mean="0.01484" energy-mean="0.01258" noise-rms="0.001126"/>
      <fall current="1.70265" elasticity="0.904302" ramp="0.262023" capacitance="0.960975" fixed="0.235805" slew-share="0.0468149" slew-root="0.354734" slew-step="2.5399" slew-fixed="0.962827" slew-mixed="0.823358" slew-input="0.072356"/>
      <rise current="1.84656" elasticity="0.885173" ramp="0.247402" capacitance="1.41171" fixed="0.201257" slew-share="0.0163693" slew-root="0.475881" slew-step="2.74714" slew-fixed="-0.181669" slew-mixed="0.875186" slew-input="0.0295903"/>
      <noise state="6" voh="0.46507" vih="0.30798" vih1="0.076273" vil="0.22943" vil1="0.078587" vol="0.033305"/>
      <noise state="14" voh="0.46444" vih="0.3063" vih1="0.078582" vil="0.22736" vil1="0.080381" vol="0.034006"/>
      <noise state="22" voh="0.46498" vih="0.30599" vih1="0.078758" vil="0.2271" vil1="0.080238" vol="0.033519"/>
      <noise state="30" voh="0.46384" vih="0.29997" vih1="0.084992" vil="0.22073" vil1="0.08561" vol="0.035317"/>
      <noise state="38" voh="0.46512" vih="0.30578" vih1="0.079069" vil="0.22704" vil1="0.080742" vol="0.033402"/>
      <noise state="46" voh="0.46329" vih="0.30038" vih1="0.08402" vil="0.22094" vil1="0.084894" vol="0.035533"/>
      <noise state="54" voh="0.46351" vih="0.30046" vih1="0.082701" vil="0.22084" vil1="0.083928" vol="0.035341"/>
    </input>
    <input state="29" capacitance="0.957294" energy="1.74759" short-circuit="0.0329748">
      <unseen delay-mean="0.01431" delay-worst="0.05305" slew-mean="0.01208" energy-mean="0.01431" noise-rms="0.001169"/>
      <fall current="1.63381" elasticity="0.857616" ramp="0.135021" capacitance="1.29153" fixed="0.178087" slew-share="0.0311149" slew-root="0.208633" slew-step="2.46089" slew-fixed="0.433701" slew-mixed="0.461628" slew-input="0.0607933"/>
      <rise current="1.82573" elasticity="0.895554" ramp="0.233419" capacitance="1.57095" fixed="0.235179" slew-share="0.038088" slew-root="0.429396" slew-step="2.71349" slew-fixed="-0.192926" slew-mixed="0.900092" slew-input="0.0278237"/>
      <noise state="5" voh="0.46693" vih="0.30568" vih1="0.079282" vil="0.22128" vil1="0.076304" vol="0.035112"/>
      <noise state="13" voh="0.46675" vih="0.30305" vih1="0.082157" vil="0.21879" vil1="0.077603" vol="0.035204"/>
      <noise state="21" voh="0.46693" vih="0.30291" vih1="0.081097" vil="0.21881" vil1="0.077449" vol="0.035082"/>
      <noise state="29" voh="0.46576" vih="0.29661" vih1="0.08656" vil="0.2123" vil1="0.08085" vol="0.038078"/>
      <noise state="37" voh="0.46694" vih="0.30291" vih1="0.08279" vil="0.2188" vil1="0.077905" vol="0.035531"/>
      <noise state="45" voh="0.46586" vih="0.29663" vih1="0.08639" vil="0.21237" vil1="0.081184" vol="0.037159"/>
      <noise state="53" voh="0.46607" vih="0.29644" vih1="0.086468" vil="0.21241" vil1="0.080999" vol="0.037981"/>
    </input>
    <input state="27" capacitance="0.985463" energy="1.90863" short-circuit="0.0354704">
      <unseen delay-mean="0.01381" delay-worst="0.03556" slew-mean="0.01305" energy-mean="0.01322" noise-rms="0.001716"/>
      <fall current="1.59005" elasticity="0.854449" ramp="0.0663484" capacitance="1.38735" fixed="0.165236" slew-share="0.012188" slew-root="0.116759" slew-step="2.408" slew-fixed="0.287582" slew-mixed="0.271515" slew-input="0.05206"/>
      <rise current="1.85115" elasticity="0.92578" ramp="0.31091" capacitance="1.8897" fixed="0.153753" slew-share="0.0263874" slew-root="0.443935" slew-step="2.70019" slew-fixed="-0.3101" slew-mixed="0.849586" slew-input="0.0277495"/>
      <noise state="3" voh="0.47031" vih="0.30208" vih1="0.083202" vil="0.20942" vil1="0.070085" vol="0.036441"/>
      <noise state="11" voh="0.46989" vih="0.29981" vih1="0.085284" vil="0.20687" vil1="0.070791" vol="0.037631"/>
      <noise state="19" voh="0.47009" vih="0.29954" vih1="0.085735" vil="0.20705" vil1="0.070391" vol="0.038024"/>
      <noise state="27" voh="0.46921" vih="0.29247" vih1="0.090527" vil="0.20076" vil1="0.072971" vol="0.039887"/>
      <noise state="35" voh="0.46997" vih="0.29979" vih1="0.085008" vil="0.20706" vil1="0.070188" vol="0.037321"/>
      <noise state="43" voh="0.46925" vih="0.2924" vih1="0.090406" vil="0.2008" vil1="0.072888" vol="0.03996"/>
      <noise state="51" voh="0.46907" vih="0.29257" vih1="0.089899" vil="0.20073" vil1="0.073594" vol="0.039027"/>
    </input>
    <input state="51" capacitance="0.969632" energy="1.94905" short-circuit="0.0333097">
      <unseen delay-mean="0.01358" delay-worst="0.03579" slew-mean="0.01419" energy-mean="0.009206" noise-rms="0.001099"/>
      <fall current="1.69171" elasticity="0.893205" ramp="0.226684" capacitance="1.63836" fixed="0.076614" slew-share="0.0513014" slew-root="0.341149" slew-step="2.53394" slew-fixed="0.551944" slew-mixed="0.760804" slew-input="0.0601594"/>
      <rise current="1.73953" elasticity="0.869386" ramp="0.256161" capacitance="2.00914" fixed="0.110677" slew-share="-0.00712088" slew-root="0.256059" slew-step="2.59321" slew-fixed="-1.08194" slew-mixed="0.312871" slew-input="0.0286234"/>
      <noise state="48" voh="0.46396" vih="0.3108" vih1="0.073064" vil="0.23242" vil1="0.078381" vol="0.031405"/>
      <noise state="49" voh="0.46294" vih="0.31061" vih1="0.073862" vil="0.23121" vil1="0.080637" vol="0.03141"/>
      <noise state="50" voh="0.46281" vih="0.31075" vih1="0.072705" vil="0.23136" vil1="0.079535" vol="0.031463"/>
      <noise state="51" voh="0.45973" vih="0.31049" vih1="0.073718" vil="0.22798" vil1="0.085421" vol="0.031491"/>
      <noise state="52" voh="0.46273" vih="0.31073" vih1="0.073232" vil="0.23135" vil1="0.079834" vol="0.031481"/>
      <noise state="53" voh="0.4595" vih="0.3104" vih1="0.073961" vil="0.22782" vil1="0.085174" vol="0.031709"/>
      <noise state="54" voh="0.45992" vih="0.30993" vih1="0.074137" vil="0.22777" vil1="0.085689" vol="0.031448"/>
    </input>
    <input state="43" capacitance="0.984869" energy="2.11506" short-circuit="0.0343775">
      <unseen delay-mean="0.01114" delay-worst="0.03728" slew-mean="0.01699" energy-mean="0.01025" noise-rms="0.001573"/>
      <fall current="1.63201" elasticity="0.858207" ramp="0.0548166" capacitance="1.98156" fixed="0.00858168" slew-share="0.0493008" slew-root="0.193055" slew-step="2.45651" slew-fixed="0.0149545" slew-mixed="0.484501" slew-input="0.0475938"/>
      <rise current="1.73766" elasticity="0.822305" ramp="0.133279" capacitance="2.65251" fixed="-0.19015" slew-share="0.000303473" slew-root="0.268088" slew-step="2.61502" slew-fixed="-1.85938" slew-mixed="0.288834" slew-input="0.0271734"/>
      <noise state="40" voh="0.46567" vih="0.30878" vih1="0.075739" vil="0.22392" vil1="0.07647" vol="0.032967"/>
      <noise state="41" voh="0.46497" vih="0.30813" vih1="0.076085" vil="0.22247" vil1="0.078327" vol="0.032839"/>
      <noise state="42" voh="0.46517" vih="0.30805" vih1="0.075096" vil="0.22247" vil1="0.078192" vol="0.0325"/>
      <noise state="43" voh="0.46226" vih="0.30808" vih1="0.07581" vil="0.2184" vil1="0.083087" vol="0.033037"/>
      <noise state="44" voh="0.46493" vih="0.30862" vih1="0.077386" vil="0.22247" vil1="0.078995" vol="0.033042"/>
      <noise state="45" voh="0.46252" vih="0.30772" vih1="0.07591" vil="0.21834" vil1="0.082899" vol="0.032938"/>
      <noise state="46" voh="0.46248" vih="0.30793" vih1="0.076192" vil="0.21821" vil1="0.083042" vol="0.032955"/>
    </input>
    <input state="27" capacitance="1.01101" energy="2.26408" short-circuit="0.0376401">
      <unseen delay-mean="0.01227" delay-worst="0.04897" slew-mean="0.01634" energy-mean="0.01041" noise-rms="0.001025"/>
      <fall current="1.58881" elasticity="0.84272" ramp="0.0232036" capacitance="2.01684" fixed="0.0640305" slew-share="0.0265586" slew-root="0.0988094" slew-step="2.41202" slew-fixed="-0.039211" slew-mixed="0.269683" slew-input="0.0460528"/>
      <rise current="1.73742" elasticity="0.857747" ramp="0.157986" capacitance="2.63624" fixed="-0.0577344" slew-share="0.00818385" slew-root="0.249007" slew-step="2.61231" slew-fixed="-1.63559" slew-mixed="0.348034" slew-input="0.0269218"/>
      <noise state="24" voh="0.46911" vih="0.30587" vih1="0.078378" vil="0.21146" vil1="0.070798" vol="0.034272"/>
      <noise state="25" voh="0.46841" vih="0.30563" vih1="0.077454" vil="0.2099" vil1="0.072649" vol="0.034188"/>
      <noise state="26" voh="0.46815" vih="0.30632" vih1="0.078284" vil="0.2096" vil1="0.072117" vol="0.034582"/>
      <noise state="27" voh="0.46657" vih="0.30557" vih1="0.078365" vil="0.20485" vil1="0.075823" vol="0.034518"/>
      <noise state="28" voh="0.46849" vih="0.30571" vih1="0.078588" vil="0.20987" vil1="0.072129" vol="0.034708"/>
      <noise state="29" voh="0.46698" vih="0.30507" vih1="0.077312" vil="0.20518" vil1="0.076469" vol="0.034778"/>
      <noise state="30" voh="0.46672" vih="0.30557" vih1="0.078364" vil="0.20487" vil1="0.075808" vol="0.034766"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.94641" energy="1.97602" short-circuit="0.0268343">
      <unseen delay-mean="0.01652" delay-worst="0.05158" slew-mean="0.01311" energy-mean="0.01587" noise-rms="0.001255"/>
      <fall current="1.826" elasticity="0.904828" ramp="0.274593" capacitance="1.26293" fixed="0.585862" slew-share="0.0285401" slew-root="0.441057" slew-step="2.69839" slew-fixed="-0.106706" slew-mixed="0.919762" slew-input="0.0270432"/>
      <rise current="1.71693" elasticity="0.910171" ramp="0.170881" capacitance="0.895824" fixed="0.663831" slew-share="0.00906103" slew-root="0.205548" slew-step="2.55621" slew-fixed="0.47616" slew-mixed="0.420811" slew-input="0.0281199"/>
      <noise state="2" voh="0.46267" vih="0.30002" vih1="0.072599" vil="0.2164" vil1="0.082847" vol="0.030457"/>
      <noise state="4" voh="0.46941" vih="0.28387" vih1="0.080235" vil="0.19974" vil1="0.070751" vol="0.03728"/>
    </input>
    <input state="1" capacitance="0.98871" energy="1.85503" short-circuit="0.031598">
      <unseen delay-mean="0.01414" delay-worst="0.06891" slew-mean="0.01052" energy-mean="0.01258" noise-rms="0.000604"/>
      <fall current="1.70477" elasticity="0.854862" ramp="0.168017" capacitance="1.40929" fixed="0.386088" slew-share="0.0187336" slew-root="0.196962" slew-step="2.5528" slew-fixed="-0.268182" slew-mixed="0.44067" slew-input="0.0251916"/>
      <rise current="1.70996" elasticity="0.848256" ramp="0.112753" capacitance="1.69315" fixed="0.20017" slew-share="0.0221692" slew-root="0.199955" slew-step="2.56247" slew-fixed="-0.797361" slew-mixed="0.362144" slew-input="0.0280504"/>
      <noise state="1" voh="0.46682" vih="0.29621" vih1="0.074668" vil="0.20375" vil1="0.073558" vol="0.032976"/>
      <noise state="4" voh="0.46673" vih="0.29633" vih1="0.073908" vil="0.20364" vil1="0.074112" vol="0.032988"/>
    </input>
    <input state="1" capacitance="0.946515" energy="1.53121" short-circuit="0.0297411">
      <unseen delay-mean="0.01305" delay-worst="0.05179" slew-mean="0.01551" energy-mean="0.0201" noise-rms="0.001243"/>
      <fall current="1.85911" elasticity="0.915612" ramp="0.286744" capacitance="1.00036" fixed="0.318638" slew-share="0.0191573" slew-root="0.471861" slew-step="2.70933" slew-fixed="0.510011" slew-mixed="1.12833" slew-input="0.0368135"/>
      <rise current="1.86553" elasticity="0.902491" ramp="0.245035" capacitance="1.15169" fixed="0.380336" slew-share="0.0220364" slew-root="0.470051" slew-step="2.74336" slew-fixed="-0.0758131" slew-mixed="1.03901" slew-input="0.0240406"/>
      <noise state="1" voh="0.46576" vih="0.28943" vih1="0.080288" vil="0.2105" vil1="0.080422" vol="0.03398"/>
      <noise state="2" voh="0.46562" vih="0.28948" vih1="0.080426" vil="0.21046" vil1="0.080179" vol="0.034463"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.875464" energy="1.92371" short-circuit="0.0292646">
      <unseen delay-mean="0.01198" delay-worst="0.03773" slew-mean="0.0125" energy-mean="0.01073" noise-rms="0.0008105"/>
      <fall current="1.63523" elasticity="0.862051" ramp="0.100281" capacitance="1.73117" fixed="0.246863" slew-share="0.0464502" slew-root="0.183848" slew-step="2.484" slew-fixed="-0.621667" slew-mixed="0.425876" slew-input="0.033269"/>
      <rise current="1.7129" elasticity="0.833001" ramp="0.147866" capacitance="1.82769" fixed="0.110146" slew-share="0.00459962" slew-root="0.220093" slew-step="2.58173" slew-fixed="-1.15363" slew-mixed="0.369781" slew-input="0.0254874"/>
      <noise state="6" voh="0.46262" vih="0.30765" vih1="0.076096" vil="0.21833" vil1="0.083013" vol="0.03298"/>
      <noise state="8" voh="0.46685" vih="0.28167" vih1="0.082776" vil="0.19216" vil1="0.076062" vol="0.037496"/>
    </input>
    <input state="5" capacitance="0.988096" energy="2.03682" short-circuit="0.0301869">
      <unseen delay-mean="0.008208" delay-worst="0.02561" slew-mean="0.00996" energy-mean="0.009153" noise-rms="0.0011"/>
      <fall current="1.59434" elasticity="0.845146" ramp="0.00627816" capacitance="1.74663" fixed="0.221117" slew-share="0.0280983" slew-root="0.0817642" slew-step="2.4347" slew-fixed="-0.657862" slew-mixed="0.238804" slew-input="0.0314311"/>
      <rise current="1.70967" elasticity="0.843805" ramp="0.20102" capacitance="2.02297" fixed="0.105987" slew-share="0.00861599" slew-root="0.216891" slew-step="2.56749" slew-fixed="-1.00077" slew-mixed="0.323156" slew-input="0.0305543"/>
      <noise state="5" voh="0.46665" vih="0.3055" vih1="0.078624" vil="0.20489" vil1="0.075612" vol="0.034699"/>
      <noise state="8" voh="0.46531" vih="0.29496" vih1="0.075834" vil="0.1947" vil1="0.078303" vol="0.033237"/>
    </input>
    <input state="3" capacitance="0.942835" energy="1.97862" short-circuit="0.0224397">
      <unseen delay-mean="0.01363" delay-worst="0.03512" slew-mean="0.0122" energy-mean="0.01364" noise-rms="0.0009565"/>
      <fall current="1.68563" elasticity="0.860547" ramp="0.201085" capacitance="1.75012" fixed="0.212106" slew-share="0.0378309" slew-root="0.336495" slew-step="2.57294" slew-fixed="-0.804656" slew-mixed="0.639775" slew-input="0.0347628"/>
      <rise current="1.71896" elasticity="0.867137" ramp="0.134551" capacitance="1.37579" fixed="0.32137" slew-share="0.00465371" slew-root="0.224806" slew-step="2.57689" slew-fixed="-0.303387" slew-mixed="0.336426" slew-input="0.0287525"/>
      <noise state="3" voh="0.45965" vih="0.31043" vih1="0.073777" vil="0.22801" vil1="0.085404" vol="0.031558"/>
      <noise state="8" voh="0.46855" vih="0.27252" vih1="0.087582" vil="0.19024" vil1="0.0751" vol="0.039405"/>
    </input>
    <input state="2" capacitance="0.953817" energy="1.66925" short-circuit="0.0267101">
      <unseen delay-mean="0.01525" delay-worst="0.04495" slew-mean="0.01883" energy-mean="0.01493" noise-rms="0.0009448"/>
      <fall current="1.83282" elasticity="0.876159" ramp="0.186806" capacitance="1.41833" fixed="0.245388" slew-share="0.0395524" slew-root="0.442272" slew-step="2.70784" slew-fixed="-0.0977308" slew-mixed="0.94647" slew-input="0.024802"/>
      <rise current="1.94376" elasticity="0.887159" ramp="0.349268" capacitance="1.0707" fixed="0.212593" slew-share="0.00850946" slew-root="0.539736" slew-step="2.81506" slew-fixed="0.669311" slew-mixed="1.33657" slew-input="0.0464584"/>
      <noise state="1" voh="0.46665" vih="0.29559" vih1="0.076114" vil="0.21708" vil1="0.077169" vol="0.032566"/>
      <noise state="2" voh="0.46671" vih="0.29551" vih1="0.076368" vil="0.21703" vil1="0.077162" vol="0.032527"/>
      <noise state="3" voh="0.46732" vih="0.28293" vih1="0.077172" vil="0.20443" vil1="0.076102" vol="0.033347"/>
      <noise state="4" voh="0.46685" vih="0.29547" vih1="0.076777" vil="0.21706" vil1="0.07751" vol="0.032445"/>
      <noise state="5" voh="0.46726" vih="0.2829" vih1="0.077213" vil="0.20433" vil1="0.076238" vol="0.033504"/>
      <noise state="6" voh="0.46755" vih="0.283" vih1="0.077264" vil="0.20456" vil1="0.076704" vol="0.033242"/>
    </input>
  </topology>
</cell-models>

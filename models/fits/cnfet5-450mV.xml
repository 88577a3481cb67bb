<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet5" vdd="0.45V" fingerprint="752dc8cf308abfef"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.991652" energy="1.53175" short-circuit="0.0243819">
      <unseen delay-mean="0.02821" delay-worst="0.06944" slew-mean="0.03456" energy-mean="0.02229" noise-rms="0.0003193"/>
      <fall current="2.13533" elasticity="0.90298" ramp="0.56923" capacitance="1.34385" fixed="0.41552" slew-share="-0.00833172" slew-root="0.626889" slew-step="3.03536" slew-fixed="-0.830083" slew-mixed="1.43863" slew-input="0.0193562"/>
      <rise current="2.23613" elasticity="0.999573" ramp="0.403008" capacitance="1.55963" fixed="0.165618" slew-share="0.0102451" slew-root="0.655192" slew-step="3.07064" slew-fixed="-1.92558" slew-mixed="1.69623" slew-input="0.0130162"/>
      <noise state="0" voh="0.4245" vih="0.25913" vih1="0.058882" vil="0.1909" vil1="0.058876" vol="0.025267"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.97679" energy="1.38481" short-circuit="0.0292292">
      <unseen delay-mean="0.03132" delay-worst="0.09202" slew-mean="0.02439" energy-mean="0.01877" noise-rms="0.0007593"/>
      <fall current="1.78469" elasticity="0.87144" ramp="0.169259" capacitance="1.19978" fixed="0.196776" slew-share="0.0379468" slew-root="0.476519" slew-step="2.71588" slew-fixed="-0.484978" slew-mixed="1.05782" slew-input="0.0213168"/>
      <rise current="2.2019" elasticity="0.917125" ramp="0.547365" capacitance="0.993915" fixed="0.546734" slew-share="-0.0135704" slew-root="0.672117" slew-step="3.12152" slew-fixed="-0.428477" slew-mixed="1.52952" slew-input="0.022767"/>
      <noise state="2" voh="0.42235" vih="0.27018" vih1="0.064307" vil="0.20124" vil1="0.065498" vol="0.027331"/>
    </input>
    <input state="1" capacitance="1.00674" energy="1.61481" short-circuit="0.0304665">
      <unseen delay-mean="0.02902" delay-worst="0.09073" slew-mean="0.02726" energy-mean="0.01609" noise-rms="0.0003062"/>
      <fall current="1.66394" elasticity="0.892402" ramp="0.140588" capacitance="1.58534" fixed="0.187978" slew-share="0.0273224" slew-root="0.211395" slew-step="2.56028" slew-fixed="-1.39534" slew-mixed="0.470601" slew-input="0.0253425"/>
      <rise current="2.2157" elasticity="0.935776" ramp="0.45037" capacitance="1.98893" fixed="-0.107764" slew-share="-0.0155944" slew-root="0.712986" slew-step="3.18124" slew-fixed="-1.54188" slew-mixed="1.32574" slew-input="0.0182026"/>
      <noise state="1" voh="0.42455" vih="0.2666" vih1="0.065459" vil="0.19291" vil1="0.059781" vol="0.029436"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.968435" energy="1.30044" short-circuit="0.0283766">
      <unseen delay-mean="0.03003" delay-worst="0.0808" slew-mean="0.0236" energy-mean="0.01493" noise-rms="0.0007374"/>
      <fall current="1.65095" elasticity="0.81783" ramp="0.315049" capacitance="1.33575" fixed="-0.0850846" slew-share="0.012701" slew-root="0.413407" slew-step="2.58418" slew-fixed="-0.674521" slew-mixed="0.911312" slew-input="0.0212472"/>
      <rise current="2.1817" elasticity="0.95585" ramp="0.458955" capacitance="1.05838" fixed="0.330884" slew-share="0.0120463" slew-root="0.616876" slew-step="3.07154" slew-fixed="-0.470106" slew-mixed="1.39361" slew-input="0.0254522"/>
      <noise state="6" voh="0.42071" vih="0.27877" vih1="0.066589" vil="0.20921" vil1="0.067934" vol="0.028664"/>
    </input>
    <input state="5" capacitance="0.982883" energy="1.4759" short-circuit="0.0333818">
      <unseen delay-mean="0.01734" delay-worst="0.06984" slew-mean="0.02085" energy-mean="0.01721" noise-rms="0.0003618"/>
      <fall current="1.58148" elasticity="0.897971" ramp="0.238319" capacitance="1.2687" fixed="0.206215" slew-share="0.0346782" slew-root="0.202777" slew-step="2.44931" slew-fixed="-0.520541" slew-mixed="0.508029" slew-input="0.0278543"/>
      <rise current="2.17473" elasticity="0.883947" ramp="0.459224" capacitance="1.34764" fixed="0.237028" slew-share="-0.00271309" slew-root="0.668123" slew-step="3.1247" slew-fixed="-0.496396" slew-mixed="1.34627" slew-input="0.0241725"/>
      <noise state="5" voh="0.42219" vih="0.27658" vih1="0.068279" vil="0.20307" vil1="0.065748" vol="0.03009"/>
    </input>
    <input state="3" capacitance="1.00876" energy="1.72729" short-circuit="0.03246">
      <unseen delay-mean="0.01842" delay-worst="0.06443" slew-mean="0.02539" energy-mean="0.01906" noise-rms="0.0004202"/>
      <fall current="1.5581" elasticity="0.934419" ramp="0.16076" capacitance="1.061" fixed="0.430517" slew-share="0.0200169" slew-root="0.115631" slew-step="2.40817" slew-fixed="-0.0739369" slew-mixed="0.335794" slew-input="0.0276141"/>
      <rise current="2.20869" elasticity="0.958861" ramp="0.398107" capacitance="1.57923" fixed="0.206198" slew-share="0.00867793" slew-root="0.665167" slew-step="3.10333" slew-fixed="-0.325977" slew-mixed="1.35843" slew-input="0.0240199"/>
      <noise state="3" voh="0.42438" vih="0.27387" vih1="0.069964" vil="0.19389" vil1="0.060789" vol="0.031293"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.967947" energy="1.19314" short-circuit="0.0355006">
      <unseen delay-mean="0.02109" delay-worst="0.05118" slew-mean="0.02587" energy-mean="0.01588" noise-rms="0.001048"/>
      <fall current="1.59563" elasticity="0.949986" ramp="0.129506" capacitance="0.920603" fixed="0.119316" slew-share="0.0781291" slew-root="0.272103" slew-step="2.46514" slew-fixed="0.0960516" slew-mixed="0.825608" slew-input="0.0256122"/>
      <rise current="2.23231" elasticity="1.01911" ramp="0.661035" capacitance="1.12042" fixed="0.155031" slew-share="-0.0328514" slew-root="0.694957" slew-step="3.16662" slew-fixed="-0.594097" slew-mixed="1.4561" slew-input="0.0202593"/>
      <noise state="14" voh="0.42044" vih="0.28514" vih1="0.068547" vil="0.21524" vil1="0.069751" vol="0.029579"/>
    </input>
    <input state="13" capacitance="0.972755" energy="1.39754" short-circuit="0.0342339">
      <unseen delay-mean="0.0192" delay-worst="0.04815" slew-mean="0.01978" energy-mean="0.014" noise-rms="0.002184"/>
      <fall current="1.5098" elasticity="0.866659" ramp="0.0068642" capacitance="1.21595" fixed="0.114301" slew-share="0.0869174" slew-root="0.12431" slew-step="2.39726" slew-fixed="-0.410521" slew-mixed="0.432053" slew-input="0.0400038"/>
      <rise current="2.13626" elasticity="0.934771" ramp="0.705368" capacitance="0.999979" fixed="0.438358" slew-share="-0.0165387" slew-root="0.617963" slew-step="3.03378" slew-fixed="-0.0229766" slew-mixed="1.37924" slew-input="0.0266929"/>
      <noise state="13" voh="0.42146" vih="0.28336" vih1="0.070137" vil="0.21037" vil1="0.068802" vol="0.030434"/>
    </input>
    <input state="11" capacitance="0.981793" energy="1.61448" short-circuit="0.0243798">
      <unseen delay-mean="0.01542" delay-worst="0.03705" slew-mean="0.01962" energy-mean="0.007153" noise-rms="0.0009343"/>
      <fall current="1.5078" elasticity="0.886332" ramp="0.0347454" capacitance="1.20959" fixed="0.246063" slew-share="0.0667421" slew-root="0.0794053" slew-step="2.38233" slew-fixed="-0.259542" slew-mixed="0.0972468" slew-input="0.0676957"/>
      <rise current="2.17538" elasticity="0.978721" ramp="0.506897" capacitance="1.37377" fixed="0.285035" slew-share="0.000265772" slew-root="0.630598" slew-step="3.06339" slew-fixed="-0.171408" slew-mixed="1.2588" slew-input="0.0289323"/>
      <noise state="11" voh="0.42234" vih="0.28172" vih1="0.071364" vil="0.20368" vil1="0.066419" vol="0.031419"/>
    </input>
    <input state="7" capacitance="1.00802" energy="1.74336" short-circuit="0.0363107">
      <unseen delay-mean="0.01772" delay-worst="0.04799" slew-mean="0.02252" energy-mean="0.01494" noise-rms="0.001851"/>
      <fall current="1.50288" elasticity="0.898352" ramp="0.0109615" capacitance="1.13777" fixed="0.35773" slew-share="0.0379873" slew-root="0.0573215" slew-step="2.36623" slew-fixed="-0.215722" slew-mixed="0.271013" slew-input="0.0291677"/>
      <rise current="2.14576" elasticity="0.925693" ramp="0.528334" capacitance="2.04921" fixed="-0.214626" slew-share="-0.0268549" slew-root="0.682795" slew-step="3.07722" slew-fixed="-0.902243" slew-mixed="1.05557" slew-input="0.0278599"/>
      <noise state="7" voh="0.42397" vih="0.28042" vih1="0.07318" vil="0.19493" vil1="0.062445" vol="0.032482"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.976242" energy="1.71406" short-circuit="0.0266386">
      <unseen delay-mean="0.029" delay-worst="0.1185" slew-mean="0.02181" energy-mean="0.01487" noise-rms="0.0003416"/>
      <fall current="2.15568" elasticity="0.895256" ramp="0.339302" capacitance="1.57518" fixed="0.0456036" slew-share="0.00690184" slew-root="0.657574" slew-step="3.06526" slew-fixed="-0.60758" slew-mixed="1.53125" slew-input="0.0282868"/>
      <rise current="1.8075" elasticity="0.951046" ramp="0.297906" capacitance="1.263" fixed="0.405601" slew-share="0.0245462" slew-root="0.496172" slew-step="2.72264" slew-fixed="-0.0873092" slew-mixed="1.07632" slew-input="0.0233912"/>
      <noise state="0" voh="0.42352" vih="0.25351" vih1="0.062862" vil="0.18482" vil1="0.06208" vol="0.02678"/>
      <noise state="2" voh="0.42267" vih="0.2488" vih1="0.065337" vil="0.17984" vil1="0.064071" vol="0.027566"/>
      <noise state="4" voh="0.42265" vih="0.24867" vih1="0.065188" vil="0.17958" vil1="0.063866" vol="0.027909"/>
    </input>
    <input state="4" capacitance="0.991351" energy="1.80759" short-circuit="0.0269973">
      <unseen delay-mean="0.02305" delay-worst="0.05652" slew-mean="0.01865" energy-mean="0.01657" noise-rms="0.001709"/>
      <fall current="1.83029" elasticity="0.971872" ramp="0.281759" capacitance="1.58244" fixed="0.287131" slew-share="0.0196773" slew-root="0.498613" slew-step="2.7334" slew-fixed="-0.555836" slew-mixed="1.04971" slew-input="0.0243487"/>
      <rise current="1.6996" elasticity="0.927209" ramp="0.115291" capacitance="1.3873" fixed="0.395744" slew-share="0.019391" slew-root="0.241705" slew-step="2.56642" slew-fixed="-0.640631" slew-mixed="0.381131" slew-input="0.0331949"/>
      <noise state="4" voh="0.41742" vih="0.26806" vih1="0.065394" vil="0.19487" vil1="0.073401" vol="0.027353"/>
    </input>
    <input state="2" capacitance="1.02205" energy="2.0022" short-circuit="0.0348361">
      <unseen delay-mean="0.02286" delay-worst="0.05567" slew-mean="0.01985" energy-mean="0.01595" noise-rms="0.0008465"/>
      <fall current="1.66467" elasticity="0.890287" ramp="0.126216" capacitance="2.30183" fixed="-0.0378987" slew-share="0.0278545" slew-root="0.211994" slew-step="2.54808" slew-fixed="-1.61628" slew-mixed="0.314631" slew-input="0.0290736"/>
      <rise current="1.70437" elasticity="0.911618" ramp="0.202951" capacitance="1.95114" fixed="0.23065" slew-share="0.00786548" slew-root="0.262843" slew-step="2.60131" slew-fixed="-1.35748" slew-mixed="0.406597" slew-input="0.0278465"/>
      <noise state="2" voh="0.42072" vih="0.26416" vih1="0.066328" vil="0.18584" vil1="0.066429" vol="0.029107"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.962106" energy="1.55517" short-circuit="0.0266373">
      <unseen delay-mean="0.02547" delay-worst="0.08106" slew-mean="0.02215" energy-mean="0.01807" noise-rms="0.0006145"/>
      <fall current="1.7925" elasticity="0.907216" ramp="0.309573" capacitance="1.37876" fixed="0.033161" slew-share="0.00210163" slew-root="0.518642" slew-step="2.70172" slew-fixed="-0.260214" slew-mixed="1.0959" slew-input="0.0381403"/>
      <rise current="1.7495" elasticity="0.851183" ramp="0.263497" capacitance="1.32888" fixed="0.255328" slew-share="0.0439579" slew-root="0.439072" slew-step="2.69106" slew-fixed="-0.390458" slew-mixed="0.942204" slew-input="0.029781"/>
      <noise state="2" voh="0.42077" vih="0.26502" vih1="0.06892" vil="0.19516" vil1="0.069497" vol="0.029029"/>
      <noise state="6" voh="0.42013" vih="0.26001" vih1="0.072507" vil="0.18996" vil1="0.072595" vol="0.029861"/>
      <noise state="10" voh="0.41997" vih="0.26004" vih1="0.072553" vil="0.18992" vil1="0.072583" vol="0.029979"/>
    </input>
    <input state="5" capacitance="0.994507" energy="1.68858" short-circuit="0.0345007">
      <unseen delay-mean="0.0109" delay-worst="0.03868" slew-mean="0.0221" energy-mean="0.01421" noise-rms="0.0007799"/>
      <fall current="1.66895" elasticity="0.889204" ramp="0.416181" capacitance="1.29606" fixed="0.284699" slew-share="-0.0118809" slew-root="0.252297" slew-step="2.52407" slew-fixed="-0.0146748" slew-mixed="0.527034" slew-input="0.0326242"/>
      <rise current="1.76789" elasticity="0.895985" ramp="0.197944" capacitance="1.90291" fixed="0.000583335" slew-share="0.0509432" slew-root="0.436617" slew-step="2.69603" slew-fixed="-0.799459" slew-mixed="0.698379" slew-input="0.0318114"/>
      <noise state="1" voh="0.42347" vih="0.26042" vih1="0.070224" vil="0.18695" vil1="0.063011" vol="0.031177"/>
      <noise state="5" voh="0.42277" vih="0.25511" vih1="0.073176" vil="0.182" vil1="0.06516" vol="0.032489"/>
      <noise state="9" voh="0.42263" vih="0.25509" vih1="0.073154" vil="0.18175" vil1="0.065062" vol="0.032726"/>
    </input>
    <input state="9" capacitance="0.990253" energy="1.88012" short-circuit="0.0268257">
      <unseen delay-mean="0.0208" delay-worst="0.04115" slew-mean="0.02253" energy-mean="0.01359" noise-rms="0.001004"/>
      <fall current="1.79832" elasticity="0.923023" ramp="0.33084" capacitance="1.69443" fixed="0.159115" slew-share="0.0138673" slew-root="0.488919" slew-step="2.6985" slew-fixed="-0.181737" slew-mixed="1.0826" slew-input="0.0344006"/>
      <rise current="1.66813" elasticity="0.891842" ramp="0.0857906" capacitance="1.77593" fixed="0.177497" slew-share="0.035876" slew-root="0.224941" slew-step="2.52829" slew-fixed="-0.765776" slew-mixed="0.241516" slew-input="0.0337713"/>
      <noise state="8" voh="0.41965" vih="0.26842" vih1="0.064898" vil="0.19812" vil1="0.069384" vol="0.027176"/>
      <noise state="9" voh="0.41751" vih="0.26796" vih1="0.065265" vil="0.19489" vil1="0.073308" vol="0.027259"/>
      <noise state="10" voh="0.41738" vih="0.26814" vih1="0.065143" vil="0.19485" vil1="0.073235" vol="0.027322"/>
    </input>
    <input state="5" capacitance="1.02081" energy="2.0863" short-circuit="0.022952">
      <unseen delay-mean="0.01438" delay-worst="0.03889" slew-mean="0.02131" energy-mean="0.01035" noise-rms="0.0005877"/>
      <fall current="1.68047" elasticity="0.956403" ramp="0.255552" capacitance="1.57914" fixed="0.376122" slew-share="0.0301247" slew-root="0.20327" slew-step="2.51696" slew-fixed="0.265853" slew-mixed="0.437235" slew-input="0.0327326"/>
      <rise current="1.6655" elasticity="0.877152" ramp="0.136194" capacitance="2.28393" fixed="0.0404684" slew-share="0.0255516" slew-root="0.225499" slew-step="2.54182" slew-fixed="-1.47002" slew-mixed="0.326813" slew-input="0.0264721"/>
      <noise state="4" voh="0.42222" vih="0.2648" vih1="0.066102" vil="0.18937" vil1="0.063245" vol="0.029208"/>
      <noise state="5" voh="0.42072" vih="0.2642" vih1="0.066481" vil="0.18576" vil1="0.066267" vol="0.02933"/>
      <noise state="6" voh="0.42053" vih="0.26438" vih1="0.066561" vil="0.18558" vil1="0.066134" vol="0.029433"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.971471" energy="1.53332" short-circuit="0.0305832">
      <unseen delay-mean="0.02438" delay-worst="0.06587" slew-mean="0.02525" energy-mean="0.01474" noise-rms="0.0006001"/>
      <fall current="2.18856" elasticity="0.923786" ramp="0.487783" capacitance="1.51906" fixed="-0.0607434" slew-share="-0.0218015" slew-root="0.704107" slew-step="3.11617" slew-fixed="-0.57699" slew-mixed="1.39427" slew-input="0.0309141"/>
      <rise current="1.63049" elasticity="0.885933" ramp="0.0116084" capacitance="1.58432" fixed="-0.031762" slew-share="0.0771168" slew-root="0.332166" slew-step="2.55348" slew-fixed="-0.78311" slew-mixed="0.705547" slew-input="0.0304812"/>
      <noise state="0" voh="0.422" vih="0.24461" vih1="0.067063" vil="0.1754" vil1="0.065657" vol="0.028432"/>
      <noise state="4" voh="0.42132" vih="0.24086" vih1="0.068398" vil="0.17133" vil1="0.067055" vol="0.028984"/>
      <noise state="8" voh="0.42139" vih="0.24111" vih1="0.068321" vil="0.17166" vil1="0.066893" vol="0.028627"/>
    </input>
    <input state="4" capacitance="0.984453" energy="1.74918" short-circuit="0.0293196">
      <unseen delay-mean="0.01945" delay-worst="0.04245" slew-mean="0.01891" energy-mean="0.01714" noise-rms="0.0007247"/>
      <fall current="2.1415" elasticity="0.903284" ramp="0.347685" capacitance="1.68663" fixed="0.00445442" slew-share="0.0139269" slew-root="0.641738" slew-step="3.06618" slew-fixed="-0.482319" slew-mixed="1.34013" slew-input="0.030837"/>
      <rise current="1.59127" elasticity="0.834764" ramp="0.153988" capacitance="2.07147" fixed="-0.142604" slew-share="0.0218342" slew-root="0.240098" slew-step="2.5151" slew-fixed="-1.63644" slew-mixed="0.460221" slew-input="0.0266188"/>
      <noise state="0" voh="0.42047" vih="0.25166" vih1="0.063351" vil="0.17847" vil1="0.066913" vol="0.026591"/>
      <noise state="4" voh="0.42007" vih="0.2471" vih1="0.065663" vil="0.17381" vil1="0.068306" vol="0.027453"/>
      <noise state="8" voh="0.42007" vih="0.24706" vih1="0.065731" vil="0.17382" vil1="0.068314" vol="0.027639"/>
    </input>
    <input state="8" capacitance="0.99185" energy="1.83008" short-circuit="0.0296607">
      <unseen delay-mean="0.02099" delay-worst="0.07073" slew-mean="0.02161" energy-mean="0.01609" noise-rms="0.001103"/>
      <fall current="1.82987" elasticity="0.966353" ramp="0.223575" capacitance="1.80317" fixed="0.127515" slew-share="0.0223382" slew-root="0.514917" slew-step="2.77216" slew-fixed="-0.623351" slew-mixed="0.803271" slew-input="0.0333663"/>
      <rise current="1.58105" elasticity="0.929596" ramp="0.166454" capacitance="1.17593" fixed="0.410945" slew-share="0.00197275" slew-root="0.151281" slew-step="2.43827" slew-fixed="-0.194078" slew-mixed="0.213721" slew-input="0.0394248"/>
      <noise state="8" voh="0.4142" vih="0.26731" vih1="0.066379" vil="0.18807" vil1="0.079913" vol="0.027592"/>
    </input>
    <input state="4" capacitance="1.02209" energy="2.00565" short-circuit="0.0317984">
      <unseen delay-mean="0.02251" delay-worst="0.0645" slew-mean="0.01235" energy-mean="0.006287" noise-rms="0.0007143"/>
      <fall current="1.65508" elasticity="0.863908" ramp="0.0230679" capacitance="2.10672" fixed="0.0885796" slew-share="0.0409" slew-root="0.194681" slew-step="2.53756" slew-fixed="-1.08484" slew-mixed="0.386514" slew-input="0.0280705"/>
      <rise current="1.56528" elasticity="0.894781" ramp="0.134137" capacitance="1.51701" fixed="0.347063" slew-share="0.0164456" slew-root="0.130846" slew-step="2.43639" slew-fixed="-0.42567" slew-mixed="0.197603" slew-input="0.0359358"/>
      <noise state="4" voh="0.41852" vih="0.26326" vih1="0.067408" vil="0.17861" vil1="0.071489" vol="0.029631"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.972754" energy="1.73164" short-circuit="0.0291231">
      <unseen delay-mean="0.01669" delay-worst="0.04532" slew-mean="0.02221" energy-mean="0.009719" noise-rms="0.000975"/>
      <fall current="2.17688" elasticity="0.991278" ramp="0.603938" capacitance="1.39507" fixed="0.0866451" slew-share="-0.017431" slew-root="0.659352" slew-step="3.01382" slew-fixed="0.226781" slew-mixed="1.55852" slew-input="0.0375391"/>
      <rise current="1.61613" elasticity="0.846994" ramp="0.102839" capacitance="1.95049" fixed="-0.104927" slew-share="0.073616" slew-root="0.326663" slew-step="2.53528" slew-fixed="-0.935101" slew-mixed="0.675483" slew-input="0.0208081"/>
      <noise state="0" voh="0.42273" vih="0.24868" vih1="0.065246" vil="0.17964" vil1="0.06406" vol="0.027927"/>
      <noise state="2" voh="0.42204" vih="0.24469" vih1="0.066943" vil="0.17548" vil1="0.065352" vol="0.028345"/>
      <noise state="4" voh="0.42206" vih="0.2446" vih1="0.066896" vil="0.17545" vil1="0.065489" vol="0.028579"/>
      <noise state="8" voh="0.42194" vih="0.24483" vih1="0.067287" vil="0.17559" vil1="0.065936" vol="0.027951"/>
      <noise state="10" voh="0.42132" vih="0.2409" vih1="0.068454" vil="0.17136" vil1="0.067198" vol="0.02895"/>
      <noise state="12" voh="0.42147" vih="0.2413" vih1="0.068072" vil="0.17191" vil1="0.066598" vol="0.02836"/>
      <noise state="16" voh="0.42197" vih="0.24451" vih1="0.06711" vil="0.17526" vil1="0.065741" vol="0.028546"/>
      <noise state="18" voh="0.42133" vih="0.24102" vih1="0.068477" vil="0.17152" vil1="0.067091" vol="0.028722"/>
      <noise state="20" voh="0.42141" vih="0.24099" vih1="0.068148" vil="0.17149" vil1="0.066795" vol="0.029048"/>
    </input>
    <input state="12" capacitance="0.969884" energy="1.82234" short-circuit="0.0242153">
      <unseen delay-mean="0.0179" delay-worst="0.05222" slew-mean="0.01644" energy-mean="0.008379" noise-rms="0.0006883"/>
      <fall current="1.77227" elasticity="0.8776" ramp="0.144027" capacitance="1.84045" fixed="-0.0186894" slew-share="0.0358849" slew-root="0.467399" slew-step="2.69663" slew-fixed="-0.574558" slew-mixed="0.92843" slew-input="0.0415822"/>
      <rise current="1.6087" elasticity="0.890156" ramp="0.397854" capacitance="1.49247" fixed="0.32992" slew-share="-2.63113e-05" slew-root="0.258852" slew-step="2.50191" slew-fixed="-0.448094" slew-mixed="0.381808" slew-input="0.0419537"/>
      <noise state="4" voh="0.41724" vih="0.26278" vih1="0.069843" vil="0.18923" vil1="0.076121" vol="0.028623"/>
      <noise state="12" voh="0.41687" vih="0.25816" vih1="0.073033" vil="0.18451" vil1="0.077878" vol="0.029697"/>
      <noise state="20" voh="0.41652" vih="0.25833" vih1="0.072891" vil="0.18421" vil1="0.077984" vol="0.030049"/>
    </input>
    <input state="10" capacitance="1.00108" energy="1.98079" short-circuit="0.0309509">
      <unseen delay-mean="0.01337" delay-worst="0.03149" slew-mean="0.01344" energy-mean="0.01151" noise-rms="0.0007001"/>
      <fall current="1.69323" elasticity="0.927583" ramp="0.295347" capacitance="1.59559" fixed="0.31946" slew-share="-0.00128887" slew-root="0.255543" slew-step="2.57383" slew-fixed="-0.0901974" slew-mixed="0.396558" slew-input="0.0365234"/>
      <rise current="1.5715" elasticity="0.896154" ramp="0.0380466" capacitance="1.86746" fixed="0.214578" slew-share="0.0782855" slew-root="0.159303" slew-step="2.43708" slew-fixed="-0.733371" slew-mixed="0.433626" slew-input="0.0261595"/>
      <noise state="2" voh="0.42045" vih="0.2583" vih1="0.070988" vil="0.18074" vil1="0.068261" vol="0.030881"/>
      <noise state="10" voh="0.41988" vih="0.25331" vih1="0.073553" vil="0.17566" vil1="0.069368" vol="0.032651"/>
      <noise state="18" voh="0.41998" vih="0.25338" vih1="0.073502" vil="0.17592" vil1="0.069288" vol="0.032456"/>
    </input>
    <input state="18" capacitance="0.99183" energy="2.07607" short-circuit="0.0374106">
      <unseen delay-mean="0.01468" delay-worst="0.04166" slew-mean="0.01809" energy-mean="0.01404" noise-rms="0.001169"/>
      <fall current="1.80489" elasticity="0.945583" ramp="0.506018" capacitance="2.40405" fixed="-0.225219" slew-share="-0.0124153" slew-root="0.523944" slew-step="2.69952" slew-fixed="-0.810465" slew-mixed="0.886073" slew-input="0.0318875"/>
      <rise current="1.551" elasticity="0.898855" ramp="0.0148022" capacitance="1.72687" fixed="0.318197" slew-share="0.0180407" slew-root="0.127558" slew-step="2.38746" slew-fixed="-0.806018" slew-mixed="0.336776" slew-input="0.0249651"/>
      <noise state="16" voh="0.4157" vih="0.26759" vih1="0.065791" vil="0.19151" vil1="0.076781" vol="0.027406"/>
      <noise state="18" voh="0.41454" vih="0.26734" vih1="0.066068" vil="0.1879" vil1="0.079838" vol="0.027556"/>
      <noise state="20" voh="0.4147" vih="0.2669" vih1="0.06624" vil="0.18829" vil1="0.080238" vol="0.027393"/>
    </input>
    <input state="10" capacitance="1.01933" energy="2.31538" short-circuit="0.029424">
      <unseen delay-mean="0.02328" delay-worst="0.06519" slew-mean="0.02504" energy-mean="0.008947" noise-rms="0.0009827"/>
      <fall current="1.6667" elasticity="0.860736" ramp="0.0540072" capacitance="3.13904" fixed="-0.549381" slew-share="0.0146941" slew-root="0.24447" slew-step="2.55854" slew-fixed="-2.33384" slew-mixed="0.468555" slew-input="0.0237271"/>
      <rise current="1.56662" elasticity="0.899632" ramp="0.0964122" capacitance="2.02833" fixed="0.221126" slew-share="0.024337" slew-root="0.140312" slew-step="2.42538" slew-fixed="-0.801946" slew-mixed="0.174976" slew-input="0.027858"/>
      <noise state="8" voh="0.4193" vih="0.26394" vih1="0.066995" vil="0.18181" vil1="0.068972" vol="0.02961"/>
      <noise state="10" voh="0.41843" vih="0.26325" vih1="0.067549" vil="0.17856" vil1="0.071351" vol="0.029641"/>
      <noise state="12" voh="0.41848" vih="0.2631" vih1="0.06765" vil="0.17881" vil1="0.071187" vol="0.029522"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.958046" energy="1.60707" short-circuit="0.0280088">
      <unseen delay-mean="0.01744" delay-worst="0.05318" slew-mean="0.02005" energy-mean="0.009278" noise-rms="0.0009211"/>
      <fall current="1.80304" elasticity="0.949408" ramp="0.305174" capacitance="1.03061" fixed="0.297785" slew-share="0.0273299" slew-root="0.483638" slew-step="2.65944" slew-fixed="0.703005" slew-mixed="1.21992" slew-input="0.0550033"/>
      <rise current="1.68461" elasticity="0.927742" ramp="0.27628" capacitance="1.57859" fixed="0.0628898" slew-share="0.0254079" slew-root="0.413781" slew-step="2.61702" slew-fixed="-0.400688" slew-mixed="0.431057" slew-input="0.0551294"/>
      <noise state="2" voh="0.41987" vih="0.26009" vih1="0.072468" vil="0.18988" vil1="0.072549" vol="0.030124"/>
      <noise state="6" voh="0.4192" vih="0.25569" vih1="0.07505" vil="0.18524" vil1="0.074561" vol="0.030926"/>
      <noise state="10" voh="0.41898" vih="0.25572" vih1="0.075002" vil="0.18511" vil1="0.07464" vol="0.031183"/>
      <noise state="18" voh="0.41913" vih="0.25572" vih1="0.075043" vil="0.1852" vil1="0.074705" vol="0.031007"/>
      <noise state="22" voh="0.41853" vih="0.25201" vih1="0.076409" vil="0.18119" vil1="0.075984" vol="0.031467"/>
      <noise state="26" voh="0.4184" vih="0.25189" vih1="0.076759" vil="0.18109" vil1="0.076405" vol="0.03179"/>
      <noise state="34" voh="0.41942" vih="0.2558" vih1="0.075078" vil="0.18538" vil1="0.074674" vol="0.030746"/>
      <noise state="38" voh="0.41878" vih="0.25198" vih1="0.077033" vil="0.18136" vil1="0.076691" vol="0.03129"/>
      <noise state="42" voh="0.41839" vih="0.25184" vih1="0.076777" vil="0.18102" vil1="0.076382" vol="0.031781"/>
    </input>
    <input state="21" capacitance="0.992302" energy="1.73441" short-circuit="0.0354309">
      <unseen delay-mean="0.02376" delay-worst="0.0647" slew-mean="0.01753" energy-mean="0.008782" noise-rms="0.001506"/>
      <fall current="1.69368" elasticity="0.931884" ramp="0.189456" capacitance="1.23936" fixed="0.240808" slew-share="0.00423752" slew-root="0.273837" slew-step="2.5516" slew-fixed="0.365034" slew-mixed="0.566106" slew-input="0.0368532"/>
      <rise current="1.66499" elasticity="0.934348" ramp="0.146085" capacitance="1.61428" fixed="0.188967" slew-share="0.0744508" slew-root="0.34809" slew-step="2.59131" slew-fixed="-0.287891" slew-mixed="0.572432" slew-input="0.0458697"/>
      <noise state="1" voh="0.42266" vih="0.25504" vih1="0.073239" vil="0.18186" vil1="0.065202" vol="0.032664"/>
      <noise state="5" voh="0.42194" vih="0.25044" vih1="0.075257" vil="0.17745" vil1="0.066753" vol="0.033577"/>
      <noise state="9" voh="0.422" vih="0.25046" vih1="0.075286" vil="0.17755" vil1="0.066928" vol="0.033554"/>
      <noise state="17" voh="0.4219" vih="0.25043" vih1="0.075253" vil="0.17721" vil1="0.066793" vol="0.033849"/>
      <noise state="21" voh="0.42139" vih="0.24641" vih1="0.076871" vil="0.1737" vil1="0.068438" vol="0.034156"/>
      <noise state="25" voh="0.42133" vih="0.2463" vih1="0.076649" vil="0.1735" vil1="0.068233" vol="0.034344"/>
      <noise state="33" voh="0.42186" vih="0.25039" vih1="0.075435" vil="0.17723" vil1="0.066965" vol="0.033786"/>
      <noise state="37" voh="0.42145" vih="0.24653" vih1="0.076629" vil="0.17379" vil1="0.068142" vol="0.034099"/>
      <noise state="41" voh="0.42136" vih="0.24623" vih1="0.076246" vil="0.17349" vil1="0.067927" vol="0.034577"/>
    </input>
    <input state="25" capacitance="0.971104" energy="1.89363" short-circuit="0.0202459">
      <unseen delay-mean="0.01432" delay-worst="0.04022" slew-mean="0.01201" energy-mean="0.005137" noise-rms="0.0007856"/>
      <fall current="1.80854" elasticity="0.953544" ramp="0.300675" capacitance="1.60769" fixed="0.161135" slew-share="0.0307597" slew-root="0.481896" slew-step="2.71082" slew-fixed="0.163941" slew-mixed="0.864029" slew-input="0.0659394"/>
      <rise current="1.58775" elasticity="0.912628" ramp="0.0121713" capacitance="1.73073" fixed="0.221539" slew-share="0.0570066" slew-root="0.195038" slew-step="2.47675" slew-fixed="-0.652674" slew-mixed="0.322285" slew-input="0.045995"/>
      <noise state="8" voh="0.41842" vih="0.26359" vih1="0.069424" vil="0.19219" vil1="0.072759" vol="0.028961"/>
      <noise state="9" voh="0.4171" vih="0.26282" vih1="0.069816" vil="0.18932" vil1="0.076222" vol="0.028721"/>
      <noise state="10" voh="0.4169" vih="0.26294" vih1="0.069775" vil="0.18923" vil1="0.075972" vol="0.028811"/>
      <noise state="24" voh="0.41797" vih="0.2587" vih1="0.072877" vil="0.18706" vil1="0.075193" vol="0.029952"/>
      <noise state="25" voh="0.4169" vih="0.25812" vih1="0.073203" vil="0.18446" vil1="0.077786" vol="0.029659"/>
      <noise state="26" voh="0.41672" vih="0.25823" vih1="0.073019" vil="0.18463" vil1="0.077917" vol="0.029724"/>
      <noise state="40" voh="0.41834" vih="0.2587" vih1="0.072565" vil="0.18722" vil1="0.075263" vol="0.029643"/>
      <noise state="41" voh="0.41667" vih="0.25824" vih1="0.072967" vil="0.18439" vil1="0.077841" vol="0.029855"/>
      <noise state="42" voh="0.41653" vih="0.25827" vih1="0.073023" vil="0.18435" vil1="0.077801" vol="0.029936"/>
    </input>
    <input state="21" capacitance="1.00062" energy="1.99078" short-circuit="0.0344191">
      <unseen delay-mean="0.01794" delay-worst="0.05658" slew-mean="0.01324" energy-mean="0.01592" noise-rms="0.0008988"/>
      <fall current="1.64717" elasticity="0.861788" ramp="0.0969126" capacitance="1.96683" fixed="-0.00245592" slew-share="0.0292087" slew-root="0.215025" slew-step="2.51565" slew-fixed="-0.379897" slew-mixed="0.405095" slew-input="0.0371516"/>
      <rise current="1.59424" elasticity="0.859629" ramp="0.0917451" capacitance="2.40894" fixed="-0.104183" slew-share="0.0403715" slew-root="0.217558" slew-step="2.5169" slew-fixed="-1.51483" slew-mixed="0.267687" slew-input="0.0391511"/>
      <noise state="4" voh="0.42163" vih="0.25897" vih1="0.070736" vil="0.18355" vil1="0.065501" vol="0.031129"/>
      <noise state="5" voh="0.42027" vih="0.25843" vih1="0.070781" vil="0.18039" vil1="0.068117" vol="0.031178"/>
      <noise state="6" voh="0.42025" vih="0.25851" vih1="0.070821" vil="0.18034" vil1="0.068629" vol="0.031276"/>
      <noise state="20" voh="0.42132" vih="0.25372" vih1="0.073597" vil="0.17925" vil1="0.06713" vol="0.031967"/>
      <noise state="21" voh="0.42002" vih="0.25331" vih1="0.073529" vil="0.17601" vil1="0.069372" vol="0.032427"/>
      <noise state="22" voh="0.42015" vih="0.2533" vih1="0.073553" vil="0.17635" vil1="0.069246" vol="0.032183"/>
      <noise state="36" voh="0.42119" vih="0.25381" vih1="0.073296" vil="0.17888" vil1="0.067227" vol="0.032424"/>
      <noise state="37" voh="0.42004" vih="0.25335" vih1="0.073517" vil="0.176" vil1="0.069814" vol="0.032456"/>
      <noise state="38" voh="0.42007" vih="0.25335" vih1="0.073718" vil="0.17613" vil1="0.069389" vol="0.03224"/>
    </input>
    <input state="37" capacitance="0.99128" energy="2.09614" short-circuit="0.0334274">
      <unseen delay-mean="0.01805" delay-worst="0.04326" slew-mean="0.02147" energy-mean="0.01029" noise-rms="0.001291"/>
      <fall current="1.80112" elasticity="0.90216" ramp="0.490886" capacitance="2.56612" fixed="-0.385984" slew-share="-0.0330336" slew-root="0.562537" slew-step="2.72143" slew-fixed="-0.821712" slew-mixed="0.754005" slew-input="0.0460993"/>
      <rise current="1.54623" elasticity="0.873939" ramp="0.0142188" capacitance="2.18904" fixed="0.0356063" slew-share="0.0261894" slew-root="0.119021" slew-step="2.38501" slew-fixed="-1.40813" slew-mixed="0.378815" slew-input="0.0129639"/>
      <noise state="32" voh="0.41727" vih="0.26814" vih1="0.065192" vil="0.19478" vil1="0.07312" vol="0.027354"/>
      <noise state="33" voh="0.41566" vih="0.26772" vih1="0.065564" vil="0.19144" vil1="0.076889" vol="0.027482"/>
      <noise state="34" voh="0.41587" vih="0.26765" vih1="0.065507" vil="0.19133" vil1="0.076808" vol="0.027451"/>
      <noise state="36" voh="0.41581" vih="0.26751" vih1="0.065718" vil="0.1915" vil1="0.076978" vol="0.027416"/>
      <noise state="37" voh="0.41514" vih="0.26695" vih1="0.066037" vil="0.18792" vil1="0.080091" vol="0.027413"/>
      <noise state="38" voh="0.41454" vih="0.26701" vih1="0.066356" vil="0.18824" vil1="0.079954" vol="0.02743"/>
      <noise state="40" voh="0.41567" vih="0.26767" vih1="0.065753" vil="0.19143" vil1="0.076725" vol="0.027455"/>
      <noise state="41" voh="0.41468" vih="0.26725" vih1="0.066056" vil="0.18793" vil1="0.080012" vol="0.027509"/>
      <noise state="42" voh="0.41473" vih="0.26727" vih1="0.065895" vil="0.18793" vil1="0.080031" vol="0.027485"/>
    </input>
    <input state="21" capacitance="1.02119" energy="2.2537" short-circuit="0.0312099">
      <unseen delay-mean="0.01494" delay-worst="0.04309" slew-mean="0.01798" energy-mean="0.009741" noise-rms="0.0006262"/>
      <fall current="1.63888" elasticity="0.907619" ramp="0.0539879" capacitance="2.24542" fixed="0.0437294" slew-share="0.0577576" slew-root="0.160874" slew-step="2.47406" slew-fixed="-0.312805" slew-mixed="0.37977" slew-input="0.0382655"/>
      <rise current="1.57266" elasticity="0.907137" ramp="0.0766291" capacitance="2.06365" fixed="0.223751" slew-share="0.0129985" slew-root="0.152645" slew-step="2.42981" slew-fixed="-0.852522" slew-mixed="0.288599" slew-input="0.0198371"/>
      <noise state="16" voh="0.42074" vih="0.26401" vih1="0.066527" vil="0.18584" vil1="0.066387" vol="0.029214"/>
      <noise state="17" voh="0.41939" vih="0.2638" vih1="0.06677" vil="0.18201" vil1="0.069342" vol="0.029542"/>
      <noise state="18" voh="0.41943" vih="0.26366" vih1="0.066954" vil="0.18218" vil1="0.069075" vol="0.029438"/>
      <noise state="20" voh="0.41943" vih="0.26371" vih1="0.066804" vil="0.18207" vil1="0.069331" vol="0.029535"/>
      <noise state="21" voh="0.41842" vih="0.26314" vih1="0.067605" vil="0.17876" vil1="0.071276" vol="0.029551"/>
      <noise state="22" voh="0.41853" vih="0.26325" vih1="0.067466" vil="0.17861" vil1="0.0715" vol="0.029618"/>
      <noise state="24" voh="0.41943" vih="0.26369" vih1="0.067078" vil="0.18206" vil1="0.069031" vol="0.029502"/>
      <noise state="25" voh="0.41832" vih="0.26324" vih1="0.067617" vil="0.17857" vil1="0.071186" vol="0.029626"/>
      <noise state="26" voh="0.41847" vih="0.26338" vih1="0.067424" vil="0.17842" vil1="0.071478" vol="0.029707"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.957906" energy="1.6026" short-circuit="0.0290074">
      <unseen delay-mean="0.02302" delay-worst="0.05165" slew-mean="0.01609" energy-mean="0.006797" noise-rms="0.0008853"/>
      <fall current="1.62188" elasticity="0.891069" ramp="0.0360253" capacitance="1.48988" fixed="-0.123272" slew-share="0.0668606" slew-root="0.332077" slew-step="2.5002" slew-fixed="0.0372669" slew-mixed="0.715507" slew-input="0.0647997"/>
      <rise current="1.80575" elasticity="0.89635" ramp="0.286325" capacitance="1.62142" fixed="0.0886514" slew-share="0.00374359" slew-root="0.518973" slew-step="2.78714" slew-fixed="-0.746322" slew-mixed="0.812535" slew-input="0.035011"/>
      <noise state="6" voh="0.42047" vih="0.27491" vih1="0.070538" vil="0.20483" vil1="0.071496" vol="0.029636"/>
      <noise state="14" voh="0.41953" vih="0.27357" vih1="0.072312" vil="0.20325" vil1="0.073267" vol="0.030227"/>
      <noise state="22" voh="0.41935" vih="0.27342" vih1="0.072048" vil="0.20315" vil1="0.072928" vol="0.03026"/>
      <noise state="30" voh="0.41823" vih="0.26875" vih1="0.076138" vil="0.19798" vil1="0.076643" vol="0.031552"/>
      <noise state="38" voh="0.41954" vih="0.27336" vih1="0.072199" vil="0.20314" vil1="0.073094" vol="0.030159"/>
      <noise state="46" voh="0.41834" vih="0.26872" vih1="0.076607" vil="0.19796" vil1="0.07688" vol="0.031448"/>
      <noise state="54" voh="0.41825" vih="0.2689" vih1="0.076441" vil="0.19805" vil1="0.076861" vol="0.031566"/>
    </input>
    <input state="29" capacitance="0.970536" energy="1.73263" short-circuit="0.0297526">
      <unseen delay-mean="0.01804" delay-worst="0.04237" slew-mean="0.016" energy-mean="0.007423" noise-rms="0.0006116"/>
      <fall current="1.54053" elasticity="0.886402" ramp="0.00714649" capacitance="1.55379" fixed="-0.0342111" slew-share="0.074397" slew-root="0.148806" slew-step="2.39229" slew-fixed="-0.15326" slew-mixed="0.425481" slew-input="0.0603006"/>
      <rise current="1.80135" elasticity="0.903591" ramp="0.522183" capacitance="1.81665" fixed="0.0173686" slew-share="-0.0257072" slew-root="0.550056" slew-step="2.74492" slew-fixed="-0.718479" slew-mixed="0.880536" slew-input="0.0277609"/>
      <noise state="5" voh="0.42143" vih="0.27251" vih1="0.072383" vil="0.19881" vil1="0.068764" vol="0.031265"/>
      <noise state="13" voh="0.42119" vih="0.27063" vih1="0.074082" vil="0.19689" vil1="0.070082" vol="0.031626"/>
      <noise state="21" voh="0.42105" vih="0.27047" vih1="0.073485" vil="0.19691" vil1="0.06993" vol="0.031909"/>
      <noise state="29" voh="0.42013" vih="0.26547" vih1="0.077849" vil="0.19167" vil1="0.07299" vol="0.033368"/>
      <noise state="37" voh="0.42098" vih="0.27072" vih1="0.073841" vil="0.1969" vil1="0.069991" vol="0.031918"/>
      <noise state="45" voh="0.4201" vih="0.26562" vih1="0.07786" vil="0.19169" vil1="0.073036" vol="0.033243"/>
      <noise state="53" voh="0.41998" vih="0.26559" vih1="0.077951" vil="0.1916" vil1="0.07295" vol="0.03354"/>
    </input>
    <input state="27" capacitance="0.995685" energy="1.85268" short-circuit="0.0342094">
      <unseen delay-mean="0.01658" delay-worst="0.05444" slew-mean="0.02638" energy-mean="0.01759" noise-rms="0.001305"/>
      <fall current="1.54518" elasticity="0.923467" ramp="0.0332359" capacitance="1.46516" fixed="0.0732782" slew-share="0.0339419" slew-root="0.109934" slew-step="2.37405" slew-fixed="0.0193415" slew-mixed="0.308118" slew-input="0.049732"/>
      <rise current="1.83646" elasticity="0.803874" ramp="0.538985" capacitance="2.90725" fixed="-0.601118" slew-share="-0.0668026" slew-root="0.624102" slew-step="2.83823" slew-fixed="-2.00983" slew-mixed="0.55012" slew-input="0.0349793"/>
      <noise state="3" voh="0.42368" vih="0.26947" vih1="0.074244" vil="0.18975" vil1="0.063167" vol="0.032919"/>
      <noise state="11" voh="0.42329" vih="0.26755" vih1="0.076056" vil="0.18779" vil1="0.063981" vol="0.033687"/>
      <noise state="19" voh="0.42334" vih="0.26753" vih1="0.076123" vil="0.18783" vil1="0.063899" vol="0.033477"/>
      <noise state="27" voh="0.42233" vih="0.26202" vih1="0.079758" vil="0.18267" vil1="0.066013" vol="0.035542"/>
      <noise state="35" voh="0.42347" vih="0.26738" vih1="0.076231" vil="0.188" vil1="0.063874" vol="0.033104"/>
      <noise state="43" voh="0.42252" vih="0.26199" vih1="0.080007" vil="0.18274" vil1="0.066009" vol="0.035199"/>
      <noise state="51" voh="0.42248" vih="0.26207" vih1="0.079718" vil="0.18288" vil1="0.065663" vol="0.034863"/>
    </input>
    <input state="51" capacitance="0.983029" energy="1.91189" short-circuit="0.0322791">
      <unseen delay-mean="0.01373" delay-worst="0.03688" slew-mean="0.02015" energy-mean="0.009603" noise-rms="0.00106"/>
      <fall current="1.60676" elasticity="0.869263" ramp="0.0342579" capacitance="1.86922" fixed="-0.0877697" slew-share="0.087064" slew-root="0.310763" slew-step="2.51717" slew-fixed="-0.0449274" slew-mixed="0.664497" slew-input="0.0701136"/>
      <rise current="1.68368" elasticity="0.8792" ramp="0.392163" capacitance="2.03132" fixed="0.0594143" slew-share="-0.0199747" slew-root="0.286976" slew-step="2.56533" slew-fixed="-1.00996" slew-mixed="0.179338" slew-input="0.0358317"/>
      <noise state="48" voh="0.41882" vih="0.27693" vih1="0.067746" vil="0.20724" vil1="0.070782" vol="0.028427"/>
      <noise state="49" voh="0.41788" vih="0.27709" vih1="0.067856" vil="0.20648" vil1="0.072379" vol="0.028639"/>
      <noise state="50" voh="0.41816" vih="0.27674" vih1="0.067925" vil="0.20638" vil1="0.072451" vol="0.028523"/>
      <noise state="51" voh="0.41566" vih="0.2763" vih1="0.068036" vil="0.20361" vil1="0.076525" vol="0.02858"/>
      <noise state="52" voh="0.41829" vih="0.27676" vih1="0.067828" vil="0.20636" vil1="0.07252" vol="0.028569"/>
      <noise state="53" voh="0.41555" vih="0.27628" vih1="0.068049" vil="0.20363" vil1="0.076338" vol="0.028557"/>
      <noise state="54" voh="0.41598" vih="0.27613" vih1="0.06801" vil="0.20347" vil1="0.076677" vol="0.02855"/>
    </input>
    <input state="43" capacitance="0.993344" energy="2.06785" short-circuit="0.0341235">
      <unseen delay-mean="0.01505" delay-worst="0.03198" slew-mean="0.0188" energy-mean="0.01007" noise-rms="0.001004"/>
      <fall current="1.5529" elasticity="0.865028" ramp="0.102823" capacitance="2.20078" fixed="-0.166117" slew-share="0.0660395" slew-root="0.170439" slew-step="2.42863" slew-fixed="-0.595066" slew-mixed="0.413008" slew-input="0.0436519"/>
      <rise current="1.70126" elasticity="0.895538" ramp="0.197131" capacitance="2.27117" fixed="0.0362132" slew-share="-0.00297277" slew-root="0.288529" slew-step="2.57771" slew-fixed="-1.25704" slew-mixed="0.269325" slew-input="0.0320277"/>
      <noise state="40" voh="0.42053" vih="0.27472" vih1="0.069094" vil="0.20092" vil1="0.068405" vol="0.029871"/>
      <noise state="41" voh="0.41999" vih="0.27409" vih1="0.069405" vil="0.19972" vil1="0.069737" vol="0.029737"/>
      <noise state="42" voh="0.41981" vih="0.27426" vih1="0.069029" vil="0.19985" vil1="0.06973" vol="0.029807"/>
      <noise state="43" voh="0.41776" vih="0.27379" vih1="0.06957" vil="0.19663" vil1="0.073727" vol="0.029865"/>
      <noise state="44" voh="0.41948" vih="0.27479" vih1="0.069211" vil="0.1999" vil1="0.069658" vol="0.030005"/>
      <noise state="45" voh="0.41771" vih="0.27393" vih1="0.069632" vil="0.19661" vil1="0.073786" vol="0.029907"/>
      <noise state="46" voh="0.4176" vih="0.27399" vih1="0.069124" vil="0.19659" vil1="0.073703" vol="0.029981"/>
    </input>
    <input state="27" capacitance="1.0177" energy="2.21853" short-circuit="0.0317533">
      <unseen delay-mean="0.01471" delay-worst="0.03372" slew-mean="0.01891" energy-mean="0.01104" noise-rms="0.0006605"/>
      <fall current="1.52788" elasticity="0.895752" ramp="0.0129091" capacitance="2.09552" fixed="-0.0273457" slew-share="0.0473865" slew-root="0.0826813" slew-step="2.38438" slew-fixed="-0.444958" slew-mixed="0.299341" slew-input="0.038865"/>
      <rise current="1.68349" elasticity="0.913603" ramp="0.371007" capacitance="2.5481" fixed="-0.0722321" slew-share="-0.0136648" slew-root="0.277424" slew-step="2.55212" slew-fixed="-1.48581" slew-mixed="0.329438" slew-input="0.0241539"/>
      <noise state="24" voh="0.42282" vih="0.27212" vih1="0.070872" vil="0.19156" vil1="0.063134" vol="0.031285"/>
      <noise state="25" voh="0.42217" vih="0.27165" vih1="0.071229" vil="0.19045" vil1="0.06422" vol="0.031273"/>
      <noise state="26" voh="0.42224" vih="0.27141" vih1="0.071071" vil="0.19057" vil1="0.064296" vol="0.031246"/>
      <noise state="27" voh="0.42035" vih="0.27137" vih1="0.071577" vil="0.18674" vil1="0.067467" vol="0.03148"/>
      <noise state="28" voh="0.42197" vih="0.27205" vih1="0.070937" vil="0.19033" vil1="0.064333" vol="0.031518"/>
      <noise state="29" voh="0.42032" vih="0.27152" vih1="0.071179" vil="0.18666" vil1="0.067669" vol="0.031477"/>
      <noise state="30" voh="0.42044" vih="0.27126" vih1="0.071373" vil="0.18679" vil1="0.067488" vol="0.031299"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.958676" energy="2.0156" short-circuit="0.0151781">
      <unseen delay-mean="0.01797" delay-worst="0.06136" slew-mean="0.01446" energy-mean="0.006957" noise-rms="0.0005707"/>
      <fall current="1.70137" elasticity="0.901407" ramp="0.0561666" capacitance="1.87851" fixed="0.186631" slew-share="0.0925554" slew-root="0.348042" slew-step="2.60203" slew-fixed="-1.20519" slew-mixed="0.647463" slew-input="0.0462424"/>
      <rise current="1.68579" elasticity="0.919957" ramp="0.317829" capacitance="1.24133" fixed="0.433664" slew-share="-0.0058143" slew-root="0.252129" slew-step="2.56344" slew-fixed="-0.0707199" slew-mixed="0.327712" slew-input="0.0354542"/>
      <noise state="2" voh="0.41747" vih="0.2681" vih1="0.065082" vil="0.19481" vil1="0.073237" vol="0.027292"/>
      <noise state="4" voh="0.42261" vih="0.2551" vih1="0.073258" vil="0.18182" vil1="0.065146" vol="0.032631"/>
    </input>
    <input state="1" capacitance="0.998101" energy="1.85058" short-circuit="0.0265085">
      <unseen delay-mean="0.01979" delay-worst="0.05282" slew-mean="0.01199" energy-mean="0.01309" noise-rms="0.0007419"/>
      <fall current="1.66037" elasticity="0.902732" ramp="0.0416209" capacitance="1.96162" fixed="0.0323177" slew-share="0.0331513" slew-root="0.195745" slew-step="2.5365" slew-fixed="-1.08056" slew-mixed="0.162218" slew-input="0.042728"/>
      <rise current="1.66662" elasticity="0.883857" ramp="0.36142" capacitance="1.56355" fixed="0.289045" slew-share="0.00993568" slew-root="0.225183" slew-step="2.56684" slew-fixed="-0.755503" slew-mixed="0.393018" slew-input="0.0260057"/>
      <noise state="1" voh="0.42067" vih="0.26423" vih1="0.066546" vil="0.1858" vil1="0.066258" vol="0.029355"/>
      <noise state="4" voh="0.42046" vih="0.26437" vih1="0.066623" vil="0.18555" vil1="0.066117" vol="0.029439"/>
    </input>
    <input state="1" capacitance="0.962997" energy="1.52598" short-circuit="0.0269137">
      <unseen delay-mean="0.02501" delay-worst="0.05624" slew-mean="0.02675" energy-mean="0.01239" noise-rms="0.0008022"/>
      <fall current="1.7726" elasticity="0.892122" ramp="0.143128" capacitance="1.36896" fixed="0.0253867" slew-share="0.0337259" slew-root="0.475223" slew-step="2.67626" slew-fixed="-0.23083" slew-mixed="1.09164" slew-input="0.0352512"/>
      <rise current="1.81566" elasticity="0.953876" ramp="0.34896" capacitance="1.36499" fixed="0.204437" slew-share="0.00716095" slew-root="0.500734" slew-step="2.71513" slew-fixed="-0.397347" slew-mixed="0.89587" slew-input="0.0313175"/>
      <noise state="1" voh="0.42012" vih="0.26005" vih1="0.072562" vil="0.18994" vil1="0.072614" vol="0.029949"/>
      <noise state="2" voh="0.4199" vih="0.2601" vih1="0.072535" vil="0.18993" vil1="0.07256" vol="0.030088"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.886256" energy="1.91999" short-circuit="0.0229595">
      <unseen delay-mean="0.01342" delay-worst="0.03612" slew-mean="0.01329" energy-mean="0.00673" noise-rms="0.0009024"/>
      <fall current="1.58821" elasticity="0.913549" ramp="0.123668" capacitance="2.07192" fixed="0.0195154" slew-share="0.0464897" slew-root="0.19543" slew-step="2.47276" slew-fixed="-1.25551" slew-mixed="0.120827" slew-input="0.0707294"/>
      <rise current="1.64054" elasticity="0.861766" ramp="0.0715122" capacitance="1.89995" fixed="0.0795921" slew-share="0.0366069" slew-root="0.17302" slew-step="2.51481" slew-fixed="-1.36713" slew-mixed="0.508598" slew-input="0.0151755"/>
      <noise state="6" voh="0.41769" vih="0.27393" vih1="0.0695" vil="0.19653" vil1="0.073594" vol="0.029985"/>
      <noise state="8" voh="0.42017" vih="0.25352" vih1="0.074126" vil="0.17615" vil1="0.069813" vol="0.032132"/>
    </input>
    <input state="5" capacitance="0.998225" energy="2.00881" short-circuit="0.029125">
      <unseen delay-mean="0.01865" delay-worst="0.06562" slew-mean="0.01223" energy-mean="0.008212" noise-rms="0.0006163"/>
      <fall current="1.54496" elasticity="0.871125" ramp="0.0195206" capacitance="1.95589" fixed="0.0777572" slew-share="0.0402513" slew-root="0.0850053" slew-step="2.41758" slew-fixed="-0.936623" slew-mixed="0.0251158" slew-input="0.056358"/>
      <rise current="1.64391" elasticity="0.840218" ramp="0.0967317" capacitance="2.14866" fixed="0.0351084" slew-share="0.0278561" slew-root="0.196915" slew-step="2.52726" slew-fixed="-1.255" slew-mixed="0.290676" slew-input="0.0328263"/>
      <noise state="5" voh="0.42039" vih="0.27135" vih1="0.07137" vil="0.1868" vil1="0.067563" vol="0.031586"/>
      <noise state="8" voh="0.41849" vih="0.26331" vih1="0.067457" vil="0.17853" vil1="0.071591" vol="0.029707"/>
    </input>
    <input state="3" capacitance="0.956902" energy="1.99052" short-circuit="0.0116382">
      <unseen delay-mean="0.01903" delay-worst="0.05821" slew-mean="0.01354" energy-mean="0.004537" noise-rms="0.0009866"/>
      <fall current="1.6244" elasticity="0.936458" ramp="0.0262001" capacitance="1.84345" fixed="0.184151" slew-share="0.0825988" slew-root="0.281886" slew-step="2.5052" slew-fixed="-1.19699" slew-mixed="0.893534" slew-input="0.0163504"/>
      <rise current="1.64667" elasticity="0.889463" ramp="0.129774" capacitance="1.4303" fixed="0.323604" slew-share="0.0430624" slew-root="0.171008" slew-step="2.5323" slew-fixed="-0.422221" slew-mixed="0.249251" slew-input="0.0418396"/>
      <noise state="3" voh="0.41566" vih="0.27645" vih1="0.068123" vil="0.2036" vil1="0.07648" vol="0.028684"/>
      <noise state="8" voh="0.42146" vih="0.24646" vih1="0.076302" vil="0.17388" vil1="0.067899" vol="0.034285"/>
    </input>
    <input state="2" capacitance="0.969486" energy="1.67077" short-circuit="0.0247805">
      <unseen delay-mean="0.02164" delay-worst="0.05359" slew-mean="0.02134" energy-mean="0.01219" noise-rms="0.0006089"/>
      <fall current="1.81557" elasticity="0.97004" ramp="0.570278" capacitance="1.19214" fixed="0.481791" slew-share="4.17595e-05" slew-root="0.503388" slew-step="2.72693" slew-fixed="0.239217" slew-mixed="0.833922" slew-input="0.0387189"/>
      <rise current="1.91286" elasticity="0.922981" ramp="0.236135" capacitance="1.23147" fixed="0.0693562" slew-share="0.0215891" slew-root="0.56787" slew-step="2.81087" slew-fixed="0.357164" slew-mixed="1.35951" slew-input="0.0477715"/>
      <noise state="1" voh="0.42088" vih="0.26492" vih1="0.06886" vil="0.19517" vil1="0.069485" vol="0.028903"/>
      <noise state="2" voh="0.42105" vih="0.26482" vih1="0.068869" vil="0.19515" vil1="0.069514" vol="0.02879"/>
      <noise state="3" voh="0.42121" vih="0.25485" vih1="0.069495" vil="0.18519" vil1="0.068941" vol="0.028993"/>
      <noise state="4" voh="0.42116" vih="0.26481" vih1="0.06904" vil="0.19512" vil1="0.06952" vol="0.028835"/>
      <noise state="5" voh="0.42102" vih="0.25487" vih1="0.069531" vil="0.18506" vil1="0.069194" vol="0.02913"/>
      <noise state="6" voh="0.42104" vih="0.25483" vih1="0.069481" vil="0.18505" vil1="0.068791" vol="0.029105"/>
    </input>
  </topology>
</cell-models>

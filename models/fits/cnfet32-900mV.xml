<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet32" vdd="0.9V" fingerprint="c85f8c735b647b76"
             samples="60" noise-samples="12" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.904289" energy="0.871483" short-circuit="0.130968">
      <unseen delay-mean="0.02805" delay-worst="0.1795" slew-mean="0.02187" energy-mean="0.04694" noise-rms="0.02972"/>
      <fall current="1.81502" elasticity="0.900751" ramp="0.124677" capacitance="1.42786" fixed="0.251798" slew-share="-0.011895" slew-root="0.360826" slew-step="3.10026" slew-fixed="-1.46355" slew-mixed="1.0643" slew-input="0.0501772"/>
      <rise current="1.75934" elasticity="0.910397" ramp="0.32096" capacitance="0.390271" fixed="1.04896" slew-share="-0.00425257" slew-root="0.295944" slew-step="2.97055" slew-fixed="0.81297" slew-mixed="1.05917" slew-input="0.0548571"/>
      <noise state="0" voh="0.80934" vih="0.58805" vih1="0.26991" vil="0.31612" vil1="0.2628" vol="0.073167"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.875159" energy="0.964775" short-circuit="0.129924">
      <unseen delay-mean="0.02451" delay-worst="0.1244" slew-mean="0.02094" energy-mean="0.04369" noise-rms="0.01318"/>
      <fall current="1.64585" elasticity="0.886099" ramp="0.214334" capacitance="0.163611" fixed="0.689634" slew-share="0.0871584" slew-root="0.202334" slew-step="2.8604" slew-fixed="1.42506" slew-mixed="0.740401" slew-input="0.0558288"/>
      <rise current="1.88407" elasticity="0.914123" ramp="0.293231" capacitance="1.22741" fixed="0.362347" slew-share="-0.0952745" slew-root="0.471095" slew-step="3.24157" slew-fixed="-1.28602" slew-mixed="1.02687" slew-input="0.0314517"/>
      <noise state="2" voh="0.77821" vih="0.65988" vih1="0.20173" vil="0.43179" vil1="0.29284" vol="0.06195"/>
    </input>
    <input state="1" capacitance="0.926332" energy="1.11975" short-circuit="0.171278">
      <unseen delay-mean="0.04012" delay-worst="0.2531" slew-mean="0.02272" energy-mean="0.04434" noise-rms="0.05265"/>
      <fall current="1.60671" elasticity="0.901741" ramp="0.211496" capacitance="2.54231" fixed="-0.620952" slew-share="0.0312362" slew-root="0.0474056" slew-step="2.80274" slew-fixed="-3.27369" slew-mixed="0.509236" slew-input="0.151397"/>
      <rise current="1.83931" elasticity="0.966335" ramp="0.364159" capacitance="1.32005" fixed="0.393" slew-share="-0.0599699" slew-root="0.392539" slew-step="3.0912" slew-fixed="0.42479" slew-mixed="0.75608" slew-input="0.11933"/>
      <noise state="1" voh="0.82729" vih="0.65785" vih1="0.22405" vil="0.31683" vil1="0.28753" vol="0.064338"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.870028" energy="0.944873" short-circuit="0.130092">
      <unseen delay-mean="0.02702" delay-worst="0.1398" slew-mean="0.02537" energy-mean="0.02766" noise-rms="0.02025"/>
      <fall current="1.54544" elasticity="0.785798" ramp="0.157975" capacitance="1.85424" fixed="-0.6087" slew-share="0.138134" slew-root="0.113271" slew-step="2.78047" slew-fixed="-1.65058" slew-mixed="0.383462" slew-input="0.0455997"/>
      <rise current="1.91722" elasticity="1.06384" ramp="0.555939" capacitance="1.06624" fixed="0.286083" slew-share="-0.148596" slew-root="0.52223" slew-step="3.28969" slew-fixed="-1.00782" slew-mixed="0.958995" slew-input="0.0228733"/>
      <noise state="6" voh="0.78489" vih="0.6844" vih1="0.1254" vil="0.48145" vil1="0.21801" vol="0.046624"/>
    </input>
    <input state="5" capacitance="0.879532" energy="1.17037" short-circuit="0.159142">
      <unseen delay-mean="0.03644" delay-worst="0.1476" slew-mean="0.02197" energy-mean="0.04125" noise-rms="0.009772"/>
      <fall current="1.63715" elasticity="0.802136" ramp="1.65792" capacitance="1.36679" fixed="0.0112095" slew-share="-0.134501" slew-root="0.303176" slew-step="2.90798" slew-fixed="-0.648745" slew-mixed="0.445225" slew-input="0.102935"/>
      <rise current="1.89168" elasticity="1.00687" ramp="0.569463" capacitance="1.17766" fixed="0.429055" slew-share="-0.134663" slew-root="0.493306" slew-step="3.17016" slew-fixed="0.147791" slew-mixed="1.06692" slew-input="0.0489991"/>
      <noise state="5" voh="0.77141" vih="0.68945" vih1="0.15376" vil="0.43909" vil1="0.28878" vol="0.048038"/>
    </input>
    <input state="3" capacitance="0.927648" energy="1.27784" short-circuit="0.203509">
      <unseen delay-mean="0.05096" delay-worst="0.2517" slew-mean="0.03974" energy-mean="0.05112" noise-rms="0.05883"/>
      <fall current="1.51142" elasticity="0.771623" ramp="0.852269" capacitance="2.82258" fixed="-0.803318" slew-share="0.0067561" slew-root="0.00112823" slew-step="2.71272" slew-fixed="-3.1522" slew-mixed="0.0212857" slew-input="0.211243"/>
      <rise current="1.89895" elasticity="1.11806" ramp="0.552462" capacitance="1.20913" fixed="0.337454" slew-share="-0.124763" slew-root="0.485737" slew-step="3.05574" slew-fixed="1.19465" slew-mixed="1.25328" slew-input="0.0807647"/>
      <noise state="3" voh="0.8053" vih="0.68842" vih1="0.1595" vil="0.3435" vil1="0.35931" vol="0.049185"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.866634" energy="0.897392" short-circuit="0.135922">
      <unseen delay-mean="0.02383" delay-worst="0.1235" slew-mean="0.0217" energy-mean="0.03028" noise-rms="0.01374"/>
      <fall current="1.51462" elasticity="0.81965" ramp="0.0465981" capacitance="0.949527" fixed="-0.122757" slew-share="0.204571" slew-root="0.0401608" slew-step="2.72414" slew-fixed="0.038495" slew-mixed="0.305257" slew-input="0.0557966"/>
      <rise current="1.92644" elasticity="0.984273" ramp="0.586931" capacitance="1.16982" fixed="0.140992" slew-share="-0.169107" slew-root="0.545834" slew-step="3.31751" slew-fixed="-1.09075" slew-mixed="0.848484" slew-input="0.0188161"/>
      <noise state="14" voh="0.79083" vih="0.70402" vih1="0.10764" vil="0.51646" vil1="0.19525" vol="0.040902"/>
    </input>
    <input state="13" capacitance="0.868339" energy="1.10455" short-circuit="0.154753">
      <unseen delay-mean="0.0259" delay-worst="0.0854" slew-mean="0.0177" energy-mean="0.03339" noise-rms="0.01377"/>
      <fall current="1.51529" elasticity="0.797603" ramp="0.197596" capacitance="1.00257" fixed="0.0655034" slew-share="0.159918" slew-root="0.000466035" slew-step="2.72183" slew-fixed="0.0214778" slew-mixed="0.337756" slew-input="0.0962045"/>
      <rise current="1.89721" elasticity="0.966813" ramp="0.578422" capacitance="1.38306" fixed="0.133243" slew-share="-0.159678" slew-root="0.528485" slew-step="3.2067" slew-fixed="-0.589615" slew-mixed="1.03404" slew-input="0.0322768"/>
      <noise state="13" voh="0.7787" vih="0.70434" vih1="0.13969" vil="0.48758" vil1="0.27789" vol="0.048264"/>
    </input>
    <input state="11" capacitance="0.87584" energy="1.23625" short-circuit="0.189016">
      <unseen delay-mean="0.02955" delay-worst="0.1025" slew-mean="0.03287" energy-mean="0.04483" noise-rms="0.01032"/>
      <fall current="1.4883" elasticity="0.742623" ramp="0.705508" capacitance="1.92774" fixed="-0.408792" slew-share="0.07513" slew-root="0.000934325" slew-step="2.72013" slew-fixed="-1.7755" slew-mixed="0.143333" slew-input="0.158097"/>
      <rise current="1.92188" elasticity="1.05612" ramp="0.625424" capacitance="0.87045" fixed="0.563099" slew-share="-0.14438" slew-root="0.504015" slew-step="3.11314" slew-fixed="1.40956" slew-mixed="1.276" slew-input="0.0512902"/>
      <noise state="11" voh="0.76533" vih="0.70753" vih1="0.11683" vil="0.45096" vil1="0.30727" vol="0.04272"/>
    </input>
    <input state="7" capacitance="0.925993" energy="1.41282" short-circuit="0.221706">
      <unseen delay-mean="0.02614" delay-worst="0.08661" slew-mean="0.02419" energy-mean="0.04443" noise-rms="0.08006"/>
      <fall current="1.50965" elasticity="0.751169" ramp="0.706121" capacitance="2.22041" fixed="-0.543884" slew-share="0.0556613" slew-root="0.000875913" slew-step="2.73071" slew-fixed="-2.19647" slew-mixed="0.156063" slew-input="0.177264"/>
      <rise current="1.92251" elasticity="1.02484" ramp="0.428261" capacitance="1.23095" fixed="0.209907" slew-share="-0.139911" slew-root="0.558001" slew-step="3.15507" slew-fixed="1.37585" slew-mixed="1.48591" slew-input="0.0508403"/>
      <noise state="7" voh="0.78498" vih="0.70556" vih1="0.11735" vil="0.3949" vil1="0.4164" vol="0.04242"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.873878" energy="1.46377" short-circuit="0.127252">
      <unseen delay-mean="0.02517" delay-worst="0.07558" slew-mean="0.02078" energy-mean="0.03774" noise-rms="0.01774"/>
      <fall current="1.88422" elasticity="1.0014" ramp="0.3718" capacitance="1.27882" fixed="0.448215" slew-share="-0.0896166" slew-root="0.452436" slew-step="3.12709" slew-fixed="0.326219" slew-mixed="1.15748" slew-input="0.0384922"/>
      <rise current="1.61071" elasticity="0.832513" ramp="0.175101" capacitance="2.87304" fixed="-0.682897" slew-share="0.0786799" slew-root="0.187096" slew-step="2.867" slew-fixed="-2.45509" slew-mixed="0.532945" slew-input="0.0497791"/>
      <noise state="0" voh="0.82965" vih="0.51671" vih1="0.29671" vil="0.26841" vil1="0.2398" vol="0.10846"/>
      <noise state="2" voh="0.84317" vih="0.46564" vih1="0.28182" vil="0.23931" vil1="0.19507" vol="0.12616"/>
      <noise state="4" voh="0.84287" vih="0.46806" vih1="0.2885" vil="0.24254" vil1="0.19566" vol="0.12304"/>
    </input>
    <input state="4" capacitance="0.893009" energy="1.41852" short-circuit="0.160636">
      <unseen delay-mean="0.02499" delay-worst="0.1587" slew-mean="0.01787" energy-mean="0.03809" noise-rms="0.05023"/>
      <fall current="1.62615" elasticity="0.899045" ramp="0.00305605" capacitance="2.49959" fixed="-0.40778" slew-share="0.0710704" slew-root="0.189038" slew-step="2.85827" slew-fixed="-1.4607" slew-mixed="0.349842" slew-input="0.142398"/>
      <rise current="1.64069" elasticity="0.853147" ramp="0.286354" capacitance="1.61799" fixed="0.164227" slew-share="-0.0821493" slew-root="0.17986" slew-step="2.86889" slew-fixed="-1.43127" slew-mixed="0.852672" slew-input="0.0683629"/>
      <noise state="4" voh="0.79637" vih="0.65362" vih1="0.19496" vil="0.34453" vil1="0.36125" vol="0.060921"/>
    </input>
    <input state="2" capacitance="0.940382" energy="1.55967" short-circuit="0.217086">
      <unseen delay-mean="0.03692" delay-worst="0.2486" slew-mean="0.02026" energy-mean="0.0495" noise-rms="0.03501"/>
      <fall current="1.59103" elasticity="0.867163" ramp="0.113572" capacitance="3.62423" fixed="-0.930545" slew-share="-0.000393504" slew-root="0.0733301" slew-step="2.81683" slew-fixed="-3.46915" slew-mixed="0.0142454" slew-input="0.342073"/>
      <rise current="1.59873" elasticity="0.805394" ramp="0.278346" capacitance="2.57862" fixed="-0.157661" slew-share="-0.0284172" slew-root="0.0968947" slew-step="2.83904" slew-fixed="-1.57181" slew-mixed="0.0136175" slew-input="0.321935"/>
      <noise state="2" voh="0.83332" vih="0.63869" vih1="0.28622" vil="0.24519" vil1="0.26074" vol="0.059522"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.826361" energy="1.35537" short-circuit="0.125719">
      <unseen delay-mean="0.03061" delay-worst="0.2742" slew-mean="0.01849" energy-mean="0.03143" noise-rms="0.03213"/>
      <fall current="1.69323" elasticity="0.907676" ramp="0.0221104" capacitance="0.965117" fixed="0.392556" slew-share="0.0247998" slew-root="0.282856" slew-step="2.92036" slew-fixed="0.782751" slew-mixed="0.815472" slew-input="0.056243"/>
      <rise current="1.71077" elasticity="0.863647" ramp="0.313397" capacitance="1.87531" fixed="-0.135738" slew-share="-0.0345286" slew-root="0.363342" slew-step="3.0148" slew-fixed="-1.05654" slew-mixed="0.670425" slew-input="0.0473769"/>
      <noise state="2" voh="0.77894" vih="0.61444" vih1="0.27201" vil="0.37925" vil1="0.31171" vol="0.074415"/>
      <noise state="6" voh="0.79283" vih="0.57029" vih1="0.30624" vil="0.3326" vil1="0.30932" vol="0.10217"/>
      <noise state="10" voh="0.8126" vih="0.55993" vih1="0.30776" vil="0.32588" vil1="0.30934" vol="0.12025"/>
    </input>
    <input state="5" capacitance="0.894718" energy="1.5133" short-circuit="0.155356">
      <unseen delay-mean="0.01647" delay-worst="0.0587" slew-mean="0.01897" energy-mean="0.03061" noise-rms="0.04586"/>
      <fall current="1.63698" elasticity="0.816224" ramp="0.208437" capacitance="2.52329" fixed="-0.492924" slew-share="-0.0866811" slew-root="0.19332" slew-step="2.87745" slew-fixed="-2.13414" slew-mixed="0.700067" slew-input="0.0747583"/>
      <rise current="1.59316" elasticity="0.81451" ramp="0.0353302" capacitance="4.48765" fixed="-1.77027" slew-share="0.0641027" slew-root="0.18689" slew-step="2.86443" slew-fixed="-4.96968" slew-mixed="0.233426" slew-input="0.138723"/>
      <noise state="1" voh="0.83126" vih="0.60982" vih1="0.28901" vil="0.27338" vil1="0.27424" vol="0.083033"/>
      <noise state="5" voh="0.83448" vih="0.53915" vih1="0.35082" vil="0.25809" vil1="0.23425" vol="0.12082"/>
      <noise state="9" voh="0.83268" vih="0.54287" vih1="0.35139" vil="0.24971" vil1="0.23732" vol="0.11302"/>
    </input>
    <input state="9" capacitance="0.887671" energy="1.61924" short-circuit="0.155358">
      <unseen delay-mean="0.02338" delay-worst="0.1203" slew-mean="0.0233" energy-mean="0.03782" noise-rms="0.02529"/>
      <fall current="1.60068" elasticity="0.814943" ramp="0.0206673" capacitance="2.55217" fixed="-0.421867" slew-share="0.0840044" slew-root="0.173211" slew-step="2.83672" slew-fixed="-0.835981" slew-mixed="0.30558" slew-input="0.153254"/>
      <rise current="1.66644" elasticity="0.936549" ramp="0.22326" capacitance="2.24128" fixed="-0.109798" slew-share="-0.0888618" slew-root="0.19407" slew-step="2.90098" slew-fixed="-1.76053" slew-mixed="0.645369" slew-input="0.0767857"/>
      <noise state="8" voh="0.7603" vih="0.65411" vih1="0.21068" vil="0.40198" vil1="0.32667" vol="0.053789"/>
      <noise state="9" voh="0.7935" vih="0.65726" vih1="0.21065" vil="0.34857" vil1="0.35765" vol="0.0623"/>
      <noise state="10" voh="0.78004" vih="0.65583" vih1="0.22372" vil="0.35102" vil1="0.35089" vol="0.057481"/>
    </input>
    <input state="5" capacitance="0.93699" energy="1.77266" short-circuit="0.1995">
      <unseen delay-mean="0.04422" delay-worst="0.1893" slew-mean="0.03315" energy-mean="0.035" noise-rms="0.03266"/>
      <fall current="1.69535" elasticity="0.842285" ramp="0.566937" capacitance="6.45461" fixed="-2.9931" slew-share="-0.147556" slew-root="0.322847" slew-step="3.0113" slew-fixed="-8.26591" slew-mixed="0.191085" slew-input="0.294638"/>
      <rise current="1.64054" elasticity="0.801325" ramp="0.216753" capacitance="8.8805" fixed="-4.10683" slew-share="-0.0457745" slew-root="0.143426" slew-step="2.87801" slew-fixed="-12.2467" slew-mixed="0.0932402" slew-input="0.30097"/>
      <noise state="4" voh="0.83015" vih="0.65043" vih1="0.25454" vil="0.27312" vil1="0.28548" vol="0.059464"/>
      <noise state="5" voh="0.83855" vih="0.65136" vih1="0.2632" vil="0.25551" vil1="0.27707" vol="0.064064"/>
      <noise state="6" voh="0.83704" vih="0.64684" vih1="0.28381" vil="0.24827" vil1="0.27063" vol="0.061522"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.86851" energy="1.3256" short-circuit="0.129926">
      <unseen delay-mean="0.02506" delay-worst="0.1694" slew-mean="0.01795" energy-mean="0.03151" noise-rms="0.01761"/>
      <fall current="1.94114" elasticity="1.00775" ramp="0.471757" capacitance="1.46152" fixed="0.133064" slew-share="-0.140743" slew-root="0.538947" slew-step="3.25045" slew-fixed="-0.635559" slew-mixed="1.15929" slew-input="0.025239"/>
      <rise current="1.55346" elasticity="0.857117" ramp="0.0235415" capacitance="1.428" fixed="0.0311258" slew-share="0.171667" slew-root="0.0694143" slew-step="2.76152" slew-fixed="0.0663264" slew-mixed="0.395853" slew-input="0.0558265"/>
      <noise state="0" voh="0.85064" vih="0.43737" vih1="0.25347" vil="0.22755" vil1="0.16105" vol="0.12154"/>
      <noise state="4" voh="0.85059" vih="0.41144" vih1="0.25002" vil="0.20993" vil1="0.14708" vol="0.12683"/>
      <noise state="8" voh="0.85378" vih="0.41236" vih1="0.25133" vil="0.21228" vil1="0.15039" vol="0.12089"/>
    </input>
    <input state="4" capacitance="0.878673" energy="1.5096" short-circuit="0.16373">
      <unseen delay-mean="0.02991" delay-worst="0.1247" slew-mean="0.01743" energy-mean="0.03267" noise-rms="0.01839"/>
      <fall current="1.90579" elasticity="0.963507" ramp="0.393617" capacitance="1.87159" fixed="0.0423176" slew-share="-0.118927" slew-root="0.506189" slew-step="3.1742" slew-fixed="-0.0762442" slew-mixed="1.05225" slew-input="0.0584459"/>
      <rise current="1.53381" elasticity="0.789421" ramp="0.0716304" capacitance="1.58455" fixed="0.1445" slew-share="0.129939" slew-root="0.000474983" slew-step="2.75018" slew-fixed="-0.189247" slew-mixed="0.341612" slew-input="0.118295"/>
      <noise state="0" voh="0.84184" vih="0.5148" vih1="0.31097" vil="0.22385" vil1="0.18077" vol="0.10373"/>
      <noise state="4" voh="0.85319" vih="0.4596" vih1="0.28692" vil="0.21183" vil1="0.15778" vol="0.13011"/>
      <noise state="8" voh="0.85401" vih="0.46359" vih1="0.28009" vil="0.21596" vil1="0.14674" vol="0.12445"/>
    </input>
    <input state="8" capacitance="0.891888" energy="1.50774" short-circuit="0.181394">
      <unseen delay-mean="0.02527" delay-worst="0.08381" slew-mean="0.02063" energy-mean="0.04798" noise-rms="0.07414"/>
      <fall current="1.56084" elasticity="0.83862" ramp="0.000801772" capacitance="5.08404" fixed="-2.2588" slew-share="0.0324585" slew-root="0.185836" slew-step="2.77404" slew-fixed="-5.54481" slew-mixed="0.0402808" slew-input="0.247256"/>
      <rise current="1.56412" elasticity="0.766373" ramp="0.324219" capacitance="1.69878" fixed="-0.0343322" slew-share="-0.0759499" slew-root="0.123081" slew-step="2.81309" slew-fixed="-1.44099" slew-mixed="0.415092" slew-input="0.17704"/>
      <noise state="8" voh="0.80917" vih="0.647" vih1="0.26727" vil="0.27816" vil1="0.34066" vol="0.056938"/>
    </input>
    <input state="4" capacitance="0.944472" energy="1.62373" short-circuit="0.240284">
      <unseen delay-mean="0.03754" delay-worst="0.2214" slew-mean="0.02648" energy-mean="0.04474" noise-rms="0.04684"/>
      <fall current="1.70151" elasticity="1.0279" ramp="0.386835" capacitance="1.56975" fixed="0.380144" slew-share="-0.0990967" slew-root="0.205442" slew-step="2.91042" slew-fixed="0.80623" slew-mixed="0.0208328" slew-input="0.389585"/>
      <rise current="1.51288" elasticity="0.669719" ramp="0.433444" capacitance="3.9814" fixed="-1.27756" slew-share="0.0231869" slew-root="0.00038627" slew-step="2.75301" slew-fixed="-4.56821" slew-mixed="0.0040157" slew-input="0.469048"/>
      <noise state="4" voh="0.83419" vih="0.61904" vih1="0.32709" vil="0.23276" vil1="0.20403" vol="0.065761"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.864615" energy="1.67383" short-circuit="0.128873">
      <unseen delay-mean="0.02339" delay-worst="0.1759" slew-mean="0.01632" energy-mean="0.0313" noise-rms="0.01576"/>
      <fall current="1.866" elasticity="0.862455" ramp="0.340262" capacitance="2.03916" fixed="-0.068715" slew-share="-0.124115" slew-root="0.505508" slew-step="3.20269" slew-fixed="-0.424274" slew-mixed="1.00415" slew-input="0.0323093"/>
      <rise current="1.53851" elasticity="0.781208" ramp="0.0304288" capacitance="2.76" fixed="-0.59378" slew-share="0.155143" slew-root="0.093105" slew-step="2.77695" slew-fixed="-1.50689" slew-mixed="0.313509" slew-input="0.0617977"/>
      <noise state="0" voh="0.84601" vih="0.46501" vih1="0.281" vil="0.24272" vil1="0.19934" vol="0.12616"/>
      <noise state="2" voh="0.84469" vih="0.43741" vih1="0.2866" vil="0.22655" vil1="0.18703" vol="0.12265"/>
      <noise state="4" voh="0.85025" vih="0.43604" vih1="0.26499" vil="0.22673" vil1="0.17102" vol="0.12313"/>
      <noise state="8" voh="0.85008" vih="0.43547" vih1="0.27336" vil="0.22656" vil1="0.1807" vol="0.1242"/>
      <noise state="10" voh="0.85165" vih="0.41049" vih1="0.24971" vil="0.20985" vil1="0.15024" vol="0.12684"/>
      <noise state="12" voh="0.84806" vih="0.41767" vih1="0.27778" vil="0.21705" vil1="0.17423" vol="0.11732"/>
      <noise state="16" voh="0.84795" vih="0.43824" vih1="0.27599" vil="0.22717" vil1="0.17407" vol="0.12189"/>
      <noise state="18" voh="0.85014" vih="0.41069" vih1="0.24704" vil="0.20893" vil1="0.14657" vol="0.12908"/>
      <noise state="20" voh="0.85293" vih="0.41311" vih1="0.25091" vil="0.21221" vil1="0.14948" vol="0.12191"/>
    </input>
    <input state="12" capacitance="0.833404" energy="1.70924" short-circuit="0.145916">
      <unseen delay-mean="0.03012" delay-worst="0.2177" slew-mean="0.01335" energy-mean="0.03448" noise-rms="0.02939"/>
      <fall current="1.6901" elasticity="0.897887" ramp="0.241781" capacitance="2.03643" fixed="-0.028539" slew-share="-0.0164453" slew-root="0.309263" slew-step="2.94963" slew-fixed="-0.17162" slew-mixed="0.554796" slew-input="0.105419"/>
      <rise current="1.55186" elasticity="0.801681" ramp="0.0911022" capacitance="1.79591" fixed="0.131229" slew-share="0.0250827" slew-root="0.0891842" slew-step="2.77135" slew-fixed="-0.633928" slew-mixed="0.490434" slew-input="0.104027"/>
      <noise state="4" voh="0.78666" vih="0.61578" vih1="0.2747" vil="0.31077" vil1="0.33958" vol="0.069422"/>
      <noise state="12" voh="0.80815" vih="0.56773" vih1="0.30837" vil="0.28009" vil1="0.31824" vol="0.096386"/>
      <noise state="20" voh="0.81385" vih="0.57128" vih1="0.31221" vil="0.27111" vil1="0.29574" vol="0.097836"/>
    </input>
    <input state="10" capacitance="0.896668" energy="1.87763" short-circuit="0.184649">
      <unseen delay-mean="0.02782" delay-worst="0.1794" slew-mean="0.01897" energy-mean="0.03581" noise-rms="0.06068"/>
      <fall current="1.67287" elasticity="0.869328" ramp="0.271118" capacitance="2.07725" fixed="0.158462" slew-share="-0.103745" slew-root="0.208105" slew-step="2.90189" slew-fixed="-0.284153" slew-mixed="0.693109" slew-input="0.131619"/>
      <rise current="1.53721" elasticity="0.777447" ramp="0.0146899" capacitance="2.31192" fixed="-0.0118411" slew-share="0.11248" slew-root="0.000404074" slew-step="2.7678" slew-fixed="-0.517494" slew-mixed="0.0252594" slew-input="0.255949"/>
      <noise state="2" voh="0.82737" vih="0.60426" vih1="0.28787" vil="0.24115" vil1="0.31422" vol="0.078822"/>
      <noise state="10" voh="0.85099" vih="0.54176" vih1="0.37885" vil="0.2167" vil1="0.1602" vol="0.12359"/>
      <noise state="18" voh="0.84987" vih="0.55092" vih1="0.3547" vil="0.21671" vil1="0.14673" vol="0.11015"/>
    </input>
    <input state="18" capacitance="0.889299" energy="1.95319" short-circuit="0.178322">
      <unseen delay-mean="0.04288" delay-worst="0.5496" slew-mean="0.01817" energy-mean="0.03164" noise-rms="0.05669"/>
      <fall current="1.71072" elasticity="0.86844" ramp="0.549063" capacitance="5.76422" fixed="-2.45551" slew-share="-0.107617" slew-root="0.429844" slew-step="2.98587" slew-fixed="-5.56418" slew-mixed="0.172454" slew-input="0.236803"/>
      <rise current="1.54296" elasticity="0.770701" ramp="0.0474857" capacitance="3.80418" fixed="-1.07152" slew-share="-0.0301789" slew-root="0.0667282" slew-step="2.79388" slew-fixed="-4.42085" slew-mixed="0.208365" slew-input="0.208505"/>
      <noise state="16" voh="0.78898" vih="0.64653" vih1="0.26922" vil="0.31053" vil1="0.33718" vol="0.056197"/>
      <noise state="18" voh="0.81245" vih="0.64747" vih1="0.27693" vil="0.2761" vil1="0.34808" vol="0.056738"/>
      <noise state="20" voh="0.79988" vih="0.64068" vih1="0.28044" vil="0.27893" vil1="0.33464" vol="0.054911"/>
    </input>
    <input state="10" capacitance="0.938326" energy="2.13167" short-circuit="0.225641">
      <unseen delay-mean="0.04095" delay-worst="0.232" slew-mean="0.02576" energy-mean="0.04224" noise-rms="0.03314"/>
      <fall current="1.72946" elasticity="0.942467" ramp="0.255955" capacitance="5.07643" fixed="-1.763" slew-share="-0.146925" slew-root="0.314173" slew-step="2.96126" slew-fixed="-4.3563" slew-mixed="0.475281" slew-input="0.292192"/>
      <rise current="1.53955" elasticity="0.772372" ramp="0.622813" capacitance="4.09089" fixed="-1.03764" slew-share="-0.0121495" slew-root="0.0423739" slew-step="2.78537" slew-fixed="-4.06197" slew-mixed="0.00350368" slew-input="0.450015"/>
      <noise state="8" voh="0.83841" vih="0.64487" vih1="0.29908" vil="0.23592" vil1="0.27617" vol="0.06101"/>
      <noise state="10" voh="0.83817" vih="0.64494" vih1="0.31406" vil="0.22774" vil1="0.29787" vol="0.058819"/>
      <noise state="12" voh="0.83781" vih="0.64322" vih1="0.30578" vil="0.22608" vil1="0.28028" vol="0.058863"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.813536" energy="1.54359" short-circuit="0.124494">
      <unseen delay-mean="0.02048" delay-worst="0.1259" slew-mean="0.02388" energy-mean="0.0253" noise-rms="0.03293"/>
      <fall current="1.76219" elasticity="0.911572" ramp="0.24045" capacitance="2.09678" fixed="-0.326266" slew-share="-0.0748019" slew-root="0.426375" slew-step="3.0382" slew-fixed="-0.763396" slew-mixed="0.646312" slew-input="0.0540033"/>
      <rise current="1.55731" elasticity="0.742915" ramp="0.181598" capacitance="3.94919" fixed="-1.56362" slew-share="0.0415846" slew-root="0.20837" slew-step="2.8554" slew-fixed="-4.33588" slew-mixed="0.270208" slew-input="0.0657193"/>
      <noise state="2" voh="0.78721" vih="0.57381" vih1="0.30556" vil="0.33583" vil1="0.30442" vol="0.097042"/>
      <noise state="6" voh="0.82535" vih="0.51729" vih1="0.3068" vil="0.28887" vil1="0.29073" vol="0.1332"/>
      <noise state="10" voh="0.79987" vih="0.52958" vih1="0.31824" vil="0.29825" vil1="0.29315" vol="0.11626"/>
      <noise state="18" voh="0.79902" vih="0.52847" vih1="0.31197" vil="0.29621" vil1="0.29196" vol="0.11607"/>
      <noise state="22" voh="0.81186" vih="0.49687" vih1="0.31464" vil="0.27323" vil1="0.27209" vol="0.12549"/>
      <noise state="26" voh="0.83065" vih="0.49174" vih1="0.31449" vil="0.26973" vil1="0.27852" vol="0.13279"/>
      <noise state="34" voh="0.81564" vih="0.52282" vih1="0.31687" vil="0.29293" vil1="0.29317" vol="0.12665"/>
      <noise state="38" voh="0.82861" vih="0.48928" vih1="0.30731" vil="0.26518" vil1="0.26907" vol="0.13499"/>
      <noise state="42" voh="0.82405" vih="0.49235" vih1="0.31557" vil="0.26867" vil1="0.27809" vol="0.13189"/>
    </input>
    <input state="21" capacitance="0.887525" energy="1.67846" short-circuit="0.151358">
      <unseen delay-mean="0.01489" delay-worst="0.06396" slew-mean="0.0179" energy-mean="0.03164" noise-rms="0.02988"/>
      <fall current="1.67052" elasticity="0.820185" ramp="0.123287" capacitance="2.36253" fixed="-0.360356" slew-share="-0.114153" slew-root="0.236001" slew-step="2.93111" slew-fixed="-1.42102" slew-mixed="0.742019" slew-input="0.0504559"/>
      <rise current="1.56395" elasticity="0.834227" ramp="0.0211338" capacitance="2.78063" fixed="-0.538601" slew-share="0.141249" slew-root="0.0953633" slew-step="2.80063" slew-fixed="-1.26648" slew-mixed="0.170591" slew-input="0.130598"/>
      <noise state="1" voh="0.84033" vih="0.54874" vih1="0.34774" vil="0.24206" vil1="0.21684" vol="0.11662"/>
      <noise state="5" voh="0.84511" vih="0.4966" vih1="0.36991" vil="0.22619" vil1="0.18988" vol="0.13927"/>
      <noise state="9" voh="0.84777" vih="0.49153" vih1="0.36715" vil="0.22913" vil1="0.189" vol="0.14758"/>
      <noise state="17" voh="0.84787" vih="0.49955" vih1="0.35321" vil="0.22902" vil1="0.17437" vol="0.13955"/>
      <noise state="21" voh="0.85107" vih="0.46936" vih1="0.33114" vil="0.2147" vil1="0.13715" vol="0.14215"/>
      <noise state="25" voh="0.8529" vih="0.44926" vih1="0.33769" vil="0.21269" vil1="0.16192" vol="0.16316"/>
      <noise state="33" voh="0.84741" vih="0.49567" vih1="0.35802" vil="0.22535" vil1="0.18591" vol="0.14373"/>
      <noise state="37" voh="0.85115" vih="0.45657" vih1="0.3509" vil="0.21105" vil1="0.15505" vol="0.15487"/>
      <noise state="41" voh="0.85048" vih="0.46061" vih1="0.32998" vil="0.21539" vil1="0.14413" vol="0.14867"/>
    </input>
    <input state="25" capacitance="0.83102" energy="1.82579" short-circuit="0.139023">
      <unseen delay-mean="0.02576" delay-worst="0.1213" slew-mean="0.02031" energy-mean="0.03385" noise-rms="0.03779"/>
      <fall current="1.74305" elasticity="0.984693" ramp="0.139503" capacitance="2.87662" fixed="-0.662903" slew-share="-0.0385605" slew-root="0.372287" slew-step="2.99917" slew-fixed="-1.46307" slew-mixed="0.585309" slew-input="0.106253"/>
      <rise current="1.60156" elasticity="0.794579" ramp="0.585041" capacitance="2.95604" fixed="-0.547365" slew-share="-0.0681891" slew-root="0.213518" slew-step="2.88169" slew-fixed="-2.33598" slew-mixed="0.326635" slew-input="0.109497"/>
      <noise state="8" voh="0.79177" vih="0.61571" vih1="0.2575" vil="0.33692" vil1="0.33126" vol="0.07821"/>
      <noise state="9" voh="0.80452" vih="0.6142" vih1="0.26189" vil="0.30233" vil1="0.34046" vol="0.077475"/>
      <noise state="10" voh="0.79963" vih="0.61019" vih1="0.2788" vil="0.31353" vil1="0.34603" vol="0.082309"/>
      <noise state="24" voh="0.80779" vih="0.56315" vih1="0.32193" vil="0.30669" vil1="0.32336" vol="0.10822"/>
      <noise state="25" voh="0.81799" vih="0.56559" vih1="0.31471" vil="0.27258" vil1="0.30342" vol="0.10612"/>
      <noise state="26" voh="0.81045" vih="0.56853" vih1="0.31738" vil="0.27581" vil1="0.30787" vol="0.098024"/>
      <noise state="40" voh="0.80749" vih="0.56648" vih1="0.31431" vil="0.30018" vil1="0.31605" vol="0.10649"/>
      <noise state="41" voh="0.82297" vih="0.56547" vih1="0.31965" vil="0.2729" vil1="0.28465" vol="0.10742"/>
      <noise state="42" voh="0.83029" vih="0.56188" vih1="0.31567" vil="0.27183" vil1="0.28309" vol="0.1154"/>
    </input>
    <input state="21" capacitance="0.895472" energy="1.93195" short-circuit="0.17651">
      <unseen delay-mean="0.0219" delay-worst="0.1149" slew-mean="0.01702" energy-mean="0.03089" noise-rms="0.04304"/>
      <fall current="1.65622" elasticity="0.889237" ramp="0.187101" capacitance="2.62266" fixed="-0.290207" slew-share="-0.0876948" slew-root="0.183929" slew-step="2.86916" slew-fixed="-0.913732" slew-mixed="0.559036" slew-input="0.155592"/>
      <rise current="1.52561" elasticity="0.774584" ramp="0.094647" capacitance="3.5231" fixed="-0.735653" slew-share="0.0963703" slew-root="0.0015781" slew-step="2.76606" slew-fixed="-2.6603" slew-mixed="0.0148438" slew-input="0.257227"/>
      <noise state="4" voh="0.8419" vih="0.59868" vih1="0.34001" vil="0.25593" vil1="0.23933" vol="0.10051"/>
      <noise state="5" voh="0.84078" vih="0.60311" vih1="0.3393" vil="0.23336" vil1="0.24087" vol="0.08612"/>
      <noise state="6" voh="0.84201" vih="0.60412" vih1="0.32555" vil="0.23777" vil1="0.2522" vol="0.092295"/>
      <noise state="20" voh="0.84661" vih="0.54375" vih1="0.37813" vil="0.23392" vil1="0.19905" vol="0.12605"/>
      <noise state="21" voh="0.85279" vih="0.54288" vih1="0.36555" vil="0.21915" vil1="0.15475" vol="0.12936"/>
      <noise state="22" voh="0.85154" vih="0.54369" vih1="0.36527" vil="0.21573" vil1="0.17232" vol="0.12446"/>
      <noise state="36" voh="0.84648" vih="0.54325" vih1="0.37329" vil="0.23425" vil1="0.20522" vol="0.12701"/>
      <noise state="37" voh="0.84882" vih="0.54523" vih1="0.36968" vil="0.21696" vil1="0.15526" vol="0.11151"/>
      <noise state="38" voh="0.85236" vih="0.53555" vih1="0.37143" vil="0.21656" vil1="0.16864" vol="0.13584"/>
    </input>
    <input state="37" capacitance="0.883804" energy="2.02508" short-circuit="0.169549">
      <unseen delay-mean="0.02786" delay-worst="0.1282" slew-mean="0.02073" energy-mean="0.02929" noise-rms="0.04264"/>
      <fall current="1.62589" elasticity="0.800022" ramp="0.197231" capacitance="4.50913" fixed="-1.53445" slew-share="-0.00614141" slew-root="0.275118" slew-step="2.87175" slew-fixed="-3.04374" slew-mixed="0.106615" slew-input="0.256891"/>
      <rise current="1.61997" elasticity="0.89752" ramp="0.456245" capacitance="3.39998" fixed="-0.731802" slew-share="-0.114687" slew-root="0.172172" slew-step="2.86525" slew-fixed="-3.24578" slew-mixed="0.230207" slew-input="0.203083"/>
      <noise state="32" voh="0.7836" vih="0.65513" vih1="0.21637" vil="0.35153" vil1="0.36" vol="0.059165"/>
      <noise state="33" voh="0.80332" vih="0.65241" vih1="0.24719" vil="0.30837" vil1="0.33343" vol="0.061292"/>
      <noise state="34" voh="0.78635" vih="0.646" vih1="0.23963" vil="0.32044" vil1="0.37277" vol="0.058766"/>
      <noise state="36" voh="0.80371" vih="0.6537" vih1="0.24687" vil="0.30668" vil1="0.34461" vol="0.059725"/>
      <noise state="37" voh="0.80573" vih="0.64677" vih1="0.25457" vil="0.28361" vil1="0.34032" vol="0.05788"/>
      <noise state="38" voh="0.80563" vih="0.63976" vih1="0.22591" vil="0.28713" vil1="0.35399" vol="0.059511"/>
      <noise state="40" voh="0.78452" vih="0.64508" vih1="0.24977" vil="0.31541" vil1="0.3654" vol="0.056496"/>
      <noise state="41" voh="0.81484" vih="0.63984" vih1="0.30508" vil="0.28986" vil1="0.31558" vol="0.06755"/>
      <noise state="42" voh="0.82351" vih="0.65458" vih1="0.26369" vil="0.27405" vil1="0.32322" vol="0.059885"/>
    </input>
    <input state="21" capacitance="0.938168" energy="2.10963" short-circuit="0.221117">
      <unseen delay-mean="0.03124" delay-worst="0.207" slew-mean="0.02157" energy-mean="0.04213" noise-rms="0.03862"/>
      <fall current="1.63388" elasticity="0.838279" ramp="0.287054" capacitance="4.13651" fixed="-1.14944" slew-share="-0.0946976" slew-root="0.196796" slew-step="2.86636" slew-fixed="-2.47839" slew-mixed="0.0185438" slew-input="0.429699"/>
      <rise current="1.54827" elasticity="0.788064" ramp="0.140534" capacitance="3.81979" fixed="-0.798663" slew-share="0.0380645" slew-root="0.000485591" slew-step="2.77041" slew-fixed="-3.18584" slew-mixed="0.00338593" slew-input="0.43795"/>
      <noise state="16" voh="0.83284" vih="0.6368" vih1="0.28848" vil="0.24604" vil1="0.25899" vol="0.059537"/>
      <noise state="17" voh="0.83789" vih="0.64401" vih1="0.28143" vil="0.23597" vil1="0.26152" vol="0.061036"/>
      <noise state="18" voh="0.83748" vih="0.64404" vih1="0.27086" vil="0.23881" vil1="0.25642" vol="0.062043"/>
      <noise state="20" voh="0.82397" vih="0.64097" vih1="0.24509" vil="0.25945" vil1="0.34704" vol="0.063532"/>
      <noise state="21" voh="0.83402" vih="0.6325" vih1="0.27831" vil="0.22345" vil1="0.23923" vol="0.058"/>
      <noise state="22" voh="0.83973" vih="0.65379" vih1="0.28707" vil="0.24235" vil1="0.31299" vol="0.063149"/>
      <noise state="24" voh="0.83606" vih="0.63857" vih1="0.28881" vil="0.23331" vil1="0.25882" vol="0.059063"/>
      <noise state="25" voh="0.83754" vih="0.64492" vih1="0.27784" vil="0.22946" vil1="0.26826" vol="0.059925"/>
      <noise state="26" voh="0.83617" vih="0.62985" vih1="0.32399" vil="0.24057" vil1="0.25968" vol="0.072913"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.813571" energy="1.4829" short-circuit="0.126113">
      <unseen delay-mean="0.02619" delay-worst="0.3365" slew-mean="0.014" energy-mean="0.02437" noise-rms="0.02406"/>
      <fall current="1.58726" elasticity="0.812725" ramp="0.132224" capacitance="1.14305" fixed="0.197294" slew-share="0.0667501" slew-root="0.200594" slew-step="2.82381" slew-fixed="1.10504" slew-mixed="0.483547" slew-input="0.0886115"/>
      <rise current="1.71503" elasticity="0.888527" ramp="0.166907" capacitance="2.47129" fixed="-0.534414" slew-share="-0.0563628" slew-root="0.394439" slew-step="3.02752" slew-fixed="-1.63955" slew-mixed="0.525247" slew-input="0.0491261"/>
      <noise state="6" voh="0.77275" vih="0.66895" vih1="0.18635" vil="0.4548" vil1="0.27004" vol="0.060738"/>
      <noise state="14" voh="0.77389" vih="0.66299" vih1="0.26886" vil="0.44586" vil1="0.30578" vol="0.069484"/>
      <noise state="22" voh="0.77562" vih="0.65694" vih1="0.18725" vil="0.44151" vil1="0.25916" vol="0.05779"/>
      <noise state="30" voh="0.76769" vih="0.63108" vih1="0.27984" vil="0.40784" vil1="0.31664" vol="0.073621"/>
      <noise state="38" voh="0.77283" vih="0.65799" vih1="0.23243" vil="0.44256" vil1="0.29909" vol="0.06089"/>
      <noise state="46" voh="0.77342" vih="0.62929" vih1="0.28569" vil="0.40598" vil1="0.32123" vol="0.084196"/>
      <noise state="54" voh="0.76896" vih="0.63162" vih1="0.26737" vil="0.40669" vil1="0.30926" vol="0.082091"/>
    </input>
    <input state="29" capacitance="0.835482" energy="1.65865" short-circuit="0.143094">
      <unseen delay-mean="0.02225" delay-worst="0.08837" slew-mean="0.019" energy-mean="0.03436" noise-rms="0.03098"/>
      <fall current="1.56062" elasticity="0.847415" ramp="0.260617" capacitance="1.42369" fixed="0.184766" slew-share="0.0198582" slew-root="0.0948376" slew-step="2.75555" slew-fixed="0.597281" slew-mixed="0.435715" slew-input="0.128501"/>
      <rise current="1.66614" elasticity="0.849214" ramp="0.0606321" capacitance="4.2364" fixed="-1.59007" slew-share="-0.0370354" slew-root="0.345027" slew-step="2.96401" slew-fixed="-4.18651" slew-mixed="0.333247" slew-input="0.0978606"/>
      <noise state="5" voh="0.77102" vih="0.66589" vih1="0.23137" vil="0.40323" vil1="0.30183" vol="0.055906"/>
      <noise state="13" voh="0.7793" vih="0.65326" vih1="0.27548" vil="0.38408" vil1="0.31517" vol="0.06796"/>
      <noise state="21" voh="0.77531" vih="0.65835" vih1="0.2514" vil="0.38415" vil1="0.31157" vol="0.060802"/>
      <noise state="29" voh="0.78216" vih="0.62392" vih1="0.31012" vil="0.34113" vil1="0.31287" vol="0.072983"/>
      <noise state="37" voh="0.78411" vih="0.66168" vih1="0.24736" vil="0.37926" vil1="0.31648" vol="0.06683"/>
      <noise state="45" voh="0.78994" vih="0.62592" vih1="0.26649" vil="0.33614" vil1="0.31387" vol="0.073747"/>
      <noise state="53" voh="0.80485" vih="0.6073" vih1="0.30302" vil="0.33611" vil1="0.32044" vol="0.095884"/>
    </input>
    <input state="27" capacitance="0.895805" energy="1.80258" short-circuit="0.179795">
      <unseen delay-mean="0.0407" delay-worst="0.2295" slew-mean="0.02645" energy-mean="0.03573" noise-rms="0.04095"/>
      <fall current="1.55874" elasticity="0.782931" ramp="0.410016" capacitance="3.25945" fixed="-0.921826" slew-share="-0.072763" slew-root="0.103912" slew-step="2.76615" slew-fixed="-2.58595" slew-mixed="0.235474" slew-input="0.230652"/>
      <rise current="1.6781" elasticity="0.832193" ramp="0.290256" capacitance="6.10875" fixed="-2.73526" slew-share="-0.07762" slew-root="0.392619" slew-step="2.98825" slew-fixed="-6.71733" slew-mixed="0.0675697" slew-input="0.221702"/>
      <noise state="3" voh="0.81473" vih="0.66019" vih1="0.22415" vil="0.30812" vil1="0.35952" vol="0.061192"/>
      <noise state="11" voh="0.82309" vih="0.6525" vih1="0.27683" vil="0.27982" vil1="0.31501" vol="0.062938"/>
      <noise state="19" voh="0.83104" vih="0.65234" vih1="0.28084" vil="0.27342" vil1="0.2838" vol="0.06358"/>
      <noise state="27" voh="0.83057" vih="0.6186" vih1="0.30295" vil="0.26752" vil1="0.31476" vol="0.090673"/>
      <noise state="35" voh="0.81286" vih="0.64443" vih1="0.27609" vil="0.28441" vil1="0.29876" vol="0.062049"/>
      <noise state="43" voh="0.84478" vih="0.61301" vih1="0.38295" vil="0.26192" vil1="0.23877" vol="0.10526"/>
      <noise state="51" voh="0.83901" vih="0.62375" vih1="0.32968" vil="0.24471" vil1="0.26125" vol="0.073994"/>
    </input>
    <input state="51" capacitance="0.873128" energy="1.82055" short-circuit="0.148318">
      <unseen delay-mean="0.02566" delay-worst="0.166" slew-mean="0.01939" energy-mean="0.03" noise-rms="0.03174"/>
      <fall current="1.54699" elasticity="0.815168" ramp="0.0265543" capacitance="2.18413" fixed="-0.170323" slew-share="0.146479" slew-root="0.0858292" slew-step="2.75748" slew-fixed="0.405917" slew-mixed="0.271375" slew-input="0.144159"/>
      <rise current="1.65462" elasticity="0.8189" ramp="0.235762" capacitance="5.2167" fixed="-2.03355" slew-share="-0.15391" slew-root="0.267825" slew-step="2.94389" slew-fixed="-6.6137" slew-mixed="0.351015" slew-input="0.0494207"/>
      <noise state="48" voh="0.76005" vih="0.68911" vih1="0.14481" vil="0.47776" vil1="0.27669" vol="0.047432"/>
      <noise state="49" voh="0.74927" vih="0.69049" vih1="0.15506" vil="0.47421" vil1="0.29797" vol="0.047839"/>
      <noise state="50" voh="0.75563" vih="0.68696" vih1="0.15152" vil="0.46922" vil1="0.29987" vol="0.047093"/>
      <noise state="51" voh="0.74609" vih="0.68506" vih1="0.15611" vil="0.44409" vil1="0.35558" vol="0.04803"/>
      <noise state="52" voh="0.75778" vih="0.68539" vih1="0.14101" vil="0.46819" vil1="0.27468" vol="0.046345"/>
      <noise state="53" voh="0.73722" vih="0.6887" vih1="0.16051" vil="0.4501" vil1="0.33778" vol="0.047804"/>
      <noise state="54" voh="0.75402" vih="0.6843" vih1="0.14743" vil="0.43642" vil1="0.34303" vol="0.049708"/>
    </input>
    <input state="43" capacitance="0.887903" energy="1.97398" short-circuit="0.182593">
      <unseen delay-mean="0.02402" delay-worst="0.1585" slew-mean="0.01812" energy-mean="0.03279" noise-rms="0.04072"/>
      <fall current="1.53127" elasticity="0.797419" ramp="0.345017" capacitance="2.87904" fixed="-0.44357" slew-share="0.0753637" slew-root="0.02814" slew-step="2.72851" slew-fixed="-0.775064" slew-mixed="0.0441374" slew-input="0.283206"/>
      <rise current="1.64923" elasticity="0.766023" ramp="0.137643" capacitance="6.17269" fixed="-2.46722" slew-share="-0.129999" slew-root="0.252767" slew-step="2.97158" slew-fixed="-7.75399" slew-mixed="0.28367" slew-input="0.125871"/>
      <noise state="40" voh="0.76988" vih="0.68864" vih1="0.15334" vil="0.41274" vil1="0.33026" vol="0.049147"/>
      <noise state="41" voh="0.78229" vih="0.68258" vih1="0.15905" vil="0.39598" vil1="0.33201" vol="0.054286"/>
      <noise state="42" voh="0.75515" vih="0.68291" vih1="0.16656" vil="0.40964" vil1="0.33141" vol="0.046283"/>
      <noise state="43" voh="0.78935" vih="0.68748" vih1="0.16212" vil="0.34926" vil1="0.3718" vol="0.049869"/>
      <noise state="44" voh="0.77937" vih="0.6782" vih1="0.20239" vil="0.40216" vil1="0.33973" vol="0.061243"/>
      <noise state="45" voh="0.78535" vih="0.68534" vih1="0.18025" vil="0.35261" vil1="0.34284" vol="0.051984"/>
      <noise state="46" voh="0.79756" vih="0.68954" vih1="0.17" vil="0.33855" vil1="0.34177" vol="0.049917"/>
    </input>
    <input state="27" capacitance="0.937455" energy="2.07461" short-circuit="0.221809">
      <unseen delay-mean="0.03141" delay-worst="0.2002" slew-mean="0.01689" energy-mean="0.03456" noise-rms="0.04708"/>
      <fall current="1.54172" elasticity="0.796841" ramp="0.448428" capacitance="3.16945" fixed="-0.534384" slew-share="0.0223481" slew-root="0.000552405" slew-step="2.74798" slew-fixed="-1.48932" slew-mixed="0.0060432" slew-input="0.525744"/>
      <rise current="1.66006" elasticity="0.899533" ramp="0.44667" capacitance="2.91125" fixed="-0.196592" slew-share="-0.111003" slew-root="0.222336" slew-step="2.91508" slew-fixed="-0.902365" slew-mixed="0.0417098" slew-input="0.350556"/>
      <noise state="24" voh="0.80998" vih="0.68572" vih1="0.16269" vil="0.32126" vil1="0.39871" vol="0.049377"/>
      <noise state="25" voh="0.81583" vih="0.68207" vih1="0.17634" vil="0.28599" vil1="0.34848" vol="0.047337"/>
      <noise state="26" voh="0.83219" vih="0.68569" vih1="0.16507" vil="0.28061" vil1="0.29717" vol="0.049565"/>
      <noise state="27" voh="0.84033" vih="0.67154" vih1="0.26681" vil="0.25759" vil1="0.27976" vol="0.063308"/>
      <noise state="28" voh="0.83029" vih="0.68445" vih1="0.17179" vil="0.27652" vil1="0.31131" vol="0.048156"/>
      <noise state="29" voh="0.84072" vih="0.67454" vih1="0.2625" vil="0.26191" vil1="0.30103" vol="0.06306"/>
      <noise state="30" voh="0.8366" vih="0.66395" vih1="0.29598" vil="0.25061" vil1="0.30271" vol="0.060791"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.860009" energy="1.71172" short-circuit="0.145189">
      <unseen delay-mean="0.03615" delay-worst="0.3647" slew-mean="0.01494" energy-mean="0.0368" noise-rms="0.04246"/>
      <fall current="1.60544" elasticity="0.843687" ramp="0.00496296" capacitance="1.53931" fixed="0.408015" slew-share="0.088505" slew-root="0.166791" slew-step="2.8719" slew-fixed="-0.293651" slew-mixed="0.277906" slew-input="0.128817"/>
      <rise current="1.61942" elasticity="0.855571" ramp="0.247464" capacitance="1.15239" fixed="0.399057" slew-share="-0.0829575" slew-root="0.163686" slew-step="2.85857" slew-fixed="0.182957" slew-mixed="0.711622" slew-input="0.0698846"/>
      <noise state="2" voh="0.79351" vih="0.64917" vih1="0.18287" vil="0.34516" vil1="0.35312" vol="0.059603"/>
      <noise state="4" voh="0.8443" vih="0.54175" vih1="0.35375" vil="0.24832" vil1="0.23068" vol="0.13159"/>
    </input>
    <input state="1" capacitance="0.928399" energy="1.40386" short-circuit="0.197427">
      <unseen delay-mean="0.0297" delay-worst="0.1393" slew-mean="0.02558" energy-mean="0.04005" noise-rms="0.03713"/>
      <fall current="1.54126" elasticity="0.718343" ramp="0.03222" capacitance="9.11249" fixed="-4.66118" slew-share="0.0290234" slew-root="0.0103299" slew-step="2.78106" slew-fixed="-13.8527" slew-mixed="0.0083992" slew-input="0.324598"/>
      <rise current="1.67184" elasticity="0.907051" ramp="0.54268" capacitance="2.97685" fixed="-0.758321" slew-share="-0.103794" slew-root="0.215535" slew-step="2.93962" slew-fixed="-3.06236" slew-mixed="0.222484" slew-input="0.256808"/>
      <noise state="1" voh="0.8358" vih="0.64448" vih1="0.28523" vil="0.24799" vil1="0.27357" vol="0.060959"/>
      <noise state="4" voh="0.83877" vih="0.64933" vih1="0.26692" vil="0.2596" vil1="0.26967" vol="0.068405"/>
    </input>
    <input state="1" capacitance="0.826513" energy="1.34954" short-circuit="0.125933">
      <unseen delay-mean="0.02008" delay-worst="0.07753" slew-mean="0.01897" energy-mean="0.032" noise-rms="0.03573"/>
      <fall current="1.68633" elasticity="0.841186" ramp="0.156118" capacitance="1.48879" fixed="0.00588953" slew-share="-0.00572339" slew-root="0.322579" slew-step="2.95361" slew-fixed="-0.240777" slew-mixed="0.751584" slew-input="0.053559"/>
      <rise current="1.74098" elasticity="0.991671" ramp="0.155096" capacitance="1.21369" fixed="0.30045" slew-share="0.00381529" slew-root="0.323614" slew-step="2.98388" slew-fixed="0.153457" slew-mixed="0.785269" slew-input="0.0505822"/>
      <noise state="1" voh="0.81359" vih="0.55962" vih1="0.2977" vil="0.32378" vil1="0.28175" vol="0.11881"/>
      <noise state="2" voh="0.78583" vih="0.5713" vih1="0.3032" vil="0.33655" vil1="0.31274" vol="0.09172"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.793959" energy="1.71308" short-circuit="0.164298">
      <unseen delay-mean="0.01929" delay-worst="0.09427" slew-mean="0.0156" energy-mean="0.03687" noise-rms="0.03602"/>
      <fall current="1.52804" elasticity="0.797812" ramp="0.165831" capacitance="3.76445" fixed="-1.05162" slew-share="0.0968639" slew-root="0.00179769" slew-step="2.75887" slew-fixed="-4.11675" slew-mixed="0.120365" slew-input="0.23434"/>
      <rise current="1.62517" elasticity="0.808818" ramp="0.209054" capacitance="2.34405" fixed="-0.247216" slew-share="-0.0954578" slew-root="0.178676" slew-step="2.90054" slew-fixed="-1.94785" slew-mixed="0.463185" slew-input="0.105263"/>
      <noise state="6" voh="0.78084" vih="0.68729" vih1="0.17442" vil="0.34959" vil1="0.35057" vol="0.048627"/>
      <noise state="8" voh="0.84969" vih="0.54968" vih1="0.36162" vil="0.21287" vil1="0.16437" vol="0.11093"/>
    </input>
    <input state="5" capacitance="0.932898" energy="1.72457" short-circuit="0.219653">
      <unseen delay-mean="0.02844" delay-worst="0.2339" slew-mean="0.01707" energy-mean="0.02781" noise-rms="0.0401"/>
      <fall current="1.52944" elasticity="0.758234" ramp="0.457992" capacitance="2.80468" fixed="-0.459444" slew-share="0.011035" slew-root="0.000689984" slew-step="2.76446" slew-fixed="-2.30937" slew-mixed="0.00428243" slew-input="0.456627"/>
      <rise current="1.63659" elasticity="0.868204" ramp="0.229346" capacitance="2.56142" fixed="-0.268997" slew-share="-0.0792291" slew-root="0.169454" slew-step="2.8984" slew-fixed="-1.41772" slew-mixed="0.0113988" slew-input="0.355021"/>
      <noise state="5" voh="0.8289" vih="0.66721" vih1="0.2255" vil="0.27835" vil1="0.33318" vol="0.064268"/>
      <noise state="8" voh="0.83844" vih="0.64664" vih1="0.30412" vil="0.23052" vil1="0.29546" vol="0.0598"/>
    </input>
    <input state="3" capacitance="0.856361" energy="1.81164" short-circuit="0.13934">
      <unseen delay-mean="0.02008" delay-worst="0.1193" slew-mean="0.01717" energy-mean="0.02251" noise-rms="0.02094"/>
      <fall current="1.54301" elasticity="0.762681" ramp="0.196237" capacitance="4.80208" fixed="-1.87796" slew-share="0.0879133" slew-root="0.145132" slew-step="2.81551" slew-fixed="-6.17921" slew-mixed="0.235718" slew-input="0.100532"/>
      <rise current="1.63367" elasticity="0.850935" ramp="0.261241" capacitance="1.24034" fixed="0.411966" slew-share="-0.109794" slew-root="0.190743" slew-step="2.88815" slew-fixed="0.0560422" slew-mixed="0.64514" slew-input="0.0424817"/>
      <noise state="3" voh="0.75667" vih="0.67996" vih1="0.15324" vil="0.43701" vil1="0.34024" vol="0.049916"/>
      <noise state="8" voh="0.84295" vih="0.4521" vih1="0.33902" vil="0.22052" vil1="0.22409" vol="0.14938"/>
    </input>
    <input state="2" capacitance="0.839186" energy="1.61782" short-circuit="0.124247">
      <unseen delay-mean="0.02227" delay-worst="0.1272" slew-mean="0.02128" energy-mean="0.03632" noise-rms="0.02274"/>
      <fall current="1.59239" elasticity="0.719815" ramp="0.253097" capacitance="5.20224" fixed="-2.34235" slew-share="-0.0126162" slew-root="0.285565" slew-step="2.90547" slew-fixed="-6.54536" slew-mixed="0.379647" slew-input="0.0502156"/>
      <rise current="1.73842" elasticity="0.894127" ramp="0.137205" capacitance="1.85082" fixed="-0.224476" slew-share="-0.0347301" slew-root="0.386129" slew-step="2.99225" slew-fixed="0.0815825" slew-mixed="0.817728" slew-input="0.0568903"/>
      <noise state="1" voh="0.77832" vih="0.6167" vih1="0.26639" vil="0.38001" vil1="0.30816" vol="0.073431"/>
      <noise state="2" voh="0.79142" vih="0.61071" vih1="0.28634" vil="0.37436" vil1="0.32199" vol="0.089948"/>
      <noise state="3" voh="0.82429" vih="0.52089" vih1="0.31029" vil="0.28424" vil1="0.27033" vol="0.11992"/>
      <noise state="4" voh="0.79183" vih="0.61359" vih1="0.29212" vil="0.37807" vil1="0.29292" vol="0.086795"/>
      <noise state="5" voh="0.82413" vih="0.52145" vih1="0.30753" vil="0.28497" vil1="0.26852" vol="0.12017"/>
      <noise state="6" voh="0.8258" vih="0.51867" vih1="0.29683" vil="0.27805" vil1="0.26441" vol="0.12396"/>
    </input>
  </topology>
</cell-models>

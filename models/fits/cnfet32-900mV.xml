<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by cntspice characterize. -->
<cell-models version="1" technology="cnfet32" vdd="0.9V" fingerprint="c85f8c735b647b76"
             samples="24" noise-samples="6" seed="1">
  <topology name="inv" fingerprint="7a61b18f6b54c65d">
    <input state="0" capacitance="0.895559" energy="0.750087" short-circuit="0.13439">
      <unseen delay-mean="0.02225" delay-worst="0.09116" slew-mean="0.02514" energy-mean="0.03872" noise-rms="0.03044"/>
      <fall current="1.80602" elasticity="0.870032" ramp="0.109848" capacitance="1.58016" fixed="0.185325" slew-share="-0.0141529" slew-root="0.364887" slew-step="3.12987" slew-fixed="-1.69877" slew-mixed="0.939237" slew-input="0.054967"/>
      <rise current="1.77799" elasticity="0.941032" ramp="0.228864" capacitance="1.09286" fixed="0.537407" slew-share="-0.00467043" slew-root="0.309113" slew-step="3.0315" slew-fixed="-0.595834" slew-mixed="0.909759" slew-input="0.0574755"/>
      <noise state="0" voh="0.80676" vih="0.58362" vih1="0.26637" vil="0.32343" vil1="0.2498" vol="0.069516"/>
    </input>
  </topology>
  <topology name="nand2" fingerprint="65a450493980cf24">
    <input state="2" capacitance="0.867927" energy="0.930611" short-circuit="0.131242">
      <unseen delay-mean="0.02867" delay-worst="0.1276" slew-mean="0.01788" energy-mean="0.036" noise-rms="0.02668"/>
      <fall current="1.59281" elasticity="0.815971" ramp="0.0234106" capacitance="0.907561" fixed="0.274421" slew-share="0.110642" slew-root="0.141114" slew-step="2.82856" slew-fixed="0.0168214" slew-mixed="0.606398" slew-input="0.0560197"/>
      <rise current="1.83772" elasticity="0.843746" ramp="0.464109" capacitance="0.815128" fixed="0.653534" slew-share="-0.101642" slew-root="0.451548" slew-step="3.18652" slew-fixed="-0.353866" slew-mixed="1.02038" slew-input="0.036346"/>
      <noise state="2" voh="0.78309" vih="0.64889" vih1="0.21035" vil="0.42778" vil1="0.2846" vol="0.062054"/>
    </input>
    <input state="1" capacitance="0.91829" energy="0.917666" short-circuit="0.187415">
      <unseen delay-mean="0.03597" delay-worst="0.1729" slew-mean="0.02217" energy-mean="0.04487" noise-rms="0.0327"/>
      <fall current="1.55968" elasticity="0.777773" ramp="0.2906" capacitance="4.42198" fixed="-2.00013" slew-share="0.0156078" slew-root="0.0705114" slew-step="2.83154" slew-fixed="-7.37022" slew-mixed="0.45111" slew-input="0.154939"/>
      <rise current="1.80811" elasticity="0.848012" ramp="0.23774" capacitance="2.68602" fixed="-0.57776" slew-share="-0.067585" slew-root="0.419116" slew-step="3.15149" slew-fixed="-2.18059" slew-mixed="0.564615" slew-input="0.128027"/>
      <noise state="1" voh="0.82749" vih="0.64308" vih1="0.23159" vil="0.3265" vil1="0.29088" vol="0.073316"/>
    </input>
  </topology>
  <topology name="nand3" fingerprint="671db9c93d17f5b6">
    <input state="6" capacitance="0.862764" energy="0.953953" short-circuit="0.125479">
      <unseen delay-mean="0.05353" delay-worst="0.1685" slew-mean="0.04385" energy-mean="0.03165" noise-rms="0.03198"/>
      <fall current="1.54357" elasticity="0.701701" ramp="0.475804" capacitance="3.08015" fixed="-1.44889" slew-share="0.0881567" slew-root="0.169553" slew-step="2.80788" slew-fixed="-3.91738" slew-mixed="0.341103" slew-input="0.0449559"/>
      <rise current="2.04721" elasticity="1.36049" ramp="0.840936" capacitance="0.791812" fixed="0.563192" slew-share="-0.184451" slew-root="0.531547" slew-step="3.26007" slew-fixed="-0.117166" slew-mixed="0.858491" slew-input="0.0290877"/>
      <noise state="6" voh="0.77994" vih="0.68358" vih1="0.14532" vil="0.47947" vil1="0.24587" vol="0.05428"/>
    </input>
    <input state="5" capacitance="0.870417" energy="1.11281" short-circuit="0.160986">
      <unseen delay-mean="0.02261" delay-worst="0.04399" slew-mean="0.02364" energy-mean="0.02701" noise-rms="0.02566"/>
      <fall current="1.49731" elasticity="0.688369" ramp="0.468222" capacitance="2.73323" fixed="-0.898569" slew-share="0.0972392" slew-root="0.00290842" slew-step="2.73098" slew-fixed="-3.24755" slew-mixed="0.239381" slew-input="0.11134"/>
      <rise current="1.91818" elasticity="0.96813" ramp="0.499563" capacitance="1.39636" fixed="0.258739" slew-share="-0.141352" slew-root="0.531752" slew-step="3.27124" slew-fixed="-0.348179" slew-mixed="0.986872" slew-input="0.0511112"/>
      <noise state="5" voh="0.78132" vih="0.67811" vih1="0.16731" vil="0.43292" vil1="0.29104" vol="0.051507"/>
    </input>
    <input state="3" capacitance="0.916507" energy="1.2558" short-circuit="0.216762">
      <unseen delay-mean="0.0501" delay-worst="0.1717" slew-mean="0.05222" energy-mean="0.04478" noise-rms="0.06508"/>
      <fall current="1.50399" elasticity="0.520233" ramp="0.409124" capacitance="6.27138" fixed="-2.92304" slew-share="0.0600201" slew-root="0.00134768" slew-step="2.76898" slew-fixed="-9.05531" slew-mixed="0.0948479" slew-input="0.211411"/>
      <rise current="1.87082" elasticity="0.963957" ramp="0.426432" capacitance="2.62157" fixed="-0.634155" slew-share="-0.139039" slew-root="0.527018" slew-step="3.1535" slew-fixed="-1.513" slew-mixed="1.08611" slew-input="0.0854914"/>
      <noise state="3" voh="0.82312" vih="0.6799" vih1="0.16594" vil="0.33347" vil1="0.31582" vol="0.054443"/>
    </input>
  </topology>
  <topology name="nand4" fingerprint="34f8859f15139cc6">
    <input state="14" capacitance="0.86011" energy="0.851566" short-circuit="0.141593">
      <unseen delay-mean="0.03037" delay-worst="0.1754" slew-mean="0.018" energy-mean="0.02837" noise-rms="0.02314"/>
      <fall current="1.52117" elasticity="0.85403" ramp="0.244122" capacitance="0.492984" fixed="0.221538" slew-share="0.19818" slew-root="0.0292147" slew-step="2.72888" slew-fixed="0.856655" slew-mixed="0.30719" slew-input="0.0635283"/>
      <rise current="1.92595" elasticity="0.888068" ramp="0.529034" capacitance="1.04517" fixed="0.218512" slew-share="-0.17096" slew-root="0.574136" slew-step="3.37789" slew-fixed="-0.836675" slew-mixed="0.8371" slew-input="0.022261"/>
      <noise state="14" voh="0.79332" vih="0.69956" vih1="0.11571" vil="0.50909" vil1="0.21036" vol="0.043284"/>
    </input>
    <input state="13" capacitance="0.856993" energy="1.1079" short-circuit="0.154707">
      <unseen delay-mean="0.03685" delay-worst="0.1477" slew-mean="0.02764" energy-mean="0.01766" noise-rms="0.02996"/>
      <fall current="1.49694" elasticity="0.780273" ramp="0.501357" capacitance="1.58814" fixed="-0.307155" slew-share="0.131261" slew-root="0.00195168" slew-step="2.70622" slew-fixed="-1.10547" slew-mixed="0.353621" slew-input="0.0909622"/>
      <rise current="1.97824" elasticity="1.0233" ramp="0.500325" capacitance="1.87887" fixed="-0.202442" slew-share="-0.177392" slew-root="0.598418" slew-step="3.36433" slew-fixed="-1.49704" slew-mixed="0.897249" slew-input="0.0344355"/>
      <noise state="13" voh="0.78254" vih="0.70118" vih1="0.11925" vil="0.48051" vil1="0.25424" vol="0.044989"/>
    </input>
    <input state="11" capacitance="0.864341" energy="1.2363" short-circuit="0.189933">
      <unseen delay-mean="0.03748" delay-worst="0.1689" slew-mean="0.02389" energy-mean="0.02588" noise-rms="0.01726"/>
      <fall current="1.49951" elasticity="0.765697" ramp="0.683578" capacitance="2.06908" fixed="-0.504715" slew-share="0.0821121" slew-root="0.00224709" slew-step="2.7253" slew-fixed="-2.10291" slew-mixed="0.281095" slew-input="0.151856"/>
      <rise current="1.92943" elasticity="0.962029" ramp="0.474761" capacitance="1.95335" fixed="-0.224227" slew-share="-0.16889" slew-root="0.585111" slew-step="3.2475" slew-fixed="-0.651037" slew-mixed="1.08357" slew-input="0.0474944"/>
      <noise state="11" voh="0.77295" vih="0.70193" vih1="0.12478" vil="0.44751" vil1="0.30401" vol="0.043829"/>
    </input>
    <input state="7" capacitance="0.919478" energy="1.33701" short-circuit="0.227336">
      <unseen delay-mean="0.02869" delay-worst="0.1055" slew-mean="0.01948" energy-mean="0.04223" noise-rms="0.1037"/>
      <fall current="1.52323" elasticity="0.807563" ramp="0.898797" capacitance="1.81805" fixed="-0.226328" slew-share="0.0272579" slew-root="0.00291798" slew-step="2.73357" slew-fixed="-1.42987" slew-mixed="0.0309374" slew-input="0.206809"/>
      <rise current="1.92319" elasticity="1.02454" ramp="0.41733" capacitance="1.3612" fixed="0.149583" slew-share="-0.140703" slew-root="0.544938" slew-step="3.17052" slew-fixed="1.17417" slew-mixed="1.28861" slew-input="0.059509"/>
      <noise state="7" voh="0.81566" vih="0.70237" vih1="0.1175" vil="0.37138" vil1="0.36632" vol="0.045727"/>
    </input>
  </topology>
  <topology name="aoi21" fingerprint="a9a3ad7f79647390">
    <input state="2" capacitance="0.866924" energy="1.38619" short-circuit="0.132719">
      <unseen delay-mean="0.02487" delay-worst="0.08942" slew-mean="0.02132" energy-mean="0.03673" noise-rms="0.02459"/>
      <fall current="1.88364" elasticity="0.988735" ramp="0.355807" capacitance="2.70358" fixed="-0.687579" slew-share="-0.116148" slew-root="0.499187" slew-step="3.24673" slew-fixed="-3.16489" slew-mixed="0.957975" slew-input="0.0372111"/>
      <rise current="1.58918" elasticity="0.836168" ramp="0.0233962" capacitance="3.33397" fixed="-0.921559" slew-share="0.10911" slew-root="0.131413" slew-step="2.81907" slew-fixed="-3.0617" slew-mixed="0.412164" slew-input="0.0555773"/>
      <noise state="0" voh="0.83311" vih="0.515" vih1="0.28537" vil="0.27552" vil1="0.23378" vol="0.10964"/>
      <noise state="2" voh="0.83755" vih="0.47107" vih1="0.27991" vil="0.24862" vil1="0.2037" vol="0.11754"/>
      <noise state="4" voh="0.83573" vih="0.4736" vih1="0.28012" vil="0.24947" vil1="0.20074" vol="0.11528"/>
    </input>
    <input state="4" capacitance="0.886064" energy="1.35761" short-circuit="0.156559">
      <unseen delay-mean="0.02998" delay-worst="0.1437" slew-mean="0.02583" energy-mean="0.03689" noise-rms="0.04292"/>
      <fall current="1.61478" elasticity="0.840436" ramp="0.0303284" capacitance="3.53458" fixed="-1.06969" slew-share="0.0700942" slew-root="0.18592" slew-step="2.88962" slew-fixed="-3.48255" slew-mixed="0.241912" slew-input="0.144864"/>
      <rise current="1.64539" elasticity="0.828705" ramp="0.16144" capacitance="2.02022" fixed="-0.0496416" slew-share="-0.0807004" slew-root="0.184368" slew-step="2.88709" slew-fixed="-2.05787" slew-mixed="0.754909" slew-input="0.069821"/>
      <noise state="4" voh="0.78217" vih="0.6338" vih1="0.221" vil="0.35784" vil1="0.33788" vol="0.062433"/>
    </input>
    <input state="2" capacitance="0.931901" energy="1.4784" short-circuit="0.220428">
      <unseen delay-mean="0.01922" delay-worst="0.123" slew-mean="0.01242" energy-mean="0.04669" noise-rms="0.05717"/>
      <fall current="1.60428" elasticity="0.887272" ramp="0.186618" capacitance="2.05388" fixed="0.167505" slew-share="-0.00428407" slew-root="0.0670221" slew-step="2.82295" slew-fixed="-0.641436" slew-mixed="0.0339692" slew-input="0.345832"/>
      <rise current="1.59616" elasticity="0.821173" ramp="0.22892" capacitance="3.15911" fixed="-0.578595" slew-share="-0.0201847" slew-root="0.0895289" slew-step="2.85523" slew-fixed="-2.95945" slew-mixed="0.0273311" slew-input="0.335761"/>
      <noise state="2" voh="0.82057" vih="0.61879" vih1="0.29165" vil="0.26952" vil1="0.27295" vol="0.072757"/>
    </input>
  </topology>
  <topology name="aoi22" fingerprint="a11f4693f0aeffae">
    <input state="6" capacitance="0.820966" energy="1.29609" short-circuit="0.129133">
      <unseen delay-mean="0.03223" delay-worst="0.1167" slew-mean="0.01992" energy-mean="0.03713" noise-rms="0.02504"/>
      <fall current="1.62708" elasticity="0.816448" ramp="0.00678825" capacitance="1.4478" fixed="0.0609215" slew-share="0.0383261" slew-root="0.235461" slew-step="2.88798" slew-fixed="-0.246397" slew-mixed="0.649239" slew-input="0.0600046"/>
      <rise current="1.71118" elasticity="0.876488" ramp="0.258168" capacitance="2.28718" fixed="-0.412345" slew-share="-0.040381" slew-root="0.366313" slew-step="3.02378" slew-fixed="-1.75004" slew-mixed="0.547529" slew-input="0.0521452"/>
      <noise state="2" voh="0.78963" vih="0.60739" vih1="0.26824" vil="0.37667" vil1="0.29854" vol="0.08112"/>
      <noise state="6" voh="0.79579" vih="0.56647" vih1="0.29848" vil="0.33876" vil1="0.2977" vol="0.09503"/>
      <noise state="10" voh="0.81945" vih="0.55279" vih1="0.29215" vil="0.32867" vil1="0.29959" vol="0.11685"/>
    </input>
    <input state="5" capacitance="0.885066" energy="1.48082" short-circuit="0.161763">
      <unseen delay-mean="0.04108" delay-worst="0.1345" slew-mean="0.02966" energy-mean="0.03587" noise-rms="0.047"/>
      <fall current="1.59191" elasticity="0.677859" ramp="0.292821" capacitance="6.13802" fixed="-2.86455" slew-share="-0.121279" slew-root="0.2128" slew-step="2.88965" slew-fixed="-8.61649" slew-mixed="0.364234" slew-input="0.0761367"/>
      <rise current="1.58948" elasticity="0.82374" ramp="0.006242" capacitance="6.36069" fixed="-3.0915" slew-share="0.0530981" slew-root="0.1979" slew-step="2.87403" slew-fixed="-8.58414" slew-mixed="0.211914" slew-input="0.137307"/>
      <noise state="1" voh="0.81805" vih="0.59184" vih1="0.29646" vil="0.29099" vil1="0.2703" vol="0.0824"/>
      <noise state="5" voh="0.8296" vih="0.54049" vih1="0.33917" vil="0.26861" vil1="0.22055" vol="0.10848"/>
      <noise state="9" voh="0.83291" vih="0.53453" vih1="0.34177" vil="0.26342" vil1="0.23389" vol="0.12083"/>
    </input>
    <input state="9" capacitance="0.879947" energy="1.58199" short-circuit="0.161362">
      <unseen delay-mean="0.01765" delay-worst="0.04695" slew-mean="0.01775" energy-mean="0.03457" noise-rms="0.03724"/>
      <fall current="1.5742" elasticity="0.802403" ramp="0.00384951" capacitance="2.55638" fixed="-0.387683" slew-share="0.102623" slew-root="0.127316" slew-step="2.79928" slew-fixed="-0.769203" slew-mixed="0.236768" slew-input="0.157296"/>
      <rise current="1.66925" elasticity="0.923263" ramp="0.218503" capacitance="2.87774" fixed="-0.538692" slew-share="-0.100657" slew-root="0.214555" slew-step="2.94539" slew-fixed="-3.14739" slew-mixed="0.648224" slew-input="0.072636"/>
      <noise state="8" voh="0.77969" vih="0.64627" vih1="0.21021" vil="0.39214" vil1="0.31727" vol="0.062548"/>
      <noise state="9" voh="0.79324" vih="0.64196" vih1="0.21859" vil="0.35855" vil1="0.34451" vol="0.070095"/>
      <noise state="10" voh="0.79224" vih="0.6452" vih1="0.22594" vil="0.35232" vil1="0.33498" vol="0.066733"/>
    </input>
    <input state="5" capacitance="0.927643" energy="1.71713" short-circuit="0.208761">
      <unseen delay-mean="0.05088" delay-worst="0.2581" slew-mean="0.02422" energy-mean="0.03606" noise-rms="0.04749"/>
      <fall current="1.62205" elasticity="0.905392" ramp="0.0388549" capacitance="5.92686" fixed="-2.39429" slew-share="-0.00209166" slew-root="0.077302" slew-step="2.8201" slew-fixed="-6.92343" slew-mixed="0.0118966" slew-input="0.346607"/>
      <rise current="1.65695" elasticity="0.775948" ramp="0.753151" capacitance="5.66984" fixed="-2.15717" slew-share="-0.146409" slew-root="0.270791" slew-step="2.94475" slew-fixed="-6.56752" slew-mixed="0.0321195" slew-input="0.312104"/>
      <noise state="4" voh="0.8256" vih="0.63765" vih1="0.26029" vil="0.29284" vil1="0.29984" vol="0.070971"/>
      <noise state="5" voh="0.82752" vih="0.63266" vih1="0.27905" vil="0.27943" vil1="0.30279" vol="0.077064"/>
      <noise state="6" voh="0.82525" vih="0.62593" vih1="0.3059" vil="0.26787" vil1="0.29364" vol="0.072784"/>
    </input>
  </topology>
  <topology name="aoi211" fingerprint="64549ff56ab850ef">
    <input state="4" capacitance="0.861516" energy="1.27717" short-circuit="0.135733">
      <unseen delay-mean="0.0203" delay-worst="0.07518" slew-mean="0.01493" energy-mean="0.03082" noise-rms="0.02155"/>
      <fall current="1.97369" elasticity="0.990525" ramp="0.396766" capacitance="1.87652" fixed="-0.224445" slew-share="-0.145491" slew-root="0.576774" slew-step="3.3297" slew-fixed="-1.56718" slew-mixed="1.07307" slew-input="0.0276555"/>
      <rise current="1.53376" elasticity="0.820738" ramp="0.00831138" capacitance="1.61811" fixed="-0.0675165" slew-share="0.172777" slew-root="0.0533036" slew-step="2.75611" slew-fixed="-0.265675" slew-mixed="0.302995" slew-input="0.0655351"/>
      <noise state="0" voh="0.84624" vih="0.44849" vih1="0.27321" vil="0.24071" vil1="0.18525" vol="0.11076"/>
      <noise state="4" voh="0.84651" vih="0.42095" vih1="0.25012" vil="0.21757" vil1="0.14991" vol="0.11874"/>
      <noise state="8" voh="0.84991" vih="0.42209" vih1="0.25818" vil="0.22018" vil1="0.15845" vol="0.11273"/>
    </input>
    <input state="4" capacitance="0.86928" energy="1.53866" short-circuit="0.161574">
      <unseen delay-mean="0.02363" delay-worst="0.1489" slew-mean="0.02114" energy-mean="0.02296" noise-rms="0.02487"/>
      <fall current="1.9599" elasticity="0.970175" ramp="0.341759" capacitance="2.05976" fixed="-0.028206" slew-share="-0.128805" slew-root="0.548824" slew-step="3.28458" slew-fixed="-0.535982" slew-mixed="1.05688" slew-input="0.0579621"/>
      <rise current="1.51241" elasticity="0.750946" ramp="0.455888" capacitance="2.81165" fixed="-0.556106" slew-share="0.0907496" slew-root="0.00125305" slew-step="2.72436" slew-fixed="-2.09032" slew-mixed="0.0416763" slew-input="0.135248"/>
      <noise state="0" voh="0.8383" vih="0.5119" vih1="0.30155" vil="0.23626" vil1="0.19247" vol="0.10553"/>
      <noise state="4" voh="0.84899" vih="0.46776" vih1="0.29002" vil="0.22254" vil1="0.16542" vol="0.11816"/>
      <noise state="8" voh="0.85001" vih="0.47313" vih1="0.291" vil="0.22871" vil1="0.1646" vol="0.11203"/>
    </input>
    <input state="8" capacitance="0.883822" energy="1.5199" short-circuit="0.176589">
      <unseen delay-mean="0.02947" delay-worst="0.1499" slew-mean="0.01529" energy-mean="0.02627" noise-rms="0.04912"/>
      <fall current="1.60655" elasticity="0.828768" ramp="0.0309897" capacitance="4.62955" fixed="-1.85576" slew-share="0.0248749" slew-root="0.222544" slew-step="2.86265" slew-fixed="-4.76189" slew-mixed="0.0626043" slew-input="0.248014"/>
      <rise current="1.55027" elasticity="0.773352" ramp="0.166234" capacitance="1.01975" fixed="0.480085" slew-share="-0.0491023" slew-root="0.0735262" slew-step="2.787" slew-fixed="-0.0271359" slew-mixed="0.17119" slew-input="0.210015"/>
      <noise state="8" voh="0.80601" vih="0.62709" vih1="0.29192" vil="0.29085" vil1="0.32164" vol="0.064796"/>
    </input>
    <input state="4" capacitance="0.933661" energy="1.57537" short-circuit="0.246292">
      <unseen delay-mean="0.04054" delay-worst="0.1038" slew-mean="0.03098" energy-mean="0.04199" noise-rms="0.06424"/>
      <fall current="1.67849" elasticity="0.965746" ramp="0.310103" capacitance="1.52206" fixed="0.414414" slew-share="-0.0880297" slew-root="0.191755" slew-step="2.90677" slew-fixed="0.799615" slew-mixed="0.0374275" slew-input="0.403262"/>
      <rise current="1.51897" elasticity="0.708771" ramp="0.475089" capacitance="3.07097" fixed="-0.717248" slew-share="0.0220715" slew-root="0.00113154" slew-step="2.76913" slew-fixed="-3.13189" slew-mixed="0.00794382" slew-input="0.482406"/>
      <noise state="4" voh="0.81725" vih="0.61256" vih1="0.3175" vil="0.24633" vil1="0.27484" vol="0.067541"/>
    </input>
  </topology>
  <topology name="aoi221" fingerprint="3448abcca7d8f7e9">
    <input state="10" capacitance="0.855784" energy="1.63743" short-circuit="0.132391">
      <unseen delay-mean="0.01378" delay-worst="0.04753" slew-mean="0.01387" energy-mean="0.03201" noise-rms="0.02025"/>
      <fall current="1.8588" elasticity="0.853044" ramp="0.371705" capacitance="1.90277" fixed="0.0427419" slew-share="-0.121293" slew-root="0.49331" slew-step="3.20637" slew-fixed="-0.213213" slew-mixed="0.963207" slew-input="0.0368774"/>
      <rise current="1.54235" elasticity="0.817112" ramp="0.00882826" capacitance="2.09276" fixed="-0.110757" slew-share="0.159237" slew-root="0.0761647" slew-step="2.77454" slew-fixed="-0.256862" slew-mixed="0.278579" slew-input="0.0719673"/>
      <noise state="0" voh="0.83848" vih="0.47175" vih1="0.28191" vil="0.25076" vil1="0.2076" vol="0.11764"/>
      <noise state="2" voh="0.83432" vih="0.44948" vih1="0.2831" vil="0.23761" vil1="0.18763" vol="0.11122"/>
      <noise state="4" voh="0.84377" vih="0.44475" vih1="0.26918" vil="0.23533" vil1="0.17806" vol="0.11478"/>
      <noise state="8" voh="0.84548" vih="0.44433" vih1="0.28151" vil="0.23739" vil1="0.19424" vol="0.11438"/>
      <noise state="10" voh="0.84797" vih="0.41879" vih1="0.25072" vil="0.21671" vil1="0.15303" vol="0.119"/>
      <noise state="12" voh="0.84775" vih="0.42034" vih1="0.25314" vil="0.21776" vil1="0.15241" vol="0.11698"/>
      <noise state="16" voh="0.84057" vih="0.44768" vih1="0.28194" vil="0.23637" vil1="0.1834" vol="0.11213"/>
      <noise state="18" voh="0.84734" vih="0.41825" vih1="0.24866" vil="0.21564" vil1="0.15053" vol="0.12026"/>
      <noise state="20" voh="0.84678" vih="0.42003" vih1="0.25221" vil="0.21695" vil1="0.15197" vol="0.11896"/>
    </input>
    <input state="12" capacitance="0.827411" energy="1.62866" short-circuit="0.155262">
      <unseen delay-mean="0.0162" delay-worst="0.05343" slew-mean="0.009684" energy-mean="0.02468" noise-rms="0.04027"/>
      <fall current="1.69323" elasticity="0.897678" ramp="0.125051" capacitance="2.21354" fixed="-0.164957" slew-share="-0.00981685" slew-root="0.309031" slew-step="2.95996" slew-fixed="-0.528736" slew-mixed="0.496425" slew-input="0.110373"/>
      <rise current="1.54986" elasticity="0.80622" ramp="0.100751" capacitance="1.82061" fixed="0.153473" slew-share="0.029638" slew-root="0.0721929" slew-step="2.77848" slew-fixed="-0.707952" slew-mixed="0.38627" slew-input="0.114549"/>
      <noise state="4" voh="0.79862" vih="0.60627" vih1="0.27588" vil="0.31451" vil1="0.31758" vol="0.075852"/>
      <noise state="12" voh="0.78747" vih="0.56246" vih1="0.30266" vil="0.30372" vil1="0.31323" vol="0.081984"/>
      <noise state="20" voh="0.81678" vih="0.56559" vih1="0.29738" vil="0.28063" vil1="0.2941" vol="0.098633"/>
    </input>
    <input state="10" capacitance="0.885863" energy="1.86906" short-circuit="0.186528">
      <unseen delay-mean="0.02677" delay-worst="0.1157" slew-mean="0.01851" energy-mean="0.02862" noise-rms="0.0453"/>
      <fall current="1.66589" elasticity="0.848247" ramp="0.207051" capacitance="1.47001" fixed="0.650558" slew-share="-0.0946076" slew-root="0.190807" slew-step="2.90287" slew-fixed="0.994142" slew-mixed="0.590923" slew-input="0.142597"/>
      <rise current="1.50239" elasticity="0.705184" ramp="0.424599" capacitance="2.92174" fixed="-0.352034" slew-share="0.0714798" slew-root="0.00181354" slew-step="2.72732" slew-fixed="-1.52775" slew-mixed="0.0155396" slew-input="0.25663"/>
      <noise state="2" voh="0.79961" vih="0.58498" vih1="0.29654" vil="0.26437" vil1="0.31042" vol="0.074882"/>
      <noise state="10" voh="0.84319" vih="0.54179" vih1="0.34793" vil="0.22301" vil1="0.1701" vol="0.10792"/>
      <noise state="18" voh="0.84553" vih="0.54829" vih1="0.34403" vil="0.2284" vil1="0.15432" vol="0.1058"/>
    </input>
    <input state="18" capacitance="0.881268" energy="1.86677" short-circuit="0.193418">
      <unseen delay-mean="0.0445" delay-worst="0.2042" slew-mean="0.0388" energy-mean="0.03595" noise-rms="0.03574"/>
      <fall current="1.73649" elasticity="0.856232" ramp="0.586194" capacitance="8.42826" fixed="-4.23763" slew-share="-0.160011" slew-root="0.50669" slew-step="3.0188" slew-fixed="-10.0801" slew-mixed="0.140045" slew-input="0.231166"/>
      <rise current="1.52974" elasticity="0.751989" ramp="0.00389783" capacitance="5.73627" fixed="-2.47848" slew-share="-0.0320176" slew-root="0.0789867" slew-step="2.8269" slew-fixed="-8.48193" slew-mixed="0.190963" slew-input="0.215218"/>
      <noise state="16" voh="0.79183" vih="0.63283" vih1="0.26753" vil="0.32327" vil1="0.33663" vol="0.066331"/>
      <noise state="18" voh="0.81804" vih="0.63532" vih1="0.28312" vil="0.28853" vil1="0.33257" vol="0.066939"/>
      <noise state="20" voh="0.81721" vih="0.63583" vih1="0.28355" vil="0.28778" vil1="0.33114" vol="0.066578"/>
    </input>
    <input state="10" capacitance="0.929625" energy="2.08296" short-circuit="0.233589">
      <unseen delay-mean="0.02749" delay-worst="0.09852" slew-mean="0.01492" energy-mean="0.0395" noise-rms="0.05771"/>
      <fall current="1.6801" elasticity="0.833376" ramp="0.560724" capacitance="2.60808" fixed="0.00192525" slew-share="-0.159211" slew-root="0.285149" slew-step="2.92073" slew-fixed="0.234546" slew-mixed="0.582818" slew-input="0.278597"/>
      <rise current="1.52848" elasticity="0.765714" ramp="0.699966" capacitance="4.26275" fixed="-1.05858" slew-share="0.00880118" slew-root="0.00290491" slew-step="2.75713" slew-fixed="-4.22538" slew-mixed="0.00613883" slew-input="0.454586"/>
      <noise state="8" voh="0.82368" vih="0.62731" vih1="0.32094" vil="0.26064" vil1="0.31735" vol="0.071069"/>
      <noise state="10" voh="0.81771" vih="0.61154" vih1="0.34819" vil="0.24296" vil1="0.2983" vol="0.065518"/>
      <noise state="12" voh="0.81963" vih="0.62666" vih1="0.30819" vil="0.26011" vil1="0.31751" vol="0.070358"/>
    </input>
  </topology>
  <topology name="aoi222" fingerprint="ecd067754f5c2e21">
    <input state="22" capacitance="0.808224" energy="1.48909" short-circuit="0.130965">
      <unseen delay-mean="0.02818" delay-worst="0.1271" slew-mean="0.01704" energy-mean="0.0197" noise-rms="0.02484"/>
      <fall current="1.71465" elasticity="0.804216" ramp="0.22744" capacitance="1.87359" fixed="-0.169833" slew-share="-0.0653898" slew-root="0.40291" slew-step="3.0344" slew-fixed="-0.502075" slew-mixed="0.633088" slew-input="0.0589217"/>
      <rise current="1.54052" elasticity="0.768066" ramp="0.00638525" capacitance="2.74951" fixed="-0.680852" slew-share="0.09896" slew-root="0.123887" slew-step="2.80576" slew-fixed="-1.98493" slew-mixed="0.241462" slew-input="0.0815828"/>
      <noise state="2" voh="0.78919" vih="0.57149" vih1="0.29436" vil="0.3418" vil1="0.28924" vol="0.089698"/>
      <noise state="6" voh="0.82125" vih="0.5205" vih1="0.30286" vil="0.29735" vil1="0.28718" vol="0.12232"/>
      <noise state="10" voh="0.80521" vih="0.52937" vih1="0.30909" vil="0.30567" vil1="0.28622" vol="0.11003"/>
      <noise state="18" voh="0.79681" vih="0.53137" vih1="0.30931" vil="0.30912" vil1="0.28654" vol="0.10144"/>
      <noise state="22" voh="0.80233" vih="0.50377" vih1="0.30857" vil="0.28496" vil1="0.26806" vol="0.11225"/>
      <noise state="26" voh="0.82397" vih="0.4997" vih1="0.31609" vil="0.28449" vil1="0.28269" vol="0.11774"/>
      <noise state="34" voh="0.82432" vih="0.52046" vih1="0.30588" vil="0.29949" vil1="0.29108" vol="0.12221"/>
      <noise state="38" voh="0.82533" vih="0.49365" vih1="0.30711" vil="0.27409" vil1="0.27448" vol="0.12572"/>
      <noise state="42" voh="0.82723" vih="0.49581" vih1="0.30967" vil="0.27831" vil1="0.2769" vol="0.1229"/>
    </input>
    <input state="21" capacitance="0.878549" energy="1.63847" short-circuit="0.157906">
      <unseen delay-mean="0.01576" delay-worst="0.06652" slew-mean="0.009522" energy-mean="0.03473" noise-rms="0.03958"/>
      <fall current="1.64492" elasticity="0.780366" ramp="0.158674" capacitance="1.55367" fixed="0.211193" slew-share="-0.108004" slew-root="0.209546" slew-step="2.90669" slew-fixed="0.0721578" slew-mixed="0.739576" slew-input="0.0621824"/>
      <rise current="1.54531" elasticity="0.799656" ramp="0.0856911" capacitance="2.79595" fixed="-0.535435" slew-share="0.147238" slew-root="0.0755657" slew-step="2.78412" slew-fixed="-1.27068" slew-mixed="0.139709" slew-input="0.133618"/>
      <noise state="1" voh="0.83649" vih="0.54262" vih1="0.32313" vil="0.2582" vil1="0.24364" vol="0.1217"/>
      <noise state="5" voh="0.84071" vih="0.49677" vih1="0.3419" vil="0.23783" vil1="0.20103" vol="0.13552"/>
      <noise state="9" voh="0.83924" vih="0.49766" vih1="0.35151" vil="0.23784" vil1="0.19524" vol="0.13081"/>
      <noise state="17" voh="0.84146" vih="0.49897" vih1="0.34374" vil="0.24146" vil1="0.193" vol="0.13225"/>
      <noise state="21" voh="0.8458" vih="0.47732" vih1="0.33437" vil="0.22154" vil1="0.15183" vol="0.12877"/>
      <noise state="25" voh="0.84708" vih="0.45882" vih1="0.32695" vil="0.21834" vil1="0.16437" vol="0.14937"/>
      <noise state="33" voh="0.84198" vih="0.48879" vih1="0.33569" vil="0.24089" vil1="0.20926" vol="0.14459"/>
      <noise state="37" voh="0.84563" vih="0.46875" vih1="0.33629" vil="0.21885" vil1="0.15846" vol="0.13794"/>
      <noise state="41" voh="0.84781" vih="0.45746" vih1="0.33169" vil="0.22092" vil1="0.16821" vol="0.14941"/>
    </input>
    <input state="25" capacitance="0.824172" energy="1.78655" short-circuit="0.148117">
      <unseen delay-mean="0.02178" delay-worst="0.07394" slew-mean="0.01404" energy-mean="0.02661" noise-rms="0.03455"/>
      <fall current="1.74275" elasticity="0.94395" ramp="0.177368" capacitance="2.13502" fixed="-0.115295" slew-share="-0.0385853" slew-root="0.372748" slew-step="3.0181" slew-fixed="-0.149474" slew-mixed="0.693268" slew-input="0.110082"/>
      <rise current="1.54635" elasticity="0.759399" ramp="0.381365" capacitance="2.84151" fixed="-0.433221" slew-share="0.00937138" slew-root="0.095923" slew-step="2.79809" slew-fixed="-2.06037" slew-mixed="0.198139" slew-input="0.13314"/>
      <noise state="8" voh="0.80211" vih="0.6092" vih1="0.26321" vil="0.33697" vil1="0.30742" vol="0.082317"/>
      <noise state="9" voh="0.81694" vih="0.60777" vih1="0.26748" vil="0.30489" vil1="0.31614" vol="0.084028"/>
      <noise state="10" voh="0.80559" vih="0.59762" vih1="0.27999" vil="0.32224" vil1="0.32584" vol="0.088381"/>
      <noise state="24" voh="0.80359" vih="0.55974" vih1="0.3095" vil="0.31803" vil1="0.31108" vol="0.098352"/>
      <noise state="25" voh="0.82338" vih="0.55808" vih1="0.30063" vil="0.28496" vil1="0.30133" vol="0.10922"/>
      <noise state="26" voh="0.81748" vih="0.56133" vih1="0.30437" vil="0.28448" vil1="0.29623" vol="0.10239"/>
      <noise state="40" voh="0.81906" vih="0.55737" vih1="0.29407" vil="0.30338" vil1="0.30392" vol="0.11123"/>
      <noise state="41" voh="0.8176" vih="0.56184" vih1="0.30866" vil="0.28894" vil1="0.2873" vol="0.10043"/>
      <noise state="42" voh="0.8296" vih="0.55209" vih1="0.3031" vil="0.29342" vil1="0.2987" vol="0.11433"/>
    </input>
    <input state="21" capacitance="0.886468" energy="1.91947" short-circuit="0.176558">
      <unseen delay-mean="0.01518" delay-worst="0.06531" slew-mean="0.01552" energy-mean="0.02849" noise-rms="0.04818"/>
      <fall current="1.63596" elasticity="0.810507" ramp="0.210693" capacitance="3.18134" fixed="-0.639592" slew-share="-0.0975567" slew-root="0.190817" slew-step="2.87649" slew-fixed="-1.87271" slew-mixed="0.500807" slew-input="0.149706"/>
      <rise current="1.52202" elasticity="0.757918" ramp="0.119303" capacitance="3.68322" fixed="-0.842991" slew-share="0.096491" slew-root="0.00185538" slew-step="2.76831" slew-fixed="-2.99584" slew-mixed="0.0324856" slew-input="0.261747"/>
      <noise state="4" voh="0.83496" vih="0.57382" vih1="0.32177" vil="0.28656" vil1="0.27639" vol="0.1215"/>
      <noise state="5" voh="0.82671" vih="0.59573" vih1="0.32718" vil="0.24656" vil1="0.26362" vol="0.079196"/>
      <noise state="6" voh="0.82832" vih="0.5924" vih1="0.32231" vil="0.25424" vil1="0.27178" vol="0.091298"/>
      <noise state="20" voh="0.83551" vih="0.54634" vih1="0.35033" vil="0.24242" vil1="0.21136" vol="0.10766"/>
      <noise state="21" voh="0.84633" vih="0.54112" vih1="0.34589" vil="0.23" vil1="0.16214" vol="0.11611"/>
      <noise state="22" voh="0.84607" vih="0.52946" vih1="0.34439" vil="0.22713" vil1="0.18171" vol="0.12972"/>
      <noise state="36" voh="0.83778" vih="0.53485" vih1="0.33976" vil="0.25114" vil1="0.23055" vol="0.127"/>
      <noise state="37" voh="0.83835" vih="0.55033" vih1="0.33976" vil="0.22225" vil1="0.16223" vol="0.08529"/>
      <noise state="38" voh="0.84691" vih="0.52288" vih1="0.3468" vil="0.2294" vil1="0.18399" vol="0.13834"/>
    </input>
    <input state="37" capacitance="0.876065" energy="2.01113" short-circuit="0.166968">
      <unseen delay-mean="0.01608" delay-worst="0.08546" slew-mean="0.01033" energy-mean="0.02134" noise-rms="0.0458"/>
      <fall current="1.64704" elasticity="0.788961" ramp="0.384255" capacitance="3.72841" fixed="-1.01212" slew-share="-0.0358009" slew-root="0.3236" slew-step="2.93242" slew-fixed="-1.78538" slew-mixed="0.147367" slew-input="0.251607"/>
      <rise current="1.53485" elasticity="0.842851" ramp="0.00596639" capacitance="2.96962" fixed="-0.398252" slew-share="-0.0035392" slew-root="0.00328043" slew-step="2.75709" slew-fixed="-2.48226" slew-mixed="0.0792234" slew-input="0.24945"/>
      <noise state="32" voh="0.79748" vih="0.6438" vih1="0.22486" vil="0.35118" vil1="0.33543" vol="0.069286"/>
      <noise state="33" voh="0.80978" vih="0.63969" vih1="0.24843" vil="0.31844" vil1="0.33785" vol="0.071055"/>
      <noise state="34" voh="0.7911" vih="0.6316" vih1="0.25972" vil="0.32567" vil1="0.34976" vol="0.066485"/>
      <noise state="36" voh="0.7992" vih="0.63577" vih1="0.265" vil="0.31831" vil1="0.33846" vol="0.066945"/>
      <noise state="37" voh="0.7807" vih="0.61305" vih1="0.30083" vil="0.30733" vil1="0.32031" vol="0.062427"/>
      <noise state="38" voh="0.81289" vih="0.63095" vih1="0.29199" vil="0.28694" vil1="0.32283" vol="0.06545"/>
      <noise state="40" voh="0.77745" vih="0.62272" vih1="0.27782" vil="0.33162" vil1="0.33917" vol="0.063878"/>
      <noise state="41" voh="0.81801" vih="0.63717" vih1="0.26472" vil="0.29533" vil1="0.3345" vol="0.069492"/>
      <noise state="42" voh="0.82196" vih="0.63817" vih1="0.26354" vil="0.29545" vil1="0.33738" vol="0.070697"/>
    </input>
    <input state="21" capacitance="0.930017" energy="2.05941" short-circuit="0.22333">
      <unseen delay-mean="0.0334" delay-worst="0.1329" slew-mean="0.01862" energy-mean="0.03319" noise-rms="0.07103"/>
      <fall current="1.66921" elasticity="0.862192" ramp="0.565583" capacitance="3.71854" fixed="-0.833212" slew-share="-0.137045" slew-root="0.252109" slew-step="2.91043" slew-fixed="-1.67523" slew-mixed="0.0275488" slew-input="0.431592"/>
      <rise current="1.54518" elasticity="0.762901" ramp="0.126738" capacitance="5.21485" fixed="-1.72634" slew-share="0.042129" slew-root="0.00115751" slew-step="2.80266" slew-fixed="-5.99638" slew-mixed="0.0084344" slew-input="0.471483"/>
      <noise state="16" voh="0.81924" vih="0.60966" vih1="0.32258" vil="0.26245" vil1="0.26869" vol="0.069613"/>
      <noise state="17" voh="0.82411" vih="0.62933" vih1="0.31085" vil="0.2636" vil1="0.31564" vol="0.072304"/>
      <noise state="18" voh="0.82319" vih="0.62564" vih1="0.30319" vil="0.2617" vil1="0.29504" vol="0.072775"/>
      <noise state="20" voh="0.79241" vih="0.61203" vih1="0.26749" vil="0.2906" vil1="0.36011" vol="0.071326"/>
      <noise state="21" voh="0.82007" vih="0.62699" vih1="0.30796" vil="0.26337" vil1="0.32131" vol="0.072303"/>
      <noise state="22" voh="0.82087" vih="0.63322" vih1="0.29671" vil="0.27167" vil1="0.34099" vol="0.07288"/>
      <noise state="24" voh="0.81996" vih="0.61623" vih1="0.29878" vil="0.2576" vil1="0.27022" vol="0.070684"/>
      <noise state="25" voh="0.81824" vih="0.61859" vih1="0.32217" vil="0.25012" vil1="0.29962" vol="0.067572"/>
      <noise state="26" voh="0.82106" vih="0.63396" vih1="0.29732" vil="0.27388" vil1="0.34745" vol="0.073452"/>
    </input>
  </topology>
  <topology name="aoi33" fingerprint="a1123737cbd8b615">
    <input state="30" capacitance="0.808157" energy="1.44122" short-circuit="0.128344">
      <unseen delay-mean="0.02633" delay-worst="0.1183" slew-mean="0.01574" energy-mean="0.02602" noise-rms="0.02911"/>
      <fall current="1.56658" elasticity="0.794258" ramp="0.131108" capacitance="1.14273" fixed="0.228546" slew-share="0.0830981" slew-root="0.160902" slew-step="2.8055" slew-fixed="1.08359" slew-mixed="0.412567" slew-input="0.0927193"/>
      <rise current="1.68611" elasticity="0.814519" ramp="0.0875952" capacitance="3.11832" fixed="-0.967709" slew-share="-0.0623808" slew-root="0.39233" slew-step="3.02594" slew-fixed="-2.79458" slew-mixed="0.391643" slew-input="0.0542366"/>
      <noise state="6" voh="0.77938" vih="0.66133" vih1="0.19838" vil="0.44688" vil1="0.27465" vol="0.07153"/>
      <noise state="14" voh="0.7777" vih="0.65358" vih1="0.22579" vil="0.43826" vil1="0.28911" vol="0.069865"/>
      <noise state="22" voh="0.78123" vih="0.64783" vih1="0.23471" vil="0.43668" vil1="0.29392" vol="0.064043"/>
      <noise state="30" voh="0.77508" vih="0.62544" vih1="0.27132" vil="0.40554" vil1="0.30624" vol="0.076589"/>
      <noise state="38" voh="0.78567" vih="0.64416" vih1="0.2303" vil="0.43143" vil1="0.29591" vol="0.071637"/>
      <noise state="46" voh="0.78907" vih="0.61591" vih1="0.28291" vil="0.39827" vil1="0.31628" vol="0.093623"/>
      <noise state="54" voh="0.77976" vih="0.62158" vih1="0.26281" vil="0.40095" vil1="0.30303" vol="0.088541"/>
    </input>
    <input state="29" capacitance="0.828439" energy="1.624" short-circuit="0.147679">
      <unseen delay-mean="0.02511" delay-worst="0.07822" slew-mean="0.01333" energy-mean="0.01451" noise-rms="0.0338"/>
      <fall current="1.51653" elasticity="0.786079" ramp="0.0309954" capacitance="1.36144" fixed="0.269815" slew-share="0.0705591" slew-root="0.0117504" slew-step="2.70204" slew-fixed="0.702596" slew-mixed="0.454582" slew-input="0.133701"/>
      <rise current="1.70937" elasticity="0.883334" ramp="0.141022" capacitance="3.27792" fixed="-0.915577" slew-share="-0.048622" slew-root="0.385125" slew-step="3.03477" slew-fixed="-2.49598" slew-mixed="0.378964" slew-input="0.099564"/>
      <noise state="5" voh="0.78017" vih="0.65354" vih1="0.24451" vil="0.39938" vil1="0.29839" vol="0.064839"/>
      <noise state="13" voh="0.78173" vih="0.64262" vih1="0.26641" vil="0.38482" vil1="0.30043" vol="0.067456"/>
      <noise state="21" voh="0.78739" vih="0.64332" vih1="0.25795" vil="0.38112" vil1="0.30654" vol="0.070163"/>
      <noise state="29" voh="0.79725" vih="0.60976" vih1="0.30838" vil="0.34139" vil1="0.30404" vol="0.086502"/>
      <noise state="37" voh="0.78392" vih="0.64745" vih1="0.26124" vil="0.38226" vil1="0.298" vol="0.069408"/>
      <noise state="45" voh="0.78886" vih="0.60599" vih1="0.28012" vil="0.34661" vil1="0.29803" vol="0.070156"/>
      <noise state="53" voh="0.80198" vih="0.60426" vih1="0.28349" vil="0.33848" vil1="0.31152" vol="0.08618"/>
    </input>
    <input state="27" capacitance="0.886958" energy="1.75777" short-circuit="0.181777">
      <unseen delay-mean="0.03312" delay-worst="0.1134" slew-mean="0.01002" energy-mean="0.02559" noise-rms="0.05"/>
      <fall current="1.53906" elasticity="0.77856" ramp="0.00419403" capacitance="1.50758" fixed="0.209381" slew-share="0.0289838" slew-root="0.000493948" slew-step="2.76688" slew-fixed="0.480517" slew-mixed="0.0312378" slew-input="0.283617"/>
      <rise current="1.6975" elasticity="0.863647" ramp="0.350967" capacitance="3.69991" fixed="-0.993915" slew-share="-0.068682" slew-root="0.381082" slew-step="2.99765" slew-fixed="-2.19216" slew-mixed="0.0932698" slew-input="0.207644"/>
      <noise state="3" voh="0.82779" vih="0.64926" vih1="0.25853" vil="0.30666" vil1="0.3054" vol="0.073267"/>
      <noise state="11" voh="0.80982" vih="0.63457" vih1="0.28762" vil="0.31051" vil1="0.33591" vol="0.073487"/>
      <noise state="19" voh="0.82355" vih="0.6299" vih1="0.30173" vil="0.28959" vil1="0.28543" vol="0.072047"/>
      <noise state="27" voh="0.81019" vih="0.60191" vih1="0.30348" vil="0.29577" vil1="0.32997" vol="0.092929"/>
      <noise state="35" voh="0.81928" vih="0.62656" vih1="0.30662" vil="0.28899" vil1="0.28134" vol="0.070552"/>
      <noise state="43" voh="0.83527" vih="0.59658" vih1="0.3619" vil="0.27885" vil1="0.25843" vol="0.10255"/>
      <noise state="51" voh="0.83099" vih="0.60578" vih1="0.33636" vil="0.26351" vil1="0.26926" vol="0.081501"/>
    </input>
    <input state="51" capacitance="0.862493" energy="1.81967" short-circuit="0.155273">
      <unseen delay-mean="0.02979" delay-worst="0.1764" slew-mean="0.02036" energy-mean="0.02161" noise-rms="0.03581"/>
      <fall current="1.51589" elasticity="0.725246" ramp="0.23988" capacitance="2.79293" fixed="-0.560167" slew-share="0.122346" slew-root="0.086216" slew-step="2.7414" slew-fixed="-0.59823" slew-mixed="0.191801" slew-input="0.149047"/>
      <rise current="1.65967" elasticity="0.819989" ramp="0.0837212" capacitance="4.36643" fixed="-1.43228" slew-share="-0.127934" slew-root="0.249274" slew-step="2.95839" slew-fixed="-5.10686" slew-mixed="0.329953" slew-input="0.0638768"/>
      <noise state="48" voh="0.76771" vih="0.6842" vih1="0.15258" vil="0.46961" vil1="0.2826" vol="0.052608"/>
      <noise state="49" voh="0.7639" vih="0.68205" vih1="0.15975" vil="0.46214" vil1="0.30251" vol="0.051797"/>
      <noise state="50" voh="0.76837" vih="0.67911" vih1="0.1603" vil="0.45818" vil1="0.30575" vol="0.051389"/>
      <noise state="51" voh="0.75411" vih="0.67836" vih1="0.16368" vil="0.43915" vil1="0.32979" vol="0.051937"/>
      <noise state="52" voh="0.7742" vih="0.67679" vih1="0.14309" vil="0.45236" vil1="0.27707" vol="0.051169"/>
      <noise state="53" voh="0.75821" vih="0.68036" vih1="0.1614" vil="0.43464" vil1="0.33549" vol="0.05338"/>
      <noise state="54" voh="0.77391" vih="0.67813" vih1="0.15785" vil="0.42743" vil1="0.35357" vol="0.057548"/>
    </input>
    <input state="43" capacitance="0.879796" energy="1.9284" short-circuit="0.185725">
      <unseen delay-mean="0.02571" delay-worst="0.1416" slew-mean="0.02071" energy-mean="0.02544" noise-rms="0.04429"/>
      <fall current="1.51681" elasticity="0.777659" ramp="0.371175" capacitance="2.92242" fixed="-0.481399" slew-share="0.0908976" slew-root="0.00432009" slew-step="2.71597" slew-fixed="-1.01267" slew-mixed="0.201785" slew-input="0.267956"/>
      <rise current="1.62433" elasticity="0.700535" ramp="0.00353321" capacitance="7.07554" fixed="-2.98733" slew-share="-0.121834" slew-root="0.231082" slew-step="2.94907" slew-fixed="-9.18834" slew-mixed="0.218022" slew-input="0.122145"/>
      <noise state="40" voh="0.77916" vih="0.68144" vih1="0.15962" vil="0.40799" vil1="0.31385" vol="0.05394"/>
      <noise state="41" voh="0.77259" vih="0.67058" vih1="0.16532" vil="0.40206" vil1="0.32037" vol="0.051"/>
      <noise state="42" voh="0.77335" vih="0.67512" vih1="0.16742" vil="0.40121" vil1="0.3269" vol="0.05229"/>
      <noise state="43" voh="0.7843" vih="0.67525" vih1="0.17585" vil="0.35917" vil1="0.34917" vol="0.054708"/>
      <noise state="44" voh="0.77495" vih="0.67773" vih1="0.16636" vil="0.39853" vil1="0.32945" vol="0.053073"/>
      <noise state="45" voh="0.78248" vih="0.67734" vih1="0.17942" vil="0.35791" vil1="0.33506" vol="0.054553"/>
      <noise state="46" voh="0.80864" vih="0.68126" vih1="0.16878" vil="0.34105" vil1="0.33844" vol="0.056651"/>
    </input>
    <input state="27" capacitance="0.929449" energy="2.0564" short-circuit="0.226392">
      <unseen delay-mean="0.02397" delay-worst="0.1054" slew-mean="0.01232" energy-mean="0.02588" noise-rms="0.05218"/>
      <fall current="1.52905" elasticity="0.763229" ramp="0.306676" capacitance="2.86825" fixed="-0.344218" slew-share="0.0314923" slew-root="0.00115486" slew-step="2.74745" slew-fixed="-0.951466" slew-mixed="0.0113876" slew-input="0.532569"/>
      <rise current="1.6268" elasticity="0.831474" ramp="0.332322" capacitance="3.93424" fixed="-0.803822" slew-share="-0.0842883" slew-root="0.169473" slew-step="2.88701" slew-fixed="-2.79351" slew-mixed="0.0171667" slew-input="0.383119"/>
      <noise state="24" voh="0.77801" vih="0.67354" vih1="0.17278" vil="0.36181" vil1="0.38018" vol="0.054151"/>
      <noise state="25" voh="0.8316" vih="0.67755" vih1="0.179" vil="0.29551" vil1="0.32801" vol="0.054955"/>
      <noise state="26" voh="0.82372" vih="0.6734" vih1="0.18626" vil="0.28983" vil1="0.30768" vol="0.053373"/>
      <noise state="27" voh="0.83071" vih="0.64568" vih1="0.27954" vil="0.28336" vil1="0.29105" vol="0.084002"/>
      <noise state="28" voh="0.83203" vih="0.67756" vih1="0.17473" vil="0.29922" vil1="0.32806" vol="0.05557"/>
      <noise state="29" voh="0.82642" vih="0.63283" vih1="0.3238" vil="0.27258" vil1="0.30146" vol="0.079679"/>
      <noise state="30" voh="0.82261" vih="0.62687" vih1="0.33023" vil="0.27007" vil1="0.29719" vol="0.079008"/>
    </input>
  </topology>
  <topology name="carry" fingerprint="1af512e2cabeee34">
    <input state="2" capacitance="0.8517" energy="1.66606" short-circuit="0.147349">
      <unseen delay-mean="0.02005" delay-worst="0.1023" slew-mean="0.01042" energy-mean="0.02676" noise-rms="0.04052"/>
      <fall current="1.58232" elasticity="0.774039" ramp="0.0103582" capacitance="2.08171" fixed="0.111543" slew-share="0.0993675" slew-root="0.138432" slew-step="2.86224" slew-fixed="-1.27615" slew-mixed="0.188316" slew-input="0.139302"/>
      <rise current="1.60457" elasticity="0.814372" ramp="0.130232" capacitance="2.11958" fixed="-0.175761" slew-share="-0.0766123" slew-root="0.143761" slew-step="2.86874" slew-fixed="-1.5912" slew-mixed="0.508876" slew-input="0.0791592"/>
      <noise state="2" voh="0.79118" vih="0.63903" vih1="0.2189" vil="0.35369" vil1="0.34821" vol="0.065184"/>
      <noise state="4" voh="0.83616" vih="0.54436" vih1="0.32098" vil="0.25802" vil1="0.24272" vol="0.11836"/>
    </input>
    <input state="1" capacitance="0.919544" energy="1.35158" short-circuit="0.200487">
      <unseen delay-mean="0.01735" delay-worst="0.04431" slew-mean="0.01227" energy-mean="0.02815" noise-rms="0.05205"/>
      <fall current="1.5313" elasticity="0.671061" ramp="0.00173241" capacitance="11.1025" fixed="-5.91539" slew-share="0.0298309" slew-root="0.00731002" slew-step="2.7869" slew-fixed="-17.5172" slew-mixed="0.0189903" slew-input="0.32939"/>
      <rise current="1.70777" elasticity="0.934321" ramp="0.798895" capacitance="2.9381" fixed="-0.731354" slew-share="-0.151441" slew-root="0.291189" slew-step="3.01394" slew-fixed="-2.95735" slew-mixed="0.101866" slew-input="0.275519"/>
      <noise state="1" voh="0.82559" vih="0.62663" vih1="0.29614" vil="0.27219" vil1="0.29214" vol="0.074586"/>
      <noise state="4" voh="0.82951" vih="0.63849" vih1="0.27241" vil="0.28577" vil1="0.31879" vol="0.078809"/>
    </input>
    <input state="1" capacitance="0.822541" energy="1.32042" short-circuit="0.12696">
      <unseen delay-mean="0.02074" delay-worst="0.06157" slew-mean="0.0157" energy-mean="0.0251" noise-rms="0.02795"/>
      <fall current="1.68633" elasticity="0.832189" ramp="0.208498" capacitance="1.43187" fixed="0.0781629" slew-share="-0.00991104" slew-root="0.320913" slew-step="2.96389" slew-fixed="0.00729201" slew-mixed="0.592175" slew-input="0.062546"/>
      <rise current="1.66176" elasticity="0.877502" ramp="0.0111342" capacitance="2.93511" fixed="-0.89876" slew-share="0.0104798" slew-root="0.278331" slew-step="2.9522" slew-fixed="-3.28703" slew-mixed="0.527363" slew-input="0.0522271"/>
      <noise state="1" voh="0.81857" vih="0.55619" vih1="0.29243" vil="0.333" vil1="0.28091" vol="0.11"/>
      <noise state="2" voh="0.80262" vih="0.5608" vih1="0.29549" vil="0.33423" vil1="0.3032" vol="0.10003"/>
    </input>
  </topology>
  <topology name="sum" fingerprint="8e80a3c66f060c4b">
    <input state="6" capacitance="0.787626" energy="1.70002" short-circuit="0.162588">
      <unseen delay-mean="0.02428" delay-worst="0.1141" slew-mean="0.012" energy-mean="0.0236" noise-rms="0.03281"/>
      <fall current="1.53721" elasticity="0.807498" ramp="0.398157" capacitance="3.67513" fixed="-0.92502" slew-share="0.0736613" slew-root="0.0170395" slew-step="2.77858" slew-fixed="-3.84728" slew-mixed="0.0616232" slew-input="0.237989"/>
      <rise current="1.62281" elasticity="0.808857" ramp="0.147487" capacitance="2.03151" fixed="0.0258585" slew-share="-0.0901507" slew-root="0.164102" slew-step="2.90111" slew-fixed="-1.43288" slew-mixed="0.477686" slew-input="0.102013"/>
      <noise state="6" voh="0.78795" vih="0.67774" vih1="0.17758" vil="0.35422" vil1="0.33684" vol="0.054981"/>
      <noise state="8" voh="0.84576" vih="0.53558" vih1="0.33989" vil="0.22503" vil1="0.18016" vol="0.1234"/>
    </input>
    <input state="5" capacitance="0.925366" energy="1.63903" short-circuit="0.232594">
      <unseen delay-mean="0.02872" delay-worst="0.1457" slew-mean="0.01275" energy-mean="0.03724" noise-rms="0.07285"/>
      <fall current="1.54317" elasticity="0.813556" ramp="0.585238" capacitance="1.98075" fixed="0.114297" slew-share="-0.00056137" slew-root="0.00422137" slew-step="2.77424" slew-fixed="-0.914768" slew-mixed="0.0105541" slew-input="0.478264"/>
      <rise current="1.61351" elasticity="0.802595" ramp="0.050372" capacitance="3.31824" fixed="-0.673173" slew-share="-0.062204" slew-root="0.139021" slew-step="2.89155" slew-fixed="-2.78329" slew-mixed="0.0260807" slew-input="0.349539"/>
      <noise state="5" voh="0.80865" vih="0.63295" vih1="0.28707" vil="0.30052" vil1="0.38649" vol="0.079727"/>
      <noise state="8" voh="0.81968" vih="0.62587" vih1="0.32292" vil="0.25833" vil1="0.32837" vol="0.069256"/>
    </input>
    <input state="3" capacitance="0.849847" energy="1.76318" short-circuit="0.141794">
      <unseen delay-mean="0.01536" delay-worst="0.1007" slew-mean="0.00786" energy-mean="0.02436" noise-rms="0.05243"/>
      <fall current="1.58498" elasticity="0.796773" ramp="0.366887" capacitance="3.86007" fixed="-1.19165" slew-share="0.0419118" slew-root="0.214098" slew-step="2.8716" slew-fixed="-4.26058" slew-mixed="0.108311" slew-input="0.138435"/>
      <rise current="1.57982" elasticity="0.747096" ramp="0.00626243" capacitance="2.88192" fixed="-0.586674" slew-share="-0.0764758" slew-root="0.121578" slew-step="2.86418" slew-fixed="-2.92864" slew-mixed="0.252163" slew-input="0.0763123"/>
      <noise state="3" voh="0.75374" vih="0.67868" vih1="0.166" vil="0.43922" vil1="0.33249" vol="0.052521"/>
      <noise state="8" voh="0.84831" vih="0.46271" vih1="0.33745" vil="0.22283" vil1="0.16585" vol="0.1438"/>
    </input>
    <input state="2" capacitance="0.832294" energy="1.53406" short-circuit="0.132863">
      <unseen delay-mean="0.01934" delay-worst="0.05802" slew-mean="0.01804" energy-mean="0.04408" noise-rms="0.02917"/>
      <fall current="1.59263" elasticity="0.666604" ramp="0.343944" capacitance="5.11403" fixed="-2.15563" slew-share="-0.0189919" slew-root="0.276339" slew-step="2.90365" slew-fixed="-6.13034" slew-mixed="0.33213" slew-input="0.0573862"/>
      <rise current="1.69579" elasticity="0.837489" ramp="0.206901" capacitance="1.0704" fixed="0.354708" slew-share="-0.0170573" slew-root="0.335705" slew-step="2.95421" slew-fixed="1.48883" slew-mixed="0.808355" slew-input="0.0674883"/>
      <noise state="1" voh="0.79139" vih="0.60886" vih1="0.26173" vil="0.37518" vil1="0.29507" vol="0.083456"/>
      <noise state="2" voh="0.79112" vih="0.60428" vih1="0.27713" vil="0.3767" vil1="0.30434" vol="0.082827"/>
      <noise state="3" voh="0.82812" vih="0.51928" vih1="0.29828" vil="0.2937" vil1="0.26955" vol="0.11533"/>
      <noise state="4" voh="0.78121" vih="0.61215" vih1="0.26932" vil="0.38217" vil1="0.29257" vol="0.073071"/>
      <noise state="5" voh="0.82459" vih="0.52133" vih1="0.2979" vil="0.29277" vil1="0.26401" vol="0.11257"/>
      <noise state="6" voh="0.82276" vih="0.52099" vih1="0.29439" vil="0.28869" vil1="0.26427" vol="0.11434"/>
    </input>
  </topology>
</cell-models>

<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Hills et al., Tables III-V and VII: processing routes">
  <description>
    After Hills et al., "Rapid Co-optimization of Processing and Circuit Design to Overcome Carbon
    Nanotube Variations" (2015). The paper's library and circuits are not available, so these are
    counterparts on ours.
  </description>

  <suboptimality id="models" netlist="../../netlists/adder16.bench,../../netlists/alu8.bench,../../netlists/multiplier8.bench"
                 title="Table III, over the processes of Table VII">
    <claim column="suboptimality" below="2%" source="Table III">The linearised model chooses within 2 % in EDP95.</claim>
  </suboptimality>

  <optimize id="penalty" netlist="../../netlists/adder16.bench,../../netlists/alu8.bench" pm="1%"
            tech="cnfet14,cnfet5" max-penalty="5%,10%" no-spice="true" title="Table IV">
    <published source="Table IV" column="idc" where="role=route; tech=cnfet5; max_penalty=5%" tolerance="10%"
               reason="The library and the circuits are ours, and far smaller than an OpenSPARC module.">0.19 0.19</published>
    <derive name="idc_lead" value="share_idc - max(share_pm, share_prs)" unit="%" where="role=route"/>
    <claim column="idc_lead" where="role=route; max_penalty=5%" above="0" source="Fig. 14">IDC matters most.</claim>
    <table id="table-iv" caption="Routes for a delay penalty" where="role=route"
           columns="tech,max_penalty,circuit,idc,pm,prs,delay_penalty,energy_cost,binding"/>
  </optimize>

  <optimize id="benefit" like="penalty" max-penalty="" min-edp-benefit="90%" title="Table V">
    <table id="table-v" caption="Routes for 90 % of the nominal EDP benefit" where="role=route"
           columns="tech,circuit,idc,pm,prs,edp_benefit,share_idc,share_pm,share_prs"/>
  </optimize>
</study>

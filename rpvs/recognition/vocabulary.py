"""The names and words by which each role's curve is known. This is data: `claims` weighs it.

Names are in capitals, the most standard first. Phrases are in lower case, and each is one of:

    shear          a whole word
    compress*      the start of a word; `*dts*` may be anywhere in one, as Chinese must be
    bulk_density   words side by side
    deep+resist*   both, anywhere
    shear+!comp*   the first without the second
"""

from typing import NamedTuple


class Terms(NamedTuple):
    names: str = ""
    """Mnemonics that are taken at their word, alone or as a stem with marks."""
    reused: str = ""
    """Those of `names` that other quantities go by too."""
    vague: str = ""
    """Mnemonics that count only beside a fitting unit or description."""
    stand_ins: str = ""
    """Mnemonics of a like quantity, for a well that has nothing better."""
    lookalikes: str = ""
    """Mnemonics of other quantities, which their form or their unit would let pass."""
    endings: str = ""
    """What vendors join to this role's names, besides `MARKS`."""
    described: str = ""
    """Phrases that say, in a title or a description, that a curve is this."""
    others: str = ""
    """Phrases that make it something else, in a name or in a doubtful name's description."""
    contradictions: str = ""
    """Phrases that make it something else, even in a standard name's description."""


FINAL_MARKS = (
    "FINAL FIN FNL EDIT EDITED ED EDT DESPIKED DESPIKE DSPK DS CORR COR CORRECTED CRT EC BHC "
    "COMPOSITE COMP CMP SPLICED SPLICE SPL MERGED MERGE MRG FAST BEST"
)
UNEDITED_MARKS = "RAW OLD ORIG ORIGINAL UNC UNCORR LOG"
FIRST_DRAFT_MARKS = f"{UNEDITED_MARKS} REPEAT RPT REP RT SLOW"
MARKS = (
    f"{FINAL_MARKS} {FIRST_DRAFT_MARKS} FILT FILTERED FLT SM SMTH SMOOTH SMOOTHED NORM NRM SHIFTED "
    "DM LOGS CURVE WL WIRE WIRELINE LWD MWD MEM MAIN RUN PASS HR HIRES INSITU MEAS MEASURED "
    "OBS AVG AVE MEAN NEW USED INPUT LFP CPI ELAN QI QH"
)
"""Marks of a run, a process or an edit, which leave a curve what it is."""

NOT_A_VALUE = (
    "flag* flg qual* qf err error* uncert* sig std stdev sd standard_deviation variance "
    "semb* coher* coh conf confidence diff difference residual misfit cutoff cut baseline trend "
    "nct min max minimum maximum low high+!high_res* upper+!dipole lower+!dipole p10 p90 "
    "index+!hydrogen+!shale idx "
    "count counts type class id code azim* azi aniso* grad gradient shift+!phase ratio+!method"
)
"""Words for a statistic, a limit or a quality of a curve, in place of the curve."""

DERIVED = (
    "synth* predict* pseudo* modeled modelled simulat* reconstruct* theoretical gardner faust "
    "castagna greenberg mudrock gassmann substitut* estimated синтет* расчетн* *合成* *预测*"
)
"""Words that say, even of a standard name, that nothing was measured."""
PATCHED = "gap* fill* splic* patch* edit* for_synth*"
"""Words that say that only a part is derived."""
DERIVED_MARKS = (
    "syn* synt *pred* prd est sim mod model mdl calc calculated fit fwd sub frm recon* rec ml nn "
    "ann regr* emp empirical gc gard* cast han krief xu eskandari brocher brine wet dry sat "
    "saturated oil gas co2 from backus upscaled blocked"
)
"""More such words, which are too common in descriptions to count anywhere but in a name."""
ESTIMATE_MARKS = "est pred* fit fwd sub syn* hilt"
"""An interpreted curve is always computed, but these mark a prediction or a wellsite quick look."""

_END_MEMBERS = "ma mat matrix f fl fluid mud water sh shale clay cl clean sand grain mineral"
_NOT_A_BODY_WAVE = (
    "stonel* st mst tube mud fluid fl f ma mat matrix water shale clay casing cement "
    "rayleigh flex* por* phi* spor imp* modul* poisson* pr vpvs rms stack* nmo average_vel* "
    "avg_vel* vavg checkshot vsp seismic integrated itt twt owt drift temp* cable logging "
    "projection *стоунли* *斯通利*"
)
_NOT_A_BODY_WAVE_AT_ALL = (
    "stoneley+!shear+!compress* mud_slow* mud_delta* fluid_slow* fluid_delta* fluid_transit "
    "matrix_slow* matrix_delta* matrix_transit delta_t_mud delta_t_fluid delta_t_matrix "
    "shale_slow* delta_t_shale sonic_porosity integrated_t* integrated_sonic one_way two_way"
)
_STONELEY = "DT3 DT3R DT3T DTST DTSTC DTSTR DTSTT DTSTO VST"
_TRAVEL_TIMES = "ITT ITTT TTI TWT TWTT OWT OWTT"
_PART_OF_POROSITY = "PHI2 POR2 SPI PHISEC PORSEC PHIV PHIVUG PHIFR PHIFRAC"
_ONLY_SOME_PORES = "secondary+!total+!primary fracture_por*+!total vug*+!total вторичн*"
_OTHER_LOGS = "rhob den dens* res resist* ild nphi"
_WAVE = ("slow*", "vel*", "delta*", "dt", "transit", "travel*", "sonic", "wave", "acoustic")
_NOT_THIS_DEPTH = (
    "water bit casing shoe total driller* invasion investigation seabed mudline datum reference "
    "error shift offset diff* step increment unit* time twt owt perm* k thick* base bottom"
)
_SUBSEA = "ss subsea sub_sea msl sea_level tvdss"
_BELOW_SEABED = "bml ml mudline mud_line seabed seafloor sea_floor bsf gl ground"
_NOT_BULK_POROSITY = (
    "neut* nphi dens* den rhob sonic son dt acoustic core plug helium sec secondary "
    "fracture vug* inter crack micro* macro* clay shale sh bound free bin crit* apparent xplot "
    "crossplot perm* thick* h aspect"
)
_BY_WEIGHT = "weight wt dry mass"
_NOT_A_VOLUME = "bound water por* phi* dens* rho* modul* aspect res* dt"


def _mineral(names: str, words: str, vague: str = "") -> Terms:
    return Terms(
        names=names,
        reused=" ".join(name for name in names.split() if not name.startswith("V")),
        vague=vague,
        described=" ".join(f"{word}+vol* {word}+fraction {word}+content" for word in words.split()),
        others=f"{_NOT_A_VOLUME} {_BY_WEIGHT}",
    )


VOCABULARY: dict[str, Terms] = {
    "depth": Terms(
        names="DEPT DEPTH MD DEPTH_MD MEASURED_DEPTH MDRT MDKB DEP TDEP ГЛУБИНА 深度 MDRKB MDEPTH "
        "DMEA DEPTMEAS AHD DPTH DEPTHS MBSF ГЛУБ 井深 测深 PROFUNDIDADE PROFUNDIDAD PROFONDEUR "
        "PROF TIEFE TEUFE DYBDE DIEPTE",
        stand_ins="TVD TVDKB TVDRT TVDRKB TVDBRT TVDDF DEPTH_TVD TRUE_VERTICAL_DEPTH 垂深",
        endings="M FT F KB RKB DF WMSF WSF WRF LSF LRF CSF DSF MBSF MBRF",
        described="depth глубина",
        others=f"{_NOT_THIS_DEPTH} {_SUBSEA} tvd* vertical",
    ),
    "tvd": Terms(
        names="TVD TVDKB TVDRT TVDRKB TVDBRT TVDDF TVDRF TVDE DEPTH_TVD DVER DEPTVERT 垂深",
        endings="M FT KB RKB DF",
        described="vertical_depth вертикал*+глубин* *垂直深度*",
        others=f"{_NOT_THIS_DEPTH} {_SUBSEA} {_BELOW_SEABED} srd target plan*",
        contradictions="subsea sub_sea below_sea_level below_mean_sea below_msl below_mud* "
        "below_sea_floor below_seabed",
    ),
    "tvdss": Terms(
        names="TVDSS TVDMSL SSTVD TVDBMSL TVDSUBSEA DEPTH_TVDSS SUBSEA Z_LOC АБС_ОТМ",
        vague="Z ZSS",
        endings="M FT",
        described="subsea+depth sub_sea+depth subsea+tvd depth+sea_level tvd+sea_level depth+msl "
        "абсолютн*+отметк* абсолютн*+глубин*",
        others=f"{_NOT_THIS_DEPTH} target plan*",
    ),
    "inclination": Terms(
        names="INCL INC DEVI SDEV SDEVM DEV DEVIM HDEV GDEV INCLINATION DEVIATION SINC CINC ЗЕНИТ "
        "井斜 井斜角",
        reused="INC DEV SDEV DEVIATION",
        vague="DRIFT ANGLE",
        described="inclination hole_deviation borehole_deviation well_deviation sonde_deviation "
        "hole_angle зенитн*",
        others="magnetic dip incidence standard target plan* rate",
    ),
    "sonic": Terms(
        names="DTCO DTC DT DTP DT4P DT24 DTL AC VP VELP PVEL АК DTCOMP SONIC DELTAT DTLF DTLN DT35 "
        "DT34 DTCM DTCR DTCT DTRP DTTP DTBC DTMN BATC ACTC ACCO MDT DT5 VCO VPCO PWAVE PSONIC "
        "SONICP DLT DELT DTCOM DTPW HAC ДТ ДТП ДТР AK 声波 声波时差 纵波时差 纵波速度",
        reused="MDT DT5 AK",
        vague="DT1 DT2 VEL VELOCITY SLOWNESS SON",
        lookalikes=f"{_STONELEY} {_TRAVEL_TIMES}",
        described=" ".join(f"compress*+{word} p_wave+{word}" for word in _WAVE)
        + " compressional p_velocity p_slowness p_sonic sonic delta_t transit_time slowness "
        "acoustic_travel* продольн* интервальн*+врем* акустическ* *纵波* *声波*",
        others=f"{_NOT_A_BODY_WAVE} {_OTHER_LOGS} "
        "shear* sh sv s_wave s_vel* s_slow* s_sonic *dts* "
        "vs* dipole xx yy поперечн* *横波*",
        contradictions=f"{_NOT_A_BODY_WAVE_AT_ALL} shear+!compress* s_wave+!p_wave поперечн* "
        "*横波* from_resist* from_dens* from_rhob from_vs from_dts*",
    ),
    "shear": Terms(
        names="DTSM DTS DT2 DT4S DTSH ACS VS VELS SVEL DTSHEAR DT1 DTSD DTSF DTSS DTSX DTSY DTXX "
        "DTYY DTRS DTTS DT2R DT1R DTSR SDT BATS VSSM SWAVE SSONIC SONICS SHEAR "
        "ДТС 横波 横波时差 横波速度",
        reused="DT2 DTSH VS DT1 DTSS DTTS DT2R DT1R SDT BATS SHEAR",
        vague="DTX DTY VSH",
        lookalikes=_STONELEY,
        described=" ".join(f"shear+{word} s_wave+{word}" for word in _WAVE)
        + " s_velocity s_slowness s_sonic поперечн* *横波*",
        others=f"{_NOT_A_BODY_WAVE} {_OTHER_LOGS} "
        "compress* p_wave vp* dtc* section stress strength rate "
        "продольн* *纵波*",
        contradictions=f"{_NOT_A_BODY_WAVE_AT_ALL} compress*+!shear short_spac*+!shear "
        "vertical_section from_dt from_dtc* from_vp from_p_wave",
    ),
    "density": Terms(
        names="RHOB RHOZ RHO8 HROM ZDEN ZDNC DEN DENS RHO ГГКП DENSITY RHOM HRHO HRHOB HDEN RHOI "
        "DENB BDEN DLDN ROBB IDRO SBD2 SBDC ALCDLC BDCM BDCFM RHOBULK BULK_DENSITY GGKP ГГК "
        "GGP ГГП GGKPL ГГКПЛ RHOBC FDC "
        "ПЛОТНОСТЬ 密度 补偿密度 DENSIDADE DENSIDAD",
        reused="RHO RHOM RHOI",
        vague="RHOC DENC SBD RHB",
        lookalikes="RHOG RHGA RHGF RHGX RHGE RHOMA RHOMAA RHOW RHOH RHOHC ROMA DGA GD GDEN HDRB",
        described="bulk+dens* formation_density compensated_density density_log "
        "объемн*+плотност* плотностн* *体积密度* *岩性密度*",
        others=f"{_END_MEMBERS} por* phi* correction drho delta standoff cal cali* caliper "
        "apparent maa electron hydrocarbon hc filtrate cement ecd equivalent overburden ob* "
        "mw core gr *near *far short long spacing dt vp sonic скелет* *骨架*",
        contradictions="matrix_dens* grain_dens* fluid_dens* mud_dens* density_porosity "
        "density_matrix density_correction+!with from_sonic from_dt* from_vp from_vel* *骨架*",
    ),
    "density_porosity": Terms(
        names="DPHI DPHZ DPOR PHID DPH8 PORD PORZ PORZC DPRL DPRS DPRD DPHL DPHS DPHD DPLS DPSS "
        "DPDL DLIM DSAN DDOL DLDPL DPLM DPO",
        vague="DPL DPS",
        endings="LS LIM LIME LM SS SAN SAND SST DOL DL DOLO L S D",
        described="density+porosity den_por* *密度孔隙度*",
        others="neut* nd total effective crossplot xplot sonic core shale",
    ),
    "neutron": Terms(
        names="NPHI TNPH NPOR TNP PHIN CNC CNCF CNL NEU NEUT APLC CNPOR NPRL NPHS HNPO ENPH HTNP "
        "NPHL NPHD NPRS NPRD NPLS NPSS NPDL NLIM NSAN NDOL TNPL TNPS TNPD NPLM NPCKLFM CNLS CNSS "
        "CNCL CNCS NCNPL HNPH HNPHI BPHI TPHC APSC APDC HALC HASC HADC FPLC FPSC SNP PORN NEUTRON "
        "CNS CNPHI NPHIC PHN TNPHI КПН WNK 中子 补偿中子 中子孔隙度",
        reused="NEUTRON",
        vague="CN NPL NPS NP W",
        endings="LS LIM LIME LM SS SAN SAND SST DOL DL DOLO L S D",
        described="neutron+por* neut_por* compensated_neutron hydrogen_index водородосод* "
        "нейтрон*+порист* *中子*",
        others="dens* nd total effective crossplot xplot correction delta standoff sh shale clay "
        "ma fluid fl near+!array+!far far+!near sigma cal caliper",
        contradictions="count_rate",
    ),
    "gamma": Terms(
        names="GR GRD GRR GRS SGR HSGR ECGR GR_EDTC GRARC ГК GAMMA GAMMA_RAY GRC GRGC HGR EHGR "
        "GRCO GRDE GRDI GRGM GRSG GRTO GRZ GRAM GRAX GRCX GRAFM GRCFM GRMA GRM1 GSGR IDGR SGRC "
        "DGRC DGRCC MGR NGR GAM GAMM GAMN GK 伽马 自然伽马 自然伽玛",
        reused="GAMMA GAM GAMM",
        stand_ins="CGR HCGR GRKT",
        endings="D DD R S N EDTC",
        described="gamma_ray natural_gamma total_gamma raios_gama rayos_gamma гамма_каротаж "
        "*自然伽*",
        others="thomsen* vti anisotrop* epsilon clean shale sh sand clay ma matrix vsh vcl "
        "pota* thor* uran* k th u neutron dens*",
        contradictions="thomsen* anisotrop*",
    ),
    "pe": Terms(
        names="PEF PEFZ PE PEF8 PDPE PEFS PEFL PEFI PEFA HPEF PEDN PEB DLPE DPEM SNPE ALPELC 光电",
        described="photoelectric* photo_electric* фотоэлектр* *光电*",
        others="correction volumetric ma matrix apparent u delta",
    ),
    "resistivity": Terms(
        names="RT RD RDEP ILD LLD AT90 RLA5 HLLD AF90 AO90 AE90 AHT90 AHF90 AHO90 AST90 ASF90 RT90 "
        "RILD IDPH HDRS HRID M2R9 M2RX ATRT P40H P34H RESD RLA4 RDEEP RESDEEP DEEPRES DRES RTRUE "
        "AORT AFRT AHRT AHT9 AHF9 AHO9 AIT90 RO90 RF90 M1R9 M1RX M4R9 M4RX M0R9 RTAO RTAT RTAF "
        "R85O DDLL RLLD HRLD HILD IDID IDER RIPD A40H A34H P28H RACEHM RACELM RPCEHM RPCELM SEDP "
        "SEDA RPD RESISTIVITY УЭС БК 深侧向 深感应 电阻率",
        reused="RESISTIVITY",
        vague="RES RING CILD CIDP CLLD CDEEP AFCO ATCO AOCO COND ИК BK IK",
        stand_ins="AT60 AF60 AO60 AHT60 RT60 M2R6 LL3 LL7",
        described="deep+resist* deep+res deep+induct* deep+laterolog deep+conductiv* true_resist* "
        "formation_resist* *深侧向* *深感应* *地层电阻率*",
        others="shallow shal sha medium med micro* mic xo rxo flushed invaded mud filtrate rm rmf "
        "water rw rwa fluid sh shale clay ro wet s m v vertical thermal",
        contradictions="shallow+!deep mud_resist* water_resist*",
    ),
    "caliper": Terms(
        names="CALI HCAL CAL CALX HDAR DCAV CAL1 HD1 CALY HD2 CALIPER CALIP LCAL MCAL ACAL CLDC "
        "CLXC DLCL UCAV HORD ДС 井径",
        vague="C1 C2 C13 C24 HD DS",
        endings="D R S",
        described="caliper* calliper hole_diameter borehole_diameter каверном* диаметр_скваж* "
        "*井径*",
        others="differential delta radius casing standoff mudcake bit",
        contradictions="differential",
    ),
    "bit_size": Terms(
        names="BS BIT BITSIZE BITS BSZ ДН 钻头直径",
        described="bit_size bit_diameter диаметр_долот* номинальн*+диаметр*",
        others="depth",
    ),
    "density_correction": Terms(
        names="DRHO HDRA ZCOR DCOR DENC HDRH DRH DRHB DLDC DRHM DRHFM SCO2 ALDCLC",
        reused="DENC",
        vague="RHOC CORR",
        described="density+correction delta_rho",
    ),
    "porosity": Terms(
        names="PHIT PHIF PHI POR POROSITY TPOR PORT PHITOT PORTOT КП KP 孔隙度 总孔隙度 ПОРИСТОСТЬ "
        "POROSIDADE POROSIDAD",
        reused="PHI POR POROSITY KP",
        described="total+porosity total+por total+phi общ*+порист*",
        others=f"{_NOT_BULK_POROSITY} eff* e nmr cmr mr magnetic",
        lookalikes=_PART_OF_POROSITY,
        contradictions=f"effective_porosity+!total {_ONLY_SOME_PORES}",
    ),
    "effective_porosity": Terms(
        names="PHIE EPOR PIGE PIGN PHIEFF POREFF EFFPOR КПЭФ 有效孔隙度",
        described="effective+porosity effective+por effective+phi эффективн*+порист*",
        others="core plug nmr cmr mr magnetic thick* h sec secondary saturation",
        contradictions=_ONLY_SOME_PORES,
    ),
    "clay": _mineral("VCL VCLAY CLAY VWCL VOLCLAY VCLGR VCLAV 粘土含量", "clay"),
    "shale": _mineral(
        "VSH VSHALE SH VSHL VOLSHALE VSHGR VSHND КГЛ KGL ГЛИНИСТОСТЬ 泥质含量", "shale", "SHALE"
    )._replace(contradictions="stress shear"),
    "sw": Terms(
        names="SW SWT SWE SUWI SWA SWAR КВ 含水饱和度",
        reused="SWA",
        endings="ARCHIE ARCH SIM INDO DW",
        described="water+saturation водонасыщ*",
        others="irr* ir sxo xo flushed invaded bound residual core critical height",
        contradictions="irreducible flushed",
    ),
    "quartz": _mineral("VQTZ VQUARTZ QUARTZ VQUA VQZ VOLQUARTZ", "quartz"),
    "feldspar": _mineral("VFELD VFSP FELDSPAR VFELDSPAR", "feldspar"),
    "calcite": _mineral(
        "VCAL VCALC VCLC VLIME CALCITE VCALCITE VLS VLIM VOLCALCITE", "calcite limestone"
    ),
    "dolomite": _mineral("VDOL VDOLO DOLOMITE VDOLOMITE VDOLM VOLDOLOMITE", "dolomite"),
    "anhydrite": _mineral("VANH VANHY ANHYDRITE VANHYDRITE VOLANHYDRITE", "anhydrite"),
    "salt": _mineral("VSALT VHAL HALITE VHALITE VOLHALITE", "halite salt"),
    "coal": _mineral("VCOAL VOLCOAL", "coal"),
    "pyrite": _mineral("VPYR PYRITE VPYRITE VOLPYRITE", "pyrite"),
    "kerogen": _mineral("VKER KEROGEN VKERO VKEROGEN VOLKEROGEN", "kerogen"),
    "toc": Terms(
        names="TOC WTOC СОРГ 有机碳",
        endings="WT PASSEY SCHMOKER",
        described="organic_carbon *有机碳*",
        others="vol* core cement",
        contradictions="top_of_cement",
    ),
    "temperature": Terms(
        names="TEMP FTEMP TEMPERATURE FTEM ТЕМП 温度",
        reused="TEMP TEMPERATURE",
        described="formation_temp* пластов*+температур* *地层温度*",
        others="tool cartridge head internal electronics detector mud surface annul* in out",
    ),
    "pore_pressure": Terms(
        names="PP PPORE PORE_PRESSURE PPRS POREP PPRES 孔隙压力",
        described="pore_press* formation_pressure пластов*+давлен* поров*+давлен*",
        others="pump standpipe normal hydrostatic over*",
    ),
    "water_resistivity": Terms(
        names="RW",
        described="water+resistivity",
        others="apparent a app rwa bound b mud filtrate sea",
        contradictions="apparent",
    ),
    "stress": Terms(
        names="PEFF SIGEFF VES STRESS EFFECTIVE_STRESS 有效应力",
        reused="STRESS",
        described="effective_stress effective_pressure effective_vertical_stress",
        others="horiz* h shear total overburden hoop",
    ),
}

MATRIX_WORDS = {
    "limestone": "ls lim lime lm lst limestone calcite известняк* *灰岩*",
    "sandstone": "ss san sand sst snd sandstone quartz песчаник* *砂岩*",
    "dolomite": "dol dl dolo dolomite доломит* *白云岩*",
}
MATRIX_LETTERS = {"L": "limestone", "S": "sandstone", "D": "dolomite"}
"""As a mark on a name. In a description a single letter means nothing."""
MATRIX_OF_NAMES = {
    "limestone": "APLC HALC FPLC NPRL NPHL NPLS NLIM TNPL NPLM NPCKLFM CNLS CNCL NCNPL NPL "
    "DPRL DPHL DPLS DLIM DLDPL DPLM DPL",
    "sandstone": "APSC HASC FPSC NPRS NPHS NPSS NSAN TNPS CNSS CNCS NPS DPRS DPHS DPSS DSAN DPS",
    "dolomite": "APDC HADC NPRD NPHD NPDL NDOL TNPD DPRD DPHD DPDL DDOL",
}
MATRIX_ITEMS = "MATR NMAT MATRIX NMATR NEUMAT"
MATRIX_DENSITY_ITEMS = "MDEN RHOMA RHOM DMA DMAT"
FLUID_DENSITY_ITEMS = "FD RHOF RHOFL FDEN"
"""Header items. Some have other meanings too, so their values are checked."""
CONDUCTIVITY = "conductiv* cond cild cidp clld cdeep afco atco aoco ик ik проводим* *电导*"

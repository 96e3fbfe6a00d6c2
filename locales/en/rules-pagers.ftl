
rule-loop-name = Loop name
rule-loop-name-about = A name breaks the four-block scheme, the codes of figure 7, or ISO 8859-15. A warning if a used loop has no name.
finding-loop-unnamed = The loop has no name for the pager to show in an alarm.

rule-five-tone-mismatch = Five-tone code does not match
rule-five-tone-mismatch-about = The five-tone code does not convert to the sub-address.
finding-five-tone-mismatch = { $code } converts to { $converted }, not { $sub }.

rule-loop-sounds-siren = Loop on a siren address
rule-loop-sounds-siren-about = A loop has five digits and no siren holds it, or it shares a warning or all-clear address.
finding-loop-no-siren = The address stands for the siren programme “{ $programme }”, but no siren holds it.
finding-loop-warns = Whoever alerts this loop starts “{ $programme }” on sirens.

rule-statewide-range = Outside the dispatch centre's range
rule-statewide-range-about = A statewide loop is outside the dispatch centre's ranges. A warning while the centre is not known, and if a loop named `FW` lies in the rescue service's range or the reverse.
finding-statewide-range = On the statewide group { $centre } has only { $range }.
finding-statewide-not-fire = A fire brigade's loop lies in the rescue service's range. The fire brigades have { $range }.
finding-statewide-not-rescue = A rescue service's loop lies in the fire brigades' range ({ $range }).

rule-statewide-reason = Statewide loop without a reason
rule-statewide-reason-about = No eligible function or reason is recorded for a statewide loop.
finding-statewide-reason = Record which function must be reachable statewide.

rule-leader-loop = Leading officer without an own regional loop
rule-leader-loop-about = The loop of a KBR, KBI or KBM alerts several people who have none of their own; or the loop of one of the district's leading functions lies on the statewide group.
finding-leader-shared = The loop is named after “{ $function }”, but alerts several people. Each leading officer needs an individual sub-address.
finding-leader-statewide = “{ $function }” is alerted on the regional group, not on the statewide one.

rule-vehicle-loop = Rescue vehicle without an own loop
rule-vehicle-loop-about = A pager's holder or unit names an RTW, KTW or NEF, and each of its loops alerts another vehicle too.
finding-vehicle-loop = Each loop of this rescue vehicle alerts another one too. It needs a sub-address of its own.

rule-works-statewide = Works brigade on the statewide group
rule-works-statewide-about = A works brigade's pager uses the statewide group.
finding-works-statewide = “{ $profile }” uses the statewide group, which is not open to works brigades.

rule-works-shared-loop = Loop shared with a works brigade
rule-works-shared-loop-about = Works brigade pagers and other pagers share a loop.
finding-works-shared-loop = The loop alerts a works brigade's pagers and others. Works brigades need loops of their own.

rule-test-alarm-exemption = Exemption from test alarms
rule-test-alarm-exemption-about = An exemption has no recorded agreement, or no eligible kind of unit.
finding-exempt-unit = Only certain units may be exempt from test alarms. Choose the kind.
finding-exempt-agreement = The exemption needs an agreement with the ZRF or the dispatch centre.

rule-profile-beyond-ota = More than four profiles
rule-profile-beyond-ota-about = A pager has more than four profiles; later ones need a cable to change.
finding-profile-beyond-ota = Only the first { $limit } profiles can be changed over the air.

rule-profile-empty = Empty profile
rule-profile-empty-about = A pager has no profile, or a profile no loop.
finding-profile-empty = The profile has no loop. A pager would stay silent with it.
finding-no-profile = The pager has no profile, and stays silent.

rule-loop-unused = Unused loop
rule-loop-unused-about = No pager or siren holds a loop.
finding-loop-unused = No device holds this loop. An alarm on it reaches nobody.

rule-pager-state = Pagers in this state
rule-pager-state-about = The district has pagers, which the state does not provide for.
finding-pager-state = { $state } does not provide for alerting pagers over TETRA.

pager-change-serial = Another device: serial number { $new } in place of { $old }
pager-change-issi = Another card: ISSI { $new } in place of { $old }
work-losses = Losses that are still to be reported

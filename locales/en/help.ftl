## The help in the window

help-title = Help
help-key = Help for this screen (F1)
help-close = Close help
help-search = Search the help
help-hits = { $count ->
    [0] Nothing found. The guide is German, so try the German word too.
    [one] 1 section
   *[other] { $count } sections
    }
help-back = Back
help-parts = Parts of the help
help-tab-contents = Contents
help-tab-guide = Guide
help-tab-terms = Terms
help-tab-rules = Rules
help-tab-keys = Keys
help-german-only = The guide itself is in German. Terms, rules and keys are in English.
help-enlarge = Enlarge or shrink the picture: { $name }
help-elsewhere = in { $file }
help-terms-intro = A word with a dotted underline explains itself when the mouse rests on it. Shift+F1 explains the field or the column that you are in.
help-rules-intro = After every change Alarmwart checks the plan against these rules. An error blocks the programming of the devices that it affects, except for the rules about the site. A warning blocks nothing.
help-rule = Rule
help-open-rule = Explain the rule
help-this-finding = { $severity } · Source: { $source }

## Terms of the trade. A label is searched for the name, and for what stands in its brackets.

term-issi = ISSI
term-issi-about = The number of one subscriber in the radio network, such as the dispatch centre, a siren or a pager. It belongs to the security card, not to the device.
term-gssi = GSSI
term-gssi-about = The number of the group to which a callout is sent. The state assigns it to the district.
term-sub-address = Sub-address
term-sub-address-about = The number in a callout that says which devices of the group react. For sirens its start selects the programme, and the rest the area.
term-loop = Loop
term-loop-about = A sub-address that pagers listen to, such as a brigade's daytime alarm. In Bavaria an area's address is called so too.
term-five-tone = Five-tone code
term-five-tone-about = The address from analogue alerting. Bavaria converts it to a sub-address: 28 818 F becomes 18818.
term-area = Area
term-area-about = Sirens that sound together: those of a locality, a municipality or the whole district. It has one sub-address for each programme.
term-programme = Programme
term-programme-about = What an alarm means at a siren: test, fire, warning, all-clear or a special function. Each programme has its signal.
term-all-clear = All-clear
term-all-clear-about = The signal that the danger is over: a steady tone of one minute. The warning is a rising and falling wail.
term-sender = Sender
term-sender-about = Somebody who may alert, such as the dispatch centre or MoWaS. A device recognises a sender by its ISSI.
term-whitelist = Whitelist
term-whitelist-about = The senders that a device obeys. It ignores all others without a word.
term-mowas = MoWaS
term-mowas-about = The federal warning system, Modulares Warnsystem. It triggers the sirens to warn the public, also on the Warntag.
term-warntag = Warntag
term-warntag-about = The day of the year on which MoWaS triggers the sirens as a test.
term-parameter-set = Parameter set
term-parameter-set-about = What many sirens share: the whitelist, the timings, the signals and the targets of their messages.
term-lock-time = Lock time
term-lock-time-about = How long after the start of a signal the controller holds back the next alarm, so that two signals do not overlap.
term-reply-window = Reply window
term-reply-window-about = The time within which a siren replies, at a random moment, so that not all send at once.
term-start-delay = Start delay
term-start-delay-about = In a district-wide alarm each motor siren waits for a random time, so that not all load the power grid at once.
term-status-target = Status target
term-status-target-about = A siren reports sabotage and faults by itself. The target is the ISSI or group that gets these messages.
term-triggering = Triggering
term-triggering-about = How a siren is started: analogue, digitally over TETRA, or in parallel by both during the conversion.
term-profile = Profile
term-profile-about = The loops that a pager listens to at one time. Many pagers can share a profile.
term-tse = Controller (TSE)
term-tse-about = The controller checks each callout and switches the siren. Together with the radio it makes the TETRA siren unit, or TSE.
term-frt = FRT
term-frt-about = Fixed Radio Terminal: the siren's fixed radio. It must be registered and approved before it is used.
term-pei = PEI
term-pei-about = Peripheral Equipment Interface: the serial line over which the radio passes callouts to the controller.
term-tei = TEI
term-tei-about = TETRA Equipment Identity: the fixed number that the maker gives to a radio.
term-opta = OPTA
term-opta-about = Operativ-taktische Adresse: a subscriber's name in the radio network, with 24 characters for state, organisation, place and function.
term-security-card = Security card
term-security-card-about = The chip card in a radio or pager that opens the emergency services' network. Its loss must be reported.
term-survey = Signal survey
term-survey-about = Measuring the signal at the site in all directions. It is part of the radio's registration.
term-approval = Nutzungsfreigabe (approved for use)
term-approval-about = The answer to the radio's registration. Only with it may the radio be put into service.
term-register = Warnmittelkataster
term-register-about = The national register of sirens and other means of warning.
term-ags = Official key (AGS)
term-ags-about = A municipality's official number of eight digits. The first five are the district's key.
term-finding = Finding
term-finding-about = A mistake that a rule has found. An error in the plan blocks programming, and a warning does not.
term-proof = Proof
term-proof-about = The evidence, fact by fact, that a controller holds the plan.
term-readiness = Readiness
term-readiness-about = Whether a siren can be relied on. It is ready if its controller is proven and nothing speaks against it. Only that is shown in green.

## Keyboard shortcuts, as rows of a Markdown table

keys-heading = Key | Does
keys-intro = Everything can also be worked with Tab, Space and Enter.
keys-anywhere = Anywhere
keys-anywhere-rows =
    F1 | Opens the help for this screen
    Shift+F1 | Explains the term of the field or column
    Esc | Closes the help or a dialog
    Ctrl+K | Finds a record in the district. The arrows choose, and Enter opens
    Ctrl+Z | Undoes the last change to the plan
    Ctrl+Y, Ctrl+Shift+Z | Redoes it
    Ctrl+1 … Ctrl+9, Ctrl+0 | Goes to a screen, in the order of the side bar
keys-tables = In tables
keys-tables-rows =
    Arrows | Chooses a cell, or with Shift a range
    Ctrl+arrow | Goes to the table's edge
    Page Up, Page Down | Moves by one page
    Home, End | Goes to the first or last row
    Shift+click, Ctrl+click | Adds a range, or single cells
    Ctrl+A | Chooses all rows that the filter shows
    Enter, F2 | Edits the cell. You can also just type
    Tab, Enter | Saves the entry. Tab goes right, and Enter to the next row in the column where you began; Shift goes back
    Ctrl+Enter | Writes what was typed into all chosen cells
    Esc | Discards the entry, also a refused one
    Delete | Empties the chosen cells
    Ctrl+C, Ctrl+V | Exchanges cells with Excel
    Ctrl+D | Fills the range from its first row, and a single row from the one above
    Alt+←, Alt+→ | Changes the column's width
keys-crosses = Pagers by unit, and the matrix
keys-crosses-rows =
    Arrows | Goes to the next box
    Space | Sets or removes the cross; in the matrix Enter does so too
    Ctrl+V | Pastes a unit's crosses from Excel
keys-elsewhere = Elsewhere
keys-elsewhere-rows =
    ↑, ↓ | Goes through the list of sirens in *Commissioning*
    Arrows | Chooses a cell of a form, or moves the map
    Plus, minus | Zooms the map
    Enter | Accepts what you chose with the arrows in a menu
    Esc | Takes that choice back, or stops moving sirens on the map

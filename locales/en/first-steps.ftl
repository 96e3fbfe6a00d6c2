# The side bar, the start screen, empty screens, and the head of a record.

side-planning = Plan
side-on-site = On site
side-review = Review
side-file = District file
side-edit = Allow editing

start-question = What are you here for?
start-job-planning = Plan sirens and pagers
start-job-planning-who = For a district's technicians
start-job-planning-about = I have Excel lists, and want to know whether the loops, warning areas and senders are right.
start-job-on-site = Commission a siren
start-job-on-site-who = For installers
start-job-on-site-about = I have the district's package, want to set up and test the controller, and need a report.
start-job-review = Review a district
start-job-review-who = For reviewers
start-job-review-about = I have a district file, and want to see before the Warntag which sirens will sound.
start-look = Only look
start-none-recent = The districts that you have worked on appear here, each with the state of its sirens.

first-from-list = Your list is the quickest way
overview-by-municipality = By municipality
readiness-stretch = { $name }: { $count } { $state }

none-yet-siren = No siren yet
none-yet-pager = No pager yet
none-yet-profile = No profile yet
none-yet-unit = No unit yet
none-yet-municipality = No municipality yet
none-yet-parameter-set = No parameter set yet
none-yet-controller-type = No controller type yet
none-yet-area = No warning area yet
none-yet-loop = No loop yet
none-yet-group = No group yet
none-yet-sender = No sender yet
none-yet-whitelist = No whitelist yet
none-yet-form = No form yet
none-yet-backup = No backup yet
empty-import = Import an Excel list
empty-import-boundaries = Import boundaries
empty-map = Nothing on the map yet
empty-rehearsal = Who would react to this alarm?
empty-warntag = Would every siren sound on the Warntag?
empty-to-sirens = To the sirens
empty-to-units = To the units
empty-to-warntag = To the Warntag's rehearsal

route-about = This is where you set up a siren's controller, check its radio, test both and write the report.
route-begin = Start with { $id }
alarm-about = This rehearses an alarm on paper, and shows which sirens and pagers would react.
warntag-about = This rehearses the Warntag on paper, and shows every siren that would stay silent.
work-list-about = This lists every pager whose plan has changed since it was last handed to the update system.
due-about = This lists the devices whose maintenance falls due. A device appears once a maintenance is recorded with its next date.
real-alarms-about = After the Warntag or a test alarm, record which sirens sounded, from the dispatch centre's log or by ear.
faults-about = This lists what has to be repaired on a siren or a pager. A siren that fails in a real alarm appears by itself.
findings-about = After every change, Alarmwart checks the plan against your state's rules. What it finds appears here.

record-errors = { $count ->
        [one] 1 error
       *[other] { $count } errors
    }
record-warnings = { $count ->
        [one] 1 warning
       *[other] { $count } warnings
    }
record-waived = { $count ->
        [one] 1 waiver
       *[other] { $count } waivers
    }

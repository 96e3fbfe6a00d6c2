## Fields

difference-address = Sub-address { $sub } on GSSI { $gssi }
difference-sender = Sender { $issi }
difference-target = Target { $target }
difference-timing-lock_time_s = Lock time
difference-timing-reply_window_s = Reply window
difference-timing-start_delay_max_s = Longest start delay
difference-timing-multipart_wait_s = Multipart wait
difference-timing-mains_fault_s = Mains-fault confirmation
difference-timing-stored_alarms = Stored alarms
difference-timing-self_test_h = Self-test interval

## Values

difference-seconds = { $value } s
difference-hours = { $value ->
    [0] off
    *[other] { $value } h
    }
difference-plays = { $programme }, { $signal }
difference-plays-delayed = { $programme }, { $signal }, delayed start
difference-authorised = authorised
difference-authorised-mowas = authorised, MoWaS
difference-gets-both = monitoring and feedback
difference-gets-monitoring = monitoring
difference-gets-feedback = feedback
difference-gets-nothing = no messages

## Verdicts

difference-edit-keep = same
difference-edit-add = new
difference-edit-change = changed
difference-edit-remove = removed
difference-equal = { $subject }: { $held }
difference-missing = { $subject } is missing (wanted: { $wanted })
difference-other = { $subject }: is { $held }; wanted: { $wanted }
difference-surplus = { $subject } is surplus ({ $held })

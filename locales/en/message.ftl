## Malformed messages

message-empty = The message is empty.
message-not-hex = "{ $character }" at position { $position } is not a hex digit.
message-odd-digits = The number of hex digits is odd ({ $digits }). Add the missing digit, or include the +CTSDSR line, which gives the length.
message-too-long = The message has more than { $limit } hex digits.
message-bit-count = { $announced } bits are announced, and only { $present } are there.
message-truncated = The message ends after byte { $length }, { $field }.
message-field-header = within its header
message-field-number = before the end of the callout number
message-field-sender = before the end of the sender's sub-address
message-field-list = before the end of the list of sub-addresses
message-status-length = A status has 16 bits; this one has { $bits }.
message-function = Function { $function } is unknown. Known are 1 (alert) and 3 (answer).
message-odd-list = The list of sub-addresses is { $length } bytes long, but each sub-address takes 2.
message-sub-address = The list holds FFFF, which is not a sub-address.
message-part-number = There can be no part { $number } of { $count }.
message-part-header = The fourth byte of a part must start with three zero bits, but it is { $byte }.
message-parts-disagree = Part { $number } contradicts the earlier parts of the same message.
message-parts-missing = The message has { $count } parts. Missing: part { $missing }.
message-announcement = The line announces a message, but it cannot be read or the message is missing.

## Messages

message-kind-callout = Callout
message-kind-answer = Callout answer
message-kind-status = Status
message-kind-other = Other message
message-kind-malformed = Malformed
message-callout = Callout { $number }, severity { $severity }
message-answer = Answer to callout { $number }. What the other bytes mean is not known.
message-protocol-130 = Text message (protocol 130), not decoded
message-protocol-137 = Flash text (protocol 137), not decoded
message-protocol-138 = Concatenated text (protocol 138), not decoded
message-protocol-204 = Status acknowledgement (protocol 204), not decoded
message-protocol-unknown = Unknown protocol { $protocol }, not decoded
message-unknown-coding = Text coding { $coding } is unknown; the text is only in the raw data.
message-separator = The text holds the byte FE (shown as "þ"). Its meaning is not known.
message-no-subs = The callout has no sub-address.
message-needs-envelope = Whom the callout triggers depends on its sender (ISSI) and group (GSSI). Give both.

## Statuses

message-status = { $code } ({ $meaning })
message-status-summary = Status { $code }: { $meaning }
message-status-unknown = unknown
message-status-reserved = reserved for sirens
message-status-8000 = pager: coming
message-status-8001 = pager: declined
message-status-8002 = 0, priority request to speak
message-status-8003 = 1, available by radio
message-status-8004 = 2, available at the station
message-status-8005 = 3, responding
message-status-8006 = 4, on scene
message-status-8007 = 5, request to speak
message-status-8008 = 6, not available
message-status-8009 = 7, committed
message-status-800a = 8, conditionally available
message-status-800b = 9, acknowledgement or visiting
message-status-e000 = triggered
message-status-e001 = not triggered
message-status-e002 = busy, stored
message-status-e003 = busy, refused
message-status-e004 = technical status good
message-status-e005 = technical fault, siren not available
message-status-e006 = siren switched off for now
message-status-e007 = sabotage, door open
message-status-e008 = mains fault
message-status-e009 = battery fault
message-status-e00a = overheated
message-status-e00b = door closed again
message-status-e00c = mains good again
message-status-e00d = battery good again
message-status-e00e = no longer overheated
message-status-e00f = reserved in NW; by one source, the manual call point elsewhere
message-text = Text message
message-answer-status = Answer to callout { $number }: { $status }. The answer's layout is inferred.
message-answer-text = Answer to callout { $number }, with text
message-may-be-status = Both known layouts fit: the two letters could also be the status { $status }.
message-may-have-subs = Both known layouts fit: the start of the text could also be a list of sub-addresses without an end mark.
message-may-be-text = Both known layouts fit: the sub-addresses could also be the start of the text.

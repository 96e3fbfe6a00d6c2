## Why a device does not react

silence-sender-not-allowed = The sender is not on the whitelist
silence-no-sub-address = The message has no sub-address
silence-group-not-held = No address on this group
silence-sub-address-not-held = Holds none of these sub-addresses
silence-full-alarm-ignored = Sirens ignore the pagers' full alarm (0)

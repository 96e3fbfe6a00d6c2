scheme-area-below-range = The area address { $area } is too small; the lowest here is { $lowest }.
district-scheme-digits = In { $notation } an area's address has 1 to { $most } digits.
district-scheme-empty-range = The first area address is greater than the last.
district-scheme-area-too-long = The address { $area } has more than { $digits } digits.
district-scheme-no-programme = At least one programme needs a prefix.
district-scheme-prefix-twice = “{ $other }” and “{ $programme }” have the same prefix.
district-scheme-prefix-too-large = With the prefix of “{ $programme }” the sub-addresses would be above 65534 (FFFE).

field-scheme = Address scheme
field-own_wail = Own wail
field-severity = Severity of the finding
field-facts = Digest of the finding
field-lapsed = Lapsed

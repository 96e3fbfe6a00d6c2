-- Where each journal entry stands among the others about its device. See src/order.rs.
-- Entries of formats 1 and 2 have neither column.

-- The computer's own clock. `at` is moved past the device's other entries, and this is not.
ALTER TABLE journal ADD COLUMN clock INTEGER;
-- The uids of the newest entries that the copy held, one on each line.
ALTER TABLE journal ADD COLUMN held TEXT;

ALTER TABLE district ADD COLUMN test_interval_days INTEGER;

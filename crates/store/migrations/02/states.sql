-- A district's own address scheme, as JSON.
ALTER TABLE district ADD COLUMN scheme TEXT;

ALTER TABLE parameter_set ADD COLUMN own_wail INTEGER NOT NULL DEFAULT 0;

-- What a waiver covers. The program fills it in for the waivers that are there already.
ALTER TABLE waiver ADD COLUMN severity TEXT;
ALTER TABLE waiver ADD COLUMN facts TEXT;
ALTER TABLE waiver ADD COLUMN lapsed INTEGER NOT NULL DEFAULT 0;

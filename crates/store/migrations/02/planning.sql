-- Municipalities and units. No foreign key points at them, and these tables start empty: a name
-- that a siren, an area or a pager holds implies its record (see `plan/named.rs` in the core crate).

CREATE TABLE municipality (
    name    TEXT PRIMARY KEY,
    ags     TEXT,
    number  INTEGER,
    contact TEXT
) STRICT, WITHOUT ROWID;

CREATE TABLE unit (
    name          TEXT PRIMARY KEY,
    organisation  TEXT,
    municipality  TEXT,
    works_brigade INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE controller_type (
    name     TEXT PRIMARY KEY,
    capacity TEXT, -- JSON
    hex      INTEGER NOT NULL,
    screens  TEXT  -- JSON
) STRICT, WITHOUT ROWID;

ALTER TABLE siren ADD COLUMN locality TEXT;
ALTER TABLE siren ADD COLUMN controller_type TEXT
    REFERENCES controller_type DEFERRABLE INITIALLY DEFERRED;

-- These three hold JSON.
ALTER TABLE siren ADD COLUMN listed_areas TEXT;
ALTER TABLE siren ADD COLUMN kept_columns TEXT;
ALTER TABLE pager ADD COLUMN kept_columns TEXT;

ALTER TABLE siren ADD COLUMN triggering TEXT NOT NULL DEFAULT 'digital';
ALTER TABLE siren ADD COLUMN converted_on TEXT;
ALTER TABLE siren ADD COLUMN analogue_loop TEXT;
ALTER TABLE siren ADD COLUMN level_db REAL;
ALTER TABLE siren ADD COLUMN range_m REAL;

CREATE TABLE form (
    name       TEXT PRIMARY KEY,
    row_kind   TEXT NOT NULL,
    for_each   INTEGER NOT NULL,
    file_name  TEXT NOT NULL,
    attachment TEXT NOT NULL,
    cells      TEXT -- JSON
) STRICT;

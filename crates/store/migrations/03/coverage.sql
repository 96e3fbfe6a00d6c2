ALTER TABLE district ADD COLUMN needed_level_db REAL;
ALTER TABLE district ADD COLUMN boundary_credit TEXT;

-- Where people live. It has one row at most. See src/population.rs.
CREATE TABLE population (
    credit TEXT NOT NULL, -- JSON
    is_grid INTEGER NOT NULL,
    cells BLOB NOT NULL
) STRICT;

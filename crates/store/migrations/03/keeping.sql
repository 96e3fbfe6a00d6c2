-- Each entry and each fact vouches for itself, so that damage to one costs no other. See src/salvage.
ALTER TABLE journal ADD COLUMN checksum INTEGER;
ALTER TABLE fact ADD COLUMN checksum INTEGER;
DROP TRIGGER fact_is_final;
UPDATE fact SET checksum = row_checksum(id, kind, body);
CREATE TRIGGER fact_is_final BEFORE UPDATE ON fact BEGIN
    SELECT RAISE(ABORT, 'a fact is never edited');
END;

-- What was erased, so that a merge does not bring it back. Both columns are JSON. See src/erase.rs.
CREATE TABLE erased_text (
    record TEXT NOT NULL,
    trace  TEXT NOT NULL,
    PRIMARY KEY (record, trace)
) STRICT, WITHOUT ROWID;

CREATE TABLE erased_attachment (
    id TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- The keys of a protected district's earlier passwords, for the backups that still have those.
CREATE TABLE former_key (
    key BLOB PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- An earlier release that had the file open during the migration would go on writing, and break the
-- checksums. Each of its transactions adds to one of these tables, and it lacks this function.
CREATE TRIGGER change_needs_format_3 BEFORE INSERT ON change BEGIN
    SELECT needs_alarmwart_0_3();
END;
CREATE TRIGGER fact_needs_format_3 BEFORE INSERT ON fact BEGIN
    SELECT needs_alarmwart_0_3();
END;
CREATE TRIGGER attachment_needs_format_3 BEFORE INSERT ON attachment BEGIN
    SELECT needs_alarmwart_0_3();
END;

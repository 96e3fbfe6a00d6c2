-- For each table, the sum of its rows' checksums. See src/checksums.rs.
CREATE TABLE checksum (
    name TEXT PRIMARY KEY,
    sum  INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- Attachments are too large to be checked whenever the file is opened, so each has a checksum of
-- its own. A backup has these rows without the contents.
CREATE TABLE attachment_checksum (
    id       TEXT PRIMARY KEY,
    bytes    INTEGER NOT NULL,
    checksum INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO attachment_checksum SELECT id, length(content), row_checksum(content) FROM attachment;

-- Who made the edits that lineages name, in this copy or in another.
CREATE TABLE author (
    edit INTEGER PRIMARY KEY,
    who  TEXT NOT NULL,
    at   INTEGER NOT NULL
) STRICT;

CREATE INDEX changed_record_key ON changed_record (kind, key);

-- The journal refers to a device's permanent identity, so that a new device under an old id
-- inherits nothing. Entries of format 1 get theirs from the lineages when the file is opened.
ALTER TABLE journal ADD COLUMN identity TEXT;
-- Whether the id in `device` still stands for that identity. It spares a look at every lineage.
ALTER TABLE journal ADD COLUMN current INTEGER NOT NULL DEFAULT 1;
CREATE INDEX journal_identity ON journal (identity);

-- The identity that a change took from an id. Undo and redo swap it with the one that is there.
CREATE TABLE displaced_identity (
    change   INTEGER NOT NULL REFERENCES change,
    key      TEXT NOT NULL, -- JSON
    identity TEXT NOT NULL, -- JSON
    PRIMARY KEY (change, key)
) STRICT, WITHOUT ROWID;

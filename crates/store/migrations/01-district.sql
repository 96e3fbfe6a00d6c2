-- A released migration is never edited. Change the schema with a new file.
--
-- Keys are the plan file's. References are checked when a transaction ends, because a changed record is deleted and
-- inserted anew. A list is a table of (owner, position, item) that goes with its owner.

CREATE TABLE identity (
    id  INTEGER PRIMARY KEY CHECK (id = 1),
    -- The same in every copy of a district.
    uid TEXT NOT NULL
) STRICT;

CREATE TABLE district (
    id              INTEGER PRIMARY KEY CHECK (id = 1),
    name            TEXT NOT NULL,
    state           TEXT NOT NULL,
    plate           TEXT,
    city            INTEGER NOT NULL,
    dispatch_centre TEXT
) STRICT;

CREATE TABLE alert_group (
    gssi  INTEGER PRIMARY KEY CHECK (gssi BETWEEN 1 AND 16777214),
    name  TEXT NOT NULL,
    usage TEXT NOT NULL
) STRICT;

CREATE TABLE sender (
    issi INTEGER PRIMARY KEY CHECK (issi BETWEEN 1 AND 16777214),
    name TEXT NOT NULL,
    kind TEXT NOT NULL
) STRICT;

CREATE TABLE whitelist (
    name TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

CREATE TABLE whitelist_sender (
    owner    TEXT NOT NULL REFERENCES whitelist ON DELETE CASCADE,
    position INTEGER NOT NULL,
    issi     INTEGER NOT NULL REFERENCES sender DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX whitelist_sender_issi ON whitelist_sender (issi);

CREATE TABLE area (
    name           TEXT PRIMARY KEY,
    level          TEXT NOT NULL,
    gssi           INTEGER NOT NULL REFERENCES alert_group DEFERRABLE INITIALLY DEFERRED,
    address        INTEGER NOT NULL,
    municipality   TEXT,
    special_on_s   INTEGER,
    special_off_s  INTEGER,
    special_cycles INTEGER
) STRICT, WITHOUT ROWID;

CREATE TABLE area_programme (
    owner     TEXT NOT NULL REFERENCES area ON DELETE CASCADE,
    position  INTEGER NOT NULL,
    programme TEXT NOT NULL,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE parameter_set (
    name              TEXT PRIMARY KEY,
    whitelist         TEXT NOT NULL REFERENCES whitelist DEFERRABLE INITIALLY DEFERRED,
    lock_time_s       INTEGER,
    reply_window_s    INTEGER,
    start_delay_max_s INTEGER,
    multipart_wait_s  INTEGER,
    mains_fault_s     INTEGER,
    stored_alarms     INTEGER,
    self_test_h       INTEGER
) STRICT, WITHOUT ROWID;

CREATE TABLE status_target (
    owner    TEXT NOT NULL REFERENCES parameter_set ON DELETE CASCADE,
    position INTEGER NOT NULL,
    issi     INTEGER,
    gssi     INTEGER,
    staffed  INTEGER NOT NULL,
    PRIMARY KEY (owner, position),
    CHECK ((issi IS NULL) <> (gssi IS NULL))
) STRICT, WITHOUT ROWID;

CREATE TABLE feedback_target (
    owner    TEXT NOT NULL REFERENCES parameter_set ON DELETE CASCADE,
    position INTEGER NOT NULL,
    issi     INTEGER NOT NULL,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE signal (
    owner     TEXT NOT NULL REFERENCES parameter_set ON DELETE CASCADE,
    position  INTEGER NOT NULL,
    programme TEXT NOT NULL,
    on_s      INTEGER NOT NULL,
    off_s     INTEGER NOT NULL,
    cycles    INTEGER NOT NULL,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE siren (
    id            TEXT PRIMARY KEY,
    name          TEXT,
    issi          INTEGER,
    kind          TEXT,
    mowas         INTEGER NOT NULL,
    parameter_set TEXT REFERENCES parameter_set DEFERRABLE INITIALLY DEFERRED,
    lat           REAL,
    lon           REAL,
    municipality  TEXT,
    status        TEXT NOT NULL,
    -- Two forms that refer to no other record, as JSON.
    radio         TEXT,
    site          TEXT
) STRICT, WITHOUT ROWID;
CREATE INDEX siren_parameter_set ON siren (parameter_set);

CREATE TABLE siren_area (
    owner    TEXT NOT NULL REFERENCES siren ON DELETE CASCADE,
    position INTEGER NOT NULL,
    area     TEXT NOT NULL REFERENCES area DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX siren_area_area ON siren_area (area);

CREATE TABLE siren_address (
    owner          TEXT NOT NULL REFERENCES siren ON DELETE CASCADE,
    position       INTEGER NOT NULL,
    gssi           INTEGER NOT NULL REFERENCES alert_group DEFERRABLE INITIALLY DEFERRED,
    sub            INTEGER NOT NULL CHECK (sub BETWEEN 0 AND 65534),
    programme      TEXT NOT NULL,
    special_on_s   INTEGER,
    special_off_s  INTEGER,
    special_cycles INTEGER,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE pager_loop (
    gssi             INTEGER NOT NULL REFERENCES alert_group DEFERRABLE INITIALLY DEFERRED,
    sub              INTEGER NOT NULL CHECK (sub BETWEEN 0 AND 65534),
    name             TEXT,
    description      TEXT,
    five_tone        TEXT,
    statewide_reason TEXT,
    PRIMARY KEY (gssi, sub)
) STRICT, WITHOUT ROWID;

CREATE TABLE profile (
    name                TEXT PRIMARY KEY,
    test_alarm_exempt   INTEGER NOT NULL,
    exempt_unit         TEXT,
    exemption_agreement TEXT
) STRICT, WITHOUT ROWID;

CREATE TABLE profile_loop (
    owner    TEXT NOT NULL REFERENCES profile ON DELETE CASCADE,
    position INTEGER NOT NULL,
    gssi     INTEGER NOT NULL,
    sub      INTEGER NOT NULL,
    PRIMARY KEY (owner, position),
    FOREIGN KEY (gssi, sub) REFERENCES pager_loop DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX profile_loop_loop ON profile_loop (gssi, sub);

CREATE TABLE pager (
    id              TEXT PRIMARY KEY,
    issi            INTEGER,
    unit            TEXT,
    holder          TEXT,
    whitelist       TEXT REFERENCES whitelist DEFERRABLE INITIALLY DEFERRED,
    works_brigade   INTEGER NOT NULL,
    works_agreement TEXT,
    model           TEXT,
    serial          TEXT,
    security_card   TEXT,
    reply_target    INTEGER,
    status          TEXT NOT NULL,
    losses          TEXT -- JSON
) STRICT, WITHOUT ROWID;
CREATE INDEX pager_whitelist ON pager (whitelist);

CREATE TABLE pager_profile (
    owner    TEXT NOT NULL REFERENCES pager ON DELETE CASCADE,
    position INTEGER NOT NULL,
    profile  TEXT NOT NULL REFERENCES profile DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (owner, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX pager_profile_profile ON pager_profile (profile);

CREATE TABLE boundary (
    name     TEXT PRIMARY KEY,
    polygons TEXT -- JSON
) STRICT;

CREATE TABLE waiver (
    rule    TEXT NOT NULL,
    subject TEXT NOT NULL, -- JSON
    detail  TEXT NOT NULL,
    reason  TEXT NOT NULL,
    who     TEXT NOT NULL,
    day     TEXT NOT NULL,
    PRIMARY KEY (rule, subject, detail)
) STRICT, WITHOUT ROWID;

-- The history. Undoing and redoing are entries of their own, so nothing that happened drops out of it.
CREATE TABLE change (
    id       INTEGER PRIMARY KEY,
    at       INTEGER NOT NULL, -- microseconds since 1970, UTC
    who      TEXT NOT NULL,
    label    TEXT NOT NULL,    -- a message id with arguments, as JSON
    action   TEXT NOT NULL,
    -- Of an edit: applied, undone (it can be redone) or discarded.
    standing TEXT,
    -- Of an undo or a redo: the edit.
    target   INTEGER REFERENCES change
) STRICT;

CREATE TABLE changed_record (
    change INTEGER NOT NULL REFERENCES change,
    kind   TEXT NOT NULL,
    key    TEXT NOT NULL,
    before TEXT, -- JSON
    after  TEXT  -- JSON
) STRICT;
CREATE INDEX changed_record_change ON changed_record (change);

-- What was done to devices and found in them. Entries are never edited, and outlive their device's deletion.
CREATE TABLE fact (
    id   INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    body TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX fact_kind ON fact (kind);

CREATE TABLE journal (
    uid         TEXT NOT NULL UNIQUE,
    device_kind TEXT NOT NULL,
    device      TEXT NOT NULL,
    at          INTEGER NOT NULL,
    who         TEXT NOT NULL,
    fact        INTEGER NOT NULL REFERENCES fact
) STRICT;
CREATE INDEX journal_device ON journal (device_kind, device, at);
CREATE INDEX journal_fact ON journal (fact);

CREATE TRIGGER fact_is_final BEFORE UPDATE ON fact BEGIN
    SELECT RAISE(ABORT, 'a fact is never edited');
END;

CREATE TABLE attachment (
    id      TEXT PRIMARY KEY,
    content BLOB NOT NULL
) STRICT;

-- What this copy knows about the past of each changed record, for merging. Both columns are JSON.
CREATE TABLE lineage (
    key  TEXT PRIMARY KEY,
    body TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- The lineages around a merge. Undoing it puts them back, so that the same package can be merged again.
CREATE TABLE merged_lineage (
    change INTEGER NOT NULL REFERENCES change,
    key    TEXT NOT NULL,
    before TEXT,
    after  TEXT,
    PRIMARY KEY (change, key)
) STRICT, WITHOUT ROWID;

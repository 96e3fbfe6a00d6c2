-- Release 1 merges a package that changes no record by writing to this table alone. See keeping.sql.
CREATE TRIGGER lineage_needs_format_3 BEFORE INSERT ON lineage BEGIN
    SELECT needs_alarmwart_0_3();
END;

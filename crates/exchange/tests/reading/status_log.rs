//! A dispatch centre's status log.

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text::Text;
use alarmwart_exchange::Column;
use alarmwart_exchange::operation::{Corrections, StatusLog};

use crate::{assert_says, plan_in, sample, workbook};

const BOTH: [&str; 2] = [
    "S-1 E000 2026-09-10 11:00:20",
    "S-2 E001 2026-09-10 11:00:25",
];

/// S-1 to S-3 have the ISSIs 1300001 to 1300003.
fn plan() -> Plan {
    plan_in("tests/samples/reading/plan.json")
}

fn read_in(plan: &Plan, log: impl AsRef<[u8]>) -> Result<StatusLog, Text> {
    StatusLog::read(log.as_ref(), plan, "2026-09-10".parse().unwrap())
}

fn read(log: impl AsRef<[u8]>) -> StatusLog {
    read_in(&plan(), log).unwrap_or_else(|refusal| panic!("{refusal}"))
}

fn refusal(log: &str) -> [Text; 1] {
    [read_in(&plan(), log).err().expect(log)]
}

fn lines(log: &StatusLog) -> Vec<String> {
    let mut lines = Vec::new();
    for (siren, of_siren) in &log.lines {
        for line in of_siren {
            let time = line.time.map(|time| time.strftime(" %T").to_string());
            let time = time.unwrap_or_default();
            lines.push(format!("{siren} {} {}{time}", line.status, line.on));
        }
    }
    lines
}

#[test]
fn times_are_read_in_german_time() {
    assert_eq!(
        lines(&read(sample("log-time.json"))),
        [
            "S-1 E000 2026-08-01 12:00:10",
            "S-2 E000 2026-09-10 11:00:20",
            "S-3 E001 2026-09-10 11:00:31"
        ]
    );
    let old = ["S-1 E000 2026-08-01 11:00:24"];
    assert_eq!(lines(&read(sample("log-old-yy.csv"))), old);
    assert_eq!(
        lines(&read(sample("log.ods"))),
        ["S-1 E000 2026-09-10 11:00:24"]
    );
    for log in [
        "Wann;ISSI;Status\nSa, 01.08.2026 11:00:24,5 MESZ;1300001;E000",
        "Datum;Zeit (UTC);ISSI;Status\n01.08.2026;09:00:24;1300001;E000",
        "Datum;Uhrzeit;ISSI;Status\n01.08.2026 00:00:00;11.00.24 Uhr;1300001;E000",
        "Tag;Zeit;ISSI;Status\nSa;1. August 2026 11:00:24;1300001;E000",
        "A;B;C\n1785574824;1300001;E000",
        "Zeit;ISSI;Status\n01.08.2026\n11:00:24;1300001;E000",
        "1300001;E000;11:00:24;01.08.26",
    ] {
        assert_eq!(lines(&read(log)), old, "{log}");
    }
}

#[test]
fn what_resembles_a_date_is_never_passed_over() {
    for (heading, cell) in [
        ("Wann", "08/01/2026 11:00:24"),
        ("Wann", "01.08. 11:00"),
        ("Wann", "Aug 1 11:00:24"),
        ("Wann", "20260801110024"),
        ("Eingangszeit", "011100aug26"),
        ("Datum", "gestern"),
        ("Datum", "01.08"),
    ] {
        let log = format!("{heading};ISSI;Status\n{cell};1300001;E000");
        let place = format!("Row 2, column “{heading}”, value “{cell}”");
        assert_says(&refusal(&log), &place);
    }
    let syslog = "Aug 1 11:00:24 ils Status E000 von 1300001";
    assert_says(&refusal(syslog), "Aug 1");
}

#[test]
fn the_issi_decides_and_not_the_running_number() {
    let mut plan = plan();
    for (id, issi) in [("1", "1400001"), ("2", "1400002")] {
        plan.put(Siren {
            issi: issi.parse().ok(),
            ..Siren::new(id.parse().unwrap())
        });
    }
    for headings in ["Nr.;Quell-ISSI", "ID;Teilnehmer", "Kennung;Funkgerät"] {
        let log = format!("{headings};Status\n1;1400002;E001\n2;1400001;E000");
        let expected = ["1 E000 2026-09-10", "2 E001 2026-09-10"];
        assert_eq!(lines(&read_in(&plan, log).unwrap()), expected);
    }
    let strangers = "Nr.;Quell-ISSI;Status\n1;1900002;E000\n2;1900001;E000";
    assert_eq!(lines(&read_in(&plan, strangers).unwrap()), [""; 0]);

    let unclear = "Nr.;Ort;Status\n1;Turm;E001\n2;Mühle;E000";
    assert!(read_in(&plan, unclear).is_err());
    let corrections = Corrections {
        sheet: None,
        columns: vec![(0, Column::Id)],
    };
    let on = "2026-09-10".parse().unwrap();
    let log = StatusLog::read_corrected(unclear.as_bytes(), &plan, on, &corrections).unwrap();
    assert_eq!(lines(&log), ["1 E001 2026-09-10", "2 E000 2026-09-10"]);
}

/// The rows of NW table 2.
#[test]
fn the_regulations_codes_and_wordings() {
    assert_eq!(lines(&read(sample("log-words.csv"))), BOTH);
    let wordings = [
        "Rückmeldung Ausgelöst",
        "Nicht ausgelöst",
        "Besetzt und gespeichert",
        "Besetzt und abgelehnt, Speicher voll oder nicht erlaubt",
        "Technischer Status OK",
        "Technischer Status Fehler – Sirene nicht für Alarmierung verfügbar",
        "Sirene temporär abgeschaltet",
        "Sabotage (Türkontakt offen)",
        "Stromnetzfehler",
        "Batteriefehler",
        "Übertemperatur (Überhitzung, Brand)",
        "Sabotage (Türkontakt offen aufgehoben)",
        "Stromnetz ok (Stromnetzfehler aufgehoben)",
        "Batterie Status ok (Batteriefehler aufgehoben)",
        "Übertemperatur (Überhitzung, Brand) aufgehoben",
    ];
    for (code, wording) in (0_u32..).zip(wordings) {
        let long = format!("{} (E00{code:X}hex)", 57344 + code);
        for cell in [
            wording,
            &code.to_string(),
            &long,
            &format!("{code} {wording}"),
        ] {
            let log = read(format!("ISSI;Status\n1300001;{cell}"));
            assert_eq!(
                lines(&log),
                [format!("S-1 E00{code:X} 2026-09-10")],
                "{cell}"
            );
        }
    }
    let flag_beside_code = read("ISSI;Status;Wert\n1300001;1;E000");
    assert_eq!(lines(&flag_beside_code), ["S-1 E000 2026-09-10"]);
}

#[test]
fn a_text_is_quoted_and_is_no_success() {
    let log = read(sample("log-texts.csv"));
    assert_eq!(lines(&log), BOTH);
    assert_says(&log.remarks(), "S-3 says “Akku schwach”");
    for rows in [
        "11:00;1300001;konnte nicht ausgelöst werden;",
        "11:00;1300001;E000 Motor blockiert;",
        "11:00;1300001;E000;Motor blockiert",
        "11:00;1300001;E000;\n11:01;1300001;;Auslösung fehlgeschlagen",
    ] {
        let log = read(format!(
            "Zeit;ISSI;Status;Text\n11:00;1300002;E001;\n{rows}"
        ));
        assert_eq!(lines(&log), ["S-2 E001 2026-09-10 11:00:00"], "{rows}");
        assert_says(&log.remarks(), "S-1 says");
    }
    let two = "ISSI;Status;Text\n1300001;E001;ausgelöst";
    assert_says(&refusal(two), "different answers");
}

#[test]
fn one_event_on_each_line() {
    assert_eq!(lines(&read(sample("log-lines.txt"))), BOTH);
    for log in [
        "{\"ts\":\"2026-09-10T09:00:20Z\",\"from\":1300001,\"code\":57344}\n\
         {\"ts\":\"2026-09-10T09:00:25Z\",\"from\":1300002,\"code\":57345}\n",
        "Protokoll gestartet\n[10.09.2026 11:00:20,120] 1300001 -> 1000001: Sirene ausgelöst\n\
         [10.09.2026 11:00:25,007] 1300002 -> 1000001: Sirene nicht ausgelöst\n",
        "10.09.2026 11:00:20 S-1 E000\n10.09.2026 11:00:25 S-2 E001",
    ] {
        assert_eq!(lines(&read(log)), BOTH, "{log}");
    }
}

#[test]
fn a_log_in_which_nobody_can_be_read_is_refused() {
    assert_says(&refusal("ISSI;Status\n1,30E+06;E001"), "digits");
    refusal("// Export\n[{\n\"issi\": 1300001,\n\"status\": \"E001\"\n}]");
}

#[test]
fn notes_and_footers_are_left_out() {
    let rows = "Statusprotokoll\nZeit;ISSI;Status\n11:00:20;1300001;E000\n11:00:25;1300002;E001\n\
        Stand: 01.12.2026";
    let log = read(workbook(&[
        ("Hinweise", "Export der ILS\nE000;ausgelöst"),
        ("Log", rows),
    ]));
    assert_eq!(lines(&log), BOTH);
    assert_says(&log.remarks(), "“Hinweise” was not read");
    assert_says(&log.remarks(), "Row 5: not taken");
}

#[test]
fn a_title_of_another_day_refuses_rows_without_a_date() {
    let rows = "Zeit;ISSI;Status\n11:00:20;1300001;E000";
    for title in [
        "Protokoll vom 10.08.2026",
        "Protokoll vom 11. September 2026",
        "Stand: 10.08.2026",
        "Alarm am 10.08.",
    ] {
        assert_says(&refusal(&format!("{title}\n{rows}")), title);
    }
    let sentences = "Protokoll vom 10.08.2026\n11:00:20 Status E000 von 1300001";
    assert_says(&refusal(sentences), "day of the alarm");
    for title in ["Protokoll vom 10.09.2026", "Gedruckt am 11.09.2026"] {
        assert_eq!(lines(&read(format!("{title}\n{rows}"))), BOTH[..1]);
    }
    let dated = "Protokoll ab 10.08.2026\nZeit;ISSI;Status\n10.09.2026 11:00:20;1300001;E000";
    assert_eq!(lines(&read(dated)), BOTH[..1]);
}

#[test]
fn a_remark_can_doubt_a_success() {
    let log = read(
        "Zeit;ISSI;Status;Bemerkung\n11:00:20;1300001;E000;keine\n11:00:25;1300002;E000;kein Ton",
    );
    assert_eq!(lines(&log), BOTH[..1]);
    assert_says(&log.remarks(), "kein Ton");
}

/** The alarm that the user is entering. It outlives its form, so that looking at another tab loses nothing. */
import { noCorrections } from "../exchange/tables";
import type { AlarmAccount, AlarmReport, Occasion, PastAlarm } from "../lib/bindings";
import { session } from "../lib/session.svelte";
import { inDays, typedDay } from "./outcomes";

interface Sent {
  sender: number | null;
  gssi: number | null;
  sub: number | null;
}

export class AlarmDraft {
  readonly district = session.status?.path;
  #sent = $state.raw<Sent>({ sender: null, gssi: null, sub: null });
  on = $state(inDays(0));
  at = $state("");
  log = $state("");
  logColumns = $state.raw(noCorrections());
  listened = $state<Record<string, AlarmReport>>({});
  /** The municipalities' sheets that have come back. */
  replies = $state.raw<string[]>([]);
  notes = $state<Record<string, string>>({});
  /** Ticks were made for another sender or address, and are gone. */
  droppedTicks = $state(false);
  /** What listeners said before is withdrawn where it differs. */
  correctsListeners = $state(false);
  reason = $state("");
  /** The user has confirmed an alarm that triggers no siren. */
  consents = $state(false);

  /** It adds to an alarm on record. Another time or address would make a second alarm of it. */
  readonly isAmendment: boolean;

  /** It starts from an alarm on record, to add to that or to take the place of the `corrected` one. */
  constructor(
    start?: Occasion,
    readonly corrected?: PastAlarm,
  ) {
    this.isAmendment = !!start && !corrected;
    if (!start) return;
    this.#sent = { sender: start.alarm.sender, ...start.alarm.address };
    this.on = typedDay(start.on);
    this.at = start.at ?? "";
  }

  get sent(): Sent {
    return this.#sent;
  }

  /** Other sirens are due for another alarm, so the ticks would become wrong soundings. */
  send(change: Partial<Sent>): void {
    const [before, after] = [this.#sent, { ...this.#sent, ...change }];
    if (before.sender === after.sender && before.gssi === after.gssi && before.sub === after.sub) return;
    const wasComplete = Object.values(before).every((number) => number !== null);
    if (wasComplete && Object.keys(this.listened).length) {
      this.listened = {};
      this.notes = {};
      this.droppedTicks = true;
    }
    this.consents = this.correctsListeners = false;
    this.#sent = after;
  }

  tick(siren: string, report: AlarmReport): void {
    this.listened[siren] = report;
    this.droppedTicks = false;
  }

  get isCorrection(): boolean {
    return this.corrected !== undefined || this.correctsListeners;
  }

  /** Nothing until the alarm is known. The reason is left out, so that typing it asks for no new preview. */
  get account(): AlarmAccount | undefined {
    const { sender, gssi, sub } = this.#sent;
    if (!sender || !gssi || sub === null || !this.on) return undefined;
    return {
      occasion: { on: this.on, at: this.at || null, alarm: { sender, address: { gssi, sub } } },
      log: this.log || null,
      log_columns: this.logColumns,
      listened: Object.entries(this.listened).filter(([, report]) => report !== "nothing"),
      replies: this.replies,
      notes: Object.entries(this.notes),
      corrects: this.isCorrection ? { alarm: this.corrected?.occasion ?? null, reason: null } : null,
    };
  }
}

let kept = $state.raw<AlarmDraft>();

/** The draft of the open district, if there is one. */
export const entering = {
  get draft(): AlarmDraft | undefined {
    return kept?.district === session.status?.path ? kept : undefined;
  },
  set draft(draft: AlarmDraft | undefined) {
    kept = draft;
  },
};

/** Work at a device, which goes on while the user looks elsewhere. */
import { onDestroy } from "svelte";
import { call } from "./api";
import type { BenchEvent, Question } from "./bindings";
import { navigation, type Tab } from "./navigation.svelte";
import { Work } from "./task.svelte";

/** How far a job has come, for the bar at the window's foot. */
export interface Headway {
  label: string;
  done?: number;
  total?: number;
}

/** A job belongs to one tab and, unless it is the monitor, to one siren. */
export class Job<P, R = never> extends Work<P> {
  /** What the job's page has to show when the user comes back. */
  result = $state.raw<R>();
  /** It ended while its page was not shown. */
  unseen = $state(false);
  watched = $state(false);
  /** It follows a renaming while a bench test runs. */
  siren = $state<string>();
  /** Its result stays when the user leaves its page, although it has ended. */
  lasting = false;

  constructor(
    readonly tab: Tab,
    siren: string | undefined,
    private readonly describe: (progress: P | undefined) => Headway,
    listener?: (progress: P) => void,
  ) {
    super(listener);
    this.siren = siren;
  }

  get headway(): Headway {
    return this.describe(this.progress);
  }

  protected override ended(): void {
    this.unseen = !this.watched;
  }

  show = (): void => {
    if (this.siren) navigation.select("siren", [{ kind: "siren", key: this.siren }]);
    navigation.go(this.tab);
  };
}

type AnyJob = Omit<Job<unknown, unknown>, "run">;

class Jobs {
  all = $state.raw<AnyJob[]>([]);
  /** What the running bench test wants to know from the installer. */
  question = $state.raw<Question | null>(null);
  readonly running = $derived(this.all.filter((job) => job.running));
  readonly benchRuns = $derived(this.running.some((job) => job.tab === "bench"));

  /** For a component that is being set up: the job that it left behind, or else `fresh`. */
  attend<P, R>(fresh: Job<P, R>): Job<P, R> {
    const left = this.all.find(({ tab, siren }) => tab === fresh.tab && siren === fresh.siren);
    const job = (left ?? fresh) as Job<P, R>;
    // State may not change while a component is being set up.
    queueMicrotask(() => {
      if (!this.all.includes(job)) this.all = [...this.all, job];
      job.watched = true;
      job.unseen = false;
    });
    onDestroy(() =>
      queueMicrotask(() => {
        job.watched = false;
        if (!job.running && !job.lasting) this.all = this.all.filter((kept) => kept !== job);
      }),
    );
    return job;
  }

  async lookForQuestion(): Promise<void> {
    this.question = this.benchRuns ? await call("bench_question", {}) : null;
  }

  /** Keeps a running bench test with its siren, which may have been renamed. */
  async followSiren(): Promise<void> {
    const job = this.running.find(({ tab }) => tab === "bench");
    const identity = (job?.progress as BenchEvent | undefined)?.siren_identity;
    if (job && identity) job.siren = (await call("siren_with_identity", { identity })) ?? job.siren;
  }

  /** The results belong to the district that is being closed. */
  forget(): void {
    this.all = [];
  }
}

export const jobs = new Jobs();

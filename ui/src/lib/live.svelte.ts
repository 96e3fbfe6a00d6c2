/** Answers of the Rust side that are kept up to date, and whether any on screen is waiting for a new check. */
import { asError, call } from "./api";
import type { AppError } from "./bindings";
import { session } from "./session.svelte";

export interface Live<T> {
  readonly value: T | undefined;
  readonly error: AppError | undefined;
  /** A newer answer is on its way. */
  readonly isAsking: boolean;
}

/** While it runs, the window says so and shows nothing green. */
export const recheck = $state({ isRunning: false });
let outdatedParts = 0;

/** Counts a part of the window as being checked again for as long as `isOutdated` holds. */
export function whileRechecking(isOutdated: () => boolean): void {
  const counts = $derived(isOutdated());
  $effect(() => {
    if (!counts) return;
    recheck.isRunning = ++outdatedParts > 0;
    return () => (recheck.isRunning = --outdatedParts > 0);
  });
}

/** An answer that is asked for again when the district or anything that `ask` reads has changed. */
export function live<T>(ask: (revision: number | undefined) => Promise<T> | undefined): Live<T> {
  const answer = answerTo(() => {
    const revision = session.status?.revision;
    return ask(revision)?.then((value) => ({ value, revision }));
  });
  whileRechecking(() => answer.value !== undefined && answer.value.revision !== session.status?.revision);
  return {
    get value() {
      return answer.value?.value;
    },
    get error() {
      return answer.error;
    },
    get isAsking() {
      return answer.isAsking;
    },
  };
}

/** Like `live`, for an answer that does not wait for the check. It is asked for once more when the check has ended. */
export function liveChecked<T extends { rechecking: boolean } | null>(ask: () => Promise<T>): Live<T> {
  let checksEnded = $state(0);
  const answer = live(() => (void checksEnded, ask()));
  const check = answerTo(() =>
    answer.value?.rechecking ? call("finish_check", {}).then(() => checksEnded++) : undefined,
  );
  whileRechecking(() => answer.value?.rechecking ?? false);
  return {
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error ?? check.error;
    },
    get isAsking() {
      return answer.isAsking;
    },
  };
}

/** An answer that is asked for again when anything that `ask` reads has changed. */
export function answerTo<T>(ask: () => Promise<T> | undefined): Live<T> {
  let answer = $state.raw<{ value?: T; error?: AppError }>({});
  let isAsking = $state(false);

  function take(newest: typeof answer): void {
    answer = newest;
    isAsking = false;
  }

  $effect(() => {
    let wanted = true;
    const asked = ask();
    if (asked) isAsking = true;
    else take({});
    asked?.then(
      (value) => wanted && take({ value }),
      (thrown: unknown) => wanted && take({ error: asError(thrown) }),
    );
    return () => (wanted = false);
  });
  return {
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error;
    },
    get isAsking() {
      return isAsking;
    },
  };
}

/** Waits until the window has drawn what has changed so far. */
export function afterDrawing(): Promise<void> {
  return new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

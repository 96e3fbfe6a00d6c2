import { asError } from "./api";
import type { AppError } from "./bindings";
import { session } from "./session.svelte";

export interface Live<T> {
  readonly value: T | undefined;
  readonly error: AppError | undefined;
}

/** An answer that is asked for again when the district or anything that `ask` reads has changed. */
export function live<T>(ask: (revision: number | undefined) => Promise<T> | undefined): Live<T> {
  return answerTo(() => ask(session.status?.revision));
}

/** An answer that is asked for again when anything that `ask` reads has changed. */
export function answerTo<T>(ask: () => Promise<T> | undefined): Live<T> {
  let answer = $state.raw<{ value?: T; error?: AppError }>({});
  $effect(() => {
    let wanted = true;
    const asked = ask();
    if (!asked) answer = {};
    asked?.then(
      (value) => wanted && (answer = { value }),
      (thrown: unknown) => wanted && (answer = { error: asError(thrown) }),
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
  };
}

/** Waits until the window has drawn what has changed so far. */
export function afterDrawing(): Promise<void> {
  return new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

/**
 * Makes every button in the window act once.
 *
 * A gesture is the press of a button or the entry of a value, with all calls that follow from it. A button is deaf
 * until its gesture has ended, and the second click of a double click is dropped. So no component needs a guard.
 */

class Gesture {
  /** Its calls that are unanswered, and its code that is running. */
  #open = 0;
  #end = (): void => {};
  readonly ended = new Promise<void>((done) => (this.#end = done));
  /** A button that says something else by now, such as "Stop", is another button to the user. */
  readonly words: string | null;

  constructor(readonly control: Element) {
    this.words = control.textContent;
    unfinished.add(this);
    this.#open++;
    this.#resume();
  }

  /** Lets the gesture last until `work` is done, and until the code that awaits it has run. */
  include(work: Promise<unknown>): void {
    this.#open++;
    if (this.control instanceof HTMLButtonElement) this.control.setAttribute("aria-busy", "true");
    work.then(this.#resume, this.#resume);
  }

  #resume = (): void => {
    enter(this);
    setTimeout(() => {
      if (current === this) current = undefined;
      if (--this.#open > 0) return;
      unfinished.delete(this);
      this.control.removeAttribute("aria-busy");
      this.#end();
    });
  };
}

// eslint-disable-next-line svelte/prefer-svelte-reactivity -- Nothing is drawn from it.
const unfinished = new Set<Gesture>();
let current: Gesture | undefined;

function enter(gesture: Gesture): void {
  current = gesture;
}

/** The gesture whose code is running. What an effect asks for belongs to none, though a click may have caused it. */
export function currentGesture(): Gesture | undefined {
  return $effect.tracking() ? undefined : current;
}

/** Waits until the values that were entered in `form` have been read. Some are read by the Rust side. */
export async function afterEntries(form: HTMLFormElement): Promise<void> {
  const entries = [...unfinished].filter(({ control }) => form.contains(control) && !control.matches("button"));
  const read = Promise.all(entries.map(({ ended }) => ended));
  // Enter in a field can both enter its value and submit the form, and an entry must not wait for itself.
  if (current && !entries.includes(current)) current.include(read);
  await read;
}

function buttonOf({ target }: Event): HTMLButtonElement | null {
  return target instanceof Element ? target.closest("button") : null;
}

function drop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Whether the first click of a series pressed a button. */
let beganOnButton = false;

/** The first click may have closed a dialog, so the second is dropped on whatever lay beneath. */
function dropRepeatedClick(event: MouseEvent): void {
  if (event.detail === 1 && event.type === "mousedown") beganOnButton = buttonOf(event) !== null;
  if (event.detail > 1 && (beganOnButton || buttonOf(event))) drop(event);
}

function dropHeldKey(event: KeyboardEvent): void {
  if (event.repeat && event.key === "Enter" && buttonOf(event)) drop(event);
}

function press(event: MouseEvent): void {
  const button = buttonOf(event);
  if (!button) return;
  const isBusy = [...unfinished].some(({ control, words }) => control === button && words === button.textContent);
  if (isBusy) drop(event);
  else new Gesture(button);
}

function enterValue({ target }: Event): void {
  if (target instanceof Element) new Gesture(target);
}

/** Listens ahead of every component. */
export function watchGestures(): void {
  const capture = { capture: true };
  for (const type of ["mousedown", "click", "dblclick"] as const) addEventListener(type, dropRepeatedClick, capture);
  addEventListener("keydown", dropHeldKey, capture);
  addEventListener("click", press, capture);
  addEventListener("change", enterValue, capture);
}

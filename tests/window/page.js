/** The functions that the driver runs inside the page. Each is sent as text, so none can use another. */

/** The enabled control with that text or label, in the open dialog if there is one. */
export function locate(kind, words) {
  const scope = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
  const squeeze = (text) => text.replaceAll(/\s+/g, " ").trim();
  const own = (label) =>
    squeeze(
      [...label.childNodes]
        .filter((node) => !node.matches?.("select, textarea"))
        .map((node) => node.textContent)
        .join(""),
    );
  const names = (element) => [
    element.getAttribute("aria-label") ?? "",
    ...(kind === "button" ? [squeeze(element.innerText)] : []),
    ...[...(element.labels ?? [])].map(own),
  ];
  const all = [
    ...scope.querySelectorAll(kind === "button" ? "button, summary, [role=gridcell].key" : "input, select, textarea"),
  ]
    .filter((element) => !element.matches(":disabled"))
    .reverse();
  const found =
    all.find((element) => names(element).includes(words)) ??
    all.reverse().find((element) => names(element).some((name) => name.startsWith(words)));
  // A button is deaf while its last press is being carried out.
  if (found?.matches("[aria-busy=true]")) return undefined;
  found?.scrollIntoView({ block: "nearest" });
  return found;
}

/** WebDriver cannot click in a native menu. */
export function selectOption(select, index) {
  select.selectedIndex = index;
  return select.dispatchEvent(new Event("change", { bubbles: true }));
}

/** The field goes once its text has been copied. */
export function selectInNewField(value) {
  const field = Object.assign(document.createElement("textarea"), { id: "lent", value });
  field.addEventListener("copy", () => setTimeout(() => field.remove(), 50));
  document.querySelector("main").append(field);
  field.focus();
  field.select();
}

/** Keeps the test's folder out of the path fields until `showFolder` is called. */
export function hideFolder(folder) {
  const fields = [...document.querySelectorAll("input")].filter(({ value }) => value.startsWith(folder));
  fields.forEach((field) => (field.value = field.value.slice(folder.length + 1)));
  window.showFolder = () => fields.forEach((field) => (field.value = `${folder}/${field.value}`));
}

/** The page's calls to the Rust side are fetches. */
export function delayCalls(names, milliseconds) {
  if (!window.delays) {
    const fetch = window.fetch;
    window.delays = {};
    window.fetch = async (address, options) => {
      const delay = window.delays[/"name":"(\w+)"/.exec(options?.body)?.[1]];
      if (delay) await new Promise((done) => setTimeout(done, delay));
      return fetch(address, options);
    };
  }
  for (const name of names) window.delays[name] = milliseconds;
}

/**
 * Waits until the page's calls to the Rust side, which are fetches, have been answered.
 *
 * A call that takes longer than `patience` is a job such as a bench test, and is not waited for again.
 */
export async function settle(patience) {
  if (!window.openCalls) {
    const fetch = window.fetch;
    window.openCalls = new Set();
    window.fetch = (address, options) => {
      const answer = fetch(address, options);
      const forget = () => window.openCalls.delete(answer);
      const isFileDialog = /"choose_(files?|folder|target)"/.test(options?.body);
      if (String(address).endsWith("/call") && !isFileDialog) window.openCalls.add(answer);
      answer.then(forget, forget);
      return answer;
    };
  }
  const end = Date.now() + patience;
  // One answer often leads to the next call, so a single quiet look is not enough.
  for (let quiet = 0; quiet < 2 && Date.now() < end; quiet = window.openCalls.size ? 0 : quiet + 1) {
    await new Promise((done) => setTimeout(done, 10));
  }
  window.openCalls.clear();
}

/** Stands in for the system's file dialogs: their calls wait in `fileDialogs` for the paths that are picked. */
export function holdFileDialogs() {
  const fetch = window.fetch;
  const headers = { "Tauri-Response": "ok" };
  window.fileDialogs = [];
  window.fetch = async (address, options) => {
    const name = /"choose_(files?|folder|target)"/.exec(options?.body)?.[1];
    if (!name) return fetch(address, options);
    const paths = await new Promise((pick) => window.fileDialogs.push(pick));
    return Response.json(name === "files" ? paths : paths[0], { headers });
  };
}

/** Returns whether a dialog was waiting. */
export function answerFileDialog(paths) {
  const pick = window.fileDialogs.shift();
  pick?.(paths);
  return !!pick;
}

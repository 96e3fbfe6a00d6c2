/** Starts the real window under tauri-driver and operates it by what a user sees: labels and button texts. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

export const root = resolve(import.meta.dirname, "../..");
const binaries = process.env.ALARMWART_BINARIES ?? resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug");
export const keys = {
  control: "\uE009",
  shift: "\uE008",
  enter: "\uE007",
  tab: "\uE004",
  escape: "\uE00C",
  down: "\uE015",
  right: "\uE014",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Retries until `attempt` gives something. */
export async function until(what, attempt) {
  let failure;
  for (const end = Date.now() + 30_000; Date.now() < end; await sleep(60)) {
    try {
      const result = await attempt();
      if (result) return result;
    } catch (error) {
      failure = error;
    }
  }
  throw new Error(`waited in vain for ${what}`, { cause: failure });
}

/** Runs in the page: the enabled control with that text or label, in the open dialog if there is one. */
function locate(kind, words) {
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
  const all = [...scope.querySelectorAll(kind === "button" ? "button, summary, [role=row]" : "input, select, textarea")]
    .filter((element) => !element.matches(":disabled"))
    .reverse();
  const found =
    all.find((element) => names(element).includes(words)) ??
    all.reverse().find((element) => names(element).some((name) => name.startsWith(words)));
  found?.scrollIntoView({ block: "nearest" });
  return found;
}

/** Runs in the page. WebDriver cannot click in a native menu. */
function selectOption(select, index) {
  select.selectedIndex = index;
  return select.dispatchEvent(new Event("change", { bubbles: true }));
}

/** Runs in the page: keeps the test's folder out of the path fields until `showFolder` is called. */
function hideFolder(folder) {
  const fields = [...document.querySelectorAll("input")].filter(({ value }) => value.startsWith(folder));
  fields.forEach((field) => (field.value = field.value.slice(folder.length + 1)));
  window.showFolder = () => fields.forEach((field) => (field.value = `${folder}/${field.value}`));
}

/** Real key presses, for the menus and dialogs that lie outside the page. */
const xdotool = (...words) => execFileSync("xdotool", words, { encoding: "utf8", stdio: "pipe", timeout: 10_000 });

export class Sandbox {
  folder = mkdtempSync(join(tmpdir(), "alarmwart-"));
  /** Reaches each control with Tab, works it with Space, and picks from menus with the arrow keys. */
  byKeyboard = false;
  #children = [];
  #session;
  #env = {
    ...process.env,
    ALARMWART_HOME: join(this.folder, "home"),
    LANG: "de_DE.UTF-8",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    NO_AT_BRIDGE: "1",
  };

  path = (name) => join(this.folder, name);

  example = (name) => join(root, "examples", name);

  /** Runs the command line in the test's folder. */
  run = (...words) =>
    execFileSync(join(binaries, "alarmwart"), words, {
      cwd: this.folder,
      env: this.#env,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 28,
    });

  dump = (file) => JSON.parse(this.run("dump", file));

  /** Starts a virtual device and returns its pty. */
  async simulate(command) {
    const child = spawn(join(binaries, "alarmwart"), [command], { env: this.#env });
    this.#children.push(child);
    return (await once(createInterface(child.stdout), "line"))[0];
  }

  /** Starts the pymodbus controller, which unlike a virtual one counts as real, and returns its pty. */
  async startPeer() {
    const [near, far] = [this.path("near"), this.path("far")];
    this.#children.push(spawn("socat", [`pty,raw,echo=0,link=${near}`, `pty,raw,echo=0,link=${far}`]));
    await until("the cable", () => existsSync(near) && existsSync(far));
    const python = spawn(join(root, ".tools/venv/bin/python"), [join(root, "tests/peers/controller.py"), far, "open"]);
    this.#children.push(python);
    await once(createInterface(python.stdout), "line");
    return near;
  }

  async open(file) {
    const [port, native] = [await freePort(), await freePort()];
    this.#children.push(
      spawn("tauri-driver", ["--port", port, "--native-port", native], { env: this.#env, stdio: "ignore" }),
    );
    this.#session = `http://127.0.0.1:${port}`;
    await until("the driver", () => this.#send("GET", "/status"));
    const options = { application: join(binaries, "alarmwart-desktop"), args: file ? [this.path(file)] : [] };
    const { sessionId } = await this.#send("POST", "/session", {
      capabilities: { alwaysMatch: { "tauri:options": options } },
    });
    this.#session += `/session/${sessionId}`;
    await until("the first page", () => this.evaluate(() => !!document.querySelector("main")));
  }

  async close() {
    if (this.#session) await this.#send("DELETE", "").catch(() => {});
    this.#children.forEach((child) => child.kill());
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async #send(method, path, body) {
    const response = await fetch(this.#session + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(20_000),
    }).catch((cause) => {
      throw new Error(`no answer to ${path}`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }

  evaluate = (script, ...args) =>
    this.#send("POST", "/execute/sync", { script: `return (${script})(...arguments)`, args });

  text = () => this.evaluate(() => document.body.innerText.replaceAll(/\s+/g, " "));

  async #on(kind, words, act) {
    try {
      await until(`${kind} “${words}”`, async () => {
        const element = await this.evaluate(locate, kind, words);
        if (element && this.byKeyboard) await this.#tabTo(element);
        return element && (await act(`/element/${Object.values(element)[0]}`, element)) !== false;
      });
    } catch (error) {
      throw new Error(`${error.message} (${error.cause?.message}) on: ${await this.text()}`, { cause: error });
    }
    await sleep(120);
  }

  async #tabTo(element) {
    const side = (target) =>
      document.activeElement === target
        ? null
        : { before: !!(document.activeElement.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING) };
    for (let presses = 0, where; (where = await this.evaluate(side, element)); presses++) {
      if (presses > 80) throw new Error("Tab does not reach it");
      await this.#strike(where.before ? [keys.shift, keys.tab] : [keys.tab]);
    }
  }

  #activate = (path) => (this.byKeyboard ? this.#strike([" "]) : this.#send("POST", `${path}/click`, {}));

  async click(...buttons) {
    for (const words of buttons) await this.#on("button", words, this.#activate);
  }

  tick = (label) => this.#on("field", label, this.#activate);

  type = (label, text) =>
    this.#on("field", label, async (path, element) => {
      await this.evaluate((input) => (input.focus(), input.select()), element);
      await this.#send("POST", `${path}/value`, { text: text + keys.tab });
    });

  choose = (label, option) =>
    this.#on("field", label, async (_, element) => {
      const find = (select, words) => [...select.options].findIndex(({ text }) => text.startsWith(words));
      const index = await this.evaluate(find, element, option);
      if (index < 0) return false;
      if (!this.byKeyboard) return this.evaluate(selectOption, element, index);
      await this.#strike([" "]);
      await sleep(300);
      xdotool("key", "Home", ...Array(index).fill("Down"), "Return");
      await sleep(200);
    });

  /** Types a path into the system's file dialog, which a click has just opened. */
  async pickFile(path) {
    const dialog = await until("the file dialog", () => xdotool("search", "--onlyvisible", "--name", "File$").trim());
    await sleep(500);
    xdotool("windowfocus", "--sync", dialog, "key", "ctrl+l", "ctrl+a", "type", path);
    await sleep(300);
    xdotool("key", "Return");
    await until("the dialog's end", () => spawnSync("xdotool", ["search", "--onlyvisible", "--name", "File$"]).status);
    // Without a window manager, nothing else gives the focus back.
    xdotool("search", "--onlyvisible", "--name", "^Alarmwart$", "windowfocus", "--sync");
  }

  /** Presses these keys together. */
  async press(...chord) {
    await this.#strike(chord);
    await sleep(120);
  }

  async #strike(chord) {
    const actions = [
      ...chord.map((value) => ({ type: "keyDown", value })),
      ...chord.toReversed().map((value) => ({ type: "keyUp", value })),
    ];
    await this.#send("POST", "/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** Moves the mouse to the middle of an element. */
  async point(selector, { click = false } = {}) {
    const origin = await until(selector, () => this.evaluate((wanted) => document.querySelector(wanted), selector));
    const moves = [3, 1, 0].flatMap((x) => [
      { type: "pointerMove", origin, x, y: 0 },
      { type: "pause", duration: 80 },
    ]);
    const presses = click ? ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })) : [];
    await this.#send("POST", "/actions", {
      actions: [{ type: "pointer", id: "mouse", actions: [...moves, ...presses] }],
    });
  }

  focus = (selector) =>
    until(selector, () => this.evaluate((wanted) => (document.querySelector(wanted).focus(), true), selector));

  async sees(words) {
    await until(words, async () => (await this.text()).includes(words)).catch(async () => {
      throw new Error(`“${words}” is not on: ${await this.text()}`);
    });
  }

  async screenshot(path) {
    await this.evaluate(hideFolder, this.path(""));
    await sleep(400);
    // ImageMagick takes it, since WebKit's own screenshot waits for ever on a page that does not repaint.
    execFileSync("import", ["-silent", "-window", "root", path]);
    await this.evaluate(() => window.showFolder());
  }

  /** What axe-core objects to, any untranslated message, and any sideways scrolling. */
  async flaws() {
    await sleep(400);
    if (!(await this.evaluate(() => !!window.axe)))
      await this.#send("POST", "/execute/sync", {
        script: readFileSync(join(root, "node_modules/axe-core/axe.min.js"), "utf8"),
        args: [],
      });
    const violations = await this.evaluate(async () =>
      (await window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] })).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`,
      ),
    );
    const untranslated = await this.evaluate(() => document.body.innerHTML.match(/⟦.*?⟧|\{\$\w+\}/g) ?? []);
    const cutOff = await this.evaluate(() =>
      [...document.querySelectorAll(".page, dialog, aside")]
        .filter((box) => box.scrollWidth > box.clientWidth + 1)
        .map((box) => `too wide: ${box.innerText.slice(0, 40)}`),
    );
    return [...violations, ...untranslated, ...cutOff];
  }
}

/** Starts the real window under tauri-driver and operates it by what a user sees: labels and button texts. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { delayCalls, hideFolder, locate, selectInNewField, selectOption, settle } from "./page.js";
import { endWithDescendants } from "./processes.js";

export const root = resolve(import.meta.dirname, "../..");
const binaries = process.env.ALARMWART_BINARIES ?? resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug");
export const onWindows = process.platform === "win32";
export const binary = (name) => join(binaries, onWindows ? `${name}.exe` : name);
/** The one that has the peers' packages. */
export const python = join(root, ".tools/venv", onWindows ? "Scripts/python.exe" : "bin/python");
export const keys = {
  control: "\uE009",
  shift: "\uE008",
  enter: "\uE007",
  tab: "\uE004",
  escape: "\uE00C",
  down: "\uE015",
  right: "\uE014",
  left: "\uE012",
  up: "\uE013",
  end: "\uE010",
  alt: "\uE00A",
  delete: "\uE017",
};
const WINDOW = "^Alarmwart$";
const FILE_DIALOG = "(Files?|Folder)$";
const PATIENCE_MS = 1500;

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

export class Sandbox {
  folder = mkdtempSync(join(tmpdir(), "alarmwart-"));
  /** Reaches each control with Tab, works it with Space, and picks from menus with the arrow keys. */
  byKeyboard = false;
  #children = [];
  #session;
  env = {
    ...process.env,
    ALARMWART_HOME: join(this.folder, "home"),
    XDG_DATA_HOME: join(this.folder, "data"),
    LANG: "de_DE.UTF-8",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    NO_AT_BRIDGE: "1",
    // No test keeps the computer awake.
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(this.folder, "no-bus")}`,
  };

  path = (name) => join(this.folder, name);

  example = (name) => join(root, "examples", name);

  /** Runs the command line in the test's folder. */
  run(...words) {
    return execFileSync(binary("alarmwart"), words, {
      cwd: this.folder,
      env: this.env,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 28,
    });
  }

  /** Starts a program that ends with the test. */
  start(program, words, options) {
    const child = spawn(program, words, { env: this.env, ...options });
    this.#children.push(child);
    return child;
  }

  dump = (file) => JSON.parse(this.run("dump", file));

  /** Gives the window a screen of its own, so that no other test's window can take its keys or its clipboard. */
  async useScreen(width, height) {
    const screen = this.start(
      "Xvfb",
      ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", `${width}x${height}x24`],
      {
        stdio: ["ignore", "pipe", "ignore"],
      },
    );
    const [number] = await once(createInterface(screen.stdout), "line");
    this.env.DISPLAY = `:${number}`;
  }

  /** Starts a virtual device and returns its pty. */
  async simulate(command) {
    const child = this.start(binary("alarmwart"), [command]);
    return (await once(createInterface(child.stdout), "line"))[0];
  }

  /** Starts the pymodbus controller, which unlike a virtual one counts as real, and returns its pty. */
  async startPeer() {
    const [near, far] = [this.path("near"), this.path("far")];
    this.start("socat", [`pty,raw,echo=0,link=${near}`, `pty,raw,echo=0,link=${far}`]);
    await until("the cable", () => existsSync(near) && existsSync(far));
    const peer = this.start(python, [join(root, "tests/peers/controller.py"), far, "open"]);
    await once(createInterface(peer.stdout), "line");
    return near;
  }

  /** Starts a radio that unlike the virtual one counts as real, and returns its pty. */
  async startRadioPeer(issi, gssi, ...answers) {
    const peer = this.start("python3", [join(root, "tests/peers/radio.py"), issi, gssi, ...answers]);
    return (await once(createInterface(peer.stdout), "line"))[0];
  }

  /** Starts an invented maker's controller, which takes its contents from a file. `tell` works its tool. */
  async startFiledController() {
    const peer = this.start("python3", [join(root, "tests/peers/filed_controller.py")]);
    const lines = createInterface(peer.stdout)[Symbol.asyncIterator]();
    const next = async () => (await lines.next()).value;
    return { port: await next(), tell: (command) => (peer.stdin.write(`${command}\n`), next()) };
  }

  async open(file) {
    const options = { application: binary("alarmwart-desktop"), args: file ? [this.path(file)] : [] };
    await this.connect({ "tauri:options": options });
  }

  /** Begins the WebDriver session with the window that `capabilities` name. */
  async connect(capabilities) {
    const [port, native] = [await freePort(), await freePort()];
    this.start("tauri-driver", ["--port", port, "--native-port", native], { stdio: "ignore" });
    this.#session = `http://127.0.0.1:${port}`;
    await until("the driver", () => this.send("GET", "/status"));
    const { sessionId } = await this.send("POST", "/session", { capabilities: { alwaysMatch: capabilities } });
    this.#session += `/session/${sessionId}`;
    await until("the first page", () => this.evaluate(() => !!document.querySelector("main")));
  }

  async close() {
    for (const child of this.#children.toReversed()) await endWithDescendants(child);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async send(method, path, body) {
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
    this.send("POST", "/execute/sync", { script: `return (${script})(...arguments)`, args });

  /** The last step may have closed the window, which then has nothing to wait for. */
  settle = () => this.evaluate(settle, PATIENCE_MS).catch(() => {});

  #onScreen = (program, ...words) =>
    execFileSync(program, words.map(String), { env: this.env, encoding: "utf8", stdio: "pipe", timeout: 20_000 });

  /** Real keys and a real mouse, for the menus, dialogs and clipboard that lie outside the page. */
  xdotool = (...words) => this.#onScreen("xdotool", ...words);

  /** The id of the visible window whose title matches, if there is one. */
  #find(title) {
    try {
      return this.xdotool("search", "--onlyvisible", "--name", title).trim();
    } catch {
      return undefined;
    }
  }

  /** Without a window manager, nothing else gives the window the keys. */
  #raise = () => this.xdotool("windowfocus", "--sync", this.#find(WINDOW));

  hasWindow = () => !!this.#find(WINDOW);

  /** Sends what a window manager sends for a click on the close button. */
  askToClose = () => this.#onScreen("python3", join(root, "tests/peers/close_window.py"), this.#find(WINDOW));

  async resize(width, height) {
    this.xdotool("windowsize", this.#find(WINDOW), width, height);
    await until("the new size", () => this.evaluate((wanted) => window.innerWidth === wanted, width));
  }

  /** The web view's clipboard answers only to real keys. */
  async pressReally(...chords) {
    this.#raise();
    await this.sendChords(chords);
    await this.settle();
  }

  /** The chords go to whatever has the keys, and are named as in X11: `ctrl+c`, `Return`. */
  async sendChords(chords) {
    this.xdotool("key", ...chords);
  }

  /** Types as a quick hand does, without waiting for the window. A line's end is Enter. */
  async typeReally(text, millisecondsPerKey = 30) {
    this.#raise();
    this.xdotool("type", "--delay", millisecondsPerKey, text.replaceAll("\n", "\r"));
    await this.settle();
  }

  /** Clicks the real mouse on an element, `times` in quick succession and while `key` is held if one is given. */
  async clickReally(selector, manner) {
    const { x, y, width, height } = await this.box(selector);
    await this.clickAt({ x: x + width / 2, y: y + height / 2 }, manner);
  }

  /** The same for a place on the screen. */
  async clickAt({ x, y }, { times = 1, key } = {}) {
    this.#raise();
    this.xdotool("mousemove", Math.round(x), Math.round(y));
    if (key) this.xdotool("keydown", key);
    this.xdotool("click", "--repeat", times, "--delay", 150, 1);
    if (key) this.xdotool("keyup", key);
    await this.settle();
  }

  /** Holds back these calls to the Rust side, as a slow network drive would. With 0 they are quick again. */
  slowDown = (names, milliseconds) => this.evaluate(delayCalls, names, milliseconds);

  /** Copies text as another program would have, by way of a field that is there only for this. */
  async putOnClipboard(text) {
    await this.evaluate(selectInNewField, text);
    await this.pressReally("ctrl+c");
    await until("the copy", () => this.evaluate(() => !document.querySelector("#lent")));
  }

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
    await this.settle();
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

  #activate = (path) => (this.byKeyboard ? this.#strike([" "]) : this.send("POST", `${path}/click`, {}));

  async click(...buttons) {
    for (const words of buttons) await this.#on("button", words, this.#activate);
  }

  tick = (label) => this.#on("field", label, this.#activate);

  type = (label, text) =>
    this.#on("field", label, async (path, element) => {
      await this.evaluate((input) => (input.focus(), input.select()), element);
      await this.send("POST", `${path}/value`, { text: text + keys.tab });
    });

  choose = (label, option) =>
    this.#on("field", label, async (_, element) => {
      const find = (select, words) => [...select.options].findIndex(({ text }) => text.startsWith(words));
      const index = await this.evaluate(find, element, option);
      if (index < 0) return false;
      if (!this.byKeyboard) return this.evaluate(selectOption, element, index);
      await this.#strike([" "]);
      await sleep(300);
      await this.sendChords(["Home", ...Array(index).fill("Down"), "Return"]);
      await sleep(200);
    });

  /** Types a path into the system's file dialog, which a click has just opened. */
  pickFile = (path) => this.#answerFileDialog(path);

  /** The dialog starts among the recent files, where it accepts no folder. */
  pickFolder = (path) => this.#answerFileDialog(path, { before: ["alt+Home"] });

  /** Goes to a folder in the system's file dialog, and picks all that is in it. */
  pickAllFiles = (folder) => this.#answerFileDialog(`${folder}/`, { after: ["ctrl+a", "alt+o"] });

  async #answerFileDialog(path, { before = [], after = [] } = {}) {
    const dialog = await until("the file dialog", () => this.#find(FILE_DIALOG));
    await sleep(500);
    for (const chord of before) {
      this.xdotool("windowfocus", "--sync", dialog, "key", chord);
      await sleep(1000);
    }
    this.xdotool("windowfocus", "--sync", dialog, "key", "ctrl+l", "ctrl+a", "type", path);
    await sleep(300);
    // In a folder, the dialog proposes the start that all names share.
    this.xdotool("key", "Delete", "Return");
    for (const chord of after) {
      await sleep(1000);
      this.xdotool("key", chord);
    }
    await until("the dialog's end", () => !this.#find(FILE_DIALOG));
    this.#raise();
  }

  /** Presses these keys together. */
  async press(...chord) {
    await this.#strike(chord);
    await this.settle();
  }

  async #strike(chord) {
    const actions = [
      ...chord.map((value) => ({ type: "keyDown", value })),
      ...chord.toReversed().map((value) => ({ type: "keyUp", value })),
    ];
    await this.send("POST", "/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  /** Moves the mouse to the middle of an element. */
  async point(selector, { click = false } = {}) {
    const origin = await until(selector, () => this.evaluate((wanted) => document.querySelector(wanted), selector));
    const moves = [3, 1, 0].flatMap((x) => [
      { type: "pointerMove", origin, x, y: 0 },
      { type: "pause", duration: 80 },
    ]);
    const presses = click ? ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })) : [];
    await this.send("POST", "/actions", {
      actions: [{ type: "pointer", id: "mouse", actions: [...moves, ...presses] }],
    });
    await this.settle();
  }

  /** Drags the real mouse between two places on the screen, while `key` is held if one is given. */
  async drag(from, to, key) {
    this.#raise();
    this.xdotool("mousemove", Math.round(from.x), Math.round(from.y));
    if (key) this.xdotool("keydown", key);
    this.xdotool("mousedown", 1);
    for (const share of [0.1, 0.5, 1]) {
      await sleep(60);
      const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
      this.xdotool("mousemove", Math.round(x), Math.round(y));
    }
    await sleep(60);
    this.xdotool("mouseup", 1);
    if (key) this.xdotool("keyup", key);
    await this.settle();
  }

  /** Where an element is. The window lies in the screen's corner, so that is its place on the screen too. */
  box = (selector) =>
    until(selector, () =>
      this.evaluate((wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(), selector),
    );

  /** Loads the page anew, after which it has only what was stored. */
  async reload() {
    await this.evaluate(() => void ((window.isOld = true), setTimeout(() => location.reload())));
    await until("the new page", () => this.evaluate(() => !window.isOld && !!document.querySelector("main")));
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
    // In the side bar's corner the pointer lights up nothing.
    this.xdotool("mousemove", 0, 0);
    await sleep(400);
    // ImageMagick takes it, since WebKit's own screenshot waits for ever on a page that does not repaint.
    this.#onScreen("import", "-silent", "-window", "root", path);
    await this.evaluate(() => window.showFolder());
  }

  /** What axe-core objects to, any untranslated message, and any sideways scrolling. */
  async flaws() {
    await this.settle();
    if (!(await this.evaluate(() => !!window.axe)))
      await this.send("POST", "/execute/sync", {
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

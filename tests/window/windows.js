/**
 * The driver on Windows, which has neither X11 nor ptys.
 *
 * WebView2 takes WebDriver's keys and clicks for real ones, in its menus and its clipboard too. The system's file
 * dialogs are out of reach, so their calls are answered in the page.
 */
import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { binary, keys, Sandbox, until } from "./driver.js";
import { answerFileDialog, holdFileDialogs } from "./page.js";

/** The workflow names it too. */
const DEBUGGING_PORT = 9222;
const KEYS_BY_X11_NAME = {
  ctrl: keys.control,
  shift: keys.shift,
  alt: keys.alt,
  Return: keys.enter,
  Tab: keys.tab,
  Escape: keys.escape,
  Delete: keys.delete,
  Down: keys.down,
  Up: keys.up,
  Left: keys.left,
  Right: keys.right,
  Home: "\uE011",
  End: keys.end,
  F1: "\uE031",
};
const KEYS_BY_LETTER = { "\n": keys.enter, "\t": keys.tab };

const pause = (duration) => ({ type: "pause", duration });
const moveTo = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

export class WindowsSandbox extends Sandbox {
  #window;
  #skip;

  /** `skip` ends the test as one that cannot run here. */
  constructor(skip) {
    super();
    this.#skip = skip;
    this.env.WEBVIEW2_USER_DATA_FOLDER = this.path("data");
    this.env.WEBVIEW2_ADDITIONAL_BROWSER_ARGUMENTS = `--remote-debugging-port=${DEBUGGING_PORT}`;
  }

  #needPty = () => this.#skip("needs a pty");
  simulate = this.#needPty;
  startPeer = this.#needPty;
  startRadioPeer = this.#needPty;
  startFiledController = this.#needPty;

  /** msedgedriver cannot resize a window that it has not started. */
  resize = () => this.#skip("needs X11");

  async useScreen() {}

  /** The language of Windows cannot be set for one program. */
  run(...words) {
    return words.includes("--lang") ? super.run(...words) : super.run("--lang", "de", ...words);
  }

  /** The window is started here, since msedgedriver would turn the file into a flag. */
  async open(file) {
    this.#window = this.start(binary("alarmwart-desktop"), file ? [this.path(file)] : [], { stdio: "ignore" });
    const debuggerAddress = `127.0.0.1:${DEBUGGING_PORT}`;
    await until("the web view", async () => (await (await fetch(`http://${debuggerAddress}/json`)).json()).length);
    await this.connect({ browserName: "webview2", "ms:edgeOptions": { debuggerAddress } });
    await this.evaluate(holdFileDialogs);
  }

  async reload() {
    await super.reload();
    await this.evaluate(holdFileDialogs);
  }

  hasWindow = () => this.#window.exitCode === null;

  /** Unless it is forced, taskkill sends what the close button sends. */
  askToClose = () => spawnSync("taskkill", ["/pid", `${this.#window.pid}`]);

  async sendChords(chords) {
    for (const chord of chords) await this.press(...chord.split("+").map((name) => KEYS_BY_X11_NAME[name] ?? name));
  }

  pressReally = (...chords) => this.sendChords(chords);

  async typeReally(text, millisecondsPerKey = 30) {
    const actions = [...text]
      .map((letter) => KEYS_BY_LETTER[letter] ?? letter)
      .flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }, pause(millisecondsPerKey)]);
    await this.send("POST", "/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    await this.settle();
  }

  async clickAt(place, { times = 1, key } = {}) {
    const clicks = Array.from({ length: times }, () => [DOWN, UP, pause(150)]);
    await this.#useMouse([moveTo(place), ...clicks.flat()], key);
  }

  async drag(from, to, key) {
    const moves = [0.1, 0.5, 1].flatMap((share) => [
      moveTo({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }),
      pause(60),
    ]);
    await this.#useMouse([moveTo(from), DOWN, ...moves, UP], key);
  }

  /** The keyboard and the mouse take their steps in lockstep, so the key is held for as many as the mouse has. */
  async #useMouse(steps, key) {
    const value = KEYS_BY_X11_NAME[key];
    const holding = [{ type: "keyDown", value }, ...steps.map(() => pause(0)), { type: "keyUp", value }];
    const mouse = { type: "pointer", id: "mouse", actions: [pause(0), ...steps] };
    const keyboard = { type: "key", id: "keyboard", actions: holding };
    await this.send("POST", "/actions", { actions: key ? [keyboard, mouse] : [mouse] });
    await this.settle();
  }

  pickFile = (path) => this.#pick([path]);

  pickFolder = this.pickFile;

  pickAllFiles = (folder) => this.#pick(readdirSync(folder).map((name) => join(folder, name)));

  async #pick(paths) {
    await until("the file dialog", () => this.evaluate(answerFileDialog, paths));
    await this.settle();
  }

  async screenshot(path) {
    writeFileSync(path, await this.send("GET", "/screenshot"), "base64");
  }
}

import { join } from "node:path";
import { expect, test as base } from "vitest";
import { onWindows, Sandbox } from "./driver.js";
import { WindowsSandbox } from "./windows.js";

/** A test with a window and a folder of its own. */
export const test = base.extend({
  /** In pixels. The window opens at the size of the smallest laptop that it is made for. */
  screenSize: { width: 1280, height: 720 },
  sandbox: async ({ task, skip, screenSize }, use) => {
    const sandbox = onWindows ? new WindowsSandbox(skip) : new Sandbox();
    await sandbox.useScreen(screenSize.width, screenSize.height);
    /** Fails on anything that axe-core or a reader would object to. With SCREENSHOTS set, it keeps a picture there. */
    sandbox.inspect = async (name) => {
      expect.soft(await sandbox.flaws(), `${task.name}: ${name}`).toEqual([]);
      if (process.env.SCREENSHOTS) await sandbox.screenshot(join(process.env.SCREENSHOTS, `${name}.png`));
    };
    await use(sandbox);
    await sandbox.close();
  },
});

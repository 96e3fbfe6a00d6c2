import { join } from "node:path";
import { expect, test as base } from "vitest";
import { Sandbox } from "./driver.js";

/** A test with a window and a folder of its own. */
export const test = base.extend({
  sandbox: async ({ task }, use) => {
    const sandbox = new Sandbox();
    /** Fails on anything that axe-core or a reader would object to. With SCREENSHOTS set, it keeps a picture there. */
    sandbox.inspect = async (name) => {
      expect.soft(await sandbox.flaws(), `${task.name}: ${name}`).toEqual([]);
      if (process.env.SCREENSHOTS) await sandbox.screenshot(join(process.env.SCREENSHOTS, `${name}.png`));
    };
    await use(sandbox);
    await sandbox.close();
  },
});

import { join } from "node:path";
import { expect, test as base } from "vitest";
import { Desk } from "./driver.js";

/** A test with a window and a folder of its own. */
export const test = base.extend({
  desk: async ({ task }, use) => {
    const desk = new Desk();
    /** Fails on anything that axe-core or a reader would object to. With SCREENSHOTS set, it keeps a picture there. */
    desk.inspect = async (name) => {
      expect.soft(await desk.flaws(), `${task.name}: ${name}`).toEqual([]);
      if (process.env.SCREENSHOTS) await desk.screenshot(join(process.env.SCREENSHOTS, `${name}.png`));
    };
    await use(desk);
    await desk.close();
  },
});

/** Ends what a test has started, and nothing else. */
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

function parentOf(id) {
  try {
    return Number(readFileSync(`/proc/${id}/status`, "utf8").match(/^PPid:\s*(\d+)/m)[1]);
  } catch {
    return undefined;
  }
}

function descendants(root) {
  const ids = readdirSync("/proc").map(Number).filter(Boolean);
  const parents = new Map(ids.map((id) => [id, parentOf(id)]));
  const found = [root];
  for (const parent of found) found.push(...ids.filter((id) => parents.get(id) === parent));
  return found.slice(1);
}

/** The window is a grandchild of tauri-driver, and would outlive it. */
export async function endWithDescendants(child) {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  if (process.platform === "win32") return void spawnSync("taskkill", ["/pid", `${child.pid}`, "/t", "/f"]);
  for (const id of descendants(child.pid)) {
    try {
      process.kill(id, "SIGKILL");
    } catch {
      // It has ended by itself meanwhile.
    }
  }
  child.kill();
  await once(child, "exit");
}

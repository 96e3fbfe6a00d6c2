/** The system's file dialogs. */
import { open, save } from "@tauri-apps/plugin-dialog";
import { t } from "./i18n.svelte";
import { session } from "./session.svelte";

const filters = (extensions: string[]) => (extensions.length ? [{ name: extensions.join(", "), extensions }] : []);

export const chooseFile = (extensions: string[]): Promise<string | null> => open({ filters: filters(extensions) });

export const chooseTarget = (name: string): Promise<string | null> =>
  save({ defaultPath: name, filters: filters(name.split(".").slice(-1)) });

/** Asks where a file goes, has it written, and says so. */
export async function saveAs(name: string, write: (path: string) => Promise<unknown>): Promise<void> {
  const path = await chooseTarget(name.replaceAll(/[\\/:*?"<>|]/g, "-"));
  if (path) await session.act(write(path), () => t("ui-written", { path }));
}

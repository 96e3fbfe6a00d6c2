/** The system's file dialogs. */
import { call } from "./api";
import { t } from "./i18n.svelte";
import { session } from "./session.svelte";

export const chooseFile = (extensions: string[]): Promise<string | null> => call("choose_file", { extensions });

export const chooseFolder = (): Promise<string | null> => call("choose_folder", {});

export const chooseTarget = (suggested: string): Promise<string | null> => call("choose_target", { suggested });

/** Asks where a file goes, has it written, and says so. */
export async function saveAs(name: string, write: (path: string) => Promise<unknown>): Promise<void> {
  const path = await chooseTarget(name.replaceAll(/[\\/:*?"<>|]/g, "-"));
  if (path) await session.act(write(path), () => t("ui-written", { path }));
}

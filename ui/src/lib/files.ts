/** The system's file dialogs. */
import { call } from "./api";
import { t } from "./i18n.svelte";
import { session } from "./session.svelte";

export const chooseFile = (extensions: string[]): Promise<string | null> => call("choose_file", { extensions });

export const chooseFiles = (extensions: string[]): Promise<string[]> => call("choose_files", { extensions });

export const chooseFolder = (): Promise<string | null> => call("choose_folder", {});

export const chooseTarget = (suggested: string): Promise<string | null> => call("choose_target", { suggested });

/** Like `chooseTarget`, for a name with the user's words in it, which may be no file name. */
export const chooseTargetFor = (name: string): Promise<string | null> =>
  chooseTarget(name.replaceAll(/[\\/:*?"<>|]/g, "-"));

/** Asks where a file goes, has it written, and says so. */
export async function saveAs(name: string, write: (path: string) => Promise<unknown>): Promise<void> {
  const path = await chooseTargetFor(name);
  if (path) await session.act(write(path), () => t("ui-written", { path }));
}

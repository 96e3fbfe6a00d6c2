import { call } from "../../lib/api";
import { chooseFolder } from "../../lib/files";
import { locale, t } from "../../lib/i18n.svelte";
import { session } from "../../lib/session.svelte";

/** Asks for a folder, and writes into it the workbook of one unit, or of all. */
export async function writeWorkbooks(unit: string | null): Promise<void> {
  const folder = await chooseFolder();
  if (!folder) return;
  const writing = call("unit_workbooks", { unit, folder, language: locale.language });
  await session.act(writing, (files) => t("workbooks-written", { count: files.length, folder }));
}

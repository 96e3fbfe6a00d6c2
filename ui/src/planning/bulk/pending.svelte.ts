/** What an edit of many records would do, asked before it is made. */
import { call } from "../../lib/api";
import type { AppError, BulkEdit, BulkEffect, DeviceCount } from "../../lib/bindings";
import { t } from "../../lib/i18n.svelte";
import { live } from "../../lib/live.svelte";
import { session } from "../../lib/session.svelte";

export interface Pending {
  /** Absent while the edit is incomplete, refused or still being worked out. */
  readonly effect: BulkEffect | undefined;
  readonly error: AppError | undefined;
  readonly isReady: boolean;
  /** Makes the edit, and says whether that worked. */
  apply(): Promise<boolean>;
}

export function pending(describe: () => BulkEdit | undefined): Pending {
  const edit = $derived(describe());
  const preview = live(() => {
    const asked = edit;
    return asked && call("preview_bulk", { edit: asked }).then((effect) => ({ asked, effect }));
  });
  const effect = $derived(preview.value?.asked === edit ? preview.value?.effect : undefined);
  return {
    get effect() {
      return effect;
    },
    get error() {
      return preview.error;
    },
    get isReady() {
      return Boolean(effect?.records) && !session.readOnly;
    },
    async apply() {
      return Boolean(edit && (await session.act(call("apply_bulk", { edit }), () => t("bulk-made"))));
    },
  };
}

export function devicesText(devices: DeviceCount): string {
  if (!devices.sirens && !devices.pagers) return t("bulk-no-devices");
  return t("bulk-devices", { devices: t("device-count", { ...devices }) });
}

export function effectText({ records, devices }: BulkEffect): string {
  const concerned = t("bulk-records", { count: records });
  return records ? `${concerned} ${devicesText(devices)}` : concerned;
}

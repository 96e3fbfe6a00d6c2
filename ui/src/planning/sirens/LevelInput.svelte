<!-- A siren's level, typed or taken from a common siren. None is ever assumed. -->
<script lang="ts">
  import Menu from "../../components/Menu.svelte";
  import { call, typedNumber } from "../../lib/api";
  import type { Siren } from "../../lib/bindings";
  import { decimal } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Siren> = $props();
  const typical = live(() => call("typical_levels", {}));
  const options = $derived((typical.value ?? []).map(({ level_db, label }) => [String(level_db), say(label)] as const));
  const take = (typed: string): Promise<boolean> => save({ level_db: typedNumber(typed) });
</script>

<span class="row">
  <input
    {id}
    size="10"
    inputmode="decimal"
    value={record.level_db ? decimal(record.level_db) : ""}
    onchange={(event) => take(event.currentTarget.value)}
  />
  dB(A)
  <Menu label={t("typical-levels")} value="" options={[["", t("typical-levels")], ...options]} onpick={take} />
</span>

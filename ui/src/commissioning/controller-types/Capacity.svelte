<!-- How many rows each table of a controller type has. -->
<script lang="ts">
  import { typedNumber } from "../../lib/api";
  import type { ControllerTable, ControllerType } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import type { InputProps } from "../../planning/records/forms";

  const { id, record, save }: InputProps<ControllerType> = $props();
  const TABLES: ControllerTable[] = ["addresses", "senders", "targets", "programmes"];
</script>

<div class="row" {id} tabindex="-1">
  {#each TABLES as table (table)}
    <label class="labelled">
      <span>{t(`controller-table-${table}`)}</span>
      <input
        size="8"
        inputmode="numeric"
        placeholder={t("capacity-unknown")}
        value={record.capacity?.[table] ?? ""}
        onchange={(event) => save({ capacity: { [table]: typedNumber(event.currentTarget.value) } })}
      />
    </label>
  {/each}
</div>

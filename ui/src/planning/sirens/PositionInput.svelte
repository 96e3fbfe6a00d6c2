<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import type { Siren } from "../../lib/bindings";
  import { decimal } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { Task } from "../../lib/task.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Siren> = $props();
  const task = new Task();

  async function take(typed: string): Promise<void> {
    const position = typed ? await task.run("read_position", { typed }) : null;
    if (position !== undefined) await save({ position });
  }
</script>

<input
  {id}
  placeholder={t("position-hint")}
  value={record.position ? `${decimal(record.position.lat)}; ${decimal(record.position.lon)}` : ""}
  onchange={(event) => take(event.currentTarget.value.trim())}
/>
<Failure error={task.error} />

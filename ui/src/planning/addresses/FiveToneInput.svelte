<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { Loop, Text } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { Task } from "../../lib/task.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Loop> = $props();
  const task = new Task();
  let collision = $state.raw<Text | null>();

  async function take(typed: string): Promise<unknown> {
    collision = task.error = undefined;
    if (!typed || record.gssi === undefined) return save({ five_tone: typed || null });
    const editing = record.sub === undefined ? null : { gssi: record.gssi, sub: record.sub };
    const converted = await task.run("convert_five_tone", { gssi: record.gssi, typed, editing });
    collision = converted?.collision;
    return converted && !collision && save({ five_tone: converted.code, sub: converted.sub.dec });
  }
</script>

<span class="row">
  <input
    {id}
    class="short"
    disabled={!record.gssi}
    value={record.five_tone ?? ""}
    onchange={(event) => take(event.currentTarget.value.trim())}
  />
  <small class="muted">{t("loop-five-tone-hint")}</small>
</span>
<Failure error={task.error} />
{#if collision}<Notice tone="warning">{say(collision)}</Notice>{/if}

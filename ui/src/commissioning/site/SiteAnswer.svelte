<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import type { Finding, SiteField } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import Labelled from "../../planning/records/Labelled.svelte";

  const { siren, field, findings }: { siren: string; field: SiteField; findings: Finding[] } = $props();
  const id = $derived(`site.${field.name}`);
  const task = new Task();
  const codes = $state({ district: "", place: "" });
  const answer = (typed: string) => task.run("answer_site", { siren, field: field.name, typed });
  const onchange = (event: { currentTarget: { value: string } }) => answer(event.currentTarget.value);

  $effect(() => {
    if (navigation.field !== id) return;
    navigation.field = undefined;
    document.getElementById(id)?.focus();
  });
</script>

<Labelled {id} label={say(field.label)}>
  {#if field.input.kind === "choice"}
    <select {id} value={field.value ?? ""} {onchange}>
      <option value="">–</option>
      {#each field.input.choices as { value, label } (value)}<option {value}>{say(label)}</option>{/each}
    </select>
  {:else if field.input.kind === "lines"}
    <textarea {id} rows="2" value={field.value ?? ""} {onchange}></textarea>
  {:else if field.input.kind === "day"}
    <input {id} value={say(field.shown)} placeholder={t("ui-date-hint")} {onchange} />
  {:else}
    <input {id} value={field.value ?? ""} {onchange} />
  {/if}
  {#if field.name === "opta" && session.conventions?.opta}
    <div class="row bottom">
      <label class="labelled">
        <span>{t("opta-district")}</span><input class="short" placeholder="KA#" bind:value={codes.district} />
      </label>
      <label class="labelled">
        <span>{t("opta-place")}</span><input class="short" placeholder="BR" bind:value={codes.place} />
      </label>
      <button onclick={() => task.run("generate_opta", { siren, ...codes })}>{t("opta-generate")}</button>
    </div>
  {/if}
  <Failure error={task.error} />
  {#each findings as finding, index (index)}<FindingNote {finding} />{/each}
</Labelled>

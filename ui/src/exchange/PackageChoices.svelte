<!-- Which kept columns go into a package, and its password. A protected district asks for one. -->
<script lang="ts">
  import PasswordWeakness from "../history/PasswordWeakness.svelte";
  import { call } from "../lib/api";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import type { Choices } from "./choices.svelte";

  const { sirens, choices }: { sirens: string[]; choices: Choices } = $props();
  const usual = { with_holders: false, password: null, without_attachments: false, kept_columns: null };
  const columns = live(() => call("packed_columns", { packing: { ...usual, sirens } }));
  const chosen = $derived(
    choices.columns ?? columns.value?.filter(({ goes_along }) => goes_along).map(({ heading }) => heading) ?? [],
  );
</script>

{#if columns.value?.length}
  <div class="stack tight" role="group" aria-label={t("package-columns")}>
    <span class="muted">{t("package-columns")}</span>
    {#each columns.value as { heading, example } (heading)}
      <label class="check">
        <input
          type="checkbox"
          checked={chosen.includes(heading)}
          onchange={({ currentTarget }) => choices.choose(chosen, heading, currentTarget.checked)}
        />
        <span>{heading} <span class="muted">({example})</span></span>
      </label>
    {/each}
  </div>
{/if}
<label class="labelled">
  <span>{t("handover-new-password")}</span>
  <input type="password" value={choices.password} oninput={({ currentTarget }) => choices.type(currentTarget.value)} />
</label>
<PasswordWeakness password={choices.password} />
{#if session.status?.is_protected && !choices.password}
  <label class="check">
    <input
      type="checkbox"
      checked={choices.isComplete}
      onchange={({ currentTarget }) => choices.waive(currentTarget.checked)}
    />
    {t("package-unencrypted")}
  </label>
{/if}

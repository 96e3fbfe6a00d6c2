<!-- Narrows an alarm's sirens to one municipality, and names those that have not answered for all of theirs. -->
<script lang="ts">
  import Select from "../components/Select.svelte";
  import type { SirenResult } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  /** `place` is undefined for all municipalities, and null for the sirens that name none. */
  let { sirens, place = $bindable() }: { sirens: SirenResult[]; place: string | null | undefined } = $props();
  const places = $derived(
    [...new Set(sirens.map(({ municipality }) => municipality))].map((name) => {
      const own = sirens.filter(({ municipality }) => municipality === name);
      const open = own.filter(({ outcome }) => outcome === "unanswered").length;
      return { name, label: name ?? t("review-no-municipality"), open, all: own.length };
    }),
  );
  const waiting = $derived(places.filter(({ open }) => open));
  const index = $derived(places.findIndex(({ name }) => name === place));

  // Another alarm may have no siren there.
  $effect(() => {
    if (index < 0) place = undefined;
  });
</script>

{#if places.length > 1}
  <div class="row bottom">
    <Select
      label={t("review-municipality")}
      bind:value={() => index, (picked) => (place = places[picked]?.name)}
      options={[[-1, t("replies-all-places")], ...places.map(({ label }, at) => [at, label] as const)]}
    />
    <p class="grow row">
      {t(waiting.length ? "replies-waiting" : "replies-complete")}
      {#each waiting as { name, label, open, all } (name)}
        <button class="link" onclick={() => (place = name)}>{t("replies-open", { name: label, open, all })}</button>
      {/each}
    </p>
  </div>
{/if}

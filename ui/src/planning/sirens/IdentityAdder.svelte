<!-- Takes an ISSI or a GSSI for a list, and empties itself once that is accepted. -->
<script lang="ts">
  import { typedNumber } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";

  const {
    id,
    placeholder,
    onadd,
  }: { id: string; placeholder: string; onadd: (identity: number | string) => Promise<boolean> } = $props();
  /** Enter presses it, and so acts once as a button does. */
  let button = $state<HTMLButtonElement>();
  let typed = $state("");

  async function add(): Promise<void> {
    const identity = typedNumber(typed);
    if (identity !== null && (await onadd(identity))) typed = "";
  }
</script>

<input
  {id}
  size="10"
  {placeholder}
  bind:value={typed}
  onkeydown={(event) => event.key === "Enter" && button?.click()}
/>
<button bind:this={button} onclick={add}>{t("ui-add-it")}</button>

<!-- Sets, changes or removes the district's password. -->
<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import type { Text } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";
  import PasswordWeakness from "./PasswordWeakness.svelte";

  interface Props {
    removes: boolean;
    ondone: (notes: Text[]) => void;
    onclose: () => void;
  }
  const { removes, ondone, onclose }: Props = $props();
  const work = new Work();
  const title = $derived(t(removes ? "protect-remove" : "protect-set"));
  const warnings = answerTo(() => call("protect_warnings", {}));
  let password = $state("");
  let again = $state("");

  async function protect(): Promise<void> {
    const words = t(removes ? "protect-removed" : "protect-done");
    const notes = await work.run("protect", { password: removes ? null : password });
    if (!notes) return;
    session.message = { words };
    ondone(notes);
    onclose();
  }
</script>

<Dialog
  {title}
  action={title}
  disabled={work.running || warnings.isAsking || (!removes && (!password || password !== again))}
  onsubmit={protect}
  {onclose}
>
  {#each warnings.value ?? [] as warning, index (index)}<Notice tone="warning">{say(warning)}</Notice>{/each}
  {#if removes}
    <p>{t("protect-remove-question")}</p>
  {:else}
    <Notice tone="warning">{t("protect-no-recovery")}</Notice>
    <label class="labelled"><span>{t("password-new")}</span><input type="password" bind:value={password} /></label>
    <label class="labelled"><span>{t("password-again")}</span><input type="password" bind:value={again} /></label>
    {#if again && !password.startsWith(again)}<p class="error">{t("password-differs")}</p>{/if}
    <PasswordWeakness {password} />
    <p class="muted">{t("protect-hint")}</p>
  {/if}
  {#if work.running}<Busy label={t("protect-working")} />{/if}
  <Failure error={work.error} />
</Dialog>
